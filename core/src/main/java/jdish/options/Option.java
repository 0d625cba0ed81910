package jdish.options;

import java.util.Arrays;
import java.util.stream.Stream;
import jdish.internal.base.Values;
import jdish.internal.handle.Argument;
import jdish.internal.handle.Numbers;

/** An optional argument of a command, made by one of this package's methods, as in {@code order(3)}. */
public final class Option implements Argument {
    private final String name;
    private final Object value;

    Option(String name, Object value) {
        this.name = name;
        this.value = value;
    }

    /** One option, and then some more. */
    public static Option[] first(Option first, Option... more) {
        return Stream.concat(Stream.of(first), Arrays.stream(more)).toArray(Option[]::new);
    }

    /** One number alone, or else a private copy of them all. */
    static Object numbers(Object values) {
        double[] numbers = Numbers.reals(values, "this option");
        return numbers.length == 1
                ? (Object) numbers[0]
                : Arrays.stream(numbers).boxed().toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Object value() {
        return value;
    }

    @Override
    public String toString() {
        return name + "=" + Values.brief(value);
    }
}
