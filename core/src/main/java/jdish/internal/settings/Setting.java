package jdish.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.NamePattern;
import jdish.internal.base.Words;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Dimension;
import jdish.internal.table.Storage;

/** The rc keys, with ASAP's names. */
public enum Setting {
    VERBOSE("verbose", "True", Kind.SWITCH, "report at the prompt what commands did"),
    INSITU("insitu", "True", Kind.SWITCH, "change a scantable in place, or else return a changed copy"),
    USE_PLOTTER("useplotter", "True", Kind.SWITCH, "make a default plotter, named plotter"),
    GUI("plotter.gui", "True", Kind.SWITCH, "show plots on the screen"),
    STACKING("plotter.stacking", "pol", Kind.PLOT_MODE, "what is drawn in colours: pol, beam, if, scan or time"),
    PANELLING("plotter.panelling", "scan", Kind.PLOT_MODE, "what is drawn in panels, likewise"),
    GANGED("plotter.ganged", "True", Kind.SWITCH, "panels share their axes"),
    DECIMATE("plotter.decimate", "False", Kind.SWITCH, "has no effect: thinning never hides a line here"),
    HISTOGRAM("plotter.histogram", "False", Kind.SWITCH, "draw channels as steps"),
    COLOURS("plotter.colours plotter.colors", "", Kind.TEXT, "colours of the stacked spectra"),
    LINE_STYLES("plotter.linestyles", "", Kind.TEXT, "line styles of the stacked spectra"),
    PAPER("plotter.papertype plotter.papersize plotter.papersze", "A4", Kind.TEXT, "paper size for PostScript"),
    AXES_FORMATTING("plotter.axesformatting plotter.xaxisformatting", "asap", Kind.TEXT, "has no effect"),
    SAVE("scantable.save", "JDISH", Kind.FORMAT, "the format that save writes"),
    AUTO_AVERAGE("scantable.autoaverage", "True", Kind.SWITCH, "average each scan on reading"),
    FRAME("scantable.freqframe", "LSRK", Kind.FRAME, "the rest frame that data are first shown in"),
    VERBOSE_SUMMARY("scantable.verbosesummary", "False", Kind.SWITCH, "list each beam in a summary"),
    STORAGE("scantable.storage", "memory", Kind.STORAGE, "memory, or disk to keep spectra off the heap"),
    HISTORY("scantable.history", "True", Kind.SWITCH, "write the history into saved files"),
    REFERENCE("scantable.reference", "", Kind.PATTERN, "regular expression for the names of off scans"),
    PARALLACTIFY("scantable.parallactify", "False", Kind.SWITCH, "data are already corrected for the feed's angle"),
    UNDO_MIB("scantable.undo", "256", Kind.COUNT, "MiB of spectra that each scantable may keep for undo");

    private enum Kind {
        SWITCH,
        TEXT,
        PLOT_MODE,
        FORMAT,
        FRAME,
        STORAGE,
        PATTERN,
        COUNT
    }

    private final String keys;
    private final String initial;
    private final Kind kind;
    private final String meaning;

    Setting(String keys, String initial, Kind kind, String meaning) {
        this.keys = keys;
        this.initial = initial;
        this.kind = kind;
        this.meaning = meaning;
    }

    static Optional<Setting> find(String key) {
        return Arrays.stream(values())
                .filter(setting -> List.of(setting.keys.split(" ")).contains(Words.lower(key.strip())))
                .findFirst();
    }

    public static Setting named(String key) {
        return find(key)
                .orElseThrow(() -> new JdishException("unknown rc key '" + key + "'"
                        + Words.hint(
                                key, Arrays.stream(values()).map(Setting::key).toList())
                        + " list_rcparameters() shows them all"));
    }

    public String key() {
        return keys.split(" ", 2)[0];
    }

    String initial() {
        return initial;
    }

    String meaning() {
        return meaning;
    }

    /** A checked value as a Boolean, an Integer or a String. */
    Object typed(String value) {
        return switch (kind) {
            case SWITCH -> Boolean.valueOf(value);
            case COUNT -> Integer.valueOf(value);
            default -> value;
        };
    }

    /** The value in its standard spelling, or a refusal. */
    String checked(String value) {
        return switch (kind) {
            case SWITCH -> truth(value);
            case TEXT -> value;
            case PLOT_MODE -> Words.spelling(Words.parse(Dimension.class, key(), value));
            case FORMAT ->
                oneOf(List.of("JDISH", "ASAP", "SDFITS", "ASCII", "CSV", "ECSV", "MS2", "FITS", "CLASS"), value);
            case FRAME -> Words.parse(RestFrame.class, key(), value).name();
            case STORAGE -> Words.spelling(Words.parse(Storage.class, key(), value));
            case PATTERN -> {
                NamePattern.regex(value);
                yield value;
            }
            case COUNT -> {
                if (!value.matches("\\d{1,9}")) {
                    throw new JdishException(key() + " takes a whole number, not '" + value + "'");
                }
                yield value;
            }
        };
    }

    private String oneOf(List<String> choices, String value) {
        return choices.stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Words.unknown(key(), value, choices));
    }

    private String truth(String value) {
        return switch (Words.lower(value)) {
            case "t", "true", "yes", "1" -> "True";
            case "f", "false", "no", "0" -> "False";
            default -> throw new JdishException(key() + " takes True or False, not '" + value + "'");
        };
    }
}
