package jdish.internal.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.signal.Sums;

/**
 * The noise that a fit leaves in some pixels. Gridding makes neighbours share it: its autocorrelation is taken as
 * Gaussian, through its measured values at one pixel in x and in y.
 */
final class PixelNoise {
    private final double variance;
    /** For x and for y, the index of the next pixel that way from each; -1 if there is none. */
    private final List<int[]> next;

    private final double[] correlations;

    /** Each point starts with its x and y. */
    PixelNoise(List<double[]> points, double[] residuals, int parameters) {
        Map<List<Double>, Integer> indices = new HashMap<>();
        IntStream.range(0, points.size()).forEach(i -> indices.put(List.of(points.get(i)[0], points.get(i)[1]), i));
        next = Stream.of(1, 0)
                .map(dx -> points.stream()
                        .mapToInt(point -> indices.getOrDefault(List.of(point[0] + dx, point[1] + 1 - dx), -1))
                        .toArray())
                .toList();
        variance = Sums.dot(residuals, residuals, 0, residuals.length) / (residuals.length - parameters);
        correlations = next.stream()
                .mapToDouble(way -> IntStream.range(0, way.length)
                        .filter(i -> way[i] >= 0)
                        .mapToDouble(i -> Math.pow(residuals[i] - residuals[way[i]], 2))
                        .average()
                        .orElse(2 * variance))
                .map(change -> variance > 0 ? Math.max(0, Math.min(0.995, 1 - change / (2 * variance))) : 0)
                .toArray();
    }

    /** The error of a weighted sum of the pixels. */
    double errorOf(double[] weights) {
        double[] spread = smoothed(smoothed(weights, 0), 1);
        return Math.sqrt(variance * Math.max(0, Sums.dot(weights, spread, 0, weights.length)));
    }

    private double[] smoothed(double[] values, int way) {
        double[] shares = IntStream.iterate(1, lag -> lag + 1)
                .mapToDouble(lag -> Math.pow(correlations[way], lag * lag))
                .takeWhile(share -> share > 1e-3)
                .toArray();
        int[] onward = next.get(way);
        double[] sums = values.clone();
        for (int i = 0; i < values.length; i++) {
            int other = onward[i];
            for (int lag = 0; lag < shares.length && other >= 0; lag++) {
                sums[i] += shares[lag] * values[other];
                sums[other] += shares[lag] * values[i];
                other = onward[other];
            }
        }
        return sums;
    }
}
