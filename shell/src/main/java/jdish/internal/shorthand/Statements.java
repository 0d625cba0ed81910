package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds where statements end, with or without their semicolons. */
public final class Statements {
    private static final int DEEPEST = 100;
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");
    private static final Map<String, String> JAVA_FORMS = Map.of(
            "def", "functions are Java's here: double peak(Scantable t) { return t.stats('max')[0] }",
            "for", "loops are Java's here: for (var x : items) { ... }",
            "while", "loops are Java's here: while (n < 10) { ... }",
            "if", "conditions are Java's here: if (n > 0) { ... } else { ... }",
            "elif", "conditions are Java's here: if (n > 0) { ... } else if (n < 0) { ... }");

    private final Lexer lexer;
    private Token next;

    private Statements(String source, int from) {
        lexer = new Lexer(source, from);
        next = lexer.next();
    }

    /** The statement that starts at or after an offset; empty at the end of the source. */
    public static List<Node> read(String source, int from) {
        Statements reader = new Statements(source, from);
        List<Node> nodes = new ArrayList<>();
        while (reader.next.kind() != Token.Kind.END
                && (nodes.isEmpty() || !(ends(nodes, reader.next) || reader.atExit(source)))) {
            nodes.add(reader.node(0));
            refusePython(nodes, reader.next);
        }
        if (reader.next.kind() == Token.Kind.END && !nodes.isEmpty() && dangles(nodes)) {
            throw new Mistake(nodes.get(nodes.size() - 1).token().start(), "the statement is not finished", true);
        }
        return nodes;
    }

    private boolean atExit(String source) {
        return next.startsLine()
                && next.is("%", "/")
                && (source.regionMatches(true, next.end(), "exit", 0, 4)
                        || source.regionMatches(true, next.end(), "quit", 0, 4));
    }

    private static void refusePython(List<Node> nodes, Token next) {
        Node first = nodes.get(0);
        boolean noHeader =
                nodes.size() == 1 && first.is("for", "if", "while") && !next.is("(") && next.kind() != Token.Kind.END;
        boolean colon = next.is(":")
                && ((first.is("def") && nodes.size() == 3)
                        || first.is("elif")
                        || (nodes.size() == 2 && Node.isHeader(nodes, 1)));
        if ((noHeader || colon) && JAVA_FORMS.containsKey(first.text())) {
            throw new Mistake(first.token().start(), JAVA_FORMS.get(first.text()));
        } else if (nodes.size() == 2 && first.is("from") && next.is("import")) {
            throw new Mistake(first.token().start(), "there is nothing to import: the commands are already here");
        }
    }

    private Node node(int depth) {
        Token token = next;
        String closer = token.kind() == Token.Kind.SIGN ? CLOSERS.get(token.text()) : null;
        if (token.kind() == Token.Kind.OPEN) {
            boolean spansLines = token.text().matches("(?s)(/\\*|r?'''|\"\"\").*");
            throw new Mistake(
                    token.start(),
                    token.text().startsWith("/") ? "this comment is never closed" : "this quote is never closed",
                    spansLines);
        } else if (token.is(")", "]", "}")) {
            throw new Mistake(token.start(), "this " + token.text() + " has nothing to close");
        } else if (token.kind() == Token.Kind.SIGN && token.text().charAt(0) > '~') {
            throw new Mistake(
                    token.start(),
                    "the character " + token.text() + " has no meaning here; use plain quotes and signs");
        } else if (depth > DEEPEST) {
            throw new Mistake(token.start(), "brackets are nested more than " + DEEPEST + " deep");
        }
        next = lexer.next();
        if (closer == null) {
            return Node.leaf(token);
        }
        List<Node> children = new ArrayList<>();
        while (!next.is(closer)) {
            if (next.kind() == Token.Kind.END) {
                throw new Mistake(token.start(), "this " + token.text() + " is never closed", true);
            }
            children.add(node(depth + 1));
        }
        Token close = next;
        next = lexer.next();
        return new Node(token, children, Optional.of(close));
    }

    /** The statements in a block. */
    static List<List<Node>> split(List<Node> nodes) {
        List<List<Node>> statements = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= nodes.size(); i++) {
            if (i == nodes.size() || ends(nodes.subList(from, i), nodes.get(i).token())) {
                statements.add(nodes.subList(from, i));
                from = i;
            }
        }
        return statements;
    }

    private static boolean ends(List<Node> nodes, Token next) {
        Node last = nodes.get(nodes.size() - 1);
        if (next.is("else", "catch", "finally") || (next.is("while") && awaitsWhile(nodes))) {
            return false;
        } else if (last.is(";")) {
            return true;
        }
        boolean continues = next.is("instanceof", "and", "or", "throws", "extends", "implements", "permits")
                || (next.kind() == Token.Kind.SIGN && !next.is("(", "[", "!", "@", "++", "--"));
        return !continues && (last.is("{") || (next.startsLine() && !dangles(nodes)));
    }

    private static boolean awaitsWhile(List<Node> nodes) {
        return nodes.stream().filter(node -> node.is("do")).count()
                > nodes.stream().filter(node -> node.is("while")).count();
    }

    /** Whether these nodes cannot be a whole statement, for want of what should follow. */
    static boolean dangles(List<Node> nodes) {
        int index = nodes.size() - 1;
        Node last = nodes.get(index);
        if (Node.isHeader(nodes, index)) {
            return !(nodes.get(index - 1).is("while") && nodes.stream().anyMatch(node -> node.is("do")));
        } else if (last.close().isPresent() || Node.at(nodes, index - 1).is(".")) {
            return Node.at(nodes, index - 2).is("@") || (last.is("{") && awaitsWhile(nodes));
        }
        return last.token().kind() == Token.Kind.SIGN
                ? !last.is(";", "++", "--")
                : Node.at(nodes, index - 1).is("@")
                        || last.is("and", "or", "void", "int", "long", "double", "float", "boolean", "char")
                        || (last.token().isKeyword() && !last.is("break", "continue", "return"));
    }
}
