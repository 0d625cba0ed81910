package jdish.internal.engine;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Has Java compiled, or recalled from the journal, and runs it. */
public final class Engine {
    private final Execution execution = new Execution(new Classes());
    private final Journal journal;
    private final Set<String> imported = new HashSet<>();

    /**
     * What came of running a statement.
     *
     * @param values those of the variables that it made
     * @param offset where in the statement it failed
     */
    record Outcome(Object[] values, Optional<Throwable> failure, int offset) {}

    Engine(Journal journal) {
        this.journal = journal;
    }

    /** Those of these imports that have not been made, which then count as made. */
    List<String> unimported(Collection<String> imports) {
        return imports.stream().filter(imported::add).toList();
    }

    Compiled ask(Compiled.Request request) {
        Compiled compiled = journal.answer(request);
        execution.load(compiled.classes());
        return compiled;
    }

    Outcome run(Compiled compiled) {
        Optional<Throwable> failure = execution.takeFailure();
        int offset = 0;
        for (Compiled.Entry entry : compiled.entries()) {
            if (failure.isEmpty()) {
                execution.run(entry);
                failure = execution.takeFailure();
                offset = failure.map(entry::originOf).orElse(0);
            }
        }
        return new Outcome(
                execution
                        .takeValue()
                        .filter(Object[].class::isInstance)
                        .map(Object[].class::cast)
                        .orElse(new Object[0]),
                failure,
                offset);
    }

    Field field(Compiled.Holder holder) {
        return execution.field(holder.className(), holder.name());
    }

    /** Stops the snippet that is running, and any that follow until {@link #resume}. Safe on any thread. */
    public void cancel() {
        execution.cancel();
    }

    void resume() {
        execution.resume();
    }

    public Journal journal() {
        return journal;
    }

    public void close() {
        journal.close();
    }
}
