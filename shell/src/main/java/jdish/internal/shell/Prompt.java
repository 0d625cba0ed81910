package jdish.internal.shell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.batch.Version;
import jdish.internal.engine.Interpreter;
import jdish.internal.shorthand.Scope;
import org.jline.keymap.KeyMap;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The interactive prompt. It appears at once, while the compiler warms up behind it. */
final class Prompt {
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.jline");

    private final CompletableFuture<Interpreter> ready;
    private final Output output;

    Prompt(CompletableFuture<Interpreter> starting, Output output, boolean withStartup) {
        this.output = output;
        if (withStartup && Files.isRegularFile(Startup.folder().resolve("startup.jsh"))) {
            // What the script prints must come before the prompt, so this cannot be left to the background.
            output.placeBy(starting.join()::place);
            Startup.runScript(starting.join());
        }
        ready = starting.thenApplyAsync(
                session -> {
                    output.placeBy(session::place);
                    session.warmUp();
                    return session;
                },
                task -> Main.daemon(task).start());
    }

    int run() {
        LIBRARY_LOG.setLevel(Level.OFF);
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            Screen screen = new Screen(terminal);
            output.attach(screen);
            LineReader reader = reader(terminal, screen);
            terminal.handle(Terminal.Signal.INT, signal -> ready.join().engine().cancel());
            System.out.println("jdish " + Version.text() + ". Type help to begin; Tab completes, and Ctrl-D quits.");
            for (Optional<String> line = read(reader); line.isPresent(); line = read(reader)) {
                screen.setBusy(true);
                try {
                    ready.join().run(new Interpreter.Source("", 1, line.get(), true), false);
                } finally {
                    screen.setBusy(false);
                    Thread.interrupted();
                }
            }
            return 0;
        } catch (IOException e) {
            throw JdishException.about("the terminal", e);
        }
    }

    /** Reads one line from a terminal that is not real. */
    static void rehearse() throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(false)
                .type("xterm")
                .streams(
                        new ByteArrayInputStream("q.sm\t\n".getBytes(StandardCharsets.UTF_8)),
                        OutputStream.nullOutputStream())
                .build()) {
            Prompt prompt = new Prompt(CompletableFuture.completedFuture(Interpreter.current()), new Output(), false);
            LineReader reader = prompt.reader(terminal, new Screen(terminal));
            reader.getVariables().remove(LineReader.HISTORY_FILE);
            read(reader);
        }
    }

    private static Optional<String> read(LineReader reader) {
        try {
            return Optional.of(reader.readLine("jdish> "));
        } catch (UserInterruptException abandoned) {
            return Optional.of("");
        } catch (EndOfFileException end) {
            return Optional.empty();
        }
    }

    private LineReader reader(Terminal terminal, Screen screen) {
        Supplier<Completion> completion = () -> new Completion(ready.join());
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("jdish")
                .parser(new LineParser(() -> ready.isDone() ? ready.join().scope() : Scope.EMPTY))
                .highlighter(new Colours(screen.hasColour()))
                .completer((ignored, line, candidates) -> {
                    List<Completion.Choice> choices =
                            completion.get().at(line.line().substring(0, line.cursor()));
                    int room = Math.min(
                            screen.size().columns() - 8 - widest(choices, Completion.Choice::label),
                            widest(choices, Completion.Choice::meaning));
                    IntStream.range(0, choices.size())
                            .forEach(i -> candidates.add(candidate(choices.get(i), i, Math.max(4, room))));
                })
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.AUTO_FRESH_LINE, screen.hasColour())
                .completionMatcher(new LineParser.AsGiven())
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ...> ")
                .variable(LineReader.LIST_MAX, 60)
                .variable(LineReader.HISTORY_SIZE, 10_000)
                .variable(LineReader.HISTORY_FILE, Startup.folder().resolve("history"))
                .build();
        if (screen.hasColour()) {
            reader.setAutosuggestion(LineReader.SuggestionType.HISTORY);
        } else {
            Stream.of(
                            LineReader.COMPLETION_STYLE_STARTING,
                            LineReader.COMPLETION_STYLE_DESCRIPTION,
                            LineReader.COMPLETION_STYLE_LIST_STARTING,
                            LineReader.COMPLETION_STYLE_LIST_DESCRIPTION,
                            LineReader.COMPLETION_STYLE_LIST_BACKGROUND)
                    .forEach(style -> reader.setVariable(style, "bg:default"));
        }
        bindKeys(reader, completion);
        return reader;
    }

    private static int widest(List<Completion.Choice> choices, Function<Completion.Choice, String> text) {
        return choices.stream().map(text).mapToInt(String::length).max().orElse(0);
    }

    /** JLine sets descriptions flush right, so they are all made as long as each other. */
    private static Candidate candidate(Completion.Choice choice, int place, int room) {
        String meaning = choice.meaning().length() > room
                ? choice.meaning().substring(0, room - 3) + "..."
                : Words.format("%-" + room + "s", choice.meaning());
        return new Candidate(
                choice.text(), choice.label(), null, meaning.isBlank() ? null : meaning, null, null, false, place);
    }

    private static void bindKeys(LineReader reader, Supplier<Completion> completion) {
        reader.getWidgets().put("signature-or-complete", () -> {
            String line = reader.getBuffer().upToCursor();
            Optional<String> signature = completion.get().signature(line);
            signature.ifPresent(reader::printAbove);
            // Asking what a command takes should not fill in its only option.
            if (signature.isEmpty() || completion.get().at(line).size() > 1) {
                // Called directly, since callWidget would swallow a Ctrl-C.
                Objects.requireNonNull(reader.getBuiltinWidgets().get(LineReader.EXPAND_OR_COMPLETE))
                        .apply();
            }
            return true;
        });
        reader.getKeyMaps()
                .getOrDefault(LineReader.MAIN, new KeyMap<>())
                .bind(new Reference("signature-or-complete"), "\t");
        // At the end of the line, the right arrow and End take the suggestion from history.
        for (String name : List.of(LineReader.FORWARD_CHAR, LineReader.END_OF_LINE)) {
            reader.getWidgets().put(name, () -> {
                if (reader.getBuffer().cursor() == reader.getBuffer().length()
                        && reader.getAutosuggestion() == LineReader.SuggestionType.HISTORY) {
                    reader.getBuffer().write(reader.getTailTip());
                }
                reader.callWidget("." + name);
                return true;
            });
        }
    }
}
