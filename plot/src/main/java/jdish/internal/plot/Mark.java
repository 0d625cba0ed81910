package jdish.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Something drawn on a panel besides its data. */
public sealed interface Mark {
    void draw(Surface surface, Viewport view);

    /** Text at a point of the data, or at fractions of the panel. */
    record Text(Label label, double x, double y, boolean relative, double along, double angleDeg, Color colour)
            implements Mark {
        @Override
        public void draw(Surface surface, Viewport view) {
            label.draw(
                    surface,
                    relative ? view.acrossAt(x) : view.pageX(x),
                    relative ? view.upAt(y) : view.pageY(y),
                    along,
                    angleDeg,
                    colour);
        }
    }

    /** A table of text in the upper left corner. */
    record Note(String text, Font font) implements Mark {
        @Override
        public void draw(Surface surface, Viewport view) {
            List<String> lines = text.lines().toList();
            double size = Math.min(font.getSize2D() * 0.75, 0.7 * view.area().getHeight() / Math.max(1, lines.size()));
            Font fixed = new Font(Font.MONOSPACED, Font.PLAIN, 1).deriveFont((float) size);
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).replace("+-", "\u00b1");
                int indent = line.length() - line.stripLeading().length();
                new Label(Label.literal(line.strip()), fixed)
                        .draw(
                                surface,
                                view.area().getMinX() + 8 + 0.6 * size * indent,
                                view.area().getMinY() + 6 + 1.2 * size * (i + 1),
                                0,
                                0,
                                Color.BLACK);
            }
        }
    }

    /**
     * A band between two values of one axis, which is a line if they are equal. Along the other it runs between two
     * fractions of the panel.
     */
    record Band(boolean vertical, double from, double to, double start, double end, Pen pen, Color fill)
            implements Mark {
        @Override
        public void draw(Surface surface, Viewport view) {
            Line2D diagonal = vertical
                    ? new Line2D.Double(view.pageX(from), view.upAt(start), view.pageX(to), view.upAt(end))
                    : new Line2D.Double(view.acrossAt(start), view.pageY(from), view.acrossAt(end), view.pageY(to));
            if (from != to) {
                surface.fill(diagonal.getBounds2D(), fill);
            }
            if (pen.width() > 0) {
                surface.draw(from == to ? diagonal : diagonal.getBounds2D(), pen);
            }
        }
    }

    /** The head's length is in the data's units along the arrow, and its width across it; NaN for the usual size. */
    record Arrow(double x, double y, double dx, double dy, double headWidth, double headLength, Pen pen, Color fill)
            implements Mark {
        @Override
        public void draw(Surface surface, Viewport view) {
            Point2D tail = new Point2D.Double(view.pageX(x), view.pageY(y));
            Point2D tip = new Point2D.Double(view.pageX(x + dx), view.pageY(y + dy));
            double length = tail.distance(tip);
            double data = Math.hypot(dx, dy);
            double head = Math.min(length, Double.isNaN(headLength) ? 7 : headLength * length / data);
            double half = Double.isNaN(headWidth)
                    ? 2.5
                    : Math.max(
                            1.5,
                            tail.distance(view.pageX(x - dy * headWidth / data), view.pageY(y + dx * headWidth / data))
                                    / 2);
            AffineTransform place = AffineTransform.getTranslateInstance(tail.getX(), tail.getY());
            place.rotate(tip.getX() - tail.getX(), tip.getY() - tail.getY());
            Path2D point = new Path2D.Double();
            point.moveTo(length, 0);
            point.lineTo(length - head, half);
            point.lineTo(length - head, -half);
            surface.draw(place.createTransformedShape(new Line2D.Double(0, 0, length - head, 0)), pen);
            surface.fill(place.createTransformedShape(point), fill);
        }
    }

    /** A catalogue's line at its place on the x axis. */
    record Tick(String name, double x, double strength) {}

    /**
     * Named lines along the top or bottom. Labels are moved apart, and if they cannot all fit the strongest are kept.
     */
    record Lines(List<Tick> ticks, boolean top, double angleDeg, Font font) implements Mark {
        private static final Pen LEADER = new Pen(Color.GRAY, 0.5, Pen.Dash.LINE);

        @Override
        public void draw(Surface surface, Viewport view) {
            Rectangle2D area = view.area();
            List<Tick> visible = ticks.stream()
                    .filter(tick -> view.pageX(tick.x) >= area.getMinX() && view.pageX(tick.x) <= area.getMaxX())
                    .sorted(Comparator.comparingDouble(tick -> Double.isNaN(tick.strength) ? 0 : -tick.strength))
                    .toList();
            double widest = visible.stream()
                    .limit(200)
                    .mapToDouble(tick -> label(tick, area).width())
                    .max()
                    .orElse(0);
            double sine = Math.abs(Math.sin(Math.toRadians(angleDeg)));
            double gap = Math.min(widest + font.getSize2D(), 1.15 * font.getSize2D() / Math.max(1e-3, sine));
            List<Tick> named = visible.stream()
                    .limit((long) Math.max(0, area.getWidth() / gap - 1))
                    .sorted(Comparator.comparingDouble(tick -> view.pageX(tick.x)))
                    .toList();
            double[] places = spread(
                    named.stream().mapToDouble(tick -> view.pageX(tick.x)).toArray(),
                    gap,
                    area.getMinX() + gap,
                    area.getMaxX() - gap);
            double inward = top ? 1 : -1;
            double foot = (top ? area.getMinY() : area.getMaxY())
                    + inward * (8 + widest * sine + font.getSize2D() * (1 - sine));
            visible.stream()
                    .mapToDouble(tick -> Math.rint(4 * view.pageX(tick.x)) / 4)
                    .distinct()
                    .forEach(
                            x -> surface.draw(new Line2D.Double(x, foot + inward * 10, x, foot + inward * 24), LEADER));
            for (int i = 0; i < places.length; i++) {
                surface.draw(
                        new Line2D.Double(places[i], foot + inward * 2, view.pageX(named.get(i).x), foot + inward * 10),
                        LEADER);
                label(named.get(i), area)
                        .draw(
                                surface,
                                places[i] + sine * font.getSize2D() * 0.35,
                                foot + (top ? 0 : (1 - sine) * font.getSize2D()),
                                sine < 0.3 ? 0.5 : top ? 0 : 1,
                                angleDeg,
                                Color.BLACK);
            }
        }

        private Label label(Tick tick, Rectangle2D area) {
            return new Label(Label.literal(tick.name), font).within(area.getHeight() * 0.4);
        }

        /** The nearest places to the wanted ones that are a gap apart and within limits (pool adjacent violators). */
        public static double[] spread(double[] wanted, double gap, double lowest, double highest) {
            double[] level = IntStream.range(0, wanted.length)
                    .mapToDouble(i -> wanted[i] - i * gap)
                    .toArray();
            for (int last = 1; last < level.length; last++) {
                int first = last;
                double sum = level[last];
                while (first > 0 && level[first - 1] > sum / (last - first + 1)) {
                    sum += level[--first];
                }
                Arrays.fill(level, first, last + 1, sum / (last - first + 1));
            }
            return IntStream.range(0, level.length)
                    .mapToDouble(i ->
                            i * gap + Math.max(lowest, Math.min(highest - (level.length - 1) * gap, level[i])))
                    .toArray();
        }
    }
}
