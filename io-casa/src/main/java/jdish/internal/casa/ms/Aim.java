package jdish.internal.casa.ms;

import jdish.internal.casa.Measures;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.sky.Direction;

/** Two angles in one of casacore's frames, and the UTC at which they hold, in seconds. */
record Aim(String frame, Direction angles, double timeS) {
    static final Direction NOWHERE = new Direction(Double.NaN, Double.NaN);
    static final Aim UNKNOWN = new Aim("J2000", NOWHERE, Double.NaN);

    /** From a cell that holds a polynomial in the time since an origin, with a pair of angles for each power. */
    static Aim read(StoredRow row, String column, String originColumn, double timeS) {
        Numbers terms = row.numbers(column);
        int powers = Math.min(terms.count() / 2, Math.max(0, row.whole("NUM_POLY", 0)) + 1);
        if (powers <= 0) {
            return UNKNOWN;
        }
        double sinceS = powers > 1 ? timeS - Measures.utcS(row, originColumn) : 0;
        double longitude = 0;
        double latitude = 0;
        for (int power = powers - 1; power >= 0; power--) {
            longitude = longitude * sinceS + terms.get(2 * power);
            latitude = latitude * sinceS + terms.get(2 * power + 1);
        }
        double factor = Measures.factor(row.table(), column, "rad");
        return new Aim(
                Measures.frame(row, column, "J2000"), new Direction(longitude * factor, latitude * factor), timeS);
    }

    /** Linear in each angle, the short way round. */
    Aim towards(Aim next, double atS) {
        double part = (atS - timeS) / (next.timeS - timeS);
        double turnRad = Math.IEEEremainder(next.angles.longitudeRad() - angles.longitudeRad(), 2 * Math.PI);
        return new Aim(
                frame,
                new Direction(
                        angles.longitudeRad() + part * turnRad,
                        angles.latitudeRad() + part * (next.angles.latitudeRad() - angles.latitudeRad())),
                atS);
    }
}
