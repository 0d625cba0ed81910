package jdish.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script must do the same whether it is compiled, or recalled wholly or in part. */
class JournalTest {
    private static final String SCRIPT = """
            record Peak(double kelvin) {}
            n = Integer.parseInt(args[0])
            double scale = 2
            double scaled(double x) { return scale * x }
            var peak = new Peak(scaled(n))
            n = 'text now'
            for (int i : range(2)) {
                int share = 6;
                share = share / Integer.parseInt(args[0]);
            }
            """;

    @TempDir
    Path folder;

    private final List<String> errors = new ArrayList<>();

    @BeforeEach
    void useTheFolder() {
        System.setProperty(ScriptCache.FOLDER, folder.toString());
    }

    @AfterEach
    void forgetTheFolder() {
        System.clearProperty(ScriptCache.FOLDER);
    }

    private Interpreter run(String script, String argument) {
        ScriptCache cache = ScriptCache.of("s.jsh").orElseThrow();
        Interpreter session = Interpreter.start(errors::add, cache.read());
        session.setArguments(List.of(argument));
        session.run(new Interpreter.Source("s.jsh", 1, script, false), true);
        cache.write(session.engine().journal());
        return session;
    }

    private Path cached() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("scripts"))) {
            return files.findFirst().orElseThrow();
        }
    }

    @Test
    void aSecondRunCompilesNothingAndSeesItsOwnArguments() {
        assertThat(run(SCRIPT, "1").engine().journal().isNew()).isTrue();
        Interpreter again = run(SCRIPT, "3");
        assertThat(again.engine().journal().isNew()).isFalse();
        assertThat(again.valueOf("peak").orElseThrow()).hasToString("Peak[kelvin=6.0]");
        assertThat(again.valueOf("n")).contains("text now");
        assertThat(errors).isEmpty();
    }

    @Test
    void anEditTakesEffectAndSeesWhatTheRecalledStatementsMade() {
        run(SCRIPT + "result = 0", "1");
        assertThat(run(SCRIPT + "scale = 10\nresult = scaled(peak.kelvin())", "4")
                        .valueOf("result"))
                .contains(80.0);
        assertThat(run(SCRIPT.replace("scale * x", "scale + x"), "4")
                        .valueOf("peak")
                        .orElseThrow())
                .hasToString("Peak[kelvin=6.0]");
        assertThat(errors).isEmpty();
    }

    @Test
    void anEditToAnIncludedScriptTakesEffect() throws IOException {
        Path inner = folder.resolve("inner.jsh");
        for (int value : List.of(1, 1, 2)) {
            Files.writeString(inner, "x = " + value);
            assertThat(run("execfile(args[0])\ny = 10 * x", inner.toString()).valueOf("y"))
                    .contains(10 * value);
        }
    }

    @Test
    void errorsKeepTheirLines() {
        run(SCRIPT + "nope()", "1");
        run(SCRIPT + "nope()", "0");
        String unknown = "s.jsh:11: error: there is no command 'nope'. (column 1)";
        assertThat(errors).containsExactly(unknown, "s.jsh:9: error: a whole number was divided by zero", unknown);
    }

    @Test
    void aVariableThatFailsOnlyThisTimeIsNotLeftEmpty() {
        String script = "a = 1\nn = Integer.parseInt(args[0])\nb = a + n";
        run(script, "1");
        assertThat(run(script, "x").scope().types()).containsKey("a").doesNotContainKeys("n", "b");
        assertThat(errors).hasSize(2).last().asString().startsWith("s.jsh:3: error: 'n' is not defined");
    }

    @Test
    void aDamagedCacheIsPassedOver() throws IOException {
        run("x = 5", "");
        byte[] whole = Files.readAllBytes(cached());
        byte[] changed = whole.clone();
        changed[changed.length / 2] ^= 1;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 3), changed)) {
            Files.write(cached(), damaged);
            Interpreter session = run("x = 5", "");
            assertThat(session.engine().journal().isNew()).isTrue();
            assertThat(session.valueOf("x")).contains(5);
        }
    }

    @Test
    void otherJarsMeanAnotherCompilation() throws IOException {
        String path = System.getProperty("java.class.path");
        Path jar = Files.createDirectory(folder.resolve("classes"));
        System.setProperty("java.class.path", path + java.io.File.pathSeparator + jar);
        try {
            run("x = 5", "");
            assertThat(run("x = 5", "").engine().journal().isNew()).isFalse();
            Files.setLastModifiedTime(jar, java.nio.file.attribute.FileTime.fromMillis(0));
            assertThat(run("x = 5", "").engine().journal().isNew()).isTrue();
        } finally {
            System.setProperty("java.class.path", path);
        }
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNothing() throws IOException {
        Files.writeString(folder.resolve("scripts"), "in the way");
        assertThat(run("x = 5", "").valueOf("x")).contains(5);
        assertThat(errors).isEmpty();
    }

    @Test
    void stepsThatTheCompilerDisownsStopTheScriptAndAreForgotten() {
        List<Compiled> steps =
                new ArrayList<>(run("x = 5\ny = 6", "").engine().journal().steps());
        steps.subList(0, 2).clear();
        Journal journal = new Journal(steps);
        Interpreter.start(errors::add, journal)
                .run(new Interpreter.Source("s.jsh", 1, "y = 6\nz = y\nw = y", false), true);
        assertThat(errors).hasSize(2).allMatch(line -> line.contains("run the script again"));
        assertThat(journal.isNew()).isTrue();
        assertThat(journal.steps()).isEmpty();
    }
}
