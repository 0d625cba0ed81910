package jdish.internal.handle;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jdish.internal.base.JdishException;
import jdish.internal.reduce.Noise;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * The standard columns that a format would lose or alter. A file keeps them where other programs do not look, and
 * reading puts them back. A format lists what it has a place for, so a new column is kept by all of them.
 */
public final class Extras {
    /** Every format has its own place for these, and {@link SavedAxes} takes them from frame to frame. */
    private static final List<Field> AXIS =
            List.of(RealField.REFERENCE_CHANNEL, RealField.REFERENCE_HZ, RealField.STEP_HZ);

    private static final List<Field> ALWAYS_PLACED = List.of(
            TextField.SOURCE,
            TextField.TELESCOPE,
            TextField.OBSERVER,
            TextField.FLUX_UNIT,
            TextField.PRODUCT,
            TextField.LINE_NAME,
            RealField.REST_HZ,
            RealField.TIME_MJD,
            RealField.INTERVAL_S,
            RealField.TSYS,
            RealField.RA_RAD,
            RealField.DEC_RAD,
            RealField.AZIMUTH_RAD,
            RealField.ELEVATION_RAD,
            RealField.SITE_X_M,
            RealField.SITE_Y_M,
            RealField.SITE_Z_M);

    private Extras() {}

    /** The fields that every format has a place for, and these. */
    public static List<Field> placed(Field... more) {
        return Keys.join(ALWAYS_PLACED, List.of(more));
    }

    /** The name of the column that keeps a field. */
    public static String name(Field field) {
        return (field instanceof CarriedField ? "JDISH_CARRIED_" : "JDISH_") + field.columnName();
    }

    /**
     * The fields of a table that must be kept.
     *
     * @param written the same rows, as the format's own places will have them
     * @param placed the fields that have such a place, or whose loss is warned of
     */
    public static List<Field> needed(Table table, Table written, Collection<? extends Field> placed) {
        // Only the telescope's own speed makes it matter which frame an axis is stored in.
        boolean tracked = table.rows().anyMatch(row -> row.trackedFrame() != RestFrame.TOPO);
        return Field.standard().stream()
                .filter(field -> !AXIS.contains(field))
                .filter(field -> field == TextField.FRAME
                        ? tracked && differs(table, field, written.column(field))
                        : differs(table, field, placed.contains(field) ? written.column(field) : field.absent()))
                .toList();
    }

    private static boolean differs(Table table, Field field, Column other) {
        Column own = table.column(field);
        return own != other
                && table.rows()
                        .limit(Math.max(own.length(), other.length()))
                        .anyMatch(row -> !own.text(row.index()).equals(other.text(row.index())));
    }

    /** A table that was read from a format's own places, with the columns that its file kept. */
    public static Table restore(Table read, Function<Field, Optional<Column>> kept) {
        Table table = read;
        for (Field field : Field.standard()) {
            Optional<Column> column = kept.apply(field);
            if (column.isPresent()) {
                table = with(table, field, column.get());
            }
        }
        try {
            table.distinct(TextField.NOISE).forEach(Noise::parse);
            table.distinct(TextField.PRODUCT).forEach(Product::valueOf);
            table.distinct(TextField.FRAME).forEach(RestFrame::valueOf);
            table.distinct(TextField.TRACKED_FRAME).forEach(RestFrame::valueOf);
        } catch (IllegalArgumentException e) {
            throw new JdishException("its JDISH columns are damaged", e);
        }
        return differs(table, TextField.FRAME, read.column(TextField.FRAME)) ? SavedAxes.undo(table, read) : table;
    }

    /** The file may have any type of column under the field's name. */
    private static Table with(Table table, Field field, Column column) {
        if (field instanceof TextField text) {
            return table.withTexts(text, row -> column.text(row.index()));
        } else if (field instanceof IntField whole) {
            return table.withInts(whole, row -> (int) column.number(row.index()));
        }
        return table.withReals((RealField) field, row -> column.number(row.index()));
    }
}
