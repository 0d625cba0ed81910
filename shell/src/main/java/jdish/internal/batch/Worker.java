package jdish.internal.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentSkipListMap;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.engine.Housekeeping;
import jdish.internal.engine.Interpreter;
import jdish.internal.engine.Journal;
import jdish.internal.settings.Settings;
import jdish.internal.shell.Output;

/**
 * A process that runs the script on one input after another, each in a new session. It is told of an input by a line on
 * its standard input, and all that it prints goes to that input's log.
 */
public final class Worker {
    /** Each ends the output for one input. After the second the worker must not be used again. */
    static final String READY = "\0jdish: ready";

    static final String SPENT = "\0jdish: spent";

    /** JShell keeps a little of every session. */
    private static final int MOST_INPUTS = 500;

    private final Folder folder;
    private final Folder.Recipe recipe;
    /** Most inputs take the same path through the script, which is then compiled only once. */
    private Journal journal = new Journal();

    private Worker(Folder folder) {
        this.folder = folder;
        recipe = folder.recipe();
    }

    public static void main(String[] arguments) throws IOException {
        Output.standardise();
        Thread watch = new Thread(Worker::dieWithParent);
        watch.setDaemon(true);
        watch.start();
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Worker worker = new Worker(new Folder(Path.of(arguments[0])));
        Housekeeping.keepInputFromCommands();
        Properties properties = (Properties) System.getProperties().clone();
        TimeZone zone = TimeZone.getDefault();
        int count = 0;
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            String[] parts = order.split(" ", 2);
            System.setIn(InputStream.nullInputStream());
            boolean sound = worker.run(new Folder.Item(parts[0], Path.of(URI.create(parts[1]))));
            // Whatever the script did to Java itself is undone.
            Output.standardise();
            System.setProperties((Properties) properties.clone());
            TimeZone.setDefault(zone);
            System.out.println(sound && ++count < MOST_INPUTS ? READY : SPENT);
        }
        System.exit(0);
    }

    private static void dieWithParent() {
        ProcessHandle.current().parent().ifPresent(parent -> {
            parent.onExit().join();
            Runtime.getRuntime().halt(1);
        });
    }

    /** Returns whether the process is still as good as new. */
    private boolean run(Folder.Item item) {
        Map<String, String> results = Collections.synchronizedMap(new LinkedHashMap<>());
        Results.collectInto(results);
        Settings.reset();
        Settings.load(folder.own("rc").toString());
        UserFiles.changeFolder(folder.of(item).toString());
        Output output = new Output();
        Messages.redirect(output);
        List<String> errors = new ArrayList<>();
        journal = journal.again();
        Interpreter session = Interpreter.start(
                line -> {
                    errors.add(line);
                    output.error(line);
                },
                journal);
        session.setArguments(List.of(item.input().toString()));
        output.placeBy(session::place);
        Map<Path, String> stamps = new ConcurrentSkipListMap<>(Map.of(item.input(), Outcome.stamp(item.input())));
        UserFiles.watch(path -> {
            if (!path.startsWith(folder.path()) && !folder.path().startsWith(path)) {
                stamps.computeIfAbsent(path, Outcome::stamp);
            }
        });
        try {
            if (session.run(new Interpreter.Source("startup.jsh", 1, recipe.startup(), false), false)) {
                session.run(new Interpreter.Source(recipe.name(), 1, recipe.script(), false), false);
            }
        } catch (Interpreter.Exit exit) {
            if (exit.status() != 0) {
                errors.add(session.place() + "the script ended with status " + exit.status());
            }
        } finally {
            UserFiles.watch(path -> {});
            session.engine().close();
        }
        // A file that the script itself made is not one that it depends on.
        stamps.entrySet()
                .removeIf(file ->
                        !file.getKey().equals(item.input()) && !file.getValue().equals(Outcome.stamp(file.getKey())));
        folder.record(item, new Outcome(recipe.digest(), errors.isEmpty() ? "" : errors.get(0), results, stamps));
        return session.lastFailure()
                        .filter(VirtualMachineError.class::isInstance)
                        .isEmpty()
                && Thread.getAllStackTraces().keySet().stream()
                        .map(Thread::getThreadGroup)
                        .noneMatch(group -> group != null && group.getName().startsWith("JShell"));
    }
}
