package jdish.internal.plot;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;

/** One of matplotlib's format strings: a colour, a marker and a line style in any order, or a colour's name alone. */
public record CurveFormat(Optional<Color> colour, Optional<Marker> marker, Optional<Pen.Dash> dash) {
    public static final CurveFormat NONE = new CurveFormat(Optional.empty(), Optional.empty(), Optional.empty());

    private static final Pattern PIECE = Pattern.compile("--|-\\.|C\\d|.", Pattern.DOTALL);
    /** A colour and one more letter, or a letter or two beside some signs. */
    private static final Pattern NEAR_MISS =
            Pattern.compile("[bgrcmykw][a-z]|[a-z]{0,2}\\p{Punct}{1,3}|\\p{Punct}{1,3}[a-z]{1,2}");

    public static CurveFormat parse(String text) {
        return find(text).orElseThrow(() -> new JdishException(unknown(text)));
    }

    private static String unknown(String text) {
        return "unknown style '" + text + "'. Give at most one colour (b g r c m y k w, C0 to C9), one marker ("
                + Marker.letters()
                + ") and one line (- -- -. :), as in 'ro' or 'k--'; a name for the legend goes in label=";
    }

    /** Whether a text is a name for the legend, and no format. It warns of one that may be a slip for a format. */
    public static boolean isName(String text) {
        boolean isName = text.matches("\\d+") || find(text).isEmpty();
        if (isName && NEAR_MISS.matcher(text).matches()) {
            Messages.warn(unknown(text));
        }
        return isName;
    }

    public static Marker marker(String letter) {
        return Marker.find(letter)
                .orElseThrow(
                        () -> new JdishException("unknown marker '" + letter + "'. Choose from: " + Marker.letters()));
    }

    private static Optional<CurveFormat> find(String text) {
        Optional<Color> named = text.length() > 1 ? Pen.findColour(text) : Optional.empty();
        if (named.isPresent()) {
            return Optional.of(new CurveFormat(named, Optional.empty(), Optional.empty()));
        }
        List<String> pieces =
                PIECE.matcher(text).results().map(MatchResult::group).toList();
        CurveFormat format = new CurveFormat(
                first(pieces, piece -> piece.matches("[a-z]|C\\d") ? Pen.findColour(piece) : Optional.empty()),
                first(pieces, Marker::find),
                first(pieces, piece -> Words.find(Pen.Dash.class, piece)));
        long understood = Stream.of(format.colour, format.marker, format.dash)
                .filter(Optional::isPresent)
                .count();
        return understood == pieces.size() ? Optional.of(format) : Optional.empty();
    }

    private static <T> Optional<T> first(List<String> pieces, Function<String, Optional<T>> meaning) {
        return pieces.stream().flatMap(piece -> meaning.apply(piece).stream()).findFirst();
    }
}
