package jdish.internal.sky;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jdish.internal.base.JdishException;
import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAException;

/** Where the Sun is, as a telescope sees it. */
public final class Sun {
    private static final double MJD_ZERO = 2_400_000.5;
    private static final double AU_M = 149_597_870_700.0;
    private static final int NODES_PER_DAY = 96;

    /** The Earth's place is worked out every 15 minutes. Between those a straight line errs by under 0.01 arcsec. */
    private final Map<Long, double[]> earthAu = new ConcurrentHashMap<>();

    /** The J2000 direction from the site, without aberration, as the positions of stars are given. */
    public Direction from(Site site, double mjdUtc) {
        if (!site.isKnown() || !Double.isFinite(mjdUtc)) {
            throw new JdishException("following the Sun needs the telescope's position and the time of each spectrum");
        }
        double position = mjdUtc * NODES_PER_DAY;
        long index = (long) Math.floor(position);
        double[] before = earthAu.computeIfAbsent(index, Sun::earthAu);
        double[] after = earthAu.computeIfAbsent(index + 1, Sun::earthAu);
        double[] siteM =
                JSOFA.jauTrxp(Earth.at(mjdUtc).toTerrestrial(), new double[] {site.xM(), site.yM(), site.zM()});
        double[] sight = new double[3];
        Arrays.setAll(
                sight, i -> -(before[i] + (position - (double) index) * (after[i] - before[i]) + siteM[i] / AU_M));
        return Direction.of(sight);
    }

    private static double[] earthAu(long node) {
        try {
            JSOFA.JulianDate tai = JSOFA.jauUtctai(MJD_ZERO, node / (double) NODES_PER_DAY);
            double[][] heliocentric = new double[2][3];
            JSOFA.jauEpv00(tai.djm0, tai.djm1 + 32.184 / Times.SECONDS_PER_DAY, heliocentric, new double[2][3]);
            return heliocentric[0];
        } catch (JSOFAException e) {
            throw new JdishException("the Sun's place cannot be worked out for MJD " + node / NODES_PER_DAY, e);
        }
    }
}
