package jdish.internal.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.batch.Batch;
import jdish.internal.batch.Version;
import jdish.internal.engine.Interpreter;
import jdish.internal.engine.Journal;
import jdish.internal.engine.ScriptCache;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The program: reads its flags, and runs a script, a line, piped input or the prompt. */
public final class Main {
    private static final int MISUSE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        Output.standardise();
        int status;
        try {
            status = run(arguments);
        } catch (Interpreter.Exit exit) {
            status = exit.status();
        } catch (JdishException failure) {
            System.err.println("jdish: error: " + failure.getMessage());
            status = 1;
        } catch (CommandLine.ParameterException misuse) {
            System.err.println("jdish: error: " + misuse.getMessage() + "; see "
                    + misuse.getCommandLine().getCommandName() + " --help");
            status = MISUSE;
        }
        System.exit(status);
    }

    private static CommandLine commandLine() {
        CommandSpec spec = CommandSpec.create().name("jdish");
        spec.usageMessage()
                .description("Reduces single-dish radio astronomy data. With no script it opens the prompt.");
        spec.addOption(OptionSpec.builder("-e")
                .paramLabel("CODE")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Run this line, and show its value.")
                .build());
        Map.of(
                        "--norc",
                        "Skip the rc file and ~/.jdish/startup.jsh.",
                        "--keep-going",
                        "Go on after an error in a script.",
                        "--version",
                        "Show the version.")
                .forEach((name, meaning) -> spec.addOption(
                        OptionSpec.builder(name).description(meaning).build()));
        spec.addOption(OptionSpec.builder("-h", "--help")
                .description("Show this help.")
                .build());
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE.jsh [ARGS]")
                .hideParamSyntax(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Run a script, which sees the rest as String[] args.")
                .build());
        spec.usageMessage()
                .footer(
                        "jdish batch runs a script on many files; see jdish batch --help.",
                        "JDISH_JAVA_OPTS reaches the Java machine, as in JDISH_JAVA_OPTS=-Xmx8g.");
        return new CommandLine(spec).setStopAtPositional(true).setExpandAtFiles(false);
    }

    static int run(String[] arguments) {
        Output output = new Output();
        Messages.redirect(output);
        List<String> all = new ArrayList<>(List.of(arguments));
        if (all.stream().dropWhile("--norc"::equals).limit(1).anyMatch("batch"::equals)) {
            all.remove("batch");
            return Batch.run(all);
        }
        // The session starts while the flags are read. A wrong guess at the script would only cost a compilation.
        Optional<ScriptCache> cache = all.stream()
                .dropWhile(word -> word.startsWith("--"))
                .findFirst()
                .filter(word -> !word.startsWith("-"))
                .flatMap(ScriptCache::of);
        CompletableFuture<Interpreter> starting = CompletableFuture.supplyAsync(
                () -> Interpreter.start(
                        output::error, cache.map(ScriptCache::read).orElseGet(Journal::new)),
                task -> daemon(task).start());
        CommandLine parser = commandLine();
        ParseResult flags = parser.parseArgs(arguments);
        if (flags.hasMatchedOption("--help") || flags.hasMatchedOption("--version")) {
            System.out.print(
                    flags.hasMatchedOption("--help") ? parser.getUsageMessage() : "jdish " + Version.text() + "\n");
            return 0;
        }
        boolean withRc = !flags.hasMatchedOption("--norc");
        if (withRc) {
            Startup.loadRc();
        }
        List<String> words = flags.matchedPositionalValue(0, List.of());
        List<String> lines = flags.matchedOptionValue("-e", List.of());
        if (words.isEmpty() && lines.isEmpty() && Boolean.getBoolean("jdish.terminal")) {
            return new Prompt(starting, output, withRc).run();
        }
        boolean isScript = lines.isEmpty() && !words.isEmpty();
        String text = isScript ? UserFiles.readText(words.get(0)) : String.join("\n", lines);
        Interpreter session = starting.join();
        session.setArguments(words.subList(isScript ? 1 : 0, words.size()));
        output.placeBy(session::place);
        try {
            if (withRc) {
                Startup.runScript(session);
            }
            boolean isPiped = words.isEmpty() && lines.isEmpty();
            boolean clean = isPiped
                    ? runPiped(session)
                    : session.run(
                            new Interpreter.Source(isScript ? words.get(0) : "-e", 1, text, !isScript),
                            flags.hasMatchedOption("--keep-going"));
            return clean ? 0 : 1;
        } finally {
            cache.ifPresent(kept -> kept.write(session.engine().journal()));
        }
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "jdish-background");
        thread.setDaemon(true);
        return thread;
    }

    /** Like the prompt, it shows values and goes on after an error. Lines run as soon as they make whole statements. */
    private static boolean runPiped(Interpreter session) {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        StringBuilder waiting = new StringBuilder();
        boolean clean = true;
        int lineNumber = 1;
        try {
            for (String line = in.readLine(); line != null || !waiting.isEmpty(); line = in.readLine()) {
                waiting.append(line == null ? "" : line.replace("\uFEFF", "") + "\n");
                if (line == null || (!in.ready() && !Interpreter.isUnfinished(waiting.toString(), session.scope()))) {
                    clean &= session.run(new Interpreter.Source("<stdin>", lineNumber, waiting.toString(), true), true);
                    lineNumber += (int) waiting.chars().filter(c -> c == '\n').count();
                    waiting.setLength(0);
                }
            }
        } catch (IOException e) {
            throw JdishException.about("standard input", e);
        }
        return clean;
    }
}
