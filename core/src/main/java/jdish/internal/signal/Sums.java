package jdish.internal.signal;

/** The hottest loops, each with independent partial sums so that the processor can overlap them. */
public final class Sums {
    private Sums() {}

    /** The sum of channels from (included) to (excluded), in double precision. NaN if any is NaN. */
    public static double sum(float[] values, int from, int to) {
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

    public static boolean allFinite(float[] values) {
        return Double.isFinite(sum(values, 0, values.length));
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
