package jdish.internal.engine;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import jdish.internal.runtime.Interrupts;
import jdk.jshell.execution.LocalExecutionControl;
import org.jspecify.annotations.Nullable;

/** Runs snippets in this process, and keeps their values and failures as objects where JShell would keep only text. */
public final class Execution extends LocalExecutionControl {
    private static final long GRACE_MS = 300;
    private static volatile @Nullable Runnable pending;

    private final Classes classes;
    private volatile @Nullable Thread running;
    private volatile boolean cancelled;
    private volatile @Nullable Object value;
    private volatile @Nullable Throwable failure;

    Execution(Classes classes) {
        super(classes);
        this.classes = classes;
    }

    /** What JShell runs on the thread that it can stop. Public only because it is called by reflection. */
    public static void runPending() {
        Objects.requireNonNull(pending).run();
    }

    void load(List<ClassBytecodes> compiled) {
        ClassBytecodes[] code = compiled.toArray(ClassBytecodes[]::new);
        try {
            load(code);
        } catch (IllegalArgumentException cannotInstrument) {
            // JDK 25 fails to add its checks for Ctrl-C to some methods (JDK-8366926), which must then go without.
            classes.load(code);
        } catch (ExecutionControlException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Leaves a value or a failure to be taken. */
    void run(Compiled.Entry entry) {
        if (running != null) {
            // From execfile, which is itself within a snippet.
            call(entry);
            return;
        }
        pending = () -> {
            running = Thread.currentThread();
            call(entry);
        };
        try {
            clientCodeEnter(); // without which stop does nothing
            invoke(Execution.class.getMethod("runPending"));
        } catch (InvocationTargetException e) {
            failure = e.getCause();
        } catch (RuntimeException fromAnotherThread) {
            // Java 17 reports here what any thread fails to catch, which is no failure of the snippet.
        } catch (Exception e) {
            failure = e instanceof StoppedException ? new CancellationException() : e;
        } finally {
            clientCodeLeave();
            running = null;
            System.out.flush();
        }
    }

    private void call(Compiled.Entry entry) {
        try {
            if (cancelled) {
                throw new CancellationException();
            }
            Method snippet = findClass(entry.className()).getMethod(entry.methodName());
            snippet.setAccessible(true);
            value = snippet.invoke(null);
            failure = null;
        } catch (InvocationTargetException e) {
            failure = e.getCause();
        } catch (ReflectiveOperationException | CancellationException e) {
            failure = e;
        }
    }

    /** The static field in which JShell keeps a variable. */
    Field field(String holder, String name) {
        try {
            Field field = findClass(holder).getField(name);
            field.setAccessible(true);
            return field;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The value of the last snippet, which is then forgotten. */
    Optional<Object> takeValue() {
        Optional<Object> last = Optional.ofNullable(value);
        value = null;
        return last;
    }

    Optional<Throwable> takeFailure() {
        Optional<Throwable> last = cancelled ? Optional.of(new CancellationException()) : Optional.ofNullable(failure);
        failure = null;
        return last;
    }

    void resume() {
        cancelled = false;
        Interrupts.setPending(false);
    }

    /** Our commands stop when they are interrupted. A loop of the user's own has to be stopped by force. */
    void cancel() {
        cancelled = true;
        Interrupts.setPending(true);
        Thread thread = running;
        if (thread == null) {
            return;
        }
        thread.interrupt();
        try {
            thread.join(GRACE_MS);
            if (thread.isAlive()) {
                stop();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InternalException | EngineTerminationException alreadyFinished) {
            running = null;
        }
    }
}
