package jdish.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.calibrate.Scale;

/**
 * The unit of an image's values, as factors above and below a line. A factor is a word such as K, Jy/beam or km/s. Text
 * of any other form is a single factor, which cancels only itself.
 */
public record ImageUnit(List<String> above, List<String> below) {
    private static final String WORD = "[A-Za-z*]+(?:/[A-Za-z]+)?";
    private static final String WORDS = WORD + "(?: " + WORD + ")*";
    private static final Pattern FORM = Pattern.compile("(?:1|(" + WORDS + "))(?:/\\((" + WORDS + ")\\))?");
    private static final Pattern VELOCITY = Pattern.compile("(?i)m ?/ ?s|m[ .]s-1");

    public static ImageUnit parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return new ImageUnit(text.isEmpty() ? List.of() : List.of(text), List.of());
        }
        return new ImageUnit(words(parts, 1), words(parts, 2));
    }

    private static List<String> words(Matcher parts, int group) {
        return parts.group(group) == null
                ? List.of()
                : List.of(parts.group(group).split(" "));
    }

    public ImageUnit times(ImageUnit other) {
        List<String> top = new ArrayList<>(above);
        top.addAll(other.above);
        List<String> bottom = new ArrayList<>();
        for (String factor : Stream.concat(below.stream(), other.below.stream()).toList()) {
            if (!top.remove(factor)) {
                bottom.add(factor);
            }
        }
        return new ImageUnit(List.copyOf(top), List.copyOf(bottom));
    }

    public ImageUnit over(ImageUnit other) {
        return times(new ImageUnit(/* above= */ other.below, /* below= */ other.above));
    }

    /** Whether they are the same, in any order of the factors. */
    public boolean matches(ImageUnit other) {
        return over(other).factors().findAny().isEmpty();
    }

    private Stream<String> factors() {
        return Stream.concat(above.stream(), below.stream());
    }

    boolean hasVelocity() {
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
        return text.replace(Scale.TA_STAR.unit(), "K");
    }

    @Override
    public String toString() {
        String top = String.join(" ", above);
        return below.isEmpty() ? top : (top.isEmpty() ? "1" : top) + "/(" + String.join(" ", below) + ")";
    }
}
