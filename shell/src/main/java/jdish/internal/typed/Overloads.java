package jdish.internal.typed;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import jdish.internal.shorthand.Code;

/** Finds the overload that a call would reach if its arguments were converted. */
final class Overloads {
    private Overloads() {}

    /** A method, with the types that it has for the receiver. */
    record Overload(ExecutableElement method, ExecutableType type) {}

    /** The arguments as they must be for an overload, and how far that is from what they were. */
    private record Fit(Overload overload, List<Code> arguments, int distance) {}

    static List<Overload> named(Syntax receiver, String name) {
        return all(receiver)
                .filter(overload -> overload.method.getSimpleName().contentEquals(name))
                .toList();
    }

    static Stream<Overload> all(Syntax receiver) {
        Typing typing = receiver.draft.typing;
        TypeMirror type = typing.bound(receiver.type());
        return type.getKind() != TypeKind.DECLARED
                ? Stream.empty()
                : ElementFilter.methodsIn(typing.elements.getAllMembers((TypeElement) typing.types.asElement(type)))
                        .stream()
                        .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
                        .map(method -> new Overload(
                                method, (ExecutableType) typing.types.asMemberOf((DeclaredType) type, method)));
    }

    /** The user's functions of the name that a call has. */
    static List<Overload> own(Call call) {
        Draft draft = call.node().draft;
        Stream<Element> declared = call.node()
                .ancestors()
                .flatMap(outer -> outer.children().stream())
                .filter(member -> member.is(Tree.Kind.METHOD))
                .flatMap(member -> member.element().stream());
        return Stream.concat(declared, draft.imported(call.name()))
                .filter(found -> found instanceof ExecutableElement
                        && found.getSimpleName().contentEquals(call.name()))
                .map(found -> new Overload((ExecutableElement) found, (ExecutableType) found.asType()))
                .toList();
    }

    /** Returns false if none would do. */
    static boolean repair(Call call, List<Overload> overloads) {
        List<Fit> fits = overloads.stream()
                .flatMap(overload -> fit(call, overload).stream())
                .filter(fit -> fit.distance > 0)
                .sorted(Comparator.comparingInt(Fit::distance))
                .toList();
        if (fits.isEmpty()) {
            return false;
        }
        boolean hasAny = call.arguments().stream().anyMatch(argument -> argument.kind() == Kind.ANY);
        if (!hasAny || call.receiver().isEmpty() || !leaveOpen(call, overloads)) {
            call.node()
                    .replace("@@(@)", call.prefix(), call.renamed(call.name()), Code.join(", ", fits.get(0).arguments));
        }
        return true;
    }

    /**
     * If several might do, leaves the choice until the line runs, and returns true. The type of the result is kept if
     * they all agree on it.
     */
    static boolean leaveOpen(Call call, List<Overload> overloads) {
        List<Fit> fits = overloads.stream()
                .flatMap(overload -> fit(call, overload).stream())
                .toList();
        if (fits.size() < 2) {
            return false;
        }
        Typing typing = call.node().draft.typing;
        Code java = call.owner().isEmpty()
                ? Calls.dynamically("method", call.receiver().orElseThrow().code(), call)
                : Calls.dynamically("call", Code.of(call.owner() + ".class"), call);
        TypeMirror result = typing.types.erasure(fits.get(0).overload.type.getReturnType());
        boolean isAgreed = result.getKind() != TypeKind.VOID
                && fits.stream().allMatch(fit -> typing.types.isSameType(fit.overload.type.getReturnType(), result));
        call.node().replace(isAgreed ? Conversions.cast(typing, result) : "@", java);
        return true;
    }

    private static Optional<Fit> fit(Call call, Overload overload) {
        Typing typing = call.node().draft.typing;
        List<Syntax> arguments = call.arguments();
        List<? extends TypeMirror> types = overload.type.getParameterTypes();
        int fixed = types.size() - (overload.method.isVarArgs() ? 1 : 0);
        if (arguments.size() < fixed || (arguments.size() > fixed && !overload.method.isVarArgs())) {
            return Optional.empty();
        }
        List<Code> fitted = new ArrayList<>();
        int distance = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Syntax argument = arguments.get(i);
            TypeMirror declared = i < fixed ? types.get(i) : ((ArrayType) types.get(fixed)).getComponentType();
            TypeMirror needed =
                    overload.method.getTypeParameters().isEmpty() ? declared : typing.types.erasure(declared);
            if (argument.kind() == Kind.VOID) {
                return Optional.empty();
            } else if (argument.kind() == Kind.UNKNOWN || typing.types.isAssignable(argument.type(), needed)) {
                fitted.add(argument.code());
                continue;
            }
            Optional<Code> converted = Conversions.of(argument, needed);
            if (converted.isEmpty()) {
                return Optional.empty();
            }
            fitted.add(converted.get());
            distance += narrows(typing, argument.type(), needed) ? arguments.size() + 1 : 1;
        }
        return Optional.of(new Fit(overload, fitted, distance));
    }

    /** Whether items that may be decimals would have to be whole. */
    private static boolean narrows(Typing typing, TypeMirror given, TypeMirror needed) {
        return typing.contents(needed).stream().map(typing::kind).anyMatch(kind -> kind.is(Kind.WHOLE, Kind.TEXT))
                && typing.contents(given).stream().map(typing::kind).noneMatch(kind -> kind.is(Kind.WHOLE, Kind.TEXT));
    }
}
