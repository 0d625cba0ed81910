package jdish.internal.casa.ms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.casa.Measures;
import jdish.internal.casa.Numbering;
import jdish.internal.casa.Tables;
import jdish.internal.sky.Direction;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** How a table's rows fall into the rows of a MeasurementSet and of its subtables. */
final class SetLayout {
    private static final List<Field> TOGETHER =
            Keys.join(Keys.INTEGRATION, List.of(IntField.SOURCE_TYPE, TextField.RECORDED_NAME, TextField.ANTENNA_NAME));

    /** The rows of the main table, each in order of polarisation. */
    final List<List<Row>> integrations;

    /** The rows of SYSCAL: the table's own Tsys spectra, each in order of polarisation. */
    final List<List<Row>> tsysSpectra;

    /** POINTING has one direction for each antenna, so beams that point apart become antennas. */
    final boolean beamsApart;

    final Numbering<Dish> antennas;
    final Numbering<Band> windows;
    final Numbering<List<Integer>> polarisations;
    final Numbering<List<Integer>> descriptions;
    final Numbering<String> sources;
    final Numbering<List<String>> fields;
    final Numbering<Step> states;
    final Numbering<List<String>> observations;
    private final Map<Row, List<Row>> byFirstRow;

    record Dish(int number, String name, int beam) {}

    /** SOURCE has one line for each source and window, so the line is part of a window. */
    record Band(int number, int channels, Axis axis, RestFrame frame, double restHz, String line) {
        static Band of(Row row) {
            RestFrame frame = Measures.storable(row.frame());
            return new Band(
                    row.get(IntField.IF),
                    row.channels(),
                    row.axis(frame),
                    frame,
                    row.get(RealField.REST_HZ),
                    row.get(TextField.LINE_NAME));
        }

        /** Whether a Tsys spectrum can be filed under this window. */
        boolean suits(Band tsys) {
            return number == tsys.number
                    && (tsys.channels == 1 || (channels == tsys.channels && axis.equals(tsys.axis)))
                    && frame == tsys.frame;
        }
    }

    /** Subscans with the same intent stay apart, as they were in the set that they came from. */
    record Step(String origin, Intent intent) {}

    private record Together(List<String> labels, Band band, Product.Basis basis) {}

    SetLayout(Table table) {
        table.rows().forEach(SetLayout::check);
        integrations = group(
                table,
                row -> new Together(
                        Keys.of(row, TOGETHER), Band.of(row), row.product().basis()),
                Tables::place);
        integrations.forEach(SetLayout::checkCrossProducts);
        byFirstRow = integrations.stream().collect(Collectors.toMap(rows -> rows.get(0), rows -> rows));
        tsysSpectra = table.tsysSpectra()
                .map(tsys -> group(
                        tsys,
                        row -> new Together(
                                Keys.of(
                                        row,
                                        List.of(
                                                IntField.ANTENNA,
                                                IntField.BEAM,
                                                IntField.ROW_FLAG,
                                                RealField.TIME_MJD)),
                                Band.of(row),
                                Product.Basis.LINEAR),
                        row -> row.get(IntField.POL)))
                .orElse(List.of());
        beamsApart = table.distinct(IntField.BEAM).length > 1 && pointsApart(table, row -> row.get(IntField.ANTENNA));
        antennas = new Numbering<>(
                both().sorted(Comparator.comparingInt(row -> row.get(IntField.ANTENNA))),
                row -> new Dish(
                        row.get(IntField.ANTENNA),
                        row.get(TextField.ANTENNA_NAME),
                        beamsApart ? row.get(IntField.BEAM) : -1));
        windows = windows(table);
        polarisations = new Numbering<>(firsts(), row -> codes(byFirstRow.getOrDefault(row, List.of())));
        descriptions = new Numbering<>(
                firsts().sorted(Comparator.comparingInt(windows::of)),
                row -> List.of(windows.of(row), polarisations.of(row)));
        sources = new Numbering<>(firsts(), Row::sourceName);
        // A field takes the direction of its first row, which should be an on.
        fields = new Numbering<>(
                firsts().sorted(byCarried("FIELD_ID").thenComparing(row -> !row.is(SourceType.ON))),
                row -> List.of(row.carriedText("FIELD_ID"), row.sourceName(), row.get(TextField.RECORDED_NAME)));
        Map<List<String>, Intent> intents = new HashMap<>();
        states = new Numbering<>(
                firsts().sorted(byCarried("STATE_ID")),
                row -> new Step(
                        row.carriedText("STATE_ID"),
                        intents.computeIfAbsent(Keys.of(row, Intent.FIELDS), key -> Intent.of(row))));
        observations = new Numbering<>(
                firsts().sorted(byCarried("OBSERVATION_ID")),
                row -> List.of(
                        row.carriedText("OBSERVATION_ID"),
                        row.get(TextField.TELESCOPE),
                        row.get(TextField.OBSERVER),
                        row.get(TextField.PROJECT)));
    }

    private static Comparator<Row> byCarried(String id) {
        return Comparator.comparingDouble(row -> row.carriedNumber(id));
    }

    private static void check(Row row) {
        if (Double.isNaN(row.timeMjd()) || !Double.isFinite(row.axis().channel(0))) {
            throw new JdishException("a MeasurementSet needs a time and a frequency axis, and " + row
                    + " lacks one; use another format");
        } else if (row.product().basis() == Product.Basis.LINPOL) {
            throw new JdishException(
                    "a MeasurementSet does not hold " + row.product().label() + "; give stokes=True");
        }
    }

    private static void checkCrossProducts(List<Row> rows) {
        if (rows.stream().filter(row -> row.product().isCross()).count() == 1) {
            throw new JdishException("a MeasurementSet holds a cross product as a complex number, so it needs both "
                    + "its real and its imaginary part, and " + rows.get(0) + " has one");
        }
    }

    /** Rows with the same key go together, until one comes whose place is taken. */
    private static List<List<Row>> group(Table table, Function<Row, Together> key, ToIntFunction<Row> place) {
        List<List<Row>> groups = new ArrayList<>();
        Map<Together, List<Row>> open = new HashMap<>();
        table.rows().forEachOrdered(row -> {
            Together own = key.apply(row);
            List<Row> group = open.get(own);
            if (group == null || group.stream().anyMatch(other -> place.applyAsInt(other) == place.applyAsInt(row))) {
                group = new ArrayList<>();
                groups.add(group);
                open.put(own, group);
            }
            group.add(row);
            group.sort(Comparator.comparingInt(place));
        });
        return groups;
    }

    /** The first row of each integration, which speaks for the others. */
    Stream<Row> firsts() {
        return integrations.stream().map(rows -> rows.get(0));
    }

    /** And of each Tsys spectrum. */
    private Stream<Row> both() {
        return Stream.concat(firsts(), tsysSpectra.stream().map(rows -> rows.get(0)));
    }

    /** The first set-up of each IF comes first, so that windows have their IFs' numbers where those have no gaps. */
    private Numbering<Band> windows(Table table) {
        List<Band> ofData = firsts().map(Band::of).distinct().toList();
        Map<Band, Band> filed = new HashMap<>();
        Function<Row, Band> band = row -> row.table() == table
                ? Band.of(row)
                : filed.computeIfAbsent(
                        Band.of(row),
                        tsys -> ofData.stream()
                                .filter(data -> data.suits(tsys))
                                .findFirst()
                                .orElse(tsys));
        Map<Integer, Row> leaders = new TreeMap<>();
        both().forEachOrdered(row -> leaders.putIfAbsent(row.get(IntField.IF), row));
        return new Numbering<>(Stream.concat(leaders.values().stream(), both()), band);
    }

    /** CORR_TYPE, in casacore's order. */
    static List<Integer> codes(List<Row> rows) {
        return rows.stream()
                .map(row -> Correlation.code(row.product()))
                .sorted()
                .toList();
    }

    static double timeS(Row row) {
        return row.timeMjd() * Times.SECONDS_PER_DAY;
    }

    /** Whether some antenna has two directions at one time. */
    static boolean pointsApart(Table table, ToIntFunction<Row> antenna) {
        Map<List<Double>, Direction> seen = new HashMap<>();
        return table.rows()
                .anyMatch(row -> !seen.computeIfAbsent(
                                List.of((double) antenna.applyAsInt(row), row.timeMjd()), key -> row.direction())
                        .equals(row.direction()));
    }
}
