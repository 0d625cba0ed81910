package jdish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jdish.internal.base.Glob;
import jdish.internal.maths.Order;
import jdish.internal.maths.Reals;
import jdish.internal.maths.Scalars;
import jdish.internal.maths.Steps;

/**
 * Making arrays and lists, and putting them in order. Each result is new, and a list may grow.
 *
 * @subject Arrays and lists
 */
public final class Sequences {
    private Sequences() {}

    /**
     * An array of decimals, from a list, another array, a mask or the parameters of a fit. True becomes 1, and NaN
     * stays NaN.
     *
     * @usage array(x)
     * @arg x the numbers
     * @example array([1, 2.5])
     */
    public static double[] array(Object x) {
        return Reals.row("array", x).clone();
    }

    /**
     * A list of the items of an array, a list or a mask, the keys of a dictionary, or the characters of text. NaN stays
     * NaN.
     *
     * @usage list(x)
     * @arg x where the items come from
     * @example list(q.stats('max'))
     */
    public static <T> List<T> list(Iterable<T> x) {
        List<T> items = new ArrayList<>();
        x.forEach(items::add);
        return items;
    }

    public static <T> List<T> list(T[] x) {
        return list(Arrays.asList(x));
    }

    public static List<Double> list(double[] x) {
        return list(Arrays.stream(x).boxed().toList());
    }

    public static List<Integer> list(int[] x) {
        return list(Arrays.stream(x).boxed().toList());
    }

    public static List<Long> list(long[] x) {
        return list(Arrays.stream(x).boxed().toList());
    }

    public static <T> List<T> list(Map<T, ?> x) {
        return list(x.keySet());
    }

    public static List<String> list(String x) {
        return list(x.codePoints().mapToObj(Character::toString).toList());
    }

    /**
     * An array of zeros.
     *
     * @usage zeros(n)
     * @arg n how many
     * @example zeros(q.nchan())
     */
    public static double[] zeros(long n) {
        return new double[Steps.length("zeros", (double) n)];
    }

    /**
     * An array of ones.
     *
     * @usage ones(n)
     * @arg n how many
     * @example ones(4)
     */
    public static double[] ones(long n) {
        double[] ones = new double[Steps.length("ones", (double) n)];
        Arrays.fill(ones, 1);
        return ones;
    }

    /**
     * An array of evenly spaced decimals that includes both ends. An end that is NaN gives NaN.
     *
     * @usage linspace(start, stop, [num=50])
     * @arg start the first value
     * @arg stop the last value
     * @arg num how many values
     * @example linspace(0, 1, 5)
     */
    public static double[] linspace(double start, double stop, long num) {
        return Steps.between(start, stop, num);
    }

    public static double[] linspace(double start, double stop) {
        return linspace(start, stop, 50);
    }

    /**
     * An array from start up to but not including stop: arange(stop), arange(start, stop) or arange(start, stop, step).
     * Whole numbers give whole numbers. With decimals, rounding may let in a last value at stop, as in NumPy; linspace
     * has no such doubt. NaN is an error.
     *
     * @usage arange(...)
     * @example arange(5)
     * @example arange(0, 1, 0.25)
     */
    public static double[] arange(double start, double stop, double step) {
        return Steps.upTo(start, stop, step);
    }

    public static double[] arange(double start, double stop) {
        return arange(start, stop, 1);
    }

    public static double[] arange(double stop) {
        return arange(0, stop, 1);
    }

    public static int[] arange(long start, long stop, long step) {
        return Steps.upTo(start, stop, step);
    }

    public static int[] arange(long start, long stop) {
        return arange(start, stop, 1);
    }

    public static int[] arange(long stop) {
        return arange(0, stop, 1);
    }

    /**
     * The items in rising order: a list from a list or from the keys of a dictionary, and an array from an array. Equal
     * items keep their order. NaN counts as the largest.
     *
     * @usage sorted(x, [reverse=False])
     * @arg x an array or a list, of numbers, text or lists
     * @arg reverse True for falling order
     * @example sorted([3, 1, 2], reverse=True)
     */
    public static <T> List<T> sorted(Iterable<T> x, boolean reverse) {
        List<T> items = list(x);
        items.sort(Order.of(reverse));
        return items;
    }

    public static <T> List<T> sorted(Map<T, ?> x, boolean reverse) {
        return sorted(x.keySet(), reverse);
    }

    public static <T> T[] sorted(T[] x, boolean reverse) {
        return sorted(list(x), reverse).toArray(x.clone());
    }

    public static double[] sorted(double[] x, boolean reverse) {
        double[] rising = Arrays.stream(x).sorted().toArray();
        return reverse ? reversed(rising) : rising;
    }

    public static int[] sorted(int[] x, boolean reverse) {
        int[] rising = Arrays.stream(x).sorted().toArray();
        return reverse ? reversed(rising) : rising;
    }

    public static <T> List<T> sorted(Iterable<T> x) {
        return sorted(x, false);
    }

    public static <T> List<T> sorted(Map<T, ?> x) {
        return sorted(x, false);
    }

    public static <T> T[] sorted(T[] x) {
        return sorted(x, false);
    }

    public static double[] sorted(double[] x) {
        return sorted(x, false);
    }

    public static int[] sorted(int[] x) {
        return sorted(x, false);
    }

    /**
     * The places of the items, taken in rising order of the items. Equal items keep their order. NaN counts as the
     * largest.
     *
     * @usage argsort(x)
     * @arg x an array or a list, of numbers or text
     * @example argsort([3, 1, 2])
     */
    public static int[] argsort(Object x) {
        List<?> items = Reals.items("argsort", x);
        return IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparing(items::get, Order::compare))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * The items from last to first: a list from a list, and an array from an array. NaN is an item like any other.
     *
     * @usage reversed(x)
     * @arg x an array or a list
     * @example reversed([1, 2, 3])
     */
    public static <T> List<T> reversed(Iterable<T> x) {
        List<T> items = list(x);
        Collections.reverse(items);
        return items;
    }

    public static <T> T[] reversed(T[] x) {
        return reversed(list(x)).toArray(x.clone());
    }

    public static double[] reversed(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> x[x.length - 1 - i])
                .toArray();
    }

    public static int[] reversed(int[] x) {
        return IntStream.range(0, x.length).map(i -> x[x.length - 1 - i]).toArray();
    }

    /**
     * The running total, as an array. From the first NaN on, it is NaN.
     *
     * @usage cumsum(x)
     * @arg x an array or a list
     * @example cumsum([1, 2, 3])
     */
    public static double[] cumsum(Object x) {
        double[] totals = Reals.row("cumsum", x).clone();
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        return totals;
    }

    public static int[] cumsum(int[] x) {
        return wholes("cumsum", cumsum((Object) x));
    }

    /**
     * Each item less the one before it, as an array that is shorter by one. A NaN makes both its differences NaN.
     *
     * @usage diff(x)
     * @arg x an array or a list
     * @example diff(q.get_abcissa(0))
     */
    public static double[] diff(Object x) {
        double[] values = Reals.row("diff", x);
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    public static int[] diff(int[] x) {
        return wholes("diff", diff((Object) x));
    }

    private static int[] wholes(String function, double[] values) {
        return Arrays.stream(values)
                .mapToInt(value -> Scalars.narrow(function, (long) value))
                .toArray();
    }

    /**
     * The places, counting from 0, where a mask is True or an array is not zero. NaN is not zero. The result is the
     * array itself, which NumPy calls where(mask)[0].
     *
     * @usage where(mask)
     * @arg mask a mask, an array or a list
     * @example where(isfinite(q.get_spectrum(0)))
     */
    public static int[] where(Object mask) {
        return Reals.where(Reals.row("where", mask), value -> value != 0).stream()
                .toArray();
    }

    /**
     * The names of the files and folders that match a pattern, in order. It is an empty list if none does.
     *
     * @usage glob(pattern)
     * @arg pattern in any part of it, * is any text, ? is one character, [abc] or [0-9] is one of those, and [!abc] is
     *     any other; a leading ~ is the home folder, and a name that starts with a dot is found only by a part that
     *     does
     * @example glob('*.sdfits')
     */
    public static List<String> glob(String pattern) {
        return sorted(Glob.find(pattern));
    }
}
