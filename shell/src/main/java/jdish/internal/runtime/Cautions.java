package jdish.internal.runtime;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jdish.internal.base.Messages;

/** Warnings that depend on values. A loop gives each once. */
public final class Cautions {
    private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();

    private Cautions() {}

    static void give(boolean needed, String warning) {
        if (needed && GIVEN.add(warning)) {
            Messages.warn(warning);
        }
    }

    /** For the start of each statement. */
    public static void reset() {
        GIVEN.clear();
    }
}
