package jdish.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jdish.Dice;
import jdish.Fixtures;
import jdish.PythonJudge;
import jdish.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Each expression gives Python's value, or warns, or is refused, but for the differences that docs/language.md lists.
 * -Djdish.seed and -Djdish.lines give other expressions, and more.
 */
class PythonAgreementTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final int LINES = Integer.getInteger("jdish.lines", 1500);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void anExpressionMeansWhatItDoesInPythonOrSaysThatItDoesNot() throws IOException, InterruptedException {
        Fixtures.requireProgram(PYTHON, "-c", "import numpy");
        Typist typist = new Typist(sandbox);
        assertThat(typist.type(Grammar.VARIABLES + "Object v;").errors()).isEmpty();
        Grammar grammar = new Grammar(new Dice());
        List<String> cases = new ArrayList<>();
        for (int i = 0; i < LINES; i++) {
            String expression = grammar.expression();
            Typist.Reply reply = typist.type("v = " + expression);
            assertThat(reply.errors())
                    .as(expression)
                    .allSatisfy(line -> assertThat(line)
                            .doesNotContainPattern(
                                    "Exception|java\\.|jdish\\.|\\$|symbol|incompatible|operand|<[A-Z]"));
            String ours = !reply.errors().isEmpty()
                    ? "REFUSED\t" + reply.errors().get(0)
                    : !reply.warnings().isEmpty()
                            ? "WARNED\t"
                            : "VALUE\t"
                                    + PythonJudge.literal(
                                            typist.session().valueOf("v").orElse(null));
            cases.add(expression + "\t" + ours);
        }

        Map<String, List<String>> verdicts =
                judge(cases).lines().collect(Collectors.groupingBy(line -> line.split("\t")[0]));
        verdicts.forEach((verdict, lines) -> System.out.println(verdict + ": " + lines.size()));
        assertThat(verdicts.getOrDefault("DIFFERS", List.of())).isEmpty();
        assertThat(verdicts.keySet()).isSubsetOf("SAME", "BOTH REFUSE", "WARNED", "REFUSED", "LISTED");
        // Refusing everything would also pass.
        assertThat(verdicts.getOrDefault("REFUSED", List.of())).hasSizeLessThan(LINES / 15);
        assertThat(verdicts.get("SAME")).hasSizeGreaterThan(LINES * 2 / 3);
    }

    private String judge(List<String> cases) throws IOException, InterruptedException {
        Path input = Files.write(sandbox.file("cases"), cases);
        Process python = new ProcessBuilder(
                        PYTHON,
                        "-B",
                        Fixtures.ROOT
                                .resolve("shell/src/test/python/expressions.py")
                                .toString(),
                        Grammar.VARIABLES)
                .redirectInput(input.toFile())
                .redirectErrorStream(true)
                .start();
        String verdicts = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Files.writeString(Fixtures.ROOT.resolve("shell/target/python-agreement.txt"), verdicts);
        assertThat(python.waitFor()).as(verdicts).isZero();
        return verdicts;
    }
}
