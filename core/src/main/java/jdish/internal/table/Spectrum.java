package jdish.internal.table;

import java.util.Arrays;
import java.util.BitSet;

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

    /** Takes new values, except where they are NaN: those channels keep the old value and are flagged. */
    public void update(float[] next) {
        for (int i = 0; i < values.length; i++) {
            if (Float.isFinite(next[i])) {
                values[i] = next[i];
            } else {
                flags.set(i);
            }
        }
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
