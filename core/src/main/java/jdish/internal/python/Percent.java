package jdish.internal.python;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Fills the fields of a format such as {@code '%5.2f K'}. */
final class Percent {
    private static final Pattern FIELD =
            Pattern.compile("%(?:\\(([^)]*)\\))?([-+ #0]*)(\\*|\\d*)(?:\\.(\\*|\\d*))?[hlL]?([sradiufFeEgGxXoc%]?)");

    private Percent() {}

    private record Field(
            String typed,
            @Nullable String name,
            String flags,
            String width,
            @Nullable String precision,
            char type) {
        static Field of(MatchResult match) {
            String type = match.group(5);
            if (type.isEmpty() || (type.equals("%") && !match.group().equals("%%"))) {
                throw new JdishException("a % in the format starts no field; write one such as %s, %d or %.2f, "
                        + "or %% for a percent sign");
            }
            return new Field(
                    match.group(), match.group(1), match.group(2), match.group(3), match.group(4), type.charAt(0));
        }

        /** Each star takes a value too. */
        int valuesTaken() {
            return type == '%' ? 0 : 1 + (width.equals("*") ? 1 : 0) + ("*".equals(precision) ? 1 : 0);
        }

        String write(Iterator<?> values) {
            if (type == '%') {
                return "%";
            }
            Spec spec = spec(values);
            Object value = values.next();
            return switch (type) {
                case 's', 'r', 'a' -> spec.text(Formats.convert(value, String.valueOf(type)));
                case 'c' -> spec.character(value);
                case 'd', 'i', 'u' -> spec.whole(spec.truncated(value));
                case 'x', 'X', 'o' -> {
                    BigInteger whole = spec.truncated(value);
                    spec.require(Spec.asWhole(value).isPresent(), value, "it is not a whole number; write int(x)");
                    yield spec.whole(whole);
                }
                default -> spec.decimal(spec.real(value));
            };
        }

        private Spec spec(Iterator<?> values) {
            double room = size(width, values);
            boolean isLeft = flags.contains("-") || room < 0;
            boolean isZeroFilled = flags.contains("0") && !isLeft && "srac".indexOf(type) < 0;
            return new Spec(
                    typed,
                    new Layout(
                            isZeroFilled ? "0" : " ",
                            isLeft ? '<' : isZeroFilled ? '=' : '>',
                            Layout.size(Math.abs(room))),
                    flags,
                    precision == null ? -1 : Layout.size(size(precision, values)),
                    type);
        }

        private double size(String digits, Iterator<?> values) {
            if (!digits.equals("*")) {
                return Spec.size(digits);
            }
            Object value = values.next();
            return Spec.asWhole(value)
                    .orElseThrow(() -> new JdishException(
                            "the * in " + typed + " takes a whole number, not " + Printing.mention(value)))
                    .doubleValue();
        }
    }

    static String fill(String format, @Nullable Object values) {
        List<Field> fields = FIELD.matcher(format)
                .results()
                .map(Field::of)
                .filter(field -> field.type != '%')
                .toList();
        Iterator<?> each = (fields.stream().anyMatch(field -> field.name != null)
                        ? byName(fields, values)
                        : inOrder(fields.stream().mapToInt(Field::valuesTaken).sum(), values))
                .iterator();
        return FIELD.matcher(format)
                .replaceAll(match -> Matcher.quoteReplacement(Field.of(match).write(each)));
    }

    private static List<?> byName(List<Field> fields, @Nullable Object values) {
        if (!(values instanceof Map<?, ?> map)) {
            throw new JdishException("a format with names needs a dictionary, as in '%(n)d' % {'n': 3}");
        }
        return fields.stream()
                .map(field -> {
                    if (field.name == null || field.valuesTaken() > 1) {
                        throw new JdishException("in a format with names, " + field.typed + " needs a name and no *");
                    }
                    return Formats.named(map, field.name);
                })
                .toList();
    }

    private static List<?> inOrder(int wanted, @Nullable Object values) {
        List<?> given = Printing.items(values)
                .filter(items -> wanted != 1 || items.size() == 1)
                .orElse(Collections.singletonList(values));
        if (given.size() != wanted && !(wanted == 0 && values instanceof Map<?, ?>)) {
            throw new JdishException("the format takes " + Words.count(wanted, "value") + " but was given "
                    + given.size() + "; write one for each field, as in '%s %d' % (name, n)");
        }
        return given;
    }
}
