package jdish.internal.runtime;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jdish.Mask;
import jdish.internal.base.JdishException;
import org.jspecify.annotations.Nullable;

/** Comparisons by value. */
public enum Comparison {
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    MORE(">"),
    AT_MOST("<="),
    AT_LEAST(">=");

    private final String sign;

    Comparison(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    public boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }

    private boolean holds(double a, double b) {
        return switch (this) {
            case EQUAL -> a == b;
            case UNEQUAL -> a != b;
            case LESS -> a < b;
            case MORE -> a > b;
            case AT_MOST -> a <= b;
            case AT_LEAST -> a >= b;
        };
    }

    private boolean holds(Number a, Number b) {
        boolean areWhole = Convert.isWhole(a) && Convert.isWhole(b);
        return areWhole
                ? holds(Long.compare(a.longValue(), b.longValue()), 0)
                : holds(a.doubleValue(), b.doubleValue());
    }

    /** One answer for the two values as wholes. */
    public boolean test(@Nullable Object left, @Nullable Object right) {
        if (isItemwise(left, right) && !(isEquality() && Lists.isSequence(left) && Lists.isSequence(right))) {
            return Convert.toBoolean(each(left, right));
        } else if (isEquality()) {
            return same(left, right) == (this == EQUAL);
        } else if (left instanceof Number a && right instanceof Number b) {
            return holds(a, b);
        } else if (left instanceof String a && right instanceof String b) {
            return holds(a.compareTo(b), 0);
        } else if (Lists.isList(left) && Lists.isList(right)) {
            List<?> a = Lists.items(left);
            List<?> b = Lists.items(right);
            int differs = firstDifference(a, b);
            return differs < Math.min(a.size(), b.size())
                    ? test(a.get(differs), b.get(differs))
                    : holds(a.size(), b.size());
        }
        throw new JdishException(Operation.refusal(Convert.kindOf(left), sign, Convert.kindOf(right)));
    }

    /** An answer for each item of an array. */
    public Mask each(@Nullable Object left, @Nullable Object right) {
        if (left instanceof String[] texts) {
            return mask(texts.length, i -> test(texts[i], Convert.to(String.class, right)));
        } else if (right instanceof String[] texts) {
            return mask(texts.length, i -> test(Convert.to(String.class, left), texts[i]));
        }
        Pairs pairs = Pairs.of(left, sign, right);
        return mask(pairs.length(), i -> holds(pairs.left(i), pairs.right(i)));
    }

    /** A mask or one answer, as the values turn out. */
    public Object any(@Nullable Object left, @Nullable Object right) {
        return isItemwise(left, right) ? each(left, right) : test(left, right);
    }

    private static boolean isItemwise(@Nullable Object left, @Nullable Object right) {
        return left != null && right != null && (isItemwiseOn(left, right) || isItemwiseOn(right, left));
    }

    private static boolean isItemwiseOn(Object many, Object other) {
        return Pairs.isArray(many) || many instanceof Mask || (many instanceof String[] && !Lists.isSequence(other));
    }

    static Mask mask(int length, IntPredicate chosen) {
        return Mask.of(IntStream.range(0, length).mapToObj(chosen::test).toList());
    }

    /** Numbers, text and what holds them are compared by value, and any other object is only itself. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Number a && right instanceof Number b) {
            return EQUAL.holds(a, b);
        } else if (Lists.isSequence(left) && Lists.isSequence(right)) {
            List<?> a = Lists.items(left);
            List<?> b = Lists.items(right);
            return a.size() == b.size() && firstDifference(a, b) == a.size();
        } else if (left instanceof Map<?, ?> a && right instanceof Map<?, ?> b) {
            return a.size() == b.size()
                    && a.keySet().stream().allMatch(key -> Items.isIn(key, b) && same(a.get(key), Items.get(b, key)));
        } else if (left instanceof String || left instanceof Character) {
            return (right instanceof String || right instanceof Character)
                    && left.toString().equals(right.toString());
        }
        return (left instanceof Boolean || left instanceof Set<?>) ? left.equals(right) : left == right;
    }

    /** As {@link #same}, but an object may also have its own idea of what is equal to it. */
    static boolean matches(@Nullable Object left, @Nullable Object right) {
        return same(left, right) || (left != null && left.equals(right));
    }

    private static int firstDifference(List<?> a, List<?> b) {
        int shorter = Math.min(a.size(), b.size());
        return IntStream.range(0, shorter)
                .filter(i -> !matches(a.get(i), b.get(i)))
                .findFirst()
                .orElse(shorter);
    }
}
