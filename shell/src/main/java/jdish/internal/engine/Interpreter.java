package jdish.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.Listing;
import jdish.Scantable;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Values;
import jdish.internal.handle.History;
import jdish.internal.handle.Inside;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.LineCommand;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Node;
import jdish.internal.shorthand.Remarks;
import jdish.internal.shorthand.Scope;
import jdish.internal.shorthand.Statements;
import jdish.internal.shorthand.Token;
import jdish.plot.Plots;
import org.jspecify.annotations.Nullable;

/** A session: runs source text statement by statement, and reports values, warnings and errors. */
public final class Interpreter {
    private static final int DEEPEST_SCRIPTS = 30;
    private static volatile @Nullable Interpreter current;

    private final Engine engine;
    private final Evaluator evaluator;
    private final Consumer<String> errors;
    private final Map<String, ReadyMade> readyMade = new HashMap<>();
    private final List<String> typed = new ArrayList<>();
    private List<String> arguments = List.of();
    private volatile String place = "";
    private String previousJava = "";
    private @Nullable Throwable lastFailure;
    private int depth;

    /** A variable that is made when it is first mentioned. */
    private record ReadyMade(String type, Supplier<Object> value) {}

    /** Ends the session. It is an Error so that no script catches it by mistake. */
    public static final class Exit extends Error {
        private static final long serialVersionUID = 1L;
        private final int status;

        public Exit(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    /** An error that already says where it was. */
    private static final class Located extends JdishException {
        private static final long serialVersionUID = 1L;

        Located(String message) {
            super(message);
        }
    }

    /**
     * Text to run.
     *
     * @param name what errors call it; empty at the prompt
     * @param echo whether the values of expressions are shown
     */
    public record Source(String name, int firstLine, String text, boolean echo) {
        String place(int offset) {
            long line = firstLine
                    + text.substring(0, offset).chars().filter(c -> c == '\n').count();
            return !name.isEmpty() ? name + ":" + line + ": " : isPasted() ? "line " + line + ": " : "";
        }

        /** Whether it is several lines at the prompt. */
        boolean isPasted() {
            return name.isEmpty() && text.strip().contains("\n");
        }
    }

    public static Interpreter start(Consumer<String> errors) {
        return start(errors, new Journal());
    }

    /** The new session becomes the one that the shell's own commands act on. */
    public static Interpreter start(Consumer<String> errors, Journal journal) {
        Interpreter session = new Interpreter(errors, journal);
        journal.prepare();
        current = session;
        return session;
    }

    private Interpreter(Consumer<String> errors, Journal journal) {
        this.errors = errors;
        engine = new Engine(journal);
        evaluator = new Evaluator(engine);
        readyMade.put("args", new ReadyMade("java.lang.String[]", () -> arguments.toArray(String[]::new)));
        readyMade.put("plotter", new ReadyMade("jdish.plot.Plotter", () -> Plots.asapplotter()));
        readyMade.put("xyplotter", new ReadyMade("jdish.plot.Plotter", () -> Plots.asapplotter()));
    }

    public static Interpreter current() {
        return Optional.ofNullable(current)
                .orElseThrow(() -> new JdishException("this command works only in the jdish shell"));
    }

    public void setArguments(List<String> arguments) {
        this.arguments = List.copyOf(arguments);
    }

    /** Whether the text ends within a statement, so that the prompt should ask for more. */
    public static boolean isUnfinished(String text, Scope scope) {
        try {
            for (Token first = new Lexer(text, 0).next(); first.kind() != Token.Kind.END; ) {
                int start = first.start();
                first = new Lexer(
                                text,
                                LineCommand.at(text, start, scope)
                                        .map(LineCommand::end)
                                        .orElseGet(() -> Statements.read(text, start).stream()
                                                .mapToInt(Node::end)
                                                .max()
                                                .orElseThrow()))
                        .next();
            }
            return text.endsWith("\\");
        } catch (Mistake mistake) {
            return mistake.isUnfinished();
        }
    }

    /** Runs the text, up to its first error unless told to keep going. Returns whether there was none. */
    public boolean run(Source source, boolean keepGoing) {
        engine.resume();
        boolean clean = true;
        int at = 0;
        while (at < source.text.length() && (clean || keepGoing)) {
            int[] end = {at};
            try {
                step(source, end);
            } catch (Located failure) {
                boolean skips = !keepGoing
                        && source.name.isEmpty()
                        && new Lexer(source.text, end[0]).next().kind() != Token.Kind.END;
                errors.accept(failure.getMessage() + (skips ? " [the rest of the block was skipped]" : ""));
                clean = false;
            }
            at = end[0];
        }
        return clean;
    }

    /** Runs a script from within a statement, which fails if the script does. */
    public void include(String file) {
        if (depth == DEEPEST_SCRIPTS) {
            throw new JdishException("scripts run one another more than " + DEEPEST_SCRIPTS + " deep");
        }
        Source source = new Source(file, 1, UserFiles.readText(file), false);
        String outer = place;
        depth++;
        try {
            for (int[] end = {0}; end[0] < source.text.length(); ) {
                step(source, end);
            }
        } finally {
            depth--;
            place = outer;
        }
    }

    /** Runs the statement that follows an offset, and moves the offset past it even if it fails. */
    private void step(Source source, int[] offset) {
        int start = new Lexer(source.text, offset[0]).next().start();
        offset[0] = source.text.length();
        place = source.place(start);
        try {
            Optional<LineCommand> command = LineCommand.at(source.text, start, scope());
            if (command.isPresent()) {
                offset[0] = command.get().end();
                previousJava = command.get().toJava();
                Housekeeping.run(command.get(), this);
                remember(source, start, offset[0]);
            } else if (start < source.text.length()) {
                List<Node> nodes = read(source.text, start, offset);
                statement(source, nodes, source.text.substring(start, offset[0]));
            }
        } catch (Located reported) {
            throw reported;
        } catch (Mistake mistake) {
            lastFailure = mistake;
            int at = Math.max(start, mistake.offset());
            throw located(
                    source.place(at),
                    mistake.getMessage() + " (column " + (at - source.text.lastIndexOf('\n', at - 1)) + ")");
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | InternalError failure) {
            lastFailure = failure;
            throw located(place, Explanations.of(failure));
        }
    }

    /** A statement that cannot be read is taken to end with its line, or with the indented lines after it. */
    private static List<Node> read(String text, int start, int[] offset) {
        try {
            List<Node> nodes = Statements.read(text, start);
            offset[0] = nodes.get(nodes.size() - 1).end();
            return nodes;
        } catch (Mistake mistake) {
            Matcher next = Pattern.compile("\n(?![ \t\n})\\]])").matcher(text);
            offset[0] = next.find(mistake.offset()) ? next.start() : text.length();
            throw mistake;
        }
    }

    private void statement(Source source, List<Node> nodes, String text) {
        int start = nodes.get(0).token().start();
        Lexer.names(text).forEach(this::provide);
        Consumer<Compiled.Note> warnings = warning -> {
            place = source.place(start + warning.offset());
            Messages.warn(warning.message());
            place = source.place(start);
        };
        Remarks.division(
                        source.text,
                        start,
                        start + text.length(),
                        scope().types().keySet())
                .ifPresent(remark -> warnings.accept(
                        new Compiled.Note(remark.offset() - start, String.valueOf(remark.getMessage()))));
        boolean echo = source.echo && !nodes.get(nodes.size() - 1).is(";");
        Evaluator.Result result;
        try {
            result = evaluator.run(text, source.echo, warnings);
        } catch (Mistake mistake) {
            throw new Mistake(start + mistake.offset(), String.valueOf(mistake.getMessage()));
        } finally {
            previousJava = text.matches("(?i)show_?java.*|trace\\(.*") ? previousJava : evaluator.lastJava();
        }
        if (result.failure().isPresent()) {
            Throwable failure = result.failure().get();
            if (failure instanceof Exit exit) {
                throw exit;
            } else if (failure instanceof Located inner) {
                throw inner;
            }
            lastFailure = failure;
            throw located(source.place(start + result.offset()), Explanations.of(failure));
        }
        result.value()
                .filter(value -> echo && isNews(value, nodes))
                .ifPresent(value -> Messages.show(Values.echo(value)));
        remember(source, start, start + text.length());
    }

    /**
     * A command that has printed its result, or that returns its own object only so that calls may chain, shows
     * nothing.
     */
    private boolean isNews(Object value, List<Node> nodes) {
        int last = nodes.size() - 1;
        if (value instanceof Listing) {
            return last == 0;
        } else if (value instanceof Scantable table) {
            return last == 0
                    || Inside.of(table).state().history().kind() != History.Kind.IN_PLACE
                    || !(nodes.get(last).is("(") || nodes.get(1).text().endsWith("="));
        }
        return !nodes.get(last).is("(")
                || last < 1
                || scope().command(nodes, last - 1)
                        .filter(command -> command.returns().equals(command.type()))
                        .isEmpty();
    }

    private void remember(Source source, int start, int end) {
        if (source.echo && depth == 0) {
            typed.add(source.text.substring(start, end));
        }
    }

    private static Located located(String place, String message) {
        return new Located(
                place + "error: " + message.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cntrl}", "?"));
    }

    /** Declares a ready-made variable when it is first mentioned. */
    public void provide(String name) {
        if (readyMade.containsKey(name) && (name.equals("args") || Settings.isOn(Setting.USE_PLOTTER))) {
            ReadyMade variable = readyMade.remove(name);
            evaluator.globals().set(name, variable.type, false, variable.value.get());
        }
    }

    /** The variables that there are, counting those that will be made when they are mentioned. */
    public Scope scope() {
        Scope scope = evaluator.scope();
        readyMade.forEach((name, variable) -> scope.types().put(name, Evaluator.simple(variable.type)));
        return scope;
    }

    public Optional<Object> valueOf(String name) {
        return evaluator.globals().valueOf(name);
    }

    /** Forgets a variable or a function. */
    void delete(String name) {
        evaluator.delete(name);
    }

    /** JShell's completions of Java, for the classes that are not ours. */
    public List<String> completions(String java) {
        evaluator.ensureImports(Imports.packages());
        return engine.journal().compiler().completions(java);
    }

    /** The full name of the type of an expression, if the compiler can tell it. */
    public Optional<String> typeOf(String expression) {
        Set<String> names = Lexer.names(expression);
        names.forEach(name -> evaluator.globals().refine(name));
        evaluator.ensureImports(Imports.neededBy(expression));
        return engine.journal().compiler().typeOf(expression, evaluator.context(names, false, Set.of()));
    }

    /** Loads and exercises the compiler, so that the first line does not wait for that. */
    public void warmUp() {
        for (String typed : List.of("warm$ = simulate(nchan=8)", "for (var i : range(2)) { warm$.get_tsys(i + 1) }")) {
            evaluator.run(typed, false, warning -> {});
        }
        evaluator.delete("warm$");
    }

    public Engine engine() {
        return engine;
    }

    /** Where the running statement is, as the start of a message. */
    public String place() {
        return place;
    }

    public String previousJava() {
        return previousJava;
    }

    public Optional<Throwable> lastFailure() {
        return Optional.ofNullable(lastFailure);
    }

    /** The statements typed at the prompt that ran without error. */
    public List<String> typed() {
        return List.copyOf(typed);
    }
}
