package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;

/** Writes a call of one of our commands, whose arguments may be given by position, by name, or both. */
final class Binder {
    private final Scope scope;
    private final Translation out;
    private final Consumer<List<Node>> values;

    /** An argument as it was typed. */
    private record Given(Optional<Token> name, List<Node> value) {
        static List<Given> in(Node parentheses) {
            return Node.split(parentheses.children()).stream()
                    .map(nodes -> Node.at(nodes, 0).token().isName()
                                    && Node.at(nodes, 1).is("=")
                            ? new Given(Optional.of(nodes.get(0).token()), nodes.subList(2, nodes.size()))
                            : new Given(Optional.empty(), nodes))
                    .toList();
        }

        boolean isNone() {
            return value.size() == 1 && value.get(0).is("None");
        }

        Token first() {
            return name.orElse(Node.at(value, 0).token());
        }
    }

    Binder(Scope scope, Translation out, Consumer<List<Node>> values) {
        this.scope = scope;
        this.out = out;
        this.values = values;
    }

    /**
     * The command meant by a method of a value of unknown class: if it has named arguments, or the compiler has refused
     * it as Java.
     */
    Optional<Command> guess(String name, Node parentheses, Optional<String> complaint) {
        List<String> names = Given.in(parentheses).stream()
                .flatMap(given -> given.name.stream())
                .map(Token::text)
                .toList();
        List<Command> all = HelpIndex.get().methods(name);
        Optional<Command> fitting = all.stream()
                .filter(command ->
                        names.stream().allMatch(each -> command.parameter(each).isPresent()))
                .findFirst();
        if (complaint.isEmpty()) {
            return names.isEmpty() ? Optional.empty() : fitting;
        }
        String where = complaint.get().substring(Math.max(0, complaint.get().indexOf("location")));
        return all.stream()
                .filter(command -> where.contains("." + command.type()))
                .findFirst()
                .or(() -> fitting)
                .or(() -> all.stream().findFirst());
    }

    void write(Command command, Token name, Node parentheses, int from) {
        List<Given> given = Given.in(parentheses);
        if (given.stream().anyMatch(each -> each.value.isEmpty())) {
            throw new Mistake(parentheses.token().start(), "an argument of " + name.text() + " is empty");
        }
        out.write(name, command.javaName());
        out.write(parentheses.token(), "(");
        List<Given> plain = given.stream().filter(each -> !isOption(each)).toList();
        boolean free = command.parameters().stream().anyMatch(parameter -> parameter.passing() == Command.Passing.FREE);
        if (free
                && given.stream()
                        .anyMatch(each -> each.name.isPresent()
                                && !scope.types().containsKey(each.first().text()))) {
            throw new Mistake(name.start(), name.text() + " takes no named arguments");
        }
        if (free
                || (plain.stream().noneMatch(each -> each.name.isPresent() || each.isNone())
                        && command.hasOverloadFor(plain.size()))) {
            List<List<Node>> parts = Node.split(parentheses.children());
            for (int i = 0; i < parts.size(); i++) {
                out.write(i == 0 ? "" : ",");
                values.accept(parts.get(i));
            }
        } else {
            List<Runnable> arguments = bind(command, name, plain);
            given.stream().filter(this::isOption).forEach(option -> arguments.add(() -> value(option)));
            for (int i = 0; i < arguments.size(); i++) {
                out.write(i == 0 ? "" : ", ");
                arguments.get(i).run();
            }
        }
        out.write(parentheses.close().orElseThrow(), ")");
        out.site(
                Translation.Repair.NONE,
                name.start(),
                from,
                "these arguments do not suit " + command.usage().replaceFirst("^\\w+", name.text()));
    }

    /** An option that is already written as Java. */
    private boolean isOption(Given given) {
        List<Node> value = given.value;
        String first = Node.at(value, 0).text();
        boolean isFactory = value.size() == 2
                && value.get(1).is("(")
                && HelpIndex.get().factories().containsKey(first)
                && !scope.methods().contains(first);
        return given.name.isEmpty()
                && (isFactory
                        || (value.size() == 1
                                && scope.types().getOrDefault(first, "").startsWith("Option")));
    }

    private List<Runnable> bind(Command command, Token name, List<Given> given) {
        Map<Command.Parameter, List<Given>> bound = assign(command, name, given);
        List<Runnable> arguments = new ArrayList<>();
        Optional<Command.Parameter> skipped = Optional.empty();
        for (Command.Parameter parameter : command.parameters()) {
            List<Given> own = bound.getOrDefault(parameter, List.of()).stream()
                    .filter(each -> !each.isNone())
                    .toList();
            switch (parameter.passing()) {
                case OPTION -> own.forEach(each -> arguments.add(() -> option(parameter, each)));
                case KEYS ->
                    own.forEach(each -> arguments.add(() -> wrapped(
                            factory("key") + "(" + Literals.quote(each.first().text()) + ", ", List.of(each))));
                default -> {
                    if (own.isEmpty()
                            && parameter.passing() == Command.Passing.OPTIONAL
                            && parameter.otherwise().isEmpty()) {
                        skipped = Optional.of(parameter);
                    } else if ((own.isEmpty() && parameter.otherwise().isEmpty()) || skipped.isPresent()) {
                        throw new Mistake(
                                name.start(),
                                name.text() + " needs "
                                        + skipped.orElse(parameter).name() + ": " + command.usage());
                    } else {
                        arguments.add(() -> positional(parameter, own));
                    }
                }
            }
        }
        return arguments;
    }

    private static Map<Command.Parameter, List<Given>> assign(Command command, Token name, List<Given> given) {
        Map<Command.Parameter, List<Given>> bound = new HashMap<>();
        List<Command.Parameter> all = command.parameters();
        int position = 0;
        for (Given each : given) {
            Command.Parameter parameter;
            if (each.name.isPresent()) {
                parameter = named(command, each.first());
            } else if (position == all.size() || all.get(position).passing() == Command.Passing.KEYS) {
                throw new Mistake(
                        each.first().start(), "too many arguments for " + name.text() + ": " + command.usage());
            } else {
                parameter = all.get(position);
                position += parameter.passing() == Command.Passing.LIST ? 0 : 1;
            }
            if (bound.containsKey(parameter)
                    && parameter.passing() != Command.Passing.LIST
                    && parameter.passing() != Command.Passing.KEYS) {
                throw new Mistake(each.first().start(), parameter.name() + " is given twice");
            }
            bound.computeIfAbsent(parameter, key -> new ArrayList<>()).add(each);
        }
        return bound;
    }

    private static Command.Parameter named(Command command, Token name) {
        List<String> names =
                command.parameters().stream().map(Command.Parameter::name).toList();
        return command.parameter(name.text())
                .or(() -> command.parameters().stream()
                        .filter(parameter -> parameter.passing() == Command.Passing.KEYS)
                        .findFirst())
                .orElseThrow(() -> new Mistake(
                        name.start(),
                        command.name() + " has no argument '" + name.text() + "'" + Words.hint(name.text(), names)
                                + (names.isEmpty() ? "" : " It takes: " + String.join(", ", names))));
    }

    private void positional(Command.Parameter parameter, List<Given> own) {
        if (own.isEmpty()) {
            out.write(parameter
                    .otherwise()
                    .replace('\'', '"')
                    .replace("True", "true")
                    .replace("False", "false"));
        } else if (own.size() == 1) {
            value(own.get(0));
        } else {
            wrapped("List.of(", own);
        }
    }

    private void option(Command.Parameter parameter, Given given) {
        int from = out.length();
        Token first = given.value.get(0).token();
        if (parameter.isSwitch() && given.value.size() == 1 && List.of("0", "1").contains(first.text())) {
            out.write(factory(parameter.factory()) + "(" + first.text().equals("1") + ")");
        } else {
            out.write(new Token(Token.Kind.WORD, "", given.first().start(), ""), "");
            wrapped(factory(parameter.factory()) + "(", List.of(given));
        }
        out.site(
                Translation.Repair.NONE,
                given.first().start(),
                from,
                "that is the wrong kind of value for " + parameter.name() + ": "
                        + (parameter.isSwitch() ? "it takes True or False" : parameter.meaning()));
    }

    /** A function of the user's with the same name would hide the option. */
    private String factory(String name) {
        return scope.methods().contains(name) ? HelpIndex.get().factories().get(name) + "." + name : name;
    }

    private void wrapped(String opening, List<Given> items) {
        out.write(opening);
        for (int i = 0; i < items.size(); i++) {
            out.write(i == 0 ? "" : ", ");
            value(items.get(i));
        }
        out.write(")");
    }

    /** Keeps any comment before the argument, and any line break, so that line numbers still match. */
    private void value(Given given) {
        List<Node> nodes = new ArrayList<>(given.value);
        nodes.set(
                0,
                nodes.get(0)
                        .withBefore(Stream.of(given.first(), nodes.get(0).token())
                                .distinct()
                                .map(Token::before)
                                .filter(before -> before.contains("\n") || !before.isBlank())
                                .collect(Collectors.joining())));
        values.accept(nodes);
    }
}
