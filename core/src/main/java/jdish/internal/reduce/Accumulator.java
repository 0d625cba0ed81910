package jdish.internal.reduce;

import java.util.Arrays;
import jdish.internal.signal.Sums;

/** A weighted sum of spectra, channel by channel, that passes over NaN. */
final class Accumulator {
    private final double[] sums;
    /** The weights of the spectra that had gaps, in the channels where they had none. Empty until one has. */
    private double[] partialWeights = {};
    /** The weight of the spectra that had no gaps, which spares most rows a second array to add to. */
    private double wholeWeight;

    Accumulator(int channels) {
        sums = new double[channels];
    }

    void add(float[] values, double weight) {
        if (Sums.allFinite(values)) {
            wholeWeight += weight;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * values[i];
            }
            return;
        }
        makeRoomForGaps();
        for (int i = 0; i < sums.length; i++) {
            if (Float.isFinite(values[i])) {
                sums[i] += weight * values[i];
                partialWeights[i] += weight;
            }
        }
    }

    void add(Accumulator other) {
        wholeWeight += other.wholeWeight;
        addAll(sums, other.sums);
        if (other.partialWeights.length > 0) {
            makeRoomForGaps();
            addAll(partialWeights, other.partialWeights);
        }
    }

    private void makeRoomForGaps() {
        if (partialWeights.length == 0) {
            partialWeights = new double[sums.length];
        }
    }

    private static void addAll(double[] sums, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += terms[i];
        }
    }

    private double weightAt(int channel) {
        return wholeWeight + (partialWeights.length == 0 ? 0 : partialWeights[channel]);
    }

    /** NaN where nothing was added. */
    float[] mean() {
        float[] mean = new float[sums.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = (float) (sums[i] / weightAt(i));
        }
        return mean;
    }

    /** A channel's variance goes as the inverse of the part of this whole weight that it has. */
    Unevenness unevenness(double weight) {
        if (partialWeights.length == 0) {
            return Unevenness.NONE;
        }
        double[] factors = new double[sums.length];
        Arrays.setAll(factors, i -> weightAt(i) > 0 ? Math.min(1e6, weight / weightAt(i)) : 1);
        return Unevenness.of(factors);
    }
}
