package jdish.internal.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdish.Mask;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import org.jspecify.annotations.Nullable;

/** Makes the lists and dictionaries that are written out. All of them can grow. */
public final class Lists {
    private static final long LONGEST = 500_000_000;

    private Lists() {}

    @SafeVarargs
    public static <T> List<T> of(T... items) {
        List<T> list = new ArrayList<>(items.length);
        for (T item : items) {
            list.add(item);
        }
        return list;
    }

    /** A list of one item, which may itself be an array. */
    public static <T> List<T> only(T item) {
        List<T> list = new ArrayList<>();
        list.add(item);
        return list;
    }

    public static <K, V> Map<K, V> dictionary(List<? extends K> keys, List<? extends V> values) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(Items.key(map, keys.get(i)), values.get(i));
        }
        return map;
    }

    public static <T> List<T> joined(List<? extends T> left, List<? extends T> right) {
        List<T> list = new ArrayList<>(left);
        list.addAll(right);
        return list;
    }

    public static <T> List<T> repeated(List<T> items, long times) {
        List<T> list = new ArrayList<>();
        for (int left = count(items.size(), times); left > 0; left--) {
            list.addAll(items);
        }
        return list;
    }

    public static String repeated(String text, long times) {
        return text.repeat(count(text.length(), times));
    }

    public static <T> List<T> repeated(long times, List<T> items) {
        return repeated(items, times);
    }

    public static String repeated(long times, String text) {
        return repeated(text, times);
    }

    private static int count(int length, long times) {
        if ((double) length * (double) times > LONGEST) {
            throw new JdishException(times + " repeats are too many");
        }
        return length == 0 ? 0 : (int) Math.max(0, times);
    }

    /** Checks the right side of a, b = pair. */
    public static <T> T unpacked(T items, int names) {
        int count = items(items).size();
        if (count != names) {
            throw new JdishException("there are " + names + " names on the left, but " + count + " on the right");
        }
        return items;
    }

    /** The letters of text, each as text. */
    public static List<String> letters(String text) {
        return text.codePoints().mapToObj(Character::toString).toList();
    }

    /** What a loop over the value would give. */
    public static List<?> items(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        } else if (value instanceof String text) {
            return letters(text);
        } else if (value instanceof Map<?, ?> map) {
            return new ArrayList<>(map.keySet());
        } else if (value == null) {
            throw new JdishException("None has no items");
        }
        return Values.items(value).orElseThrow(() -> new JdishException(Convert.kindOf(value) + " has no items"));
    }

    /** A list, or an array of objects such as split gives. */
    static boolean isList(@Nullable Object value) {
        return value instanceof List<?> || value instanceof Object[];
    }

    static boolean isSequence(@Nullable Object value) {
        return (value instanceof Collection<?> && !(value instanceof Set<?>))
                || value instanceof Mask
                || (value != null && value.getClass().isArray());
    }
}
