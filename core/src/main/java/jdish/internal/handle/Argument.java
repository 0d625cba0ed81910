package jdish.internal.handle;

/** An optional argument, named as the Java method that makes it is. */
public interface Argument {
    String name();

    Object value();
}
