package jdish.internal.casa.ms;

import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.casa.Measures;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.handle.Extras;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.IntField;

/** A row of SPECTRAL_WINDOW, with the IF number that it gets. */
record Window(int number, int channels, Axis axis, RestFrame frame) {
    /** In channels: how far from even spacing is not worth a word, and how far makes a linear axis useless. */
    private static final double NEGLIGIBLE = 0.01;

    private static final double HOPELESS = 0.5;

    static Window read(StoredRow row, String name) {
        Numbers centres = row.numbers("CHAN_FREQ");
        int channels = centres.count();
        if (channels == 0) {
            throw new JdishException("spectral window " + row.index() + " has no channels");
        }
        String where = name + ": spectral window " + row.index();
        String frame =
                Measures.frame(row, "CHAN_FREQ", Measures.named(Measures.REST_FRAMES, row.whole("MEAS_FREQ_REF", -1)));
        Optional<RestFrame> known = Words.find(RestFrame.class, frame);
        if (known.isEmpty()) {
            Messages.warn(where + " has the frame " + frame + ", so it is labelled REST and cannot be converted");
        }
        return new Window(
                row.whole(Extras.name(IntField.IF), row.index()),
                channels,
                axis(row, centres, where).times(Measures.factor(row.table(), "CHAN_FREQ", "Hz")),
                known.orElse(RestFrame.REST));
    }

    /** The step is the spacing of the centres, which need not be the width of a channel. */
    private static Axis axis(StoredRow row, Numbers centres, String where) {
        int last = centres.count() - 1;
        if (last == 0) {
            double width = Measures.number(row, "CHAN_WIDTH", "Hz") / Measures.factor(row.table(), "CHAN_FREQ", "Hz");
            return new Axis(0, centres.get(0), row.whole("NET_SIDEBAND", 0) == 1 ? -Math.abs(width) : width);
        }
        Axis axis = new Axis(
                last / 2.0,
                (centres.get(last / 2) + centres.get((last + 1) / 2)) / 2,
                (centres.get(last) - centres.get(0)) / last);
        double worst = IntStream.rangeClosed(0, last)
                .mapToDouble(channel -> Math.abs(axis.channel(centres.get(channel)) - channel))
                .max()
                .orElseThrow();
        if (!(worst <= HOPELESS)) {
            Messages.warn(where + " has unevenly spaced channels, so it has no frequency axis here");
            return new Axis(last / 2.0, Double.NaN, Double.NaN);
        } else if (worst > NEGLIGIBLE) {
            Messages.warn(where + " has unevenly spaced channels; its linear axis is off by up to "
                    + Words.number(worst, 2) + " of a channel");
        }
        return axis;
    }

    /** The same band in another number of channels. */
    Axis axisFor(int count) {
        double width = channels / (double) count;
        return count == channels ? axis : axis.resampled((width - 1) / 2, width);
    }
}
