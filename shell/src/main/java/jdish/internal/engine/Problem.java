package jdish.internal.engine;

/** What the compiler objects to. A name that a function uses but nothing defines has no position. */
record Problem(String code, int position, int start, int end, String message) {
    static final String UNRESOLVED = "cant.resolve.later";

    boolean isUnresolved() {
        return code.equals(UNRESOLVED);
    }
}
