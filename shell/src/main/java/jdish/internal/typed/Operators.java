package jdish.internal.typed;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdish.internal.runtime.Comparison;
import jdish.internal.runtime.Logic;
import jdish.internal.runtime.Operation;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Mistake;

/** The rules for operators. Each gives the template of a call, or empty text where Java's own operator is right. */
final class Operators {
    private static final String JAVA = "";
    private static final String REPEATED = Code.RUNTIME + "Lists.repeated(@, @)";

    private final Syntax node;
    private final Syntax left;
    private final String sign;
    private final Syntax right;

    private Operators(Syntax node, Syntax left, String sign, Syntax right) {
        this.node = node;
        this.left = left;
        this.sign = sign;
        this.right = right;
    }

    static String sign(Syntax binary) {
        return binary.draft
                .result
                .java()
                .text()
                .substring(binary.child(0).to(), binary.child(1).from())
                .strip();
    }

    static Optional<Operation> operation(String sign) {
        return Arrays.stream(Operation.values())
                .filter(operation -> operation.sign().equals(sign))
                .findFirst();
    }

    private static Optional<Comparison> comparison(String sign) {
        return Arrays.stream(Comparison.values())
                .filter(comparison -> comparison.sign().equals(sign))
                .findFirst();
    }

    static String call(Enum<?> constant, String method) {
        return constant.getDeclaringClass().getName() + "." + constant + "." + method + "(@, @)";
    }

    static void binary(Syntax node) {
        if (node.children().stream().allMatch(Syntax::isWritten)) {
            revise(node, node.child(0), sign(node), node.child(1));
        }
    }

    static void revise(Syntax node, Syntax left, String sign, Syntax right) {
        Operators rule = new Operators(node, left, sign, right);
        if (rule.unchain()
                || !left.isSettled()
                || !right.isSettled()
                || rule.has(Kind.UNKNOWN)
                || Folding.widen(node)) {
            return;
        }
        Optional<String> template = rule.template();
        if (template.isEmpty() || rule.has(Kind.VOID)) {
            node.complain(new Mistake(
                    node.draft.result.java().origin(left.to()),
                    rule.has(Kind.VOID)
                            ? Conversions.NOTHING
                            : Operation.refusal(left.described(), sign, right.described())));
        } else if (!template.get().equals(JAVA)) {
            node.replace(template.get(), left.code(), right.code());
            node.promised = rule.has(Kind.DATA)
                    ? node.draft.typing.simpleName((left.kind() == Kind.DATA ? left : right).type())
                    : "";
        }
    }

    private Optional<String> template() {
        if (operation(sign).isPresent()) {
            return arithmetic(operation(sign).orElseThrow());
        }
        return comparison(sign).isPresent() ? comparison(comparison(sign).orElseThrow()) : logic();
    }

    private boolean has(Kind... kinds) {
        return left.kind().is(kinds) || right.kind().is(kinds);
    }

    private boolean both(Kind... kinds) {
        return left.kind().is(kinds) && right.kind().is(kinds);
    }

    private boolean areNumeric() {
        return left.kind().isNumeric() && right.kind().isNumeric();
    }

    private static Optional<String> when(boolean holds, String template) {
        return holds ? Optional.of(template) : Optional.empty();
    }

    private static boolean isComparison(Syntax node) {
        return node.tree instanceof BinaryTree && comparison(sign(node)).isPresent();
    }

    /** As in 0 &lt; x &lt; 5, where Java would compare a truth value with 5. Returns whether it has parted them. */
    private boolean unchain() {
        String advice = "these comparisons cannot be chained; write a < b and b < c, or use brackets";
        if (!isComparison(node) || !(isComparison(left) || isComparison(right))) {
            return false;
        } else if (both(Kind.TRUTH) && comparison(sign).orElseThrow().isEquality()) {
            node.warn(advice);
            return false;
        } else if (isComparison(right) || !left.child(1).isPure()) {
            // At once, since the chain is hidden when its parts have become calls.
            throw node.mistake(advice);
        }
        node.replace("(@ && @ " + sign + " @)", left.code(), left.child(1).code(), right.code());
        return true;
    }

    private Optional<String> arithmetic(Operation operation) {
        if (areNumeric()) {
            return Optional.of(operation == Operation.POWER ? power() : JAVA);
        } else if (has(Kind.TEXT) && (operation == Operation.PLUS || left.kind() == Kind.TEXT || !has(Kind.ANY))) {
            return text(operation);
        } else if (has(Kind.DATA)) {
            return data(operation);
        } else if (has(Kind.ARRAY) || (has(Kind.MASK) && has(Kind.WHOLE, Kind.DECIMAL))) {
            return when(
                    both(Kind.ARRAY, Kind.MASK, Kind.LIST, Kind.WHOLE, Kind.DECIMAL, Kind.ANY),
                    call(operation, "each"));
        } else if (has(Kind.ANY)) {
            return Optional.of(call(operation, "any"));
        } else if (operation == Operation.PLUS) {
            return when(both(Kind.LIST, Kind.OBJECTS), Code.RUNTIME + "Lists.joined(@, @)");
        }
        return when(operation == Operation.TIMES && has(Kind.LIST) && has(Kind.WHOLE), REPEATED);
    }

    private String power() {
        boolean isWhole = !has(Kind.DECIMAL)
                && Folding.value(right).filter(value -> value.signum() < 0).isEmpty();
        return isWhole ? Code.RUNTIME + "Whole.power(@, @)" : call(Operation.POWER, "numbers");
    }

    private Optional<String> text(Operation operation) {
        return switch (operation) {
            case PLUS -> Optional.of(JAVA);
            case TIMES -> when(has(Kind.WHOLE, Kind.ANY), has(Kind.ANY) ? call(operation, "any") : REPEATED);
            case MODULO -> when(left.kind() == Kind.TEXT, "jdish.internal.python.Formats.percent(@, @)");
            default -> Optional.empty();
        };
    }

    private Optional<String> data(Operation operation) {
        Typing typing = node.draft.typing;
        boolean isAlike = typing.name(left.type()).equals(typing.name(right.type()));
        boolean holds;
        if (List.of(left, right).stream()
                .anyMatch(side -> typing.name(side.type()).equals("jdish.Selector"))) {
            holds = isAlike && operation == Operation.PLUS;
        } else if (left.kind() == Kind.DATA) {
            holds = isAlike || right.kind().is(Kind.WHOLE, Kind.DECIMAL, Kind.ARRAY, Kind.LIST, Kind.ANY);
        } else {
            holds = left.kind().is(Kind.WHOLE, Kind.DECIMAL, Kind.ANY) && operation != Operation.OVER;
        }
        return when(holds && !operation.method().isEmpty(), "jdish.Operators." + operation.method() + "(@, @)");
    }

    private Optional<String> comparison(Comparison comparison) {
        String test = call(comparison, "test");
        boolean isPlain =
                left.type().getKind().isPrimitive() || right.type().getKind().isPrimitive();
        boolean isEquality = comparison.isEquality();
        if (areNumeric() || (both(Kind.TRUTH) && isEquality)) {
            return Optional.of((isPlain || !isEquality) ? JAVA : test);
        } else if (isEquality && (has(Kind.NONE) || isIdentity())) {
            return Optional.of(isPlain ? test : JAVA);
        } else if (has(Kind.ANY, Kind.ARRAY, Kind.MASK) || (has(Kind.TEXT) && has(Kind.OBJECTS))) {
            return itemwise(comparison);
        }
        boolean areEqualsOnly = both(Kind.DICTIONARY) || both(Kind.OTHER);
        return when(
                both(Kind.TEXT, Kind.LETTER) || both(Kind.LIST, Kind.OBJECTS) || (isEquality && areEqualsOnly), test);
    }

    /** A mask, unless the place needs one answer. So it does between two arrays that are declared as Java's. */
    private Optional<String> itemwise(Comparison comparison) {
        boolean isOne = Place.needsTruth(node);
        if (has(Kind.ANY)) {
            return Optional.of(call(comparison, (isOne || has(Kind.LIST, Kind.DICTIONARY)) ? "test" : "any"));
        }
        boolean areJavas = both(Kind.ARRAY) && Variables.isTyped(left) && Variables.isTyped(right);
        return when(
                both(Kind.OBJECTS, Kind.TEXT)
                        || both(Kind.ARRAY, Kind.MASK, Kind.LIST, Kind.WHOLE, Kind.DECIMAL, Kind.TRUTH),
                call(comparison, (comparison.isEquality() && (isOne || areJavas)) ? "test" : "each"));
    }

    /** Whether == asks if two objects are the same one, as it does of a scantable or a class of the user's. */
    private boolean isIdentity() {
        Typing typing = node.draft.typing;
        return has(Kind.OTHER, Kind.DATA)
                && both(Kind.OTHER, Kind.DATA, Kind.ANY)
                && typing.as(left.type(), "java.util.Set").isEmpty();
    }

    private Optional<String> logic() {
        Optional<Logic> logic = Optional.ofNullable(
                switch (sign) {
                    case "&", "&&" -> Logic.AND;
                    case "|", "||" -> Logic.OR;
                    case "^" -> Logic.XOR;
                    default -> null;
                });
        boolean isLazy = sign.equals("&&") || sign.equals("||");
        if (!isLazy && both(Kind.WHOLE, Kind.LETTER)) {
            if (sign.equals("^")
                    && left.is(Tree.Kind.INT_LITERAL)
                    && left.typed().matches("2|10")) {
                node.warn("^ is exclusive or; a power is written " + left.typed() + " ** " + right.typed());
            }
            return Optional.of(JAVA);
        } else if (logic.isEmpty() || both(Kind.TRUTH)) {
            return when(logic.isPresent(), JAVA);
        } else if (both(Kind.MASK)) {
            return Optional.of(call(logic.get(), "each"));
        } else if (both(Kind.ANY, Kind.TRUTH) && (has(Kind.TRUTH) || Place.needsTruth(node))) {
            String truth = Conversions.CONVERT + "toBoolean(@)";
            return Optional.of(truth + " " + sign + " " + truth);
        } else if (isLazy && !both(Kind.ANY, Kind.MASK)) {
            Syntax odd = left.kind() == Kind.TRUTH ? right : left;
            odd.complain(Conversions.refusal(odd, node.draft.typing.named("java.lang.Boolean")));
        }
        return when(both(Kind.ANY, Kind.MASK), call(logic.get(), "any"));
    }

    static void unary(Syntax node) {
        Syntax operand = node.child(0);
        Kind kind = operand.kind();
        boolean isSign = node.is(Tree.Kind.UNARY_MINUS, Tree.Kind.UNARY_PLUS);
        boolean isJava = isSign
                ? kind.isNumeric()
                : node.is(Tree.Kind.LOGICAL_COMPLEMENT) ? kind == Kind.TRUTH : kind.is(Kind.WHOLE, Kind.LETTER);
        Code factor = Code.of(node.is(Tree.Kind.UNARY_MINUS) ? "-1" : "1");
        if (!operand.isSettled() || kind == Kind.UNKNOWN) {
            return;
        } else if (isJava) {
            Folding.widen(node);
        } else if (isSign && kind.is(Kind.ARRAY, Kind.ANY)) {
            node.replace(call(Operation.TIMES, kind == Kind.ARRAY ? "each" : "any"), factor, operand.code());
        } else if (isSign && kind == Kind.DATA) {
            node.replace("jdish.Operators.times(@, @)", operand.code(), factor);
        } else if (!isSign && kind.is(Kind.MASK, Kind.ANY)) {
            node.replace(kind == Kind.MASK ? "(@).not()" : Code.RUNTIME + "Logic.not(@)", operand.code());
        } else if (node.is(Tree.Kind.LOGICAL_COMPLEMENT)) {
            operand.complain(Conversions.refusal(operand, node.draft.typing.named("java.lang.Boolean")));
        } else {
            node.complain(node.code().text().charAt(0) + " does not work on " + operand.described()
                    + (kind == Kind.LIST ? "; to work item by item, make it an array: array(x)" : ""));
        }
    }
}
