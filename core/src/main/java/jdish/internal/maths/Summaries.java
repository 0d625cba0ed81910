package jdish.internal.maths;

import java.util.Arrays;
import jdish.internal.base.JdishException;

/** One number from many. NaN spreads to the result, and no values give NaN. */
public final class Summaries {
    private Summaries() {}

    public static double[] withoutNan(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** What each addition rounds away is kept and added at the end: Neumaier's summation. */
    public static double sum(double[] values) {
        double sum = 0;
        double lost = 0;
        for (double value : values) {
            double next = sum + value;
            lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
            sum = next;
        }
        return Double.isFinite(sum) ? sum + lost : sum;
    }

    public static double mean(double[] values) {
        return sum(values) / values.length;
    }

    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        if (count == 0 || Double.isNaN(sorted[count - 1])) {
            return Double.NaN;
        }
        return count % 2 == 1 ? sorted[count / 2] : (sorted[count / 2 - 1] + sorted[count / 2]) / 2;
    }

    public static double std(double[] values, int ddof) {
        double mean = mean(values);
        double squares = sum(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray());
        return values.length == 0 ? Double.NaN : Math.sqrt(squares / Math.max(0, values.length - (double) ddof));
    }

    public static double min(double[] values) {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    public static double max(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    /** The first place that holds a value, which may be NaN. */
    public static int place(double[] values, double wanted) {
        return Reals.where(values, value -> value == wanted || (Double.isNaN(value) && Double.isNaN(wanted)))
                .nextSetBit(0);
    }

    /** As {@link #place}, for the extreme of the values that are not NaN. */
    public static int placeOfNumber(String function, double[] values, double extreme) {
        if (Double.isNaN(extreme)) {
            throw new JdishException(function + " has nothing to choose from: every value is NaN");
        }
        return place(values, extreme);
    }
}
