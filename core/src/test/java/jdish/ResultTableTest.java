package jdish;

import static jdish.Fixtures.refused;
import static jdish.Tables.table;
import static jdish.options.FileOptions.unit;
import static jdish.options.SelectingOptions.reverse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdish.internal.base.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResultTableTest {
    private static final double NAN = Double.NaN;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static ResultTable sources() {
        return table("source", "scan", "peak", "seen")
                .addRow("Orion", 3, 5, true)
                .addRow(Arrays.asList("0537", 1, null, false))
                .addRow(Map.of("peak", 0.25, "source", "W3", "scan", 2));
    }

    @Test
    void rowsComeAsValuesListsOrDictionaries() {
        ResultTable t = sources();
        assertThat(t.colnames()).containsExactly("source", "scan", "peak", "seen");
        assertThat(t.get("source")).isEqualTo(new String[] {"Orion", "0537", "W3"});
        assertThat(t.get("peak")).isEqualTo(new double[] {5, NAN, 0.25});
        assertThat(t.get(0)).isEqualTo(Map.of("source", "Orion", "scan", 3, "peak", 5.0, "seen", true));
        assertThat(t.get(-1)).containsEntry("seen", null);
        assertThat(t.get((Mask) t.get("seen")).texts("source")).containsExactly("Orion");
        assertThat(Utilities.len(t)).isEqualTo(3);
        assertThat(table("a", "b").addRow(new double[] {1, 2}).column("b")).containsExactly(2);
        assertThat(table("a").addRow((Object[]) null).nrow()).isOne();
        assertThat(table().addRow(new TreeMap<>(Map.of("x", 1, "y", 2))).colnames())
                .containsExactly("x", "y");
        assertThat(t.addColumn("tsys", new double[] {1, 2, 3}, unit("K")).getUnit("tsys"))
                .isEqualTo("K");
    }

    @Test
    void aMeasurementFillsItsErrorAndUnit() {
        ResultTable t = table("peak", "scan")
                .addRow(1.0, 0)
                .addRow(new Measured(2, 0.5, "K"), 1)
                .addRow(null, 2)
                .addRow(4.0, 0.25, 3);
        assertThat(t.colnames()).containsExactly("peak", "peak_error", "scan");
        assertThat(t.column("peak_error")).isEqualTo(new double[] {NAN, 0.5, NAN, 0.25});
        assertThat(t.column("scan")).containsExactly(0, 1, 2, 3);
        assertThat(t.getUnit("peak_error")).isEqualTo("K");
        assertThat(table("peak", "scan", "peak_error")
                        .addRow(new Measured(2, 0.5, "K"), 7)
                        .get(0))
                .isEqualTo(Map.of("peak", 2.0, "scan", 7, "peak_error", 0.5));
        refused(() -> t.addRow(new Measured(2, 0.5, "Jy"), 4), "'peak' is in K", "Jy");
        t.setUnit("peak", "mK");
        assertThat(sandbox.warnings()).singleElement().asString().contains("not converted");
    }

    @Test
    void aRefusalChangesNothing() {
        ResultTable t = sources();
        String before = t.toString();
        refused(() -> t.addRow("M17", 4, 1.0), "4 values", "not 3");
        refused(() -> t.addRow("M17", 4, new Measured(1, 1, "K"), "yes"), "'seen' holds True or False");
        refused(() -> t.addRow(537, 4, 1.0, true), "'source' holds text");
        refused(() -> t.addRow("M17", 4, new double[] {1, 2}, true), "x[0]");
        refused(() -> t.addRow(Map.of("paek", 1)), "did you mean peak?");
        refused(() -> t.addColumn("tsys", List.of(1)), "1 value", "3 rows");
        refused(() -> t.column("source"), "Orion", "texts");
        refused(() -> t.get(3), "no row 3");
        refused(() -> t.get(Mask.of(List.of(true))), "1 value", "3 rows");
        refused(() -> table("a", "a"), "both be named");
        assertThat(t).hasToString(before);
    }

    @Test
    void sortingIsStableWithMissingValuesLast() {
        ResultTable t = table("n", "x")
                .addRow(0, NAN)
                .addRow(1, 10)
                .addRow(2, 9.5)
                .addRow(3, null)
                .addRow(4, 10.0);
        assertThat(t.sort("x").column("n")).containsExactly(2, 1, 4, 0, 3);
        assertThat(t.sort("x", reverse(true)).column("n")).containsExactly(1, 4, 2, 0, 3);
        assertThat(sources().sort("source").column("scan")).containsExactly(1, 3, 2);
    }

    @Test
    void printsAlignedWithTheDigitsThatMatter() {
        ResultTable t = table("source", "mjd", "peak", "rms", "f", "tiny")
                .addRow("Orion", 60000.123456789, new Measured(5.0123456, 0.0456, "K"), 1 / 3.0, 86243.44212, 1e-9 / 3)
                .addRow("W3", 60300.5, new Measured(-12.3456789, 0.12, "K"), null, 86243.44298, NAN);
        assertThat(t).hasToString("""
                source           mjd     peak  peak_error       rms            f         tiny
                                            K           K
                Orion   60000.123457    5.012       0.046  0.333333  86243.44212  3.33333e-10
                W3      60300.500000  -12.346       0.120        --  86243.44298          NaN""");
    }

    @Test
    void thePromptCutsWhatPrintShows() {
        ResultTable t = table("n");
        for (int i = 0; i < 1000; i++) {
            t.addRow(i);
        }
        assertThat(Values.full(t).lines()).hasSize(1001);
        assertThat(Values.echo(t).lines()).hasSize(23).contains("  9", "...", "990", "(1000 rows)");
        assertThat(Values.brief(t)).isEqualTo("table of 1000 rows");
    }
}
