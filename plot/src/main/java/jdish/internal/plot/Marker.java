package jdish.internal.plot;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The shapes that mark points, by matplotlib's letters. Each is filled, and fits a circle of radius 1. */
public enum Marker {
    POINT('.', new Ellipse2D.Double(-0.55, -0.55, 1.1, 1.1)),
    PIXEL(',', new Ellipse2D.Double(-0.2, -0.2, 0.4, 0.4)),
    CIRCLE('o', new Ellipse2D.Double(-1, -1, 2, 2)),
    TRIANGLE_DOWN('v', polygon(3, 180, 1)),
    TRIANGLE_UP('^', polygon(3, 0, 1)),
    TRIANGLE_LEFT('<', polygon(3, 270, 1)),
    TRIANGLE_RIGHT('>', polygon(3, 90, 1)),
    SPOKES_DOWN('1', spokes(3, 180, 0.3f)),
    SPOKES_UP('2', spokes(3, 0, 0.3f)),
    SPOKES_LEFT('3', spokes(3, 270, 0.3f)),
    SPOKES_RIGHT('4', spokes(3, 90, 0.3f)),
    OCTAGON('8', polygon(8, 22.5, 1)),
    SQUARE('s', polygon(4, 45, 1)),
    PENTAGON('p', polygon(5, 0, 1)),
    THICK_PLUS('P', spokes(4, 0, 0.65f)),
    STAR('*', polygon(10, 0, 0.42)),
    HEXAGON('h', polygon(6, 0, 1)),
    FLAT_HEXAGON('H', polygon(6, 30, 1)),
    PLUS('+', spokes(4, 0, 0.3f)),
    CROSS('x', spokes(4, 45, 0.3f)),
    THICK_CROSS('X', spokes(4, 45, 0.65f)),
    DIAMOND('D', polygon(4, 0, 1)),
    THIN_DIAMOND('d', polygon(4, 0, 0.6)),
    UPRIGHT('|', spokes(2, 0, 0.3f)),
    LEVEL('_', spokes(2, 90, 0.3f));

    private final char letter;

    @SuppressWarnings("ImmutableEnumChecker") // only copies are handed out
    private final Shape unit;

    Marker(char letter, Shape unit) {
        this.letter = letter;
        this.unit = unit;
    }

    static Optional<Marker> find(String letter) {
        return Arrays.stream(values())
                .filter(marker -> letter.equals(String.valueOf(marker.letter)))
                .findFirst();
    }

    static String letters() {
        return Arrays.stream(values())
                .map(marker -> String.valueOf(marker.letter))
                .collect(Collectors.joining(" "));
    }

    /** So many points wide, about a place on the page. */
    Shape at(double x, double y, double size) {
        return new AffineTransform(size / 2, 0, 0, size / 2, x, y).createTransformedShape(unit);
    }

    /** The first corner lies so many degrees clockwise from the top, and every second one at the inner radius. */
    private static Shape polygon(int corners, double firstDeg, double inner) {
        Path2D path = new Path2D.Double();
        path.moveTo(Math.sin(Math.toRadians(firstDeg)), -Math.cos(Math.toRadians(firstDeg)));
        for (int i = 1; i < corners; i++) {
            double angle = Math.toRadians(firstDeg + 360.0 * i / corners);
            double radius = i % 2 == 0 ? 1 : inner;
            path.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
        }
        path.closePath();
        return path;
    }

    private static Shape spokes(int count, double firstDeg, float thickness) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < count; i++) {
            double angle = Math.toRadians(firstDeg + 360.0 * i / count);
            path.append(new Line2D.Double(0, 0, Math.sin(angle), -Math.cos(angle)), false);
        }
        return new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL).createStrokedShape(path);
    }
}
