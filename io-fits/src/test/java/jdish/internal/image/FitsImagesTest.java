package jdish.internal.image;

import static jdish.Fixtures.output;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.requireProgram;
import static jdish.Fixtures.survives;
import static jdish.Jdish.scantable;
import static jdish.Maps.readimage;
import static jdish.Maps.sdimaging;
import static jdish.Maps.simulateMap;
import static jdish.options.FileOptions.start;
import static jdish.options.FileOptions.stokes;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.MappingOptions.cell;
import static jdish.options.MappingOptions.chans;
import static jdish.options.MappingOptions.gridfunction;
import static jdish.options.MappingOptions.gwidth;
import static jdish.options.MappingOptions.imsize;
import static jdish.options.MappingOptions.outframe;
import static jdish.options.MappingOptions.phasecenter;
import static jdish.options.MappingOptions.projection;
import static jdish.options.MappingOptions.veltype;
import static jdish.options.PlottingOptions.size;
import static jdish.options.ReducingOptions.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Image;
import jdish.Sandbox;
import jdish.internal.base.Words;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Site;
import jdish.internal.sky.Sun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitsImagesTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static double[] astropy(String... arguments) throws Exception {
        requireProgram("/usr/bin/python3", "-c", "import astropy");
        String[] command = Stream.concat(
                        Stream.of("/usr/bin/python3", "src/test/resources/where.py"), Stream.of(arguments))
                .toArray(String[]::new);
        return Words.split(output(command).replace("nan", "NaN")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The same file with some cards replaced. */
    private String edited(String name, String... cards) throws IOException {
        String text = Files.readString(sandbox.file(name), StandardCharsets.ISO_8859_1);
        for (int i = 0; i < cards.length; i += 2) {
            int at = text.indexOf(Words.format("%-8s=", cards[i]));
            text = text.substring(0, at) + Words.format("%-80s", cards[i + 1]) + text.substring(at + 80);
        }
        return sandbox.write("edited.fits", text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void assertAstropyAgrees(String name) throws Exception {
        double[] theirs = astropy("pixels", sandbox.file(name).toString());
        Image image = readimage(name);
        int[][] pixels = {{0, 0, 0}, {7, 19, 3}, {20, 2, 9}};
        for (int k = 0; k < 3; k++) {
            double[] ours = image.getPosition(pixels[k][0], pixels[k][1]);
            assertThat(Direction.ofDegrees(ours[0], ours[1])
                            .separationRad(Direction.ofDegrees(theirs[4 * k], theirs[4 * k + 1])))
                    .isLessThan(1e-4 * Angles.ARCSEC_RAD);
            assertThat(image.getAbscissa()[pixels[k][2]])
                    .isCloseTo(theirs[4 * k + 2] / (theirs[4 * k + 2] < 1e9 ? 1e3 : 1), withinPercentage(1e-9));
            assertThat(image.value(pixels[k][0], pixels[k][1], pixels[k][2]))
                    .isCloseTo(theirs[4 * k + 3], within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SIN, J2000 0.01deg -70deg, channel, radio",
        "TAN, B1950 200deg 90deg, velocity, optical",
        "CAR, GALACTIC 0deg 0deg, velocity, radio",
        "CAR, J2000 100deg -40deg, frequency, radio",
        "SFL, GALACTIC 359deg 50deg, velocity, relativistic"
    })
    void astropyPutsEachPixelWhereWeDo(String projection, String centre, String mode, String doppler) throws Exception {
        // Pixels of a degree tell the projections apart.
        Image made = sdimaging(
                simulateMap(phasecenter(centre), size(5)).sdcal(),
                projection(projection),
                phasecenter(centre),
                imsize(21, 30),
                cell(List.of("1deg", "0.7deg")),
                gridfunction("GAUSS"),
                gwidth(9),
                mode(mode),
                veltype(doppler),
                outframe("BARY"),
                start(44),
                nchan(10));
        made.save("cube.fits");
        requireProgram("fitsverify", "-h");
        assertThat(output("fitsverify", "-q", sandbox.file("cube.fits").toString()))
                .startsWith("verification OK");
        assertAstropyAgrees("cube.fits");
        Image read = readimage("cube.fits");
        assertThat(read.toString()).isEqualTo(made.toString());
        assertThat(read.getPosition(3, 4)).containsExactly(made.getPosition(3, 4), within(1e-10));
        assertThat(read.getAbscissa()).containsExactly(made.getAbscissa(), within(1e-3));
        assertThat(read.getPlane(4)).isDeepEqualTo(made.getPlane(4));
        assertThat(read.weights().getPlane(4)).isDeepEqualTo(made.weights().getPlane(4));
    }

    @Test
    void otherProgramsHeaders() throws Exception {
        sdimaging(simulateMap().sdcal(), mode("velocity"), projection("SFL"), cell(20))
                .save("cube.fits");
        assertAstropyAgrees(edited(
                "cube.fits",
                "CTYPE1",
                "CTYPE1  = 'RA---GLS'",
                "CTYPE2",
                "CTYPE2  = 'DEC--GLS'",
                "CDELT2",
                "CDELT2  = 0.5"));
        assertAstropyAgrees(edited(
                "cube.fits",
                "CTYPE1",
                "CTYPE1  = 'RA---CAR'",
                "CTYPE2",
                "CTYPE2  = 'DEC--CAR'",
                "CRVAL2",
                "CRVAL2  = 0.0",
                "CRPIX2",
                "CRPIX2  = -2000"));
        assertAstropyAgrees(edited(
                "cube.fits",
                "CUNIT3",
                "CUNIT3  = 'km/s'",
                "CRVAL3",
                "CRVAL3  = 5.0",
                "CDELT3",
                "CDELT3  = -2.0",
                "CDELT1",
                "CDELT1  = 0.01"));
        // FELO is optical velocity on channels that are even in frequency.
        Image felo = readimage(edited("cube.fits", "CTYPE3", "CTYPE3  = 'FELO-HEL'", "SPECSYS", "COMMENT"));
        assertThat(felo.getAbscissa()[0]).isCloseTo(115.2712018e9 / (1 + 1327.5 / 299_792.458), within(1.0));
        assertThat(felo.toString()).contains("HEL optical");
        refused(() -> readimage(edited("cube.fits", "LONPOLE", "CROTA2  = 10.0")), "rotated");
        refused(() -> readimage(edited("cube.fits", "CTYPE1", "CTYPE1  = 'RA---AIT'")), "AIT");
        refused(() -> readimage(edited("cube.fits", "RESTFRQ", "COMMENT")), "restfreq");
        refused(() -> readimage("cube.fits", stokes("V")), "only I");
        refused(() -> scantable("cube.fits"), "readimage");
    }

    /** The velocities of a cube's first and last channels, as its moments give them. */
    private static DoubleStream endsKmps(Image cube) {
        return IntStream.of(0, cube.shape()[2] - 1)
                .mapToDouble(channel -> cube.moment(9, chans("" + channel)).value(2, 2, 0));
    }

    private static Image redshifted(String mode, String doppler) {
        return sdimaging(
                simulateMap(size(5)).sdcal(), mode(mode), veltype(doppler), restfreq("130GHz"), start(50), nchan(45));
    }

    @Test
    void wcslibGivesOurVelocitiesInEveryConventionOnEveryAxis() throws Exception {
        List<String> arguments = new ArrayList<>(List.of("velocities"));
        DoubleStream.Builder ours = DoubleStream.builder();
        requireProgram("fitsverify", "-h");
        for (String even : List.of("frequency", "radio", "optical", "relativistic")) {
            for (String doppler : List.of("radio", "optical", "relativistic")) {
                Image cube = even.equals("frequency")
                        ? redshifted(even, doppler)
                        : redshifted("velocity", even).withDoppler(doppler);
                String file = sandbox.file(even + "-" + doppler + ".fits").toString();
                cube.save(file);
                assertThat(output("fitsverify", "-q", file)).startsWith("verification OK");
                arguments.add(file);
                endsKmps(cube).forEach(ours);
            }
        }
        // A float holds 40,000 km/s to 0.002.
        assertThat(ours.build().toArray()).containsExactly(astropy(arguments.toArray(String[]::new)), within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"VOPT-F2W, OPTICAL", "FELO-HEL, OPTICAL", "VELO-F2V, RELATIVISTIC"})
    void velocitiesOfChannelsThatAreEvenInFrequency(String type, String doppler) throws Exception {
        redshifted("velocity", "radio").save("cube.fits");
        String name = edited("cube.fits", "CTYPE3", "CTYPE3  = '" + type + "'");
        assertThat(readimage(name).getDoppler()).isEqualTo(doppler);
        assertThat(endsKmps(readimage(name)).toArray())
                .containsExactly(astropy("velocities", sandbox.file(name).toString()), within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"COMMENT, RADIO", "VELREF  = 257, RADIO", "VELREF  = 1, OPTICAL", "VELDEF  = 'OPTI-LSR', OPTICAL"})
    void aFrequencyAxisHasTheConventionOfItsHeader(String card, String doppler) throws IOException {
        redshifted("frequency", "radio").save("cube.fits");
        assertThat(readimage(edited("cube.fits", "GRIDFUNC", card)).getDoppler())
                .isEqualTo(doppler);
    }

    @Test
    void astropyReadsOurUnitsAndSoDoWe() throws Exception {
        Image kelvins = redshifted("frequency", "radio");
        Image janskys = kelvins.scale(40, unit("Jy/beam"));
        List<String> arguments = new ArrayList<>(List.of("units"));
        Map.of(
                        "K*km/s", kelvins.scale(1, unit("Ta*")).moment(0),
                        "(Jy*km)/(beam*s)", janskys.moment(0),
                        "(K*beam)/Jy", kelvins.combine("div", janskys),
                        "(Jy*Jy)/(beam*beam)", janskys.combine("mul", janskys),
                        "s/km", janskys.combine("div", janskys.moment(0)))
                .forEach((unit, image) -> {
                    String file = sandbox.file(arguments.size() + ".fits").toString();
                    image.save(file);
                    assertThat(readimage(file).getFluxUnit()).isEqualTo(image.getFluxUnit());
                    arguments.addAll(List.of(unit, file));
                });
        assertThat(astropy(arguments.toArray(String[]::new))).containsExactly(1, 1, 1, 1, 1);
        kelvins.scale(1, unit("Ta*")).save("cube.fits");
        assertThat(readimage(edited("cube.fits", "BUNIT", "BUNIT   = 'mK'")).getFluxUnit())
                .isEqualTo("mK");
    }

    @Test
    void damagedImagesAreRefusedInOneLine() throws IOException {
        sdimaging(simulateMap(size(5), nchan(4)).sdcal()).save("good.fits");
        byte[] good = Files.readAllBytes(sandbox.file("good.fits"));
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes = Arrays.copyOf(good, trial % 20 == 0 ? random.nextInt(good.length) + 1 : good.length);
            for (int edit = 0; edit < 4; edit++) {
                bytes[Math.min(bytes.length - 1, 80 * random.nextInt(50) + random.nextInt(31))] =
                        (byte) " -.019EX".charAt(random.nextInt(8));
            }
            sandbox.write("bad.fits", bytes);
            survives(
                    trial,
                    () -> assertThat(readimage("bad.fits").moment(-1).toString())
                            .contains("pixels"));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {47_000.3, 57_374.7, 60_500.95})
    void theSunIsWhereErfaPutsIt(double mjd) throws Exception {
        Site site = Observatory.ALMA.site();
        double[] theirs = astropy("sun", "" + mjd, "" + site.xM(), "" + site.yM(), "" + site.zM());
        assertThat(new Sun().from(site, mjd).separationRad(Direction.ofDegrees(theirs[0], theirs[1])))
                .isLessThan(0.05 * Angles.ARCSEC_RAD);
    }
}
