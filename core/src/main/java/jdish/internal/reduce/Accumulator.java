package jdish.internal.reduce;

import jdish.internal.signal.Sums;

/** A weighted sum of spectra, channel by channel, that passes over NaN. */
final class Accumulator {
    private final double[] sums;
    /** The weights of the spectra that had gaps, in the channels where they had none. */
    private final double[] partialWeights;
    /** The weight of the spectra that had no gaps, which spares most rows a second array to add to. */
    private double wholeWeight;

    Accumulator(int channels) {
        sums = new double[channels];
        partialWeights = new double[channels];
    }

    void add(float[] values, double weight) {
        if (Sums.allFinite(values)) {
            wholeWeight += weight;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * values[i];
            }
            return;
        }
        for (int i = 0; i < sums.length; i++) {
            if (Float.isFinite(values[i])) {
                sums[i] += weight * values[i];
                partialWeights[i] += weight;
            }
        }
    }

    void add(Accumulator other) {
        wholeWeight += other.wholeWeight;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            partialWeights[i] += other.partialWeights[i];
        }
    }

    /** NaN where nothing was added. */
    float[] mean() {
        float[] mean = new float[sums.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = (float) (sums[i] / (wholeWeight + partialWeights[i]));
        }
        return mean;
    }
}
