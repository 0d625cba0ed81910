package jdish.internal.base;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** Shell-style name patterns: {@code *}, {@code ?}, {@code [ew]}, {@code [^ew]}, {@code {a,b}} and {@code *^_R}. */
public final class NamePattern {
    private NamePattern() {}

    /** The two kinds of pattern that commands take. */
    public enum Kind {
        PATTERN,
        REGEX;

        public Predicate<String> compile(String pattern) {
            return this == PATTERN ? glob(pattern) : regex(pattern);
        }
    }

    /** Outside brackets, {@code ^} excludes the names that end in what follows it. */
    public static Predicate<String> glob(String pattern) {
        StringBuilder regex = new StringBuilder();
        int braces = 0;
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            int close = c == '[' ? pattern.indexOf(']', at + 1) : -1;
            if (close > 0) {
                regex.append(characterSet(pattern.substring(at, close)));
                at = close + 1;
            } else if (c == '^') {
                Predicate<String> head = regex(regex.isEmpty() ? ".*" : regex.toString());
                return head.and(glob("*" + pattern.substring(at)).negate());
            } else if (c == '{' && pattern.indexOf('}', at) > 0) {
                braces++;
                regex.append("(?:");
            } else if (braces > 0 && (c == ',' || c == '}')) {
                braces -= c == '}' ? 1 : 0;
                regex.append(c == '}' ? ")" : "|");
            } else if (c == '*') {
                regex.append(regex.toString().endsWith(".*") ? "" : ".*");
            } else {
                regex.append(c == '?' ? "." : Pattern.quote(String.valueOf(c)));
            }
        }
        return regex(regex.toString()).or(pattern::equals);
    }

    private static String characterSet(String inside) {
        boolean negated = inside.length() > 1 && (inside.startsWith("^") || inside.startsWith("!"));
        return (negated ? "[^" : "[") + inside.substring(negated ? 1 : 0).replaceAll("[\\\\\\[\\]&^]", "\\\\$0") + "]";
    }

    /** SQL's patterns: {@code %} is any text and {@code _} any one character. */
    public static Predicate<String> like(String pattern) {
        return regex(pattern.replaceAll("%+", "%")
                .chars()
                .mapToObj(c -> c == '%' ? ".*" : c == '_' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining()));
    }

    /** A regular expression that must match the whole name. */
    public static Predicate<String> regex(String pattern) {
        try {
            return Pattern.compile(pattern, Pattern.DOTALL).asMatchPredicate();
        } catch (PatternSyntaxException e) {
            throw new JdishException("bad pattern '" + pattern + "': " + e.getDescription(), e);
        }
    }
}
