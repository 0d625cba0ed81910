package jdish;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.handle.State;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.LineSearch;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.options.Option;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines as runs of channels that stand away from a straight line fitted in a running box.
 *
 * @owner linefinder
 * @subject Finding lines
 */
public final class LineFinder {
    private LineSearch search = LineSearch.of(Math.sqrt(3), 8);
    private @Nullable Scantable table;
    private float[] data = new float[0];
    private @Nullable Found found;

    private record Found(ChannelMask searched, BitSet lines, IntToDoubleFunction abscissa) {}

    LineFinder() {}

    /**
     * Sets how lines are found. What is left out goes back to its default.
     *
     * @usage set_options(threshold=1.732, min_nchan=3, avg_limit=8, box_size=0.2, noise_box='all', noise_stat='mean80')
     * @arg threshold how many times the noise each channel of a line must reach
     * @arg min_nchan how many such channels must lie side by side
     * @arg avg_limit the most channels to average together when looking for broad, weak lines
     * @arg box_size the length of the running box, as a part of the band
     * @arg noise_box the part of the band that gives each channel's noise: a fraction, 'all' or 'box'
     * @arg noise_stat 'mean80' for the mean of the lowest 80% of the scatters, or 'median'
     * @example finder.set_options(threshold=3)
     */
    public LineFinder setOptions(Option... options) {
        Call call = Call.of("setOptions").accept("threshold minNchan avgLimit boxSize noiseBox noiseStat", options);
        double box = call.number("boxSize", 0.2);
        double noiseBox = !call.is("noiseBox", String.class)
                ? call.number("noiseBox", 1)
                : switch (Words.lower(call.text("noiseBox", ""))) {
                    case "all" -> 1;
                    case "box" -> box;
                    default -> throw Words.unknown("noise_box", call.text("noiseBox", ""), List.of("all", "box"));
                };
        search = new LineSearch(
                call.number("threshold", Math.sqrt(3)),
                call.integer("minNchan", 3),
                call.integer("avgLimit", 8),
                box,
                noiseBox,
                call.choice("noiseStat", LineSearch.Noise.MEAN80));
        return this;
    }

    /**
     * Chooses the scantable to search.
     *
     * @usage set_scan(scan)
     * @arg scan a scantable
     * @example finder.set_scan(q)
     */
    public LineFinder setScan(Scantable scan) {
        table = scan;
        found = null;
        return this;
    }

    /**
     * Chooses a plain array to search.
     *
     * @usage set_data(spectrum)
     * @arg spectrum the values
     * @example finder.set_data(q.get_spectrum(0))
     */
    public LineFinder setData(double[] spectrum) {
        data = Spectrum.toFloats(spectrum);
        table = null;
        found = null;
        return this;
    }

    public LineFinder setData(List<? extends Number> spectrum) {
        return setData(Numbers.reals(spectrum, "spectrum"));
    }

    /**
     * Searches one row, and returns the number of lines.
     *
     * @usage find_lines([nrow=0], mask=None, edge=0)
     * @arg nrow the row
     * @example finder.find_lines(edge=50)
     */
    public int findLines(int nrow, Option... options) {
        if (table == null && data.length == 0) {
            throw new JdishException("the line finder has no data; use set_scan or set_data");
        }
        Optional<State> state = Optional.ofNullable(table).map(Verbs::state);
        Row row = state.map(known -> known.rows().row(nrow))
                .orElseGet(() -> Table.of(List.of(SpectrumSource.of(data))).row(0));
        ChannelMask mask = BaselineCalls.masks(Call.of("findLines").accept("mask edge", options), row.table())
                .apply(row);
        BitSet lines = search.find(mask.apply(row.usable()));
        found = new Found(
                new ChannelMask(row.channels(), mask.on(row.channels())),
                lines,
                channel -> state.map(known -> known.abscissa(nrow).at(channel)).orElse((double) channel));
        return ChannelMask.runs(lines).size();
    }

    /**
     * A mask of the searched channels that are free of lines.
     *
     * @usage get_mask(invert=False)
     * @arg invert a mask of the lines
     * @example q.poly_baseline(finder.get_mask(), 2)
     */
    public Mask getMask(Option... options) {
        Mask lines = new Mask(new ChannelMask(found().searched.length(), found().lines));
        return Call.of("getMask").accept("invert", options).flag("invert", false)
                ? lines
                : new Mask(found().searched).and(lines.not());
    }

    /**
     * The first and last channel of each line, in one list.
     *
     * @usage get_ranges(defunits=True)
     * @arg defunits in the unit of the axis, or else in channels
     * @example finder.get_ranges()
     */
    public double[] getRanges(Option... options) {
        IntToDoubleFunction place =
                Call.of("getRanges").accept("defunits", options).flag("defunits", true)
                        ? found().abscissa
                        : channel -> channel;
        return ChannelMask.runs(found().lines).stream()
                .flatMapToInt(run -> IntStream.of(run.first(), run.last()))
                .mapToDouble(place)
                .toArray();
    }

    private Found found() {
        return Optional.ofNullable(found)
                .orElseThrow(() -> new JdishException("nothing has been searched; use find_lines() first"));
    }

    @Override
    public String toString() {
        return found == null
                ? "line finder"
                : "line finder with "
                        + Words.count(ChannelMask.runs(found.lines).size(), "line");
    }
}
