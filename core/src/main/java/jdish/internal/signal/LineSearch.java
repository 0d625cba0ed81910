package jdish.internal.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;

/**
 * Finds spectral lines as runs of channels that stand away from a running straight-line fit.
 *
 * @param threshold how many times the noise each channel of a line must reach
 * @param minChannels how many such channels must lie side by side
 * @param averageLimit the most channels to average together when looking for broad, weak lines
 * @param boxFraction the length of the running fit, as a part of the band
 * @param noiseFraction the part of the band from which each channel's noise is judged
 * @param noise how the noise is drawn from the scatter about the running fits
 */
public record LineSearch(
        double threshold, int minChannels, int averageLimit, double boxFraction, double noiseFraction, Noise noise) {
    private static final int BROAD_BASELINE_ORDER = 9;

    /** Estimates of the noise that lines do not inflate. */
    public enum Noise {
        /** The mean of the lowest 80 per cent. */
        MEAN80,
        MEDIAN;

        double of(double[] scatters) {
            double[] sorted =
                    Arrays.stream(scatters).filter(Double::isFinite).sorted().toArray();
            return this == MEDIAN
                    ? Statistic.median(sorted)
                    : Arrays.stream(sorted)
                            .limit((long) Math.ceil(0.8 * sorted.length))
                            .average()
                            .orElse(Double.NaN);
        }
    }

    public LineSearch {
        if (!(threshold > 0) || minChannels < 1 || averageLimit < 1) {
            throw new JdishException("the line finder's threshold and channel counts must be positive");
        }
        if (!(boxFraction > 0 && boxFraction <= 1 && noiseFraction > 0 && noiseFraction <= 1)) {
            throw new JdishException("box_size and noise_box are parts of the band: over 0, and at most 1");
        }
    }

    /** The usual settings, with the two that baselines let the user choose. */
    public static LineSearch of(double threshold, int averageLimit) {
        return new LineSearch(threshold, 3, averageLimit, 0.2, 1, Noise.MEAN80);
    }

    /** The channels that belong to lines. NaN channels are passed over. */
    public BitSet find(float[] values) {
        BitSet lines = new BitSet();
        search(values.clone(), minChannels, lines);
        for (int width = 2; width <= averageLimit && width * minChannels < values.length; width *= 2) {
            float[] means = Interpolation.rebin(flattened(values, lines), (values.length + width - 1) / width, width);
            float[] stepped = new float[values.length];
            for (int i = 0; i < stepped.length; i++) {
                stepped[i] = lines.get(i) || !Float.isFinite(values[i]) ? Float.NaN : means[i / width];
            }
            search(stepped, minChannels * width, lines);
        }
        return lines;
    }

    private static float[] flattened(float[] values, BitSet lines) {
        float[] flat = values.clone();
        lines.stream().forEach(i -> flat[i] = Float.NaN);
        BitSet free = ChannelMask.finite(flat);
        LinearFit.of(Bases.polynomial(BROAD_BASELINE_ORDER, flat.length, free), free)
                .ifPresent(fit -> {
                    double[] model = fit.model(flat);
                    free.stream().forEach(i -> flat[i] = (float) (flat[i] - model[i]));
                });
        return flat;
    }

    /** Takes the strongest line out, and looks again: a strong line drags the running fit and makes false ones. */
    private void search(float[] values, int leastChannels, BitSet lines) {
        while (true) {
            Work.checkInterrupt();
            RunningLine fit = RunningLine.of(values, Math.max(3, (int) (boxFraction * values.length)));
            Optional<ChannelMask.Run> line = strongest(fit.deviations(), limits(fit, values), leastChannels);
            if (line.isEmpty()) {
                return;
            }
            lines.set(line.get().first(), line.get().last() + 1);
            Arrays.fill(values, line.get().first(), line.get().last() + 1, Float.NaN);
        }
    }

    /** The deviation that each channel must reach. It never falls to the rounding error of noiseless data. */
    private double[] limits(RunningLine fit, float[] values) {
        int n = values.length;
        int box = Math.max(1, (int) (noiseFraction * n));
        int stride = box == n ? n : Math.max(1, box / 16);
        double floor = Math.ulp(1f)
                * Arrays.stream(Statistic.finite(values)).map(Math::abs).max().orElse(0);
        double[] limits = new double[n];
        for (int first = 0; first < n; first += stride) {
            int from = Math.max(0, Math.min(n - box, first + stride / 2 - box / 2));
            double sigma = noise.of(Arrays.copyOfRange(fit.scatters(), from, from + box));
            Arrays.fill(limits, first, Math.min(n, first + stride), threshold * Math.max(sigma, floor));
        }
        return limits;
    }

    private static Optional<ChannelMask.Run> strongest(double[] deviations, double[] limits, int leastChannels) {
        int best = -1;
        int run = 0;
        int peak = 0;
        for (int i = 0; i < deviations.length; i++) {
            boolean continues = run > 0 && deviations[i] * deviations[i - 1] > 0;
            run = Math.abs(deviations[i]) > limits[i] ? (continues ? run + 1 : 1) : 0;
            if (run == 1 || Math.abs(deviations[i]) > Math.abs(deviations[peak])) {
                peak = i;
            }
            if (run >= leastChannels && (best < 0 || Math.abs(deviations[peak]) > Math.abs(deviations[best]))) {
                best = peak;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(wings(deviations, best));
    }

    /** A line reaches as far as the deviation keeps its sign. */
    private static ChannelMask.Run wings(double[] deviations, int peak) {
        int first = peak;
        int last = peak;
        while (first > 0 && deviations[first - 1] * deviations[peak] > 0) {
            first--;
        }
        while (last + 1 < deviations.length && deviations[last + 1] * deviations[peak] > 0) {
            last++;
        }
        return new ChannelMask.Run(first, last);
    }
}
