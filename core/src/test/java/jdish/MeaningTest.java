package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.refused;
import static jdish.Jdish.simulate;
import static jdish.Maps.simulateMap;
import static jdish.options.ContinuumOptions.pss;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.telescope;
import static jdish.options.ReducingOptions.eta;
import static jdish.options.ReducingOptions.jyperk;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.row;
import static jdish.options.SelectingOptions.scans;
import static jdish.options.SelectingOptions.sourcetype;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Scales, units and warnings where ordinary steps meet. The shell's jdish.laws have the general rules. */
class MeaningTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable atFeedAngles(double... anglesDeg) {
        return changed(
                simulate(mode("on"), npol(4), scans(1), cycles(anglesDeg.length)),
                table -> table.with(IntField.PARALLACTIFIED, 0)
                        .with(RealField.FEED_ROTATION_RAD, 0)
                        .withReals(
                                RealField.PARALLACTIC_RAD, row -> Math.toRadians(anglesDeg[row.get(IntField.CYCLE)])));
    }

    @Test
    void anAverageSaysHowMuchPolarisationItLoses() {
        atFeedAngles(10, 190).averageTime();
        assertThat(sandbox.warnings()).isEmpty();
        // Two unit vectors 120 degrees apart have a mean of length 1/2.
        atFeedAngles(0, 60).averageTime();
        assertThat(sandbox.warnings()).singleElement().asString().contains("50%");
    }

    @Test
    void theUndoubledFeedAngleWarnsWhereverItIsApplied() {
        atFeedAngles(30).setSelection(pols(List.of("I", "V")));
        atFeedAngles(0).convertPol("stokes");
        assertThat(sandbox.warnings()).isEmpty();
        atFeedAngles(30).setSelection(pols("Q"));
        atFeedAngles(30).convertPol("linpol");
        assertThat(sandbox.warnings()).hasSize(2).allMatch(text -> text.contains("not doubled"));
    }

    @Test
    void averagingTheFeedsOfAMapWarns() {
        simulateMap().sdcal().averagePol();
        assertThat(sandbox.warnings()).singleElement().asString().contains("map");
    }

    @Test
    void afterPssStokesIIsTheFluxDensity() {
        Scantable data = simulate(telescope("DSS-43"), noise(0)).autoQuotient();
        double janskys = 2 * 7 * data.stats("max")[0];
        Scantable stokes = data.convertFlux(pss(7, 7)).convertPol("stokes");
        assertThat(stokes.stats("max")[0]).isCloseTo(janskys, within(1e-4 * janskys));
    }

    @Test
    void greenBanksEfficiencyIsOfItsProjectedAperture() {
        // 2k / (0.7 x 7853.98 m^2), which is dysh's area.
        Scantable data = simulate(telescope("GBT"));
        assertThat(data.copy().convertFlux(eta(0.7)).getTsys(0) / data.getTsys(0))
                .isCloseTo(0.50226, within(1e-4));
    }

    @Test
    void aQuotientMadeByHandStillTakesCorrections() {
        Scantable raw = simulate(noise(0));
        raw.setSourceType("*", sourcetype("on"));
        Scantable off = raw.getScan(0);
        Scantable quotient = raw.getScan(1).combine("sub", off).combine("div", off);
        assertThat(quotient.getFluxUnit()).isEmpty();
        double peak = quotient.stats("max")[0];
        assertThat(quotient.opacity(0).convertFlux(jyperk(3)).stats("max")[0]).isCloseTo(3 * peak, within(1e-6));
        assertThat(sandbox.warnings()).singleElement().asString().contains("taken to be in K");
    }

    @Test
    void stokesIIsTheSameIfItIsSelectedBeforeCalibration() {
        Scantable raw = simulate(noise(0), scans(1), cycles(1));
        raw.setSelection(pols("I"));
        assertThat(raw.autoQuotient().stats("max")[0]).isCloseTo(10, within(0.02));
        assertThat(raw.sdcal().stats("max")[0]).isCloseTo(10, within(0.02));
        Scantable session = GreenBankSession.make();
        session.setSelection(pols("I"));
        assertThat(session.getps().stats("max")[0]).isCloseTo(2 * GreenBankSession.LINE_K, within(1e-3));
        assertThat(sandbox.warnings()).hasSize(3).allMatch(text -> text.contains("equal gain"));
    }

    @Test
    void anOnAndItsOffMustHaveOneUnit() {
        Scantable mixed = changed(
                simulate(), table -> table.withTexts(TextField.FLUX_UNIT, row -> row.scan() % 2 == 0 ? "K" : "Jy"));
        refused(mixed::autoQuotient, "'Jy'", "'K'");
        refused(mixed::sdcal, "'Jy'", "'K'");
    }

    private static Scantable halfAYearApart() {
        return changed(
                simulate(mode("on"), scans(2), cycles(1), npol(1), noise(0)),
                table -> table.withReals(RealField.TIME_MJD, row -> row.timeMjd() + 180 * row.scan())
                        .withTexts(TextField.SOURCE, row -> "Source " + row.scan()));
    }

    @Test
    void aligningLeavesASourceOfAnotherDayItsWholeBand() {
        Scantable data = halfAYearApart();
        assertThat(Fixtures.usable(data.copy().freqAlign(), 1)).containsExactly(data.getSpectrum(1));
    }

    @Test
    void windowsWarnOfRowsWithOtherAxes() {
        Scantable data = halfAYearApart();
        data.createMask(List.of(5, 15));
        data.setUnit("km/s");
        data.createMask(List.of(5, 15), row(0));
        assertThat(sandbox.warnings()).isEmpty();
        data.createMask(List.of(5, 15));
        data.flag("0:5~15km/s");
        assertThat(sandbox.warnings()).hasSize(2).allMatch(text -> text.contains("freq_align"));
    }

    @Test
    void aClipInKelvinLeavesAngles() {
        Scantable data = atFeedAngles(0).convertPol("linpol");
        data.clip(-1000, -2000);
        assertThat(Fixtures.usable(data, 1)).containsOnly(Double.NaN);
        assertThat(Fixtures.usable(data, 2)).doesNotContain(Double.NaN);
    }

    @Test
    void anAngleHasNoLineToMeasure() {
        Scantable angles = atFeedAngles(0).convertPol("linpol");
        angles.setSelection(pols("Pangle"));
        assertThat(angles.getFluxUnit()).isEqualTo("deg");
        refused(() -> angles.measure(List.of(10, 90)), "position angles");
    }
}
