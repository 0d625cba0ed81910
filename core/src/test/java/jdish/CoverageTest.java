package jdish;

import static jdish.Jdish.fitter;
import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.seed;
import static jdish.options.ReducingOptions.addwn;
import static jdish.options.ReducingOptions.align;
import static jdish.options.ReducingOptions.applyfft;
import static jdish.options.ReducingOptions.mask;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.order;
import static jdish.options.ReducingOptions.scanav;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The law that quoted errors cover the simulator's truth as often as they claim. The truth is the same observation
 * without noise, put through the same chain. {@code -Djdish.seed=N -Djdish.chains=N} runs others, and more.
 */
class CoverageTest {
    private static final int ROWS = 250;
    /** The rms of so many unit normal values scatters by 1 / sqrt(2 ROWS). This is 4.5 times that. */
    private static final double TOLERANCE = 0.2;

    private static final List<Integer> WINDOW = List.of(0, 20);
    private static final List<String> MEASURED = List.of("integral", "centroid");
    private static final List<String> FITTED = List.of("peak", "centre", "fwhm", "area");

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private record Step(String name, UnaryOperator<Scantable> verb) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Mask free(Scantable data) {
        return data.createMask(List.of(-35, -2), List.of(22, 55));
    }

    private static Step smoothing(Dice dice) {
        String kernel = dice.oneOf("hanning", "gaussian", "boxcar", "poly");
        int width = 2 + dice.below(4);
        return new Step(kernel + " " + width, data -> data.smooth(kernel, width));
    }

    private static Step regridding(Dice dice) {
        double width = dice.oneOf(0.7, 1.3, 2.0, 2.5);
        double kmps = dice.oneOf(0.2, 0.27, 0.45);
        String method = dice.oneOf("nearest", "linear", "cubic", "spline");
        return dice.oneOf(
                new Step("bin", data -> data.bin(2)),
                new Step("resample " + width + " " + method, data -> data.resample(width, method(method))),
                new Step("regrid " + kmps, data -> data.regridChannel(kmps)),
                new Step("align " + method, data -> data.freqAlign(method(method))),
                new Step("aligned average", data -> data.averageTime(scanav(true), align(true))));
    }

    private static Step baseline(Dice dice) {
        int order = dice.below(6);
        return dice.oneOf(
                new Step("polynomial " + order, data -> data.polyBaseline(free(data), order)),
                new Step("chebyshev " + order, data -> data.chebyshevBaseline(free(data), order)),
                new Step("spline", data -> data.csplineBaseline(free(data), 2)),
                new Step(
                        "sinusoid",
                        data -> data.sinusoidBaseline(mask(free(data)), applyfft(false), addwn(List.of(0, 1, 2)))),
                // The line finder leaves the wings of a bright line in the fit, and a higher order is biased by them.
                new Step("auto level", data -> data.autoPolyBaseline(order(0))));
    }

    private static Step other(Dice dice) {
        return dice.oneOf(
                new Step("reshape", data -> data.reshape(data.nchan() / 3, -data.nchan() / 3)),
                new Step("lags", data -> data.lagFlag(70, 400, unit(""))));
    }

    /** Up to two steps and perhaps a baseline, in any order. The flags come first, in a wing of the line. */
    private static List<Step> chain(Dice dice) {
        List<Step> steps = new ArrayList<>();
        for (int i = 1 + dice.below(2); i > 0; i--) {
            steps.add(dice.oneOf(smoothing(dice), smoothing(dice), regridding(dice), regridding(dice), other(dice)));
        }
        if (dice.below(3) > 0) {
            // A baseline needs the band that a reshape would take away.
            boolean narrows = steps.stream().anyMatch(step -> step.name.equals("reshape"));
            steps.add(narrows ? 0 : dice.below(steps.size() + 1), baseline(dice));
        }
        // lag_flag spreads a gap's bridge over its neighbours, in a way that a row does not record.
        if (dice.below(3) == 0 && steps.stream().noneMatch(step -> step.name.equals("lags"))) {
            steps.add(0, new Step("flag", data -> {
                data.flag(data.createMask(List.of(15, 18)));
                return data;
            }));
        }
        return steps;
    }

    private static Scantable observed(List<Step> chain, int seed, double noise) {
        boolean averages = chain.stream().anyMatch(step -> step.name.equals("aligned average"));
        Scantable data = simulate(mode("on"), scans(ROWS / 2), cycles(averages ? 2 : 1), seed(seed), noise(noise))
                .add(-100);
        data.setUnit("km/s");
        for (Step step : chain) {
            data = step.verb.apply(data);
        }
        return data;
    }

    private static ResultTable fitted(Scantable data) {
        return fitter().setScan(data, data.createMask(List.of(-8, 28)))
                .setFunction(gauss(1))
                .setGaussParameters(5, 10, 4)
                .fitRows();
    }

    /** For each quantity, how far each row's value is from the truth, in quoted errors. */
    private static Map<String, double[]> misses(List<Step> chain, int seed) {
        Scantable noisy = observed(chain, seed, 1);
        Scantable clean = observed(chain, seed, 0);
        Map<String, double[]> misses = new LinkedHashMap<>();
        add(misses, MEASURED, noisy.measureRows(WINDOW), clean.measureRows(WINDOW));
        add(misses, FITTED, fitted(noisy), fitted(clean));
        return misses;
    }

    private static void add(Map<String, double[]> misses, List<String> names, ResultTable found, ResultTable truth) {
        for (String name : names) {
            double[] values = found.column(name);
            double[] errors = found.column(name + "_error");
            double[] exact = truth.column(name);
            misses.put(name, Fixtures.tabulate(ROWS, i -> (values[i] - exact[i]) / errors[i]));
        }
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    @Test
    void quotedErrorsCoverTheTruthAsOftenAsTheyClaim() {
        Dice dice = new Dice();
        SoftAssertions softly = new SoftAssertions();
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < Integer.getInteger("jdish.chains", 16); i++) {
            List<Step> chain = chain(dice);
            misses(chain, dice.below(1 << 30)).forEach((name, misses) -> {
                softly.assertThat(rms(misses)).as("%s after %s", name, chain).isCloseTo(1, within(TOLERANCE));
                all.add(misses);
            });
        }
        double[] misses = all.stream().flatMapToDouble(Arrays::stream).toArray();
        softly.assertThat(share(misses, 1)).isCloseTo(0.683, within(0.025));
        softly.assertThat(share(misses, 2)).isCloseTo(0.954, within(0.015));
        softly.assertAll();
    }

    private static double share(double[] misses, int errors) {
        return Arrays.stream(misses).filter(miss -> Math.abs(miss) < errors).count() / (double) misses.length;
    }
}
