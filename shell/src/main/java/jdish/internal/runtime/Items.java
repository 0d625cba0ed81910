package jdish.internal.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Mask;
import jdish.ResultTable;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.python.Printing;
import org.jspecify.annotations.Nullable;

/** What square brackets do, and "in". */
public final class Items {
    private Items() {}

    /** An index among so many items; a negative one counts back from the end. */
    public static int at(int length, long index) {
        if (index < -length || index >= length) {
            throw new ArrayIndexOutOfBoundsException("there is no item " + index + " among " + length
                    + (length == 0 ? "" : ", which count from 0 to " + (length - 1)));
        }
        return (int) (index < 0 ? index + length : index);
    }

    public static double get(double[] array, long index) {
        return array[at(array.length, index)];
    }

    public static int get(int[] array, long index) {
        return array[at(array.length, index)];
    }

    public static <T> T get(T[] array, long index) {
        return array[at(array.length, index)];
    }

    public static <T> T get(List<T> list, long index) {
        return list.get(at(list.size(), index));
    }

    public static String get(String text, long index) {
        return get(Lists.letters(text), index);
    }

    public static boolean get(Mask mask, long index) {
        return mask.get(at(mask.size(), index));
    }

    public static <V> @Nullable V get(Map<?, V> map, @Nullable Object key) {
        V value = map.get(key(map, key));
        if (value == null && !isIn(key, map)) {
            throw new JdishException("there is no key " + Printing.repr(key) + " in the dictionary"
                    + (map.isEmpty()
                            ? ", which is empty"
                            : "; it has "
                                    + Words.list(map.keySet().stream()
                                            .map(Printing::repr)
                                            .toList())));
        }
        return value;
    }

    /** The key as the map has it: 1, 1L and 1.0 are one key. */
    @SuppressWarnings("unchecked") // the map already holds the other form
    static <K> @Nullable K key(Map<?, ?> map, @Nullable K key) {
        if (!(key instanceof Number number) || !(map instanceof HashMap<?, ?>) || map.containsKey(key)) {
            return key;
        }
        return (K) Stream.<Object>of(number.intValue(), number.longValue(), number.doubleValue())
                .filter(form -> Comparison.same(form, key) && map.containsKey(form))
                .findFirst()
                .orElse(key);
    }

    /** Several items of an array, text, mask or table, chosen by a slice, a mask or their indices. */
    @SuppressWarnings("unchecked") // each branch gives the class that it was given
    public static <T> T some(T whole, Object choice) {
        if (whole instanceof String text) {
            return (T) String.join("", list(Lists.letters(text), choice));
        } else if (whole instanceof Mask mask) {
            return (T) Mask.of(list(mask, choice));
        } else if (whole instanceof ResultTable table) {
            return (T) table.get(indices(table.size(), choice));
        }
        int[] indices = indices(Array.getLength(whole), choice);
        if (whole instanceof double[] numbers) {
            return (T) Arrays.stream(indices).mapToDouble(i -> numbers[i]).toArray();
        }
        Object part = Array.newInstance(whole.getClass().getComponentType(), indices.length);
        IntStream.range(0, indices.length).forEach(i -> Array.set(part, i, Array.get(whole, indices[i])));
        return (T) part;
    }

    /** The same for anything else that can be looped over. */
    public static <T> List<T> list(Iterable<T> whole, Object choice) {
        List<T> all = new ArrayList<>();
        whole.forEach(all::add);
        return Arrays.stream(indices(all.size(), choice))
                .mapToObj(all::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static int[] indices(int length, @Nullable Object choice) {
        if (choice instanceof Slice slice) {
            return slice.indices(length);
        } else if (choice instanceof Number) {
            return new int[] {at(length, Convert.toLong(choice))};
        }
        List<?> items = Lists.items(choice);
        if (!(choice instanceof Mask) && (items.isEmpty() || !(items.get(0) instanceof Boolean))) {
            return items.stream()
                    .mapToInt(index -> at(length, Convert.toLong(index)))
                    .toArray();
        } else if (items.size() != length) {
            throw new JdishException("the mask has " + items.size() + " items, and what it chooses from has " + length);
        }
        return IntStream.range(0, length)
                .filter(i -> Convert.toBoolean(items.get(i)))
                .toArray();
    }

    /** One item or several, as the values turn out. */
    public static @Nullable Object any(@Nullable Object whole, @Nullable Object choice) {
        if (whole instanceof Map<?, ?> map) {
            return get(map, choice);
        } else if (whole instanceof ResultTable && (choice instanceof Slice || Lists.isSequence(choice))) {
            return some(whole, Objects.requireNonNull(choice));
        } else if (whole == null || choice == null || !(Lists.isSequence(whole) || whole instanceof String)) {
            return Dynamic.method(whole, "get", choice);
        } else if (choice instanceof Number) {
            return whole.getClass().isArray()
                    ? Array.get(whole, at(Array.getLength(whole), Convert.toLong(choice)))
                    : get(Lists.items(whole), Convert.toLong(choice));
        }
        return whole instanceof List<?> list ? list(list, choice) : some(whole, choice);
    }

    /** The shell has checked that the value is of the kind that a list or dictionary holds. */
    @SuppressWarnings("unchecked")
    public static void set(@Nullable Object whole, @Nullable Object choice, @Nullable Object value) {
        if (whole instanceof Map<?, ?> map) {
            ((Map<@Nullable Object, @Nullable Object>) map).put(key(map, choice), value);
        } else if (whole instanceof ResultTable table && choice instanceof String name) {
            table.setColumn(name, Convert.to(Object.class, value));
        } else if (whole instanceof List<?> list) {
            setInList((List<@Nullable Object>) list, choice, value);
        } else if (whole != null && whole.getClass().isArray()) {
            int[] indices = indices(Array.getLength(whole), choice);
            boolean isEach = !(choice instanceof Number) && Lists.isSequence(value);
            Object[] items = (isEach ? fitting(value, indices.length).stream() : Stream.of(value))
                    .map(item -> Convert.as(whole.getClass().getComponentType(), item))
                    .toArray();
            IntStream.range(0, indices.length).forEach(i -> Array.set(whole, indices[i], items[isEach ? i : 0]));
        } else {
            throw new JdishException("the items of " + Convert.kindOf(whole) + " cannot be changed");
        }
    }

    public static Mask with(Mask mask, Object choice, Object value) {
        boolean[] truths = Convert.to(boolean[].class, mask);
        set(truths, choice, value);
        return Convert.to(Mask.class, truths);
    }

    private static void setInList(List<@Nullable Object> list, @Nullable Object choice, @Nullable Object value) {
        int[] indices = indices(list.size(), choice);
        if (choice instanceof Number) {
            list.set(indices[0], value);
        } else if (choice instanceof Slice slice && slice.stride() == 1) {
            List<?> items = new ArrayList<>(Lists.items(value));
            int first = slice.first(list.size());
            list.subList(first, first + indices.length).clear();
            list.addAll(first, items);
        } else {
            List<?> items = new ArrayList<>(fitting(value, indices.length));
            IntStream.range(0, indices.length).forEach(i -> list.set(indices[i], items.get(i)));
        }
    }

    private static List<?> fitting(@Nullable Object value, int places) {
        List<?> items = Lists.items(value);
        if (items.size() != places) {
            throw new JdishException(
                    Words.count(items.size(), "value") + " cannot fill " + Words.count(places, "place"));
        }
        return items;
    }

    public static void delete(@Nullable Object whole, @Nullable Object choice) {
        if (whole instanceof Map<?, ?> map) {
            get(map, choice);
            map.remove(key(map, choice));
        } else if (whole instanceof ResultTable table && choice instanceof String name) {
            table.dropColumn(name);
        } else if (whole instanceof List<?> list) {
            int[] indices = Arrays.stream(indices(list.size(), choice))
                    .distinct()
                    .sorted()
                    .toArray();
            for (int i = indices.length - 1; i >= 0; i--) {
                list.remove(indices[i]);
            }
        } else {
            throw new JdishException("items can be deleted from a list or a dictionary, not " + Convert.kindOf(whole));
        }
    }

    public static boolean isIn(@Nullable Object item, @Nullable Object whole) {
        if (whole instanceof String text) {
            return text.contains(Objects.requireNonNull(Convert.to(String.class, item)));
        } else if (whole instanceof Map<?, ?> map) {
            return map.containsKey(key(map, item));
        } else if (whole instanceof ResultTable table) {
            return table.colnames().contains(Convert.to(String.class, item));
        } else if (Pairs.isArray(item) || (Pairs.isArray(whole) && Lists.isSequence(item))) {
            throw new JdishException("in looks for one item, not for " + Convert.kindOf(item));
        }
        return Lists.items(whole).stream().anyMatch(each -> Comparison.matches(each, item));
    }
}
