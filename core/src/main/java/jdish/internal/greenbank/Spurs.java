package jdish.internal.greenbank;

import java.util.BitSet;
import jdish.internal.base.JdishException;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Row;

/** The channels in which the converter of the VEGAS spectrometer leaves spikes. */
public final class Spurs {
    private static final int COUNT = 32;
    /** The filler has already mended this one, if it falls in the middle of the band. */
    private static final int MENDED = 16;

    private Spurs() {}

    public static boolean areListed(Row row) {
        return Math.abs(row.carriedNumber("VSPDELT")) > 0;
    }

    /** Spur j lies at (j - VSPRVAL) VSPDELT + VSPRPIX - 1. */
    public static ChannelMask of(Row row) {
        double middle = row.channels() / 2.0;
        // VSPRPIX is the middle of the band, but GBTIDL lowers it by one each time that it saves a file.
        if (!areListed(row) || !(Math.abs(row.carriedNumber("VSPRPIX") - middle) <= 2)) {
            throw new JdishException(row + " is not VEGAS data with its original channels, so its spurs are not known");
        }
        BitSet channels = new BitSet();
        for (int j = 0; j < COUNT; j++) {
            double channel = Math.rint(middle + (j - row.carriedNumber("VSPRVAL")) * row.carriedNumber("VSPDELT"));
            if (channel >= 0 && channel < row.channels() && !(j == MENDED && channel == middle)) {
                channels.set((int) channel);
            }
        }
        return new ChannelMask(row.channels(), channels);
    }
}
