package jdish.internal.map;

import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.select.WindowText;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;

/**
 * A cube's channels, evenly spaced in frequency or in velocity.
 *
 * @param doppler the convention of a velocity axis; none for frequency
 * @param first the centre of channel 0, in Hz or m/s; NaN if the image has no spectral axis
 */
public record CubeAxis(
        Optional<Doppler> doppler, double first, double step, int count, RestFrame frame, double restHz) {
    public static final CubeAxis NONE =
            new CubeAxis(Optional.empty(), Double.NaN, Double.NaN, 1, RestFrame.TOPO, Double.NaN);

    public static CubeAxis of(Axis axis, int count, RestFrame frame, double restHz) {
        return new CubeAxis(Optional.empty(), axis.hertz(0), axis.stepHz(), count, frame, restHz);
    }

    public boolean isKnown() {
        return Double.isFinite(first) && Math.abs(step) > 0;
    }

    /** In Hz or m/s. */
    public double at(double channel) {
        return first + channel * step;
    }

    public double hertz(double channel) {
        return doppler.isPresent() ? doppler.get().hertz(at(channel), restHz) : at(channel);
    }

    public boolean isEvenInFrequency() {
        return doppler.orElse(Doppler.RADIO) == Doppler.RADIO;
    }

    /** Even steps of frequency from the first channel to the last. */
    public Axis linear() {
        return new Axis(
                0, hertz(0), count == 1 ? hertz(0.5) - hertz(-0.5) : (hertz(count - 1) - hertz(0)) / (count - 1));
    }

    /** On a frequency axis this is the radio velocity. */
    public double kmps(double channel) {
        if (!(restHz > 0 && isKnown())) {
            throw new JdishException(
                    "the image has no rest frequency, so it has no velocities; give restfreq when you make or read it");
        }
        return (doppler.isPresent() ? at(channel) : Doppler.RADIO.velocityMps(at(channel), restHz)) / 1e3;
    }

    /** One channel that spans those from a first to a last. */
    CubeAxis spanning(int from, int to) {
        return new CubeAxis(doppler, at((from + to) / 2.0), step * (to - from + 1), 1, frame, restHz);
    }

    /** How a scantable would show it. */
    public AxisState shown(DirectionFrame sky) {
        return new AxisState(
                doppler.isPresent() ? AxisUnit.KMPS : isKnown() ? AxisUnit.GHZ : AxisUnit.CHANNEL,
                frame,
                doppler.orElse(Doppler.RADIO),
                sky);
    }

    public String describe(double channel) {
        return doppler.isPresent()
                ? Words.number(at(channel) / 1e3, 6) + " km/s"
                : Words.number(at(channel) / 1e9, 9) + " GHz";
    }

    boolean matches(CubeAxis other) {
        return count == other.count
                && frame == other.frame
                && IntStream.of(0, count - 1)
                        .allMatch(channel ->
                                Math.abs(hertz(channel) - other.hertz(channel)) <= 0.01 * Math.abs(linear().stepHz()));
    }

    /** The channels that text such as 0~7;62~69 or 1500~1650km/s names; with no text, all. */
    public int[] channels(String text) {
        return WindowText.among(
                text, count, (channel, unit) -> unit.isVelocity() ? kmps(channel) * 1e3 : hertz(channel));
    }

    @Override
    public String toString() {
        return Words.count(count, "channel")
                + (!isKnown()
                        ? ""
                        : (count == 1 ? " at " + describe(0) : " from " + describe(0) + " to " + describe(count - 1))
                                + ", " + frame
                                + doppler.map(convention -> " " + Words.lower(convention.name()))
                                        .orElse(""));
    }
}
