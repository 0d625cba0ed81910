package jdish.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import jdish.Image;
import jdish.Mask;
import jdish.Scantable;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Inside;
import jdish.internal.handle.Numbers;
import jdish.internal.plot.Board;
import jdish.internal.plot.Content;
import jdish.internal.plot.FigureFiles;
import jdish.internal.plot.PlotWindow;
import jdish.internal.plot.TableContent;
import jdish.internal.plot.Viewer;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.table.Row;
import jdish.options.Option;
import jdish.options.PlottingOptions;
import jdish.options.SelectingOptions;
import org.jspecify.annotations.Nullable;

/**
 * Plots spectra in a window, which follows each command, and saves them. With no display, the prompt shows a preview in
 * text.
 *
 * <p>Labels may hold TeX between dollar signs, as in $^{12}$CO.
 *
 * @owner plotter
 * @subject Plotting
 */
public final class Plotter extends Facade<Board>
        implements TablePlots, Arranging, Appearance, Annotations, Pylab, SkyPlots {
    private @Nullable Scantable table;

    Plotter(Optional<Boolean> visible) {
        super(new Board(new Viewer(visible)));
    }

    /**
     * Plots a scantable as it is now, and clears any annotations; with no arguments, plots the last one again.
     *
     * <p>Given another scantable than the last, it drops the plotter's selection and masks. A title says so if a panel
     * leaves out some of its rows. Given arrays, it adds a curve of y against x, until clear().
     *
     * @usage plot([data], [y], fmt=None, color=None, linestyle=None, linewidth=None, marker=False, label=None,
     *     markersize=None, alpha=1, scan=None)
     * @arg data a scantable, an image, or the x of a curve
     * @arg y the y of the curve
     * @arg label the curve's name in the legend
     * @arg fmt a colour, a marker and a line style in one text, such as 'ro', 'k--' or 'g.-'; a word that is no style
     *     is taken as the label
     * @arg marker a marker's letter, such as 'o'; or True for points and no line
     * @arg scan ASAP's name for data
     * @example plotter.plot(q)
     * @example xyplotter.plot(s.get_elevation(), s.get_tsys(), 'ro', label='Tsys')
     */
    public void plot(Scantable data) {
        show(data, TableContent.Kind.SPECTRA);
    }

    public void plot(Option... options) {
        Call.of("plot")
                .accept("scan", options)
                .get("scan", Scantable.class, "a scantable")
                .ifPresentOrElse(this::plot, this::plot);
    }

    public void plot(Image data) {
        plotImage(data);
    }

    public void plot() {
        Inside.of(this).shown();
        Content last = Inside.of(this).content().orElseThrow();
        if (last instanceof TableContent old) {
            show(table(), old.kind());
        } else {
            Inside.of(this).plot(last);
            Inside.of(this).refresh();
        }
    }

    public void plot(double[] y, Option... options) {
        plot(IntStream.range(0, y.length).toArray(), y, options);
    }

    public void plot(double[] y, String fmt, Option... options) {
        plot(y, Option.first(PlottingOptions.fmt(fmt), options));
    }

    public void plot(List<? extends Number> y, Option... options) {
        plot(Numbers.reals(y, "y"), options);
    }

    public void plot(int[] x, double[] y, Option... options) {
        plot(Numbers.reals(x, "x"), y, options);
    }

    public void plot(List<? extends Number> x, List<? extends Number> y, Option... options) {
        plot(x, Numbers.reals(y, "y"), options);
    }

    public void plot(List<? extends Number> x, double[] y, Option... options) {
        plot(Numbers.reals(x, "x"), y, options);
    }

    public void plot(double[] x, List<? extends Number> y, Option... options) {
        plot(x, Numbers.reals(y, "y"), options);
    }

    public void plot(double[] x, double[] y, Option... options) {
        Curves.plot(Inside.of(this), x, y, Call.of("plot").accept(Curves.OPTIONS, options));
    }

    /**
     * Gives the plotter a scantable, as plot does.
     *
     * @usage set_data(scan, refresh=True)
     * @arg scan a scantable
     * @example plotter.set_data(q, refresh=False)
     */
    public void setData(Scantable scan, Option... options) {
        Call call = Call.of("setData").accept("refresh", options);
        load(scan, TableContent.Kind.SPECTRA);
        Styling.refresh(this, call);
    }

    /**
     * Shows the plot, with any changes that refresh=False held back. It does not wait for the window to be closed.
     *
     * @usage refresh()
     * @alias show
     * @alias draw
     * @example plotter.refresh()
     */
    public void refresh() {
        Inside.of(this).show();
    }

    void show(Scantable data, TableContent.Kind kind) {
        load(data, kind);
        Inside.of(this).refresh();
    }

    @SuppressWarnings("ReferenceEquality") // a scantable stays the same one while its contents change
    private void load(Scantable data, TableContent.Kind kind) {
        Board board = Inside.of(this);
        TableContent content = new TableContent(Inside.of(data).state(), kind);
        if (table == null || table == data) {
            Selection selection = board.arrangement().selection();
            if (!selection.equals(Selection.ALL)) {
                Messages.note("the plotter selects " + selection + "; its set_selection() shows all");
            }
            board.plot(content);
        } else {
            board.replace(content);
        }
        table = data;
    }

    /** The scantable that was last plotted, whatever has been plotted since. */
    Scantable lastTable() {
        return Optional.ofNullable(table)
                .orElseThrow(() -> new JdishException("no scantable has been plotted, so give one"));
    }

    private Scantable table() {
        return Optional.ofNullable(table)
                .filter(known -> Inside.of(this).content().orElse(null) instanceof TableContent)
                .orElseThrow(() -> new JdishException("no scantable is plotted"));
    }

    /**
     * Waits while you drag over ranges in the window, and returns them as a mask. Enter or a right click ends it.
     *
     * @usage create_mask(invert=False)
     * @arg invert choose the channels outside the ranges
     * @example if (plotter.has_window()) free = plotter.create_mask()
     */
    public Mask createMask(Option... options) {
        boolean invert = Call.of("createMask").accept("invert", options).flag("invert", false);
        Mask mask = pick().stream()
                .map(stretch -> mask(
                        stretch,
                        Inside.of(this).shown().get(stretch.panel()).rows().get(0)))
                .reduce(Mask::or)
                .orElseThrow(() -> new JdishException("no range was dragged over"));
        Messages.note(mask.toString());
        return invert ? mask.not() : mask;
    }

    /**
     * Waits while you drag over ranges in the window, and flags them in the spectra of the panels that you dragged in.
     *
     * @usage flag()
     * @example if (plotter.has_window()) plotter.flag()
     */
    public void flag() {
        Board board = Inside.of(this);
        List<PlotWindow.Stretch> stretches = pick();
        TableContent content = (TableContent) board.content().orElseThrow();
        if (!content.state().rows().equals(Inside.of(table()).rows())) {
            throw new JdishException("the scantable has changed since it was plotted; plot it again");
        }
        View view = content.view(board.arrangement());
        Map<Integer, Mask> masks = new TreeMap<>();
        stretches.forEach(stretch -> board.shown()
                .get(stretch.panel())
                .rows()
                .forEach(row -> Arrays.stream(view.originsOf(IntStream.of(row.index())))
                        .forEach(origin -> masks.merge(origin, mask(stretch, row), Mask::or))));
        masks.forEach((row, mask) -> table().flag(mask, SelectingOptions.row(row)));
        plot();
    }

    private List<PlotWindow.Stretch> pick() {
        table();
        if (Inside.of(this).shown().get(0).rows().isEmpty()) {
            throw new JdishException("the plot has no spectral axis");
        }
        return Inside.of(this).viewer().window().pick();
    }

    private Mask mask(PlotWindow.Stretch stretch, Row row) {
        BitSet inside = ((TableContent) Inside.of(this).content().orElseThrow())
                .state()
                .axes()
                .abscissa(row)
                .between(stretch.from(), stretch.to());
        return Mask.of(IntStream.range(0, row.channels()).mapToObj(inside::get).toList());
    }

    /**
     * Whether plots go to a window: there is a display, and neither rc plotter.gui nor asapplotter(False) forbids it.
     *
     * @usage has_window()
     * @example plotter.has_window()
     */
    public boolean hasWindow() {
        return Inside.of(this).viewer().hasWindow();
    }

    /**
     * Forgets the plot, with its selection, masks, range and labels, and closes the window.
     *
     * @usage clear()
     * @alias clf
     * @alias cla
     * @alias close
     * @alias figure
     * @example plotter.clear()
     */
    public void clear() {
        Inside.of(this).clear();
        table = null;
    }

    /**
     * Saves the present page as it is shown, and replaces any file of that name.
     *
     * @usage save([filename='plot.png'], orientation='landscape', dpi=150, papertype=None)
     * @alias savefig
     * @arg filename a file that ends in .png, or for vectors .pdf, .svg, .eps or .ps
     * @arg orientation 'landscape' or 'portrait', on paper
     * @arg dpi dots an inch, in a PNG
     * @arg papertype 'A3', 'A4', 'A5', 'letter' or 'legal'; by default rc plotter.papertype for .ps, and else the
     *     figure's own size
     * @example plotter.save('orion.png', dpi=200)
     */
    public void save(String filename, Option... options) {
        Call call = Call.of("save").accept("orientation dpi papertype", options);
        Board board = Inside.of(this);
        FigureFiles usual = FigureFiles.usual(board.figure(), board.viewer().look(), filename);
        Optional<FigureFiles.Paper> paper = call.text("papertype")
                .map(name -> Words.parse(FigureFiles.Paper.class, "paper", name))
                .or(usual::paper);
        Messages.note("wrote "
                + new FigureFiles(
                                usual.figure(),
                                usual.look(),
                                call.number("dpi", usual.dpi()),
                                paper,
                                call.choice("orientation", Styling.Orientation.LANDSCAPE)
                                        == Styling.Orientation.LANDSCAPE)
                        .save(filename));
    }

    @Override
    public String toString() {
        return "plotter";
    }
}
