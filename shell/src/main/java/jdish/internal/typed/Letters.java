package jdish.internal.typed;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import jdish.internal.base.Literals;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Lexer;

/** One letter in single quotes is text, unless its place needs Java's char. */
final class Letters {
    private enum Reading {
        CHAR,
        TEXT,
        /** Its place is not settled. */
        LATER;

        static Reading of(boolean isChar) {
            return isChar ? CHAR : TEXT;
        }
    }

    private Letters() {}

    static void revise(Syntax letter) {
        Reading reading = reading(letter);
        Code code = letter.code();
        if (reading == Reading.TEXT) {
            letter.replace(
                    code.standIn(Literals.quote(new Lexer(code.text(), 0).next().unquoted())));
        } else if (reading == Reading.LATER) {
            letter.unsettle();
        }
    }

    private static Reading reading(Syntax letter) {
        Syntax node = Place.whole(letter);
        Syntax parent = node.parent();
        if (mixes(node.bare())) {
            return Reading.CHAR;
        } else if (parent.tree instanceof BinaryTree) {
            return operand(
                    parent, parent.child(node.equals(parent.child(0)) ? 1 : 0).bare());
        } else if (parent.is(Tree.Kind.METHOD_INVOCATION)) {
            return argument(node, new Call(parent));
        } else if (parent.tree.getKind().name().matches("CASE|CONSTANT_CASE_LABEL")) {
            // Later JDKs put a node of their own between a case and its label.
            return beside((parent.is(Tree.Kind.CASE) ? parent : parent.parent())
                    .parent()
                    .child(0));
        } else if (parent.tree instanceof CompoundAssignmentTree) {
            return beside(parent.child(0));
        } else if (parent.is(Tree.Kind.ARRAY_ACCESS) && node.equals(parent.child(1))) {
            Syntax whole = parent.child(0);
            return whole.isSettled() ? Reading.of(whole.kind().isArray() || holdsLetters(whole.type())) : Reading.LATER;
        } else if (Place.variable(node).filter(target -> !target.isSettled()).isPresent()) {
            Syntax target = parent.child(0);
            return target.is(Tree.Kind.ARRAY_ACCESS) && Indexing.isReady(target)
                    ? Reading.of(holdsLetters(target.child(0).type()))
                    : Reading.LATER;
        }
        return Reading.of(isJavas(node) || Place.demanded(node).isNumeric());
    }

    /** Whether a choice is between this letter and a char that is not written out. */
    private static boolean mixes(Syntax choice) {
        return choice.is(Tree.Kind.CONDITIONAL_EXPRESSION)
                && choice.children().stream()
                        .map(Syntax::bare)
                        .anyMatch(side -> side.kind() == Kind.LETTER
                                && !side.is(Tree.Kind.CHAR_LITERAL, Tree.Kind.CONDITIONAL_EXPRESSION));
    }

    /** The places that only Java has. */
    private static boolean isJavas(Syntax node) {
        Syntax parent = node.parent();
        boolean takesChar =
                parent.tree instanceof UnaryTree || parent.is(Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.NEW_CLASS);
        return (takesChar && !node.isMismatch() && !parent.isUnknown())
                || (parent.is(Tree.Kind.VARIABLE) && parent.parent().is(Tree.Kind.FOR_LOOP));
    }

    private static Reading beside(Syntax other) {
        return other.isSettled() ? Reading.of(other.kind().isNumeric()) : Reading.LATER;
    }

    private static boolean holdsLetters(TypeMirror type) {
        return type.toString().contains("java.lang.Character");
    }

    /** Text has + and *, so those take it for a char only within a sum that is for one, as in (char) ('a' + i). */
    private static Reading operand(Syntax binary, Syntax other) {
        boolean isLiteral = other.is(Tree.Kind.CHAR_LITERAL);
        if (!isLiteral && !other.isSettled()) {
            return Reading.LATER;
        } else if (!isLiteral && !other.kind().isNumeric()) {
            return Reading.TEXT;
        } else if (binary.is(Tree.Kind.PLUS, Tree.Kind.MULTIPLY)) {
            return Reading.of(isForNumber(binary));
        }
        // Java's own are in.read() == 'y' and 'z' - 'a', and not '5' - 1 or n > '5'.
        boolean isPythons = !isLiteral
                && other.kind() != Kind.LETTER
                && (other.tree instanceof LiteralTree || other.kind() == Kind.DECIMAL || Variables.isUntyped(other));
        return Reading.of(isPythons ? isForNumber(binary) : !isLiteral || binary.is(Tree.Kind.MINUS));
    }

    private static boolean isForNumber(Syntax sum) {
        Syntax node = Place.whole(sum);
        Syntax parent = node.parent();
        if (parent.is(Tree.Kind.PLUS, Tree.Kind.MULTIPLY)) {
            return isForNumber(parent);
        } else if (parent.tree instanceof BinaryTree || parent.tree instanceof CompoundAssignmentTree) {
            Syntax other = parent.child(node.equals(parent.child(0)) ? 1 : 0);
            return other.kind().isNumeric()
                    && !(other.all().anyMatch(part -> part.is(Tree.Kind.CHAR_LITERAL)) && parent.kind() == Kind.TRUTH);
        }
        boolean isOurs = parent.is(Tree.Kind.METHOD_INVOCATION) && new Call(parent).isOurs();
        return !isOurs && Place.demanded(node).isNumeric() && !isOverloadedForText(parent);
    }

    /** As println and append are, which would take the sum for a number only because it looks like one. */
    private static boolean isOverloadedForText(Syntax call) {
        return call.is(Tree.Kind.METHOD_INVOCATION)
                && List.of("println", "print", "append", "valueOf").contains(new Call(call).name());
    }

    private static Reading argument(Syntax letter, Call call) {
        Optional<Syntax> receiver = call.receiver();
        List<Syntax> others = call.arguments().stream()
                .filter(other -> !other.bare().is(Tree.Kind.CHAR_LITERAL))
                .toList();
        if (call.isOurs()) {
            return Reading.TEXT;
        } else if (receiver.filter(own -> !own.isSettled()).isPresent()
                || others.stream().anyMatch(other -> !other.isSettled() && !Binder.isNamed(other))) {
            return Reading.LATER;
        }
        Optional<TypeMirror> parameter = Call.parameter(letter);
        boolean isAmongLetters =
                receiver.filter(own -> holdsLetters(own.type())).isPresent()
                        || others.stream().anyMatch(other -> other.kind() == Kind.LETTER);
        if (parameter.isEmpty() || letter.draft.typing.kind(parameter.get()).isNumeric()) {
            return Reading.of(parameter.isPresent()
                    || receiver.filter(own -> holdsLetters(own.type())).isPresent());
        }
        // Java's own List.of('a', 'b') is of chars, unless that will not do.
        Syntax outer = Place.whole(call.node()).parent();
        boolean isGeneric = parameter.get().getKind() == TypeKind.TYPEVAR
                && !call.method().orElseThrow().getTypeParameters().isEmpty()
                && others.stream().noneMatch(other -> other.kind() == Kind.TEXT)
                && !call.node().isMismatch()
                && !(outer.is(Tree.Kind.METHOD_INVOCATION) && (outer.isUnknown() || new Call(outer).isOurs()));
        // Java's %c takes no text.
        boolean isFormatted = List.of("printf", "formatted", "format").contains(call.name());
        return Reading.of(isAmongLetters || isGeneric || isFormatted);
    }
}
