package jdish.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.table.Spectrum;

/** How a line is drawn. The width is in points. */
public record Pen(Color colour, double width, Dash dash) {
    /** Okabe and Ito's palette, which readers with any kind of colour blindness can tell apart. */
    public static final List<Color> PALETTE = Stream.of(
                    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000)
            .map(Color::new)
            .toList();

    private static final Map<String, String> NAMES = TextLine.resource(Pen.class, "colours.txt").stream()
            .collect(Collectors.toMap(
                    line -> line.words().get(0), line -> line.words().get(1)));

    /** The patterns of dashes and gaps, in line widths. */
    public enum Dash implements Words.Spelled {
        LINE("line solid -", ""),
        DASHED("dashed dash --", "53"),
        DOTTED("dotted dot :", "12"),
        DASHDOT("dashdot -.", "6212"),
        DASHDOTDOT("dashdotdot", "621212"),
        DASHDASHDOT("dashdashdot", "626212");

        private final String names;
        private final String lengths;

        Dash(String names, String lengths) {
            this.names = names;
            this.lengths = lengths;
        }

        @Override
        public List<String> spellings() {
            return List.of(names.split(" "));
        }
    }

    public Pen {
        if (!(width >= 0 && width <= 100)) {
            throw new JdishException("a line's width must be 0 to 100 points, not " + width);
        }
    }

    /** From a name of CSS, a code such as #00aa00 or #0a0, or C0 to C9 for a place in the palette. */
    public static Color colour(String word) {
        return findColour(word)
                .orElseThrow(() -> new JdishException("unknown colour '" + word + "'" + Words.hint(word, NAMES.keySet())
                        + " Give a name such as red, or a code such as #00aa00"));
    }

    static Optional<Color> findColour(String word) {
        if (word.matches("C\\d")) {
            return Optional.of(PALETTE.get((word.charAt(1) - '0') % PALETTE.size()));
        }
        String code = word.matches("#\\p{XDigit}{3}")
                ? word.substring(1).replaceAll("\\w", "$0$0")
                : word.matches("#\\p{XDigit}{6}") ? word.substring(1) : NAMES.get(Words.lower(word));
        return Optional.ofNullable(code).map(digits -> new Color(Integer.parseInt(digits, 16)));
    }

    public static Color faded(Color colour, double alpha) {
        if (!(alpha >= 0 && alpha <= 1)) {
            throw new JdishException("alpha must be 0 to 1, not " + alpha);
        }
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * alpha));
    }

    BasicStroke stroke() {
        float[] dashes = Spectrum.toFloats(dash.lengths
                .chars()
                .mapToDouble(digit -> (digit - '0') * Math.max(0.8, width))
                .toArray());
        return new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes.length == 0 ? null : dashes, 0);
    }
}
