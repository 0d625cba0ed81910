package jdish.internal.handle;

/** How our own modules reach the workings of the objects that users hold. */
public final class Inside {
    private Inside() {}

    public static <T> T of(Facade<T> facade) {
        return facade.inner;
    }
}
