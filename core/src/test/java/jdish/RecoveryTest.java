package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Jdish.fitter;
import static jdish.Jdish.simulate;
import static jdish.Jdish.skydip;
import static jdish.options.FittingOptions.fwhm;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.peak;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.FittingOptions.seed;
import static jdish.options.FittingOptions.spacing;
import static jdish.options.FittingOptions.telescope;
import static jdish.options.GreenBankOptions.tau;
import static jdish.options.ReducingOptions.align;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.ReducingOptions.reftime;
import static jdish.options.ReducingOptions.tsky;
import static jdish.options.ReducingOptions.weight;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.ifs;
import static jdish.options.SelectingOptions.invert;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import jdish.internal.table.RealField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Whole reductions give back the line that the simulator put in. */
class RecoveryTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static void assertLine(Scantable reduced, double peakK) {
        reduced.setUnit("km/s");
        FitResult fit = fitter().setScan(reduced, reduced.createMask(List.of(-5, 25)))
                .setFunction(gauss(1), poly(0))
                .fit()
                .getParameters();
        double[] truth = {peakK, 10, 4, 0};
        for (int i = 0; i < 4; i++) {
            assertThat(fit.get(i)).isCloseTo(truth[i], within(4 * fit.errors()[i]));
        }
        assertThat(fit.errors()[0]).isLessThan(0.01 * peakK);
    }

    @Test
    void positionSwitching() {
        assertLine(simulate().autoQuotient().averageTime().averagePol(), 5);
        assertLine(simulate().autoQuotient(mode("time")).averageTime(weight("median")), 5);
    }

    @Test
    void multibeamOverManyCycles() {
        Scantable quotient = simulate(mode("mx"), scans(3)).mxQuotient();
        assertThat(quotient.nrow()).isEqualTo(3 * 3 * 4 * 2);
        assertThat(quotient.getScanNos()).containsExactly(0);
        assertLine(quotient.averageBeam(), 5);
    }

    @Test
    void frequencySwitching() {
        Scantable switched = simulate(mode("fs")).freqSwitch().averageTime();
        switched.setSelection(ifs(1));
        assertLine(switched, 5);
    }

    @Test
    void tidbinbillaThroughItsAtmosphere() {
        Scantable quotient = simulate(telescope("DSS-43"), tau(0.2), restfreq(22.235e9), peak(20))
                .autoQuotient();
        assertThat(quotient.polType()).isEqualTo("circular");
        // The quotient keeps the sky's change between off and on, which the fitted level would show.
        quotient.setUnit("km/s");
        assertLine(
                quotient.opacity(0.2)
                        .polyBaseline(quotient.createMask(List.of(-5, 25), invert(true)), 0)
                        .averageTime(),
                20);
    }

    @Test
    void aligningUndoesTheEarthsMotion() {
        Scantable spread = simulate(mode("on"), scans(6), spacing(7200), fwhm(0.25), noise(0), npol(1))
                .add(-100);
        assertThat(spread.averageTime().stats("max")[0]).isLessThan(4);
        assertThat(sandbox.warnings()).singleElement().asString().contains("align=True");
        Scantable aligned = spread.averageTime(align(true));
        aligned.setUnit("km/s");
        assertThat(fitter().setScan(aligned)
                        .setFunction(gauss(1))
                        .fit()
                        .getParameters()
                        .params())
                .containsExactly(new double[] {5, 10, 0.25}, within(1e-3));
        Scantable later = spread.freqAlign(reftime("2023/02/25/18:00:00"), insitu(false));
        later.setUnit("km/s");
        assertThat(later.getAbscissa(0)).isEqualTo(later.getAbscissa(later.nrow() - 1));
        assertThat(later.stats("max_abc")).containsOnly(new double[] {10}, within(0.011));
    }

    @Test
    void skydipOfAThinSky() {
        assertThat(skydip(simulate(mode("on"), scans(8), spacing(1800), tau(0.005)), tsky(280)))
                .containsExactly(new double[] {0.005}, within(0.005 * 0.005 * 3));
        refused(() -> skydip(simulate(scans(1), cycles(1))), "elevations");
    }

    @Test
    void noiseFollowsTheRadiometerEquationAndTheSeed() {
        Scantable mean = simulate(mode("on"), nchan(8192), peak(0)).averageTime();
        LineMeasures measured = mean.measure(List.of(0, 10));
        assertThat(measured.rms()).isCloseTo(measured.radiometerRms(), withinPercentage(3));
        assertThat(contents(simulate(seed(7))))
                .isEqualTo(contents(simulate(seed(7))))
                .isNotEqualTo(contents(simulate(seed(8))));
    }

    @Test
    void velocitiesNeedARestFrequency() {
        Scantable unknown = changed(simulate(), table -> table.with(RealField.REST_HZ, 0));
        unknown.setUnit("km/s");
        refused(() -> unknown.getAbscissa(0), "rest frequency", "set_restfreqs");
        unknown.setRestFreqs("oh1667", "Hz");
        assertThat(unknown.getRestFreqs()).containsExactly(1667.359e6);
    }
}
