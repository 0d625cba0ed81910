package jdish.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import jdish.internal.base.JdishException;

/** The channels to use out of so many, or else all the channels of a spectrum of any length. Never changed. */
public record ChannelMask(int length, BitSet chosen) {
    /** Chooses every channel. */
    public static final ChannelMask ALL = new ChannelMask(-1, new BitSet());

    /** Channels first to last, both included. */
    public record Run(int first, int last) {
        public int count() {
            return last - first + 1;
        }
    }

    public boolean isAll() {
        return length < 0;
    }

    /** Refuses a spectrum of the wrong length. */
    public void check(int channels) {
        if (!isAll() && length != channels) {
            throw new JdishException("the mask has " + length + " channels but a spectrum has " + channels
                    + "; make the mask anew, or select the IF that it was made for");
        }
    }

    /** A fresh set of the chosen channels. */
    public BitSet on(int channels) {
        check(channels);
        BitSet bits = (BitSet) chosen.clone();
        if (isAll()) {
            bits.set(0, channels);
        }
        return bits;
    }

    /** This mask less so many channels at the start and at the end. */
    public ChannelMask withoutEdges(int channels, int first, int last) {
        if (first < 0 || last < 0 || (long) first + last >= channels) {
            throw new JdishException("edges of " + first + " and " + last + " do not suit " + channels + " channels");
        }
        BitSet bits = on(channels);
        bits.clear(0, first);
        bits.clear(channels - last, channels);
        return new ChannelMask(channels, bits);
    }

    /** Puts NaN in the channels that are not chosen, and returns the same array. */
    public float[] apply(float[] values) {
        if (!isAll()) {
            BitSet left = on(values.length);
            left.flip(0, values.length);
            runs(left).forEach(run -> Arrays.fill(values, run.first, run.last + 1, Float.NaN));
        }
        return values;
    }

    public static List<Run> runs(BitSet bits) {
        List<Run> runs = new ArrayList<>();
        for (int first = bits.nextSetBit(0); first >= 0; first = bits.nextSetBit(bits.nextClearBit(first))) {
            runs.add(new Run(first, bits.nextClearBit(first) - 1));
        }
        return runs;
    }

    /** The channels that hold a number. */
    public static BitSet finite(float[] values) {
        BitSet good = new BitSet(values.length);
        good.set(0, values.length);
        if (!Sums.allFinite(values)) {
            for (int i = 0; i < values.length; i++) {
                if (!Float.isFinite(values[i])) {
                    good.clear(i);
                }
            }
        }
        return good;
    }
}
