package jdish.internal.engine;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Scope;
import jdish.internal.typed.Inspector;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.PersistentSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.VarSnippet;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;

/** JShell as a compiler alone. It runs nothing, so its answers depend only on the requests that it has had. */
final class Snippets {
    /** The function that a statement is compiled as. It returns the values of the variables that it makes. */
    static final String RUN = "$run";

    private static final Pattern WRAPPER = Pattern.compile("\nclass (\\S+) ");

    private final Recorder recorder = new Recorder();
    private final Renaming renaming = new Renaming();
    private final JShell shell;
    private final Map<String, String> variables = new HashMap<>();
    private final Set<String> functions = new HashSet<>();

    /** JShell's name for the class of each variable. */
    private final Map<String, String> holders = new HashMap<>();

    /** The version of such a class for each type that its field has had. */
    private final Map<String, Integer> versions = new HashMap<>();

    /** The classes of {@link #RUN}, of which JShell passes on only those that differ from the last. */
    private final Map<String, ClassBytecodes> runClasses = new HashMap<>();

    /** What came of some Java. Only a function or a class is accepted with names that are not yet defined. */
    record Result(
            boolean accepted,
            List<Diag> problems,
            List<ClassBytecodes> classes,
            List<Compiled.Entry> entries,
            List<Compiled.Holder> holders,
            String declared) {
        static final Result NOTHING = new Result(true, List.of(), List.of(), List.of(), List.of(), "");
    }

    Snippets() {
        // The compiler opens every jar on its path, and scripts need only ours.
        String ours = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.endsWith(".jar")
                        || !entry.contains("lib" + File.separator)
                        || new File(entry).getName().startsWith("jdish"))
                .collect(Collectors.joining(File.pathSeparator));
        shell = JShell.builder()
                .compilerOptions("-proc:none", Inspector.OPTION, "-classpath", ours)
                .executionEngine(recorder, Map.of())
                .build();
    }

    Scope scope() {
        return new Scope(variables, functions);
    }

    /**
     * Has the compiler find the types in an expression, for the {@link Inspector} to see, and returns whether its
     * syntax is sound. An error is added so that JShell goes no further. Its own analyzeType would set it indexing the
     * whole JDK.
     */
    boolean analyse(String expression) {
        try {
            return shell.eval("{ " + expression + "; int doomed = \"\"; }").stream()
                    .flatMap(event -> shell.diagnostics(event.snippet()))
                    .noneMatch(Explanations::isSyntax);
        } catch (InternalError crash) {
            throw new Mistake(0, "Java's compiler can make nothing of this; try it in smaller steps");
        }
    }

    Result compile(String java) {
        return result(shell.eval(java));
    }

    private List<SnippetEvent> redefine(String java, Predicate<String> classes) {
        recorder.allowRedefinition(classes);
        try {
            return shell.eval(java);
        } finally {
            recorder.allowRedefinition(name -> false);
        }
    }

    /** A variable with no value. Types that differ only in their type arguments share a field. */
    Result declare(String type, String name) {
        List<SnippetEvent> events = redefine(type + " " + name + ";", code -> code.equals(holders.get(name)));
        if (events.get(0).snippet() instanceof VarSnippet variable && shell.status(variable) == Snippet.Status.VALID) {
            String holder = holder(variable);
            renaming.use(
                    holder,
                    versions.computeIfAbsent(holder + " " + type.replaceAll("<.*>", ""), key -> renaming.next()));
        }
        return result(events);
    }

    Result drop(String name) {
        variables.remove(name);
        functions.remove(name);
        return drop(Stream.<PersistentSnippet>concat(shell.variables(), shell.methods())
                .filter(snippet -> snippet.name().equals(name)));
    }

    /** Drops one function or class. A function's name still hides any command's. */
    Result withdraw(String declared) {
        return drop(Stream.<PersistentSnippet>concat(shell.methods(), shell.types())
                .filter(snippet -> declared(snippet).equals(declared)));
    }

    private Result drop(Stream<PersistentSnippet> snippets) {
        return result(snippets.toList().stream()
                .flatMap(snippet -> shell.drop(snippet).stream())
                .filter(event -> event.causeSnippet() != null)
                .toList());
    }

    /** Compiles the function {@link #RUN}, of which JShell keeps nothing. */
    Result compileRun(Code function) {
        List<SnippetEvent> events = new ArrayList<>();
        Optional<String> wrapped = Inspector.source(() -> events.addAll(redefine(function.text(), name -> true)));
        recorder.takeClasses().forEach(code -> runClasses.put(code.name(), code));
        Snippet snippet = events.get(0).snippet();
        Snippet.Status status = shell.status(snippet);
        List<Diag> problems = problems(snippet).toList();
        if (status.isActive()) {
            shell.drop(snippet);
        }
        if (status != Snippet.Status.VALID) {
            return new Result(false, problems, List.of(), List.of(), List.of(), "");
        }
        String className = "REPL."
                + WRAPPER.matcher(wrapped.orElseThrow())
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
        renaming.use(className, renaming.next());
        return new Result(
                true,
                List.of(),
                runClasses.values().stream().map(renaming::apply).toList(),
                List.of(new Compiled.Entry(renaming.apply(className), RUN, origins(wrapped.get(), function))),
                List.of(),
                "");
    }

    private static List<Integer> origins(String wrapped, Code function) {
        int start = wrapped.indexOf(RUN + "(") - function.text().indexOf(RUN + "(");
        return IntStream.rangeClosed(0, wrapped.length())
                .filter(i -> i == 0 || wrapped.charAt(i - 1) == '\n')
                .mapToObj(i -> function.origin(i - start))
                .toList();
    }

    private Stream<Diag> problems(Snippet snippet) {
        return shell.diagnostics(snippet).filter(Diag::isError);
    }

    private Result result(List<SnippetEvent> events) {
        List<Snippet> own = events.stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .toList();
        boolean accepted = own.stream()
                .allMatch(snippet -> shell.status(snippet) == Snippet.Status.VALID
                        || (shell.status(snippet).isActive() && !(snippet instanceof VarSnippet)));
        List<Compiled.Holder> affected = new ArrayList<>();
        for (SnippetEvent event : events) {
            if (event.snippet() instanceof VarSnippet variable && event.status().isActive()) {
                if (variable.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND) {
                    shell.drop(variable);
                } else {
                    boolean isValid = shell.status(variable) == Snippet.Status.VALID;
                    variables.put(variable.name(), variable.typeName());
                    affected.add(new Compiled.Holder(
                            variable.name(),
                            variable.typeName(),
                            isValid ? renaming.apply(holder(variable)) : "",
                            isValid && event.causeSnippet() == null));
                }
            }
        }
        affected.sort(Comparator.comparing(Compiled.Holder::name));
        List<Compiled.Entry> calls = recorder.takeCalls();
        return new Result(
                accepted,
                own.stream().flatMap(this::problems).toList(),
                recorder.takeClasses().stream().map(renaming::apply).toList(),
                accepted ? calls : List.of(),
                affected,
                accepted && !own.isEmpty() ? declared(own.get(0)) : "");
    }

    private String holder(VarSnippet variable) {
        shell.varValue(variable);
        holders.put(variable.name(), recorder.holder());
        return recorder.holder();
    }

    private String declared(Snippet snippet) {
        if (snippet instanceof MethodSnippet function) {
            functions.add(function.name());
            return function.name() + "(" + function.parameterTypes() + ")";
        }
        return snippet.kind() == Snippet.Kind.TYPE_DECL ? ((PersistentSnippet) snippet).name() : "";
    }

    /** JShell's own completions for Java that ends at the cursor. */
    List<String> completions(String java) {
        return shell.sourceCodeAnalysis().completionSuggestions(java, java.length(), new int[1]).stream()
                .map(SourceCodeAnalysis.Suggestion::continuation)
                .distinct()
                .toList();
    }

    void close() {
        shell.close();
    }
}
