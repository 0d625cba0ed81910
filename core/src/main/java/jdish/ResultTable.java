package jdish;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.Echo;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.results.Cell;
import jdish.internal.results.Entry;
import jdish.internal.results.Heading;
import jdish.internal.results.Layout;
import jdish.internal.results.Ledger;
import jdish.internal.results.Series;
import jdish.internal.results.TableFormat;
import jdish.internal.signal.ChannelMask;
import jdish.options.FileOptions;
import jdish.options.Option;
import org.jspecify.annotations.Nullable;

/**
 * Results in named columns, each of numbers, of text or of truth values. t['peak'] is a column, t[0] is a row, and
 * t[mask] is a table of the chosen rows.
 *
 * @owner table
 * @subject Tables of results
 */
public final class ResultTable implements Iterable<Map<String, Object>>, Echo.Tabular {
    private final Ledger table;

    ResultTable(Ledger table) {
        this.table = table;
    }

    /**
     * Adds a row: a value for each column, or a list of them, or a dictionary that names them.
     *
     * <p>None is a missing value, as is any that a dictionary leaves out. A measurement, such as measure's peak, gives
     * its column a unit, and puts its error in another whose name ends in _error.
     *
     * @usage add_row(...)
     * @example table('source', 'peak').add_row('Orion', q.measure([0, 20]).peak())
     */
    public ResultTable addRow(@Nullable Object @Nullable ... values) {
        // Java passes a lone None as no array at all.
        List<?> given = values == null ? Collections.singletonList(null) : Arrays.asList(values);
        Object only = given.size() == 1 ? given.get(0) : null;
        if (only instanceof Map<?, ?> named) {
            Map<String, Entry> row = new LinkedHashMap<>();
            named.forEach((name, value) -> row.put(String.valueOf(name), entry(value)));
            table.addRow(row);
        } else {
            table.addRow(
                    items(only).orElse(given).stream().map(ResultTable::entry).toList());
        }
        return this;
    }

    private static Optional<List<?>> items(@Nullable Object value) {
        return Optional.ofNullable(value)
                .filter(some -> some instanceof Collection<?>
                        || some instanceof Mask
                        || some instanceof FitResult
                        || some.getClass().isArray())
                .flatMap(Values::items);
    }

    private static Entry entry(@Nullable Object value) {
        return value instanceof Measured measured
                ? new Entry.Measure(measured.value(), measured.error(), measured.unit())
                : new Entry.Plain(Cell.of(value));
    }

    /**
     * Adds a column at the right.
     *
     * @usage add_column(name, values, unit=None)
     * @arg values an array, a list or a mask, with a value for each row
     * @arg unit their unit
     * @example results.add_column('tsys', q.get_tsys(), unit='K')
     */
    public ResultTable addColumn(String name, Object values, Option... options) {
        table.addColumn(series(name, values, Call.of("addColumn").accept("unit", options)));
        return this;
    }

    /**
     * Replaces a column, or adds it. Also written t[name] = values.
     *
     * <p>The old unit goes with the old values, and a warning says if their errors stay.
     *
     * @usage set_column(name, values, unit=None)
     * @arg values an array, a list or a mask, with a value for each row
     * @arg unit their unit
     * @example results['snr'] = results['peak'] / results['rms']
     */
    public ResultTable setColumn(String name, Object values, Option... options) {
        Series column = series(name, values, Call.of("setColumn").accept("unit", options));
        table.setColumn(column);
        if (colnames().contains(column.heading().errorName())) {
            Messages.warn("the column '" + column.heading().errorName() + "' is as it was; change or drop it too");
        }
        return this;
    }

    private static Series series(String name, Object values, Call call) {
        List<?> given = items(values)
                .orElseThrow(() -> new JdishException("a column is an array or a list, with a value for each row"));
        return Series.of(
                new Heading(name, call.text("unit", "")),
                given.stream().map(Cell::of).toList());
    }

    /**
     * Takes a column out. Also written del t[name].
     *
     * @usage drop_column(name)
     * @example del results['rms']
     */
    public ResultTable dropColumn(String name) {
        table.dropColumn(name);
        return this;
    }

    /**
     * Says what unit a column and its errors are in. No number is converted.
     *
     * @usage set_unit(column, unit)
     * @arg column its name
     * @arg unit any text
     * @example table('source', 'peak').set_unit('peak', 'K')
     */
    public ResultTable setUnit(String column, String unit) {
        table.setUnit(column, unit);
        return this;
    }

    /**
     * A column's unit, which is empty if it has none.
     *
     * @usage get_unit(column)
     * @arg column its name
     * @example results.get_unit('integral')
     */
    public String getUnit(String column) {
        return table.column(column).heading().unit();
    }

    /**
     * A copy of a column, as numbers. A missing value is NaN, True is 1 and False is 0.
     *
     * @usage column(name)
     * @example results.column('peak')
     */
    public double[] column(String name) {
        return table.column(name).numbers();
    }

    /**
     * A copy of a column, as text. A missing value is empty.
     *
     * @usage texts(name)
     * @example results.texts('source')
     */
    public String[] texts(String name) {
        Series column = table.column(name);
        return IntStream.range(0, size())
                .mapToObj(row -> column.get(row).text())
                .toArray(String[]::new);
    }

    /**
     * The names of the columns.
     *
     * @usage colnames()
     * @example results.colnames()
     */
    public List<String> colnames() {
        return table.names();
    }

    /**
     * The number of rows.
     *
     * @usage nrow()
     * @example results.nrow()
     */
    public int nrow() {
        return table.size();
    }

    /**
     * Puts the rows in the order of a column, in place. Equal rows keep their order; NaN and missing values come last.
     *
     * @usage sort(column, reverse=False)
     * @arg column its name
     * @arg reverse put the largest first
     * @example results.sort('peak', reverse=True)
     */
    public ResultTable sort(String column, Option... options) {
        boolean reverse = Call.of("sort").accept("reverse", options).flag("reverse", false);
        table.keep(table.column(column).order(reverse));
        return this;
    }

    /**
     * Writes the table with every digit, for read_table, astropy or a spreadsheet.
     *
     * <p>In CSV, text that would be taken for a number or a formula gets an apostrophe before it, which read_table
     * removes. ECSV needs none, and so suits astropy better.
     *
     * @usage save(filename, format=None, overwrite=False)
     * @arg filename the file
     * @arg format 'csv' or 'ecsv'; by default the ending of the name
     * @example results.save('lines.csv')
     */
    public void save(String filename, Option... options) {
        Call call = Call.of("save").accept("format overwrite", options);
        TableFormat format = call.text("format")
                .map(word -> Words.parse(TableFormat.class, "format", word))
                .orElseGet(() -> TableFormat.byEnding(filename));
        Messages.note("wrote " + format.write(table, filename, call.flag("overwrite", false)));
    }

    public void save(String filename, String format, Option... options) {
        save(filename, Option.first(FileOptions.format(format), options));
    }

    /** A copy of a column: an int[] or a double[] of numbers, a String[] of text, or a mask of the True rows. */
    public Object get(String name) {
        return switch (table.column(name).kind()) {
            case TEXT -> texts(name);
            case TRUTH -> {
                double[] truths = column(name);
                BitSet chosen = new BitSet();
                IntStream.range(0, size()).filter(row -> truths[row] == 1).forEach(chosen::set);
                yield new Mask(new ChannelMask(size(), chosen));
            }
            case WHOLE ->
                Arrays.stream(column(name)).allMatch(number -> number == (int) number)
                        ? Arrays.stream(column(name))
                                .mapToInt(number -> (int) number)
                                .toArray()
                        : column(name);
            default -> column(name);
        };
    }

    /** A copy of a row that cannot be changed, with null for a missing value. A negative row counts from the end. */
    public Map<String, Object> get(int row) {
        if (row < -size() || row >= size()) {
            throw noRow(row);
        }
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Series column : table.columns()) {
            cells.put(column.name(), column.get(Math.floorMod(row, size())).plain());
        }
        return Collections.unmodifiableMap(cells);
    }

    /** A new table of the chosen rows. */
    public ResultTable get(Mask rows) {
        if (rows.size() != size()) {
            throw new JdishException("the mask has " + Words.count(rows.size(), "value") + ", but the table has "
                    + Words.count(size(), "row"));
        }
        return get(Inside.of(rows).chosen().stream().toArray());
    }

    /** A new table of these rows, in this order. */
    public ResultTable get(int[] rows) {
        Arrays.stream(rows).filter(row -> row < 0 || row >= size()).findFirst().ifPresent(row -> {
            throw noRow(row);
        });
        return new ResultTable(table.pick(rows));
    }

    private JdishException noRow(int row) {
        return new JdishException("there is no row " + row + " in a table of " + Words.count(size(), "row"));
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public Iterator<Map<String, Object>> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }

    @Override
    public String echo(int width) {
        return Layout.text(table.pick(Layout.echoed(size())), size(), width);
    }

    @Override
    public String toString() {
        return Layout.full(table);
    }
}
