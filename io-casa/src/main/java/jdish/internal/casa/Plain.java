package jdish.internal.casa;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.Values;
import jdish.internal.casa.table.Keywords;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;

/** A table's values as ordinary Java: Boolean, Integer, Long, Double, String, and nested arrays of them. */
public final class Plain {
    private Plain() {}

    public static int[] reversed(int[] shape) {
        return IntStream.range(0, shape.length)
                .map(axis -> shape[shape.length - 1 - axis])
                .toArray();
    }

    public static Object of(Value value) {
        if (value instanceof Keywords record) {
            return record.items().entrySet().stream()
                    .map(item -> item.getKey() + "=" + Values.full(of(item.getValue())))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof Value.Link link) {
            return "Table: " + link.path().replaceFirst("^\\./\\./", "");
        }
        IntFunction<Object> item =
                value instanceof Value.Texts texts ? texts.items()::get : i -> number((Numbers) value, i);
        int[] shape = Value.count(value.shape()) == 0 ? new int[1] : reversed(value.shape());
        if (shape.length == 0) {
            return item.apply(0);
        }
        Object nested = Array.newInstance(itemClass(value.type()), shape);
        fill(nested, shape, 0, item);
        return nested;
    }

    private static Class<?> itemClass(Type type) {
        return switch (type) {
            case BOOL -> boolean.class;
            case UCHAR, SHORT, USHORT, INT -> int.class;
            case UINT, INT64 -> long.class;
            case FLOAT, DOUBLE -> double.class;
            case COMPLEX, DCOMPLEX -> double[].class;
            case STRING, TABLE, RECORD -> String.class;
        };
    }

    private static Object number(Numbers numbers, int index) {
        return switch (numbers.type()) {
            case BOOL -> numbers.whole(index) != 0;
            case UCHAR, SHORT, USHORT, INT -> (int) numbers.whole(index);
            case UINT, INT64 -> numbers.whole(index);
            case COMPLEX, DCOMPLEX -> new double[] {numbers.get(index), numbers.imaginary(index)};
            default -> numbers.get(index);
        };
    }

    private static void fill(Object array, int[] shape, int first, IntFunction<Object> item) {
        int[] inner = Arrays.copyOfRange(shape, 1, shape.length);
        for (int i = 0; i < shape[0]; i++) {
            if (inner.length == 0) {
                Array.set(array, i, item.apply(first + i));
            } else {
                fill(Array.get(array, i), inner, first + i * Value.count(inner), item);
            }
        }
    }
}
