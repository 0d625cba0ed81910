package jdish.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import jdish.Sandbox;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Valid Java that falls into none of its traps prints here what it prints in the JDK's own JShell. */
class JavaMeaningTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void plainJavaKeepsItsMeaning() throws IOException {
        String script;
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("plain-java.jsh"))) {
            script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        List<String> ours = printedBy(
                () -> assertThat(new Typist(sandbox).type(script).errors()).isEmpty());
        assertThat(ours).hasSizeGreaterThan(40).containsExactlyElementsOf(printedBy(() -> runInJShell(script)));
    }

    private static void runInJShell(String script) {
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            for (String rest = script; !rest.isBlank(); ) {
                SourceCodeAnalysis.CompletionInfo next =
                        shell.sourceCodeAnalysis().analyzeCompletion(rest);
                assertThat(shell.eval(next.source())).as(next.source()).allSatisfy(event -> {
                    assertThat(event.status()).isNotEqualTo(Snippet.Status.REJECTED);
                    assertThat(event.exception()).isNull();
                });
                rest = next.remaining();
            }
        }
    }

    private static List<String> printedBy(Runnable program) {
        PrintStream usual = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            program.run();
        } finally {
            System.setOut(usual);
        }
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
