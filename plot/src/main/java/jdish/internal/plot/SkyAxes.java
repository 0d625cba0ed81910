package jdish.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.Words;
import jdish.internal.map.Beam;
import jdish.internal.map.SkyGrid;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;

/** Sky coordinates along the edges of an image whose data coordinates are its pixels, and its beam in a corner. */
record SkyAxes(SkyGrid grid, Optional<Beam> beam) {
    private static final int PROBES = 200;
    private static final Pen TICK = new Pen(Color.BLACK, 0.6, Pen.Dash.LINE);
    /** Round numbers of seconds, of time or of arc. */
    private static final double[] STEPS = {
        1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 900, 1200, 1800, 3600, 7200, 10_800, 18_000, 36_000, 54_000, 108_000
    };

    /** A label, at a fraction of an edge's length. */
    record Tick(double fraction, String text) {}

    private boolean isGalactic() {
        return grid.frame() == DirectionFrame.GALACTIC;
    }

    String xLabel() {
        return isGalactic() ? "Galactic longitude (degrees)" : "Right ascension (" + grid.frame() + ")";
    }

    String yLabel() {
        return isGalactic() ? "Galactic latitude (degrees)" : "Declination (" + grid.frame() + ")";
    }

    /** The width of a range of pixels over its height, on the sky. */
    double aspect(Figure.Box range) {
        return Math.abs((range.right() - range.left())
                * grid.x().stepRad()
                / ((range.top() - range.bottom()) * grid.y().stepRad()));
    }

    /** Where round values cross the bottom edge, or the left one. */
    List<Tick> ticks(Figure.Box range, boolean bottom, double most) {
        double[] degrees = new double[PROBES + 1];
        for (int i = 0; i <= PROBES; i++) {
            double along = i / (double) PROBES;
            Direction at = grid.direction(
                    range.left() + (bottom ? along : 0) * (range.right() - range.left()),
                    range.bottom() + (bottom ? 0 : along) * (range.top() - range.bottom()));
            double value = Math.toDegrees(bottom ? at.longitudeRad() : at.latitudeRad());
            degrees[i] = i > 0 && Double.isFinite(degrees[i - 1])
                    ? value - 360 * Math.rint((value - degrees[i - 1]) / 360)
                    : value;
        }
        DoubleSummaryStatistics span =
                Arrays.stream(degrees).filter(Double::isFinite).summaryStatistics();
        double perDegree = bottom ? 240 : 3600;
        double decimal = Painter.step(span.getMin(), span.getMax(), most);
        double least = (span.getMax() - span.getMin()) * perDegree / Math.max(2, most);
        double step = isGalactic()
                ? decimal
                : (least < 1
                                ? Painter.step(0, 2 * least, 2)
                                : Arrays.stream(STEPS)
                                        .filter(each -> each >= least)
                                        .findFirst()
                                        .orElse(108_000))
                        / perDegree;
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < PROBES; i++) {
            double value = Math.floor(Math.max(degrees[i], degrees[i + 1]) / step) * step;
            if (value > Math.min(degrees[i], degrees[i + 1])) {
                ticks.add(new Tick(
                        (i + (value - degrees[i]) / (degrees[i + 1] - degrees[i])) / PROBES,
                        text(value, step, bottom)));
            }
        }
        return ticks;
    }

    /** One coordinate of a pixel, as a tick would have it. Empty if the pixel is off the sky. */
    String coordinate(double x, double y, boolean longitude) {
        Direction at = grid.direction(x, y);
        double step = isGalactic() ? 1e-3 : longitude ? 0.1 / 240 : 1 / 3600.0;
        double degrees = Math.toDegrees(longitude ? at.longitudeRad() : at.latitudeRad());
        return at.isKnown() ? text(Math.rint(degrees / step) * step, step, longitude) : "";
    }

    private String text(double degrees, double step, boolean longitude) {
        double value = longitude ? degrees - 360 * Math.floor(degrees / 360 + 1e-12) : degrees;
        double perDegree = isGalactic() ? 1 : longitude ? 240 : 3600;
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step * perDegree) + 1e-9));
        if (isGalactic()) {
            return Words.format("%." + decimals + "f", Math.abs(value) < step / 2 ? 0 : value);
        }
        double scale = Math.pow(10, decimals);
        double seconds = Math.rint(Math.abs(value) * perDegree * scale) / scale;
        return (longitude ? "" : value < -step / 2 ? "-" : "+")
                + Words.format("%02d:%02d", (int) seconds / 3600, (int) seconds / 60 % 60)
                + (step * perDegree > 59
                        ? ""
                        : Words.format(
                                ":%0" + (decimals == 0 ? 2 : 3 + decimals) + "." + decimals + "f", seconds % 60));
    }

    /** The room that the labels on the left take. */
    double labelWidth(Figure.Box range, Font font) {
        return ticks(range, false, 8).stream()
                .mapToDouble(tick -> new Label(tick.text, font).width())
                .max()
                .orElse(0);
    }

    void draw(Surface surface, Viewport view, Font font, boolean withX, boolean withY) {
        Rectangle2D area = view.area();
        double em = font.getSize2D();
        surface.draw(area, TICK);
        for (Tick tick : ticks(view.range(), true, Math.min(7, area.getWidth() / (5.5 * em)))) {
            double x = view.acrossAt(tick.fraction);
            surface.draw(new Line2D.Double(x, area.getMaxY(), x, area.getMaxY() + 3), TICK);
            if (withX) {
                new Label(tick.text, font).draw(surface, x, area.getMaxY() + 1.4 * em, 0.5, 0, Color.BLACK);
            }
        }
        for (Tick tick : ticks(view.range(), false, Math.min(8, area.getHeight() / (2.5 * em)))) {
            double y = view.upAt(tick.fraction);
            surface.draw(new Line2D.Double(area.getMinX(), y, area.getMinX() - 3, y), TICK);
            if (withY) {
                new Label(tick.text, font).draw(surface, area.getMinX() - 0.5 * em, y + 0.35 * em, 1, 0, Color.BLACK);
            }
        }
        beam.filter(known -> withX && withY).ifPresent(known -> drawBeam(known, surface, view));
    }

    private void drawBeam(Beam known, Surface surface, Viewport view) {
        double perArcsec = Math.abs(view.pageY(1) - view.pageY(0)) / grid.y().arcsec();
        double major = known.majorArcsec() * perArcsec;
        double minor = known.minorArcsec() * perArcsec;
        if (major < 0.8 * Math.min(view.area().getWidth(), view.area().getHeight())) {
            AffineTransform place = AffineTransform.getTranslateInstance(
                    view.area().getMinX() + 5 + major / 2, view.area().getMaxY() - 5 - major / 2);
            place.rotate(Math.toRadians(known.angleDeg())
                    * Math.signum(grid.x().stepRad() * grid.y().stepRad()));
            java.awt.Shape ellipse =
                    place.createTransformedShape(new Ellipse2D.Double(-minor / 2, -major / 2, minor, major));
            surface.fill(ellipse, Color.WHITE);
            surface.draw(ellipse, TICK);
        }
    }
}
