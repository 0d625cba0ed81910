package jdish.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdish.Jdish;
import jdish.Selector;
import jdish.internal.base.JdishException;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.plot.Board;
import jdish.internal.plot.Content;
import jdish.internal.plot.Figure;
import jdish.internal.select.Selection;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.signal.ChannelMask;
import jdish.options.Option;
import jdish.options.PlottingOptions;
import jdish.options.SelectingOptions;

/**
 * Which rows and channels a plotter shows, and how it deals them out to colours, panels and pages.
 *
 * @subject Arranging plots
 */
interface Arranging extends Styling.Group {
    /**
     * Chooses what is drawn in colours within a panel, up to 16, and what in panels.
     *
     * @usage set_mode(stacking=None, panelling=None, refresh=True)
     * @arg stacking 'pol', 'beam', 'if', 'scan' or 'time', or the first letter; at first rc plotter.stacking
     * @arg panelling 'pol', 'beam', 'if', 'scan' or 'time'; at first rc plotter.panelling
     * @example plotter.set_mode('t', 'p')
     */
    default void setMode(Option... options) {
        Call call = Call.of("setMode").accept("stacking panelling refresh", options);
        Content.Arrangement old = Styling.board(this).arrangement();
        Styling.board(this)
                .arrange(new Content.Arrangement(
                        call.choice("stacking", old.stacking()),
                        call.choice("panelling", old.panelling()),
                        old.selection(),
                        old.masks()));
        Styling.refresh(this, call);
    }

    /**
     * Chooses what is drawn in colours within a panel.
     *
     * @usage set_stacking([what])
     * @arg what 'pol', 'beam', 'if', 'scan' or 'time'; by default rc plotter.stacking
     * @example plotter.set_stacking('if')
     */
    default void setStacking(String what) {
        setMode(PlottingOptions.stacking(what));
    }

    default void setStacking() {
        setStacking(Settings.text(Setting.STACKING));
    }

    /**
     * Chooses what is drawn in panels.
     *
     * @usage set_panelling([what])
     * @arg what 'pol', 'beam', 'if', 'scan' or 'time'; by default rc plotter.panelling
     * @example plotter.set_panelling('pol')
     */
    default void setPanelling(String what) {
        setMode(PlottingOptions.panelling(what));
    }

    default void setPanelling() {
        setPanelling(Settings.text(Setting.PANELLING));
    }

    /**
     * Plots only some rows, and leaves the scantable's own selection alone. With no arguments it plots them all again.
     *
     * <p>It lasts until another scantable is plotted. True or False straight after a selector is refresh, as in ASAP.
     *
     * @usage set_selection([selection], pols=None, ifs=None, beams=None, scans=None, cycles=None, name=None,
     *     query=None, types=None, rows=None, antennas=None, refresh=True)
     * @arg selection a selector, to which the other arguments are added
     * @example plotter.set_selection(pols='I')
     */
    default void setSelection(Selector selection, Option... options) {
        Call call = Call.of("setSelection")
                .accept("pols ifs beams scans cycles name query types rows antennas refresh", options);
        Selector more = Jdish.selector(Arrays.stream(options)
                .filter(option -> !option.name().equals("refresh"))
                .toArray(Option[]::new));
        Board board = Styling.board(this);
        board.arrange(board.arrangement().with(Inside.of(selection.plus(more)).selection()));
        Styling.refresh(this, call);
    }

    // The second place is refresh in ASAP and pols here, so the kind of value decides.
    default void setSelection(Selector selection, boolean refresh) {
        setSelection(selection, PlottingOptions.refresh(refresh));
    }

    default void setSelection(Selector selection, String pols, Option... options) {
        setSelection(selection, Option.first(SelectingOptions.pols(pols), options));
    }

    default void setSelection(Selector selection, List<?> pols, Option... options) {
        setSelection(selection, Option.first(SelectingOptions.pols(pols), options));
    }

    default void setSelection(Selector selection, int pols, Option... options) {
        setSelection(selection, List.of(pols), options);
    }

    default void setSelection(Option... options) {
        setSelection(Jdish.selector(), options);
    }

    /**
     * Plots only the channels in a mask. With no arguments it forgets all such masks.
     *
     * @usage set_mask(mask=None, selection=None, refresh=True)
     * @arg selection a selector of the polarisations, IFs, beams or scans to which the mask applies; by default all
     * @example plotter.set_mask(free, selector(pols='YY'))
     */
    default void setMask(Option... options) {
        Call call = Call.of("setMask").accept("mask selection refresh", options);
        Content.Arrangement old = Styling.board(this).arrangement();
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
        Styling.board(this).arrange(new Content.Arrangement(old.stacking(), old.panelling(), old.selection(), masks));
        Styling.refresh(this, call);
    }

    /**
     * Sets the limits of the axes. Those left out fit the data, so with no arguments it shows everything.
     *
     * @usage set_range(xstart=None, xend=None, ystart=None, yend=None, refresh=True)
     * @arg xstart the left end, in the unit of the axis
     * @arg xend the right end
     * @arg ystart the bottom
     * @arg yend the top
     * @example plotter.set_range(-20, 40)
     */
    default void setRange(Option... options) {
        Call call = Call.of("setRange").accept("xstart xend ystart yend refresh", options);
        double[] ends = Stream.of("xstart", "xend", "ystart", "yend")
                .mapToDouble(name -> call.number(name, Double.NaN))
                .toArray();
        Styling.board(this).setRange(new Figure.Box(ends[0], ends[1], ends[2], ends[3]));
        Styling.refresh(this, call);
    }

    /**
     * Sets the rows and columns of panels on a page. 0 leaves either to the plotter, which puts up to 25 on a page.
     *
     * @usage set_layout([rows=0], [cols=0], refresh=True)
     * @arg rows how many rows
     * @arg cols how many columns
     * @example plotter.set_layout(2, 1)
     */
    default void setLayout(int rows, int cols, Option... options) {
        Call call = Call.of("setLayout").accept("refresh", options);
        Styling.board(this).setLayout(rows, cols);
        Styling.refresh(this, call);
    }

    default void setLayout(int rows, int cols) {
        setLayout(rows, cols, new Option[0]);
    }

    /**
     * Turns to a page of panels.
     *
     * @usage set_page(number)
     * @arg number counting from 1
     * @example plotter.set_page(1)
     */
    default void setPage(int number) {
        Styling.board(this).setPage(number);
        Styling.board(this).refresh();
    }

    /**
     * The number of pages.
     *
     * @usage npage()
     * @example plotter.npage()
     */
    default int npage() {
        return Styling.board(this).pages();
    }
}
