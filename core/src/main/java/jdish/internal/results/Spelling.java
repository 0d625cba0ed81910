package jdish.internal.results;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;

/** How cells are spelt in files, and how text is kept from passing for anything else. */
public final class Spelling {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+\\-@].*|[\\t\\r].*");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,19}");
    /** Digits that a number would lose: zeros in front, or too many. */
    private static final Pattern LABEL = Pattern.compile("[-+]?(0\\d+|\\d{19,})");

    private static final Pattern GROUPED =
            Pattern.compile("[-+]?(\\d[\\d.]*+,\\d++([eE][-+]?\\d++)?|\\d{1,3}(,\\d{3})++(\\.\\d*+)?)");

    private Spelling() {}

    /** Text that a spreadsheet would take for a formula gets an apostrophe before it. */
    public static String inert(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** So does text that would be read as a number or a truth value. {@link #unmarked} undoes this exactly. */
    static String marked(String text) {
        return needsMark(text) ? "'" + text : text;
    }

    static String unmarked(String field) {
        return field.startsWith("'") && needsMark(field) ? field.substring(1) : field;
    }

    private static boolean needsMark(String text) {
        String bare = text.replaceFirst("^'+", "");
        String word = bare.strip();
        return FORMULA.matcher(bare).matches()
                || decimal(word).isPresent()
                || truth(word).isPresent()
                || hasCommas(word);
    }

    /** Whether it is a number but for a decimal comma, or commas between thousands. */
    static boolean hasCommas(String word) {
        return GROUPED.matcher(word).matches();
    }

    /** What a field of a file without types is, taken alone. */
    static Cell guess(String field) {
        String word = field.strip();
        if (field.isEmpty()) {
            return new Cell.Missing();
        }
        return (LABEL.matcher(word).matches()
                        ? whole(word).filter(cell -> cell.text().equals(word))
                        : whole(word).or(() -> decimal(word)).or(() -> truth(word)))
                .orElseGet(() -> new Cell.Text(unmarked(field)));
    }

    static Optional<Cell> whole(String word) {
        return Optional.of(word)
                .filter(WHOLE.asMatchPredicate())
                .map(digits -> Cell.of(new BigInteger(digits)))
                .filter(Cell.Whole.class::isInstance);
    }

    static Optional<Cell> decimal(String word) {
        String plain = Words.lower(word).replace('\u2212', '-');
        return switch (plain) {
            case "nan", "+nan", "-nan" -> Optional.of(new Cell.Decimal(Double.NaN));
            case "inf", "+inf", "infinity", "+infinity" -> Optional.of(new Cell.Decimal(Double.POSITIVE_INFINITY));
            case "-inf", "-infinity" -> Optional.of(new Cell.Decimal(Double.NEGATIVE_INFINITY));
            default ->
                Optional.of(plain).filter(TextLine::isNumber).map(text -> new Cell.Decimal(TextLine.toDouble(text)));
        };
    }

    static Optional<Cell> truth(String word) {
        return word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")
                ? Optional.of(new Cell.Truth(Boolean.parseBoolean(word)))
                : Optional.empty();
    }
}
