package jdish.internal.typed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Expressions;

/** The rules for calls: whose method is meant, and what to say if there is none. */
final class Calls {
    private static final String LOOP = " is not here; count instead: for (var i : range(len(x))) { ... }";
    private static final Map<String, String> PYTHONS = Map.of(
            "open",
            "Python's open is not here; read a table with read_table(name), or text with"
                    + " Files.readAllLines(Path.of(name)), and write one with table(...).save(name)",
            "dir",
            "Python's dir is not here; type help s, or s. and then Tab",
            "type",
            "Python's type is not here; help x says what x is",
            "isinstance",
            "Python's isinstance is not here; write x instanceof Scantable",
            "xrange",
            "write range for xrange",
            "dict",
            "a dictionary is written {} or {'name': value}",
            "zip",
            "Python's zip" + LOOP,
            "enumerate",
            "Python's enumerate" + LOOP,
            "raw_input",
            "Python's raw_input is not here; a script gets its arguments in args",
            "input",
            "Python's input is not here; a script gets its arguments in args");

    private Calls() {}

    /** Whether it is one of the everyday functions, which take numbers of either kind. */
    static boolean isArithmetic(Call call) {
        return call.command()
                .filter(command -> command.isGlobal() && Extensions.EVERYDAY.contains(command.type()))
                .isPresent();
    }

    static void revise(Call call) {
        Syntax node = call.node();
        Optional<Command> command = call.command();
        node.promised = command.map(Command::returns).orElse("");
        if (call.name().equals(Expressions.POWER)) {
            Operators.revise(
                    node, call.arguments().get(0), "**", call.arguments().get(1));
        } else if (command.isPresent() && new Binder(call, command.get()).revise()) {
            node.unsettle();
        } else if (call.receiver().isEmpty()) {
            unqualified(call);
        } else if (!call.owner().isEmpty() || !isDealtWith(call, call.receiver().orElseThrow())) {
            fit(call, call.receiver().orElseThrow());
        }
    }

    /** For a method of a value, which may not be known yet, or be one of Python's. */
    private static boolean isDealtWith(Call call, Syntax receiver) {
        if (!receiver.isSettled() || receiver.kind() == Kind.UNKNOWN) {
            return true;
        } else if (receiver.kind() == Kind.ANY && call.method().isEmpty()) {
            dynamic(call, receiver);
            return true;
        } else if (call.command().isEmpty() && Extensions.revise(call, receiver)) {
            call.node().unsettle();
            return true;
        }
        return false;
    }

    /** Sees that the arguments suit the method. */
    private static void fit(Call call, Syntax receiver) {
        List<Syntax> arguments = call.arguments();
        if (!arguments.stream().allMatch(Syntax::isSettled)) {
            return;
        } else if (isArithmetic(call)
                && arguments.stream().anyMatch(Calls::isMeasured)
                && !call.name().matches("str|list|reversed")) {
            call.node()
                    .complain(call.mistake("a measurement has a value and an error; write x.value() for its number"));
            return;
        }
        // These take any Object for an array, so the compiler's choice is no guide.
        boolean isOpen = isArithmetic(call)
                && arguments.stream().anyMatch(argument -> argument.kind() == Kind.ANY)
                && Overloads.leaveOpen(call, Overloads.named(receiver, call.name()));
        if (!isOpen && call.method().isEmpty()) {
            unresolved(call, receiver);
        }
    }

    /** Whether it is a measurement, or a list of them. */
    private static boolean isMeasured(Syntax value) {
        return value.type().toString().matches("(java.util.List<)?jdish.Measured>?");
    }

    private static void unqualified(Call call) {
        Syntax node = call.node();
        String name = call.name();
        Optional<Syntax> named =
                call.arguments().stream().filter(Binder::isNamed).findFirst();
        if (call.isOption() && call.method().isEmpty()) {
            node.replace(HelpIndex.get().factories().get(name) + ".@", node.code());
        } else if (call.isUsers() && named.isPresent()) {
            String advice = "your own functions take their arguments by position only";
            if (named.get().child(0).element().isEmpty()) {
                named.get().complain(advice);
            } else {
                named.get()
                        .warn(advice + "; this changes the variable "
                                + named.get().child(0).name());
            }
        } else if (call.method().isPresent() || name.equals("super") || name.equals("this")) {
            return;
        } else if (name.equals("not") && !call.isUsers() && call.arguments().size() == 1) {
            node.replace("!(@)", call.argumentCode());
        } else if (!call.isUsers()) {
            Names.missing(node, call.mistake(unknown(call)));
        } else if (call.arguments().stream().allMatch(Syntax::isSettled)
                && !Overloads.repair(call, Overloads.own(call))) {
            // Within a declaration, another overload of the same name is out of the draft's sight.
            Names.missing(
                    node,
                    call.mistake(
                            Overloads.own(call).isEmpty()
                                    ? name + Translation.CANNOT_RUN
                                    : "your function " + name + " takes " + taken(call) + ", not " + described(call)));
        }
    }

    private static String taken(Call call) {
        Typing typing = call.node().draft.typing;
        return Overloads.own(call).stream()
                .map(overload -> overload.type().getParameterTypes().stream()
                        .map(typing::described)
                        .reduce((a, b) -> a + " and " + b)
                        .orElse("no arguments"))
                .collect(Collectors.joining(", or "));
    }

    private static String unknown(Call call) {
        HelpIndex index = HelpIndex.get();
        String name = call.name();
        if (PYTHONS.containsKey(name)
                || call.node().draft.request.scope().types().containsKey(name)) {
            return PYTHONS.getOrDefault(
                    name, name + " is a variable, and cannot be called; an item is " + name + "[i]");
        }
        return index.methods(name).stream()
                .findFirst()
                .map(command -> name + " belongs to a " + command.owner() + ", as in "
                        + command.examples().get(command.examples().size() - 1))
                .orElseGet(() -> "there is no command '" + name + "'"
                        + Words.hint(
                                name,
                                Stream.concat(
                                                index.of("").map(Command::name),
                                                call.node().draft.request.scope().methods().stream())
                                        .toList()));
    }

    /** A command's owner is taken on trust, and checked as the line runs. Any other method is looked for then. */
    private static void dynamic(Call call, Syntax receiver) {
        List<Command> commands = HelpIndex.get().methods(call.name());
        boolean hasNames = call.arguments().stream().anyMatch(Binder::isNamed);
        Optional<Command> fitting = commands.stream()
                .filter(command -> call.arguments().stream()
                        .filter(Binder::isNamed)
                        .allMatch(argument ->
                                command.parameter(argument.child(0).name()).isPresent()))
                .findFirst()
                .or(() -> commands.stream().findFirst());
        boolean isAnyOnes = commands.stream()
                .allMatch(command -> command.javaName().equals(call.name())
                        && command.hasOverloadFor(call.arguments().size()));
        if (fitting.isPresent()
                && (hasNames || !isAnyOnes || (commands.size() == 1 && !Extensions.isAnyOnes(call.name())))) {
            String type = Stream.of("jdish.", "jdish.plot.", "jdish.casa.")
                    .map(pack -> pack + fitting.get().type())
                    .filter(name -> receiver.draft.typing.elements.getTypeElement(name) != null)
                    .findFirst()
                    .orElseThrow();
            receiver.replace(Conversions.CONVERT + "to(" + type + ".class, @)", receiver.code());
        } else if (hasNames) {
            call.node()
                    .complain(call.mistake(
                            "give this value a name of its own before calling " + call.name() + " with names"));
        } else if (call.arguments().stream().allMatch(Syntax::isSettled)) {
            call.node().replace(dynamically("method", receiver.code(), call));
        }
    }

    static Code dynamically(String method, Code receiver, Call call) {
        return Code.fill(
                Code.RUNTIME + "Dynamic." + method + "(@, @, new Object[] {@})",
                receiver,
                call.renamed(Literals.quote(camelCase(call.name()))),
                call.argumentCode());
    }

    private static void unresolved(Call call, Syntax receiver) {
        Syntax node = call.node();
        String camel = camelCase(call.name());
        if (Overloads.named(receiver, call.name()).isEmpty()) {
            if (Overloads.named(receiver, camel).isEmpty()) {
                node.complain(call.mistake(Names.noMember(receiver, call.name())));
            } else {
                node.replace("@@(@)", call.prefix(), call.renamed(camel), call.argumentCode());
            }
        } else if (!Overloads.repair(call, Overloads.named(receiver, call.name()))) {
            node.complain(call.mistake(unsuited(call)));
        }
    }

    private static String unsuited(Call call) {
        boolean hasDecimal = call.arguments().stream().anyMatch(argument -> argument.kind() == Kind.DECIMAL);
        if (call.arguments().stream().anyMatch(argument -> argument.kind() == Kind.VOID)) {
            return Conversions.NOTHING;
        }
        return call.outer()
                .filter(outer -> call.isOption())
                .flatMap(Call::command)
                .flatMap(command -> command.parameters().stream()
                        .filter(parameter -> parameter.factory().equals(call.name()))
                        .findFirst())
                .map(parameter -> "that is the wrong kind of value for " + parameter.name() + ": "
                        + (parameter.isSwitch() ? "it takes True or False" : parameter.meaning()))
                .or(() -> call.command()
                        .map(command -> "these arguments do not suit "
                                + command.usage().replaceFirst("^\\w+", call.typedName()) + ": " + described(call)
                                + (hasDecimal && !isArithmetic(call)
                                        ? "; int(x) makes a whole number of a decimal"
                                        : "")))
                .orElseGet(() -> call.typedName() + " does not take " + described(call));
    }

    private static String described(Call call) {
        boolean isExtension = call.owner().endsWith("Methods");
        List<String> kinds = call.arguments().stream()
                .skip(isExtension ? 1 : 0)
                .filter(argument -> !Binder.isOption(argument))
                .map(Syntax::described)
                .toList();
        return kinds.isEmpty() ? "no arguments" : kinds.stream().collect(Collectors.joining(" and "));
    }

    static String camelCase(String name) {
        return name.contains("_")
                ? Pattern.compile("_(\\p{L})").matcher(name).replaceAll(match -> Words.upper(match.group(1)))
                : name;
    }
}
