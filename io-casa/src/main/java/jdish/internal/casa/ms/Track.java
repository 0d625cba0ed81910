package jdish.internal.casa.ms;

import java.util.stream.IntStream;
import jdish.internal.casa.Measures;
import jdish.internal.casa.table.StoredRow;

/** Where one antenna pointed, from its rows of POINTING. */
final class Track {
    /** Rows that are so many usual steps apart have a gap between them, in which the antenna may have gone anywhere. */
    private static final int GAP_STEPS = 5;

    private final Series<StoredRow> rows;
    private final double usualStepS;

    /** Not recorded means that no row was near the time, and that the aim is the nearest one's. */
    record Fix(Aim aim, boolean recorded) {}

    Track(Series<StoredRow> rows) {
        this.rows = rows;
        double[] stepsS = IntStream.range(1, rows.timesS().length)
                .mapToDouble(i -> rows.timesS()[i] - rows.timesS()[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        usualStepS = stepsS.length == 0 ? Double.POSITIVE_INFINITY : stepsS[(stepsS.length - 1) / 2];
    }

    /** For a sample that has this middle and this length. */
    Fix at(double timeS, double intervalS) {
        int nearest = rows.nearest(timeS);
        StoredRow row = rows.items().get(nearest);
        double ownS = rows.timesS()[nearest];
        boolean covered = Math.abs(timeS - ownS) <= (widthS(nearest) + Math.max(0, intervalS)) / 2;
        if (timeS == ownS || (covered && row.whole("NUM_POLY", 0) > 0)) {
            return new Fix(aim(nearest, timeS), true);
        }
        int before = rows.latest(timeS);
        if (before >= 0 && before + 1 < rows.timesS().length && !isGap(before)) {
            Aim from = aim(before, rows.timesS()[before]);
            Aim to = aim(before + 1, rows.timesS()[before + 1]);
            if (from.frame().equals(to.frame())) {
                return new Fix(from.towards(to, timeS), true);
            }
        }
        // An antenna that tracks keeps its place on the sky, and a parked one its azimuth and elevation.
        Aim held = aim(nearest, ownS);
        return new Fix(row.flag("TRACKING") ? held : new Aim(held.frame(), held.angles(), timeS), covered);
    }

    private Aim aim(int index, double timeS) {
        return Aim.read(rows.items().get(index), "DIRECTION", "TIME_ORIGIN", timeS);
    }

    private double widthS(int index) {
        double intervalS = Measures.number(rows.items().get(index), "INTERVAL", "s");
        return intervalS > 0 ? intervalS : usualStepS;
    }

    private boolean isGap(int before) {
        double stepS = rows.timesS()[before + 1] - rows.timesS()[before];
        return stepS > GAP_STEPS * usualStepS && stepS > widthS(before) + widthS(before + 1);
    }
}
