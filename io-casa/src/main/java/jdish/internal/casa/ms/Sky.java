package jdish.internal.casa.ms;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.casa.Measures;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAException;

/**
 * Turns casacore's directions into J2000. Azimuth and elevation go through SOFA's chain from observed place to
 * catalogue place, without refraction, which casacore's horizon frames leave out. For one thread.
 */
final class Sky {
    /** Precession, nutation and aberration move by under 0.005 arcsec in this part of a day. */
    private static final int NODES_PER_DAY = 96;

    private static final double RAD_PER_ARCSEC = Math.PI / 648_000;

    private final EarthRotation rotation;
    private final String name;
    private final Consumer<String> warn = Messages.warnOnce();
    private final Map<Node, JSOFA.Astrom> nodes = new HashMap<>();

    private record Node(Site site, long index) {}

    Sky(EarthRotation rotation, String name) {
        this.rotation = rotation;
        this.name = name;
    }

    Direction toJ2000(Aim aim, Site site) {
        if (!aim.angles().isKnown()) {
            return Aim.NOWHERE;
        } else if (!aim.frame().matches("AZEL(NE|SW)?(GEO)?|HADEC")) {
            return Measures.toJ2000(aim.frame(), aim.angles())
                    .orElseGet(() -> unknown("jdish does not read the direction frame " + aim.frame()));
        }
        double mjd = Measures.plausibleMjd(aim.timeS() / Times.SECONDS_PER_DAY);
        if (!site.isKnown() || Double.isNaN(mjd)) {
            return unknown("azimuth and elevation need the antenna's position and the time");
        }
        EarthRotation.Orientation earth = rotation.at(mjd);
        JSOFA.Astrom astrom =
                nodes.computeIfAbsent(new Node(site, (long) (mjd * NODES_PER_DAY)), node -> prepare(site, mjd, earth));
        JSOFA.jauAper13(Measures.MJD_ZERO, mjd + earth.dut1S() / Times.SECONDS_PER_DAY, astrom);
        Direction local = hourAngle(aim, site);
        JSOFA.SphericalCoordinate apparent = JSOFA.jauAtoiq("H", local.longitudeRad(), local.latitudeRad(), astrom);
        JSOFA.SphericalCoordinate mean = JSOFA.jauAticq(apparent.alpha, apparent.delta, astrom);
        return new Direction(mean.alpha, mean.delta);
    }

    private Direction unknown(String cause) {
        warn.accept(name + ": " + cause + ", so those rows have no position");
        return Aim.NOWHERE;
    }

    /** Hour angle and declination. Only the frames that end in GEO measure from the geodetic vertical. */
    private static Direction hourAngle(Aim aim, Site site) {
        if (aim.frame().equals("HADEC")) {
            return aim.angles();
        }
        double latitudeRad = aim.frame().endsWith("GEO")
                ? site.zenith().latitudeRad()
                : Math.atan2(site.zM(), Math.hypot(site.xM(), site.yM()));
        double azimuthRad = aim.angles().longitudeRad() + (aim.frame().contains("SW") ? Math.PI : 0);
        JSOFA.EquatorialCoordinate local =
                JSOFA.jauAe2hd(azimuthRad, aim.angles().latitudeRad(), latitudeRad);
        return new Direction(local.ha, local.dec);
    }

    private static JSOFA.Astrom prepare(Site site, double mjd, EarthRotation.Orientation earth) {
        double[] place = site.geodetic();
        JSOFA.Astrom astrom = new JSOFA.Astrom();
        try {
            JSOFA.jauApco13(
                    Measures.MJD_ZERO,
                    mjd,
                    earth.dut1S(),
                    Math.toRadians(place[0]),
                    Math.toRadians(place[1]),
                    place[2],
                    earth.xArcsec() * RAD_PER_ARCSEC,
                    earth.yArcsec() * RAD_PER_ARCSEC,
                    /* phpa= */ 0,
                    /* tc= */ 0,
                    /* rh= */ 0,
                    /* wl= */ 1000,
                    astrom);
        } catch (JSOFAException e) {
            throw new JdishException("azimuth and elevation cannot be converted on " + Times.day(mjd), e);
        }
        return astrom;
    }
}
