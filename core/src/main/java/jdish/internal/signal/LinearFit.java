package jdish.internal.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.Spare;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Unweighted linear least squares over chosen channels, factorised once for any number of spectra.
 *
 * <p>It solves the normal equations, which lose twice the digits that a QR solution does. Where that would show,
 * as with a high order on a narrow window, the functions are first made orthonormal over the chosen channels.
 */
public final class LinearFit {
    /** A pivot this much smaller than the largest means that the normal equations are losing too many digits. */
    private static final double WEAK_PIVOT = 1e-6;
    /** A function with so little of its own, beside the earlier ones, is not determined by the channels. */
    private static final double DEPENDENT = 1e-11;

    /** With pivots no weaker than this, single precision loses no more than a few roundings of the data. */
    private static final double STRONG_PIVOT = 3e-2;
    /** Functions with more values than this crowd the spectra out of the processor's cache. */
    private static final int MANY_VALUES = 1 << 15;

    private final double[][] functions;
    private final BitSet chosen;
    private final List<ChannelMask.Run> runs;
    private final DecompositionSolver solver;
    private final boolean suitsFloats;
    /** Made on first use, which a fit with clipping never comes to. */
    private volatile @Nullable FloatFunctions floats;

    private LinearFit(double[][] functions, BitSet channels) {
        this.functions = functions;
        chosen = (BitSet) channels.clone();
        runs = ChannelMask.runs(channels);
        double[][] normal = new double[functions.length][functions.length];
        double largest = 0;
        for (int i = 0; i < functions.length; i++) {
            for (int j = 0; j <= i; j++) {
                normal[i][j] = dot(functions[i], functions[j], runs);
                normal[j][i] = normal[i][j];
            }
            largest = Math.max(largest, normal[i][i]);
        }
        solver = solver(normal, WEAK_PIVOT * largest);
        suitsFloats = functions.length <= FloatFunctions.MOST_FUNCTIONS
                && (long) functions.length * functions[0].length > MANY_VALUES
                && solver(normal, STRONG_PIVOT * largest).isNonSingular();
    }

    private static DecompositionSolver solver(double[][] normal, double leastPivot) {
        return new QRDecomposition(new Array2DRowRealMatrix(normal, false), leastPivot).getSolver();
    }

    /** Empty if the channels are too few to determine the functions, each of which has a value at every channel. */
    public static Optional<LinearFit> of(double[][] functions, BitSet channels) {
        if (channels.cardinality() < functions.length) {
            return Optional.empty();
        }
        LinearFit plain = new LinearFit(functions, channels);
        return plain.solver.isNonSingular()
                ? Optional.of(plain)
                : orthonormal(functions, plain.runs).map(unit -> new LinearFit(unit, channels));
    }

    /** Gram-Schmidt, run twice over for accuracy. */
    private static Optional<double[][]> orthonormal(double[][] functions, List<ChannelMask.Run> runs) {
        double[][] unit = new double[functions.length][];
        for (int i = 0; i < unit.length; i++) {
            double[] next = functions[i].clone();
            for (int k = 0; k < 2 * i; k++) {
                addMultiple(next, -dot(next, unit[k % i], runs), unit[k % i]);
            }
            double norm = Math.sqrt(dot(next, next, runs));
            if (!(norm > DEPENDENT * Math.sqrt(dot(functions[i], functions[i], runs)))) {
                return Optional.empty();
            }
            unit[i] = Arrays.stream(next).map(value -> value / norm).toArray();
        }
        return Optional.of(unit);
    }

    /** The best fit to a spectrum, at every channel. */
    public double[] model(float[] values) {
        double[] projections = new double[functions.length];
        for (int k = 0; k < functions.length; k += Sums.AT_ONCE) {
            for (ChannelMask.Run run : runs) {
                Sums.addDots(values, functions, k, run.first(), run.last() + 1, projections);
            }
        }
        double[] coefficients = solve(projections);
        double[] model = Spare.doubles(values.length);
        Arrays.fill(model, 0);
        int k = 0;
        for (; k + 1 < functions.length; k += 2) {
            addMultiples(model, coefficients[k], functions[k], coefficients[k + 1], functions[k + 1]);
        }
        if (k < functions.length) {
            addMultiple(model, coefficients[k], functions[k]);
        }
        return model;
    }

    /** How much each channel counts in a weighted sum of the best fit, which has a weight at every channel. */
    public double[] influence(double[] weights) {
        double[] coefficients = solve(Arrays.stream(functions)
                .mapToDouble(function -> Sums.dot(function, weights, 0, weights.length))
                .toArray());
        double[] influence = new double[weights.length];
        for (int k = 0; k < functions.length; k++) {
            addMultiple(influence, coefficients[k], functions[k]);
        }
        Arrays.setAll(influence, i -> chosen.get(i) ? influence[i] : 0);
        return influence;
    }

    /** Takes the best fit away from a spectrum, at every channel. */
    public void subtractFrom(float[] values) {
        if (suitsFloats) {
            FloatFunctions quick = floats;
            if (quick == null) {
                quick = new FloatFunctions(functions, chosen);
                floats = quick;
            }
            double[] coefficients = solve(quick.projections(values));
            if (areOfModerateSize(coefficients)) {
                quick.subtract(values, coefficients);
                return;
            }
        }
        double[] model = model(values);
        Sums.subtract(values, model);
        Spare.giveBack(model);
    }

    /** Whether the products were far from both ends of a float's range. */
    private static boolean areOfModerateSize(double[] coefficients) {
        double size = 0;
        for (double coefficient : coefficients) {
            size += Math.abs(coefficient);
        }
        return size > 1e-25 && size < 1e25;
    }

    private double[] solve(double[] projections) {
        return solver.solve(new ArrayRealVector(projections, false)).toArray();
    }

    public int parameters() {
        return functions.length;
    }

    private static void addMultiples(double[] sum, double a, double[] f, double b, double[] g) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * f[i] + b * g[i];
        }
    }

    private static void addMultiple(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    private static double dot(double[] x, double[] y, List<ChannelMask.Run> runs) {
        double sum = 0;
        for (ChannelMask.Run run : runs) {
            sum += Sums.dot(x, y, run.first(), run.last() + 1);
        }
        return sum;
    }
}
