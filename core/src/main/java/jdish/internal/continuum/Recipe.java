package jdish.internal.continuum;

import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/**
 * How peaks are measured.
 *
 * @param order of the baseline
 * @param topPercent how much of the beam's height a parabola is fitted to
 * @param edge the samples at each end that give the parabola's baseline
 * @param clipSigmas how far a sample may lie from the running median; infinite for no clipping
 */
public record Recipe(Method method, int order, double topPercent, int edge, double clipSigmas) {
    /** The two methods of HartRAO's tutorials. */
    public enum Method {
        GAUSSIAN,
        PARABOLA
    }

    public Recipe {
        if (order < 0 || order > 5) {
            throw new JdishException("order must be 0 to 5, not " + order);
        } else if (!(topPercent >= 1 && topPercent < 100)) {
            throw new JdishException("top is a percentage from 1 to 99, not " + Words.number(topPercent, 6));
        } else if (edge < 2) {
            throw new JdishException("edge must be at least 2 samples, not " + edge);
        } else if (!(clipSigmas >= 2)) {
            throw new JdishException("clip must be at least 2, not " + Words.number(clipSigmas, 6));
        }
    }

    @Override
    public String toString() {
        return (method == Method.GAUSSIAN ? "Gaussian" : "parabola on the top " + Words.number(topPercent, 4) + "%")
                + ", baseline of order " + order;
    }
}
