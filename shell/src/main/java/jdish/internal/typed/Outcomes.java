package jdish.internal.typed;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Rewriter;

/** What a statement leaves behind: variables for the session, a value to show, or a copy that is thrown away. */
final class Outcomes {
    private Outcomes() {}

    static void note(Syntax node) {
        if (node.tree instanceof VariableTree variable && node.isOutermost()) {
            made(node, variable);
        } else if (Variables.isOfSession(node)
                && (node.draft.isDeclaration() || Place.function(node).isWritten())) {
            node.draft.result.captures().add(node.name());
        } else if (node.is(Tree.Kind.EXPRESSION_STATEMENT)) {
            Syntax value = node.child(0);
            boolean isShown = node.isOutermost()
                    && node.draft.context().echo()
                    && (!Assignments.changes(value) || Assignments.isStep(value))
                    && !value.kind().is(Kind.VOID, Kind.UNKNOWN);
            if (isShown) {
                node.replace("Object " + Rewriter.NEXT + " = @", node.code());
                node.draft.result.made().add(new Translation.Made("", Rewriter.NEXT, Typing.OBJECT, false));
            } else if (value.kind() == Kind.DATA) {
                discarded(value, node.draft.typing.simpleName(value.type()))
                        .ifPresent(call -> node.draft
                                .result
                                .warnings()
                                .add(call.mistake(call.typedName() + " makes a new "
                                        + Words.lower(node.draft.typing.simpleName(value.type()))
                                        + " here, and it is thrown away; keep it, as in t = ...")));
            }
        }
    }

    private static void made(Syntax node, VariableTree variable) {
        Code java = node.draft.result.java();
        String local = variable.getName().toString();
        String name = java.isTyped(Variables.nameStart(node)) ? local : local.substring(Rewriter.NEXT.length());
        if (name.equals("java") || name.equals("jdish")) {
            node.complain("'" + name + "' is the name of a library here; choose another");
        } else if (name.isEmpty() || java.isTyped(Variables.nameStart(node) + local.length() - 1)) {
            Typing typing = node.draft.typing;
            TypeMirror type = node.element().map(Element::asType).orElseThrow();
            node.draft
                    .result
                    .made()
                    .add(new Translation.Made(
                            name,
                            variable.getInitializer() == null ? "" : local,
                            typing.isAnonymous(type) ? "" : typing.spelt(type, true),
                            Variables.isOurs(node)));
        }
    }

    /** The first command in a chain that makes a copy, which an ASAP user may take for a change in place. */
    private static Optional<Call> discarded(Syntax value, String type) {
        if (!value.is(Tree.Kind.METHOD_INVOCATION) || type.equals("Selector")) {
            return Optional.empty();
        }
        Call call = new Call(value);
        return call.receiver()
                .flatMap(receiver -> discarded(receiver, type))
                .or(() -> call.command()
                        .filter(command ->
                                !command.isGlobal() && command.returns().equals(type) && copies(call, command))
                        .map(command -> call));
    }

    private static boolean copies(Call call, Command command) {
        return call.arguments().stream()
                .filter(argument -> argument.is(Tree.Kind.METHOD_INVOCATION)
                        && new Call(argument).name().equals("insitu"))
                .findFirst()
                .map(option -> new Call(option).argumentCode().text().equals("false"))
                .orElseGet(() -> command.parameter("insitu").isEmpty()
                        || !call.node().draft.context().insitu());
    }
}
