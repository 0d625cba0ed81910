package jdish.laws;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.table;
import static jdish.Jdish.fitter;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdish.Dice;
import jdish.Scantable;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Small seeded tables with every kind of frame, product, scale and state that a file may have to hold. */
final class VariedTables {
    private final Dice dice = new Dice();

    /** Frames, products and scales go round in turn, so that each is met whatever the seed. */
    Scantable generated(int turn) {
        Scantable beams = simulate(mode("mx"), scans(1), cycles(1), nchan(12), npol(4), restfreq(1.42e9, 1.665e9));
        Scantable data = changed(
                beams,
                all -> withConditions(all.filter(row -> row.scan() > 0 && row.get(IntField.BEAM) == 2 - row.scan())));
        if (turn % 2 == 1) {
            // These leave a long record of the noise.
            data.smooth("gaussian", 3).polyBaseline(data.createMask(List.of(0, 3), List.of(8, 11)), 1);
        }
        Scantable products =
                switch (turn % 7) {
                    case 0 -> data;
                    case 1 -> data.convertPol("circular");
                    case 2 -> data.convertPol("stokes");
                    case 3 -> data.convertPol("linpol");
                    case 4 -> withProducts(data, Product.XX, Product.YY).averagePol();
                    case 5 -> withProducts(data, Product.LL, Product.RR);
                    default -> withProducts(data, dice.oneOf(Product.UNKNOWN, Product.YY, Product.I));
                };
        String unit = List.of("K", "Ta*", "Jy", "Counts", "", "Ta*").get(turn % 6);
        RestFrame frame = turn % 3 == 0 ? RestFrame.TOPO : RestFrame.values()[turn % RestFrame.values().length];
        Scantable result = changed(
                products,
                all -> withTsysSpectra(withFlags(withStates(withAxes(turn % 4 == 0 ? asGreenBank(all) : all, frame))))
                        .with(TextField.FLUX_UNIT, unit));
        if (dice.below(6) == 0) {
            fitter().setScan(result).setFunction(poly(1)).fit().storeFit();
        }
        Row first = table(result).row(0);
        result.setFreqFrame(first.canChangeFrame() ? dice.oneOf("TOPO", "LSRK", "HEL", "BARY", "CMB") : frame.name());
        result.setDoppler(dice.oneOf(Doppler.values()).name());
        result.setUnit(first.get(RealField.REST_HZ) > 0 ? dice.oneOf("km/s", "km/s", "MHz", "channel") : "MHz");
        return result;
    }

    /** These columns choose the dialect of SDFITS. */
    private static Table asGreenBank(Table all) {
        return all.withColumn(CarriedField.named("VELDEF"), new Column.Texts(new String[] {"OPTI-HEL"}))
                .withColumn(CarriedField.named("PROCSEQN"), new Column.Ints(new long[] {1}));
    }

    private static Scantable withProducts(Scantable data, Product... products) {
        return changed(
                data,
                all -> all.filter(row -> row.get(IntField.POL) < products.length)
                        .withTexts(TextField.PRODUCT, row -> products[row.get(IntField.POL)].name()));
    }

    Table withConditions(Table all) {
        return all.withReals(RealField.DEC_RAD, row -> row.get(RealField.DEC_RAD) + 0.01 * row.get(IntField.BEAM))
                .with(IntField.PARALLACTIFIED, dice.below(2))
                .with(RealField.FEED_ROTATION_RAD, dice.oneOf(Double.NaN, 0.7))
                .with(RealField.TEMPERATURE_K, 285)
                .with(RealField.PRESSURE_PA, 91_000)
                .with(RealField.HUMIDITY, 0.4)
                .with(RealField.WIND_MPS, 3)
                .with(RealField.WIND_AZIMUTH_RAD, 1);
    }

    /** Stored in a frame, perhaps descending, ragged, tracked by the telescope, or with something unknown. */
    private Table withAxes(Table all, RestFrame frame) {
        int sign = dice.oneOf(1, -1);
        int shorter = dice.oneOf(0, 5);
        double ownErrorMps = dice.oneOf(3.0, 14e3);
        RestFrame tracked = dice.oneOf(RestFrame.TOPO, RestFrame.LSRK, RestFrame.HEL);
        Table stored = all.withAxes(row -> row.axis(frame == RestFrame.REST ? RestFrame.LSRK : frame)
                        .resampled(sign > 0 ? 0 : row.channels() - 1, sign))
                .withSpectra(row -> {
                    int channels = row.channels() - shorter * row.get(IntField.IF);
                    return row.derived(channels, values -> Arrays.copyOf(values, channels));
                })
                .with(TextField.FRAME, frame.name());
        if (tracked != RestFrame.TOPO) {
            return stored.with(TextField.TRACKED_FRAME, tracked.name())
                    .withReals(
                            RealField.TRACKED_MPS,
                            row -> ownErrorMps
                                    + Doppler.RELATIVISTIC.velocityMps(
                                            1, RestFrame.TOPO.factorTo(tracked, row.pointing())));
        }
        return dice.oneOf(
                stored,
                stored.with(RealField.REST_HZ, Double.NaN),
                stored.with(RealField.RA_RAD, Double.NaN).with(RealField.DEC_RAD, Double.NaN),
                stored.withAxes(row -> row.axis().resampled(row.get(IntField.POL) == 1 ? 0.5 : 0, 1)));
    }

    private Table withStates(Table all) {
        SourceType[] types = {dice.oneOf(SourceType.values()), dice.oneOf(SourceType.values())};
        Table typed = all.withInts(IntField.SOURCE_TYPE, row -> types[row.scan() % 2].code());
        return dice.oneOf(
                typed,
                typed.withInts(IntField.DIODE, row -> row.scan() % 2),
                typed.withInts(IntField.REFERENCE_PHASE, row -> row.scan() % 2),
                typed.with(IntField.ANTENNA, 2).with(TextField.ANTENNA_NAME, "PM03"),
                typed.withTexts(TextField.PROJECT, row -> "P" + row.scan()),
                typed.with(RealField.TSYS, dice.oneOf(0.0, Double.NaN)));
    }

    /** The same in every product, or not. */
    private Table withFlags(Table all) {
        int apart = dice.oneOf(0, 0, 1);
        int flagged = dice.below(4);
        return all.edit((row, spectrum) -> spectrum.flags().set(1 + apart * row.get(IntField.POL)))
                .withInts(
                        IntField.ROW_FLAG,
                        row -> row.scan() == 2 && row.get(IntField.IF) == 0 && row.get(IntField.POL) < flagged ? 1 : 0);
    }

    private Table withTsysSpectra(Table all) {
        Table measured = all.filter(row -> row.scan() == 1 && row.get(IntField.POL) < 2)
                .edit((row, spectrum) -> Arrays.fill(spectrum.values(), 0, 4, 50 + row.index()))
                .with(TextField.PRODUCT, Product.UNKNOWN.name())
                .with(TextField.FLUX_UNIT, "K");
        return all.withTsysSpectra(Optional.of(measured).filter(spectra -> dice.below(4) == 0));
    }
}
