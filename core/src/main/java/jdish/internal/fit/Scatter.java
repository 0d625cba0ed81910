package jdish.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import jdish.internal.reduce.Uncertainty;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** How the noise of the points reaches the parameters of an unweighted fit. Its size is judged from the residual. */
public interface Scatter {
    Scatter INDEPENDENT = (jacobian, inverse, chiSquare) ->
            inverse.scalarMultiply(chiSquare / (jacobian.getRowDimension() - jacobian.getColumnDimension()));

    /** The parameters' covariance, from the Jacobian J, the inverse of J'J and the sum of squared residuals. */
    RealMatrix covariance(RealMatrix jacobian, RealMatrix inverse, double chiSquare);

    /**
     * For points that are these channels, out of so many. With correlation R the covariance is (J'J)^-1 J'RJ (J'J)^-1,
     * and the fit takes the trace of (J'J)^-1 J'RJ from the residual's sum of squares.
     */
    static Scatter of(Uncertainty uncertainty, int[] channels, int count) {
        return (jacobian, inverse, chiSquare) -> {
            double[][] weights = new double[jacobian.getColumnDimension()][count];
            for (int k = 0; k < weights.length; k++) {
                for (int i = 0; i < channels.length; i++) {
                    weights[k][channels[i]] = jacobian.getEntry(i, k);
                }
            }
            BitSet used = new BitSet();
            Arrays.stream(channels).forEach(used::set);
            RealMatrix half = inverse.multiply(MatrixUtils.createRealMatrix(uncertainty.covariance(weights)));
            double freedom = Math.max(1, uncertainty.expectedSquares(used) - half.getTrace());
            return half.multiply(inverse).scalarMultiply(chiSquare / freedom);
        };
    }
}
