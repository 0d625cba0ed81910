package jdish.internal.map;

import java.util.Optional;
import java.util.function.DoubleFunction;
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
 * @param evenIn the kind of velocity that the steps are even in; none for frequency
 * @param first the centre of channel 0, in Hz or m/s; NaN if the image has no spectral axis
 * @param doppler the convention of every velocity that is given or taken, whatever the steps are even in
 */
public record CubeAxis(
        Optional<Doppler> evenIn,
        double first,
        double step,
        int count,
        RestFrame frame,
        double restHz,
        Doppler doppler) {
    /** Even in frequency. */
    public static CubeAxis of(Axis axis, int count, RestFrame frame, double restHz, Doppler doppler) {
        return new CubeAxis(Optional.empty(), axis.hertz(0), axis.stepHz(), count, frame, restHz, doppler);
    }

    /** The same channels, with their velocities in another convention. */
    public CubeAxis with(Doppler next) {
        return new CubeAxis(evenIn, first, step, count, frame, restHz, next);
    }

    public boolean isKnown() {
        return Double.isFinite(first) && Math.abs(step) > 0;
    }

    public boolean hasVelocities() {
        return restHz > 0 && isKnown();
    }

    /** In Hz or m/s, as the steps are. */
    private double at(double channel) {
        return first + channel * step;
    }

    public double hertz(double channel) {
        return evenIn.isPresent() ? evenIn.get().hertz(at(channel), restHz) : at(channel);
    }

    public boolean isEvenInFrequency() {
        return evenIn.orElse(Doppler.RADIO) == Doppler.RADIO;
    }

    /** Whether the steps are even in the convention's velocity, as those of frequency are in radio velocity. */
    public boolean isEvenInVelocity() {
        return evenIn.orElse(Doppler.RADIO) == doppler;
    }

    /** Even steps of frequency from the first channel to the last. */
    public Axis linear() {
        return new Axis(
                0, hertz(0), count == 1 ? hertz(0.5) - hertz(-0.5) : (hertz(count - 1) - hertz(0)) / (count - 1));
    }

    public double kmps(double channel) {
        if (!hasVelocities()) {
            throw new JdishException(
                    "the image has no rest frequency, so it has no velocities; give restfreq when you make or read it");
        }
        return (evenIn.equals(Optional.of(doppler)) ? at(channel) : doppler.velocityMps(hertz(channel), restHz)) / 1e3;
    }

    /** From one edge of a channel to the other. On an even axis every channel's is the same to the last bit. */
    public double widthKmps(int channel) {
        int taken = isEvenInVelocity() ? 0 : channel;
        return Math.abs(kmps(taken + 0.5) - kmps(taken - 0.5));
    }

    /** The derivative of velocity by channel, at channel 0. */
    public double firstSlopeMps() {
        return step
                * doppler.mpsPerHz(hertz(0), restHz)
                / evenIn.map(own -> own.mpsPerHz(hertz(0), restHz)).orElse(1.0);
    }

    /** One channel that spans those from a first to a last. */
    CubeAxis spanning(int from, int to) {
        return new CubeAxis(evenIn, at((from + to) / 2.0), step * (to - from + 1), 1, frame, restHz, doppler);
    }

    /** How a scantable would show it. */
    public AxisState shown(DirectionFrame sky) {
        return new AxisState(
                evenIn.isPresent() ? AxisUnit.KMPS : isKnown() ? AxisUnit.GHZ : AxisUnit.CHANNEL, frame, doppler, sky);
    }

    /** The frame and convention, as in LSRK optical. */
    public String velocityKind() {
        return frame + " " + convention();
    }

    private String convention() {
        return Words.lower(doppler.name());
    }

    public String describe(double channel) {
        return evenIn.isPresent() ? velocity(channel) + " " + convention() : frequency(channel);
    }

    private String velocity(double channel) {
        return Words.number(kmps(channel), 6) + " km/s";
    }

    private String frequency(double channel) {
        return Words.number(hertz(channel) / 1e9, 9) + " GHz";
    }

    private String span(DoubleFunction<String> place) {
        return count == 1 ? "at " + place.apply(0) : "from " + place.apply(0) + " to " + place.apply(count - 1);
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
        String channels = Words.count(count, "channel");
        if (!hasVelocities()) {
            return isKnown() ? channels + " " + span(this::frequency) + ", " + frame : channels;
        }
        String velocities = span(this::velocity);
        return channels + " " + (evenIn.isPresent() ? velocities : span(this::frequency) + " (" + velocities + ")")
                + ", " + velocityKind();
    }
}
