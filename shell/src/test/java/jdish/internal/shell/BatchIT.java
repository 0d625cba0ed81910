package jdish.internal.shell;

import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.overwrite;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.peak;
import static jdish.options.SelectingOptions.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class BatchIT {
    private static final String PEAK = """
q = scantable(args[0]).auto_quotient().average_time().average_pol()
print('reduced')
result('peak', q.stats('max')[0])
q.save('mean.fits')
""";

    @TempDir
    Path folder;

    private Launcher.Result batch(String script, String... more) throws Exception {
        Files.writeString(folder.resolve("s.jsh"), script);
        return new Launcher(folder, Map.of())
                .run(Stream.concat(Stream.of("batch", "s.jsh", "--out", "out"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private void observe(String name, double peakK) {
        simulate(peak(peakK), noise(0), nchan(1024)).save(folder.resolve(name).toString(), overwrite(true));
    }

    private String[] touch(String... names) throws IOException {
        for (String name : names) {
            Files.writeString(folder.resolve(name), name);
        }
        return names;
    }

    static List<String> column(Path out, String name) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(out.resolve("results.csv")))) {
            return parser.stream().map(row -> row.get(name)).toList();
        }
    }

    private List<String> column(String name) throws IOException {
        return column(folder.resolve("out"), name);
    }

    private double[] peaks() throws IOException {
        return column("peak").stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void goesPastAFailureAndThenRedoesOnlyThat() throws Exception {
        observe("a.fits", 1);
        touch("b.fits");
        observe("c.fits", 3);
        Launcher.Result first = batch(PEAK, "a.fits", "b.fits", "c.fits");
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).hasLineCount(1).contains("b.fits: s.jsh:1: error:");
        assertThat(first.out()).contains("[3/3]", "2 ok, 1 failed");
        assertThat(column("status")).containsExactly("ok", "failed", "ok");
        assertThat(folder.resolve("out/a.fits/log.txt")).hasContent("reduced");
        assertThat(folder.resolve("out/c.fits/mean.fits")).isNotEmptyFile();

        observe("b.fits", 2);
        Launcher.Result second = batch(PEAK, "a.fits", "b.fits", "c.fits");
        assertThat(second.status()).isZero();
        assertThat(second.out()).contains("2 of 3 files already done", "[1/1] b.fits ok");
        assertThat(peaks()).containsExactly(new double[] {1, 2, 3}, within(0.01));

        observe("c.fits", 4);
        assertThat(new Launcher(folder, Map.of())
                        .run("batch", "--status", "--out", "out")
                        .out())
                .contains("2 ok, 1 outdated");
        assertThat(column("peak").get(2)).isEmpty();
        assertThat(batch(PEAK, "a.fits", "b.fits", "c.fits").out()).contains("[1/1] c.fits ok");
        assertThat(peaks()).containsExactly(new double[] {1, 2, 4}, within(0.01));
        assertThat(folder.resolve("out/.jdish/previous/c.fits/mean.fits")).isNotEmptyFile();
    }

    @Test
    void aChangeToTheScriptOrToWhatItReadsRedoesAll() throws Exception {
        String script = "execfile('~/more.jsh')";
        Files.writeString(folder.resolve("more.jsh"), "result('n', 1)");
        batch(script, touch("a"));
        assertThat(batch(script, "a").out()).contains("1 of 1 file already done");
        Files.writeString(folder.resolve("more.jsh"), "result('n', 22)");
        batch(script, "a");
        assertThat(column("n")).containsExactly("22");
        String insitu = "s = simulate(); result('insitu', s.scale(2).equals(s))";
        batch(insitu, "a");
        assertThat(column("insitu")).containsExactly("true");
        Files.writeString(folder.resolve(".jdishrc"), "insitu : False");
        batch(insitu, "a");
        assertThat(column("insitu")).containsExactly("false");
    }

    @Test
    void oneWorkerTakesManyFilesAndRemembersNone() throws Exception {
        Launcher.Result result = batch(
                """
result('process', ProcessHandle.current().pid())
s = simulate()
result('state', s.scale(2).equals(s) + " " + System.getProperty('left') + " " + pwd().contains("/out/"))
if (args[0].endsWith("a")) { execfile('~/leave.jsh') }
if (args[0].endsWith("c")) { execfile('~/use.jsh') }
""",
                Stream.concat(Stream.of("--jobs", "1"), Stream.of(leaveAndUse()))
                        .toArray(String[]::new));
        assertThat(result.err()).hasLineCount(1).contains("use.jsh:1: error:", "leftover");
        assertThat(column("process").get(1)).isEqualTo(column("process").get(0));
        assertThat(column("state")).containsExactly("true null true", "true null true", "");
        assertThat(column("first")).containsExactly("1", "", "");
    }

    private String[] leaveAndUse() throws IOException {
        Files.writeString(
                folder.resolve("leave.jsh"),
                "leftover = 1; result('first', 1); rc('insitu', False); System.setProperty('left', 'yes'); cd('..')");
        Files.writeString(folder.resolve("use.jsh"), "print(leftover)");
        return touch("a", "b", "c");
    }

    @Test
    void aWorkerThatDiesOrRunsOutOfMemoryFailsItsOwnFileAlone() throws Exception {
        touch("halt", "exit", "full", "fine");
        Launcher.Result result = batch("""
print('before')
if (args[0].endsWith("halt")) { Runtime.getRuntime().halt(7) }
if (args[0].endsWith("exit")) { exit(3) }
if (args[0].endsWith("full")) { print(new long[Integer.MAX_VALUE].length) }
""", "--jobs", "1", "halt", "exit", "full", "fine");
        assertThat(result.status()).isEqualTo(1);
        assertThat(column("error"))
                .satisfiesExactly(
                        error -> assertThat(error).contains("status 7"),
                                error -> assertThat(error).contains("status 3"),
                        error -> assertThat(error).contains("memory"),
                                error -> assertThat(error).isEmpty());
        assertThat(folder.resolve("out/halt/log.txt")).hasContent("before");
    }

    @Test
    void namesAndValuesStayText() throws Exception {
        Files.createDirectory(folder.resolve("other"));
        String[] names =
                touch("a \"b\", $(c).fits", "line\nbreak", "=1+1", "same", "other/same", "results.csv", "@same");
        Launcher.Result result =
                batch("result('text', Files.readString(Path.of(args[0]))); result('number', -1.5)", names);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(column("text"))
                .containsExactly(names[0], names[1], "'=1+1", "same", "other/same", "results.csv", "'@same");
        assertThat(column("number")).containsOnly("-1.5");
        assertThat(column("folder"))
                .doesNotHaveDuplicates()
                .allMatch(
                        name -> Files.exists(folder.resolve("out").resolve(name).resolve("log.txt")));
    }

    @Test
    void aStoppedBatchKeepsWhatWasDoneAndLeavesNoWorker() throws Exception {
        touch("a", "b");
        Files.writeString(
                folder.resolve("s.jsh"),
                "result('n', 1)\nwhile (args[0].endsWith(\"b\") && !Files.exists(Path.of(\"go\"))) { "
                        + "Thread.sleep(50) }");
        Process running = new Launcher(folder, Map.of())
                .builder(List.of(Launcher.SCRIPT, "batch", "s.jsh", "--out", "out", "--jobs", "1", "a", "b"))
                .start();
        assertThat(running.inputReader().readLine()).isEqualTo("[1/2] a ok");
        String script = Files.readString(folder.resolve("s.jsh"));
        assertThat(batch(script, "a", "b").err()).contains("another batch is running");
        List<ProcessHandle> workers = running.descendants().toList();
        running.toHandle().destroy();
        running.waitFor();
        assertThat(workers).singleElement().satisfies(worker -> worker.onExit().get(1, TimeUnit.MINUTES));
        assertThat(column("status")).containsExactly("ok", "pending");
        touch("go");
        assertThat(batch(script, "a", "b").out()).contains("[1/1] b ok");
    }

    @Test
    void misuseIsNamed() throws Exception {
        assertThat(batch("", "--jobs", "0", "a").err()).contains("--jobs").hasLineCount(1);
        assertThat(batch("").err()).contains("no files were given");
        Files.createDirectory(folder.resolve("out"));
        touch("out/results.csv");
        assertThat(batch("", "a").err()).contains("no batch wrote");
        assertThat(folder.resolve("out/results.csv")).hasContent("out/results.csv");
        assertThat(new Launcher(folder, Map.of()).run("-e", "result('x', 2)").out())
                .isEqualTo("x = 2\n");
    }
}
