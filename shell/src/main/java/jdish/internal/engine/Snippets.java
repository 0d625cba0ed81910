package jdish.internal.engine;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.shorthand.Code;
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

    private static final String JSHELL = "$JShell$";

    private final Recorder recorder = new Recorder();
    private final JShell shell;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final Map<String, byte[]> runClasses = new TreeMap<>();
    private int runs;

    /** What came of some Java. Only a function or a class is accepted with names that are not yet defined. */
    record Result(
            boolean accepted,
            List<Diag> problems,
            List<ClassBytecodes> classes,
            List<Compiled.Entry> entries,
            List<Compiled.Holder> holders,
            String declared) {}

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
        Set<String> functions = shell.methods().map(MethodSnippet::name).collect(Collectors.toSet());
        return new Scope(new HashMap<>(variables), functions);
    }

    /** Has the compiler find the types in an expression, for the {@link Inspector} to see. */
    void analyse(String expression) {
        shell.sourceCodeAnalysis().analyzeType(expression, expression.length());
    }

    Result compile(String java) {
        return result(shell.eval(java));
    }

    Result drop(String name) {
        variables.remove(name);
        return result(Stream.<PersistentSnippet>concat(shell.variables(), shell.methods())
                .filter(snippet -> snippet.name().equals(name))
                .toList()
                .stream()
                .flatMap(snippet -> shell.drop(snippet).stream())
                .filter(event -> event.causeSnippet() != null)
                .toList());
    }

    /**
     * Compiles the function {@link #RUN}. JShell lists every class that it has made at each compilation, and so would
     * grow slower with each line. So it is left to think that it redefines one class, which we rename each time.
     */
    Result compileRun(Code function) {
        recorder.allowRedefinition(true);
        List<SnippetEvent> events;
        try {
            events = shell.eval(function.text());
        } finally {
            recorder.allowRedefinition(false);
        }
        Result plain = result(events);
        // JShell passes on only the classes that differ from the last.
        plain.classes.forEach(code -> runClasses.put(code.name(), code.bytecodes()));
        Snippet snippet = events.get(0).snippet();
        if (shell.status(snippet) != Snippet.Status.VALID) {
            dropIfActive(snippet);
            return new Result(false, plain.problems, List.of(), List.of(), List.of(), "");
        }
        SourceCodeAnalysis.SnippetWrapper wrapper = shell.sourceCodeAnalysis().wrapper(snippet);
        shell.drop(snippet);
        String old = wrapper.fullClassName().substring(wrapper.fullClassName().indexOf(JSHELL));
        // As long as what it replaces, so that the class file stays whole.
        String tag = "$"
                + Integer.toString(Integer.parseInt("r00000", Character.MAX_RADIX) + runs++, Character.MAX_RADIX) + "$";
        Pattern name =
                Pattern.compile(Pattern.quote(JSHELL) + "(?=" + old.substring(JSHELL.length()) + "(?!\\p{Alnum}))");
        String replacement = Matcher.quoteReplacement(tag);
        String outer = latin(Objects.requireNonNull(runClasses.get(wrapper.fullClassName())));
        List<ClassBytecodes> classes = runClasses.entrySet().stream()
                .filter(code -> outer.contains(old + "$") || code.getKey().equals(wrapper.fullClassName()))
                .map(code -> new ClassBytecodes(
                        name.matcher(code.getKey()).replaceAll(replacement),
                        name.matcher(latin(code.getValue()))
                                .replaceAll(replacement)
                                .getBytes(StandardCharsets.ISO_8859_1)))
                .toList();
        Compiled.Entry entry =
                new Compiled.Entry(wrapper.fullClassName().replace(JSHELL, tag), RUN, origins(wrapper, function));
        return new Result(true, List.of(), classes, List.of(entry), List.of(), "");
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static List<Integer> origins(SourceCodeAnalysis.SnippetWrapper wrapper, Code function) {
        String wrapped = wrapper.wrapped();
        int start = wrapper.sourceToWrappedPosition(function.text().indexOf(RUN))
                - function.text().indexOf(RUN);
        return IntStream.rangeClosed(0, wrapped.length())
                .filter(i -> i == 0 || wrapped.charAt(i - 1) == '\n')
                .mapToObj(i -> function.origin(i - start))
                .toList();
    }

    private void dropIfActive(Snippet snippet) {
        if (shell.status(snippet).isActive()) {
            shell.drop(snippet);
        }
    }

    private Result result(List<SnippetEvent> events) {
        List<Snippet> own = events.stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .toList();
        boolean accepted = own.stream()
                .allMatch(snippet -> shell.status(snippet) == Snippet.Status.VALID
                        || (shell.status(snippet).isActive() && !(snippet instanceof VarSnippet)));
        List<Diag> problems =
                own.stream().flatMap(shell::diagnostics).filter(Diag::isError).toList();
        List<Compiled.Holder> holders = new ArrayList<>();
        for (SnippetEvent event : events) {
            if (event.snippet() instanceof VarSnippet variable && event.status().isActive()) {
                boolean isNew = event.causeSnippet() == null;
                if (variable.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND) {
                    shell.drop(variable);
                } else {
                    holders.add(holder(variable, isNew));
                }
            }
        }
        List<Compiled.Entry> calls = recorder.takeCalls();
        return new Result(
                accepted,
                problems,
                recorder.takeClasses(),
                accepted ? calls : List.of(),
                holders.stream()
                        .sorted(Comparator.comparing(Compiled.Holder::name))
                        .toList(),
                accepted && !own.isEmpty() ? declared(own.get(0)) : "");
    }

    private Compiled.Holder holder(VarSnippet variable, boolean isNew) {
        boolean isValid = shell.status(variable) == Snippet.Status.VALID;
        variables.put(variable.name(), variable.typeName());
        return new Compiled.Holder(
                variable.name(),
                variable.typeName(),
                isValid ? shell.sourceCodeAnalysis().wrapper(variable).fullClassName() : "",
                isNew && isValid);
    }

    private static String declared(Snippet snippet) {
        if (snippet instanceof MethodSnippet function) {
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
