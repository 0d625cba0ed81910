package jdish.internal.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Offsets;
import jdish.internal.sky.Sun;
import jdish.internal.sky.Times;
import jdish.internal.table.Keys;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import org.apache.commons.math3.util.MathArrays;

/**
 * Where some rows pointed, in the frame of a map. For a moving source, each is where it would have pointed had the
 * source stood still at its first place.
 *
 * @param centre the middle of the pointings, or the moving source
 */
public record Coverage(List<Row> rows, List<Direction> directions, Direction centre) {
    private static final int PROBES = 60;

    /**
     * How finely a map is sampled, in arcsec; NaN where that cannot be told.
     *
     * @param smear how far the dish moves during a sample; 0 if it stops for each
     */
    public record Steps(double along, double across, double smear) {}

    public static Coverage of(List<Row> rows, DirectionFrame frame, boolean followsSun) {
        if (rows.stream().anyMatch(row -> !row.direction().isKnown())) {
            throw new JdishException(rows.stream()
                            .filter(row -> !row.direction().isKnown())
                            .findFirst()
                            .orElseThrow() + " has no sky position; flag it, or leave it out of the selection");
        } else if (!followsSun) {
            List<Direction> directions =
                    Work.map(rows.size(), i -> frame.fromJ2000(rows.get(i).direction()));
            return new Coverage(rows, directions, Offsets.middle(directions));
        }
        Sun sun = new Sun();
        Function<Row, Direction> seen = row -> frame.fromJ2000(sun.from(row.site(), row.timeMjd()));
        Direction first = seen.apply(rows.get(0));
        Offsets still = new Offsets(first);
        return new Coverage(
                rows,
                Work.map(
                        rows.size(),
                        i -> still.direction(new Offsets(seen.apply(rows.get(i)))
                                .of(frame.fromJ2000(rows.get(i).direction())))),
                first);
    }

    /** East and north of a direction on a projection's plane, in arcsec. */
    public double[][] offsets(Direction from, Projection projection) {
        Offsets about = new Offsets(from);
        return directions.stream()
                .map(direction -> MathArrays.scale(1 / Angles.ARCSEC_RAD, projection.plane(about.of(direction))))
                .toArray(double[][]::new);
    }

    /** Measured at some samples of the first signal, whose rows are in order of time. */
    public Steps steps() {
        Comparator<Row> bySignal = rows.get(0).table().order(Keys.SIGNAL);
        int[] own = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).table().equals(rows.get(0).table())
                        && bySignal.compare(rows.get(i), rows.get(0)) == 0)
                .toArray();
        double[][] places = new Coverage(
                        List.of(), Arrays.stream(own).mapToObj(directions::get).toList(), centre)
                .offsets(centre, Projection.SFL);
        // The golden ratio spreads the probes without keeping step with the rows of a raster.
        int[] probes = IntStream.range(0, own.length < 2 ? 0 : PROBES)
                .map(k -> (int) (k * 0.6180339887 % 1 * (own.length - 1)))
                .filter(i -> MathArrays.distance(places[i], places[i + 1]) > 1e-3)
                .toArray();
        double along = median(probes, i -> MathArrays.distance(places[i], places[i + 1]));
        double duty = median(
                probes,
                i -> rows.get(own[i]).get(RealField.INTERVAL_S)
                        / (Math.abs(rows.get(own[i + 1]).timeMjd()
                                        - rows.get(own[i]).timeMjd())
                                * Times.SECONDS_PER_DAY));
        return new Steps(
                along,
                median(probes, i -> across(places, i)),
                duty > 0.8 && duty < 1.2 ? along * Math.min(1, duty) : 0);
    }

    private static double median(int[] probes, IntToDoubleFunction value) {
        return Statistic.median(Arrays.stream(probes)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .toArray());
    }

    /** How far to the side the nearest other scan line passes. */
    private static double across(double[][] places, int i) {
        double length = MathArrays.distance(places[i], places[i + 1]);
        double ux = (places[i + 1][0] - places[i][0]) / length;
        double uy = (places[i + 1][1] - places[i][1]) / length;
        double least = Double.POSITIVE_INFINITY;
        for (double[] place : places) {
            double dx = place[0] - places[i][0];
            double dy = place[1] - places[i][1];
            double side = Math.abs(dx * uy - dy * ux);
            if (side < least && side > 0.2 * length && Math.abs(dx * ux + dy * uy) < Math.min(side, length)) {
                least = side;
            }
        }
        return least;
    }

    /** The diameter of a row's dish; NaN if it is not known. */
    public static double diameterM(Row row) {
        double recorded = row.carriedNumber("DISH_DIAMETER");
        return recorded > 0
                ? recorded
                : row.observatory().map(Observatory::diameterM).orElse(Double.NaN);
    }

    /** The beam of a row's dish, with a taper of 10 dB; NaN if the dish or the frequency is not known. */
    public static double beamArcsec(Row row, double hertz) {
        return diameterM(row) > 0 ? Beam.ofDishArcsec(hertz, diameterM(row), 10, blockageM(row)) : Double.NaN;
    }

    public static double blockageM(Row row) {
        return row.isFrom(Observatory.ALMA) ? 0.75 : 0;
    }
}
