package jdish.internal.sdfits;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.survives;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.fitter;
import static jdish.Jdish.merge;
import static jdish.Jdish.scantable;
import static jdish.Jdish.selector;
import static jdish.Jdish.simulate;
import static jdish.Utilities.rc;
import static jdish.options.FileOptions.average;
import static jdish.options.FileOptions.overwrite;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.FittingOptions.seed;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Fixtures;
import jdish.GreenBankSession;
import jdish.LineMeasures;
import jdish.Mask;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.UserFiles;
import jdish.internal.handle.Inside;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnFormatTest {
    private static final List<String> AWKWARD = List.of(
            "", " lead", "trail ", "=1+1", "a,\"b\"/'c'", "caf\u00e9 \u661f", "100% +", "two\nlines", "x".repeat(300));

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable anything(int seed) {
        Random random = new Random(seed);
        Scantable mixed = merge(
                simulate(nchan(1 + random.nextInt(40)), cycles(2), npol(4)),
                simulate(nchan(50), restfreq(110e9), seed(seed)));
        mixed.setSelection(selector().setOrder("CYCLENO POLNO"));
        Supplier<String> text = () -> AWKWARD.get(random.nextInt(AWKWARD.size()));
        Scantable data = changed(
                mixed,
                table -> table.withSpectra(row -> new SpectrumSource.Held(new Spectrum(
                                Spectrum.toFloats(
                                        tabulate(row.channels(), i -> Float.intBitsToFloat(random.nextInt()))),
                                BitSet.valueOf(new long[] {random.nextLong()}).get(0, row.channels()))))
                        .withTexts(TextField.SOURCE, row -> text.get())
                        .with(TextField.OBSERVER, text.get())
                        .withInts(IntField.ROW_FLAG, row -> random.nextInt(2))
                        .withInts(IntField.PARALLACTIFIED, row -> random.nextInt(2))
                        .withReals(RealField.TSYS, row -> random.nextInt(5) == 0 ? Double.NaN : random.nextDouble())
                        .withColumn(
                                new CarriedField("BIG", "m"),
                                new Column.Ints(random.longs(table.size()).toArray()))
                        .withColumn(CarriedField.named("TIME"), new Column.Texts(new String[] {text.get()}))
                        .withColumn(
                                CarriedField.named("LIST"),
                                new Column.Vectors(Stream.generate(() -> random.doubles(random.nextInt(3))
                                                .toArray())
                                        .limit(table.size())
                                        .toArray(double[][]::new))));
        data.addFit(
                3,
                fitter().setScan(simulate().autoQuotient())
                        .setFunction(gauss(1))
                        .fit()
                        .getParameters());
        data.setUnit("km/s");
        data.setDoppler("optical");
        data.setFreqFrame("CMB");
        data.setDirFrame("galactic");
        return data;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void everythingComesBack(int seed) {
        Scantable data = anything(seed);
        data.save("a file \u00e9");
        Scantable back = scantable("a file \u00e9");
        assertThat(contents(back)).isEqualTo(contents(data));
        assertThat(Inside.of(back).state().axes())
                .isEqualTo(Inside.of(data).state().axes());
        assertThat(back.history()).hasToString(data.history().toString());
        assertThat(back.getFit(3)).hasToString(data.getFit(3).toString());
    }

    /** The values are the simulator's inputs, in src-test-data/make.jsh. */
    @Test
    void versionOneStillOpens() {
        Scantable data = scantable(Fixtures.ROOT.resolve("src-test-data/format-1.sdfits"));
        assertThat(List.of(data.getSourceName(0), data.getUnit(), data.getFreqFrame()))
                .containsExactly("Simul\u00e9", "km/s", "LSRK");
        assertThat(data.getFit(0).params()).containsExactly(new double[] {5, 10, 4}, within(0.1));
        assertThat(data.stats("max")[0]).isCloseTo(5, within(0.2));
        assertThat(data.getMask(1).not()).isEqualTo(Mask.parse(128, "0~3"));
        assertThat(data.history().toString()).contains("simulate(", "autoQuotient()");
    }

    /** The file was saved from a MeasurementSet, whose SYSCAL had the simulator's Tsys of 100 K. */
    @Test
    void versionTwoStillOpens() {
        Table table = Fixtures.table(scantable(Fixtures.ROOT.resolve("src-test-data/format-2.sdfits")));
        assertThat(table.distinct(TextField.SOURCE)).contains("Simul\u00e9");
        assertThat(table.tsysSpectra().orElseThrow().rows())
                .hasSize(8)
                .allSatisfy(row -> assertThat(row.spectrum().values()).containsExactly(100));
    }

    /** The files are of the same spectrum, from src-test-data/make-smoothed.jsh. Hanning leaves 3/8 of the variance. */
    @Test
    void versionThreeAddsTheNoise() {
        LineMeasures two = scantable(Fixtures.ROOT.resolve("src-test-data/format-2-smoothed.sdfits"))
                .measure(List.of(0, 20));
        LineMeasures three = scantable(Fixtures.ROOT.resolve("src-test-data/format-3.sdfits"))
                .measure(List.of(0, 20));
        for (LineMeasures line : List.of(two, three)) {
            assertThat(line.integral().value())
                    .isCloseTo(1.064467 * 5 * 4, within(3 * line.integral().error()));
        }
        assertThat(three.radiometerRms()).isCloseTo(two.radiometerRms() * Math.sqrt(3.0 / 8), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JDISH", "SDFITS"})
    void theNoiseComesBack(String format) {
        Scantable data =
                simulate().autoQuotient().autoPolyBaseline().freqAlign().smooth("gaussian", 3);
        data.save("smooth", format);
        assertThat(Fixtures.table(scantable("smooth", average(false))).distinct(TextField.NOISE))
                .isEqualTo(Fixtures.table(data).distinct(TextField.NOISE))
                .doesNotContain("");
    }

    /** Hanning's noise bandwidth is 8/3 channels, and saving again does not widen it again. */
    @Test
    void freqresFollowsSmoothing() {
        Scantable data = simulate(nchan(16), scans(1), cycles(1));
        double stepHz = Fixtures.table(data).row(0).axis().stepHz();
        data.smooth("hanning", 1).save("once", "SDFITS");
        scantable("once").save("twice", "SDFITS");
        for (String name : List.of("once", "twice")) {
            assertThat(scantable(name).getColumn("FREQRES")[0]).isCloseTo(stepHz * 8 / 3, within(1e-3));
        }
    }

    private static Scantable withTsysSpectra(Scantable data, Scantable tsys) {
        return changed(data, table -> table.withTsysSpectra(Optional.of(Fixtures.table(tsys))));
    }

    @Test
    void tsysSpectraComeBack() {
        withTsysSpectra(anything(1), anything(2)).save("both");
        Scantable back = scantable("both");
        assertThat(contents(back)).isEqualTo(contents(anything(1)));
        assertThat(contents(Fixtures.wrap(Fixtures.table(back).tsysSpectra().orElseThrow())))
                .isEqualTo(contents(anything(2)));
    }

    @Test
    void plainSdfitsKeepsAntennaNames() {
        changed(simulate(nchan(4)), table -> table.with(TextField.ANTENNA_NAME, "PM03"))
                .save("plain", "SDFITS");
        assertThat(Fixtures.table(scantable("plain")).distinct(TextField.ANTENNA_NAME))
                .containsExactly("PM03");
    }

    @Test
    void aLaterVersionIsRefused() throws IOException {
        simulate(nchan(4)).save("new");
        String text = Files.readString(sandbox.file("new"), StandardCharsets.ISO_8859_1)
                .replaceFirst("(JDISHVER= +)3", "$14");
        refused(
                () -> scantable(sandbox.write("new", text.getBytes(StandardCharsets.ISO_8859_1))),
                "new",
                "later jdish",
                "version 4");
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
        simulate().save("kept");
        byte[] before = Files.readAllBytes(sandbox.file("kept"));
        refused(() -> simulate(seed(2)).save("kept"), "overwrite");
        refused(
                () -> UserFiles.write("kept", true, out -> {
                    out.write(new byte[1 << 21]);
                    throw new IOException("No space left on device");
                }),
                "kept",
                "No space");
        assertThat(sandbox.file("kept")).hasBinaryContent(before);
        assertThat(sandbox.file("").toFile().list()).containsExactly("kept");
    }

    @Test
    void savingOverTheMappedFileIsSafe() {
        rc("scantable.storage", "disk");
        simulate().save("own");
        Scantable mapped = scantable("own");
        mapped.scale(2, insitu(false)).save("own", overwrite(true));
        assertThat(contents(mapped)).isEqualTo(contents(simulate()));
        assertThat(contents(scantable("own"))).isEqualTo(contents(simulate().scale(2)));
    }

    @Test
    void aCutOffFileGivesItsCompleteRows() throws IOException {
        simulate().save("whole");
        byte[] bytes = Files.readAllBytes(sandbox.file("whole"));
        Scantable part = scantable(sandbox.write("cut", Arrays.copyOf(bytes, 100_000)));
        assertThat(part.nrow()).isBetween(10, 20);
        assertThat(part.getSpectrum(part.nrow() - 1)).isEqualTo(simulate().getSpectrum(part.nrow() - 1));
        assertThat(String.join("\n", sandbox.warnings()))
                .contains("cut: ", "history", (32 - part.nrow()) + " of its 32 rows");
        IntStream.of(20, 2880, 4000, 15_000)
                .forEach(length -> refused(
                        () -> scantable(sandbox.write("cut", Arrays.copyOf(bytes, length))), "cut: ", "cut off"));
    }

    @Test
    void fuzzedFilesNeverCrash() throws IOException {
        Scantable small = simulate(nchan(4), scans(1), cycles(1));
        withTsysSpectra(small, small).save("0");
        small.save("1", "SDFITS");
        GreenBankSession.make().getScan(9).reshape(0, 3).save("2", "SDFITS");
        small.getRow(0).save("3", "CLASS");
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            byte[] whole = Files.readAllBytes(sandbox.file("" + i % 4));
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(6) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            random.ints(400, 0, bytes.length)
                    .filter(at -> bytes[at] != ' ' || bytes[Math.min(at + 3, bytes.length - 1)] != ' ')
                    .limit(1 + random.nextInt(6))
                    .forEach(at ->
                            bytes[at] = (byte) (random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt()));
            Files.deleteIfExists(sandbox.file("fuzz"));
            Files.write(sandbox.file("fuzz"), bytes);
            survives("mutation " + i, () -> {
                Scantable data = scantable("fuzz");
                data.summary();
                data.history();
                data.stats("max");
            });
        }
    }
}
