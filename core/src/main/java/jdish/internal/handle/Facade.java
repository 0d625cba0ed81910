package jdish.internal.handle;

/** The base of the objects that users hold. It keeps their workings out of sight, where only {@link Inside} reaches. */
public abstract class Facade<T> {
    final T inner;

    protected Facade(T inner) {
        this.inner = inner;
    }
}
