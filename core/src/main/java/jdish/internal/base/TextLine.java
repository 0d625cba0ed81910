package jdish.internal.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One line of a text table, which knows where it came from. */
public record TextLine(String file, int lineNumber, String text) {
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|(#.*)|([^\\s\\u00a0]++)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");

    /** The lines of a file that are neither blank nor # comments. */
    public static List<TextLine> read(String file) {
        return split(file, UserFiles.readText(file));
    }

    /** The lines of a table that is packed with a class. */
    public static List<TextLine> resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return split(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw JdishException.about(name, e);
        }
    }

    private static List<TextLine> split(String file, String text) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i ->
                        !lines.get(i).isBlank() && !lines.get(i).stripLeading().startsWith("#"))
                .mapToObj(i -> new TextLine(file, i + 1, lines.get(i)))
                .toList();
    }

    /**
     * The words between spaces, up to any comment. Double quotes hold a word together, and "" within them is a quote.
     */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text); word.find() && word.group(2) == null; ) {
            words.add(word.group(1) == null ? word.group(3) : word.group(1).replace("\"\"", "\""));
        }
        return words;
    }

    public double number(int column) {
        List<String> words = words();
        if (column >= words.size()) {
            throw wrong("expected at least " + (column + 1) + " columns");
        }
        return parse(words.get(column));
    }

    public double parse(String word) {
        if (!isNumber(word)) {
            throw wrong("'" + word.strip() + "' is not a number");
        }
        return toDouble(word);
    }

    /** Also reads Fortran's 1.0D3. */
    public static double toDouble(String number) {
        return Double.parseDouble(number.replace('d', 'e').replace('D', 'e'));
    }

    public static boolean isNumber(String word) {
        return NUMBER.matcher(word.strip()).matches();
    }

    public JdishException wrong(String cause) {
        return new JdishException(file + ":" + lineNumber + ": " + cause);
    }
}
