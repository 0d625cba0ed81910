package jdish;

import static jdish.Continuum.calibratorFlux;
import static jdish.Continuum.pointingCorrection;
import static jdish.Continuum.simulateDrift;
import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.options.ContinuumOptions.atmosphere;
import static jdish.options.ContinuumOptions.beam;
import static jdish.options.ContinuumOptions.clip;
import static jdish.options.ContinuumOptions.disc;
import static jdish.options.ContinuumOptions.drift;
import static jdish.options.ContinuumOptions.flux;
import static jdish.options.ContinuumOptions.frequency;
import static jdish.options.ContinuumOptions.hpbw;
import static jdish.options.ContinuumOptions.offset;
import static jdish.options.ContinuumOptions.pol;
import static jdish.options.ContinuumOptions.scale;
import static jdish.options.ContinuumOptions.sourcesize;
import static jdish.options.ContinuumOptions.top;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.seed;
import static jdish.options.GreenBankOptions.tau;
import static jdish.options.ReducingOptions.method;
import static jdish.options.SelectingOptions.beams;
import static jdish.options.SelectingOptions.name;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import jdish.internal.base.Work;
import jdish.internal.continuum.Calibrator;
import jdish.internal.continuum.DriftFile;
import jdish.internal.continuum.Sheet;
import jdish.internal.simulate.DriftObservation;
import jdish.internal.table.Column;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuumTest {
    /** 2k / (0.48 x the area of a 26 m dish), halved for one polarisation. */
    private static final double TRUE_PSS = 2761.298 / (0.48 * Math.PI * 169) / 2;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** A simulation with something added to one column of the scan through the source, as a function of the row. */
    private static DriftScans spoilt(String column, IntToDoubleFunction addedK) {
        List<Sheet> sheets =
                new ArrayList<>(new DriftObservation("Q", 10, 6668, 6e4, false, false, 0.02, 0, 0, 0, 3).sheets());
        Sheet scan = sheets.get(3);
        double[] counts = scan.column(column);
        Arrays.setAll(counts, i -> counts[i] + 11_000 * addedK.applyAsDouble(i));
        scan.columns().put(column, () -> new Column.Reals(counts));
        return new DriftScans(DriftFile.of("spoilt", sheets));
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "2, 3", "1, 1"})
    void aCalibratorGivesTheTelescopesFigures(int beams, int scans) {
        DriftScans data = simulateDrift(beams(beams), scans(scans), noise(0.005), offset(0.03, 0));
        DriftFit fit = data.fit();
        assertThat(data.countsPerKelvin("LCP").value())
                .isCloseTo(beams == 1 ? 12_000 : -12_000, withinPercentage(0.05));
        // The beam is not quite the Gaussian that is fitted.
        assertThat(fit.pss("RCP").value()).isCloseTo(TRUE_PSS, withinPercentage(1.5));
        assertThat(fit.gain("RCP").value()).isCloseTo(0.5 / TRUE_PSS, withinPercentage(1.5));
        assertThat(fit.efficiency("LCP").value()).isCloseTo(0.48, withinPercentage(1.5));
        assertThat(fit.offsetEast("on", "LCP").value()).isCloseTo(0.03, within(3e-4));
        assertThat(fit.beamwidth("on", "LCP").value()).isCloseTo(760 / 6668.0, withinPercentage(3));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.toString()).contains("PSS (Jy/K)", "+-");
        if (beams == 1) {
            assertThat(data.tsys("LCP").value()).isCloseTo(50, within(0.02));
            assertThat(fit.sefd("LCP").value()).isCloseTo(100 * TRUE_PSS, withinPercentage(1.5));
        } else {
            refused(() -> fit.sefd("LCP"), "chart");
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "5, 0.03, 1", "5, 0.02, 2"})
    void errorsCoverTheTruthAsOftenAsTheyClaim(double fluxJy, double driftK, int beams) {
        int trials = 200;
        List<Double> sigmas = Work.map(trials, i -> {
            Function<Option[], DriftFit> fit = own -> simulateDrift(
                            Stream.concat(Stream.of(own), Stream.of(frequency(10_000), drift(driftK), beams(beams)))
                                    .toArray(Option[]::new))
                    .fit();
            Measured flux = fit.apply(new Option[] {name("Q"), flux(fluxJy), seed(7919 * i + 1), offset(0.01, 0.008)})
                    .flux(fit.apply(new Option[] {seed(104_729 * i + 2), offset(-0.005, -0.005)}));
            return Math.abs(flux.value() - fluxJy) / flux.error();
        });
        // Three binomial standard deviations about 68.3% and 95.4%.
        assertThat(sigmas.stream().filter(z -> z < 1).count() / (double) trials).isBetween(0.584, 0.782);
        assertThat(sigmas.stream().filter(z -> z < 2).count() / (double) trials).isBetween(0.909, 0.999);
    }

    @Test
    void aCalibratorAgainstItselfHasNoError() {
        DriftFit fit = simulateDrift(beams(2)).fit();
        assertThat(fit.flux(fit).value()).isCloseTo(calibratorFlux("Hydra A", 6668), within(1e-9));
        assertThat(fit.flux(fit).error()).isLessThan(1e-9);
    }

    @Test
    void pointingIsFoundAndCorrected() {
        double width = 760 / 6668.0;
        DriftFit cal = simulateDrift(noise(0.002)).fit();
        DriftFit off = simulateDrift(name("Q"), flux(8), noise(0.002), offset(-1.2 * width / 2, 0.15 * width))
                .fit();
        assertThat(off.offsetNorth("LCP").value()).isCloseTo(0.15 * width, withinPercentage(8));
        assertThat(off.flux(cal).value()).isCloseTo(8, withinPercentage(1));
        assertThat(simulateDrift(offset(0, -0.35 * width)).fit().warnings())
                .anyMatch(text -> text.startsWith("LCP: bad pointing"));
        // An exact Gaussian, 0.2 widths north.
        double[] peaks =
                DoubleStream.of(0.5, 0, -0.5).map(y -> gaussian(y, 3, 0.2, 1)).toArray();
        assertThat(pointingCorrection(peaks[0], peaks[1], peaks[2])).isCloseTo(3 / peaks[1], within(1e-9));
        refused(() -> simulateDrift(scans(1)).fit().offsetNorth("LCP"), "north or south");
    }

    @Test
    void eachFaultIsNamedWithItsPolarisation() {
        DriftScans buzzing = spoilt("COUNT1", i -> i > 700 && i < 1000 && i / 13 % 2 == 0 ? 0.3 : 0);
        assertThat(buzzing.fit().warnings()).singleElement().asString().contains("LCP", "interference");
        double trueK = 10 / TRUE_PSS / 2;
        DriftFit mended = buzzing.flag(55, 81, pol("LCP"), unit("s")).fit();
        assertThat(mended.warnings()).isEmpty();
        assertThat(mended.peak("on", "LCP").value()).isCloseTo(trueK, withinPercentage(2));
        assertThat(buzzing.unflag().fit().warnings()).hasSize(1);

        DriftScans spiked = spoilt("COUNT2", i -> i == 900 ? 80 : 0);
        assertThat(spiked.fit().warnings()).anyMatch(text -> text.startsWith("RCP") && text.contains("clip=5"));
        assertThat(spiked.fit(clip(5)).warnings()).isEmpty();
        assertThat(spiked.fit(clip(5)).peak("on", "RCP").value()).isCloseTo(trueK, withinPercentage(1.5));

        assertThat(spoilt("COUNT2", i -> i * 5e-4).fit().warnings())
                .singleElement()
                .asString()
                .contains("RCP", "drifting baseline");
        assertThat(spoilt("COUNT1", i -> gaussian(i, 0.5, 920, 460)).fit().warnings())
                .singleElement()
                .asString()
                .contains("disagree");
        assertThat(simulateDrift().fit(hpbw(0.08)).warnings()).anyMatch(text -> text.contains("wrong beam width"));
        assertThat(simulateDrift(offset(0.15, 0)).fit().warnings())
                .anyMatch(text -> text.contains("short of a first null"));
        assertThat(simulateDrift(name("Q"), flux(0)).fit().warnings())
                .anyMatch(text -> text.contains("not clearly detected"));
        assertThat(simulateDrift(flux(1)).fit(method("parabola")).warnings())
                .anyMatch(text -> text.contains("too weak for a parabola"));
    }

    @Test
    void fluxScales() {
        // From the published coefficients.
        assertThat(calibratorFlux("3c 218", 12_218, scale("baars"))).isCloseTo(6.00, within(0.005));
        assertThat(calibratorFlux("PKS 0915-119", 12_218, scale("perley-butler-2017")))
                .isCloseTo(5.09, within(0.005));
        assertThat(calibratorFlux("3C286", 1000, scale("pb17"))).isCloseTo(Math.pow(10, 1.2481), within(1e-9));
        assertThat(sandbox.warnings()).hasSize(2).allMatch(text -> text.contains("extrapolated"));
        refused(() -> calibratorFlux("3C161", 5000, scale("pb17")), "ott-1994");
        refused(() -> calibratorFlux("Hydra A", 4.8), "MHz");
    }

    @Test
    void sizeAndAtmosphere() {
        assertThat(Calibrator.named("Hydra A").sizeFactor(0.057, 12_218)).isCloseTo(1.029, within(5e-4));
        assertThat(Calibrator.named("Virgo A").sizeFactor(0.116, 6668)).isCloseTo(1.024, within(5e-4));
        DriftScans data = simulateDrift(frequency(7600));
        ToDoubleFunction<Option> factor =
                option -> data.fit(option).temperature("LCP").value()
                        / data.fit().temperature("LCP").value();
        assertThat(factor.applyAsDouble(sourcesize(360))).isCloseTo(2, within(1e-9));
        assertThat(factor.applyAsDouble(disc(360))).isCloseTo(2 * Math.log(2), within(1e-9));
        assertThat(factor.applyAsDouble(tau(0.1))).isCloseTo(Math.exp(0.2 / Math.sqrt(3)), within(1e-9));
        assertThat(factor.applyAsDouble(atmosphere(true))).isCloseTo(1.0089, within(2e-4));
    }

    @Test
    void aCalibratorThatCannotServeIsRefused() {
        DriftFit target = simulateDrift(name("Q")).fit();
        refused(() -> target.flux(simulateDrift(frequency(4800)).fit()), "4800 MHz", "6668 MHz");
        refused(() -> target.flux(target), "not a known calibrator");
        refused(() -> target.flux(simulateDrift(flux(0)).fit()), "not clearly detected");
        refused(() -> target.peak("on", "LCP", beam("B")), "single feed");
        refused(() -> simulateDrift().flag(10, 20), "holds no sample");
        refused(() -> simulateDrift().fit(top(30)), "parabola");
        assertThat(target.flux(simulateDrift(name("Mine"), flux(20)).fit(flux(20)))
                        .value())
                .isCloseTo(5, withinPercentage(2));
        target.flux(simulateDrift().fit(method("parabola")));
        assertThat(sandbox.warnings()).last().asString().contains("fitted differently");
    }
}
