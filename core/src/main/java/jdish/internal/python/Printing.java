package jdish.internal.python;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Any value as the text that Python would give. */
public final class Printing {
    private static final int LONGEST_MENTION = 40;

    private Printing() {}

    public static String str(@Nullable Object value) {
        return isText(value) ? String.valueOf(value) : repr(value);
    }

    /** As {@link #str}, but text is in quotes. */
    public static String repr(@Nullable Object value) {
        return repr(value, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** A value as an error names it: on one short line. */
    public static String mention(@Nullable Object value) {
        String text = repr(value);
        String line = text.lines().findFirst().orElse("");
        return line.equals(text) && text.length() <= LONGEST_MENTION
                ? text
                : line.substring(0, Math.min(line.length(), LONGEST_MENTION)) + "...";
    }

    /** As {@link #repr}, in ASCII alone. */
    static String ascii(@Nullable Object value) {
        return replace(repr(value), c -> c < 0x80 ? Character.toString(c) : escape(c));
    }

    static boolean isText(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof Character;
    }

    /** The items of a list or array. */
    static Optional<List<?>> items(@Nullable Object value) {
        return value != null
                        && (value instanceof Collection<?> || value.getClass().isArray())
                ? Values.items(value)
                : Optional.empty();
    }

    /** The open containers are kept, since one may hold itself. */
    private static String repr(@Nullable Object value, Set<Object> open) {
        if (value == null) {
            return "None";
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof Double || value instanceof Float) {
            return Digits.shortest((Number) value);
        } else if (isText(value)) {
            return quote(value.toString());
        } else if (!open.add(value)) {
            return value instanceof Map<?, ?> ? "{...}" : "[...]";
        }
        String text = value instanceof Map<?, ?> map
                ? map.entrySet().stream()
                        .map(entry -> repr(entry.getKey(), open) + ": " + repr(entry.getValue(), open))
                        .collect(Collectors.joining(", ", "{", "}"))
                : items(value)
                        .map(items -> items.stream()
                                .map(item -> repr(item, open))
                                .collect(Collectors.joining(", ", "[", "]")))
                        .orElseGet(value::toString);
        open.remove(value);
        return text;
    }

    private static String quote(String text) {
        char mark = text.contains("'") && !text.contains("\"") ? '"' : '\'';
        return mark
                + replace(
                        text,
                        c -> c == mark || c == '\\' ? "\\" + (char) c : isShown(c) ? Character.toString(c) : escape(c))
                + mark;
    }

    private static String replace(String text, IntFunction<String> each) {
        return text.codePoints().mapToObj(each).collect(Collectors.joining());
    }

    private static boolean isShown(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> false;
            default -> c == ' ' || !Character.isSpaceChar(c);
        };
    }

    private static String escape(int c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> Words.format(c < 0x100 ? "\\x%02x" : c < 0x10000 ? "\\u%04x" : "\\U%08x", c);
        };
    }
}
