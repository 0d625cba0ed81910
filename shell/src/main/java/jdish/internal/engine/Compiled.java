package jdish.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jdk.jshell.spi.ExecutionControl;

/**
 * All that the compiler made of one request: enough to run it with no compiler at hand.
 *
 * @param accepted false if it did not compile. A function may be accepted with names that are not yet defined
 * @param entries what is to be run, in order
 * @param declared the variables that it declares, counting the one that holds an expression's value
 * @param variables all that there are after it, in the order of their declarations
 * @param methods the names of all the user's functions after it
 */
record Compiled(
        Request request,
        boolean accepted,
        boolean isExpression,
        List<Problem> problems,
        List<ExecutionControl.ClassBytecodes> classes,
        List<Entry> entries,
        List<String> declared,
        List<Variable> variables,
        Set<String> methods) {
    enum Action {
        COMPILE,
        DROP
    }

    /** Some Java to compile, or the name of a variable to drop. */
    record Request(Action action, String text) {}

    /**
     * A method to call.
     *
     * @param lineStarts the lines of its class on which the second and later lines of the Java begin
     */
    record Entry(String className, String methodName, List<Integer> lineStarts) {
        /** The line of the Java, from 1, at which it failed. */
        int lineOf(Throwable failure) {
            return Arrays.stream(failure.getStackTrace())
                    .filter(frame -> (frame.getClassName() + "$").startsWith(className + "$"))
                    .findFirst()
                    .map(frame -> lineStarts.indexOf(frame.getLineNumber()) + 2)
                    .orElse(1);
        }
    }

    /** The holder is the class of which it is a static field; empty while its type is not defined. */
    record Variable(String name, String type, String holder) {}

    /** Whether it has the same names as another, so that what follows one may follow the other. */
    boolean agreesWith(Compiled other) {
        return accepted == other.accepted
                && variables.equals(other.variables)
                && classNames().equals(other.classNames());
    }

    private Set<String> classNames() {
        return classes.stream().map(ExecutionControl.ClassBytecodes::name).collect(Collectors.toSet());
    }
}
