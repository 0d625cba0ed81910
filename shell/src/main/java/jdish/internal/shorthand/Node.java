package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A token, or a pair of brackets with the nodes between them. */
public record Node(Token token, List<Node> children, Optional<Token> close) {
    public static Node leaf(Token token) {
        return new Node(token, List.of(), Optional.empty());
    }

    public boolean is(String... texts) {
        return token.is(texts);
    }

    public String text() {
        return token.text();
    }

    public int end() {
        return close.orElse(token).end();
    }

    /** Whether it is = or one of += and its like. */
    boolean assigns() {
        return token.kind() == Token.Kind.SIGN && text().endsWith("=") && !is("==", "!=", "<=", ">=");
    }

    /** The index of the first node that is one of these; -1 if none is. */
    static int find(List<Node> nodes, String... texts) {
        return IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).is(texts))
                .findFirst()
                .orElse(-1);
    }

    /** The node at an index, or an empty one past either end. */
    public static Node at(List<Node> nodes, int index) {
        return index >= 0 && index < nodes.size() ? nodes.get(index) : leaf(new Token(Token.Kind.END, "", 0, ""));
    }

    /** Whether the node at this index can be the end of a value, so that what follows is an operator, index or call. */
    static boolean endsValue(List<Node> nodes, int index) {
        Node node = at(nodes, index);
        if (node.close.isPresent()) {
            return !isHeader(nodes, index);
        }
        return switch (node.token.kind()) {
            case WORD -> at(nodes, index - 1).is(".") || (node.token.isName() && !isWordOperator(nodes, index));
            case SIGN -> node.is("++", "--") && endsValue(nodes, index - 1);
            default -> node.token.kind() != Token.Kind.END;
        };
    }

    /** The parentheses of an if, a loop or the like. */
    static boolean isHeader(List<Node> nodes, int index) {
        return at(nodes, index).is("(")
                && at(nodes, index - 1).is("if", "for", "while", "switch", "catch", "try", "synchronized")
                && !isChoice(nodes, index - 1);
    }

    boolean startsValue() {
        return token.kind() == Token.Kind.SIGN
                ? is("(", "[", "!", "-", "+", "~") || Expressions.isDictionary(this)
                : token.kind() != Token.Kind.END && !is("instanceof");
    }

    /** Python's and, or, not, in and is, where Java could not have a name. */
    static boolean isWordOperator(List<Node> nodes, int index) {
        Node word = at(nodes, index);
        Node next = at(nodes, index + 1);
        if (!word.is("and", "or", "not", "in", "is")
                || at(nodes, index - 1).is(".", "::")
                || !next.startsValue()
                || (next.is("(") && at(nodes, index + 2).is("{", "throws"))
                || (next.is("[") && next.token.before().isEmpty())) {
            return false;
        } else if (word.is("not")) {
            boolean isSum =
                    next.is("-", "+") && !at(nodes, index + 2).token.before().isEmpty();
            return next.is("in") || (!isSum && !next.token.before().isEmpty() && !endsValue(nodes, index - 1));
        }
        boolean isNotIn = word.is("in") && at(nodes, index - 1).is("not");
        return endsValue(nodes, index - (isNotIn ? 2 : 1));
    }

    /** The if of Python's a if c else b. */
    static boolean isChoice(List<Node> nodes, int index) {
        return nodes.get(index).is("if") && endsValue(nodes, index - 1);
    }

    /** Whether braces here would be a value, and not a block. */
    static boolean isValuePlace(List<Node> nodes, int index) {
        Node before = at(nodes, index - 1);
        return index == 0
                || before.is("=", ",", ":", "?", "==", "!=", "%", "return", "print")
                || isWordOperator(nodes, index - 1);
    }

    /** Whether the node is a name that follows a type. */
    static boolean isDeclared(List<Node> nodes, int index) {
        Node before = at(nodes, index - 1);
        boolean afterName = before.token.isName()
                && !before.is("print")
                && !isWordOperator(nodes, index - 1)
                && !isWordOperator(nodes, index);
        boolean afterType = (before.is(">", ">>", ">>>") && at(nodes, index + 1).is("="))
                || (before.is("[") && before.children.isEmpty() && index > 1 && !isWordOperator(nodes, index));
        return at(nodes, index).token.isName() && (afterName || afterType);
    }

    /** The runs of nodes between commas, but for those in the type arguments of a new object. */
    static List<List<Node>> split(List<Node> nodes) {
        List<List<Node>> parts = new ArrayList<>();
        int from = 0;
        boolean inType = false;
        for (int i = 0; i < nodes.size(); i++) {
            inType = nodes.get(i).is("new", "instanceof")
                    || (nodes.get(i).is("<") && at(nodes, i - 1).is("."))
                    || (inType && nodes.get(i).close.isEmpty());
            if (nodes.get(i).is(",") && !inType) {
                parts.add(nodes.subList(from, i));
                from = i + 1;
            }
        }
        if (from < nodes.size()) {
            parts.add(nodes.subList(from, nodes.size()));
        }
        return parts;
    }
}
