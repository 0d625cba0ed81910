package jdish.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Statistic;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * Finds interference in time and frequency by SumThreshold (Offringa et al. 2010, MNRAS 405, 155).
 *
 * <p>It works on each channel's departure from its own median over time, so a steady line is invisible to it. So is
 * steady interference.
 *
 * @param sigmas the threshold for one sample
 * @param spared channels that are never flagged
 */
public record Interference(double sigmas, Optional<ChannelMask> spared) {
    private static final int FEWEST_ROWS = 5;
    private static final int MOST_ROWS = 128;
    private static final int LONGEST_WINDOW = 32;
    private static final int NOISE_BOX = 64;
    /** The part of its height by which a line may change through pointing and the Earth's motion. */
    private static final double LINE_WOBBLE = 0.02;
    /** The threshold falls by this factor each time the window doubles. */
    private static final double RHO = 1.5;

    public Table flag(Table table) {
        if (!(sigmas > 0)) {
            throw new JdishException("the threshold must be positive");
        }
        List<List<Row>> blocks = new ArrayList<>();
        for (List<Row> group : table.groups(Keys.join(List.of(TextField.SOURCE, IntField.SOURCE_TYPE), Keys.SIGNAL))) {
            if (group.size() < FEWEST_ROWS) {
                throw new JdishException(group.get(0) + " has " + Words.count(group.size(), "integration")
                        + ", and telling interference from a line needs " + FEWEST_ROWS
                        + "; read the file with average=False");
            }
            group.forEach(group.get(0)::checkSameLength);
            List<Row> inTime = group.stream()
                    .sorted(Comparator.comparingDouble(Row::timeMjd))
                    .toList();
            long count = 1 + (group.size() - 1L) / MOST_ROWS;
            for (long i = 0; i < count; i++) {
                blocks.add(inTime.subList((int) (i * group.size() / count), (int) ((i + 1) * group.size() / count)));
            }
        }
        BitSet[] found = new BitSet[table.size()];
        Work.each(blocks.size(), index -> {
            List<Row> block = blocks.get(index);
            List<BitSet> flags = search(block.stream().map(Row::usable).toArray(float[][]::new));
            for (int i = 0; i < block.size(); i++) {
                found[block.get(i).index()] = flags.get(i);
            }
        });
        long flagged = Arrays.stream(found).mapToLong(BitSet::cardinality).sum();
        Messages.note("flagged "
                + Words.number(
                        100.0 * flagged / table.rows().mapToLong(Row::channels).sum(), 3) + "% of the data");
        return Flags.channels(table, row -> new ChannelMask(row.channels(), found[row.index()]), false);
    }

    private List<BitSet> search(float[][] plane) {
        int channels = plane[0].length;
        // The level of each row comes out first: drifts of gain and sky are not interference.
        float[] typical = Spectrum.toFloats(Arrays.stream(transpose(plane))
                .mapToDouble(Interference::median)
                .toArray());
        double[] levels = removeLevels(plane, typical);
        float[][] byChannel = transpose(plane);
        standardise(byChannel, typical);
        float[][] byRow = transpose(byChannel);
        List<BitSet> flags = Stream.generate(BitSet::new).limit(plane.length).toList();
        for (int window = 1; window <= LONGEST_WINDOW; window *= 2) {
            Work.checkInterrupt();
            double limit = sigmas / Math.pow(RHO, Integer.numberOfTrailingZeros(window));
            for (int row = 0; row < plane.length; row++) {
                flags.get(row).or(exceeding(byRow[row], flags.get(row)::get, window, limit));
            }
            // A run in time that fills half the block would be the median itself.
            for (int channel = 0; channel < channels && 2 * window < plane.length; channel++) {
                int at = channel;
                exceeding(byChannel[at], row -> flags.get(row).get(at), window, limit).stream()
                        .forEach(row -> flags.get(row).set(at));
            }
        }
        bursts(levels).forEach(row -> flags.get(row).set(0, channels));
        spared.ifPresent(mask -> flags.forEach(row -> row.andNot(mask.on(channels))));
        return flags;
    }

    /** Takes out the median spectrum, scaled to suit each row, and then each row's offset. Returns the rows' levels. */
    private static double[] removeLevels(float[][] plane, float[] typical) {
        double centre = median(typical);
        boolean raw = centre > 3 * Statistic.robustSigma(Statistic.finite(typical));
        return Arrays.stream(plane)
                .mapToDouble(row -> {
                    float[] change = new float[row.length];
                    for (int i = 0; i < row.length; i++) {
                        change[i] = (float) (raw ? (row[i] - typical[i]) * centre / typical[i] : row[i] - typical[i]);
                    }
                    double level = median(change);
                    for (int i = 0; i < row.length; i++) {
                        row[i] = (float) (change[i] - level);
                    }
                    return level;
                })
                .toArray();
    }

    /** Divides by the noise: that of the neighbouring channels, unless a channel's own is clearly greater. */
    private static void standardise(float[][] byChannel, float[] typical) {
        for (float[] series : byChannel) {
            double centre = median(series);
            for (int i = 0; i < series.length; i++) {
                series[i] = (float) (series[i] - centre);
            }
        }
        for (int from = 0; from < byChannel.length; from += NOISE_BOX) {
            float[][] box = Arrays.copyOfRange(byChannel, from, Math.min(byChannel.length, from + NOISE_BOX));
            // The median sample of an odd series is exactly 0, and says nothing of the noise.
            double common = Statistic.robustSigma(Arrays.stream(box)
                    .flatMapToDouble(series -> Arrays.stream(Statistic.finite(series)))
                    .filter(value -> value != 0)
                    .toArray());
            double continuum = median(Arrays.copyOfRange(
                    typical, Math.max(0, from - 2 * NOISE_BOX), Math.min(typical.length, from + 3 * NOISE_BOX)));
            for (int channel = 0; channel < box.length; channel++) {
                float[] series = box[channel];
                double own = Statistic.robustSigma(Statistic.finite(series));
                double sigma = Math.hypot(
                        own > common * (1 + 5 / Math.sqrt(series.length)) ? own : common,
                        LINE_WOBBLE * (typical[from + channel] - continuum));
                for (int i = 0; i < series.length; i++) {
                    series[i] = (float) (series[i] / sigma);
                }
            }
        }
    }

    /** The samples of every window whose mean is past the limit. Those already flagged count as the limit itself. */
    private static BitSet exceeding(float[] values, IntPredicate flagged, int window, double limit) {
        IntToDoubleFunction sample = i ->
                i < 0 || !Float.isFinite(values[i]) ? 0 : flagged.test(i) ? Math.copySign(limit, values[i]) : values[i];
        BitSet found = new BitSet();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += sample.applyAsDouble(i) - sample.applyAsDouble(i - window);
            if (i + 1 >= window && Math.abs(sum) > limit * window) {
                found.set(i + 1 - window, i + 1);
            }
        }
        return found;
    }

    /** The rows whose whole level leaps above that of their neighbours in time. */
    private IntStream bursts(double[] levels) {
        double[] leaps = IntStream.range(0, levels.length)
                .mapToDouble(row -> {
                    int from = Math.max(0, Math.min(levels.length - FEWEST_ROWS, row - FEWEST_ROWS / 2));
                    return levels[row]
                            - Statistic.median(IntStream.range(from, from + FEWEST_ROWS)
                                    .filter(i -> i != row)
                                    .mapToDouble(i -> levels[i])
                                    .filter(Double::isFinite)
                                    .toArray());
                })
                .toArray();
        double typical = Statistic.SIGMA_PER_MAD
                * Statistic.median(Arrays.stream(leaps)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .toArray());
        // The scatter of so few numbers is itself uncertain.
        return IntStream.range(0, leaps.length)
                .filter(row -> leaps[row] > sigmas * typical * (1 + 3 / Math.sqrt(leaps.length)));
    }

    private static double median(float[] values) {
        return Statistic.median(Statistic.finite(values));
    }

    private static float[][] transpose(float[][] plane) {
        float[][] turned = new float[plane[0].length][plane.length];
        for (int row = 0; row < plane.length; row++) {
            for (int i = 0; i < turned.length; i++) {
                turned[i][row] = plane[row][i];
            }
        }
        return turned;
    }
}
