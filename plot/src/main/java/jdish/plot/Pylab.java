package jdish.plot;

import java.util.Arrays;
import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.plot.Board;
import jdish.internal.plot.Figure;
import jdish.internal.plot.Style;
import jdish.options.Option;
import jdish.options.PlottingOptions;

/**
 * The pylab commands that ASAP's xyplotter has; here every plotter has them. The others are plot, title, xlabel,
 * ylabel, text, figtext, axhline and its kin, clf, show and savefig.
 *
 * @subject Plotting as in pylab
 */
interface Pylab extends Styling.Group {
    /**
     * Adds a curve with error bars.
     *
     * @usage errorbar(x, y, yerr=None, xerr=None, fmt=None, color=None, linestyle=None, linewidth=None, marker=None,
     *     label=None, markersize=None, alpha=1)
     * @arg x the x of the points
     * @arg y their y
     * @arg fmt a style such as 'ro' or 'k.-', or 'none' for the bars alone
     * @arg marker a marker's letter, such as 'o'
     * @arg label the curve's name in the legend
     * @example xyplotter.errorbar(s.get_elevation(), s.get_tsys(), yerr=0.5, fmt='ko')
     */
    default void errorbar(double[] x, double[] y, Option... options) {
        Curves.errorbar(Styling.board(this), x, y, Call.of("errorbar").accept("yerr xerr " + Curves.OPTIONS, options));
    }

    /**
     * Adds points with no line.
     *
     * @usage scatter(x, y, size=36, color=None, marker='o', label=None, alpha=1)
     * @arg x the x of the points
     * @arg y their y
     * @arg size the square of the marker's width in points
     * @arg marker a marker's letter, such as 'o', 's' or '+'
     * @arg label their name in the legend
     * @example xyplotter.scatter(s.get_elevation(), s.get_tsys(), marker='+')
     */
    default void scatter(double[] x, double[] y, Option... options) {
        Curves.scatter(Styling.board(this), x, y, Call.of("scatter").accept("size color marker label alpha", options));
    }

    /**
     * Sets either end of the x axis, leaving the other limits as they are, and returns both ends.
     *
     * @usage xlim(xmin=None, xmax=None)
     * @arg xmin the left end, or a list of both ends
     * @arg xmax the right end
     * @example plotter.xlim(-20, 40)
     */
    default double[] xlim(Option... options) {
        Call call = Call.of("xlim").accept("xmin xmax", options);
        Figure.Box old = Styling.board(this).range();
        if (options.length > 0) {
            limit(new Figure.Box(
                    call.number("xmin", old.left()), call.number("xmax", old.right()), old.bottom(), old.top()));
        }
        return Arrays.copyOfRange(axis(), 0, 2);
    }

    default double[] xlim(List<? extends Number> ends) {
        double[] both = limits(ends, 2, "xlim");
        return xlim(PlottingOptions.xmin(both[0]), PlottingOptions.xmax(both[1]));
    }

    /**
     * Sets either end of the y axis, leaving the other limits as they are, and returns both ends.
     *
     * @usage ylim(ymin=None, ymax=None)
     * @arg ymin the bottom, or a list of both ends
     * @arg ymax the top
     * @example plotter.ylim(-1, 6)
     */
    default double[] ylim(Option... options) {
        Call call = Call.of("ylim").accept("ymin ymax", options);
        Figure.Box old = Styling.board(this).range();
        if (options.length > 0) {
            limit(new Figure.Box(
                    old.left(), old.right(), call.number("ymin", old.bottom()), call.number("ymax", old.top())));
        }
        return Arrays.copyOfRange(axis(), 2, 4);
    }

    default double[] ylim(List<? extends Number> ends) {
        double[] both = limits(ends, 2, "ylim");
        return ylim(PlottingOptions.ymin(both[0]), PlottingOptions.ymax(both[1]));
    }

    /**
     * Sets all four limits, and returns those of the first panel. Before anything is plotted, one not set is NaN.
     *
     * @usage axis([limits])
     * @arg limits a list of left, right, bottom and top; or 'auto' or 'tight' to fit the data
     * @example plotter.axis([-20, 40, -1, 6])
     */
    default double[] axis(List<? extends Number> limits) {
        double[] ends = limits(limits, 4, "axis");
        limit(new Figure.Box(ends[0], ends[1], ends[2], ends[3]));
        return axis();
    }

    default double[] axis(String limits) {
        List<String> fitted = List.of("auto", "tight");
        if (!fitted.contains(Words.lower(limits))) {
            throw Words.unknown("setting for axis", limits, fitted);
        }
        limit(Figure.Box.FREE);
        return axis();
    }

    default double[] axis() {
        Board board = Styling.board(this);
        Figure.Box box = board.content().isEmpty()
                ? board.range()
                : board.figure().panels().get(0).range();
        return new double[] {box.left(), box.right(), box.bottom(), box.top()};
    }

    private void limit(Figure.Box range) {
        Styling.board(this).setRange(range);
        Styling.board(this).refresh();
    }

    private static double[] limits(List<? extends Number> given, int count, String command) {
        double[] ends = Numbers.reals(given, command);
        if (ends.length != count) {
            throw new JdishException(command + " takes a list of " + count + " limits, not " + ends.length);
        }
        return ends;
    }

    /**
     * Names the curves, or places the legend. Curves with labels have a legend without this command.
     *
     * @usage legend([labels], loc='best', fontsize=None)
     * @arg labels a list with a name for each curve
     * @arg loc 'best' for clear of the data; or 'right', 'center', or two words such as upper left, lower center or
     *     center right; or a number of set_legend
     * @example plotter.legend(['first', 'second'], loc='upper left')
     */
    default void legend(List<String> labels, Option... options) {
        placeLegend(options);
        Styling.board(this).setLabels(Style.Part.LEGEND, labels);
        Styling.board(this).refresh();
    }

    default void legend(Option... options) {
        placeLegend(options);
        Styling.board(this).refresh();
    }

    private void placeLegend(Option... options) {
        Call call = Call.of("legend").accept("loc fontsize", options);
        Style style = Styling.board(this).style();
        style.setLegendPlace(
                call.is("loc", String.class) ? Style.legendPlace(call.text("loc", "")) : call.integer("loc", 0));
        call.number("fontsize").ifPresent(size -> style.setSize(Style.Part.LEGEND, size));
    }

    /**
     * Draws a grid, or takes it away.
     *
     * @usage grid([visible])
     * @arg visible True or False; by default the opposite of what it is now
     * @example plotter.grid(True)
     */
    default void grid(boolean visible) {
        Styling.board(this).setGrid(visible);
        Styling.board(this).refresh();
    }

    default void grid() {
        grid(!Styling.board(this).hasGrid());
    }

    /**
     * Has no effect: the window always follows the commands.
     *
     * @usage ion()
     * @alias ioff
     * @example xyplotter.ion()
     */
    default void ion() {}
}
