package jdish.internal.engine;

import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Token;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.VarSnippet;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/**
 * JShell, as the rest of the shell needs it: Java goes in, and a value, a failure or the compiler's problems come out.
 */
public final class Engine {
    private static final Pattern INFERRED = Pattern.compile("var(\\s+\\S+?\\s*=)(.*);", Pattern.DOTALL);

    private final Execution execution = new Execution(new Classes());
    private final JShell shell;
    private final Set<String> imported = new HashSet<>();

    /** What the compiler objects to. A name that a function uses but nothing defines has no position. */
    public record Problem(String code, int position, int start, int end, String message) {
        static final String UNRESOLVED = "cant.resolve.later";

        public boolean isUnresolved() {
            return code.equals(UNRESOLVED);
        }
    }

    /**
     * What came of a snippet.
     *
     * @param accepted false if it did not compile. A function may be accepted with names that are not yet defined
     * @param value that of an expression, or of a variable that was declared
     * @param line the line of the snippet, from 1, at which it failed
     */
    public record Outcome(
            boolean accepted,
            List<Problem> problems,
            boolean isExpression,
            Optional<Object> value,
            Optional<Throwable> failure,
            int line) {}

    public Engine() {
        // The compiler opens every jar on its path, and scripts need only ours.
        String ours = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.endsWith(".jar")
                        || !entry.contains("lib" + File.separator)
                        || new File(entry).getName().startsWith("jdish"))
                .collect(Collectors.joining(File.pathSeparator));
        shell = JShell.builder()
                .compilerOptions("-proc:none", "-classpath", ours)
                .executionEngine(
                        new ExecutionControlProvider() {
                            @Override
                            public String name() {
                                return "jdish";
                            }

                            @Override
                            public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
                                return execution;
                            }
                        },
                        Map.of())
                .build();
    }

    /** Imports what these lines name, unless that has been done. */
    public void ensureImports(Collection<String> imports) {
        imports.stream().filter(imported::add).forEach(name -> shell.eval("import " + name + ";"));
    }

    /**
     * JShell ties a variable declared with var to those in its value, and loses it when they go or change type. So such
     * a declaration is first tried with its type spelt out.
     */
    public Outcome evaluate(String java) {
        Matcher declaration = INFERRED.matcher(java);
        if (declaration.matches() && !isAnonymous(java)) {
            String value = declaration.group(2);
            String type = shell.sourceCodeAnalysis().analyzeType(value, value.length());
            Optional<Outcome> typed = Optional.ofNullable(type)
                    .map(known -> evaluateAsIs(known + declaration.group(1) + value + ";"))
                    .filter(Outcome::accepted);
            if (typed.isPresent()) {
                return typed.get();
            }
        }
        return evaluateAsIs(java);
    }

    /** Whether the value is of an anonymous class, which has no name to spell. */
    private static boolean isAnonymous(String declaration) {
        List<Token> tokens = Lexer.all(declaration);
        return tokens.get(3).is("new")
                && declaration.endsWith("};")
                && tokens.stream()
                        .filter(token -> token.is("(", "["))
                        .findFirst()
                        .filter(token -> token.is("("))
                        .isPresent();
    }

    private Outcome evaluateAsIs(String java) {
        List<SnippetEvent> events = shell.eval(java).stream()
                .filter(event -> event.causeSnippet() == null)
                .toList();
        List<Problem> problems =
                events.stream().flatMap(event -> problems(event.snippet())).toList();
        Optional<Object> value = execution.takeValue();
        Optional<Throwable> failure = execution
                .takeFailure()
                .or(() -> events.stream()
                        .map(event -> (Throwable) event.exception())
                        .filter(Objects::nonNull)
                        .findFirst());
        boolean accepted = events.stream()
                .allMatch(event -> event.status() == Snippet.Status.VALID
                        || (event.status().isActive() && !(event.snippet() instanceof VarSnippet)));
        boolean isExpression = false;
        int line = 1;
        for (SnippetEvent event : events) {
            Snippet snippet = event.snippet();
            boolean temporary = snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
            isExpression = temporary || snippet.subKind() == Snippet.SubKind.VAR_VALUE_SUBKIND;
            // Neither a value that was only shown nor a variable that never got one is kept.
            if (snippet instanceof VarSnippet variable
                    && event.status().isActive()
                    && (temporary || !accepted || failure.isPresent())) {
                drop(variable);
            }
            line = Stream.ofNullable(event.exception())
                    .flatMap(thrown -> Arrays.stream(thrown.getStackTrace()))
                    .filter(frame -> ("#" + snippet.id()).equals(frame.getFileName()))
                    .mapToInt(StackTraceElement::getLineNumber)
                    .findFirst()
                    .orElse(line);
        }
        return new Outcome(accepted, problems, isExpression, value, failure, line);
    }

    private Stream<Problem> problems(Snippet snippet) {
        Stream<String> unresolved = snippet instanceof DeclarationSnippet declaration
                ? shell.unresolvedDependencies(declaration)
                : Stream.empty();
        return Stream.concat(
                shell.diagnostics(snippet)
                        .filter(Diag::isError)
                        .map(diag -> new Problem(
                                diag.getCode(),
                                (int) diag.getPosition(),
                                (int) diag.getStartPosition(),
                                (int) diag.getEndPosition(),
                                diag.getMessage(Locale.ROOT))),
                unresolved.map(name -> new Problem(Problem.UNRESOLVED, -1, -1, -1, name)));
    }

    /** The simple name of each variable's class, in the order of their declarations. */
    public Map<String, String> variables() {
        Map<String, String> types = new LinkedHashMap<>();
        shell.variables()
                .filter(variable -> !variable.name().startsWith("$"))
                .forEach(variable ->
                        types.put(variable.name(), variable.typeName().replaceFirst("^[a-z.]+\\.", "")));
        return types;
    }

    public Set<String> methods() {
        return shell.methods().map(MethodSnippet::name).collect(Collectors.toSet());
    }

    private Optional<VarSnippet> variable(String name) {
        return shell.variables()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    public Optional<Object> valueOf(String name) {
        return variable(name)
                .filter(variable -> shell.status(variable) == Snippet.Status.VALID)
                .map(shell::varValue)
                .flatMap(ignored -> execution.takeValue());
    }

    public void drop(String name) {
        variable(name).ifPresent(this::drop);
    }

    /** Forgets a variable, and lets go of its value: JShell itself never unloads the class that holds it. */
    private void drop(VarSnippet variable) {
        if (shell.status(variable) == Snippet.Status.VALID) {
            execution.clear(() -> shell.varValue(variable));
        }
        shell.drop(variable);
    }

    /** JShell's own completions for Java that ends at the cursor. */
    public List<String> completions(String java) {
        return shell.sourceCodeAnalysis().completionSuggestions(java, java.length(), new int[1]).stream()
                .map(SourceCodeAnalysis.Suggestion::continuation)
                .distinct()
                .toList();
    }

    /** Stops the snippet that is running, and any that follow until {@link #resume}. Safe on any thread. */
    public void cancel() {
        execution.cancel();
    }

    public void resume() {
        execution.resume();
    }

    public void close() {
        shell.close();
    }
}
