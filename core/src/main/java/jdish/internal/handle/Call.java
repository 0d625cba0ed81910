package jdish.internal.handle;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.signal.ChannelMask;
import org.jspecify.annotations.Nullable;

/** One use of a command: it checks and hands out the options, and can write itself as Java for the history. */
public final class Call {
    private final String name;
    private final List<Object> positional;
    private final Map<String, Argument> options = new LinkedHashMap<>();
    private @Nullable Object receiver;
    private UnaryOperator<Object> via = UnaryOperator.identity();

    private record Pinned(String name, Object value) implements Argument {}

    private Call(String name, List<Object> positional) {
        this.name = name;
        this.positional = positional;
    }

    /** A call of a command that has no options. */
    public static Call of(String name, Object... positional) {
        return new Call(name, List.of(positional));
    }

    /** Takes the options that were given, and refuses any that is not among the names, which are split by spaces. */
    public Call accept(String names, Argument... given) {
        List<String> accepted = List.of(names.split(" "));
        for (Argument option : given) {
            if (!accepted.contains(option.name())) {
                throw Words.unknown("option", option.name(), accepted);
            }
            if (options.put(option.name(), option) != null) {
                throw new JdishException("the option " + option.name() + " is given twice");
            }
        }
        return this;
    }

    /** Makes this a method call on a table's state, or on the result of another call. */
    public Call on(Object target) {
        receiver = via.apply(target);
        return this;
    }

    /**
     * Makes this a call on a helper, such as a fitter, that is made from the table which {@link #on} is later given.
     */
    public Call after(Function<Object, Call> helper) {
        via = helper::apply;
        return this;
    }

    /** Fixes an option's value in the history, where a later default might differ. */
    public Call pin(String option, Object value) {
        options.put(option, new Pinned(option, value));
        return this;
    }

    /** Leaves out of the history the options that only make a plot or a file. */
    public Call without(String... names) {
        List.of(names).forEach(options::remove);
        return this;
    }

    public boolean has(String option) {
        return options.containsKey(option);
    }

    public boolean is(String option, Class<?> type) {
        return value(option).filter(type::isInstance).isPresent();
    }

    private Optional<Object> value(String option) {
        return Optional.ofNullable(options.get(option)).map(Argument::value);
    }

    public <T> Optional<T> get(String option, Class<T> type, String expected) {
        if (has(option) && !is(option, type)) {
            throw new JdishException(option + " takes " + expected + " here");
        }
        return value(option).map(type::cast);
    }

    public boolean flag(String option, boolean otherwise) {
        return get(option, Boolean.class, "True or False").orElse(otherwise);
    }

    /** A switch whose default is an rc key's. */
    public boolean flag(String option, Setting otherwise) {
        boolean value = flag(option, Settings.isOn(otherwise));
        pin(option, value);
        return value;
    }

    public Optional<String> text(String option) {
        return get(option, String.class, "text");
    }

    public String text(String option, String otherwise) {
        return text(option).orElse(otherwise);
    }

    public <E extends Enum<E>> E choice(String option, E otherwise) {
        return text(option)
                .map(word -> Words.parse(otherwise.getDeclaringClass(), option, word))
                .orElse(otherwise);
    }

    /** One number or several; none if the option was not given. */
    public double[] numbers(String option) {
        return value(option).map(value -> Numbers.reals(value, option)).orElse(new double[0]);
    }

    public List<Integer> integers(String option) {
        return Numbers.wholes(numbers(option), option);
    }

    public OptionalDouble number(String option) {
        double[] numbers = numbers(option);
        if (has(option) && (numbers.length != 1 || Double.isNaN(numbers[0]))) {
            throw new JdishException(option + " takes one number here");
        }
        return Arrays.stream(numbers).findFirst();
    }

    public double number(String option, double otherwise) {
        return number(option).orElse(otherwise);
    }

    public int integer(String option, int otherwise) {
        return Numbers.wholes(new double[] {number(option, otherwise)}, option).get(0);
    }

    public Optional<ChannelMask> mask(String option) {
        return get(option, Facade.class, "a mask from create_mask").map(mask -> (ChannelMask) mask.inner);
    }

    /** The channels to use: all of them, unless the option named mask says otherwise. */
    public ChannelMask mask() {
        return mask("mask").orElse(ChannelMask.ALL);
    }

    /** This call as a step of history. The tables that it mentions become its inputs. */
    History toHistory(History.Kind kind) {
        List<History> inputs = new ArrayList<>();
        String java = write(this, inputs);
        return new History(Instant.now().truncatedTo(ChronoUnit.SECONDS), kind, java, inputs);
    }

    private static String write(Object value, List<History> inputs) {
        if (value instanceof Call call) {
            String target = call.receiver == null ? "" : write(call.receiver, inputs) + ".";
            return target
                    + call.name
                    + writeAll(
                            Stream.concat(call.positional.stream(), call.options.values().stream())
                                    .toList(),
                            inputs);
        } else if (value instanceof Argument option) {
            return option.name() + "(" + write(option.value(), inputs) + ")";
        } else if (value instanceof Facade<?> facade && facade.inner instanceof Handle handle) {
            return write(handle.state(), inputs);
        } else if (value instanceof State state) {
            inputs.add(state.history());
            return History.placeholder(inputs.size() - 1);
        } else if (value instanceof List<?> list && !list.stream().allMatch(Number.class::isInstance)) {
            return "List.of" + writeAll(list, inputs);
        } else if (value instanceof Map<?, ?> map) {
            return "Map.ofEntries"
                    + writeAll(
                            map.entrySet().stream()
                                    .map(entry -> of("Map.entry", entry.getKey(), entry.getValue()))
                                    .toList(),
                            inputs);
        }
        return Literals.of(value);
    }

    private static String writeAll(List<?> values, List<History> inputs) {
        StringJoiner all = new StringJoiner(", ", "(", ")");
        values.forEach(value -> all.add(write(value, inputs)));
        return all.toString();
    }
}
