package jdish.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Families of functions for {@link LinearFit}, each tabulated at every channel. */
public final class Bases {
    private Bases() {}

    /** Chebyshev polynomials up to an order, with the chosen channels' span mapped to -1..1. */
    public static double[][] polynomial(int order, int channels, BitSet chosen) {
        double middle = (chosen.nextSetBit(0) + chosen.length() - 1) / 2.0;
        double half = Math.max(1, middle - chosen.nextSetBit(0));
        double[][] terms = new double[order + 1][channels];
        for (int i = 0; i < channels; i++) {
            double x = (i - middle) / half;
            for (int k = 0; k <= order; k++) {
                terms[k][i] = k == 0 ? 1 : k == 1 ? x : 2 * x * terms[k - 1][i] - terms[k - 2][i];
            }
        }
        return terms;
    }

    /** A cubic spline: a cubic, plus (x - knot)^3 past each knot. */
    public static double[][] spline(int[] knots, int channels, BitSet chosen) {
        double[][] terms = Arrays.copyOf(polynomial(3, channels, chosen), 4 + knots.length);
        for (int k = 0; k < knots.length; k++) {
            int knot = knots[k];
            terms[4 + k] = IntStream.range(0, channels)
                    .mapToDouble(i -> Math.pow(Math.max(0, i - knot) / (double) channels, 3))
                    .toArray();
        }
        return terms;
    }

    /** The sine and cosine of 2 pi k i / (channels - 1) for each wave number k; for k = 0, a constant. */
    public static double[][] sinusoids(int[] waveNumbers, int channels) {
        List<double[]> terms = new ArrayList<>();
        for (int k : waveNumbers) {
            double step = 2 * Math.PI * k / Math.max(1, channels - 1);
            terms.add(IntStream.range(0, channels)
                    .mapToDouble(i -> Math.cos(step * i))
                    .toArray());
            if (k > 0) {
                terms.add(IntStream.range(0, channels)
                        .mapToDouble(i -> Math.sin(step * i))
                        .toArray());
            }
        }
        return terms.toArray(double[][]::new);
    }
}
