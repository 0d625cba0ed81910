package jdish.internal.greenbank;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jdish.internal.base.Spare;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Feeds;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Sums;
import jdish.internal.table.IntField;
import jdish.internal.table.Later;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;

/**
 * The total power of one integration: the mean of its rows with the noise diode off and on, as GBTIDL forms it.
 *
 * @param rows the row with the diode off and then the one with it on, or one row alone
 * @param warn told of a row that is all zeros, which is then taken as blank
 * @param feeds for a cross product, the two that it correlates; else none
 */
record Power(List<Row> rows, Consumer<String> warn, List<Power> feeds) {
    Power(List<Row> rows, Consumer<String> warn) {
        this(rows, warn, List.of());
    }

    /** Of one state of the diode alone. */
    Power of(Row row) {
        return new Power(List.of(row), warn, feeds);
    }

    /** For a cross product, whose own power is near zero: sqrt(XX YY). */
    Optional<Supplier<float[]>> bandpass() {
        return feeds.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        () -> Feeds.bandpass(feeds.get(0).values(), feeds.get(1).values()));
    }

    Row row() {
        return rows.get(0);
    }

    boolean isSignalPhase() {
        return row().get(IntField.REFERENCE_PHASE) == 0;
    }

    boolean hasDiode() {
        return rows.size() == 2;
    }

    double exposureS() {
        return row().get(RealField.INTERVAL_S) + (hasDiode() ? rows.get(1).get(RealField.INTERVAL_S) : 0);
    }

    double durationS() {
        return row().carriedNumber("DURATION") + (hasDiode() ? rows.get(1).carriedNumber("DURATION") : 0);
    }

    float[] values() {
        return hasDiode() ? mean(read(row()), read(rows.get(1))) : read(row());
    }

    /** The same, and from the one reading it tells its {@link #tsys()}. */
    float[] valuesTelling(Later tsys) {
        if (!hasDiode() || tsys.isKnown() || !feeds.isEmpty()) {
            return values();
        }
        float[] cold = read(row());
        float[] hot = read(rows.get(1));
        tsys.learn(checked(rawTsys(cold, hot)));
        return mean(cold, hot);
    }

    /** Uses up both arrays. */
    private static float[] mean(float[] cold, float[] hot) {
        for (int i = 0; i < cold.length; i++) {
            cold[i] = (cold[i] + hot[i]) * 0.5f;
        }
        Spare.giveBack(hot);
        return cold;
    }

    /** Tcal (mean(off) / mean(on - off) + 1/2), even if that is negative. With no diode, the row's own figure. */
    double rawTsys() {
        if (!feeds.isEmpty()) {
            return Math.sqrt(feeds.get(0).tsys() * feeds.get(1).tsys());
        } else if (!hasDiode()) {
            return row().tsys();
        }
        float[] cold = read(row());
        float[] hot = read(rows.get(1));
        double tsys = rawTsys(cold, hot);
        Spare.giveBack(cold);
        Spare.giveBack(hot);
        return tsys;
    }

    private double rawTsys(float[] cold, float[] hot) {
        float[] step = difference(hot, cold);
        double tsys = row().carriedNumber("TCAL") * (innerMean(cold) / innerMean(step) + 0.5);
        Spare.giveBack(step);
        return tsys;
    }

    private static float[] difference(float[] values, float[] others) {
        float[] difference = Spare.floats(values.length);
        for (int i = 0; i < values.length; i++) {
            difference[i] = values[i] - others[i];
        }
        return difference;
    }

    /** NaN if the rows are blank, or give no sensible figure. */
    double tsys() {
        return checked(rawTsys());
    }

    private double checked(double tsys) {
        if (tsys > 0 && Double.isFinite(tsys)) {
            return tsys;
        } else if (Sums.anyFinite(values())) {
            warn.accept(describe(row()) + " gives a Tsys of " + Words.number(tsys, 4)
                    + " K from its diode, so it is left blank, with any like it; give t_sys to use it");
        }
        return Double.NaN;
    }

    /** The mean of channels N/10 to N - N/10, both included, that are not blank. */
    static double innerMean(float[] values) {
        int from = values.length / 10;
        int to = Math.min(values.length, values.length - from + 1);
        double sum = Sums.sum(values, from, to);
        if (Double.isFinite(sum)) {
            return sum / (to - from);
        }
        BitSet good = ChannelMask.finite(values).get(from, to);
        return ChannelMask.runs(good).stream()
                        .mapToDouble(run -> Sums.sum(values, from + run.first(), from + run.last() + 1))
                        .sum()
                / good.cardinality();
    }

    private float[] read(Row row) {
        float[] values = row.usable();
        int zeros = 0;
        int at = 0;
        for (; at < values.length && !(Math.abs(values[at]) > 0); at++) {
            zeros += values[at] == 0 ? 1 : 0;
        }
        if (at == values.length && zeros > 0 && feeds.isEmpty()) {
            warn.accept(describe(row) + " is all zeros, so it is left blank, with any like it");
            Arrays.fill(values, Float.NaN);
        }
        return values;
    }

    static String describe(Row row) {
        return "scan " + row.scan() + ", ifnum " + row.get(IntField.IF) + ", plnum " + row.get(IntField.POL)
                + ", fdnum " + row.get(IntField.BEAM) + ", integration " + row.get(IntField.CYCLE);
    }
}
