package jdish.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;

/** The colours, lines and lettering that a plotter draws with. They start as the rc keys say. */
public final class Style {
    private static final List<String> LEGEND_PLACES = List.of(
            "best",
            "upper right",
            "upper left",
            "lower left",
            "lower right",
            "right",
            "center left",
            "center right",
            "lower center",
            "upper center",
            "center");

    private List<Color> colours = List.of();
    private List<Pen.Dash> dashes = List.of();
    private double lineWidth = 0.8;
    private boolean stepped = Settings.isOn(Setting.HISTOGRAM);
    private Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    private final Map<Part, Float> sizes = new EnumMap<>(Part.class);
    private int legendPlace;

    /** The texts that may have sizes of their own. */
    public enum Part {
        TITLE,
        ABSCISSA,
        ORDINATE,
        LEGEND
    }

    public Style() {
        setColours(Words.split(Settings.text(Setting.COLOURS)));
        setDashes(Words.split(Settings.text(Setting.LINE_STYLES)));
    }

    public void setColours(List<String> names) {
        colours = names.stream().map(Pen::colour).toList();
    }

    public void setDashes(List<String> names) {
        dashes = names.stream()
                .map(name -> Words.parse(Pen.Dash.class, "line style", name))
                .toList();
    }

    public void setLineWidth(double points) {
        lineWidth = new Pen(Color.BLACK, points, Pen.Dash.LINE).width();
    }

    public void setStepped(boolean next) {
        stepped = next;
    }

    public boolean isStepped() {
        return stepped;
    }

    public Font font() {
        return font;
    }

    public void setFont(Font next) {
        font = next;
    }

    public void setSize(Part part, double points) {
        sizes.put(part, checkedSize(points));
    }

    public static float checkedSize(double points) {
        if (!(points >= 1 && points <= 200)) {
            throw new JdishException("a font's size must be 1 to 200 points, not " + points);
        }
        return (float) points;
    }

    /** One of the three families that every format has. */
    public static String family(String name) {
        return switch (Words.lower(name).replaceAll("[^a-z]", "")) {
            case "sans", "sansserif", "helvetica", "arial" -> Font.SANS_SERIF;
            case "serif", "times", "timesnewroman", "roman" -> Font.SERIF;
            case "monospace", "monospaced", "courier", "mono" -> Font.MONOSPACED;
            default -> throw Words.unknown("font", name, List.of("Sans", "Helvetica", "Times", "Courier"));
        };
    }

    /** The number of a place that matplotlib names. */
    public static int legendPlace(String name) {
        int place = LEGEND_PLACES.indexOf(Words.lower(name).strip().replace("centre", "center"));
        if (place < 0) {
            throw Words.unknown("place for the legend", name, LEGEND_PLACES);
        }
        return place;
    }

    public void setLegendPlace(int place) {
        if (place < -1 || place > 10) {
            throw new JdishException("the legend's mode must be -1 to 10, not " + place);
        }
        legendPlace = place;
    }

    /** When the colours run out, and no line styles were given, the next round of them is dashed. */
    public Pen pen(int index) {
        List<Color> palette = colours.isEmpty() ? Pen.PALETTE : colours;
        Pen.Dash[] all = Pen.Dash.values();
        return new Pen(
                palette.get(index % palette.size()),
                lineWidth,
                dashes.isEmpty() ? all[index / palette.size() % all.length] : dashes.get(index % dashes.size()));
    }

    public Figure.Lettering lettering() {
        Figure.Lettering usual = Figure.Lettering.of(font);
        BiFunction<Part, Font, Font> sized = (part, own) -> own.deriveFont(sizes.getOrDefault(part, own.getSize2D()));
        return new Figure.Lettering(
                font,
                sized.apply(Part.TITLE, usual.titleFont()),
                sized.apply(Part.ABSCISSA, font),
                sized.apply(Part.ORDINATE, font),
                sized.apply(Part.LEGEND, usual.legendFont()),
                legendPlace);
    }
}
