package jdish.internal.python;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Fills the fields of a format such as {@code '{:5.2f} K'}, once. */
final class Template {
    /** A doubled brace, a whole field, or else a stray brace. */
    private static final Pattern PIECE = Pattern.compile("\\{\\{|}}|\\{(?<name>[^{}\\[.!:]*+)"
            + "(?<path>(?:\\[[^\\]]+]|\\.\\w+)*+)(?:!(?<conversion>[^{}:]))?"
            + "(?::(?<spec>(?:[^{}]++|\\{[^{}]*+})*+))?}|[{}]");

    private static final Pattern STEP = Pattern.compile("\\[([^\\]]+)]|\\.\\w+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private final Map<String, ?> named;
    private final List<?> positional;
    private int unnumbered;
    private boolean isNumbered;

    Template(Map<String, ?> named, List<?> positional) {
        this.named = named;
        this.positional = positional;
    }

    String fill(String template) {
        Matcher piece = PIECE.matcher(template);
        StringBuilder out = new StringBuilder();
        while (piece.find()) {
            piece.appendReplacement(out, Matcher.quoteReplacement(write(piece)));
        }
        return piece.appendTail(out).toString();
    }

    private String write(Matcher piece) {
        String typed = piece.group();
        if (typed.length() == 1) {
            throw new JdishException("a " + typed + " in the format is no part of a field; write one such as {} or "
                    + "{:.2f}, or " + typed + typed + " for a brace");
        } else if (piece.group("name") == null) {
            return typed.substring(1);
        }
        Object value = argument(piece.group("name"));
        for (Matcher step = STEP.matcher(piece.group("path")); step.find(); ) {
            if (step.group(1) == null) {
                throw new JdishException("a field cannot hold " + step.group() + "; write {} and give that value");
            }
            value = item(value, step.group(1));
        }
        String conversion = piece.group("conversion");
        String spec = piece.group("spec");
        return Formats.field(value, conversion == null ? "" : conversion, spec == null ? "" : fill(spec));
    }

    private @Nullable Object argument(String name) {
        if (!name.isEmpty() && !NUMBER.matcher(name).matches()) {
            return Formats.named(named, name);
        }
        int index = name.isEmpty() ? unnumbered++ : Integer.parseInt(name);
        isNumbered |= !name.isEmpty();
        if (isNumbered && unnumbered > 0) {
            throw new JdishException("the format mixes {} with fields such as {0}; number them all, or none");
        } else if (index >= positional.size()) {
            throw new JdishException("the format takes at least " + Words.count(index + 1L, "value") + " but was given "
                    + positional.size());
        }
        return positional.get(index);
    }

    private static @Nullable Object item(@Nullable Object holder, String key) {
        int index = NUMBER.matcher(key).matches() ? Integer.parseInt(key) : -1;
        if (holder instanceof Map<?, ?> map) {
            return Formats.named(
                    map,
                    index < 0
                            ? key
                            : map.keySet().stream()
                                    .filter(each -> each instanceof Number number && number.doubleValue() == index)
                                    .<Object>map(each -> each)
                                    .findFirst()
                                    .orElse(index));
        }
        List<?> items = TextMethods.parts(holder).orElse(List.of());
        if (index < 0 || index >= items.size()) {
            throw new JdishException("the format asks for item [" + key + "] of " + Printing.mention(holder)
                    + ", which has no such item");
        }
        return items.get(index);
    }
}
