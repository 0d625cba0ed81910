package jdish.internal.fit;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** A sum of components, whose parameters follow one another in one array. */
public record Model(List<Component> components) {
    public int size() {
        return offset(components.size());
    }

    public int offset(int component) {
        return components.stream()
                .limit(component)
                .mapToInt(part -> part.names().size())
                .sum();
    }

    public double[] evaluate(double[] parameters, double[] x) {
        return evaluate(parameters, x, new double[x.length][size()]);
    }

    /** Also fills in the derivatives at each x. */
    double[] evaluate(double[] parameters, double[] x, double[][] jacobian) {
        double[] values = new double[x.length];
        for (int k = 0; k < components.size(); k++) {
            int offset = offset(k);
            for (int i = 0; i < x.length; i++) {
                values[i] += components.get(k).value(x[i], parameters, offset, jacobian[i]);
            }
        }
        return values;
    }

    RealMatrix toReported() {
        RealMatrix matrix = new Array2DRowRealMatrix(size(), size());
        for (int k = 0; k < components.size(); k++) {
            matrix.setSubMatrix(components.get(k).toReported(), offset(k), offset(k));
        }
        return matrix;
    }

    Model plus(Component next) {
        return new Model(Stream.concat(components.stream(), Stream.of(next)).toList());
    }
}
