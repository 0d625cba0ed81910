package jdish.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.signal.Sums;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** Unweighted Levenberg-Marquardt least squares, under linear constraints on the parameters that the user sees. */
public final class Solver {
    private static final int MOST_STEPS = 400;

    private final Model model;
    private final Samples data;
    /** The parameters are this point plus any mixture of the free directions. */
    private RealVector origin;

    private final List<RealVector> free = new ArrayList<>();

    /** The sum of the factors times the parameters must equal the value. */
    public record Constraint(double[] factors, double value) {}

    /** The fitted parameters, and the covariance of the reported ones if the data determine them all. */
    public record Solution(Model model, double[] parameters, double chiSquare, Optional<RealMatrix> covariance) {
        public double[] reported() {
            return model.toReported().operate(parameters);
        }
    }

    private Solver(Model model, Samples data, double[] start) {
        this.model = model;
        this.data = data;
        origin = new ArrayRealVector(start);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(start.length);
        IntStream.range(0, start.length).forEach(i -> free.add(identity.getRowVector(i)));
    }

    /** Empty if the search does not converge. */
    public static Optional<Solution> solve(Model model, Samples data, double[] start, List<Constraint> constraints) {
        Solver solver = new Solver(model, data, start);
        constraints.forEach(solver::impose);
        if (data.size() <= solver.free.size()) {
            throw new JdishException("the fit has " + Words.count(solver.free.size(), "free parameter") + " but only "
                    + Words.count(data.size(), "usable point"));
        }
        try {
            return Optional.of(solver.minimise()).filter(solution -> Double.isFinite(solution.chiSquare));
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Uses up one free direction to meet the constraint, and makes the others keep to it. */
    private void impose(Constraint constraint) {
        RealVector factors = new ArrayRealVector(model.toReported().preMultiply(constraint.factors));
        double shortfall = constraint.value - factors.dotProduct(origin);
        Optional<RealVector> pivot =
                free.stream().max(Comparator.comparingDouble(direction -> Math.abs(factors.dotProduct(direction))));
        double effect = pivot.map(factors::dotProduct).orElse(0.0);
        if (Math.abs(effect) > 1e-14 * factors.getLInfNorm()) {
            free.remove(pivot.orElseThrow());
            origin = origin.combine(1, shortfall / effect, pivot.orElseThrow());
            free.replaceAll(
                    direction -> direction.combine(1, -factors.dotProduct(direction) / effect, pivot.orElseThrow()));
        } else if (Math.abs(shortfall) > 1e-9 * Math.abs(constraint.value)) {
            throw new JdishException("the constraints and the fixed parameters contradict each other");
        }
    }

    private Solution minimise() {
        int count = model.size();
        if (free.isEmpty()) {
            return new Solution(
                    model,
                    origin.toArray(),
                    chiSquare(origin.toArray()),
                    Optional.of(new Array2DRowRealMatrix(count, count)));
        }
        RealMatrix directions =
                new Array2DRowRealMatrix(free.stream().map(RealVector::toArray).toArray(double[][]::new)).transpose();
        RealVector step = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-12)
                .withParameterRelativeTolerance(1e-10)
                .withInitialStepBoundFactor(Math.max(Double.MIN_NORMAL, new ArrayRealVector(data.y(), false).getNorm()))
                .optimize(new LeastSquaresBuilder()
                        .start(new double[free.size()])
                        .target(data.y())
                        .model(point ->
                                linearised(origin.add(directions.operate(point)).toArray(), directions))
                        .maxIterations(MOST_STEPS)
                        .maxEvaluations(10 * MOST_STEPS)
                        .build())
                .getPoint();
        double[] best = withinBound(origin.add(directions.operate(step)).toArray());
        double chiSquare = chiSquare(best);
        RealMatrix toReported = model.toReported().multiply(directions);
        RealMatrix jacobian = linearised(best, directions).getSecond();
        return new Solution(
                model,
                best,
                chiSquare,
                inverseCurvature(jacobian)
                        .map(inverse -> toReported
                                .multiply(data.scatter().covariance(jacobian, inverse, chiSquare))
                                .multiply(toReported.transpose())));
    }

    /**
     * These parameters, or if a free opacity is negative, the best that have it at 0. It still counts as free in the
     * covariance, so that it keeps an error, and the other errors allow for it.
     */
    private double[] withinBound(double[] best) {
        int tau = Hyperfine.opacityIndex(model).orElse(-1);
        if (tau < 0
                || best[tau] >= 0
                || free.stream().allMatch(direction -> Math.abs(direction.getEntry(tau)) < 1e-14)) {
            return best;
        }
        Solver held = new Solver(model, data, best);
        double[] factors = held.free.get(tau).toArray();
        held.free.clear();
        held.free.addAll(free);
        held.impose(new Constraint(factors, 0));
        double[] bounded = held.minimise().parameters();
        bounded[tau] = 0;
        return bounded;
    }

    private Pair<RealVector, RealMatrix> linearised(double[] parameters, RealMatrix directions) {
        Work.checkInterrupt();
        double[][] jacobian = new double[data.size()][parameters.length];
        double[] values = model.evaluate(parameters, data.x(), jacobian);
        RealMatrix all = new Array2DRowRealMatrix(jacobian, false);
        return new Pair<>(new ArrayRealVector(values, false), directions.isSquare() ? all : all.multiply(directions));
    }

    private double chiSquare(double[] parameters) {
        double[] residual = data.minus(model.evaluate(parameters, data.x())).y();
        return Sums.dot(residual, residual, 0, residual.length);
    }

    /** The inverse of J'J, with the columns scaled alike so that units do not pass for degeneracy. */
    private static Optional<RealMatrix> inverseCurvature(RealMatrix jacobian) {
        RealMatrix curvature = jacobian.transpose().multiply(jacobian);
        double[] scales = IntStream.range(0, curvature.getRowDimension())
                .mapToDouble(i -> 1 / Math.sqrt(curvature.getEntry(i, i)))
                .toArray();
        if (!Arrays.stream(scales).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
        return Optional.of(new QRDecomposition(scaling.multiply(curvature).multiply(scaling), 1e-13).getSolver())
                .filter(solver -> solver.isNonSingular())
                .map(solver -> scaling.multiply(solver.getInverse()).multiply(scaling));
    }
}
