package jdish.internal.map;

import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Doppler;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * An elliptical Gaussian beam, by its widths at half power.
 *
 * @param angleDeg of the major axis, from north through east
 */
public record Beam(double majorArcsec, double minorArcsec, double angleDeg) {
    /** The growth of the beam's width with a blockage's share of the diameter, for an evenly lit dish. */
    private static final UnivariateFunction BLOCKED = new SplineInterpolator()
            .interpolate(new double[] {0, 0.1, 0.2, 0.33, 0.4}, new double[] {1.22, 1.205, 1.167, 1.098, 1.058});

    /**
     * A dish's beam, b lambda / D, with b from the illumination's taper (Baars 2007, The Paraboloidal Reflector
     * Antenna).
     */
    public static double ofDishArcsec(double hertz, double diameterM, double taperDb, double blockageM) {
        if (!(diameterM > 0 && taperDb >= 0 && blockageM >= 0 && blockageM <= 0.4 * diameterM)) {
            throw new JdishException("d must be positive, taper 0 or more dB, and blockage at most 0.4 of d");
        }
        double edge = Math.pow(10, -taperDb / 20);
        double factor =
                (1.269 - edge * (0.566 - edge * (0.534 - 0.208 * edge))) * BLOCKED.value(blockageM / diameterM) / 1.22;
        return factor * Doppler.LIGHT_MPS / hertz / diameterM / Angles.ARCSEC_RAD;
    }

    /**
     * A round beam of the same area as a dish's has after gridding.
     *
     * @param smearArcsec how far the dish moves during one sample
     */
    static Beam gridded(double dishArcsec, double smearArcsec, Kernel kernel, SkyGrid grid) {
        double cell = Math.sqrt(grid.x().arcsec() * grid.y().arcsec());
        double fwhm = dishArcsec / cell;
        double half = kernel.smoothed(fwhm, 0) / 2;
        double across = 2
                * cell
                * new BrentSolver(1e-6)
                        .solve(200, r -> kernel.smoothed(fwhm, r) - half, 0, 2 * (fwhm + kernel.reach() + 1));
        // A box of length s has the variance s^2 / 12.
        double along = Math.sqrt(across * across + 8 * Math.log(2) * smearArcsec * smearArcsec / 12);
        return new Beam(Math.sqrt(across * along), Math.sqrt(across * along), 0);
    }

    public double areaInPixels(SkyGrid grid) {
        return Math.PI
                / (4 * Math.log(2))
                * majorArcsec
                * minorArcsec
                / (grid.x().arcsec() * grid.y().arcsec());
    }

    @Override
    public String toString() {
        return Words.number(majorArcsec, 4)
                + (majorArcsec == minorArcsec
                        ? " arcsec"
                        : " x " + Words.number(minorArcsec, 4) + " arcsec at " + Words.number(angleDeg, 3)
                                + " degrees");
    }
}
