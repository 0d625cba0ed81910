package jdish.internal.signal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import jdish.internal.signal.Autocovariance.Taps;

/**
 * What an operation along the channels does to their noise, away from flags and the ends of the band. New channel k
 * lies at old channel first + k * width. Each is a record, so that rows can share the work of equal ones.
 */
public interface Mixing {
    Autocovariance of(Autocovariance before);

    /**
     * The weights that make the channel beside a gap, from the gap outward, in each way that it is as likely to fall.
     * None if that channel is made as the others are.
     */
    default List<double[]> besideGap() {
        return List.of();
    }

    default double first() {
        return 0;
    }

    default double width() {
        return 1;
    }

    /** As by {@link Smoothing#filter}. */
    record Smoothed(Smoothing kernel, double size, int order) implements Mixing {
        @Override
        public Autocovariance of(Autocovariance before) {
            return (kernel == Smoothing.RUNNING_MEDIAN ? before.ofSigns() : before)
                    .filtered(kernel.weights(size, order));
        }

        @Override
        public List<double[]> besideGap() {
            return List.of(kernel.oneSidedWeights(size, order));
        }
    }

    /** The channels from a first one on. */
    record Cropped(double first) implements Mixing {
        @Override
        public Autocovariance of(Autocovariance before) {
            return before;
        }
    }

    /** As by {@link Interpolation#rebin}. */
    record Binned(double width, int count) implements Mixing {
        @Override
        public double first() {
            return (width - 1) / 2;
        }

        @Override
        public Autocovariance of(Autocovariance before) {
            return before.regridded(this::taps, count, width, (int) width + 2);
        }

        /** The gap may leave any part of the bin. */
        @Override
        public List<double[]> besideGap() {
            return IntStream.range(0, 8)
                    .mapToObj(i -> {
                        double[] weights = new double[(int) Math.ceil(width * (i + 0.5) / 8)];
                        Arrays.fill(weights, 1.0 / weights.length);
                        return weights;
                    })
                    .toList();
        }

        private Taps taps(int bin) {
            double from = bin * width;
            int first = (int) from;
            double[] shares = new double[(int) Math.ceil(from + width) - first];
            Arrays.setAll(shares, i -> (Math.min(from + width, first + i + 1) - Math.max(from, first + i)) / width);
            return new Taps(first, shares);
        }
    }

    /** As by {@link Interpolation#sample}. */
    record Sampled(Interpolation method, double first, double width, int count) implements Mixing {
        /** A spline's weights have fallen to 3e-5 this many channels away. */
        private static final int REACH = 8;

        private static final int FRACTIONS = 32;
        private static final Map<Interpolation, List<Taps>> BY_FRACTION = new EnumMap<>(Interpolation.class);

        static {
            for (Interpolation each : Interpolation.values()) {
                BY_FRACTION.put(
                        each,
                        IntStream.range(0, FRACTIONS)
                                .mapToObj(i -> response(each, i / (double) FRACTIONS))
                                .toList());
            }
        }

        /** From one place to another, both rounded so that rows with much the same shift are equal. */
        public static Sampled between(Interpolation method, double from, double to, int count) {
            double stretch = Math.rint((to - from - (count - 1)) * FRACTIONS) / FRACTIONS;
            return new Sampled(
                    method, Math.rint(from * FRACTIONS) / FRACTIONS, 1 + stretch / Math.max(1, count - 1), count);
        }

        /** The weights are found by interpolating an impulse. */
        private static Taps response(Interpolation method, double fraction) {
            float[] impulse = new float[4 * REACH + 1];
            impulse[2 * REACH] = 1;
            float[] weights = method.sample(impulse, 2 * REACH + 1, i -> 3 * REACH + fraction - i);
            int[] used = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] != 0)
                    .toArray();
            return new Taps(
                    used[0] - REACH,
                    IntStream.rangeClosed(used[0], used[used.length - 1])
                            .mapToDouble(i -> weights[i])
                            .toArray());
        }

        @Override
        public Autocovariance of(Autocovariance before) {
            List<Taps> responses = Objects.requireNonNull(BY_FRACTION.get(method));
            return before.regridded(
                    channel -> {
                        long place = Math.round((first + channel * width) * FRACTIONS);
                        Taps taps = responses.get(Math.floorMod(place, FRACTIONS));
                        return new Taps((int) Math.floorDiv(place, FRACTIONS) + taps.first(), taps.weights());
                    },
                    count,
                    width,
                    responses.get(1).weights().length + 1);
        }
    }

    /** The Fourier lags of a range, and their mirror images, set to zero in a spectrum of so many channels. */
    record LagsRemoved(int lowest, int highest, int channels) implements Mixing {
        /**
         * The correlation reaches across the band. A triangular taper cuts it short and keeps every variance positive.
         */
        private static final int REACH = 512;

        @Override
        public Autocovariance of(Autocovariance before) {
            // The gain is 0 or 1, so the power is multiplied by the gain itself.
            return before.convolved(response());
        }

        /** The gap is bridged first, so the weights that fall in it go to the channel at its end. */
        @Override
        public List<double[]> besideGap() {
            double[] weights = Arrays.copyOfRange(response(), REACH, 2 * REACH + 1);
            weights[0] = Arrays.stream(weights).sum();
            return List.of(weights);
        }

        private double[] response() {
            double[] kept = new double[channels];
            Arrays.setAll(kept, k -> Math.min(k, channels - k) < lowest || Math.min(k, channels - k) > highest ? 1 : 0);
            double[] response = new Fourier(kept, new double[channels]).inverse();
            double[] tapered = new double[2 * REACH + 1];
            Arrays.setAll(
                    tapered,
                    i -> response[Math.abs(i - REACH) % channels] * (1 - Math.abs(i - REACH) / (double) REACH));
            return tapered;
        }
    }
}
