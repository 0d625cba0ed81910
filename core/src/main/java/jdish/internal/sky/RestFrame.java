package jdish.internal.sky;

import java.util.Arrays;
import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/**
 * Frames of rest for a frequency. Each moves against a parent, down to the barycentre.
 *
 * <p>The solar motions are those of CASA's "Spectral Frames" page, so that velocities agree between the programs.
 */
public enum RestFrame implements Words.Spelled {
    TOPO("TOPOCENT OBS"),
    GEO("GEOCENTR"),
    HEL("HELIOCEN HELIO"),
    BARY("BARYCENT BAR"),
    LSRK("LSR"),
    LSRD("LSD"),
    GALACTO("GALACTOC GAL"),
    LGROUP("LOCALGRP"),
    CMB("CMBDIPOL"),
    /** The source's own frame. Data stored in it cannot be taken to any other. */
    REST("SOURCE");

    /** 20 km/s towards 18h, +30 degrees of B1900 (Gordon 1975). */
    private static final double[] SUN_IN_LSRK_MPS = velocity(20e3, Direction.ofDegrees(270.959542, 30.004696));
    /** (U, V, W) = (9, 12, 7) km/s (Delhaye 1965). */
    private static final double[] SUN_IN_LSRD_MPS =
            velocity(Math.sqrt(274) * 1e3, Direction.ofDegrees(267.494446, 28.117754));
    /** 220 km/s towards l = 90, b = 0 degrees (Kerr and Lynden-Bell 1986). */
    private static final double[] LSRD_IN_GALAXY_MPS = velocity(220e3, Direction.ofDegrees(318.004387, 48.329642));
    /** 308 km/s towards l = 105, b = -7 degrees, with the J2000 direction that casacore adopts for it. */
    private static final double[] SUN_IN_LGROUP_MPS = velocity(308e3, Direction.ofDegrees(343.310636, 51.708945));
    /** 369.5 km/s towards l = 264.4, b = 48.4 degrees (Kogut et al. 1993), likewise. */
    private static final double[] SUN_IN_CMB_MPS = velocity(369.5e3, Direction.ofDegrees(168.234994, -6.963887));

    private final String otherNames;

    RestFrame(String otherNames) {
        this.otherNames = otherNames;
    }

    @Override
    public List<String> spellings() {
        return List.of((name() + " " + otherNames).split(" "));
    }

    /** The name that FITS gives this frame in SPECSYS. */
    public String fitsName() {
        return this == LSRK || this == LSRD ? name() : spellings().get(1);
    }

    /** What a frequency in this frame is multiplied by to give the frequency in another. */
    public double factorTo(RestFrame other, Pointing pointing) {
        return other == this ? 1 : other.perBarycentric(pointing) / perBarycentric(pointing);
    }

    private double perBarycentric(Pointing at) {
        return switch (this) {
            case TOPO -> GEO.perBarycentric(at) * Doppler.shift(at.spinMps());
            case GEO -> Doppler.shift(at.towardsSourceMps(at.earth().barycentricMps()));
            case HEL ->
                GEO.perBarycentric(at)
                        / Doppler.shift(at.towardsSourceMps(at.earth().heliocentricMps()));
            case BARY -> 1;
            case LSRK -> Doppler.shift(-at.towardsSourceMps(SUN_IN_LSRK_MPS));
            case LSRD -> Doppler.shift(-at.towardsSourceMps(SUN_IN_LSRD_MPS));
            case GALACTO -> LSRD.perBarycentric(at) * Doppler.shift(-at.towardsSourceMps(LSRD_IN_GALAXY_MPS));
            case LGROUP -> Doppler.shift(-at.towardsSourceMps(SUN_IN_LGROUP_MPS));
            case CMB -> Doppler.shift(-at.towardsSourceMps(SUN_IN_CMB_MPS));
            case REST -> throw new JdishException("the source's own frame, REST, cannot be converted to or from");
        };
    }

    private static double[] velocity(double speedMps, Direction apex) {
        return Arrays.stream(apex.unitVector()).map(part -> part * speedMps).toArray();
    }
}
