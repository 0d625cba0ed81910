package jdish.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** Stands where JShell expects the means to run code, and only notes what it is asked to load and to call. */
final class Recorder extends DirectExecutionControl implements ExecutionControlProvider {
    private final List<ClassBytecodes> classes = new ArrayList<>();
    private final List<Compiled.Entry> calls = new ArrayList<>();
    private String holder = "";
    private Predicate<String> redefinable = name -> false;

    Recorder() {
        super(new Classes());
    }

    @Override
    public String name() {
        return "jdish";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
        return this;
    }

    @Override
    public void load(ClassBytecodes[] code) {
        classes.addAll(List.of(code));
    }

    @Override
    public String invoke(String className, String methodName) {
        calls.add(new Compiled.Entry(className, methodName, List.of()));
        return "";
    }

    @Override
    public String varValue(String className, String name) {
        holder = className;
        return "";
    }

    /** The class of the variable whose value was last asked for. */
    String holder() {
        return holder;
    }

    /** Refused unless asked for, so that JShell gives a changed declaration a class of another name. */
    @Override
    public void redefine(ClassBytecodes[] code) throws NotImplementedException {
        if (!Arrays.stream(code).map(ClassBytecodes::name).allMatch(redefinable)) {
            throw new NotImplementedException("redefine");
        }
        load(code);
    }

    void allowRedefinition(Predicate<String> classes) {
        redefinable = classes;
    }

    List<ClassBytecodes> takeClasses() {
        return take(classes);
    }

    List<Compiled.Entry> takeCalls() {
        return take(calls);
    }

    private static <T> List<T> take(List<T> noted) {
        List<T> taken = List.copyOf(noted);
        noted.clear();
        return taken;
    }
}
