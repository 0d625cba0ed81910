package jdish.internal.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;

/** Runs inputs on worker processes of this machine. A worker that dies fails its own input alone. */
final class Pool {
    private final Folder folder;
    private final Queue<Folder.Item> waiting;
    private final Progress progress;
    private final int jobs;
    private final String recipe;
    private final Set<Process> workers = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    Pool(Folder folder, List<Folder.Item> items, int jobs) {
        this.folder = folder;
        this.jobs = Math.min(jobs, items.size());
        waiting = new ConcurrentLinkedQueue<>(items);
        progress = new Progress(items.size());
        recipe = folder.recipe().digest();
    }

    /** The command that runs a class of ours in a Java like this one, with some more flags. */
    static List<String> java(List<String> flags, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Returns once every input has an outcome. If the program is stopped, so are the workers. */
    void run() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stopped = true;
            workers.forEach(Pool::kill);
        }));
        List<CompletableFuture<Void>> lanes = Stream.generate(
                        () -> CompletableFuture.runAsync(this::lane, task -> new Thread(task, "jdish-batch").start()))
                .limit(jobs)
                .toList();
        try {
            CompletableFuture.allOf(lanes.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof JdishException refusal ? refusal : e;
        }
    }

    private static void kill(Process worker) {
        worker.descendants().forEach(ProcessHandle::destroyForcibly);
        worker.destroyForcibly();
    }

    private void lane() {
        Optional<Process> worker = Optional.empty();
        try {
            for (Folder.Item item = waiting.poll(); item != null && !stopped; item = waiting.poll()) {
                folder.renew(item);
                worker = run(item, worker.isPresent() ? worker.get() : start());
            }
        } catch (IOException e) {
            throw JdishException.about(folder.path(), e);
        } finally {
            worker.ifPresent(Pool::kill);
        }
    }

    /** The workers share the machine's cores and memory. */
    private Process start() throws IOException {
        List<String> flags = List.of(
                "-Djava.awt.headless=true",
                "-XX:MaxRAMPercentage=" + Math.min(50, 75.0 / jobs),
                "-XX:ActiveProcessorCount=" + Math.max(1, Runtime.getRuntime().availableProcessors() / jobs));
        Process worker = new ProcessBuilder(
                        java(flags, Worker.class, folder.path().toString()))
                .redirectErrorStream(true)
                .start();
        workers.add(worker);
        return worker;
    }

    /** Returns the worker, if it can take another. */
    private Optional<Process> run(Folder.Item item, Process worker) throws IOException {
        boolean ready = false;
        try (Writer log = Files.newBufferedWriter(folder.of(item).resolve(Folder.LOG), StandardCharsets.ISO_8859_1)) {
            tell(worker, item.name() + " " + item.input().toUri());
            // Latin-1 passes every byte through as it is.
            BufferedReader output = worker.inputReader(StandardCharsets.ISO_8859_1);
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                ready = line.endsWith(Worker.READY);
                if (ready || line.endsWith(Worker.SPENT)) {
                    log.write(line, 0, line.lastIndexOf('\0'));
                    break;
                }
                log.append(line).append('\n').flush();
            }
        }
        if (stopped) {
            return Optional.of(worker);
        } else if (folder.outcome(item).isEmpty()) {
            int status = worker.onExit().join().exitValue();
            folder.record(
                    item,
                    Outcome.failure(
                            recipe,
                            "its worker ended with status " + status
                                    + (status == 137 ? ", and may have been killed for lack of memory" : "") + "; see "
                                    + item.name() + "/" + Folder.LOG));
        }
        progress.finished(item, folder.outcome(item).orElseThrow());
        if (!ready) {
            kill(worker);
            workers.remove(worker);
        }
        return ready ? Optional.of(worker) : Optional.empty();
    }

    private static void tell(Process worker, String order) {
        try {
            worker.outputWriter(StandardCharsets.UTF_8)
                    .append(order)
                    .append('\n')
                    .flush();
        } catch (IOException dead) {
            // What it said as it died is still to be read.
            worker.toHandle().destroyForcibly();
        }
    }
}
