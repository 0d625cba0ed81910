package jdish.internal.plot;

import java.util.Optional;
import jdish.internal.base.JdishException;

/**
 * How the points of a curve are shown.
 *
 * @param size the marker's width, in points
 * @param joined whether a line runs through them
 */
public record Symbols(Optional<Marker> marker, double size, boolean joined) {
    private static final double DOT_SIZE = 4.6;

    public static final Symbols LINE = new Symbols(Optional.empty(), DOT_SIZE, true);
    public static final Symbols DOTS = new Symbols(Optional.of(Marker.CIRCLE), DOT_SIZE, false);

    public Symbols {
        if (!(size > 0 && size <= 100)) {
            throw new JdishException("a marker's width must be above 0 and at most 100 points, not " + size);
        }
    }
}
