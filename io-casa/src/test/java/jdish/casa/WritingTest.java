package jdish.casa;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.table;
import static jdish.Jdish.fitter;
import static jdish.Jdish.merge;
import static jdish.Jdish.scantable;
import static jdish.Jdish.simulate;
import static jdish.Utilities.rc;
import static jdish.casa.Casa.casatable;
import static jdish.options.FileOptions.datacolumn;
import static jdish.options.FileOptions.overwrite;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jdish.Fixtures;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static final List<String> NAMES =
            List.of("", "8 bytes!", "nine byte", "caf\u00e9 \u661f ## /..", "x".repeat(20_000));

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** Two set-ups, beams that point apart, flags of each kind, blanks, and names that cross buckets. */
    private static Scantable awkward() {
        Random random = new Random(1);
        return changed(
                merge(
                        simulate(nchan(13), npol(4), mode("mx"), cycles(3)),
                        simulate(nchan(1), restfreq(110e9), cycles(20))),
                table -> table.withSpectra(row -> row.edited(spectrum -> {
                            spectrum.flags().set(row.get(IntField.CYCLE) % row.channels(), row.scan() % 2 == 0);
                            spectrum.values()[0] *=
                                    row.index() % 50 == 0 && row.product().isPower() ? Float.NaN : 1;
                        }))
                        .withTexts(TextField.SOURCE, row -> NAMES.get(row.scan() % NAMES.size()))
                        .withTexts(TextField.RECORDED_NAME, Row::sourceName)
                        .withReals(RealField.DEC_RAD, row -> row.get(RealField.DEC_RAD) + 0.01 * row.get(IntField.BEAM))
                        .withReals(RealField.TSYS, row -> 50 + random.nextInt(50))
                        .withInts(IntField.ROW_FLAG, row -> row.get(IntField.CYCLE) == 2 || row.index() == 1 ? 1 : 0));
    }

    private void assertCasacoreAgrees(Scantable data, String format) throws IOException, InterruptedException {
        Fixtures.require(Files.isExecutable(Path.of("/usr/bin/msselect")), "msselect, from casacore-tools");
        data.save("out", format, overwrite(true));
        Casacore.run(sandbox.file(""), "judge.py", "out");
        Truth.assertHolds(sandbox.file("out.truth"), table(data), 1e-9);
        Casacore.assertSameCells(sandbox.file(""), List.of("out", "edited"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void casacoreFindsWhatWeWrote(String format) throws Exception {
        assertCasacoreAgrees(awkward(), format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void casacoreFindsRealDataThatWeWrote(String format) throws Exception {
        assertCasacoreAgrees(scantable(Fixtures.real("atnf/parkes-pol.rpf")), format);
    }

    /** The telescope's speed is not the one that casacore would work out, and only jdish reads where it is kept. */
    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void casacoreIsGivenTheAxisInTheTrackedFrame(String format) throws Exception {
        Fixtures.require(Files.isExecutable(Path.of("/usr/bin/msselect")), "msselect, from casacore-tools");
        Scantable data = changed(
                simulate(nchan(4)),
                table -> table.with(TextField.TRACKED_FRAME, "LSRK").with(RealField.TRACKED_MPS, 60e3));
        data.save("out", format);
        Casacore.run(sandbox.file(""), "judge.py", "out");
        Truth.assertHolds(
                sandbox.file("out.truth"),
                table(data).withAxes(row -> row.axis(RestFrame.LSRK)).with(TextField.FRAME, "LSRK"),
                1e-9);
        Casacore.assertSameCells(sandbox.file(""), List.of("out", "edited"));
    }

    /** But for these fields, every value comes back, to single precision or for time to a microsecond. */
    private static void assertAlike(Table back, Table original, Field... except) {
        assertThat(back.size()).isEqualTo(original.size());
        for (Row row : original.rows().toList()) {
            Row other = back.row(row.index());
            assertThat(other.spectrum().values()).isEqualTo(row.spectrum().values());
            assertThat(other.usable()).isEqualTo(row.usable());
            assertThat(Fixtures.tabulate(row.channels(), other.axis()::hertz))
                    .containsExactly(Fixtures.tabulate(row.channels(), row.axis()::hertz), within(1e-4));
            assertThat(other.timeMjd()).isCloseTo(row.timeMjd(), within(2e-11));
            Field.standard().stream()
                    .filter(field -> !List.of(except).contains(field))
                    .filter(field -> field != RealField.REFERENCE_CHANNEL && field != RealField.REFERENCE_HZ)
                    .forEach(field -> {
                        Column before = original.column(field);
                        Column after = back.column(field);
                        double value = before.number(row.index());
                        if (Double.isNaN(value)) {
                            assertThat(after.text(row.index())).as("%s", field).isEqualTo(before.text(row.index()));
                        } else {
                            assertThat(after.number(row.index()))
                                    .as("%s", field)
                                    .isCloseTo(value, within(Math.abs(value) * 1e-7));
                        }
                    });
        }
    }

    private static Table back(Scantable data, String format) {
        data.save("out", format, overwrite(true));
        return table(scantable("out"));
    }

    @Test
    void aSetGivesBackWhatWasSaved() {
        Field[] named = {TextField.OBSERVING_MODE, TextField.RECORDED_NAME, IntField.ROW_FLAG};
        Scantable mean = simulate(nchan(64)).autoQuotient().averageTime();
        fitter().setScan(mean).setFunction(gauss(1)).fit().storeFit();
        Random random = new Random(2);
        Scantable ragged = changed(
                simulate(nchan(4)),
                table -> table.withReals(RealField.INTERVAL_S, row -> random.nextDouble())
                        .withReals(RealField.TIME_MJD, row -> row.timeMjd() + 1e-6 * row.get(IntField.POL))
                        .withReals(RealField.REFERENCE_HZ, row -> row.axis().referenceHz() + 1e3 * row.scan())
                        .withReals(RealField.RA_RAD, row -> row.scan() == 1 ? Double.NaN : row.get(RealField.RA_RAD))
                        .with(IntField.IF, 17));
        Scantable swapped = changed(
                simulate(nchan(4)),
                table -> table.withTexts(TextField.PRODUCT, row -> row.get(IntField.POL) == 0 ? "LL" : "RR"));
        for (Scantable data : List.of(
                swapped,
                awkward(),
                mean,
                mean.averagePol(),
                simulate(npol(4), mode("on")).convertPol("stokes"),
                ragged,
                simulate(npol(4), mode("on")).convertPol("circular"))) {
            assertAlike(back(data, "MS2"), table(data), named);
        }
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void aSetKeepsCarriedNumbers() {
        double[] shares = Fixtures.tabulate(32, row -> row / 7.0);
        Table back = back(
                changed(
                        simulate(nchan(2)),
                        table -> table.withColumn(new CarriedField("SHARE", "s"), new Column.Reals(shares))),
                "MS2");
        assertThat(back.rows().mapToDouble(row -> row.carriedNumber("SHARE")).toArray())
                .isEqualTo(shares);
    }

    @Test
    void aScantableGivesBackWhatWasSaved() {
        Scantable data = awkward();
        assertAlike(back(data, "ASAP"), table(data), RealField.FEED_ROTATION_RAD, TextField.OBSERVING_MODE);
        Scantable mean = simulate().autoQuotient().averageTime();
        mean.setUnit("km/s");
        mean.setDoppler("optical");
        fitter().setScan(mean).setFunction(gauss(1)).fit().storeFit();
        mean.save("fit.asap", "ASAP");
        Scantable back = scantable("fit.asap");
        assertThat(back.getAbscissa(0)).containsExactly(mean.getAbscissa(0), within(1e-9));
        assertThat(back.getFit(0).params()).isEqualTo(mean.getFit(0).params());
        assertThat(back.getFit(0).errors()).isEqualTo(mean.getFit(0).errors());
        assertThat(back.getFit(0).toString()).contains("LSRK optical velocity (km/s)");
        assertThat(back.history().toString()).contains("autoQuotient()");
        assertThat(sandbox.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void typesAndSwitchingStatesSurvive(String format) {
        SourceType[] types = SourceType.values();
        Scantable typed = changed(
                simulate(nchan(2), cycles(types.length)),
                table -> table.withInts(IntField.SOURCE_TYPE, row -> types[row.get(IntField.CYCLE)].code()));
        assertThat(back(typed, format).rows().map(row -> row.get(IntField.SOURCE_TYPE)))
                .containsExactlyElementsOf(table(typed)
                        .rows()
                        .map(row -> row.get(IntField.SOURCE_TYPE))
                        .toList());
        Scantable switched = changed(
                simulate(nchan(2)),
                table -> table.withInts(IntField.DIODE, row -> row.get(IntField.CYCLE) % 2)
                        .withInts(IntField.REFERENCE_PHASE, row -> row.get(IntField.CYCLE) / 2));
        assertAlike(
                back(switched, format),
                table(switched),
                IntField.SOURCE_TYPE,
                RealField.FEED_ROTATION_RAD,
                TextField.OBSERVING_MODE,
                TextField.RECORDED_NAME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void heliocentricAxesKeepTheirVelocities(String format) {
        Scantable data = changed(
                simulate(nchan(8)),
                table -> table.withAxes(row -> row.axis(RestFrame.HEL)).with(TextField.FRAME, "HEL"));
        assertThat(back(data, format).row(5).axis(RestFrame.LSRK).hertz(0))
                .isCloseTo(table(simulate(nchan(8))).row(5).axis(RestFrame.LSRK).hertz(0), within(0.01));
    }

    @Test
    void aSetSurvivesBothFormatsWithItsTsysSpectra() throws Exception {
        Casacore.run(sandbox.file(""), "make_sets.py", "rich");
        Scantable data = scantable("rich.ms", datacolumn("data"));
        for (String format : List.of("JDISH", "MS2")) {
            data.save(format, format);
            Table back = table(scantable(format));
            Truth.assertHolds(sandbox.file("rich.truth"), back);
            Truth.assertHolds(
                    sandbox.file("rich.tsys.truth"), back.tsysSpectra().orElseThrow());
        }
        refused(() -> data.save("two", "ASAP"), "holds one", "select one");
    }

    @Test
    void antennasOfSeveralSetsAreKnownByName() {
        for (List<String> names : List.of(List.of("PM01", "PM02"), List.of("PM02", "PM03"))) {
            changed(
                            simulate(nchan(2)),
                            table -> table.withInts(IntField.ANTENNA, row -> row.get(IntField.CYCLE) % 2)
                                    .withTexts(TextField.ANTENNA_NAME, row -> names.get(row.get(IntField.CYCLE) % 2)))
                    .save(names.get(0), "MS2");
        }
        Table both = table(scantable("."));
        assertThat(both.rows()
                        .map(row -> row.get(IntField.ANTENNA) + row.get(TextField.ANTENNA_NAME))
                        .distinct())
                .containsExactly("0PM01", "1PM02", "2PM03");
        assertThat(sandbox.warnings()).singleElement().asString().contains("Tsys spectra", "not joined");
    }

    @Test
    void whatAFormatCannotHoldIsRefused() {
        Scantable data = simulate(nchan(2), npol(4));
        Scantable mixed =
                changed(data, table -> table.withTexts(TextField.FLUX_UNIT, row -> row.scan() == 0 ? "K" : "Jy"));
        refused(() -> mixed.save("out", "MS2"), "one flux unit", "K, Jy");
        refused(() -> mixed.save("out", "ASAP"), "one flux unit");
        refused(() -> data.convertPol("linpol").save("out", "MS2"), "Plinear", "stokes=True");
        refused(
                () -> changed(data, table -> table.filter(row -> row.get(IntField.POL) < 3))
                        .save("out", "MS2"),
                "imaginary part");
        refused(
                () -> changed(data, table -> table.with(RealField.TIME_MJD, Double.NaN))
                        .save("out", "MS2"),
                "needs a time");
        refused(
                () -> changed(data, table -> table.withInts(IntField.ANTENNA, Row::scan))
                        .save("out", "ASAP"),
                "one antenna");
        assertThat(sandbox.file("")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void onlyATableIsEverReplaced(String format) throws IOException {
        Scantable data = simulate(nchan(4));
        Files.createDirectory(sandbox.file("mine"));
        sandbox.write("mine/table.dat", "1 2 3\n");
        for (String name : List.of("mine", ".", "mine/..")) {
            refused(() -> data.save(name, format, overwrite(true)), "not a table");
        }
        refused(() -> data.save("", format, overwrite(true)), "name is empty");
        refused(() -> data.save("absent/out", format), "no such");
        data.save("out", format);
        refused(() -> data.save("out", format), "overwrite=True");
        refused(() -> data.save("out", "JDISH", overwrite(true)), "is a folder");
        UserFiles.changeFolder("out/HISTORY");
        refused(() -> data.save("..", format, overwrite(true)), "working folder");
        UserFiles.changeFolder("../..");

        rc("scantable.storage", "disk");
        Scantable failing = changed(
                data,
                table -> table.withSpectra(row -> row.index() < 20
                        ? row.source()
                        : SpectrumSource.computed(4, List.of(), () -> {
                            throw new JdishException("No space left on device");
                        })));
        refused(() -> failing.save("out", format, overwrite(true)), "No space");
        assertThat(scantable("out").getSpectrum(31)).isEqualTo(data.getSpectrum(31));
        assertThat(sandbox.file("").toFile().list()).containsExactlyInAnyOrder("mine", "out");
        assertThat(sandbox.file("mine/table.dat")).hasContent("1 2 3");
    }

    /** The older table's HISTORY is a link out of it, and its keyword for WEATHER leads out as well. */
    @Test
    void replacingATableTouchesNothingOutsideIt() throws IOException {
        simulate(nchan(4)).save("out", "MS2");
        Files.move(sandbox.file("out/HISTORY"), sandbox.file("HISTORY"));
        Files.createSymbolicLink(sandbox.file("out/HISTORY"), sandbox.file("HISTORY"));
        Files.move(sandbox.file("out/WEATHER"), sandbox.file("AIRY"));
        String contents = Files.readString(sandbox.file("out/table.dat"), StandardCharsets.ISO_8859_1);
        Files.writeString(
                sandbox.file("out/table.dat"),
                contents.replace("././WEATHER", "././../AIRY"),
                StandardCharsets.ISO_8859_1);
        assertThat(casatable("out").subtable("WEATHER").colnames()).contains("PRESSURE");
        Files.createSymbolicLink(sandbox.file("link"), sandbox.file("out"));

        scantable("out").scale(2).save("link", "MS2", overwrite(true));
        assertThat(casatable("HISTORY").nrow()).isEqualTo(1);
        assertThat(casatable("AIRY").colnames()).contains("PRESSURE");
        assertThat(casatable("out/HISTORY").nrow()).isEqualTo(2);
        assertThat(sandbox.file("link")).isSymbolicLink();
        assertThat(sandbox.file("").toFile().list()).containsExactlyInAnyOrder("out", "link", "HISTORY", "AIRY");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MS2", "ASAP"})
    void savingOverAnOpenTableIsSafe(String format) {
        rc("scantable.storage", "disk");
        simulate(nchan(4096)).save("own", format);
        Scantable mapped = scantable("own");
        mapped.scale(2, insitu(false)).save("own", format, overwrite(true));
        assertThat(mapped.getSpectrum(31)).isEqualTo(simulate(nchan(4096)).getSpectrum(31));
        assertThat(scantable("own").getSpectrum(31))
                .isEqualTo(simulate(nchan(4096)).scale(2).getSpectrum(31));
    }
}
