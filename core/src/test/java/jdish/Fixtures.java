package jdish;

import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.handle.Call;
import jdish.internal.handle.Handle;
import jdish.internal.handle.Inside;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.AxisState;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Assumptions;

/** What the tests of all modules share. */
public final class Fixtures {
    public static final Path ROOT =
            Path.of(System.getProperty("jdish.root")).toAbsolutePath().normalize();

    private Fixtures() {}

    /** Skips the test if something that it needs is absent, except in CI, where that is a failure. */
    public static void require(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(what + " is required in CI").isTrue();
        }
        Assumptions.assumeTrue(present, what + " is not here");
    }

    /** A real file, from the folder shared/data beside the checkout. */
    public static String real(String name) {
        Path file = ROOT.resolveSibling("shared").resolve("data").resolve(name);
        require(Files.exists(file), "shared/data/" + name);
        return file.toString();
    }

    public static void requireProgram(String... probe) {
        boolean works;
        try {
            works = new ProcessBuilder(probe)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException | InterruptedException absent) {
            works = false;
        }
        require(works, String.join(" ", probe));
    }

    /** What a program prints, which must succeed. */
    public static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isZero();
        return text;
    }

    /** Asserts a refusal of one line that has all these words. */
    public static void refused(ThrowableAssert.ThrowingCallable action, String... words) {
        assertThatThrownBy(action)
                .isInstanceOf(JdishException.class)
                .hasMessageContainingAll(words)
                .hasMessageNotContaining("\n");
    }

    public static Table table(Scantable data) {
        return Inside.of(data).rows();
    }

    public static Scantable wrap(Table table) {
        return new Scantable(Handle.create(Call.of("fixture"), table, AxisState.channelsIn(RestFrame.TOPO)));
    }

    public static Scantable changed(Scantable data, UnaryOperator<Table> change) {
        return new Scantable(Inside.of(data).derive(Call.of("fixture"), change));
    }

    /** A row for each spectrum, as the cycles of one scan. */
    public static Scantable spectra(double[]... rows) {
        Scantable plain = simulate(mode("on"), scans(1), cycles(rows.length), npol(1), nchan(rows[0].length), noise(0));
        return changed(
                plain, table -> table.withSpectra(row -> SpectrumSource.of(Spectrum.toFloats(rows[row.index()]))));
    }

    public static double[] tabulate(int channels, IntToDoubleFunction value) {
        return IntStream.range(0, channels).mapToDouble(value).toArray();
    }

    public static double gaussian(double x, double peak, double centre, double fwhm) {
        return peak * Math.exp(-4 * Math.log(2) * Math.pow((x - centre) / fwhm, 2));
    }

    /** The values of a row, with NaN where they are flagged. */
    public static double[] usable(Scantable data, int row) {
        return new Spectrum(table(data).row(row).usable()).toDoubles();
    }

    /** Every value, flag and column, as text that is equal only if they all are. */
    public static List<String> contents(Scantable data) {
        return table(data).rows().map(Fixtures::contents).toList();
    }

    public static String contents(Row row) {
        Spectrum spectrum = row.spectrum();
        return row.table().fields().stream()
                        .map(field -> field.columnName() + "="
                                + row.table().column(field).text(row.index()))
                        .collect(Collectors.joining(" "))
                + Arrays.toString(spectrum.values())
                + spectrum.flags();
    }

    /** The same text with a few characters changed, dropped or repeated. */
    public static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        String alphabet = "()[]{}'\"\\,.:;|*-+=<>!#~ \n\t09aeE\u00e9";
        for (int edits = 1 + random.nextInt(4); edits > 0 && changed.length() > 1; edits--) {
            int at = random.nextInt(changed.length());
            switch (random.nextInt(4)) {
                case 0 -> changed.deleteCharAt(at);
                case 1 -> changed.setLength(at + 1);
                case 2 -> changed.insert(at, changed.substring(random.nextInt(at + 1), at));
                default -> changed.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
            }
        }
        return changed.toString();
    }

    /** Asserts that an action on bad input either works or is refused in one line. */
    public static void survives(Object input, Runnable action) {
        try {
            action.run();
        } catch (JdishException refusal) {
            assertThat(refusal.getMessage()).as("for %s", input).isNotBlank();
        } catch (RuntimeException | Error crash) {
            throw new AssertionError("crashed on " + input, crash);
        }
    }
}
