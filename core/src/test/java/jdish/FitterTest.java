package jdish;

import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.fitter;
import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.filename;
import static jdish.options.FittingOptions.centrefixed;
import static jdish.options.FittingOptions.component;
import static jdish.options.FittingOptions.fixed;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.hyperfine;
import static jdish.options.FittingOptions.lorentz;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.seed;
import static jdish.options.FittingOptions.sinusoid;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdish.internal.fit.Hyperfine;
import jdish.internal.fit.Model;
import jdish.internal.signal.Statistic;
import jdish.internal.table.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitterTest {
    private static final double[] X = tabulate(600, i -> -30 + 0.1 * i);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Fitter on(DoubleUnaryOperator truth, double sigma, long seed) {
        Random random = new Random(seed);
        return fitter().setData(
                        X,
                        Arrays.stream(X)
                                .map(x -> truth.applyAsDouble(x) + sigma * random.nextGaussian())
                                .toArray());
    }

    private static void assertFinds(Fitter fitter, double... truth) {
        FitResult fit = fitter.fit().getParameters();
        for (int i = 0; i < truth.length; i++) {
            assertThat(fit.get(i))
                    .as("parameter %d of%n%s", i, fit)
                    .isCloseTo(truth[i], within(4.5 * fit.errors()[i] + 1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void blendsNeedNoGuesses(int seed) {
        assertFinds(
                on(x -> gaussian(x, 5, 0, 4) + gaussian(x, 3, 3, 3), 0.03, seed).setFunction(gauss(2)),
                5,
                0,
                4,
                3,
                3,
                3);
        assertFinds(
                on(x -> gaussian(x, 5, 1, 2) + gaussian(x, 1, 2, 14) + gaussian(x, -0.7, -18, 1), 0.03, seed)
                        .setFunction(gauss(3)),
                5,
                1,
                2,
                1,
                2,
                14,
                -0.7,
                -18,
                1);
    }

    @Test
    void otherShapes() {
        Fitter lorentz = on(x -> 4 / (1 + Math.pow((x - 2) / 1.5, 2)), 0.02, 1).setFunction(lorentz(1));
        assertFinds(lorentz, 4, 2, 3);
        assertThat(lorentz.getArea()).isCloseTo(Math.PI * 4 * 1.5, withinPercentage(1));
        assertFinds(on(x -> 2 * Math.cos(2 * Math.PI * (x + 29) / 7.3), 0.1, 1).setFunction(sinusoid(1)), 2, 7.3, -29);
        assertFinds(
                on(x -> 100 + 0.5 * x + gaussian(x, 2, 5, 3), 0.05, 1).setFunction(gauss(1), poly(1)),
                2,
                5,
                3,
                100,
                0.5);
    }

    @Test
    void aPolynomialInHertzIsStillAccurate() {
        double[] y = Arrays.stream(X).map(x -> 1 + x - 0.01 * Math.pow(x, 5)).toArray();
        assertThat(fitter().setData(Arrays.stream(X).map(x -> 86e9 + 1e5 * x).toArray(), y)
                        .setFunction(poly(5))
                        .fit()
                        .getFit())
                .containsExactly(y, within(1e-4));
    }

    @Test
    void errorsCoverTheTruthAsOftenAsTheyClaim() {
        double[] truth = {2, 1, 5};
        List<FitResult> fits = IntStream.range(0, 300)
                .mapToObj(seed -> on(x -> gaussian(x, 2, 1, 5), 0.2, 7919L * seed)
                        .setFunction(gauss(1))
                        .fit()
                        .getParameters())
                .toList();
        IntStream.range(0, 3)
                .forEach(i -> assertThat(fits.stream()
                                        .filter(fit -> Math.abs(fit.get(i) - truth[i]) < fit.errors()[i])
                                        .count()
                                / 300.0)
                        .isCloseTo(0.683, within(0.08)));
    }

    @Test
    void fixedAndTiedParametersHold() {
        Fitter fitter = on(x -> gaussian(x, 5, -5, 3) + gaussian(x, 2, 6, 3.2), 0.05, 1)
                .setFunction(gauss(2))
                .setGaussParameters(2, 6.1, 3, centrefixed(true), component(1))
                .addConstraint(List.of(0, 0, 1, 0, 0, -1), 0);
        FitResult fit = fitter.fit().getParameters();
        assertThat(List.of(fit.get(4), fit.errors()[4])).containsExactly(6.1, 0.0);
        assertThat(fit.get(2)).isCloseTo(fit.get(5), within(1e-12)).isBetween(3.0, 3.2);
        assertThat(Arrays.stream(fitter.getResidual()).map(r -> r * r).sum()).isCloseTo(fitter.getChi2(), within(1e-9));
    }

    @Test
    void aGuessForOneLineLeavesTheOtherToBeFound() {
        assertFinds(
                on(x -> gaussian(x, 5, -5, 3) + gaussian(x, 2, 6, 3), 0.05, 1)
                        .setFunction(gauss(2))
                        .setGaussParameters(2, 6, 3),
                2,
                6,
                3,
                5,
                -5,
                3);
    }

    @Test
    void failureIsSaid() {
        Fitter flat = on(x -> 0, 0, 1).setFunction(gauss(1));
        refused(flat::fit, "the fit failed");
        refused(flat::getParameters, "no fit");
        refused(
                () -> fitter().setData(List.of(1, 2), List.of(1, 2))
                        .setFunction(gauss(1))
                        .fit(),
                "2 usable points");
        on(x -> 0, 1, 3)
                .setFunction(gauss(1))
                .setParameters(List.of(0.1, 0, 5), fixed(0, 1, 1))
                .fit();
        assertThat(sandbox.warnings()).singleElement().asString().contains("under 3 times its error");
    }

    /** HCN's components are 5:3:1, at 88631.84666, 88630.41376 and 88633.93544 MHz. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 3, 12})
    void hyperfineOpticalDepth(double tau) {
        DoubleUnaryOperator depth = x ->
                tau * (gaussian(x, 5, 2, 1.5) + gaussian(x, 3, 2 + 4.8467, 1.5) + gaussian(x, 1, 2 - 7.0652, 1.5)) / 9;
        assertFinds(
                on(x -> 4 * (1 - Math.exp(-depth.applyAsDouble(x))), 0.01, 1).setFunction(hyperfine("HCN")),
                4 * tau,
                2,
                1.5,
                tau);
        assertFinds(
                on(x -> 4 * (1 - Math.exp(-depth.applyAsDouble(x))), 0.01, 1)
                        .setFunction(hyperfine(sandbox.write("own.txt", "0 5\n4.8467 3\n-7.0652 1\n"))),
                4 * tau,
                2,
                1.5,
                tau);
    }

    /** In thin gas half the area of NH3 (1,1) is in its main group, and 5/9 of N2H+ is in its middle one. */
    @ParameterizedTest
    @CsvSource({"NH3,0.5", "N2H+,0.5556"})
    void builtInPatternsHaveTheirTextbookShares(String name, double share) {
        Model model = new Model(List.of(Hyperfine.named(name, Double.NaN, 1e3)));
        double[] thin = model.evaluate(new double[] {1, 0, 0.5, 0}, X);
        assertThat(Arrays.stream(thin, 270, 330).sum() / Arrays.stream(thin).sum())
                .isCloseTo(share, within(1e-3));
        double[] thick = model.evaluate(new double[] {20, -3, 0.8, 6}, X);
        assertFinds(
                on(x -> thick[(int) Math.round((x + 30) * 10)], 0.05, 2).setFunction(hyperfine(name)), 20, -3, 0.8, 6);
    }

    @Test
    void fitsAreStoredInTheirRowOrAFile() throws IOException {
        Scantable data = simulate().autoQuotient().averageTime();
        Fitter fitter =
                fitter().setScan(data).setFunction(gauss(1)).fit(1).storeFit().storeFit(filename("fit.txt"));
        assertThat(data.getFit(1).params()).isEqualTo(fitter.getParameters().params());
        refused(() -> data.getFit(0), "0 stored fits");
        assertThat(Files.readString(sandbox.file("fit.txt"))).contains("FWHM", "+-", "channel");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void lineMeasuresHaveHonestErrorsEvenAfterSmoothing(int boxcar) {
        List<LineMeasures> all = IntStream.range(0, 150)
                .mapToObj(seed -> {
                    Scantable data = simulate(mode("on"), scans(1), cycles(1), npol(1), nchan(2048), seed(seed))
                            .add(-100)
                            .smooth("boxcar", boxcar);
                    data.setUnit("km/s");
                    return data.measure(List.of(2, 18));
                })
                .toList();
        BiConsumer<Function<LineMeasures, Measured>, Double> check = (which, truth) -> {
            double scatter = Statistic.STDDEV.of(Spectrum.toFloats(
                    all.stream().mapToDouble(each -> which.apply(each).value()).toArray()));
            assertThat(all.stream()
                            .mapToDouble(each -> which.apply(each).value())
                            .average()
                            .orElseThrow())
                    .isCloseTo(truth, withinPercentage(4));
            assertThat(all.stream()
                                    .mapToDouble(each -> which.apply(each).error())
                                    .average()
                                    .orElseThrow()
                            / scatter)
                    .isBetween(0.75, 1.6);
        };
        check.accept(LineMeasures::integral, 1.064467 * 20);
        check.accept(LineMeasures::centroid, 10.0);
        check.accept(LineMeasures::w50, 4.0);
        check.accept(LineMeasures::w20, 4 * Math.sqrt(Math.log(5) / Math.log(2)));
    }
}
