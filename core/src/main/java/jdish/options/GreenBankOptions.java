package jdish.options;

import java.util.List;
import jdish.Scantable;
import jdish.internal.handle.Numbers;

/** Options for Green Bank calibration. Each command's help says which it takes, and what they mean there. */
public final class GreenBankOptions {
    private GreenBankOptions() {}

    /** The telescope's scan numbers. */
    public static Option scan(int... values) {
        return new Option("scan", Numbers.wholes(values, "scan"));
    }

    public static Option scan(String value) {
        return new Option("scan", value);
    }

    public static Option scan(List<Integer> values) {
        return new Option("scan", List.copyOf(values));
    }

    /** For the plotter, to which a scan is a whole scantable. */
    public static Option scan(Scantable value) {
        return new Option("scan", value);
    }

    /** IF numbers. */
    public static Option ifnum(int... values) {
        return new Option("ifnum", Numbers.wholes(values, "ifnum"));
    }

    public static Option ifnum(List<Integer> values) {
        return new Option("ifnum", List.copyOf(values));
    }

    /** Polarisation numbers. */
    public static Option plnum(int... values) {
        return new Option("plnum", Numbers.wholes(values, "plnum"));
    }

    public static Option plnum(List<Integer> values) {
        return new Option("plnum", List.copyOf(values));
    }

    /** Feed numbers. */
    public static Option fdnum(int... values) {
        return new Option("fdnum", Numbers.wholes(values, "fdnum"));
    }

    public static Option fdnum(List<Integer> values) {
        return new Option("fdnum", List.copyOf(values));
    }

    /** Integration numbers. */
    public static Option intnum(int... values) {
        return new Option("intnum", Numbers.wholes(values, "intnum"));
    }

    public static Option intnum(List<Integer> values) {
        return new Option("intnum", List.copyOf(values));
    }

    public static Option cal(boolean value) {
        return new Option("cal", value);
    }

    public static Option sig(boolean value) {
        return new Option("sig", value);
    }

    public static Option ref(int value) {
        return new Option("ref", value);
    }

    public static Option avgref(boolean value) {
        return new Option("avgref", value);
    }

    public static Option fold(boolean value) {
        return new Option("fold", value);
    }

    public static Option signal(int value) {
        return new Option("signal", value);
    }

    /** Smooth the reference over this many channels. */
    public static Option smoothref(int value) {
        return new Option("smoothref", value);
    }

    /** 'Ta'; 'Ta*', which is Ta exp(tau / sin el) / 0.99; or 'Jy', which is Ta* / (2.85 ap_eff). */
    public static Option units(String value) {
        return new Option("units", value);
    }

    /** The zenith opacity, for Ta* and Jy. */
    public static Option tau(double value) {
        return new Option("tau", value);
    }

    /** The aperture efficiency, for Jy. */
    public static Option apEff(double value) {
        return new Option("apEff", value);
    }

    public static Option tcal(double value) {
        return new Option("tcal", value);
    }

    public static Option tatm(double value) {
        return new Option("tatm", value);
    }

    public static Option tcold(double value) {
        return new Option("tcold", value);
    }

    public static Option twarm(double value) {
        return new Option("twarm", value);
    }
}
