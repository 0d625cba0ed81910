package jdish.internal.engine;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compiles Java and runs it: a snippet goes in, and a value, a failure or the compiler's problems come out. */
public final class Engine {
    private final Execution execution = new Execution(new Classes());
    private final Journal journal;
    private final Set<String> imported = new HashSet<>();
    private List<Compiled.Variable> variables = List.of();
    private Set<String> methods = Set.of();

    /**
     * What came of a snippet.
     *
     * @param accepted false if it did not compile. A function may be accepted with names that are not yet defined
     * @param value that of an expression, or of a variable that was declared
     * @param line the line of the snippet, from 1, at which it failed
     */
    record Outcome(
            boolean accepted,
            List<Problem> problems,
            boolean isExpression,
            Optional<Object> value,
            Optional<Throwable> failure,
            int line) {}

    Engine(Journal journal) {
        this.journal = journal;
    }

    /** Imports what these lines name, unless that has been done. */
    void ensureImports(Collection<String> imports) {
        imports.stream().filter(imported::add).forEach(name -> ask(Compiled.Action.COMPILE, "import " + name + ";"));
    }

    Outcome evaluate(String java) {
        Compiled compiled = ask(Compiled.Action.COMPILE, java);
        Optional<Throwable> failure = execution.takeFailure();
        int line = 1;
        for (Compiled.Entry entry : compiled.entries()) {
            if (failure.isEmpty()) {
                execution.run(entry);
                failure = execution.takeFailure();
                line = failure.map(entry::lineOf).orElse(1);
            }
        }
        Optional<Object> value = execution.takeValue();
        // Neither a value that was only shown nor a variable that never got one is kept.
        if (compiled.isExpression() || failure.isPresent()) {
            compiled.declared().forEach(this::drop);
        }
        return new Outcome(compiled.accepted(), compiled.problems(), compiled.isExpression(), value, failure, line);
    }

    private Compiled ask(Compiled.Action action, String text) {
        Compiled compiled = journal.answer(new Compiled.Request(action, text));
        execution.load(compiled.classes());
        variables = compiled.variables();
        methods = compiled.methods();
        return compiled;
    }

    /** The simple name of each variable's class, in the order of their declarations. */
    public Map<String, String> variables() {
        Map<String, String> types = new LinkedHashMap<>();
        variables.stream()
                .filter(variable -> !variable.name().startsWith("$"))
                .forEach(variable -> types.put(variable.name(), variable.type()));
        return types;
    }

    Set<String> methods() {
        return methods;
    }

    private Optional<Compiled.Variable> defined(String name) {
        return variables.stream()
                .filter(variable ->
                        variable.name().equals(name) && !variable.holder().isEmpty())
                .findFirst();
    }

    public Optional<Object> valueOf(String name) {
        return defined(name).flatMap(execution::valueOf);
    }

    /** Forgets a variable, and lets go of its value: the class that holds it is never unloaded. */
    void drop(String name) {
        defined(name).ifPresent(execution::clear);
        ask(Compiled.Action.DROP, name);
    }

    /** JShell's own completions for Java that ends at the cursor. */
    List<String> completions(String java) {
        return journal.compiler().completions(java);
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
