package jdish.internal.shorthand;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jdish.internal.base.Literals;

/** Writes single tokens: numbers too long for an int, Python's quotes, and f-strings. */
final class Constants {
    private final Function<List<Node>, Code> expressions;
    private final List<Mistake> warnings;

    Constants(Function<List<Node>, Code> expressions, List<Mistake> warnings) {
        this.expressions = expressions;
        this.warnings = warnings;
    }

    Code of(List<Node> nodes, int index) {
        Token token = nodes.get(index).token();
        if (token.kind() == Token.Kind.NUMBER) {
            Slips.checkNumber(token, Node.at(nodes, index + 1));
            return Code.of(token, number(token, Node.at(nodes, index - 1).is("-")));
        } else if (token.isFormatted()) {
            return formatted(
                    token,
                    token.opening(),
                    token.text().length() - token.quote().length());
        } else if ((token.kind() == Token.Kind.QUOTED
                        && (!token.isCharacter() || Node.at(nodes, index + 1).is(".", "[")))
                || (token.kind() == Token.Kind.STRING && !token.isJavaString())) {
            return text(token);
        }
        boolean converts = token.is("int", "float")
                && Node.at(nodes, index + 1).is("(")
                && !Node.at(nodes, index - 1).is(".");
        return Code.of(token, converts ? (token.is("int") ? "toInt" : "toFloat") : token.text());
    }

    static Code text(Token token) {
        return Code.of(token, Literals.of(token.unquoted()));
    }

    private String number(Token token, boolean negated) {
        String digits = token.text().replace("_", "");
        boolean isHex = digits.startsWith("0x") || digits.startsWith("0X");
        if (isHex ? digits.length() <= 10 || !digits.matches("0.\\p{XDigit}+") : !isDigits(digits)) {
            return token.text();
        } else if (isHex) {
            return digits + "L";
        }
        BigInteger value = new BigInteger(digits);
        if (digits.startsWith("0") && value.intValue() > 7) {
            if (digits.contains("8") || digits.contains("9")) {
                return value.toString();
            }
            warnings.add(new Mistake(
                    token.start(),
                    "Java reads " + digits + " in base eight, as " + new BigInteger(digits, 8) + "; write " + value));
            return token.text();
        }
        int bits = (negated ? value.negate() : value).bitLength();
        return token.text() + (bits < Integer.SIZE ? "" : bits < Long.SIZE ? "L" : ".0");
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The text that a stretch of an f-string stands for. */
    private Code formatted(Token token, int from, int to) {
        String text = token.text();
        List<Code> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        int at = from;
        while (at < to) {
            if (text.startsWith("{{", at) || text.startsWith("}}", at)) {
                plain.append(text.charAt(at));
                at += 2;
            } else if (text.charAt(at) == '}') {
                throw new Mistake(token.start() + at, "this } has nothing to close; write }} for the sign itself");
            } else if (text.charAt(at) == '{') {
                parts.add(Code.of(token, Literals.of(token.unescaped(plain.toString()))));
                plain.setLength(0);
                at = field(token, at, to, parts);
            } else {
                plain.append(text.charAt(at++));
            }
        }
        parts.add(Code.of(token, Literals.of(token.unescaped(plain.toString()))));
        return Code.fill("String.join(\"\", @)", Code.join(", ", parts));
    }

    /** Adds the field that opens at an offset in the token, and returns the offset after it. */
    private int field(Token token, int opening, int to, List<Code> parts) {
        String source = " ".repeat(token.start()) + token.text().substring(0, to);
        int from = token.start() + opening + 1;
        int end = valueEnd(source, from);
        int colon = source.startsWith("=", end) ? end + 1 : end;
        String conversion = source.startsWith("!", colon) && colon + 1 < source.length()
                ? source.substring(colon + 1, colon + 2)
                : "";
        colon += 2 * conversion.length();
        int closing = colon;
        for (int depth = 0; closing < source.length() && (depth > 0 || source.charAt(closing) != '}'); closing++) {
            depth += source.charAt(closing) == '{' ? 1 : source.charAt(closing) == '}' ? -1 : 0;
        }
        List<Node> value = Statements.all(source.substring(0, end), from);
        if (closing == source.length() || value.isEmpty() || (closing > colon && source.charAt(colon) != ':')) {
            throw new Mistake(from - 1, "a field of an f-string is {value} or {value:format}");
        } else if (source.startsWith("=", end)) {
            parts.add(Code.of(Literals.of(source.substring(from, end + 1))));
            conversion = conversion.isEmpty() && closing == colon ? "r" : conversion;
        }
        parts.add(Code.fill(
                "jdish.internal.python.Formats.field(@, @, @)",
                expressions.apply(value).stripped(),
                Code.of(Literals.of(conversion)),
                closing == colon
                        ? Code.of("\"\"")
                        : formatted(token, colon + 1 - token.start(), closing - token.start())));
        return closing + 1 - token.start();
    }

    private static int valueEnd(String source, int from) {
        Lexer lexer = new Lexer(source, from);
        int depth = 0;
        Token token = lexer.next();
        while (token.kind() != Token.Kind.END && (depth > 0 || !token.is("}", ":", "::", "!", "="))) {
            depth += token.is("(", "[", "{") ? 1 : token.is(")", "]", "}") ? -1 : 0;
            token = lexer.next();
        }
        return token.start();
    }
}
