package jdish.internal.runtime;

import java.util.List;
import jdish.internal.base.JdishException;
import org.jspecify.annotations.Nullable;

/** The two sides of an operator, item by item. A side that is one number has a step of 0, and so serves every item. */
record Pairs(double[] lefts, int leftStep, double[] rights, int rightStep) {
    static Pairs of(@Nullable Object left, String sign, @Nullable Object right) {
        Pairs pairs = new Pairs(side(left), step(left), side(right), step(right));
        if (pairs.leftStep == pairs.rightStep && pairs.lefts.length != pairs.rights.length) {
            throw new JdishException("the two sides of " + sign + " differ in length: " + pairs.lefts.length + " and "
                    + pairs.rights.length);
        }
        return pairs;
    }

    private static int step(@Nullable Object value) {
        return value instanceof Number || value instanceof Boolean ? 0 : 1;
    }

    private static double[] side(@Nullable Object value) {
        return Convert.toDoubles(value != null && step(value) == 0 ? List.of(value) : value);
    }

    /** Whether it is an array of numbers. */
    static boolean isArray(@Nullable Object value) {
        return value instanceof double[]
                || value instanceof int[]
                || value instanceof long[]
                || value instanceof float[]
                || value instanceof short[];
    }

    int length() {
        return leftStep == 0 ? rights.length : lefts.length;
    }

    double left(int index) {
        return lefts[index * leftStep];
    }

    double right(int index) {
        return rights[index * rightStep];
    }
}
