package jdish.internal.sky;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jastronomy.jsofa.JSOFA;

/** The sky as seen from a centre, in which a direction is three cosines: towards the centre, east and north. */
public final class Offsets {
    private final double[][] axes;

    public Offsets(Direction centre) {
        double longitude = centre.longitudeRad();
        axes = new double[][] {
            centre.unitVector(),
            {-Math.sin(longitude), Math.cos(longitude), 0},
            new Direction(longitude, centre.latitudeRad() + Math.PI / 2).unitVector()
        };
    }

    public double[] of(Direction direction) {
        return JSOFA.jauRxp(axes, direction.unitVector());
    }

    public Direction direction(double[] cosines) {
        return Direction.of(JSOFA.jauTrxp(axes, cosines));
    }

    /** The middle of the smallest box about some directions, wherever on the sky they are. */
    public static Direction middle(List<Direction> directions) {
        double[] sum = new double[3];
        directions.stream().map(Direction::unitVector).forEach(vector -> Arrays.setAll(sum, i -> sum[i] + vector[i]));
        Offsets mean = new Offsets(Direction.of(sum));
        DoubleSummaryStatistics east = new DoubleSummaryStatistics();
        DoubleSummaryStatistics north = new DoubleSummaryStatistics();
        directions.stream().map(mean::of).forEach(cosines -> {
            east.accept(cosines[1]);
            north.accept(cosines[2]);
        });
        double l = (east.getMin() + east.getMax()) / 2;
        double m = (north.getMin() + north.getMax()) / 2;
        return mean.direction(new double[] {Math.sqrt(Math.max(0, 1 - l * l - m * m)), l, m});
    }
}
