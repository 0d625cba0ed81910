package jdish.internal.signal;

import java.util.Arrays;

/** Statistics of the finite values in a spectrum. One that cannot be formed is NaN. */
public enum Statistic {
    MIN,
    MAX,
    /** The channel of the minimum. */
    MIN_ABC,
    /** The channel of the maximum. */
    MAX_ABC,
    SUM,
    SUMSQ,
    MEAN,
    /** With n - 1. */
    VAR,
    STDDEV,
    /** The mean distance from the mean. */
    AVDEV,
    /** The root mean square, with the mean left in. */
    RMS,
    /** The lower of the middle two if they are even and over 100, as ASAP's published values have it. */
    MEDIAN;

    /** The standard deviation of Gaussian noise over its median absolute deviation. */
    public static final double SIGMA_PER_MAD = 1.482602218505602;

    public double of(float[] values) {
        double[] good = finite(values);
        int n = good.length;
        if (n == 0) {
            return Double.NaN;
        }
        double mean = Arrays.stream(good).sum() / n;
        return switch (this) {
            case MIN -> values[extreme(values, -1)];
            case MAX -> values[extreme(values, 1)];
            case MIN_ABC -> extreme(values, -1);
            case MAX_ABC -> extreme(values, 1);
            case SUM -> Arrays.stream(good).sum();
            case SUMSQ -> squares(good, 0);
            case MEAN -> mean;
            case VAR -> squares(good, mean) / (n - 1);
            case STDDEV -> Math.sqrt(squares(good, mean) / (n - 1));
            case AVDEV -> Arrays.stream(good).map(y -> Math.abs(y - mean)).sum() / n;
            case RMS -> Math.sqrt(squares(good, 0) / n);
            case MEDIAN -> n > 100 ? Arrays.stream(good).sorted().toArray()[(n - 1) / 2] : median(good);
        };
    }

    public static double[] finite(float[] values) {
        double[] good = new double[values.length];
        int count = 0;
        for (float value : values) {
            if (Float.isFinite(value)) {
                good[count++] = value;
            }
        }
        return count == good.length ? good : Arrays.copyOf(good, count);
    }

    /** The true median. Sorts its argument. */
    public static double median(double[] values) {
        Arrays.sort(values);
        int n = values.length;
        return n == 0 ? Double.NaN : (values[(n - 1) / 2] + values[n / 2]) / 2;
    }

    /** The standard deviation of the noise, from the median absolute deviation, which outliers barely move. */
    public static double robustSigma(double[] values) {
        double centre = median(values.clone());
        return SIGMA_PER_MAD
                * median(Arrays.stream(values)
                        .map(value -> Math.abs(value - centre))
                        .toArray());
    }

    private static double squares(double[] values, double centre) {
        double sum = 0;
        for (double value : values) {
            sum += (value - centre) * (value - centre);
        }
        return sum;
    }

    private static int extreme(float[] values, int sign) {
        int best = -1;
        for (int i = 0; i < values.length; i++) {
            if (Float.isFinite(values[i]) && (best < 0 || sign * values[i] > sign * values[best])) {
                best = i;
            }
        }
        return best;
    }
}
