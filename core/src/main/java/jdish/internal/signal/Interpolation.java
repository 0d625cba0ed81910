package jdish.internal.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * Ways to read a spectrum between its channels.
 *
 * <p>A point is NaN if it lies outside the band, or if a channel on either side of it is NaN. So flags never shrink,
 * and no flagged value leaks into a good one.
 */
public enum Interpolation {
    NEAREST,
    LINEAR,
    /** Through the four nearest channels; linear beside a flag. */
    CUBIC,
    /** A natural cubic spline through each unflagged stretch. */
    SPLINE;

    /** Positions this near a channel are taken to be on it, so that rounding does not spread flags. */
    private static final double ON_CHANNEL = 1e-6;

    /** The spectrum at count positions, in channels. */
    public float[] sample(float[] values, int count, IntToDoubleFunction position) {
        UnivariateFunction[] splines = this == SPLINE ? splines(values) : new UnivariateFunction[0];
        float[] sampled = new float[count];
        for (int k = 0; k < count; k++) {
            double x = position.applyAsDouble(k);
            int left = (int) Math.floor(x);
            if (this == NEAREST || Math.abs(x - Math.rint(x)) < ON_CHANNEL) {
                sampled[k] = at(values, (int) Math.round(x));
                continue;
            }
            double linear = at(values, left) + (x - left) * ((double) at(values, left + 1) - at(values, left));
            double curved = !Double.isFinite(linear) || this == LINEAR
                    ? linear
                    : this == CUBIC ? cubic(values, x) : splines[left] == null ? linear : splines[left].value(x);
            sampled[k] = (float) (Double.isFinite(curved) ? curved : linear);
        }
        return sampled;
    }

    private static float at(float[] values, int channel) {
        return channel < 0 || channel >= values.length ? Float.NaN : values[channel];
    }

    /** Lagrange's formula. */
    private static double cubic(float[] values, double x) {
        int first = Math.max(0, Math.min((int) x - 1, values.length - 4));
        double t = x - first;
        return (t - 2) * (t - 3) * (at(values, first + 1) * t / 2 - at(values, first) * (t - 1) / 6)
                + t * (t - 1) * (at(values, first + 3) * (t - 2) / 6 - at(values, first + 2) * (t - 3) / 2);
    }

    private static UnivariateFunction[] splines(float[] values) {
        UnivariateFunction[] splines = new UnivariateFunction[values.length];
        for (ChannelMask.Run run : ChannelMask.runs(ChannelMask.finite(values))) {
            if (run.count() >= 3) {
                double[] x = IntStream.rangeClosed(run.first(), run.last())
                        .asDoubleStream()
                        .toArray();
                double[] y =
                        Arrays.stream(x).map(channel -> values[(int) channel]).toArray();
                Arrays.fill(splines, run.first(), run.last(), new SplineInterpolator().interpolate(x, y));
            }
        }
        return splines;
    }

    /** The mean over bins of any width, starting at the band's edge; a channel counts by how much of it is inside. */
    public static float[] rebin(float[] values, int count, double width) {
        float[] binned = new float[count];
        for (int k = 0; k < count; k++) {
            double from = k * width;
            double to = Math.min(values.length, from + width);
            double sum = 0;
            double weight = 0;
            for (int i = (int) from; i < to; i++) {
                double share = Math.min(to, i + 1) - Math.max(from, i);
                if (Float.isFinite(values[i]) && share > ON_CHANNEL) {
                    sum += share * values[i];
                    weight += share;
                }
            }
            binned[k] = (float) (sum / weight);
        }
        return binned;
    }

    /** The values with each gap closed by a straight line, and the ends held level. Zeros if all are NaN. */
    public static double[] bridge(float[] values) {
        double[] closed = new double[values.length];
        int last = -1;
        for (int i = 0; i < values.length; i++) {
            if (Float.isFinite(values[i])) {
                for (int j = last + 1; j < i; j++) {
                    closed[j] =
                            last < 0 ? values[i] : closed[last] + (values[i] - closed[last]) * (j - last) / (i - last);
                }
                closed[i] = values[i];
                last = i;
            }
        }
        Arrays.fill(closed, last + 1, values.length, last < 0 ? 0 : closed[last]);
        return closed;
    }

    /** The weights on the unflagged channels that give the same sum as these do on the bridged spectrum. */
    public static double[] beforeBridging(float[] values, double[] weights) {
        double[] moved = weights.clone();
        BitSet gaps = ChannelMask.finite(values);
        gaps.flip(0, values.length);
        for (ChannelMask.Run gap : ChannelMask.runs(gaps)) {
            int left = gap.first() > 0 ? gap.first() - 1 : Math.min(gap.last() + 1, values.length - 1);
            int right = gap.last() + 1 < values.length ? gap.last() + 1 : left;
            for (int i = gap.first(); i <= gap.last(); i++) {
                double along = (i - gap.first() + 1.0) / (gap.count() + 1);
                moved[left] += weights[i] * (1 - along);
                moved[right] += weights[i] * along;
                moved[i] = 0;
            }
        }
        return moved;
    }
}
