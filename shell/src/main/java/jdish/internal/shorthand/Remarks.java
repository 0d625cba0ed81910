package jdish.internal.shorthand;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the // that was meant as Python's division, and that Java takes for the start of a remark. */
public final class Remarks {
    private static final String WARNING =
            "Java takes // and all after it for a remark; to divide and round towards zero, write int(n / 2)";

    private Remarks() {}

    /** The first in a stretch of the source, or straight after it. */
    public static Optional<Mistake> division(String source, int from, int to, Set<String> variables) {
        Set<String> names = new HashSet<>(variables);
        Lexer lexer = new Lexer(source, from);
        for (Token token = lexer.next(); token.start() < to; token = lexer.next()) {
            names.add(token.text());
            int at = token.end();
            while (source.startsWith(" ", at) || source.startsWith("\t", at)) {
                at++;
            }
            boolean isValue = token.kind() == Token.Kind.NUMBER || token.isName() || token.is(")", "]");
            int end = source.indexOf('\n', at) < 0 ? source.length() : source.indexOf('\n', at);
            if (isValue && source.startsWith("//", at) && isOperand(Lexer.all(source.substring(at + 2, end)), names)) {
                return Optional.of(new Mistake(at, WARNING));
            }
        }
        return Optional.empty();
    }

    /** As in print(n // 2), where the remark would take the bracket with it. */
    static void refuseIfCloses(String source, Node value) {
        Token last = value.close().orElse(value.token());
        String rest = source.substring(last.end()).lines().findFirst().orElse("");
        if (rest.chars()
                        .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                        .sum()
                < 0) {
            division(source, last.start(), last.end(), Lexer.names(rest.replaceFirst("//", "")))
                    .ifPresent(mistake -> {
                        throw mistake;
                    });
        }
    }

    /** Prose starts with a word that is no variable, or soon has two words in a row. */
    private static boolean isOperand(List<Token> tokens, Set<String> names) {
        Token first = tokens.get(0);
        boolean starts = first.isName()
                ? names.contains(first.text()) || tokens.get(1).is("(") || first.is("pi")
                : first.kind() == Token.Kind.NUMBER
                        || first.is("(", "=")
                        || (first.is("-") && !tokens.get(1).is("--"));
        for (int i = 1; i < tokens.size(); i++) {
            if (isWord(tokens.get(i - 1)) && isWord(tokens.get(i))) {
                return false;
            }
        }
        return starts;
    }

    private static boolean isWord(Token token) {
        return (token.isName() && !token.is("and", "or", "not", "in", "is", "print"))
                || token.kind() == Token.Kind.NUMBER;
    }
}
