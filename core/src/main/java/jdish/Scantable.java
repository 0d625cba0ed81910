package jdish;

import java.util.Iterator;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Handle;
import jdish.internal.handle.Inside;
import jdish.internal.handle.Summary;

/**
 * Spectra with their metadata, one to a row. Commands act on the selected rows, and count rows from 0 among them.
 *
 * <p>A command with an insitu argument changes the scantable and returns it, or else returns a changed copy.
 *
 * @owner scantable
 */
public final class Scantable extends Facade<Handle>
        implements Counts,
                Metadata,
                Axes,
                Selecting,
                Flagging,
                Statistics,
                Averaging,
                Smoothings,
                Baselines,
                Calibrating,
                Polarimetry,
                GreenBank,
                Mapping,
                Records,
                Iterable<double[]> {
    Scantable(Handle handle) {
        super(handle);
    }

    /** The spectrum of a row; a negative row counts back from the end. */
    public double[] get(int row) {
        return getSpectrum(row < 0 ? row + nrow() : row);
    }

    /** The spectra of the selected rows. */
    @Override
    public Iterator<double[]> iterator() {
        return Inside.of(this)
                .rows()
                .rows()
                .map(row -> row.spectrum().toDoubles())
                .iterator();
    }

    @Override
    public String toString() {
        return Summary.brief(Inside.of(this).state());
    }
}
