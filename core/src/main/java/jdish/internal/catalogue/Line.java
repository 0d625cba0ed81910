package jdish.internal.catalogue;

import java.util.List;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;

/** A spectral line in a catalogue. The strength is in whatever measure its catalogue uses. */
public record Line(String name, double frequencyMhz, double errorMhz, double strength) {
    /** The built-in list. */
    public static List<Line> builtIn() {
        return CatalogueFiles.columns(TextLine.resource(Line.class, "lines.txt"));
    }

    /** A built-in line by its name, in any letter case. */
    public static Line named(String name) {
        List<Line> all = builtIn();
        return all.stream()
                .filter(line -> line.name.equalsIgnoreCase(name.replace(" ", "")))
                .findFirst()
                .orElseThrow(() ->
                        Words.unknown("line", name, all.stream().map(Line::name).toList()));
    }
}
