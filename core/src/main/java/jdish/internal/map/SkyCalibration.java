package jdish.internal.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Spare;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Feeds;
import jdish.internal.calibrate.Scale;
import jdish.internal.reduce.Average;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Statistic;
import jdish.internal.signal.Sums;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * Tsys (on - off) / off for a map, with the off and Tsys interpolated to each sample's time.
 *
 * @param fraction of each line's samples at either end, or of all the samples, that are offs
 * @param count the offs at each end of a line, in place of that
 * @param nearest take the nearest off and Tsys, and do not interpolate
 */
public record SkyCalibration(Mode mode, double fraction, OptionalInt count, TsysWindows windows, boolean nearest) {
    private static final CarriedField FIELD = CarriedField.named("FIELD_ID");

    /** Where the offs come from. */
    public enum Mode {
        PS,
        OTFRASTER,
        OTF
    }

    /** What calibrates one on: Tsys at each channel and over the band, the off, and the bandpass to divide by. */
    private record Result(
            Supplier<IntToDoubleFunction> kelvin,
            double tsysK,
            Timeline.Between off,
            Optional<Supplier<float[]>> bandpass) {
        /** A cross product takes the geometric means of its two feeds' Tsys and offs. */
        static Result cross(Timeline.Between off, Result x, Result y) {
            return new Result(
                    () -> {
                        IntToDoubleFunction first = x.kelvin.get();
                        IntToDoubleFunction second = y.kelvin.get();
                        return channel -> Math.sqrt(first.applyAsDouble(channel) * second.applyAsDouble(channel));
                    },
                    Math.sqrt(x.tsysK * y.tsysK),
                    off,
                    Optional.of(() -> Feeds.bandpass(x.off.values(), y.off.values())));
        }

        void divide(Spectrum on) {
            float[] values = on.values();
            float[] sky = off.values();
            float[] gain = bandpass.map(Supplier::get).orElse(sky);
            IntToDoubleFunction scale = kelvin.get();
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (scale.applyAsDouble(i) * ((double) values[i] - sky[i]) / gain[i]);
            }
            Spare.giveBack(sky);
        }
    }

    public SkyCalibration {
        if (!(fraction > 0 && fraction < (mode == Mode.OTF ? 1 : 0.5)) || count.orElse(1) < 1) {
            throw new JdishException(
                    "fraction must be over 0 and leave some samples on the source, and noff must be 1 or more");
        }
    }

    public Table of(Table all, Storage storage) {
        if (all.fields().contains(CarriedField.named(Sample.REFERENCE_WEIGHT))) {
            throw new JdishException("sdcal has already calibrated these data");
        }
        List<Product> held = all.products();
        Table table = all.filter(row -> row.product().isPower()
                || row.product() == Product.I
                || (row.product().isCross() && held.containsAll(Feeds.products(row))));
        if (table.size() < all.size()) {
            Messages.warn("sdcal calibrates powers, and cross products with both their feeds; the rest are left out");
        }
        if (table.rows().anyMatch(row -> !Double.isFinite(row.timeMjd()))) {
            throw new JdishException("sdcal needs the time of every spectrum");
        }
        Map<Integer, Result> results = new TreeMap<>();
        // A field with offs of its own takes no others.
        boolean byField = mode != Mode.PS
                || table.groups(FIELD).stream()
                        .allMatch(rows -> rows.stream().anyMatch(row -> row.is(SourceType.OFF))
                                || rows.stream().noneMatch(row -> row.is(SourceType.ON)));
        Map<Integer, Feeds> feeds = Feeds.of(table);
        List<List<Row>> signals = table.groups(Keys.join(Keys.SIGNAL, byField ? List.of(FIELD) : List.of())).stream()
                .sorted(Comparator.comparing(rows -> rows.get(0).product().isCross()))
                .toList();
        for (List<Row> signal : signals) {
            List<Row> rows = signal.stream()
                    .filter(row -> row.is(SourceType.ON) || (mode == Mode.PS && row.is(SourceType.OFF)))
                    .sorted(Comparator.comparingDouble(Row::timeMjd))
                    .toList();
            if (rows.stream().anyMatch(row -> row.is(SourceType.ON))) {
                calibrate(table, rows, storage, feeds, results);
            }
        }
        if (results.isEmpty()) {
            throw new JdishException("there is no spectrum on the source among these rows");
        }
        List<Result> inOrder = List.copyOf(results.values());
        if (inOrder.stream().allMatch(result -> result.tsysK == 1)) {
            Messages.warn("Tsys is 1 throughout, so the result is not in kelvin; give one with set_tsys");
        }
        Table ons = table.pick(results.keySet().stream().mapToInt(row -> row).toArray());
        return Feeds.summed(ons.withSpectra(row -> row.edited(inOrder.get(row.index())::divide)))
                .withReals(RealField.TSYS, row -> inOrder.get(row.index()).tsysK)
                .withColumn(
                        CarriedField.named(Sample.REFERENCE_WEIGHT),
                        new Column.Reals(ons.rows()
                                .mapToDouble(on -> weight(on, inOrder.get(on.index()).off))
                                .toArray()))
                .withTexts(
                        TextField.FLUX_UNIT,
                        row -> List.of("Jy", Scale.TA_STAR.unit()).contains(row.get(TextField.FLUX_UNIT))
                                ? row.get(TextField.FLUX_UNIT)
                                : "K")
                .with(RealField.TSYS_SCALE, Double.NaN)
                .withTsysSpectra(Optional.empty());
    }

    /** The rows of one signal, in order of time. A cross product's feeds must be done first. */
    private void calibrate(
            Table table, List<Row> rows, Storage storage, Map<Integer, Feeds> feeds, Map<Integer, Result> results) {
        List<Row> ons = rows.stream().filter(row -> row.is(SourceType.ON)).toList();
        List<List<Row>> runs = runs(rows);
        if (runs.isEmpty()) {
            throw new JdishException("there is no off for " + ons.get(0)
                    + "; mark the offs with set_sourcetype, or use calmode='otfraster' or 'otf'");
        }
        Weight weight = rows.stream().allMatch(row -> row.get(RealField.INTERVAL_S) > 0) ? Weight.TINT : Weight.NONE;
        List<Row> references = Storage.MEMORY
                .settle(new Average(weight, ChannelMask.ALL, storage).of(table, runs))
                .rows()
                .filter(row -> Sums.anyFinite(row.usable()))
                .toList();
        if (references.isEmpty()) {
            if (ons.stream().anyMatch(row -> Sums.anyFinite(row.usable()))) {
                Messages.warn("every off is flagged for antenna " + ons.get(0).get(IntField.ANTENNA) + ", " + ons.get(0)
                        + ", so its ons are left out");
            }
            return;
        }
        Timeline offs = new Timeline(references, nearest);
        for (Row on : ons) {
            on.checkSameLength(references.get(0));
            on.checkSameUnit(references.get(0));
        }
        if (ons.get(0).product().isCross()) {
            for (Row on : ons) {
                Feeds own = Objects.requireNonNull(feeds.get(on.index()));
                Result x = results.get(own.first().index());
                Result y = results.get(own.second().index());
                if (x != null && y != null) {
                    results.put(on.index(), Result.cross(offs.at(on.timeMjd()), x, y));
                }
            }
            return;
        }
        List<Row> measured = windows.of(ons.get(0));
        Timeline tsys = measured.isEmpty() ? offs : new Timeline(measured, nearest);
        Map<Row, Double> bandMeans = new HashMap<>();
        ToDoubleFunction<Row> level = entry -> measured.isEmpty()
                ? entry.tsys()
                : bandMeans.computeIfAbsent(
                        entry, key -> Statistic.MEAN.of(TsysWindows.onChannelsOf(ons.get(0), key, key.usable())));
        for (Row on : ons) {
            Timeline.Between off = offs.at(on.timeMjd());
            Timeline.Between system = tsys.at(on.timeMjd());
            // Tsys spectra stay as they were measured, whatever the data have been multiplied by since.
            double since = measured.isEmpty() ? 1 : off.of(Row::tsysScale);
            double tsysK = since * system.of(level);
            if (!(tsysK > 0)) {
                throw new JdishException(
                        "the offs of " + on + " have a Tsys of " + Words.number(tsysK, 6) + "; give one with set_tsys");
            }
            Supplier<IntToDoubleFunction> scale = measured.isEmpty()
                    ? () -> channel -> tsysK
                    : () -> {
                        float[] kelvin = TsysWindows.onChannelsOf(on, system.before(), system.values());
                        return channel -> since * kelvin[channel];
                    };
            results.put(on.index(), new Result(scale, tsysK, off, Optional.empty()));
        }
    }

    /** The on's own variance, over that of its difference from the interpolated off. */
    private static double weight(Row on, Timeline.Between off) {
        double variance = Math.pow(1 - off.fraction(), 2) / off.before().get(RealField.INTERVAL_S)
                + Math.pow(off.fraction(), 2) / off.after().get(RealField.INTERVAL_S);
        return 1 / (1 + on.get(RealField.INTERVAL_S) * variance);
    }

    /** The offs, in runs that were taken without a break. Each run becomes one reference. */
    private List<List<Row>> runs(List<Row> rows) {
        BitSet offs =
                switch (mode) {
                    case PS ->
                        IntStream.range(0, rows.size())
                                .filter(i -> rows.get(i).is(SourceType.OFF))
                                .collect(BitSet::new, BitSet::set, BitSet::or);
                    case OTFRASTER -> Edges.ofLines(rows, fraction, count);
                    case OTF -> Edges.ofArea(rows, fraction);
                };
        double longestS = (mode == Mode.PS ? 5 : 1.5) * Edges.medianStepS(rows);
        List<List<Row>> runs = new ArrayList<>();
        offs.stream().forEach(i -> {
            if (i == 0
                    || !offs.get(i - 1)
                    || rows.get(i).scan() != rows.get(i - 1).scan()
                    || Edges.stepS(rows, i) > longestS) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(rows.get(i));
        });
        return runs;
    }
}
