package jdish.options;

import java.util.List;
import jdish.Mask;
import jdish.internal.handle.Numbers;

/**
 * Options for averaging, smoothing, baselines and calibration. Each command's help says which it takes, and what they
 * mean there.
 */
public final class ReducingOptions {
    private ReducingOptions() {}

    /** Change this scantable, or else return a changed copy; by default rc insitu. */
    public static Option insitu(boolean value) {
        return new Option("insitu", value);
    }

    /** The channels to use, from create_mask; by default all. */
    public static Option mask(Mask value) {
        return new Option("mask", value);
    }

    /** 'none', 'tint' (time), 'tsys' (1/Tsys^2), 'tintsys' (time/Tsys^2), 'var' (1/variance) or 'median'. */
    public static Option weight(String value) {
        return new Option("weight", value);
    }

    /** Average each scan by itself. */
    public static Option scanav(boolean value) {
        return new Option("scanav", value);
    }

    /** First interpolate the spectra on to one axis in the present frame. */
    public static Option align(boolean value) {
        return new Option("align", value);
    }

    public static Option avmode(String value) {
        return new Option("avmode", value);
    }

    public static Option compel(boolean value) {
        return new Option("compel", value);
    }

    public static Option freqTol(double value) {
        return new Option("freqTol", value);
    }

    /** Keep the continuum; False subtracts Ton in place of Toff. */
    public static Option preserve(boolean value) {
        return new Option("preserve", value);
    }

    public static Option mode(String value) {
        return new Option("mode", value);
    }

    public static Option mode(int value) {
        return new Option("mode", value);
    }

    public static Option verify(boolean value) {
        return new Option("verify", value);
    }

    /** Tsys in K, in place of the noise diode's: one value, or one for each feed. */
    public static Option tsys(boolean value) {
        return new Option("tsys", value);
    }

    public static Option tsys(double... values) {
        return new Option("tsys", Option.numbers(values));
    }

    public static Option tsys(List<? extends Number> values) {
        return new Option("tsys", Option.numbers(values));
    }

    public static Option method(String value) {
        return new Option("method", value);
    }

    public static Option reftime(String value) {
        return new Option("reftime", value);
    }

    /** Plot the first row before and after. */
    public static Option plot(boolean value) {
        return new Option("plot", value);
    }

    /** The order of the polynomial. */
    public static Option order(int value) {
        return new Option("order", value);
    }

    /** How many pieces. */
    public static Option npiece(int value) {
        return new Option("npiece", value);
    }

    /** Choose each row's order, up to the one given or else 10, by 'aic', 'aicc', 'bic' or 'gcv'. */
    public static Option criterion(String value) {
        return new Option("criterion", value);
    }

    /** Drop the channels this many times the rms from the fit, and fit again. */
    public static Option clipthresh(double value) {
        return new Option("clipthresh", value);
    }

    /** How many times to do so. */
    public static Option clipniter(int value) {
        return new Option("clipniter", value);
    }

    /** False leaves the baseline itself. */
    public static Option getresidual(boolean value) {
        return new Option("getresidual", value);
    }

    /** Channels to leave out at the ends: a number, a pair, or a pair for each IF. */
    public static Option edge(int... values) {
        return new Option("edge", Numbers.wholes(values, "edge"));
    }

    public static Option edge(List<?> values) {
        return new Option("edge", Numbers.wholes(values, "edge"));
    }

    /** How many times the noise a line must reach. */
    public static Option threshold(double value) {
        return new Option("threshold", value);
    }

    /** The most channels to average when looking for broad lines. */
    public static Option chanAvgLimit(int value) {
        return new Option("chanAvgLimit", value);
    }

    /** Take the wave numbers k whose Fourier terms stand out. */
    public static Option applyfft(boolean value) {
        return new Option("applyfft", value);
    }

    /** Only 'fft'. */
    public static Option fftmethod(String value) {
        return new Option("fftmethod", value);
    }

    /** By how many sigma they must stand out; or 'top3' for the strongest three. */
    public static Option fftthresh(double value) {
        return new Option("fftthresh", value);
    }

    public static Option fftthresh(String value) {
        return new Option("fftthresh", value);
    }

    /** Wave numbers to take in any case. */
    public static Option addwn(int... values) {
        return new Option("addwn", Numbers.wholes(values, "addwn"));
    }

    public static Option addwn(List<Integer> values) {
        return new Option("addwn", List.copyOf(values));
    }

    /** Wave numbers to leave out. */
    public static Option rejwn(int... values) {
        return new Option("rejwn", Numbers.wholes(values, "rejwn"));
    }

    public static Option rejwn(List<Integer> values) {
        return new Option("rejwn", List.copyOf(values));
    }

    /** Write each row's coefficients and rms to this CSV file. */
    public static Option blfile(String value) {
        return new Option("blfile", value);
    }

    /** The same, under the name that apply_bltable knows. */
    public static Option bltable(String value) {
        return new Option("bltable", value);
    }

    /** Print them. */
    public static Option outlog(boolean value) {
        return new Option("outlog", value);
    }

    /** Has no effect: the file is always CSV. */
    public static Option csvformat(boolean value) {
        return new Option("csvformat", value);
    }

    /** Has no effect. */
    public static Option showprogress(boolean value) {
        return new Option("showprogress", value);
    }

    /** Has no effect. */
    public static Option minnrow(int value) {
        return new Option("minnrow", value);
    }

    public static Option blfunc(String value) {
        return new Option("blfunc", value);
    }

    public static Option whichrow(int value) {
        return new Option("whichrow", value);
    }

    public static Option uselinefinder(boolean value) {
        return new Option("uselinefinder", value);
    }

    public static Option poly(double... values) {
        return new Option("poly", Option.numbers(values));
    }

    public static Option poly(List<? extends Number> values) {
        return new Option("poly", Option.numbers(values));
    }

    public static Option jyperk(double value) {
        return new Option("jyperk", value);
    }

    public static Option eta(double value) {
        return new Option("eta", value);
    }

    public static Option d(double value) {
        return new Option("d", value);
    }

    public static Option averagepol(boolean value) {
        return new Option("averagepol", value);
    }

    public static Option tsky(double value) {
        return new Option("tsky", value);
    }

    public static Option temperature(double value) {
        return new Option("temperature", value);
    }

    public static Option pressure(double value) {
        return new Option("pressure", value);
    }

    public static Option humidity(double value) {
        return new Option("humidity", value);
    }

    public static Option elevation(double value) {
        return new Option("elevation", value);
    }
}
