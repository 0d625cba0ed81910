package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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

    private final Expressions expressions;
    private final SimpleStatements simple;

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
        expressions = new Expressions(this::block, warnings);
        simple = new SimpleStatements(scope, untyped, expressions);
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
            boolean isSteps = !rest.get(0).is("{") && body.text().stripLeading().startsWith("var " + SPARE);
            return expressions.of(nodes.subList(0, header)).plus(isSteps ? Code.fill(" {@ }", body) : body);
        } else if (nodes.get(0).is("{") && !Expressions.isDictionary(nodes.get(0))) {
            Code block = expressions.block(nodes.get(0));
            return nodes.size() == 1 ? block : block.plus(statement(nodes.subList(1, nodes.size()), false));
        }
        boolean closed = nodes.get(nodes.size() - 1).is(";");
        List<Node> open = closed ? nodes.subList(0, nodes.size() - 1) : nodes;
        Code java = open.isEmpty() ? Code.EMPTY : simple.of(open, outermost);
        if (closed) {
            return java.plus(expressions.of(nodes.subList(open.size(), nodes.size())));
        }
        return endsInBlock(nodes) || Statements.dangles(nodes) ? java : java.plus(Code.of(";"));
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
}
