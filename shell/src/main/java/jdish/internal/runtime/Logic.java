package jdish.internal.runtime;

import jdish.Mask;
import org.jspecify.annotations.Nullable;

/** And, or and not for masks, and for values that may turn out to be masks. */
public enum Logic {
    AND,
    OR,
    XOR;

    public Mask each(Mask left, Mask right) {
        return switch (this) {
            case AND -> left.and(right);
            case OR -> left.or(right);
            case XOR -> left.or(right).and(left.and(right).not());
        };
    }

    public Object any(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Mask a && right instanceof Mask b) {
            return each(a, b);
        }
        boolean a = Convert.toBoolean(left);
        boolean b = Convert.toBoolean(right);
        return this == AND ? a && b : this == OR ? a || b : a != b;
    }

    public static Object not(@Nullable Object value) {
        return value instanceof Mask mask ? mask.not() : !Convert.toBoolean(value);
    }
}
