package jdish;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import jdish.internal.handle.Numbers;
import jdish.options.Option;
import jdish.options.ReducingOptions;
import org.jspecify.annotations.Nullable;

/** What the operators mean for scantables, masks and selectors. The shell writes these calls for them. */
public final class Operators {
    private Operators() {}

    public static Scantable plus(Scantable left, Object right) {
        return combine(left, "add", right, false);
    }

    public static Scantable plusInPlace(Scantable left, Object right) {
        return combine(left, "add", right, true);
    }

    public static Scantable minus(Scantable left, Object right) {
        return combine(left, "sub", right, false);
    }

    public static Scantable minusInPlace(Scantable left, Object right) {
        return combine(left, "sub", right, true);
    }

    public static Scantable times(Scantable left, Object right) {
        return combine(left, "mul", right, false);
    }

    public static Scantable timesInPlace(Scantable left, Object right) {
        return combine(left, "mul", right, true);
    }

    public static Scantable dividedBy(Scantable left, Object right) {
        return combine(left, "div", right, false);
    }

    public static Scantable dividedByInPlace(Scantable left, Object right) {
        return combine(left, "div", right, true);
    }

    public static Scantable plus(double left, Scantable right) {
        return plus(right, left);
    }

    public static Scantable minus(double left, Scantable right) {
        return plus(negated(right), left);
    }

    public static Scantable times(double left, Scantable right) {
        return times(right, left);
    }

    public static Scantable negated(Scantable table) {
        return times(table, -1);
    }

    public static Image plus(Image left, Object right) {
        return right instanceof Image other ? left.combine("add", other) : left.add(number(right));
    }

    public static Image minus(Image left, Object right) {
        return right instanceof Image other ? left.combine("sub", other) : left.add(-number(right));
    }

    public static Image times(Image left, Object right) {
        return right instanceof Image other ? left.combine("mul", other) : left.scale(number(right));
    }

    public static Image dividedBy(Image left, Object right) {
        return right instanceof Image other ? left.combine("div", other) : left.scale(1 / number(right));
    }

    public static Image plus(double left, Image right) {
        return right.add(left);
    }

    public static Image minus(double left, Image right) {
        return negated(right).add(left);
    }

    public static Image times(double left, Image right) {
        return right.scale(left);
    }

    public static Image negated(Image image) {
        return image.scale(-1);
    }

    private static double number(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new JdishException("arithmetic on an image takes a number or another image, not " + Values.brief(value));
    }

    public static Selector plus(Selector left, Selector right) {
        return left.plus(right);
    }

    public static <T> List<T> plus(List<? extends T> left, List<? extends T> right) {
        return Stream.<T>concat(left.stream(), right.stream()).toList();
    }

    /** Text compared with text. Nothing else may be, since that could only ever be false. */
    public static boolean same(@Nullable Object left, @Nullable Object right) {
        if (Stream.of(left, right).anyMatch(side -> side != null && !(side instanceof String))) {
            throw new JdishException("cannot compare " + Values.brief(left) + " with " + Values.brief(right));
        }
        return Objects.equals(left, right);
    }

    public static Mask and(Mask left, Mask right) {
        return left.and(right);
    }

    public static Mask or(Mask left, Mask right) {
        return left.or(right);
    }

    public static Mask not(Mask mask) {
        return mask.not();
    }

    private static Scantable combine(Scantable left, String op, Object right, boolean inPlace) {
        Option where = ReducingOptions.insitu(inPlace);
        return right instanceof Scantable other
                ? left.combine(op, other, where)
                : left.combine(op, Numbers.reals(right, "arithmetic on a scantable"), where);
    }
}
