package jdish.internal.handle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Work;
import jdish.internal.select.Selection;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.table.AxisState;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;

/**
 * The changing part of a scantable, and the one place that knows selection, insitu, history and undo.
 *
 * <p>Every change computes a whole new state and then swaps it in, so an error or Ctrl-C changes nothing.
 */
public final class Handle {
    private static final int MOST_UNDO_STEPS = 100;

    private volatile State state;
    private final Deque<Undo> undos = new ArrayDeque<>();

    /** The state before a change of data, and the changes of view that have come since. */
    private record Undo(State before, long bytes, List<UnaryOperator<State>> since) {}

    /** A scantable that starts from a state, and shares nothing that can change. */
    public Handle(State state) {
        this.state = state;
    }

    /** A new scantable, made by a call. */
    public static Handle create(Call call, Table table, AxisState axes) {
        return restore(table, axes, call.toHistory(History.Kind.NEW));
    }

    public static Handle restore(Table table, AxisState axes, History history) {
        if (table.size() == 0) {
            throw new JdishException("that would leave no rows");
        }
        return new Handle(State.of(Settings.storage().settle(table), axes, history));
    }

    public State state() {
        return state;
    }

    /** The selected rows. */
    public Table rows() {
        return state.rows();
    }

    /** A new scantable, made from the selected rows. */
    public Handle derive(Call call, UnaryOperator<Table> operation) {
        return create(call.on(state), operation.apply(rows()), state.axes());
    }

    /** A scantable with the same rows and the same selection. */
    public Handle duplicate(Call call) {
        return new Handle(state.with(call.on(state).toHistory(History.Kind.NEW)));
    }

    /** Changes the selected rows one for one, in this scantable or in a new one, as insitu says. */
    public Handle change(Call call, UnaryOperator<Table> operation) {
        return call.flag("insitu", Setting.INSITU) ? changeInPlace(call, operation) : derive(call, operation);
    }

    public Handle changeInPlace(Call call, UnaryOperator<Table> operation) {
        return swap(call, state.withSelected(Settings.storage().settle(operation.apply(rows()))));
    }

    /** Changes the flags or metadata of the rows that lie behind these selected rows. */
    public Handle annotate(Call call, IntStream picked, UnaryOperator<Table> operation) {
        int[] behind = state.view().originsOf(picked);
        Table changed = Settings.storage().settle(operation.apply(state.table().pick(behind)));
        return swap(call, state.withSameRows(state.table().replace(behind, changed)));
    }

    public Handle annotate(Call call, UnaryOperator<Table> operation) {
        return annotate(call, IntStream.range(0, rows().size()), operation);
    }

    /** Replaces the whole table by one with other rows, and clears the selection. */
    public Handle replace(Call call, Table table) {
        return swap(call, restore(table, state.axes(), state.history()).state);
    }

    public void show(Call call, UnaryOperator<AxisState> change) {
        view(call, old -> old.with(change.apply(old.axes())));
    }

    public void select(Call call, Selection selection) {
        view(call, old -> old.with(selection));
    }

    private synchronized void view(Call call, UnaryOperator<State> change) {
        UnaryOperator<State> step = old -> change.apply(old).with(call.on(old).toHistory(History.Kind.IN_PLACE));
        state = step.apply(state);
        if (!undos.isEmpty()) {
            undos.getLast().since.add(step);
        }
    }

    private synchronized Handle swap(Call call, State next) {
        State recorded = next.with(call.on(state).toHistory(History.Kind.IN_PLACE));
        Undo undo = new Undo(state, Storage.extraBytes(state.table(), next.table()), new ArrayList<>());
        Work.checkInterrupt();
        state = recorded;
        undos.addLast(undo);
        long budget = Long.parseLong(Settings.text(Setting.UNDO_MIB)) << 20;
        while (undos.size() > MOST_UNDO_STEPS
                || undos.stream().mapToLong(Undo::bytes).sum() > budget) {
            undos.removeFirst();
        }
        return this;
    }

    /** Takes back the last change of data. Units, frames and selections made since then stay. */
    public synchronized void undo() {
        Undo last = undos.peekLast();
        if (last == null) {
            throw new JdishException(
                    "there is nothing to undo: no step was in place, or it was too large for rc scantable.undo");
        }
        State restored = last.before;
        List<UnaryOperator<State>> kept = new ArrayList<>();
        for (UnaryOperator<State> step : last.since) {
            try {
                restored = step.apply(restored);
                kept.add(step);
            } catch (JdishException noLongerFits) {
                Messages.warn("a later selection is undone too: " + noLongerFits.getMessage());
            }
        }
        state = restored;
        undos.removeLast();
        if (!undos.isEmpty()) {
            undos.getLast().since.addAll(kept);
        }
    }

    public synchronized void dropHistory() {
        state = state.with(Call.of("dropHistory").toHistory(History.Kind.UNKNOWN));
        undos.clear();
    }
}
