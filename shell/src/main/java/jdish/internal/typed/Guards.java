package jdish.internal.typed;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import jdish.internal.base.Literals;
import jdish.internal.shorthand.Code;

/**
 * The checks that valid Java gets as it runs, where it would otherwise give a wrong number in silence. None changes a
 * type, so all are added in the last round.
 */
final class Guards {
    private static final String WHOLE = Code.RUNTIME + "Whole.";
    private static final Map<String, String> EXACT = Map.of("+", "plus", "-", "minus", "*", "times");

    private Guards() {}

    static void add(Syntax node) {
        if (node.tree instanceof BinaryTree) {
            binary(node, node.child(0), Operators.sign(node), node.child(1));
        } else if (node.tree instanceof CompoundAssignmentTree || Assignments.isStep(node)) {
            compound(node, node.child(0));
        } else if (node.is(Tree.Kind.UNARY_MINUS) && mayOverflow(node)) {
            node.replace(WHOLE + "minus(0, @)", node.child(0).code());
        } else if (node.is(Tree.Kind.ARRAY_ACCESS)) {
            index(node, node.child(0), node.child(1));
        }
    }

    /** For a catch, whatever is in it. */
    static void passInterrupts(Syntax block) {
        block.draft.replace(block.from(), block.from() + 1, Code.of("{ " + Code.RUNTIME + "Interrupts.pass(); "));
    }

    /** Where bits are being mixed on purpose, Java's wrapping is what is wanted. */
    static boolean mayWrap(Syntax node) {
        Syntax parent = node.clothed().parent();
        if (parent.is(
                Tree.Kind.PLUS,
                Tree.Kind.MINUS,
                Tree.Kind.MULTIPLY,
                Tree.Kind.LEFT_SHIFT,
                Tree.Kind.BITWISE_COMPLEMENT)) {
            return mayWrap(parent);
        }
        return parent.is(
                        Tree.Kind.UNSIGNED_RIGHT_SHIFT,
                        Tree.Kind.XOR_ASSIGNMENT,
                        Tree.Kind.AND_ASSIGNMENT,
                        Tree.Kind.OR_ASSIGNMENT)
                || (parent.is(Tree.Kind.AND, Tree.Kind.OR, Tree.Kind.XOR) && parent.kind() == Kind.WHOLE)
                || node.ancestors()
                        .anyMatch(outer -> outer.tree instanceof MethodTree method
                                && method.getName().contentEquals("hashCode"));
    }

    private static boolean mayOverflow(Syntax node) {
        return node.kind() == Kind.WHOLE && Folding.value(node).isEmpty() && !mayWrap(node);
    }

    private static void binary(Syntax node, Syntax left, String sign, Syntax right) {
        if (EXACT.containsKey(sign) && mayOverflow(node)) {
            node.replace(WHOLE + EXACT.get(sign) + "(@, @)", left.code(), right.code());
        } else if (sign.equals("+") && node.kind() == Kind.TEXT) {
            node.children().stream()
                    .filter(side -> side.kind().isArray() || side.kind().is(Kind.ANY, Kind.LIST, Kind.DICTIONARY))
                    .forEach(side -> side.replace(Conversions.CONVERT + "toText(@)", side.code()));
        } else if (sign.equals("/") && node.kind() == Kind.WHOLE && !isWholeMeant(node)) {
            String decimal = left.is(Tree.Kind.INT_LITERAL) && left.typed().matches("\\d+")
                    ? left.typed() + ".0"
                    : "float(" + left.bare().typed() + ")";
            caution(
                    node,
                    "over",
                    left.typed() + " / " + right.typed() + " drops the fraction, as both are whole numbers; write "
                            + decimal + " / " + right.typed() + " to keep it, or int(" + left.typed() + " / "
                            + right.typed() + ") to drop it");
        } else if (sign.equals("%") && node.type().getKind() != TypeKind.FLOAT && !isTestedForZero(node)) {
            caution(
                    node,
                    "remainder",
                    left.typed() + " % " + right.typed()
                            + " has the sign of its left side, as in Java; for Python's, write mod("
                            + left.bare().typed() + ", " + right.bare().typed() + ")");
        } else if (sign.equals("<<")
                && !mayWrap(node)
                && Place.demanded(node) != Kind.WHOLE
                && Folding.overflows(node)) {
            node.warn(left.typed() + " << " + right.typed() + " reaches the sign bit; for the number, write 2 ** n");
        } else if (sign.equals("<<") && mayOverflow(node)) {
            caution(
                    node,
                    "shifted",
                    left.typed() + " << " + right.typed() + " overflows; multiply by 2.0 ** n instead");
        }
    }

    /** A constant is judged now, since Java needs it to stay one. */
    private static void caution(Syntax node, String method, String warning) {
        Optional<BigInteger> left = Folding.value(node.child(0));
        Optional<BigInteger> right = Folding.value(node.child(1));
        String line = warning.replaceAll("\\s+", " ");
        if (Folding.value(node).isEmpty() || left.isEmpty() || right.isEmpty()) {
            node.replace(
                    WHOLE + method + "(@, @, @)",
                    node.child(0).code(),
                    node.child(1).code(),
                    Code.of(Literals.of(line)));
        } else if (left.get().remainder(right.get()).signum() != 0
                && (node.is(Tree.Kind.DIVIDE)
                        || left.get().signum() != right.get().signum())) {
            node.warn(line);
        }
    }

    /** Whether the place of a quotient shows that it is meant to be whole. */
    private static boolean isWholeMeant(Syntax quotient) {
        Syntax sum = widest(quotient, Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.UNARY_MINUS);
        Syntax parent = sum.parent();
        if (parent.is(Tree.Kind.METHOD_INVOCATION)) {
            Call call = new Call(parent);
            return call.name().equals("toInt") ? sum.equals(Place.whole(quotient)) : takesOnlyWhole(call, sum);
        } else if (parent.is(Tree.Kind.ARRAY_ACCESS, Tree.Kind.NEW_CLASS)) {
            return Place.demanded(sum) == Kind.WHOLE
                    || parent.code().text().startsWith("new " + Code.RUNTIME + "Slice");
        }
        // A product scales up the fraction that was dropped, and is meant only where the user has named a type.
        Syntax product = widest(sum, Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY, Tree.Kind.DIVIDE);
        Syntax outer = product.parent();
        return (outer.parent().is(Tree.Kind.FOR_LOOP) && outer.tree instanceof BinaryTree && product.equals(sum))
                || (outer.tree instanceof CompoundAssignmentTree && outer.kind() == Kind.WHOLE)
                || (!outer.is(Tree.Kind.METHOD_INVOCATION, Tree.Kind.ARRAY_ACCESS, Tree.Kind.NEW_CLASS)
                        && Place.demanded(product).is(Kind.WHOLE, Kind.LETTER));
    }

    /** The widest whole-number expression round a value that has only these operators. */
    private static Syntax widest(Syntax value, Tree.Kind... operators) {
        Syntax parent = Place.whole(value).parent();
        return parent.is(operators) && parent.kind() == Kind.WHOLE ? widest(parent, operators) : Place.whole(value);
    }

    /** Not just the overload that a whole number happens to reach. */
    private static boolean takesOnlyWhole(Call call, Syntax argument) {
        int place = call.arguments().indexOf(argument);
        Typing typing = argument.draft.typing;
        return Place.demanded(argument) == Kind.WHOLE
                && !call.name().equals("power")
                && (call.owner().startsWith(Code.RUNTIME)
                        || call.receiver().map(own -> Overloads.named(own, call.name())).orElse(List.of()).stream()
                                .map(overload -> overload.type().getParameterTypes())
                                .filter(types ->
                                        types.size() == call.arguments().size())
                                .noneMatch(
                                        types -> typing.kind(types.get(place)).is(Kind.DECIMAL, Kind.ANY)));
    }

    private static boolean isTestedForZero(Syntax node) {
        Syntax test = node.clothed().parent();
        return test.is(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO)
                && test.children().stream()
                        .anyMatch(side ->
                                side.is(Tree.Kind.INT_LITERAL) && side.typed().equals("0"));
    }

    private static void compound(Syntax node, Syntax target) {
        Typing typing = node.draft.typing;
        String name = typing.simpleName(typing.boxed(target.type()));
        Kind operand = Assignments.isStep(node) ? Kind.WHOLE : node.child(1).kind();
        // The value of x++ is the old one, and a loop's own counter stops at its limit.
        boolean isLeft = Assignments.isStep(node)
                && (!node.parent().is(Tree.Kind.EXPRESSION_STATEMENT)
                        || node.parent().isOutermost()
                        || (node.parent().parent().tree instanceof ForLoopTree loop
                                && loop.getUpdate().contains(node.parent().tree)));
        if (target.kind() == Kind.WHOLE && operand == Kind.DECIMAL) {
            node.warn(target.typed() + " is declared a whole number, so " + Assignments.sign(node)
                    + "= drops the fraction; declare it a double");
        } else if (name.matches("Integer|Long")
                && EXACT.containsKey(Assignments.sign(node))
                && !isLeft
                && target.isPure()
                && !mayWrap(node)) {
            String exact = WHOLE + EXACT.get(Assignments.sign(node)) + "(@, @)";
            boolean narrows = name.equals("Integer")
                    && !Assignments.isStep(node)
                    && typing.isLong(node.child(1).type());
            node.replace(
                    "@ = " + (narrows ? Conversions.CONVERT + "toInt(" + exact + ")" : exact),
                    target.code(),
                    target.code(),
                    Assignments.operand(node));
        }
    }

    /** Lets a negative index count from the end, and has one that is out of range explained. */
    private static void index(Syntax node, Syntax array, Syntax index) {
        boolean isPlain =
                Folding.value(index).filter(value -> value.signum() >= 0).isPresent();
        // In an array that is declared as Java's, y[i - 1] must not reach round to the far end.
        boolean isJavas = Variables.isTyped(array)
                && !index.bare().is(Tree.Kind.UNARY_MINUS)
                && Folding.value(index).isEmpty();
        if (isPlain || isJavas || !Indexing.isJava(node)) {
            return;
        } else if (array.isPure()) {
            index.replace(Indexing.ITEMS + "at(@.length, @)", array.code(), index.code());
        } else if (!Assignments.isTarget(node.clothed())
                && (!node.type().getKind().isPrimitive()
                        || node.type().toString().matches("double|int"))) {
            node.replace(Indexing.ITEMS + "get(@, @)", array.code(), index.code());
        }
    }
}
