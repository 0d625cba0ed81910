package jdish.internal.casa.ms;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import jdish.internal.casa.ExtraColumns;
import jdish.internal.casa.ExtraColumns.Origin;
import jdish.internal.casa.Measures;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.Description;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.handle.Extras;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Which columns of our own a MeasurementSet needs, for what it has no place for. */
final class SetExtras {
    /** Reading would work these out in another way, so they are always kept. */
    private static final List<Field> ALWAYS = List.of(
            IntField.CYCLE, RealField.TSYS, RealField.AZIMUTH_RAD, RealField.ELEVATION_RAD, RealField.PARALLACTIC_RAD);

    /** The set has one of each for all the polarisations, which after an average may not do. */
    private static final List<Field> IF_VARYING = List.of(RealField.TIME_MJD, RealField.INTERVAL_S);

    private static final List<Field> PLACED = Extras.placed(
            IntField.ANTENNA,
            TextField.ANTENNA_NAME,
            IntField.ROW_FLAG,
            IntField.SCAN,
            IntField.BEAM,
            IntField.IF,
            IntField.POL,
            IntField.SOURCE_TYPE,
            IntField.DIODE,
            IntField.REFERENCE_PHASE,
            TextField.RECORDED_NAME,
            TextField.PROJECT,
            TextField.OBSERVING_MODE,
            RealField.TEMPERATURE_K,
            RealField.PRESSURE_PA,
            RealField.HUMIDITY,
            RealField.WIND_MPS,
            RealField.WIND_AZIMUTH_RAD);

    private static final String CARRIED = Extras.name(CarriedField.named(""));
    /** Carried columns that the set has its own place for. */
    private static final List<String> PLACED_CARRIED =
            List.of("STATE_ID", "FIELD_ID", "OBSERVATION_ID", "DURATION", "DISH_DIAMETER");

    private SetExtras() {}

    /** The fields that a table needs, when it is written as these integrations. */
    static Set<Field> needed(Table table, List<List<Row>> integrations, boolean withDirections) {
        Map<List<String>, Boolean> diodes = new HashMap<>();
        Table written = Tables.withStatesOfTypes(
                        integrations.get(0).get(0).table().withInts(IntField.SOURCE_TYPE, Tables::typeCode))
                .withInts(IntField.DIODE, row -> hasDiode(table.row(row.index()), diodes) ? 1 : 0);
        Set<Field> fields = new LinkedHashSet<>(ALWAYS);
        fields.addAll(Extras.needed(table, written, PLACED));
        IF_VARYING.stream()
                .filter(field -> integrations.stream()
                        .anyMatch(rows -> rows.stream()
                                .anyMatch(row -> table.column(field)
                                                .compare(
                                                        row.index(), rows.get(0).index())
                                        != 0)))
                .forEach(fields::add);
        if (table.rows()
                .anyMatch(row -> row.product().basis().products().indexOf(row.product()) != row.get(IntField.POL))) {
            fields.addAll(List.of(IntField.POL, TextField.PRODUCT));
        }
        if (withDirections) {
            fields.addAll(List.of(RealField.RA_RAD, RealField.DEC_RAD));
        }
        table.fields().stream()
                .filter(field -> field instanceof CarriedField && table.column(field) instanceof Column.Reals)
                .filter(field -> field.columnName().matches("\\w+") && !PLACED_CARRIED.contains(field.columnName()))
                .forEach(fields::add);
        return fields;
    }

    private static boolean hasDiode(Row row, Map<List<String>, Boolean> known) {
        return known.computeIfAbsent(
                Keys.of(row, Intent.FIELDS), key -> Intent.of(row).diode());
    }

    static Table restore(Table table, StoredTable main, Function<Row, Origin> origin) {
        Table result = ExtraColumns.restore(table, main, origin);
        for (Description column : main.columns()) {
            if (column.name().startsWith(CARRIED)) {
                Field field = new CarriedField(
                        column.name().substring(CARRIED.length()),
                        column.keywords().text("UNIT"));
                result = result.withColumn(field, ExtraColumns.read(result, field, origin));
            }
        }
        result = result.withReals(RealField.TIME_MJD, row -> Measures.plausibleMjd(row.timeMjd()));
        // Some telescopes number LL before RR.
        return !main.has(Extras.name(IntField.POL))
                ? result
                : result.pick(result.rows()
                        .sorted(Comparator.<Row>comparingInt(
                                        row -> origin.apply(row).row().index())
                                .thenComparingInt(row -> row.get(IntField.POL)))
                        .toList());
    }
}
