package jdish.internal.casa.ms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import jdish.internal.base.JdishException;
import jdish.internal.casa.Measures;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.Description;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * Columns of our own in the main table, for what a MeasurementSet has no place for. A cell has a value for each of the
 * rows that the main table's row gives.
 */
final class Extras {
    /** Reading would work these out in another way, so they are always kept. */
    private static final List<Field> ALWAYS = List.of(
            IntField.CYCLE, RealField.TSYS, RealField.AZIMUTH_RAD, RealField.ELEVATION_RAD, RealField.PARALLACTIC_RAD);

    private static final List<Field> IF_SET = List.of(
            IntField.REFERENCE_BEAM,
            IntField.PARALLACTIFIED,
            RealField.FEED_ROTATION_RAD,
            RealField.TRACKED_MPS,
            TextField.TRACKED_FRAME,
            TextField.FITS,
            TextField.NOISE);
    /** The set has one of each for all the polarisations, which after an average may not do. */
    private static final List<Field> IF_VARYING = List.of(RealField.TIME_MJD, RealField.INTERVAL_S);

    private static final String CARRIED = "JDISH_CARRIED_";
    /** Carried columns that the set has its own place for. */
    private static final List<String> PLACED =
            List.of("STATE_ID", "FIELD_ID", "OBSERVATION_ID", "DURATION", "DISH_DIAMETER");

    private Extras() {}

    static String name(Field field) {
        return (field instanceof CarriedField ? CARRIED : "JDISH_") + field.columnName();
    }

    /** The fields that these integrations need. */
    static List<Field> needed(List<List<Row>> integrations, boolean withDirections) {
        Table table = integrations.get(0).get(0).table();
        List<Field> fields = new ArrayList<>(ALWAYS);
        IF_SET.stream()
                .filter(field -> table.column(field).length() > 1
                        || !table.column(field).text(0).equals(field.absent().text(0)))
                .forEach(fields::add);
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
                .filter(field -> field.columnName().matches("\\w+") && !PLACED.contains(field.columnName()))
                .forEach(fields::add);
        return fields;
    }

    static <T> void write(NewTable<T> main, Field field, Function<T, List<Row>> rows) {
        if (field instanceof TextField text) {
            main.arrays(
                    name(field),
                    Type.STRING,
                    1,
                    item -> Value.of(
                            rows.apply(item).stream().map(row -> row.get(text)).toList()));
            return;
        }
        Type type = field instanceof IntField ? Type.INT : Type.DOUBLE;
        main.arrays(
                name(field),
                type,
                1,
                item -> Numbers.vector(
                        type,
                        rows.apply(item).stream()
                                .mapToDouble(row -> row.table().column(field).number(row.index()))
                                .toArray()));
        if (field instanceof CarriedField carried) {
            main.about("UNIT", Value.of(carried.unit()));
        }
    }

    /** Where one of our rows came from: it is this one of so many that a row of the main table gives. */
    record Origin(StoredRow row, int place, int count) {}

    /** A row keeps what it has unless its cell has a value for it, so other programs may add rows. */
    static Table restore(Table table, StoredTable main, Function<Row, Origin> origin) {
        Table result = table;
        for (Field field : Field.standard()) {
            if (!main.has(name(field))) {
                continue;
            }
            if (field instanceof TextField text) {
                result = result.withTexts(text, row -> {
                    Origin from = origin.apply(row);
                    List<String> cell = from.row.texts(name(field));
                    return cell.size() == from.count ? cell.get(from.place) : row.get(text);
                });
            } else if (field instanceof IntField whole) {
                result = result.withInts(whole, row -> (int) number(row, field, origin.apply(row)));
            } else if (field instanceof RealField real) {
                result = result.withReals(real, row -> number(row, field, origin.apply(row)));
            }
        }
        for (Description column : main.columns()) {
            if (column.name().startsWith(CARRIED)) {
                Field field = new CarriedField(
                        column.name().substring(CARRIED.length()),
                        column.keywords().text("UNIT"));
                result = result.withColumn(field, Tables.reals(result, row -> number(row, field, origin.apply(row))));
            }
        }
        try {
            result.distinct(TextField.PRODUCT).forEach(Product::valueOf);
            result.distinct(TextField.TRACKED_FRAME).forEach(RestFrame::valueOf);
        } catch (IllegalArgumentException e) {
            throw new JdishException("its JDISH columns are damaged", e);
        }
        result = result.withReals(RealField.TIME_MJD, row -> Measures.plausibleMjd(row.timeMjd()));
        // Some telescopes number LL before RR.
        return !main.has(name(IntField.POL))
                ? result
                : result.pick(result.rows()
                        .sorted(Comparator.<Row>comparingInt(
                                        row -> origin.apply(row).row.index())
                                .thenComparingInt(row -> row.get(IntField.POL)))
                        .toList());
    }

    private static double number(Row row, Field field, Origin from) {
        Numbers cell = from.row.numbers(name(field));
        return cell.count() == from.count
                ? cell.get(from.place)
                : row.table().column(field).number(row.index());
    }
}
