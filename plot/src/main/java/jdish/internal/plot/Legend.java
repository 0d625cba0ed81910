package jdish.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The key to a panel's traces.
 *
 * @param size of its lettering, in points
 */
public record Legend(List<Trace> traces, List<Label> labels, double size, Rectangle2D box) {
    /** Fractions across and down, for matplotlib's places 1 to 10. */
    private static final double[][] PLACES = {
        {1, 0}, {0, 0}, {0, 1}, {1, 1}, {1, 0.5}, {0, 0.5}, {1, 0.5}, {0.5, 1}, {0.5, 0}, {0.5, 0.5}
    };

    private static final double MARGIN = 6;

    /** One that fits a panel's area, and has no place yet; none if no trace has a name. */
    static Optional<Legend> of(Figure.Panel panel, Rectangle2D area, Font font) {
        List<Trace> named = panel.traces().stream()
                .filter(trace -> !trace.label().isEmpty())
                .toList();
        double lines = 1.25 * named.size() + 0.5;
        double size = Math.max(1, Math.min(font.getSize2D(), (area.getHeight() - 2 * MARGIN) / lines));
        List<Label> labels = named.stream()
                .map(trace -> new Label(trace.label(), font.deriveFont((float) size)).within(area.getWidth() * 0.4))
                .toList();
        return labels.stream()
                .map(Label::width)
                .max(Double::compare)
                .map(widest -> new Legend(
                        named, labels, size, new Rectangle2D.Double(0, 0, 3.1 * size + widest, lines * size)));
    }

    /** At one of matplotlib's places in a panel. */
    Legend inside(Rectangle2D area, int place) {
        return at(
                area.getMinX() + MARGIN + PLACES[place - 1][0] * (area.getWidth() - 2 * MARGIN - box.getWidth()),
                area.getMinY() + MARGIN + PLACES[place - 1][1] * (area.getHeight() - 2 * MARGIN - box.getHeight()));
    }

    /** In the first corner, or else at the first side, that is clear. */
    Optional<Legend> inside(Rectangle2D area, Predicate<Rectangle2D> isClear) {
        return IntStream.of(1, 2, 4, 3, 7, 6, 9, 8)
                .mapToObj(place -> inside(area, place))
                .filter(legend -> area.contains(legend.box) && isClear.test(legend.box))
                .findFirst();
    }

    /** To the right of a panel, where it takes up {@link #room}. */
    Legend beside(Rectangle2D area) {
        return at(area.getMaxX() + MARGIN / 2, area.getMinY());
    }

    double room() {
        return box.getWidth() + MARGIN;
    }

    private Legend at(double x, double y) {
        return new Legend(traces, labels, size, new Rectangle2D.Double(x, y, box.getWidth(), box.getHeight()));
    }

    void draw(Surface surface) {
        surface.fill(box, Pen.faded(Color.WHITE, 0.85));
        for (int i = 0; i < traces.size(); i++) {
            Trace trace = traces.get(i);
            double y = box.getMinY() + size * (0.85 + 1.25 * i);
            if (trace.symbols().joined()) {
                surface.draw(
                        new Line2D.Double(box.getMinX() + 0.4 * size, y, box.getMinX() + 2.2 * size, y), trace.pen());
            }
            double width = Math.min(size, trace.symbols().size());
            trace.marker()
                    .ifPresent(marker -> surface.fill(
                            marker.at(box.getMinX() + 1.3 * size, y, width),
                            trace.pen().colour()));
            labels.get(i).draw(surface, box.getMinX() + 2.7 * size, y + 0.35 * size, 0, 0, Color.BLACK);
        }
    }
}
