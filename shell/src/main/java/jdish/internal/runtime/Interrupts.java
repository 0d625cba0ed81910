package jdish.internal.runtime;

import java.util.concurrent.CancellationException;

/** Lets Ctrl-C pass through the user's own catch, as it does in Python. */
public final class Interrupts {
    private static volatile boolean pending;

    private Interrupts() {}

    public static void setPending(boolean isPending) {
        pending = isPending;
    }

    /** For the start of each catch block. */
    public static void pass() {
        if (pending) {
            throw new CancellationException();
        }
    }
}
