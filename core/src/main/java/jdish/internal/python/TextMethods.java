package jdish.internal.python;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** The methods of Python's text, each with the text as its first argument. Positions count as Java's do. */
public final class TextMethods {
    private static final Pattern SPACE = Pattern.compile("[\\p{IsWhite_Space}\\x1c-\\x1f]+");
    private static final Pattern LINE_END = Pattern.compile("\\R|[\\x1c-\\x1e]");
    private static final Pattern WORD = Pattern.compile("[\\p{IsLowercase}\\p{IsUppercase}\\p{IsTitlecase}]+");
    /** Raised and lowered digits count. */
    private static final Pattern DIGITS =
            Pattern.compile("[\\p{Nd}\\xb2\\xb3\\xb9\\x{2070}\\x{2074}-\\x{2079}\\x{2080}-\\x{2089}]+");

    private TextMethods() {}

    public static String upper(String text) {
        return Words.upper(text);
    }

    public static String lower(String text) {
        return Words.lower(text);
    }

    public static String title(String text) {
        return WORD.matcher(text).replaceAll(word -> capitalize(word.group()));
    }

    public static String capitalize(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String first = Character.toString(text.codePointAt(0));
        // A ligature's capital is several letters, of which only the first stays so.
        String capital = upper(first);
        int head = capital.codePointAt(0);
        return Character.toString(Character.toTitleCase(head))
                + lower(capital.substring(Character.charCount(head)))
                + lower(text).substring(lower(first).length());
    }

    public static String strip(String text) {
        return strip(text, null);
    }

    public static String strip(String text, @Nullable String characters) {
        return lstrip(rstrip(text, characters), characters);
    }

    public static String lstrip(String text) {
        return lstrip(text, null);
    }

    public static String lstrip(String text, @Nullable String characters) {
        IntPredicate isStripped =
                characters == null ? c -> isspace(Character.toString(c)) : c -> characters.indexOf(c) >= 0;
        return text.substring(text.codePoints()
                .takeWhile(isStripped)
                .map(Character::charCount)
                .sum());
    }

    public static String rstrip(String text) {
        return rstrip(text, null);
    }

    public static String rstrip(String text, @Nullable String characters) {
        return backwards(lstrip(backwards(text), characters));
    }

    /** Takes one text, or a list of which any will do. */
    public static boolean startswith(String text, @Nullable Object start) {
        return choices("startswith", start).stream().anyMatch(text::startsWith);
    }

    public static boolean endswith(String text, @Nullable Object end) {
        return choices("endswith", end).stream().anyMatch(text::endsWith);
    }

    private static List<String> choices(String method, @Nullable Object given) {
        return texts(method, Printing.items(given).orElse(Collections.singletonList(given)));
    }

    public static String removeprefix(String text, String start) {
        return text.startsWith(start) ? text.substring(start.length()) : text;
    }

    public static String removesuffix(String text, String end) {
        return text.endsWith(end) ? text.substring(0, text.length() - end.length()) : text;
    }

    public static int find(String text, String part) {
        return text.indexOf(part);
    }

    public static int find(String text, String part, long start) {
        return start > text.length()
                ? -1
                : text.indexOf(part, (int) Math.max(0, start < 0 ? start + text.length() : start));
    }

    public static int rfind(String text, String part) {
        return text.lastIndexOf(part);
    }

    public static int index(String text, String part) {
        return index(text, part, 0);
    }

    public static int index(String text, String part, long start) {
        int at = find(text, part, start);
        if (at < 0) {
            throw new JdishException(Printing.mention(part) + " is not in " + Printing.mention(text)
                    + (start == 0 ? "" : " from " + start + " on") + "; find gives -1 instead of an error");
        }
        return at;
    }

    public static int count(String text, String part) {
        return around(text, part, -1).size() - 1;
    }

    public static String replace(String text, String old, String replacement) {
        return replace(text, old, replacement, -1);
    }

    /** A negative count means all. */
    public static String replace(String text, String old, String replacement, long count) {
        return String.join(replacement, around(text, old, count));
    }

    /** What lies around the first so many occurrences of a part. Empty text occurs at each end of every character. */
    private static List<String> around(String text, String part, long most) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int at = text.indexOf(part); at >= 0 && pieces.size() != most; ) {
            pieces.add(text.substring(from, at));
            from = at + part.length();
            at = !part.isEmpty() ? text.indexOf(part, from) : at < text.length() ? text.offsetByCodePoints(at, 1) : -1;
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    public static String zfill(String text, long width) {
        int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return layout("0", '=', width).place(text.substring(0, sign), text.substring(sign));
    }

    public static String ljust(String text, long width) {
        return ljust(text, width, " ");
    }

    public static String ljust(String text, long width, String fill) {
        return layout(fill, '<', width).place("", text);
    }

    public static String rjust(String text, long width) {
        return rjust(text, width, " ");
    }

    public static String rjust(String text, long width, String fill) {
        return layout(fill, '>', width).place("", text);
    }

    public static String center(String text, long width) {
        return center(text, width, " ");
    }

    /** In an odd width, the spare place is on the left. */
    public static String center(String text, long width, String fill) {
        boolean isSpareLeft = width % 2 == 1 && Layout.length(text) % 2 == 0;
        return rjust(layout(fill, '^', isSpareLeft ? width - 1 : width).place("", text), width, fill);
    }

    private static Layout layout(String fill, char align, long width) {
        if (Layout.length(fill) != 1) {
            throw new JdishException("the filling must be one character, such as '-', not " + Printing.mention(fill));
        }
        return new Layout(fill, align, Layout.size((double) width));
    }

    public static boolean isdigit(String text) {
        return DIGITS.matcher(text).matches();
    }

    public static boolean isalpha(String text) {
        return !text.isEmpty() && text.codePoints().allMatch(Character::isLetter);
    }

    public static boolean isspace(String text) {
        return SPACE.matcher(text).matches();
    }

    public static String[] partition(String text, String separator) {
        String[] ends = split(text, separator, 1);
        return ends.length == 2 ? new String[] {ends[0], separator, ends[1]} : new String[] {text, "", ""};
    }

    public static String[] splitlines(String text) {
        String[] lines = LINE_END.split(text, -1);
        return lines[lines.length - 1].isEmpty() ? Arrays.copyOf(lines, lines.length - 1) : lines;
    }

    public static String[] split(String text) {
        return split(text, null);
    }

    public static String[] split(String text, @Nullable String separator) {
        return split(text, separator, -1);
    }

    /** With no separator, any run of white space is one. A negative maxsplit means no limit. */
    public static String[] split(String text, @Nullable String separator, long maxsplit) {
        if (separator == null) {
            int most = maxsplit < 0 ? -1 : (int) Math.min(maxsplit, text.length()) + 1;
            return Arrays.stream(SPACE.split(lstrip(text), most))
                    .filter(word -> !word.isEmpty())
                    .toArray(String[]::new);
        } else if (separator.isEmpty()) {
            throw new JdishException("the separator is empty; write list(text) to get the characters");
        }
        return around(text, separator, maxsplit).toArray(String[]::new);
    }

    public static String[] rsplit(String text) {
        return rsplit(text, null);
    }

    public static String[] rsplit(String text, @Nullable String separator) {
        return rsplit(text, separator, -1);
    }

    public static String[] rsplit(String text, @Nullable String separator, long maxsplit) {
        String[] pieces = split(backwards(text), separator == null ? null : backwards(separator), maxsplit);
        Collections.reverse(Arrays.asList(pieces));
        return Arrays.stream(pieces).map(TextMethods::backwards).toArray(String[]::new);
    }

    private static String backwards(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    public static String join(String separator, @Nullable Object items) {
        return String.join(
                separator,
                texts(
                        "join",
                        parts(items)
                                .orElseThrow(
                                        () -> new JdishException("join takes a list, as in ', '.join(['a', 'b']), not "
                                                + Printing.mention(items)))));
    }

    /** What a loop over a value would give: the items of a list, the keys of a dictionary, or characters. */
    static Optional<List<?>> parts(@Nullable Object value) {
        if (Printing.isText(value)) {
            return Optional.of(String.valueOf(value)
                    .codePoints()
                    .mapToObj(Character::toString)
                    .toList());
        }
        return value == null ? Optional.empty() : Values.items(value instanceof Map<?, ?> map ? map.keySet() : value);
    }

    private static List<String> texts(String method, List<?> items) {
        for (Object item : items) {
            if (!Printing.isText(item)) {
                String shown = Printing.mention(item);
                throw new JdishException(method + " takes text, not " + shown + "; write str(x) for each such item");
            }
        }
        return items.stream().map(String::valueOf).toList();
    }
}
