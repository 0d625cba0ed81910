package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes Python's operators, lists, dictionaries and slices in Java's syntax, and copies all else. */
public final class Expressions {
    /** The call that stands for ** until the types of its sides are known. */
    public static final String POWER = "$power";

    private static final String LISTS = Code.RUNTIME + "Lists.";

    private final Function<List<Node>, Code> blocks;
    private final Constants constants;
    private boolean inArray;

    Expressions(Function<List<Node>, Code> blocks, List<Mistake> warnings) {
        this.blocks = blocks;
        constants = new Constants(this::of, warnings);
    }

    Code of(List<Node> nodes) {
        return of(nodes, 0, nodes.size());
    }

    /** Each step parts the nodes at the operators that bind most loosely, and passes the parts to the next. */
    Code of(List<Node> nodes, int from, int to) {
        return parted(nodes, from, to, i -> isBoundary(nodes, i), this::choice);
    }

    private interface Step {
        Code write(List<Node> nodes, int from, int to);
    }

    private Code parted(List<Node> nodes, int from, int to, IntPredicate isJoint, Step step) {
        List<Code> parts = new ArrayList<>();
        int start = from;
        for (int i = from; i < to; i++) {
            if (isJoint.test(i)) {
                Node joint = nodes.get(i);
                parts.add(step.write(nodes, start, i));
                parts.add(written(joint.token(), joint.is("and") ? "&&" : joint.is("or") ? "||" : joint.text()));
                start = i + 1;
            }
        }
        parts.add(step.write(nodes, start, to));
        return Code.join("", parts);
    }

    private static boolean isBoundary(List<Node> nodes, int index) {
        Node node = nodes.get(index);
        return node.assigns()
                || node.is(",", ";", "?", ":", "->")
                || (node.is("return", "throw", "yield", "assert", "case")
                        && !Node.at(nodes, index - 1).is("."));
    }

    private static int first(int from, int to, IntPredicate wanted) {
        return IntStream.range(from, to).filter(wanted).findFirst().orElse(to);
    }

    private Code choice(List<Node> nodes, int from, int to) {
        int when = first(from + 1, to, i -> Node.isChoice(nodes, i));
        int otherwise = first(when, to, i -> nodes.get(i).is("else"));
        return otherwise == to
                ? logic(nodes, from, to)
                : call(
                        nodes.get(from),
                        "((@) ? @ : @)",
                        logic(nodes, when + 1, otherwise),
                        logic(nodes, from, when),
                        choice(nodes, otherwise + 1, to));
    }

    private Code logic(List<Node> nodes, int from, int to) {
        return parted(
                nodes,
                from,
                to,
                i -> nodes.get(i).is("&&", "||") || (nodes.get(i).is("and", "or") && Node.isWordOperator(nodes, i)),
                this::negation);
    }

    private Code negation(List<Node> nodes, int from, int to) {
        if (from < to && nodes.get(from).is("not") && Node.isWordOperator(nodes, from)) {
            return Code.fill(
                    "@(@)",
                    written(nodes.get(from).token(), "!"),
                    negation(nodes, from + 1, to).stripped());
        }
        int word = first(from + 1, to, i -> nodes.get(i).is("in", "is") && Node.isWordOperator(nodes, i));
        if (word == to) {
            return power(nodes, from, to);
        } else if (first(from, to, i -> nodes.get(i).is("==", "!=", "<=", ">=")) < to) {
            throw new Mistake(
                    nodes.get(word).token().start(),
                    "put brackets round the " + nodes.get(word).text() + " test");
        }
        boolean notBefore = nodes.get(word - 1).is("not");
        boolean notAfter = nodes.get(word).is("is") && Node.at(nodes, word + 1).is("not");
        Code left = power(nodes, from, notBefore ? word - 1 : word);
        Code right = power(nodes, word + (notAfter ? 2 : 1), to);
        return nodes.get(word).is("in")
                ? call(nodes.get(from), (notBefore ? "!" : "") + Code.RUNTIME + "Items.isIn(@, @)", left, right)
                : call(nodes.get(from), notAfter ? "@ != @" : "@ == @", left, right);
    }

    /** It binds more tightly than a sign on its left, and groups from the right. */
    private Code power(List<Node> nodes, int from, int to) {
        int sign = first(from, to, i -> nodes.get(i).is("**"));
        if (sign == to) {
            return Code.join(
                    "", IntStream.range(from, to).mapToObj(i -> term(nodes, i)).toList());
        }
        int start = sign - 1;
        while (start > from && isJoined(nodes, start)) {
            start--;
        }
        int end = sign;
        while (end < to && nodes.get(end).is("**")) {
            end = first(end + 1, to, i -> !nodes.get(i).is("-", "+", "~"));
            end = first(end + 1, to, i -> !isJoined(nodes, i));
        }
        if (sign == from || sign + 1 == to) {
            throw new Mistake(nodes.get(sign).token().start(), "** needs a value on each side");
        }
        return power(nodes, from, start)
                .plus(call(nodes.get(start), POWER + "(@, @)", power(nodes, start, sign), power(nodes, sign + 1, end)))
                .plus(power(nodes, end, to));
    }

    /** Whether the node goes on with the value before it, as a member, a call or an index does. */
    private static boolean isJoined(List<Node> nodes, int index) {
        return nodes.get(index).is(".")
                || nodes.get(index - 1).is(".", "new")
                || (nodes.get(index).is("(", "[", "{") && Node.endsValue(nodes, index - 1));
    }

    private Code term(List<Node> nodes, int index) {
        Node node = nodes.get(index);
        boolean afterValue = Node.endsValue(nodes, index - 1);
        if (node.close().isEmpty()) {
            return space(node).plus(constants.of(nodes, index));
        } else if (node.is("{")) {
            return braces(nodes, index);
        } else if (node.is("[") && !afterValue && !endsGenericType(nodes, index)) {
            return bracketed(node, list(node.children()));
        } else if (node.is("[")) {
            return enclosed(node, subscript(node.children()));
        } else if (!afterValue && isTuple(nodes, index)) {
            return bracketed(node, list(node.children()));
        }
        return enclosed(node, Node.at(nodes, index - 1).is("for") ? of(node.children()) : checked(node.children()));
    }

    private Code checked(List<Node> nodes) {
        Slips.checkValue(nodes);
        return of(nodes);
    }

    /** As in List&lt;A&gt;[] x or new List&lt;?&gt;[3], and not as in y &gt; [1, 2]. */
    private static boolean endsGenericType(List<Node> nodes, int index) {
        return Node.at(nodes, index - 1).is(">", ">>", ">>>")
                && IntStream.range(1, index)
                        .anyMatch(i -> nodes.get(i).is("<")
                                && Character.isUpperCase(nodes.get(i - 1).text().charAt(0)));
    }

    private static boolean isTuple(List<Node> nodes, int index) {
        List<Node> inside = nodes.get(index).children();
        boolean isType = inside.stream().anyMatch(node -> node.is("<"))
                && Node.at(inside, inside.size() - 1).is(">", ">>", ">>>", "[")
                && Node.at(inside, inside.size() - 1).children().isEmpty();
        return (Node.split(inside).size() > 1
                        || Node.at(inside, inside.size() - 1).is(","))
                && !isType
                && !endsGenericType(nodes, index)
                && !Node.isHeader(nodes, index)
                && !Node.at(nodes, index + 1).is("->");
    }

    Code list(List<Node> nodes) {
        Slips.checkValue(nodes);
        return listOf(Node.split(nodes).stream().map(this::item).toList());
    }

    private Code item(List<Node> nodes) {
        // Whatever a list is for, a letter in it is text.
        return nodes.size() == 1 && nodes.get(0).token().isCharacter()
                ? Constants.text(nodes.get(0).token())
                : of(nodes).stripped();
    }

    private static Code listOf(List<Code> items) {
        return Code.fill(LISTS + (items.size() == 1 ? "only" : "of") + "(@)", Code.join(", ", items));
    }

    /** What is between the square brackets after a value. */
    Code subscript(List<Node> nodes) {
        List<List<Node>> axes = Node.split(nodes);
        if (axes.size() > 1) {
            if (axes.stream().anyMatch(axis -> colon(axis) >= 0)) {
                throw new Mistake(nodes.get(0).token().start(), "a slice takes one axis at a time, as in x[i][2:5]");
            }
            return Code.join("][", axes.stream().map(this::of).toList());
        } else if (colon(nodes) < 0) {
            return of(nodes);
        }
        List<Code> parts = new ArrayList<>();
        List<Node> rest = nodes;
        for (int colon = colon(rest); colon >= 0; colon = colon(rest)) {
            parts.add(of(rest.subList(0, colon)).stripped());
            parts.addAll(rest.get(colon).is("::") ? List.of(Code.EMPTY) : List.of());
            rest = rest.subList(colon + 1, rest.size());
        }
        parts.add(of(rest).stripped());
        if (parts.size() > 3) {
            throw new Mistake(nodes.get(0).token().start(), "a slice is start:stop or start:stop:step");
        }
        parts.addAll(parts.size() == 2 ? List.of(Code.EMPTY) : List.of());
        parts.replaceAll(part -> part.length() == 0 ? Code.of("null") : part);
        return Code.fill("new " + Code.RUNTIME + "Slice(@)", Code.join(", ", parts));
    }

    /** The first colon that does not belong to a question mark; -1 if there is none. */
    private static int colon(List<Node> nodes) {
        int questions = 0;
        for (int i = 0; i < nodes.size(); i++) {
            questions += nodes.get(i).is("?") ? 1 : 0;
            if (nodes.get(i).is("::") || (nodes.get(i).is(":") && questions-- == 0)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether braces at the start of a statement are a dictionary, and not a block. */
    static boolean isDictionary(Node node) {
        List<Node> inside = node.children();
        Token first = Node.at(inside, 0).token();
        return node.is("{")
                && first.kind() != Token.Kind.WORD
                && !first.is("{")
                && colon(inside) > 0
                && Node.find(inside, ";") < 0;
    }

    private Code braces(List<Node> nodes, int index) {
        Node node = nodes.get(index);
        boolean isArray = inArray
                || IntStream.range(0, index)
                        .anyMatch(i -> nodes.get(i).is("[")
                                && nodes.get(i).children().isEmpty()
                                && (Node.endsValue(nodes, i - 1) || endsGenericType(nodes, i)));
        int colon = colon(node.children());
        if (!Node.isValuePlace(nodes, index)
                && !(isArray && nodes.get(index - 1).is("[") && isMade(nodes, index))) {
            return block(node);
        } else if (node.children().isEmpty()
                ? !isArray
                : colon > 0 && node.children().get(colon).is(":")) {
            return dictionary(node);
        }
        return enclosed(node, within(true, () -> checked(node.children())));
    }

    private static boolean isMade(List<Node> nodes, int index) {
        return nodes.subList(0, index).stream().anyMatch(node -> node.is("new"));
    }

    private Code within(boolean array, Supplier<Code> writer) {
        boolean outer = inArray;
        inArray = array;
        Code code = writer.get();
        inArray = outer;
        return code;
    }

    Code block(Node braces) {
        return enclosed(braces, within(false, () -> blocks.apply(braces.children())));
    }

    private Code dictionary(Node node) {
        List<Code> keys = new ArrayList<>();
        List<Code> values = new ArrayList<>();
        Slips.checkValue(node.children());
        for (List<Node> entry : Node.split(node.children())) {
            int colon = colon(entry);
            if (colon < 1 || colon == entry.size() - 1) {
                throw new Mistake(node.token().start(), "each item of a dictionary is 'name': value");
            }
            keys.add(item(entry.subList(0, colon)));
            values.add(item(entry.subList(colon + 1, entry.size())));
        }
        return bracketed(node, Code.fill(LISTS + "dictionary(@, @)", listOf(keys), listOf(values)));
    }

    /** The node's own brackets round some code. */
    private static Code enclosed(Node node, Code inside) {
        Token close = node.close().orElseThrow();
        return Code.join("", List.of(written(node.token(), node.text()), inside, written(close, close.text())));
    }

    /** A call that stands for a pair of brackets, whose own parentheses lead back to them. */
    private static Code bracketed(Node node, Code call) {
        int opening = call.text().indexOf('(');
        return Code.fill(
                "@@@@@",
                space(node),
                call.part(0, opening),
                Code.of(node.token(), "("),
                call.part(opening + 1, call.length() - 1),
                Code.of(node.close().orElseThrow(), ")"));
    }

    private static Code call(Node first, String template, Code... parts) {
        return space(first)
                .plus(Code.fill(
                        template, Arrays.stream(parts).map(Code::stripped).toArray(Code[]::new)));
    }

    private static Code written(Token token, String text) {
        return space(Node.leaf(token)).plus(Code.of(token, text));
    }

    /** Remarks are dropped, and line breaks kept. */
    static Code space(Node node) {
        String before = node.token().before();
        return Code.of(before.isEmpty() ? "" : before.contains("\n") ? "\n" + indent(before) : " ");
    }

    private static String indent(String before) {
        String line = before.substring(before.lastIndexOf('\n') + 1);
        return line.isBlank() ? line : "";
    }
}
