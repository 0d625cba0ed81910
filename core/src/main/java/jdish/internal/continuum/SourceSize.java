package jdish.internal.continuum;

import jdish.internal.base.JdishException;

/** What the peak of a partly resolved source must be multiplied by (Ott et al. 1994, equations 1 and 2). */
public final class SourceSize {
    private SourceSize() {}

    /** For a Gaussian source with these widths at half power. */
    public static double gaussian(double majorArcsec, double minorArcsec, double hpbwDeg) {
        return Math.hypot(1, inBeams(majorArcsec, hpbwDeg)) * Math.hypot(1, inBeams(minorArcsec, hpbwDeg));
    }

    /** For an evenly bright disc, such as a planet. */
    public static double disc(double diameterArcsec, double hpbwDeg) {
        double u = Math.log(2) * Math.pow(inBeams(diameterArcsec, hpbwDeg), 2);
        return u == 0 ? 1 : u / -Math.expm1(-u);
    }

    private static double inBeams(double arcsec, double hpbwDeg) {
        if (!(arcsec >= 0 && Double.isFinite(arcsec))) {
            throw new JdishException("a source's size must be 0 or more arcsec, not " + arcsec);
        }
        return arcsec / 3600 / hpbwDeg;
    }
}
