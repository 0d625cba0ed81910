package jdish.internal.continuum;

import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/**
 * The beams of a receiver.
 *
 * @param hpbwDeg the width at half power
 * @param fnbwDeg the width between first nulls
 * @param separationDeg how far beam B follows beam A on the sky; 0 for a single beam
 */
public record Feed(double hpbwDeg, double fnbwDeg, double separationDeg) {
    static final double FOUR_LN_2 = 4 * Math.log(2);

    /** The horns. A dual feed records A less B. */
    public enum Beam {
        A,
        B
    }

    public Feed {
        if (!(hpbwDeg > 1e-4 && fnbwDeg > hpbwDeg && fnbwDeg < 20)) {
            throw new JdishException("a beam cannot be " + Words.number(hpbwDeg, 4) + " degrees wide at half power and "
                    + Words.number(fnbwDeg, 4) + " between its nulls");
        }
    }

    public List<Beam> beams() {
        return separationDeg == 0 ? List.of(Beam.A) : List.of(Beam.A, Beam.B);
    }

    double offsetDeg(Beam beam) {
        return beam == Beam.A ? 0 : separationDeg;
    }

    /** The Gaussian response, so many half-power widths from the axis. */
    static double response(double widths) {
        return Math.exp(-FOUR_LN_2 * widths * widths);
    }
}
