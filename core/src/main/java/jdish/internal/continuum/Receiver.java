package jdish.internal.continuum;

import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;

/**
 * The state of one channel during an observation.
 *
 * @param knowsZero whether the counters' zero was recorded. Without it, as in 2004, Tsys is too high by that level
 */
public record Receiver(Diode diode, Uncertain tsysK, boolean knowsZero) {
    public static final String NO_ZERO = "Tsys includes the counters' zero level, which this file does not record";

    /** Tsys, with a word on what is wrong with it. */
    public Uncertain checkedTsysK() {
        if (Double.isNaN(tsysK.value())) {
            throw new JdishException("a dual beam's Tsys comes from the chart, and this file has none");
        } else if (!knowsZero) {
            Messages.warn(NO_ZERO);
        }
        return tsysK;
    }
}
