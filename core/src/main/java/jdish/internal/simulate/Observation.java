package jdish.internal.simulate;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Corrections;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Pointing;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;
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

/**
 * A simulated observation whose truth is known. The same settings always give the same bits.
 *
 * <p>Each spectrum is bandpass x (Tsys + line) x (1 + noise), with the radiometer equation's noise. Tsys is the
 * receiver's plus the sky's, and the line is dimmed by the same sky. The source stands high at the start.
 *
 * @param scans how many times the source is visited
 * @param restHz one for each IF, which is tuned so that the line is in the middle of its band at the start
 * @param noise the noise, as a multiple of the radiometer equation's
 */
public record Observation(
        Mode mode,
        Observatory telescope,
        int scans,
        int cycles,
        int channels,
        int pols,
        List<Double> restHz,
        Source source,
        Weather weather,
        double noise,
        long seed) {
    public static final double CYCLE_S = 10;
    private static final double START_MJD = 60_000.5;
    private static final double SKY_K = 280;
    private static final int BEAMS = 3;
    private static final double MOST_VALUES = 4e9;

    /** Ways of observing. */
    public enum Mode {
        /** An off scan, then an on scan. */
        PS,
        /** Each of three beams in turn is on the source. */
        MX,
        /** Two IFs, a quarter of the band apart. */
        FS,
        /** On the source only. */
        ON
    }

    /**
     * A Gaussian line in the LSRK, in the radio convention.
     *
     * @param peakK the peak in each feed, above the atmosphere, were it unpolarised
     * @param stokes Q, U and V as fractions of I
     */
    public record Source(String name, double peakK, double velocityMps, double widthMps, List<Double> stokes) {}

    /** The receiver's temperature, the zenith opacity, and the time from one scan's start to the next. */
    public record Weather(double receiverK, double zenithTau, double scanSpacingS) {}

    private record Slot(int scan, int cycle, int beam, int window, int pol) {}

    public Observation {
        if (scans < 1 || cycles < 1 || channels < 1 || restHz.isEmpty() || (pols != 1 && pols != 2 && pols != 4)) {
            throw new JdishException("scans, cycles and nchan must be at least 1, and npol 1, 2 or 4");
        }
        double rows = (double) scans * cycles * pols * restHz.size() * (mode == Mode.MX ? BEAMS * BEAMS : 2);
        if (rows > 5e6 || channels > 1 << 24 || rows * channels > MOST_VALUES) {
            throw new JdishException("that is too much to simulate; ask for fewer scans, cycles or channels");
        }
        if (!(source.widthMps > 0 && weather.receiverK > 0 && restHz.stream().allMatch(hertz -> hertz > 0))
                || source.stokes.size() != 3) {
            throw new JdishException("fwhm, tsys and restfreq must be positive, and stokes must be [Q, U, V]");
        }
    }

    public Table table() {
        List<Slot> slots = slots();
        Function<Row, Slot> at = row -> slots.get(row.index());
        Site site = telescope.site();
        Direction target = Pointing.fromHorizon(site, START_MJD, Math.toRadians(270), Math.toRadians(75));
        List<Product> products =
                (telescope == Observatory.TIDBINBILLA ? Product.Basis.CIRCULAR : Product.Basis.LINEAR).products();
        Predicate<Row> off = row -> mode == Mode.PS && at.apply(row).scan % 2 == 0;
        Table blank = Table.of(Collections.nCopies(slots.size(), SpectrumSource.of(new float[channels])))
                .withInts(IntField.SCAN, row -> at.apply(row).scan)
                .withInts(IntField.CYCLE, row -> at.apply(row).cycle)
                .withInts(IntField.BEAM, row -> at.apply(row).beam)
                .withInts(IntField.IF, row -> at.apply(row).window)
                .withInts(IntField.POL, row -> at.apply(row).pol)
                .withInts(IntField.REFERENCE_BEAM, row -> mode == Mode.MX ? row.scan() % BEAMS : -1)
                .withInts(IntField.SOURCE_TYPE, row -> (off.test(row) ? SourceType.OFF : SourceType.ON).code())
                .withTexts(TextField.SOURCE, row -> source.name + (off.test(row) ? "_R" : ""))
                .withTexts(TextField.RECORDED_NAME, Row::sourceName)
                .withTexts(
                        TextField.PRODUCT,
                        row -> products.get(at.apply(row).pol).name())
                .withReals(
                        RealField.TIME_MJD,
                        row -> START_MJD
                                + (row.scan() * Math.max(weather.scanSpacingS, cycles * CYCLE_S)
                                                + at.apply(row).cycle * CYCLE_S)
                                        / Times.SECONDS_PER_DAY)
                .withReals(RealField.REST_HZ, row -> restHz.get(at.apply(row).window / (mode == Mode.FS ? 2 : 1)))
                .with(RealField.INTERVAL_S, CYCLE_S)
                .with(IntField.PARALLACTIFIED, 1)
                .with(TextField.TELESCOPE, Words.spelling(telescope))
                .with(TextField.PROJECT, "simulation")
                .with(TextField.FLUX_UNIT, "K")
                .withSites(row -> site)
                .withDirections(row -> target)
                .withAxes(row -> axis(row, new Pointing(site, START_MJD, target)));
        return Corrections.horizon(blank)
                .withReals(RealField.TSYS, row -> weather.receiverK + SKY_K * (1 - transmission(row)))
                .withSpectra(row -> SpectrumSource.computed(channels, List.of(), () -> spectrum(row)));
    }

    private List<Slot> slots() {
        int windows = restHz.size() * (mode == Mode.FS ? 2 : 1);
        int beams = mode == Mode.MX ? BEAMS : 1;
        int perCycle = beams * windows * pols;
        return IntStream.range(0, scans * (mode == Mode.PS ? 2 : beams) * cycles * perCycle)
                .mapToObj(i -> new Slot(
                        i / perCycle / cycles,
                        i / perCycle % cycles,
                        i / pols / windows % beams,
                        i / pols % windows,
                        i % pols))
                .toList();
    }

    /** The band is forty line widths across. */
    private Axis axis(Row row, Pointing start) {
        double rest = row.get(RealField.REST_HZ);
        double stepHz = 40 * source.widthMps / Doppler.LIGHT_MPS * rest / channels;
        double throwChannels = mode == Mode.FS ? (row.get(IntField.IF) % 2 - 0.5) * channels / 4 : 0;
        double centreHz =
                Doppler.RADIO.hertz(source.velocityMps, rest) * RestFrame.LSRK.factorTo(RestFrame.TOPO, start);
        return new Axis(channels / 2.0 + throwChannels, centreHz, stepHz);
    }

    private double transmission(Row row) {
        return Math.exp(-weather.zenithTau / Math.max(0.01, Math.sin(row.get(RealField.ELEVATION_RAD))));
    }

    private Spectrum spectrum(Row row) {
        boolean on = row.is(SourceType.ON)
                && (mode != Mode.MX || row.get(IntField.BEAM) == row.get(IntField.REFERENCE_BEAM));
        double peakK = on ? source.peakK * transmission(row) * share(row.product()) : 0;
        boolean cross = row.product().isCross();
        double tsys = row.tsys();
        double rest = row.get(RealField.REST_HZ);
        Axis axis = row.axis(RestFrame.LSRK);
        double fraction = noise / Math.sqrt(axis.stepHz() * CYCLE_S * (cross ? 2 : 1));
        Random random = new Random(new SplittableRandom(seed * 1_000_003 + row.index()).nextLong());
        // Data that are never divided by an off come with their bandpass taken out.
        double droop = mode == Mode.ON ? 0 : 0.3 + 0.1 * row.get(IntField.BEAM);
        float[] values = new float[channels];
        for (int i = 0; i < channels; i++) {
            double offset = (Doppler.RADIO.velocityMps(axis.hertz(i), rest) - source.velocityMps) / source.widthMps;
            double lineK = peakK * Math.pow(16, -offset * offset);
            double bandpass = 1 + droop * (1 / 12.0 - Math.pow((i + 0.5) / channels - 0.5, 2));
            values[i] = (float)
                    (bandpass * ((cross ? 0 : tsys) + lineK + (tsys + lineK) * fraction * random.nextGaussian()));
        }
        return new Spectrum(values);
    }

    /** A product over half of I. */
    private double share(Product product) {
        return switch (product) {
            case XX -> 1 + source.stokes.get(0);
            case YY -> 1 - source.stokes.get(0);
            case RR -> 1 + source.stokes.get(2);
            case LL -> 1 - source.stokes.get(2);
            case REAL_RL -> source.stokes.get(0);
            case REAL_XY, IMAGINARY_RL -> source.stokes.get(1);
            default -> source.stokes.get(2);
        };
    }
}
