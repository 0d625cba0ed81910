package jdish.internal.python;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Python's three ways to put values into text. */
public final class Formats {
    private Formats() {}

    /**
     * {@code format % values}. A list or array stands for a tuple and is unpacked, unless the format takes one value
     * and the list has some other length.
     */
    public static String percent(String format, @Nullable Object values) {
        return Percent.fill(format, values);
    }

    /** One field of an f-string, {@code {value!conversion:spec}}. Either part may be empty. */
    public static String field(@Nullable Object value, String conversion, String spec) {
        return Spec.write(conversion.isEmpty() ? value : convert(value, conversion), spec);
    }

    /** {@code template.format(...)}. Java passes a lone None as no array at all. */
    public static String format(String template, Map<String, ?> named, @Nullable Object @Nullable ... positional) {
        return new Template(named, positional == null ? Collections.singletonList(null) : Arrays.asList(positional))
                .fill(template);
    }

    static String convert(@Nullable Object value, String conversion) {
        return switch (conversion) {
            case "s" -> Printing.str(value);
            case "r" -> Printing.repr(value);
            case "a" -> Printing.ascii(value);
            default -> throw new JdishException("a field cannot hold !" + conversion + "; write !r, !s or !a");
        };
    }

    static @Nullable Object named(Map<?, ?> values, Object name) {
        if (values.keySet().stream().noneMatch(name::equals)) {
            throw new JdishException("the format asks for " + Printing.mention(name) + ", which was not given"
                    + (values.isEmpty()
                            ? ""
                            : "; choose from "
                                    + Words.list(values.keySet().stream()
                                            .map(Printing::mention)
                                            .toList())));
        }
        return values.get(name);
    }
}
