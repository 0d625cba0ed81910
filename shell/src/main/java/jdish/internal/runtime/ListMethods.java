package jdish.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.python.Printing;
import org.jspecify.annotations.Nullable;

/** Python's methods of lists, arrays and dictionaries, under Python's names. The first argument is the receiver. */
public final class ListMethods {
    private ListMethods() {}

    public static <T> void append(List<T> list, T item) {
        list.add(item);
    }

    public static <T> void extend(List<T> list, Iterable<? extends T> items) {
        // By way of a copy, since a list may be extended by itself.
        list.addAll(Items.list(items, new Slice(null, null, null)));
    }

    public static <T> void insert(List<T> list, long index, T item) {
        list.add(new Slice(index, null, null).first(list.size()), item);
    }

    public static <T> T pop(List<T> list) {
        return pop(list, -1);
    }

    public static <T> T pop(List<T> list, long index) {
        return list.remove(Items.at(list.size(), index));
    }

    public static <V> @Nullable V pop(Map<?, V> map, Object key) {
        V value = Items.get(map, key);
        Items.delete(map, key);
        return value;
    }

    public static <V> @Nullable V pop(Map<?, ? extends V> map, Object key, V otherwise) {
        return Items.isIn(key, map) ? pop(map, key) : otherwise;
    }

    public static void remove(List<?> list, @Nullable Object item) {
        list.remove(index(list, item));
    }

    public static int index(Object whole, @Nullable Object item) {
        List<?> items = Lists.items(whole);
        return IntStream.range(0, items.size())
                .filter(i -> Comparison.matches(items.get(i), item))
                .findFirst()
                .orElseThrow(() -> new JdishException(Printing.repr(item) + " is not in the list"));
    }

    public static int count(Object whole, @Nullable Object item) {
        return (int) Lists.items(whole).stream()
                .filter(each -> Comparison.matches(each, item))
                .count();
    }

    public static int size(Object whole) {
        return Lists.items(whole).size();
    }

    public static void reverse(List<?> list) {
        Collections.reverse(list);
    }

    public static void sort(List<?> list) {
        sort(list, false);
    }

    /** NaN goes last, as in NumPy. */
    public static void sort(List<?> list, boolean reverse) {
        Comparator<Object> order = (a, b) -> a instanceof Double x && b instanceof Double y
                ? Double.compare(x + 0.0, y + 0.0)
                : Comparison.LESS.test(a, b) ? -1 : Comparison.LESS.test(b, a) ? 1 : 0;
        list.sort(reverse ? order.reversed() : order);
    }

    public static void sort(double[] array) {
        Arrays.sort(array);
    }

    public static void sort(int[] array) {
        Arrays.sort(array);
    }

    public static <T> List<T> copy(List<T> list) {
        return new ArrayList<>(list);
    }

    public static <K, V> Map<K, V> copy(Map<K, V> map) {
        return new LinkedHashMap<>(map);
    }

    public static double[] copy(double[] array) {
        return array.clone();
    }

    public static int[] copy(int[] array) {
        return array.clone();
    }

    public static <K> List<K> keys(Map<K, ?> map) {
        return new ArrayList<>(map.keySet());
    }

    /** Each is a list of the key and its value. */
    public static List<List<Object>> items(Map<?, ?> map) {
        List<List<Object>> items = new ArrayList<>();
        map.forEach((key, value) -> items.add(Lists.of(key, value)));
        return items;
    }

    public static <V> @Nullable V get(Map<?, ? extends V> map, Object key, V otherwise) {
        return Items.isIn(key, map) ? Items.get(map, key) : otherwise;
    }

    public static <K, V> @Nullable V setdefault(Map<K, V> map, K key, V otherwise) {
        map.putIfAbsent(Items.key(map, key), otherwise);
        return Items.get(map, key);
    }

    public static <K, V> void update(Map<K, V> map, Map<? extends K, ? extends V> more) {
        more.forEach((key, value) -> map.put(Items.key(map, key), value));
    }

    public static boolean hasKey(Map<?, ?> map, Object key) {
        return Items.isIn(key, map);
    }
}
