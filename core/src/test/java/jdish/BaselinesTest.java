package jdish;

import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.linefinder;
import static jdish.options.FileOptions.overwrite;
import static jdish.options.FittingOptions.avgLimit;
import static jdish.options.ReducingOptions.addwn;
import static jdish.options.ReducingOptions.applyfft;
import static jdish.options.ReducingOptions.blfile;
import static jdish.options.ReducingOptions.bltable;
import static jdish.options.ReducingOptions.clipniter;
import static jdish.options.ReducingOptions.criterion;
import static jdish.options.ReducingOptions.edge;
import static jdish.options.ReducingOptions.fftthresh;
import static jdish.options.ReducingOptions.getresidual;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.mask;
import static jdish.options.ReducingOptions.order;
import static jdish.options.ReducingOptions.threshold;
import static jdish.options.ReducingOptions.uselinefinder;
import static jdish.options.SelectingOptions.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BaselinesTest {
    private static final int N = 1024;
    private static final Mask FREE = Mask.parse(N, "0~439;560~1023");
    private static final IntToDoubleFunction CUBIC = i -> 2 + 3e-3 * i - 8e-6 * i * i + 5e-9 * i * i * i;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static double line(int channel) {
        return gaussian(channel, 5, 500, 20);
    }

    private static Scantable over(IntToDoubleFunction baseline, double sigma) {
        Random random = new Random(1);
        return spectra(tabulate(N, i -> line(i) + baseline.applyAsDouble(i) + sigma * random.nextGaussian()));
    }

    private static double worst(Scantable flat) {
        return flat.combine("sub", tabulate(N, BaselinesTest::line), insitu(false))
                .smooth("boxcar", 101)
                .stats("rms")[0];
    }

    @Test
    void eachFamilyRemovesItsOwnCurveExactly() {
        IntToDoubleFunction wave = i -> 1 + Math.sin(2 * Math.PI * 3 * i / (N - 1) + 1);
        assertThat(List.of(
                        over(CUBIC, 0).polyBaseline(FREE, 3),
                        over(CUBIC, 0).chebyshevBaseline(FREE, 25),
                        over(CUBIC, 0).csplineBaseline(FREE, 4),
                        over(wave, 0).sinusoidBaseline(mask(FREE), applyfft(false), addwn(0, 3)),
                        over(wave, 0).sinusoidBaseline(mask(FREE), fftthresh("top1"))))
                .allSatisfy(flat -> assertThat(flat.getSpectrum(0))
                        .containsExactly(tabulate(N, BaselinesTest::line), within(1e-4)));
        assertThat(over(CUBIC, 0).polyBaseline(FREE, 3, getresidual(false)).getSpectrum(0))
                .containsExactly(tabulate(N, CUBIC), within(1e-5));
    }

    @Test
    void aSplineFollowsWhatOneCubicCannot() {
        IntToDoubleFunction bent = i -> 1e-7 * Math.pow(Math.abs(i - 572), 3);
        assertThat(worst(over(bent, 0).csplineBaseline(FREE, 2))).isLessThan(1e-4);
        assertThat(worst(over(bent, 0).csplineBaseline(FREE, 1))).isGreaterThan(0.1);
    }

    @Test
    void clippingAndTheLineFinderKeepTheLineOutOfTheFit() {
        assertThat(worst(over(CUBIC, 0.05).polyBaseline(order(3)))).isGreaterThan(0.1);
        assertThat(List.of(
                        over(CUBIC, 0.05).polyBaseline(order(3), clipniter(10)),
                        over(CUBIC, 0.05).autoPolyBaseline(order(3)),
                        over(CUBIC, 0.05).autoChebyshevBaseline(),
                        over(CUBIC, 0.05).autoCsplineBaseline(edge(10, 20)),
                        over(i -> 1, 0.05).autoSinusoidBaseline()))
                .allSatisfy(flat -> assertThat(worst(flat)).isLessThan(0.015));
    }

    @Test
    void bicChoosesTheTrueOrder() throws IOException {
        Scantable data = over(CUBIC, 0.05);
        assertThat(IntStream.range(0, 8)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                k -> data.calcAic("bic", order(k), mask(FREE), uselinefinder(false)))))
                .contains(3);
        data.polyBaseline(mask(FREE), criterion("bic"), blfile("fit.csv"));
        assertThat(Files.readString(sandbox.file("fit.csv"))).contains(",poly,3,");
    }

    @Test
    void storedBaselinesAreSubtractedAgain() throws IOException {
        Stream.<Function<Option[], Scantable>>of(
                        over(CUBIC, 0.05)::polyBaseline,
                        over(CUBIC, 0.05)::chebyshevBaseline,
                        over(CUBIC, 0.05)::csplineBaseline,
                        over(CUBIC, 0.05)::sinusoidBaseline)
                .forEach(command -> {
                    double[] direct = command.apply(new Option[] {mask(FREE), bltable("b.csv"), overwrite(true)})
                            .getSpectrum(0);
                    assertThat(over(CUBIC, 0.05).applyBlTable("b.csv").getSpectrum(0))
                            .containsExactly(direct, within(1e-5));
                });
        over(CUBIC, 0).polyBaseline(FREE, 3, blfile("p.csv"));
        double[] written = Arrays.stream(Files.readAllLines(sandbox.file("p.csv"))
                        .get(1)
                        .split(",")[11]
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(written[2]).isCloseTo(-8e-6, withinPercentage(1e-3));
    }

    @Test
    void eachRowMayHaveItsOwnRecipe() {
        Scantable data = spectra(tabulate(N, CUBIC), tabulate(N, CUBIC));
        data.subBaseline(List.of(Map.of(
                "row", 1, "blfunc", "poly", "order", 3, "masklist", List.of(List.of(0, 400), List.of(600, 1023)))));
        assertThat(data.stats("rms")[0]).isGreaterThan(1);
        assertThat(data.stats("rms")[1]).isLessThan(1e-6);
    }

    @Test
    void aRowThatCannotBeFittedIsFlaggedAndNamed() {
        Scantable data = spectra(tabulate(N, CUBIC), tabulate(N, CUBIC));
        refused(() -> data.polyBaseline(Mask.parse(N, "3~4"), 3), "2 channels");
        data.flag(FREE, row(1));
        data.polyBaseline(FREE, 3);
        assertThat(List.of(data.getFlagRow(0), data.getFlagRow(1))).containsExactly(false, true);
        assertThat(sandbox.warnings()).singleElement().asString().contains("too few");
    }

    @Test
    void theFinderSeesEmissionAbsorptionAndBroadLines() {
        LineFinder finder =
                linefinder().setOptions(threshold(3), avgLimit(1)).setScan(over(i -> gaussian(i, -2, 200, 10), 0.05));
        assertThat(finder.findLines(0)).isEqualTo(2);
        assertThat(Stream.of(200, 500, 350).map(finder.getMask()::get)).containsExactly(false, false, true);
        Random random = new Random(1);
        finder.setData(tabulate(8192, i -> gaussian(i, 1.2, 5000, 200) + random.nextGaussian()));
        assertThat(finder.setOptions(threshold(4), avgLimit(1)).findLines(0)).isZero();
        assertThat(finder.setOptions(threshold(4), avgLimit(32)).findLines(0)).isEqualTo(1);
        assertThat(finder.getMask().get(5000)).isFalse();
    }
}
