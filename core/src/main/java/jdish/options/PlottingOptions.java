package jdish.options;

import java.util.List;
import jdish.Selector;

/** Options for plots. Each command's help says which it takes, and what they mean there. */
public final class PlottingOptions {
    private PlottingOptions() {}

    public static Option stacking(String value) {
        return new Option("stacking", value);
    }

    public static Option panelling(String value) {
        return new Option("panelling", value);
    }

    public static Option mp(List<?> values) {
        return new Option("mp", List.copyOf(values));
    }

    public static Option mp(String value) {
        return new Option("mp", List.of(value));
    }

    /** In points. */
    public static Option fontsize(double value) {
        return new Option("fontsize", value);
    }

    /** A font, such as 'Sans', 'Helvetica', 'Times' or 'Courier'. */
    public static Option fontname(String value) {
        return new Option("fontname", value);
    }

    public static Option family(String value) {
        return new Option("family", value);
    }

    public static Option size(double value) {
        return new Option("size", value);
    }

    public static Option style(String value) {
        return new Option("style", value);
    }

    /** A name such as 'red' or 'hotpink', or a code such as #00aa00. */
    public static Option color(String value) {
        return new Option("color", value);
    }

    /** The colour of the inside. */
    public static Option facecolor(String value) {
        return new Option("facecolor", value);
    }

    /** The colour of the outline. */
    public static Option edgecolor(String value) {
        return new Option("edgecolor", value);
    }

    /** In points. */
    public static Option linewidth(double value) {
        return new Option("linewidth", value);
    }

    /** The same. */
    public static Option width(double value) {
        return new Option("width", value);
    }

    public static Option width(String value) {
        return new Option("width", value);
    }

    /** 'line', 'dashed', 'dotted', 'dashdot', 'dashdotdot' or 'dashdashdot'. */
    public static Option linestyle(String value) {
        return new Option("linestyle", value);
    }

    /** From 0, which is clear, to 1. */
    public static Option alpha(double value) {
        return new Option("alpha", value);
    }

    /** In degrees, or 'horizontal' or 'vertical'. */
    public static Option rotation(double value) {
        return new Option("rotation", value);
    }

    public static Option rotation(String value) {
        return new Option("rotation", value);
    }

    /** 'data', or 'relative' for fractions of the panel. */
    public static Option coords(String value) {
        return new Option("coords", value);
    }

    /** 'left', 'center' or 'right'. */
    public static Option ha(String value) {
        return new Option("ha", value);
    }

    /** Which panel of the page, counting from 0. */
    public static Option panel(int value) {
        return new Option("panel", value);
    }

    public static Option headWidth(double value) {
        return new Option("headWidth", value);
    }

    public static Option headLength(double value) {
        return new Option("headLength", value);
    }

    public static Option xmin(double value) {
        return new Option("xmin", value);
    }

    public static Option xmax(double value) {
        return new Option("xmax", value);
    }

    public static Option ymin(double value) {
        return new Option("ymin", value);
    }

    public static Option ymax(double value) {
        return new Option("ymax", value);
    }

    public static Option xstart(double value) {
        return new Option("xstart", value);
    }

    public static Option xend(double value) {
        return new Option("xend", value);
    }

    public static Option ystart(double value) {
        return new Option("ystart", value);
    }

    public static Option yend(double value) {
        return new Option("yend", value);
    }

    public static Option dpi(double value) {
        return new Option("dpi", value);
    }

    public static Option papertype(String value) {
        return new Option("papertype", value);
    }

    public static Option orientation(String value) {
        return new Option("orientation", value);
    }

    public static Option location(String value) {
        return new Option("location", value);
    }

    public static Option rotate(double value) {
        return new Option("rotate", value);
    }

    public static Option deltachan(double value) {
        return new Option("deltachan", value);
    }

    public static Option label(String value) {
        return new Option("label", value);
    }

    public static Option marker(boolean value) {
        return new Option("marker", value);
    }

    public static Option marker(String value) {
        return new Option("marker", value);
    }

    /** The marker's width, in points. */
    public static Option markersize(double value) {
        return new Option("markersize", value);
    }

    /** A colour, a marker and a line style in one text, such as 'ro', 'k--' or 'g.-'. */
    public static Option fmt(String value) {
        return new Option("fmt", value);
    }

    /** The error in x: one for all the points, or one for each. */
    public static Option xerr(double... values) {
        return new Option("xerr", Option.numbers(values));
    }

    public static Option xerr(List<? extends Number> values) {
        return new Option("xerr", Option.numbers(values));
    }

    /** The error in y: one for all the points, or one for each. */
    public static Option yerr(double... values) {
        return new Option("yerr", Option.numbers(values));
    }

    public static Option yerr(List<? extends Number> values) {
        return new Option("yerr", Option.numbers(values));
    }

    public static Option loc(int value) {
        return new Option("loc", value);
    }

    public static Option loc(String value) {
        return new Option("loc", value);
    }

    /** A file to save the plot in. */
    public static Option outfile(String value) {
        return new Option("outfile", value);
    }

    /** False leaves the window as it is until a later command; the change is made, and save shows it. */
    public static Option refresh(boolean value) {
        return new Option("refresh", value);
    }

    public static Option selection(Selector value) {
        return new Option("selection", value);
    }
}
