package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.maths.Order;
import jdish.internal.maths.Reals;
import jdish.internal.maths.Scalars;
import jdish.internal.maths.Summaries;

/**
 * One value from an array, a list, a mask or a whole image plane, as in NumPy. True counts as 1 and False as 0. One NaN
 * makes the result NaN; the functions whose names start with nan leave NaN out. None of them knows of flags, as a
 * scantable's stats does. No values at all are an error, except to sum, nansum, any and all.
 *
 * @subject Sums, means and extremes
 */
public final class Reductions {
    private Reductions() {}

    /**
     * The smallest item of an array, a list or an image plane, or the smallest of several arguments. Whole numbers stay
     * whole, and text is compared by its characters. Any NaN gives NaN; see nanmin.
     *
     * @usage min(...)
     * @example min(q.get_spectrum(0))
     * @example min(2, 7)
     */
    public static double min(Object x) {
        return Summaries.min(Reals.some("min", x));
    }

    public static int min(int[] x) {
        return min(Sequences.list(x));
    }

    public static long min(long[] x) {
        return min(Sequences.list(x));
    }

    public static <T extends Comparable<? super T>> T min(T[] x) {
        return min(Sequences.list(x));
    }

    public static <T extends Comparable<? super T>> T min(Iterable<T> x) {
        return Order.extreme("min", Sequences.list(x), false);
    }

    public static int min(int a, int b, int... more) {
        return Arrays.stream(more).reduce(Math.min(a, b), Math::min);
    }

    public static long min(long a, long b, long... more) {
        return Arrays.stream(more).reduce(Math.min(a, b), Math::min);
    }

    public static double min(double a, double b, double... more) {
        return Arrays.stream(more).reduce(Math.min(a, b), Math::min);
    }

    public static String min(String a, String b, String... more) {
        return min(Stream.concat(Stream.of(a, b), Arrays.stream(more)).toList());
    }

    /**
     * The largest item of an array, a list or an image plane, or the largest of several arguments. Whole numbers stay
     * whole, and text is compared by its characters. Any NaN gives NaN; see nanmax.
     *
     * @usage max(...)
     * @example max(q.get_spectrum(0))
     * @example max(2, 7)
     */
    public static double max(Object x) {
        return Summaries.max(Reals.some("max", x));
    }

    public static int max(int[] x) {
        return max(Sequences.list(x));
    }

    public static long max(long[] x) {
        return max(Sequences.list(x));
    }

    public static <T extends Comparable<? super T>> T max(T[] x) {
        return max(Sequences.list(x));
    }

    public static <T extends Comparable<? super T>> T max(Iterable<T> x) {
        return Order.extreme("max", Sequences.list(x), true);
    }

    public static int max(int a, int b, int... more) {
        return Arrays.stream(more).reduce(Math.max(a, b), Math::max);
    }

    public static long max(long a, long b, long... more) {
        return Arrays.stream(more).reduce(Math.max(a, b), Math::max);
    }

    public static double max(double a, double b, double... more) {
        return Arrays.stream(more).reduce(Math.max(a, b), Math::max);
    }

    public static String max(String a, String b, String... more) {
        return max(Stream.concat(Stream.of(a, b), Arrays.stream(more)).toList());
    }

    /**
     * The place of the first smallest value, counting from 0, and row by row in an image plane. If there is a NaN it is
     * the place of the first; see nanargmin.
     *
     * @usage argmin(x)
     * @arg x an array, a list, a mask or an image plane
     * @example argmin(q.get_spectrum(0))
     */
    public static int argmin(Object x) {
        double[] values = Reals.some("argmin", x);
        return Summaries.place(values, Summaries.min(values));
    }

    /**
     * The place of the first largest value, counting from 0, and row by row in an image plane. If there is a NaN it is
     * the place of the first; see nanargmax.
     *
     * @usage argmax(x)
     * @arg x an array, a list, a mask or an image plane
     * @example argmax(q.get_spectrum(0))
     */
    public static int argmax(Object x) {
        double[] values = Reals.some("argmax", x);
        return Summaries.place(values, Summaries.max(values));
    }

    /**
     * The total. Whole numbers stay whole, and a mask gives the number of its chosen channels. Any NaN gives NaN; see
     * nansum.
     *
     * @usage sum(x)
     * @arg x an array, a list, a mask or an image plane
     * @example sum(q.get_spectrum(0))
     */
    public static double sum(Object x) {
        return Summaries.sum(Reals.all("sum", x));
    }

    public static long sum(int[] x) {
        return Arrays.stream(x).asLongStream().sum();
    }

    public static long sum(long[] x) {
        return Scalars.exactly("sum", () -> Arrays.stream(x).reduce(0, Math::addExact));
    }

    public static long sum(List<Integer> x) {
        return x.stream().mapToLong(Integer::longValue).sum();
    }

    public static long sum(Mask x) {
        return x.count();
    }

    /**
     * The mean. Any NaN gives NaN; see nanmean.
     *
     * @usage mean(x)
     * @arg x an array, a list, a mask or an image plane
     * @example mean(q.get_spectrum(0))
     */
    public static double mean(Object x) {
        return Summaries.mean(Reals.some("mean", x));
    }

    /**
     * The middle value, or the mean of the middle two. Any NaN gives NaN; see nanmedian.
     *
     * @usage median(x)
     * @arg x an array, a list, a mask or an image plane
     * @example median(q.get_spectrum(0))
     */
    public static double median(Object x) {
        return Summaries.median(Reals.some("median", x));
    }

    /**
     * The standard deviation about the mean. As in NumPy it divides by the number of values, unless ddof is given. Any
     * NaN gives NaN; see nanstd.
     *
     * @usage std(x, [ddof=0])
     * @arg x an array, a list, a mask or an image plane
     * @arg ddof the squares are divided by the number of values less this; 1 gives the estimate from a sample
     * @example std(q.get_spectrum(0))
     * @example std([1, 2, 4], ddof=1)
     */
    public static double std(Object x, int ddof) {
        return Summaries.std(Reals.some("std", noPlane("std", x)), ddof);
    }

    public static double std(Object x) {
        return Summaries.std(Reals.some("std", x), 0);
    }

    /**
     * Whether any item is True, or is not zero. NaN is not zero. With no items it is False.
     *
     * @usage any(x)
     * @arg x an array, a list, a mask or an image plane
     * @example any(isnan(q.get_spectrum(0)))
     */
    public static boolean any(Object x) {
        return Arrays.stream(Reals.all("any", x)).anyMatch(value -> value != 0);
    }

    /**
     * Whether every item is True, or is not zero. NaN is not zero. With no items it is True.
     *
     * @usage all(x)
     * @arg x an array, a list, a mask or an image plane
     * @example all(isfinite(q.get_spectrum(0)))
     */
    public static boolean all(Object x) {
        return Arrays.stream(Reals.all("all", x)).allMatch(value -> value != 0);
    }

    /**
     * The smallest of the values that are not NaN. If all are, it is NaN.
     *
     * @usage nanmin(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nanmin(q.get_spectrum(0))
     */
    public static double nanmin(Object x) {
        return Summaries.min(numbers("nanmin", x));
    }

    /**
     * The largest of the values that are not NaN. If all are, it is NaN.
     *
     * @usage nanmax(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nanmax(q.get_spectrum(0))
     */
    public static double nanmax(Object x) {
        return Summaries.max(numbers("nanmax", x));
    }

    /**
     * The place of the first smallest value that is not NaN, counting from 0. If all are NaN, it is an error.
     *
     * @usage nanargmin(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nanargmin(q.get_spectrum(0))
     */
    public static int nanargmin(Object x) {
        double[] values = Reals.some("nanargmin", x);
        return Summaries.placeOfNumber("nanargmin", values, nanmin(values));
    }

    /**
     * The place of the first largest value that is not NaN, counting from 0. If all are NaN, it is an error.
     *
     * @usage nanargmax(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nanargmax(q.get_spectrum(0))
     */
    public static int nanargmax(Object x) {
        double[] values = Reals.some("nanargmax", x);
        return Summaries.placeOfNumber("nanargmax", values, nanmax(values));
    }

    /**
     * The total of the values that are not NaN. If all are, it is 0.
     *
     * @usage nansum(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nansum(q.get_spectrum(0))
     */
    public static double nansum(Object x) {
        return Summaries.sum(Summaries.withoutNan(Reals.all("nansum", x)));
    }

    /**
     * The mean of the values that are not NaN. If all are, it is NaN.
     *
     * @usage nanmean(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nanmean(q.get_spectrum(0))
     */
    public static double nanmean(Object x) {
        return Summaries.mean(numbers("nanmean", x));
    }

    /**
     * The median of the values that are not NaN. If all are, it is NaN.
     *
     * @usage nanmedian(x)
     * @arg x an array, a list, a mask or an image plane
     * @example nanmedian(q.get_spectrum(0))
     */
    public static double nanmedian(Object x) {
        return Summaries.median(numbers("nanmedian", x));
    }

    /**
     * The standard deviation of the values that are not NaN. If there are no more of them than ddof, it is NaN.
     *
     * @usage nanstd(x, [ddof=0])
     * @arg x an array, a list, a mask or an image plane
     * @arg ddof the squares are divided by the number of values less this; 1 gives the estimate from a sample
     * @example nanstd(q.get_spectrum(0))
     */
    public static double nanstd(Object x, int ddof) {
        double[] values = numbers("nanstd", noPlane("nanstd", x));
        return values.length > ddof ? Summaries.std(values, ddof) : Double.NaN;
    }

    public static double nanstd(Object x) {
        return Summaries.std(numbers("nanstd", x), 0);
    }

    private static double[] numbers(String function, Object x) {
        return Summaries.withoutNan(Reals.some(function, x));
    }

    /** NumPy would take the second argument for an axis. */
    private static Object noPlane(String function, Object x) {
        if (x instanceof double[][]) {
            throw new JdishException(
                    "an image plane has no axis or ddof to choose; write " + function + "(plane) for all its pixels");
        }
        return x;
    }
}
