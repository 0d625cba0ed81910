package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.signal.ChannelMask;
import org.apache.commons.math3.util.MathArrays;

/**
 * A scan's noise: a white part, and slow parts for the drifts of gain and weather.
 *
 * @param whiteK the white noise of one sample
 */
record Noise(double whiteK, List<Slow> slow) {
    /** How likely two scans of one file are to have the same kind of noise. */
    private static final double ALIKE = 0.9;

    /** From sample to sample it keeps a share of itself, and takes a random step. */
    record Slow(double stepK, double memory) {}

    /**
     * One scan is too short to single out a model. So the trials are averaged, as it and the file's others weigh them.
     */
    static Noise of(Survey own, List<Survey> all) {
        double[] weights = IntStream.range(0, Survey.TRIALS.size())
                .mapToDouble(k -> all.stream()
                        .mapToDouble(
                                scan -> scan.equals(own) ? scan.support()[k] : ALIKE * scan.support()[k] + 1 - ALIKE)
                        .reduce(Survey.TRIALS.get(k).prior(), (a, b) -> a * b))
                .toArray();
        ToDoubleFunction<ToDoubleFunction<Survey.Trial>> variance = share -> IntStream.range(0, weights.length)
                        .mapToDouble(k -> weights[k] * own.whites()[k] * share.applyAsDouble(Survey.TRIALS.get(k)))
                        .sum()
                / Arrays.stream(weights).sum();
        double perBlock = own.blocks().runs().stream()
                .mapToInt(ChannelMask.Run::count)
                .average()
                .orElseThrow();
        return new Noise(
                Math.sqrt(variance.applyAsDouble(trial -> perBlock)),
                Survey.MEMORIES.stream()
                        .map(ofBlock -> {
                            double memory = Math.pow(ofBlock, 1 / perBlock);
                            double step =
                                    variance.applyAsDouble(trial -> trial.memory() == ofBlock ? trial.ratio() : 0);
                            return new Slow(Math.sqrt(step * (1 - memory * memory) / (1 - ofBlock * ofBlock)), memory);
                        })
                        .toList());
    }

    /** Results that are weighted sums of the samples, with the errors that they share. */
    List<Uncertain> results(double[] values, List<double[]> weights) {
        // Gram-Schmidt turns the noise behind them into independent parts.
        Map<Uncertain.Origin, double[]> parts = new LinkedHashMap<>();
        List<Uncertain> results = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            double[] rest = effects(weights.get(k));
            Map<Uncertain.Origin, Double> shares = new LinkedHashMap<>();
            parts.forEach((origin, unit) -> {
                double share = Regression.dot(rest, unit);
                shares.put(origin, share);
                Arrays.setAll(rest, i -> rest[i] - share * unit[i]);
            });
            double own = Math.sqrt(Regression.dot(rest, rest));
            if (own > 0) {
                Uncertain.Origin origin = new Uncertain.Origin();
                shares.put(origin, own);
                parts.put(origin, MathArrays.scale(1 / own, rest));
            }
            results.add(new Uncertain(values[k], shares));
        }
        return results;
    }

    /** What each white value, and then each slow step, does to a weighted sum. */
    private double[] effects(double[] weights) {
        int n = weights.length;
        double[] effects = Arrays.copyOf(MathArrays.scale(whiteK, weights), n * (1 + slow.size()));
        for (int k = 1; k <= slow.size(); k++) {
            Slow part = slow.get(k - 1);
            double later = 0;
            for (int i = n - 1; i >= 0; i--) {
                later = weights[i] + part.memory * later;
                effects[k * n + i] = part.stepK * later;
            }
            // The first step stands for all those before the scan.
            effects[k * n] /= Math.sqrt(1 - part.memory * part.memory);
        }
        return effects;
    }
}
