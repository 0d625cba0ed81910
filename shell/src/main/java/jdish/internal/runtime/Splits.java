package jdish.internal.runtime;

import java.util.Arrays;
import java.util.regex.Pattern;
import jdish.internal.python.TextMethods;

/** Both languages have split, and they differ: Java's takes a pattern, drops empty ends, and counts parts, not cuts. */
public final class Splits {
    private static final Pattern PATTERN = Pattern.compile(
            "\\\\.|\\[.+]|[^+*][+*]|[^| ]\\|[^| ]|\\(\\?|\\(.+\\)|.\\{\\d|^\\^.|.\\$$|^$", Pattern.DOTALL);

    private Splits() {}

    /** For a separator in single quotes. */
    public static String[] python(String text, String separator) {
        return isPattern(text, separator) ? text.split(separator, 0) : TextMethods.split(text, separator);
    }

    /** For any other. A lone sign such as "." or "|" can only have been meant as itself. */
    public static String[] java(String text, String separator) {
        return text.split(separator.length() == 1 ? Pattern.quote(separator) : separator, 0);
    }

    /** A count of 1 would make Java's split do nothing, so it is Python's. */
    public static String[] python(String text, String separator, int count) {
        if (isPattern(text, separator)) {
            return text.split(separator, count);
        }
        String[] cuts = TextMethods.split(text, separator, count);
        String[] parts = count == 1 ? cuts : text.split(Pattern.quote(separator), count);
        Cautions.give(
                !Arrays.equals(cuts, parts),
                "split's second argument counts parts in Java, and cuts in Python; for Python's write maxsplit="
                        + count);
        return parts;
    }

    private static boolean isPattern(String text, String separator) {
        return PATTERN.matcher(separator).find() && (separator.isEmpty() || !text.contains(separator));
    }
}
