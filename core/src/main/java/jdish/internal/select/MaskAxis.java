package jdish.internal.select;

import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.table.Abscissa;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;

/** Windows become channels on one row's axis, and are elsewhere on another's. */
public final class MaskAxis {
    private static final int SAMPLED_ROWS = 64;

    private MaskAxis() {}

    /** Looks at a sample of the rows of its IF. */
    public static void warnIfOthersDiffer(Row model, AxisState axes) {
        if (axes.unit() == AxisUnit.CHANNEL) {
            return;
        }
        List<Row> rows = model.table()
                .rows()
                .filter(row -> row.get(IntField.IF) == model.get(IntField.IF)
                        && row.canChangeFrame() == model.canChangeFrame()
                        && (row.get(RealField.REST_HZ) > 0 || !axes.unit().isVelocity()))
                .toList();
        Abscissa own = axes.abscissa(model);
        double middle = model.channels() / 2.0;
        double channels = IntStream.rangeClosed(1, SAMPLED_ROWS)
                .map(i -> i * (rows.size() - 1) / SAMPLED_ROWS)
                .distinct()
                .mapToDouble(
                        i -> Math.abs(axes.abscissa(rows.get(i)).at(middle) - own.at(middle)) / own.widthAt(middle))
                .max()
                .orElse(0);
        if (channels > 1) {
            Messages.warn("these windows are placed on the axis of scan " + model.scan()
                    + ", and other rows' differ by up to " + Words.number(channels, 3)
                    + " channels; use freq_align first, or select the scans that agree");
        }
    }
}
