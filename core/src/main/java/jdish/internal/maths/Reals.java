package jdish.internal.maths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import jdish.internal.python.Printing;
import org.jspecify.annotations.Nullable;

/** Whatever an everyday function was given, as numbers. An array may come back itself, and must not be changed. */
public final class Reals {
    private Reals() {}

    /** The items of an array, list or mask. */
    public static double[] row(String function, @Nullable Object x) {
        if (x instanceof double[] array) {
            return array;
        } else if (x instanceof int[] array) {
            return Arrays.stream(array).asDoubleStream().toArray();
        }
        return items(function, x).stream()
                .mapToDouble(item -> item(function, item))
                .toArray();
    }

    /** The items of an array, list or mask, of whatever kind. */
    public static List<?> items(String function, @Nullable Object x) {
        if (x instanceof double[][]) {
            throw new JdishException(function + " takes one row of an image plane at a time, as in plane[0]");
        }
        String hint = isOne(x) ? "; write [x] for a list of one, or float(x) for a number" : "";
        return (x == null ? Optional.<List<?>>empty() : Values.items(x))
                .orElseThrow(() ->
                        new JdishException(function + " takes an array or a list, not " + Printing.mention(x) + hint));
    }

    /** As {@link #row}, and also one number, or an image plane row by row. */
    public static double[] all(String function, @Nullable Object x) {
        if (x instanceof double[][] plane) {
            return Arrays.stream(plane).flatMapToDouble(Arrays::stream).toArray();
        }
        return isOne(x) ? new double[] {item(function, x)} : row(function, x);
    }

    /** As {@link #all}, but at least one. */
    public static double[] some(String function, @Nullable Object x) {
        double[] values = all(function, x);
        if (values.length == 0) {
            throw empty(function);
        }
        return values;
    }

    static JdishException empty(String function) {
        return new JdishException(function + " needs at least one item, and the list or array is empty");
    }

    static boolean isOne(@Nullable Object x) {
        return x instanceof Number || x instanceof Boolean;
    }

    static double item(String function, @Nullable Object item) {
        if (item instanceof Number number) {
            return number.doubleValue();
        } else if (item instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        throw new JdishException(function + " takes numbers, but one item is " + Printing.mention(item)
                + (item instanceof CharSequence ? "; write float(x) to make text a number" : ""));
    }

    public static double[] map(String function, Object x, DoubleUnaryOperator each) {
        return Arrays.stream(row(function, x)).map(each).toArray();
    }

    /** Item by item. One of the two may be a number, which then serves for every item of the other. */
    public static double[] map(String function, Object x, Object y, DoubleBinaryOperator each) {
        if (isOne(x)) {
            double first = item(function, x);
            return map(function, y, second -> each.applyAsDouble(first, second));
        } else if (isOne(y)) {
            double second = item(function, y);
            return map(function, x, first -> each.applyAsDouble(first, second));
        }
        double[] first = row(function, x);
        double[] second = row(function, y);
        if (first.length != second.length) {
            throw new JdishException(
                    function + " needs arrays of one length, not " + first.length + " and " + second.length);
        }
        return IntStream.range(0, first.length)
                .mapToDouble(i -> each.applyAsDouble(first[i], second[i]))
                .toArray();
    }

    /** The places of the values that pass a test. */
    public static BitSet where(double[] values, DoublePredicate test) {
        BitSet places = new BitSet();
        IntStream.range(0, values.length).filter(i -> test.test(values[i])).forEach(places::set);
        return places;
    }
}
