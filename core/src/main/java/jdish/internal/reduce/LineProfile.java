package jdish.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.signal.Autocovariance;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Smoothing;
import jdish.internal.signal.Statistic;
import jdish.internal.signal.Sums;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Spectrum;

/** The moments and widths of a line in a spectrum whose baseline has been removed. */
public final class LineProfile {
    private static final int TRIALS = 200;

    private final Abscissa abscissa;
    private final float[] spectrum;
    private final int[] window;
    private final double[] values;
    private final Uncertainty uncertainty;
    private final double rms;
    /** The noise of a channel, with what the mean and the baseline took from its scatter put back. */
    private final double sigma;

    /** A value with its standard error. */
    public record Estimate(double value, double error) {}

    /**
     * The line lies in the first set of channels, and the noise is judged from the second. Gaps in the line are
     * bridged.
     */
    public LineProfile(float[] spectrum, Noise noise, Abscissa abscissa, BitSet line, BitSet free) {
        this.abscissa = abscissa;
        this.spectrum = spectrum;
        window = line.stream().toArray();
        values = line.stream().anyMatch(i -> Float.isFinite(spectrum[i]))
                ? Interpolation.bridge(spectrum)
                : Spectrum.blank(spectrum.length).toDoubles();
        float[] quiet = new ChannelMask(spectrum.length, free).apply(spectrum.clone());
        rms = Statistic.STDDEV.of(quiet);
        Uncertainty known = Uncertainty.of(noise, spectrum);
        BitSet used = known.flatAmong(ChannelMask.finite(quiet));
        uncertainty = known.checked(spectrum, used, window.length);
        double[] ones = new double[spectrum.length];
        used.stream().forEach(i -> ones[i] = 1);
        double freedom = uncertainty.expectedSquares(used) - uncertainty.variance(ones) / used.cardinality();
        sigma = Statistic.STDDEV.of(new ChannelMask(spectrum.length, used).apply(quiet))
                * Math.sqrt((used.cardinality() - 1) / Math.max(1, freedom));
    }

    public double rms() {
        return rms;
    }

    /** False if the row has lost a baseline that the errors leave out. */
    public boolean knowsItsBaselines() {
        return uncertainty.isComplete();
    }

    /** The value furthest from zero. */
    public Estimate peak() {
        int top = peakOf(values);
        return weightedSum(i -> i == top ? 1 : 0);
    }

    private int peakOf(double[] data) {
        int top = window[0];
        for (int i : window) {
            if (Math.abs(data[i]) > Math.abs(data[top]) || (data[i] > 0 && data[i] == -data[top])) {
                top = i;
            }
        }
        return top;
    }

    public Estimate integral() {
        return weightedSum(abscissa::widthAt);
    }

    public Estimate centroid() {
        double area = sum(weights(abscissa::widthAt));
        double centre = sum(weights(i -> abscissa.at(i) * abscissa.widthAt(i))) / area;
        return new Estimate(centre, weightedSum(i -> (abscissa.at(i) - centre) * abscissa.widthAt(i) / area).error);
    }

    private double[] weights(IntToDoubleFunction weight) {
        double[] weights = new double[values.length];
        Arrays.stream(window).forEach(i -> weights[i] = weight.applyAsDouble(i));
        return weights;
    }

    private double sum(double[] weights) {
        return Arrays.stream(window).mapToDouble(i -> values[i] * weights[i]).sum();
    }

    private Estimate weightedSum(IntToDoubleFunction weight) {
        double[] weights = weights(weight);
        return new Estimate(
                sum(weights), sigma * Math.sqrt(uncertainty.variance(Interpolation.beforeBridging(spectrum, weights))));
    }

    /**
     * The distances between the outermost crossings of fractions of the peak. Their errors are their scatter under
     * added noise, with an offset for the baseline.
     */
    public List<Estimate> widths(double... fractions) {
        double[] smooth = smoothed();
        int span = window[window.length - 1] - window[0] + 1;
        int needed = Math.max(
                2 * span, Math.min(1 << 18, 64 * uncertainty.correlation().byLag().length));
        double[] ring = uncertainty.correlation().draw(Math.max(1 << 12, 2 * Integer.highestOneBit(needed)));
        double[] mean = weights(i -> 1.0 / window.length);
        double[] scaled = weights(i -> uncertainty.spreadAt(i) / window.length);
        double ownVariance = Sums.dot(uncertainty.correlation().with(scaled), scaled, 0, scaled.length);
        double offset = Math.sqrt(Math.max(0, uncertainty.variance(mean) - ownVariance));
        double[] offsets = Autocovariance.WHITE.draw(Integer.highestOneBit(2 * TRIALS));
        float[][] trials = new float[fractions.length][TRIALS];
        double[] noisy = smooth.clone();
        for (int trial = 0; trial < TRIALS; trial++) {
            int start = trial * (ring.length / TRIALS);
            for (int i : window) {
                noisy[i] = smooth[i]
                        + sigma
                                * (uncertainty.spreadAt(i) * ring[(start + i) & (ring.length - 1)]
                                        + offset * offsets[trial]);
            }
            double peak = noisy[peakOf(noisy)];
            for (int k = 0; k < fractions.length; k++) {
                trials[k][trial] = (float) widthOf(noisy, fractions[k] * peak);
            }
        }
        return IntStream.range(0, fractions.length)
                .mapToObj(k -> {
                    double width = widthOf(values, fractions[k] * values[peakOf(values)]);
                    return new Estimate(width, Double.isNaN(width) ? Double.NaN : Statistic.STDDEV.of(trials[k]));
                })
                .toList();
    }

    /** The profile with most of its own noise smoothed away, or the trials would have it twice. */
    private double[] smoothed() {
        double channels = widthOf(values, values[peakOf(values)] / 2) / abscissa.widthAt(window[window.length / 2]);
        if (!(channels > 6)) {
            return values;
        }
        int from = (int) Math.max(0, window[0] - channels);
        int to = (int) Math.min(values.length, window[window.length - 1] + channels);
        float[] part = Smoothing.GAUSSIAN
                .filter(channels / 6, 0)
                .apply(Spectrum.toFloats(Arrays.copyOfRange(values, from, to)));
        double[] smooth = values.clone();
        IntStream.range(from, to).forEach(i -> smooth[i] = part[i - from]);
        return smooth;
    }

    /** NaN if the line has not fallen to the level at the ends of the window. */
    private double widthOf(double[] data, double level) {
        int low = 0;
        int high = window.length - 1;
        while (low <= high && !(data[window[low]] / level >= 1)) {
            low++;
        }
        while (high > low && !(data[window[high]] / level >= 1)) {
            high--;
        }
        if (low == 0 || high == window.length - 1) {
            return Double.NaN;
        }
        int first = window[low];
        int last = window[high];
        double left = first - Math.min(1, Math.abs((data[first] - level) / (data[first] - data[first - 1])));
        double right = last + Math.min(1, Math.abs((data[last] - level) / (data[last] - data[last + 1])));
        return Math.abs(abscissa.at(right) - abscissa.at(left));
    }
}
