package jdish.internal.runtime;

import java.util.Arrays;
import java.util.List;
import jdish.Image;
import jdish.Mask;
import jdish.Operators;
import jdish.Scantable;
import jdish.Selector;
import jdish.internal.base.JdishException;
import jdish.internal.python.Formats;
import org.jspecify.annotations.Nullable;

/** Arithmetic as NumPy and Python do it: on arrays, and on values whose kind is known only as the line runs. */
public enum Operation {
    PLUS("+", "plus"),
    MINUS("-", "minus"),
    TIMES("*", "times"),
    OVER("/", "dividedBy"),
    MODULO("%", ""),
    POWER("**", "");

    private final String sign;
    private final String method;

    Operation(String sign, String method) {
        this.sign = sign;
        this.method = method;
    }

    public String sign() {
        return sign;
    }

    /** Its name in {@link Operators}; empty if scantables do not have it. */
    public String method() {
        return method;
    }

    public double numbers(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case MODULO -> modulo(a, b);
            // Java alone makes these two NaN.
            case POWER -> a == 1 || (a == -1 && Double.isInfinite(b)) ? 1 : Math.pow(a, b);
        };
    }

    private static double modulo(double a, double b) {
        double rest = a % b;
        return rest == 0 ? Math.copySign(0, b) : (rest < 0) == (b < 0) ? rest : rest + b;
    }

    /** Item by item. Either side may be one number. */
    public double[] each(@Nullable Object left, @Nullable Object right) {
        Pairs pairs = Pairs.of(left, sign, right);
        double[] result = new double[pairs.length()];
        Arrays.setAll(result, i -> numbers(pairs.left(i), pairs.right(i)));
        return result;
    }

    /** As in y += 1, which changes the array under all its names. */
    public void into(double[] left, @Nullable Object right) {
        System.arraycopy(each(left, right), 0, left, 0, left.length);
    }

    public Object any(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Number a && right instanceof Number b) {
            return Convert.isWhole(a) && Convert.isWhole(b)
                    ? wholes(a.longValue(), b.longValue())
                    : (Object) numbers(a.doubleValue(), b.doubleValue());
        } else if (!method.isEmpty() && (isData(left) || isData(right))) {
            return Convert.to(Object.class, Dynamic.call(Operators.class, method, left, right));
        } else if (left instanceof String format && this == MODULO) {
            return Formats.percent(format, right);
        } else if (Pairs.isArray(left) || Pairs.isArray(right) || (left instanceof Mask != right instanceof Mask)) {
            return each(left, right);
        }
        return this == TIMES && Convert.isWhole(left) ? sequences(right, left) : sequences(left, right);
    }

    private static boolean isData(@Nullable Object value) {
        return value instanceof Scantable || value instanceof Image || value instanceof Selector;
    }

    private Object wholes(long a, long b) {
        if (b == 0 && (this == OVER || this == MODULO)) {
            throw new ArithmeticException("/ by zero");
        } else if (this == OVER || (this == POWER && b < 0)) {
            return numbers((double) a, (double) b);
        }
        long result =
                switch (this) {
                    case PLUS -> Whole.plus(a, b);
                    case MINUS -> Whole.minus(a, b);
                    case TIMES -> Whole.times(a, b);
                    case MODULO -> Math.floorMod(a, b);
                    default -> Whole.power(a, b);
                };
        return result == (int) result ? (Object) (int) result : (Object) result;
    }

    private Object sequences(@Nullable Object left, @Nullable Object right) {
        if (this == PLUS && left instanceof String a && right instanceof String b) {
            return a + b;
        } else if (this == PLUS && Lists.isList(left) && Lists.isList(right)) {
            return Lists.joined(Lists.items(left), Lists.items(right));
        } else if (this == TIMES && left instanceof String text && Convert.isWhole(right)) {
            return Lists.repeated(text, Convert.toLong(right));
        } else if (this == TIMES && left instanceof List<?> list && Convert.isWhole(right)) {
            return Lists.repeated(list, Convert.toLong(right));
        }
        throw new JdishException(refusal(Convert.kindOf(left), sign, Convert.kindOf(right)));
    }

    /** Why an operator cannot join two kinds of value. */
    public static String refusal(String left, String sign, String right) {
        List<String> kinds = List.of(left, right);
        boolean hasNumber = kinds.stream().anyMatch(kind -> kind.endsWith("number"));
        String hint = "";
        if (sign.equals("^") && !kinds.contains("a mask")) {
            hint = "; a power is written x ** 2";
        } else if (left.equals("a mask") && right.equals(left)) {
            hint = "; masks combine with &, | and ~";
        } else if (kinds.contains("True or False") && hasNumber) {
            hint = "; int(test) is 1 or 0";
        } else if (kinds.contains("a list") && (hasNumber || left.equals(right))) {
            hint = "; to work item by item, make it an array: array(x)";
        } else if (kinds.contains("text") && hasNumber) {
            hint = "; float(x) makes a number of text, and str(x) text of a number";
        }
        return sign + " does not work between " + left + " and " + right + hint;
    }
}
