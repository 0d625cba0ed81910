package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.fitter;
import static jdish.Jdish.linecatalog;
import static jdish.Jdish.merge;
import static jdish.Jdish.quotient;
import static jdish.Jdish.selector;
import static jdish.Jdish.simpleMath;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.fractions;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.FittingOptions.spacing;
import static jdish.options.FittingOptions.telescope;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.jyperk;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.ReducingOptions.weight;
import static jdish.options.SelectingOptions.beams;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.row;
import static jdish.options.SelectingOptions.rows;
import static jdish.options.SelectingOptions.scans;
import static jdish.options.SelectingOptions.types;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of ASAP's known faults, which we must not have. Those of its file readers are tested with ours. */
class AsapFaultsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable polarised() {
        return changed(
                simulate(mode("on"), scans(1), cycles(1), npol(4), nchan(64), fractions(0.3, 0.4, 0.1)),
                table ->
                        table.with(RealField.PARALLACTIC_RAD, 0.7).withReals(RealField.TSYS, row -> 100 + row.index()));
    }

    @Test
    void derivedTablesStayParallactified() {
        Scantable data = polarised();
        assertThat(List.of(data.copy(), data.averageTime(), data.getScan(0), data.scale(1, insitu(false))))
                .allSatisfy(derived -> assertThat(derived.convertPol("stokes").getSpectrum(2)[32])
                        .isCloseTo(2 * data.getSpectrum(2)[32], within(1e-5)));
    }

    @Test
    void rotatingDoesNotApplyTheFeedAngleTwice() {
        Scantable data = polarised();
        data.parallactify(false);
        double before = data.convertPol("linpol").getSpectrum(2)[32];
        data.rotateLinPolPhase(10);
        assertThat(data.convertPol("linpol").getSpectrum(2)[32]).isCloseTo(before + 10, within(1e-3));
    }

    @Test
    void insituIsNotRemembered() {
        Stream.<Consumer<Scantable>>of(
                        data -> data.rotateXyPhase(30),
                        data -> data.rotateLinPolPhase(30),
                        Scantable::invertPhase,
                        Scantable::swapLinears)
                .forEach(command -> {
                    Scantable data = polarised();
                    data.scale(2, insitu(false));
                    command.accept(data);
                    assertThat(contents(data)).isNotEqualTo(contents(polarised()));
                });
    }

    @Test
    void operatorsLeaveTheirOperandAndTakeAnyNumber() {
        Scantable data = spectra(new double[] {1, 2});
        assertThat(Operators.plus(Operators.times(data, 2), 0.0).getSpectrum(0)).containsExactly(2, 4);
        assertThat(data.getSpectrum(0)).containsExactly(1, 2);
    }

    @Test
    void fourProductsConvertToCircularAndBack() {
        assertThat(polarised().convertPol("circular").convertPol("linear").getSpectrum(3))
                .containsExactly(polarised().getSpectrum(3), within(1e-4));
    }

    @Test
    void swappingLinearsSwapsTsys() {
        Scantable data = polarised();
        data.swapLinears();
        assertThat(data.getTsys()).containsExactly(101, 100, 102, 103);
    }

    @Test
    void theMeanOfTwoFeedsIsNotCalledI() {
        Scantable mean = polarised().averagePol();
        assertThat(mean.getColumnText("POLTYPE")).containsExactly("MEAN");
        assertThat(mean.convertPol("stokes").getSpectrum(0))
                .containsExactly(polarised().convertPol("stokes").getSpectrum(0), within(1e-4));
    }

    @Test
    void boxcarsAreCentred() {
        assertThat(spectra(tabulate(8, i -> i == 3 ? 3 : 0)).smooth("boxcar", 3).getSpectrum(0))
                .containsExactly(0, 0, 1, 1, 1, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "boxcar"})
    void smoothingDoesNotDip(String kernel) {
        Scantable data = spectra(tabulate(32, i -> 5));
        data.flag(Mask.parse(32, "10~12"));
        assertThat(data.smooth(kernel, 5).stats("min")[0]).isCloseTo(5, within(1e-6));
    }

    @Test
    void interpolationNeverShrinksFlags() {
        Scantable data = spectra(tabulate(32, i -> i));
        data.flag(Mask.parse(32, "10"));
        assertThat(data.resample(0.5).getMask(0).not()).isEqualTo(Mask.parse(64, "19~21;63"));
        assertThat(data.nchan()).isEqualTo(64);
        Scantable moved = simulate(mode("on"), scans(2), cycles(1), npol(1), spacing(30 * 86_400))
                .freqAlign();
        assertThat(moved.getMask(1).count()).isBetween(900, 1020);
    }

    @Test
    void theMedianLooksAtEveryChannelsFlag() {
        Scantable data = spectra(new double[] {1, 1}, new double[] {2, 2}, new double[] {9, 9});
        data.flag(Mask.parse(2, "0"), row(2));
        assertThat(data.averageTime(weight("median")).getSpectrum(0)).containsExactly(1.5, 2);
    }

    @Test
    void meanTsysAndTimeHoldWhenNoChannelIsGoodInEveryRow() {
        Scantable data = spectra(new double[] {1, 1}, new double[] {2, 2});
        data.flag(Mask.parse(2, "0"), row(0));
        data.flag(Mask.parse(2, "1"), row(1));
        assertThat(data.averageTime().getTsys(0)).isCloseTo(100, within(1e-9));
        assertThat(data.averageTime().getMjd(0)).isCloseTo((data.getMjd(0) + data.getMjd(1)) / 2, within(1e-9));
    }

    @Test
    void arithmeticKeepsEveryFlag() {
        Scantable other = spectra(new double[] {1, Double.NaN, 1});
        other.flag(Mask.parse(3, "0"));
        assertThat(simpleMath(spectra(new double[] {1, 1, 1}), other, "add").getMask(0))
                .isEqualTo(Mask.parse(3, "2"));
    }

    @Test
    void aPairedQuotientUsesTheWholeOffScan() {
        Scantable on = spectra(new double[] {6});
        assertThat(quotient(on, spectra(new double[] {2}, new double[] {4})).getSpectrum(0))
                .containsExactly(100);
    }

    @Test
    void frequencySwitchingRefusesOddRows() {
        refused(() -> simulate(restfreq(86e9, 90e9, 94e9)).freqSwitch(), "two IFs");
    }

    @Test
    void fluxConversionScalesTsysAndGuessesNothing() {
        assertThat(simulate().convertFlux(jyperk(20)).getTsys(0)).isEqualTo(2000);
        refused(() -> simulate(telescope("HOBART")).convertFlux(), "efficiency", "give eta");
    }

    @Test
    void zeroElevationIsRefused() {
        Scantable data = changed(simulate(), table -> table.with(RealField.ELEVATION_RAD, 0));
        refused(() -> data.opacity(0.1), "recalc_azel");
        refused(() -> data.gainEl(poly(1)), "recalc_azel");
        data.recalcAzEl();
        assertThat(Math.toDegrees(data.getElevation(0))).isCloseTo(75, within(1e-4));
    }

    @Test
    void opacitiesGoIfByIf() {
        Scantable data = changed(
                simulate(mode("on"), scans(1), cycles(1), restfreq(86e9, 110e9)),
                table -> table.with(RealField.ELEVATION_RAD, Math.PI / 2));
        assertThat(data.opacity(List.of(0.1, 0.2, 0.3, 0.4)).getTsys())
                .containsExactly(tabulate(4, i -> 100 * Math.exp(0.1 * (i + 1))), within(1e-9));
    }

    @Test
    void aGainIsDividedBy() {
        assertThat(spectra(new double[] {1}).gainEl(poly(0.5)).getSpectrum(0)).containsExactly(2);
    }

    @Test
    void selectorsKeepEveryCondition() {
        Scantable data =
                changed(simulate(), table -> table.withReals(RealField.TSYS, row -> 100 + row.get(IntField.CYCLE)));
        data.setSelection(selector().setName("*_R").setTsys(0, 101).setQuery("POLNO == 1"));
        assertThat(data.nrow()).isEqualTo(4);
        Selector sum = selector(types("on"), rows(9, 8)).setOrder("TSYS").plus(selector(beams(0)));
        assertThat(List.of(sum.getTypes().length, sum.getRows().length, sum.getOrder().length))
                .containsExactly(1, 2, 1);
    }

    @Test
    void gettingScansNeverWidensASelection() {
        Scantable data = simulate();
        data.setSelection(scans(1, 2));
        assertThat(data.getScan(1).getScanNos()).containsExactly(1);
        assertThat(data.dropScan(1).getScanNos()).containsExactly(2);
    }

    @Test
    void cataloguesServeAsRestFrequenciesAndCountFromTheEnd() {
        Scantable data = simulate(restfreq(1665e6, 1667e6));
        LineCatalog lines = linecatalog().setName("OH166*");
        data.setRestFreqs(lines, "Hz");
        assertThat(data.getRestFreqs()).containsExactly(new double[] {1665.4018e6, 1667.359e6}, within(1e-3));
        assertThat(lines.get(-1).name()).isEqualTo("OH1667");
    }

    @Test
    void commitAndAutoFitChangeTheRightRows() {
        Scantable data = spectra(new double[] {1, 2, 3}, new double[] {5, 7, 9});
        Fitter fitter = fitter().setScan(data).setFunction(poly(1));
        assertThat(fitter.fit(1).commit().stats("sum")).containsExactly(new double[] {6, 0}, within(1e-6));
        assertThat(fitter.autoFit().stats("sum")).containsExactly(new double[] {0, 0}, within(1e-6));
    }

    @Test
    void mergingKeepsEachRowsWeather() {
        IntFunction<Scantable> at =
                kelvin -> changed(spectra(new double[] {1}), table -> table.with(RealField.TEMPERATURE_K, kelvin));
        assertThat(merge(at.apply(280), at.apply(290)).getWeather())
                .extracting(Weather::temperatureK)
                .containsExactly(280.0, 290.0);
    }
}
