package jdish.internal.typed;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import jdish.internal.shorthand.Code;

/** Variables whose types we chose, and so may change to suit what is given to them. */
final class Variables {
    private static final String LITERAL = Code.RUNTIME + "Lists.";
    private static final String VAR = "var";

    private Variables() {}

    /** For each declaration, so that the uses that follow it know whether to trust its type. */
    static void declared(Syntax declaration) {
        Draft draft = declaration.draft;
        Optional<Syntax> value = value(declaration);
        Syntax parent = declaration.parent();
        declaration.element().ifPresent(variable -> {
            draft.declarations.put(variable, declaration);
            if (isInferred(declaration)
                    && value.filter(given -> !given.isSettled()).isPresent()) {
                draft.changing.add(variable);
                declaration.promised = value.get().promised;
            } else if (parent.is(Tree.Kind.LAMBDA_EXPRESSION)
                    && parent.parent().is(Tree.Kind.METHOD_INVOCATION)
                    && new Call(parent.parent())
                            .receiver()
                            .filter(own -> !own.isSettled())
                            .isPresent()) {
                draft.changing.add(variable);
            }
        });
        if (isInferred(declaration)
                && value.filter(given -> given.bare().is(Tree.Kind.NULL_LITERAL))
                        .isPresent()) {
            retypeLocal(declaration, "Object");
        } else if (value.filter(given -> given.isSettled() && given.kind() == Kind.VOID)
                .isPresent()) {
            value.get().complain(Conversions.NOTHING);
        }
    }

    private static Optional<Syntax> value(Syntax declaration) {
        return Optional.ofNullable(((VariableTree) declaration.tree).getInitializer())
                .map(declaration::child);
    }

    /** Whether a use of a variable may have another type in the next round. */
    static boolean isChanging(Syntax use) {
        return use.element().filter(use.draft.changing::contains).isPresent()
                || source(use).filter(items -> !items.isSettled()).isPresent();
    }

    static Optional<Syntax> declaration(Syntax use) {
        return use.is(Tree.Kind.IDENTIFIER) ? use.element().map(use.draft.declarations::get) : Optional.empty();
    }

    /** Whether it is declared with var. */
    static boolean isInferred(Syntax declaration) {
        String java = declaration.draft.result.java().text();
        int start = typeEnd(declaration) - VAR.length();
        return java.startsWith(VAR, start) && (start == 0 || !Character.isJavaIdentifierPart(java.charAt(start - 1)));
    }

    private static int typeEnd(Syntax declaration) {
        String java = declaration.draft.result.java().text();
        return java.substring(0, Math.max(0, nameStart(declaration)))
                .stripTrailing()
                .length();
    }

    /** The offset in the draft of the name that is declared. */
    static int nameStart(Syntax declaration) {
        String java = declaration.draft.result.java().text();
        int end = value(declaration)
                .map(given -> java.lastIndexOf('=', given.from() - 1))
                .orElse(declaration.to());
        String name = ((VariableTree) declaration.tree).getName().toString();
        return java.lastIndexOf(name, end - name.length());
    }

    /** Whether the user left its type to us: by giving none, or by var with a list that is written out. */
    static boolean isOurs(Syntax declaration) {
        return value(declaration).isPresent()
                && (!declaration.draft.result.java().isTyped(Math.max(0, typeEnd(declaration) - 1))
                        || (isInferred(declaration)
                                && value(declaration)
                                        .orElseThrow()
                                        .code()
                                        .text()
                                        .startsWith(LITERAL)));
    }

    static boolean isOfSession(Syntax use) {
        return use.is(Tree.Kind.IDENTIFIER)
                && use.element()
                        .map(Element::getEnclosingElement)
                        .filter(owner -> owner instanceof TypeElement type
                                && type.getNestingKind() == NestingKind.TOP_LEVEL
                                && type.getQualifiedName().toString().startsWith("REPL."))
                        .isPresent();
    }

    static boolean isUntyped(Syntax use) {
        return declaration(use).filter(Variables::isOurs).isPresent()
                || (isOfSession(use) && use.draft.context().untyped().contains(use.name()));
    }

    /** Whether it is a variable to which the user gave a type, or var. */
    static boolean isTyped(Syntax use) {
        return use.bare().is(Tree.Kind.IDENTIFIER) && !isUntyped(use.bare());
    }

    /** What a loop's variable runs over. */
    static Optional<Syntax> source(Syntax use) {
        return declaration(use)
                .filter(Variables::isInferred)
                .map(Syntax::parent)
                .flatMap(parent -> parent.tree instanceof EnhancedForLoopTree loop
                        ? Optional.of(parent.child(loop.getExpression()))
                        : Optional.empty());
    }

    /** Whether it is a list or a dictionary that has had nothing put in it yet. */
    static boolean isOpen(Syntax use) {
        Typing typing = use.draft.typing;
        return isUntyped(use)
                && typing.contents(use.type()).stream().map(typing::name).allMatch(Typing.OBJECT::equals)
                && declaration(use)
                        .map(local -> isInferred(local)
                                && value(local).orElseThrow().code().text().matches("(?s).*Lists\\.of\\(\\)\\)?"))
                        .orElseGet(() -> use.draft.context().open().contains(use.name()));
    }

    /** Returns false if it has that type already. */
    static boolean retype(Syntax use, TypeMirror type) {
        Draft draft = use.draft;
        Optional<Syntax> local = declaration(use);
        String spelt = draft.typing.spelt(type, local.isEmpty());
        if (spelt.equals(draft.typing.spelt(use.element().orElseThrow().asType(), local.isEmpty()))) {
            return false;
        }
        local.ifPresentOrElse(
                declaration -> retypeLocal(declaration, spelt),
                () -> draft.result.retypes().put(use.name(), spelt));
        draft.changing.add(use.element().orElseThrow());
        use.unsettle();
        return true;
    }

    private static void retypeLocal(Syntax declaration, String type) {
        int name = nameStart(declaration);
        declaration.draft.replace(
                isInferred(declaration) ? typeEnd(declaration) - VAR.length() : declaration.from(),
                name,
                Code.of(type + " "));
        declaration.element().ifPresent(declaration.draft.changing::add);
        declaration.unsettle();
    }
}
