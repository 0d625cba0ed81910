package jdish.internal.typed;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import jdish.ResultTable;
import jdish.internal.runtime.Items;
import jdish.internal.shorthand.Code;

/** The rules for x[i], to read and to assign. */
final class Indexing {
    static final String ITEMS = Code.RUNTIME + "Items.";

    private Indexing() {}

    static boolean isReady(Syntax access) {
        return access.child(0).isSettled() && access.child(1).isSettled();
    }

    /** Whether Java takes it as it is. */
    static boolean isJava(Syntax access) {
        Syntax index = access.child(1);
        return access.child(0).kind().isArray()
                && index.kind().is(Kind.WHOLE, Kind.LETTER)
                && !access.draft.typing.isLong(index.type());
    }

    /** Whether it is what x[i] has become. */
    static boolean isItem(Syntax node) {
        return node.is(Tree.Kind.METHOD_INVOCATION)
                && ITEMS.equals(new Call(node).owner() + ".")
                && List.of("get", "any").contains(new Call(node).name());
    }

    private static boolean isSeveral(Syntax index) {
        return index.kind().is(Kind.MASK, Kind.ARRAY, Kind.LIST) || isSlice(index);
    }

    private static boolean isSlice(Syntax index) {
        return index.draft.typing.name(index.type()).equals(Code.RUNTIME + "Slice");
    }

    static void read(Syntax access) {
        if (access.child(0).code().text().startsWith("jdish.Sequences.where(")
                && access.child(1).typed().equals("0")) {
            access.warn("where gives the indices themselves, and not NumPy's tuple of them, so [0] is the first index");
        }
        if (!isReady(access) || isJava(access)) {
            return;
        }
        access.unsettle();
        Syntax whole = access.child(0);
        Syntax index = access.child(1);
        if (whole.kind().isArray() && index.kind() == Kind.WHOLE) {
            index.replace(Conversions.CONVERT + "toInt(@)", index.code());
        } else if (isChecked(access) && !Assignments.isTarget(access)) {
            access.replace(template(access), whole.code(), index.code());
        }
    }

    private static boolean isChecked(Syntax access) {
        Syntax whole = access.child(0);
        Syntax index = access.child(1);
        boolean isSequence = whole.kind().isArray() || whole.kind().is(Kind.LIST, Kind.TEXT, Kind.MASK);
        if (isSequence && !isSeveral(index) && !index.kind().is(Kind.WHOLE, Kind.ANY)) {
            index.complain(Conversions.refusal(index, access.draft.typing.named("java.lang.Integer")));
        } else if (!isSequence
                && !whole.kind().is(Kind.DICTIONARY, Kind.ANY)
                && access.draft.typing.contents(whole.type()).isEmpty()
                && Overloads.named(whole, "get").isEmpty()) {
            whole.complain(
                    whole.kind() == Kind.VOID ? Conversions.NOTHING : whole.described() + " has no items to index");
        }
        return isReady(access);
    }

    private static String template(Syntax access) {
        Syntax whole = access.child(0);
        Syntax index = access.child(1);
        Kind kind = whole.kind();
        if (kind == Kind.DICTIONARY) {
            Syntax test = access.clothed().parent();
            boolean mayBeAbsent = test.is(Tree.Kind.EQUAL_TO, Tree.Kind.NOT_EQUAL_TO)
                    && test.children().stream()
                            .anyMatch(side -> side.code().text().matches("null|None"));
            return mayBeAbsent || isJavaMap(whole) ? "@.get(@)" : ITEMS + "get(@, @)";
        } else if (kind == Kind.ANY || (index.kind() == Kind.ANY && !kind.is(Kind.OTHER, Kind.DATA))) {
            return ITEMS + "any(@, @)";
        } else if (kind.isArray() || kind.is(Kind.LIST, Kind.TEXT, Kind.MASK)) {
            return ITEMS + (!isSeveral(index) ? "get" : kind == Kind.LIST ? "list" : "some") + "(@, @)";
        } else if (access.draft.typing.name(whole.type()).equals("jdish.FitResult")
                && index.tree instanceof LiteralTree key
                && "formatted".equals(key.getValue())) {
            // The one item of ASAP's dictionary that is not an array.
            return "@.formatted()";
        } else if (isTable(whole) && isSeveral(index)) {
            return ITEMS + "some(@, @)";
        } else if (Overloads.named(whole, "get").isEmpty() && index.kind() == Kind.WHOLE) {
            return ITEMS + "get(" + ITEMS + "list(@, new " + Code.RUNTIME + "Slice(null, null, null)), @)";
        }
        return isSeveral(index) ? ITEMS + "list(@, @)" : "@.get(@)";
    }

    private static boolean isTable(Syntax whole) {
        return whole.draft.typing.name(whole.type()).equals(ResultTable.class.getName());
    }

    /** One of Java's own classes of map, which gives null for a key that it lacks. */
    private static boolean isJavaMap(Syntax whole) {
        return !whole.draft.typing.name(whole.type()).equals(Typing.MAP);
    }

    /** Whether it is a fresh array from a command, a table or a slice, which no variable holds. */
    private static boolean isCopy(Syntax whole) {
        if (!whole.bare().is(Tree.Kind.METHOD_INVOCATION)) {
            return false;
        }
        Call call = new Call(whole.bare());
        return (call.command().isPresent() && whole.kind() != Kind.DICTIONARY)
                || (call.owner().equals(Items.class.getName()) && !isItem(whole.bare()))
                || call.receiver()
                        .filter(own -> isTable(own) || own.kind() == Kind.DATA)
                        .isPresent();
    }

    static void write(Syntax access, Syntax value) {
        Syntax whole = access.child(0);
        Syntax index = access.child(1);
        if (whole.isSettled() && isCopy(whole)) {
            whole.warn("this changes only a copy, which is then lost; give " + whole.typed()
                    + " a name, change that, and put it back");
        }
        if (!isReady(access) || isJava(access) || !value.isSettled()) {
            return;
        } else if (whole.kind() == Kind.MASK && whole.isPure()) {
            // A mask never changes, so its variable gets another.
            access.parent()
                    .replace("@ = " + ITEMS + "with(@, @, @)", whole.code(), whole.code(), index.code(), value.code());
            return;
        }
        boolean isAdmitted = true;
        if (whole.kind() == Kind.DICTIONARY) {
            isAdmitted = Containers.admit(whole, List.of(index, value));
        } else if (whole.kind() == Kind.LIST && isSeveral(index)) {
            List<TypeMirror> items = access.draft.typing.contents(value.type());
            isAdmitted = Containers.admitAll(whole, value, items.isEmpty() ? List.of(value.type()) : items);
        } else if (whole.kind() == Kind.LIST) {
            isAdmitted = Containers.admit(whole, List.of(value));
        }
        if (isAdmitted) {
            access.parent().replace(ITEMS + "set(@, @, @)", whole.code(), index.code(), value.code());
        }
    }
}
