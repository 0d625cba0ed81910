package jdish;

import jdish.internal.signal.ChannelMask;

/** The data that a fitter has been given. */
sealed interface FitTarget {
    ChannelMask mask();

    /** A scantable, as it is at the time of each fit. */
    record Rows(Scantable table, ChannelMask mask) implements FitTarget {}

    record Plain(double[] x, double[] y, ChannelMask mask) implements FitTarget {}
}
