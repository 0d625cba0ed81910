package jdish.internal.engine;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl;

/** Holds the classes of snippets. Its parent is our own loader, so snippets share our classes and their state. */
final class Classes extends ClassLoader implements LoaderDelegate {
    private final Map<String, byte[]> code = new ConcurrentHashMap<>();

    Classes() {
        super(Classes.class.getClassLoader());
        setDefaultAssertionStatus(true);
    }

    @Override
    public void load(ExecutionControl.ClassBytecodes[] classes) {
        classesRedefined(classes);
    }

    @Override
    public void classesRedefined(ExecutionControl.ClassBytecodes[] classes) {
        Arrays.stream(classes).forEach(each -> code.put(each.name(), each.bytecodes()));
    }

    @Override
    public void addToClasspath(String path) {
        // Never asked for: snippets see the class path that jdish was started with.
    }

    @Override
    public synchronized Class<?> findClass(String name) throws ClassNotFoundException {
        Class<?> known = findLoadedClass(name);
        byte[] bytes = code.get(name);
        if (known == null && bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return known != null
                ? known
                : defineClass(name, Objects.requireNonNull(bytes), 0, Objects.requireNonNull(bytes).length);
    }
}
