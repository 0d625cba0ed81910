package jdish.options;

import java.util.List;

/** Options for maps and images. Each command's help says which it takes, and what they mean there. */
public final class MappingOptions {
    private MappingOptions() {}

    /**
     * Where the offs come from: 'ps' for rows marked as offs, 'otfraster' for the ends of each line of a raster, or
     * 'otf' for the rim of the map.
     */
    public static Option calmode(String value) {
        return new Option("calmode", value);
    }

    /**
     * Each Tsys window and then the IFs that it serves, as in 9:17,11:19 in quotes. By default an IF takes its own, or
     * else the only window that covers it.
     */
    public static Option spwmap(String value) {
        return new Option("spwmap", value);
    }

    /** The offs: this share of a line at each end, or of the whole map. */
    public static Option fraction(double value) {
        return new Option("fraction", value);
    }

    public static Option fraction(String value) {
        return new Option("fraction", value);
    }

    /** The offs at each end of a line, in place of a fraction. */
    public static Option noff(int value) {
        return new Option("noff", value);
    }

    /** In time, 'linear' or 'nearest'. */
    public static Option interp(String value) {
        return new Option("interp", value);
    }

    /**
     * What a list of factors runs over: 'if', 'antenna', 'beam' or 'pol', or several of them with the slowest first.
     */
    public static Option by(String value) {
        return new Option("by", value);
    }

    /** Divide by the factors, as for an efficiency. */
    public static Option divide(boolean value) {
        return new Option("divide", value);
    }

    /** How much less the dish's edge is lit than its middle, in dB. */
    public static Option taper(double value) {
        return new Option("taper", value);
    }

    /** The diameter of the blockage in metres; by default 0.75 for ALMA, and else 0. */
    public static Option blockage(double value) {
        return new Option("blockage", value);
    }

    /** The pixels along a side, or in x and in y; by default enough for every spectrum. */
    public static Option imsize(double... values) {
        return new Option("imsize", Option.numbers(values));
    }

    public static Option imsize(List<? extends Number> values) {
        return new Option("imsize", Option.numbers(values));
    }

    /**
     * A pixel's size, or its width and height, in arcsec or as text with a unit. By default a third of the beam, or the
     * map's own step if that is larger.
     */
    public static Option cell(String value) {
        return new Option("cell", value);
    }

    public static Option cell(double value) {
        return new Option("cell", value);
    }

    public static Option cell(List<?> values) {
        return new Option("cell", List.copyOf(values));
    }

    /**
     * The centre, as J2000 12h22m54.9 +15d49m15 or GALACTIC 80deg 0.5deg in quotes; by default the middle of the
     * pointings.
     */
    public static Option phasecenter(String value) {
        return new Option("phasecenter", value);
    }

    /** One of 'SIN', 'TAN', 'CAR' and 'SFL'. */
    public static Option projection(String value) {
        return new Option("projection", value);
    }

    /**
     * The kernel: 'BOX' for the nearest pixel, the spheroidal 'SF', 'GAUSS', or 'GJINC' for a Gaussian times a jinc.
     */
    public static Option gridfunction(String value) {
        return new Option("gridfunction", value);
    }

    /** The radius of SF, in pixels. */
    public static Option convsupport(double value) {
        return new Option("convsupport", value);
    }

    /** The half width at half height of the Gaussian, in pixels; by default 0.83 for GAUSS and 2.10 for GJINC. */
    public static Option gwidth(double value) {
        return new Option("gwidth", value);
    }

    /** The scale of the jinc, in pixels. */
    public static Option jwidth(double value) {
        return new Option("jwidth", value);
    }

    /** Where GAUSS or GJINC is cut, in pixels; by default at 3 gwidth, or at the first null. */
    public static Option truncate(double value) {
        return new Option("truncate", value);
    }

    /** The rest frame of the channels; by default the one that the scantable shows. */
    public static Option outframe(String value) {
        return new Option("outframe", value);
    }

    /** The Doppler convention, 'radio', 'optical' or 'relativistic'; by default the scantable's. */
    public static Option veltype(String value) {
        return new Option("veltype", value);
    }

    /** Mask the pixels whose weight is not above this fraction of the median. */
    public static Option minweight(double value) {
        return new Option("minweight", value);
    }

    /** Give 'sun' to follow the Sun. */
    public static Option ephemsrcname(String value) {
        return new Option("ephemsrcname", value);
    }

    /** The unit to label the image with; by default the data's, with Jy as Jy/beam. */
    public static Option brightnessunit(String value) {
        return new Option("brightnessunit", value);
    }

    /** The name of the extension; by default the first that holds an image. */
    public static Option extension(String value) {
        return new Option("extension", value);
    }

    public static Option source(String value) {
        return new Option("source", value);
    }

    /** Channels such as 0~7;62~69, or a range such as 1450~1700km/s, in quotes; by default all. */
    public static Option chans(String value) {
        return new Option("chans", value);
    }

    /** Use only the values from a lowest to a highest. */
    public static Option includepix(double... values) {
        return new Option("includepix", Option.numbers(values));
    }

    public static Option includepix(List<? extends Number> values) {
        return new Option("includepix", Option.numbers(values));
    }

    /** Use only the values outside such a range. */
    public static Option excludepix(double... values) {
        return new Option("excludepix", Option.numbers(values));
    }

    public static Option excludepix(List<? extends Number> values) {
        return new Option("excludepix", Option.numbers(values));
    }

    /** A region [x0, y0, x1, y1] in pixels, with its edges. */
    public static Option box(double... values) {
        return new Option("box", Option.numbers(values));
    }

    public static Option box(List<? extends Number> values) {
        return new Option("box", Option.numbers(values));
    }

    /** A region [x, y, radius] in pixels. */
    public static Option circle(double... values) {
        return new Option("circle", Option.numbers(values));
    }

    public static Option circle(List<? extends Number> values) {
        return new Option("circle", Option.numbers(values));
    }

    /** Average the pixels within so many of it. */
    public static Option radius(double value) {
        return new Option("radius", value);
    }

    public static Option channel(int value) {
        return new Option("channel", value);
    }

    /** Fit a level background too. */
    public static Option level(boolean value) {
        return new Option("level", value);
    }

    /** The value at the bottom of the colour bar. */
    public static Option vmin(double value) {
        return new Option("vmin", value);
    }

    /** The value at its top. */
    public static Option vmax(double value) {
        return new Option("vmax", value);
    }

    /** How many channels each panel averages; by default enough to give at most 16 panels. */
    public static Option step(int value) {
        return new Option("step", value);
    }
}
