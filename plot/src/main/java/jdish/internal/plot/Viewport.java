package jdish.internal.plot;

import java.awt.geom.Rectangle2D;

/** Where a panel's data lie on the page. */
public record Viewport(Rectangle2D area, Figure.Box range, boolean logarithmic) {
    private double scaled(double y) {
        return logarithmic ? Math.log(Math.max(y, Double.MIN_NORMAL)) : y;
    }

    public double pageX(double x) {
        return acrossAt(across(x));
    }

    public double pageY(double y) {
        return upAt(up(y));
    }

    /** The fraction of the panel's width at which x lies. */
    double across(double x) {
        return (x - range.left()) / (range.right() - range.left());
    }

    double up(double y) {
        return (scaled(y) - scaled(range.bottom())) / (scaled(range.top()) - scaled(range.bottom()));
    }

    /** The page's x at a fraction of the panel's width. Far outside, it is held to what drawing can cope with. */
    double acrossAt(double fraction) {
        return area.getMinX() + Math.max(-1e3, Math.min(1e3, fraction)) * area.getWidth();
    }

    double upAt(double fraction) {
        return area.getMaxY() - Math.max(-1e3, Math.min(1e3, fraction)) * area.getHeight();
    }

    public double dataX(double pageX) {
        return range.left() + (pageX - area.getMinX()) / area.getWidth() * (range.right() - range.left());
    }

    public double dataY(double pageY) {
        double y = scaled(range.bottom())
                + (area.getMaxY() - pageY) / area.getHeight() * (scaled(range.top()) - scaled(range.bottom()));
        return logarithmic ? Math.exp(y) : y;
    }

    /** The data that a rectangle of the page covers. */
    Figure.Box dataIn(Rectangle2D page) {
        return new Figure.Box(
                dataX(page.getMinX()), dataX(page.getMaxX()), dataY(page.getMaxY()), dataY(page.getMinY()));
    }
}
