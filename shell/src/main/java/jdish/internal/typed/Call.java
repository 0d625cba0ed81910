package jdish.internal.typed;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Mistake;

/** The parts of a call of a method, and whose method it is. */
record Call(Syntax node) {
    private MethodInvocationTree tree() {
        return (MethodInvocationTree) node.tree;
    }

    private Syntax select() {
        return node.child(tree().getMethodSelect());
    }

    boolean isNamedBy(Syntax name) {
        return name.equals(select());
    }

    String name() {
        return select().name();
    }

    private int nameStart() {
        return select().to() - name().length();
    }

    /** Another name for it, which still leads back to the one that was typed. */
    Code renamed(String name) {
        return node.draft.result.java().part(nameStart(), select().to()).standIn(name);
    }

    /** The receiver and its dot, if there is one. */
    Code prefix() {
        return node.draft.code(node.from(), nameStart());
    }

    /** Its name as the user spelt it. */
    String typedName() {
        return node.draft.result.java().isTyped(nameStart())
                ? new Lexer(node.draft.request.typed(), node.draft.result.java().origin(nameStart()))
                        .next()
                        .text()
                : name();
    }

    Mistake mistake(String message) {
        return new Mistake(node.draft.result.java().origin(nameStart()), message);
    }

    /** The object or class before the dot. */
    Optional<Syntax> receiver() {
        return select().is(Tree.Kind.MEMBER_SELECT) ? Optional.of(select().child(0)) : Optional.empty();
    }

    /** The full name of the class, if this is a call of a static method through it. */
    String owner() {
        return receiver()
                .filter(own -> own.is(Tree.Kind.IDENTIFIER, Tree.Kind.MEMBER_SELECT))
                .flatMap(Syntax::element)
                .filter(TypeElement.class::isInstance)
                .map(type -> ((TypeElement) type).getQualifiedName().toString())
                .orElse("");
    }

    List<Syntax> arguments() {
        return tree().getArguments().stream().map(node::child).toList();
    }

    Code argumentCode() {
        return Code.join(", ", arguments().stream().map(Syntax::code).toList());
    }

    /** The method that the compiler found. */
    Optional<ExecutableElement> method() {
        return select().element().filter(ExecutableElement.class::isInstance).map(ExecutableElement.class::cast);
    }

    /** The declared type of the parameter that an argument of a method or a constructor is for. */
    static Optional<TypeMirror> parameter(Syntax argument) {
        Syntax call = argument.parent();
        int index = (call.tree instanceof NewClassTree made
                        ? made.getArguments()
                        : new Call(call).tree().getArguments())
                .indexOf(argument.tree);
        return (call.is(Tree.Kind.NEW_CLASS)
                        ? call.element()
                        : new Call(call).select().element())
                .filter(found -> index >= 0 && found instanceof ExecutableElement)
                .map(ExecutableElement.class::cast)
                .filter(method -> index < method.getParameters().size() || method.isVarArgs())
                .map(method -> {
                    int last = method.getParameters().size() - 1;
                    TypeMirror type =
                            method.getParameters().get(Math.min(index, last)).asType();
                    return method.isVarArgs() && index >= last ? ((ArrayType) type).getComponentType() : type;
                });
    }

    /** Whether the name is that of a function or method of the user's, which hides any of ours. */
    boolean isUsers() {
        return receiver().isEmpty()
                && (node.draft.request.scope().methods().contains(name())
                        || node.ancestors()
                                .filter(outer -> outer.tree instanceof ClassTree)
                                .flatMap(outer -> outer.children().stream())
                                .anyMatch(member -> member.tree instanceof MethodTree method
                                        && method.getName().contentEquals(name()))
                        || method().filter(found -> !String.valueOf(found.getEnclosingElement())
                                        .startsWith("jdish."))
                                .isPresent());
    }

    /** The command that it calls, in any spelling, if that can be told yet. */
    Optional<Command> command() {
        HelpIndex index = HelpIndex.get();
        if (receiver().isEmpty()) {
            return isUsers() || isOption() ? Optional.empty() : index.find("", name());
        } else if (!owner().isEmpty()) {
            return index.of("")
                    .filter(command ->
                            command.type().equals(owner()) && command.javaName().equals(name()))
                    .findFirst();
        }
        Syntax own = receiver().orElseThrow();
        Typing typing = node.draft.typing;
        String type = !own.isSettled()
                ? own.promised
                : typing.name(own.type()).startsWith("jdish.") ? typing.simpleName(own.type()) : "";
        return type.isEmpty() ? Optional.empty() : index.find(type, name());
    }

    /** The call of which this is an argument. */
    Optional<Call> outer() {
        return node.parent().is(Tree.Kind.METHOD_INVOCATION) ? Optional.of(new Call(node.parent())) : Optional.empty();
    }

    /** Whether it makes an option. A name that is also a command's does so only for a command that has that option. */
    boolean isOption() {
        if (receiver().isPresent() || !HelpIndex.get().factories().containsKey(name()) || isUsers()) {
            return owner().startsWith("jdish.options.");
        }
        return HelpIndex.get().of("").noneMatch(command -> command.javaName().equals(name()))
                || outer().flatMap(Call::command).stream()
                        .flatMap(command -> command.parameters().stream())
                        .anyMatch(parameter -> parameter.factory().equals(name()));
    }

    /** Whether it is one of our commands or options, or what the shorthand became. */
    boolean isOurs() {
        return owner().startsWith("jdish.")
                || name().startsWith("$")
                || isOption()
                || command().isPresent();
    }

    /** Whether this name=value among its arguments may be other than Java's assignment. */
    boolean takesAsName(Syntax argument) {
        return command().isPresent()
                || (isUsers() && argument.child(0).element().isEmpty())
                || receiver()
                        .filter(own -> !own.isSettled() || own.kind() == Kind.ANY)
                        .isPresent()
                || receiver().filter(own -> Extensions.has(own, name())).isPresent();
    }
}
