package jdish;

import static jdish.Fixtures.refused;
import static jdish.Jdish.fitter;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.fixed;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.hyperfine;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.row;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import jdish.internal.table.RealField;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The simulator's line has a peak of 5 K and a FWHM of 4 km/s, at 10 km/s in the LSRK. */
class RowResultsTest {
    private static final List<Integer> WINDOW = List.of(0, 20);
    private static final double AREA = 5 * 4 * Math.sqrt(Math.PI / Math.log(16));

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** Each row has the line in other channels, so a mask made on the first would miss it in the rest. */
    private static Scantable shifted() {
        Scantable q = simulate(scans(3), cycles(1)).autoQuotient();
        Scantable data = Fixtures.changed(
                q,
                table -> table.withSpectra(row -> row.derived(row.channels(), values -> {
                            float[] turned = new float[values.length];
                            for (int i = 0; i < values.length; i++) {
                                turned[(i + 70 * row.index()) % values.length] = values[i];
                            }
                            return turned;
                        }))
                        .withReals(
                                RealField.REFERENCE_CHANNEL,
                                row -> row.get(RealField.REFERENCE_CHANNEL) + 70 * row.index()));
        data.setUnit("km/s");
        data.setFreqFrame("LSRK");
        return data;
    }

    private static Measured measured(ResultTable t, String name, int row) {
        return new Measured(t.column(name)[row], t.column(name + "_error")[row], t.getUnit(name));
    }

    private static void assertTruth(ResultTable t, Map<String, Double> truth) {
        for (int row = 0; row < t.nrow(); row++) {
            for (String name : truth.keySet()) {
                Measured found = measured(t, name, row);
                assertThat(found.value()).as(name).isCloseTo(truth.get(name), within(4 * found.error()));
                assertThat(found.error()).as(name).isLessThan(truth.get(name) / 10);
            }
        }
    }

    @Test
    void eachRowIsMeasuredOnItsOwnAxis() {
        Scantable q = shifted();
        ResultTable t = q.measureRows(WINDOW);
        assertThat(t.nrow()).isEqualTo(6);
        for (int i = 0; i < 6; i++) {
            assertThat(new LineMeasures(
                            measured(t, "peak", i),
                            measured(t, "integral", i),
                            measured(t, "centroid", i),
                            measured(t, "w50", i),
                            measured(t, "w20", i),
                            t.column("rms")[i],
                            t.column("radiometer_rms")[i]))
                    .isEqualTo(q.measure(WINDOW, row(i)));
        }
        assertTruth(t, Map.of("peak", 5.0, "integral", AREA, "centroid", 10.0, "w50", 4.0));
        Mask line = q.createMask(WINDOW, row(0));
        Mask free = q.createMask(List.of(30, 60), row(0));
        assertThat(measured(q.measureRows(line, noise(free)), "integral", 4))
                .isEqualTo(q.measure(line, noise(free), row(4)).integral());
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void rowsAreLabelled() {
        Scantable q = shifted();
        q.setSelection(scans(3));
        ResultTable t = q.measureRows(WINDOW);
        assertThat(t.colnames()).startsWith("scan", "beam", "if", "pol", "source", "time", "mjd", "ra", "dec", "peak");
        assertThat(t.column("scan")).containsExactly(3, 3);
        assertThat(t.texts("pol")).containsExactly("XX", "YY");
        // MJD 60000.5 is noon on 2023 February 25, and scans are a minute apart.
        assertThat(t.get(0)).containsEntry("source", "Orion").containsEntry("time", "2023-02-25T12:03:00");
        assertThat(t.column("dec")[0]).isEqualTo(Math.toDegrees(q.getDirectionVal(0)[1]));
        q.setDirFrame("GALACTIC");
        assertThat(q.measureRows(WINDOW).column("glon")[0]).isEqualTo(Math.toDegrees(q.getDirectionVal(0)[0]));
        t.save("t.ecsv");
        assertThat(Tables.readTable("t.ecsv").toString())
                .isEqualTo(t.toString())
                .contains("LSRK radio velocity");
    }

    @Test
    void eachRowIsFittedAsItWouldBeAlone() {
        Scantable q = shifted();
        Fitter f = fitter().setScan(q).setFunction(gauss(1), poly(1));
        ResultTable whole = f.fitRows();
        ResultTable part = f.fitRows(List.of(-10, 30));
        List<String> names = List.of("peak", "centre", "fwhm", "p0", "p1");
        for (int i = 0; i < q.nrow(); i++) {
            for (ResultTable t : List.of(whole, part)) {
                f.setScan(q, t == whole ? q.getMask(i) : q.createMask(List.of(-10, 30), row(i)))
                        .fit(i);
                for (int k = 0; k < names.size(); k++) {
                    assertThat(t.column(names.get(k))[i])
                            .isEqualTo(f.getParameters().get(k));
                    assertThat(t.column(names.get(k) + "_error")[i]).isEqualTo(f.getErrors()[k]);
                }
                assertThat(t.column("area")[i]).isEqualTo(f.getArea());
            }
        }
        assertTruth(part, Map.of("peak", 5.0, "centre", 10.0, "fwhm", 4.0, "area", AREA));
        assertThat(part.getUnit("area_error")).isEqualTo("K km/s");
        assertThat(f.setFunction(gauss(2)).fitRows().colnames()).contains("peak_0", "fwhm_1_error");
    }

    @Test
    void rowsThatFailGiveNanAndOneWarning() {
        Scantable q = shifted();
        q.flagRow(List.of(1, 2, 4));
        for (ResultTable t : List.of(
                q.measureRows(WINDOW), fitter().setScan(q).setFunction(gauss(1)).fitRows())) {
            assertThat(t.column("peak")[3]).isCloseTo(5, within(1.0));
            assertThat(t.column("peak")[4]).isNaN();
            assertThat(t.column("peak_error")[4]).isNaN();
        }
        assertThat(sandbox.warnings()).hasSize(2).allMatch(text -> text.startsWith("rows 1-2, 4 of 6 could not be"));
        assertThat(q.measureRows(List.of(500, 600)).column("rms")[0]).isNaN();
        assertThat(sandbox.warnings().get(2)).contains("rows 0-5", "holds no channel");
        assertThat(fitter().setScan(q).setFunction(hyperfine("HCN")).fitRows().column("a_tau")[0])
                .isNaN();
    }

    @Test
    void mistakesInTheCallAreRefused() {
        Scantable q = shifted();
        refused(() -> q.measureRows(List.of(1, 2, 3)), "pair");
        refused(
                () -> fitter().setData(new double[3], new double[3])
                        .setFunction(poly(0))
                        .fitRows(),
                "set_scan");
        Scantable mixed = Fixtures.changed(
                q, table -> table.withTexts(TextField.FLUX_UNIT, row -> row.index() == 0 ? "K" : "Jy"));
        refused(() -> mixed.measureRows(WINDOW), "one unit");
    }

    @Test
    void aFitHasTheKeysOfAsapsDictionary() {
        FitResult fit = fitter().setScan(shifted())
                .setFunction(gauss(1))
                .setParameters(List.of(5, 10, 4), fixed(List.of(0, 1, 0)))
                .fit()
                .getParameters();
        assertThat(fit.keys()).containsExactly("params", "errors", "fixed", "formatted");
        assertThat(fit.fixed()).containsExactly(0, 1, 0).isEqualTo(fit.get("fixed"));
        assertThat(fit.formatted()).contains("FWHM", "(fixed)");
    }
}
