package jdish.internal.map;

import java.util.stream.IntStream;
import jdish.internal.base.Words;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Offsets;
import org.apache.commons.math3.util.MathArrays;

/**
 * The pixels of an image. They count from 0, and a whole number is a pixel's centre.
 *
 * @param centre the direction of the reference pixel, in this grid's frame
 */
public record SkyGrid(DirectionFrame frame, Projection projection, Direction centre, Side x, Side y) {
    /**
     * One direction of the grid.
     *
     * @param stepRad towards the east or north, so that x usually has a negative one
     */
    public record Side(int count, double reference, double stepRad) {
        public static Side centred(int count, double stepRad) {
            return new Side(count, Math.floor(count / 2.0), stepRad);
        }

        public boolean holds(double pixel) {
            return pixel >= -0.5 && pixel < count - 0.5;
        }

        public double arcsec() {
            return Math.abs(stepRad) / Angles.ARCSEC_RAD;
        }
    }

    /** From a direction's {@link Offsets} about the centre. */
    public double[] pixel(double[] cosines) {
        double[] plane = projection.plane(cosines);
        return new double[] {x.reference + plane[0] / x.stepRad, y.reference + plane[1] / y.stepRad};
    }

    public double[] pixel(Direction own) {
        return pixel(new Offsets(centre).of(own));
    }

    /** In this grid's frame. */
    public Direction direction(double atX, double atY) {
        return new Offsets(centre)
                .direction(projection.cosines((atX - x.reference) * x.stepRad, (atY - y.reference) * y.stepRad));
    }

    public String describe(double atX, double atY) {
        return frame + " " + frame.format(frame.toJ2000(direction(atX, atY)));
    }

    /** Whether the corners of two grids lie within a hundredth of a pixel. */
    boolean matches(SkyGrid other) {
        return frame == other.frame
                && x.count == other.x.count
                && y.count == other.y.count
                && IntStream.range(0, 4).allMatch(corner -> {
                    double[] place = {corner % 2 * (x.count - 1), corner < 2 ? 0 : y.count - 1};
                    return MathArrays.distance(place, pixel(other.direction(place[0], place[1]))) < 0.01;
                });
    }

    @Override
    public String toString() {
        return x.count + " x " + y.count + " pixels of " + Words.number(x.arcsec(), 4)
                + (x.arcsec() == y.arcsec() ? "" : " x " + Words.number(y.arcsec(), 4)) + " arcsec, " + projection
                + " about "
                + describe(x.reference, y.reference);
    }
}
