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
        /** In single quotes, or with a prefix: a Python string, or a Java character. */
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

    /** Whether Java would take this text in double quotes. */
    boolean isJavaString() {
        return quote().length() == 3
                ? text.substring(3).lines().findFirst().orElseThrow().isBlank()
                : !text.replace("\\\\", "").matches("(?s).*\\\\[^btnfrsu\"'0-7].*");
    }

    boolean isFormatted() {
        return kind == Kind.QUOTED && prefix().contains("f");
    }

    private String prefix() {
        return text.substring(0, text.indexOf(text.charAt(text.length() - 1)));
    }

    /** The one or three quotes that close a literal. */
    String quote() {
        String one = text.substring(text.length() - 1);
        return text.startsWith(one.repeat(3), prefix().length()) ? one.repeat(3) : one;
    }

    /** The offset in a literal of its first character. */
    int opening() {
        return prefix().length() + quote().length();
    }

    /** The text of a literal, as Python reads it. */
    public String unquoted() {
        return unescaped(text.substring(opening(), text.length() - quote().length()));
    }

    /** A part of this literal. A backslash before an unknown letter stays. */
    String unescaped(String part) {
        return prefix().contains("r") || !part.contains("\\")
                ? part
                : Pattern.compile("\\\\(?:(u\\p{XDigit}{4}|x\\p{XDigit}{2})|[btnfr\"'\\\\\\n]|[0-7]{1,3})")
                        .matcher(part)
                        .replaceAll(escape -> Matcher.quoteReplacement(
                                escape.group(1) == null
                                        ? escape.group().translateEscapes()
                                        : Character.toString(
                                                Integer.parseInt(escape.group(1).substring(1), 16))));
    }
}
