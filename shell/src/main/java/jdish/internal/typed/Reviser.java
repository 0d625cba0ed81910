package jdish.internal.typed;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.Comparator;

/**
 * One round: takes each node, after its children, to the rule for its kind. A rule acts only on parts that are settled,
 * so no edit rests on a type that another edit changes.
 */
final class Reviser {
    private Reviser() {}

    static void revise(Draft draft) {
        visit(draft.root());
        if (!draft.needsAnotherRound()
                && draft.result.retypes().isEmpty()
                && draft.result.mistakes().isEmpty()) {
            draft.finish();
            finish(draft.root());
        }
    }

    private static void visit(Syntax node) {
        Assignments.declare(node);
        if (Binder.isNamed(node) && new Call(node.parent()).takesAsName(node)) {
            // Its value has been taken for an assignment's, and must wait until it is in its own place.
            node.unsettle();
            return;
        }
        // Whether a letter is text depends on its neighbours.
        node.children().stream()
                .sorted(Comparator.comparing(child -> child.is(Tree.Kind.CHAR_LITERAL)))
                .forEach(Reviser::visit);
        if (node.isWritten()) {
            rule(node);
        }
        if (node.isUnknown() || !node.children().stream().allMatch(Syntax::isSettled)) {
            node.unsettle();
        }
        if (node.isWritten() && node.isSettled() && node.tree instanceof ExpressionTree) {
            Conversions.fit(node);
        }
    }

    private static void rule(Syntax node) {
        if (node.tree instanceof BinaryTree) {
            Operators.binary(node);
        } else if (node.tree instanceof CompoundAssignmentTree || Assignments.isStep(node)) {
            Assignments.compound(node);
        } else if (node.tree instanceof UnaryTree) {
            Operators.unary(node);
        }
        switch (node.tree.getKind()) {
            case IDENTIFIER -> Names.name(node);
            case MEMBER_SELECT -> Names.member(node);
            case CHAR_LITERAL -> Letters.revise(node);
            case METHOD_INVOCATION -> Calls.revise(new Call(node));
            case ARRAY_ACCESS -> Indexing.read(node);
            case ASSIGNMENT -> Assignments.plain(node);
            case VARIABLE -> Variables.declared(node);
            case PARENTHESIZED -> node.promised = node.child(0).promised;
            case RETURN -> {
                if (Place.function(node).from() < 0 && !node.draft.isDeclaration()) {
                    node.complain("return belongs in a function; exit() ends a script");
                }
            }
            default -> {}
        }
    }

    private static void finish(Syntax node) {
        boolean isSettled = node.isSettled();
        node.children().forEach(Reviser::finish);
        if (node.isWritten() && isSettled) {
            Guards.add(node);
        }
        if (node.is(Tree.Kind.BLOCK) && node.parent().is(Tree.Kind.CATCH)) {
            Guards.passInterrupts(node);
        } else if (node.isWritten()) {
            Outcomes.note(node);
        }
    }
}
