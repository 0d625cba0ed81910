package jdish.internal.hartrao;

import static jdish.Continuum.calibratorFlux;
import static jdish.Continuum.driftscans;
import static jdish.Continuum.lightcurve;
import static jdish.Continuum.pointingCorrection;
import static jdish.Continuum.simulateDrift;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.output;
import static jdish.Fixtures.real;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.requireProgram;
import static jdish.Fixtures.survives;
import static jdish.Jdish.scantable;
import static jdish.options.ContinuumOptions.atmosphere;
import static jdish.options.ContinuumOptions.beam;
import static jdish.options.ContinuumOptions.diode;
import static jdish.options.ContinuumOptions.flux;
import static jdish.options.ContinuumOptions.frequency;
import static jdish.options.ContinuumOptions.mjd;
import static jdish.options.ContinuumOptions.pss;
import static jdish.options.FittingOptions.seed;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.order;
import static jdish.options.SelectingOptions.name;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jdish.DriftFit;
import jdish.DriftScans;
import jdish.LightCurve;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HartraoTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static DriftScans drift(String name, Option... options) {
        return driftscans(real("hartrao/drift/" + name + ".fits"), options);
    }

    private static Scantable masers(String name, int... numbers) {
        return scantable(IntStream.of(numbers)
                .mapToObj(i -> real("hartrao/spectra/" + name + "-" + i + ".fits"))
                .toList());
    }

    @Test
    void theLayoutOf2004() throws Exception {
        requireProgram("/usr/bin/python3", "-c", "import astropy");
        output(
                "/usr/bin/python3",
                "src/test/resources/drift2004.py",
                sandbox.file("old.fits").toString());
        DriftScans data = driftscans("old.fits");
        DriftFit fit = data.fit(order(3));
        // The wings of a true Gaussian lift a baseline that is drawn through the nulls.
        assertThat(fit.temperature("LCP").value()).isCloseTo(3.3, withinPercentage(2));
        assertThat(fit.offsetNorth("RCP").value()).isCloseTo(0.01, within(2e-4));
        assertThat(fit.offsetEast("south", "LCP").value()).isCloseTo(-0.015, within(2e-4));
        assertThat(fit.pss("RCP").value()).isCloseTo(58.70 / 2 / 3.4, withinPercentage(2));
        assertThat(fit.warnings()).singleElement().asString().contains("RCP", "the header has 9567.99");
        assertThat(data.tsys("LCP").value()).isCloseTo(70, within(0.05));
        assertThat(sandbox.warnings()).last().asString().contains("zero level");
        assertThat(data.getColumn("Uiser_Long", "north")).hasSize(1540);
        assertThat(data.getKeyword("PSS_Source", 1)).isEqualTo("B0915-11");
        refused(() -> data.header("Drift"), "4 tables");
        refused(() -> driftscans("old.fits", diode("chart")), "no chart");
        refused(() -> scantable("old.fits"), "driftscans");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hydra-a-2ghz", "hydra-a-5ghz", "hydra-a-12ghz", "j1427-2ghz", "j1427-5ghz", "j1427-12ghz"})
    void theDiodeAgreesWithTheTelescopesOwnFigure(String name) {
        DriftScans data = drift(name);
        assertThat(data.countsPerKelvin("LCP").value()).isCloseTo(data.getNumber("HZPERK1", 2), withinPercentage(1e-7));
        assertThat(data.countsPerKelvin("RCP").value()).isCloseTo(data.getNumber("HZPERK2", 2), withinPercentage(1e-7));
    }

    @Test
    void theTutorialsNumbers() {
        DriftFit fit = drift("hydra-a-2ghz").fit(method("parabola"));
        assertThat(fit.peak("on", "LCP").value()).isCloseTo(2.675, within(0.001));
        assertThat(fit.rms("on", "LCP")).isCloseTo(0.131, within(0.001));
        assertThat(fit.rms("on", "RCP")).isCloseTo(0.034, within(0.001));
        assertThat(pointingCorrection(1.9722877110, 3.2481987238, 1.1918787468)).isCloseTo(1.01995004, within(1e-6));
    }

    @Test
    void realFaultsAreFlaggedAndCleanFilesAreNot() {
        for (String method : List.of("gaussian", "parabola")) {
            assertThat(drift("hydra-a-2ghz").fit(method(method)).warnings())
                    .singleElement()
                    .asString()
                    .contains("LCP", "interference");
            assertThat(drift("j1427-2ghz").fit(method(method)).warnings().get(0))
                    .contains("RCP", "drifting");
            assertThat(drift("j1427-5ghz").fit(method(method)).warnings()).isEmpty();
        }
    }

    @Test
    void theChartsDiodeRescalesTemperaturesAndCannotBeMixed() {
        DriftFit chart = drift("hydra-a-2ghz", diode("chart")).fit();
        DriftFit usual = drift("hydra-a-2ghz").fit();
        assertThat(chart.pss("LCP").value() / usual.pss("LCP").value()).isCloseTo(19609.25 / 17169.29, within(1e-5));
        refused(() -> drift("j1427-2ghz").fit().flux(chart), "'chart'", "'scan'");
        assertThat(drift("hydra-a-5ghz", diode("chart"))
                        .fit()
                        .peak("on", "LCP", beam("B"))
                        .value())
                .isPositive();
        assertThat(drift("hydra-a-12ghz").fit(atmosphere(true)).toString())
                .containsPattern("x 1\\.01[23]\\d for the atmosphere");
    }

    @Test
    void aLightCurveTakesTheNearestCalibratorAndSkipsBadFiles() throws IOException {
        Files.createDirectories(sandbox.file("all/late"));
        // The second calibrator reads 20% high, as it would if the gain had risen.
        double standard = calibratorFlux("Hydra A", 6668);
        simulateDrift(mjd(60_000)).save("all/a.fits");
        simulateDrift(mjd(60_100), flux(1.2 * standard), seed(2)).save("all/late/b.fits");
        simulateDrift(name("=Q"), mjd(60_090), flux(1.2 * 7), seed(3)).save("all/c.fits");
        simulateDrift(name("=Q"), mjd(60_020), flux(5), seed(4)).save("all/d.fits");
        simulateDrift(name("=Q"), frequency(4800)).save("all/e.fits");
        sandbox.write("all/f.fits", Arrays.copyOf(Files.readAllBytes(sandbox.file("all/a.fits")), 30_000));
        sandbox.write("all/notes.txt", "not data");
        LightCurve curve = lightcurve("all");
        assertThat(curve.times()).containsExactly(new double[] {60_020, 60_090}, within(1e-5));
        assertThat(curve.fluxes()).containsExactly(new double[] {5, 7}, within(0.08));
        assertThat(curve.skipped())
                .containsExactly(
                        "all/f.fits: the file is cut off", "all/e.fits: no calibrator was observed at 4800 MHz");
        assertThat(sandbox.warnings()).hasSize(2);
        curve.save("curve.csv");
        assertThat(Files.readAllLines(sandbox.file("curve.csv")).get(2))
                .contains("'=Q", "," + curve.fluxes()[1] + ",", "all/late/b.fits");
        refused(() -> curve.select(frequency(2280)), "=Q at 6668 MHz");
        refused(() -> lightcurve("all/late"), "no target");
        refused(() -> lightcurve("all", method("best")), "gaussian");
        refused(() -> lightcurve("none"), "no such");
    }

    @Test
    void damagedFilesAreRefusedInOneLine() throws IOException {
        simulateDrift(frequency(12_000), name("Q")).save("good.fits");
        for (Path source : List.of(sandbox.file("good.fits"), Path.of(real("hartrao/spectra/g25.7-5.fits")))) {
            byte[] good = Files.readAllBytes(source);
            Random random = new Random(1);
            for (int trial = 0; trial < 300; trial++) {
                byte[] bytes = good.clone();
                for (int edit = 0; edit < 12; edit++) {
                    bytes[random.nextInt(trial % 2 == 0 ? 25_000 : bytes.length)] =
                            (byte) (trial % 3 == 0 ? random.nextInt() : '0' + random.nextInt(10));
                }
                sandbox.write("bad.fits", bytes);
                survives(
                        trial,
                        () -> assertThat(driftscans("bad.fits").fit().toString())
                                .contains("Peak"));
                survives(trial, () -> scantable("bad.fits").summary());
            }
        }
    }

    @Test
    void aMaserFromBandpassesToJanskys() {
        Scantable five = masers("g25.7", 1, 2, 3, 4, 5, 6);
        // As logged by the observatory's LINES.
        assertThat(five.pointingCorrection()).isCloseTo(1.019856, within(0.004));
        Scantable folded = five.getfs();
        assertThat(contents(masers("g25.7", 6, 5).getfs()).get(0))
                .endsWith(contents(folded).get(0).replaceFirst(".*?\\[", ""));
        assertThat(folded.nchan()).isEqualTo(512);
        assertThat(folded.stats("max")[0]).isCloseTo(54.868, withinPercentage(0.3));
        assertThat(sandbox.warnings()).isEmpty();

        DriftFit cal = simulateDrift().fit();
        Scantable janskys = folded.convertFlux(pss(cal), insitu(false));
        assertThat(janskys.averagePol().getSpectrum(0)[245])
                .isCloseTo(
                        cal.pss("LCP").value() * folded.getSpectrum(0)[245]
                                + cal.pss("RCP").value() * folded.getSpectrum(1)[245],
                        withinPercentage(1e-4));
        assertThat(janskys.history().toString())
                .contains("pss(List.of(" + cal.pss("LCP").value());
        assertThat(sandbox.warnings().get(0)).contains("12.0 K for the calibrator but 14.2 K");
        refused(() -> folded.convertFlux(pss(simulateDrift(frequency(4800)).fit())), "MHz");
    }

    @Test
    void incompleteAndBadlyPointedSets() {
        masers("18060", 1, 2, 3, 4, 5, 6).pointingCorrection();
        assertThat(sandbox.warnings()).singleElement().asString().contains("bad pointing");
        refused(() -> masers("g25.7", 5).getfs(), "pairs");
        refused(() -> masers("g25.7", 5, 5).getfs(), "not the two phases");
        refused(() -> masers("g25.7", 1, 2, 5, 6).pointingCorrection(), "HPE");
        refused(() -> driftscans(real("hartrao/spectra/g25.7-1.fits")), "scantable");
    }
}
