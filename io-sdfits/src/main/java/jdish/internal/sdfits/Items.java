package jdish.internal.sdfits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.TextLine;
import jdish.internal.fits.BinaryTable;
import jdish.internal.fits.Digest;
import jdish.internal.fits.Keywords;
import jdish.internal.table.Column;
import jdish.internal.table.RealField;
import jdish.internal.table.TextField;

/** The items of an SDFITS table. Each may be a column, or else a keyword of the table or of the file. */
final class Items {
    private final BinaryTable table;
    private final Keywords primary;
    private final Digest digest;
    private final Map<String, Optional<Column>> read = new HashMap<>();
    private final Set<String> interpreted = new HashSet<>();

    Items(BinaryTable table, Keywords primary) {
        this.table = table;
        this.primary = primary;
        digest = new Digest(table);
    }

    BinaryTable table() {
        return table;
    }

    boolean areOurs() {
        return areOurs(primary);
    }

    static boolean areOurs(Keywords primary) {
        return primary.text("ORIGIN", "").equals("jdish");
    }

    boolean has(String name) {
        return table.find(name).isPresent() || table.header().has(name) || primary.has(name);
    }

    Column read(BinaryTable.Cells cells) {
        return digest.read(cells);
    }

    /** An item that is also to be carried along. */
    Optional<Column> peek(String name) {
        return read.computeIfAbsent(
                name,
                key -> table.find(key)
                        .map(this::read)
                        .or(() -> table.header()
                                .text(key)
                                .or(() -> primary.text(key))
                                .map(text -> new Column.Texts(new String[] {text}))));
    }

    /** The first of these items that there is. It is now interpreted, and so will not be carried. */
    Optional<Column> take(String... names) {
        interpreted.addAll(List.of(names));
        return Arrays.stream(names).flatMap(name -> peek(name).stream()).findFirst();
    }

    /** NaN where there is no such item. */
    Column numbers(String... names) {
        Column column = take(names).orElse(RealField.TSYS.absent());
        return column instanceof Column.Texts texts
                ? new Column.Reals(Arrays.stream(texts.values())
                        .mapToDouble(text -> TextLine.isNumber(text) ? TextLine.toDouble(text) : Double.NaN)
                        .toArray())
                : column;
    }

    /** Empty text where there is no such item. */
    Column texts(String... names) {
        return take(names).orElse(TextField.SOURCE.absent());
    }

    String unit(String name) {
        return table.find(name).map(BinaryTable.Cells::unit).orElse("");
    }

    /** The number of the first axis whose type passes a test, or 0. */
    int axis(Predicate<String> type) {
        return IntStream.rangeClosed(1, 7)
                .filter(axis -> type.test(texts("CTYPE" + axis).text(0)))
                .findFirst()
                .orElse(0);
    }

    /** The columns that nothing has interpreted. */
    List<BinaryTable.Cells> left() {
        return table.columns().stream()
                .filter(cells -> !interpreted.contains(cells.name()))
                .toList();
    }

    void markInterpreted(String... names) {
        interpreted.addAll(List.of(names));
    }
}
