package jdish.internal.continuum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A first look at one channel of one scan: where its beams are, and what it says of its noise.
 *
 * @param whites for each of {@link #TRIALS}, the white variance of a block's mean
 * @param support for each trial, its restricted likelihood over the mean for all trials
 */
record Survey(Blocks blocks, Beams found, double[] whites, double[] support) {
    static final List<Double> MEMORIES = List.of(0.9999, 0.9, 0.6);

    /** Beforehand, white noise alone is the likeliest, and then a random walk, which is the usual model of gain. */
    static final List<Trial> TRIALS = Stream.concat(
                    Stream.of(new Trial(0, 0, 0.86)),
                    MEMORIES.stream()
                            .flatMap(memory -> Stream.of(0.02, 0.06, 0.2, 0.6, 2.0, 6.0, 30.0)
                                    .map(ratio -> new Trial(ratio, memory, memory > 0.99 ? 0.016 : 0.002))))
            .toList();

    /**
     * A model of slow noise: from block to block it keeps a share of itself, its memory, and takes a random step.
     *
     * @param ratio the step's variance, over the white variance of a block's mean
     */
    record Trial(double ratio, double memory, double prior) {
        /** The variance of a Kalman filter's surprise at each block. */
        private double[] variances(int blocks) {
            double[] variances = new double[blocks];
            variances[0] = 1 + ratio / (1 - memory * memory);
            for (int k = 1; k < blocks; k++) {
                variances[k] = 1 + ratio + memory * memory * (1 - 1 / variances[k - 1]);
            }
            return variances;
        }

        private double[] whitened(double[] values, double[] variances) {
            double[] surprises = new double[values.length];
            double level = 0;
            for (int k = 0; k < values.length; k++) {
                double surprise = values[k] - level;
                surprises[k] = surprise / Math.sqrt(variances[k]);
                level = memory * (level + surprise * (1 - 1 / variances[k]));
            }
            return surprises;
        }
    }

    static Survey of(Drift recorded, Feed feed, double clipSigmas) {
        Blocks blocks = Blocks.of(recorded.keeping(i -> true), feed);
        if (Double.isFinite(clipSigmas)) {
            blocks = Blocks.of(blocks.drift().clipped(clipSigmas), feed);
        }
        double[] x = blocks.means(blocks.drift().xDeg());
        double[] y = blocks.means(blocks.drift().kelvin());
        List<double[]> line = Regression.powers(x, feed.hpbwDeg(), 1);
        Beams found = Beams.search(x, y, feed).centred(x, y, line);
        // No real beam is Gaussian, and its width and wings must not pass for noise.
        List<double[]> signal = Stream.concat(found.shapes(x, 0, 1, 2, 4).stream(), line.stream())
                .toList();
        int freedom = y.length - signal.size();
        double[] whites = new double[TRIALS.size()];
        double[] logs = new double[TRIALS.size()];
        for (int k = 0; k < whites.length; k++) {
            Trial trial = TRIALS.get(k);
            double[] variances = trial.variances(y.length);
            Regression fit = new Regression(signal.stream()
                    .map(function -> trial.whitened(function, variances))
                    .toList());
            double[] residual = fit.residual(trial.whitened(y, variances));
            whites[k] = Math.max(Double.MIN_NORMAL, Regression.dot(residual, residual) / freedom);
            logs[k] = -(Arrays.stream(variances).map(Math::log).sum()
                            + fit.logDeterminant()
                            + freedom * Math.log(whites[k]))
                    / 2;
        }
        double highest = Arrays.stream(logs).max().orElseThrow();
        double[] likelihoods =
                Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
        double mean = Regression.dot(
                likelihoods, TRIALS.stream().mapToDouble(Trial::prior).toArray());
        return new Survey(blocks, found, whites, MathArrays.scale(1 / mean, likelihoods));
    }
}
