package jdish.internal.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * How one value is written, in either of Python's kinds of format.
 *
 * @param typed the format as the user wrote it, for errors
 * @param flags any of +, -, space, z, #, and a comma or underscore to group the digits
 * @param precision negative if there is none
 * @param type a space if there is none
 */
record Spec(String typed, Layout layout, String flags, int precision, char type) {
    private static final Pattern FORM = Pattern.compile(
            "(?:(?<fill>.)?(?<align>[<>=^]))?(?<flags>[-+ ]?z?#?)(?<zero>0?)(?<width>\\d*)(?<group>[,_]?)"
                    + "(?:\\.(?<precision>\\d+))?(?<type>[sdboxXceEfFgGn%]?)",
            Pattern.DOTALL);
    private static final int USUAL_PRECISION = 6;

    /** Writes a value by what follows the colon in a field. */
    static String write(@Nullable Object value, String typed) {
        if (typed.isEmpty()) {
            return Printing.str(value);
        }
        Spec spec = parse(typed, Printing.isText(value) ? '<' : '>');
        if (Printing.isText(value)) {
            spec.require(spec.is("s "), value, "it is text; write float(x) to make it a number");
            spec.require(spec.flags.isEmpty() && spec.layout.align() != '=', value, "it is text, not a number");
            return spec.text(String.valueOf(value));
        }
        double real = spec.real(value);
        spec.require(!spec.is("s"), value, "it is a number; leave out the s, or write str(x)");
        spec.require(
                !spec.isGrouped() || !spec.is(spec.has(',') ? "boxXcn" : "cn"), value, "its digits cannot be grouped");
        Optional<BigInteger> whole = asWhole(value);
        if (whole.isEmpty() || spec.is("eEfFgG%")) {
            spec.require(!spec.is("dboxXc"), value, "it is not a whole number; use .0f, or write int(x)");
            return spec.decimal(value instanceof Float single ? (Number) single : (Number) real);
        }
        spec.require(spec.precision < 0 && !spec.has('z'), value, "it is a whole number; end the format with f or g");
        spec.require(!spec.is("c") || spec.flags.isEmpty(), value, "a character has no sign");
        return spec.is("c") ? spec.character(value) : spec.whole(whole.get());
    }

    private static Spec parse(String typed, char usualAlign) {
        Matcher parts = FORM.matcher(typed);
        if (!parts.matches()) {
            throw new JdishException(
                    Printing.mention(typed) + " is not a format; some that are: '.2f', '8.3e', '05d', '>10'");
        }
        boolean zero = !parts.group("zero").isEmpty();
        String align = parts.group("align");
        String precision = parts.group("precision");
        return new Spec(
                typed,
                new Layout(
                        Objects.requireNonNullElse(parts.group("fill"), zero ? "0" : " "),
                        align != null ? align.charAt(0) : zero && usualAlign == '>' ? '=' : usualAlign,
                        size(parts.group("width"))),
                parts.group("flags") + parts.group("group"),
                precision == null ? -1 : size(precision),
                (parts.group("type") + " ").charAt(0));
    }

    static int size(String digits) {
        return Layout.size(Double.parseDouble("0" + digits));
    }

    /** A value of one of the types that hold whole numbers. */
    static Optional<BigInteger> asWhole(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return Optional.of(truth ? BigInteger.ONE : BigInteger.ZERO);
        } else if (value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte) {
            return Optional.of(BigInteger.valueOf(((Number) value).longValue()));
        }
        return value instanceof BigInteger whole ? Optional.of(whole) : Optional.empty();
    }

    /** Refuses anything but one number. */
    double real(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (Printing.isText(value)) {
            throw refusal(value, "it is text; write float(x) to make it a number");
        }
        throw refusal(
                value,
                Printing.items(value).isPresent()
                        ? "it is not one number; choose an item, as in x[0]"
                        : "it is not a number; write str(x), or x.value() for a measurement");
    }

    /** Any number, without its fraction. */
    BigInteger truncated(@Nullable Object value) {
        double real = real(value);
        require(Double.isFinite(real), value, "it is not a whole number; use %.0f");
        return asWhole(value).orElseGet(() -> new BigDecimal(real).toBigInteger());
    }

    void require(boolean condition, @Nullable Object value, String otherwise) {
        if (!condition) {
            throw refusal(value, otherwise);
        }
    }

    private JdishException refusal(@Nullable Object value, String reason) {
        return new JdishException(
                "the format " + Printing.mention(typed) + " does not suit " + Printing.mention(value) + ": " + reason);
    }

    boolean is(String types) {
        return types.indexOf(type) >= 0;
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private boolean isGrouped() {
        return has(',') || has('_');
    }

    String text(String text) {
        boolean isCut = precision >= 0 && precision < Layout.length(text);
        return layout.place("", isCut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text);
    }

    String character(@Nullable Object value) {
        if (Printing.isText(value) && Layout.length(String.valueOf(value)) == 1) {
            return layout.place("", String.valueOf(value));
        }
        int code = asWhole(value)
                .filter(whole -> whole.bitLength() < Integer.SIZE)
                .map(BigInteger::intValue)
                .orElse(-1);
        require(Character.isValidCodePoint(code), value, "it is not one character, or the number of one");
        return layout.place("", Character.toString(code));
    }

    /** The precision is the least number of digits. */
    String whole(BigInteger value) {
        int radix = is("xX") ? 16 : is("o") ? 8 : is("b") ? 2 : 10;
        String digits = value.abs().toString(radix);
        return number(
                sign(value.signum() < 0) + (has('#') && radix != 10 ? "0" + type : ""),
                "0".repeat(Math.max(0, precision - digits.length())) + digits,
                radix == 10 ? 3 : 4,
                "");
    }

    String decimal(Number number) {
        double value = number.doubleValue() * (is("%") ? 100 : 1);
        String text;
        if (is(" ") && precision < 0) {
            text = Digits.shortest(number).replaceFirst("^-", "");
            text = has('#') ? Digits.withPoint(text) : text;
        } else {
            char form = is("%") ? 'f' : is("n") ? 'g' : Character.toLowerCase(type);
            text = Digits.unsigned(value, form, precision < 0 ? USUAL_PRECISION : precision, has('#'));
        }
        boolean isNegative = Digits.isNegative(value) && !(has('z') && text.matches("[0.]+(e.*)?"));
        String rest = text.replaceFirst("^\\d+", "");
        return number(
                sign(isNegative), text.substring(0, text.length() - rest.length()), 3, rest + (is("%") ? "%" : ""));
    }

    private String sign(boolean isNegative) {
        return isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    /** Leading zeros are grouped with the digits. */
    private String number(String sign, String digits, int group, String rest) {
        StringBuilder body = new StringBuilder(digits).reverse();
        if (isGrouped() && !digits.isEmpty()) {
            boolean isZeroFilled = layout.align() == '=' && layout.fill().equals("0");
            int least = isZeroFilled ? layout.width() - sign.length() - rest.length() : 0;
            body.setLength(0);
            for (int i = 0; i < digits.length() || body.length() < least; i++) {
                body.append(i == 0 || i % group != 0 ? "" : has(',') ? "," : "_");
                body.append(i < digits.length() ? digits.charAt(digits.length() - 1 - i) : '0');
            }
        }
        String text = body.reverse() + rest;
        return layout.place(sign, Character.isUpperCase(type) ? Words.upper(text) : text);
    }
}
