package jdish.internal.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdish.internal.signal.Sums;

/**
 * One pixel's weighted sum of spectra. This is where gridding spends its time, so each short run of samples is summed
 * in single precision, which is twice as fast, and the runs in double.
 */
final class PixelSum {
    /**
     * How many spectra {@link #add} takes. Four spare the sums most of their loads and stores, and stay in the cache.
     */
    static final int AT_ONCE = 4;

    /** So many additions lose about 2e-7 of a run's sum. */
    private static final int RUN = 64;

    private static final int[] NO_GAPS = {};

    private final float[] run;
    private final double[] sums;

    /** The change, at each channel, of the weight that flags have taken away. Empty until there is some. */
    private double[] lossSteps = {};

    private double weight;
    private double unsignedWeight;
    private int additions;

    PixelSum(int channels) {
        run = new float[channels];
        sums = new double[channels];
    }

    /** Puts 0 in place of each NaN, and returns where each run of them starts and ends. */
    static int[] closeGaps(float[] values) {
        if (Sums.allFinite(values)) {
            return NO_GAPS;
        }
        IntStream.Builder edges = IntStream.builder();
        boolean inGap = false;
        for (int i = 0; i < values.length; i++) {
            if (inGap == Float.isFinite(values[i])) {
                inGap = !inGap;
                edges.add(i);
            }
            values[i] = inGap ? 0 : values[i];
        }
        return edges.build().toArray();
    }

    /** Adds four spectra, each with its share. */
    void add(float[][] spectra, int[][] gaps, float[] shares) {
        for (int k = 0; k < AT_ONCE; k++) {
            if (shares[k] != 0) {
                addWeight(shares[k], gaps[k]);
            }
        }
        addFour(run, shares[0], spectra[0], shares[1], spectra[1], shares[2], spectra[2], shares[3], spectra[3]);
        if (++additions == RUN) {
            endRun();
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
            float[] sums, float a, float[] p, float b, float[] q, float c, float[] r, float d, float[] s) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    private void endRun() {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += run[i];
        }
        Arrays.fill(run, 0);
        additions = 0;
    }

    /**
     * Writes each channel's mean, and its weight times a scale, from a first place and so far apart, and starts afresh.
     */
    void drain(float[] means, float[] weights, double scale, int first, int stride) {
        endRun();
        double left = weight;
        for (int i = 0; i < sums.length; i++) {
            left -= lossSteps.length == 0 ? 0 : lossSteps[i];
            // What is left of a weight that flags took away whole is rounding.
            if (left > 1e-10 * unsignedWeight) {
                means[first + i * stride] = (float) (sums[i] / left);
                weights[first + i * stride] = (float) (left * scale);
            }
        }
        Arrays.fill(sums, 0);
        Arrays.fill(lossSteps, 0);
        weight = 0;
        unsignedWeight = 0;
    }
}
