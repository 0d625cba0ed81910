package jdish.internal.casa;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import jdish.internal.table.Row;

/** The rows of a subtable: one for each distinct key among our rows, numbered as they first come. */
public final class Numbering<K> {
    private final Function<Row, K> key;
    private final Map<K, Entry<K>> entries = new LinkedHashMap<>();

    /** A key, with its number and the first row that has it. */
    public record Entry<K>(int number, K key, Row row) {}

    public Numbering(Stream<Row> rows, Function<Row, K> key) {
        this.key = key;
        rows.forEachOrdered(
                row -> entries.computeIfAbsent(key.apply(row), own -> new Entry<>(entries.size(), own, row)));
    }

    public int of(Row row) {
        return Objects.requireNonNull(entries.get(key.apply(row))).number;
    }

    public List<Entry<K>> entries() {
        return List.copyOf(entries.values());
    }

    /** The first row with each key. */
    public List<Row> rows() {
        return entries.values().stream().map(Entry::row).toList();
    }
}
