package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.signal.Sums;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** Unweighted linear least squares that also tells how much each sample counts in a result, and so its error. */
final class Regression {
    private final List<double[]> functions;
    private final QRDecomposition normal;

    Regression(List<double[]> functions) {
        this.functions = functions;
        double[][] products = functions.stream().map(this::projections).toArray(double[][]::new);
        normal = new QRDecomposition(new Array2DRowRealMatrix(products, false), 1e-13 * products[0][0]);
        if (!normal.getSolver().isNonSingular()) {
            throw new JdishException("too few samples are left to fit");
        }
    }

    /** The powers of x / scale, up to an order. */
    static List<double[]> powers(double[] x, double scale, int order) {
        List<double[]> powers = new ArrayList<>();
        for (int k = 0; k <= order; k++) {
            double[] power = new double[x.length];
            double[] last = k == 0 ? power : powers.get(k - 1);
            for (int i = 0; i < x.length; i++) {
                power[i] = k == 0 ? 1 : last[i] * x[i] / scale;
            }
            powers.add(power);
        }
        return powers;
    }

    static double[] mixture(List<double[]> functions, double[] amounts) {
        double[] sum = new double[functions.get(0).length];
        for (int k = 0; k < amounts.length; k++) {
            double[] function = functions.get(k);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += amounts[k] * function[i];
            }
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        return Sums.dot(a, b, 0, a.length);
    }

    static double[] projections(List<double[]> functions, double[] values) {
        return functions.stream().mapToDouble(function -> dot(function, values)).toArray();
    }

    private double[] projections(double[] values) {
        return projections(functions, values);
    }

    private double[] solve(double[] right) {
        return normal.getSolver().solve(new ArrayRealVector(right, false)).toArray();
    }

    double[] coefficients(double[] values) {
        return solve(projections(values));
    }

    double[] residual(double[] values) {
        return MathArrays.ebeSubtract(values, mixture(functions, coefficients(values)));
    }

    /** The weight of each sample in a sum of the coefficients with these factors. */
    double[] influence(double[] factors) {
        return mixture(functions, solve(factors));
    }

    double[] influence(int coefficient) {
        double[] factors = new double[functions.size()];
        factors[coefficient] = 1;
        return influence(factors);
    }

    double logDeterminant() {
        return IntStream.range(0, functions.size())
                .mapToDouble(k -> Math.log(Math.abs(normal.getR().getEntry(k, k))))
                .sum();
    }
}
