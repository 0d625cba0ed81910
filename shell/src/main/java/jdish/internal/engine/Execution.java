package jdish.internal.engine;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import jdk.jshell.execution.LocalExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import org.jspecify.annotations.Nullable;

/** Runs snippets in this process, and keeps their values and failures as objects where JShell would keep only text. */
public final class Execution extends LocalExecutionControl {
    private static final long GRACE_MS = 300;
    private static volatile @Nullable Runnable pending;

    private final Classes classes;
    private volatile @Nullable Thread running;
    private volatile boolean cancelled;
    private boolean clearing;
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

    @Override
    public void load(ClassBytecodes[] code)
            throws ClassInstallException, NotImplementedException, EngineTerminationException {
        try {
            super.load(code);
        } catch (IllegalArgumentException cannotInstrument) {
            // JDK 25 fails to add its checks for Ctrl-C to some methods (JDK-8366926), which must then go without.
            classes.load(code);
        }
    }

    @Override
    protected String invoke(Method snippet) throws Exception {
        if (running != null) {
            // From execfile, which is itself within a snippet.
            run(snippet);
        } else {
            pending = () -> {
                running = Thread.currentThread();
                run(snippet);
            };
            try {
                super.invoke(Execution.class.getMethod("runPending"));
            } finally {
                running = null;
            }
        }
        if (failure != null) {
            throw new InvocationTargetException(failure);
        }
        return "";
    }

    private void run(Method snippet) {
        try {
            if (cancelled) {
                throw new CancellationException();
            }
            value = snippet.invoke(null);
            failure = null;
        } catch (InvocationTargetException e) {
            failure = e.getCause();
        } catch (IllegalAccessException | CancellationException e) {
            failure = e;
        }
    }

    @Override
    public String varValue(String className, String name) throws InternalException {
        try {
            java.lang.reflect.Field field = findClass(className).getField(name);
            field.setAccessible(true);
            if (!clearing) {
                value = field.get(null);
            } else if (!field.getType().isPrimitive()) {
                field.set(null, null);
            }
            return "";
        } catch (ReflectiveOperationException e) {
            throw new ExecutionControl.InternalException(e.toString());
        }
    }

    /** Sets to null the variable that this action reads. */
    void clear(Runnable reading) {
        clearing = true;
        try {
            reading.run();
        } finally {
            clearing = false;
        }
    }

    /** The value of the last snippet or variable, which is then forgotten. */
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
    }

    /** Our commands stop when they are interrupted. A loop of the user's own has to be stopped by force. */
    void cancel() {
        cancelled = true;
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
