package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.table;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.peak;
import static jdish.options.FittingOptions.seed;
import static jdish.options.GreenBankOptions.smoothref;
import static jdish.options.ReducingOptions.criterion;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.order;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.reduce.Noise;
import jdish.internal.reduce.Uncertainty;
import jdish.internal.table.Axis;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a row knows of its noise, against the mathematics and against the scatter of simulated noise. */
class NoiseTest {
    private static final int CHANNELS = 400;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable flat(Scantable data, int order) {
        int last = data.nchan() - 1;
        return data.polyBaseline(data.createMask(List.of(0, last * 3 / 8), List.of(last * 5 / 8, last)), order);
    }

    private static Scantable blank(int cycles) {
        return simulate(mode("on"), nchan(16384), peak(0), scans(1), cycles(cycles), npol(1))
                .add(-100);
    }

    private static LineMeasures measured(Scantable data) {
        return data.measure(List.of(100, 199));
    }

    @Test
    void channelsThatFewerRowsReachedHaveLargerErrors() {
        Scantable data = blank(4);
        double whole = measured(data.averageTime()).integral().error();
        double binned =
                data.averageTime().bin(4).measure(List.of(25, 49)).integral().error();
        data.setSelection(cycles(0, 1, 2));
        data.flag(data.createMask(List.of(100, 199)));
        data.setSelection();
        // One row in four has twice the noise of their mean.
        Scantable mean = data.averageTime();
        assertThat(measured(mean).integral().error()).isCloseTo(2 * whole, withinPercentage(1));
        assertThat(mean.copy().bin(4).measure(List.of(25, 49)).integral().error())
                .isCloseTo(2 * binned, withinPercentage(1));
        // Noisy channels outside the window do not count against it.
        data = blank(4);
        data.setSelection(cycles(0, 1, 2));
        data.flag(data.createMask(List.of(8000, 16000)));
        data.setSelection();
        assertThat(measured(data.averageTime()).integral().error()).isCloseTo(whole, withinPercentage(3));
    }

    /** Each row starts as one channel's impulse, so the squares of the rows' sums add up to the exact variance. */
    @Test
    void theErrorOfASumIsThatOfExactPropagation() {
        Scantable impulses = spectra(IntStream.range(0, CHANNELS)
                .mapToObj(row -> tabulate(CHANNELS, i -> i == row ? 1 : 0))
                .toArray(double[][]::new));
        SoftAssertions softly = new SoftAssertions();
        Map.<String, UnaryOperator<Scantable>>ofEntries(
                        Map.entry(
                                "hanning twice",
                                data -> data.smooth("hanning", 1).smooth("hanning", 1)),
                        Map.entry(
                                "gaussian, bin",
                                data -> data.smooth("gaussian", 5).bin(4)),
                        Map.entry(
                                "boxcar, cubic",
                                data -> data.smooth("boxcar", 4).resample(1.7)),
                        Map.entry("poly, regrid", data -> data.smooth("poly", 4).regridChannel(2.5)),
                        Map.entry("finer spline", data -> data.resample(0.4, method("spline"))),
                        Map.entry("linear", data -> data.resample(1.1, method("linear"))),
                        Map.entry("high lags", data -> data.lagFlag(40, 200, unit(""))),
                        Map.entry("low lags", data -> data.lagFlag(2, 3, unit(""))),
                        Map.entry("baseline", data -> flat(data, 4)),
                        Map.entry("two baselines", data -> flat(flat(data, 4), 0)),
                        Map.entry("smooth, baseline", data -> flat(data.smooth("gaussian", 6), 2)),
                        Map.entry(
                                "baseline, bin, reshape",
                                data -> flat(data, 4).bin(2).reshape(70, 129)),
                        Map.entry("baseline, skip", data -> flat(data, 4).resample(4)))
                .forEach((name, chain) -> {
                    Table rows = table(chain.apply(impulses.copy()));
                    Row first = rows.row(0);
                    double width = first.axis().stepHz()
                            / table(impulses).row(0).axis().stepHz();
                    double[] window =
                            tabulate(first.channels(), i -> Math.abs(i - first.channels() / 2) * width < 30 ? 1 : 0);
                    double exact = rows.rows()
                            .map(Row::usable)
                            .mapToDouble(values -> IntStream.range(0, window.length)
                                    .filter(i -> window[i] > 0)
                                    .mapToDouble(i -> values[i])
                                    .sum())
                            .map(sum -> sum * sum)
                            .sum();
                    Noise noise = Noise.of(first);
                    double quoted = Uncertainty.of(noise, first.usable()).covariance(new double[][] {window})[0][0]
                            / (noise.bandwidthChannels() * width);
                    softly.assertThat(Math.sqrt(quoted)).as(name).isCloseTo(Math.sqrt(exact), withinPercentage(5));
                });
        softly.assertAll();
    }

    /** The rms of 2,000 independent values is good to 1.6%. */
    @Test
    void theRadiometerFigureFollowsTheChannels() {
        List.<UnaryOperator<Scantable>>of(
                        data -> data.smooth("hanning", 1),
                        data -> data.smooth("gaussian", 4),
                        data -> data.smooth("rmedian", 4),
                        data -> data.bin(5),
                        data -> data.regridChannel(2.5),
                        data -> data.resample(4),
                        data -> data.resample(0.7, method("linear")),
                        data -> data.lagFlag(2000, 9000, unit("")))
                .forEach(verb -> {
                    LineMeasures found = measured(verb.apply(blank(1)));
                    assertThat(found.radiometerRms()).isCloseTo(found.rms(), withinPercentage(5));
                });
    }

    /** The scatter of 2,000 bins shows the correlation too. */
    @Test
    void foldingAndASmoothedReferenceAreKnown() {
        Random random = new Random(3);
        Scantable raw = changed(
                GreenBankSession.make(),
                session -> session.filter(row -> List.of(1, 2, 5).contains(row.scan())
                                && row.get(IntField.CYCLE) + row.get(IntField.POL) == 0)
                        .withSpectra(row -> SpectrumSource.of(Spectrum.toFloats(tabulate(
                                40000, i -> (19 + 2 * row.get(IntField.DIODE)) * (1 + random.nextGaussian() / 100)))))
                        .withAxes(row -> new Axis(200.4 * row.get(IntField.REFERENCE_PHASE), 1.42e9, 1e3)));
        for (Scantable calibrated : List.of(raw.getfs(), raw.getps(smoothref(9)))) {
            for (int width : new int[] {1, 20}) {
                LineMeasures found = measured(calibrated.copy().bin(width));
                assertThat(found.radiometerRms()).isCloseTo(found.rms(), withinPercentage(5));
            }
        }
    }

    @Test
    void anAverageOfUnlikeRowsBlendsTheirNoise() {
        Scantable data = blank(2);
        double one = measured(data).radiometerRms();
        data.setSelection(cycles(1));
        data.smooth("hanning", 1);
        data.setSelection();
        assertThat(measured(data.averageTime()).radiometerRms())
                .isCloseTo(one * Math.sqrt(1 + 3.0 / 8) / 2, withinPercentage(0.1));
    }

    /** Either spectrum gives a sum of 100 channels a variance of about 100 times a raw channel's. */
    @Test
    void aDifferenceBlendsTheNoiseOfBoth() {
        Scantable other = simulate(mode("on"), nchan(16384), peak(0), scans(1), cycles(1), npol(1), seed(2));
        double sigma = measured(blank(1)).radiometerRms();
        assertThat(measured(Operators.minus(blank(1), other.smooth("boxcar", 5)))
                        .integral()
                        .error())
                .isCloseTo(sigma * Math.sqrt(200), withinPercentage(3));
    }

    /** Each end of a gap of 30 channels counts 16 times. */
    @Test
    void bridgedChannelsRestOnTheEndsOfTheirGap() {
        Scantable data = blank(1);
        data.flag(data.createMask(List.of(120, 149)));
        LineMeasures found = measured(data);
        assertThat(found.integral().error())
                .isCloseTo(found.rms() * Math.sqrt(68 + 2 * 16 * 16), withinPercentage(0.1));
    }

    @Test
    void measureNoticesSmoothingThatTheRowDoesNotKnow() {
        Scantable smooth = blank(1).smooth("gaussian", 5);
        Scantable unaware = changed(smooth, rows -> rows.with(TextField.NOISE, ""));
        assertThat(measured(unaware).integral().error())
                .isCloseTo(measured(smooth).integral().error(), withinPercentage(10));
    }

    @Test
    void aBaselineThatCannotBePropagatedIsWarnedOf() {
        measured(blank(1).polyBaseline(order(2)));
        assertThat(sandbox.warnings()).isEmpty();
        measured(blank(1).polyBaseline(order(2), criterion("bic")));
        assertThat(sandbox.warnings()).singleElement().asString().contains("baseline");
    }

    @Test
    void rowsWithTheSamePastShareOneValue() {
        Scantable data = flat(simulate().autoQuotient().smooth("gaussian", 3).bin(2), 1);
        assertThat(table(data).column(TextField.NOISE).length()).isOne();
        assertThat(data.getColumnNames()).isEqualTo(simulate().getColumnNames()).doesNotContain("NOISEMODEL");
    }

    @Test
    void aDamagedColumnIsRefused() {
        List.of(
                        "x",
                        "1.0",
                        "0 0 1",
                        "1 0 NaN",
                        "1 0 1|",
                        "1 0 1|POLY  mask 9 0,3 0 1 1",
                        "1 0 1|POLY 1 mask 9 0,30 0 1 1")
                .forEach(text -> refused(() -> Noise.parse(text), "NOISEMODEL", "damaged"));
    }

    @Test
    void hanningIsRenormalisedAtTheEnds() {
        double[] smooth =
                spectra(new double[] {3, 0, 0, 0, 6}).smooth("hanning", 1).getSpectrum(0);
        assertThat(smooth).containsExactly(new double[] {2, 0.75, 0, 1.5, 4}, within(1e-6));
    }
}
