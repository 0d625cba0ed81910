package jdish.internal.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.batch.Batch;
import jdish.internal.engine.Interpreter;
import jdish.internal.engine.Journal;
import jdish.internal.engine.ScriptCache;
import jdish.internal.help.HelpIndex;
import picocli.CommandLine;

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

    static int run(String[] arguments) {
        Output output = new Output();
        Messages.redirect(output);
        List<String> all = new ArrayList<>(List.of(arguments));
        if (all.stream().dropWhile("--norc"::equals).limit(1).anyMatch("batch"::equals)) {
            all.remove("batch");
            return Batch.run(all);
        }
        Optional<Flags> script = Flags.ofScript(all);
        Optional<ScriptCache> cache =
                script.flatMap(plain -> ScriptCache.of(plain.words().get(0)));
        CompletableFuture<Interpreter> starting = CompletableFuture.supplyAsync(
                () -> Interpreter.start(
                        output::error, cache.map(ScriptCache::read).orElseGet(Journal::new)),
                task -> daemon(task).start());
        Flags flags = script.orElseGet(() -> Flags.parse(all));
        if (flags.reply().isPresent()) {
            System.out.print(flags.reply().get());
            return 0;
        }
        if (flags.withRc()) {
            Startup.loadRc();
        }
        if (flags.readsInput() && Boolean.getBoolean("jdish.terminal")) {
            return new Prompt(starting, output, flags.withRc()).run();
        }
        Interpreter.Source source = flags.isScript()
                ? new Interpreter.Source(
                        flags.words().get(0),
                        1,
                        UserFiles.readText(flags.words().get(0)),
                        false)
                : new Interpreter.Source("-e", 1, String.join("\n", flags.lines()), true);
        HelpIndex.get(); // loaded while the session starts
        Interpreter session = starting.join();
        session.setArguments(flags.arguments());
        output.placeBy(session::place);
        try {
            if (flags.withRc()) {
                Startup.runScript(session);
            }
            return (flags.readsInput() ? runPiped(session) : session.run(source, flags.keepGoing())) ? 0 : 1;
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
