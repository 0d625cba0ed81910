package jdish.internal.table;

import java.util.BitSet;
import java.util.stream.IntStream;

/** One row's spectral axis in the unit, frame and Doppler convention that the user has chosen. */
public record Abscissa(AxisState state, Axis axis, double restHz, int channels) {
    public double at(double channel) {
        AxisUnit unit = state.unit();
        if (unit == AxisUnit.CHANNEL) {
            return channel;
        }
        double hertz = axis.hertz(channel);
        return (unit.isVelocity() ? state.doppler().velocityMps(hertz, restHz) : hertz) / unit.inSi();
    }

    public double[] values() {
        return IntStream.range(0, channels).mapToDouble(this::at).toArray();
    }

    /** The size of a channel. */
    public double widthAt(double channel) {
        return Math.abs(at(channel + 0.5) - at(channel - 0.5));
    }

    /** The channels whose centres lie between two values, given in either order. Both ends are included. */
    public BitSet between(double from, double to) {
        BitSet inside = new BitSet();
        for (int channel = 0; channel < channels; channel++) {
            double value = at(channel);
            inside.set(channel, value >= Math.min(from, to) && value <= Math.max(from, to));
        }
        return inside;
    }
}
