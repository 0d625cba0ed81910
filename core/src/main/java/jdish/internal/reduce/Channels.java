package jdish.internal.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.Fourier;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Mixing;
import jdish.internal.signal.Smoothing;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;

/** Operations along the channels of each spectrum. */
public final class Channels {
    private static final int MOST_CHANNELS = 1 << 26;

    private Channels() {}

    /** Flagged channels stay flagged, and keep their values. */
    public static Table smooth(Table table, Smoothing kernel, double width, int order) {
        int fewest = table.rows().mapToInt(Row::channels).min().orElseThrow();
        boolean halfWidth = kernel == Smoothing.RUNNING_MEDIAN || kernel == Smoothing.POLYNOMIAL;
        if (kernel != Smoothing.HANNING && (halfWidth ? 2.0 * Math.round(width) + 1 : width) > fewest) {
            throw new JdishException(
                    "a width of " + Words.number(width, 6) + " is too much for " + Words.count(fewest, "channel"));
        }
        UnaryOperator<float[]> filter = kernel.filter(width, order);
        return Noises.mixed(table, row -> new Mixing.Smoothed(kernel, width, order))
                .edit((row, spectrum) -> spectrum.filter(filter));
    }

    /** The mean over bins whose width, in channels, may differ from row to row. The last bin may be short. */
    public static Table rebin(Table table, ToDoubleFunction<Row> widthChannels) {
        return Noises.mixed(table, row -> binned(row, widthChannels.applyAsDouble(row)))
                .withSpectra(row -> {
                    double width = widthChannels.applyAsDouble(row);
                    int count = count(row, width);
                    return row.derived(count, values -> Interpolation.rebin(values, count, width));
                })
                .withAxes(row -> row.axis()
                        .resampled(
                                (widthChannels.applyAsDouble(table.row(row.index())) - 1) / 2,
                                widthChannels.applyAsDouble(table.row(row.index()))));
    }

    private static Mixing binned(Row row, double width) {
        return new Mixing.Binned(width, count(row, width));
    }

    public static Table resample(Table table, double width, Interpolation method) {
        return Noises.mixed(table, row -> new Mixing.Sampled(method, 0, width, count(row, width)))
                .withSpectra(row -> {
                    int count = count(row, width);
                    return row.derived(count, values -> method.sample(values, count, i -> i * width));
                })
                .withAxes(row -> row.axis().resampled(0, width));
    }

    private static int count(Row row, double width) {
        double count = Math.ceil(row.channels() / width - 1e-9);
        if (!(width > 0 && width <= row.channels() && count <= MOST_CHANNELS)) {
            throw new JdishException(
                    "a width of " + Words.number(width, 6) + " channels does not suit a spectrum of " + row.channels());
        }
        return (int) count;
    }

    /** Keeps channels first to last. A negative last counts back from the last channel. */
    public static Table reshape(Table table, int first, int last) {
        return Noises.mixed(table, row -> new Mixing.Cropped(first))
                .withSpectra(row -> {
                    int end = (last < 0 ? row.channels() - 1 + last : last) + 1;
                    if (first < 0 || end <= first || end > row.channels()) {
                        throw new JdishException("channels " + first + " to " + last + " are not a range within 0 to "
                                + (row.channels() - 1));
                    }
                    return SpectrumSource.computed(end - first, List.of(row), () -> {
                        Spectrum whole = row.spectrum();
                        return new Spectrum(
                                Arrays.copyOfRange(whole.values(), first, end),
                                whole.flags().get(first, end));
                    });
                })
                .withAxes(row -> row.axis().resampled(first, 1));
    }

    /** Zeroes a range of Fourier lags, given in either order for each row. */
    public static Table removeLags(Table table, ToDoubleFunction<Row> oneEnd, ToDoubleFunction<Row> otherEnd) {
        Function<Row, Mixing.LagsRemoved> ranges = row -> {
            long first = Math.round(Math.min(oneEnd.applyAsDouble(row), otherEnd.applyAsDouble(row)));
            long last = Math.round(Math.max(oneEnd.applyAsDouble(row), otherEnd.applyAsDouble(row)));
            if (first < 0 || first > row.channels() / 2) {
                throw new JdishException(
                        "that is lag " + first + ", and " + row + " has lags 0 to " + row.channels() / 2);
            }
            return new Mixing.LagsRemoved((int) first, (int) Math.min(last, row.channels() / 2), row.channels());
        };
        return Noises.mixed(table, ranges::apply).withSpectra(row -> {
            Mixing.LagsRemoved range = ranges.apply(row);
            return row.edited(spectrum -> spectrum.filter(values -> {
                Fourier lags = Fourier.of(Interpolation.bridge(values));
                for (int k = range.lowest(); k <= range.highest(); k++) {
                    lags.turn(k, 0, 0);
                    lags.turn((values.length - k) % values.length, 0, 0);
                }
                return Spectrum.toFloats(lags.inverse());
            }));
        });
    }
}
