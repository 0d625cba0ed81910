package jdish.internal.reduce;

import java.util.BitSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;

/** Sets and clears the flags of channels and rows. */
public final class Flags {
    private Flags() {}

    public static Table channels(Table table, Function<Row, ChannelMask> which, boolean unflag) {
        return table.withSpectra(row -> {
            ChannelMask mask = which.apply(row);
            mask.check(row.channels());
            return row.edited(spectrum -> mark(spectrum, mask.on(row.channels()), unflag));
        });
    }

    /** The channels whose values pass a test. */
    public static Table where(Table table, DoublePredicate test, boolean unflag) {
        return table.edit((row, spectrum) -> {
            BitSet found = new BitSet();
            IntStream.range(0, row.channels())
                    .filter(i -> test.test(spectrum.values()[i]))
                    .forEach(found::set);
            mark(spectrum, found, unflag);
        });
    }

    private static void mark(Spectrum spectrum, BitSet channels, boolean unflag) {
        if (unflag) {
            spectrum.flags().andNot(channels);
        } else {
            spectrum.flags().or(channels);
        }
    }
}
