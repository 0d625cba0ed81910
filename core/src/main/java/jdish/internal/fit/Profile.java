package jdish.internal.fit;

import java.util.List;
import jdish.internal.base.Words;

/** Shapes with a height, a place and a width. */
public enum Profile implements Component {
    GAUSS,
    LORENTZ,
    /** Amplitude times cos(2 pi (x - x0) / period). */
    SINUSOID;

    static final double FOUR_LN_2 = 4 * Math.log(2);

    @Override
    public String kind() {
        return Words.spelling(this);
    }

    @Override
    public List<String> names() {
        return this == SINUSOID ? List.of("amplitude", "period", "x0") : List.of("peak", "centre", "FWHM");
    }

    /** The area under a line, over its peak times its FWHM. */
    public double areaFactor() {
        return this == GAUSS ? Math.sqrt(Math.PI / FOUR_LN_2) : Math.PI / 2;
    }

    @Override
    public double value(double x, double[] parameters, int offset, double[] gradient) {
        int place = offset + (this == SINUSOID ? 2 : 1);
        int width = offset + (this == SINUSOID ? 1 : 2);
        double u = (x - parameters[place]) / parameters[width];
        double shape =
                switch (this) {
                    case GAUSS -> Math.abs(u) > 16 ? 0 : Math.exp(-FOUR_LN_2 * u * u);
                    case LORENTZ -> 1 / (1 + 4 * u * u);
                    case SINUSOID -> Math.cos(2 * Math.PI * u);
                };
        double fall =
                switch (this) {
                    case GAUSS -> 2 * FOUR_LN_2 * u * shape;
                    case LORENTZ -> 8 * u * shape * shape;
                    case SINUSOID -> 2 * Math.PI * Math.sin(2 * Math.PI * u);
                };
        gradient[offset] = shape;
        gradient[place] = parameters[offset] * fall / parameters[width];
        gradient[width] = gradient[place] * u;
        return parameters[offset] * shape;
    }

    @Override
    public List<double[]> guesses(Samples residual) {
        return this == SINUSOID ? List.of(residual.strongestWave()) : residual.strongestLines();
    }
}
