package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.Literals;

/** Turns the operators that Java does not have, or not for these values, into calls. */
final class Operations {
    private static final Map<String, String> METHODS = Map.of(
            "+",
            "plus",
            "-",
            "minus",
            "*",
            "times",
            "/",
            "dividedBy",
            "and",
            "and",
            "&&",
            "and",
            "&",
            "and",
            "or",
            "or",
            "||",
            "or",
            "|",
            "or");
    private static final List<List<String>> PRECEDENCE = Stream.of(
                    "+= -= *= /=",
                    "or ||",
                    "and &&",
                    "not",
                    "|",
                    "^",
                    "&",
                    "== !=",
                    "< > <= >=",
                    "<< >> >>>",
                    "+ -",
                    "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();
    private static final int UNARY = PRECEDENCE.size();

    private Operations() {}

    static boolean isRepairable(Node node) {
        return node.is("+", "-", "*", "/", "&&", "&", "||", "|", "!", "~", "==", "!=", "+=", "-=", "*=", "/=");
    }

    /**
     * The nodes with a call in place of each operator that needs one. Tighter operators go first, so that each sees
     * whole operands.
     */
    static List<Node> rewrite(List<Node> original, IntPredicate repaired) {
        List<Node> nodes = new ArrayList<>(original);
        for (int level = UNARY; level >= 0; level--) {
            for (int i = 0; i < nodes.size(); i++) {
                boolean asked = repaired.test(nodes.get(i).token().start())
                        && (isRepairable(nodes.get(i)) || Node.isWordOperator(nodes, i));
                if ((asked || nodes.get(i).is("not", "==", "!=")) && level(nodes, i) == level) {
                    i = replace(nodes, i, level, asked);
                }
            }
        }
        return nodes;
    }

    /**
     * The precedence of the operator at an index; above all others for part of a value, and below for what ends one.
     */
    private static int level(List<Node> nodes, int index) {
        Node node = nodes.get(index);
        if (node.is("-", "+", "!", "~") && !Node.endsValue(nodes, index - 1)) {
            return UNARY;
        } else if (Node.isWordOperator(nodes, index)
                || (node.token().kind() == Token.Kind.SIGN && node.close().isEmpty() && !node.is(".", "++", "--"))) {
            return IntStream.range(0, UNARY)
                    .filter(level -> PRECEDENCE.get(level).contains(node.text()))
                    .findFirst()
                    .orElse(-1);
        }
        return Node.endsValue(nodes, index) || node.is(".", "new", "++", "--") ? UNARY + 1 : -1;
    }

    /** Returns the index of the last node that it has dealt with. */
    private static int replace(List<Node> nodes, int index, int level, boolean asked) {
        Token operator = nodes.get(index).token();
        boolean prefix = level == UNARY || operator.is("not");
        int from = index;
        while (!prefix && from > 0 && level(nodes, from - 1) >= Math.max(1, level)) {
            from--;
        }
        int to = index + 1;
        while (to < nodes.size() && level(nodes, to) >= (prefix ? level : level + 1)) {
            to++;
        }
        List<Node> operands = new ArrayList<>(nodes.subList(prefix ? index + 1 : from, to));
        // Text in single quotes is compared by its letters, as in Python.
        boolean comparesText = isPythonText(nodes.subList(from, index)) || isPythonText(nodes.subList(index + 1, to));
        if (to == index + 1 || (!prefix && from == index) || (operator.is("==", "!=") && !asked && !comparesText)) {
            return index;
        }
        if (!prefix) {
            operands.set(
                    index - from,
                    Node.leaf(new Token(
                            Token.Kind.SIGN, ",", operator.start(), operator.startsLine() ? operator.before() : "")));
        }
        operands.replaceAll(node -> operator.is("==", "!=") && node.token().isCharacter()
                ? Node.leaf(node.token()
                        .replacedBy(
                                Token.Kind.STRING, Literals.quote(node.token().unquoted())))
                : node);
        operands.set(0, operands.get(0).withBefore(""));
        Token name = new Token(
                Token.Kind.WORD,
                method(operator, prefix, asked),
                operator.start(),
                nodes.get(from).token().before());
        nodes.subList(from, to).clear();
        nodes.addAll(from, List.of(Node.leaf(name), Node.parentheses(operator, operands)));
        return from + 1;
    }

    private static boolean isPythonText(List<Node> operand) {
        return operand.size() == 1
                && operand.get(0).token().kind() == Token.Kind.QUOTED
                && !operand.get(0).token().isCharacter();
    }

    private static String method(Token operator, boolean prefix, boolean asked) {
        if (operator.is("==", "!=")) {
            return (operator.is("!=") ? "!" : "") + "Operators.same";
        } else if (prefix) {
            return !asked ? "!" : operator.is("-") ? "Operators.negated" : "Operators.not";
        }
        return "Operators."
                + (METHODS.containsKey(operator.text())
                        ? METHODS.get(operator.text())
                        : METHODS.get(operator.text().substring(0, 1)) + "InPlace");
    }
}
