package jdish.options;

import java.util.List;
import jdish.internal.handle.Numbers;

/**
 * Options for fitting, finding and simulating lines. Each command's help says which it takes, and what they mean there.
 */
public final class FittingOptions {
    private FittingOptions() {}

    public static Option gauss(int value) {
        return new Option("gauss", value);
    }

    public static Option lorentz(int value) {
        return new Option("lorentz", value);
    }

    public static Option sinusoid(int value) {
        return new Option("sinusoid", value);
    }

    public static Option hyperfine(String value) {
        return new Option("hyperfine", value);
    }

    public static Option lpoly(int value) {
        return new Option("lpoly", value);
    }

    public static Option fixed(int... values) {
        return new Option("fixed", Numbers.wholes(values, "fixed"));
    }

    public static Option fixed(List<?> values) {
        return new Option("fixed", Numbers.wholes(values, "fixed"));
    }

    /** Hold the peak at its guess. */
    public static Option peakfixed(boolean value) {
        return new Option("peakfixed", value);
    }

    /** Hold the centre at its guess. */
    public static Option centrefixed(boolean value) {
        return new Option("centrefixed", value);
    }

    /** Hold the width at its guess. */
    public static Option fwhmfixed(boolean value) {
        return new Option("fwhmfixed", value);
    }

    /** Hold the amplitude at its guess. */
    public static Option amplfixed(boolean value) {
        return new Option("amplfixed", value);
    }

    /** Hold the period at its guess. */
    public static Option periodfixed(boolean value) {
        return new Option("periodfixed", value);
    }

    /** Hold x0 at its guess. */
    public static Option x0fixed(boolean value) {
        return new Option("x0fixed", value);
    }

    /** One component of the model, counting from 0. */
    public static Option component(int value) {
        return new Option("component", value);
    }

    public static Option estimate(boolean value) {
        return new Option("estimate", value);
    }

    public static Option errors(boolean value) {
        return new Option("errors", value);
    }

    public static Option residual(boolean value) {
        return new Option("residual", value);
    }

    public static Option components(int... values) {
        return new Option("components", Numbers.wholes(values, "components"));
    }

    public static Option components(List<Integer> values) {
        return new Option("components", List.copyOf(values));
    }

    public static Option plotparms(boolean value) {
        return new Option("plotparms", value);
    }

    public static Option minNchan(int value) {
        return new Option("minNchan", value);
    }

    public static Option avgLimit(int value) {
        return new Option("avgLimit", value);
    }

    public static Option boxSize(double value) {
        return new Option("boxSize", value);
    }

    public static Option noiseBox(double value) {
        return new Option("noiseBox", value);
    }

    public static Option noiseBox(String value) {
        return new Option("noiseBox", value);
    }

    public static Option noiseStat(String value) {
        return new Option("noiseStat", value);
    }

    public static Option defunits(boolean value) {
        return new Option("defunits", value);
    }

    public static Option nchan(int value) {
        return new Option("nchan", value);
    }

    public static Option npol(int value) {
        return new Option("npol", value);
    }

    /** The peak, in the flux unit. */
    public static Option peak(double value) {
        return new Option("peak", value);
    }

    /** The centre, in the unit of the axis. */
    public static Option centre(double value) {
        return new Option("centre", value);
    }

    /** The full width at half maximum, likewise. */
    public static Option fwhm(double value) {
        return new Option("fwhm", value);
    }

    public static Option restfreq(double... values) {
        return new Option("restfreq", Option.numbers(values));
    }

    public static Option restfreq(List<? extends Number> values) {
        return new Option("restfreq", Option.numbers(values));
    }

    public static Option restfreq(String value) {
        return new Option("restfreq", value);
    }

    public static Option fractions(double... values) {
        return new Option("fractions", Option.numbers(values));
    }

    public static Option fractions(List<? extends Number> values) {
        return new Option("fractions", Option.numbers(values));
    }

    public static Option spacing(double value) {
        return new Option("spacing", value);
    }

    public static Option telescope(String value) {
        return new Option("telescope", value);
    }

    public static Option seed(int value) {
        return new Option("seed", value);
    }
}
