package jdish.internal.typed;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Mistake;
import org.jspecify.annotations.Nullable;

/** A node of a draft's tree: its type, its text, and the means to replace that. */
final class Syntax {
    final Draft draft;
    final Tree tree;

    /** The simple name of the class that a command will return, once it has been spelt in Java. */
    String promised = "";

    private final TreePath path;
    private final @Nullable Syntax parent;
    private final List<Syntax> children = new ArrayList<>();
    private boolean settled = true;
    private @Nullable Kind kind;

    Syntax(Draft draft, TreePath path, @Nullable Syntax parent) {
        this.draft = draft;
        this.path = path;
        this.parent = parent;
        tree = path.getLeaf();
        tree.accept(
                new TreeScanner<Void, Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree child, Void unused) {
                        if (child != null) {
                            children.add(new Syntax(draft, new TreePath(path, child), Syntax.this));
                        }
                        return null;
                    }
                },
                null);
    }

    Syntax parent() {
        return Objects.requireNonNull(parent);
    }

    List<Syntax> children() {
        return children;
    }

    Syntax child(int index) {
        return children.get(index);
    }

    Syntax child(Tree part) {
        return children.stream().filter(child -> child.isOf(part)).findFirst().orElseThrow();
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOf(@Nullable Tree other) {
        return tree == other;
    }

    /** Itself and all below it, each before its children. */
    Stream<Syntax> all() {
        List<Syntax> all = new ArrayList<>();
        collect(all);
        return all.stream();
    }

    private void collect(List<Syntax> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }

    /** From its parent outwards. */
    Stream<Syntax> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, node -> node.parent);
    }

    boolean is(Tree.Kind... kinds) {
        return List.of(kinds).contains(tree.getKind());
    }

    /** Without any parentheses round it. */
    Syntax bare() {
        return is(Tree.Kind.PARENTHESIZED) ? child(0).bare() : this;
    }

    /** With all the parentheses round it. */
    Syntax clothed() {
        return parent().is(Tree.Kind.PARENTHESIZED) ? parent().clothed() : this;
    }

    /** Whether it is a whole statement at the prompt, and within no other. */
    boolean isOutermost() {
        return !draft.isDeclaration()
                && parent().is(Tree.Kind.BLOCK)
                && parent().parent().parent().equals(draft.root());
    }

    /** That of a variable or a member; empty for any other node. */
    String name() {
        return tree instanceof IdentifierTree name
                ? name.getName().toString()
                : tree instanceof MemberSelectTree member
                        ? member.getIdentifier().toString()
                        : "";
    }

    Optional<Element> element() {
        return Optional.ofNullable(draft.trees.getElement(path))
                .filter(found -> found.getKind().isField()
                        || tree instanceof VariableTree
                        || !isError(found.asType())
                        || draft.declarations.containsKey(found));
    }

    private Optional<TypeMirror> attributed() {
        return Optional.ofNullable(draft.trees.getTypeMirror(path));
    }

    /** Its own type, whatever its place expects; NONE if that is not known. */
    TypeMirror type() {
        TypeMirror none = draft.typing.types.getNoType(TypeKind.NONE);
        TypeMirror type = attributed().orElse(none);
        if (!isError(type) || !(type instanceof ErrorType error)) {
            return type;
        } else if (tree instanceof MethodInvocationTree call) {
            Optional<Element> method = child(call.getMethodSelect()).element();
            if (method.isEmpty() || !(method.get() instanceof ExecutableElement found)) {
                return none;
            } else if (!found.getTypeParameters().isEmpty()) {
                return generic(found);
            }
        }
        TypeMirror original = draft.trees.getOriginalType(error);
        return isSound(original) ? original : none;
    }

    /** The compiler infers no type for a generic method whose result does not suit its place. */
    private TypeMirror generic(ExecutableElement method) {
        Typing typing = draft.typing;
        TypeMirror result = method.getReturnType();
        List<Syntax> arguments = new Call(this).arguments();
        if (result.getKind() == TypeKind.TYPEVAR
                && !arguments.isEmpty()
                && arguments.get(0).kind() != Kind.UNKNOWN) {
            // As for x[i] and x[i:j], whose result is an item of the first argument, or is of its type.
            TypeMirror first = method.getParameters().get(0).asType();
            List<TypeMirror> items = typing.contents(arguments.get(0).type());
            if (typing.types.isSameType(first, result)) {
                return arguments.get(0).type();
            } else if (!items.isEmpty() && first.toString().matches(".*\\b" + result + "(>|\\[])")) {
                return items.get(items.size() - 1);
            }
        }
        return typing.types.erasure(result);
    }

    /** Not by its class, since the compiler has one class for all types of object. */
    private static boolean isError(TypeMirror type) {
        return type.getKind() == TypeKind.ERROR;
    }

    private static boolean isSound(@Nullable TypeMirror type) {
        return type != null
                && !List.of(TypeKind.ERROR, TypeKind.NONE, TypeKind.EXECUTABLE, TypeKind.OTHER)
                        .contains(type.getKind());
    }

    Kind kind() {
        if (kind == null) {
            kind = draft.typing.kind(type());
        }
        return kind;
    }

    /** Whether it is an expression that the compiler could not make sense of. */
    boolean isUnknown() {
        return tree instanceof ExpressionTree
                && isWritten()
                && attributed().filter(Syntax::isError).isPresent()
                && type().getKind() == TypeKind.NONE
                && !(tree instanceof LambdaExpressionTree);
    }

    /** Whether it is sound in itself, but not of the type that its place needs. */
    boolean isMismatch() {
        return tree instanceof ExpressionTree
                && attributed().filter(Syntax::isError).isPresent()
                && type().getKind() != TypeKind.NONE;
    }

    /** Whether its type is known, and will be the same in the next round. */
    boolean isSettled() {
        return settled;
    }

    void unsettle() {
        settled = false;
    }

    /** Whether it has text of its own in the draft. */
    boolean isWritten() {
        return from() >= 0 && to() > from() && to() <= draft.result.java().length();
    }

    /** Whether it can be evaluated twice with no effect. */
    boolean isPure() {
        return all().filter(node -> !Indexing.isItem(node))
                .noneMatch(node -> node.is(
                                Tree.Kind.METHOD_INVOCATION,
                                Tree.Kind.NEW_CLASS,
                                Tree.Kind.NEW_ARRAY,
                                Tree.Kind.SWITCH_EXPRESSION)
                        || Assignments.changes(node));
    }

    int from() {
        return draft.from(tree);
    }

    int to() {
        return draft.to(tree);
    }

    Code code() {
        return draft.code(from(), to());
    }

    /** Whether its first character is the user's, and not ours. */
    boolean isTyped() {
        return draft.result.java().isTyped(from());
    }

    /** What the user typed for it. */
    String typed() {
        return draft.result.java().part(from(), to()).within(draft.request.typed());
    }

    /** What it is, in the user's words. */
    String described() {
        return draft.typing.described(type());
    }

    void replace(String template, Code... parts) {
        replace(Code.fill(template, parts));
    }

    void replace(Code code) {
        draft.replace(from(), to(), code);
        unsettle();
    }

    Mistake mistake(String message) {
        return new Mistake(draft.result.java().origin(from()), message);
    }

    /** It counts only if this round ends with no edit, since an edit may yet mend it. */
    void complain(String message) {
        complain(mistake(message));
    }

    void complain(Mistake mistake) {
        draft.result.mistakes().add(mistake);
        unsettle();
    }

    void warn(String message) {
        if (draft.result.warnings().stream().noneMatch(given -> message.equals(given.getMessage()))) {
            draft.result.warnings().add(mistake(message));
        }
    }
}
