package jdish.internal.handle;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import jdish.internal.base.JdishException;

/** Numbers in whatever container the user had them. */
public final class Numbers {
    private Numbers() {}

    /** A fresh array from a number, an array, or a list of any of these. */
    public static double[] reals(Object value, String what) {
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        } else if (value instanceof double[] array) {
            return array.clone();
        } else if (value instanceof int[] array) {
            return Arrays.stream(array).asDoubleStream().toArray();
        } else if (value instanceof Collection<?> list) {
            return list.stream()
                    .map(item -> item instanceof Boolean on ? (Object) (on ? 1 : 0) : item)
                    .flatMapToDouble(item -> Arrays.stream(reals(item, what)))
                    .toArray();
        }
        throw new JdishException(what + " takes numbers, not " + value);
    }

    public static List<Integer> wholes(Object value, String what) {
        return Arrays.stream(reals(value, what))
                .mapToObj(number -> {
                    if (number != (int) number) {
                        throw new JdishException(what + " takes whole numbers, not " + number);
                    }
                    return (int) number;
                })
                .toList();
    }

    public static int[] array(Collection<Integer> values) {
        return values.stream().mapToInt(value -> value).toArray();
    }
}
