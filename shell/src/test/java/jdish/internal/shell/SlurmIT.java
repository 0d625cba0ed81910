package jdish.internal.shell;

import static jdish.Fixtures.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdish.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Needs the private cluster that .ci/slurm starts, whose arrays hold 4 tasks. It never uses a real one. */
@Timeout(180)
class SlurmIT {
    private static final String OUT = "out 100%a";
    private static final String SLEEPY = """
result('text', Files.readString(Path.of(args[0])))
print('started')
while (args[0].endsWith("slow") && !Files.exists(Path.of(args[0] + ".go"))) { Thread.sleep(50) }
""";

    @TempDir
    Path folder;

    @BeforeEach
    void requireOurCluster() {
        Fixtures.require(System.getenv("JDISH_TEST_SLURM") != null, "the Slurm that .ci/slurm starts");
    }

    private Launcher.Result batch(String script, List<String> names, String... options) throws Exception {
        Files.writeString(folder.resolve("s.jsh"), script);
        for (String name : names) {
            if (!Files.exists(folder.resolve(name))) {
                Files.writeString(folder.resolve(name), name);
            }
        }
        return new Launcher(folder, Map.of())
                .run(Stream.of(List.of("batch", "s.jsh", "--out", OUT, "--slurm"), List.of(options), names)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    private Launcher.Result status() throws Exception {
        return new Launcher(folder, Map.of()).run("batch", "--status", "--out", OUT);
    }

    private List<String> column(String name) throws IOException {
        return BatchIT.column(folder.resolve(OUT), name);
    }

    /** Submits three files as one task, and returns the job's number once the task is stuck on the second. */
    private String stuckJob(String... options) throws Exception {
        String said = batch(
                        SLEEPY,
                        List.of("first", "slow", "last"),
                        Stream.concat(Stream.of("--no-wait"), Stream.of(options))
                                .toArray(String[]::new))
                .out();
        Path log = folder.resolve(OUT).resolve("slow/log.txt");
        while (!Files.exists(log) || Files.size(log) == 0) {
            Thread.sleep(100);
        }
        return said.replaceAll("(?s).*job (\\d+).*", "$1");
    }

    private Launcher.Result statusOnceOver() throws Exception {
        Launcher.Result status = status();
        return status.out().contains("Slurm job") ? statusOnceOver() : status;
    }

    @Test
    void chunksGrowToFitTheArrayAndNamesStayData() throws Exception {
        List<String> names = List.of("a b", "$(touch made)", "x;y'\"", "new\nline", "%j", "bad", "g", "h", "i");
        String script = """
result('text', Files.readString(Path.of(args[0])))
result('task', System.getenv('SLURM_ARRAY_TASK_ID'))
result('job', System.getenv('SLURM_JOB_NAME'))
if (Files.readString(Path.of(args[0])).equals("bad")) { scantable(args[0]) }
""";
        Launcher.Result first = batch(script, names, "--chunk", "1", "--sbatch=--job-name=my survey");
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.out()).contains("9 files in 3 tasks", "[9/9]", "8 ok, 1 failed");
        assertThat(first.err()).hasLineCount(1).contains("bad: s.jsh:4: error:");
        assertThat(column("text")).startsWith(names.subList(0, 5).toArray(String[]::new));
        assertThat(column("task")).containsExactly("0", "0", "0", "1", "1", "", "2", "2", "2");
        assertThat(column("job")).containsOnly("my survey", "");
        assertThat(folder).isDirectoryRecursivelyContaining("glob:**/task-2.log");

        Files.writeString(folder.resolve("bad"), "good");
        Launcher.Result second = batch(script, names);
        assertThat(second.status()).isZero();
        assertThat(second.out()).contains("1 file in 1 task", "9 ok");
    }

    @Test
    void aKilledTaskFailsWhatItHadNotDone() throws Exception {
        String job = stuckJob();
        assertThat(status().out()).contains("1 task running", "1 ok, 2 pending");
        assertThat(batch(SLEEPY, List.of("first")).err()).contains("still at work");
        output("scancel", job);
        Launcher.Result status = statusOnceOver();
        assertThat(status.status()).isEqualTo(1);
        assertThat(status.err()).hasLineCount(2).contains("slow: Slurm task", "CANCELLED");
        assertThat(column("status")).containsExactly("ok", "failed", "failed");

        Files.createFile(folder.resolve("slow.go"));
        assertThat(batch(SLEEPY, List.of("first", "slow", "last")).out()).contains("2 files in 1 task", "3 ok");
    }

    @Test
    void soDoesOneThatRunsOutOfTime() throws Exception {
        output("scontrol", "update", "JobId=" + stuckJob("--sbatch=--time=1"), "EndTime=now+1");
        assertThat(statusOnceOver().err()).hasLineCount(2).contains("TIMEOUT");
        assertThat(column("status")).containsExactly("ok", "failed", "failed");
    }

    @Test
    void aRefusalIsPassedOn() throws Exception {
        Launcher.Result result = batch("", List.of("a"), "--sbatch=--partition=absent");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("Slurm says:", "absent");
    }
}
