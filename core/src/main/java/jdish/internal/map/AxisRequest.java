package jdish.internal.map;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.Row;

/**
 * The channels that a user asks a cube to have. What is left out is taken from the first spectrum.
 *
 * @param kind what the steps are even in; by default what start or width is given in
 */
public record AxisRequest(
        Optional<Kind> kind,
        OptionalInt count,
        Optional<Amount> start,
        Optional<Amount> width,
        RestFrame frame,
        Doppler doppler,
        double restHz) {
    private static final Pattern AMOUNT = Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*([A-Za-z/]*)");
    private static final int MOST_CHANNELS = 1 << 22;

    /** The three kinds of axis. */
    public enum Kind {
        CHANNEL,
        FREQUENCY,
        VELOCITY
    }

    /** So many channels, hertz or metres a second. */
    public record Amount(double value, Kind kind) {
        public static Amount parse(String text, String what) {
            Matcher parts = AMOUNT.matcher(text.strip());
            if (!parts.matches() || !TextLine.isNumber(parts.group(1))) {
                throw new JdishException(
                        what + " takes a number with a unit, such as '5km/s' or '115.2GHz', not '" + text + "'");
            }
            AxisUnit unit = Words.parse(AxisUnit.class, "unit of " + what, parts.group(2));
            return new Amount(
                    Double.parseDouble(parts.group(1)) * unit.inSi(),
                    unit.isVelocity() ? Kind.VELOCITY : unit.isFrequency() ? Kind.FREQUENCY : Kind.CHANNEL);
        }
    }

    public CubeAxis resolve(Row first) {
        Kind even = kind.orElse(Stream.concat(start.stream(), width.stream())
                .map(Amount::kind)
                .max(Comparator.naturalOrder())
                .orElse(Kind.CHANNEL));
        if (Stream.concat(start.stream(), width.stream())
                .anyMatch(given -> given.kind != Kind.CHANNEL && given.kind != even)) {
            throw new JdishException(
                    "start and width must be in channels, or in the unit of a " + Words.spelling(even) + " axis");
        } else if (even == Kind.VELOCITY && !(restHz > 0)) {
            throw new JdishException("a velocity axis needs a rest frequency; give restfreq");
        }
        Axis own = first.axis(frame);
        Optional<Doppler> evenIn = Optional.of(doppler).filter(each -> even == Kind.VELOCITY);
        DoubleUnaryOperator at =
                channel -> even == Kind.VELOCITY ? doppler.velocityMps(own.hertz(channel), restHz) : own.hertz(channel);
        double low = at.applyAsDouble(-0.5);
        double high = at.applyAsDouble(first.channels() - 0.5);
        double ownStep = (high - low) / first.channels();
        // As in CASA, one channel of no stated width is the whole band.
        double step = width.map(given -> given.kind == Kind.CHANNEL ? given.value * ownStep : given.value)
                .orElse(
                        count.orElse(0) == 1 && start.isEmpty()
                                ? high - low
                                : even == Kind.CHANNEL ? ownStep : Math.abs(ownStep));
        double centre = start.map(given -> given.kind == Kind.CHANNEL
                        ? at.applyAsDouble(given.value - Math.signum(step * ownStep) / 2) + step / 2
                        : given.value)
                .orElse((step * ownStep > 0 ? low : high) + step / 2);
        double room = Double.isNaN(ownStep)
                ? first.channels()
                : Math.floor(((step * ownStep > 0 ? high : low) - centre) / step + 0.5 + 1e-6);
        double channels = count.isPresent() ? count.getAsInt() : room;
        if (step == 0 && width.isPresent()) {
            throw new JdishException("width cannot be 0");
        } else if (!(channels >= 1 && channels <= MOST_CHANNELS)) {
            throw new JdishException((count.isPresent() ? "nchan asks for " : "start and width leave ")
                    + Words.number(Math.max(0, channels), 9) + " channels, and a cube has 1 to " + MOST_CHANNELS);
        }
        return new CubeAxis(evenIn, centre, step, (int) channels, frame, restHz, doppler);
    }
}
