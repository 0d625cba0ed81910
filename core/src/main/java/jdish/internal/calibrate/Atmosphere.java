package jdish.internal.calibrate;

import java.util.List;
import java.util.stream.DoubleStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;

/**
 * The opacity of clear air from the weather on the ground, by the line-by-line method of Recommendation ITU-R P.676.
 *
 * <p>Above the site the air cools by 6.5 K/km down to 217 K and is in hydrostatic balance, and its water vapour has a
 * scale height of 2 km, as in the reference atmosphere of ITU-R P.835.
 *
 * @param seaLevelPa the pressure reduced to sea level, as weather stations give it
 * @param humidity relative humidity, as a fraction of 1
 */
public record Atmosphere(double temperatureK, double seaLevelPa, double humidity, double heightM) {
    private static final double LAPSE_K_PER_M = 0.0065;
    /** g M / R for dry air. */
    private static final double HYDROSTATIC_K_PER_M = 0.034163;

    private static final double LAYER_M = 50;
    private static final double TOP_M = 30e3;
    private static final double EARTH_RADIUS_M = 6371e3;
    private static final List<double[]> OXYGEN = lines("oxygen.txt");
    private static final List<double[]> WATER = lines("water.txt");

    public Atmosphere {
        if (!(temperatureK > 150 && temperatureK < 350 && seaLevelPa > 1e4 && humidity >= 0 && humidity <= 1)) {
            throw new JdishException(
                    "give the temperature in K, the pressure in Pa, and the humidity as a fraction of 1");
        }
    }

    private static List<double[]> lines(String name) {
        return TextLine.resource(Atmosphere.class, name).stream()
                .map(line -> line.words().stream().mapToDouble(line::parse).toArray())
                .toList();
    }

    /** The opacity, in nepers, along a straight line at this elevation. */
    public double opacity(double hertz, double elevationRad) {
        if (!(hertz >= 1e8 && hertz <= 1e12 && elevationRad > 0 && elevationRad <= Math.PI / 2)) {
            throw new JdishException(
                    "the model needs a frequency in Hz, from 0.1 to 1000 GHz, and an elevation from 0 to 90 degrees");
        }
        double celsius = temperatureK - 273.15;
        double groundVapourHpa = humidity * 6.1121 * Math.exp(17.502 * celsius / (celsius + 240.97)); // Buck (1981)
        double hpa = seaLevelPa
                / 100
                * Math.exp(-HYDROSTATIC_K_PER_M * heightM / (temperatureK + LAPSE_K_PER_M * heightM / 2));
        double decibels = 0;
        for (double aboveM = LAYER_M / 2; aboveM < TOP_M; aboveM += LAYER_M) {
            double kelvin = Math.max(Math.min(217, temperatureK), temperatureK - LAPSE_K_PER_M * aboveM);
            double halfLayer = Math.exp(-HYDROSTATIC_K_PER_M * LAYER_M / 2 / kelvin);
            hpa *= halfLayer;
            double vapourHpa = groundVapourHpa * Math.exp(-aboveM / 2000) * kelvin / temperatureK;
            double cosine = Math.cos(elevationRad) * EARTH_RADIUS_M / (EARTH_RADIUS_M + aboveM);
            decibels += decibelsPerKm(hertz / 1e9, hpa - vapourHpa, vapourHpa, kelvin)
                    * LAYER_M
                    / 1000
                    / Math.sqrt(1 - cosine * cosine);
            hpa *= halfLayer;
        }
        return decibels * Math.log(10) / 10;
    }

    /** Equations 1 to 9 of the Recommendation's Annex 1. */
    static double decibelsPerKm(double ghz, double dryHpa, double vapourHpa, double kelvin) {
        double theta = 300 / kelvin;
        double broadening = (dryHpa + vapourHpa) * Math.pow(theta, 0.8);
        double debyeGhz = 5.6e-4 * broadening;
        double sum = ghz
                * dryHpa
                * theta
                * theta
                * (6.14e-5 / (debyeGhz + ghz * ghz / debyeGhz)
                        + 1.4e-12 * dryHpa * Math.pow(theta, 1.5) / (1 + 1.9e-5 * Math.pow(ghz, 1.5)));
        for (double[] a : OXYGEN) {
            double strength = a[1] * 1e-7 * dryHpa * Math.pow(theta, 3) * Math.exp(a[2] * (1 - theta));
            double width = a[3] * 1e-4 * (dryHpa * Math.pow(theta, 0.8) + 1.1 * vapourHpa * theta);
            sum += strength * shape(ghz, a[0], Math.hypot(width, 1.5e-3), (a[4] + a[5] * theta) * 1e-4 * broadening);
        }
        for (double[] b : WATER) {
            double strength = b[1] * 0.1 * vapourHpa * Math.pow(theta, 3.5) * Math.exp(b[2] * (1 - theta));
            double width = b[3] * 1e-4 * (dryHpa * Math.pow(theta, b[4]) + b[5] * vapourHpa * Math.pow(theta, b[6]));
            sum += strength
                    * shape(
                            ghz,
                            b[0],
                            0.535 * width + Math.sqrt(0.217 * width * width + 2.1316e-12 * b[0] * b[0] / theta),
                            0);
        }
        return 0.1820 * ghz * sum;
    }

    private static double shape(double ghz, double lineGhz, double widthGhz, double interference) {
        return ghz
                / lineGhz
                * DoubleStream.of(lineGhz - ghz, lineGhz + ghz)
                        .map(offset -> (widthGhz - interference * offset) / (offset * offset + widthGhz * widthGhz))
                        .sum();
    }
}
