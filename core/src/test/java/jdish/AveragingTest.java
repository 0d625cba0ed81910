package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Jdish.averageTime;
import static jdish.Jdish.merge;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.peak;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.FittingOptions.seed;
import static jdish.options.ReducingOptions.avmode;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.scanav;
import static jdish.options.ReducingOptions.weight;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.query;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import jdish.internal.base.Work;
import jdish.internal.table.RealField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AveragingTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** Variances 1, 4 and 16; Tsys 1, 2 and 4; times 1, 3 and 8 s. */
    private static Scantable three() {
        return changed(
                spectra(new double[] {0, 1, 2}, new double[] {4, 6, 8}, new double[] {20, 24, 28}),
                table -> table.withReals(RealField.TSYS, row -> 1 << row.index())
                        .withReals(RealField.INTERVAL_S, row -> List.of(1, 3, 8).get(row.index())));
    }

    @ParameterizedTest
    @CsvSource({"none,1,1,1,1", "tint,1,3,8,1", "var,1,0.25,0.0625,1", "tsys,1,0.25,0.0625,2", "TintSys,1,0.75,0.5,2"})
    void weights(String name, double a, double b, double c, double power) {
        Scantable mean = three().averageTime(weight(name));
        assertThat(mean.getSpectrum(0)[1]).isCloseTo((a + 6 * b + 24 * c) / (a + b + c), within(1e-5));
        assertThat(mean.getTsys(0))
                .isCloseTo(
                        Math.pow((a + b * Math.pow(2, power) + c * Math.pow(4, power)) / (a + b + c), 1 / power),
                        within(1e-12));
        assertThat(mean.getIntTime(0)).isEqualTo(12);
    }

    @Test
    void theMedianIsTheTrueOne() {
        Scantable data = three();
        assertThat(data.averageTime(weight("median")).getSpectrum(0)).containsExactly(4, 6, 8);
        data.flagRow(2);
        assertThat(data.averageTime(weight("median")).getSpectrum(0)).containsExactly(2, 3.5, 5);
    }

    @Test
    void whatCannotBeAveragedIsNamed() {
        refused(
                () -> changed(three(), table -> table.with(RealField.TSYS, 0)).averageTime(weight("tsys")),
                "Tsys",
                "scan 0");
        refused(() -> averageTime(simulate(nchan(8)), simulate(nchan(16))), "8 channels", "16");
        refused(() -> averageTime(simulate(), simulate().convertFlux()), "'K'", "'Jy'");
        refused(() -> three().averageTime(weight("heavy")), "tintsys");
    }

    @Test
    void ifsOfDifferentLengthsLiveSideBySide() {
        Scantable both = merge(simulate(nchan(64)), simulate(nchan(128), restfreq(110e9)))
                .autoQuotient()
                .averageTime();
        assertThat(List.of(both.nif(), both.nchan(0), both.nchan(1))).containsExactly(2, 64, 128);
        refused(() -> both.polyBaseline(both.createMask(List.of(0, 20)), 1), "64", "128");
    }

    @Test
    void manyTablesKeepTheirScansApartWhenAsked() {
        assertThat(averageTime(List.of(simulate(), simulate(seed(2))), scanav(true))
                        .nscan())
                .isEqualTo(8);
        assertThat(simulate().averageTime(avmode("source")).getSourceName())
                .containsExactly("Orion", "Orion", "Orion_R", "Orion_R");
    }

    @Test
    void oneThreadGivesTheSameBitsAsMany() {
        Scantable data = simulate(mode("on"), scans(1), cycles(900), npol(1), nchan(64));
        // A loop within another stays on its thread.
        List<List<String>> serial =
                Work.map(Runtime.getRuntime().availableProcessors(), i -> contents(data.averageTime(weight("var"))));
        assertThat(serial).containsOnly(contents(data.averageTime(weight("var"))));
    }

    @Test
    void aMapOfOneChannelRows() {
        Scantable map = simulate(mode("on"), scans(100), cycles(825), nchan(1), noise(0), peak(0));
        assertThat(map.nrow()).isEqualTo(165_000);
        map.setSelection(query("CYCLENO < 400 AND POLNO == 1"));
        map.scale(2);
        map.setSelection();
        assertThat(map.averageTime(weight("none")).stats("max"))
                .containsExactly(new double[] {100, 100 + 100 * 400 / 825.0}, within(1e-4));
    }

    @Test
    void statisticsOfKnownNumbers() {
        Scantable data = spectra(new double[] {1, 2, Double.NaN, 3, 6});
        Map.of(
                        "min",
                        1.0,
                        "max_abc",
                        4.0,
                        "sum",
                        12.0,
                        "sumsq",
                        50.0,
                        "mean",
                        3.0,
                        "var",
                        14 / 3.0,
                        "avdev",
                        1.5,
                        "rms",
                        Math.sqrt(12.5),
                        "median",
                        2.5)
                .forEach((name, value) ->
                        assertThat(data.stats(name)[0]).as(name).isCloseTo(value, within(1e-12)));
        assertThat(data.getRms(data.getMask(0), 0)).isCloseTo(Math.sqrt(3.5), within(1e-12));
    }
}
