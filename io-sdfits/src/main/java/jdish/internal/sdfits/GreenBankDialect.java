package jdish.internal.sdfits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.Words;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** What the Green Bank dialect adds to SDFITS. */
final class GreenBankDialect {
    static final double PASCALS_PER_MMHG = 133.322;

    private GreenBankDialect() {}

    static boolean isIn(Items items) {
        return items.has("PLNUM") || (items.has("VELDEF") && items.has("CAL") && items.has("PROCSEQN"));
    }

    /** Everything but the integration numbers that the file does not give, which need all its tables. */
    static Table read(TableReader reader, Table common) {
        Items items = reader.items();
        Table table = reader.withIndex(common, IntField.SCAN, 0, "SCAN");
        table = items.has("FDNUM")
                ? reader.withIndex(table, IntField.BEAM, 0, "FDNUM")
                : reader.withIndex(table, IntField.BEAM, 1, "FEED");
        table = items.has("IFNUM")
                ? reader.withIndex(table, IntField.IF, 0, "IFNUM")
                : TableReader.rank(table, List.of(IntField.SCAN), row -> row.get(RealField.REST_HZ), IntField.IF);
        table = items.has("PLNUM") ? reader.withIndex(table, IntField.POL, 0, "PLNUM") : table;
        table = items.has("INT") ? reader.withIndex(table, IntField.CYCLE, 0, "INT") : table.with(IntField.CYCLE, -1);
        table = reader.withScaled(table, RealField.PRESSURE_PA, mmHg -> mmHg * PASCALS_PER_MMHG, "PRESSURE");
        table = reader.withScaled(table, RealField.HUMIDITY, fraction -> fraction, "HUMIDITY");
        table = reader.withScaled(table, RealField.TRACKED_MPS, speed -> speed, "VFRAME");
        Column diode = reader.layout().spread(items.texts("CAL"));
        Column signal = reader.layout().spread(items.texts("SIG"));
        Column mode = table.column(TextField.OBSERVING_MODE);
        Column definitions = reader.layout().spread(items.peek("VELDEF").orElse(TextField.SOURCE.absent()));
        Table result = table.withColumn(
                        IntField.DIODE, diode.toInts(row -> startsWithEither(diode.text(row), "T", "1")))
                .withColumn(
                        IntField.REFERENCE_PHASE, signal.toInts(row -> startsWithEither(signal.text(row), "F", "0")))
                .withColumn(
                        IntField.SOURCE_TYPE,
                        mode.toInts(row ->
                                (mode.text(row).contains("PSWITCHOFF") ? SourceType.OFF : SourceType.ON).code()));
        result = withTrackedFrames(result, definitions);
        // GBTIDL marks an average of two feeds as Stokes I.
        if (result.distinct(TextField.PRODUCT).contains(Product.I.name())
                && !result.distinct(TextField.PRODUCT).contains(Product.V.name())) {
            result = result.withTexts(
                    TextField.PRODUCT, row -> (row.product() == Product.I ? Product.MEAN : row.product()).name());
        }
        return items.table().find("BACKEND").isEmpty() && items.has("BACKEND")
                ? result.withColumn(CarriedField.named("BACKEND"), items.texts("BACKEND"))
                : result;
    }

    /** The frame of VFRAME is named in VELDEF, as in OPTI-HEL. */
    private static Table withTrackedFrames(Table table, Column definitions) {
        Map<String, String> frames = new HashMap<>();
        Function<String, String> frameOf = text -> Words.find(RestFrame.class, text.substring(text.indexOf('-') + 1))
                .filter(frame -> frame != RestFrame.REST)
                .orElse(RestFrame.TOPO)
                .name();
        return table.withTexts(
                TextField.TRACKED_FRAME,
                row -> Double.isNaN(row.get(RealField.TRACKED_MPS))
                        ? "TOPO"
                        : frames.computeIfAbsent(definitions.text(row.index()), frameOf));
    }

    /** With each speed in the frame that the row's VELDEF names, as VFRAME must be. */
    static Table withSpeedsAsDefined(Table table) {
        return withTrackedFrames(table, table.column(CarriedField.named("VELDEF")))
                .withReals(RealField.TRACKED_MPS, row -> {
                    Row own = table.row(row.index());
                    return own.trackedFrame() == row.trackedFrame() || own.frame() != RestFrame.TOPO
                            ? own.get(RealField.TRACKED_MPS)
                            : Doppler.RELATIVISTIC.velocityMps(
                                    own.axis().referenceHz(),
                                    own.axis(row.trackedFrame()).referenceHz());
                });
    }

    /** An integration's number is the rank of its start within its scan. The phases of one share that start. */
    static Table numberIntegrations(Table table) {
        if (table.distinct(IntField.CYCLE)[0] >= 0) {
            return table;
        }
        ToDoubleFunction<Row> startS =
                row -> Math.rint((row.timeMjd() * Times.SECONDS_PER_DAY - durationS(row) / 2) * 1e3);
        return TableReader.rank(table, List.of(IntField.SCAN, CarriedField.named("TIMESTAMP")), startS, IntField.CYCLE);
    }

    /** From the start of an integration to its end; the exposure, where the file does not say. */
    static double durationS(Row row) {
        double seconds = row.carriedNumber("DURATION");
        return Double.isNaN(seconds) ? row.get(RealField.INTERVAL_S) : seconds;
    }

    /** 1 or 0, for a switch that may be stored as a letter or as a digit. */
    private static int startsWithEither(String text, String letter, String digit) {
        return text.startsWith(letter) || text.startsWith(digit) ? 1 : 0;
    }
}
