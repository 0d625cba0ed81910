package jdish.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jdish.internal.shorthand.Mistake;
import jdish.internal.typed.Context;
import jdish.internal.typed.Translation;
import jdk.jshell.spi.ExecutionControl;

/**
 * All that the compiler made of one request: enough to run it with no compiler at hand.
 *
 * @param errors why it did not compile
 * @param entries what is to be run, in order
 * @param holders where each variable that it affected now is
 * @param declared the class that it declares, or the function with its parameters in brackets; else empty
 */
record Compiled(
        Request request,
        Meaning meaning,
        List<Note> errors,
        List<ExecutionControl.ClassBytecodes> classes,
        List<Entry> entries,
        List<Holder> holders,
        String declared) {

    enum Action {
        /** Translate and compile what the user typed. */
        TRANSLATE,
        /** The same for a function or class that has gone stale, which is withdrawn if it no longer compiles. */
        REFRESH,
        /** Import the classes that the text names. */
        IMPORT,
        /** Declare a variable, given as its type and its name. */
        DECLARE,
        /** Forget the variable and the functions of a name. */
        DROP
    }

    record Request(Action action, String text, Context context) {
        Request(Action action, String text) {
            this(action, text, new Context(false, false, Set.of(), Set.of(), Set.of()));
        }
    }

    /** What is kept of a {@link Translation}. Its Java is only for show. */
    record Meaning(
            String java,
            List<Translation.Made> made,
            List<Retype> retypes,
            Set<String> locals,
            Set<String> captures,
            List<Note> warnings,
            List<Note> missing) {
        static Meaning of(String java) {
            return new Meaning(java, List.of(), List.of(), Set.of(), Set.of(), List.of(), List.of());
        }
    }

    record Retype(String name, String type) {}

    /** Something to say of the character at an offset in the statement. */
    record Note(int offset, String message) {
        static Note of(Mistake mistake) {
            return new Note(mistake.offset(), String.valueOf(mistake.getMessage()));
        }
    }

    /**
     * A method to call.
     *
     * @param origins for each line of its class, the offset in the statement that it came from
     */
    record Entry(String className, String methodName, List<Integer> origins) {
        int originOf(Throwable failure) {
            return Arrays.stream(failure.getStackTrace())
                    .filter(frame -> (frame.getClassName() + "$").startsWith(className + "$"))
                    .map(frame -> frame.getLineNumber() - 1)
                    .filter(line -> line >= 0 && line < origins.size())
                    .findFirst()
                    .map(origins::get)
                    .orElse(0);
        }
    }

    /**
     * The class of which a variable is a static field; empty if JShell has lost it.
     *
     * @param isNew whether this request declared it, and did not just disturb it
     */
    record Holder(String name, String type, String className, boolean isNew) {}

    /** Whether it has the same names as another, so that what follows one may follow the other. */
    boolean agreesWith(Compiled other) {
        return errors.equals(other.errors)
                && holders.equals(other.holders)
                && classNames().equals(other.classNames());
    }

    private Set<String> classNames() {
        return classes.stream().map(ExecutionControl.ClassBytecodes::name).collect(Collectors.toSet());
    }
}
