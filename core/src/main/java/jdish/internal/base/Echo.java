package jdish.internal.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the prompt shows of a value: no more than can be taken in, on lines that fit the terminal. */
public final class Echo {
    private static final int USUAL_WIDTH = 80;
    private static final int DIGITS = 8;
    private static final int ALL_DIGITS = 17;
    private static final int MOST_SHOWN = 100;
    private static final int MOST_SHOWN_WITHIN = 16;
    private static final int ENDS_SHOWN = 4;

    /** Arrays are equal only to themselves, so this holds each by its identity, and for no longer than others do. */
    private static final Map<Object, Label> LABELS = Collections.synchronizedMap(new WeakHashMap<>());

    /** A table, which lays itself out. */
    public interface Tabular {
        int size();

        String echo(int width);
    }

    private record Label(int contents, IntFunction<String> text) {}

    /** The text so far, in pieces between which a line may end. */
    private final List<String> pieces = new ArrayList<>(List.of(""));

    private final int digits;

    private Echo(int digits) {
        this.digits = digits;
    }

    /** Has an array shown, until it is changed, as this text for a width. The text must not hold on to the array. */
    public static double[] labelled(double[] values, IntFunction<String> text) {
        LABELS.put(values, new Label(Arrays.hashCode(values), text));
        return values;
    }

    static String of(@Nullable Object value) {
        int width = Messages.window()
                .map(Messages.Window::columns)
                .filter(columns -> columns > 0)
                .orElse(USUAL_WIDTH);
        if (value instanceof Tabular table) {
            return table.echo(width);
        }
        Optional<Label> label = value instanceof double[] array
                ? Optional.ofNullable(LABELS.get(array)).filter(kept -> kept.contents == Arrays.hashCode(array))
                : Optional.empty();
        if (label.isPresent()) {
            return label.get().text.apply(width);
        } else if (!isContainer(value)) {
            return Values.full(value);
        }
        String exact = new Echo(ALL_DIGITS).lines(value, width);
        return exact.contains("\n") ? new Echo(DIGITS).lines(value, width) : exact;
    }

    private static boolean isContainer(@Nullable Object value) {
        return value instanceof Map<?, ?>
                || value instanceof Collection<?>
                || (value != null && value.getClass().isArray());
    }

    private String lines(@Nullable Object value, int width) {
        write(value, MOST_SHOWN, digits, false);
        StringBuilder text = new StringBuilder(pieces.get(0));
        for (String piece : pieces.subList(1, pieces.size())) {
            int used = text.length() - text.lastIndexOf("\n") - 1;
            text.append(used + 1 + piece.length() < width ? " " : "\n ").append(piece);
        }
        return text.toString();
    }

    /** Within a dictionary, text, truth values and None are written as Python writes them. */
    private void write(@Nullable Object value, int most, int kept, boolean python) {
        if (value instanceof Map<?, ?> map) {
            writeAll("{", List.copyOf(map.entrySet()), "}", most, true);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            write(entry.getKey(), most, ALL_DIGITS, python);
            append(": ");
            write(entry.getValue(), most, kept, python);
        } else if (value != null && isContainer(value)) {
            writeAll("[", Values.items(value).orElseThrow(), "]", most, python);
        } else if (value instanceof Double number) {
            append(rounded(number, kept));
        } else {
            append(python ? asPython(value) : Values.brief(value));
        }
    }

    private void writeAll(String open, List<?> items, String close, int most, boolean python) {
        boolean cut = items.size() > most;
        List<Object> shown = new ArrayList<>(cut ? items.subList(0, ENDS_SHOWN) : items);
        if (cut) {
            shown.addAll(items.subList(items.size() - ENDS_SHOWN, items.size()));
        }
        int kept = digitsFor(shown);
        append(open);
        for (int i = 0; i < shown.size(); i++) {
            if (i > 0) {
                append(",");
                pieces.addAll(cut && i == ENDS_SHOWN ? List.of("...,", "") : List.of(""));
            }
            write(shown.get(i), MOST_SHOWN_WITHIN, kept, python);
        }
        append(close);
        if (cut) {
            pieces.add("(" + items.size() + " items)");
        }
    }

    /** More digits than usual where the numbers span so little, as times do, that they would all look alike. */
    private int digitsFor(List<?> items) {
        double[] sorted = items.stream()
                .filter(Double.class::isInstance)
                .mapToDouble(item -> (Double) item)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double share = sorted.length == 0 ? 0 : Math.abs((sorted[sorted.length - 1] - sorted[0]) / sorted[0]);
        return IntStream.rangeClosed(digits, 14)
                .filter(count -> share * Math.pow(10, count) >= 1e4)
                .findFirst()
                .orElse(digits);
    }

    /** No digit before the decimal point is rounded away. */
    private static String rounded(double number, int kept) {
        if (!Double.isFinite(number) || number == 0) {
            return Values.full(number);
        }
        int whole = Math.abs(number) < 1e16 ? (int) Math.log10(Math.abs(number)) + 2 : 0;
        String text = Words.number(number, Math.max(kept, whole));
        return text.matches("-?\\d+") ? text + ".0" : text;
    }

    private static String asPython(@Nullable Object value) {
        if (value instanceof CharSequence || value instanceof Character) {
            return "'"
                    + value.toString().replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        return value == null ? "None" : Values.brief(value);
    }

    private void append(String text) {
        pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + text);
    }
}
