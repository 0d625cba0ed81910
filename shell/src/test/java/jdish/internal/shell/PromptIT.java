package jdish.internal.shell;

import static jdish.Fixtures.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types at the real prompt, through the pseudo-terminal that the program script provides. */
class PromptIT {
    private static final Path JDK_25 =
            Path.of(Objects.requireNonNullElse(System.getenv("JDK25_HOME"), "/usr/lib/jvm/temurin-25-jdk-amd64"));
    private static final String CTRL_C = "\u0003";

    @TempDir
    Path folder;

    private Process process;
    private final StringBuffer screen = new StringBuffer();
    private int seen;

    private void start(Map<String, String> environment) throws Exception {
        requireProgram("script", "-qec", "true", "/dev/null");
        Map<String, String> all = new HashMap<>(
                Map.of("TERM", "xterm", "LC_ALL", "C.UTF-8", "SHELL", "/bin/sh", "JDISH", Launcher.SCRIPT));
        all.putAll(environment);
        process = new Launcher(folder, all)
                .builder(List.of("script", "-qec", "stty cols 120 rows 40; exec \"$JDISH\"", "/dev/null"))
                .redirectErrorStream(true)
                .start();
        Reader out = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8);
        Main.daemon(() -> {
                    try {
                        for (int c = out.read(); c >= 0; c = out.read()) {
                            screen.append((char) c);
                        }
                    } catch (IOException closed) {
                        screen.append("[closed]");
                    }
                })
                .start();
        expect("jdish> ");
    }

    @AfterEach
    void stop() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private void send(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for each text in turn, among what has not been seen yet. */
    private void expect(String... texts) throws InterruptedException {
        for (String text : texts) {
            Supplier<String> plain =
                    () -> screen.toString().replaceAll("\u001b(\\[[0-9;?]*[A-Za-z]|[=>]|\\(B)|\u000f", "");
            for (int tries = 0; tries < 1200 && plain.get().indexOf(text, seen) < 0; tries++) {
                Thread.sleep(50);
            }
            assertThat(plain.get().substring(seen)).contains(text);
            seen = plain.get().indexOf(text, seen) + text.length();
        }
    }

    private void enter(String keys, String... answer) throws Exception {
        send(keys + "\r");
        expect(answer);
        expect("\n", "jdish> ");
    }

    private void assertQuits(String keys) throws Exception {
        send(keys);
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(process.exitValue()).isZero();
    }

    @Test
    void completionHelpLinesAndHistory() throws Exception {
        start(Map.of());
        enter("s = simul\t()");
        enter("s.set_freqf\t'ba\t); s.get_freqf\t.toLowerCase()", "bary");
        send("s.bin(\t");
        expect("scantable.bin([width=5], insitu=rc)");
        enter("2)");
        send("s.get_tsy\t\t");
        expect("The system temperature");
        send(CTRL_C);
        expect("\n", "jdish> ");
        enter("s.smooth?", "Smooths the spectra", "Example");
        send("commands()\r");
        expect("q to leave");
        enter("q");
        send("for (var i : range(2)) {\r");
        expect("...>");
        enter("print('a\\tb'.length() + 600 * i)\r}", "603");
        enter("\u001b[200~a = 40\nb = a + 2\nprint(b * 100)\u001b[201~", "4200");
        enter("plotter.plot(s.auto_quotient())", "panel 1 of 2", "+-----");
        enter("print(111 * 7)", "777");
        assertQuits("\u0004");
        start(Map.of());
        enter("\u0012111 *", "777");
        send("print(11");
        expect("1 * 7)");
        enter("\u001bOC", "777");
        assertQuits("%Exit\r");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ctrlCStopsAnythingAndKeepsTheVariables(boolean on25) throws Exception {
        org.junit.jupiter.api.Assumptions.assumeTrue(!on25 || Files.isDirectory(JDK_25), "JDK 25 is not here");
        start(on25 ? Map.of("JAVA_HOME", JDK_25.toString()) : Map.of());
        enter("s = simulate(); big = simulate(nchan=65536, cycles=4000)");
        for (String endless : List.of(
                "while (true) {}", "Thread.sleep(1000000)", "s = big.average_time(weight='median', align=True)")) {
            send("print(900 + 9); " + endless + "\r");
            expect("909");
            if (endless.contains("big")) {
                expect("[", "%");
            }
            Thread.sleep(500);
            send(CTRL_C);
            expect("interrupted", "jdish> ");
            enter("s.nchan() + 1", "1025");
        }
        assertQuits("exit\r");
    }

    @ParameterizedTest
    @CsvSource({"TERM,dumb", "NO_COLOR,1"})
    void plainTerminalsGetNoColour(String variable, String value) throws Exception {
        start(Map.of(variable, value));
        enter("print('a', 6 * 7)", "a 42");
        enter("nope", "error: 'nope' is not defined");
        assertQuits("exit\r");
        assertThat(screen.toString())
                .doesNotContainPattern("\u001b\\[[0-9;]*[39]\\dm")
                .doesNotContain("WARNING");
    }
}
