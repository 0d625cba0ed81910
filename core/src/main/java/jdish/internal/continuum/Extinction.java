package jdish.internal.continuum;

import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/** What the atmosphere took from a drift scan. The formulas are those of DRAN, the observatory's pipeline. */
public final class Extinction {
    private Extinction() {}

    /** For a plane atmosphere of a zenith opacity. */
    public static double factor(DriftFile file, double tau) {
        if (!(tau >= 0)) {
            throw new JdishException("an opacity must be 0 or more, not " + tau);
        }
        return Math.exp(tau * secant(file));
    }

    /** From the weather in the header. DRAN has none for 4.5 cm, which takes that of the bands on either side. */
    public static double factor(DriftFile file) {
        double ghz = file.frequencyMhz() / 1e3;
        double s = secant(file);
        if (ghz < 3) {
            return Math.exp(0.005 * s);
        }
        double airK = file.sheets().get(0).positive("TAMBIENT");
        double humidity = file.sheets().get(0).positive("HUMIDITY") / 100;
        double waterMm = 4.39 * humidity / airK * Math.exp(26.23 - 5416 / airK);
        if (ghz < 10) {
            return Math.exp((0.0061 + 0.00018 * waterMm) * (-0.0045 + s * (1.00672 - s * (0.002234 + 0.0006247 * s))));
        }
        double celsius = airK - 273.13;
        double vapourGPerM3 = 2164 * 0.611 * humidity * Math.exp(17.27 * celsius / (celsius + 237.3)) / airK;
        return Math.exp(s
                * (ghz < 18
                        ? (0.0071 + 0.00021 * waterMm + (0.055 + 0.004 * vapourGPerM3) / 4.343) / 2
                        : 0.0140 + 0.0078 * waterMm));
    }

    private static double secant(DriftFile file) {
        if (!(file.elevationDeg() > 3)) {
            throw new JdishException("the atmosphere cannot be corrected for at an elevation of "
                    + Words.number(file.elevationDeg(), 3) + " degrees");
        }
        return 1 / Math.sin(Math.toRadians(file.elevationDeg()));
    }
}
