package jdish.internal.typed;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Slips;

/** The rules for names that Java does not know: our constants, or else the reason why not. */
final class Names {
    private static final Map<String, String> CONSTANTS = Map.of(
            "True", "true",
            "False", "false",
            "None", "null",
            "pi", "jdish.Maths.pi",
            "nan", "jdish.Maths.nan",
            "inf", "jdish.Maths.inf",
            "rcParams", "jdish.Utilities.rcParams()");
    private static final List<String> MODULES =
            List.of("np", "numpy", "math", "scipy", "os", "sys", "shutil", "plt", "pylab", "pl", "asap", "sd");

    /** Java's word for each of Python's types. */
    private static final Map<String, String> TYPES = Map.of(
            "str",
            "String",
            "string",
            "String",
            "bool",
            "boolean",
            "list",
            "List<Double> or the like",
            "dict",
            "Map<String, Double> or the like",
            "array",
            "double[]",
            "scantable",
            "Scantable",
            "mask",
            "Mask",
            "table",
            "ResultTable");

    private Names() {}

    /** Whether an assignment earlier in this round has declared it. */
    static boolean isBeingDeclared(Syntax name) {
        return name.draft.declaredUntil.getOrDefault(name.name(), 0) > name.from();
    }

    private static boolean isCalled(Syntax name) {
        return name.parent().is(Tree.Kind.METHOD_INVOCATION) && new Call(name.parent()).isNamedBy(name);
    }

    static void name(Syntax node) {
        String name = node.name();
        if (isCalled(node)) {
            return;
        } else if (isBeingDeclared(node) || Variables.isChanging(node)) {
            node.unsettle();
            node.promised =
                    Variables.declaration(node).map(local -> local.promised).orElse("");
        } else if (node.element().isEmpty() && CONSTANTS.containsKey(name) && !Assignments.isTarget(node)) {
            String java = CONSTANTS.get(name);
            node.replace(
                    java.substring(0, java.lastIndexOf('.') + 1) + "@",
                    node.code().standIn(java.substring(java.lastIndexOf('.') + 1)));
        } else if (node.element().isEmpty() && isType(node) && TYPES.containsKey(Words.lower(name))) {
            node.complain("as a type, " + name + " is written " + TYPES.get(Words.lower(name)));
        } else if ((node.element().isEmpty() && node.isUnknown()) || isFalsePackage(node)) {
            missing(node, node.mistake(undefined(node)));
        }
    }

    private static boolean isType(Syntax name) {
        return (name.parent().tree instanceof VariableTree variable && name.isOf(variable.getType()))
                || (name.parent().tree instanceof MethodTree method && name.isOf(method.getReturnType()));
    }

    /** The compiler takes the a of a.b.c() for a package, if it is nothing else. */
    private static boolean isFalsePackage(Syntax node) {
        return node.element()
                        .filter(found -> found.getKind() == ElementKind.PACKAGE)
                        .isPresent()
                && node.ancestors()
                        .takeWhile(outer -> outer.is(Tree.Kind.MEMBER_SELECT))
                        .anyMatch(Syntax::isUnknown)
                && !List.of("java", "javax", "jdish", "jdk", "com", "org").contains(node.name());
    }

    static void missing(Syntax node, Mistake mistake) {
        node.draft.result.missing().add(mistake);
        node.unsettle();
    }

    private static String undefined(Syntax node) {
        String name = node.name();
        List<String> variables = Stream.concat(
                        node.draft.request.scope().types().keySet().stream(),
                        node.draft.declarations.keySet().stream()
                                .map(local -> local.getSimpleName().toString()))
                .filter(known -> !known.startsWith("$"))
                .sorted()
                .toList();
        Optional<Syntax> argument = node.ancestors()
                .takeWhile(outer -> outer.is(Tree.Kind.MEMBER_SELECT, Tree.Kind.DIVIDE, Tree.Kind.MINUS))
                .reduce((inner, outer) -> outer)
                .or(() -> Optional.of(node))
                .filter(whole -> whole.parent().is(Tree.Kind.METHOD_INVOCATION) && !isCalled(whole))
                .filter(whole -> new Call(whole.parent()).isOurs() && !Calls.isArithmetic(new Call(whole.parent())))
                .filter(whole -> !new Call(whole.parent()).name().matches("print|len"));
        if (MODULES.contains(name) && node.parent().is(Tree.Kind.MEMBER_SELECT)) {
            return Slips.module(name);
        } else if (name.equals("who") || name.equals("whos")) {
            return "there is no " + name + " here; list_scans() describes your scantables, and your variables are: "
                    + String.join(", ", variables);
        } else if (node.draft.request.scope().methods().contains(name)
                || (argument.isEmpty() && HelpIndex.get().find("", name).isPresent())) {
            return name + " is a command, and needs parentheses: " + name + "()";
        }
        return "'" + name + "' is not defined" + Words.hint(name, variables)
                + argument.map(text -> " If it is text, put it in quotes: '" + text.typed() + "'")
                        .orElse("");
    }

    static void member(Syntax node) {
        Syntax owner = node.child(0);
        if (isCalled(node) || !owner.isSettled() || !node.isUnknown() || owner.kind() == Kind.UNKNOWN) {
            return;
        }
        String name = node.name();
        boolean hasLength = owner.kind().isArray() || owner.kind().is(Kind.LIST, Kind.TEXT, Kind.ANY);
        if (hasLength && (name.equals("size") || name.equals("length"))) {
            node.replace("jdish.Utilities.len(@)", owner.code());
            return;
        }
        String type = node.draft.typing.simpleName(owner.type());
        boolean isCommand = (HelpIndex.get().isOwner(type)
                        && HelpIndex.get().find(type, name).isPresent())
                || !Overloads.named(owner, name).isEmpty()
                || Extensions.has(owner, name);
        node.complain(new Mistake(
                node.draft.result.java().origin(node.to() - name.length()),
                isCommand ? name + " is a command, and needs parentheses: " + name + "()" : noMember(owner, name)));
    }

    static String noMember(Syntax owner, String name) {
        String type = owner.draft.typing.simpleName(owner.type());
        if (owner.kind() == Kind.VOID) {
            return Conversions.NOTHING;
        } else if (HelpIndex.get().isOwner(type)) {
            return "a " + HelpIndex.get().of(type).findFirst().orElseThrow().owner() + " has no command '" + name + "'"
                    + Words.hint(
                            name, HelpIndex.get().of(type).map(Command::name).toList());
        }
        if (owner.kind().isArray() && (name.equals("shape") || Extensions.isAnyOnes(name))) {
            return name.equals("shape")
                    ? "an array has one axis, whose length is len(x)"
                    : "this has a fixed length and no command '" + name + "'; list(x) makes a list that has";
        }
        return owner.described() + " has no command '" + name + "'"
                + (HelpIndex.get().find("", name).isPresent()
                        ? "; write " + name + "(x)"
                        : Words.hint(name, Extensions.names(owner)));
    }
}
