package jdish.internal.engine;

import java.util.ArrayList;
import java.util.List;
import jdish.Sandbox;

/** Types at a session's prompt, and gathers what comes back. */
final class Typist {
    private final Sandbox sandbox;
    private final List<String> errors = new ArrayList<>();
    private final Interpreter session = Interpreter.start(errors::add);

    record Reply(List<String> printed, List<String> warnings, List<String> errors) {}

    Typist(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    Reply type(String text) {
        sandbox.printed().clear();
        sandbox.warnings().clear();
        errors.clear();
        session.run(new Interpreter.Source("t", 1, text, true), true);
        return new Reply(List.copyOf(sandbox.printed()), List.copyOf(sandbox.warnings()), List.copyOf(errors));
    }

    Interpreter session() {
        return session;
    }
}
