package jdish.internal.continuum;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A channel's scale of temperature.
 *
 * @param countsPerK in Hz/K; negative for a dual beam
 * @param skyCounts the level with the diode off
 * @param headerCountsPerK what the telescope worked out
 * @param tcalK the temperature that the diode is taken to have
 */
public record Diode(Uncertain countsPerK, Uncertain skyCounts, double headerCountsPerK, double tcalK) {
    private static final int MOST_ROWS = 20_000;

    /** Which of the two noise diodes. */
    public enum Choice {
        /** The weaker, fired in a table of its own just before the scans. */
        SCAN,
        /** The stronger, in the chart record. */
        CHART
    }

    /** From a table in which the diode goes on and then off again. */
    public static Diode measure(Sheet sheet, Channel channel) {
        double[] counts = Arrays.stream(sheet.column(channel.key("COUNT")))
                .filter(Double::isFinite)
                .toArray();
        if (counts.length < 6 || counts.length > MOST_ROWS) {
            throw new JdishException("the diode's table has " + counts.length + " usable rows in " + channel);
        }
        int[] steps = steps(counts);
        Uncertain on = mean(Arrays.stream(counts, steps[0], steps[1]));
        Uncertain off = mean(DoubleStream.concat(
                Arrays.stream(counts, 0, steps[0]), Arrays.stream(counts, steps[1], counts.length)));
        Uncertain step = on.minus(off);
        if (!(Math.abs(step.value()) > 8 * step.error())) {
            throw new JdishException("the noise diode did not fire in " + channel + ": its table shows no clear step");
        }
        double tcalK = sheet.positive(channel.key("TCAL"));
        return new Diode(step.times(1 / tcalK), off, sheet.number(channel.key("HZPERK")), tcalK);
    }

    /** On the scale of the chart's diode, as its header gives it. A dual beam keeps its sign. */
    Diode rescaled(Sheet chart, Channel channel) {
        double recorded = Math.copySign(chart.positive(channel.key("HZPERK")), countsPerK.value());
        return new Diode(
                Uncertain.of(recorded, chart.positive(channel.key("HZKERR"))),
                skyCounts,
                recorded,
                chart.positive(channel.key("TCAL")));
    }

    /**
     * The stretch that differs most from the rest, by least squares. Unlike the largest jump, a spike cannot lead it.
     */
    private static int[] steps(double[] counts) {
        int n = counts.length;
        double mean = Arrays.stream(counts).average().orElseThrow();
        int[] best = {1, 3};
        double most = 0;
        for (int from = 1; from < n; from++) {
            double sum = 0;
            for (int to = from + 1; to <= n; to++) {
                sum += counts[to - 1] - mean;
                double length = to - from;
                if (length >= 2 && n - length >= 2 && sum * sum / (length * (n - length)) > most) {
                    most = sum * sum / (length * (n - length));
                    best = new int[] {from, to};
                }
            }
        }
        return best;
    }

    private static Uncertain mean(DoubleStream counts) {
        SummaryStatistics all = new SummaryStatistics();
        counts.forEach(all::addValue);
        return Uncertain.of(all.getMean(), all.getStandardDeviation() / Math.sqrt((double) all.getN()));
    }

    /** 1, with the relative error that this scale gives to every temperature. */
    Uncertain scaleError() {
        return Uncertain.exact(countsPerK.value()).over(countsPerK);
    }

    /** A warning, if the steps and the header disagree. */
    public Optional<String> doubt() {
        return Math.abs(countsPerK.value() - headerCountsPerK)
                        > 3 * countsPerK.error() + 1e-6 * Math.abs(headerCountsPerK)
                ? Optional.of("the diode's steps give " + countsPerK + " Hz/K, which is used, but the header has "
                        + Words.number(headerCountsPerK, 7))
                : Optional.empty();
    }
}
