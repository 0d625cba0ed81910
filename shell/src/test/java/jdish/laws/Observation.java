package jdish.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import jdish.Fixtures;
import jdish.Scantable;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.RestFrame;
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
 * A seeded observation, with no noise, of one polarised line. Scans come in pairs, an off and then an on, and each has
 * two cycles. The seed chooses the axis's direction, flags, IFs, beams, products and Tsys spectra, and whether the
 * pairs are minutes apart on one tuning, or months apart and retuned.
 */
final class Observation {
    static final int CHANNELS = 240;
    static final double LINE_MPS = 10_000;
    static final double STEP_MPS = 500;
    static final Direction SOURCE = new Direction(1.46, -1.3);

    /** The line's height in XX, YY, Re(XY) and Imag(XY). */
    static final double[] LINE_K = {4, 6, 0.3, -0.5};

    private static final double START_MJD = 60_000.4;

    private final boolean isRetuned;
    private final boolean isDescending;
    private final boolean hasFlags;
    private final boolean hasTsysSpectra;
    private final int[] shape;

    Observation(long seed) {
        Random random = new Random(new Random(seed).nextLong());
        isRetuned = random.nextBoolean();
        isDescending = random.nextBoolean();
        hasFlags = random.nextBoolean();
        hasTsysSpectra = random.nextBoolean();
        shape = new int[] {4, 2, 1 + random.nextInt(2), 1 + random.nextInt(2), random.nextInt(3) == 0 ? 2 : 4};
    }

    /** One of scan, cycle, beam, IF and polarisation. */
    private int index(Row row, int axis) {
        int rest = row.index();
        for (int faster = shape.length - 1; faster > axis; faster--) {
            rest /= shape[faster];
        }
        return rest % shape[axis];
    }

    /** Powers through a curved bandpass, with a small steady leak in the cross products. */
    Scantable raw() {
        Table table = blank().withSpectra(row -> spectrum(row, true));
        return shown(hasTsysSpectra ? table.withTsysSpectra(Optional.of(tsysSpectra(table))) : table);
    }

    /** The ons, as calibration should leave them. */
    Scantable calibrated() {
        Table table = blank();
        Table ons = table.withSpectra(row -> spectrum(row, false)).filter(row -> row.is(SourceType.ON));
        return shown(hasTsysSpectra ? ons.withTsysSpectra(Optional.of(tsysSpectra(table))) : ons);
    }

    private static Scantable shown(Table table) {
        Scantable data = Fixtures.wrap(table);
        data.setFreqFrame("LSRK");
        data.setUnit("km/s");
        return data;
    }

    private Table blank() {
        List<SpectrumSource> spectra = new ArrayList<>();
        for (int i = 0; i < shape[0] * shape[1] * shape[2] * shape[3] * shape[4]; i++) {
            spectra.add(SpectrumSource.of(new float[CHANNELS]));
        }
        Table table = Table.of(spectra)
                .withInts(IntField.SCAN, row -> index(row, 0))
                .withInts(IntField.CYCLE, row -> index(row, 1))
                .withInts(IntField.BEAM, row -> index(row, 2))
                .withInts(IntField.IF, row -> index(row, 3))
                .withInts(IntField.POL, row -> index(row, 4))
                .withInts(IntField.SOURCE_TYPE, row -> (row.scan() % 2 == 0 ? SourceType.OFF : SourceType.ON).code())
                .with(IntField.PARALLACTIFIED, 1)
                .withTexts(
                        TextField.PRODUCT,
                        row -> Product.Basis.LINEAR
                                .products()
                                .get(index(row, 4))
                                .name())
                .with(TextField.SOURCE, "Source")
                .with(TextField.TELESCOPE, "ATMOPRA")
                .with(TextField.FLUX_UNIT, "K")
                .withSites(row -> Observatory.MOPRA.site())
                .withDirections(row -> SOURCE)
                .withReals(RealField.TIME_MJD, row -> pairMjd(row) + (2 * (row.scan() % 2) + index(row, 1)) / 8640.0)
                .with(RealField.INTERVAL_S, 10)
                .with(RealField.ELEVATION_RAD, 0.7)
                .with(RealField.PARALLACTIC_RAD, 0.3)
                .withReals(RealField.TSYS, row -> tsysK(index(row, 4)))
                .withReals(RealField.REST_HZ, row -> 86e9 + 1e9 * index(row, 3));
        Table tuned = table.withReals(RealField.TIME_MJD, row -> isRetuned ? pairMjd(row) : START_MJD);
        return table.withAxes(row -> {
            double restHz = row.get(RealField.REST_HZ);
            double stepHz = (isDescending ? -restHz : restHz) * STEP_MPS / Doppler.LIGHT_MPS;
            return new Axis((CHANNELS - 1) / 2.0, restHz, stepHz)
                    .times(RestFrame.LSRK.factorTo(
                            RestFrame.TOPO, tuned.row(row.index()).pointing()));
        });
    }

    private double pairMjd(Row row) {
        return START_MJD + (row.scan() < 2 ? 0 : isRetuned ? 170.3 : 0.002);
    }

    private static double tsysK(int pol) {
        return pol == 0 ? 100 : pol == 1 ? 144 : 120;
    }

    private SpectrumSource spectrum(Row row, boolean isRaw) {
        int pol = row.get(IntField.POL);
        Axis axis = row.axis(RestFrame.LSRK);
        float[] values = new float[CHANNELS];
        for (int i = 0; i < CHANNELS; i++) {
            double mps = Doppler.RADIO.velocityMps(axis.hertz(i), row.get(RealField.REST_HZ));
            // The angle swings through 90 degrees across the line.
            double height = pol == 2 ? LINE_K[pol] * (1 + (mps - LINE_MPS) / 1000) : LINE_K[pol];
            double line = row.is(SourceType.ON) ? Fixtures.gaussian(mps, height, LINE_MPS, 12 * STEP_MPS) : 0;
            double gain = (2 + Math.sin(i / 50.0)) * (pol == 0 ? 1 : pol == 1 ? 4 : 2);
            values[i] = (float) (isRaw ? gain * ((pol < 2 ? tsysK(pol) : 0.01) + line) : line);
        }
        BitSet flags = new BitSet();
        if (hasFlags && row.get(IntField.CYCLE) == 1) {
            flags.set(30, 33);
            values[31] = 1e6f;
        }
        return SpectrumSource.computed(CHANNELS, List.of(), () -> new Spectrum(values, flags).copy());
    }

    private static Table tsysSpectra(Table table) {
        return table.filter(row -> row.get(IntField.CYCLE) == 0
                        && row.is(SourceType.OFF)
                        && row.product().isPower())
                .withSpectra(row -> SpectrumSource.of(new float[] {(float) row.tsys(), (float) row.tsys()}))
                .withAxes(row -> row.axis().resampled(0, CHANNELS));
    }

    @Override
    public String toString() {
        return "shape %s, retuned %s, descending %s, flags %s, Tsys spectra %s"
                .formatted(Arrays.toString(shape), isRetuned, isDescending, hasFlags, hasTsysSpectra);
    }
}
