package jdish.options;

import java.util.List;
import jdish.internal.handle.Numbers;

/** Options for reading, writing and listing. Each command's help says which it takes, and what they mean there. */
public final class FileOptions {
    private FileOptions() {}

    public static Option average(boolean value) {
        return new Option("average", value);
    }

    public static Option unit(String value) {
        return new Option("unit", value);
    }

    public static Option parallactify(boolean value) {
        return new Option("parallactify", value);
    }

    public static Option frame(String value) {
        return new Option("frame", value);
    }

    public static Option reference(String value) {
        return new Option("reference", value);
    }

    public static Option datacolumn(String value) {
        return new Option("datacolumn", value);
    }

    public static Option dut1(double value) {
        return new Option("dut1", value);
    }

    public static Option iers(String value) {
        return new Option("iers", value);
    }

    /** Replace a file that exists. */
    public static Option overwrite(boolean value) {
        return new Option("overwrite", value);
    }

    public static Option stokes(boolean value) {
        return new Option("stokes", value);
    }

    public static Option stokes(String value) {
        return new Option("stokes", value);
    }

    public static Option filename(String value) {
        return new Option("filename", value);
    }

    public static Option nrows(int value) {
        return new Option("nrows", value);
    }

    public static Option start(int value) {
        return new Option("start", value);
    }

    public static Option start(String value) {
        return new Option("start", value);
    }

    public static Option index(int value) {
        return new Option("index", value);
    }

    public static Option integrations(int... values) {
        return new Option("integrations", Numbers.wholes(values, "integrations"));
    }

    public static Option integrations(List<Integer> values) {
        return new Option("integrations", List.copyOf(values));
    }

    public static Option asdatetime(boolean value) {
        return new Option("asdatetime", value);
    }

    public static Option prec(int value) {
        return new Option("prec", value);
    }

    public static Option format(String value) {
        return new Option("format", value);
    }

    public static Option doppler(String value) {
        return new Option("doppler", value);
    }

    public static Option doppler(double value) {
        return new Option("doppler", value);
    }

    /** An rc key of a group, for {@code rc}. */
    public static Option key(String name, Object value) {
        return new Option(name, value);
    }
}
