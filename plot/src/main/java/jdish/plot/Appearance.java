package jdish.plot;

import java.util.List;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.plot.Board;
import jdish.internal.plot.Style;
import jdish.options.Option;

/**
 * How a plotter draws. These settings last from one plot to the next; an empty text or list puts one back.
 *
 * @subject The look of plots
 */
interface Appearance extends Styling.Group {
    /**
     * Sets the titles of the panels.
     *
     * @usage set_title([title=''], fontsize=None, refresh=True)
     * @alias title
     * @arg title one text for every panel, or a list with one for each
     * @example plotter.set_title(['Orion', 'Later'], fontsize=14)
     */
    default void setTitle(List<String> title, Option... options) {
        label(Style.Part.TITLE, title, options);
    }

    default void setTitle(String title, Option... options) {
        setTitle(title.isEmpty() ? List.of() : List.of(title), options);
    }

    /**
     * Sets the label of the x axis.
     *
     * @usage set_abcissa([abcissa=''], fontsize=None, refresh=True)
     * @alias xlabel
     * @arg abcissa one text for every panel, or a list with one for each
     * @example plotter.set_abcissa(r'$v_{LSR}$ (km/s)')
     */
    default void setAbscissa(List<String> abscissa, Option... options) {
        label(Style.Part.ABSCISSA, abscissa, options);
    }

    default void setAbscissa(String abscissa, Option... options) {
        setAbscissa(abscissa.isEmpty() ? List.of() : List.of(abscissa), options);
    }

    /**
     * Sets the label of the y axis.
     *
     * @usage set_ordinate([ordinate=''], fontsize=None, refresh=True)
     * @alias ylabel
     * @arg ordinate one text for every panel, or a list with one for each
     * @example plotter.set_ordinate(r'$T_A^*$ (K)')
     */
    default void setOrdinate(List<String> ordinate, Option... options) {
        label(Style.Part.ORDINATE, ordinate, options);
    }

    default void setOrdinate(String ordinate, Option... options) {
        setOrdinate(ordinate.isEmpty() ? List.of() : List.of(ordinate), options);
    }

    private void label(Style.Part part, List<String> texts, Option... options) {
        Call call = Call.of("label").accept("fontsize refresh", options);
        call.number("fontsize").ifPresent(size -> Styling.board(this).style().setSize(part, size));
        Styling.board(this).setLabels(part, texts);
        Styling.refresh(this, call);
    }

    /**
     * Sets the legend's labels, size and place.
     *
     * @usage set_legend(mp=None, fontsize=None, mode=None, refresh=True)
     * @arg mp a label for each stacked spectrum
     * @arg mode -1 none, 0 clear of the data, 1 upper right, 2 upper left, 3 lower left, 4 lower right, 5 and 7
     *     right, 6 left, 8 bottom, 9 top, 10 centre
     * @example plotter.set_legend(mp=[r'$^{12}$CO', r'$^{13}$CO'], mode=2)
     */
    default void setLegend(Option... options) {
        Call call = Call.of("setLegend").accept("mp fontsize mode refresh", options);
        Board board = Styling.board(this);
        board.style()
                .setLegendPlace(call.integer("mode", board.style().lettering().legendPlace()));
        call.number("fontsize").ifPresent(size -> board.style().setSize(Style.Part.LEGEND, size));
        List<?> labels = call.get("mp", List.class, "a list").orElse(List.of());
        if (call.has("mp") || !(call.has("fontsize") || call.has("mode"))) {
            board.setLabels(
                    Style.Part.LEGEND, labels.stream().map(String::valueOf).toList());
        }
        Styling.refresh(this, call);
    }

    /**
     * Sets the colours of the stacked spectra. The usual ones are safe for colour-blind readers.
     *
     * @usage set_colors([colmap=''], refresh=True)
     * @arg colmap names such as red or hotpink, or codes such as #00aa00; at first rc plotter.colours
     * @example plotter.set_colors('black red #00aa00')
     */
    default void setColors(List<String> colmap, Option... options) {
        Call call = Call.of("setColors").accept("refresh", options);
        Styling.board(this).style().setColours(colmap);
        Styling.refresh(this, call);
    }

    default void setColors(String colmap, Option... options) {
        setColors(Words.split(colmap), options);
    }

    default void setColors(List<String> colmap) {
        setColors(colmap, new Option[0]);
    }

    default void setColors(String colmap) {
        setColors(Words.split(colmap));
    }

    /**
     * Sets the line styles of the stacked spectra.
     *
     * @usage set_linestyles([linestyles=''], linewidth=None, refresh=True)
     * @arg linestyles 'line', 'dashed', 'dotted', 'dashdot', 'dashdotdot' or 'dashdashdot' for each; at first rc
     *     plotter.linestyles
     * @example plotter.set_linestyles('line dashed', linewidth=1.2)
     */
    default void setLineStyles(List<String> linestyles, Option... options) {
        Call call = Call.of("setLineStyles").accept("linewidth refresh", options);
        Style style = Styling.board(this).style();
        style.setDashes(linestyles);
        call.number("linewidth").ifPresent(style::setLineWidth);
        Styling.refresh(this, call);
    }

    default void setLineStyles(String linestyles, Option... options) {
        setLineStyles(Words.split(linestyles), options);
    }

    /**
     * Draws channels as steps, or as points joined by lines.
     *
     * @usage set_histogram([hist=True], linewidth=None, refresh=True)
     * @arg hist True for steps; at first rc plotter.histogram
     * @example plotter.set_histogram()
     */
    default void setHistogram(boolean hist, Option... options) {
        Call call = Call.of("setHistogram").accept("linewidth refresh", options);
        Style style = Styling.board(this).style();
        call.number("linewidth").ifPresent(style::setLineWidth);
        style.setStepped(hist);
        Styling.refresh(this, call);
    }

    /**
     * Sets the font of all the lettering.
     *
     * @usage set_font(family=None, style=None, weight=None, size=None, refresh=True)
     * @arg family 'Sans', 'Helvetica', 'Times' or 'Courier'
     * @arg style 'normal' or 'italic'
     * @arg weight 'normal' or 'bold'
     * @arg size in points
     * @example plotter.set_font(family='Times', size=12)
     */
    default void setFont(Option... options) {
        Call call = Call.of("setFont").accept("family style weight size refresh", options);
        Style style = Styling.board(this).style();
        style.setFont(Styling.font(call, style.font()));
        Styling.refresh(this, call);
    }
}
