package jdish.options;

import java.util.List;
import jdish.DriftFit;

/** Options for drift scans. Each command's help says which it takes, and what they mean there. */
public final class ContinuumOptions {
    private ContinuumOptions() {}

    /** Which noise diode sets the scale: 'scan', fired just before the scans, or the stronger one of the 'chart'. */
    public static Option diode(String value) {
        return new Option("diode", value);
    }

    /** For a parabola, how much of the beam's height to fit, in percent. */
    public static Option top(double value) {
        return new Option("top", value);
    }

    /** Leave out samples that lie this many times the noise from the running median. */
    public static Option clip(double value) {
        return new Option("clip", value);
    }

    /** The beam's width at half power in degrees, in place of the header's. */
    public static Option hpbw(double value) {
        return new Option("hpbw", value);
    }

    /** Its width between first nulls, likewise. */
    public static Option fnbw(double value) {
        return new Option("fnbw", value);
    }

    /** Correct for a Gaussian source of one or two widths in arcsec; True takes a calibrator's own. */
    public static Option sourcesize(boolean value) {
        return new Option("sourcesize", value);
    }

    public static Option sourcesize(double... values) {
        return new Option("sourcesize", Option.numbers(values));
    }

    public static Option sourcesize(List<? extends Number> values) {
        return new Option("sourcesize", Option.numbers(values));
    }

    /** Correct for an evenly bright disc of this diameter in arcsec. */
    public static Option disc(double value) {
        return new Option("disc", value);
    }

    /** Correct for the atmosphere, from the weather in the header. */
    public static Option atmosphere(boolean value) {
        return new Option("atmosphere", value);
    }

    /** The flux scale: 'ott-1994', 'baars-1977' or 'perley-butler-2017'. */
    public static Option scale(String value) {
        return new Option("scale", value);
    }

    public static Option flux(double value) {
        return new Option("flux", value);
    }

    public static Option frequency(double value) {
        return new Option("frequency", value);
    }

    public static Option mjd(double value) {
        return new Option("mjd", value);
    }

    public static Option drift(double value) {
        return new Option("drift", value);
    }

    public static Option offset(double... values) {
        return new Option("offset", Option.numbers(values));
    }

    public static Option offset(List<? extends Number> values) {
        return new Option("offset", Option.numbers(values));
    }

    public static Option pol(String value) {
        return new Option("pol", value);
    }

    /** Only 'A', or only 'B'. */
    public static Option beam(String value) {
        return new Option("beam", value);
    }

    public static Option beam(double value) {
        return new Option("beam", value);
    }

    /** Only the points that have no warnings. */
    public static Option clean(boolean value) {
        return new Option("clean", value);
    }

    /**
     * The fit of a calibrator's drift scans, or the PSS of LCP and of RCP. Each polarisation is multiplied by twice its
     * PSS, so average_pol gives the total flux density.
     */
    public static Option pss(DriftFit value) {
        return new Option("pss", value);
    }

    public static Option pss(double... values) {
        return new Option("pss", Option.numbers(values));
    }

    public static Option pss(List<? extends Number> values) {
        return new Option("pss", Option.numbers(values));
    }

    /** The line's LSRK radio velocity in km/s; by default that of the highest peak. */
    public static Option velocity(double value) {
        return new Option("velocity", value);
    }
}
