package jdish.internal.plot;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Everything that is drawn on one page.
 *
 * @param ganged whether the panels share their axes
 * @param captions marks that are placed by fractions of the page
 */
public record Figure(
        List<Panel> panels,
        int rows,
        int columns,
        boolean ganged,
        Lettering lettering,
        boolean grid,
        List<Mark> captions) {
    /** The font, and the legend's place as matplotlib numbers them: 0 for clear of the data, and -1 for none. */
    public record Lettering(Font font, Font titleFont, Font xFont, Font yFont, Font legendFont, int legendPlace) {
        public static Lettering of(Font font) {
            return new Lettering(
                    font,
                    font.deriveFont(font.getSize2D() * 1.1f),
                    font,
                    font,
                    font.deriveFont(font.getSize2D() * 0.9f),
                    0);
        }
    }

    /** One pair of axes. It has traces, or else a picture. */
    public record Panel(
            String title,
            String xLabel,
            String yLabel,
            List<Trace> traces,
            Optional<Picture> picture,
            List<Mark> marks,
            Box range) {
        Optional<SkyAxes> sky() {
            return picture.flatMap(Picture::sky);
        }

        public Panel with(List<Mark> next) {
            return new Panel(title, xLabel, yLabel, traces, picture, next, range);
        }
    }

    /** Values on an even grid that covers a box, the lowest row first. */
    public record Picture(float[][] values, Box box, double low, double high, String label, Optional<SkyAxes> sky) {}

    /** A rectangle of data. NaN is a limit that has not been set. */
    public record Box(double left, double right, double bottom, double top) {
        static final double MARGIN = 0.06;
        public static final Box FREE = new Box(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** Whether a point lies within those limits that are set. */
        boolean holds(double x, double y) {
            return between(x, left, right) && between(y, bottom, top);
        }

        private static boolean between(double value, double from, double to) {
            return from > to ? value >= to && value <= from : !(value < from || value > to);
        }

        /** These limits where they are set, and otherwise those that fit the traces, with a margin above and below. */
        public Box fitting(List<Trace> traces) {
            DoubleSummaryStatistics xs =
                    traces.stream().flatMapToDouble(Trace::xLimits).summaryStatistics();
            double pad = traces.stream().anyMatch(Trace::marked) ? 0.04 : 0;
            double[] x = limits(left, right, xs, pad);
            DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
            traces.forEach(trace -> trace.addHeights(Math.min(x[0], x[1]), Math.max(x[0], x[1]), ys));
            // Points may lie in every corner, so they leave more room for the legend.
            double[] y = limits(bottom, top, ys, pad > 0 ? 3 * MARGIN : MARGIN);
            return new Box(x[0], x[1], y[0], y[1]);
        }

        private static double[] limits(double low, double high, DoubleSummaryStatistics data, double margin) {
            double spread = data.getCount() == 0 ? 0 : data.getMax() - data.getMin();
            double from = Double.isNaN(low) ? (data.getCount() == 0 ? 0 : data.getMin() - margin * spread) : low;
            double to = Double.isNaN(high) ? (data.getCount() == 0 ? 1 : data.getMax() + margin * spread) : high;
            double least = Math.max(Math.abs(from) * 0.01, from == 0 ? 0.5 : 0);
            return Math.abs(to - from) > Math.abs(from) * 1e-13
                    ? new double[] {from, to}
                    : new double[] {from - least, to + least};
        }
    }

    /** In points. A page of many panels grows, so that its lettering still fits. */
    public Rectangle2D size() {
        if (panels.get(0).sky().isPresent()) {
            return new Rectangle2D.Double(0, 0, Math.max(540, 165 + 140 * columns), Math.max(430, 40 + 150 * rows));
        }
        return new Rectangle2D.Double(
                0,
                0,
                Math.max(540, 60 + (ganged ? 190 : 260) * columns),
                Math.max(370, 50 + (ganged ? 130 : 190) * rows));
    }
}
