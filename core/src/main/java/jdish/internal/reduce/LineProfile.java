package jdish.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Smoothing;
import jdish.internal.signal.Statistic;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Spectrum;

/** The moments and widths of a line in a spectrum whose baseline has been removed. */
public final class LineProfile {
    private static final int TRIALS = 200;

    private final Abscissa abscissa;
    private final int[] window;
    private final double[] values;
    private final double rms;
    /** How many channels' worth of noise move together, as they do after smoothing. */
    private final double correlation;

    /** A value with its standard error. */
    public record Estimate(double value, double error) {}

    /**
     * The line lies in the first set of channels, and the noise is judged from the second. Gaps in the line are
     * bridged.
     */
    public LineProfile(float[] spectrum, Abscissa abscissa, BitSet line, BitSet free) {
        this.abscissa = abscissa;
        window = line.stream().toArray();
        values = line.stream().anyMatch(i -> Float.isFinite(spectrum[i]))
                ? Interpolation.bridge(spectrum)
                : Spectrum.blank(spectrum.length).toDoubles();
        float[] noise = new ChannelMask(spectrum.length, free).apply(spectrum.clone());
        rms = Statistic.STDDEV.of(noise);
        correlation = correlation(noise);
    }

    /** One plus twice the sum of the autocorrelation, as far as that is significant. */
    private double correlation(float[] noise) {
        double mean = Statistic.MEAN.of(noise);
        double sum = 1;
        for (int lag = 1; lag < window.length; lag++) {
            int by = lag;
            DoubleSummaryStatistics products = IntStream.range(by, noise.length)
                    .mapToDouble(i -> (noise[i] - mean) * (noise[i - by] - mean))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double rho = products.getAverage() / (rms * rms);
            if (!(rho > 2 / Math.sqrt((double) products.getCount()))) {
                break;
            }
            sum += 2 * rho * (1 - lag / (double) window.length);
        }
        return sum;
    }

    public double rms() {
        return rms;
    }

    /** The value furthest from zero. */
    public Estimate peak() {
        return new Estimate(peakOf(values), rms);
    }

    private double peakOf(double[] data) {
        DoubleSummaryStatistics range =
                Arrays.stream(window).mapToDouble(i -> data[i]).summaryStatistics();
        return range.getMax() >= -range.getMin() ? range.getMax() : range.getMin();
    }

    public Estimate integral() {
        return weightedSum(abscissa::widthAt);
    }

    public Estimate centroid() {
        double area = integral().value;
        double centre = weightedSum(i -> abscissa.at(i) * abscissa.widthAt(i)).value / area;
        return new Estimate(centre, weightedSum(i -> (abscissa.at(i) - centre) * abscissa.widthAt(i) / area).error);
    }

    private Estimate weightedSum(IntToDoubleFunction weight) {
        double sum = Arrays.stream(window)
                .mapToDouble(i -> values[i] * weight.applyAsDouble(i))
                .sum();
        double squares = Arrays.stream(window)
                .mapToDouble(i -> Math.pow(weight.applyAsDouble(i), 2))
                .sum();
        return new Estimate(sum, rms * Math.sqrt(correlation * squares));
    }

    /**
     * The distance between the outermost crossings of a fraction of the peak. Its error is its scatter under added
     * noise.
     */
    public Estimate width(double fraction) {
        Random random = new Random(1);
        int block = (int) Math.round(correlation);
        // The trials start from the profile with most of its own noise smoothed away, or they would have it twice.
        double channels = widthOf(values, 0.5) / abscissa.widthAt(window[window.length / 2]);
        double[] smooth = channels > 6
                ? Interpolation.bridge(
                        Smoothing.GAUSSIAN.filter(channels / 6, 0).apply(Spectrum.toFloats(values)))
                : values;
        float[] widths = new float[TRIALS];
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] noisy = smooth.clone();
            double[] white = DoubleStream.generate(random::nextGaussian)
                    .limit(window.length + (long) block)
                    .toArray();
            for (int i = 0; i < window.length; i++) {
                noisy[window[i]] += rms * Arrays.stream(white, i, i + block).sum() / Math.sqrt(block);
            }
            widths[trial] = (float) widthOf(noisy, fraction);
        }
        double width = widthOf(values, fraction);
        return new Estimate(width, Double.isNaN(width) ? Double.NaN : Statistic.STDDEV.of(widths));
    }

    /** NaN if the line has not fallen that far at the ends of the window. */
    private double widthOf(double[] data, double fraction) {
        double level = fraction * peakOf(data);
        int[] above = Arrays.stream(window).filter(i -> data[i] / level >= 1).toArray();
        if (above.length == 0 || above[0] == window[0] || above[above.length - 1] == window[window.length - 1]) {
            return Double.NaN;
        }
        int first = above[0];
        int last = above[above.length - 1];
        double left = first - Math.min(1, Math.abs((data[first] - level) / (data[first] - data[first - 1])));
        double right = last + Math.min(1, Math.abs((data[last] - level) / (data[last] - data[last + 1])));
        return Math.abs(abscissa.at(right) - abscissa.at(left));
    }
}
