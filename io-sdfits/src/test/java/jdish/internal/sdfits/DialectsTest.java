package jdish.internal.sdfits;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.mutated;
import static jdish.Fixtures.real;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.survives;
import static jdish.Fixtures.usable;
import static jdish.Jdish.scantable;
import static jdish.options.FileOptions.average;
import static jdish.options.FileOptions.frame;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.row;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jdish.Fixtures;
import jdish.GreenBankSession;
import jdish.Mask;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.TextLine;
import jdish.internal.base.UserFiles;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.fits.TableWriter;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DialectsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static TableWriter table(int rows, int values, String shape) {
        TableWriter writer = new TableWriter("SINGLE DISH", rows)
                .add(
                        "data",
                        values + "E",
                        "JY",
                        4L * values,
                        (out, row) -> IntStream.range(0, values).forEach(i -> out.putFloat(100 * row + i)));
        writer.keywords()
                .add("TDIM1", shape)
                .add("OBJECT", "  padded   ")
                .add("TELESCOP", "Parkes")
                .add("DATE-OBS", "31/12/99")
                .add("TSYS", 20.0)
                .add("EXPOSURE", 5.0);
        return writer.reals("Time", "s", row -> 5.0 * row);
    }

    private Scantable read(TableWriter... tables) {
        UserFiles.write("f", true, out -> {
            HeaderWriter.primary(8).writeTo(out);
            for (TableWriter table : tables) {
                table.writeTo(out);
            }
            out.write("trailing junk".getBytes(StandardCharsets.UTF_8));
        });
        return scantable("f", average(false), frame("BARY"));
    }

    @Test
    void axesAreKnownByTypeAndItemsMayBeKeywords() {
        TableWriter first = table(2, 6, "(2,3)");
        first.keywords()
                .add("CTYPE1", "STOKES")
                .add("CRVAL1", -1.0)
                .add("CDELT1", -1.0)
                .add("CTYPE2", "FREQ-BAR")
                .add("CUNIT2", "MHz")
                .add("CRVAL2", 1420.0)
                .add("CDELT2", 0.5)
                .add("CRPIX2", 2.0);
        Scantable data = read(first, table(1, 5, "(5)").wholes("IF", "", row -> 2));
        assertThat(List.of(data.getSpectrum(3), data.getSpectrum(4)))
                .containsExactly(new double[] {101, 103, 105}, new double[] {0, 1, 2, 3, 4});
        assertThat(data.getColumnText("POLTYPE")).containsExactly("RR", "LL", "RR", "LL", "UNKNOWN");
        assertThat(List.of(data.getSourceName(0), data.getFluxUnit(), data.getTime(2)))
                .containsExactly("padded", "Jy", "1999/12/31/00:00:05.0");
        data.setUnit("MHz");
        assertThat(data.getAbscissa(0)).containsExactly(1419.5, 1420, 1420.5);
        refused(() -> data.getAbscissa(4), "no frequency axis");
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void crossProductsAndFlagsOfTheAtnfDialect() {
        TableWriter writer = table(1, 4, "(2,2,1,1)")
                .add("FLAGGED", "4B", "", 4, (out, row) -> out.put(new byte[] {0, 0, 0, 1}))
                .add(
                        "XPOLDATA",
                        "4E",
                        "",
                        16,
                        (out, row) -> IntStream.of(5, 6, 7, 8).forEach(out::putFloat));
        writer.keywords()
                .add("CTYPE1", "FREQ")
                .add("CTYPE2", "STOKES")
                .add("CRVAL2", -5.0)
                .add("CDELT2", -1.0);
        Scantable data = read(writer);
        assertThat(IntStream.range(0, 4).mapToObj(row -> Arrays.toString(usable(data, row))))
                .containsExactly("[0.0, 1.0]", "[2.0, NaN]", "[5.0, NaN]", "[6.0, NaN]");
        refused(() -> read(table(1, 4, "(2,1,2)")), "f: ", "(2,1,2)");
        refused(() -> read(table(1, 4, "(999999999)")), "f: ", "row 1");
    }

    /** Columns are read a block of rows at a time, and a cell that repeats a recent one is not decoded again. */
    @Test
    void longColumnsComeBackRowForRow() {
        int rows = 2500;
        List<IntUnaryOperator> patterns =
                List.of(row -> row, row -> row % 2, row -> row % 3, row -> row / 1024, row -> row == 2499 ? 1 : 0);
        TableWriter writer = table(rows, 2, "(2)");
        for (IntUnaryOperator pattern : patterns) {
            writer.wholes("N" + patterns.indexOf(pattern), "", pattern::applyAsInt)
                    .texts("T" + patterns.indexOf(pattern), row -> "t" + pattern.applyAsInt(row));
        }
        assertThat(Fixtures.table(read(writer)).rows()).hasSize(rows).allSatisfy(row -> {
            for (int k = 0; k < patterns.size(); k++) {
                assertThat(row.carriedNumber("N" + k)).isEqualTo(patterns.get(k).applyAsInt(row.index()));
                assertThat(row.carriedText("T" + k))
                        .isEqualTo("t" + patterns.get(k).applyAsInt(row.index()));
            }
        });
    }

    /** A sparse file of 9 GiB, in which only the last spectrum has been written. */
    @Test
    void aColumnOfMoreThanTwoToThe31Values() throws IOException {
        int channels = 1 << 20;
        int rows = 2304;
        UserFiles.write("huge", true, out -> {
            HeaderWriter.primary(8).writeTo(out);
            new HeaderWriter()
                    .add("XTENSION", "BINTABLE")
                    .add("BITPIX", 8)
                    .add("NAXIS", 2)
                    .add("NAXIS1", 4L * channels)
                    .add("NAXIS2", rows)
                    .add("TFIELDS", 1)
                    .add("EXTNAME", "SINGLE DISH")
                    .add("TTYPE1", "DATA")
                    .add("TFORM1", channels + "E")
                    .add("TSYS", 1.0)
                    .writeTo(out);
        });
        try (RandomAccessFile file = new RandomAccessFile(sandbox.file("huge").toFile(), "rw")) {
            file.seek(2 * 2880 + 4L * channels * rows - 4);
            file.writeFloat(42);
        }
        Scantable data = scantable("huge", average(false)).scale(2);
        assertThat(data.summary().toString()).contains("2304", "1048576");
        assertThat(IntStream.of(255, 256, 511, 512, rows - 1).mapToDouble(row -> data.stats("max", row(row))[0]))
                .containsExactly(0.0, 0.0, 0.0, 0.0, 84.0);
    }

    /** Values read with astropy. */
    @Test
    void realFiles() {
        Scantable mopra = scantable(real("atnf/mopra_g327.3-0.6.sdfits"));
        assertThat(mopra.getMask(0)).isEqualTo(Mask.parse(8192, "121~7899"));
        assertThat(mopra.getFluxUnit()).isEqualTo("K");
        Scantable map = scantable(real("maps/3c157.sdfits"));
        assertThat(map.nrow()).isEqualTo(2 * 82_902);
        assertThat(Arrays.copyOf(map.getColumnText("POLTYPE"), 2)).containsExactly("LL", "RR");
        Scantable galactic = scantable(real("maps/cygx_sdfits.fits"));
        galactic.setDirFrame("GALACTIC");
        assertThat(Math.toDegrees(galactic.getDirectionVal(0)[0])).isCloseTo(80, within(5.0));
        Scantable smt = scantable(real("other/10074-190_HCOp.fits"));
        smt.setUnit("km/s");
        assertThat(smt.getAbscissa(0)[256]).isCloseTo(0.5 * 1.120478272438, within(1e-6));
    }

    @Test
    void flagFiles() throws IOException {
        GreenBankSession.make().save("bank.A.fits", "SDFITS");
        String rules = "[header]\nversion = 1.0   \n[flags]\n#RECNUM,SCAN\n "
                + "*|1,2|1:2|0|*|*|3,190|4,*|mine\n#*|1|*|*|*|*|*|*|withdrawn\n*|1|*|*|0|0|7|7|x\n";
        sandbox.write("bank.A.flag", rules);
        Scantable data = scantable("bank.A.fits");
        data.setSelection(scans(1), pols(0));
        assertThat(List.of(data.getMask(0).not(), data.getMask(2).not()))
                .containsExactly(Mask.parse(200, "7"), Mask.parse(200, "3~4;7;190~199"));
        data.flagSpurs();
        assertThat(data.getMask(0).not()).isEqualTo(Mask.parse(200, "0;7;50;150"));
        Row row = Fixtures.table(data).row(0);
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String text = mutated(rules, random);
            survives(
                    text,
                    () -> new FlagRules(text.lines()
                                    .map(line -> new TextLine("f", 1, line))
                                    .filter(line -> !line.text().startsWith("#"))
                                    .toList())
                            .channels(row));
        }
        sandbox.write("bank.A.flag", "[flags]\n*|one|*|*|*|*|*|*|x\n");
        refused(() -> scantable("bank.A.fits"), "bank.A.flag:2", "'one'");
    }

    @Test
    void realFlagFilesLoad() {
        Row row = Fixtures.table(changed(
                        spectra(new double[4000]),
                        table -> table.with(IntField.SCAN, 6).with(IntField.IF, 2)))
                .row(0);
        assertThat(
                        FlagRules.beside(real("gbt/flag-files") + "/AGBT20B_014_03.raw.vegas.A6.fits")
                                .channels(row)
                                .stream())
                .containsExactly(3072);
        assertThat(FlagRules.beside(real("gbt/flag-files") + "/AGBT17A_404_01.raw.vegas.A.fits")
                        .isEmpty())
                .isFalse();
        Scantable listed = scantable(real("gbt/AGBT22A_325_15"));
        Mask fromFile = listed.getMask(0);
        listed.unflag();
        listed.flagSpurs();
        assertThat(listed.getMask(0)).isEqualTo(fromFile);
    }
}
