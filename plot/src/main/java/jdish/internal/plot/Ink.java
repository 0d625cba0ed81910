package jdish.internal.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Where a panel has something drawn that a legend must not hide. */
final class Ink {
    /** In points. */
    private static final double CLEARANCE = 2;

    private final List<Curve> curves;
    private final Rectangle bounds;
    private final BufferedImage written;

    /** A trace's points on the page, and how far from them its ink reaches. */
    private record Curve(double[] x, double[] y, boolean joined, double reach) {
        static Curve of(Trace trace, Viewport view, int columns) {
            double[][] points = trace.points(view.range().left(), view.range().right(), columns);
            Rectangle2D area = view.area();
            return new Curve(
                    Arrays.stream(points[0])
                            .map(x -> area.getMinX() + view.across(x) * area.getWidth())
                            .toArray(),
                    Arrays.stream(points[1])
                            .map(y -> area.getMaxY() - view.up(y) * area.getHeight())
                            .toArray(),
                    trace.joined(),
                    Math.max(
                                    trace.pen().width(),
                                    trace.marker().isPresent() ? trace.symbols().size() : 0)
                            / 2);
        }

        boolean touches(Rectangle2D box) {
            Rectangle2D near = grown(box, reach + CLEARANCE);
            for (int i = 0; i < x.length; i++) {
                int from = joined && i > 0 && Double.isFinite(x[i - 1] + y[i - 1]) ? i - 1 : i;
                if (Double.isFinite(x[i] + y[i]) && near.intersectsLine(x[from], y[from], x[i], y[i])) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Text and arrows have shapes of all kinds, so they are drawn once on a sheet of their own to find them. */
    Ink(List<Trace> traces, Viewport view, int columns, Consumer<Surface> writing) {
        curves = traces.stream().map(trace -> Curve.of(trace, view, columns)).toList();
        bounds = view.area().getBounds();
        written = new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = written.createGraphics();
        graphics.translate(-bounds.x, -bounds.y);
        writing.accept(new Surface(graphics, 1, false, false));
        graphics.dispose();
    }

    boolean isClear(Rectangle2D box) {
        Rectangle near = grown(box, CLEARANCE).getBounds().intersection(bounds);
        int[] pixels =
                written.getRGB(near.x - bounds.x, near.y - bounds.y, near.width, near.height, null, 0, near.width);
        return Arrays.stream(pixels).allMatch(pixel -> pixel == 0)
                && curves.stream().noneMatch(curve -> curve.touches(box));
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }
}
