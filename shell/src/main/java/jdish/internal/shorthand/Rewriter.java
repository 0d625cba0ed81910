package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;

/**
 * Rewrites one statement of shorthand as Java.
 *
 * <p>What could be Java is left alone and marked as a site. If the compiler then refuses it, the statement is
 * rewritten with that site among the repairs. So valid Java keeps its meaning, with no need to know every type.
 */
public final class Rewriter {
    /** One key for all missing semicolons, which are put in together. */
    private static final int SEMICOLONS = -1;

    private static final Map<String, String> CONSTANTS = Map.of("True", "true", "False", "false", "None", "null");

    private final Scope scope;
    private final Map<Integer, String> repairs;
    private final Translation out = new Translation();
    private final Binder binder;

    private Rewriter(Scope scope, Map<Integer, String> repairs) {
        this.scope = scope;
        this.repairs = repairs;
        binder = new Binder(scope, out, this::argument);
    }

    /**
     * The Java for a statement, after a prefix.
     *
     * @param repairs the keys of the sites to repair, each with what the compiler said of it
     */
    public static Translation translate(
            String prefix, List<Node> statement, Scope scope, Map<Integer, String> repairs) {
        Rewriter rewriter = new Rewriter(scope.within(statement), repairs);
        rewriter.out.write(prefix);
        List<Node> nodes = new ArrayList<>(statement);
        nodes.set(0, nodes.get(0).withBefore(""));
        if (prefix.isEmpty()) {
            rewriter.statement(nodes, true);
        } else {
            rewriter.argument(nodes.get(nodes.size() - 1).is(";") ? nodes.subList(0, nodes.size() - 1) : nodes);
        }
        rewriter.out.write(
                rewriter.out.java().endsWith(";") || (prefix.isEmpty() && endsInBlock(statement)) ? "" : ";");
        return rewriter.out;
    }

    private static boolean endsInBlock(List<Node> nodes) {
        // Only the last branch of an if counts.
        int from = IntStream.range(0, nodes.size() - 1)
                        .filter(i -> nodes.get(i).is("else"))
                        .max()
                        .orElse(-1)
                + 1;
        boolean isValue = nodes.get(from).is("new", "return", "throw", "yield")
                || nodes.stream().skip(from).anyMatch(node -> node.is("=", "+="));
        return nodes.get(nodes.size() - 1).is("{") && !isValue && isBlock(nodes, nodes.size() - 1);
    }

    /** Whether braces hold statements or members, and not an array's values or a dictionary. */
    private static boolean isBlock(List<Node> nodes, int index) {
        return !Node.at(nodes, index - 1).is("=", "[", ",") && !isDictionary(nodes.get(index));
    }

    private static boolean isDictionary(Node node) {
        Token first = Node.at(node.children(), 0).token();
        return node.is("{")
                && (first.kind() == Token.Kind.QUOTED || first.kind() == Token.Kind.STRING)
                && Node.at(node.children(), 1).is(":");
    }

    private void block(List<Node> nodes) {
        for (List<Node> statement : Statements.split(nodes)) {
            statement(statement, false);
            boolean lacksSemicolon = !statement.get(statement.size() - 1).is(";")
                    && !endsInBlock(statement)
                    && !Statements.dangles(statement);
            if (lacksSemicolon && repairs.containsKey(SEMICOLONS)) {
                out.write(";");
            } else if (lacksSemicolon) {
                out.sites()
                        .add(new Translation.Site(Translation.Repair.SEMICOLONS, SEMICOLONS, 0, Integer.MAX_VALUE, ""));
            }
        }
    }

    /** Splits off the headers of ifs and loops, and what comes before an else, until a simple statement is left. */
    private void statement(List<Node> nodes, boolean outermost) {
        int otherwise = IntStream.range(1, nodes.size())
                .filter(i -> nodes.get(i).is("else"))
                .findFirst()
                .orElse(nodes.size());
        int header = Node.at(nodes, 0).is("else")
                ? 1
                : Node.isHeader(nodes, 1) && nodes.get(0).is("if", "for", "while") ? 2 : 0;
        if (otherwise < nodes.size()) {
            statement(nodes.subList(0, otherwise), false);
            out.write(nodes.get(otherwise - 1).is(";", "{") ? "" : ";");
            statement(nodes.subList(otherwise, nodes.size()), false);
        } else if (header > 0 && header < nodes.size()) {
            expression(nodes.subList(0, header));
            statement(nodes.subList(header, nodes.size()), false);
        } else {
            boolean closed = nodes.get(nodes.size() - 1).is(";");
            simple(closed ? nodes.subList(0, nodes.size() - 1) : nodes, outermost);
            expression(closed ? nodes.subList(nodes.size() - 1, nodes.size()) : List.of());
        }
    }

    private void simple(List<Node> nodes, boolean outermost) {
        Node first = Node.at(nodes, 0);
        Node second = Node.at(nodes, 1);
        if (first.is("print")
                && !scope.types().containsKey("print")
                && (nodes.size() == 1 || (second.startsValue() && !(second.is("(") && nodes.size() == 2)))) {
            expression(List.of(
                    first,
                    Node.parentheses(
                            first.token(),
                            IntStream.range(1, nodes.size())
                                    .mapToObj(i -> i == 1 ? second.withBefore("") : nodes.get(i))
                                    .toList())));
        } else if (first.token().isName() && second.is("=") && !outermost) {
            assignment(nodes);
        } else if (second.is("+=", "-=", "*=", "/=") && isUntypedWhole(first, scope)) {
            assignment(Stream.concat(
                            Stream.of(first, Node.leaf(second.token().replacedBy(Token.Kind.SIGN, "="))),
                            spelledOut(nodes).stream())
                    .toList());
        } else {
            expression(nodes);
            Discards.find(nodes, scope)
                    .filter(warning -> !outermost || repairs.containsKey(Discards.NO_ECHO))
                    .ifPresent(out.warnings()::add);
        }
    }

    /**
     * Whether this is a whole number to which the user gave no type. Java's += would silently round what is added to
     * it.
     */
    public static boolean isUntypedWhole(Node name, Scope scope) {
        return scope.untyped().contains(name.text())
                && List.of("int", "long").contains(scope.types().getOrDefault(name.text(), ""));
    }

    /** The value that x += y gives x, as x + (y). */
    public static List<Node> spelledOut(List<Node> nodes) {
        Token operator = nodes.get(1).token();
        List<Node> operand =
                nodes.stream().skip(2).filter(node -> !node.is(";")).toList();
        return List.of(
                nodes.get(0).withBefore(" "),
                Node.leaf(operator.replacedBy(Token.Kind.SIGN, operator.text().substring(0, 1))),
                Node.parentheses(operator, operand).withBefore(" "));
    }

    private void assignment(List<Node> nodes) {
        Token name = nodes.get(0).token();
        List<Node> value = nodes.subList(2, nodes.size());
        boolean declares = repairs.containsKey(name.start());
        int from = out.write(name, (declares ? "var " : "") + name.text());
        if (!declares) {
            out.site(Translation.Repair.DECLARATION, name.start(), from, name.text());
        }
        out.write(nodes.get(1).token(), "=");
        if (declares) {
            argument(value);
            boolean isChain = value.stream().allMatch(node -> node.token().isName() || node.is(".", "("));
            scope.declare(name.text(), isChain ? scope.typeAt(value, value.size() - 1) : "");
        } else {
            expression(value);
        }
    }

    /** A value given to one of our commands, where a lone character in single quotes is text. */
    private void argument(List<Node> nodes) {
        if (nodes.size() == 1 && nodes.get(0).token().kind() == Token.Kind.QUOTED) {
            out.write(nodes.get(0).token(), Literals.of(nodes.get(0).token().unquoted()));
        } else if (nodes.size() == 1 && isDictionary(nodes.get(0))) {
            dictionary(nodes.get(0));
        } else {
            expression(nodes);
        }
    }

    private void expression(List<Node> typed) {
        List<Node> nodes = Operations.rewrite(typed, repairs::containsKey);
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node.token().isName()
                    && Node.at(nodes, i + 1).is("(")
                    && !Node.isWordOperator(nodes, i)
                    && !Scope.isDeclared(nodes, i)) {
                call(nodes, i++);
            } else if (node.close().isPresent()) {
                brackets(nodes, i);
            } else {
                leaf(nodes, i);
            }
        }
    }

    private void leaf(List<Node> nodes, int index) {
        Token token = nodes.get(index).token();
        if (Node.isWordOperator(nodes, index) || Operations.isRepairable(nodes.get(index))) {
            out.site(
                    Translation.Repair.OPERATOR,
                    token.start(),
                    out.write(token, token.is("and") ? "&&" : token.is("or") ? "||" : token.text()),
                    "");
        } else if (token.isCharacter() && !repairs.containsKey(token.start()) && !joinsText(nodes, index)) {
            out.site(Translation.Repair.TEXT, token.start(), out.write(token, token.text()), "");
        } else if (token.kind() == Token.Kind.QUOTED) {
            argument(List.of(nodes.get(index)));
        } else {
            boolean isName = Node.at(nodes, index - 1).is(".")
                    || scope.types().containsKey(token.text())
                    || Scope.isDeclared(nodes, index);
            out.write(token, isName ? token.text() : CONSTANTS.getOrDefault(token.text(), token.text()));
        }
    }

    /** As in 's' + i + '.fits', which cannot be Java, and where Java would add the letter's code to the number. */
    private static boolean joinsText(List<Node> nodes, int index) {
        return (Node.at(nodes, index - 1).is("+") || Node.at(nodes, index + 1).is("+"))
                && nodes.stream()
                        .map(Node::token)
                        .anyMatch(token -> token.kind() == Token.Kind.QUOTED && !token.isCharacter());
    }

    private void brackets(List<Node> nodes, int index) {
        Node node = nodes.get(index);
        boolean afterValue =
                Node.endsValue(nodes, index - 1) || Node.at(nodes, index - 1).is(">", ">>", ">>>");
        if (isDictionary(node)) {
            dictionary(node);
        } else if (node.is("{")) {
            out.write(node.token(), "{");
            (isBlock(nodes, index) && !Node.at(nodes, index - 2).is("enum")
                            ? (Consumer<List<Node>>) this::block
                            : (Consumer<List<Node>>) this::expression)
                    .accept(node.children());
            out.write(node.close().orElseThrow(), "}");
        } else if (!afterValue && (node.is("[") || isTuple(nodes, index))) {
            items(node, node.children().isEmpty() ? "new ArrayList<>(" : "List.of(", this::argument);
        } else if (node.is("[") && repairs.containsKey(node.token().start())) {
            items(node, ".get(", this::argument);
        } else {
            int from = out.write(node.token(), node.text());
            expression(node.children());
            out.write(node.close().orElseThrow(), node.close().orElseThrow().text());
            // The compiler points at the bracket; after "not", at the sign before it.
            out.sites()
                    .add(new Translation.Site(
                            node.is("[") ? Translation.Repair.INDEX : Translation.Repair.OPERATOR,
                            node.token().start(),
                            from,
                            node.is("[") ? from + 1 : from,
                            ""));
        }
    }

    private static boolean isTuple(List<Node> nodes, int index) {
        List<Node> inside = nodes.get(index).children();
        boolean isType = inside.stream().anyMatch(node -> node.is("<"))
                && Node.at(inside, inside.size() - 1).is(">", ">>", ">>>", "[");
        return Node.split(inside).size() > 1
                && !isType
                && !Node.isHeader(nodes, index)
                && !Node.at(nodes, index + 1).is("->");
    }

    private void items(Node node, String opening, Consumer<List<Node>> item) {
        out.write(node.token(), opening);
        List<List<Node>> parts = Node.split(node.children());
        for (int i = 0; i < parts.size(); i++) {
            out.write(i == 0 ? "" : ",");
            item.accept(parts.get(i));
        }
        out.write(node.close().orElseThrow(), ")");
    }

    private void dictionary(Node node) {
        items(node, "Map.<String, Object>ofEntries(", entry -> {
            if (entry.size() < 3 || !entry.get(1).is(":")) {
                throw new Mistake(node.token().start(), "each item of a dictionary is 'name': value");
            }
            out.write("Map.entry(");
            argument(entry.subList(0, 1));
            out.write(",");
            argument(entry.subList(2, entry.size()));
            out.write(")");
        });
    }

    private void call(List<Node> nodes, int index) {
        Token name = nodes.get(index).token();
        Node arguments = nodes.get(index + 1);
        boolean isMethod = Node.at(nodes, index - 1).is(".");
        Optional<String> complaint = Optional.ofNullable(repairs.get(name.start()));
        boolean unknown = isMethod && scope.typeAt(nodes, index - 2).isEmpty();
        Optional<Command> command =
                unknown ? binder.guess(name.text(), arguments, complaint) : scope.command(nodes, index);
        int from = out.length() - (isMethod ? 1 : 0);
        if (command.isPresent()) {
            if (unknown
                    && Node.at(nodes, index - 2).token().isName()
                    && !Node.at(nodes, index - 3).is(".")) {
                scope.declare(nodes.get(index - 2).text(), command.get().type());
            }
            binder.write(command.get(), name, arguments, from);
            return;
        }
        int at = out.write(name, isMethod && complaint.isPresent() ? camelCase(name.text()) : name.text());
        brackets(nodes, index + 1);
        if (name.is("!")) {
            out.sites().add(new Translation.Site(Translation.Repair.OPERATOR, name.start(), at, at + 1, ""));
        } else if (isMethod
                && complaint.isEmpty()
                && (name.text().contains("_")
                        || (unknown && !HelpIndex.get().methods(name.text()).isEmpty()))) {
            out.site(Translation.Repair.CALL, name.start(), from, name.text());
        }
    }

    private static String camelCase(String name) {
        return Pattern.compile("_(\\p{L})").matcher(name).replaceAll(match -> Words.upper(match.group(1)));
    }
}
