package jdish.internal.typed;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import java.util.Optional;
import jdish.internal.runtime.Operation;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Rewriter;

/** The rules for =, for += and its like, and for ++ and --. */
final class Assignments {
    private Assignments() {}

    static boolean isStep(Syntax node) {
        return node.is(
                Tree.Kind.POSTFIX_INCREMENT,
                Tree.Kind.PREFIX_INCREMENT,
                Tree.Kind.POSTFIX_DECREMENT,
                Tree.Kind.PREFIX_DECREMENT);
    }

    static boolean changes(Syntax node) {
        return node.tree instanceof AssignmentTree || node.tree instanceof CompoundAssignmentTree || isStep(node);
    }

    static boolean isTarget(Syntax node) {
        return changes(node.parent()) && node.equals(node.parent().child(0));
    }

    private static boolean isStatement(Syntax change) {
        return change.parent().is(Tree.Kind.EXPRESSION_STATEMENT);
    }

    /** Within braces, the first value given to a new name declares it. This comes before the node's children. */
    static void declare(Syntax node) {
        Draft draft = node.draft;
        if (!node.is(Tree.Kind.ASSIGNMENT)
                || !node.isWritten()
                || !isStatement(node)
                || node.parent().isOutermost()) {
            return;
        }
        Syntax target = node.child(0);
        Syntax block = node.parent().parent();
        boolean isNew = target.is(Tree.Kind.IDENTIFIER)
                && !Names.isBeingDeclared(target)
                && (target.element().isEmpty()
                        || (Variables.isOfSession(target)
                                && draft.context().locals().contains(target.name())));
        if (isNew
                && (block.is(Tree.Kind.BLOCK, Tree.Kind.CASE)
                        || (block.tree instanceof ForLoopTree loop
                                && loop.getInitializer().size() == 1
                                && node.parent().isOf(loop.getInitializer().get(0))))) {
            draft.declaredUntil.put(target.name(), (block.is(Tree.Kind.CASE) ? block.parent() : block).to());
            draft.result.locals().add(target.name());
            target.replace("var @", target.code());
        }
    }

    static void plain(Syntax node) {
        Syntax target = node.child(0);
        Syntax value = node.child(1);
        if (target.is(Tree.Kind.ARRAY_ACCESS)) {
            Indexing.write(target, value);
        } else if (isStatement(node)
                && node.parent().isOutermost()
                && target.isSettled()
                && Variables.isUntyped(target)) {
            if (value.kind() != Kind.UNKNOWN && !value.is(Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE)) {
                renew(target);
            }
        } else if (node.draft.isDeclaration()
                && target.isSettled()
                && Variables.isOfSession(target)
                && Variables.isUntyped(target)
                && value.all().noneMatch(part -> part.name().equals(target.name()))) {
            node.warn("this will change your variable " + target.name() + "; for one of the function's own, write var "
                    + target.name() + " = ...");
        }
    }

    /** At the prompt, a variable is declared anew with the type of its new value. */
    private static void renew(Syntax target) {
        target.replace("var " + Rewriter.NEXT + "@", target.code());
    }

    /** Changes a variable's type so that it can take a value. Returns false if the value must change instead. */
    static boolean makeRoom(Syntax variable, Syntax value) {
        Syntax assignment = variable.parent();
        value.unsettle();
        if (isStatement(assignment) && assignment.parent().isOutermost() && Variables.isOfSession(variable)) {
            renew(variable);
            return true;
        }
        return Variables.isUntyped(variable)
                && value.kind() != Kind.VOID
                && Variables.retype(variable, variable.draft.typing.joined(variable.type(), value.type()));
    }

    /** The operator of x += y or x++, as that of x + y. */
    static String sign(Syntax node) {
        if (isStep(node)) {
            return node.is(Tree.Kind.POSTFIX_INCREMENT, Tree.Kind.PREFIX_INCREMENT) ? "+" : "-";
        }
        String sign = node.draft
                .result
                .java()
                .text()
                .substring(node.child(0).to(), node.child(1).from())
                .strip();
        return sign.substring(0, sign.length() - 1);
    }

    static Code operand(Syntax node) {
        return isStep(node) ? Code.of("1") : node.child(1).code();
    }

    static void compound(Syntax node) {
        Syntax target = node.child(0);
        if (target.is(Tree.Kind.ARRAY_ACCESS) && Indexing.isReady(target) && !Indexing.isJava(target)) {
            spellOut(node);
        } else if (!isStep(node) && target.isSettled() && node.child(1).isSettled()) {
            Kind left = target.kind();
            Kind right = node.child(1).kind();
            boolean isJava = (left.isNumeric() && right.isNumeric())
                    || (left == Kind.TRUTH && right == Kind.TRUTH)
                    || (left == Kind.TEXT && sign(node).equals("+"));
            Optional<Code> inPlace = inPlace(node);
            if (inPlace.isPresent()) {
                node.replace(inPlace.get());
            } else if (!isJava || (left.isNumber() && Variables.isUntyped(target))) {
                spellOut(node);
            }
        } else if (isStep(node) && target.isSettled()) {
            step(node, target);
        }
    }

    private static void step(Syntax node, Syntax target) {
        if (target.kind() == Kind.ANY) {
            spellOut(node);
        } else if (!target.kind().isNumeric()) {
            node.complain(sign(node).repeat(2) + " does not work on " + target.described());
        }
    }

    /** As in Python, these change the object itself, under all its names. */
    private static Optional<Code> inPlace(Syntax node) {
        Syntax target = node.child(0);
        Typing typing = node.draft.typing;
        Kind right = node.child(1).kind();
        return Operators.operation(sign(node))
                .map(operation -> {
                    if (typing.name(target.type()).equals("jdish.Scantable")
                            && !operation.method().isEmpty()) {
                        return "jdish.Operators." + operation.method() + "InPlace(@, @)";
                    } else if (target.kind() == Kind.LIST && operation == Operation.PLUS && right != Kind.ARRAY) {
                        return "@.extend(@)";
                    }
                    return isStatement(node) && target.type().toString().equals("double[]")
                            ? Operators.call(operation, "into")
                            : "";
                })
                .filter(template -> !template.isEmpty())
                .map(template -> Code.fill(template, target.code(), operand(node)));
    }

    /** Writes x += y as x = x + (y), with the parts of x worked out once. */
    private static void spellOut(Syntax node) {
        Syntax target = node.child(0);
        String template = "@ = @ " + sign(node) + " (@)";
        if (isStep(node) && !isStatement(node)) {
            node.complain("on an item of a list, " + sign(node).repeat(2) + " must be a statement of its own");
        } else if (!target.is(Tree.Kind.ARRAY_ACCESS) || target.isPure()) {
            node.replace(template, target.code(), target.code(), operand(node));
        } else if (isStatement(node) && !node.parent().parent().is(Tree.Kind.FOR_LOOP)) {
            Code whole =
                    target.child(0).is(Tree.Kind.IDENTIFIER) ? target.child(0).code() : Code.of("$$whole");
            Code item = Code.fill("@[$$index]", whole);
            node.parent()
                    .replace(
                            "{ var $$whole = @; var $$index = @; " + template + "; }",
                            target.child(0).code(),
                            target.child(1).code(),
                            item,
                            item,
                            operand(node));
            node.unsettle();
        } else {
            node.complain("put this " + sign(node) + "= in a statement of its own, within braces");
        }
    }
}
