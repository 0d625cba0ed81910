package jdish.internal.sky;

import java.util.List;
import jdish.internal.base.Words;

/** Conventions that turn a frequency into a velocity (Greisen et al. 2006, A&amp;A 446, 747). */
public enum Doppler implements Words.Spelled {
    RADIO("RADIO", "RADI"),
    OPTICAL("OPTICAL", "OPTI", "Z"),
    RELATIVISTIC("RELATIVISTIC", "RELA", "TRUE", "BETA");

    public static final double LIGHT_MPS = 299_792_458.0;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot change
    private final List<String> spellings;

    Doppler(String... spellings) {
        this.spellings = List.of(spellings);
    }

    @Override
    public List<String> spellings() {
        return spellings;
    }

    /** The frequency seen while approaching the source at this speed, over the frequency seen at rest. */
    public static double shift(double approachMps) {
        return Math.sqrt((LIGHT_MPS + approachMps) / (LIGHT_MPS - approachMps));
    }

    public double velocityMps(double hertz, double restHz) {
        return LIGHT_MPS
                * switch (this) {
                    case RADIO -> (restHz - hertz) / restHz;
                    case OPTICAL -> (restHz - hertz) / hertz;
                    case RELATIVISTIC -> (restHz - hertz) * (restHz + hertz) / (restHz * restHz + hertz * hertz);
                };
    }

    /** The derivative of velocity by frequency. */
    public double mpsPerHz(double hertz, double restHz) {
        return -LIGHT_MPS
                * switch (this) {
                    case RADIO -> 1 / restHz;
                    case OPTICAL -> restHz / (hertz * hertz);
                    case RELATIVISTIC -> hertz * Math.pow(2 * restHz / (restHz * restHz + hertz * hertz), 2);
                };
    }

    public double hertz(double velocityMps, double restHz) {
        return restHz
                * switch (this) {
                    case RADIO -> 1 - velocityMps / LIGHT_MPS;
                    case OPTICAL -> 1 / (1 + velocityMps / LIGHT_MPS);
                    case RELATIVISTIC -> shift(-velocityMps);
                };
    }
}
