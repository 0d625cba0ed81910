package jdish.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import jdish.internal.base.Words;

/** A line of text, in which a part between dollar signs may have TeX's superscripts, subscripts and Greek letters. */
public record Label(String text, Font font) {
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Pattern PART = Pattern.compile("\\\\\\$|\\$([^$]+)\\$|[^$\\\\]+|.");
    private static final Pattern MATHS = Pattern.compile("([\\^_])(?:\\{([^}]*)}|(.))|[^\\^_]+");
    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
                            + "nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
                    .split(" "));
    private static final Map<String, String> SIGNS = Map.of(
            "pm",
            "\u00b1",
            "times",
            "\u00d7",
            "circ",
            "\u00b0",
            "odot",
            "\u2299",
            "rightarrow",
            "\u2192",
            "to",
            "\u2192",
            "prime",
            "\u2032");

    /** A stretch of text, raised (1), lowered (-1) or on the line. */
    public record Run(String text, int level) {}

    /** Text that came from the data, and is to be shown just as it is. */
    public static String literal(String text) {
        return text.replace("$", "\\$");
    }

    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        PART.matcher(text.replaceAll("\\p{Cntrl}", " ")).results().forEach(part -> {
            if (part.group(1) == null) {
                String plain = part.group().equals("\\$") ? "$" : part.group();
                boolean joins = !runs.isEmpty() && runs.get(runs.size() - 1).level == 0;
                runs.add(new Run((joins ? runs.remove(runs.size() - 1).text : "") + plain, 0));
            } else {
                MATHS.matcher(symbols(part.group(1)))
                        .results()
                        .forEach(piece -> runs.add(
                                piece.group(1) == null
                                        ? new Run(piece.group().replaceAll("[{}]", ""), 0)
                                        : new Run(
                                                Objects.requireNonNullElse(piece.group(2), piece.group(3)),
                                                piece.group(1).equals("^") ? 1 : -1)));
            }
        });
        runs.removeIf(run -> run.text.isEmpty());
        return runs;
    }

    private static String symbols(String maths) {
        return Pattern.compile("\\\\([A-Za-z]+) ?")
                .matcher(
                        maths.replaceAll("\\\\(?:mathrm|text)\\{([^}]*)}", "$1").replaceAll("\\\\[,; ]", " "))
                .replaceAll(command -> {
                    int letter = GREEK.indexOf(Words.lower(command.group(1)));
                    return letter < 0
                            ? SIGNS.getOrDefault(command.group(1), "")
                            : Character.toString(letter
                                    + (Character.isUpperCase(command.group(1).charAt(0)) ? 0x391 : 0x3b1));
                });
    }

    private Font fontOf(Run run) {
        return run.level == 0 ? font : font.deriveFont(font.getSize2D() * 0.7f);
    }

    /** Where each run starts, and last where all end. A superscript and a subscript side by side share their place. */
    private double[] starts(List<Run> runs) {
        double[] starts = new double[runs.size() + 1];
        double end = 0;
        for (int i = 0; i < runs.size(); i++) {
            starts[i] = i > 0 && runs.get(i).level * runs.get(i - 1).level < 0 ? starts[i - 1] : end;
            end = Math.max(
                    end,
                    starts[i]
                            + fontOf(runs.get(i))
                                    .getStringBounds(runs.get(i).text, METRICS)
                                    .getWidth());
        }
        starts[runs.size()] = end;
        return starts;
    }

    double width() {
        List<Run> runs = runs();
        return starts(runs)[runs.size()];
    }

    /** In a smaller font, if that is needed to fit. */
    Label within(double room) {
        return width() <= room
                ? this
                : new Label(text, font.deriveFont((float) Math.max(1, font.getSize2D() * room / width())));
    }

    /** Draws it with its baseline through a point that lies this fraction of the way along it, turned anticlockwise. */
    void draw(Surface surface, double x, double y, double along, double angleDeg, Color colour) {
        Graphics2D graphics = surface.graphics();
        AffineTransform before = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(-Math.toRadians(angleDeg));
        surface.setColour(colour);
        List<Run> runs = runs();
        double[] starts = starts(runs);
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            float left = (float) (starts[i] - along * starts[runs.size()]);
            float base = font.getSize2D() * (run.level > 0 ? -0.38f : run.level < 0 ? 0.2f : 0);
            if (surface.asciiFonts() && run.text.chars().anyMatch(c -> c > '~')) {
                graphics.fill(fontOf(run).createGlyphVector(METRICS, run.text).getOutline(left, base));
            } else {
                graphics.setFont(fontOf(run));
                graphics.drawString(run.text, left, base);
            }
        }
        graphics.setTransform(before);
    }
}
