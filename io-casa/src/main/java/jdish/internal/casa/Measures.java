package jdish.internal.casa;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.casa.table.Keywords;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.casa.table.Type;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAException;

/** The units and frames that casacore keeps in a column's keywords. */
public final class Measures {
    public static final double MJD_ZERO = 2_400_000.5;

    /** In the order of casacore's codes. */
    public static final List<String> REST_FRAMES = Words.split("REST LSRK LSRD BARY GEO TOPO GALACTO LGROUP CMB");

    private static final Map<String, List<String>> FRAMES = Map.of(
            "frequency",
            REST_FRAMES,
            "direction",
            Words.split("J2000 JMEAN JTRUE APP B1950 B1950_VLA BMEAN BTRUE GALACTIC HADEC AZEL AZELSW AZELGEO "
                    + "AZELSWGEO JNAT ECLIPTIC MECLIPTIC TECLIPTIC SUPERGAL ITRF TOPO ICRS"),
            "epoch",
            Words.split("LAST LMST GMST1 GAST UT1 UT2 UTC TAI TDT TCG TDB TCB"),
            "position",
            List.of("ITRF", "WGS84"));
    private static final Map<String, Map<String, Double>> UNITS = Map.of(
            "s", Map.of("s", 1.0, "d", Times.SECONDS_PER_DAY),
            "rad", Map.of("rad", 1.0, "deg", Math.PI / 180),
            "Hz", Map.of("Hz", 1.0, "kHz", 1e3, "MHz", 1e6, "GHz", 1e9),
            "m", Map.of("m", 1.0, "km", 1e3));
    private static final double TT_MINUS_TAI_S = 32.184;
    private static final double LATEST_MJD = 200_000;

    private Measures() {}

    private static Keywords keywords(StoredTable table, String column) {
        return table.has(column) ? table.column(column).keywords() : Keywords.NONE;
    }

    /** What a column's numbers are multiplied by to give s, rad, Hz or m, in which they are if it names no unit. */
    public static double factor(StoredTable table, String column, String unit) {
        String stored = keywords(table, column).text("QuantumUnits");
        Double factor = UNITS.getOrDefault(unit, Map.of()).get(stored.isEmpty() ? unit : stored);
        if (factor == null) {
            throw new JdishException(
                    "the column " + column + " of " + table.name() + " is in '" + stored + "'; expected " + unit);
        }
        return factor;
    }

    public static double number(StoredRow row, String column, String unit) {
        return row.number(column) * factor(row.table(), column, unit);
    }

    /** The name of a cell's frame, which is either the column's or is given row by row in another column. */
    public static String frame(StoredRow row, String column, String otherwise) {
        Keywords info = keywords(row.table(), column).record("MEASINFO");
        if (info.find("RefOff")
                .or(() -> info.find("RefOffMsr"))
                .or(() -> info.find("RefOffCol"))
                .isPresent()) {
            throw new JdishException("the column " + column + " of "
                    + row.table().name() + " is counted from an offset, which jdish does not read");
        }
        String holder = info.text("VarRefCol");
        if (!row.table().has(holder)) {
            return info.text("Ref").isEmpty() ? otherwise : Words.upper(info.text("Ref"));
        } else if (row.table().column(holder).type() == Type.STRING) {
            return Words.upper(row.text(holder));
        }
        int code = row.whole(holder, -1);
        List<String> names = info.texts("TabRefTypes");
        Numbers codes = info.numbers("TabRefCodes");
        for (int i = 0; i < Math.min(names.size(), codes.count()); i++) {
            if (codes.whole(i) == code) {
                return Words.upper(names.get(i));
            }
        }
        return named(FRAMES.getOrDefault(Words.lower(info.text("type")), List.of()), code);
    }

    public static String named(List<String> frames, int code) {
        return code >= 0 && code < frames.size() ? frames.get(code) : "number " + code;
    }

    /** UTC in seconds from the start of the modified Julian date. */
    public static double utcS(StoredRow row, String column) {
        double stored = number(row, column, "s");
        String scale = frame(row, column, "UTC");
        return switch (scale) {
            case "UTC" -> stored;
            case "TAI", "IAT" -> fromTai(stored);
            case "TDT", "TT", "ET" -> fromTai(stored - TT_MINUS_TAI_S);
            default ->
                throw new JdishException("the column " + column + " of "
                        + row.table().name() + " is in " + scale + "; jdish reads times in UTC, TAI and TT");
        };
    }

    private static double fromTai(double taiS) {
        try {
            double mjd = plausibleMjd(taiS / Times.SECONDS_PER_DAY);
            JSOFA.JulianDate utc = JSOFA.jauTaiutc(MJD_ZERO, mjd);
            return taiS + Math.rint((utc.djm0 - MJD_ZERO + utc.djm1 - mjd) * Times.SECONDS_PER_DAY);
        } catch (JSOFAException e) {
            return Double.NaN;
        }
    }

    /** NaN for what cannot be the time of an observation. */
    public static double plausibleMjd(double mjd) {
        return mjd > 0 && mjd < LATEST_MJD ? mjd : Double.NaN;
    }

    /** Empty unless the frame is one of the fixed ones that we know. */
    public static Optional<Direction> toJ2000(String frame, Direction own) {
        return Words.find(DirectionFrame.class, frame.equals("ICRS") ? "J2000" : frame)
                .map(known -> known.toJ2000(own))
                .map(j2000 -> new Direction(JSOFA.jauAnp(j2000.longitudeRad()), j2000.latitudeRad()));
    }

    /** The frame that casacore would store a row in: it has no heliocentric one. */
    public static RestFrame storable(RestFrame frame) {
        return frame == RestFrame.HEL ? RestFrame.BARY : frame;
    }
}
