package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives a statement of shorthand Java's syntax, from its tokens alone. What depends on types is left as it was typed,
 * for the typed package to settle.
 */
public final class Rewriter {
    /** Starts the name of a local variable whose value is to become the session's variable of the rest of the name. */
    public static final String NEXT = "$";

    /** Starts the name of a local variable that only carries a value. */
    public static final String SPARE = "$$";

    private static final List<String> MODIFIERS = List.of("public", "protected", "private", "static", "final");

    private final Scope scope;
    private final Set<String> untyped;
    private final Expressions expressions;
    private int spares;

    /** What a statement is to the session. */
    public enum Form {
        IMPORT,
        /** A function or a class. */
        DECLARATION,
        STATEMENT;

        public static Form of(List<Node> nodes) {
            if (nodes.get(0).is("import")) {
                return IMPORT;
            }
            for (int i = 0; i < nodes.size() && !nodes.get(i).is("=", "new", "->"); i++) {
                boolean isType = nodes.get(i).is("class", "interface", "enum", "record")
                        && !Node.at(nodes, i - 1).is(".")
                        && Node.at(nodes, i + 1).token().isName()
                        && nodes.get(nodes.size() - 1).is("{", ";")
                        && nodes.stream().anyMatch(node -> node.is("{"));
                boolean isFunction = i > 1
                        && nodes.get(i).is("(")
                        && nodes.get(i - 1).token().isName()
                        && Node.at(nodes, i + 1).is("{", "throws");
                if (isType || isFunction) {
                    return DECLARATION;
                }
            }
            return STATEMENT;
        }
    }

    private Rewriter(Scope scope, Set<String> untyped, List<Mistake> warnings) {
        this.scope = scope;
        this.untyped = untyped;
        expressions = new Expressions(this::block, warnings);
    }

    /**
     * A statement's Java, in which each variable that it gives the session is a local one, and a value to show is the
     * local variable with no name after {@link #NEXT}.
     *
     * @param untyped the variables that take the type of each new value
     */
    public static Code rewrite(List<Node> statement, Scope scope, Set<String> untyped, List<Mistake> warnings) {
        Rewriter rewriter = new Rewriter(scope, untyped, warnings);
        Form form = Form.of(statement);
        Slips.check(statement);
        List<Node> nodes = new ArrayList<>(statement);
        // The session's variables and functions are all public and static, and none is final.
        for (int i = 0; i < nodes.size() - 1 && MODIFIERS.contains(nodes.get(i).text()); i++) {
            if (form == Form.STATEMENT || nodes.get(i).is("static")) {
                nodes.remove(i--);
            }
        }
        return rewriter.statement(nodes, form == Form.STATEMENT).stripped();
    }

    private Code block(List<Node> nodes) {
        return Code.join(
                "",
                Statements.split(nodes).stream()
                        .map(statement -> {
                            Slips.check(statement);
                            return statement(statement, false);
                        })
                        .toList());
    }

    /** Splits off what comes before an else, and headers and labels, until a simple statement is left. */
    private Code statement(List<Node> nodes, boolean outermost) {
        int otherwise = otherwise(nodes);
        int header = header(nodes);
        if (otherwise < nodes.size()) {
            return statement(nodes.subList(0, otherwise), false)
                    .plus(statement(nodes.subList(otherwise, nodes.size()), false));
        } else if (header > 0 && header < nodes.size()) {
            List<Node> rest = nodes.subList(header, nodes.size());
            Code body = statement(rest, false);
            boolean isSeveral =
                    !rest.get(0).is("{") && body.text().stripLeading().startsWith("var " + SPARE);
            return expressions.of(nodes.subList(0, header)).plus(isSeveral ? Code.fill(" {@ }", body) : body);
        } else if (nodes.get(0).is("{") && !Expressions.isDictionary(nodes.get(0))) {
            Code block = expressions.block(nodes.get(0));
            return nodes.size() == 1 ? block : block.plus(statement(nodes.subList(1, nodes.size()), false));
        }
        boolean closed = nodes.get(nodes.size() - 1).is(";");
        List<Node> open = closed ? nodes.subList(0, nodes.size() - 1) : nodes;
        Code simple = open.isEmpty() ? Code.EMPTY : simple(open, outermost);
        if (closed) {
            return simple.plus(expressions.of(nodes.subList(open.size(), nodes.size())));
        }
        return endsInBlock(nodes) || Statements.dangles(nodes) ? simple : simple.plus(Code.of(";"));
    }

    /** The first else that is Java's, and not part of Python's a if c else b. */
    private static int otherwise(List<Node> nodes) {
        int pythons = 0;
        for (int i = 1; i < nodes.size(); i++) {
            pythons += Node.isChoice(nodes, i) ? 1 : 0;
            if (nodes.get(i).is("else") && pythons-- == 0) {
                return i;
            }
        }
        return nodes.size();
    }

    /** How many nodes come before the statement that this one governs. */
    private static int header(List<Node> nodes) {
        if (nodes.get(0).is("else", "do")) {
            return 1;
        } else if (nodes.get(0).is("if", "for", "while") && Node.isHeader(nodes, 1)) {
            return 2;
        } else if (nodes.get(0).is("case")
                || (nodes.get(0).is("default") && Node.at(nodes, 1).is(":", "->"))) {
            return Node.find(nodes, ":", "->") + 1;
        }
        return nodes.get(0).token().isName() && Node.at(nodes, 1).is(":") ? 2 : 0;
    }

    private static boolean endsInBlock(List<Node> nodes) {
        boolean isValue = nodes.get(0).is("new", "return", "throw", "yield", "print")
                || nodes.stream().anyMatch(Node::assigns);
        return nodes.get(nodes.size() - 1).is("{") && !isValue && !Node.isValuePlace(nodes, nodes.size() - 1);
    }

    private Code simple(List<Node> nodes, boolean outermost) {
        Node first = nodes.get(0);
        Node second = Node.at(nodes, 1);
        List<Node> rest = nodes.subList(1, nodes.size());
        int equals = Node.find(nodes, "=");
        if (first.is("print")
                && !scope.types().containsKey("print")
                && (nodes.size() == 1 || (second.startsValue() && !(second.is("(") && nodes.size() == 2)))) {
            return Code.fill(
                    "@(@)", expressions.of(List.of(first)), expressions.of(rest).stripped());
        } else if (first.is("del")
                && nodes.size() > 2
                && nodes.get(nodes.size() - 1).is("[")
                && isTarget(rest)) {
            return Expressions.space(first)
                    .plus(Code.fill(
                            Code.RUNTIME + "Items.delete(@, @)",
                            expressions.of(rest.subList(0, rest.size() - 1)).stripped(),
                            expressions.subscript(rest.get(rest.size() - 1).children())));
        } else if (second.is("**=") || (equals < 0 && Node.find(nodes, "**=") > 0)) {
            int sign = Node.find(nodes, "**=");
            Code power = Code.fill(
                    Expressions.POWER + "(@, @)",
                    expressions.of(nodes.subList(0, sign)).stripped(),
                    expressions.of(nodes.subList(sign + 1, nodes.size())).stripped());
            return Expressions.space(first).plus(assign(nodes.subList(0, sign), power, outermost));
        } else if (equals > 0 && targets(nodes.subList(0, equals)).stream().allMatch(Rewriter::isTarget)) {
            return Expressions.space(first).plus(assignment(nodes, equals, outermost));
        } else if (outermost && isRedeclaration(nodes, equals)) {
            return Code.fill(
                    "@ " + NEXT + "@",
                    expressions.of(nodes.subList(0, equals - 1)),
                    expressions.of(nodes, equals - 1, nodes.size()).stripped());
        }
        Code java = expressions.of(nodes);
        return outermost && isBareValue(nodes) ? Code.fill("Object " + NEXT + " = @", java.stripped()) : java;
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
        String name = SPARE + ++spares;
        steps.add(Code.fill("var " + name + " = @", value));
        return Code.of(name);
    }

    private Code assign(List<Node> target, Code value, boolean outermost) {
        String name = target.get(0).text();
        boolean declares = outermost
                && target.size() == 1
                && (untyped.contains(name) || !scope.types().containsKey(name));
        return Code.fill(
                (declares ? "var " + NEXT : "") + "@ = @",
                expressions.of(target).stripped(),
                value);
    }
}
