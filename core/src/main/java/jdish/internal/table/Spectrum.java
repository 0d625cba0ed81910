package jdish.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;

/** One row's values and channel flags. A flagged channel keeps its value, and a non-finite one counts as flagged. */
public record Spectrum(float[] values, BitSet flags) {
    public Spectrum(float[] values) {
        this(values, new BitSet(0));
    }

    /** A spectrum with no usable channel. */
    public static Spectrum blank(int channels) {
        float[] values = new float[channels];
        Arrays.fill(values, Float.NaN);
        return new Spectrum(values);
    }

    public Spectrum copy() {
        return new Spectrum(values.clone(), (BitSet) flags.clone());
    }

    /** The values with NaN in every flagged channel, which is how the kernels take them. Uses up this spectrum. */
    public float[] blanked() {
        for (int i = flags.nextSetBit(0); i >= 0; i = flags.nextSetBit(i + 1)) {
            values[i] = Float.NaN;
        }
        return values;
    }

    /** Runs a kernel over the usable channels. Flagged channels keep their values, and NaN results are flagged. */
    public void filter(UnaryOperator<float[]> kernel) {
        float[] next = kernel.apply(copy().blanked());
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(next[i])) {
                flags.set(i);
            } else if (Float.isFinite(values[i]) && !flags.get(i)) {
                values[i] = next[i];
            }
        }
    }

    /** Changes this spectrum into a formula of itself and another, flagged where either is. */
    public Spectrum combine(Spectrum other, DoubleBinaryOperator formula) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) formula.applyAsDouble(values[i], other.values[i]);
        }
        flags.or(other.flags);
        return this;
    }

    public void scale(double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (values[i] * factor);
        }
    }

    public double[] toDoubles() {
        double[] wide = new double[values.length];
        Arrays.setAll(wide, i -> values[i]);
        return wide;
    }

    public static float[] toFloats(double[] wide) {
        float[] values = new float[wide.length];
        for (int i = 0; i < wide.length; i++) {
            values[i] = (float) wide[i];
        }
        return values;
    }
}
