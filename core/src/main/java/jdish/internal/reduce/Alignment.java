package jdish.internal.reduce;

import java.util.List;
import java.util.OptionalDouble;
import jdish.internal.base.JdishException;
import jdish.internal.signal.Interpolation;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Interpolates spectra on to a common frequency axis in a rest frame. */
public final class Alignment {
    private Alignment() {}

    /**
     * Each group of rows takes the axis that its first row has in the frame at the reference time.
     *
     * @param apart the columns that keep groups apart, besides beam and IF
     */
    public static Table align(
            Table table, RestFrame frame, OptionalDouble referenceMjd, Interpolation method, List<Field> apart) {
        double startMjd = table.row(0).timeMjd();
        // Another day's tuning, taken at this one's velocity, could put the line outside the band.
        Table atReference = table.withReals(
                RealField.TIME_MJD,
                row -> referenceMjd.orElse(Math.abs(row.timeMjd() - startMjd) > 1 ? row.timeMjd() : startMjd));
        Axis[] targets = new Axis[table.size()];
        for (List<Row> group : table.groups(Keys.join(apart, List.of(IntField.BEAM, IntField.IF)))) {
            Row first = group.get(0);
            // A telescope that tracks the line retunes with time, so its set-up holds only at its own time.
            Row model = first.trackedFrame() == RestFrame.TOPO ? atReference.row(first.index()) : first;
            Axis target = model.axis(frame);
            group.forEach(row -> targets[row.index()] = target);
        }
        Axis[] own = table.rows().map(row -> row.axis(frame)).toArray(Axis[]::new);
        Table moved = table.withSpectra(row -> resampled(row, own[row.index()], targets[row.index()], method));
        return Noises.aligned(moved, own, targets, method)
                .withAxes(row -> targets[row.index()])
                .with(TextField.FRAME, frame.name());
    }

    private static SpectrumSource resampled(Row row, Axis own, Axis target, Interpolation method) {
        int last = row.channels() - 1;
        double from = own.channel(target.hertz(0));
        double to = own.channel(target.hertz(last));
        if (!(Math.max(from, to) > -1 && Math.min(from, to) < last + 1)) {
            throw new JdishException(
                    row + " has no frequency in common with the first scan of its IF; select one set-up");
        }
        return own.equals(target)
                ? row.source()
                : row.derived(
                        row.channels(),
                        values -> method.sample(values, values.length, i -> own.channel(target.hertz(i))));
    }
}
