package jdish.internal.casa;

import java.util.BitSet;
import jdish.internal.base.JdishException;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;

/**
 * A spectrum that stays in its cell until it is wanted. The cell may hold several, interleaved.
 *
 * @param index which of them
 * @param count how many there are
 */
public record StoredSpectrum(StoredRow row, Columns columns, int channels, int index, int count, Part part)
        implements SpectrumSource {
    /** The columns of values and of flags. Flags may be absent. */
    public record Columns(String values, String flags) {}

    /** What is taken from a complex number. */
    public enum Part {
        REAL,
        IMAGINARY,
        MINUS_IMAGINARY
    }

    @Override
    public Spectrum read() {
        Numbers cell = row.numbers(columns.values);
        Numbers marks = row.numbers(columns.flags);
        if (cell.count() != channels * count) {
            throw new JdishException("the table was changed by another program after it was read; read it again");
        }
        float[] values = new float[channels];
        for (int i = 0; i < channels; i++) {
            int at = index + i * count;
            values[i] = (float)
                    (part == Part.REAL
                            ? cell.get(at)
                            : part == Part.IMAGINARY ? cell.imaginary(at) : -cell.imaginary(at));
        }
        BitSet flags = new BitSet(0);
        if (marks.count() == cell.count()) {
            for (int i = 0; i < channels; i++) {
                if (marks.whole(index + i * count) != 0) {
                    flags.set(i);
                }
            }
        }
        return new Spectrum(values, flags);
    }
}
