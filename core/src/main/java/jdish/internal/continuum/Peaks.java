package jdish.internal.continuum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Beams fitted to a scan whose baseline is gone.
 *
 * @param values each beam's height in K, and then each beam's centre in degrees
 * @param weights how much each sample counts in each value
 */
record Peaks(double[] values, List<double[]> weights, double[] modelK) {
    /** Gaussians of the feed's own width, over the whole scan. */
    static Peaks gaussians(double[] xDeg, double[] kelvin, Beams start) {
        Beams beams = start.centred(xDeg, kelvin, List.of());
        List<double[]> shapes = beams.shapes(xDeg, 0, 1);
        int count = beams.count();
        Regression fit = new Regression(shapes);
        double[] heights = new Regression(shapes.subList(0, count)).coefficients(kelvin);
        return new Peaks(
                MathArrays.concatenate(heights, beams.centresDeg()),
                IntStream.range(0, 2 * count)
                        .mapToObj(k ->
                                MathArrays.scale(k < count ? 1 : beams.shiftDeg(heights[k - count]), fit.influence(k)))
                        .toList(),
                Regression.mixture(shapes, heights));
    }

    /** A parabola through the samples near each beam that are within a percentage of the highest. */
    static Peaks parabolas(double[] xDeg, double[] kelvin, Beams near, double topPercent) {
        int count = near.count();
        double[] values = new double[2 * count];
        double[][] weights = new double[2 * count][xDeg.length];
        double[] model = new double[xDeg.length];
        Arrays.fill(model, Double.NaN);
        for (int beam = 0; beam < count; beam++) {
            int sign = beam == 0 ? 1 : -1;
            double centre = near.centresDeg()[beam];
            int[] top = top(xDeg, MathArrays.scale(sign, kelvin), centre, near.widthDeg(), topPercent);
            double[] u = Arrays.stream(top)
                    .mapToDouble(i -> (xDeg[i] - centre) / near.widthDeg())
                    .toArray();
            List<double[]> powers = Regression.powers(u, 1, 2);
            Regression fit = new Regression(powers);
            double[] c = fit.coefficients(MathArrays.scale(sign, Drift.pick(kelvin, top)));
            double[] fitted = Regression.mixture(powers, c);
            int best = new ArrayRealVector(fitted, false).getMaxIndex();
            double[] ofHeight = fit.influence(new double[] {1, u[best], u[best] * u[best]});
            double[] ofSlope = fit.influence(new double[] {0, 1, 2 * u[best]});
            values[beam] = fitted[best];
            values[count + beam] = xDeg[top[best]];
            for (int k = 0; k < top.length; k++) {
                model[top[k]] = sign * fitted[k];
                weights[beam][top[k]] = sign * ofHeight[k];
                weights[count + beam][top[k]] = -sign * ofSlope[k] * near.widthDeg() / (2 * c[2]);
            }
        }
        return new Peaks(values, List.of(weights), model);
    }

    private static int[] top(double[] xDeg, double[] kelvin, double centreDeg, double widthDeg, double percent) {
        int[] near = IntStream.range(0, xDeg.length)
                .filter(i -> Math.abs(xDeg[i] - centreDeg) < widthDeg)
                .toArray();
        double highest = Arrays.stream(Drift.pick(kelvin, near)).max().orElse(0);
        int[] top = Arrays.stream(near)
                .filter(i -> kelvin[i] > (1 - percent / 100) * highest)
                .toArray();
        if (top.length < 5) {
            throw new JdishException("the top of the beam holds only " + Words.count(top.length, "sample")
                    + "; if that is a spike, give clip=5");
        }
        return top;
    }
}
