package jdish.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the user's words into choices, and near misses into hints. */
public final class Words {
    private static final int LONGEST_LIST = 12;

    private Words() {}

    /** An enum whose constants have other spellings besides their names. */
    public interface Spelled {
        /** Every accepted spelling, the preferred one first. */
        List<String> spellings();
    }

    /** The constant that a word names, in any letter case. A wrong word lists the right ones. */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String word) {
        return find(type, word).orElseThrow(() -> unknown(what, word, choices(type)));
    }

    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> spellings(constant).stream().anyMatch(word.strip()::equalsIgnoreCase))
                .findFirst();
    }

    public static List<String> choices(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::spelling).toList();
    }

    public static String spelling(Enum<?> constant) {
        return spellings(constant).get(0);
    }

    private static List<String> spellings(Enum<?> constant) {
        return constant instanceof Spelled spelled ? spelled.spellings() : List.of(lower(constant.name()));
    }

    public static JdishException unknown(String what, String word, Collection<String> choices) {
        return new JdishException("unknown " + what + " '" + word + "'" + hint(word, choices) + " Choose from: "
                + String.join(", ", choices));
    }

    /** Ends a sentence about a wrong word: with "did you mean" if a choice is close, else with a full stop. */
    public static String hint(String word, Collection<String> choices) {
        return closest(word, choices)
                .map(near -> "; did you mean " + near + "?")
                .orElse(".");
    }

    public static Optional<String> closest(String word, Collection<String> choices) {
        ToIntFunction<String> distance = choice -> editDistance(lower(word), lower(choice));
        return choices.stream()
                .filter(choice -> distance.applyAsInt(choice) <= Math.min(3, (word.length() + 1) / 3))
                .min(Comparator.comparingInt(distance));
    }

    /** Insertions, deletions, changes and swaps of neighbours (optimal string alignment). */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** {@link String#format} that never takes a decimal comma from the locale. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be our only use of its library
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A number to so many significant digits, with no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16);
        return plain ? rounded.toPlainString() : lower(rounded.toString());
    }

    /** A value to three digits past the first of its error, and to six at least. */
    public static String beside(double value, double error) {
        double needed = error > 0 && value != 0
                ? Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 3
                : 9;
        return number(value, (int) Math.max(6, Math.min(15, needed)));
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Items between commas; a long list is cut short. */
    public static String list(Collection<?> items) {
        String shown = items.stream().limit(LONGEST_LIST).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > LONGEST_LIST ? shown + " and " + (items.size() - LONGEST_LIST) + " more" : shown;
    }

    /** Sorted numbers with runs joined, as in {@code 0-3, 7}. */
    public static String ranges(int[] sorted) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i + 1 == sorted.length || sorted[i + 1] != sorted[i] + 1) {
                runs.add(i == first ? "" + sorted[i] : sorted[first] + "-" + sorted[i]);
                first = i + 1;
            }
        }
        return list(runs);
    }

    /** The words of a list that is separated by spaces or commas. */
    public static List<String> split(String text) {
        return Pattern.compile("[\\s,]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
