package jdish.internal.help;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import jdish.internal.base.Words;

/**
 * One command, as its Javadoc describes it.
 *
 * @param type the simple name of the class that it is a method of; for a global, the full name of its class
 * @param owner what users call that class; empty for a global
 * @param names ASAP's spelling, the Java name, and then any aliases
 * @param returns the simple name of its result's class
 * @param arities how many arguments, besides options, each overload takes; -n - 1 for n or more
 */
public record Command(
        String type,
        String owner,
        String subject,
        List<String> names,
        String usage,
        List<Parameter> parameters,
        String text,
        List<String> examples,
        String returns,
        List<Integer> arities) {
    /** How an argument reaches the Java method. */
    public enum Passing {
        REQUIRED,
        /** By position, but it may be left out: written in square brackets. */
        OPTIONAL,
        /** As an option, written name=default. */
        OPTION,
        /** All the positional arguments as one list, written *name. */
        LIST,
        /** Options of any name, written **name. */
        KEYS,
        /** Whatever was typed, written as three dots. */
        FREE
    }

    /**
     * One argument.
     *
     * @param factory the Java method that makes the option, if it is one
     */
    public record Parameter(
            String name, Passing passing, String otherwise, String meaning, String factory, boolean isSwitch) {
        /** The legal words, which are those that its meaning puts in single quotes. */
        public List<String> choices() {
            return isSwitch
                    ? List.of()
                    : Pattern.compile("(?<!\\w)'([^' ]+)'")
                            .matcher(meaning)
                            .results()
                            .map(match -> match.group(1))
                            .distinct()
                            .toList();
        }
    }

    public String name() {
        return names.get(0);
    }

    public String javaName() {
        return names.get(1);
    }

    public boolean isGlobal() {
        return owner.isEmpty();
    }

    public String title() {
        return (isGlobal() ? "" : owner + ".") + name();
    }

    /** The first sentence. */
    public String purpose() {
        return text.split("(?<=[.])\\s", 2)[0];
    }

    public boolean hasOverloadFor(int arguments) {
        return arities.stream().anyMatch(arity -> arity == arguments || (arity < 0 && arguments >= -arity - 1));
    }

    public Optional<Parameter> parameter(String name) {
        return parameters.stream()
                .filter(parameter -> plain(parameter.name).equals(plain(name)))
                .findFirst();
    }

    /** A name without its letter case, its underscores, and the differences between ASAP's spellings and ours. */
    public static String plain(String name) {
        return Words.lower(name)
                .replace("_", "")
                .replace("abcissa", "abscissa")
                .replace("polariz", "polaris")
                .replace("jypk", "jyperk")
                .replace("colour", "color")
                .replace("center", "centre")
                .replace("catalogue", "catalog");
    }
}
