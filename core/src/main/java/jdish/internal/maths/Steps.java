package jdish.internal.maths;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;

/** Evenly spaced numbers, rounded as NumPy's are. */
public final class Steps {
    private static final int LONGEST = 50_000_000;

    private Steps() {}

    public static int length(String function, double count) {
        if (count < 0) {
            throw new JdishException(function + " cannot make a negative number of values");
        } else if (count > LONGEST) {
            throw new JdishException(function + " can make at most " + LONGEST + " values");
        }
        return (int) count;
    }

    public static double[] between(double start, double stop, long count) {
        int length = length("linspace", (double) count);
        double step = (stop - start) / Math.max(1, length - 1);
        return IntStream.range(0, length)
                .mapToDouble(i -> i > 0 && i == length - 1 ? stop : start + i * step)
                .toArray();
    }

    public static int[] upTo(long start, long stop, long step) {
        checkStep((double) step);
        double count = BigDecimal.valueOf(stop)
                .subtract(BigDecimal.valueOf(start))
                .divide(BigDecimal.valueOf(step), RoundingMode.CEILING)
                .doubleValue();
        return IntStream.range(0, length("arange", Math.max(0, count)))
                .map(i -> Scalars.narrow("arange", start + i * step))
                .toArray();
    }

    public static double[] upTo(double start, double stop, double step) {
        checkStep(step);
        if (!(Double.isFinite(start) && Double.isFinite(stop) && Double.isFinite(step))) {
            throw new JdishException("arange takes no NaN or infinity");
        }
        // NumPy's spacing is that of the first two values, once they are rounded.
        double spacing = start + step - start;
        return IntStream.range(0, length("arange", Math.max(0, Math.ceil((stop - start) / step))))
                .mapToDouble(i -> i == 0 ? start : i == 1 ? start + step : start + i * spacing)
                .toArray();
    }

    private static void checkStep(double step) {
        if (step == 0) {
            throw new JdishException("the step must not be 0");
        }
    }
}
