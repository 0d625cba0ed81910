package jdish.internal.reduce;

import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Statistic;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;

/** How rows count in an average. */
public enum Weight {
    NONE,
    VAR,
    TSYS,
    TINT,
    TINTSYS,
    MEDIAN;

    /** The weight of a row with these values, of which only {@link #VAR} takes notice. */
    public double of(Row row, float[] values, ChannelMask mask) {
        return switch (this) {
            case NONE, MEDIAN -> 1;
            case VAR -> 1 / positive(Statistic.VAR.of(mask.apply(values.clone())), "variance", row);
            case TSYS -> 1 / Math.pow(positive(row.tsys(), "Tsys", row), 2);
            case TINT -> positive(row.get(RealField.INTERVAL_S), "integration time", row);
            case TINTSYS -> TINT.of(row, values, mask) * TSYS.of(row, values, mask);
        };
    }

    private double positive(double value, String what, Row row) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new JdishException(row + " has a " + what + " of " + Words.number(value, 6)
                    + ", so it cannot be weighted by '" + Words.spelling(this) + "'; flag it, or use weight='none'");
        }
        return value;
    }
}
