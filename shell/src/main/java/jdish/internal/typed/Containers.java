package jdish.internal.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeMirror;

/** Makes a list or a dictionary take the kind of what is put in it. Each method returns whether all is well already. */
final class Containers {
    private Containers() {}

    /** For a call of any method, which may be one that puts something in. */
    static boolean admit(Call call, Syntax container) {
        List<Syntax> arguments = call.arguments();
        boolean isList = container.kind() == Kind.LIST;
        if (arguments.isEmpty()
                || !container.kind().is(Kind.LIST, Kind.DICTIONARY)
                || (call.method().isPresent() && !Variables.isUntyped(container))) {
            return true;
        }
        Syntax last = arguments.get(arguments.size() - 1);
        return switch (call.name()) {
            case "append", "insert", "add", "set", "addFirst", "addLast" -> !isList || admit(container, List.of(last));
            case "put", "putIfAbsent", "setdefault", "merge" ->
                isList || arguments.size() < 2 || admit(container, arguments.subList(0, 2));
            case "extend", "update", "addAll", "putAll" -> {
                if (isList && (last.kind().isArray() || last.kind() == Kind.ANY)) {
                    Typing typing = container.draft.typing;
                    List<TypeMirror> items = typing.contents(last.type());
                    Conversions.force(
                            last, typing.container(Kind.LIST, items.isEmpty() ? List.of(last.type()) : items));
                    yield false;
                }
                yield admitAll(container, last, container.draft.typing.contents(last.type()));
            }
            default -> true;
        };
    }

    /** An item, or a key and its value. */
    static boolean admit(Syntax container, List<Syntax> values) {
        Typing typing = container.draft.typing;
        if (values.stream().anyMatch(value -> value.kind() == Kind.UNKNOWN)) {
            return true;
        } else if (widen(container, values.stream().map(Syntax::type).toList())) {
            return false;
        }
        List<TypeMirror> contents = typing.contents(container.type());
        IntStream.range(0, values.size())
                .filter(i -> !typing.types.isAssignable(values.get(i).type(), contents.get(i)))
                .forEach(i -> Conversions.force(values.get(i), contents.get(i)));
        return values.stream().allMatch(Syntax::isSettled);
    }

    /** The contents of another list or dictionary. */
    static boolean admitAll(Syntax container, Syntax more, List<TypeMirror> incoming) {
        Typing typing = container.draft.typing;
        List<TypeMirror> contents = typing.contents(container.type());
        if (incoming.size() == contents.size() && widen(container, incoming)) {
            return false;
        } else if (incoming.size() != contents.size()
                || IntStream.range(0, contents.size())
                        .anyMatch(i -> !typing.types.isAssignable(incoming.get(i), contents.get(i)))) {
            Conversions.force(more, typing.container(container.kind(), contents));
        }
        return more.isSettled();
    }

    /** Returns whether a variable is getting another type. */
    private static boolean widen(Syntax container, List<TypeMirror> incoming) {
        Typing typing = container.draft.typing;
        List<TypeMirror> contents = typing.contents(container.type());
        boolean isOpen = Variables.isOpen(container);
        List<TypeMirror> wanted = IntStream.range(0, contents.size())
                .mapToObj(i -> typing.kind(incoming.get(i)).is(Kind.NONE, Kind.VOID)
                        ? contents.get(i)
                        : isOpen ? incoming.get(i) : typing.joinedItems(contents.get(i), incoming.get(i)))
                .toList();
        if (IntStream.range(0, contents.size())
                .allMatch(i -> typing.types.isSameType(typing.bound(typing.boxed(wanted.get(i))), contents.get(i)))) {
            return false;
        }
        return retype(container, typing.container(container.kind(), wanted));
    }

    /** Of a variable, or of the one that this is an item of, as in peaks['Orion'].append(1.5). */
    private static boolean retype(Syntax container, TypeMirror type) {
        if (Variables.isUntyped(container)) {
            return Variables.retype(container, type);
        }
        Typing typing = container.draft.typing;
        Syntax outer = Indexing.isItem(container)
                ? new Call(container).arguments().get(0)
                : Variables.source(container).orElse(container);
        if (outer.equals(container) || !outer.kind().is(Kind.LIST, Kind.DICTIONARY)) {
            return false;
        }
        List<TypeMirror> contents = new ArrayList<>(typing.contents(outer.type()));
        contents.set(contents.size() - 1, type);
        boolean isChanging = retype(outer, typing.container(outer.kind(), contents));
        if (isChanging) {
            container.unsettle();
        }
        return isChanging;
    }
}
