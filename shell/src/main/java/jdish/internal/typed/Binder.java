package jdish.internal.typed;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.shorthand.Code;

/** Writes a call of one of our commands, whose arguments may be given by position, by name, or both. */
record Binder(Call call, Command command) {
    /** Whether it is name=value among a call's arguments. */
    static boolean isNamed(Syntax argument) {
        return argument.is(Tree.Kind.ASSIGNMENT)
                && argument.parent().is(Tree.Kind.METHOD_INVOCATION)
                && argument.child(0).is(Tree.Kind.IDENTIFIER);
    }

    /** Whether it is an option that is already written as Java. */
    static boolean isOption(Syntax argument) {
        return (argument.is(Tree.Kind.METHOD_INVOCATION) && new Call(argument).isOption())
                || (!isNamed(argument) && argument.type().toString().startsWith("jdish.options.Option"));
    }

    private static Syntax value(Syntax argument) {
        return isNamed(argument) ? argument.child(1) : argument;
    }

    private static boolean isNone(Syntax argument) {
        Syntax value = value(argument);
        return value.is(Tree.Kind.IDENTIFIER, Tree.Kind.NULL_LITERAL)
                && value.typed().equals("None");
    }

    /** Returns false if it is Java already. */
    boolean revise() {
        List<Syntax> plain = call.arguments().stream()
                .filter(argument -> !isOption(argument))
                .toList();
        boolean isFree =
                command.parameters().stream().anyMatch(parameter -> parameter.passing() == Command.Passing.FREE);
        boolean isAsTyped = isFree
                ? plain.stream()
                        .noneMatch(argument ->
                                isNamed(argument) && argument.child(0).element().isEmpty())
                : plain.stream().noneMatch(argument -> isNamed(argument) || isNone(argument))
                        && command.hasOverloadFor(plain.size());
        boolean isBare = call.receiver().isEmpty() && call.method().isEmpty();
        if (isFree && !isAsTyped) {
            throw call.mistake(call.typedName() + " takes no named arguments");
        } else if (isAsTyped && !isBare && call.name().equals(command.javaName())) {
            return false;
        } else if (!isAsTyped
                && plain.stream().anyMatch(each -> Variables.isChanging(each) && each.promised.isEmpty())) {
            // It may turn out to be an option.
            call.node().unsettle();
            return true;
        }
        call.node()
                .replace(
                        "@@(@)",
                        call.receiver().isEmpty() ? Code.of(command.type() + ".") : call.prefix(),
                        call.renamed(command.javaName()),
                        isAsTyped ? call.argumentCode() : Code.join(", ", bind(plain)));
        return true;
    }

    private List<Code> bind(List<Syntax> given) {
        Map<Command.Parameter, List<Syntax>> bound = assign(given);
        List<Code> arguments = new ArrayList<>();
        Optional<Command.Parameter> skipped = Optional.empty();
        for (Command.Parameter parameter : command.parameters()) {
            List<Syntax> own = bound.getOrDefault(parameter, List.of()).stream()
                    .filter(each -> !isNone(each))
                    .toList();
            switch (parameter.passing()) {
                case OPTION -> own.forEach(each -> arguments.add(option(parameter, each)));
                case KEYS ->
                    own.forEach(each -> arguments.add(Code.fill(
                            HelpIndex.get().factories().get("key") + ".key(@, @)",
                            Code.of(Literals.quote(each.child(0).name())),
                            value(each).code())));
                default -> {
                    boolean isAbsent = own.isEmpty() && parameter.otherwise().isEmpty();
                    if (isAbsent && parameter.passing() == Command.Passing.OPTIONAL) {
                        skipped = Optional.of(parameter);
                    } else if (isAbsent || skipped.isPresent()) {
                        throw call.mistake(call.typedName() + " needs "
                                + skipped.orElse(parameter).name() + ": " + command.usage());
                    } else {
                        arguments.add(positional(parameter, own));
                    }
                }
            }
        }
        call.arguments().stream().filter(Binder::isOption).forEach(option -> arguments.add(option.code()));
        return arguments;
    }

    private Map<Command.Parameter, List<Syntax>> assign(List<Syntax> given) {
        Map<Command.Parameter, List<Syntax>> bound = new HashMap<>();
        List<Command.Parameter> all = command.parameters();
        int position = 0;
        for (Syntax each : given) {
            Command.Parameter parameter;
            if (isNamed(each)) {
                parameter = named(each.child(0));
            } else if (position == all.size() || all.get(position).passing() == Command.Passing.KEYS) {
                throw each.mistake("too many arguments for " + call.typedName() + ": " + command.usage());
            } else {
                parameter = all.get(position);
                position += parameter.passing() == Command.Passing.LIST ? 0 : 1;
            }
            if (bound.containsKey(parameter)
                    && parameter.passing() != Command.Passing.LIST
                    && parameter.passing() != Command.Passing.KEYS) {
                throw each.mistake(parameter.name() + " is given twice");
            }
            bound.computeIfAbsent(parameter, key -> new ArrayList<>()).add(each);
        }
        return bound;
    }

    private Command.Parameter named(Syntax name) {
        List<String> names =
                command.parameters().stream().map(Command.Parameter::name).toList();
        return command.parameter(name.name())
                .or(() -> command.parameters().stream()
                        .filter(parameter -> parameter.passing() == Command.Passing.KEYS)
                        .findFirst())
                .orElseThrow(() -> name.mistake(command.name() + " has no argument '" + name.name() + "'"
                        + Words.hint(name.name(), names)
                        + (names.isEmpty() ? "" : " It takes: " + String.join(", ", names))));
    }

    private static Code positional(Command.Parameter parameter, List<Syntax> own) {
        if (own.isEmpty()) {
            return Code.of(parameter
                    .otherwise()
                    .replace('\'', '"')
                    .replace("True", "true")
                    .replace("False", "false"));
        }
        Code values =
                Code.join(", ", own.stream().map(each -> value(each).code()).toList());
        return own.size() == 1 ? values : Code.fill(Code.RUNTIME + "Lists.of(@)", values);
    }

    private static Code option(Command.Parameter parameter, Syntax given) {
        Code value = value(given).code();
        // Settled here, since a round of its own costs as much as the line.
        Map<String, String> truths = Map.of("True", "true", "False", "false", "1", "true", "0", "false");
        boolean isTruth = parameter.isSwitch() && truths.containsKey(value.text());
        return Code.fill(
                HelpIndex.get().factories().get(parameter.factory()) + ".@(@)",
                given.code().standIn(parameter.factory()),
                isTruth ? value.standIn(truths.getOrDefault(value.text(), "")) : value);
    }
}
