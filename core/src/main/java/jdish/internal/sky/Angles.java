package jdish.internal.sky;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;

/** Angles and positions as people write them. */
public final class Angles {
    public static final double ARCSEC_RAD = Math.PI / 648_000;

    private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?" + NUMBER + "(?:e[-+]?\\d+)?)\\s*([a-z\"']+)");
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("([-+]?)(\\d+)([hd:.])(\\d+)(?:[m:.](?:" + NUMBER + "s?)?)?");
    private static final Map<String, Double> UNITS_RAD = new TreeMap<>(Map.of(
            "arcsec",
            ARCSEC_RAD,
            "\"",
            ARCSEC_RAD,
            "arcmin",
            60 * ARCSEC_RAD,
            "'",
            60 * ARCSEC_RAD,
            "deg",
            Math.PI / 180,
            "rad",
            1.0));

    private Angles() {}

    /** A direction in a frame of its own. */
    public record Position(DirectionFrame frame, Direction own) {
        public Direction in(DirectionFrame other) {
            return other == frame ? own : other.fromJ2000(frame.toJ2000(own));
        }
    }

    /** Such as 6arcsec or 0.1deg. */
    public static double radians(String text, String what) {
        Matcher parts = WITH_UNIT.matcher(Words.lower(text.strip()));
        if (!parts.matches() || !UNITS_RAD.containsKey(parts.group(3))) {
            throw new JdishException(
                    what + " takes an angle in arcsec, arcmin, deg or rad, such as '6arcsec', not '" + text + "'");
        }
        return Double.parseDouble(parts.group(1)) * UNITS_RAD.getOrDefault(parts.group(3), 0.0);
    }

    /** Such as J2000 12h22m54.9 +15d49m15, 12:22:54.9 +15.49.15, or GALACTIC 80deg 0.5deg. */
    public static Position position(String text, String what) {
        List<String> words = Words.split(text);
        if (words.size() != 2 && words.size() != 3) {
            throw new JdishException(
                    what + " takes a position such as 'J2000 12h22m54.9 +15d49m15' or 'GALACTIC 80deg 0.5deg', not '"
                            + text + "'");
        }
        DirectionFrame frame = words.size() == 2 || words.get(0).equalsIgnoreCase("ICRS")
                ? DirectionFrame.J2000
                : Words.parse(DirectionFrame.class, "frame of " + what, words.get(0));
        Direction own = new Direction(
                coordinate(words.get(words.size() - 2), frame != DirectionFrame.GALACTIC, what),
                coordinate(words.get(words.size() - 1), false, what));
        if (!(Math.abs(own.latitudeRad()) <= Math.PI / 2 && Math.abs(own.longitudeRad()) <= 2 * Math.PI)) {
            throw new JdishException(what + " '" + text + "' is not on the sky");
        }
        return new Position(frame, own);
    }

    private static double coordinate(String word, boolean colonsAreHours, String what) {
        Matcher parts = SEXAGESIMAL.matcher(Words.lower(word));
        if (!parts.matches() || TextLine.isNumber(word)) {
            return radians(word, what);
        }
        double minutes = Double.parseDouble(parts.group(4));
        double seconds = parts.group(5) == null ? 0 : Double.parseDouble(parts.group(5));
        if (minutes >= 60 || seconds >= 60) {
            throw new JdishException("'" + word + "' has 60 or more minutes or seconds");
        }
        boolean hours =
                parts.group(3).equals("h") || (colonsAreHours && parts.group(3).equals(":"));
        return Math.toRadians((parts.group(1).equals("-") ? -1 : 1)
                * (hours ? 15 : 1)
                * (Double.parseDouble(parts.group(2)) + minutes / 60 + seconds / 3600));
    }
}
