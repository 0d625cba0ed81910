package jdish.internal.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.shell.Output;

/**
 * A batch as a Slurm job array. Each task reads its share of the inputs from tasks.csv, so that no name passes through
 * a shell. The file job holds the array's number until all its inputs are accounted for.
 */
record Slurm(Folder folder) {
    /** The fewest inputs in a task unless the user says otherwise, so that starting Java does not dominate. */
    private static final int USUAL_CHUNK = 10;

    private static final int LONGEST_WAIT_MS = 15_000;
    private static final Pattern LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    /** What a program said, and whether it succeeded. */
    private record Reply(boolean ok, String text) {
        static Reply to(List<String> command) {
            try {
                Process process =
                        new ProcessBuilder(command).redirectErrorStream(true).start();
                process.getOutputStream().close();
                String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                return new Reply(process.onExit().join().exitValue() == 0, text.strip());
            } catch (IOException e) {
                throw new JdishException(
                        "Slurm's " + command.get(0) + " cannot be run here; use a login node of the cluster", e);
            }
        }

        String required() {
            if (!ok) {
                throw new JdishException("Slurm says: " + text.replaceAll("\\s*\\R\\s*", "; "));
            }
            return text;
        }
    }

    /**
     * Submits the inputs.
     *
     * @param atOnce the most tasks that may run together
     */
    void submit(List<Folder.Item> items, OptionalInt chunk, OptionalInt atOnce, List<String> options)
            throws IOException {
        int limit = LIMIT.matcher(
                        Reply.to(List.of("scontrol", "show", "config")).required())
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(1001);
        if (limit == 0) {
            throw new JdishException("this cluster allows no job arrays");
        }
        int each = Math.max(chunk.orElse(USUAL_CHUNK), (items.size() + limit - 1) / limit);
        int tasks = (items.size() - 1) / each + 1;
        Records.write(
                folder.own("tasks.csv"),
                IntStream.range(0, items.size())
                        .mapToObj(i -> List.of("" + i / each, items.get(i).name()))
                        .toList());
        Files.writeString(folder.own("task.sh"), "#!/bin/sh\nexec \"$@\"\n");
        // Slurm expands % in the whole path of a log.
        String log = folder.own("").toString().replace("%", "%%") + "/task-%a.log";
        List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=jdish", "--output=" + log));
        command.addAll(options);
        command.addAll(List.of(
                "--parsable",
                "--chdir=" + folder.own(""),
                "--array=0-" + (tasks - 1) + (atOnce.isPresent() ? "%" + atOnce.getAsInt() : ""),
                folder.own("task.sh").toString()));
        command.addAll(Pool.java(List.of(), Slurm.Task.class, folder.path().toString()));
        String reply = Reply.to(command).required();
        String job = reply.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .findFirst()
                .orElseThrow(() -> new JdishException("sbatch started no job: " + reply.replaceAll("\\s+", " ")));
        Files.writeString(folder.own("job"), job);
        System.out.println("submitted job " + job + ": " + Words.count(items.size(), "file") + " in "
                + Words.count(tasks, "task"));
    }

    /** What each task of the array runs. */
    static final class Task {
        private Task() {}

        public static void main(String[] arguments) {
            Output.standardise();
            Folder folder = new Folder(Path.of(arguments[0]));
            List<Folder.Item> own =
                    new Slurm(folder).tasks().getOrDefault(System.getenv("SLURM_ARRAY_TASK_ID"), List.of());
            // A task that Slurm has queued again does only what is left.
            new Pool(
                            folder,
                            own.stream()
                                    .filter(item -> folder.outcome(item).isEmpty())
                                    .toList(),
                            1)
                    .run();
            System.exit(Report.of(folder, own).unfinished().isEmpty() ? 0 : 1);
        }
    }

    private Map<String, List<Folder.Item>> tasks() {
        Map<String, Folder.Item> items =
                folder.items().stream().collect(Collectors.toMap(Folder.Item::name, item -> item));
        return Records.read(folder.own("tasks.csv")).stream()
                .collect(Collectors.groupingBy(
                        cells -> cells.get(0),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                cells -> Objects.requireNonNull(items.get(cells.get(1))), Collectors.toList())));
    }

    /** The job that was last submitted, unless it is known to be over. */
    Optional<String> job() {
        return Files.exists(folder.own("job"))
                ? Optional.of(UserFiles.readText(folder.own("job").toString()).strip())
                : Optional.empty();
    }

    /** Fails the inputs that ended tasks have left undone, and returns the states of the tasks that have not ended. */
    List<String> settle() throws IOException {
        if (job().isEmpty()) {
            return List.of();
        }
        String[] job = job().orElseThrow().split(";", 2);
        List<String> command = new ArrayList<>(
                List.of("squeue", "--noheader", "--array", "--states=all", "--format=%K %T", "--jobs=" + job[0]));
        Arrays.stream(job).skip(1).forEach(cluster -> command.add("--clusters=" + cluster));
        Reply reply = Reply.to(command);
        // Slurm forgets a job some minutes after it ends.
        Map<String, String> states = (reply.text.contains("Invalid job id") ? "" : reply.required())
                .lines()
                .filter(line -> line.matches("\\d+ \\S+"))
                .collect(Collectors.toMap(
                        line -> line.split(" ", 2)[0], line -> line.split(" ", 2)[1], (first, second) -> second));
        String recipe = folder.recipe().digest();
        List<String> running = new ArrayList<>();
        tasks().forEach((task, items) -> {
            String state = states.getOrDefault(task, "");
            if (!state.isEmpty() && !ENDED.contains(state)) {
                running.add(state);
                return;
            }
            String cause = "Slurm task " + job[0] + "_" + task + " ended" + (state.isEmpty() ? "" : " as " + state)
                    + " before this file was done; see .jdish/task-" + task + ".log";
            undone(items).forEach(item -> folder.record(item, Outcome.failure(recipe, cause)));
        });
        if (running.isEmpty()) {
            Files.deleteIfExists(folder.own("job"));
        }
        return running;
    }

    /** Those with no outcome, even at a second look. */
    private List<Folder.Item> undone(List<Folder.Item> items) {
        Predicate<Folder.Item> lacksOutcome = item -> !Files.exists(folder.outcomeFile(item));
        List<Folder.Item> missing = items.stream().filter(lacksOutcome).toList();
        Set<String> listed = missing.isEmpty() ? Set.of() : done();
        return missing.stream()
                .filter(item -> !listed.contains(item.name()))
                .filter(lacksOutcome)
                .toList();
    }

    /** By listing their folder, which also makes a network file system look again for files that it did not find. */
    private Set<String> done() {
        return UserFiles.entries(folder.own("outcomes")).stream()
                .map(file -> file.getFileName().toString())
                .collect(Collectors.toSet());
    }

    /** Shows progress until the job is over. It asks Slurm less and less often. */
    void await(List<Folder.Item> items) throws IOException, InterruptedException {
        Progress progress = new Progress(items.size());
        Set<Folder.Item> left = new LinkedHashSet<>(items);
        Consumer<String> warn = Messages.warnOnce();
        for (long waitMs = 500; job().isPresent(); waitMs = Math.min(LONGEST_WAIT_MS, waitMs * 5 / 4)) {
            Thread.sleep(waitMs);
            try {
                settle();
            } catch (JdishException busy) {
                warn.accept(busy.getMessage() + "; still waiting");
            }
            Set<String> done = done();
            for (Folder.Item item :
                    left.stream().filter(each -> done.contains(each.name())).toList()) {
                folder.outcome(item).ifPresent(outcome -> progress.finished(item, outcome));
                left.remove(item);
            }
        }
    }
}
