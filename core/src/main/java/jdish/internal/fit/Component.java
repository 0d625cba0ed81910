package jdish.internal.fit;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;

/** One additive part of a model. */
public sealed interface Component permits Profile, Polynomial, Hyperfine {
    /** One word, which is part of the JDISH file format. */
    String kind();

    /** The names of the parameters that the user sees. */
    List<String> names();

    /** The value at x. Also writes the derivative by each parameter into the gradient, from an offset. */
    double value(double x, double[] parameters, int offset, double[] gradient);

    /** The matrix that takes the parameters that are fitted to the ones that the user sees. */
    default double[][] toReported() {
        return MatrixUtils.createRealIdentityMatrix(names().size()).getData();
    }

    /** First guesses for this component, from data that the rest of the model has been taken out of. */
    List<double[]> guesses(Samples residual);
}
