package jdish.internal.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdish.internal.signal.Sums;

/** One pixel's weighted sum of spectra. This is where gridding spends its time. */
final class PixelSum {
    private static final int[] NO_GAPS = {};

    private final double[] sums;
    /** The change, at each channel, of the weight that flags have taken away. Empty until there is some. */
    private double[] lossSteps = {};

    private double weight;
    private double unsignedWeight;

    PixelSum(int channels) {
        sums = new double[channels];
    }

    /** Puts 0 in place of each NaN, and returns where each run of them starts and ends. */
    static int[] closeGaps(double[] values) {
        if (Double.isFinite(Sums.dot(values, values, 0, values.length))) {
            return NO_GAPS;
        }
        IntStream.Builder edges = IntStream.builder();
        boolean inGap = false;
        for (int i = 0; i < values.length; i++) {
            if (inGap == Double.isFinite(values[i])) {
                inGap = !inGap;
                edges.add(i);
            }
            values[i] = inGap ? 0 : values[i];
        }
        return edges.build().toArray();
    }

    /**
     * Adds the first so many spectra, each with its share. Four at a time spare the sums most of their loads and
     * stores.
     */
    void add(double[][] spectra, int[][] gaps, double[] shares, int count) {
        int a = -1;
        int b = -1;
        int c = -1;
        for (int k = 0; k < count; k++) {
            if (shares[k] != 0) {
                addWeight(shares[k], gaps[k]);
                if (a >= 0) {
                    addFour(
                            sums,
                            shares[a],
                            spectra[a],
                            shares[b],
                            spectra[b],
                            shares[c],
                            spectra[c],
                            shares[k],
                            spectra[k]);
                    a = -1;
                    b = -1;
                    c = -1;
                } else {
                    a = b;
                    b = c;
                    c = k;
                }
            }
        }
        if (a >= 0) {
            addFour(sums, shares[a], spectra[a], shares[b], spectra[b], shares[c], spectra[c], 0, spectra[c]);
        } else if (c >= 0) {
            addTwo(sums, shares[c], spectra[c], b < 0 ? 0 : shares[b], spectra[b < 0 ? c : b]);
        }
    }

    private void addWeight(double share, int[] gaps) {
        weight += share;
        unsignedWeight += Math.abs(share);
        if (gaps.length > 0 && lossSteps.length == 0) {
            lossSteps = new double[sums.length];
        }
        for (int i = 0; i < gaps.length; i++) {
            lossSteps[gaps[i]] += i % 2 == 0 ? share : -share;
        }
    }

    private static void addFour(
            double[] sums, double a, double[] p, double b, double[] q, double c, double[] r, double d, double[] s) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    private static void addTwo(double[] sums, double a, double[] p, double b, double[] q) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a * p[i] + b * q[i];
        }
    }

    /** Writes each channel's mean and weight, from a first place and so far apart, and starts afresh. */
    void drain(float[] means, float[] weights, int first, int stride) {
        double left = weight;
        for (int i = 0; i < sums.length; i++) {
            left -= lossSteps.length == 0 ? 0 : lossSteps[i];
            // What is left of a weight that flags took away whole is rounding.
            if (left > 1e-10 * unsignedWeight) {
                means[first + i * stride] = (float) (sums[i] / left);
                weights[first + i * stride] = (float) left;
            }
        }
        Arrays.fill(sums, 0);
        Arrays.fill(lossSteps, 0);
        weight = 0;
        unsignedWeight = 0;
    }
}
