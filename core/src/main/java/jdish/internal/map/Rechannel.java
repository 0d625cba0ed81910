package jdish.internal.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdish.internal.table.Axis;

/**
 * Takes spectra on to a cube's channels. Each takes the mean over its own width, or over one of the spectrum's channels
 * if that is wider, which is linear interpolation.
 */
final class Rechannel {
    /** A share of a channel below this is rounding. */
    private static final double TRIFLE = 1e-4;

    private final CubeAxis axis;
    private final double[] edgesHz;

    Rechannel(CubeAxis axis) {
        this.axis = axis;
        edgesHz = IntStream.rangeClosed(0, axis.count())
                .mapToDouble(edge -> axis.hertz(edge - 0.5))
                .toArray();
    }

    /**
     * Whether a spectrum has anything for the cube. A single channel is never resampled, and may have drifted a little.
     */
    boolean takes(Axis own, int channels) {
        if (!axis.isKnown()) {
            return channels == axis.count();
        }
        double one = own.channel(edgesHz[0]);
        double other = own.channel(edgesHz[axis.count()]);
        double slack = channels > 1 ? 0 : 3e-4 * Math.abs(own.hertz(0) / own.stepHz());
        return (channels > 1 || axis.count() == 1)
                && Math.max(one, other) > TRIFLE - 0.5 - slack
                && Math.min(one, other) < channels - 0.5 - TRIFLE + slack;
    }

    /**
     * Fills an array with the cube's channels from a first one on. They are NaN where flags or the band's end reach.
     */
    void fill(float[] values, Axis own, int first, float[] out) {
        double from = own.channel(edgesHz[first]) + 0.5;
        double to = own.channel(edgesHz[first + out.length]) + 0.5;
        if (values.length == 1 || !axis.isKnown()) {
            shifted(values, first, 0, out);
        } else if (axis.isEvenInFrequency() && Math.abs(to - from - out.length) < TRIFLE) {
            int whole = (int) Math.floor(from + TRIFLE);
            shifted(values, whole, from - whole < TRIFLE ? 0 : from - whole, out);
        } else {
            double perHz = 1 / own.stepHz();
            for (int i = 0; i < out.length; i++) {
                double width = (edgesHz[first + i + 1] - edgesHz[first + i]) * perHz;
                double middle = from + (edgesHz[first + i] - edgesHz[first]) * perHz + width / 2;
                out[i] = (float)
                        (Math.abs(width) < 1 + 1e-3
                                ? between(values, middle - 0.5)
                                : mean(values, middle, Math.abs(width)));
            }
        }
    }

    private static void shifted(float[] values, int whole, double fraction, float[] out) {
        int next = fraction == 0 ? 0 : 1;
        int start = Math.max(0, Math.min(out.length, -whole));
        int end = Math.max(start, Math.min(out.length, values.length - whole - next));
        Arrays.fill(out, 0, start, Float.NaN);
        if (next == 0 && start < end) {
            System.arraycopy(values, start + whole, out, start, end - start);
        } else {
            for (int i = start; i < end; i++) {
                out[i] = (float) ((1 - fraction) * values[i + whole] + fraction * values[i + whole + 1]);
            }
        }
        Arrays.fill(out, end, out.length, Float.NaN);
    }

    private static double between(float[] values, double channel) {
        int left = (int) (channel + TRIFLE + 1) - 1;
        double fraction = channel - left;
        int right = fraction < TRIFLE ? left : left + 1;
        return left < 0 || right >= values.length
                ? Double.NaN
                : values[left] + fraction * (values[right] - (double) values[left]);
    }

    /** A bin of many channels may lack up to half of them, so that a band with flagged edges still has a mean. */
    private static double mean(float[] values, double middle, double width) {
        double low = middle - width / 2;
        double high = middle + width / 2;
        double sum = 0;
        double good = 0;
        for (int i = (int) Math.max(0, low); i < Math.min(values.length, high); i++) {
            if (Float.isFinite(values[i])) {
                double share = Math.min(high, i + 1) - Math.max(low, i);
                sum += share * values[i];
                good += share;
            }
        }
        return good >= (width > 2 ? width / 2 : width - TRIFLE) ? sum / good : Double.NaN;
    }
}
