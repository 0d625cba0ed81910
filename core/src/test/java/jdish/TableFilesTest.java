package jdish;

import static jdish.Fixtures.refused;
import static jdish.Tables.readTable;
import static jdish.Tables.table;
import static jdish.options.FileOptions.overwrite;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFilesTest {
    private static final double NAN = Double.NaN;
    private static final List<String> TEXTS = List.of(
            "0537",
            "1e5",
            "12",
            "nan",
            "True",
            "1,5",
            "a,b",
            "a;b",
            "3C 273",
            "say \"x\"",
            "two\nlines",
            "one\r\n\n# two",
            "# first",
            "=1+1",
            "'=1+1",
            "'",
            "-04:52:29",
            "@home",
            " padded ",
            "\u2003wide\t",
            "\u03b7 Car",
            "x (K)");

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static void assertSame(ResultTable read, ResultTable written) {
        assertThat(read.colnames()).isEqualTo(written.colnames());
        assertThat(read).containsExactlyElementsOf(written);
        written.colnames().forEach(name -> assertThat(read.getUnit(name)).isEqualTo(written.getUnit(name)));
    }

    private void assertRoundTrip(ResultTable t, String file) {
        t.save(file, overwrite(true));
        assertSame(readTable(file), t);
        assertThat(sandbox.warnings()).isEmpty();
    }

    private List<String> astropy(String program) throws Exception {
        Fixtures.requireProgram("/usr/bin/python3", "-c", "import astropy");
        return Fixtures.output(
                        "/usr/bin/python3",
                        "-Wignore",
                        "-c",
                        "import os, sys, numpy as np, astropy.units as u\n"
                                + "from astropy.table import Table, MaskedColumn\nos.chdir(sys.argv[1])\n" + program,
                        sandbox.file("").toString())
                .lines()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.csv", "t.ecsv"})
    void everyNumberComesBackExactly(String file) {
        Random random = new Random(1);
        ResultTable t = table("x", "n", "ok").setUnit("x", "Ta* / (km/s)^2");
        for (double x : new double[] {0, -0.0, 5, NAN, 1 / 0.0, -1 / 0.0, Double.MIN_VALUE, Double.MAX_VALUE}) {
            t.addRow(x, Long.MIN_VALUE, true);
        }
        for (int i = 0; i < 2000; i++) {
            t.addRow(Double.longBitsToDouble(random.nextLong()), random.nextLong() >> i, random.nextBoolean());
        }
        assertRoundTrip(t.addRow(null, null, null), file);
        assertRoundTrip(table("x").addRow(1).addRow((Object) null).addRow(2), file);
        assertRoundTrip(table("x", "y"), file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.csv", "t.ecsv"})
    void textStaysText(String file) {
        for (String text : TEXTS) {
            assertRoundTrip(table("source").addRow(text), file);
            assertRoundTrip(table("source", "n").addRow(text, 1).addRow(null, 2), file);
            if (!text.contains("\n")) {
                assertRoundTrip(table(text, "no").addRow(1, 2), file);
                assertRoundTrip(table(text).setUnit(text.strip(), "K").addRow("3C 273"), file);
            }
        }
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            String text = Fixtures.mutated(TEXTS.get(i % TEXTS.size()), random);
            assertRoundTrip(table("a", "b").addRow(text, text), file);
        }
    }

    @Test
    void aSpreadsheetRunsNoFormula() throws Exception {
        table("source", "=v").addRow("=1+1", -2.5).addRow("0537", 1).save("t.txt", "csv");
        assertThat(Files.readString(sandbox.file("t.txt")))
                .isEqualTo("\"source\",\"'=v\"\n\"'=1+1\",-2.5\n\"'0537\",1.0\n");
        refused(() -> table("a").save("t.txt"), ".csv or .ecsv");
        refused(() -> table("a").save("t.txt", "csv"), "overwrite=True");
    }

    @Test
    void astropyReadsWhatWeWrite() throws Exception {
        ResultTable t = table("source", "scan", "area", "seen", "p2", "width")
                .addRow("0537", 1, new Measured(0.1 + 0.2, 1e-300, "Jy/beam km/s"), true, NAN, 1.5)
                .addRow("#a, \"b\"\nc", null, null, null, 1 / 0.0, 2.5)
                .addRow("=1e5", 1L << 60, -1 / 3.0, false, 2.0, 3.5)
                .setUnit("p2", "Ta* / (km/s)^2")
                .setUnit("width", "channel");
        t.save("t.ecsv");
        t.save("t.csv");
        assertThat(astropy("""
                t = Table.read('t.ecsv')
                for c in t.itercols(): print(c.name, c.dtype.kind, c.tolist())
                print(t['area'].unit == u.Jy / u.beam * u.km / u.s, t['p2'].unit == u.K / (u.km / u.s)**2,
                      t['width'].unit == u.chan)
                c = Table.read('t.csv')
                print(c['area (Jy/beam km/s)'].tolist() == t['area'].tolist(), c['scan'].tolist() == t['scan'].tolist())
                t.write('back.ecsv', delimiter=',')
                """))
                .containsExactly(
                        "source U ['0537', '#a, \"b\"\\nc', '=1e5']",
                        "scan i [1, None, 1152921504606846976]",
                        "area f [0.30000000000000004, None, -0.3333333333333333]",
                        "area_error f [1e-300, None, None]",
                        "seen b [True, None, False]",
                        "p2 f [nan, inf, 2.0]",
                        "width f [1.5, 2.5, 3.5]",
                        "True True True",
                        "True True");
        assertThat(readTable("back.ecsv")).containsExactlyElementsOf(t);
    }

    @Test
    void weReadWhatAstropyWrites() throws Exception {
        astropy("""
                t = Table(meta={'note': 'a: b\\n# c', 'list': [1, {'x': 2}], 'axis': 'LSRK'})
                t['no'] = MaskedColumn(['0537', 'a "b" c', 'gone'], mask=[0, 0, 1], description='long, ' * 30)
                t['v lsr'] = MaskedColumn([0.1 + 0.2, 99, np.nan], mask=[0, 1, 0], unit='km/s', format='%.1f')
                t['n'] = MaskedColumn([1, 2, 255], mask=[1, 0, 0], dtype='uint8', meta={'name': 'other'})
                t['ok'] = [True, False, True]
                t['flux'] = [1, 2, 3] * u.Jy
                t.write('space.ecsv')
                t.write('comma.ecsv', delimiter=',')
                t.write('masks.ecsv', serialize_method='data_mask')
                t['v lsr'].format = None
                t.write('plain.csv')
                """);
        ResultTable truth = table("no", "v lsr", "n", "ok", "flux")
                .addRow("0537", 0.1 + 0.2, null, true, 1.0)
                .addRow("a \"b\" c", null, 2, false, 2.0)
                .addRow(null, NAN, 255, true, 3.0);
        assertSame(readTable("plain.csv"), truth);
        truth.setUnit("v lsr", "km / s").setUnit("flux", "Jy");
        for (String file : List.of("space.ecsv", "comma.ecsv", "masks.ecsv")) {
            assertSame(readTable(file), truth);
        }
        assertThat(readTable("space.ecsv").addRow("x", new Measured(1, 1, "km/s"), 1, true, 1.0))
                .hasSize(4);
        assertThat(sandbox.warnings()).isEmpty();
    }

    private ResultTable read(String text) {
        return readTable(sandbox.write("t.csv", text));
    }

    @Test
    void otherProgramsCsvIsRead() {
        ResultTable truth = table("source", "peak")
                .setUnit("peak", "K")
                .addRow("0537", -1.5)
                .addRow("1226", 2.0);
        for (String text : List.of(
                "# made by hand\n\nsource, peak (K)\n\n0537, -1.5\n1226 , 2\n",
                "\ufeffsource;peak (K);\r\n0537;\u22121.5;\r\n1226;2;\r\n;;\r\n",
                "source\tpeak (K)\r0537\t-1.5\r1226\t+2",
                "\"source\",\"peak (K)\"\n\"0537\",\"-15E-1\"\n\"1226\",\"2\"\n")) {
            assertSame(read(text), truth);
            assertSame(
                    readTable(
                            sandbox.write("wide.csv", text.replace("\ufeff", "").getBytes(StandardCharsets.UTF_16))),
                    truth);
        }
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void doubtfulLinesAreRemarkedOn() {
        assertThat(read("a,b\n1,2\n#3,4\n5,n/a\n").texts("b")).containsExactly("2", "n/a");
        assertThat(sandbox.warnings()).hasSize(2);
        assertThat(sandbox.warnings().get(0)).startsWith("t.csv:3: skipped as a comment");
        assertThat(sandbox.warnings().get(1)).startsWith("t.csv:4: \"n/a\" is not a number");
        readTable(sandbox.write("old.csv", "source\nCaf\u00e9\n".getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(sandbox.warnings().get(2)).contains("old.csv", "Latin-1");
    }

    @Test
    void badInputNamesFileLineAndCause() {
        refused(() -> read("a,b\n\"x\ny\",2\n\n3\n"), "t.csv:5:", "1 value", "2 columns");
        refused(() -> read("a,b\n1,2\n\"3,4\n5,6\n"), "t.csv:3:", "quote");
        refused(() -> read("# a,b\n1,2\n3,4\n"), "t.csv:2:", "name the columns");
        refused(() -> read("My results\na,b\n1,2\n"), "t.csv:1:", "name the columns");
        refused(() -> read("My results,,\na,b,c\n1,2,3\n"), "t.csv:1:", "name the columns");
        refused(() -> read("a;b\n1;2\n3;4,5\n"), "t.csv:3:", "4,5", "decimal point");
        refused(() -> read("a b\n1 2\n"), "t.csv:1:", "commas");
        refused(() -> read("a,a\n1,2\n"), "t.csv:1:", "'a'");
        refused(() -> read(""), "t.csv", "no table");
        refused(() -> readTable("absent.csv"), "absent.csv", "no such file");
        String header = "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: a, datatype: int64}\n";
        refused(() -> read(header + "a\n1\n2.5\n"), "t.csv:7:", "2.5", "int64");
        refused(() -> read(header + "b\n1\n"), "t.csv:5:", "columns: a");
        refused(() -> read(header), "t.csv:4:", "ends");
        refused(() -> read(header.replace("int64", "complex128") + "a\n"), "t.csv:4:", "complex128");
        refused(() -> read(header.replace("}", "]") + "a\n"), "t.csv:4:", "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.csv", "t.ecsv"})
    void damageNeverCrashes(String file) throws Exception {
        table("source", "peak", "ok")
                .addRow("a,b", new Measured(1.5, 0.1, "Ta*"), true)
                .addRow("0537", null, false)
                .save(file);
        String whole = Files.readString(sandbox.file(file));
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            String text = Fixtures.mutated(whole, random);
            Files.writeString(sandbox.file(file), text);
            Fixtures.survives(text, () -> assertThat(readTable(file).toString()).isNotNull());
        }
    }
}
