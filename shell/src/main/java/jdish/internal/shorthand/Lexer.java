package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Splits Java and the shorthand into tokens. It refuses nothing, so it also serves for lines that are half typed. */
public final class Lexer {
    private static final List<String> SIGNS = List.of(
            ">>>=", "**=", "**", "<<=", ">>=", ">>>", "...", "->", "::", "++", "--", "&&", "||", "==", "!=", "<=", ">=",
            "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<", ">>");

    private final String source;
    private int at;

    public Lexer(String source, int from) {
        this.source = source;
        at = from;
    }

    /** Every token, the last being the end. */
    public static List<Token> all(String source) {
        Lexer lexer = new Lexer(source, 0);
        List<Token> tokens = new ArrayList<>();
        do {
            tokens.add(lexer.next());
        } while (tokens.get(tokens.size() - 1).kind() != Token.Kind.END);
        return tokens;
    }

    /** The names in some code, counting any word in an f-string. */
    public static Set<String> names(String source) {
        Set<String> names = new LinkedHashSet<>();
        for (Token token : all(source)) {
            if (token.isName()) {
                names.add(token.text());
            } else if (token.isFormatted()) {
                names.addAll(List.of(token.text().split("[^\\p{javaJavaIdentifierPart}]+", -1)));
            }
        }
        return names;
    }

    public Token next() {
        String before = trivia();
        int start = at;
        Token.Kind kind = scan();
        return new Token(kind, source.substring(start, at), start, before);
    }

    private String trivia() {
        StringBuilder kept = new StringBuilder();
        while (at < source.length()) {
            int start = at;
            if (peek(0) == '#' || source.startsWith("//", at)) {
                at = source.indexOf('\n', at) < 0 ? source.length() : source.indexOf('\n', at);
                kept.append(source.charAt(start) == '#' ? "" : source.substring(start, at));
            } else if (source.startsWith("/*", at) && source.indexOf("*/", at + 2) > 0) {
                at = source.indexOf("*/", at + 2) + 2;
                kept.append(source, start, at);
            } else if (source.startsWith("\\\n", at)) {
                at += 2;
                kept.append(' ');
            } else if (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
                kept.append(source.charAt(at++) > '~' ? ' ' : source.charAt(start));
            } else {
                break;
            }
        }
        return kept.toString();
    }

    private char peek(int ahead) {
        return at + ahead < source.length() ? source.charAt(at + ahead) : '\0';
    }

    private Token.Kind scan() {
        if (at == source.length()) {
            return Token.Kind.END;
        } else if (source.startsWith("/*", at)) {
            at = source.length();
            return Token.Kind.OPEN;
        } else if (prefix() > 0) {
            at += prefix();
            return literal(Token.Kind.QUOTED);
        } else if (peek(0) == '"' || peek(0) == '\'') {
            return literal(peek(0) == '"' ? Token.Kind.STRING : Token.Kind.QUOTED);
        } else if (Character.isJavaIdentifierStart(source.codePointAt(at))) {
            while (at < source.length() && Character.isJavaIdentifierPart(source.codePointAt(at))) {
                at = source.offsetByCodePoints(at, 1);
            }
            return Token.Kind.WORD;
        } else if (Character.isDigit(peek(0)) || (peek(0) == '.' && Character.isDigit(peek(1)))) {
            return number();
        }
        at += SIGNS.stream()
                .filter(sign -> source.startsWith(sign, at))
                .findFirst()
                .map(String::length)
                .orElse(Character.charCount(source.codePointAt(at)));
        return Token.Kind.SIGN;
    }

    /** The length of the r, f or u before a quote, or of both r and f; 0 if there is none. */
    private int prefix() {
        int length =
                source.startsWith("rf", at) || source.startsWith("fr", at) ? 2 : "rfu".indexOf(peek(0)) >= 0 ? 1 : 0;
        return peek(length) == '\'' || peek(length) == '"' ? length : 0;
    }

    private Token.Kind number() {
        String exponents = source.regionMatches(true, at, "0x", 0, 2) ? "pP" : "eE";
        while (Character.isLetterOrDigit(peek(0)) || peek(0) == '.' || peek(0) == '_') {
            at += exponents.indexOf(peek(0)) >= 0 && (peek(1) == '-' || peek(1) == '+') ? 2 : 1;
        }
        return Token.Kind.NUMBER;
    }

    private Token.Kind literal(Token.Kind kind) {
        String quote = String.valueOf(peek(0)).repeat(peek(1) == peek(0) && peek(2) == peek(0) ? 3 : 1);
        at += quote.length();
        while (at < source.length() && (quote.length() == 3 || peek(0) != '\n')) {
            if (source.startsWith(quote, at)) {
                at += quote.length();
                return kind;
            }
            at = Math.min(source.length(), at + (peek(0) == '\\' ? 2 : 1));
        }
        return Token.Kind.OPEN;
    }
}
