package jdish.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** A polynomial, fitted in (x - centre) / scale for accuracy and reported in powers of x. */
record Polynomial(int order, double centre, double scale) implements Component {
    @Override
    public String kind() {
        return "poly";
    }

    @Override
    public List<String> names() {
        return IntStream.rangeClosed(0, order).mapToObj(power -> "p" + power).toList();
    }

    @Override
    public double value(double x, double[] parameters, int offset, double[] gradient) {
        double sum = 0;
        for (int k = 0; k <= order; k++) {
            gradient[offset + k] = k == 0 ? 1 : gradient[offset + k - 1] * (x - centre) / scale;
            sum += parameters[offset + k] * gradient[offset + k];
        }
        return sum;
    }

    @Override
    public double[][] toReported() {
        double[][] matrix = new double[order + 1][order + 1];
        for (int k = 0; k <= order; k++) {
            for (int power = 0; power <= k; power++) {
                matrix[power][k] = CombinatoricsUtils.binomialCoefficientDouble(k, power)
                        * Math.pow(-centre, k - power)
                        / Math.pow(scale, k);
            }
        }
        return matrix;
    }

    @Override
    public List<double[]> guesses(Samples residual) {
        return List.of(new double[order + 1]);
    }
}
