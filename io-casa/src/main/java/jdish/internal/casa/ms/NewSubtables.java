package jdish.internal.casa.ms;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import jdish.internal.casa.Air;
import jdish.internal.casa.Measures;
import jdish.internal.casa.Numbering;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.Keywords;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;
import jdish.internal.handle.Extras;
import jdish.internal.handle.History;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Times;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.TextField;

/** The subtables of a MeasurementSet that we write. */
final class NewSubtables {
    private static final double MJD_OF_1970_S = 40_587 * Times.SECONDS_PER_DAY;

    private final SetLayout layout;
    private final DoubleSummaryStatistics timesS;

    /** A row of SYSCAL. A spectrum of one channel goes into TSYS, and a longer one into TSYS_SPECTRUM. */
    private record Tsys(Row row, double timeS, double intervalS, boolean flagged, Map<Integer, float[]> byPol) {
        int channels() {
            return byPol.values().stream()
                    .mapToInt(values -> values.length)
                    .max()
                    .orElse(0);
        }

        /** A receptor with no measurement has NaN. */
        Optional<Value> cell(boolean spectral) {
            int receptors =
                    byPol.keySet().stream().mapToInt(pol -> pol + 1).max().orElse(0);
            int[] shape = spectral ? new int[] {receptors, channels()} : new int[] {receptors};
            return spectral != channels() > 1
                    ? Optional.empty()
                    : Optional.of(Numbers.of(Type.FLOAT, shape, i -> {
                        float[] values = byPol.get(i % receptors);
                        return values == null ? Double.NaN : values[i / receptors];
                    }));
        }
    }

    NewSubtables(SetLayout layout) {
        this.layout = layout;
        timesS = layout.firsts()
                .flatMapToDouble(
                        row -> DoubleStream.of(-0.5, 0.5).map(side -> SetLayout.timeS(row) + side * durationS(row)))
                .summaryStatistics();
    }

    /** The span of an integration, which is at least its exposure. */
    static double durationS(Row row) {
        return DoubleStream.of(row.carriedNumber("DURATION"), row.get(RealField.INTERVAL_S))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    static <T> NewTable<T> epoch(NewTable<T> table, String name, ToDoubleFunction<T> timeS) {
        return table.doubles(name, timeS).in("s").measure("epoch", "UTC");
    }

    private static <T> NewTable<T> dated(NewTable<T> table, ToDoubleFunction<T> timeS, ToDoubleFunction<T> intervalS) {
        return epoch(table, "TIME", timeS).doubles("INTERVAL", intervalS).in("s");
    }

    /** For rows that hold from the first integration to the last. */
    private <T> NewTable<T> throughout(NewTable<T> table) {
        return dated(table, any -> (timesS.getMin() + timesS.getMax()) / 2, any -> timesS.getMax() - timesS.getMin());
    }

    private static double[] angles(Row row) {
        return new double[] {row.get(RealField.RA_RAD), row.get(RealField.DEC_RAD)};
    }

    private static void directions(NewTable<Row> table, String... names) {
        for (String name : names) {
            table.arrays(name, Type.DOUBLE, 2, row -> Numbers.of(Type.DOUBLE, new int[] {2, 1}, i -> angles(row)[i]))
                    .in("rad", "rad")
                    .measure("direction", "J2000");
        }
    }

    private static <T> void position(NewTable<T> table, String name, Function<T, double[]> metres) {
        table.fixed(name, 3, metres).in("m", "m", "m").measure("position", "ITRF");
    }

    void addTo(NewTable<?> main, Optional<History> history) {
        List<Row> moments = new Numbering<>(
                        layout.firsts(), row -> List.of((double) layout.antennas.of(row), row.timeMjd()))
                .rows().stream()
                        .sorted(Comparator.comparingDouble(Row::timeMjd))
                        .toList();
        main.subtable("ANTENNA", antennas())
                .subtable(
                        "DATA_DESCRIPTION",
                        NewTable.of(layout.descriptions.rows())
                                .ints("SPECTRAL_WINDOW_ID", layout.windows::of)
                                .ints("POLARIZATION_ID", layout.polarisations::of)
                                .blank("FLAG_ROW", Type.BOOL))
                .subtable("FEED", feeds())
                .subtable("FIELD", fields())
                .subtable(
                        "FLAG_CMD",
                        throughout(NewTable.of(List.of()))
                                .blank("TYPE REASON COMMAND", Type.STRING)
                                .blank("LEVEL SEVERITY", Type.INT)
                                .blank("APPLIED", Type.BOOL))
                .subtable("HISTORY", history(history))
                .subtable("OBSERVATION", observations())
                .subtable("POINTING", pointing(moments))
                .subtable("POLARIZATION", polarisations())
                .subtable(
                        "PROCESSOR",
                        NewTable.of(List.of("SPECTROMETER"))
                                .texts("TYPE", type -> type)
                                .blank("SUB_TYPE", Type.STRING)
                                .ints("TYPE_ID", type -> -1)
                                .ints("MODE_ID", type -> -1)
                                .blank("FLAG_ROW", Type.BOOL))
                .subtable("SOURCE", sources())
                .subtable("SPECTRAL_WINDOW", windows())
                .subtable("STATE", states())
                .subtable("SYSCAL", systemTemperatures())
                .subtable("WEATHER", weather(moments));
    }

    private NewTable<Row> antennas() {
        NewTable<Row> table = NewTable.of(layout.antennas.rows())
                .texts(
                        "NAME",
                        row -> row.get(
                                        row.get(TextField.ANTENNA_NAME).isEmpty()
                                                ? TextField.TELESCOPE
                                                : TextField.ANTENNA_NAME)
                                + (layout.beamsApart ? "-BEAM" + row.get(IntField.BEAM) : ""))
                .blank("STATION", Type.STRING)
                .texts("TYPE", row -> "GROUND-BASED")
                .texts("MOUNT", row -> "ALT-AZ")
                .doubles(
                        "DISH_DIAMETER",
                        row -> row.carriedNumber("DISH_DIAMETER") > 0
                                ? row.carriedNumber("DISH_DIAMETER")
                                : row.observatory().map(Observatory::diameterM).orElse(0.0))
                .in("m")
                .blank("FLAG_ROW", Type.BOOL)
                .ints(Extras.name(IntField.ANTENNA), row -> row.get(IntField.ANTENNA))
                .texts(Extras.name(TextField.ANTENNA_NAME), row -> row.get(TextField.ANTENNA_NAME));
        position(table, "OFFSET", row -> new double[3]);
        position(
                table,
                "POSITION",
                row -> row.site().isKnown()
                        ? new double[] {
                            row.site().xM(), row.site().yM(), row.site().zM()
                        }
                        : new double[3]);
        return table;
    }

    private NewTable<Row> feeds() {
        int[] square = {2, 2};
        NewTable<Row> table = throughout(NewTable.of(new Numbering<>(
                                layout.firsts(),
                                row -> List.of(layout.antennas.of(row), row.get(IntField.BEAM), layout.windows.of(row)))
                        .rows()))
                .ints("ANTENNA_ID", layout.antennas::of)
                .ints("FEED_ID", row -> row.get(IntField.BEAM))
                .ints("SPECTRAL_WINDOW_ID", layout.windows::of)
                .ints("BEAM_ID", row -> -1)
                .ints("NUM_RECEPTORS", row -> 2)
                .arrays(
                        "POLARIZATION_TYPE",
                        Type.STRING,
                        1,
                        row -> Value.of(
                                row.product().basis() == Product.Basis.CIRCULAR
                                        ? List.of("R", "L")
                                        : List.of("X", "Y")))
                .arrays(
                        "POL_RESPONSE",
                        Type.COMPLEX,
                        2,
                        row -> Numbers.of(Type.COMPLEX, square, i -> i % 6 == 0 ? 1 : 0))
                .arrays("RECEPTOR_ANGLE", Type.DOUBLE, 1, row -> Numbers.vector(Type.DOUBLE, 0, 0))
                .in("rad")
                .arrays("BEAM_OFFSET", Type.DOUBLE, 2, row -> Numbers.of(Type.DOUBLE, square, i -> 0))
                .in("rad", "rad")
                .measure("direction", "J2000");
        position(table, "POSITION", row -> new double[3]);
        return table;
    }

    private NewTable<Row> fields() {
        NewTable<Row> table = epoch(NewTable.of(layout.fields.rows()), "TIME", SetLayout::timeS)
                .texts(
                        "NAME",
                        row -> row.get(TextField.RECORDED_NAME).isEmpty()
                                ? row.sourceName()
                                : row.get(TextField.RECORDED_NAME))
                .blank("CODE", Type.STRING)
                .blank("NUM_POLY", Type.INT)
                .ints("SOURCE_ID", layout.sources::of)
                .blank("FLAG_ROW", Type.BOOL);
        directions(table, "DELAY_DIR", "PHASE_DIR", "REFERENCE_DIR");
        return table;
    }

    private static NewTable<Integer> history(Optional<History> history) {
        List<History.Entry> entries = history.map(History::entries).orElse(List.of());
        List<String> statements = history.map(History::statements).orElse(List.of());
        return epoch(
                        new NewTable<Integer>(entries.size(), step -> step),
                        "TIME",
                        step -> MJD_OF_1970_S
                                + (double) entries.get(step).when().getEpochSecond())
                .texts("MESSAGE", statements::get)
                .texts("APPLICATION", step -> "jdish")
                .texts("ORIGIN", step -> "jdish")
                .texts("PRIORITY", step -> "NORMAL")
                .blank("OBSERVATION_ID OBJECT_ID", Type.INT)
                .arrays("APP_PARAMS", Type.STRING, 1, step -> Value.of(List.of("")))
                .arrays("CLI_COMMAND", Type.STRING, 1, step -> Value.of(List.of("")));
    }

    private NewTable<Row> observations() {
        return epoch(NewTable.of(layout.observations.rows()), "RELEASE_DATE", row -> 0)
                .fixed("TIME_RANGE", 2, row -> new double[] {timesS.getMin(), timesS.getMax()})
                .in("s")
                .measure("epoch", "UTC")
                .texts("TELESCOPE_NAME", row -> row.get(TextField.TELESCOPE))
                .texts("OBSERVER", row -> row.get(TextField.OBSERVER))
                .texts("PROJECT", row -> row.get(TextField.PROJECT))
                .blank("SCHEDULE_TYPE", Type.STRING)
                .sparse("SCHEDULE", Type.STRING, 1, row -> Optional.empty())
                .sparse("LOG", Type.STRING, 1, row -> Optional.empty())
                .blank("FLAG_ROW", Type.BOOL);
    }

    private NewTable<Row> pointing(List<Row> moments) {
        NewTable<Row> table = dated(NewTable.of(moments), SetLayout::timeS, NewSubtables::durationS)
                .ints("ANTENNA_ID", layout.antennas::of)
                .blank("NAME", Type.STRING)
                .blank("NUM_POLY", Type.INT)
                .flags("TRACKING", row -> true);
        directions(epoch(table, "TIME_ORIGIN", SetLayout::timeS), "DIRECTION", "TARGET");
        return table;
    }

    private NewTable<List<Integer>> polarisations() {
        return NewTable.of(layout.polarisations.entries().stream()
                        .map(Numbering.Entry::key)
                        .toList())
                .ints("NUM_CORR", List::size)
                .arrays("CORR_TYPE", Type.INT, 1, codes -> Numbers.of(Type.INT, new int[] {codes.size()}, codes::get))
                .arrays(
                        "CORR_PRODUCT",
                        Type.INT,
                        2,
                        codes -> Numbers.of(Type.INT, new int[] {2, codes.size()}, i -> {
                            // From RR on, the last two bits of the code less 1 are the two receptors.
                            int code = codes.get(i / 2);
                            return code < Correlation.code(Product.RR) ? 0 : ((code - 1) >> (1 - i % 2)) & 1;
                        }))
                .blank("FLAG_ROW", Type.BOOL);
    }

    private NewTable<Row> sources() {
        Predicate<Row> tuned = row -> row.get(RealField.REST_HZ) > 0;
        return throughout(NewTable.of(new Numbering<>(
                                layout.firsts().sorted(Comparator.comparing(row -> !row.is(SourceType.ON))),
                                row -> List.of(layout.sources.of(row), layout.windows.of(row)))
                        .rows()))
                .ints("SOURCE_ID", layout.sources::of)
                .ints("SPECTRAL_WINDOW_ID", layout.windows::of)
                .texts("NAME", Row::sourceName)
                .blank("CODE", Type.STRING)
                .blank("CALIBRATION_GROUP", Type.INT)
                .fixed("DIRECTION", 2, NewSubtables::angles)
                .in("rad", "rad")
                .measure("direction", "J2000")
                .fixed("PROPER_MOTION", 2, row -> new double[2])
                .in("rad/s")
                .ints("NUM_LINES", row -> tuned.test(row) ? 1 : 0)
                .sparse(
                        "REST_FREQUENCY",
                        Type.DOUBLE,
                        1,
                        row -> Optional.of(row)
                                .filter(tuned)
                                .map(own -> Numbers.vector(Type.DOUBLE, own.get(RealField.REST_HZ))))
                .in("Hz")
                .measure("frequency", "LSRK")
                .sparse(
                        "TRANSITION",
                        Type.STRING,
                        1,
                        row -> Optional.of(row)
                                .filter(tuned)
                                .map(own -> Value.of(List.of(own.get(TextField.LINE_NAME)))));
    }

    private NewTable<SetLayout.Band> windows() {
        Keywords byRow = Keywords.NONE
                .with("type", "frequency")
                .with("VarRefCol", "MEAS_FREQ_REF")
                .with("TabRefTypes", Value.of(Measures.REST_FRAMES))
                .with("TabRefCodes", Numbers.of(Type.UINT, new int[] {Measures.REST_FRAMES.size()}, code -> code));
        NewTable<SetLayout.Band> table = NewTable.of(layout.windows.entries().stream()
                        .map(Numbering.Entry::key)
                        .toList())
                .ints(
                        "MEAS_FREQ_REF",
                        band -> Measures.REST_FRAMES.indexOf(band.frame().name()))
                .arrays("CHAN_FREQ", Type.DOUBLE, 1, band -> perChannel(band, band.axis()::hertz))
                .in("Hz")
                .about("MEASINFO", byRow)
                .doubles("REF_FREQUENCY", band -> band.axis().hertz(0))
                .in("Hz")
                .about("MEASINFO", byRow)
                .arrays(
                        "CHAN_WIDTH",
                        Type.DOUBLE,
                        1,
                        band -> perChannel(band, channel -> band.axis().stepHz()))
                .in("Hz");
        for (String width : List.of("EFFECTIVE_BW", "RESOLUTION")) {
            table.arrays(
                            width,
                            Type.DOUBLE,
                            1,
                            band -> perChannel(
                                    band, channel -> Math.abs(band.axis().stepHz())))
                    .in("Hz");
        }
        return table.doubles("TOTAL_BANDWIDTH", band -> Math.abs(band.axis().stepHz()) * band.channels())
                .in("Hz")
                .ints("NUM_CHAN", SetLayout.Band::channels)
                .ints("NET_SIDEBAND", band -> band.axis().stepHz() < 0 ? 1 : 2)
                .texts("NAME", band -> "IF" + band.number())
                .blank("FREQ_GROUP_NAME", Type.STRING)
                .blank("FREQ_GROUP IF_CONV_CHAIN", Type.INT)
                .blank("FLAG_ROW", Type.BOOL)
                .ints(Extras.name(IntField.IF), SetLayout.Band::number);
    }

    private static Value perChannel(SetLayout.Band band, IntToDoubleFunction value) {
        return Numbers.of(Type.DOUBLE, new int[] {band.channels()}, value);
    }

    private NewTable<Numbering.Entry<SetLayout.Step>> states() {
        return NewTable.of(layout.states.entries())
                .texts("OBS_MODE", state -> state.key().intent().mode())
                .flags("SIG", state -> state.key().intent().signal())
                .flags("REF", state -> state.key().intent().reference())
                // A diode of unknown strength still needs a positive number.
                .doubles(
                        "CAL",
                        state -> !state.key().intent().diode()
                                ? 0
                                : state.row().carriedNumber("TCAL") > 0
                                        ? state.row().carriedNumber("TCAL")
                                        : 1)
                .in("K")
                .blank("LOAD", Type.DOUBLE)
                .in("K")
                .blank("SUB_SCAN", Type.INT)
                .blank("FLAG_ROW", Type.BOOL);
    }

    /** The table's Tsys spectra if it has any, and else each integration's own Tsys. */
    private NewTable<Tsys> systemTemperatures() {
        boolean spectral = !layout.tsysSpectra.isEmpty();
        List<List<Row>> groups = spectral
                ? layout.tsysSpectra
                : layout.integrations.stream()
                        .map(rows -> rows.stream()
                                .filter(row -> row.tsys() > 0 && Tables.place(row) < 2)
                                .toList())
                        .filter(rows -> !rows.isEmpty())
                        .toList();
        NewTable<Tsys> table = new NewTable<>(groups.size(), index -> {
            List<Row> rows = groups.get(index);
            Row first = rows.get(0);
            double intervalS = Math.max(0, durationS(first));
            return new Tsys(
                    first,
                    SetLayout.timeS(first) + (spectral ? intervalS / 2 : 0),
                    intervalS,
                    spectral && first.isFlagged(),
                    rows.stream()
                            .collect(Collectors.toMap(
                                    Tables::place,
                                    row -> spectral ? row.spectrum().blanked() : new float[] {(float) row.tsys()})));
        });
        dated(table, Tsys::timeS, Tsys::intervalS)
                .ints("ANTENNA_ID", tsys -> layout.antennas.of(tsys.row))
                .ints("FEED_ID", tsys -> tsys.row.get(IntField.BEAM))
                .ints("SPECTRAL_WINDOW_ID", tsys -> layout.windows.of(tsys.row))
                .flags("TSYS_FLAG", Tsys::flagged)
                .sparse("TSYS", Type.FLOAT, 1, tsys -> tsys.cell(false))
                .in("K");
        return !spectral
                ? table
                : table.sparse("TSYS_SPECTRUM", Type.FLOAT, 2, tsys -> tsys.cell(true))
                        .in("K");
    }

    private NewTable<Row> weather(List<Row> moments) {
        boolean any = moments.stream().anyMatch(row -> !Air.of(row).equals(Air.UNKNOWN));
        NewTable<Row> table = dated(
                        NewTable.of(any ? moments : List.<Row>of()), SetLayout::timeS, NewSubtables::durationS)
                .ints("ANTENNA_ID", layout.antennas::of);
        reading(table, "TEMPERATURE", "K", Air::kelvin);
        reading(table, "PRESSURE", "hPa", air -> air.pascals() / 100);
        reading(table, "REL_HUMIDITY", "%", air -> air.humidity() * 100);
        reading(table, "WIND_SPEED", "m/s", Air::windMps);
        reading(table, "WIND_DIRECTION", "rad", Air::windAzimuthRad);
        return table;
    }

    private static void reading(NewTable<Row> table, String name, String unit, ToDoubleFunction<Air> value) {
        table.floats(name, row -> value.applyAsDouble(Air.of(row)))
                .in(unit)
                .flags(name + "_FLAG", row -> Double.isNaN(value.applyAsDouble(Air.of(row))));
    }
}
