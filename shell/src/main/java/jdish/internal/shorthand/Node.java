package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A token, or a pair of brackets with the nodes between them. */
public record Node(Token token, List<Node> children, Optional<Token> close) {
    public static Node leaf(Token token) {
        return new Node(token, List.of(), Optional.empty());
    }

    /** Round brackets that were not typed, at the place of a token. */
    static Node parentheses(Token place, List<Node> children) {
        return new Node(
                new Token(Token.Kind.SIGN, "(", place.start(), ""),
                children,
                Optional.of(new Token(Token.Kind.SIGN, ")", place.start(), "")));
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

    Node withBefore(String before) {
        return new Node(new Token(token.kind(), token.text(), token.start(), before), children, close);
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
                && at(nodes, index - 1).is("if", "for", "while", "switch", "catch", "try", "synchronized");
    }

    boolean startsValue() {
        return token.kind() == Token.Kind.SIGN
                ? is("(", "[", "!", "-", "+", "~")
                : token.kind() != Token.Kind.END && !is("instanceof");
    }

    /** Python's and, or and not, where Java could not have a name. */
    static boolean isWordOperator(List<Node> nodes, int index) {
        Node next = at(nodes, index + 1);
        if (!at(nodes, index).is("and", "or", "not")
                || at(nodes, index - 1).is(".", "::")
                || !next.startsValue()
                || at(nodes, index + 2).is("{", "throws")) {
            return false;
        }
        return at(nodes, index).is("not")
                ? !next.is("-", "+", "[") && !next.token.before().isEmpty() && !endsValue(nodes, index - 1)
                : endsValue(nodes, index - 1) && !next.is("[");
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
