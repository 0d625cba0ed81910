package jdish.internal.typed;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/** A plug-in for JShell's compiler, through which we see the tree that it has made of some Java, with its types. */
public final class Inspector implements Plugin {
    /** The compiler's option that turns it on. */
    public static final String OPTION = "-Xplugin:jdish";

    private static final ThreadLocal<BiConsumer<JavacTask, CompilationUnitTree>> WATCHER = new ThreadLocal<>();

    /** For the compiler, which finds it as a service. */
    public Inspector() {}

    @Override
    public String getName() {
        return "jdish";
    }

    @Override
    public void init(JavacTask task, String... arguments) {
        BiConsumer<JavacTask, CompilationUnitTree> watcher = WATCHER.get();
        if (watcher != null) {
            task.addTaskListener(new TaskListener() {
                @Override
                public void finished(TaskEvent event) {
                    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
                        watcher.accept(task, event.getCompilationUnit());
                    }
                }
            });
        }
    }

    /** The whole source that JShell wraps round a snippet that it compiles. */
    public static Optional<String> source(Runnable compilation) {
        return during(
                () -> {
                    compilation.run();
                    return true;
                },
                (task, unit) -> text(unit));
    }

    static String text(CompilationUnitTree unit) {
        try {
            return unit.getSourceFile().getCharContent(true).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a reader makes of the tree that an analysis gives; empty if that reports a slip of syntax. */
    static <T> Optional<T> during(BooleanSupplier analysis, BiFunction<JavacTask, CompilationUnitTree, T> reader) {
        List<T> results = new ArrayList<>();
        List<RuntimeException> faults = new ArrayList<>();
        WATCHER.set((task, unit) -> {
            try {
                if (results.isEmpty() && faults.isEmpty()) {
                    results.add(reader.apply(task, unit));
                }
            } catch (RuntimeException fault) {
                // The compiler would swallow it.
                faults.add(fault);
            }
        });
        try {
            if (!analysis.getAsBoolean()) {
                return Optional.empty();
            }
        } finally {
            WATCHER.remove();
        }
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return results.stream().findFirst();
    }
}
