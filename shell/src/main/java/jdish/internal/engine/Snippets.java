package jdish.internal.engine;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** JShell as a compiler alone. It runs nothing, so its answers depend only on the requests that it has had. */
final class Snippets {
    private static final Pattern INFERRED = Pattern.compile("var(\\s+\\S+?\\s*=)(.*);", Pattern.DOTALL);

    private final Recorder recorder = new Recorder();
    private final JShell shell;

    Snippets() {
        // The compiler opens every jar on its path, and scripts need only ours.
        String ours = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.endsWith(".jar")
                        || !entry.contains("lib" + File.separator)
                        || new File(entry).getName().startsWith("jdish"))
                .collect(Collectors.joining(File.pathSeparator));
        shell = JShell.builder()
                .compilerOptions("-proc:none", "-classpath", ours)
                .executionEngine(recorder, Map.of())
                .build();
    }

    Compiled answer(Compiled.Request request) {
        List<SnippetEvent> events =
                request.action() == Compiled.Action.DROP ? drop(request.text()) : compile(request.text());
        List<Snippet> snippets = events.stream().map(SnippetEvent::snippet).toList();
        List<Problem> problems = snippets.stream().flatMap(this::problems).toList();
        boolean accepted = isAccepted(events);
        List<Compiled.Entry> calls = recorder.takeCalls();
        dropIfRefused(events);
        return new Compiled(
                request,
                accepted,
                snippets.stream()
                        .map(Snippet::subKind)
                        .anyMatch(kind -> kind == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                                || kind == Snippet.SubKind.VAR_VALUE_SUBKIND),
                problems,
                recorder.takeClasses(),
                accepted ? calls.stream().map(call -> withLines(call, snippets)).toList() : List.of(),
                accepted ? declared(events).map(VarSnippet::name).toList() : List.of(),
                shell.variables().map(this::describe).toList(),
                shell.methods().map(MethodSnippet::name).collect(Collectors.toUnmodifiableSet()));
    }

    private List<SnippetEvent> drop(String name) {
        shell.variables()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .ifPresent(shell::drop);
        return List.of();
    }

    /**
     * JShell ties a variable declared with var to those in its value, and loses it when they go or change type. So such
     * a declaration is first tried with its type spelt out.
     */
    private List<SnippetEvent> compile(String java) {
        Matcher declaration = INFERRED.matcher(java);
        if (declaration.matches() && !isAnonymous(java)) {
            String value = declaration.group(2);
            String type = shell.sourceCodeAnalysis().analyzeType(value, value.length());
            if (type != null) {
                List<SnippetEvent> typed = compileAsIs(type + declaration.group(1) + value + ";");
                if (isAccepted(typed)) {
                    return typed;
                }
                recorder.takeCalls();
                dropIfRefused(typed);
            }
        }
        return compileAsIs(java);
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

    private List<SnippetEvent> compileAsIs(String java) {
        return shell.eval(java).stream()
                .filter(event -> event.causeSnippet() == null)
                .toList();
    }

    private static boolean isAccepted(List<SnippetEvent> events) {
        return events.stream()
                .allMatch(event -> event.status() == Snippet.Status.VALID
                        || (event.status().isActive() && !(event.snippet() instanceof VarSnippet)));
    }

    private static Stream<VarSnippet> declared(List<SnippetEvent> events) {
        return events.stream()
                .filter(event -> event.status().isActive() && event.snippet() instanceof VarSnippet)
                .map(event -> (VarSnippet) event.snippet());
    }

    /** A variable that will never get its value is not kept. */
    private void dropIfRefused(List<SnippetEvent> events) {
        if (!isAccepted(events)) {
            declared(events).forEach(shell::drop);
        }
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

    private Compiled.Entry withLines(Compiled.Entry call, List<Snippet> snippets) {
        return snippets.stream()
                .filter(snippet -> snippet.source().strip().contains("\n"))
                .map(snippet -> shell.sourceCodeAnalysis().wrapper(snippet))
                .filter(wrapper -> wrapper.fullClassName().equals(call.className()))
                .findFirst()
                .map(wrapper -> new Compiled.Entry(call.className(), call.methodName(), lineStarts(wrapper)))
                .orElse(call);
    }

    private static List<Integer> lineStarts(SourceCodeAnalysis.SnippetWrapper wrapper) {
        int[] wrapped = breaks(wrapper.wrapped()).toArray();
        return breaks(wrapper.source())
                .map(end -> Arrays.binarySearch(wrapped, wrapper.sourceToWrappedPosition(end + 1)))
                .mapToObj(found -> found < 0 ? -found : found + 1)
                .toList();
    }

    private static IntStream breaks(String text) {
        return IntStream.range(0, text.length()).filter(i -> text.charAt(i) == '\n');
    }

    private Compiled.Variable describe(VarSnippet variable) {
        boolean valid = shell.status(variable) == Snippet.Status.VALID;
        if (valid) {
            shell.varValue(variable);
        }
        return new Compiled.Variable(
                variable.name(), variable.typeName().replaceFirst("^[a-z.]+\\.", ""), valid ? recorder.holder() : "");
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
