package jdish.internal.signal;

import java.util.Arrays;
import jdish.internal.base.Spare;

/** The hottest loops, each with independent partial sums so that the processor can overlap them. */
public final class Sums {
    /** How many functions {@link #addDots} takes. */
    static final int AT_ONCE = 4;

    private static final int LANES = 512;
    private static final int LEAST_FOR_LANES = 8 * LANES;
    private static final ThreadLocal<float[][]> ROOM = ThreadLocal.withInitial(() -> new float[3][LANES]);

    private Sums() {}

    /** The sum of channels from (included) to (excluded), in double precision. NaN if any is NaN. */
    public static double sum(float[] values, int from, int to) {
        int split = to - from < LEAST_FOR_LANES ? from : to - (to - from) % LANES;
        double most = split == from ? 0 : sumInLanes(values, from, split);
        // A lane may overflow where a double would not.
        return Double.isFinite(most) ? most + sumPlainly(values, split, to) : sumPlainly(values, from, to);
    }

    /** Java 17 vectorises no widening, so each lane is a pair of floats: a sum, and what its roundings lost. */
    private static double sumInLanes(float[] values, int from, int to) {
        float[][] room = ROOM.get();
        Arrays.fill(room[0], 0);
        Arrays.fill(room[1], 0);
        for (int first = from; first < to; first += LANES) {
            System.arraycopy(values, first, room[2], 0, LANES);
            addExactly(room[0], room[1], room[2]);
        }
        return sumPlainly(room[0], 0, LANES) + sumPlainly(room[1], 0, LANES);
    }

    /** TwoSum, from Knuth's Seminumerical Algorithms, section 4.2.2. */
    private static void addExactly(float[] sums, float[] lost, float[] terms) {
        for (int i = 0; i < sums.length; i++) {
            float before = sums[i];
            float term = terms[i];
            float sum = before + term;
            float added = sum - before;
            lost[i] += (before - (sum - added)) + (term - added);
            sums[i] = sum;
        }
    }

    private static double sumPlainly(float[] values, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < to; i++) {
            a += values[i];
        }
        return a + b + (c + d);
    }

    /** The sum of products over channels from (included) to (excluded). */
    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return a + b + (c + d);
    }

    /** Adds to the sums the products of the values with each of the next few functions, in one pass. */
    static void addDots(float[] values, double[][] functions, int first, int from, int to, double[] sums) {
        int last = functions.length - 1;
        double[] f = functions[first];
        double[] g = functions[Math.min(last, first + 1)];
        double[] h = functions[Math.min(last, first + 2)];
        double[] k = functions[Math.min(last, first + 3)];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = from; i < to; i++) {
            double value = values[i];
            a += value * f[i];
            b += value * g[i];
            c += value * h[i];
            d += value * k[i];
        }
        double[] found = {a, b, c, d};
        for (int j = first; j <= Math.min(last, first + AT_ONCE - 1); j++) {
            sums[j] += found[j - first];
        }
    }

    public static void subtract(float[] values, double[] model) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= (float) model[i];
        }
    }

    public static boolean allFinite(float[] values) {
        // Zero times a number is zero, and times anything else is NaN. The JIT vectorises this, and the comparison
        // after it.
        float[] products = Spare.floats(values.length);
        for (int i = 0; i < values.length; i++) {
            products[i] = values[i] * 0 + 0f;
        }
        boolean finite = values.length == 0
                || (products[0] == 0
                        && Arrays.mismatch(products, 0, values.length - 1, products, 1, values.length) < 0);
        Spare.giveBack(products);
        return finite;
    }

    public static boolean anyFinite(float[] values) {
        for (float value : values) {
            if (Float.isFinite(value)) {
                return true;
            }
        }
        return false;
    }
}
