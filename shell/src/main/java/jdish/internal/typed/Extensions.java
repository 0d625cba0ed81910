package jdish.internal.typed;

import com.sun.source.tree.Tree;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import jdish.internal.base.Literals;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.python.TextMethods;
import jdish.internal.runtime.ListMethods;
import jdish.internal.shorthand.Code;

/** Gives text, lists, arrays and dictionaries Python's methods, as static ones that take the receiver first. */
public final class Extensions {
    /** The classes of the everyday functions. */
    static final List<String> EVERYDAY =
            List.of("jdish.Maths", "jdish.Trigonometry", "jdish.Reductions", "jdish.Sequences");

    /** Those of them that NumPy also has as methods. */
    private static final List<String> OF_ARRAYS = List.of(
            "min", "max", "sum", "mean", "std", "argmin", "argmax", "argsort", "cumsum", "round", "any", "all",
            "tolist");

    private Extensions() {}

    private static Optional<Class<?>> owner(Syntax receiver) {
        return receiver.kind() == Kind.TEXT
                ? Optional.of(TextMethods.class)
                : receiver.kind().isArray() || receiver.kind().is(Kind.LIST, Kind.DICTIONARY)
                        ? Optional.of(ListMethods.class)
                        : Optional.empty();
    }

    private static Stream<Method> methods(Class<?> owner) {
        return Arrays.stream(owner.getDeclaredMethods()).filter(method -> Modifier.isPublic(method.getModifiers()));
    }

    private static Stream<Method> methods(Syntax receiver) {
        return owner(receiver).stream().flatMap(Extensions::methods).filter(method -> {
            Class<?> first = method.getParameterTypes()[0];
            return first == Object.class
                    || first == String.class
                    || (first == List.class
                            ? receiver.kind() == Kind.LIST
                            : first.isArray() ? receiver.kind() == Kind.ARRAY : receiver.kind() == Kind.DICTIONARY);
        });
    }

    /** The everyday function that an array's or a mask's method of this name stands for. */
    private static Optional<Command> function(Syntax receiver, String name) {
        return receiver.kind().is(Kind.ARRAY, Kind.MASK) && OF_ARRAYS.contains(name)
                ? HelpIndex.get().find("", name.equals("tolist") ? "list" : name)
                : Optional.empty();
    }

    static boolean has(Syntax receiver, String name) {
        return function(receiver, name).isPresent()
                || (receiver.kind() == Kind.TEXT && name.equals("format"))
                || methods(receiver).anyMatch(method -> method.getName().equals(Calls.camelCase(name)));
    }

    /** Their names, for a type that is spelt in full. */
    public static Stream<String> of(String type) {
        boolean isArray = type.matches("(double|int)\\[]");
        return Stream.concat(
                        isArray
                                ? OF_ARRAYS.stream()
                                : Stream.of("format").filter(name -> type.equals("java.lang.String")),
                        Stream.of(TextMethods.class, ListMethods.class)
                                .flatMap(Extensions::methods)
                                .filter(method -> type.startsWith(method.getParameterTypes()[0].getTypeName())
                                        || (method.getParameterTypes()[0] == Object.class
                                                && type.startsWith(Typing.LIST)))
                                .map(Method::getName))
                .sorted()
                .distinct();
    }

    /** Whether text or lists have a method of this name. */
    static boolean isAnyOnes(String name) {
        return Stream.of(TextMethods.class, ListMethods.class, List.class)
                .flatMap(Extensions::methods)
                .anyMatch(method -> method.getName().equals(name));
    }

    static List<String> names(Syntax receiver) {
        return Stream.concat(
                        methods(receiver).map(Method::getName),
                        Overloads.all(receiver)
                                .map(overload ->
                                        overload.method().getSimpleName().toString()))
                .toList();
    }

    /** Returns whether the call has been dealt with for this round. */
    static boolean revise(Call call, Syntax receiver) {
        List<Syntax> arguments = call.arguments();
        if (receiver.kind() == Kind.TEXT && call.name().equals("format")) {
            format(call, receiver);
        } else if (function(receiver, call.name()).isPresent()) {
            Command function = function(receiver, call.name()).orElseThrow();
            rewrite(call, function.type(), function.javaName(), call.argumentCode());
        } else if (arguments.stream().anyMatch(Binder::isNamed) && has(receiver, call.name())) {
            named(call, receiver);
        } else if (!arguments.stream().allMatch(Syntax::isSettled)) {
            return false;
        } else if (!Containers.admit(call, receiver)) {
            return true;
        } else if (receiver.kind() == Kind.TEXT
                && call.name().equals("split")
                && call.method().isPresent()) {
            split(call);
        } else if (has(receiver, call.name()) && (call.method().isEmpty() || isMisread(call, receiver))) {
            rewrite(call, owner(receiver).orElseThrow().getName(), Calls.camelCase(call.name()), call.argumentCode());
        } else {
            warnOfRemove(call, receiver);
            return false;
        }
        return true;
    }

    /** Java lets String.join be called through any text, which it then ignores. */
    private static boolean isMisread(Call call, Syntax receiver) {
        return receiver.kind() == Kind.TEXT
                && call.name().equals("join")
                && call.arguments().size() == 1;
    }

    private static void warnOfRemove(Call call, Syntax list) {
        Typing typing = list.draft.typing;
        boolean isByIndex = list.kind() == Kind.LIST
                && call.name().equals("remove")
                && call.arguments().stream()
                        .anyMatch(argument -> argument.type().getKind() == TypeKind.INT);
        if (isByIndex
                && Variables.isUntyped(list)
                && typing.kind(typing.contents(list.type()).get(0)).is(Kind.WHOLE, Kind.DECIMAL, Kind.ANY)) {
            call.node()
                    .warn("remove with a whole number takes out the item at that index, as in Java;"
                            + " write pop(i) for that, or pop(x.index(value)) for Python's remove");
        }
    }

    private static void rewrite(Call call, String owner, String name, Code arguments) {
        call.node()
                .replace(
                        owner + ".@(@" + (arguments.length() == 0 ? "" : ", ") + "@)",
                        call.renamed(name),
                        call.receiver().orElseThrow().code(),
                        arguments);
    }

    private static void format(Call call, Syntax receiver) {
        List<Code> names = new ArrayList<>();
        List<Code> values = new ArrayList<>();
        List<Code> positional = new ArrayList<>();
        for (Syntax argument : call.arguments()) {
            if (Binder.isNamed(argument)) {
                names.add(Code.of(Literals.quote(argument.child(0).name())));
                values.add(argument.child(1).code());
            } else {
                positional.add(argument.code());
            }
        }
        String list = "java.util.Arrays.asList(new Object[] {@})";
        call.node()
                .replace(
                        "jdish.internal.python.Formats.@(@, " + Code.RUNTIME + "Lists.dictionary(" + Code.RUNTIME
                                + "Lists.<String>of(@), " + list + "), new Object[] {@})",
                        call.renamed("format"),
                        receiver.code(),
                        Code.join(", ", names),
                        Code.join(", ", values),
                        Code.join(", ", positional));
    }

    /** Each name must be that of the parameter in its place, but that split may leave out its separator. */
    private static void named(Call call, Syntax receiver) {
        List<Code> values = new ArrayList<>();
        for (Syntax argument : call.arguments()) {
            String name = Binder.isNamed(argument) ? argument.child(0).name() : "";
            if (name.equals("maxsplit") && values.isEmpty()) {
                values.add(Code.of("null"));
            }
            int place = values.size() + 1;
            if (!name.isEmpty()
                    && methods(receiver)
                            .filter(method ->
                                    method.getName().equals(call.name()) && method.getParameterCount() > place)
                            .noneMatch(method ->
                                    method.getParameters()[place].getName().startsWith(name))) {
                argument.complain(call.name() + " has no argument '" + name + "' here");
                return;
            }
            values.add(name.isEmpty() ? argument.code() : argument.child(1).code());
        }
        rewrite(call, owner(receiver).orElseThrow().getName(), call.name(), Code.join(", ", values));
    }

    /** In double quotes the separator is Java's pattern. */
    private static void split(Call call) {
        Syntax separator = call.arguments().get(0);
        boolean isJava =
                separator.is(Tree.Kind.STRING_LITERAL) && separator.typed().startsWith("\"");
        if (separator.kind() == Kind.NONE) {
            rewrite(call, TextMethods.class.getName(), "split", call.argumentCode());
        } else if (!isJava || call.arguments().size() == 1) {
            rewrite(call, Code.RUNTIME + "Splits", isJava ? "java" : "python", call.argumentCode());
        } else if (call.arguments().get(1).code().text().equals("1")) {
            rewrite(call, Code.RUNTIME + "Splits", "python", call.argumentCode());
        }
    }
}
