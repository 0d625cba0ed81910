package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.mutated;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.survives;
import static jdish.Jdish.selector;
import static jdish.Jdish.simulate;
import static jdish.Utilities.range;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.SelectingOptions.antennas;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.name;
import static jdish.options.SelectingOptions.query;
import static jdish.options.SelectingOptions.rows;
import static jdish.options.SelectingOptions.scans;
import static jdish.options.SelectingOptions.types;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import jdish.internal.table.RealField;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** Six scans of one row, with Tsys 10 to 60. */
    private final Scantable data = changed(
            simulate(scans(3), cycles(1), npol(1), nchan(4)),
            table -> table.with(TextField.RECORDED_NAME, "")
                    .withTexts(
                            TextField.SOURCE,
                            row -> List.of("a_R", "a", "be", "bw", "b+R", "b").get(row.index()))
                    .withReals(RealField.TSYS, row -> 10 * (row.index() + 1)));

    private String scansOf(Selector selector) {
        data.setSelection(selector);
        return Arrays.stream(data.getColumn("scanno"))
                .mapToObj(scan -> "" + (int) scan)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "SCANNO == 1;1",
                "scanno >= 4 || SCANNO < 1;045",
                "SCANNO > 1 and not SCANNO = 3 AND TSYS <> 60;24",
                "!(SCANNO % 2 == 0) && TRUE;135",
                "SCANNO IN [0, 3:4];034",
                "SCANNO NOT IN (1,2);0345",
                "TSYS BETWEEN 20 AND 40 AND SCANNO != 2;13",
                "SRCNAME LIKE 'b_';23",
                "SRCNAME == pattern('*R');04",
                "SRCNAME != regex(\"a.*\");2345",
                "SRCNAME IN ['a', 'b'];15",
                "(TSYS - 10) / 10 * 2 == -SCANNO + 9;3",
                "2 + 3 * SCANNO ** 2 == 14;2",
                "ELEVATION > 89deg OR abs(SCANNO - 5) < 1;5"
            })
    void queries(String text, String scans) {
        assertThat(scansOf(selector(query(text)))).isEqualTo(scans);
    }

    @ParameterizedTest
    @CsvSource({"*[ew],23", "*[^ew],0145", "*^_R,12345", "b?,23", "*+R,4"})
    void namePatterns(String pattern, String scans) {
        assertThat(scansOf(selector(name(pattern)))).isEqualTo(scans);
    }

    @Test
    void otherConditions() {
        assertThat(scansOf(selector(types("off")))).isEqualTo("024");
        assertThat(scansOf(selector().setTsys(20, 40))).isEqualTo("123");
        assertThat(scansOf(selector(rows(5, 1), antennas(0)))).isEqualTo("15");
        assertThat(scansOf(selector().setOrder("SRCNAME"))).isEqualTo("105423");
        assertThat(scansOf(selector(scans(1)).plus(selector(scans(4))))).isEqualTo("14");
    }

    @Test
    void wrongSelectionsSayWhatThereIs() {
        refused(() -> data.setSelection(scans(40)), "scans are 0-5");
        refused(() -> data.setSelection(name("z*")), "a_R, a, be");
        refused(() -> data.setSelection(query("SCANO == 1")), "did you mean SCANNO", "POLNO");
        refused(() -> data.setSelection(query("SRCNAME > 1")), "number");
        refused(() -> data.dropScan(range(6)), "no rows");
        assertThat(data.nrow()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "NOT ", "-", "abs(", "1 + ", "SCANNO IN ["})
    void deepNestingIsRefused(String opening) {
        refused(() -> data.setSelection(query(opening.repeat(100_000) + "1")), "query");
    }

    @Test
    void fuzzedQueriesAndWindowsNeverCrash() {
        Random random = new Random(1);
        for (int i = 0; i < 4000; i++) {
            String text = mutated(
                    "SCANNO IN [0, 3:4] AND NOT (SRCNAME == pattern('*[^e]{a,b}') OR TSYS * 2 BETWEEN 1.5e1 AND 40)",
                    random);
            String windows = mutated("0:1~2;86.2~86.3GHz,*:<3", random);
            survives(text, () -> data.setSelection(query(text)));
            survives(windows, () -> data.parseSpwSelection(windows));
        }
    }
}
