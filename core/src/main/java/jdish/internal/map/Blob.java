package jdish.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Angles;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;

/**
 * An elliptical Gaussian on a level background, fitted to an image.
 *
 * @param values the peak, x and y in pixels, the major and minor widths in arcsec, the angle in degrees, and the level
 */
public record Blob(double[] values, double[] errors) {
    private static final double FOUR_LN_2 = 4 * Math.log(2);
    private static final int MOST_PIXELS = 1 << 20;
    private static final int PARAMETERS = 7;

    /** The shape is exp(-(a u^2 + 2 b u v + c v^2)), which stays determined when it is round. */
    public static Blob fit(Cube cube, Region region, int channel, boolean withLevel) {
        List<double[]> points = new ArrayList<>();
        region.visit(cube, channel, (x, y, value) -> points.add(new double[] {x, y, value}));
        if (points.size() < 2 * PARAMETERS || points.size() > MOST_PIXELS) {
            throw new JdishException("a Gaussian is fitted to 14 to a million unmasked pixels, not " + points.size()
                    + "; give another box");
        }
        int free = withLevel ? PARAMETERS : PARAMETERS - 1;
        try {
            LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .start(Arrays.copyOf(guess(points, withLevel), free))
                            .target(points.stream()
                                    .mapToDouble(point -> point[2])
                                    .toArray())
                            .model(parameters -> model(points, parameters.toArray()))
                            .maxIterations(300)
                            .maxEvaluations(3000)
                            .build());
            double[] found = Arrays.copyOf(best.getPoint().toArray(), PARAMETERS);
            double[] values = reported(found, cube.grid());
            if (!Arrays.stream(values).allMatch(Double::isFinite)
                    || !cube.grid().x().holds(values[1])
                    || !cube.grid().y().holds(values[2])) {
                throw new JdishException("the fit found no source; give a box or circle about one");
            }
            // How much each pixel counts in each reported value.
            RealMatrix influence = slopes(found, free, cube.grid())
                    .multiply(best.getCovariances(0))
                    .multiply(best.getJacobian().transpose());
            PixelNoise noise = new PixelNoise(points, best.getResiduals().toArray(), free);
            return new Blob(
                    values,
                    IntStream.range(0, PARAMETERS)
                            .mapToDouble(i -> noise.errorOf(influence.getRow(i)))
                            .toArray());
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            throw new JdishException("the fit failed to converge; give a box or circle about one source", e);
        }
    }

    /** The highest pixel, with the width that the number of pixels above half of it gives. */
    private static double[] guess(List<double[]> points, boolean withLevel) {
        double level = withLevel
                ? Statistic.median(
                        points.stream().mapToDouble(point -> point[2]).toArray())
                : 0;
        double[] top = points.stream()
                .max(Comparator.comparingDouble(point -> point[2]))
                .orElseThrow();
        long above =
                points.stream().filter(point -> point[2] > (top[2] + level) / 2).count();
        double curvature = Math.PI * Math.log(2) / (double) Math.max(2, above);
        return new double[] {top[2] - level, top[0], top[1], curvature, 0, curvature, level};
    }

    private static Pair<RealVector, RealMatrix> model(List<double[]> points, double[] p) {
        Work.checkInterrupt();
        double[] values = new double[points.size()];
        double[][] slopes = new double[points.size()][];
        for (int i = 0; i < values.length; i++) {
            double u = points.get(i)[0] - p[1];
            double v = points.get(i)[1] - p[2];
            double shape = Math.exp(-Math.max(-20, p[3] * u * u + 2 * p[4] * u * v + p[5] * v * v));
            double height = p[0] * shape;
            values[i] = height + (p.length == PARAMETERS ? p[6] : 0);
            slopes[i] = Arrays.copyOf(
                    new double[] {
                        shape,
                        2 * height * (p[3] * u + p[4] * v),
                        2 * height * (p[4] * u + p[5] * v),
                        -height * u * u,
                        -2 * height * u * v,
                        -height * v * v,
                        1
                    },
                    p.length);
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }

    private static double[] reported(double[] p, SkyGrid grid) {
        double east = grid.x().stepRad() / Angles.ARCSEC_RAD;
        double north = grid.y().stepRad() / Angles.ARCSEC_RAD;
        double a = p[3] / (east * east);
        double b = p[4] / (east * north);
        double c = p[5] / (north * north);
        double spread = Math.hypot(a - c, 2 * b);
        return new double[] {
            p[0],
            p[1],
            p[2],
            Math.sqrt(2 * FOUR_LN_2 / (a + c - spread)),
            Math.sqrt(2 * FOUR_LN_2 / (a + c + spread)),
            (Math.toDegrees(Math.atan2(-2 * b, a - c)) / 2 + 180) % 180,
            p[6]
        };
    }

    /** How each reported value changes with each fitted one. */
    private static RealMatrix slopes(double[] found, int free, SkyGrid grid) {
        double[] values = reported(found, grid);
        RealMatrix slopes = new Array2DRowRealMatrix(PARAMETERS, free);
        for (int k = 0; k < free; k++) {
            double step = 1e-7 * (k >= 3 && k <= 5 ? found[3] : 1 + Math.abs(found[k]));
            double[] moved = found.clone();
            moved[k] += step;
            slopes.setColumn(k, MathArrays.scale(1 / step, MathArrays.ebeSubtract(reported(moved, grid), values)));
        }
        return slopes;
    }
}
