package jdish.internal.typed;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import java.math.BigInteger;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Expressions;
import org.jspecify.annotations.Nullable;

/** Works out whole-number constants exactly, so that 86243 * 1000000 gets a type that holds it. */
final class Folding {
    private static final int HIGHEST_POWER = 1100;

    private Folding() {}

    /** The exact value of a constant, whether or not Java's would overflow. */
    static Optional<BigInteger> value(Syntax node) {
        if (node.tree instanceof LiteralTree literal) {
            return whole(literal.getValue());
        } else if (node.tree instanceof BinaryTree) {
            return combined(node.child(0), Operators.sign(node), node.child(1));
        } else if (isPower(node)) {
            return combined(node.child(1), "**", node.child(2));
        }
        return switch (node.tree.getKind()) {
            case PARENTHESIZED, UNARY_PLUS -> asJava(node.child(0));
            case UNARY_MINUS -> asJava(node.child(0)).map(BigInteger::negate);
            case BITWISE_COMPLEMENT -> asJava(node.child(0)).map(BigInteger::not);
            case IDENTIFIER, MEMBER_SELECT ->
                node.element()
                        .filter(VariableElement.class::isInstance)
                        .flatMap(variable -> whole(((VariableElement) variable).getConstantValue()));
            default -> Optional.empty();
        };
    }

    private static boolean isPower(Syntax node) {
        return node.is(Tree.Kind.METHOD_INVOCATION) && node.child(0).name().equals(Expressions.POWER);
    }

    private static Optional<BigInteger> whole(@Nullable Object constant) {
        if (constant instanceof Character letter) {
            return Optional.of(BigInteger.valueOf(letter));
        }
        return constant instanceof Number number && !(number instanceof Double || number instanceof Float)
                ? Optional.of(BigInteger.valueOf(number.longValue()))
                : Optional.empty();
    }

    private static Optional<BigInteger> combined(Syntax left, String sign, Syntax right) {
        return asJava(right)
                .flatMap(b -> asJava(left).map(a -> {
                    boolean isSmall = b.signum() >= 0 && b.compareTo(BigInteger.valueOf(HIGHEST_POWER)) < 0;
                    return switch (sign) {
                        case "+" -> a.add(b);
                        case "-" -> a.subtract(b);
                        case "*" -> a.multiply(b);
                        case "/" -> b.signum() == 0 ? null : a.divide(b);
                        case "%" -> b.signum() == 0 ? null : a.remainder(b);
                        case "&" -> a.and(b);
                        case "|" -> a.or(b);
                        case "<<" -> isSmall ? a.shiftLeft(b.intValue()) : null;
                        case "**" -> isSmall ? a.pow(b.intValue()) : null;
                        default -> null;
                    };
                }));
    }

    private static int bits(Syntax node) {
        return node.draft.typing.isLong(node.type()) ? Long.SIZE : Integer.SIZE;
    }

    /** The value that a part has within a larger constant. One that was left to wrap has wrapped. */
    private static Optional<BigInteger> asJava(Syntax node) {
        return value(node)
                .map(exact -> BigInteger.valueOf(bits(node) == Long.SIZE ? exact.longValue() : exact.intValue()));
    }

    static boolean overflows(Syntax node) {
        return value(node).filter(exact -> exact.bitLength() >= bits(node)).isPresent();
    }

    /** Replaces a power, or a constant that would overflow, with its value. Returns whether it did. */
    static boolean widen(Syntax node) {
        // Java's own way to name the top bit is 1 << 31.
        Optional<BigInteger> value = value(node)
                .filter(exact -> isPower(node) || (overflows(node) && !Guards.mayWrap(node)))
                .filter(exact -> !(node.is(Tree.Kind.LEFT_SHIFT) && exact.bitLength() == bits(node)));
        value.ifPresent(exact -> {
            if (Double.isInfinite(exact.doubleValue())) {
                node.complain(node.typed() + " is too large for any kind of number");
            } else {
                String suffix = exact.bitLength() < Integer.SIZE ? "" : exact.bitLength() < Long.SIZE ? "L" : ".0";
                // The brackets lead back to what was typed.
                node.replace(Code.fill("@" + exact + suffix + ")", node.code().standIn("(")));
            }
        });
        return value.isPresent();
    }
}
