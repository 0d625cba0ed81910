package jdish.internal.shell;

import static jdish.Fixtures.real;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.Fixtures;
import jdish.internal.base.Words;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual. The blocks of a page run in order, in a folder of their own. */
class ManualIT {
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w*)[^\n]*\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");

    @TempDir
    Path folder;

    /** HelpTest runs the examples in the command reference. */
    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Fixtures.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Fixtures.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && !page.endsWith("commands.md"))
                    .toList();
        }
    }

    private static String code(Path page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .collect(Collectors.joining());
    }

    /**
     * Blocks marked python are jdish's, and those marked bash the system's. .ci/run runs the README's sh, which builds.
     */
    @ParameterizedTest
    @MethodSource("pages")
    void itsCodeRuns(Path page) throws Exception {
        assertThat(BLOCK.matcher(Files.readString(page)).results().map(block -> block.group(1)))
                .isSubsetOf("python", "bash", "sh", "text", "mermaid");
        String script = code(page, "python");
        provideData(script);
        Files.writeString(folder.resolve("page.jsh"), script);
        Files.writeString(folder.resolve("page.sh"), "jdish --norc page.jsh\n" + code(page, "bash"));
        Launcher.Result result = new Launcher(
                        "bash", folder, Map.of("PATH", Fixtures.ROOT.resolve("scripts") + ":" + System.getenv("PATH")))
                .run("-e", "page.sh");
        assertThat(result.status()).as(result.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .map(line -> Words.lower(line)
                                        .replaceFirst("^#+ ", "")
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .containsOnlyOnce(link.group(2));
            }
        }
    }

    /** The real files that pages name. */
    private void provideData(String script) throws IOException {
        if (script.contains("'TGBT21A_501_11.raw.vegas'")) {
            Files.copy(Path.of(real("gbt/TGBT21A_501_11.raw.vegas.fits")), folder.resolve("TGBT21A_501_11.raw.vegas"));
        }
        for (int i = 1; i <= 6 && script.contains("'g25.7'"); i++) {
            Files.copy(
                    Path.of(real("hartrao/spectra/g25.7-" + i + ".fits")),
                    Files.createDirectories(folder.resolve("g25.7")).resolve(i + ".fits"));
        }
    }
}
