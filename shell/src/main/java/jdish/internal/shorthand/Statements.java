package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where statements end, with or without their semicolons. */
public final class Statements {
    private static final int DEEPEST = 100;
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private final String source;
    private final Lexer lexer;
    private Token next;

    private Statements(String source, int from) {
        this.source = source;
        lexer = new Lexer(source, from);
        next = lexer.next();
    }

    /** The statement that starts at or after an offset; empty at the end of the source. */
    public static List<Node> read(String source, int from) {
        Statements reader = new Statements(source, from);
        List<Node> nodes = new ArrayList<>();
        while (reader.next.kind() != Token.Kind.END
                && (nodes.isEmpty() || !(ends(nodes, reader.next) || reader.atMagic()))) {
            nodes.add(reader.node(0));
            Slips.checkStart(nodes, reader.next);
        }
        if (reader.next.kind() == Token.Kind.END && !nodes.isEmpty() && dangles(nodes)) {
            throw new Mistake(nodes.get(nodes.size() - 1).token().start(), "the statement is not finished", true);
        }
        return nodes;
    }

    /** All that follows an offset, whatever statements it makes. */
    static List<Node> all(String source, int from) {
        Statements reader = new Statements(source, from);
        List<Node> nodes = new ArrayList<>();
        while (reader.next.kind() != Token.Kind.END) {
            nodes.add(reader.node(0));
        }
        return nodes;
    }

    /** A line such as %Exit or %run, which does not go on from the line before. */
    private boolean atMagic() {
        return next.startsLine()
                && next.is("%", "/")
                && Stream.of("exit", "quit", "run ", "who", "matplotlib", "pylab", "time")
                        .anyMatch(word -> source.regionMatches(true, next.end(), word, 0, word.length()));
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
            if (!token.is("{") && next.before().contains("//")) {
                Remarks.refuseIfCloses(source, children.get(children.size() - 1));
            }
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
            List<Node> before = nodes.subList(from, i);
            if (i == nodes.size() || (ends(before, nodes.get(i).token()) && !isJavaSoFar(before, nodes.get(i)))) {
                statements.add(nodes.subList(from, i));
                from = i;
            }
        }
        return statements;
    }

    /** In a block, a line that is only a type, or that ends in a name or a cast before a bracket, goes on. */
    private static boolean isJavaSoFar(List<Node> nodes, Node next) {
        Node last = nodes.get(nodes.size() - 1);
        boolean isType = Character.isUpperCase(last.text().charAt(0))
                && nodes.subList(0, nodes.size() - 1).stream()
                        .allMatch(node -> node.token().isKeyword())
                && !nodes.get(0).is("return", "break", "continue", "throw", "yield", "else");
        boolean isCast = last.is("(")
                && last.children().size() == 1
                && last.children().get(0).is("int", "long", "double", "float", "char");
        return isType || isCast || (last.token().isName() && next.is("(") && nodes.size() == 1 && !last.is("print"));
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
        boolean isBlock = last.is("{")
                && (nodes.size() == 1
                        ? !Expressions.isDictionary(last)
                        : nodes.get(nodes.size() - 2).is(":") || !Node.isValuePlace(nodes, nodes.size() - 1));
        return !continues && (isBlock || (next.startsLine() && !dangles(nodes)));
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
