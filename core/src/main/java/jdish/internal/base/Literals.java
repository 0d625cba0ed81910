package jdish.internal.base;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Values written as Java source, so that a user's text stays text in any script that we write. */
public final class Literals {
    private static final int LONGEST_CONSTANT = 8000;
    private static final int LONGEST_LIST = 100;

    private Literals() {}

    /** A value that knows the Java that rebuilds it. */
    public interface Writable {
        String toJava();
    }

    public static String of(Object value) {
        if (value instanceof String text) {
            return text(text);
        } else if (value instanceof Writable writable) {
            return writable.toJava();
        } else if (value instanceof List<?> list && list.size() > LONGEST_LIST) {
            String all = list.stream().map(String::valueOf).collect(Collectors.joining(" "));
            String type = list.stream().allMatch(Integer.class::isInstance) ? "Integer" : "Double";
            return "Arrays.stream(" + text(all) + ".split(\" \")).map(" + type + "::valueOf).toList()";
        } else if (value instanceof double[] numbers && numbers.length <= LONGEST_LIST) {
            String all = Arrays.stream(numbers).mapToObj(Literals::of).collect(Collectors.joining(", "));
            return "new double[] {" + all + "}";
        } else if (value instanceof List<?> list) {
            return list.stream().map(Literals::of).collect(Collectors.joining(", ", "List.of(", ")"));
        } else if (value instanceof double[] numbers) {
            // Parsed from text, since an array initialiser of this size would not compile.
            String all = Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
            return "Arrays.stream(" + text(all) + ".split(\" \")).mapToDouble(Double::parseDouble).toArray()";
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "Double.NaN" : number > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
        } else if (value instanceof Float number) {
            return of(number.doubleValue());
        } else if (value instanceof Long) {
            return value + "L";
        } else if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        throw new JdishException("a " + value.getClass().getSimpleName() + " cannot be used here");
    }

    private static String text(String text) {
        if (text.length() <= LONGEST_CONSTANT) {
            return quote(text);
        }
        StringJoiner parts = new StringJoiner(", ", "String.join(\"\", ", ")");
        for (int at = 0; at < text.length(); at += LONGEST_CONSTANT) {
            parts.add(quote(text.substring(at, Math.min(text.length(), at + LONGEST_CONSTANT))));
        }
        return parts.toString();
    }

    /** A string literal on one line. The backquote is escaped, because history uses it to mark its inputs. */
    public static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (c < ' ' || c == '`' || (c >= 0x7f && c < 0xa0)) {
                out.append(Words.format("\\%03o", c));
            } else {
                out.append(c < 0x7f || Character.isLetter(c) ? Character.toString(c) : Words.format("\\u%04x", c));
            }
        });
        return out.append('"').toString();
    }
}
