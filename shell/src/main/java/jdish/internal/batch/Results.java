package jdish.internal.batch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.Measured;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import jdish.internal.results.Spelling;

/** The values that a script gives for its row of results.csv. */
public final class Results {
    /** The columns that every row has. */
    static final List<String> OWN = List.of("file", "folder", "status", "error");

    private static volatile Optional<Map<String, String>> row = Optional.empty();

    private Results() {}

    /** From now on values go into this row, and are not printed. */
    static void collectInto(Map<String, String> next) {
        row = Optional.of(next);
    }

    public static void add(String name, Object value) {
        if (name.isBlank() || OWN.contains(name)) {
            throw new JdishException("a result needs a name, other than " + Words.list(OWN));
        } else if (value instanceof Measured measured) {
            add(name, measured.value());
            add(name + "_error", measured.error());
        } else {
            String text = Values.full(value);
            row.ifPresentOrElse(
                    cells -> cells.put(name, value instanceof Number ? text : Spelling.inert(text)),
                    () -> Messages.print(name + " = " + text));
        }
    }
}
