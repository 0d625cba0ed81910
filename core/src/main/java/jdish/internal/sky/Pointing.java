package jdish.internal.sky;

import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import org.jastronomy.jsofa.JSOFA;

/** A telescope looking in a J2000 direction at a UTC moment: all that frames and horizon angles depend on. */
public record Pointing(Site site, double mjd, Direction j2000) {
    private static final double EARTH_RAD_PER_S = 7.292115e-5;

    /** Azimuth from north through east, 0 to 2 pi; elevation without refraction; the parallactic angle. */
    public record Horizon(double azimuthRad, double elevationRad, double parallacticRad) {}

    /** The J2000 direction that a telescope sees at an azimuth and elevation. */
    public static Direction fromHorizon(Site site, double mjd, double azimuthRad, double elevationRad) {
        Direction zenith = site.zenith();
        JSOFA.EquatorialCoordinate local = JSOFA.jauAe2hd(azimuthRad, elevationRad, zenith.latitudeRad());
        Earth earth = Earth.at(mjd);
        double[] terrestrial = new Direction(zenith.longitudeRad() - local.ha, local.dec).unitVector();
        return Direction.of(aberrated(JSOFA.jauTrxp(earth.toTerrestrial(), terrestrial), earth, -1));
    }

    public Horizon horizon() {
        Direction zenith = known().site.zenith();
        Earth earth = earth();
        Direction apparent = Direction.of(JSOFA.jauRxp(earth.toTerrestrial(), aberrated(sight(), earth, 1)));
        double hourAngle = zenith.longitudeRad() - apparent.longitudeRad();
        JSOFA.HorizonCoordinate seen = JSOFA.jauHd2ae(hourAngle, apparent.latitudeRad(), zenith.latitudeRad());
        return new Horizon(seen.az, seen.el, JSOFA.jauHd2pa(hourAngle, apparent.latitudeRad(), zenith.latitudeRad()));
    }

    /** Annual aberration to first order in v/c, which is good to 0.002 arcsec. */
    private static double[] aberrated(double[] sight, Earth earth, int sign) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> sight[i] + sign * earth.barycentricMps()[i] / Doppler.LIGHT_MPS)
                .toArray();
    }

    /** The speed towards the source that the Earth's spin gives the telescope. */
    double spinMps() {
        double[] velocity = {-EARTH_RAD_PER_S * known().site.yM(), EARTH_RAD_PER_S * site.xM(), 0};
        return JSOFA.jauPdp(JSOFA.jauRxp(earth().toTerrestrial(), sight()), velocity);
    }

    double towardsSourceMps(double[] velocityMps) {
        return JSOFA.jauPdp(sight(), velocityMps);
    }

    Earth earth() {
        if (!Double.isFinite(mjd)) {
            throw new JdishException("the data have no time of observation, so only their own frame can be used");
        }
        return Earth.at(mjd);
    }

    private double[] sight() {
        if (!j2000.isKnown()) {
            throw new JdishException("the data have no sky position, so only their own frame can be used");
        }
        return j2000.unitVector();
    }

    private Pointing known() {
        if (!site.isKnown()) {
            throw new JdishException("the telescope's position is unknown; name the telescope with set_instrument");
        }
        return this;
    }
}
