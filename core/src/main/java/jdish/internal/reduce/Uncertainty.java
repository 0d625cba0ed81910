package jdish.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.reduce.RemovedBaseline.Refit;
import jdish.internal.signal.Autocovariance;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.LineSearch;
import jdish.internal.signal.Statistic;
import jdish.internal.signal.Sums;

/**
 * The errors of weighted sums of one spectrum's channels, as multiples of the variance of one channel. A sum w'y of
 * noise with correlation R has the variance w'Rw. Taking away a baseline Py first makes it the sum (w - P'w)'y.
 */
public final class Uncertainty {
    private static final int ENOUGH_CHANNELS = 20;

    private final int channels;
    private final Autocovariance correlation;
    /** The latest first. */
    private final List<Refit> baselines;

    private final boolean isComplete;
    private final int[] besideGaps;
    /** The variance that a channel beside a gap has beyond the others'. */
    private final double excess;

    private final Unevenness unevenness;

    private Uncertainty(Uncertainty other, Autocovariance correlation) {
        this.correlation = correlation;
        channels = other.channels;
        baselines = other.baselines;
        isComplete = other.isComplete;
        besideGaps = other.besideGaps;
        excess = other.excess;
        unevenness = other.unevenness;
    }

    private Uncertainty(Noise noise, float[] values) {
        double variance = noise.covariance().variance();
        correlation = variance > 0 ? noise.covariance().times(1 / variance) : Autocovariance.WHITE;
        channels = values.length;
        BitSet gaps = ChannelMask.finite(values);
        gaps.flip(0, channels);
        BitSet gapsAndLines = (BitSet) gaps.clone();
        if (noise.baselines().stream().anyMatch(RemovedBaseline::avoidsLines)) {
            gapsAndLines.or(LineSearch.of(3, 1).find(values));
        }
        baselines = new ArrayList<>();
        for (RemovedBaseline each : noise.baselines()) {
            each.refit(each.avoidsLines() ? gapsAndLines : gaps).ifPresent(refit -> baselines.add(0, refit));
        }
        isComplete = baselines.size() == noise.baselines().size();
        besideGaps = ChannelMask.runs(gaps).stream()
                .flatMap(run -> List.of(run.first() - 1, run.last() + 1).stream())
                .mapToInt(i -> i)
                .filter(i -> i >= 0 && i < values.length)
                .distinct()
                .toArray();
        excess = noise.gapExcess();
        unevenness = noise.unevenness();
    }

    /** For a spectrum with NaN in its flagged channels. */
    public static Uncertainty of(Noise noise, float[] values) {
        return new Uncertainty(noise, values);
    }

    /**
     * Those of some channels that the last baseline was fitted to, unless they are few. Elsewhere the spectrum holds
     * that baseline's error, which is no guide to the noise.
     */
    BitSet flatAmong(BitSet among) {
        if (baselines.isEmpty()) {
            return among;
        }
        BitSet flat = new BitSet();
        among.stream().filter(baselines.get(0)::used).forEach(flat::set);
        return flat.cardinality() >= Math.min(ENOUGH_CHANNELS, among.cardinality()) ? flat : among;
    }

    /**
     * The same, unless the channels that hold only noise show it to be more correlated than the row knows, as when it
     * was smoothed by another program. Then their word is taken, for sums over so many channels.
     */
    Uncertainty checked(float[] values, BitSet free, int span) {
        float[] masked = new ChannelMask(values.length, free).apply(values.clone());
        double mean = Statistic.MEAN.of(masked);
        double[] present = new double[values.length];
        double[] deviations = new double[values.length];
        Arrays.setAll(present, i -> Float.isFinite(masked[i]) ? 1 : 0);
        Arrays.setAll(deviations, i -> present[i] > 0 ? masked[i] - mean : 0);
        double count = lagged(present, 0);
        double variance = lagged(deviations, 0) / count;
        double found = 1;
        double expected = 1;
        int lag = 1;
        for (; lag < span; lag++) {
            double pairs = lagged(present, lag);
            double rho = lagged(deviations, lag) / pairs / variance;
            if (!(rho > 2 / Math.sqrt(pairs))) {
                break;
            }
            found += 2 * rho * (1 - lag / (double) span);
            expected += 2 * correlation.at(lag) * (1 - lag / (double) span);
        }
        // A sum over m lags, both ways, has a relative error of about sqrt(2 m / n).
        boolean isMore = found > expected * (1 + 3 * Math.sqrt(2 * (2 * lag - 1) / count));
        return isMore ? new Uncertainty(this, Autocovariance.triangle(found)) : this;
    }

    private static double lagged(double[] values, int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += values[i] * values[i - lag];
        }
        return sum;
    }

    /** False if the row has lost a baseline that the errors leave out. */
    boolean isComplete() {
        return isComplete;
    }

    Autocovariance correlation() {
        return correlation;
    }

    double variance(double[] weights) {
        return Math.max(0, covariance(new double[][] {weights})[0][0]);
    }

    /** The covariance of several sums, each with a weight for every channel. */
    public double[][] covariance(double[][] weights) {
        int from = baselines.stream().mapToInt(Refit::first).reduce(0, Math::min);
        int to =
                baselines.stream().mapToInt(each -> each.first() + each.count()).reduce(channels, Math::max);
        double[][] sum = new double[weights.length][weights.length];
        double[][] wide = new double[weights.length][to - from];
        for (int a = 0; a < weights.length; a++) {
            System.arraycopy(weights[a], 0, wide[a], -from, channels);
            for (int b = 0; b < weights.length; b++) {
                for (int i : besideGaps) {
                    sum[a][b] += excess * weights[a][i] * weights[b][i];
                }
            }
        }
        // Back through the baselines, leaving behind at each the noise that came after it.
        double left = 1;
        for (Refit baseline : baselines) {
            add(sum, wide, from, left - baseline.share());
            left = Math.min(left, baseline.share());
            int at = baseline.first() - from;
            for (double[] each : wide) {
                double[] influence = baseline.fit().influence(Arrays.copyOfRange(each, at, at + baseline.count()));
                for (int i = 0; i < influence.length; i++) {
                    each[at + i] -= influence[i];
                }
            }
        }
        add(sum, wide, from, left);
        return sum;
    }

    /** A channel's noise, over that of the usual one. */
    double spreadAt(int channel) {
        return Math.sqrt(unevenness.at(channel));
    }

    /** The weights start at this channel, which may lie outside the row. */
    private void add(double[][] sum, double[][] given, int first, double share) {
        double[][] weights = new double[given.length][];
        Arrays.setAll(
                weights,
                a -> IntStream.range(0, given[a].length)
                        .mapToDouble(i -> given[a][i] * spreadAt(first + i))
                        .toArray());
        for (int a = 0; share > 0 && a < weights.length; a++) {
            double[] spread = correlation.with(weights[a]);
            for (int b = 0; b < weights.length; b++) {
                sum[a][b] += share * Sums.dot(spread, weights[b], 0, spread.length);
            }
        }
    }

    /**
     * The sum of squares that noise alone gives in some channels. Each function of a baseline has taken from it as many
     * channels' worth as move together, spread over those that it was fitted to.
     */
    public double expectedSquares(BitSet among) {
        double[] ones = new double[channels];
        among.stream().forEach(i -> ones[i] = 1);
        double lost = 0;
        for (Refit baseline : baselines) {
            long shared = among.stream().filter(baseline::used).count();
            lost = Math.max(
                    lost,
                    baseline.share()
                            * baseline.fit().parameters()
                            * shared
                            / baseline.chosen().cardinality());
        }
        double together = lost == 0 ? 0 : Sums.dot(correlation.with(ones), ones, 0, channels) / among.cardinality();
        return among.stream().mapToDouble(unevenness::at).sum() * (1 - lost * together / among.cardinality());
    }
}
