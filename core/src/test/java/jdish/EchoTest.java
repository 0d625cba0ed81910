package jdish;

import static jdish.Fixtures.tabulate;
import static jdish.Jdish.simulate;
import static jdish.internal.base.Values.echo;
import static jdish.options.SelectingOptions.cycles;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdish.internal.base.Values;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EchoTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable twoRows() {
        return Fixtures.spectra(new double[] {1, 2}, new double[] {3, 4});
    }

    @Test
    void statisticsHaveLabelsUntilTheyAreChanged() {
        double[] rms = twoRows().stats("rms");
        assertThat(echo(rms)).isEqualTo("""
                row  scan  beam  if  pol  source      rms
                                                        K
                  0     0     0   0  XX   Orion   1.58114
                  1     0     0   0  XX   Orion   3.53553""");
        assertThat(Values.full(rms)).isEqualTo("[" + Math.sqrt(2.5) + ", " + Math.sqrt(12.5) + "]");
        assertThat(Values.brief(rms)).isEqualTo(Values.full(rms)).isEqualTo(echo(rms.clone()));
        rms[0] *= 1000;
        assertThat(echo(rms)).startsWith("[1581.");
    }

    @Test
    void eachStatisticHasItsUnit() {
        Scantable data = twoRows();
        assertThat(echo(data.stats("var"))).contains("K^2");
        assertThat(echo(data.stddev())).contains("stddev", "0.707107");
        data.setUnit("GHz");
        assertThat(echo(data.stats("max_abc"))).contains("GHz").containsPattern("86\\.\\d{6}");
        Scantable mixed = Fixtures.changed(
                data, table -> table.withTexts(TextField.FLUX_UNIT, row -> row.index() == 0 ? "K" : "Jy"));
        assertThat(echo(mixed.stats("max"))).contains("2.0  K", "4.0  Jy");
    }

    @Test
    void labelsAreCutAndKeepNoSpectraAlive() throws InterruptedException {
        Scantable data = simulate(cycles(50));
        double[] rms = data.stats("rms");
        WeakReference<Object> rows = new WeakReference<>(Fixtures.table(data));
        data = null;
        for (int i = 0; i < 50 && rows.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(rows.get()).isNull();
        assertThat(echo(rms)).hasLineCount(24).contains("...", "\n399 ").endsWith("(400 rows)");
    }

    @Test
    void longArraysAndWideTablesFitTheTerminal() {
        assertThat(echo(tabulate(10, i -> (i + 1) / 3.0))).isEqualTo("""
                [0.33333333, 0.66666667, 1.0, 1.3333333, 1.6666667, 2.0, 2.3333333, 2.6666667,
                 3.0, 3.3333333]""");
        assertThat(echo(tabulate(1000, i -> i))).isEqualTo(Values.brief(tabulate(1000, i -> i)));
        assertThat(echo(tabulate(9, i -> 60000 + i / 86400.0))).contains("60000.00001157,");
        assertThat(echo(tabulate(9, i -> 86243442123.4567 * (i + 1)))).startsWith("[86243442123.5, ");
        assertThat(echo(1 / 3.0)).isEqualTo("0.3333333333333333");
        String wide = echo(simulate().autoQuotient().measureRows(List.of(450, 570)));
        assertThat(wide.lines()).allMatch(line -> line.length() < 80);
        assertThat(wide).contains("scan", "radiometer_rms");
    }

    @Test
    void aDictionaryLooksAsItDoesInPython() {
        Map<String, Object> map =
                new TreeMap<>(Map.of("a", 1, "b", List.of(1.5), "c", Arrays.asList("x", true, null), "d", Map.of()));
        assertThat(echo(map)).isEqualTo("{'a': 1, 'b': [1.5], 'c': ['x', True, None], 'd': {}}");
        assertThat(Values.full(map)).isEqualTo(map.toString());
    }
}
