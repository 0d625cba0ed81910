package jdish.internal.python;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The decimal digits of a number, rounded half to even from its exact binary value. Java's Formatter rounds the digits
 * that it would print instead, and so makes 2.675 into 2.68.
 */
final class Digits {
    /** Any decimal of so many digits survives being made a double of full precision. */
    private static final int SAFE = 15;

    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int SHORTEST_PLAIN_BELOW = 16;

    private Digits() {}

    /** The fewest digits that read back as this Double or Float. */
    static String shortest(Number number) {
        double value = number.doubleValue();
        String sign = isNegative(value) ? "-" : "";
        if (!Double.isFinite(value)) {
            return sign + name(value);
        }
        return sign + withDecimal(layOut(fewest(Math.abs(value), number instanceof Float), SHORTEST_PLAIN_BELOW));
    }

    private static BigDecimal fewest(double size, boolean isSingle) {
        BigDecimal exact = new BigDecimal(size);
        for (int count = isSingle || size < Double.MIN_NORMAL ? 1 : SAFE; ; count++) {
            // At a power of two the gap above is the wider, so the farther decimal may fit where the nearer does not.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = exact.round(new MathContext(count, mode));
                String text = rounded.toString();
                if ((isSingle ? Float.parseFloat(text) : Double.parseDouble(text)) == size) {
                    return rounded.stripTrailingZeros();
                }
            }
        }
    }

    static boolean isNegative(double value) {
        return Double.compare(value, 0.0) < 0;
    }

    /**
     * A number without its sign.
     *
     * @param type e, f, g, or a space for Python's usual form
     * @param alternate whether to keep the point, and the trailing zeros that g would drop
     */
    static String unsigned(double value, char type, int precision, boolean alternate) {
        if (!Double.isFinite(value)) {
            return name(value);
        }
        BigDecimal exact = new BigDecimal(Math.abs(value));
        int count = Math.max(1, precision);
        String text =
                switch (type) {
                    case 'f' ->
                        exact.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
                    case 'e' -> scientific(significant(exact, precision + 1));
                    default -> {
                        BigDecimal rounded = significant(exact, count);
                        yield layOut(
                                alternate ? rounded : rounded.stripTrailingZeros(), type == 'g' ? count : count - 1);
                    }
                };
        text = type == ' ' ? withDecimal(text) : text;
        return alternate ? withPoint(text) : text;
    }

    static String withPoint(String text) {
        return text.replaceFirst("^(\\d+)(?=e|$)", "$1.");
    }

    private static String withDecimal(String text) {
        return text.contains(".") || text.contains("e") ? text : text + ".0";
    }

    private static String name(double value) {
        return Double.isNaN(value) ? "nan" : "inf";
    }

    /** Rounded, or filled with zeros, to so many digits. */
    private static BigDecimal significant(BigDecimal exact, int count) {
        BigDecimal rounded = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
        return rounded.setScale(rounded.scale() + count - rounded.precision(), RoundingMode.UNNECESSARY);
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }

    private static String layOut(BigDecimal number, int plainBelow) {
        int exponent = exponent(number);
        return exponent >= LEAST_PLAIN_EXPONENT && exponent < plainBelow ? number.toPlainString() : scientific(number);
    }

    private static String scientific(BigDecimal number) {
        int exponent = exponent(number);
        return number.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }
}
