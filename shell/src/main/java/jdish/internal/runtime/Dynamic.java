package jdish.internal.runtime;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.python.TextMethods;
import org.jspecify.annotations.Nullable;

/** Calls whose overload can be chosen only as the line runs, since a value came from a list of mixed kinds. */
public final class Dynamic {
    private static final int WIDER = 1;
    private static final int CONVERTED = 10;

    private Dynamic() {}

    /** A method that takes the arguments, and how far they are from its own types. */
    private record Fit(Method method, @Nullable Object[] arguments, int distance) {}

    /** Calls a static method. */
    public static @Nullable Object call(Class<?> owner, String name, @Nullable Object... arguments) {
        return invoke(best(Stream.of(owner), name, arguments).orElseThrow(() -> unsuited(name, arguments)), null);
    }

    /** Calls Python's method of this name, or else the receiver's own. */
    public static @Nullable Object method(@Nullable Object receiver, String name, @Nullable Object... arguments) {
        if (receiver == null) {
            throw new JdishException("None has no command '" + name + "'");
        }
        Stream<Class<?>> extensions = receiver instanceof String
                ? Stream.of(TextMethods.class)
                : Lists.isSequence(receiver) || receiver instanceof Map<?, ?>
                        ? Stream.of(ListMethods.class)
                        : Stream.empty();
        Object[] all =
                Stream.concat(Stream.of(receiver), Arrays.stream(arguments)).toArray();
        return invoke(
                best(extensions, name, all)
                        .or(() -> best(ancestry(receiver.getClass()), name, arguments))
                        .orElseThrow(() -> new JdishException(Convert.kindOf(receiver) + " has no command '" + name
                                + "' that takes " + kinds(arguments))),
                receiver);
    }

    /** Java's own classes are often hidden behind public ones. */
    private static Stream<Class<?>> ancestry(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .flatMap(Dynamic::ancestry));
    }

    private static Optional<Fit> best(Stream<Class<?>> owners, String name, @Nullable Object[] arguments) {
        return owners.flatMap(owner -> Arrays.stream(owner.getDeclaredMethods())
                        .filter(method -> method.getName().equals(name) && !Modifier.isPrivate(method.getModifiers()))
                        .sorted(Comparator.comparing(Method::toString)))
                .filter(Method::trySetAccessible)
                .flatMap(method -> fit(method, arguments).stream())
                .min(Comparator.comparingInt(Fit::distance));
    }

    private static Optional<Fit> fit(Method method, @Nullable Object[] given) {
        int fixed = method.getParameterCount() - (method.isVarArgs() ? 1 : 0);
        if (given.length < fixed || (given.length > fixed && !method.isVarArgs())) {
            return Optional.empty();
        }
        List<@Nullable Object> arguments = new ArrayList<>();
        int distance = 0;
        try {
            for (int i = 0; i < given.length; i++) {
                Class<?> type = method.getParameterTypes()[Math.min(i, fixed)];
                type = i < fixed ? type : type.getComponentType();
                Object value = Convert.as(type, given[i]);
                Optional<Class<?>> item =
                        i < fixed ? itemClass(method.getGenericParameterTypes()[i]) : Optional.empty();
                distance += distance(Convert.boxed(type), given[i]);
                if (item.isPresent() && !Lists.items(value).stream().allMatch(item.get()::isInstance)) {
                    value = Convert.toList(item.get(), value);
                    distance += CONVERTED;
                }
                arguments.add(value);
            }
        } catch (JdishException doesNotFit) {
            return Optional.empty();
        }
        if (method.isVarArgs()) {
            List<@Nullable Object> rest = arguments.subList(fixed, arguments.size());
            Object array = Convert.as(method.getParameterTypes()[fixed], rest);
            rest.clear();
            arguments.add(array);
        }
        return Optional.of(new Fit(method, arguments.toArray(), distance));
    }

    private static int distance(Class<?> type, @Nullable Object value) {
        if (value == null || type == value.getClass() || (type == List.class && value instanceof List<?>)) {
            return 0;
        } else if (type.isInstance(value) || (type == Long.class && value instanceof Integer)) {
            return type == Object.class ? 2 * WIDER : WIDER;
        }
        return type == Double.class || type == double[].class ? CONVERTED - 1 : CONVERTED;
    }

    /** The class that a parameter such as List&lt;Integer&gt; asks of each item. */
    private static Optional<Class<?>> itemClass(Type parameter) {
        if (!(parameter instanceof ParameterizedType generic)
                || !((Class<?>) generic.getRawType()).isAssignableFrom(List.class)) {
            return Optional.empty();
        }
        Type item = generic.getActualTypeArguments()[0];
        Type bound = item instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : item;
        return bound instanceof Class<?> type && type != Object.class ? Optional.of(type) : Optional.empty();
    }

    private static @Nullable Object invoke(Fit fit, @Nullable Object receiver) {
        try {
            return fit.method.invoke(receiver, fit.arguments);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure
                    ? failure
                    : new JdishException(Objects.toString(e.getCause()), e);
        }
    }

    private static JdishException unsuited(String name, @Nullable Object[] arguments) {
        return new JdishException(name + " does not take " + kinds(arguments));
    }

    private static String kinds(@Nullable Object[] arguments) {
        return arguments.length == 0
                ? "no arguments"
                : Arrays.stream(arguments).map(Convert::kindOf).collect(Collectors.joining(" and "));
    }
}
