package jdish.internal.sky;

import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAException;

/** A place on the Earth, in ITRF metres. */
public record Site(double xM, double yM, double zM) {
    public static final Site UNKNOWN = new Site(Double.NaN, Double.NaN, Double.NaN);
    private static final int WGS84 = 1;

    /** From WGS84 east longitude, latitude and height. */
    public static Site geodetic(double longitudeDeg, double latitudeDeg, double heightM) {
        try {
            double[] xyz = JSOFA.jauGd2gc(WGS84, Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg), heightM);
            return new Site(xyz[0], xyz[1], xyz[2]);
        } catch (JSOFAException e) {
            return UNKNOWN;
        }
    }

    /** False for the zeros and nonsense that some files hold: anything far from the Earth's surface. */
    public boolean isKnown() {
        return Math.abs(Math.sqrt(xM * xM + yM * yM + zM * zM) - 6.37e6) < 5e4;
    }

    /** WGS84 east longitude and latitude. */
    public Direction zenith() {
        double[] place = geodetic();
        return Direction.ofDegrees(place[0], place[1]);
    }

    /** WGS84 east longitude and latitude in degrees, and height in metres. */
    public double[] geodetic() {
        try {
            JSOFA.GeodeticCoord place = JSOFA.jauGc2gd(WGS84, new double[] {xM, yM, zM});
            return new double[] {Math.toDegrees(place.elong), Math.toDegrees(place.phi), place.height};
        } catch (JSOFAException e) {
            throw new IllegalStateException(e);
        }
    }
}
