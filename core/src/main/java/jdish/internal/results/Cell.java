package jdish.internal.results;

import java.math.BigInteger;
import java.nio.file.Path;
import jdish.internal.base.JdishException;
import jdish.internal.base.Values;
import org.jspecify.annotations.Nullable;

/** One value in a table of results. */
public sealed interface Cell {
    /** What a column holds. */
    enum Kind {
        NOTHING("nothing"),
        WHOLE("numbers"),
        DECIMAL("numbers"),
        TEXT("text"),
        TRUTH("True or False");

        final String noun;

        Kind(String noun) {
            this.noun = noun;
        }
    }

    record Whole(long value) implements Cell {}

    record Decimal(double value) implements Cell {}

    record Text(String value) implements Cell {}

    record Truth(boolean value) implements Cell {}

    record Missing() implements Cell {}

    /** Empty text is missing, since CSV and ECSV cannot tell the two apart. */
    static Cell of(@Nullable Object value) {
        if (value == null) {
            return new Missing();
        } else if (value instanceof Integer || value instanceof Long || value instanceof Short) {
            return new Whole(((Number) value).longValue());
        } else if (value instanceof BigInteger whole && whole.bitLength() < Long.SIZE) {
            return new Whole(whole.longValue());
        } else if (value instanceof Number number) {
            return new Decimal(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            return new Truth(truth);
        } else if (value instanceof CharSequence || value instanceof Character || value instanceof Path) {
            return value.toString().isEmpty() ? new Missing() : new Text(value.toString());
        }
        throw new JdishException("a cell holds one number, text, truth value or measurement, not "
                + Values.brief(value).replaceFirst("(?s)\\R.*", " ...")
                + (value instanceof Iterable<?> || value.getClass().isArray() ? "; choose one item, as in x[0]" : ""));
    }

    default Kind kind() {
        if (this instanceof Whole) {
            return Kind.WHOLE;
        } else if (this instanceof Decimal) {
            return Kind.DECIMAL;
        }
        return this instanceof Text ? Kind.TEXT : this instanceof Truth ? Kind.TRUTH : Kind.NOTHING;
    }

    /** True is 1 and False is 0; text and missing values are NaN. */
    default double number() {
        if (this instanceof Whole whole) {
            return (double) whole.value;
        } else if (this instanceof Truth truth) {
            return truth.value ? 1 : 0;
        }
        return this instanceof Decimal decimal ? decimal.value : Double.NaN;
    }

    /** With every digit, and empty if missing. */
    default String text() {
        if (this instanceof Truth truth) {
            return truth.value ? "True" : "False";
        }
        return this instanceof Missing ? "" : Values.full(plain());
    }

    /** As the user's code has it, where a whole number is an int if it fits one. */
    default @Nullable Object plain() {
        if (this instanceof Whole whole) {
            return whole.value == (int) whole.value ? (Object) (int) whole.value : (Object) whole.value;
        } else if (this instanceof Decimal decimal) {
            return decimal.value;
        } else if (this instanceof Truth truth) {
            return truth.value;
        }
        return this instanceof Text text ? text.value : null;
    }
}
