package jdish.casa;

import static jdish.Fixtures.refused;
import static jdish.Fixtures.survives;
import static jdish.Jdish.fitter;
import static jdish.Jdish.scantable;
import static jdish.Jdish.simulate;
import static jdish.casa.Casa.casatable;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Fixtures;
import jdish.Sandbox;
import jdish.Scantable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final int ROUNDS = Integer.getInteger("fuzz", 1000);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private void cut(String file, double fraction) throws IOException {
        byte[] bytes = Files.readAllBytes(sandbox.file(file));
        sandbox.write(file, Arrays.copyOf(bytes, (int) (bytes.length * fraction)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void aCutOffTableGivesItsCompleteRows(String format) throws IOException {
        simulate().save("cut", format);
        cut("cut/table.f0i", 0.55);
        Scantable part = scantable("cut");
        assertThat(part.nrow()).isBetween(16, 17);
        assertThat(part.getSpectrum(15)).isEqualTo(simulate().getSpectrum(15));
        assertThat(sandbox.warnings())
                .singleElement()
                .asString()
                .contains("cut: ", "table.f0i is cut off", "rows are lost");
        cut("cut/table.f0i", 0.01);
        refused(() -> scantable("cut"), "cut: ", "cut off", "no complete spectrum");
        Files.delete(sandbox.file("cut/table.f0i"));
        refused(() -> scantable("cut"), "cut: ", "table.f0i is missing");
        cut("cut/table.dat", 0.5);
        refused(() -> scantable("cut"), "cut: ", "table.dat is cut off");
        Files.delete(sandbox.file("cut/table.dat"));
        refused(() -> scantable("cut"), "cut: ", "table.dat is missing");
    }

    @Test
    void cutOffTilesLoseOnlyTheirRows() throws Exception {
        Fixtures.output(
                "cp",
                "-r",
                "--no-preserve=mode",
                Fixtures.real("casa/simulated-raster.ms"),
                sandbox.file("cut").toString());
        double[] last = scantable("cut").getSpectrum(1343);
        // The file has 21 tiles of 64 rows, and each row has two polarisations.
        cut("cut/table.f1_TSM1", 0.5);
        Scantable part = scantable("cut");
        assertThat(part.nrow()).isEqualTo(21 * 64);
        assertThat(part.getSpectrum(1343)).isEqualTo(last);
        assertThat(String.join("\n", sandbox.warnings()))
                .contains("table.f1_TSM1 is cut off", "630 of 1302 rows are lost");
    }

    /** Damages one file at a time, mostly near bytes that are not zero, since much of a table is empty. */
    private void fuzz(String table, int rounds, Consumer<String> use) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(sandbox.file(table))) {
            files = all.filter(file -> Files.isRegularFile(file)
                            && !file.endsWith("table.info")
                            && file.toFile().length() > 0)
                    .sorted()
                    .toList();
        }
        Random random = new Random(1);
        for (int i = 0; i < rounds; i++) {
            Path file = files.get(random.nextInt(files.size()));
            byte[] whole = Files.readAllBytes(file);
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(8) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            int reach = random.nextBoolean() ? bytes.length : Math.min(bytes.length, 600);
            random.ints(400, 0, reach)
                    .filter(at -> bytes[at] != 0
                            || bytes[Math.min(at + 3, bytes.length - 1)] != 0
                            || bytes[Math.max(0, at - 3)] != 0)
                    .limit(1 + random.nextInt(4))
                    .forEach(
                            at -> bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(4) - 1 : random.nextInt()));
            replace(file, bytes);
            survives("mutation " + i + " of " + file, () -> use.accept(table));
            replace(file, whole);
        }
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Files.delete(file);
        Files.write(file, bytes);
    }

    private static void reduce(String name) {
        Scantable data = scantable(name);
        data.summary();
        data.history();
        data.stats("max");
        data.getFit(0).toString();
    }

    private static void browse(String name) {
        CasaTable table = casatable(name);
        table.summary();
        table.keywords().forEach(table::keyword);
        for (String column : table.colnames()) {
            table.keywords(column).forEach(keyword -> table.keyword(keyword, column));
            survives(column, () -> IntStream.range(0, table.nrow()).forEach(row -> table.cell(column, row)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void ourOwnTablesNeverCrashWhenFuzzed(String format) throws IOException {
        Scantable small = simulate(nchan(32), npol(4), scans(1), cycles(1)).autoQuotient();
        fitter().setScan(small).setFunction(gauss(1)).fit().storeFit();
        small.save("fuzz", format);
        reduce("fuzz");
        fuzz("fuzz", ROUNDS, DamageTest::reduce);
    }

    @Test
    void casacoresSetsNeverCrashWhenFuzzed() throws Exception {
        Casacore.run(sandbox.file(""), "make_sets.py", "rich", "pointings");
        for (String set : List.of("rich.ms", "AZELGEO.ms")) {
            fuzz(set, ROUNDS / 2, DamageTest::reduce);
        }
    }

    @Test
    void everyStorageNeverCrashesWhenFuzzed() throws Exception {
        Casacore.run(sandbox.file(""), "make_tables.py");
        for (String table : List.of(
                "standard-little",
                "edited-big",
                "incremental-little",
                "TiledShapeStMan1-big",
                "TiledColumnStMan2-little")) {
            fuzz(table, ROUNDS / 4, DamageTest::browse);
        }
    }
}
