package jdish;

import java.util.List;
import jdish.internal.base.Words;

/** A line from a catalogue. Its strength is in the catalogue's own measure. */
public record SpectralLine(String name, double frequencyMhz, double errorMhz, double strength) {
    /** The frequency in MHz, under ASAP's name for it. */
    public double value() {
        return frequencyMhz;
    }

    /** As in ASAP's dictionary: name or value. */
    public Object get(String key) {
        return switch (key) {
            case "name" -> name;
            case "value" -> frequencyMhz;
            default -> throw Words.unknown("item", key, List.of("name", "value"));
        };
    }

    @Override
    public String toString() {
        return name + " at " + Words.number(frequencyMhz, 13) + " MHz";
    }
}
