package jdish.internal.typed;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the surroundings of an expression need it to be. */
final class Place {
    private Place() {}

    /** The widest expression of which this may be the value: through parentheses, choices and switches. */
    static Syntax whole(Syntax value) {
        Syntax parent = value.parent();
        if (parent.is(Tree.Kind.PARENTHESIZED)
                || (parent.tree instanceof ConditionalExpressionTree choice && !value.isOf(choice.getCondition()))) {
            return whole(parent);
        } else if (parent.is(Tree.Kind.YIELD)) {
            return whole(parent.ancestors()
                    .filter(node -> node.is(Tree.Kind.SWITCH_EXPRESSION))
                    .findFirst()
                    .orElse(parent));
        }
        boolean isArm = parent.is(Tree.Kind.CASE)
                && parent.parent().is(Tree.Kind.SWITCH_EXPRESSION)
                && value.equals(parent.child(parent.children().size() - 1));
        return isArm ? whole(parent.parent()) : value;
    }

    /** The variable to which the value is given, by a plain assignment. */
    static Optional<Syntax> variable(Syntax value) {
        Syntax node = whole(value);
        return node.parent().tree instanceof AssignmentTree assignment && node.isOf(assignment.getExpression())
                ? Optional.of(node.parent().child(0))
                : Optional.empty();
    }

    /** The type that an assignment, a declaration, a return or a condition asks for. */
    static Optional<TypeMirror> type(Syntax value) {
        Syntax node = whole(value);
        Syntax parent = node.parent();
        Typing typing = value.draft.typing;
        if (parent.tree instanceof VariableTree variable && node.isOf(variable.getInitializer())) {
            return Variables.isInferred(parent)
                    ? Optional.empty()
                    : parent.element().map(Element::asType);
        } else if (parent.is(Tree.Kind.RETURN) && function(parent).tree instanceof MethodTree method) {
            return Optional.ofNullable(method.getReturnType())
                    .map(type -> function(parent).child(type).type());
        } else if (parent.tree instanceof NewArrayTree array && !node.isOf(array.getType())) {
            return array.getDimensions().contains(node.tree)
                    ? Optional.of(typing.types.getPrimitiveType(TypeKind.INT))
                    : parent.type() instanceof ArrayType type ? Optional.of(type.getComponentType()) : Optional.empty();
        } else if (node.isOf(condition(parent.tree))) {
            return Optional.of(typing.types.getPrimitiveType(TypeKind.BOOLEAN));
        }
        return variable(value).filter(Syntax::isSettled).map(Syntax::type);
    }

    private static @Nullable Tree condition(Tree tree) {
        return switch (tree.getKind()) {
            case IF -> ((IfTree) tree).getCondition();
            case WHILE_LOOP -> ((WhileLoopTree) tree).getCondition();
            case DO_WHILE_LOOP -> ((DoWhileLoopTree) tree).getCondition();
            case FOR_LOOP -> ((ForLoopTree) tree).getCondition();
            case CONDITIONAL_EXPRESSION -> ((ConditionalExpressionTree) tree).getCondition();
            case ASSERT -> ((AssertTree) tree).getCondition();
            default -> null;
        };
    }

    /** The method or lambda that a node is in. */
    static Syntax function(Syntax node) {
        return node.ancestors()
                .filter(outer -> outer.is(Tree.Kind.METHOD, Tree.Kind.LAMBDA_EXPRESSION))
                .findFirst()
                .orElseThrow();
    }

    /** The kind that the user's own Java asks for, by a type, a cast, an index or a parameter. */
    static Kind demanded(Syntax value) {
        Syntax node = whole(value);
        Syntax parent = node.parent();
        Typing typing = value.draft.typing;
        if (parent.is(Tree.Kind.TYPE_CAST)) {
            return parent.child(0).kind();
        } else if (parent.is(Tree.Kind.ARRAY_ACCESS) && node.equals(parent.child(1))) {
            return parent.child(0).kind().isArray() ? Kind.WHOLE : Kind.UNKNOWN;
        } else if (parent.is(Tree.Kind.METHOD_INVOCATION, Tree.Kind.NEW_CLASS)) {
            return Call.parameter(node).map(typing::kind).orElse(Kind.UNKNOWN);
        } else if (variable(value).filter(Variables::isUntyped).isPresent()
                || (parent.is(Tree.Kind.VARIABLE) && !parent.isTyped())) {
            return Kind.UNKNOWN;
        }
        return type(value).map(typing::kind).orElse(Kind.UNKNOWN);
    }

    /** Whether one truth value is needed here, so that a mask would not do. */
    static boolean needsTruth(Syntax value) {
        Syntax parent = whole(value).parent();
        if (parent.is(Tree.Kind.LOGICAL_COMPLEMENT, Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR)) {
            return needsTruth(parent);
        }
        return parent.is(Tree.Kind.LAMBDA_EXPRESSION)
                || (parent.is(Tree.Kind.RETURN) && function(parent).is(Tree.Kind.LAMBDA_EXPRESSION))
                || (demanded(value) == Kind.TRUTH && !parent.is(Tree.Kind.METHOD_INVOCATION));
    }
}
