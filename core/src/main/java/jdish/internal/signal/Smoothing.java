package jdish.internal.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.base.Work;

/**
 * Smoothing kernels. NaN channels drop out and the remaining weights are renormalised, so nothing dips at a flag or
 * at the ends of the band.
 */
public enum Smoothing implements Words.Spelled {
    HANNING("hanning hann"),
    GAUSSIAN("gaussian gauss g"),
    BOXCAR("boxcar box b"),
    RUNNING_MEDIAN("rmedian median"),
    POLYNOMIAL("poly polynomial");

    private final String names;

    Smoothing(String names) {
        this.names = names;
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }

    /**
     * The filter for a width in channels: a Gaussian's FWHM, a boxcar's full width, or the half-width of a running
     * median or polynomial.
     */
    public UnaryOperator<float[]> filter(double width, int order) {
        int whole = (int) Math.round(width);
        if (this != HANNING && !(this == GAUSSIAN ? width > 0 : whole >= 1)) {
            throw new JdishException(
                    "the width must be " + (this == GAUSSIAN ? "positive" : "at least 1 channel") + ", not " + width);
        }
        return switch (this) {
            case HANNING, GAUSSIAN, BOXCAR -> convolution(kernel(width, order));
            case RUNNING_MEDIAN -> running(whole, window -> Statistic.median(Statistic.finite(window)));
            case POLYNOMIAL -> running(whole, centreOfPolynomial(whole, order));
        };
    }

    /** The weights where nothing is flagged, which add up to 1. A running median counts its channels alike. */
    double[] weights(double width, int order) {
        double[] kernel = kernel(width, order);
        double sum = Arrays.stream(kernel).sum();
        return Arrays.stream(kernel).map(weight -> weight / sum).toArray();
    }

    /** The weights for a channel that has flags all along one side, from that channel outward. */
    double[] oneSidedWeights(double width, int order) {
        double[] kernel = kernel(width, order);
        double[] side = Arrays.copyOfRange(kernel, kernel.length / 2, kernel.length);
        if (this == POLYNOMIAL) {
            return weightsOfFit(side.length, Math.min(order, side.length - 1), 0)
                    .orElse(new double[] {1});
        }
        double sum = Arrays.stream(side).sum();
        return Arrays.stream(side).map(weight -> weight / sum).toArray();
    }

    private double[] kernel(double width, int order) {
        int whole = (int) Math.round(width);
        return switch (this) {
            case HANNING -> new double[] {0.25, 0.5, 0.25};
            case GAUSSIAN -> gaussian(width);
            case BOXCAR -> boxcar(whole);
            case RUNNING_MEDIAN -> boxcar(2 * whole + 1);
            case POLYNOMIAL -> savitzkyGolay(whole, order);
        };
    }

    /** Cut off at 3 FWHM, where it has fallen to 1e-11. */
    private static double[] gaussian(double fwhm) {
        int half = (int) Math.ceil(3 * fwhm);
        return IntStream.rangeClosed(-half, half)
                .mapToDouble(i -> Math.pow(16, -i * (double) i / (fwhm * fwhm)))
                .toArray();
    }

    /** An even width takes half of the channel at each end, so that lines stay where they are. */
    private static double[] boxcar(int width) {
        return IntStream.rangeClosed(-width / 2, width / 2)
                .mapToDouble(i -> 2 * Math.abs(i) == width ? 0.5 : 1)
                .toArray();
    }

    private static UnaryOperator<float[]> convolution(double[] kernel) {
        return values -> convolve(values, kernel);
    }

    private static float[] convolve(float[] values, double[] kernel) {
        int half = kernel.length / 2;
        double[] data = new double[values.length];
        double[] present = new double[values.length];
        Arrays.setAll(present, i -> Float.isFinite(values[i]) ? 1 : 0);
        Arrays.setAll(data, i -> present[i] > 0 ? values[i] : 0);
        float[] smooth = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            if (i % 1024 == 0) {
                Work.checkInterrupt();
            }
            double sum = 0;
            double weight = 0;
            for (int j = Math.max(0, i - half); j <= Math.min(values.length - 1, i + half); j++) {
                sum += kernel[j - i + half] * data[j];
                weight += kernel[j - i + half] * present[j];
            }
            smooth[i] = (float) (sum / weight);
        }
        return smooth;
    }

    /** The channels within half a window of either end repeat the nearest value that has a whole window. */
    private static UnaryOperator<float[]> running(int half, ToDoubleFunction<float[]> centre) {
        return values -> {
            float[] smooth = new float[values.length];
            int last = values.length - 1 - half;
            for (int i = half; i <= last; i++) {
                Work.checkInterrupt();
                smooth[i] = (float) centre.applyAsDouble(Arrays.copyOfRange(values, i - half, i + half + 1));
            }
            Arrays.fill(smooth, 0, half, smooth[half]);
            Arrays.fill(smooth, last, values.length, smooth[last]);
            return smooth;
        };
    }

    /** Savitzky and Golay (1964). */
    private static double[] savitzkyGolay(int half, int order) {
        int size = 2 * half + 1;
        if (order < 0 || order >= size) {
            throw new JdishException("the order must be 0 to " + (size - 1) + " for a half-width of " + half);
        }
        return weightsOfFit(size, order, half)
                .orElseThrow(() -> new JdishException("order " + order + " is too high to smooth with"));
    }

    /** The hat matrix is symmetric, so the fit to an impulse gives each channel's weight at that place. */
    private static Optional<double[]> weightsOfFit(int size, int order, int place) {
        BitSet all = ChannelMask.ALL.on(size);
        float[] impulse = new float[size];
        impulse[place] = 1;
        return LinearFit.of(Bases.polynomial(order, size, all), all).map(fit -> fit.model(impulse));
    }

    /** A window that has gaps gets a fit of its own. */
    private static ToDoubleFunction<float[]> centreOfPolynomial(int half, int order) {
        int size = 2 * half + 1;
        double[] weights = savitzkyGolay(half, order);
        double[][] terms = Bases.polynomial(order, size, ChannelMask.ALL.on(size));
        return window -> {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += weights[i] * window[i];
            }
            return Double.isFinite(sum)
                    ? sum
                    : LinearFit.of(terms, ChannelMask.finite(window))
                            .map(fit -> fit.model(window)[half])
                            .orElse(Double.NaN);
        };
    }
}
