package jdish.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Site;

/** Spectra, one to a row, with columns of metadata. A table never changes; new ones share what they can with it. */
@SuppressWarnings("EnumOrdinal") // as EnumMap does, but with no checks
public final class Table {
    private final SpectrumSource[] spectra;
    private final Map<Field, Column> columns;
    private final Optional<Table> tsysSpectra;
    // The standard columns again, by ordinal, since rows look them up by the million.
    private final Column[] ints;
    private final Column[] reals;
    private final Column[] texts;

    private Table(SpectrumSource[] spectra, Map<Field, Column> columns, Optional<Table> tsysSpectra) {
        this.spectra = spectra;
        this.columns = columns;
        this.tsysSpectra = tsysSpectra;
        ints = columns(IntField.values());
        reals = columns(RealField.values());
        texts = columns(TextField.values());
    }

    private Column[] columns(Field[] fields) {
        Column[] found = new Column[fields.length];
        Arrays.setAll(found, i -> column(fields[i]));
        return found;
    }

    /** A table whose standard columns hold their defaults. */
    public static Table of(List<? extends SpectrumSource> spectra) {
        Map<Field, Column> columns = new LinkedHashMap<>();
        Field.standard().forEach(field -> columns.put(field, field.absent()));
        return new Table(spectra.toArray(SpectrumSource[]::new), columns, Optional.empty());
    }

    /** The Tsys spectra are kept only if all the parts have the same ones, since numbers differ from file to file. */
    public static Table concat(List<Table> tables) {
        List<Table> parts = tables.stream().filter(table -> table.size() > 0).toList();
        if (parts.size() <= 1) {
            return parts.isEmpty() ? of(List.of()) : parts.get(0);
        }
        Map<Field, Column> columns = new LinkedHashMap<>();
        parts.stream()
                .flatMap(part -> part.fields().stream())
                .distinct()
                .forEachOrdered(field -> columns.put(
                        field,
                        ColumnJoin.join(parts.stream()
                                .map(part -> new ColumnJoin.Piece(part.columns.get(field), part.size()))
                                .toList())));
        return new Table(
                parts.stream().flatMap(part -> Arrays.stream(part.spectra)).toArray(SpectrumSource[]::new),
                columns,
                parts.get(0)
                        .tsysSpectra
                        .filter(own -> parts.stream().allMatch(part -> part.tsysSpectra.equals(Optional.of(own)))));
    }

    /**
     * Measurements of Tsys in K across a band, one to a row. Each has its antenna, beam, IF, polarisation, axis and
     * frame, and the time from which it holds.
     */
    public Optional<Table> tsysSpectra() {
        return tsysSpectra;
    }

    public Table withTsysSpectra(Optional<Table> next) {
        return new Table(spectra, columns, next);
    }

    /** With Tsys multiplied in both its forms. */
    public Table withTsysScaled(ToDoubleFunction<Row> factor) {
        Table scaled = withReals(RealField.TSYS, row -> row.tsys() * factor.applyAsDouble(row));
        return tsysSpectra.isEmpty()
                ? scaled
                : scaled.withReals(
                        RealField.TSYS_SCALE, row -> row.tsysScale() * factor.applyAsDouble(this.row(row.index())));
    }

    /** With values that are fluxes in this unit, whatever they were taken for. */
    public Table withFluxUnit(String unit) {
        return with(TextField.FLUX_UNIT, unit).with(IntField.FRACTION, 0);
    }

    /** The polarisation products that its rows hold, each once. */
    public List<Product> products() {
        return distinct(TextField.PRODUCT).stream().map(Product::valueOf).toList();
    }

    public int size() {
        return spectra.length;
    }

    public Row row(int index) {
        if (index < 0 || index >= size()) {
            throw new JdishException("there is no row " + index + "; the rows are 0 to " + (size() - 1));
        }
        return new Row(this, index);
    }

    public Stream<Row> rows() {
        return IntStream.range(0, size()).mapToObj(index -> new Row(this, index));
    }

    /** The standard columns, then the carried ones. */
    public List<Field> fields() {
        return List.copyOf(columns.keySet());
    }

    public Column column(Field field) {
        Column column = columns.get(field);
        return column == null ? field.absent() : column;
    }

    public Column column(IntField field) {
        return ints[field.ordinal()];
    }

    public Column column(RealField field) {
        return reals[field.ordinal()];
    }

    public Column column(TextField field) {
        return texts[field.ordinal()];
    }

    SpectrumSource source(int row) {
        return spectra[row];
    }

    /** The values present, in rising order. */
    public int[] distinct(IntField field) {
        Column column = column(field);
        return IntStream.range(0, Math.min(size(), column.length()))
                .map(row -> (int) column.number(row))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The values present, in order of appearance. */
    public List<String> distinct(TextField field) {
        Column column = column(field);
        return IntStream.range(0, Math.min(size(), column.length()))
                .mapToObj(column::text)
                .distinct()
                .toList();
    }

    public Table pick(int[] rows) {
        Map<Field, Column> picked = new LinkedHashMap<>(columns);
        picked.replaceAll((field, column) -> column.pick(rows));
        return new Table(
                Arrays.stream(rows).mapToObj(this::source).toArray(SpectrumSource[]::new), picked, tsysSpectra);
    }

    public Table pick(List<Row> rows) {
        return pick(rows.stream().mapToInt(Row::index).toArray());
    }

    public Table filter(Predicate<Row> keep) {
        return pick(rows().filter(keep).toList());
    }

    /** This table with the given rows replaced, one for one, by those of another, whose Tsys spectra it takes. */
    public Table replace(int[] rows, Table replacements) {
        int[] order = IntStream.range(0, size()).toArray();
        if (Arrays.equals(order, rows)) {
            return replacements;
        }
        for (int i = 0; i < rows.length; i++) {
            order[rows[i]] = size() + i;
        }
        return concat(List.of(this, replacements)).pick(order).withTsysSpectra(replacements.tsysSpectra);
    }

    public Comparator<Row> order(List<? extends Field> keys) {
        Column[] varying = keys.stream()
                .map(this::column)
                .filter(column -> column.length() > 1)
                .toArray(Column[]::new);
        return (a, b) -> {
            int order = 0;
            for (int i = 0; i < varying.length && order == 0; i++) {
                order = varying[i].compare(a.index(), b.index());
            }
            return order;
        };
    }

    /** The rows that agree in all the keys. Groups are sorted by key, and each keeps the table's order. */
    public List<List<Row>> groups(List<? extends Field> keys) {
        return group(rows().toList(), order(keys));
    }

    /** The same for some rows. One that belongs with the row before it needs no search. */
    public static List<List<Row>> group(List<Row> rows, Comparator<Row> order) {
        Map<Row, List<Row>> groups = new TreeMap<>(order);
        List<Row> last = List.of();
        for (Row row : rows) {
            if (last.isEmpty() || order.compare(row, last.get(0)) != 0) {
                last = groups.computeIfAbsent(row, first -> new ArrayList<>(2));
            }
            last.add(row);
        }
        return List.copyOf(groups.values());
    }

    public List<List<Row>> groups(Field... keys) {
        return groups(List.of(keys));
    }

    public Table withColumn(Field field, Column column) {
        if (column.length() != 1 && column.length() != size()) {
            throw new IllegalStateException(field + " has " + column.length() + " values for " + size() + " rows");
        }
        Map<Field, Column> changed = new LinkedHashMap<>(columns);
        changed.put(field, column.compact());
        return new Table(spectra, changed, tsysSpectra);
    }

    public Table withInts(IntField field, ToIntFunction<Row> value) {
        long[] values = new long[size()];
        Arrays.setAll(values, index -> value.applyAsInt(new Row(this, index)));
        return withColumn(field, new Column.Ints(values));
    }

    public Table withReals(RealField field, ToDoubleFunction<Row> value) {
        double[] values = new double[size()];
        Arrays.setAll(values, index -> value.applyAsDouble(new Row(this, index)));
        return withColumn(field, new Column.Reals(values));
    }

    public Table withTexts(TextField field, Function<Row, String> value) {
        String[] values = new String[size()];
        Arrays.setAll(values, index -> value.apply(new Row(this, index)));
        return withColumn(field, new Column.Texts(values));
    }

    public Table with(IntField field, int value) {
        return withColumn(field, new Column.Ints(new long[] {value}));
    }

    public Table with(RealField field, double value) {
        return withColumn(field, new Column.Reals(new double[] {value}));
    }

    public Table with(TextField field, String value) {
        return withColumn(field, new Column.Texts(new String[] {value}));
    }

    public Table withAxes(Function<Row, Axis> axis) {
        List<Axis> axes = rows().map(axis).toList();
        return withReals(
                        RealField.REFERENCE_CHANNEL,
                        row -> axes.get(row.index()).referenceChannel())
                .withReals(RealField.REFERENCE_HZ, row -> axes.get(row.index()).referenceHz())
                .withReals(RealField.STEP_HZ, row -> axes.get(row.index()).stepHz());
    }

    public Table withDirections(Function<Row, Direction> j2000) {
        List<Direction> all = rows().map(j2000).toList();
        return withReals(RealField.RA_RAD, row -> all.get(row.index()).longitudeRad())
                .withReals(RealField.DEC_RAD, row -> all.get(row.index()).latitudeRad());
    }

    public Table withSites(Function<Row, Site> site) {
        List<Site> all = rows().map(site).toList();
        return withReals(RealField.SITE_X_M, row -> all.get(row.index()).xM())
                .withReals(RealField.SITE_Y_M, row -> all.get(row.index()).yM())
                .withReals(RealField.SITE_Z_M, row -> all.get(row.index()).zM());
    }

    public Table withSpectra(Function<Row, SpectrumSource> source) {
        return new Table(rows().map(source).toArray(SpectrumSource[]::new), columns, tsysSpectra);
    }

    /**
     * With a change to the metadata that gives the same result for every row, and so is worked out for the first alone.
     */
    public Table withUniform(UnaryOperator<Table> change) {
        Table before = pick(new int[] {0});
        Map<Field, Column> changed = new LinkedHashMap<>(columns);
        change.apply(before).columns.forEach((field, column) -> {
            if (column != before.columns.get(field)) {
                changed.put(field, column);
            }
        });
        return new Table(spectra, changed, tsysSpectra);
    }

    /** Every spectrum with the same kind of change. */
    public Table edit(BiConsumer<Row, Spectrum> change) {
        return withSpectra(row -> row.edited(spectrum -> change.accept(row, spectrum)));
    }

    /** Numbers the distinct values of a column from a new start, keeping their order. */
    public Table renumber(IntField field, int first) {
        int[] old = distinct(field);
        return withInts(field, row -> first + Arrays.binarySearch(old, row.get(field)));
    }
}
