package jdish;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import jdish.internal.maths.Reals;
import jdish.internal.maths.Scalars;
import jdish.internal.python.Printing;
import jdish.internal.signal.ChannelMask;
import org.jspecify.annotations.Nullable;

/**
 * NumPy's everyday functions, and the constants pi, nan and inf. A function of a number gives a number, and of an array
 * or a list gives a new array. NaN gives NaN, and so does a value for which there is no answer, as in sqrt(-1). A whole
 * number that overflows is an error.
 *
 * @subject Everyday mathematics
 */
public final class Maths {
    public static final double pi = Math.PI;
    public static final double nan = Double.NaN;
    public static final double inf = Double.POSITIVE_INFINITY;

    private Maths() {}

    /**
     * The size of a number, without its sign. Whole numbers stay whole, and NaN gives NaN.
     *
     * @usage abs(x)
     * @arg x a number, an array or a list
     * @example abs(q.get_spectrum(0))
     */
    public static double abs(Number x) {
        return Math.abs(x.doubleValue());
    }

    public static int abs(Integer x) {
        return Scalars.narrow("abs", Math.abs(x.longValue()));
    }

    public static long abs(Long x) {
        return Scalars.exactly("abs", () -> Math.absExact(x));
    }

    public static int[] abs(int[] x) {
        return Arrays.stream(x).map(item -> abs(item)).toArray();
    }

    public static double[] abs(Object x) {
        return Reals.map("abs", x, Math::abs);
    }

    /**
     * The square root. NaN and negative numbers give NaN.
     *
     * @usage sqrt(x)
     * @arg x a number, an array or a list
     * @example sqrt([1, 4, 9])
     */
    public static double sqrt(Number x) {
        return Math.sqrt(x.doubleValue());
    }

    public static double[] sqrt(Object x) {
        return Reals.map("sqrt", x, Math::sqrt);
    }

    /**
     * The exponential: e to the power of x. NaN gives NaN.
     *
     * @usage exp(x)
     * @arg x a number, an array or a list
     * @example exp(-0.1)
     */
    public static double exp(Number x) {
        return Math.exp(x.doubleValue());
    }

    public static double[] exp(Object x) {
        return Reals.map("exp", x, Math::exp);
    }

    /**
     * The natural logarithm. Zero gives -inf; NaN and negative numbers give NaN.
     *
     * @usage log(x)
     * @arg x a number, an array or a list
     * @example log(2)
     */
    public static double log(Number x) {
        return Math.log(x.doubleValue());
    }

    public static double[] log(Object x) {
        return Reals.map("log", x, Math::log);
    }

    /**
     * The logarithm to base 10. Zero gives -inf; NaN and negative numbers give NaN.
     *
     * @usage log10(x)
     * @arg x a number, an array or a list
     * @example log10([1, 10, 100])
     */
    public static double log10(Number x) {
        return Math.log10(x.doubleValue());
    }

    public static double[] log10(Object x) {
        return Reals.map("log10", x, Math::log10);
    }

    /**
     * Raises x to the power of y. Two whole numbers give a whole number, so y may then not be negative. NaN gives NaN,
     * except that 1 to any power, and anything to the power of 0, is 1.
     *
     * @usage pow(x, y)
     * @alias power
     * @arg x a number, an array or a list
     * @arg y the power: a number, or one for each item
     * @example pow([1, 2, 3], 0.5)
     */
    public static double pow(Number x, Number y) {
        return Scalars.pow(x.doubleValue(), y.doubleValue());
    }

    public static double[] pow(Object x, Object y) {
        return Reals.map("pow", x, y, Scalars::pow);
    }

    public static long pow(Integer x, Integer y) {
        return Scalars.pow(x.longValue(), y.longValue());
    }

    public static long pow(Integer x, Long y) {
        return Scalars.pow(x.longValue(), y.longValue());
    }

    public static long pow(Long x, Integer y) {
        return Scalars.pow(x.longValue(), y.longValue());
    }

    public static long pow(Long x, Long y) {
        return Scalars.pow(x.longValue(), y.longValue());
    }

    /**
     * The remainder of x divided by y, with the sign of y, as in Python. Two whole numbers give a whole number, and y
     * may then not be 0. Otherwise NaN, or a y of 0, gives NaN.
     *
     * @usage mod(x, y)
     * @arg x a number, an array or a list
     * @arg y the divisor: a number, or one for each item
     * @example mod(-30, 360)
     */
    public static double mod(Number x, Number y) {
        return Scalars.mod(x.doubleValue(), y.doubleValue());
    }

    public static double[] mod(Object x, Object y) {
        return Reals.map("mod", x, y, Scalars::mod);
    }

    public static int mod(Integer x, Integer y) {
        return (int) Scalars.mod(x.longValue(), y.longValue());
    }

    public static long mod(Integer x, Long y) {
        return Scalars.mod(x.longValue(), y.longValue());
    }

    public static long mod(Long x, Integer y) {
        return Scalars.mod(x.longValue(), y.longValue());
    }

    public static long mod(Long x, Long y) {
        return Scalars.mod(x.longValue(), y.longValue());
    }

    /**
     * Rounds down, and gives a decimal as NumPy does. NaN gives NaN.
     *
     * @usage floor(x)
     * @arg x a number, an array or a list
     * @example floor(-2.5)
     */
    public static double floor(Number x) {
        return Math.floor(x.doubleValue());
    }

    public static double[] floor(Object x) {
        return Reals.map("floor", x, Math::floor);
    }

    /**
     * Rounds up, and gives a decimal as NumPy does. NaN gives NaN.
     *
     * @usage ceil(x)
     * @arg x a number, an array or a list
     * @example ceil(2.1)
     */
    public static double ceil(Number x) {
        return Math.ceil(x.doubleValue());
    }

    public static double[] ceil(Object x) {
        return Reals.map("ceil", x, Math::ceil);
    }

    /**
     * Rounds to the nearest, and a half to the even neighbour. The exact binary value decides, so round(2.675, 2) is
     * 2.67, as in Python. One number without ndigits gives a whole number, and NaN is then an error. Otherwise the
     * result is a decimal, and NaN gives NaN.
     *
     * @usage round(x, [ndigits])
     * @arg x a number, an array or a list
     * @arg ndigits how many decimals to keep; -1 rounds to tens
     * @example round(2.567, 2)
     */
    public static double round(Number x, long ndigits) {
        return Scalars.round(x.doubleValue(), ndigits);
    }

    public static double[] round(Object x, long ndigits) {
        return Reals.map("round", x, item -> Scalars.round(item, ndigits));
    }

    public static long round(Number x) {
        return Scalars.whole("round", x, RoundingMode.HALF_EVEN);
    }

    public static double[] round(Object x) {
        return Reals.map("round", x, Math::rint);
    }

    /**
     * Whether a number is NaN. An array or a list gives a mask.
     *
     * @usage isnan(x)
     * @arg x a number, an array or a list
     * @example isnan(q.get_spectrum(0))
     */
    public static boolean isnan(Number x) {
        return Double.isNaN(x.doubleValue());
    }

    public static Mask isnan(Object x) {
        return mask(Reals.row("isnan", x), Double::isNaN);
    }

    /**
     * Whether a number is neither NaN nor infinite. An array or a list gives a mask.
     *
     * @usage isfinite(x)
     * @arg x a number, an array or a list
     * @example isfinite(q.get_spectrum(0))
     */
    public static boolean isfinite(Number x) {
        return Double.isFinite(x.doubleValue());
    }

    public static Mask isfinite(Object x) {
        return mask(Reals.row("isfinite", x), Double::isFinite);
    }

    private static Mask mask(double[] values, DoublePredicate test) {
        return new Mask(new ChannelMask(values.length, Reals.where(values, test)));
    }

    /**
     * A whole number from a number, text, True or False. A fraction is dropped, towards zero. NaN and infinity are
     * errors.
     *
     * @usage int(x)
     * @arg x the number or text
     * @example int(3.7) + int('4')
     */
    public static long toInt(@Nullable Object x) {
        return Scalars.toInt(x);
    }

    /**
     * A decimal from a number, text, True or False. NaN stays NaN, and the text may be nan or inf.
     *
     * @usage float(x)
     * @arg x the number or text
     * @example float('1e3')
     */
    public static double toFloat(@Nullable Object x) {
        return Scalars.toFloat(x);
    }

    /**
     * Any value as text, as Python writes it. A decimal has the fewest digits that tell it from all others, and NaN is
     * nan.
     *
     * @usage str(x)
     * @arg x the value
     * @example str(3) + 'K'
     */
    public static String str(@Nullable Object x) {
        return Printing.str(x);
    }
}
