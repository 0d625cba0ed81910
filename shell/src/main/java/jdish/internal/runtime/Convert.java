package jdish.internal.runtime;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import jdish.Mask;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Gives a value the Java type that its place needs, if that loses nothing. */
public final class Convert {
    /** The answer to a mask where one truth value is needed. */
    public static final String MASK_IS_MANY =
            "a mask has an answer for each item, and one is needed here; write any(mask) or all(mask)";

    private Convert() {}

    static boolean isWhole(@Nullable Object value) {
        return value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte;
    }

    public static double toDouble(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw unfit("a number", value);
    }

    public static long toLong(@Nullable Object value) {
        if (value instanceof Number number && (isWhole(number) || isWholeDecimal(number.doubleValue()))) {
            return number.longValue();
        }
        throw unfit("a whole number", value);
    }

    private static boolean isWholeDecimal(double number) {
        return number == Math.rint(number) && Math.abs(number) < 0x1p63;
    }

    public static int toInt(@Nullable Object value) {
        long number = toLong(value);
        if (number != (int) number) {
            throw new JdishException(number + " is too large here, where the most is " + Integer.MAX_VALUE);
        }
        return (int) number;
    }

    public static boolean toBoolean(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        } else if (isWhole(value) && (toLong(value) == 0 || toLong(value) == 1)) {
            return toLong(value) == 1;
        }
        throw value instanceof Mask ? new JdishException(MASK_IS_MANY) : unfit("True or False", value);
    }

    public static char toChar(@Nullable Object value) {
        if ((value instanceof String || value instanceof Character)
                && value.toString().length() == 1) {
            return value.toString().charAt(0);
        }
        throw unfit("one letter", value);
    }

    /** For joining to text: as Java would, but for arrays, which it gives as their addresses. */
    public static String toText(@Nullable Object value) {
        return holdsArray(value) ? Values.full(value) : String.valueOf(value);
    }

    private static boolean holdsArray(@Nullable Object value) {
        return value instanceof Map<?, ?> map
                ? holdsArray(map.values())
                : value instanceof Collection<?> items
                        ? items.stream().anyMatch(Convert::holdsArray)
                        : value != null && value.getClass().isArray();
    }

    /** A mask gives ones and zeros. */
    public static double[] toDoubles(@Nullable Object value) {
        return value instanceof double[] array
                ? array
                : several(value).stream()
                        .mapToDouble(item -> item instanceof Boolean on ? (on ? 1 : 0) : toDouble(item))
                        .toArray();
    }

    /** The same list if its items are of this class already, and else a copy that cannot be changed. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // each item is checked
    public static <T, L extends List<? extends T>> L toList(Class<T> item, @Nullable Object value) {
        List<?> items = several(value);
        return (L)
                (items.stream().allMatch(each -> each == null || item.isInstance(each))
                        ? items
                        : items.stream().map(each -> as(item, each)).toList());
    }

    private static List<?> several(@Nullable Object value) {
        if (value instanceof Iterable<?> || Lists.isSequence(value)) {
            return Lists.items(value);
        }
        throw unfit("a list or an array", value);
    }

    /** For a place that takes what this holds, but where Java's generics would object. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <T> T unchecked(Object value) {
        return (T) value;
    }

    public static <T> T to(Class<T> type, @Nullable Object value) {
        if (value == null) {
            throw unfit(kindOf(type), null);
        }
        return type.cast(Objects.requireNonNull(as(type, value)));
    }

    /** Boxed, if the class is a primitive. */
    public static @Nullable Object as(Class<?> target, @Nullable Object value) {
        Class<?> type = boxed(target);
        if (type.isInstance(value) || (value == null && !target.isPrimitive())) {
            return value;
        } else if (type == Double.class) {
            return toDouble(value);
        } else if (type == Integer.class) {
            return toInt(value);
        } else if (type == Long.class) {
            return toLong(value);
        } else if (type == Boolean.class) {
            return toBoolean(value);
        } else if (type == Character.class) {
            return toChar(value);
        } else if (type == String.class && value instanceof Character) {
            return value.toString();
        } else if (type == Mask.class) {
            List<?> items = several(value);
            return Comparison.mask(items.size(), i -> toBoolean(items.get(i)));
        } else if (type.isArray()) {
            List<?> items = several(value);
            Object array = Array.newInstance(type.getComponentType(), items.size());
            IntStream.range(0, items.size())
                    .forEach(i -> Array.set(array, i, as(type.getComponentType(), items.get(i))));
            return array;
        } else if (type.isAssignableFrom(List.class)) {
            return several(value);
        }
        throw unfit(kindOf(type), value);
    }

    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static JdishException unfit(String needed, @Nullable Object value) {
        boolean isShort = value instanceof Number || value instanceof Boolean;
        return new JdishException(needed + " is needed here, not " + (isShort ? Values.brief(value) : kindOf(value)));
    }

    /** What users call such a value. */
    static String kindOf(@Nullable Object value) {
        return value == null ? "None" : kindOf(value.getClass());
    }

    private static String kindOf(Class<?> type) {
        if (Collection.class.isAssignableFrom(type) || type == String[].class) {
            return "a list";
        }
        return Map.class.isAssignableFrom(type)
                ? "a dictionary"
                : type.isArray() ? "an array" : named(type.getSimpleName());
    }

    /** What users call a value of the class with this simple name. */
    public static String named(String type) {
        return switch (type) {
            case "int", "long", "short", "byte", "Integer", "Long", "Short", "Byte" -> "a whole number";
            case "double", "Double" -> "a decimal number";
            case "float", "Float" -> "a float (which has only 7 digits; double is the usual type)";
            case "boolean", "Boolean" -> "True or False";
            case "String" -> "text";
            case "char", "Character" -> "one letter";
            case "Measured" -> "a measurement (whose number is x.value())";
            case "ResultTable" -> "a table";
            case "Object" -> "a value of any kind";
            case "Number", "Scantable", "Mask", "Image", "Selector", "Fitter", "Plotter", "Option" ->
                article(Words.lower(type));
            default -> article(type);
        };
    }

    private static String article(String noun) {
        return (noun.matches("(?i)[aeio].*") ? "an " : "a ") + noun;
    }
}
