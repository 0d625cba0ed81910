package jdish.internal.engine;

import java.io.Serializable;

/** What the compiler objects to. A name that a function uses but nothing defines has no position. */
record Problem(String code, int position, int start, int end, String message) implements Serializable {
    static final String UNRESOLVED = "cant.resolve.later";

    boolean isUnresolved() {
        return code.equals(UNRESOLVED);
    }
}
