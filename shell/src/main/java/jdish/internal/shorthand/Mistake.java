package jdish.internal.shorthand;

import jdish.internal.base.JdishException;

/** Something wrong or doubtful at a place in what the user typed. */
public final class Mistake extends JdishException {
    private static final long serialVersionUID = 1L;

    private final int offset;
    private final boolean unfinished;

    public Mistake(int offset, String message) {
        this(offset, message, false);
    }

    Mistake(int offset, String message, boolean unfinished) {
        super(message);
        this.offset = offset;
        this.unfinished = unfinished;
    }

    public int offset() {
        return offset;
    }

    /** Whether more lines could mend it. */
    public boolean isUnfinished() {
        return unfinished;
    }
}
