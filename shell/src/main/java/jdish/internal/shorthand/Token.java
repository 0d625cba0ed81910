package jdish.internal.shorthand;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, number, literal or sign.
 *
 * @param start its offset in the source
 * @param before the spaces and Java comments that precede it, without any # comment
 */
public record Token(Kind kind, String text, int start, String before) {
    private static final Set<String> KEYWORDS = Set.of(
            ("assert break case catch class continue default do else enum extends finally for if implements import "
                            + "instanceof interface new return switch synchronized throw throws "
                            + "try while yield abstract final private protected public static")
                    .split(" "));

    /** The kinds of token. */
    public enum Kind {
        WORD,
        NUMBER,
        /** In double quotes: a Java string or text block. */
        STRING,
        /** In single quotes, or raw: a Python string, or a Java character. */
        QUOTED,
        SIGN,
        /** A literal or comment that is never closed. */
        OPEN,
        END
    }

    public int end() {
        return start + text.length();
    }

    public boolean is(String... texts) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && Arrays.asList(texts).contains(text);
    }

    public boolean startsLine() {
        return before.contains("\n");
    }

    /** A keyword after which an expression or a statement may start, and so not a name or a type. */
    public boolean isKeyword() {
        return kind == Kind.WORD && KEYWORDS.contains(text);
    }

    public boolean isName() {
        return kind == Kind.WORD && !isKeyword();
    }

    boolean isCharacter() {
        return kind == Kind.QUOTED && text.matches("'([^\\\\']|\\\\([btnfrs\"'\\\\]|[0-7]{1,3}|u+\\p{XDigit}{4}))'");
    }

    /** A token that stands in this one's place. */
    Token replacedBy(Kind next, String nextText) {
        return new Token(next, nextText, start, before);
    }

    /** The text of a quoted literal, as Python reads it: a backslash before an unknown letter stays. */
    String unquoted() {
        boolean raw = text.startsWith("r");
        int quotes = text.length() >= 6 && text.endsWith("'''") && text.startsWith("'''", raw ? 1 : 0) ? 3 : 1;
        String inside = text.substring(quotes + (raw ? 1 : 0), text.length() - quotes);
        return raw
                ? inside
                : Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|[btnfr\"'\\\\]|[0-7]{1,3})")
                        .matcher(inside)
                        .replaceAll(escape -> Matcher.quoteReplacement(
                                escape.group(1) == null
                                        ? escape.group().translateEscapes()
                                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
