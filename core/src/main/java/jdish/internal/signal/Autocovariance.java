package jdish.internal.signal;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import jdish.internal.base.Work;

/**
 * The covariance of the noise in two channels, by their distance, where that is the same all along the band. Weights A
 * turn a covariance C into A C A', which is all that is used here. Never changed.
 */
public record Autocovariance(double[] byLag) {
    public static final Autocovariance WHITE = new Autocovariance(new double[] {1});

    private static final double NEGLIGIBLE = 1e-6;
    private static final int MOST_PLACES = 64;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    /** The weights with which channels, from a first one on, make a new channel. */
    record Taps(int first, double[] weights) {
        double dot(Taps other) {
            double sum = 0;
            int end = Math.min(first + weights.length, other.first + other.weights.length);
            for (int i = Math.max(first, other.first); i < end; i++) {
                sum += weights[i - first] * other.weights[i - other.first];
            }
            return sum;
        }
    }

    /** That of a running mean over so many channels, with a variance of 1. */
    public static Autocovariance triangle(double channels) {
        double[] byLag = new double[(int) Math.ceil(channels)];
        Arrays.setAll(byLag, lag -> 1 - lag / channels);
        return new Autocovariance(byLag);
    }

    private static Autocovariance trimmed(double[] byLag) {
        int length = byLag.length;
        while (length > 1 && Math.abs(byLag[length - 1]) <= NEGLIGIBLE * byLag[0]) {
            length--;
        }
        return new Autocovariance(Arrays.copyOf(byLag, length));
    }

    public double variance() {
        return byLag[0];
    }

    public double at(int lag) {
        return Math.abs(lag) < byLag.length ? byLag[Math.abs(lag)] : 0;
    }

    /** The variance that each channel adds to a long sum. */
    public double total() {
        return 2 * Arrays.stream(byLag).sum() - byLag[0];
    }

    public Autocovariance times(double factor) {
        return new Autocovariance(
                Arrays.stream(byLag).map(value -> value * factor).toArray());
    }

    /** That of the sum of two independent noises. */
    public Autocovariance plus(Autocovariance other) {
        double[] sum = new double[Math.max(byLag.length, other.byLag.length)];
        Arrays.setAll(sum, lag -> at(lag) + other.at(lag));
        return trimmed(sum);
    }

    /** The covariance of each channel with a weighted sum of them all. */
    public double[] with(double[] weights) {
        return Arrays.copyOfRange(convolve(weights, bothWays()), byLag.length - 1, byLag.length - 1 + weights.length);
    }

    /** After a convolution. */
    public Autocovariance filtered(double[] kernel) {
        double[] mirrored = new double[kernel.length];
        Arrays.setAll(mirrored, i -> kernel[kernel.length - 1 - i]);
        return convolved(convolve(kernel, mirrored));
    }

    /** Convolved with a symmetric series, which multiplies the noise's power spectrum by that series' transform. */
    Autocovariance convolved(double[] series) {
        double[] all = convolve(series, bothWays());
        return trimmed(Arrays.copyOfRange(all, all.length / 2, all.length));
    }

    /**
     * That of the noise's sign, by the arcsine law for Gaussian noise. It is scaled by sqrt(pi / 2) sigma, since for
     * many values the median tends to the mean of such signs.
     */
    Autocovariance ofSigns() {
        return new Autocovariance(Arrays.stream(byLag)
                .map(value -> variance() * Math.asin(Math.max(-1, Math.min(1, value / variance()))))
                .toArray());
    }

    /**
     * On a grid of so many new channels, each a width of old ones from the last and drawing on no more than a reach of
     * them. Unless the width is whole, the covariance varies along the band, and this is its mean.
     */
    Autocovariance regridded(IntFunction<Taps> taps, int count, double width, int reach) {
        int places = (int) Math.min(MOST_PLACES, 1 + Math.ceil(16 * count * Math.abs(width - Math.rint(width))));
        double[] mean = new double[(int) Math.min(count, 1 + (byLag.length + reach) / Math.abs(width))];
        double[] lags = bothWays();
        for (int place = 0; place < places; place++) {
            // Steps of the golden ratio cover the band evenly, and fall in with no period of the grid.
            int channel = (int) ((0.5 + place * GOLDEN_RATIO) % 1 * count);
            Taps own = taps.apply(channel);
            Taps spread = new Taps(own.first - byLag.length + 1, convolve(own.weights, lags));
            for (int lag = 0; lag < mean.length; lag++) {
                mean[lag] += spread.dot(taps.apply(channel + lag)) / places;
            }
        }
        return trimmed(mean);
    }

    /**
     * A seeded series of such noise that closes on itself, made by filtering white noise. The length is a power of 2.
     */
    public double[] draw(int length) {
        Random random = new Random(1);
        double[] white = new double[length];
        Arrays.setAll(white, i -> random.nextGaussian());
        if (byLag.length == 1) {
            Arrays.setAll(white, i -> white[i] * Math.sqrt(variance()));
            return white;
        }
        double[] ring = new double[length];
        Arrays.setAll(ring, i -> at(Math.min(i, length - i)));
        double[] power = Fourier.of(ring).real();
        Fourier terms = Fourier.of(white);
        for (int k = 0; k < length; k++) {
            terms.turn(k, 0, Math.sqrt(Math.max(0, power[k])));
        }
        return terms.inverse();
    }

    private double[] bothWays() {
        double[] all = new double[2 * byLag.length - 1];
        Arrays.setAll(all, i -> at(i - byLag.length + 1));
        return all;
    }

    /** Quick where the first series is mostly zero. */
    private static double[] convolve(double[] first, double[] second) {
        double[] sum = new double[first.length + second.length - 1];
        for (int i = 0; i < first.length; i++) {
            if (i % 1024 == 1023) {
                Work.checkInterrupt();
            }
            double factor = first[i];
            if (factor != 0) {
                for (int j = 0; j < second.length; j++) {
                    sum[i + j] += factor * second[j];
                }
            }
        }
        return sum;
    }
}
