package jdish.internal.typed;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.math.BigInteger;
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

    /** Where bits are being mixed on purpose, Java's wrapping is what is wanted. */
    static boolean mayWrap(Syntax node) {
        Syntax parent = node.clothed().parent();
        if (parent.is(Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY, Tree.Kind.LEFT_SHIFT)) {
            return mayWrap(parent);
        }
        return parent.is(Tree.Kind.UNSIGNED_RIGHT_SHIFT, Tree.Kind.XOR_ASSIGNMENT, Tree.Kind.OR_ASSIGNMENT)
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
                    .filter(side -> side.kind().isArray())
                    .forEach(side -> side.replace("jdish.internal.base.Values.full(@)", side.code()));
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

    /** Whether the user's own Java says that the quotient is to be whole. */
    private static boolean isWholeMeant(Syntax value) {
        Syntax parent = Place.whole(value).parent();
        if (parent.is(Tree.Kind.METHOD_INVOCATION) && Calls.isArithmetic(new Call(parent))) {
            return value.is(Tree.Kind.DIVIDE) && new Call(parent).name().equals("toInt");
        } else if (parent.is(
                Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY, Tree.Kind.DIVIDE, Tree.Kind.UNARY_MINUS)) {
            return parent.kind() == Kind.WHOLE && !isInToInt(parent) && isWholeMeant(parent);
        } else if (parent.parent().is(Tree.Kind.FOR_LOOP) && parent.tree instanceof BinaryTree) {
            return true;
        }
        return Place.demanded(value).is(Kind.WHOLE, Kind.LETTER)
                || (parent.is(Tree.Kind.NEW_CLASS) && parent.code().text().startsWith("new " + Code.RUNTIME + "Slice"))
                || (parent.tree instanceof CompoundAssignmentTree && parent.kind() == Kind.WHOLE);
    }

    private static boolean isInToInt(Syntax value) {
        Syntax parent = Place.whole(value).parent();
        return parent.is(Tree.Kind.METHOD_INVOCATION) && new Call(parent).name().equals("toInt");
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
                        || node.parent().parent().tree instanceof ForLoopTree loop
                                && loop.getUpdate().contains(node.parent().tree));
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
        if (isPlain || !Indexing.isJava(node)) {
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
