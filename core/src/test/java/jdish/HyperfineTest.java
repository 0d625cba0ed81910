package jdish;

import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.fitter;
import static jdish.options.FittingOptions.fixed;
import static jdish.options.FittingOptions.hyperfine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HyperfineTest {
    private static final double[] X = tabulate(150, i -> -12 + 0.16 * i);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** HCN at 2 km/s, 1.5 km/s wide, with an A tau of 4 K. */
    private static double hcn(double kmps, double tau) {
        double shape =
                (gaussian(kmps, 5, 2, 1.5) + gaussian(kmps, 3, 6.8467, 1.5) + gaussian(kmps, 1, -5.0652, 1.5)) / 9;
        return tau == 0 ? 4 * shape : 4 / tau * (1 - Math.exp(-tau * shape));
    }

    private static Fitter on(DoubleUnaryOperator truth, double sigma, long seed) {
        Random random = new Random(seed);
        double[] y = Arrays.stream(X)
                .map(x -> truth.applyAsDouble(x) + sigma * random.nextGaussian())
                .toArray();
        return fitter().setData(X, y).setFunction(hyperfine("HCN"));
    }

    /** Two errors should hold the truth 95% of the time, and over 300 fits that share scatters by 1.2%. */
    @ParameterizedTest
    @CsvSource({"0, 0.1", "0.2, 0.1", "0.2, 0.3", "1, 0.1", "8, 0.02"})
    void errorsCoverTheTruthFromThinToThick(double tau, double sigma) {
        List<FitResult> fits = IntStream.range(0, 300)
                .mapToObj(seed -> on(x -> hcn(x, tau), sigma, seed).fit().getParameters())
                .toList();
        assertThat(fits).allMatch(fit -> fit.get(3) >= 0 && fit.errors()[3] > 0);
        assertThat(sandbox.warnings().stream().filter(text -> text.contains("bound")))
                .hasSize((int) fits.stream().filter(fit -> fit.get(3) == 0).count());
        double[] truth = {4, 2, 1.5, tau};
        double[] covered = tabulate(
                4,
                i -> fits.stream()
                                .filter(fit -> Math.abs(fit.get(i) - truth[i]) <= 2 * fit.errors()[i])
                                .count()
                        / 300.0);
        assertThat(Arrays.stream(covered)).allMatch(share -> share > 0.954 - 3 * 0.012);
    }

    @Test
    void atTheBoundTheFitIsTheBestThinLine() {
        FitResult free = on(x -> hcn(x, -1), 0.02, 1).fit().getParameters();
        assertThat(sandbox.warnings()).singleElement().asString().contains("bound of 0");
        FitResult thin = on(x -> hcn(x, -1), 0.02, 1)
                .setParameters(List.of(4, 2, 1.5, 0), fixed(0, 0, 0, 1))
                .fit()
                .getParameters();
        assertThat(sandbox.warnings()).hasSize(1);
        assertThat(tabulate(4, free::get)).containsExactly(tabulate(4, thin::get), within(1e-5));
        assertThat(free.errors()[0]).isGreaterThan(thin.errors()[0]);
    }

    @Test
    void theBoundKeepsToWhatTheUserHolds() {
        FitResult width = on(x -> hcn(x, -1), 0.02, 1)
                .setParameters(List.of(4, 2, 1.5, 1), fixed(0, 0, 1, 0))
                .addConstraint(List.of(1, 0, 0, -1), 4.5)
                .fit()
                .getParameters();
        assertThat(tabulate(4, width::get)).containsExactly(new double[] {4.5, 2, 1.5, 0}, within(0.01));
        FitResult maser = on(x -> hcn(x, -1), 0.001, 1)
                .setParameters(List.of(3, 2, 1, -1), fixed(0, 0, 0, 1))
                .fit()
                .getParameters();
        assertThat(tabulate(4, maser::get)).containsExactly(new double[] {4, 2, 1.5, -1}, within(0.01));
    }

    private FitResult withPattern(String text) {
        return on(x -> hcn(x, 3), 1e-4, 1)
                .setFunction(hyperfine(sandbox.write("line.hfs", text)))
                .fit()
                .getParameters();
    }

    @Test
    void patternFilesOfClass() {
        FitResult fit = withPattern("! HCN\n 3 ! components\n-7.0652 1./9.! F=0-1\n0. 5./9.\n4.8467 3/9\n!end\n");
        assertThat(tabulate(4, fit::get)).containsExactly(new double[] {4, 2, 1.5, 3}, within(0.01));
        refused(() -> withPattern("3\n0 5\n4.8467 3\n"), "count is 3", "2 components");
        refused(() -> withPattern("0 5\n4.8467 3/0\n"), "line.hfs:2", "3/0");
        refused(() -> withPattern("0 5\n4.8467\n"), "line.hfs:2", "strength");
        refused(() -> withPattern("! nothing\n"), "two or more");
    }
}
