package jdish.options;

import java.util.List;
import jdish.Mask;
import jdish.internal.base.Words;
import jdish.internal.handle.Numbers;

/** Options for choosing rows and channels. Each command's help says which it takes, and what they mean there. */
public final class SelectingOptions {
    private SelectingOptions() {}

    /**
     * Polarisations, by number or by names such as 'XX', 'YY', 'RR', 'LL', 'I', 'Q', 'U', 'V', 'Plinear' and 'Pangle'.
     */
    public static Option pols(int... values) {
        return new Option("pols", Numbers.wholes(values, "pols"));
    }

    public static Option pols(List<?> values) {
        return new Option("pols", List.copyOf(values));
    }

    public static Option pols(String value) {
        return new Option("pols", List.of(value));
    }

    /** IF numbers. */
    public static Option ifs(int... values) {
        return new Option("ifs", Numbers.wholes(values, "ifs"));
    }

    public static Option ifs(List<Integer> values) {
        return new Option("ifs", List.copyOf(values));
    }

    /** Beam numbers. */
    public static Option beams(int... values) {
        return new Option("beams", Numbers.wholes(values, "beams"));
    }

    public static Option beams(List<Integer> values) {
        return new Option("beams", List.copyOf(values));
    }

    /** Scan numbers. */
    public static Option scans(int... values) {
        return new Option("scans", Numbers.wholes(values, "scans"));
    }

    public static Option scans(List<Integer> values) {
        return new Option("scans", List.copyOf(values));
    }

    /** Cycle numbers. */
    public static Option cycles(int... values) {
        return new Option("cycles", Numbers.wholes(values, "cycles"));
    }

    public static Option cycles(List<Integer> values) {
        return new Option("cycles", List.copyOf(values));
    }

    /** Antenna numbers. */
    public static Option antennas(int... values) {
        return new Option("antennas", Numbers.wholes(values, "antennas"));
    }

    public static Option antennas(List<?> values) {
        return new Option("antennas", List.copyOf(values));
    }

    public static Option antennas(String value) {
        return antennas(Words.split(value));
    }

    /** Row numbers in the whole scantable. */
    public static Option rows(int... values) {
        return new Option("rows", Numbers.wholes(values, "rows"));
    }

    public static Option rows(List<Integer> values) {
        return new Option("rows", List.copyOf(values));
    }

    /** 'on' or 'off'. */
    public static Option types(int... values) {
        return new Option("types", Numbers.wholes(values, "types"));
    }

    public static Option types(List<?> values) {
        return new Option("types", List.copyOf(values));
    }

    public static Option types(String value) {
        return new Option("types", List.of(value));
    }

    /** A source name, which may have wildcards. */
    public static Option name(String value) {
        return new Option("name", value);
    }

    /** A condition on columns, as for set_query. */
    public static Option query(String value) {
        return new Option("query", value);
    }

    /** One of the selected rows; -1 is all. */
    public static Option row(int value) {
        return new Option("row", value);
    }

    public static Option whole(boolean value) {
        return new Option("whole", value);
    }

    public static Option invert(boolean value) {
        return new Option("invert", value);
    }

    public static Option silent(boolean value) {
        return new Option("silent", value);
    }

    public static Option spw(String value) {
        return new Option("spw", value);
    }

    /** Clear the flags. */
    public static Option unflag(boolean value) {
        return new Option("unflag", value);
    }

    public static Option clipoutside(boolean value) {
        return new Option("clipoutside", value);
    }

    public static Option matchtype(String value) {
        return new Option("matchtype", value);
    }

    public static Option sourcetype(String value) {
        return new Option("sourcetype", value);
    }

    public static Option skipFlaggedrow(boolean value) {
        return new Option("skipFlaggedrow", value);
    }

    public static Option form(String value) {
        return new Option("form", value);
    }

    public static Option noise(Mask value) {
        return new Option("noise", value);
    }

    public static Option noise(double value) {
        return new Option("noise", value);
    }

    public static Option reverse(boolean value) {
        return new Option("reverse", value);
    }

    public static Option getrealimag(boolean value) {
        return new Option("getrealimag", value);
    }
}
