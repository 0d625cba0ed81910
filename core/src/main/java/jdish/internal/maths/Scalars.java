package jdish.internal.maths;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.python.Printing;
import jdish.internal.python.TextMethods;
import org.jspecify.annotations.Nullable;

/** Python's arithmetic on one number, where Java's differs. */
public final class Scalars {
    private static final String DIGITS = "\\d++(?:_\\d++)*+";
    private static final Pattern WHOLE = Pattern.compile("[-+]?" + DIGITS);
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(?:(?:D(?:\\.(?:D)?)?|\\.D)(?:e[-+]?D)?|inf|infinity|nan)".replace("D", DIGITS));
    /** Past this many decimals, either way, rounding changes nothing more. */
    private static final int MOST_DECIMALS = 400;

    private Scalars() {}

    /** Runs exact arithmetic, and explains its overflow. */
    public static long exactly(String function, LongSupplier work) {
        try {
            return work.getAsLong();
        } catch (ArithmeticException e) {
            throw new JdishException(
                    "the result of " + function
                            + " is too large for a whole number; use decimals, as from float(x) or array(x)",
                    e);
        }
    }

    public static int narrow(String function, long value) {
        return (int) exactly(function, () -> Math.toIntExact(value));
    }

    public static long whole(String function, Number x, RoundingMode mode) {
        if (!Double.isFinite(x.doubleValue())) {
            throw new JdishException(
                    function + " cannot make a whole number of " + Printing.str(x) + "; test with isfinite(x) first");
        }
        BigDecimal exact = x instanceof Double || x instanceof Float
                ? new BigDecimal(x.doubleValue())
                : new BigDecimal(x.toString());
        return exactly(function, () -> exact.setScale(0, mode).longValueExact());
    }

    public static long toInt(@Nullable Object x) {
        if (x instanceof Number number) {
            return whole("int", number, RoundingMode.DOWN);
        } else if (x instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        String text = text("int", x);
        if (!WHOLE.matcher(text).matches()) {
            throw new JdishException(Printing.mention(x) + " is not a whole number"
                    + (DECIMAL.matcher(text).matches() ? "; write int(float(x)) to drop the fraction" : ""));
        }
        return exactly("int", () -> new BigInteger(text.replace("_", "")).longValueExact());
    }

    public static double toFloat(@Nullable Object x) {
        if (Reals.isOne(x)) {
            return Reals.item("float", x);
        }
        String text = text("float", x);
        if (!DECIMAL.matcher(text).matches()) {
            throw new JdishException(Printing.mention(x) + " is not a number such as '1.5' or '2e-3'");
        }
        return Double.parseDouble(text.replace("_", "").replace("nan", "NaN").replaceFirst("inf.*", "Infinity"));
    }

    private static String text(String function, @Nullable Object x) {
        if (!(x instanceof CharSequence || x instanceof Character)) {
            boolean isMany =
                    x != null && (x instanceof Iterable<?> || x.getClass().isArray());
            throw new JdishException(function + " takes one number or text, not " + Printing.mention(x)
                    + (isMany ? "; choose an item, as in x[0]" : ""));
        }
        return Words.lower(TextMethods.strip(x.toString()));
    }

    public static double round(double x, long decimals) {
        if (!Double.isFinite(x)) {
            return x;
        }
        int scale = (int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals));
        return Math.copySign(
                new BigDecimal(x).setScale(scale, RoundingMode.HALF_EVEN).doubleValue(), x);
    }

    /** Java makes NaN of 1 to an infinite or NaN power, and C does not. */
    public static double pow(double x, double y) {
        return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
    }

    public static long pow(long x, long y) {
        if (y < 0) {
            throw new JdishException(
                    "a whole number to a negative power is not whole; write " + x + ".0 in place of " + x);
        }
        // Only 0, 1 and -1 survive a power above 63, and for them only its evenness matters.
        int power = (int) Math.min(y, Long.SIZE + y % 2);
        return exactly("pow", () -> BigInteger.valueOf(x).pow(power).longValueExact());
    }

    public static double mod(double x, double y) {
        double rest = x % y;
        return rest == 0 ? Math.copySign(0, y) : (rest < 0) == (y < 0) ? rest : rest + y;
    }

    public static long mod(long x, long y) {
        if (y == 0) {
            throw new JdishException("there is no remainder of a division by zero");
        }
        return Math.floorMod(x, y);
    }
}
