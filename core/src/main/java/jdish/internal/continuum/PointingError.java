package jdish.internal.continuum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.Words;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;

/**
 * How far a source lay from the scan through it, found from the peaks of scans to either side.
 *
 * @param northWidths the source's offset, in half-power widths
 */
public record PointingError(Uncertain northWidths) {
    /** Beyond this a correction rests on the beam's flank, which is not Gaussian. */
    private static final double MOST_TRUSTED = 1.3;

    public static final PointingError NONE = new PointingError(Uncertain.exact(0));

    /** A Gaussian of the beam's width, by least squares, through peaks that were measured so many widths north. */
    public static PointingError of(double[] northWidths, List<Uncertain> peaks) {
        return new PointingError(Uncertain.through(peaks, heights -> centre(northWidths, heights)));
    }

    private static double centre(double[] north, double[] heights) {
        // With the best height for each centre, the misfit is least where this slope is 0.
        UnivariateFunction slope = centre -> {
            double[] beam =
                    Arrays.stream(north).map(y -> Feed.response(y - centre)).toArray();
            double[] moment = MathArrays.ebeMultiply(beam, north);
            return Regression.dot(moment, heights) / Regression.dot(beam, heights)
                    - Regression.dot(moment, beam) / Regression.dot(beam, beam);
        };
        return slope.value(-2) * slope.value(2) < 0 ? new BrentSolver(1e-13).solve(200, slope, -2, 2) : Double.NaN;
    }

    /** What the peak of the scan through the source must be multiplied by. */
    public Uncertain correction() {
        return Uncertain.through(List.of(northWidths), offset -> 1 / Feed.response(offset[0]));
    }

    /** A warning, if a correction is too large to trust. */
    public static Optional<String> doubt(double correction) {
        return correction <= MOST_TRUSTED
                ? Optional.empty()
                : Optional.of(Words.format(
                        "bad pointing: a correction of %.2f is above %.1f, and cannot be trusted",
                        correction, MOST_TRUSTED));
    }
}
