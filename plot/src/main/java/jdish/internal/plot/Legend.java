package jdish.internal.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The key to a panel's traces. */
final class Legend {
    /** Fractions across and down, for matplotlib's places 1 to 10. */
    private static final double[][] PLACES = {
        {1, 0}, {0, 0}, {0, 1}, {1, 1}, {1, 0.5}, {0, 0.5}, {1, 0.5}, {0.5, 1}, {0.5, 0}, {0.5, 0.5}
    };

    private static final double MARGIN = 6;

    private Legend() {}

    static void draw(Figure.Panel panel, Surface surface, Viewport view, Figure.Lettering fonts) {
        List<Trace> named = panel.traces().stream()
                .filter(trace -> !trace.label().isEmpty())
                .toList();
        if (named.isEmpty() || fonts.legendPlace() < 0) {
            return;
        }
        Rectangle2D area = view.area();
        double size =
                Math.min(fonts.legendFont().getSize2D(), (area.getHeight() - 2 * MARGIN) / (1.25 * named.size() + 0.5));
        List<Label> labels = named.stream()
                .map(trace -> new Label(trace.label(), fonts.legendFont().deriveFont((float) Math.max(1, size)))
                        .within(area.getWidth() * 0.6))
                .toList();
        double width =
                3.1 * size + labels.stream().mapToDouble(Label::width).max().orElse(0);
        double height = size * (1.25 * named.size() + 0.5);
        IntFunction<Rectangle2D> at = place -> new Rectangle2D.Double(
                area.getMinX() + MARGIN + PLACES[place][0] * (area.getWidth() - 2 * MARGIN - width),
                area.getMinY() + MARGIN + PLACES[place][1] * (area.getHeight() - 2 * MARGIN - height),
                width,
                height);
        boolean noted = panel.marks().stream().anyMatch(Mark.Note.class::isInstance);
        Rectangle2D box = fonts.legendPlace() > 0
                ? at.apply(fonts.legendPlace() - 1)
                : IntStream.of(0, 1, 3, 2, 6, 5)
                        .filter(place -> !(noted && place == 1))
                        .mapToObj(at)
                        .min(Comparator.comparingLong(place -> hidden(panel, view, place)))
                        .orElseThrow();
        surface.fill(box, Pen.faded(Color.WHITE, 0.85));
        for (int i = 0; i < named.size(); i++) {
            double y = box.getMinY() + size * (0.85 + 1.25 * i);
            if (named.get(i).marked()) {
                surface.fill(
                        new Ellipse2D.Double(box.getMinX() + 1.3 * size - 2, y - 2, 4, 4),
                        named.get(i).pen().colour());
            } else {
                surface.draw(
                        new Line2D.Double(box.getMinX() + 0.4 * size, y, box.getMinX() + 2.2 * size, y),
                        named.get(i).pen());
            }
            labels.get(i).draw(surface, box.getMinX() + 2.7 * size, y + 0.35 * size, 0, 0, Color.BLACK);
        }
    }

    /** How much of the data, and of the names of lines, a box would cover. */
    private static long hidden(Figure.Panel panel, Viewport view, Rectangle2D box) {
        long labels = panel.marks().stream()
                .filter(mark -> mark instanceof Mark.Lines lines
                        && lines.top() == (box.getCenterY() < view.area().getCenterY()))
                .flatMap(mark -> ((Mark.Lines) mark).ticks().stream())
                .filter(tick -> Math.abs(view.pageX(tick.x()) - box.getCenterX()) < box.getWidth())
                .count();
        return 1000 * labels
                + panel.traces().stream()
                        .mapToLong(trace -> IntStream.iterate(
                                        0, i -> i < trace.x().length, i -> i + 1 + trace.x().length / 4000)
                                .filter(i -> box.contains(view.pageX(trace.x()[i]), view.pageY(trace.y()[i])))
                                .count())
                        .sum();
    }
}
