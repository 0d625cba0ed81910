package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.table;
import static jdish.Fixtures.tabulate;
import static jdish.Fixtures.usable;
import static jdish.Fixtures.wrap;
import static jdish.Jdish.fitter;
import static jdish.Maps.sdimaging;
import static jdish.Maps.simulateMap;
import static jdish.Utilities.rc;
import static jdish.options.FileOptions.start;
import static jdish.options.FileOptions.stokes;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.seed;
import static jdish.options.MappingOptions.blockage;
import static jdish.options.MappingOptions.brightnessunit;
import static jdish.options.MappingOptions.by;
import static jdish.options.MappingOptions.calmode;
import static jdish.options.MappingOptions.cell;
import static jdish.options.MappingOptions.chans;
import static jdish.options.MappingOptions.circle;
import static jdish.options.MappingOptions.convsupport;
import static jdish.options.MappingOptions.divide;
import static jdish.options.MappingOptions.ephemsrcname;
import static jdish.options.MappingOptions.excludepix;
import static jdish.options.MappingOptions.gridfunction;
import static jdish.options.MappingOptions.imsize;
import static jdish.options.MappingOptions.includepix;
import static jdish.options.MappingOptions.interp;
import static jdish.options.MappingOptions.level;
import static jdish.options.MappingOptions.noff;
import static jdish.options.MappingOptions.outframe;
import static jdish.options.MappingOptions.phasecenter;
import static jdish.options.MappingOptions.projection;
import static jdish.options.MappingOptions.source;
import static jdish.options.MappingOptions.spwmap;
import static jdish.options.MappingOptions.veltype;
import static jdish.options.PlottingOptions.coords;
import static jdish.options.PlottingOptions.width;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.order;
import static jdish.options.ReducingOptions.weight;
import static jdish.options.SelectingOptions.antennas;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.row;
import static jdish.options.SelectingOptions.spw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jdish.internal.base.Work;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapsTest {
    private static final String M100 = "J2000 12h22m54.9 +15d49m15";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** The simulator's 2 K, less what the dish's motion of a third of a beam takes from the sample on the source. */
    private static double smearedPeakK() {
        return Arrays.stream(tabulate(5, k -> gaussian((k - 2) / 15.0, 2, 0, 1)))
                .average()
                .orElseThrow();
    }

    private static Scantable point(Option... options) {
        return simulateMap(Option.first(noise(0), options));
    }

    @ParameterizedTest
    @CsvSource({"ps, 1e-4", "otfraster, 2e-4", "otf, 2e-4"})
    void everyCalibrationFollowsTheGain(String mode, double toleranceK) {
        Scantable ta = point(nchan(1)).sdcal(calmode(mode));
        assertThat(ta.nrow()).isEqualTo(2 * 31 * 31);
        assertThat(ta.getSpectrum(31 * 31)[0]).isCloseTo(smearedPeakK(), within(toleranceK));
        assertThat(ta.getSpectrum(2 * (31 * 5 + 15))[0]).isCloseTo(0, within(toleranceK));
        assertThat(ta.getFluxUnit()).isEqualTo("K");
        refused(() -> ta.sdcal(calmode(mode)), "already");
    }

    @Test
    void theNearestOffLeavesTheDriftIn() {
        // The first sample follows its off by 2 s, and the gain rises by 1% a minute.
        assertThat(point(nchan(1)).sdcal(interp("nearest")).getSpectrum(0)[0]).isCloseTo(100 * 0.01 / 30, within(1e-4));
        refused(
                () -> changed(point(), table -> table.filter(row -> row.is(SourceType.ON)))
                        .sdcal(),
                "no off",
                "otfraster");
        refused(() -> point().sdcal(calmode("otfraster"), noff(16)), "31 samples");
    }

    @Test
    void tsysSpectraAreInterpolatedInTimeAndFrequency() {
        Table raw = table(point());
        Row middle = raw.row(2 * (32 * 15 + 16));
        // Window 7 has four channels, of which the third is bad, and Tsys doubles in the second of two measurements.
        Table tsys = Table.of(Collections.nCopies(4, SpectrumSource.of(new float[] {100, 110, 0, 130})))
                .withSpectra(row -> row.edited(spectrum -> spectrum.scale(row.index() < 2 ? 1 : 2)))
                .withInts(IntField.POL, row -> row.index() % 2)
                .withReals(RealField.TIME_MJD, row -> middle.timeMjd() + (row.index() < 2 ? -0.01 : 0.03))
                .withAxes(row -> middle.axis().resampled(20, 20))
                .with(TextField.FRAME, "LSRK")
                .with(IntField.IF, 7);
        Scantable data = wrap(raw.withTsysSpectra(Optional.of(tsys)));
        double[] plain = wrap(raw).sdcal().getSpectrum(31 * 31);
        double[] scaled = data.sdcal(spwmap("7:0")).getSpectrum(31 * 31);
        assertThat(scaled[50] / plain[50]).isCloseTo(1.25 * 1.15, within(1e-5));
        assertThat(scaled[55] / plain[55]).isCloseTo(1.25 * 1.175, within(1e-5));
        assertThat(data.sdcal().getSpectrum(31 * 31)).isEqualTo(scaled);
        refused(() -> data.sdcal(spwmap("3:0")), "window 3", "are 7");
        refused(() -> wrap(raw).sdcal(spwmap("7:0")), "no Tsys spectra");

        Scantable own = wrap(raw.withTsysSpectra(Optional.of(tsys.with(IntField.IF, 0))));
        assertThat(own.getTsysSpectrum(0)[55] / own.getTsysSpectrum(0)[50]).isCloseTo(1.175 / 1.15, within(1e-6));
        data.setTsys(2 * data.getTsys(0));
        assertThat(data.sdcal().getSpectrum(31 * 31)[50] / plain[50]).isCloseTo(2, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "SF, SIN, J2000, 12h22m54.9 +15d49m15",
        "GAUSS, TAN, J2000, 0deg -60deg",
        "GJINC, CAR, GALACTIC, GALACTIC 0deg 0deg",
        "SF, SFL, GALACTIC, GALACTIC 359.99deg -45deg",
        "GAUSS, SIN, B1950, 3h00m +89d59m"
    })
    void aPointSourceComesBackWithItsPlaceFluxAndBeam(String kernel, String projection, String frame, String where) {
        Scantable ta = point(nchan(1), phasecenter(where)).sdcal();
        Image image = sdimaging(
                ta, gridfunction(kernel), projection(projection), coords(frame), cell(15), brightnessunit("K/beam"));
        SourceFit fit = image.fitGaussian();
        assertThat(new double[] {fit.x().value(), fit.y().value()})
                .containsExactly(image.getPixel(where), within(0.01));
        double beam = image.getBeam()[0];
        assertThat(Math.sqrt(fit.major().value() * fit.minor().value())).isCloseTo(beam, withinPercentage(1));
        // Gridding conserves the integral, which is 2 K over the dish's own beam.
        assertThat(image.stats().flux() * beam * beam)
                .isCloseTo(2 * Math.pow(ta.theoreticalBeam(), 2), withinPercentage(0.5));
        assertThat(fit.peak().value() * beam * beam)
                .isCloseTo(2 * Math.pow(ta.theoreticalBeam(), 2), withinPercentage(1));
    }

    @Test
    void withNoArgumentsTheMapIsCoveredWithoutHoles() {
        Scantable ta = point().sdcal();
        double step = ta.theoreticalBeam() / 3;
        assertThat(ta.theoreticalBeam(blockage(0)))
                .isCloseTo(1.1368 * 299_792_458 / 114.6666e9 / 12 * 206_265, withinPercentage(0.02));
        Sampling sampling = ta.sampling();
        assertThat(new double[] {sampling.along(), sampling.across(), sampling.width() / 30, sampling.height() / 30})
                .containsExactly(new double[] {step, step, step, step}, within(0.01));
        Image cube = sdimaging(ta);
        assertThat(cube.shape()).containsExactly(31, 31, 100);
        assertThat(cube.stats().npts()).isEqualTo(31 * 31 * 100);
        assertThat(cube.spectrum(sampling.centre()).getSpectrum(0))
                .containsExactly(ta.getSpectrum(31 * 31), within(1e-6));
        assertThat(sandbox.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"LSRK, radio, 7km/s", "BARY, optical, -12km/s", "TOPO, relativistic, 3km/s"})
    void momentsFindTheLineOnAnyVelocityAxis(String frame, String doppler, String step) {
        Scantable ta = point().sdcal();
        Image cube = sdimaging(ta, outframe(frame), veltype(doppler), width(step));
        ta.setUnit("km/s");
        ta.setFreqFrame(frame);
        ta.setDoppler(doppler);
        double[] axis = ta.getAbscissa(31 * 31);
        double stretch = Math.abs(axis[50] - axis[49]) / 5;
        assertThat(cube.moment(1).value(15, 15, 0)).isCloseTo((axis[49] + axis[50]) / 2, within(0.02));
        assertThat(cube.moment(0).value(15, 15, 0))
                .isCloseTo(smearedPeakK() * 60 * 1.064467 * stretch, withinPercentage(0.1));
        assertThat(cube.moment(2).value(15, 15, 0)).isCloseTo(60 / 2.35482 * stretch, withinPercentage(1.5));
        assertThat(cube.moment(0).getFluxUnit()).isEqualTo("K km/s");
        Scantable spectrum = cube.spectrum(M100);
        assertThat(fitter().setScan(spectrum)
                        .setFunction(gauss(1))
                        .fit()
                        .getParameters()
                        .get(1))
                .isCloseTo((axis[49] + axis[50]) / 2, within(0.02));
    }

    @Test
    void everyMomentOfAKnownSpectrum() {
        Scantable ta = changed(
                point(nchan(5)).sdcal(),
                table -> table.withSpectra(row -> SpectrumSource.of(new float[] {1, 4, Float.NaN, 2, -1})));
        Image cube = sdimaging(ta);
        // The channels lie at 1775, 1675, 1575, 1475 and 1375 km/s.
        assertThat(tabulate(
                        13,
                        k -> cube.moment(k - 1, k == 3 ? includepix(0, 9) : excludepix(7, 8))
                                .value(3, 3, 0)))
                .containsExactly(
                        new double[] {
                            1.5,
                            600,
                            1675,
                            Math.sqrt(90_000 / 7.0 - 90_000 / 49.0),
                            1.5,
                            1675,
                            Math.sqrt(13 / 3.0),
                            Math.sqrt(5.5),
                            1.5,
                            4,
                            1675,
                            -1,
                            1375
                        },
                        within(1e-3));
        assertThat(cube.moment(0, includepix(5, 6)).value(3, 3, 0)).isNaN();
        assertThat(cube.moment(8, chans("1400~1500km/s")).value(3, 3, 0)).isEqualTo(2);
        assertThat(sdimaging(ta, nchan(1)).value(3, 3, 0)).isCloseTo(1.5, within(1e-6));
        assertThat(sdimaging(ta, start(3), nchan(1), width(2)).value(3, 3, 0)).isCloseTo(0.5, within(1e-6));
        refused(() -> cube.moment(0, chans("9~12")), "5 channels");
    }

    @Test
    void contsubTakesAwayASlope() {
        Scantable ta = point().sdcal();
        Image sloped = sdimaging(changed(
                ta,
                table -> table.edit((row, spectrum) -> spectrum.combine(
                        new Spectrum(Spectrum.toFloats(tabulate(100, i -> 3 + 0.01 * i))), Double::sum))));
        ImageStatistics left = sloped.contsub(order(1), chans("0~14;85~99"))
                .combine("sub", sdimaging(ta))
                .stats();
        assertThat(Math.max(left.max(), -left.min())).isLessThan(1e-4);
        assertThat(sloped.continuum(order(1), chans("0~14;85~99")).value(15, 15, 50))
                .isCloseTo(3.5, within(1e-4));
    }

    @Test
    void weightsFollowTimeTsysAndTheReference() {
        Scantable ta = point(nchan(1)).sdcal();
        Scantable noisier = ta.scale(2, insitu(false));
        assertThat(sdimaging(ta, noisier).value(15, 15, 0)).isCloseTo(smearedPeakK() * (4 + 2) / 5, within(1e-3));
        assertThat(sdimaging(List.of(ta, noisier), weight("none")).value(15, 15, 0))
                .isCloseTo(smearedPeakK() * 1.5, within(1e-3));
        // A sample of 0.1 s, 3.5 s after one off of 1 s and 3.6 s before the next.
        double share = 1 / (1 + 0.1 * (3.5 * 3.5 + 3.6 * 3.6) / (7.1 * 7.1));
        assertThat(sdimaging(ta, stokes("XX")).weights().value(15, 15, 0))
                .isCloseTo(0.1 / 1e4 * share, withinPercentage(0.01));
        assertThat(sdimaging(ta).weights().value(15, 15, 0)).isCloseTo(0.2 / 1e4 * share, withinPercentage(0.01));
    }

    @Test
    void stokesIIsTheMeanOfTheFeedsAndNeedsBoth() {
        Scantable ta = point().sdcal().scaleBy(List.of(1, 3), by("pol"));
        assertThat(sdimaging(ta).value(15, 15, 50) / sdimaging(ta, stokes("XX")).value(15, 15, 50))
                .isCloseTo(2, within(1e-5));
        ta.flag(spw("0:50"), row(31 * 31));
        assertThat(sdimaging(ta).value(15, 15, 50)).isNaN();
        assertThat(sdimaging(ta, stokes("XX")).value(15, 15, 50)).isPositive();
        refused(() -> sdimaging(ta, stokes("RR")), "XX, YY");
    }

    @Test
    void factorsAndFlagsByAntenna() {
        Scantable two = changed(
                spectra(new double[] {1, 1}, new double[] {1, 1}, new double[] {1, 1}, new double[] {1, 1}),
                table -> table.withInts(IntField.ANTENNA, row -> row.index() % 2)
                        .withTexts(TextField.ANTENNA_NAME, row -> "PM0" + (2 + row.index() % 2))
                        .withInts(IntField.IF, row -> 17 + row.index() / 2));
        assertThat(two.scaleBy(List.of(1, 2, 3, 4), by("antenna if"), insitu(false))
                        .stats("max"))
                .containsExactly(1, 3, 2, 4);
        assertThat(two.scaleBy(List.of(2, 4), divide(true), insitu(false)).stats("max"))
                .containsExactly(0.5, 0.5, 0.25, 0.25);
        String file = sandbox.write("f.csv", "Antenna,Spwid,Factor\nPM02,*,40\nPM03,17,41\n1,18,42\n");
        Scantable janskys = two.scaleBy(file, unit("Jy"), insitu(false));
        assertThat(janskys.stats("max")).containsExactly(40, 41, 40, 42);
        assertThat(janskys.getFluxUnit()).isEqualTo("Jy");
        refused(() -> two.scaleBy(sandbox.write("g.txt", "IF FACTOR\n17 2\n")), "no factor", "IF 18");
        refused(() -> two.scaleBy(sandbox.write("h.txt", "IF FACTOR\n17 2\n* 3\n")), "2.0, 3.0");
        refused(() -> two.scaleBy(List.of(1)), "if 17-18");
        two.flag(antennas("PM03"), spw("18:0"));
        assertThat(tabulate(4, row -> usable(two, row)[0])).containsExactly(1, 1, 1, Double.NaN);
        two.setSelection(antennas("PM02"));
        assertThat(two.nrow()).isEqualTo(2);
        refused(() -> two.setSelection(antennas("PM04")), "PM02, PM03");
    }

    @Test
    void aMapFollowsTheSun() {
        Scantable ta = simulateMap(source("sun")).sdcal();
        Image sun = sdimaging(ta, ephemsrcname("sun"), gridfunction("SF"), cell(10), imsize(220));
        SourceFit spot = sun.fitGaussian(circle(90, 140, 15), level(true));
        assertThat(new double[] {spot.x().value(), spot.y().value()})
                .containsExactly(new double[] {90, 140}, within(0.02));
        assertThat(sun.stats(circle(110, 110, 10)).mean()).isCloseTo(5000, withinPercentage(0.01));
        // In the 20 minutes before the spot is reached, the Sun moves by most of an arcminute.
        assertThat(sdimaging(
                                ta,
                                gridfunction("SF"),
                                cell(10),
                                imsize(220),
                                phasecenter(ta.sampling(ephemsrcname("sun")).centre()))
                        .fitGaussian(circle(85, 140, 15), level(true))
                        .x()
                        .value())
                .isLessThan(86);
    }

    @Test
    void aFittedPeaksErrorCoversTheTruth() {
        Function<Scantable, Measured> peak = raw -> sdimaging(raw.sdcal(), gridfunction("SF"), cell(12))
                .fitGaussian()
                .peak();
        double truth = peak.apply(point(nchan(1))).value();
        long covered = Work.map(200, i -> peak.apply(simulateMap(nchan(1), noise(0.1), seed(7919 * i)))).stream()
                .filter(found -> Math.abs(found.value() - truth) < found.error())
                .count();
        // Three binomial standard deviations about 68.3%.
        assertThat(covered / 200.0).isBetween(0.584, 0.782);
    }

    @Test
    void aCubeOnDiskHasTheSameValues() {
        Scantable ta = simulateMap(source("galaxy")).sdcal();
        Image held = sdimaging(ta, gridfunction("SF"), cell(8));
        rc("scantable.storage", "disk");
        ImageStatistics difference =
                sdimaging(ta, gridfunction("SF"), cell(8)).combine("sub", held).stats();
        assertThat(difference.npts()).isEqualTo(held.stats().npts());
        assertThat(difference.rms()).isZero();
    }

    @Test
    void whatCannotBeMappedIsRefusedByName() {
        Scantable ta = point().sdcal();
        refused(() -> sdimaging(ta, imsize(1_000_000)), "imsize");
        refused(() -> sdimaging(ta, imsize(20_000), nchan(4_000_000)), "imsize", "nchan");
        refused(() -> sdimaging(ta, cell("0.001arcsec")), "cell");
        refused(() -> sdimaging(ta, cell("6")), "cell", "arcsec");
        refused(() -> sdimaging(ta, width("1Hz")), "width");
        refused(() -> sdimaging(ta, convsupport(6)), "BOX", "convsupport");
        refused(() -> sdimaging(ta, phasecenter("0deg 0deg"), imsize(10)), "phasecenter", "12:22:54.9");
        refused(() -> sdimaging(ta, start("100km/s"), nchan(5)), "no spectrum reaches");
        refused(() -> sdimaging(ta, ta.scaleBy(List.of(40), unit("Jy"), insitu(false))), "K, Jy");
        refused(() -> sdimaging(ta).combine("add", sdimaging(ta, cell(20))), "different pixels");
        refused(() -> sdimaging(ta).value(31, 0, 0), "0 to 30");
        sdimaging(point());
        assertThat(sandbox.warnings()).singleElement().asString().contains("sdcal");
    }
}
