package jdish.internal.sky;

import java.util.List;
import jdish.internal.base.Words;
import org.jastronomy.jsofa.JSOFA;

/** Celestial coordinate systems. J2000 and ICRS, 0.03 arcsec apart, are taken as one. */
public enum DirectionFrame implements Words.Spelled {
    J2000,
    B1950,
    GALACTIC;

    @Override
    public List<String> spellings() {
        return List.of(name());
    }

    public Direction fromJ2000(Direction j2000) {
        double ra = j2000.longitudeRad();
        double dec = j2000.latitudeRad();
        return switch (this) {
            case J2000 -> j2000;
            case B1950 -> direction(JSOFA.jauFk54z(ra, dec, 1950).pos);
            case GALACTIC -> direction(JSOFA.jauIcrs2g(ra, dec));
        };
    }

    public Direction toJ2000(Direction own) {
        return switch (this) {
            case J2000 -> own;
            case B1950 -> direction(JSOFA.jauFk45z(own.longitudeRad(), own.latitudeRad(), 1950));
            case GALACTIC -> direction(JSOFA.jauG2icrs(own.longitudeRad(), own.latitudeRad()));
        };
    }

    private static Direction direction(JSOFA.SphericalCoordinate position) {
        return new Direction(JSOFA.jauAnp(position.alpha), position.delta);
    }

    /** A J2000 direction in this frame: {@code 05:35:14.5 -04.52.29.5}, or degrees if galactic. */
    public String format(Direction j2000) {
        if (!j2000.isKnown()) {
            return "unknown";
        }
        Direction own = fromJ2000(j2000);
        double longitudeDeg = (Math.toDegrees(own.longitudeRad()) % 360 + 360) % 360;
        double latitudeDeg = Math.toDegrees(own.latitudeRad());
        if (this == GALACTIC) {
            return Words.format("%.5f %+.5f", longitudeDeg, latitudeDeg);
        }
        return sexagesimal(Math.round(longitudeDeg / 15 * 36_000) % (24 * 36_000), ':')
                + (latitudeDeg < 0 ? " -" : " +")
                + sexagesimal(Math.round(Math.abs(latitudeDeg) * 36_000), '.');
    }

    private static String sexagesimal(long tenths, char mark) {
        return Words.format("%02d%c%02d%c%04.1f", tenths / 36_000, mark, tenths / 600 % 60, mark, tenths % 600 / 10.0);
    }
}
