package jdish.internal.runtime;

import java.math.BigInteger;
import jdish.internal.base.JdishException;

/** Arithmetic on whole numbers that refuses to overflow, and that warns where Python's answer would be another. */
public final class Whole {
    private Whole() {}

    public static int plus(int a, int b) {
        return narrowed((long) a + b, a, " + ", b);
    }

    public static int minus(int a, int b) {
        return narrowed((long) a - b, a, " - ", b);
    }

    public static int times(int a, int b) {
        return narrowed((long) a * b, a, " * ", b);
    }

    private static int narrowed(long result, int a, String sign, int b) {
        if (result != (int) result) {
            throw tooLarge(a, sign, b);
        }
        return (int) result;
    }

    public static long plus(long a, long b) {
        try {
            return Math.addExact(a, b);
        } catch (ArithmeticException overflow) {
            throw tooLarge(a, " + ", b);
        }
    }

    public static long minus(long a, long b) {
        try {
            return Math.subtractExact(a, b);
        } catch (ArithmeticException overflow) {
            throw tooLarge(a, " - ", b);
        }
    }

    public static long times(long a, long b) {
        try {
            return Math.multiplyExact(a, b);
        } catch (ArithmeticException overflow) {
            throw tooLarge(a, " * ", b);
        }
    }

    public static long power(long base, long exponent) {
        if (exponent < 0) {
            throw new JdishException(
                    base + " ** " + exponent + " is not a whole number; make the base a decimal, as in float(n) ** k");
        }
        // Past 64, only the parity of the exponent matters to a result that fits.
        BigInteger result = BigInteger.valueOf(base).pow((int) Math.min(exponent, Long.SIZE + exponent % 2));
        if (result.bitLength() >= Long.SIZE) {
            throw tooLarge(base, " ** ", exponent);
        }
        return result.longValue();
    }

    private static ArithmeticException tooLarge(long a, String sign, long b) {
        return new ArithmeticException(
                a + sign + b + " is too large for a whole number; make one side a decimal, as in float(n)");
    }

    public static int over(int a, int b, String warning) {
        Cautions.give(a % b != 0, warning);
        return narrowed((long) a / b, a, " / ", b);
    }

    public static long over(long a, long b, String warning) {
        Cautions.give(a % b != 0, warning);
        return b == -1 ? minus(0, a) : a / b;
    }

    public static int remainder(int a, int b, String warning) {
        return (int) remainder((long) a, b, warning);
    }

    public static long remainder(long a, long b, String warning) {
        Cautions.give(a % b != Math.floorMod(a, b), warning);
        return a % b;
    }

    public static double remainder(double a, double b, String warning) {
        double rest = a % b;
        Cautions.give(b < 0 ? rest > 0 : rest < 0, warning);
        return rest;
    }

    public static int shifted(int a, long places, String warning) {
        Cautions.give(a != 0 && (places < 0 || places >= Integer.SIZE || a << places >> places != a), warning);
        return a << places;
    }

    public static long shifted(long a, long places, String warning) {
        Cautions.give(a != 0 && (places < 0 || places >= Long.SIZE || a << places >> places != a), warning);
        return a << places;
    }
}
