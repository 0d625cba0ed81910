package jdish.internal.rpfits;

import static jdish.Fixtures.contents;
import static jdish.Fixtures.real;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.survives;
import static jdish.Jdish.reader;
import static jdish.Jdish.scantable;
import static jdish.Utilities.unique;
import static jdish.options.FileOptions.average;
import static jdish.options.FileOptions.integrations;
import static jdish.options.SelectingOptions.beams;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.ifs;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RpfitsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private Scantable read(byte[] bytes) {
        return scantable(sandbox.write("f.rpf", bytes), average(false));
    }

    private static RpfitsWriter twoScans() {
        return new RpfitsWriter()
                .header("MB01", 2, "Vela_S", "TR")
                .cycle(86_395, 2)
                .cycle(5, 2)
                .header("MB01", 2, "Vela_R", "RF")
                .cycle(100, 2);
    }

    @Test
    void beamsIfsAndCrossProducts() {
        Scantable data = read(twoScans().bytes());
        assertThat(List.of(data.nrow(), data.nscan(), data.ncycle(), data.nbeam(), data.nchan(0), data.nchan(1)))
                .containsExactly(30, 2, 3, 2, 4, 8);
        assertThat(data.getTime(10)).isEqualTo("2000/01/01/00:00:05");
        data.setSelection(scans(0), cycles(0), beams(1), ifs(1));
        assertThat(IntStream.range(0, 4).mapToDouble(row -> data.getSpectrum(row)[3]))
                .containsExactly(30.0, 32.0, 34.0, 35.0);
        assertThat(data.getSpectrum(0)[0]).isZero();
        assertThat(data.getTsys()).containsExactly(9, 16, 12, 12);
        data.setFreqFrame("TOPO");
        assertThat(data.getCoordinate(0).toFrequency(0, "MHz")).isEqualTo(110_003.5);
        assertThat(data.getWeather(0)).isEqualTo(new Weather(288.15, 1e5, 0.4, 3, 1));
        assertThat(List.of(
                        data.getAntennaName(),
                        data.getFluxUnit(),
                        data.getSourceName(0),
                        data.getColumnText("REFBEAMNO")[0]))
                .containsExactly("ATPKSMB", "Jy", "Vela", "1");
    }

    @Test
    void flagsAndUnscaledSpectra() {
        Scantable data = read(new RpfitsWriter()
                .header("MOPR", 1, "a", "")
                .calibration(1, 1, 1, -1, 0)
                .data(1, 1, 1)
                .calibration(11, 1, 1, 1, 2)
                .data(11, 1, 1)
                .pad()
                .bytes());
        assertThat(data.getSpectrum(0)[1]).isCloseTo(10 * 4 / 500.0, within(1e-7));
        assertThat(List.of(data.getFlagRow(0), data.getFlagRow(1))).containsExactly(false, true);
    }

    @Test
    void onlyPaddleAndLevelScansAreLeftOut() {
        RpfitsWriter writer = new RpfitsWriter();
        Stream.of("RF PA", "SL", "MAP", "CAL", "BEAMS")
                .forEach(type -> writer.header("MOPR", 1, type, type).cycle(1, 1));
        assertThat(unique(read(writer.bytes()).getSourceName())).containsExactly("MAP", "CAL", "BEAMS");
    }

    @ParameterizedTest
    @CsvSource({"MOPR,Crabe,0", "MOPR,Arrow,0", "MOPR,a_e,1", "MOPR,a-R,1", "HOB,a+R,1", "tid,Crabe,1"})
    void offsAreKnownByName(String station, String source, double type) {
        assertThat(read(new RpfitsWriter()
                                .header(station, 1, source, "")
                                .cycle(1, 1)
                                .bytes())
                        .getColumn("SRCTYPE"))
                .containsOnly(type);
    }

    @Test
    void filesComeSinglyJoinedListedOrInAFolder() throws IOException {
        byte[] one = twoScans().bytes();
        Files.createDirectory(sandbox.file("night"));
        sandbox.write("night/1", one);
        sandbox.write("night/notes.txt", "clear sky");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(sandbox.file("night/2.gz")))) {
            packed.write(one);
        }
        assertThat(List.of(
                        read(ByteBuffer.allocate(2 * one.length)
                                .put(one)
                                .put(one)
                                .array()),
                        scantable(List.of("night/1", "night/2.gz")),
                        scantable("night")))
                .allSatisfy(data -> assertThat(data.getScanNos()).containsExactly(0, 1, 2, 3));
        assertThat(reader("night/1").read(integrations(1, 2), beams(0), ifs(0)).getColumn("SCANNO"))
                .containsExactly(0, 1);
    }

    @Test
    void aCutOffFileGivesItsCompleteRows() {
        byte[] whole = twoScans().bytes();
        List<String> all = contents(read(whole));
        assertThat(contents(read(Arrays.copyOf(whole, 2 * 2560 + 400))))
                .hasSize(11)
                .isSubsetOf(all);
        assertThat(read(Arrays.copyOf(whole, 3 * 2560 + 100)).nrow()).isEqualTo(20);
        assertThat(sandbox.warnings())
                .hasSize(2)
                .allSatisfy(text -> assertThat(text).contains("f.rpf", "cut off", "lost"));
        refused(() -> read(Arrays.copyOf(whole, 1000)), "f.rpf", "cut off");
    }

    @Test
    void otherBadFilesAreNamedWithTheCause() throws IOException {
        refused(() -> scantable("absent.rpf"), "absent.rpf", "no such file");
        refused(() -> read(new byte[0]), "f.rpf", "empty");
        refused(() -> read("some text".getBytes(StandardCharsets.UTF_8)), "f.rpf", "format");
        Files.createDirectory(sandbox.file("void"));
        refused(() -> scantable("void"), "void", "empty");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(sandbox.file("zeros.gz")))) {
            for (int i = 0; i < 300; i++) {
                packed.write(new byte[1 << 20]);
            }
        }
        refused(() -> scantable("zeros.gz"), "zeros.gz", "limit");
    }

    @Test
    void fuzzedFilesNeverCrash() throws IOException {
        byte[] whole = twoScans().bytes();
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(4) == 0 ? random.nextInt(whole.length) + 1 : whole.length);
            random.ints(1 + random.nextInt(8), 0, Math.min(bytes.length, 3600))
                    .forEach(at ->
                            bytes[at] = (byte) (random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt()));
            Files.deleteIfExists(sandbox.file("fuzz"));
            Files.write(sandbox.file("fuzz"), bytes);
            survives("mutation " + i, () -> scantable("fuzz").summary());
        }
    }

    /** Published in ASAP's tests. */
    @Test
    void mopraAsAsapReadsIt() {
        Scantable data = scantable(real("atnf/MOPS.rpf"));
        assertThat(data.getTsys(0)).isCloseTo(175.830429077, within(1e-4));
        assertThat(data.stats("sumsq")[0]).isCloseTo(128_759_200, withinPercentage(5e-4));
        assertThat(data.getDirection(0)).isEqualTo("J2000 05:35:14.5 -04.52.29.5");
        double recorded = data.getElevation(0);
        Scantable first = scantable(real("atnf/MOPS.rpf"), average(false));
        first.recalcAzEl();
        assertThat(first.getElevation(0)).isCloseTo(recorded, within(Math.toRadians(5 / 3600.0)));
    }
}
