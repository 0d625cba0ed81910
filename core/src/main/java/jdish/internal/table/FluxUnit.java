package jdish.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The unit of a spectrum or an image, as factors above and below a line. A factor is a word such as K, Jy/beam or
 * km/s. Text of any other form is a single factor, which cancels only itself.
 */
public record FluxUnit(List<String> above, List<String> below) {
    private static final String WORD = "[A-Za-z*]+(?:/[A-Za-z]+)?";
    private static final String WORDS = WORD + "(?: " + WORD + ")*";
    private static final Pattern FORM = Pattern.compile("(?:1|(" + WORDS + "))(?:/\\((" + WORDS + ")\\))?");
    private static final Pattern VELOCITY = Pattern.compile("(?i)m ?/ ?s|m[ .]s-1");

    public static FluxUnit parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return new FluxUnit(text.isEmpty() ? List.of() : List.of(text), List.of());
        }
        return new FluxUnit(words(parts, 1), words(parts, 2));
    }

    private static List<String> words(Matcher parts, int group) {
        return parts.group(group) == null
                ? List.of()
                : List.of(parts.group(group).split(" "));
    }

    public FluxUnit times(FluxUnit other) {
        List<String> top = new ArrayList<>(above);
        top.addAll(other.above);
        List<String> bottom = new ArrayList<>();
        for (String factor : Stream.concat(below.stream(), other.below.stream()).toList()) {
            if (!top.remove(factor)) {
                bottom.add(factor);
            }
        }
        return new FluxUnit(List.copyOf(top), List.copyOf(bottom));
    }

    public FluxUnit over(FluxUnit other) {
        return times(new FluxUnit(/* above= */ other.below, /* below= */ other.above));
    }

    /** Whether they are the same, in any order of the factors. */
    public boolean matches(FluxUnit other) {
        return over(other).factors().findAny().isEmpty();
    }

    private Stream<String> factors() {
        return Stream.concat(above.stream(), below.stream());
    }

    public boolean hasVelocity() {
        return factors().anyMatch(factor -> VELOCITY.matcher(factor).find());
    }

    /** Whether a sum over pixels, divided by the beam's area, is a flux. */
    public boolean isPerBeam() {
        return above.stream().filter(factor -> factor.contains("/beam")).count() == 1
                && below.stream().noneMatch(factor -> factor.contains("/beam"));
    }

    /**
     * In the FITS standard's syntax, which has no Ta*. Beyond one closing slash it takes powers, since astropy reads
     * Jy/beam km/s as Jy / (beam km s).
     */
    public String toFits() {
        String text = toString();
        boolean isPlain = !text.contains("/") || text.matches("[^/]*/[A-Za-z]+");
        if (!isPlain && factors().allMatch(factor -> factor.matches(WORD))) {
            text = Stream.concat(
                            above.stream().map(factor -> factor.replaceFirst("/(.*)", " $1-1")),
                            below.stream()
                                    .map(factor -> factor.replaceFirst("^([^/]*)/?", "$1-1 ")
                                            .strip()))
                    .collect(Collectors.joining(" "));
        }
        return text.replace("Ta*", "K");
    }

    @Override
    public String toString() {
        String top = String.join(" ", above);
        return below.isEmpty() ? top : (top.isEmpty() ? "1" : top) + "/(" + String.join(" ", below) + ")";
    }
}
