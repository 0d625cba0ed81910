package jdish.internal.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Spare;
import jdish.internal.base.Work;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Statistic;
import jdish.internal.signal.Sums;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * Turns groups of rows into one row each. Wholly flagged rows count for nothing.
 *
 * @param mask the channels whose variance gives the weight {@code var}
 */
public record Average(Weight weight, ChannelMask mask, Storage storage) {
    /** Sums are split into pieces by the number of rows alone, so any number of cores gives the same bits. */
    private static final int ROWS_PER_PIECE = 64;

    private static final int MOST_PIECES = 32;
    private static final int MEDIAN_VALUES_AT_ONCE = 1 << 23;

    private static final CarriedField DURATION = CarriedField.named("DURATION");

    /** The average of the rows that counted. If none did, their first stands for them, with no integration time. */
    private record Result(List<Row> rows, boolean blank, SpectrumSource spectrum, double tsys, Unevenness unevenness) {
        double sum(Field field) {
            return blank
                    ? 0
                    : rows.stream()
                            .mapToDouble(row -> row.table().column(field).number(row.index()))
                            .sum();
        }

        double mean(RealField field) {
            return rows.stream().mapToDouble(row -> row.get(field)).average().orElseThrow();
        }

        double timeMjd() {
            double first = rows.get(0).timeMjd();
            return first
                    + rows.stream().mapToDouble(row -> row.timeMjd() - first).sum() / rows.size();
        }
    }

    /** The mean of each group, which must be rows of this table. Other columns are those of its first usable row. */
    public Table of(Table table, List<List<Row>> groups) {
        groups.forEach(Average::checkAlike);
        long bytes = groups.stream()
                .mapToLong(group -> (long) Float.BYTES * group.get(0).channels())
                .sum();
        List<Result> results = storage.keeping(
                bytes,
                keep -> groups.size() * ROWS_PER_PIECE * MOST_PIECES / 4 < table.size()
                        ? groups.stream().map(group -> combine(group, keep)).toList()
                        : Work.map(groups.size(), i -> combine(groups.get(i), keep)));
        Table plain = table.pick(
                        results.stream().map(result -> result.rows.get(0)).toList())
                .withSpectra(row -> results.get(row.index()).spectrum)
                .withReals(RealField.INTERVAL_S, row -> results.get(row.index()).sum(RealField.INTERVAL_S))
                .withReals(RealField.TIME_MJD, row -> results.get(row.index()).timeMjd())
                .withReals(RealField.TSYS, row -> results.get(row.index()).tsys)
                .withReals(RealField.TSYS_SCALE, row -> results.get(row.index()).mean(RealField.TSYS_SCALE))
                .with(TextField.FITS, "");
        Table blended = Noises.averaged(plain, row -> results.get(row.index()).rows, weight);
        Table means = MeanAxes.keep(
                Noises.with(blended, row -> Noise.of(row).times(results.get(row.index()).unevenness)),
                results.stream().map(Result::rows).toList());
        return !table.fields().contains(DURATION)
                ? means
                : means.withColumn(
                        DURATION,
                        new Column.Reals(results.stream()
                                .mapToDouble(result -> result.sum(DURATION))
                                .toArray()));
    }

    private static void checkAlike(List<Row> group) {
        Row first = group.get(0);
        for (Row row : group) {
            if (row.channels() != first.channels()) {
                throw new JdishException("cannot average " + first.channels() + " channels (" + first + ") with "
                        + row.channels() + " (" + row + "); select one set-up");
            }
            if (!row.get(TextField.FLUX_UNIT).equals(first.get(TextField.FLUX_UNIT))) {
                throw new JdishException("cannot average '" + first.get(TextField.FLUX_UNIT) + "' (" + first
                        + ") with '" + row.get(TextField.FLUX_UNIT) + "' (" + row + "); convert one first");
            }
        }
    }

    private Result combine(List<Row> group, Function<Spectrum, SpectrumSource> keep) {
        double[] weights = new double[group.size()];
        Accumulator sum = sum(group, weights);
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        Row first = group.get(used.length == 0 ? 0 : used[0]);
        if (used.length <= 1) {
            return new Result(List.of(first), used.length == 0, first.source(), first.tsys(), Unevenness.NONE);
        }
        List<Row> rows = Arrays.stream(used).mapToObj(group::get).toList();
        Unevenness unevenness = sum.unevenness(Arrays.stream(weights).sum());
        if (weight == Weight.MEDIAN) {
            double tsys = Statistic.median(rows.stream().mapToDouble(Row::tsys).toArray());
            return new Result(rows, false, keep.apply(new Spectrum(median(rows))), tsys, unevenness);
        }
        double power = weight == Weight.TSYS || weight == Weight.TINTSYS ? 2 : 1;
        double tsysSum = Arrays.stream(used)
                .mapToDouble(i -> weights[i] * Math.pow(group.get(i).tsys(), power))
                .sum();
        double tsys = Math.pow(tsysSum / Arrays.stream(weights).sum(), 1 / power);
        return new Result(rows, false, keep.apply(new Spectrum(sum.mean())), tsys, unevenness);
    }

    /** Also fills in the weight of each row, which stays 0 if it has no usable channel. */
    private Accumulator sum(List<Row> group, double[] weights) {
        int pieces = Math.min(MOST_PIECES, 1 + group.size() / ROWS_PER_PIECE);
        List<Accumulator> sums = Work.map(pieces, piece -> {
            Accumulator sum = new Accumulator(group.get(0).channels());
            int end = (int) ((piece + 1L) * group.size() / pieces);
            for (int i = (int) ((long) piece * group.size() / pieces); i < end; i++) {
                Work.checkInterrupt();
                float[] values = group.get(i).usable();
                if (Sums.anyFinite(values)) {
                    weights[i] = group.size() == 1 ? 1 : weight.of(group.get(i), values, mask);
                    sum.add(values, weights[i]);
                }
                Spare.giveBack(values);
            }
            return sum;
        });
        sums.subList(1, pieces).forEach(sums.get(0)::add);
        return sums.get(0);
    }

    /** Works through the band in slabs, so that a large group need not fit in memory. */
    private static float[] median(List<Row> rows) {
        float[] median = new float[rows.get(0).channels()];
        int slab = Math.max(1, MEDIAN_VALUES_AT_ONCE / rows.size());
        for (int from = 0; from < median.length; from += slab) {
            int first = from;
            float[][] columns = new float[Math.min(slab, median.length - from)][rows.size()];
            Work.each(rows.size(), row -> {
                float[] values = rows.get(row).usable();
                for (int i = 0; i < columns.length; i++) {
                    columns[i][row] = values[first + i];
                }
            });
            Work.each(columns.length, i -> median[first + i] = (float) Statistic.median(Statistic.finite(columns[i])));
        }
        return median;
    }
}
