package jdish.internal.sdfits;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.output;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.requireProgram;
import static jdish.Fixtures.usable;
import static jdish.Jdish.merge;
import static jdish.Jdish.scantable;
import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.stokes;
import static jdish.options.FittingOptions.fractions;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.name;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jdish.GreenBankSession;
import jdish.Mask;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.UserFiles;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.RealField;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs read what we write. */
class ExportTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String NAME = "=SUM(\"a\", 'b')/c";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private Scantable data;

    @BeforeEach
    void reduce() {
        data = simulate(nchan(16), npol(4), scans(1), fractions(0.1, 0.2, 0.3))
                .autoQuotient()
                .averageTime();
        data.setSourceName(NAME);
        data.flag(Mask.parse(16, "2"));
        data.setUnit("Hz");
    }

    /** The lines that a program prints, given a file as f. */
    private List<String> astropy(String file, String program) throws Exception {
        requireProgram(PYTHON, "-c", "import astropy");
        return output(
                        PYTHON,
                        "-W",
                        "ignore",
                        "-c",
                        "import sys, numpy as np\nfrom astropy.io import fits\nfrom "
                                + "astropy.wcs import WCS\nfrom astropy.table import Table\n"
                                + "f = sys.argv[1]\nshow = lambda values: "
                                + "print(*(repr(float(v)).replace('nan', 'NaN') for v in values))\n"
                                + program,
                        sandbox.file(file).toString())
                .lines()
                .toList();
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void fitsverifyFindsNoErrors() throws Exception {
        requireProgram("fitsverify", "-h");
        Stream.of("JDISH", "SDFITS", "FITS", "CLASS").forEach(format -> data.save(format + ".fits", format));
        merge(data, simulate(nchan(8))).save("mixed.fits");
        GreenBankSession.make().save("gbt.fits", "SDFITS");
        assertThat(UserFiles.entries(sandbox.file("")))
                .hasSize(12)
                .allSatisfy(file -> assertThat(output("fitsverify", "-e", "-q", file.toString()))
                        .startsWith("verification OK"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JDISH", "SDFITS"})
    void tables(String format) throws Exception {
        data.save("t", format);
        data.setFreqFrame("TOPO");
        List<String> seen = astropy(
                "t",
                "r = fits.getdata(f, 'SINGLE "
                        + "DISH')[1]\nprint(r['OBJECT'])\nshow(r['DATA'])\nshow(r['FLAGGED'].nonzero()[0])\n"
                        + "show(r['CRVAL1'] + (np.arange(16) + 1 - r['CRPIX1']) * "
                        + "r['CDELT1'])\nprint(r['SPECSYS'], r['CRVAL4'], r['TUNIT7'])");
        assertThat(List.of(seen.get(0), seen.get(2), seen.get(4))).containsExactly(NAME, "2.0", "TOPOCENT -6 K");
        assertThat(numbers(seen.get(1))).isEqualTo(data.getSpectrum(1));
        assertThat(numbers(seen.get(3))).containsExactly(data.getAbscissa(1), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LSRK", "HEL"})
    void otherProgramsAreGivenTheTelescopesOwnVelocities(String frame) throws Exception {
        Scantable tracked = changed(
                data, table -> table.with(TextField.TRACKED_FRAME, frame).with(RealField.TRACKED_MPS, 60e3));
        tracked.setFreqFrame(frame);
        tracked.save("t", "SDFITS");
        List<String> seen = astropy(
                "t",
                "r = fits.getdata(f, 'SINGLE DISH')[0]\nprint(r['SPECSYS'])\n"
                        + "show(r['CRVAL1'] + (np.arange(16) + 1 - r['CRPIX1']) * r['CDELT1'])");
        assertThat(seen.get(0)).startsWith(frame);
        assertThat(numbers(seen.get(1))).containsExactly(tracked.getAbscissa(0), within(1e-4));
    }

    @Test
    void greenBanksSpeedIsInTheFrameOfItsDefinition() throws Exception {
        Scantable tracked = changed(
                GreenBankSession.make().getRow(0),
                table -> table.with(TextField.TRACKED_FRAME, "LSRK")
                        .with(RealField.TRACKED_MPS, 60e3)
                        .withColumn(CarriedField.named("VELDEF"), new Column.Texts(new String[] {"OPTI-HEL"})));
        tracked.setFreqFrame("HEL");
        tracked.setUnit("Hz");
        tracked.save("t", "SDFITS");
        List<String> seen = astropy(
                "t",
                "r = fits.getdata(f, 'SINGLE DISH')[0]\nb = r['VFRAME'] / 299792458\n"
                        + "show([(r['CRVAL1'] + (1 - r['CRPIX1']) * r['CDELT1']) * np.sqrt((1 + b) / (1 - b))])");
        assertThat(numbers(seen.get(0))[0]).isCloseTo(tracked.getAbscissa(0)[0], within(1e-3));
    }

    @Test
    void oneSpectrumHasAStandardUnit() throws Exception {
        changed(data.convertPol("linpol"), table -> table.with(TextField.FLUX_UNIT, "Ta*"))
                .save("one.fits", "FITS");
        String program = "h = fits.getheader(f)\nprint(h['BUNIT'], h.get('TEMPSCAL'))";
        assertThat(astropy("one_POL1.fits", program)).containsExactly("K TA*");
        assertThat(astropy("one_POL2.fits", program)).containsExactly("deg None");
    }

    @Test
    void stokesSurviveSdfits() {
        data.save("s", "SDFITS", stokes(true));
        Scantable back = scantable("s");
        assertThat(back.getColumnText("POLTYPE")).containsExactly("I", "Q", "U", "V");
        assertThat(usable(back, 3)).isEqualTo(usable(data.convertPol("stokes"), 3));
        assertThat(back.getMjd()).containsExactly(data.getMjd(), within(1e-10));
    }

    @Test
    void oneSpectrumHasAStandardWcs() throws Exception {
        data.save("one.fits", "FITS");
        List<String> seen = astropy(
                "one_POL1.fits",
                "h = fits.open(f)[0]\nprint(h.header['OBJECT'], h.header['SPECSYS'])\nshow(h.data.ravel())\n"
                        + "show(WCS(h.header).spectral.wcs_pix2world(np.arange(16), "
                        + "0)[0])\nshow(np.radians(WCS(h.header).celestial.wcs_pix2world(0, 0, 0)))");
        assertThat(seen.get(0)).isEqualTo(NAME + " LSRK");
        assertThat(numbers(seen.get(1))).isEqualTo(usable(data, 1));
        assertThat(numbers(seen.get(2))).containsExactly(data.getAbscissa(1), within(1e-3));
        assertThat(numbers(seen.get(3))).containsExactly(data.getDirectionVal(1), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FITS", "CLASS"})
    void oneSpectrumComesBackOnItsAxis(String format) {
        data.getRow(0).save("one", format);
        Scantable back = scantable("one");
        Stream.of(data, back).forEach(table -> table.setUnit("km/s"));
        assertThat(back.getAbscissa(0)).containsExactly(data.getAbscissa(0), within(1e-6));
        assertThat(usable(back, 0)).isEqualTo(usable(data, 0));
        assertThat(back.getSourceName(0)).isEqualTo(NAME);
    }

    @Test
    void textTables() throws Exception {
        data.save("t.ecsv", "ECSV");
        data.save("t.csv", "CSV");
        List<String> seen = astropy(
                "t.ecsv",
                "t = Table.read(f)[16:32]\nprint(t['source'][0], t['value'].unit, t['frequency_lsrk'].unit, "
                        + "t['flagged'].sum())\nshow(t['value'])\nshow(t['frequency_lsrk'])\n"
                        + "import csv\nprint(list(csv.DictReader(open(f.replace('.ecsv', '.csv'))))[0]['source'])");
        assertThat(List.of(seen.get(0), seen.get(3))).containsExactly("'" + NAME + " K Hz 1", "'" + NAME);
        assertThat(List.of(numbers(seen.get(1)), numbers(seen.get(2))))
                .containsExactly(data.getSpectrum(1), data.getAbscissa(1));
    }

    @Test
    void asapsTextLayout() throws IOException {
        simulate(nchan(4), scans(1), cycles(2), name("a/../b")).save("raw", "ASCII");
        assertThat(sandbox.file("").toFile().list())
                .containsExactlyInAnyOrder(
                        "raw_SCAN0_CYCLE0.txt", "raw_SCAN0_CYCLE1.txt", "raw_SCAN1_CYCLE0.txt", "raw_SCAN1_CYCLE1.txt");
        data.save("one.txt", "ASCII");
        List<String> lines = Files.readAllLines(sandbox.file("one.txt"));
        assertThat(lines.subList(0, 13)).allMatch(line -> line.length() == 70);
        assertThat(lines.get(1)).startsWith("#          Name: " + NAME);
        assertThat(lines.get(13).split("\\s+")).startsWith("#x", "y0", "yf0", "y1");
        assertThat(numbers(lines.get(16).strip().replaceAll(" +", " ")))
                .startsWith(
                        new double[] {Math.rint(data.getAbscissa(0)[2] / 1e3) * 1e3, data.getSpectrum(0)[2], 128},
                        within(1e-6));
        refused(() -> data.save("one.txt", "ASCII"), "overwrite");
    }
}
