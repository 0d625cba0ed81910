package jdish.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.map.Beam;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Offsets;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;
import jdish.internal.sky.Sun;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.apache.commons.math3.special.Erf;

/**
 * A simulated on-the-fly raster with an ALMA dish, with an off before each line and after the last.
 *
 * <p>The dish moves during each sample, the gain drifts by 1% a minute, and the beam is the theoretical Gaussian.
 *
 * @param peakK a point source's antenna temperature, a galaxy's about so, or the quiet Sun's
 * @param side the samples along a line, and the number of lines; they are a third of the beam apart
 * @param noiseK of each channel
 */
public record MapObservation(
        Target target, Direction centre, double peakK, int side, int channels, double noiseK, int seed) {
    /** CO 1-0. */
    public static final double REST_HZ = 115.2712018e9;

    public static final double SYSTEMIC_MPS = 1575e3;

    private static final double BAND_MPS = 500e3;
    private static final double TSYS_K = 100;
    private static final double SAMPLE_S = 0.1;
    private static final double START_MJD = 57_374.7;
    private static final int SMEARS = 5;
    private static final double BEAM_ARCSEC =
            Beam.ofDishArcsec(Doppler.RADIO.hertz(SYSTEMIC_MPS, REST_HZ), 12, 10, 0.75);

    /** What is mapped. */
    public enum Target {
        /** With a Gaussian line 60 km/s wide; with one channel, a continuum source. */
        POINT,
        /** A disc inclined at 45 degrees, whose rotation levels off at 150 km/s, and whose west side recedes. */
        GALAXY,
        /** A disc of 975 arcsec radius, with a spot 200 arcsec east and 300 north that is 20% brighter. It moves. */
        SUN
    }

    /** A point with a spectrum. */
    private record Cloud(double eastArcsec, double northArcsec, double[] kelvin) {}

    /** One integration: how far east and north it points, and in which line of the raster. */
    private record Dump(double mjd, double eastArcsec, double northArcsec, int line, boolean isOff) {}

    public MapObservation {
        if (side < 3 || channels < 1 || 2.0 * side * side * channels > 2e8 || !(noiseK >= 0)) {
            throw new JdishException(
                    "a simulated map has 3 or more samples a side, at most 200 million values, and a noise "
                            + "of 0 or more");
        }
    }

    public Table table() {
        double stepArcsec = BEAM_ARCSEC / 3;
        List<Dump> dumps = new ArrayList<>();
        double seconds = 0;
        for (int line = 0; line <= side; line++) {
            dumps.add(new Dump(START_MJD + seconds / Times.SECONDS_PER_DAY, side * stepArcsec + 1000, 0, line, true));
            for (int i = 0; i < side && line < side; i++) {
                double mjd = START_MJD + (seconds + 2 + i * SAMPLE_S) / Times.SECONDS_PER_DAY;
                dumps.add(new Dump(
                        mjd, (i - (side - 1) / 2.0) * stepArcsec, (line - (side - 1) / 2.0) * stepArcsec, line, false));
            }
            seconds += 4 + side * SAMPLE_S;
        }
        List<Cloud> clouds = clouds();
        List<double[]> skies = Work.map(dumps.size(), i -> sky(dumps.get(i), clouds));
        Random random = new Random(seed);
        List<SpectrumSource> spectra = new ArrayList<>();
        for (int row = 0; row < 2 * dumps.size(); row++) {
            Dump dump = dumps.get(row / 2);
            double[] sky = skies.get(row / 2);
            double gain = 1 + 0.01 * (dump.mjd - START_MJD) * 1440;
            double noise = dump.isOff ? noiseK / Math.sqrt(10) : noiseK;
            spectra.add(SpectrumSource.of(Spectrum.toFloats(IntStream.range(0, channels)
                    .mapToDouble(i ->
                            gain * (1 + 0.2 * Math.sin(i / 9.0)) * (TSYS_K + sky[i] + noise * random.nextGaussian()))
                    .toArray())));
        }
        Function<Row, Dump> of = row -> dumps.get(row.index() / 2);
        Sun sun = new Sun();
        Site site = Observatory.ALMA.site();
        return Table.of(spectra)
                .withInts(IntField.SCAN, row -> 2 * of.apply(row).line + (of.apply(row).isOff ? 0 : 1))
                .withInts(IntField.CYCLE, row -> Math.max(0, row.index() / 2 % (side + 1) - 1))
                .withInts(IntField.POL, row -> row.index() % 2)
                .withInts(IntField.SOURCE_TYPE, row -> (of.apply(row).isOff ? SourceType.OFF : SourceType.ON).code())
                .withTexts(TextField.PRODUCT, row -> (row.index() % 2 == 0 ? Product.XX : Product.YY).name())
                .withReals(RealField.TIME_MJD, row -> of.apply(row).mjd)
                .withReals(RealField.INTERVAL_S, row -> of.apply(row).isOff ? 10 * SAMPLE_S : SAMPLE_S)
                .with(RealField.TSYS, TSYS_K)
                .with(RealField.REST_HZ, REST_HZ)
                .with(
                        TextField.SOURCE,
                        target.name().charAt(0) + Words.spelling(target).substring(1))
                .with(TextField.TELESCOPE, "ALMA")
                .with(TextField.FRAME, RestFrame.LSRK.name())
                .withAxes(row -> new Axis(
                        (channels - 1) / 2.0,
                        Doppler.RADIO.hertz(SYSTEMIC_MPS, REST_HZ),
                        BAND_MPS / channels / Doppler.LIGHT_MPS * REST_HZ))
                .withSites(row -> site)
                .withDirections(row -> {
                    double east = of.apply(row).eastArcsec * Angles.ARCSEC_RAD;
                    double north = of.apply(row).northArcsec * Angles.ARCSEC_RAD;
                    return new Offsets(target == Target.SUN ? sun.from(site, row.timeMjd()) : centre)
                            .direction(new double[] {Math.sqrt(1 - east * east - north * north), east, north});
                });
    }

    private List<Cloud> clouds() {
        if (target != Target.GALAXY) {
            return List.of(
                    target == Target.POINT
                            ? new Cloud(0, 0, line(peakK, 0, 60e3))
                            : new Cloud(200, 300, line(0.2 * peakK, 0, 1e12)));
        }
        List<Cloud> clouds = new ArrayList<>();
        for (int u = -160; u <= 160; u += 16) {
            for (int v = -160; v <= 160; v += 16) {
                double radius = Math.hypot(u, v);
                double awayMps = -150e3 * Math.sqrt(0.5) * u / Math.hypot(radius, 20);
                clouds.add(new Cloud(
                        u,
                        v * Math.sqrt(0.5),
                        line(radius > 160 ? 0 : 0.35 * peakK * Math.exp(-radius / 60), awayMps, 30e3)));
            }
        }
        return clouds;
    }

    private double[] line(double heightK, double awayMps, double widthMps) {
        return IntStream.range(0, channels)
                .mapToDouble(i -> channels == 1
                        ? heightK
                        : heightK * gaussian(((channels - 1) / 2.0 - i) * BAND_MPS / channels - awayMps, widthMps))
                .toArray();
    }

    private static double gaussian(double offset, double fwhm) {
        return Math.pow(2, -4 * offset * offset / (fwhm * fwhm));
    }

    private double[] sky(Dump dump, List<Cloud> clouds) {
        double[] kelvin = new double[channels];
        for (int k = 0; k < SMEARS && !dump.isOff; k++) {
            double east = dump.eastArcsec + ((k + 0.5) / SMEARS - 0.5) * BEAM_ARCSEC / 3;
            double limb = (Math.hypot(east, dump.northArcsec) - 975) / BEAM_ARCSEC * Math.sqrt(4 * Math.log(2));
            double disc = target == Target.SUN ? peakK * Erf.erfc(limb) / 2 / SMEARS : 0;
            Arrays.setAll(kelvin, i -> kelvin[i] + disc);
            for (Cloud cloud : clouds) {
                double distance = Math.hypot(east - cloud.eastArcsec, dump.northArcsec - cloud.northArcsec);
                if (distance < 3 * BEAM_ARCSEC) {
                    double response = gaussian(distance, BEAM_ARCSEC) / SMEARS;
                    Arrays.setAll(kelvin, i -> kelvin[i] + response * cloud.kelvin[i]);
                }
            }
        }
        return kelvin;
    }
}
