package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the statements that hold no others: assignments in Python's forms, print, del and bare values. */
final class SimpleStatements {
    private final Scope scope;
    private final Set<String> untyped;
    private final Expressions expressions;
    private int spares;

    SimpleStatements(Scope scope, Set<String> untyped, Expressions expressions) {
        this.scope = scope;
        this.untyped = untyped;
        this.expressions = expressions;
    }

    /** Without its semicolon. */
    Code of(List<Node> nodes, boolean outermost) {
        return Expressions.space(nodes.get(0))
                .plus(worded(nodes).orElseGet(() -> unworded(nodes, outermost)).stripped());
    }

    /** One that starts with a word of Python's. */
    private Optional<Code> worded(List<Node> nodes) {
        Node first = nodes.get(0);
        Node last = nodes.get(nodes.size() - 1);
        List<Node> rest = nodes.subList(1, nodes.size());
        Code word = Code.of(first.token(), first.text());
        boolean isPrinted = rest.isEmpty() || (rest.get(0).startsValue() && !(rest.size() == 1 && last.is("(")));
        if (scope.types().containsKey(first.text())) {
            return Optional.empty();
        } else if (first.is("pass") && rest.isEmpty()) {
            return Optional.of(Code.EMPTY);
        } else if (first.is("print") && isPrinted) {
            return Optional.of(Code.fill("@(@)", word, expressions.of(rest).stripped()));
        } else if (first.is("del") && last.is("[") && isTarget(rest)) {
            return Optional.of(Code.fill(
                    Code.RUNTIME + "Items.delete(@, @)",
                    value(rest.subList(0, rest.size() - 1)),
                    expressions.subscript(last.children())));
        } else if (first.is("assert") && Node.split(rest).size() == 2) {
            List<List<Node>> parts = Node.split(rest);
            return Optional.of(Code.fill("@ @ : @", word, value(parts.get(0)), value(parts.get(1))));
        }
        return first.is("return") && !rest.isEmpty()
                ? Optional.of(Code.fill("@ @", word, value(rest)))
                : Optional.empty();
    }

    private Code unworded(List<Node> nodes, boolean outermost) {
        int equals = Node.find(nodes, "=");
        int power = Node.find(nodes, "**=");
        if (equals < 0 && power > 0) {
            List<Node> target = nodes.subList(0, power);
            List<Node> exponent = nodes.subList(power + 1, nodes.size());
            return assign(target, Code.fill(Expressions.POWER + "(@, @)", value(target), value(exponent)), outermost);
        } else if (equals > 0 && targets(nodes.subList(0, equals)).stream().allMatch(SimpleStatements::isTarget)) {
            return assignment(nodes, equals, outermost);
        } else if (outermost && isRedeclaration(nodes, equals)) {
            return Code.fill(
                    "@ " + Rewriter.NEXT + "@",
                    expressions.of(nodes.subList(0, equals - 1)),
                    expressions.of(nodes, equals - 1, nodes.size()).stripped());
        }
        return outermost && isBareValue(nodes)
                ? Code.fill("Object " + Rewriter.NEXT + " = @", value(nodes))
                : expressions.of(nodes);
    }

    /** The old variable must stay in sight until the new value has been made. */
    private boolean isRedeclaration(List<Node> nodes, int equals) {
        return equals > 1
                && Node.isDeclared(nodes, equals - 1)
                && scope.types().containsKey(nodes.get(equals - 1).text())
                && Node.split(nodes.subList(equals, nodes.size())).size() == 1
                && IntStream.range(0, equals - 2).noneMatch(i -> nodes.get(i).is(",") && Node.isDeclared(nodes, i - 1));
    }

    /** Whether it is an expression that Java does not take as a statement. */
    private static boolean isBareValue(List<Node> nodes) {
        Node last = nodes.get(nodes.size() - 1);
        boolean isChain = IntStream.range(0, nodes.size())
                .allMatch(i -> (nodes.get(i).token().kind() != Token.Kind.SIGN
                                || nodes.get(i).is(".", "(", "[", "{"))
                        && (i == 0
                                || nodes.get(i).is(".", "(", "[")
                                || nodes.get(i - 1).is(".", "new")));
        boolean isCall = isChain
                && !Node.isWordOperator(nodes, 0)
                && last.is("(")
                && Node.at(nodes, nodes.size() - 2).token().isName();
        boolean isTypedCall = last.is("(")
                && IntStream.range(1, nodes.size())
                        .anyMatch(i -> nodes.get(i).is("<") && nodes.get(i - 1).is("."));
        boolean isDeclaration = IntStream.range(1, nodes.size())
                .takeWhile(i -> !nodes.get(i - 1).is("instanceof", "if", "in", "is"))
                .anyMatch(i -> Node.isDeclared(nodes, i) || isGenericName(nodes, i));
        boolean isStep = last.is("++", "--") && isTarget(nodes.subList(0, nodes.size() - 1));
        return !isCall
                && !isStep
                && !isTypedCall
                && !isDeclaration
                && !(nodes.get(0).token().isKeyword() && !nodes.get(0).is("new"))
                && nodes.stream().noneMatch(Node::assigns);
    }

    /** As in List&lt;Integer&gt; x, which is no comparison. */
    private static boolean isGenericName(List<Node> nodes, int index) {
        int opening = Node.find(nodes, "<");
        return nodes.get(index - 1).is(">", ">>", ">>>")
                && nodes.get(index).token().isName()
                && opening > 0
                && opening < index
                && Character.isUpperCase(nodes.get(opening - 1).text().charAt(0));
    }

    private static List<List<Node>> targets(List<Node> left) {
        return Node.split(
                left.size() == 1 && left.get(0).is("(", "[") ? left.get(0).children() : left);
    }

    /** A variable, or a field or item of one. */
    private static boolean isTarget(List<Node> nodes) {
        return !nodes.isEmpty()
                && nodes.get(0).token().isName()
                && IntStream.range(1, nodes.size())
                        .allMatch(i -> nodes.get(i).is(".")
                                || nodes.get(i - 1).is(".")
                                || (nodes.get(i).is("[")
                                        && !nodes.get(i).children().isEmpty()));
    }

    private Code assignment(List<Node> nodes, int equals, boolean outermost) {
        List<Node> right = nodes.subList(equals + 1, nodes.size());
        List<List<Node>> targets = targets(nodes.subList(0, equals));
        List<List<Node>> values = Node.split(right);
        if (right.isEmpty()) {
            throw new Mistake(
                    nodes.get(0).token().start(),
                    "there is no value to give to " + nodes.get(0).text());
        }
        List<Code> steps = new ArrayList<>();
        if (targets.size() > 1) {
            boolean isPaired = values.size() == targets.size();
            Code whole = isPaired
                    ? Code.EMPTY
                    : spare(Code.fill(Code.RUNTIME + "Lists.unpacked(@, " + targets.size() + ")", value(right)), steps);
            List<Code> parts = IntStream.range(0, targets.size())
                    .mapToObj(i -> isPaired ? spare(value(values.get(i)), steps) : Code.fill("@[" + i + "]", whole))
                    .toList();
            IntStream.range(0, targets.size())
                    .filter(i -> !targets.get(i).get(0).is("_"))
                    .forEach(i -> steps.add(assign(targets.get(i), parts.get(i), outermost)));
        } else if (Node.at(right, 1).is("=") && right.get(0).token().isName()) {
            int last = 1;
            while (Node.at(right, last + 2).is("=")) {
                last += 2;
            }
            Code value = spare(value(right.subList(last + 1, right.size())), steps);
            steps.add(assign(targets.get(0), value, outermost));
            for (int i = 0; i < last; i += 2) {
                steps.add(assign(right.subList(i, i + 1), value, outermost));
            }
        } else {
            // A lambda has no type of its own, so it takes that of the variable.
            steps.add(assign(targets.get(0), value(right), outermost && Node.find(right, "->", "::") < 0));
        }
        return Code.join("; ", steps);
    }

    private Code value(List<Node> nodes) {
        return (Node.split(nodes).size() > 1 ? expressions.list(nodes) : expressions.of(nodes)).stripped();
    }

    private Code spare(Code value, List<Code> steps) {
        String name = Rewriter.SPARE + ++spares;
        steps.add(Code.fill("var " + name + " = @", value));
        return Code.of(name);
    }

    private Code assign(List<Node> target, Code value, boolean outermost) {
        String name = target.get(0).text();
        boolean declares = outermost
                && target.size() == 1
                && (untyped.contains(name) || !scope.types().containsKey(name));
        return Code.fill(
                (declares ? "var " + Rewriter.NEXT : "") + "@ = @",
                expressions.of(target).stripped(),
                value);
    }
}
