package jdish.internal.engine;

import java.util.ArrayList;
import java.util.List;
import jdish.internal.base.JdishException;
import org.jspecify.annotations.Nullable;

/**
 * A session's requests to the compiler, with its answers. While a session asks exactly what an earlier one did, it gets
 * the same answers and no compiler is started. At the first difference a compiler is taken through all that went
 * before.
 */
public final class Journal {
    private final List<Compiled> steps;
    private int done;
    private boolean whole = true;
    private @Nullable Answers compiler;

    public Journal() {
        this(List.of());
    }

    Journal(List<Compiled> earlier) {
        steps = new ArrayList<>(earlier);
    }

    /** The journal for a new session that is likely to ask the same. */
    public Journal again() {
        return new Journal(steps());
    }

    /** None if the compiler ever broke off, since it may then have changed in a way that no step records. */
    List<Compiled> steps() {
        return whole ? List.copyOf(steps) : List.of();
    }

    /** Whether its steps differ from those that it was given. */
    boolean isNew() {
        return compiler != null || !whole;
    }

    /** Starts the compiler now if it is sure to be needed. */
    void prepare() {
        if (steps.isEmpty()) {
            compiler();
        }
    }

    Compiled answer(Compiled.Request request) {
        if (done == steps.size() || !steps.get(done).request().equals(request)) {
            Answers live = compiler();
            boolean wasWhole = whole;
            whole = false;
            steps.add(live.answer(request));
            whole = wasWhole;
        }
        return steps.get(done++);
    }

    Answers compiler() {
        if (compiler == null) {
            Answers fresh = new Answers();
            steps.subList(done, steps.size()).clear();
            whole = false;
            if (!steps.stream().allMatch(step -> fresh.answer(step.request()).agreesWith(step))) {
                throw new JdishException("the script's compiled copy is out of date; run the script again");
            }
            whole = true;
            compiler = fresh;
        }
        return compiler;
    }

    void close() {
        if (compiler != null) {
            compiler.close();
        }
    }
}
