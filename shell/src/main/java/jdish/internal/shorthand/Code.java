package jdish.internal.shorthand;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Java text in which each character knows the offset of the typed character that it came from, if any. */
public final class Code {
    /** The package of what the Java calls to do the shorthand's work, with its dot. */
    public static final String RUNTIME = "jdish.internal.runtime.";

    public static final Code EMPTY = of("");
    private static final int OURS = -1;

    private final String text;
    private final int[] origins;

    private Code(String text, int[] origins) {
        this.text = text;
        this.origins = origins;
    }

    /** Text that nobody typed. */
    public static Code of(String text) {
        int[] origins = new int[text.length()];
        Arrays.fill(origins, OURS);
        return new Code(text, origins);
    }

    /** Text as it was typed, from its start. */
    public static Code typed(String text) {
        return new Code(text, IntStream.range(0, text.length()).toArray());
    }

    /** Text that stands for a token, and starts and ends where that does. */
    static Code of(Token token, String text) {
        int[] origins = new int[text.length()];
        Arrays.setAll(
                origins,
                i -> i == text.length() - 1 && i > 0 ? token.end() - 1 : Math.min(token.start() + i, token.end() - 1));
        return new Code(text, origins);
    }

    /** The template with a part in place of each at-sign. */
    public static Code fill(String template, Code... parts) {
        String[] between = template.split("@", -1);
        return join(
                "",
                IntStream.range(0, 2 * between.length - 1)
                        .mapToObj(i -> i % 2 == 0 ? of(between[i / 2]) : parts[i / 2])
                        .toList());
    }

    public static Code join(String separator, Collection<Code> parts) {
        String text = String.join(separator, parts.stream().map(Code::text).toList());
        int[] origins = new int[text.length()];
        Arrays.fill(origins, OURS);
        int at = 0;
        for (Code part : parts) {
            System.arraycopy(part.origins, 0, origins, at, part.origins.length);
            at += part.origins.length + separator.length();
        }
        return new Code(text, origins);
    }

    public Code plus(Code more) {
        return join("", List.of(this, more));
    }

    public Code part(int from, int to) {
        return new Code(text.substring(from, to), Arrays.copyOfRange(origins, from, to));
    }

    public Code stripped() {
        int from = text.length() - text.stripLeading().length();
        return part(from, from + text.strip().length());
    }

    /** Other text that leads back to where this starts. */
    public Code standIn(String other) {
        int[] marked = new int[other.length()];
        Arrays.fill(marked, origin(0));
        marked[marked.length - 1] =
                marked.length == 1 ? origin(0) : Arrays.stream(origins).reduce(origin(0), Math::max);
        return new Code(other, marked);
    }

    /** As a replacement for other code, whose last typed character it then still reaches. */
    public Code reaching(Code replaced) {
        int[] marked = origins.clone();
        if (marked.length > 1 && marked[marked.length - 1] == OURS) {
            marked[marked.length - 1] = Arrays.stream(replaced.origins).max().orElse(OURS);
        }
        return new Code(text, marked);
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public boolean isTyped(int index) {
        return origins[index] != OURS;
    }

    /** The offset of the first typed character at or after an index, or else of the last before it. */
    public int origin(int index) {
        for (int i = Math.max(0, index); i < origins.length; i++) {
            if (isTyped(i)) {
                return origins[i];
            }
        }
        return Arrays.stream(origins).reduce(0, Math::max);
    }

    /** The stretch of the typed statement that this came from. */
    public String within(String statement) {
        var typed = Arrays.stream(origins).filter(origin -> origin != OURS).summaryStatistics();
        return typed.getCount() == 0 ? "" : statement.substring(typed.getMin(), typed.getMax() + 1);
    }
}
