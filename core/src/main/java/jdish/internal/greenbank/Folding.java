package jdish.internal.greenbank;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.reduce.Noise;
import jdish.internal.signal.Autocovariance;
import jdish.internal.signal.Fourier;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Mixing;
import jdish.internal.table.Axis;
import jdish.internal.table.Later;
import jdish.internal.table.Spectrum;

/** Brings the two phases of frequency switching together, as GBTIDL does. */
final class Folding {
    private static final double IGNORED_FRACTION = 0.005;

    private Folding() {}

    /** The Welch window of a fractional shift. Its Fourier series is 2/3 at the centre, and -2 (-1)^k / (pi k)^2. */
    private record Welch() implements Mixing {
        private static final int REACH = 16;

        @Override
        public Autocovariance of(Autocovariance before) {
            return before.filtered(IntStream.rangeClosed(-REACH, REACH)
                    .mapToDouble(k -> k == 0 ? 2.0 / 3 : -2 * Math.pow(-1, k) / Math.pow(Math.PI * k, 2))
                    .toArray());
        }
    }

    /**
     * The weighted mean of the signal phase and the shifted reference phase. Where that has no data, the signal stands
     * alone.
     */
    static Calibrated fold(Calibrated signal, Calibrated reference) {
        Axis axis = signal.row().axis();
        int channels = signal.row().channels();
        double shift = axis.channel(reference.row().axis().hertz(0));
        if (!(Math.abs(shift) < channels)) {
            throw new JdishException("scan " + signal.row().scan()
                    + " switches out of the band, so it cannot be folded; give fold=False");
        }
        double own = signal.exposureS() / Math.pow(signal.tsys().get(), 2);
        double other = reference.exposureS() / Math.pow(reference.tsys().get(), 2);
        double exposureS = signal.exposureS() + reference.exposureS();
        boolean isWhole = Math.abs(shift - Math.rint(shift)) <= IGNORED_FRACTION;
        Noise shifted = isWhole ? reference.noise() : reference.noise().mixed(new Welch());
        return new Calibrated(
                signal.inputs(),
                new Later(Math.sqrt(exposureS / (own + other))),
                exposureS,
                signal.durationS() + reference.durationS(),
                signal.noise().plus(own, shifted, other),
                () -> {
                    float[] values = signal.values().get();
                    int whole = (int) Math.copySign(Math.floor(Math.abs(shift) + 0.5), shift);
                    float[] moved = Spectrum.blank(channels).values();
                    System.arraycopy(
                            reference.values().get(),
                            Math.max(0, -whole),
                            moved,
                            Math.max(0, whole),
                            channels - Math.abs(whole));
                    int from = Math.max(0, whole);
                    int to = channels + Math.min(0, whole);
                    float[] overlap = shiftFraction(Arrays.copyOfRange(moved, from, to), shift - whole);
                    for (int i = from; i < to; i++) {
                        values[i] = (float) ((own * values[i] + other * overlap[i - from]) / (own + other));
                    }
                    return values;
                });
    }

    /**
     * A phase ramp in the Fourier domain under a Welch window, 1 - 4q^2. Blanks spread by a channel towards the shift.
     */
    private static float[] shiftFraction(float[] values, double fraction) {
        if (Math.abs(fraction) <= IGNORED_FRACTION) {
            return values;
        }
        double[] filled = Interpolation.bridge(values);
        int size = Integer.highestOneBit(values.length) * 4;
        int pad = (size - values.length) / 2;
        Fourier terms = Fourier.of(IntStream.range(0, size)
                .mapToDouble(i -> filled[Math.max(0, Math.min(filled.length - 1, i - pad))])
                .toArray());
        for (int k = 0; k < size; k++) {
            double q = (k < size / 2 ? k : k - size) / (double) size;
            terms.turn(k, -2 * Math.PI * q * fraction, 1 - 4 * q * q);
        }
        float[] shifted = Spectrum.toFloats(Arrays.copyOfRange(terms.inverse(), pad, pad + values.length));
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                shifted[i] = Float.NaN;
                shifted[Math.max(0, Math.min(values.length - 1, i + (int) Math.signum(fraction)))] = Float.NaN;
            }
        }
        return shifted;
    }
}
