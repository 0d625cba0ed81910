package jdish.internal.results;

import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;

/** A column's name, and its unit or an empty string. */
public record Heading(String name, String unit) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\v]");

    public Heading {
        name = name.strip();
        unit = unit.strip();
        if (name.isEmpty()) {
            throw new JdishException("a column needs a name");
        } else if (UNPRINTABLE.matcher(name).find()) {
            throw new JdishException("a column's name must be plain text on one line, unlike " + Literals.quote(name));
        } else if (!isUnit(unit)) {
            throw new JdishException("a unit must be plain text whose brackets match, unlike " + Literals.quote(unit));
        }
    }

    public static boolean isUnit(String text) {
        return !UNPRINTABLE.matcher(text).find() && opening("(" + text + ")") == 0;
    }

    /** The name of the column that holds this one's errors. */
    public String errorName() {
        return name + "_error";
    }

    /** As in {@code peak (K)}. A name that ends so itself gets empty brackets, so that it is read back whole. */
    public String title() {
        return unit.isEmpty() && !endsInUnit(name) ? name : name + " (" + unit + ")";
    }

    static Heading ofTitle(String title) {
        if (!endsInUnit(title)) {
            return new Heading(title, "");
        }
        int open = opening(title);
        return new Heading(title.substring(0, open), title.substring(open + 1, title.length() - 1));
    }

    private static boolean endsInUnit(String title) {
        return title.endsWith(")") && opening(title) > 1 && title.charAt(opening(title) - 1) == ' ';
    }

    /** Where the bracket that ends the text was opened, or -1. */
    private static int opening(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            depth += text.charAt(i) == ')' ? 1 : text.charAt(i) == '(' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** Whether two units differ only in their spaces around a slash, as astropy's km / s does from km/s. */
    static boolean sameUnit(String one, String other) {
        return one.replace(" / ", "/").equals(other.replace(" / ", "/"));
    }
}
