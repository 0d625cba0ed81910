package jdish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Values;

/** Collects our answers, and has one Python process compare them with its own: in value, type and the sign of zero. */
public final class PythonJudge {
    private static final String PYTHON = "/usr/bin/python3";

    private final List<String> cases = new ArrayList<>();
    private int refused;

    /** Each $ in the expression stands for the next argument. Our refusal agrees with any error of Python's. */
    public void same(Supplier<?> ours, String expression, Object... arguments) {
        near(0, ours, expression, arguments);
    }

    public void near(double relative, Supplier<?> ours, String expression, Object... arguments) {
        String python = expression
                .replace("%", "%%")
                .replace("$", "%s")
                .formatted(Arrays.stream(arguments).map(PythonJudge::literal).toArray());
        String value;
        try {
            value = literal(ours.get());
        } catch (JdishException refusal) {
            assertThat(refusal.getMessage()).as(python).hasLineCount(1);
            value = "ERROR";
            refused++;
        }
        cases.add(relative + "\t" + python + "\t" + value);
    }

    public void assertAgreement() throws IOException, InterruptedException {
        Fixtures.requireProgram(PYTHON, "-c", "import numpy");
        assertThat(refused).as("refusals among the cases").isLessThan(cases.size() * 2 / 3);
        Path input = Files.write(Files.createTempFile("jdish", ".cases"), cases);
        try {
            Process process = new ProcessBuilder(
                            PYTHON,
                            "-B",
                            Fixtures.ROOT
                                    .resolve("core/src/test/python/judge.py")
                                    .toString())
                    .directory(UserFiles.folder().toFile())
                    .redirectInput(input.toFile())
                    .redirectErrorStream(true)
                    .start();
            String differences = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(differences.lines().limit(20).collect(Collectors.joining("\n")))
                    .as("%d differences in %d cases", differences.lines().count(), cases.size())
                    .isEmpty();
            assertThat(process.waitFor()).isZero();
        } finally {
            Files.delete(input);
        }
    }

    /** Owes nothing to the printing that is under test. */
    public static String literal(Object value) {
        if (value == null) {
            return "None";
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof Double number) {
            return "h('" + Double.toHexString(number) + "')";
        } else if (value instanceof String text) {
            return text.codePoints()
                    .mapToObj(c -> c >= ' ' && c <= '~' && c != '\'' && c != '\\'
                            ? Character.toString(c)
                            : "\\U%08x".formatted(c))
                    .collect(Collectors.joining("", "'", "'"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> literal(entry.getKey()) + ": " + literal(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return Values.items(value)
                .map(items -> items.stream().map(PythonJudge::literal).collect(Collectors.joining(", ", "[", "]")))
                .orElse("(" + value + ")");
    }
}
