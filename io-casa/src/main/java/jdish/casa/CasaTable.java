package jdish.casa;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jdish.Listing;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.casa.Plain;
import jdish.internal.casa.table.Description;
import jdish.internal.casa.table.Keywords;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.casa.table.Value;
import org.jspecify.annotations.Nullable;

/**
 * A casacore table, open for reading. Cells are read when they are asked for.
 *
 * <p>Arrays have their axes in python-casacore's order, so a cell of DATA is [channel][correlation]. A complex number
 * is a pair of doubles.
 *
 * @owner casatable
 * @subject Looking into CASA's tables
 */
public final class CasaTable {
    private final String name;
    private final StoredTable table;

    CasaTable(String name, StoredTable table) {
        this.name = name;
        this.table = table;
    }

    /** Puts the table's name before any refusal. */
    static <T> T about(String name, Supplier<T> action) {
        try {
            return action.get();
        } catch (JdishException e) {
            throw new JdishException(name + ": " + e.getMessage(), e);
        }
    }

    /**
     * The number of rows.
     *
     * @usage nrow()
     * @alias nrows
     * @example casatable('raw.ms').nrow()
     */
    public int nrow() {
        return table.size();
    }

    /**
     * The names of the columns.
     *
     * @usage colnames()
     * @example casatable('raw.ms').colnames()
     */
    public List<String> colnames() {
        return table.columns().stream().map(Description::name).toList();
    }

    /**
     * What a cell holds: a truth value, a number, text, or an array of them. A record comes as text, and a cell that
     * was never filled as None. For arithmetic, use number or numbers.
     *
     * @usage cell(column, row)
     * @alias getcell
     * @arg column its name, in the table's own letter case
     * @arg row counting from 0
     * @example casatable('raw.ms').cell('FLAG', 0)
     */
    public @Nullable Object cell(String column, int row) {
        return about(name, () -> table.cell(column, row)).map(Plain::of).orElse(null);
    }

    /**
     * The number in a cell that holds one.
     *
     * @usage number(column, row)
     * @arg column its name
     * @arg row counting from 0
     * @example casatable('raw.ms').number('TIME', 0) / 86400
     */
    public double number(String column, int row) {
        double[] numbers = numbers(column, row);
        if (numbers.length != 1) {
            throw new JdishException(name + ": row " + row + " of " + column + " holds "
                    + Words.count(numbers.length, "number") + "; use numbers or cell");
        }
        return numbers[0];
    }

    /**
     * All the numbers in a cell, last axis fastest; with no row, those of every row in turn.
     *
     * @usage numbers(column, [row])
     * @arg column its name
     * @arg row counting from 0
     * @example casatable('raw.ms').numbers('FLOAT_DATA', 0)
     * @example casatable('raw.ms').numbers('TIME')
     */
    public double[] numbers(String column, int row) {
        return about(name, () -> {
            Numbers cell = table.row(row).numbers(table.column(column).name());
            return !cell.type().isComplex()
                    ? cell.toDoubles()
                    : IntStream.range(0, 2 * cell.count())
                            .mapToDouble(i -> i % 2 == 0 ? cell.get(i / 2) : cell.imaginary(i / 2))
                            .toArray();
        });
    }

    public double[] numbers(String column) {
        String known = about(name, () -> table.column(column).name());
        return table.rows()
                .flatMapToDouble(row -> Arrays.stream(numbers(known, row.index())))
                .toArray();
    }

    /**
     * The lengths of a cell's axes. A scalar has none, and nor has a cell that was never filled.
     *
     * @usage shape(column, row)
     * @arg column its name
     * @arg row counting from 0
     * @example casatable('raw.ms').shape('FLOAT_DATA', 0)
     */
    public int[] shape(String column, int row) {
        return Plain.reversed(about(name, () -> table.shape(column, row)).orElse(new int[0]));
    }

    /**
     * The names of the table's keywords, or of a column's.
     *
     * @usage keywords([column])
     * @arg column its name
     * @example casatable('raw.ms').keywords('TIME')
     */
    public List<String> keywords(String column) {
        return List.copyOf(keywordsOf(column).items().keySet());
    }

    public List<String> keywords() {
        return List.copyOf(table.keywords().items().keySet());
    }

    /**
     * The value of one of the table's keywords, or of a column's, in the same forms as cell.
     *
     * @usage keyword(name, [column])
     * @arg name with a dot before each name inside a record
     * @arg column its name
     * @example casatable('raw.ms').keyword('MEASINFO.Ref', 'TIME')
     */
    public Object keyword(String name, String column) {
        return find(keywordsOf(column), name);
    }

    public Object keyword(String name) {
        return find(table.keywords(), name);
    }

    private Keywords keywordsOf(String column) {
        return about(name, () -> table.column(column).keywords());
    }

    private static Object find(Keywords keywords, String path) {
        String[] parts = path.split("\\.", 2);
        if (keywords.find(path).isEmpty()
                && parts.length == 2
                && keywords.items().get(parts[0]) instanceof Keywords inner) {
            return find(inner, parts[1]);
        }
        Value value = keywords.find(path)
                .orElseThrow(
                        () -> Words.unknown("keyword", path, keywords.items().keySet()));
        return Plain.of(value);
    }

    /**
     * The keywords that name subtables. A real set may name some that are not there.
     *
     * @usage subtables()
     * @example casatable('raw.ms').subtables()
     */
    public List<String> subtables() {
        return table.keywords().links();
    }

    /**
     * Opens a subtable.
     *
     * @usage subtable(name)
     * @example casatable('raw.ms').subtable('ANTENNA').cell('NAME', 0)
     */
    public CasaTable subtable(String name) {
        if (!subtables().contains(name)) {
            throw Words.unknown("subtable", name, subtables());
        }
        return new CasaTable(this.name, about(this.name, () -> table.subtable(name)));
    }

    /**
     * Lists the columns, with their types, units and storage, and then the subtables.
     *
     * @usage summary()
     * @example casatable('raw.ms').summary()
     */
    public Listing summary() {
        TextTable lines = new TextTable("lllll").add("Column", "Type", "Shape", "Unit", "Storage");
        for (Description column : table.columns()) {
            lines.add(
                    column.name(),
                    column.type().label(),
                    !column.isArray()
                            ? ""
                            : column.shape().length == 0 ? "varies" : Arrays.toString(Plain.reversed(column.shape())),
                    column.keywords().text("QuantumUnits"),
                    table.storage(column.name()));
        }
        return Listing.show(this + "\n\n" + lines
                + (subtables().isEmpty() ? "" : "\n\nSubtables: " + String.join(", ", subtables())));
    }

    @Override
    public String toString() {
        return "casatable " + name + table.place() + ": " + Words.count(nrow(), "row") + ", "
                + Words.count(table.columns().size(), "column") + ", "
                + Words.count(subtables().size(), "subtable");
    }
}
