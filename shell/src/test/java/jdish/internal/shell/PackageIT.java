package jdish.internal.shell;

import static jdish.Fixtures.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jdish.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a read-only folder with spaces in its name. */
class PackageIT {
    @TempDir
    static Path place;

    private static Path unpacked;

    @TempDir
    Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path folder = Files.createDirectory(place.resolve("my software"));
        String name = "jdish-" + System.getProperty("jdish.version");
        output(
                "tar",
                "xzf",
                Fixtures.ROOT.resolve("shell/target/" + name + ".tar.gz").toString(),
                "-C",
                folder.toString());
        output("chmod", "-R", "a-w", folder.toString());
        unpacked = folder.resolve(name);
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @AfterAll
    static void allowDeletion() throws Exception {
        output("chmod", "-R", "u+w", place.toString());
    }

    private Launcher jdish() {
        return new Launcher(unpacked.resolve("bin/jdish").toString(), home, Map.of("XDG_CACHE_HOME", ""));
    }

    @Test
    void runsTheDemoAndABatchAndWritesNothingInItself() throws Exception {
        String before = output("ls", "-lRA", "--full-time", unpacked.toString());
        Launcher.Result demo = jdish().run(unpacked.resolve("examples/demo.jsh").toString());
        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(home.resolve("demo.png")).isNotEmptyFile();
        assertThat(jdish().run("batch", unpacked.resolve("examples/demo.jsh").toString(), "--out", "o", "demo.png")
                        .out())
                .contains("1 ok");
        assertThat(output("ls", "-lRA", "--full-time", unpacked.toString())).isEqualTo(before);
    }

    @Test
    void startsFromItsClassArchiveAsTheCheckoutDoes() throws Exception {
        assertThat(jdish().with("JDISH_JAVA_OPTS", "-Xlog:class+load")
                        .run("--version")
                        .out()
                        .lines()
                        .filter(line -> line.contains("shell.Main source")))
                .singleElement()
                .asString()
                .contains("shared objects file");
    }

    @Test
    void runsWhereNoCacheCanBeWritten() throws Exception {
        assertThat(jdish().with("XDG_CACHE_HOME", "/dev/null").run("-e", "6 * 7"))
                .isEqualTo(new Launcher.Result(0, "42\n", ""));
    }

    @Test
    void aJavaWithoutTheCompilerIsNamed() throws Exception {
        Path java = home.resolve("runtime");
        Fixtures.requireProgram(
                Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
                "--add-modules",
                "java.base",
                "--output",
                java.toString());
        Launcher.Result result = jdish().with("JAVA_HOME", java.toString()).run("-e", "1");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("has no compiler", java.toString());
    }

    @Test
    void everyLibraryHasItsLicence() throws Exception {
        List<String> listed = Pattern.compile("`([\\w-]+-)\\*`")
                .matcher(Files.readString(unpacked.resolve("licences/README.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(unpacked.resolve("lib").toFile().list())
                .isNotEmpty()
                .allMatch(jar -> listed.stream().anyMatch(jar::startsWith));
        assertThat(unpacked.resolve("bin/jdish.cmd")).content().contains("UNTESTED", "\r\n");
    }
}
