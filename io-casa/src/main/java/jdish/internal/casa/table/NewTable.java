package jdish.internal.casa.table;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.Words;

/** A table to be written, with a row for each item of a list. A column is a function of the item. */
public final class NewTable<T> {
    private final int size;
    private final IntFunction<T> items;
    private final List<Description> columns = new ArrayList<>();
    private final List<Function<T, Optional<Value>>> cells = new ArrayList<>();
    private final Map<String, NewTable<?>> subtables = new LinkedHashMap<>();
    private Keywords keywords = Keywords.NONE;

    /** Each item is asked for once, while its row is written. */
    public NewTable(int size, IntFunction<T> items) {
        this.size = size;
        this.items = items;
    }

    public static <T> NewTable<T> of(List<T> items) {
        return new NewTable<>(items.size(), items::get);
    }

    private NewTable<T> add(String name, Type type, int axes, int[] shape, Function<T, Optional<Value>> cell) {
        columns.add(new Description(name, type, axes, shape, shape.length > 0, 0, Keywords.NONE));
        cells.add(cell);
        return this;
    }

    public NewTable<T> numbers(String name, Type type, ToDoubleFunction<T> value) {
        return add(name, type, 0, new int[0], item -> Optional.of(Numbers.scalar(type, value.applyAsDouble(item))));
    }

    public NewTable<T> ints(String name, ToDoubleFunction<T> value) {
        return numbers(name, Type.INT, value);
    }

    public NewTable<T> doubles(String name, ToDoubleFunction<T> value) {
        return numbers(name, Type.DOUBLE, value);
    }

    public NewTable<T> floats(String name, ToDoubleFunction<T> value) {
        return numbers(name, Type.FLOAT, value);
    }

    public NewTable<T> flags(String name, Predicate<T> value) {
        return numbers(name, Type.BOOL, item -> value.test(item) ? 1 : 0);
    }

    public NewTable<T> texts(String name, Function<T, String> value) {
        return add(name, Type.STRING, 0, new int[0], item -> Optional.of(Value.of(value.apply(item))));
    }

    /** Columns that hold zero, false or an empty string throughout. Their names are split by spaces. */
    public NewTable<T> blank(String names, Type type) {
        Words.split(names).forEach(name -> add(name, type, 0, new int[0], item -> Optional.empty()));
        return this;
    }

    /** So many doubles in every cell. */
    public NewTable<T> fixed(String name, int length, Function<T, double[]> values) {
        return add(
                name,
                Type.DOUBLE,
                1,
                new int[] {length},
                item -> Optional.of(Numbers.vector(Type.DOUBLE, values.apply(item))));
    }

    /** Arrays of free shape, with so many axes, or with any number if that is -1. */
    public NewTable<T> arrays(String name, Type type, int axes, Function<T, Value> value) {
        return sparse(name, type, axes, item -> Optional.of(value.apply(item)));
    }

    /** Arrays, in some cells only. */
    public NewTable<T> sparse(String name, Type type, int axes, Function<T, Optional<Value>> value) {
        return add(name, type, axes, new int[0], value);
    }

    /** Gives the latest column a keyword. */
    public NewTable<T> about(String name, Value value) {
        Description latest = columns.get(columns.size() - 1);
        columns.set(columns.size() - 1, latest.with(latest.keywords().with(name, value)));
        return this;
    }

    /** Gives the latest column its units. */
    public NewTable<T> in(String... units) {
        return about("QuantumUnits", Value.of(List.of(units)));
    }

    /** Gives the latest column its kind of measure, and a frame. */
    public NewTable<T> measure(String kind, String frame) {
        return about("MEASINFO", Keywords.NONE.with("type", kind).with("Ref", frame));
    }

    public NewTable<T> keyword(String name, Value value) {
        keywords = keywords.with(name, value);
        return this;
    }

    public NewTable<T> keyword(String name, String text) {
        return keyword(name, Value.of(text));
    }

    public NewTable<T> subtable(String name, NewTable<?> table) {
        subtables.put(name, table);
        return keyword(name, new Value.Link(Value.Link.INSIDE + name));
    }

    /** Makes the folder, and fills it. */
    void writeTo(Path folder, String kind) throws IOException {
        Files.createDirectory(folder);
        StandardWriter storage = new StandardWriter(columns, size);
        storage.write(folder, row -> {
            T item = items.apply(row);
            return cells.stream().map(cell -> cell.apply(item)).toList();
        });
        write(folder.resolve(Contents.FILE), contents(storage.notes()));
        write(
                folder.resolve(StoredTable.INFO),
                ("Type = " + kind + "\nSubType = \n\n").getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, NewTable<?>> subtable : subtables.entrySet()) {
            subtable.getValue().writeTo(folder.resolve(subtable.getKey()), "");
        }
    }

    private static void write(Path path, byte[] bytes) throws IOException {
        try (FileChannel file = StandardWriter.create(path)) {
            StandardWriter.begin(file, bytes);
        }
    }

    /** What {@link Contents} reads. */
    private byte[] contents(byte[] notes) {
        AipsWriter out = new AipsWriter(ByteOrder.BIG_ENDIAN);
        return out.outermost("Table", 2, () -> {
                    out.ints(size, 1).text("PlainTable").object("TableDesc", 2, () -> {
                        out.text("").text("").text("").keywords(keywords).keywords(Keywords.NONE);
                        out.ints(columns.size());
                        columns.forEach(column -> describe(out, column));
                    });
                    out.ints(-2, size, 1, 1).text(StandardManager.KIND).ints(0);
                    for (Description column : columns) {
                        out.ints(2).text(column.name()).ints(1, 0);
                        if (column.direct()) {
                            out.flag(true).shape(column.shape());
                        } else if (column.isArray()) {
                            out.flag(false);
                        }
                    }
                    out.ints(notes.length).bytes(notes);
                })
                .toBytes();
    }

    private static void describe(AipsWriter out, Description column) {
        Type type = column.type();
        out.ints(1)
                .text(Words.format("%sColumnDesc<%-8s", column.isArray() ? "Array" : "Scalar", type.label()))
                .ints(1)
                .text(column.name())
                .text("")
                .text(StandardManager.KIND)
                .text(StandardManager.KIND)
                .ints(type.code(false), column.direct() ? Description.DIRECT | Description.FIXED_SHAPE : 0)
                .ints(column.axes());
        if (column.isArray()) {
            out.shape(column.shape());
        }
        out.ints(0).keywords(column.keywords()).ints(1);
        if (column.isArray()) {
            out.flag(false);
        } else {
            out.items(type == Type.STRING ? Value.of("") : Numbers.scalar(type, 0));
        }
    }
}
