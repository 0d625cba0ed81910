package jdish.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.settings.Settings;
import jdish.internal.shell.Startup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The command jdish batch. */
@CommandLine.Command(
        name = "jdish batch",
        sortOptions = false,
        customSynopsis = {"jdish batch SCRIPT --out DIR [OPTIONS] FILES...", "       jdish batch --status --out DIR"},
        description = "Runs a script once for each file, with the file as args[0], in a folder of its own under DIR. "
                + "result(name, value) fills DIR/results.csv. A second run redoes only what failed or changed.")
public final class Batch {
    @CommandLine.Parameters(hidden = true)
    private List<String> words = new ArrayList<>();

    @CommandLine.Option(names = "--out", paramLabel = "DIR", description = "The folder for results.")
    private String out = "";

    @CommandLine.Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many run at once; by default one for each core, or as many tasks as Slurm allows.")
    private @Nullable Integer jobs;

    @CommandLine.Option(
            names = "--files-from",
            paramLabel = "LIST",
            description = "Take more files from this list, one to a line.")
    private String list = "";

    @CommandLine.Option(names = "--norc", description = "Skip the rc file and ~/.jdish/startup.jsh.")
    private boolean withoutRc;

    @CommandLine.Option(names = "--slurm", description = "Run as a Slurm job array, and wait for it.")
    private boolean onSlurm;

    @CommandLine.Option(
            names = "--chunk",
            paramLabel = "N",
            description = "Files in each Slurm task; by default 10, and more if the array would be too long.")
    private @Nullable Integer chunk;

    @CommandLine.Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Pass this on to sbatch, as in --sbatch=--time=30.")
    private List<String> sbatch = new ArrayList<>();

    @CommandLine.Option(names = "--no-wait", description = "Return once the job is submitted.")
    private boolean withoutWaiting;

    @CommandLine.Option(
            names = "--status",
            description = "Say how the batch in DIR stands, and bring its results.csv up to date.")
    private boolean status;

    @CommandLine.Option(
            names = {"-h", "--help"},
            description = "Show this help.")
    private boolean help;

    private Batch() {}

    /** Returns the exit status: 0 only if every file is done and none failed. */
    public static int run(List<String> arguments) {
        Batch batch = new Batch();
        CommandLine parser = new CommandLine(batch).setExpandAtFiles(false);
        parser.parseArgs(arguments.toArray(String[]::new));
        if (batch.help) {
            System.out.print(parser.getUsageMessage());
            return 0;
        }
        batch.misuse().ifPresent(cause -> {
            throw new CommandLine.ParameterException(parser, cause);
        });
        Folder folder = new Folder(UserFiles.resolve(batch.out).normalize());
        try {
            return batch.status ? status(folder) : batch.start(folder);
        } catch (IOException e) {
            throw JdishException.about(batch.out, e);
        } catch (InterruptedException e) {
            return 1;
        }
    }

    private Optional<String> misuse() {
        if (out.isEmpty()) {
            return Optional.of("a batch needs --out, the folder for its results");
        } else if (status != words.isEmpty()) {
            return Optional.of(status ? "--status takes no script or files" : "a batch needs a script and some files");
        } else if (given(jobs).orElse(1) < 1 || given(chunk).orElse(1) < 1) {
            return Optional.of("--jobs and --chunk must be 1 or more");
        } else if (!onSlurm && (chunk != null || withoutWaiting || !sbatch.isEmpty())) {
            return Optional.of("--chunk, --sbatch and --no-wait go with --slurm");
        }
        return sbatch.stream()
                .filter(option -> !option.startsWith("-") || option.matches("(-[aD]|--array|--chdir|--wrap).*"))
                .findFirst()
                .map(option ->
                        "--sbatch takes one option such as --mem=8G, and jdish sets the array and its folder; not '"
                                + option + "'");
    }

    private static OptionalInt given(@Nullable Integer number) {
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    private List<Path> inputs() {
        List<Path> inputs = Stream.concat(
                        words.stream().skip(1),
                        list.isEmpty()
                                ? Stream.empty()
                                : UserFiles.readText(list)
                                        .lines()
                                        .map(String::strip)
                                        .filter(line -> !line.isEmpty()))
                .map(name -> UserFiles.resolve(name).normalize())
                .toList();
        if (inputs.isEmpty()) {
            throw new JdishException("no files were given for " + words.get(0) + " to run on");
        }
        return inputs;
    }

    private int start(Folder folder) throws IOException, InterruptedException {
        if (!withoutRc) {
            Startup.loadRc();
        }
        Folder.Recipe recipe = new Folder.Recipe(
                words.get(0), UserFiles.readText(words.get(0)), withoutRc ? "" : Startup.script(), Settings.listing());
        List<Path> inputs = inputs();
        Closeable claim = folder.claim();
        try (claim) {
            Slurm slurm = new Slurm(folder);
            if (!slurm.settle().isEmpty()) {
                throw new JdishException("Slurm job " + slurm.job().orElse("") + " is still at work in " + out
                        + "; wait for it, or scancel it");
            }
            folder.write(recipe);
            List<Folder.Item> items = folder.register(inputs);
            List<Folder.Item> left = Report.of(folder, items).unfinished();
            for (Folder.Item item : left) {
                Files.deleteIfExists(folder.outcomeFile(item));
            }
            if (left.size() < items.size()) {
                System.out.println(
                        (items.size() - left.size()) + " of " + Words.count(items.size(), "file") + " already done");
            }
            // The table is kept true from the start, and is brought up to date however the run ends.
            Runnable tabulate = () -> Report.of(folder, folder.items()).save();
            tabulate.run();
            Runtime.getRuntime().addShutdownHook(new Thread(tabulate));
            if (!onSlurm || left.isEmpty()) {
                new Pool(folder, left, given(jobs).orElse(Runtime.getRuntime().availableProcessors())).run();
            } else {
                slurm.submit(left, given(chunk), given(jobs), sbatch);
                if (withoutWaiting) {
                    return 0;
                }
                slurm.await(left);
            }
            Report report = Report.of(folder, items);
            System.out.println(report);
            return report.unfinished().isEmpty() ? 0 : 1;
        }
    }

    private static int status(Folder folder) throws IOException {
        if (!folder.exists()) {
            throw new JdishException(folder.path() + ": no batch has been run here");
        }
        Slurm slurm = new Slurm(folder);
        List<String> running = slurm.settle();
        slurm.job()
                .ifPresent(job -> System.out.println("Slurm job " + job + ": "
                        + running.stream()
                                .distinct()
                                .map(state -> Words.count(Collections.frequency(running, state), "task") + " "
                                        + Words.lower(state))
                                .collect(Collectors.joining(", "))));
        Report report = Report.of(folder, folder.items());
        report.lines().stream()
                .filter(line -> line.outcome().failed())
                .forEach(line -> Progress.complain(line.item(), line.outcome()));
        report.save();
        System.out.println(report);
        return report.unfinished().isEmpty() ? 0 : 1;
    }
}
