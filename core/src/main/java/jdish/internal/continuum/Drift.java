package jdish.internal.continuum;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jdish.internal.signal.Statistic;

/**
 * One channel of one scan.
 *
 * @param xDeg the angle east of the source, on the sky
 * @param seconds since the scan began
 * @param kelvin NaN where masked
 */
public record Drift(Track track, Channel channel, double[] xDeg, double[] seconds, double[] kelvin) {
    private static final int MEDIAN_REACH = 7;

    /** With only these samples, less any that are masked. */
    Drift keeping(IntPredicate wanted) {
        int[] kept = IntStream.range(0, size())
                .filter(i -> Double.isFinite(xDeg[i] + kelvin[i]) && wanted.test(i))
                .toArray();
        return new Drift(track, channel, pick(xDeg, kept), pick(seconds, kept), pick(kelvin, kept));
    }

    static double[] pick(double[] values, int[] places) {
        double[] picked = new double[places.length];
        Arrays.setAll(picked, i -> values[places[i]]);
        return picked;
    }

    public int size() {
        return xDeg.length;
    }

    /** Without the samples that lie so many times the noise from the running median. */
    Drift clipped(double sigmas) {
        double[] excess = new double[size()];
        Arrays.setAll(excess, i -> {
            int reach = Math.min(MEDIAN_REACH, size() / 2 - 1);
            int first = Math.max(0, Math.min(i - reach, size() - 2 * reach - 1));
            return kelvin[i] - Statistic.median(Arrays.copyOfRange(kelvin, first, first + 2 * reach + 1));
        });
        double limit = sigmas * Statistic.robustSigma(excess);
        return keeping(i -> limit == 0 || Math.abs(excess[i]) <= limit);
    }

    @Override
    public String toString() {
        return channel + ", " + track + " scan";
    }
}
