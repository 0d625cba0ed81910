package jdish.internal.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.special.BesselJ;

/**
 * How a sample is shared among the pixels about it. The shapes and their defaults are CASA's. Distances are in pixels.
 */
public final class Kernel {
    private static final int STEPS = 4096;
    private static final double LARGEST = 100;
    private static final double FIRST_ZERO_OF_J1 = 3.8317059702;

    /** The four families. */
    public enum Shape implements Words.Spelled {
        BOX,
        SF,
        GAUSS,
        GJINC;

        @Override
        public List<String> spellings() {
            return List.of(name());
        }
    }

    private final String name;
    private final double radius;
    /** In even steps of the distance squared, in which every kernel is smooth. Empty for the nearest pixel alone. */
    private final double[] table;

    private final double stepsPerSquare;

    private Kernel(String name, double radius, DoubleUnaryOperator ofDistance) {
        this.name = name;
        this.radius = radius;
        stepsPerSquare = STEPS / (radius * radius);
        table = IntStream.range(0, radius == 0 ? 0 : STEPS + 2)
                .mapToDouble(step -> ofDistance.applyAsDouble(Math.sqrt(step / stepsPerSquare)))
                .toArray();
    }

    public static Kernel box() {
        return new Kernel("BOX", 0, r -> 1);
    }

    /** Schwab's rational approximation to the spheroidal function of m = 6 and alpha = 1, times 1 - u^2. */
    public static Kernel spheroidal(double support) {
        return new Kernel("SF " + Words.number(support, 4), checked(support, "convsupport"), r -> {
            double u = r / support;
            double z = u * u - (u < 0.75 ? 0.5625 : 1);
            return (1 - u * u)
                    * (u < 0.75
                            ? polynomial(z, 0.08203343, -0.3644705, 0.6278660, -0.5335581, 0.2312756)
                                    / polynomial(z, 1, 0.8212018, 0.2078043)
                            : polynomial(z, 0.004028559, -0.03697768, 0.1021332, -0.1201436, 0.06412774)
                                    / polynomial(z, 1, 0.9599102, 0.2918724));
        });
    }

    /** The Gaussian's width is that from its middle to half its height. */
    public static Kernel gaussian(OptionalDouble halfWidth, OptionalDouble cut) {
        double g = checked(halfWidth.orElse(Math.sqrt(Math.log(2))), "gwidth");
        return new Kernel(
                "GAUSS " + Words.number(g, 4),
                checked(cut.orElse(3 * g), "truncate"),
                r -> Math.pow(2, -r * r / (g * g)));
    }

    /**
     * A jinc tapered by a Gaussian (Mangum, Emerson and Greisen 2007, A&amp;A 474, 679), by default to its first null.
     */
    public static Kernel gaussianJinc(OptionalDouble halfWidth, OptionalDouble jincWidth, OptionalDouble cut) {
        double g = checked(halfWidth.orElse(2.52 * Math.sqrt(Math.log(2))), "gwidth");
        double c = checked(jincWidth.orElse(1.55), "jwidth");
        return new Kernel(
                "GJINC " + Words.number(g, 4) + " " + Words.number(c, 4),
                checked(cut.orElse(FIRST_ZERO_OF_J1 / Math.PI * c), "truncate"),
                r -> r == 0
                        ? 1
                        : 2 * BesselJ.value(1, Math.PI * r / c) / (Math.PI * r / c) * Math.pow(2, -r * r / (g * g)));
    }

    private static double checked(double pixels, String option) {
        if (!(pixels >= 0.1 && pixels <= LARGEST)) {
            throw new JdishException(option + " must be 0.1 to 100 pixels, not " + Words.number(pixels, 6));
        }
        return pixels;
    }

    private static double polynomial(double z, double... coefficients) {
        return new PolynomialFunction(coefficients).value(z);
    }

    /** How many pixels beyond its nearest a sample can reach. */
    int reach() {
        return (int) Math.floor(radius + 0.5);
    }

    /** At an offset from a sample, for a pixel within its reach. */
    double at(double dx, double dy) {
        double place = (dx * dx + dy * dy) * stepsPerSquare;
        if (radius == 0 || place >= STEPS) {
            return radius == 0 ? 1 : 0;
        }
        int step = (int) place;
        return table[step] + (place - step) * (table[step + 1] - table[step]);
    }

    /** A Gaussian beam of this width after gridding, so far from its axis, as a fraction of its peak before. */
    double smoothed(double fwhm, double distance) {
        int points = 40;
        double side = Math.max(0.5, radius);
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < points * points; i++) {
            double dx = side * ((2 * (i % points) + 1.0) / points - 1);
            double dy = side * ((2 * Math.floor(i / (double) points) + 1) / points - 1);
            weight += at(dx, dy);
            sum += at(dx, dy) * Math.pow(2, -4 * ((dx - distance) * (dx - distance) + dy * dy) / (fwhm * fwhm));
        }
        return sum / weight;
    }

    @Override
    public String toString() {
        return name;
    }
}
