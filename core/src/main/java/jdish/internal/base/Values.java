package jdish.internal.base;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Any value as text for people. */
public final class Values {
    private static final int ENDS_SHOWN = 4;
    private static final int MOST_SHOWN = 16;

    private Values() {}

    /** Every item, and every digit. */
    public static String full(@Nullable Object value) {
        return text(value, Integer.MAX_VALUE);
    }

    /** For a message: with the middle of a long list left out, and a table only counted. */
    public static String brief(@Nullable Object value) {
        return text(value, MOST_SHOWN);
    }

    /** For the prompt: with labels and fewer digits, on lines that fit the terminal. */
    public static String echo(@Nullable Object value) {
        return Echo.of(value);
    }

    /** The items of an array, or of anything else that can be looped over. */
    public static Optional<List<?>> items(Object value) {
        if (value.getClass().isArray()) {
            return Optional.of(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList());
        }
        return value instanceof Iterable<?> items
                ? Optional.of(StreamSupport.stream(items.spliterator(), false).toList())
                : Optional.empty();
    }

    private static String text(@Nullable Object value, int most) {
        if (value instanceof Double number && Double.isFinite(number)) {
            String digits = Words.number(number, 17);
            return digits.matches("-?\\d+") ? digits + ".0" : digits;
        } else if (value instanceof Echo.Tabular table && most == MOST_SHOWN) {
            return "table of " + Words.count(table.size(), "row");
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> text(entry.getKey(), most) + "=" + text(entry.getValue(), most))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value == null
                || !(value instanceof Collection<?> || value.getClass().isArray())) {
            return String.valueOf(value);
        }
        List<?> items = items(value).orElseThrow();
        Function<List<?>, String> joined =
                part -> part.stream().map(item -> text(item, most)).collect(Collectors.joining(", "));
        if (items.size() <= most) {
            return "[" + joined.apply(items) + "]";
        }
        return "[" + joined.apply(items.subList(0, ENDS_SHOWN)) + ", ..., "
                + joined.apply(items.subList(items.size() - ENDS_SHOWN, items.size())) + "] (" + items.size()
                + " items)";
    }
}
