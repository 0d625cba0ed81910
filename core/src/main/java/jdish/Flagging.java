package jdish;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.handle.State;
import jdish.internal.handle.Windows;
import jdish.internal.reduce.Flags;
import jdish.internal.reduce.Fluxes;
import jdish.internal.reduce.Interference;
import jdish.internal.select.MaskAxis;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.select.WindowText;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Sums;
import jdish.internal.table.Abscissa;
import jdish.internal.table.AxisState;
import jdish.internal.table.Dimension;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Table;
import jdish.options.Option;
import jdish.options.ReducingOptions;
import jdish.options.SelectingOptions;

/**
 * Masks choose channels for one command. Flags mark bad data for all commands, and are always set in place.
 *
 * @subject Masks and flags
 */
interface Flagging extends Verbs.Group {
    /**
     * A mask of the channels that lie in any of the windows, both ends included.
     *
     * @usage create_mask(*windows, invert=False, row=0)
     * @arg windows pairs [from, to] in the present unit
     * @arg invert choose the channels outside the windows
     * @arg row the row whose axis is used
     * @example free = q.create_mask([-60, -10], [25, 60])
     */
    default Mask createMask(List<?> windows, Option... options) {
        Call call = Call.of("createMask").accept("invert row", options);
        Mask mask =
                new Mask(Windows.of(windows).on(Verbs.state(this).abscissa(call.integer("row", 0)), Messages::warn));
        if (!call.has("row")) {
            MaskAxis.warnIfOthersDiffer(
                    Verbs.rows(this).row(0), Verbs.state(this).axes());
        }
        return call.flag("invert", false) ? mask.not() : mask;
    }

    default Mask createMask(List<?> first, List<?> second, List<?>... more) {
        return createMask(
                Stream.concat(Stream.of(first, second), Arrays.stream(more)).toList());
    }

    /**
     * A mask of a row's unflagged channels.
     *
     * @usage get_mask(rowno)
     * @example q.get_mask(0)
     */
    default Mask getMask(int rowno) {
        float[] values = Verbs.rows(this).row(rowno).usable();
        return new Mask(new ChannelMask(values.length, ChannelMask.finite(values)));
    }

    /**
     * The windows of a mask, in the present unit.
     *
     * @usage get_masklist(mask, row=0, silent=False)
     * @arg row the row whose axis is used
     * @arg silent has no effect
     * @example q.get_masklist(free)
     */
    default List<List<Double>> getMaskList(Mask mask, Option... options) {
        Abscissa axis = Verbs.state(this)
                .abscissa(Call.of("getMaskList").accept("row silent", options).integer("row", 0));
        return ChannelMask.runs(Inside.of(mask).on(axis.channels())).stream()
                .map(run -> Stream.of(axis.at(run.first()), axis.at(run.last()))
                        .sorted()
                        .toList())
                .toList();
    }

    /**
     * The first channels of a mask's windows, and their last channels.
     *
     * @usage get_mask_indices(mask)
     * @example q.get_mask_indices(free)
     */
    default int[][] getMaskIndices(Mask mask) {
        List<ChannelMask.Run> runs = ChannelMask.runs(Inside.of(mask).chosen());
        return new int[][] {
            runs.stream().mapToInt(ChannelMask.Run::first).toArray(),
            runs.stream().mapToInt(ChannelMask.Run::last).toArray()
        };
    }

    /**
     * The windows that CASA-style text names in each IF, as pairs of channels.
     *
     * <p>Commas part IFs, a colon starts an IF's windows, and semicolons part those. A range may have a unit, as in
     * 5~10km/s.
     *
     * @usage parse_spw_selection(selectstring, restfreq=None, frame=None, doppler=None)
     * @alias parse_maskexpr
     * @arg selectstring the text
     * @arg restfreq the rest frequency for velocities, in Hz; by default the data's
     * @arg frame the rest frame; by default the present one
     * @arg doppler the Doppler convention; by default the present one
     * @example s.parse_spw_selection('0:10~20;30~40')
     */
    default Map<Integer, List<List<Integer>>> parseSpwSelection(String selectstring, Option... options) {
        Call call = Call.of("parseSpwSelection").accept("restfreq frame doppler", options);
        AxisState axes = Verbs.state(this).axes();
        Table table = Verbs.rows(this)
                .withReals(RealField.REST_HZ, row -> call.number("restfreq", row.get(RealField.REST_HZ)));
        Map<Integer, List<List<Integer>>> windows = new TreeMap<>();
        WindowText.channels(
                        selectstring,
                        table,
                        axes.with(call.choice("frame", axes.frame())).with(call.choice("doppler", axes.doppler())))
                .forEach((number, mask) -> windows.put(
                        number,
                        ChannelMask.runs(mask.chosen()).stream()
                                .map(run -> List.of(run.first(), run.last()))
                                .toList()));
        return windows;
    }

    /**
     * The numbers present that text such as 0~3,7 names.
     *
     * @usage parse_idx_selection(mode, selexpr)
     * @arg mode 'scan', 'beam', 'if', 'pol', 'time' for cycles, or 'row'
     * @arg selexpr the text
     * @example s.parse_idx_selection('scan', '0~1,3')
     */
    default int[] parseIdxSelection(String mode, String selexpr) {
        Table table = Verbs.rows(this);
        return WindowText.indices(
                selexpr,
                mode.equalsIgnoreCase("row")
                        ? IntStream.range(0, table.size()).toArray()
                        : table.distinct(
                                Words.parse(Dimension.class, "mode", mode).field()));
    }

    /**
     * Flags the channels where the mask is True, in the selected rows. A flagged channel keeps its value.
     *
     * @usage flag(mask=None, unflag=False, row=-1, spw=None, antennas=None)
     * @arg antennas only these, by number or name
     * @arg mask the channels to flag; by default all, which needs a selection or a row
     * @arg spw the IFs and channels to flag, as text for parse_spw_selection
     * @example q.flag(q.create_mask([40, 45]))
     */
    default void flag(Option... options) {
        Call call = Call.of("flag").accept("mask unflag row spw antennas", options);
        boolean unflag = call.flag("unflag", false);
        State state = Verbs.state(this);
        if (call.has("mask") && call.has("spw")) {
            throw new JdishException("give mask or spw, not both");
        }
        if (!unflag
                && !call.has("mask")
                && !call.has("spw")
                && call.get("antennas", List.class, "a list")
                        .filter(list -> !list.isEmpty())
                        .isEmpty()
                && call.integer("row", -1) == -1
                && state.selection().equals(Selection.ALL)) {
            throw new JdishException("that would flag all the data; give a mask, or select some rows");
        }
        Selector antennas = new Selector(Selection.ALL);
        call.get("antennas", List.class, "a list").ifPresent(antennas::setAntennas);
        BitSet ofAntennas = new BitSet();
        Arrays.stream(View.of(state.rows(), antennas.selection()).allOrigins()).forEach(ofAntennas::set);
        Optional<Map<Integer, ChannelMask>> byIf =
                call.text("spw").map(text -> WindowText.channels(text, state.rows(), state.axes()));
        Verbs.handle(this)
                .annotate(
                        call,
                        Verbs.picked(this, call).filter(ofAntennas::get),
                        table -> Flags.channels(
                                table,
                                row -> byIf.map(masks -> masks.getOrDefault(
                                                row.get(IntField.IF), new ChannelMask(row.channels(), new BitSet())))
                                        .orElse(call.mask()),
                                unflag));
    }

    default void flag(Mask mask, Option... options) {
        flag(Option.first(ReducingOptions.mask(mask), options));
    }

    default void flag(String spw, Option... options) {
        flag(Option.first(SelectingOptions.spw(spw), options));
    }

    /**
     * Clears the flags of channels; with no mask, those of all channels and of the rows too.
     *
     * @usage unflag(mask=None, row=-1)
     * @example q.unflag()
     */
    default void unflag(Option... options) {
        Call call = Call.of("unflag").accept("mask row", options);
        Verbs.handle(this)
                .annotate(
                        call,
                        Verbs.picked(this, call),
                        table -> Flags.channels(
                                call.has("mask") ? table : table.with(IntField.ROW_FLAG, 0), row -> call.mask(), true));
    }

    /**
     * Flags whole rows.
     *
     * @usage flag_row([rows], unflag=False)
     * @arg rows a number or a list, counted among the selected rows; by default all of those
     * @example s.flag_row([0, 1])
     */
    default void flagRow(List<Integer> rows, Option... options) {
        Call call = Call.of("flagRow", List.copyOf(rows)).accept("unflag", options);
        Verbs.handle(this)
                .annotate(
                        call,
                        rows.stream().mapToInt(row -> row),
                        table -> table.with(IntField.ROW_FLAG, call.flag("unflag", false) ? 0 : 1));
    }

    default void flagRow(int rows, Option... options) {
        flagRow(List.of(rows), options);
    }

    default void flagRow(Option... options) {
        if (Verbs.state(this).selection().equals(Selection.ALL)
                && !Call.of("flagRow").accept("unflag", options).flag("unflag", false)) {
            throw new JdishException("that would flag all the data; name the rows, or select some");
        }
        flagRow(IntStream.range(0, Verbs.rows(this).size()).boxed().toList(), options);
    }

    /**
     * Whether a row is flagged, as a whole or in every channel.
     *
     * @usage get_flagrow(rowno)
     * @example s.get_flagrow(0)
     */
    default boolean getFlagRow(int rowno) {
        return !Sums.anyFinite(Verbs.rows(this).row(rowno).usable());
    }

    /**
     * Flags the channels that are not numbers. Commands already pass over them.
     *
     * @usage flag_nans()
     * @example s.flag_nans()
     */
    default void flagNans() {
        Verbs.handle(this)
                .annotate(Call.of("flagNans"), table -> Flags.where(table, value -> !Double.isFinite(value), false));
    }

    /**
     * Flags channels by their values.
     *
     * @usage clip(uthres, dthres, clipoutside=True, unflag=False)
     * @arg uthres the upper limit, in the flux unit
     * @arg dthres the lower limit
     * @arg clipoutside flag the values at or past the limits, or else those strictly between them
     * @example q.clip(50, -50)
     */
    default void clip(double uthres, double dthres, Option... options) {
        Call call = Call.of("clip", uthres, dthres).accept("clipoutside unflag", options);
        if (!(uthres >= dthres)) {
            throw new JdishException("the upper limit comes first: clip(" + Words.number(dthres, 9) + ", "
                    + Words.number(uthres, 9) + ")");
        }
        boolean outside = call.flag("clipoutside", true);
        Verbs.handle(this)
                .changeInPlace(
                        call,
                        table -> Fluxes.orAnglesAlone(
                                table,
                                all -> Flags.where(
                                        all,
                                        value -> (value >= uthres || value <= dthres) == outside,
                                        call.flag("unflag", false))));
    }

    /**
     * Flags interference that comes and goes, by SumThreshold in time and frequency.
     *
     * <p>Each channel is compared with its own median over time, so a steady line is spared, and so is steady
     * interference. It needs 5 or more integrations of each source, and works best with tens.
     *
     * @usage auto_flag(threshold=6, mask=None, insitu=rc)
     * @arg threshold the limit for one sample, in robust standard deviations; runs of samples have lower limits
     * @arg mask the channels that may be flagged
     * @example raw.auto_flag()
     */
    default Scantable autoFlag(Option... options) {
        Call call = Call.of("autoFlag").accept("threshold mask insitu", options);
        return Verbs.change(
                this,
                call,
                new Interference(
                                call.number("threshold", 6),
                                call.mask("mask").map(mask -> Inside.of(new Mask(mask).not())))::flag);
    }
}
