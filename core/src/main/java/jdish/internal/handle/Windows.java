package jdish.internal.handle;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Abscissa;

/** Ranges of the spectral axis in the user's unit, as from, to, from, to and so on. */
public record Windows(double[] ends) {
    public static Windows of(List<?> windows) {
        double[] ends = Numbers.reals(windows, "a window");
        if (ends.length == 0
                || ends.length % 2 != 0
                || windows.stream().anyMatch(window -> window instanceof List<?> list && list.size() % 2 != 0)) {
            throw new JdishException("each window is a pair of values, as in create_mask([10, 20], [50, 60])");
        }
        return new Windows(ends);
    }

    /** The channels that lie in any of them. One that holds no channel is remarked on. */
    public ChannelMask on(Abscissa axis, Consumer<String> remark) {
        BitSet chosen = new BitSet();
        for (int i = 0; i < ends.length; i += 2) {
            BitSet inside = axis.between(ends[i], ends[i + 1]);
            if (inside.isEmpty()) {
                remark.accept("the window " + Words.number(ends[i], 9) + " to " + Words.number(ends[i + 1], 9)
                        + " holds no channel; the axis runs from " + Words.number(axis.at(0), 7) + " to "
                        + Words.number(axis.at(axis.channels() - 1), 7) + " "
                        + axis.state().unit().symbol());
            }
            chosen.or(inside);
        }
        return new ChannelMask(axis.channels(), chosen);
    }
}
