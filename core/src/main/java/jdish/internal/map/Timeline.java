package jdish.internal.map;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.Spare;
import jdish.internal.table.Row;

/** Rows in order of time, between which values are interpolated. Beyond the ends the nearest row holds. */
final class Timeline {
    private final NavigableMap<Double, Row> rows = new TreeMap<>();
    private final boolean nearest;

    /** Two rows, and how far a moment lies from the first to the second. */
    record Between(Row before, Row after, double fraction) {
        double of(ToDoubleFunction<Row> value) {
            return (1 - fraction) * value.applyAsDouble(before) + fraction * value.applyAsDouble(after);
        }

        /** NaN where either is flagged. */
        float[] values() {
            float[] values = before.usable();
            if (fraction > 0) {
                float[] later = after.usable();
                for (int i = 0; i < values.length; i++) {
                    values[i] = (float) ((1 - fraction) * values[i] + fraction * later[i]);
                }
                Spare.giveBack(later);
            }
            return values;
        }
    }

    Timeline(List<Row> entries, boolean nearest) {
        entries.forEach(row -> rows.putIfAbsent(row.timeMjd(), row));
        entries.forEach(entries.get(0)::checkSameLength);
        this.nearest = nearest;
    }

    Between at(double mjd) {
        Row before = Objects.requireNonNullElse(rows.floorEntry(mjd), rows.firstEntry())
                .getValue();
        Row after = Objects.requireNonNullElse(rows.ceilingEntry(mjd), rows.lastEntry())
                .getValue();
        double fraction = before.equals(after) ? 0 : (mjd - before.timeMjd()) / (after.timeMjd() - before.timeMjd());
        Row closer = fraction <= 0.5 ? before : after;
        return nearest ? new Between(closer, closer, 0) : new Between(before, after, fraction);
    }
}
