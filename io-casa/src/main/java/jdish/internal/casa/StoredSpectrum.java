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
        Spectrum spectrum = new Spectrum(
                cell.floats(index, count, part != Part.REAL),
                marks.count() == cell.count() ? marks.marks(index, count) : new BitSet(0));
        if (part == Part.MINUS_IMAGINARY) {
            spectrum.scale(-1);
        }
        return spectrum;
    }
}
