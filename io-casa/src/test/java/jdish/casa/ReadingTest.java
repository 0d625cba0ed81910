package jdish.casa;

import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.table;
import static jdish.Jdish.scantable;
import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.average;
import static jdish.options.FileOptions.datacolumn;
import static jdish.options.FileOptions.dut1;
import static jdish.options.FileOptions.filename;
import static jdish.options.FileOptions.iers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jdish.Fixtures;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.Words;
import jdish.internal.sky.Direction;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sets and scantables that casacore wrote. */
class ReadingTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private List<String> make(String... jobs) throws IOException, InterruptedException {
        return Files.readAllLines(Casacore.run(sandbox.file(""), "make_sets.py", jobs));
    }

    private void assertHolds(String truth, Scantable data) throws IOException {
        Truth.assertHolds(sandbox.file(truth + ".truth"), table(data));
    }

    /** The warnings since the last call. */
    private String warned() {
        String text = String.join("\n", sandbox.warnings());
        sandbox.warnings().clear();
        return text;
    }

    @Test
    void everyPartOfASetIsRead() throws Exception {
        make("rich");
        Scantable data = scantable("rich.ms");
        assertThat(warned()).contains("reading DATA", "datacolumn='corrected'").doesNotContain("\n");
        assertHolds("rich", data);
        Truth.assertHolds(
                sandbox.file("rich.tsys.truth"), table(data).tsysSpectra().orElseThrow());
        assertHolds("rich", scantable("big.ms", datacolumn("data")));
        assertHolds("corrected", scantable("rich.ms", datacolumn("corrected")));
        assertThat(warned()).isEmpty();
        assertHolds("bare", scantable("bare.ms"));
        assertThat(warned()).contains("subtable POINTING is missing", "subtable STATE is missing");
        assertThat(data.summary().toString())
                .containsPattern(
                        "6 +2014/07/01/22:05:23.\\d +22:05:32.\\d +0 +M100 +18 +0-3 +9.5 +poncal +CALIBRATE_ATM")
                .containsPattern("1 +PM\u00e9 +7.0")
                .contains("field 3", "Tsys in IF");
        refused(() -> scantable("rich.ms", datacolumn("float_data")), "no FLOAT_DATA", "DATA, CORRECTED_DATA");
        refused(() -> scantable("rich.ms", datacolumn("model")), "corrected");
        simulate().save("plain");
        refused(() -> scantable("plain", dut1(0)), "for a MeasurementSet");
    }

    @Test
    void pointingIsInterpolatedInItsOwnFrame() throws Exception {
        double casacoresDut1S = Double.parseDouble(make("pointings").get(0));
        for (String name :
                List.of("AZELGEO", "AZEL", "AZELSWGEO", "HADEC", "J2000", "B1950", "GALACTIC", "polynomial", "tai")) {
            assertHolds(name, scantable(name + ".ms", dut1(casacoresDut1S)));
        }
        scantable("GALACTIC.ms");
        assertThat(warned()).isEmpty();
        assertHolds("gap", scantable("gap.ms"));
        assertThat(warned()).contains("no record near 2 of 3", "2 on the source are flagged");
        assertThat(table(scantable("MOON.ms")).row(0).direction().isKnown()).isFalse();
        assertThat(warned()).contains("frame MOON");

        Direction assumed = table(scantable("AZELGEO.ms")).row(0).direction();
        assertThat(warned())
                .contains("UT1 - UTC is taken as 0", "13 arcsec", "dut1=", "iers=")
                .doesNotContain("\n");
        // The Earth turns through 15.041 arcsec in a second.
        Direction later = table(scantable("AZELGEO.ms", dut1(0.8))).row(0).direction();
        assertThat(Math.toDegrees(later.longitudeRad() - assumed.longitudeRad()) * 3600)
                .isCloseTo(0.8 * 15.041, within(0.02));
        refused(() -> scantable("AZELGEO.ms", dut1(37)), "between -1 and 1");
    }

    @Test
    void anIersFileGivesAstropysPositions() throws Exception {
        Fixtures.requireProgram("/usr/bin/python3", "-c", "import astropy");
        String series = make("turning").get(0);
        Truth.assertHolds(sandbox.file("iers.truth"), table(scantable("iers.ms", iers(series))), 0.01);

        // The same days in the other two layouts.
        List<String[]> days = Files.readAllLines(Path.of(series)).stream()
                .filter(line -> line.matches("201[467] .*"))
                .map(line -> line.split(" +"))
                .map(words -> words[3].length() > 2
                        ? words
                        : Stream.of(words).filter(word -> !word.equals("0")).toArray(String[]::new))
                .toList();
        for (String layout : List.of(
                "%1$4d%2$4d%3$4d   0%4$10.2f%5$12.6f%6$12.6f%7$12.7f    0.000000\n",
                "%8$2d%2$2d%3$2d %4$8.2f I %5$9.6f 0.000031 %6$9.6f 0.000025  P%7$10.7f 0.0000042\r\n")) {
            StringBuilder text = new StringBuilder("# a title\n");
            for (String[] day : days) {
                int year = Integer.parseInt(day[0]);
                text.append(Words.format(
                        layout,
                        year,
                        Integer.valueOf(day[1]),
                        Integer.valueOf(day[2]),
                        Double.valueOf(day[3]),
                        Double.valueOf(day[4]),
                        Double.valueOf(day[5]),
                        Double.valueOf(day[6]),
                        year % 100));
            }
            sandbox.write("eop", text + "18 1 1 58119.00    \n");
            Truth.assertHolds(sandbox.file("iers.truth"), table(scantable("iers.ms", iers("eop"))), 0.01);
        }
        assertThat(warned()).isEmpty();
        String day = "2014 7 1 56839 0.170 0.416 -0.302 0.0\n";
        refused(() -> scantable("iers.ms", iers(sandbox.write("eop", day))), "eop has no UT1 - UTC", "2014-07-01");
        refused(() -> scantable("iers.ms", iers(sandbox.write("eop", day + "2014 7 2 56840 0.17"))), "eop:2: ");
        refused(() -> scantable("iers.ms", iers(sandbox.write("eop", "words\n"))), "eop has no values");
        refused(() -> scantable("iers.ms", iers(series), dut1(0)), "not both");
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            String text = Fixtures.mutated(day + day.replace("1 56839", "2 56840"), random);
            Fixtures.survives(text, () -> scantable("iers.ms", iers(sandbox.write("eop", text))));
        }
    }

    @Test
    void axesThatWeCannotHoldAreNotPassedOff() throws Exception {
        make("oddities");
        Scantable uneven = scantable("uneven.ms");
        assertThat(warned()).contains("unevenly spaced");
        assertThat(table(uneven).row(0).axis().stepHz()).isNaN();
        assertThat(table(scantable("undefined.ms")).row(0).frame()).isEqualTo(RestFrame.REST);
        assertThat(warned()).contains("UNDEFINED");
        refused(() -> scantable("misshapen.ms"), "row 0 of FLOAT_DATA", "[1, 3]", "[1, 2]");
    }

    /** The raster's layout and its source are in the script that simulated it. */
    @Test
    void theSimulatedRasterIsWhereItWasPut() {
        Table raster = table(scantable(Fixtures.real("casa/simulated-raster.ms"), dut1(0)));
        List<Row> ons = raster.rows()
                .filter(row -> row.is(SourceType.ON) && row.get(IntField.POL) == 0)
                .filter(row -> row.get(TextField.ANTENNA_NAME).equals("PM03"))
                .toList();
        assertThat(ons).hasSize(625);
        for (int i = 0; i < ons.size(); i++) {
            double decDeg = 15.82083 + (i / 25 - 12) * 12 / 3600.0;
            double raDeg = 185.72875 + (i % 25 - 12) * 12 / 3600.0 / Math.cos(Math.toRadians(decDeg));
            double arcsec =
                    Math.toDegrees(ons.get(i).direction().separationRad(Direction.ofDegrees(raDeg, decDeg))) * 3600;
            assertThat(arcsec).isLessThan(Truth.CASACORE_ARCSEC);
        }
        assertThat(ons.get(0).tsys()).isNaN();
        assertThat(table(scantable(Fixtures.real("casa/simulated-raster.ms"), average(true)))
                        .distinct(IntField.SOURCE_TYPE))
                .containsExactly(0, 1);
        assertThat(raster.tsysSpectra().orElseThrow().row(3).spectrum().values()[8])
                .isEqualTo(110);
    }

    @Test
    void scantablesOfEachVersionAreRead() throws Exception {
        Casacore.run(sandbox.file(""), "make_scantables.py");
        for (String version : List.of("v2", "v3", "v4")) {
            Scantable data = scantable(version + ".asap");
            assertHolds(version, data);
            assertThat(warned().contains("HAND is -1")).isEqualTo(version.equals("v3"));
            assertThat(List.of(data.getUnit(), data.getFreqFrame(), data.getDoppler()))
                    .containsExactly("km/s", "LSRK", "OPTICAL");
            assertThat(data.getFit(0).params()).containsExactly(5, -20, 2, 1, -30, 4);
            assertThat(data.getFit(0).get("fixed")).containsExactly(0, 0, 1, 0, 0, 0);
            assertThat(data.getFit(0).toString()).contains("LSRK optical velocity (km/s)", "10.6446");
            assertThat(data.getFit(1).params()).containsExactly(0.5, 0.25);
            refused(() -> data.getFit(2), "0 stored fits");
            assertThat(table(data).tsysSpectra().orElseThrow().size()).isEqualTo(20);
            assertThat(data.history().toString())
                    .containsPattern("2009-03-04T05:06:07Z .*poly_baseline\\(order=3, mask=None\\)");
        }
        refused(() -> scantable("v5.asap"), "version 5");

        Scantable data = scantable("v4.asap");
        data.save("kept");
        assertThat(contents(scantable("kept"))).isEqualTo(contents(data));
        assertThat(scantable("kept").history()).hasToString(data.history().toString());
        data.history(filename("again.jsh"));
        assertThat(Files.readAllLines(sandbox.file("again.jsh")))
                .filteredOn(line -> line.contains("exit()"))
                .singleElement()
                .asString()
                .startsWith("//")
                .contains(" \\\\u000a");
    }
}
