package jdish.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Image;
import jdish.Jdish;
import jdish.Mask;
import jdish.Scantable;
import jdish.Selector;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Inside;
import jdish.internal.handle.Numbers;
import jdish.internal.plot.Board;
import jdish.internal.plot.Content;
import jdish.internal.plot.Figure;
import jdish.internal.plot.FigureFiles;
import jdish.internal.plot.Pen;
import jdish.internal.plot.PlotWindow;
import jdish.internal.plot.TableContent;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Row;
import jdish.options.Option;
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
public final class Plotter extends Facade<Board> implements Appearance, Annotations, SkyPlots {
    private @Nullable Scantable table;

    Plotter() {
        super(new Board());
    }

    /**
     * Plots a scantable as it is now, and clears any annotations; with no arguments, plots the last one again.
     *
     * <p>Given arrays, it adds a curve of y against x, until clear(). A title says so if a panel leaves out some of its
     * rows.
     *
     * @usage plot([data], [y], label=None, color=None, linestyle=None, linewidth=None, marker=False)
     * @arg data a scantable, an image, or the x of a curve
     * @arg y the y of the curve
     * @arg label the curve's name in the legend
     * @arg marker draw points, and no line
     * @example plotter.plot(q)
     * @example xyplotter.plot(s.get_elevation(), s.get_tsys(), marker=True)
     */
    public void plot(Scantable data) {
        show(data, TableContent.Kind.SPECTRA);
    }

    public void plot(Image data) {
        plotImage(data);
    }

    public void plot() {
        Inside.of(this).shown();
        Content last = Inside.of(this).content().orElseThrow();
        Inside.of(this)
                .plot(
                        last instanceof TableContent old
                                ? new TableContent(Inside.of(table()).state(), old.kind())
                                : last);
    }

    public void plot(double[] y, Option... options) {
        plot(IntStream.range(0, y.length).toArray(), y, options);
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
        Call call = Call.of("plot").accept("label color linestyle linewidth marker", options);
        if (x.length != y.length || x.length == 0) {
            throw new JdishException("a curve needs as many x as y, and has " + x.length + " and " + y.length);
        }
        Board board = Inside.of(this);
        List<Content.Series> series =
                new ArrayList<>(board.content().orElse(null) instanceof Content.Arrays old ? old.series() : List.of());
        Pen pen = Styling.pen(call, board.style().pen(series.size()));
        boolean styled = Stream.of("color", "linestyle", "linewidth").anyMatch(call::has);
        series.add(new Content.Series(
                call.text("label", ""),
                series.size(),
                x.clone(),
                y.clone(),
                call.flag("marker", false),
                usual -> styled ? pen : usual));
        board.plot(new Content.Arrays(series));
    }

    private void show(Scantable data, TableContent.Kind kind) {
        Inside.of(this).plot(new TableContent(Inside.of(data).state(), kind));
        table = data;
    }

    private Scantable table() {
        return Optional.ofNullable(table)
                .filter(known -> Inside.of(this).content().orElse(null) instanceof TableContent)
                .orElseThrow(() -> new JdishException("no scantable is plotted"));
    }

    /**
     * Plots time against channel in colour, with a panel for each beam, IF and polarisation.
     *
     * @usage waterfall(data)
     * @arg data a scantable, read with average=False
     * @example plotter.waterfall(raw)
     */
    public void waterfall(Scantable data) {
        show(data, TableContent.Kind.WATERFALL);
    }

    /**
     * Plots Tsys against time.
     *
     * @usage plot_tsys(data)
     * @arg data a scantable
     * @example plotter.plot_tsys(raw)
     */
    public void plotTsys(Scantable data) {
        show(data, TableContent.Kind.TSYS);
    }

    /**
     * Plots elevation against time.
     *
     * @usage plot_elevation(data)
     * @arg data a scantable
     * @example plotter.plot_elevation(raw)
     */
    public void plotElevation(Scantable data) {
        show(data, TableContent.Kind.ELEVATION);
    }

    /**
     * Plots a map's scan pattern, with its offs.
     *
     * @usage plot_pointing(data)
     * @arg data a scantable
     * @example plotter.plot_pointing(otf)
     */
    public void plotPointing(Scantable data) {
        show(data, TableContent.Kind.POINTING);
    }

    /**
     * Chooses what is drawn in colours within a panel, up to 16, and what in panels.
     *
     * @usage set_mode(stacking=None, panelling=None)
     * @arg stacking 'pol', 'beam', 'if', 'scan' or 'time', or the first letter; at first rc plotter.stacking
     * @arg panelling 'pol', 'beam', 'if', 'scan' or 'time'; at first rc plotter.panelling
     * @example plotter.set_mode('t', 'p')
     */
    public void setMode(Option... options) {
        Call call = Call.of("setMode").accept("stacking panelling", options);
        Content.Arrangement old = Inside.of(this).arrangement();
        Inside.of(this)
                .arrange(new Content.Arrangement(
                        call.choice("stacking", old.stacking()),
                        call.choice("panelling", old.panelling()),
                        old.selection(),
                        old.masks()));
    }

    /**
     * Plots only some rows, and leaves the scantable's own selection alone. With no arguments it plots them all again.
     *
     * @usage set_selection([selection], pols=None, ifs=None, beams=None, scans=None, cycles=None, name=None,
     *     query=None, types=None, rows=None, antennas=None)
     * @arg selection a selector, to which the other arguments are added
     * @example plotter.set_selection(pols='I')
     */
    public void setSelection(Selector selection, Option... options) {
        Content.Arrangement old = Inside.of(this).arrangement();
        Inside.of(this)
                .arrange(new Content.Arrangement(
                        old.stacking(),
                        old.panelling(),
                        Inside.of(selection.plus(Jdish.selector(options))).selection(),
                        old.masks()));
    }

    public void setSelection(Option... options) {
        setSelection(Jdish.selector(), options);
    }

    /**
     * Plots only the channels in a mask. With no arguments it forgets all such masks.
     *
     * @usage set_mask(mask=None, selection=None)
     * @arg selection a selector of the polarisations, IFs, beams or scans to which the mask applies; by default all
     * @example plotter.set_mask(free, selector(pols='YY'))
     */
    public void setMask(Option... options) {
        Call call = Call.of("setMask").accept("mask selection", options);
        Content.Arrangement old = Inside.of(this).arrangement();
        List<Map.Entry<Selection, ChannelMask>> masks = new ArrayList<>(call.has("mask") ? old.masks() : List.of());
        Selection where = call.get("selection", Selector.class, "a selector")
                .map(selector -> Inside.of(selector).selection())
                .orElse(Selection.ALL);
        if (!where.equals(new Selection(
                where.numbers(),
                List.of(),
                where.products(),
                List.of(),
                List.of(),
                Selection.TsysRange.ANY,
                "",
                where.order()))) {
            throw new JdishException(
                    "a mask's selector takes polarisations, and the numbers of IFs, beams and scans; nothing else");
        }
        masks.removeIf(entry -> entry.getKey().equals(where));
        call.mask("mask").ifPresent(mask -> masks.add(Map.entry(where, mask)));
        Inside.of(this).arrange(new Content.Arrangement(old.stacking(), old.panelling(), old.selection(), masks));
    }

    /**
     * Sets the limits of the axes. Those left out fit the data, so with no arguments it shows everything.
     *
     * @usage set_range(xstart=None, xend=None, ystart=None, yend=None)
     * @arg xstart the left end, in the unit of the axis
     * @arg xend the right end
     * @arg ystart the bottom
     * @arg yend the top
     * @example plotter.set_range(-20, 40)
     */
    public void setRange(Option... options) {
        Call call = Call.of("setRange").accept("xstart xend ystart yend", options);
        double[] ends = Stream.of("xstart", "xend", "ystart", "yend")
                .mapToDouble(name -> call.number(name, Double.NaN))
                .toArray();
        if (ends[0] == ends[1] || ends[2] == ends[3] || Arrays.stream(ends).anyMatch(Double::isInfinite)) {
            throw new JdishException("the two ends of a range must be different numbers");
        }
        Inside.of(this).setRange(new Figure.Box(ends[0], ends[1], ends[2], ends[3]));
    }

    /**
     * Sets the rows and columns of panels on a page. 0 leaves either to the plotter, which puts up to 25 on a page.
     *
     * @usage set_layout([rows=0], [cols=0])
     * @arg rows how many rows
     * @arg cols how many columns
     * @example plotter.set_layout(2, 1)
     */
    public void setLayout(int rows, int cols) {
        Inside.of(this).setLayout(rows, cols);
    }

    /**
     * Turns to a page of panels.
     *
     * @usage set_page(number)
     * @arg number counting from 1
     * @example plotter.set_page(1)
     */
    public void setPage(int number) {
        Inside.of(this).setPage(number);
    }

    /**
     * The number of pages.
     *
     * @usage npage()
     * @example plotter.npage()
     */
    public int npage() {
        return Inside.of(this).pages();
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
     * Whether plots go to a window: there is a display, and rc plotter.gui is on.
     *
     * @usage has_window()
     * @example plotter.has_window()
     */
    public boolean hasWindow() {
        return Inside.of(this).viewer().hasWindow();
    }

    /**
     * Forgets the plot, with its range and labels, and closes the window.
     *
     * @usage clear()
     * @alias clf
     * @example plotter.clear()
     */
    public void clear() {
        Inside.of(this).clear();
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
