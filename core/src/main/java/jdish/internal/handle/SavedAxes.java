package jdish.internal.handle;

import java.util.function.Function;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Takes axes to the frame that a file will have them in, and back. No channel changes. */
public final class SavedAxes {
    /** Sound ephemerides agree better than this. */
    private static final double AGREEMENT_MPS = 30;

    private SavedAxes() {}

    public static Table in(Table table, Function<Row, RestFrame> frame) {
        return table.rows().allMatch(row -> frame.apply(row) == row.frame())
                ? table
                : table.withAxes(row -> row.axis(frame.apply(row)))
                        .withTexts(TextField.FRAME, row -> frame.apply(row).name());
    }

    /**
     * For a format with no place for the telescope's own speed. Other programs will work a speed out, and where that
     * would be another, they are given axes in the frame that was tracked.
     */
    public static Table withSpeedApplied(Table table) {
        return table.rows()
                .filter(SavedAxes::needsOwnSpeed)
                .findFirst()
                .map(first -> in(table, row -> usesOwnSpeed(row) ? first.trackedFrame() : row.frame()))
                .orElse(table);
    }

    private static boolean usesOwnSpeed(Row row) {
        return row.frame() == RestFrame.TOPO && row.trackedFrame() != RestFrame.TOPO;
    }

    private static boolean needsOwnSpeed(Row row) {
        if (!usesOwnSpeed(row) || !row.canChangeFrame()) {
            return usesOwnSpeed(row);
        }
        RestFrame tracked = row.trackedFrame();
        Axis workedOut = row.axis().times(RestFrame.TOPO.factorTo(tracked, row.pointing()));
        return Math.abs(Doppler.RADIO.velocityMps(
                        workedOut.hertz(0), row.axis(tracked).hertz(0)))
                > AGREEMENT_MPS;
    }

    /** A table that has its former frames again, but still the written axes, with its former axes. */
    static Table undo(Table table, Table written) {
        Table unit = table.withAxes(row -> new Axis(0, 1, 1));
        return table.withAxes(row -> {
            Row saved = written.row(row.index());
            return saved.axis()
                    .times(1 / unit.row(row.index()).axis(saved.frame()).referenceHz());
        });
    }
}
