package jdish.internal.typed;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Rewriter;
import jdish.internal.shorthand.Scope;

/** One round's Java, as the compiler sees it, and the edits that the rules have made to it so far. */
final class Draft {
    /** The declaration of each local variable. */
    final Map<Element, Syntax> declarations = new HashMap<>();

    /** The variables whose types will be different in the next round. */
    final Set<Element> changing = new HashSet<>();

    /** The names that this round declares, each with the offset at which it goes out of sight. */
    final Map<String, Integer> declaredUntil = new HashMap<>();

    final Request request;
    final Translation result;
    final Trees trees;
    final Typing typing;

    private final CompilationUnitTree unit;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
    private final int start;
    private final Syntax root;
    private boolean finished;

    /** What is being translated, and the expression that the compiler was given. */
    record Request(String typed, Rewriter.Form form, Scope scope, Context context, String wrapped) {}

    private record Edit(int to, Code code) {}

    Draft(JavacTask task, CompilationUnitTree unit, Request request, Translation result) {
        this.unit = unit;
        this.request = request;
        this.result = result;
        trees = Trees.instance(task);
        typing = new Typing(task.getTypes(), task.getElements());
        start = Inspector.text(unit).indexOf("new Object() { static ")
                + request.wrapped.lastIndexOf(result.java().text() + "\n}");
        // The wrapper's anonymous class is the second, after JShell's own.
        root = new Syntax(
                        this,
                        new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)),
                        null)
                .all()
                .filter(node -> node.is(Tree.Kind.CLASS))
                .skip(1)
                .findFirst()
                .orElseThrow();
    }

    Syntax root() {
        return root;
    }

    Context context() {
        return request.context;
    }

    boolean isDeclaration() {
        return request.form == Rewriter.Form.DECLARATION;
    }

    /** The members of the classes from which JShell imports this name, as it does each of the user's functions. */
    Stream<? extends Element> imported(String name) {
        return unit.getImports().stream()
                .map(ImportTree::getQualifiedIdentifier)
                .filter(tree -> tree instanceof MemberSelectTree member
                        && member.getIdentifier().contentEquals(name))
                .map(tree -> typing.elements.getTypeElement(
                        ((MemberSelectTree) tree).getExpression().toString()))
                .filter(Objects::nonNull)
                .flatMap(owner -> owner.getEnclosedElements().stream());
    }

    /** As an offset in the Java; negative for what the compiler or the wrapper added. */
    int from(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree) - start;
    }

    int to(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree) - start;
    }

    /** A stretch of the Java, with the edits that lie within it. */
    Code code(int from, int to) {
        List<Code> parts = new ArrayList<>();
        int at = from;
        for (Map.Entry<Integer, Edit> edit : edits.subMap(from, to).entrySet()) {
            parts.add(result.java().part(at, edit.getKey()));
            parts.add(edit.getValue().code);
            at = edit.getValue().to;
        }
        parts.add(result.java().part(Math.min(at, to), to));
        return Code.join("", parts);
    }

    void replace(int from, int to, Code code) {
        edits.subMap(from, to).clear();
        edits.put(from, new Edit(to, code.reaching(result.java().part(from, to))));
    }

    Code revised() {
        return code(0, result.java().length());
    }

    /** From here on, edits change no type, and so need no further round. */
    void finish() {
        finished = true;
    }

    boolean needsAnotherRound() {
        return !finished && !edits.isEmpty() && result.retypes().isEmpty();
    }
}
