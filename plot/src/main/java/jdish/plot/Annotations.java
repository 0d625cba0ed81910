package jdish.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import jdish.LineCatalog;
import jdish.SpectralLine;
import jdish.internal.base.JdishException;
import jdish.internal.handle.Call;
import jdish.internal.plot.Board;
import jdish.internal.plot.Content;
import jdish.internal.plot.Label;
import jdish.internal.plot.Mark;
import jdish.internal.plot.Pen;
import jdish.internal.plot.TableContent;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.IntField;
import jdish.options.Option;

/**
 * Marks on a plot, which last until the next plot of a scantable. Places are in the units of the axes. Text and arrows
 * go in the first panel, and the rest in every panel, unless panel says otherwise.
 *
 * @subject Annotating plots
 */
interface Annotations extends Styling.Group {
    /**
     * Writes text.
     *
     * @usage text(x, y, s, fontsize=None, color=None, fontname=None, weight=None, style=None, rotation=0, ha='left',
     *     coords='data', alpha=1, panel=0)
     * @arg x where it starts
     * @arg y its baseline
     * @arg s the text
     * @arg weight 'normal' or 'bold'
     * @arg style 'normal' or 'italic'
     * @example plotter.text(15, 4, 'SiO', fontsize=14)
     */
    default void text(double x, double y, String s, Option... options) {
        Call call =
                Call.of("text").accept("fontsize color fontname weight style rotation ha coords alpha panel", options);
        Mark mark = lettering(
                x, y, s, call.choice("coords", Styling.Coordinates.DATA) == Styling.Coordinates.RELATIVE, call);
        mark(call.integer("panel", 0), part -> mark);
    }

    /**
     * Writes text anywhere on the page.
     *
     * @usage figtext(x, y, s, fontsize=None, color=None, fontname=None, weight=None, style=None, rotation=0, ha='left',
     *     alpha=1)
     * @arg x where it starts, as a fraction of the page's width
     * @arg y its baseline, as a fraction of the page's height
     * @arg s the text
     * @arg weight 'normal' or 'bold'
     * @arg style 'normal' or 'italic'
     * @example plotter.figtext(0.02, 0.02, 'first look', color='gray')
     */
    default void figtext(double x, double y, String s, Option... options) {
        Call call = Call.of("figtext").accept("fontsize color fontname weight style rotation ha alpha", options);
        Styling.board(this).caption(lettering(x, y, s, true, call));
        Styling.board(this).refresh();
    }

    private void mark(int panel, Function<Content.Part, Mark> mark) {
        Styling.board(this).mark(panel, mark);
        Styling.board(this).refresh();
    }

    private Mark lettering(double x, double y, String s, boolean relative, Call call) {
        double angleDeg = call.is("rotation", String.class)
                ? (call.choice("rotation", Styling.Rotation.HORIZONTAL) == Styling.Rotation.VERTICAL ? 90 : 0)
                : call.number("rotation", 0);
        double along =
                switch (call.choice("ha", Styling.Alignment.LEFT)) {
                    case LEFT -> 0;
                    case CENTER -> 0.5;
                    case RIGHT -> 1;
                };
        return new Mark.Text(
                new Label(s, Styling.font(call, Styling.board(this).style().font())),
                x,
                y,
                relative,
                along,
                angleDeg,
                Styling.pen(call).colour());
    }

    /**
     * Draws an arrow from (x, y) to (x + dx, y + dy).
     *
     * @usage arrow(x, y, dx, dy, head_width=None, head_length=None, color=None, facecolor=None, edgecolor=None,
     *     linewidth=None, width=None, linestyle=None, alpha=1, panel=0)
     * @arg x of its tail
     * @arg y of its tail
     * @arg dx from tail to tip
     * @arg dy from tail to tip
     * @arg head_width in the units of the axes
     * @arg head_length likewise
     * @example plotter.arrow(25, 4, -10, -1)
     */
    default void arrow(double x, double y, double dx, double dy, Option... options) {
        Call call = Call.of("arrow").accept("headWidth headLength facecolor edgecolor " + Styling.LINE, options);
        Mark mark = new Mark.Arrow(
                x,
                y,
                dx,
                dy,
                call.number("headWidth", Double.NaN),
                call.number("headLength", Double.NaN),
                Styling.pen(call),
                Styling.fill(call, Color.BLACK, 1));
        mark(call.integer("panel", 0), part -> mark);
    }

    /**
     * Draws a horizontal line.
     *
     * @usage axhline([y=0], xmin=0, xmax=1, color=None, linewidth=None, width=None, linestyle=None, alpha=1,
     *     panel=None)
     * @arg y its height
     * @arg xmin its start, as a fraction of the panel's width
     * @arg xmax its end, likewise
     * @example plotter.axhline(0, color='gray', linestyle='dashed')
     */
    default void axhline(double y, Option... options) {
        band(false, y, y, Call.of("axhline").accept("xmin xmax " + Styling.LINE, options));
    }

    /**
     * Draws a vertical line.
     *
     * @usage axvline([x=0], ymin=0, ymax=1, color=None, linewidth=None, width=None, linestyle=None, alpha=1,
     *     panel=None)
     * @arg x its place
     * @arg ymin its start, as a fraction of the panel's height
     * @arg ymax its end, likewise
     * @example plotter.axvline(10)
     */
    default void axvline(double x, Option... options) {
        band(true, x, x, Call.of("axvline").accept("ymin ymax " + Styling.LINE, options));
    }

    /**
     * Shades a horizontal band.
     *
     * @usage axhspan(ymin, ymax, xmin=0, xmax=1, color=None, facecolor=None, edgecolor=None, linewidth=None,
     *     width=None, linestyle=None, alpha=0.25, panel=None)
     * @arg ymin its bottom
     * @arg ymax its top
     * @arg xmin its start, as a fraction of the panel's width
     * @arg xmax its end, likewise
     * @example plotter.axhspan(-0.2, 0.2)
     */
    default void axhspan(double ymin, double ymax, Option... options) {
        band(false, ymin, ymax, Call.of("axhspan").accept("xmin xmax facecolor edgecolor " + Styling.LINE, options));
    }

    /**
     * Shades a vertical band.
     *
     * @usage axvspan(xmin, xmax, ymin=0, ymax=1, color=None, facecolor=None, edgecolor=None, linewidth=None,
     *     width=None, linestyle=None, alpha=0.25, panel=None)
     * @arg xmin its left side
     * @arg xmax its right side
     * @arg ymin its start, as a fraction of the panel's height
     * @arg ymax its end, likewise
     * @example plotter.axvspan(5, 15, facecolor='orange')
     */
    default void axvspan(double xmin, double xmax, Option... options) {
        band(true, xmin, xmax, Call.of("axvspan").accept("ymin ymax facecolor edgecolor " + Styling.LINE, options));
    }

    private void band(boolean vertical, double from, double to, Call call) {
        Pen pen = Styling.pen(call, new Pen(Color.BLACK, from == to || call.has("edgecolor") ? 0.8 : 0, Pen.Dash.LINE));
        Mark mark = new Mark.Band(
                vertical,
                from,
                to,
                call.number(vertical ? "ymin" : "xmin", 0),
                call.number(vertical ? "ymax" : "xmax", 1),
                pen,
                Styling.fill(call, Pen.PALETTE.get(0), 0.25));
        mark(call.integer("panel", -1), part -> mark);
    }

    /**
     * Marks a catalogue's lines on a frequency or velocity axis. If their names cannot all fit, the strongest are
     * named.
     *
     * @usage plot_lines(linecat, doppler=0, deltachan=None, rotate=90, location='top', fontsize=None)
     * @arg linecat a line catalogue
     * @arg doppler the source's velocity in km/s, in the frame and convention of the plot
     * @arg deltachan has no effect
     * @arg rotate the angle of the names, in degrees
     * @arg location 'top' or 'bottom'
     * @example plotter.plot_lines(linecatalog('lines.txt'), doppler=10)
     */
    default void plotLines(LineCatalog linecat, Option... options) {
        Call call = Call.of("plotLines").accept("doppler deltachan rotate location fontsize", options);
        Board board = Styling.board(this);
        if (board.shown().get(0).rows().isEmpty() || !(board.content().orElseThrow() instanceof TableContent content)) {
            throw new JdishException("the plot has no spectral axis");
        }
        AxisState axes = content.state().axes();
        List<SpectralLine> lines =
                StreamSupport.stream(linecat.spliterator(), false).toList();
        double velocityMps = 1e3 * call.number("doppler", 0);
        boolean top = call.choice("location", Styling.Edge.TOP) == Styling.Edge.TOP;
        Font font = Styling.font(
                call,
                board.style().font().deriveFont(0.8f * board.style().font().getSize2D()));
        mark(
                -1,
                part -> new Mark.Lines(
                        part.rows().stream()
                                .collect(Collectors.toMap(
                                        row -> row.get(IntField.IF), row -> row, (first, next) -> first))
                                .values()
                                .stream()
                                .flatMap(row -> {
                                    Axis axis = row.axis(axes.frame());
                                    Abscissa abscissa = axes.abscissa(row);
                                    return lines.stream()
                                            .flatMap(line -> DoubleStream.of(axis.channel(axes.doppler()
                                                            .hertz(velocityMps, line.frequencyMhz() * 1e6)))
                                                    .filter(channel -> channel >= -0.5 && channel < row.channels())
                                                    .mapToObj(channel -> new Mark.Tick(
                                                            line.name(), abscissa.at(channel), line.strength())));
                                })
                                .toList(),
                        top,
                        call.number("rotate", 90),
                        font));
    }
}
