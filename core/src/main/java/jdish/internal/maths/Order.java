package jdish.internal.maths;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import jdish.internal.python.Printing;
import org.jspecify.annotations.Nullable;

/** Python's order: numbers of any type by value, text by its characters, and lists item by item. NaN is last. */
public final class Order {
    private Order() {}

    public static int compare(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            throw refusal(a, b);
        } else if (Reals.isOne(a) && Reals.isOne(b)) {
            return compareNumbers(a, b);
        } else if (a instanceof String first && b instanceof String second) {
            return Arrays.compare(
                    first.codePoints().toArray(), second.codePoints().toArray());
        } else if (isList(a) && isList(b)) {
            return Arrays.compare(
                    Values.items(a).orElseThrow().toArray(),
                    Values.items(b).orElseThrow().toArray(),
                    Order::compare);
        } else if (a instanceof Comparable<?> && a.getClass().isInstance(b)) {
            @SuppressWarnings("unchecked") // it is given another of its own class
            Comparable<Object> first = (Comparable<Object>) a;
            return first.compareTo(b);
        }
        throw refusal(a, b);
    }

    private static int compareNumbers(Object a, Object b) {
        // Adding zero makes the two zeros one.
        double first = Reals.item("", a) + 0.0;
        double second = Reals.item("", b) + 0.0;
        return first == second && (a instanceof Long || b instanceof Long)
                ? exact(a, first).compareTo(exact(b, second))
                : Double.compare(first, second);
    }

    private static BigDecimal exact(Object number, double nearest) {
        return number instanceof Long whole ? BigDecimal.valueOf(whole) : new BigDecimal(nearest);
    }

    private static boolean isList(Object value) {
        return value instanceof Collection<?> || value.getClass().isArray();
    }

    private static JdishException refusal(@Nullable Object a, @Nullable Object b) {
        return new JdishException(Printing.mention(a) + " and " + Printing.mention(b)
                + " cannot be put in order; give all numbers, or all text");
    }

    public static <T> Comparator<T> of(boolean reverse) {
        return reverse ? (a, b) -> compare(b, a) : Order::compare;
    }

    /** The first NaN, or else the first of the smallest or largest. */
    public static <T> T extreme(String function, List<T> items, boolean largest) {
        return items.stream()
                .filter(item -> item instanceof Number number && Double.isNaN(number.doubleValue()))
                .findFirst()
                .or(() -> items.stream().min(of(largest)))
                .orElseThrow(() -> Reals.empty(function));
    }
}
