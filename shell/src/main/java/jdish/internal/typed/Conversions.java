package jdish.internal.typed;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import jdish.internal.runtime.Convert;
import jdish.internal.shorthand.Code;

/** Fits a value to a place that Java would not let it into, where that loses nothing: a list to an array, say. */
final class Conversions {
    static final String CONVERT = Code.RUNTIME + "Convert.";
    static final String NOTHING = "that command returns nothing, so it has no value to use";

    private Conversions() {}

    /** For any expression that is settled. */
    static void fit(Syntax value) {
        if (value.parent().tree instanceof EnhancedForLoopTree loop && value.isOf(loop.getExpression())) {
            loopOver(value, value.parent().child(loop.getVariable()));
        } else if (value.isMismatch()) {
            Place.type(value)
                    .filter(needed -> value.draft.typing.kind(needed) != Kind.UNKNOWN)
                    .ifPresent(needed -> {
                        if (!Place.variable(value)
                                .map(variable -> Assignments.makeRoom(variable, value))
                                .orElse(false)) {
                            force(value, needed);
                        }
                    });
        }
    }

    /** Converts it, or complains. */
    static void force(Syntax value, TypeMirror needed) {
        of(value, needed).ifPresentOrElse(value::replace, () -> value.complain(refusal(value, needed)));
    }

    static String refusal(Syntax value, TypeMirror needed) {
        Kind kind = value.draft.typing.kind(needed);
        if (value.kind() == Kind.VOID) {
            return NOTHING;
        } else if (kind == Kind.TRUTH && value.bare().is(Tree.Kind.ASSIGNMENT)) {
            return "= gives a value; to compare, write ==";
        } else if (kind == Kind.TRUTH && value.kind() == Kind.MASK) {
            return Convert.MASK_IS_MANY;
        } else if (kind == Kind.WHOLE && value.kind() == Kind.DECIMAL) {
            return "a decimal number cannot go where a whole number is needed; write int(x) or round(x)";
        }
        String wanted = value.draft.typing.described(needed);
        return wanted.equals(value.described())
                ? "this is not the kind of " + wanted.replaceFirst("^an? ", "") + " that is needed here"
                : wanted + " is needed here, not " + value.described()
                        + (kind == Kind.TRUTH ? "; write a test, such as n != 0 or len(x) > 0" : "");
    }

    private static void loopOver(Syntax items, Syntax variable) {
        Typing typing = items.draft.typing;
        Optional<TypeMirror> declared =
                variable.element().map(Element::asType).filter(type -> !Variables.isInferred(variable));
        List<TypeMirror> contents = typing.contents(items.type());
        if (items.kind() == Kind.DICTIONARY) {
            items.replace("(@).keySet()", items.code());
        } else if (items.kind() == Kind.TEXT) {
            items.replace(Code.RUNTIME + "Lists.letters(@)", items.code());
        } else if (items.kind() == Kind.ANY) {
            items.replace(Code.RUNTIME + "Lists.items(@)", items.code());
        } else if (contents.isEmpty()) {
            items.complain("a loop needs a list, and not " + items.described()
                    + (items.kind() == Kind.WHOLE ? "; write range(n)" : ""));
        } else if (declared.isPresent()
                && !typing.types.isAssignable(contents.get(0), typing.types.erasure(declared.get()))) {
            force(items, typing.types.getArrayType(declared.get()));
        }
    }

    /** The value's code as the type that is needed; empty if it cannot be. */
    static Optional<Code> of(Syntax value, TypeMirror needed) {
        // Once is all that can help.
        boolean isConverted = value.is(Tree.Kind.METHOD_INVOCATION)
                && new Call(value).owner().equals(Convert.class.getName())
                && value.kind() != Kind.ANY;
        return Optional.of(isConverted ? "" : template(value, needed))
                .filter(template -> !template.isEmpty())
                .map(template -> Code.fill(template, value.code()));
    }

    private static String template(Syntax value, TypeMirror needed) {
        Typing typing = value.draft.typing;
        Kind from = value.kind();
        String name = typing.simpleName(typing.boxed(needed));
        boolean isCollection = List.of("java.util.Collection", Typing.ITERABLE).contains(typing.name(needed));
        return switch (isCollection ? Kind.LIST : typing.kind(needed)) {
            case WHOLE, DECIMAL ->
                when(
                        from.is(Kind.ANY, Kind.WHOLE)
                                && List.of("Double", "Long", "Integer").contains(name),
                        CONVERT + "to" + name.replace("Integer", "Int") + "(@)");
            case TRUTH -> when(from == Kind.ANY || isBit(value), CONVERT + "toBoolean(@)");
            case LETTER -> when(from.is(Kind.TEXT, Kind.ANY), CONVERT + "toChar(@)");
            case ARRAY, OBJECTS, MASK -> when(holds(value, needed), cast(typing, needed));
            case LIST ->
                when(
                        holds(value, needed),
                        CONVERT + "toList("
                                + typing.spelt(
                                        typing.types.erasure(
                                                typing.contents(needed).get(0)),
                                        false) + ".class, @)");
            default ->
                from == Kind.ANY
                        ? when(needed.getKind() == TypeKind.DECLARED, cast(typing, needed))
                        : when(
                                from == Kind.DICTIONARY && isWithin(typing, value.type(), needed),
                                CONVERT + "unchecked(@)");
        };
    }

    private static String when(boolean holds, String template) {
        return holds ? template : "";
    }

    static String cast(Typing typing, TypeMirror type) {
        return CONVERT + "to(" + typing.spelt(typing.types.erasure(typing.boxed(type)), false) + ".class, @)";
    }

    private static boolean isBit(Syntax value) {
        return value.is(Tree.Kind.INT_LITERAL)
                && List.of("0", "1").contains(value.code().text());
    }

    /** Whether the value may have items that suit a list, an array or a mask. */
    private static boolean holds(Syntax value, TypeMirror needed) {
        Typing typing = value.draft.typing;
        List<TypeMirror> has = typing.contents(value.type());
        return value.kind() == Kind.ANY
                || (has.size() == 1
                        && value.kind() != Kind.DATA
                        && suits(typing, has.get(0), typing.contents(needed).get(0)));
    }

    private static boolean suits(Typing typing, TypeMirror item, TypeMirror needed) {
        Kind kind = typing.kind(item);
        return kind == Kind.ANY
                || (kind.isNumber() && typing.kind(needed).isNumber())
                || (typing.contents(item).size() == 1
                        && typing.kind(needed).isArray()
                        && suits(
                                typing,
                                typing.contents(item).get(0),
                                typing.contents(needed).get(0)))
                || isWithin(typing, item, needed);
    }

    /** Whether a value of one type is surely of another, as far as reading from it goes. */
    private static boolean isWithin(Typing typing, TypeMirror type, TypeMirror needed) {
        if (!typing.types.isAssignable(typing.types.erasure(type), typing.types.erasure(needed))) {
            return false;
        }
        List<TypeMirror> has = typing.contents(type);
        List<TypeMirror> wanted = typing.contents(needed);
        for (int i = 0; typing.kind(needed).is(Kind.LIST, Kind.DICTIONARY) && i < wanted.size(); i++) {
            if (typing.kind(has.get(i)) != Kind.ANY && !isWithin(typing, has.get(i), wanted.get(i))) {
                return false;
            }
        }
        return true;
    }
}
