package jdish.internal.sky;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/** UTC as a modified Julian date, to and from text. Leap seconds are not counted. */
public final class Times {
    public static final double SECONDS_PER_DAY = 86_400;
    private static final long MJD_OF_1970 = 40_587;
    private static final Pattern DATE_TIME = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T/ _](\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d*)?))?)?Z?");
    private static final Pattern OLD_FITS_DATE = Pattern.compile("(\\d\\d)/(\\d\\d)/(\\d\\d)");

    private Times() {}

    /** Reads 2008-03-12T09:32:50.5, 2008/03/12/09:32:50, a date alone, or the old FITS form DD/MM/YY. */
    public static double parseMjd(String text) {
        try {
            // Files hold this form by the hundred thousand, and it needs no pattern.
            if (isPlainIso(text)) {
                double seconds = 3600 * Integer.parseInt(text, 11, 13, 10)
                        + 60 * Integer.parseInt(text, 14, 16, 10)
                        + Double.parseDouble(text.substring(17));
                return mjd(
                                Integer.parseInt(text, 0, 4, 10),
                                Integer.parseInt(text, 5, 7, 10),
                                Integer.parseInt(text, 8, 10, 10))
                        + seconds / SECONDS_PER_DAY;
            }
            Matcher full = DATE_TIME.matcher(text.strip());
            if (full.matches()) {
                double seconds = 3600 * part(full, 4) + 60 * part(full, 5) + part(full, 6);
                return mjd(part(full, 1), part(full, 2), part(full, 3)) + seconds / SECONDS_PER_DAY;
            }
            Matcher old = OLD_FITS_DATE.matcher(text.strip());
            if (old.matches()) {
                double year = part(old, 3);
                return mjd(year + (year < 50 ? 2000 : 1900), part(old, 2), part(old, 1));
            }
        } catch (DateTimeException e) {
            throw new JdishException("'" + text + "' is not a date in the calendar", e);
        }
        throw new JdishException("'" + text + "' is not a time; write it as 2004/11/23/18:43:35");
    }

    private static boolean isPlainIso(String text) {
        String form = "0000-00-00T00:00:00.000000000";
        boolean fits = text.length() >= 19 && text.length() <= form.length();
        for (int i = 0; fits && i < text.length(); i++) {
            fits = form.charAt(i) == '0'
                    ? text.charAt(i) >= '0' && text.charAt(i) <= '9'
                    : text.charAt(i) == form.charAt(i);
        }
        return fits;
    }

    private static double part(Matcher match, int group) {
        return match.group(group) == null ? 0 : Double.parseDouble(match.group(group));
    }

    private static double mjd(double year, double month, double day) {
        return (double) (LocalDate.of((int) year, (int) month, (int) day).toEpochDay() + MJD_OF_1970);
    }

    /** As 2008/03/12/09:32:50, rounded to so many decimals of a second. */
    public static String format(double mjd, int decimals) {
        return format(mjd, decimals, "%04d/%02d/%02d/%02d:%02d:%02d");
    }

    private static String format(double mjd, int decimals, String pattern) {
        // A damaged file can hold a time beyond any calendar.
        if (!(Math.abs(mjd) < 1e7)) {
            return "unknown";
        }
        long scale = Math.round(Math.pow(10, decimals));
        long ticks = Math.round((mjd - MJD_OF_1970) * SECONDS_PER_DAY * scale);
        LocalDateTime t = LocalDateTime.ofEpochSecond(Math.floorDiv(ticks, scale), 0, ZoneOffset.UTC);
        String whole = Words.format(
                pattern, t.getYear(), t.getMonthValue(), t.getDayOfMonth(), t.getHour(), t.getMinute(), t.getSecond());
        return decimals == 0
                ? whole
                : whole + "."
                        + Long.toString(scale + Math.floorMod(ticks, scale)).substring(1);
    }

    /** As 2008-03-12T09:32:50.123456. */
    public static String iso(double mjd) {
        return format(mjd, 6, "%04d-%02d-%02dT%02d:%02d:%02d");
    }

    /** As 2008-03-12T09:32:50; empty if it is not known. */
    public static String isoSeconds(double mjd) {
        return format(mjd, 0, "%04d-%02d-%02dT%02d:%02d:%02d").replace("unknown", "");
    }

    /** The day alone, for a title; empty if it is not known. */
    public static String day(double mjd) {
        return iso(mjd).replaceFirst("T.*|unknown", "");
    }
}
