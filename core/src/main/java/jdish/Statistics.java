package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.handle.RowLabels;
import jdish.internal.handle.State;
import jdish.internal.handle.Windows;
import jdish.internal.reduce.Angles;
import jdish.internal.signal.Fourier;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Statistic;
import jdish.internal.signal.Sums;
import jdish.internal.table.Quantity;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;
import jdish.options.Option;
import jdish.options.ReducingOptions;
import jdish.options.SelectingOptions;

/**
 * Numbers from each row, over its unflagged channels.
 *
 * @subject Statistics and measurements
 */
interface Statistics extends Verbs.Group {
    /**
     * A statistic of each selected row; NaN for a row with no usable channel. The prompt labels the rows.
     *
     * <p>The rms keeps the mean in. var and stddev divide by n - 1. min_abc and max_abc give the abscissa of the
     * extreme. As in ASAP, the median of an even number of channels, over 100, is the lower of the middle two.
     *
     * @usage stats([stat='stddev'], mask=None, form=None, row=-1, skip_flaggedrow=False)
     * @arg stat 'min', 'max', 'min_abc', 'max_abc', 'sum', 'sumsq', 'mean', 'var', 'stddev', 'avdev', 'rms' or 'median'
     * @arg form has no effect
     * @arg skip_flaggedrow leave flagged rows out of the result
     * @example q.stats('rms', free)
     */
    default double[] stats(String stat, Option... options) {
        Call call = Call.of("stats").accept("mask form row skipFlaggedrow", options);
        Statistic statistic = Words.parse(Statistic.class, "statistic", stat);
        State state = Verbs.state(this);
        List<Row> rows = Verbs.picked(this, call)
                .mapToObj(state.rows()::row)
                .filter(row -> !(row.isFlagged() && call.flag("skipFlaggedrow", false)))
                .toList();
        double[] results = new double[rows.size()];
        Consumer<String> warn = Messages.warnOnce();
        Work.each(rows.size(), i -> {
            float[] values = call.mask().apply(rows.get(i).usable());
            if (rows.get(i).quantity() == Quantity.ANGLE && Angles.wrap(values)) {
                warn.accept("the position angles of " + rows.get(i)
                        + " pass from +90 to -90 degrees, so their statistics mislead; use Q and U");
            }
            double value = statistic.of(values);
            results[i] = statistic == Statistic.MIN_ABC || statistic == Statistic.MAX_ABC
                    ? state.axes().abscissa(rows.get(i)).at(value)
                    : value;
        });
        return RowLabels.attach(results, Words.spelling(statistic), rows, row -> {
            String flux = row.get(TextField.FLUX_UNIT);
            return switch (statistic) {
                case MIN_ABC, MAX_ABC -> state.axes().unit().symbol();
                case VAR, SUMSQ -> flux.isEmpty() ? "" : flux.matches("\\w+") ? flux + "^2" : "(" + flux + ")^2";
                default -> flux;
            };
        });
    }

    default double[] stats(String stat, Mask mask, Option... options) {
        return stats(stat, Option.first(ReducingOptions.mask(mask), options));
    }

    /**
     * The standard deviation of each selected row, with n - 1.
     *
     * @usage stddev(mask=None, row=-1)
     * @example q.stddev(free)
     */
    default double[] stddev(Option... options) {
        Call.of("stddev").accept("mask row", options);
        return stats("stddev", options);
    }

    /**
     * The root mean square of one row about its mean, with n.
     *
     * @usage get_rms(mask, [row=0])
     * @example q.get_rms(free, 0)
     */
    default double getRms(Mask mask, int row) {
        float[] values = Inside.of(mask).apply(Verbs.rows(this).row(row).usable());
        int count = Statistic.finite(values).length;
        return Math.sqrt(Statistic.VAR.of(values) * (count - 1) / count);
    }

    /**
     * Measures a line: its peak, integrated intensity, centroid, W50 and W20, with errors, and the noise.
     *
     * <p>Remove the baseline first. The integral is the sum of value times channel width. The widths lie between the
     * outermost crossings of 50% and 20% of the peak, and are NaN if the window is too narrow to hold them. Beside
     * the measured rms stands Tsys / sqrt(bandwidth x integration time), for a channel's bandwidth after any smoothing.
     *
     * <p>Errors allow for smoothing, regridding, bridged flags and the baseline's own uncertainty. They leave out, with
     * a warning, that of a baseline whose order or waves were chosen from the data (criterion, applyfft) or that came
     * from apply_bltable. They also leave out that of anything subtracted by a fitter or by arithmetic. An auto or
     * clipped baseline takes some of a bright line's wings, which no error includes: give a mask.
     *
     * @usage measure(window, noise=None, row=0)
     * @arg window a mask of the line, or [from, to] in the present unit
     * @arg noise a mask of the channels that give the noise; by default all outside the window
     * @arg row the row to measure
     * @example q.measure([0, 20])
     */
    default LineMeasures measure(Mask window, Option... options) {
        Call call = Call.of("measure").accept("noise row", options);
        Row row = Verbs.rows(this).row(call.integer("row", 0));
        return LineMeasures.of(row, Verbs.state(this).axes(), Inside.of(window), call.mask("noise"), Messages::warn);
    }

    default LineMeasures measure(List<? extends Number> window, Option... options) {
        int row = Call.of("measure").accept("noise row", options).integer("row", 0);
        return measure(((Scantable) this).createMask(window, SelectingOptions.row(row)), options);
    }

    /**
     * Measures a line in every selected row, as measure does, and gives a table.
     *
     * <p>Its columns are scan, beam, if, pol, source, time, mjd and the position; then peak, integral, centroid, w50
     * and w20, each with its error, and rms and radiometer_rms. A row that cannot be measured gives NaN and a warning.
     *
     * @usage measure_rows(window, noise=None)
     * @arg window [from, to] in the present unit, which is taken on each row's own axis; or a mask of channels
     * @arg noise a mask of the channels that give the noise; by default all outside the window
     * @example q.measure_rows([0, 20])
     */
    default ResultTable measureRows(List<? extends Number> window, Option... options) {
        Call call = Call.of("measureRows").accept("noise", options);
        Windows windows = Windows.of(window);
        State state = Verbs.state(this);
        return LineMeasures.ofRows(
                state, (row, doubt) -> windows.on(state.axes().abscissa(row), doubt), call.mask("noise"));
    }

    default ResultTable measureRows(Mask window, Option... options) {
        Call call = Call.of("measureRows").accept("noise", options);
        return LineMeasures.ofRows(Verbs.state(this), (row, doubt) -> Inside.of(window), call.mask("noise"));
    }

    /**
     * The Fourier transform of a row, with flagged channels bridged: amplitudes, then phases in radians, for lags 0 to
     * n/2.
     *
     * @usage fft([rowno=0], mask=None, getrealimag=False)
     * @arg getrealimag give the real and imaginary parts
     * @example q.fft(0)[0]
     */
    default double[][] fft(int rowno, Option... options) {
        Call call = Call.of("fft").accept("mask getrealimag", options);
        float[] values = call.mask().apply(Verbs.rows(this).row(rowno).usable());
        if (!Sums.anyFinite(values)) {
            throw new JdishException("row " + rowno + " has no usable channel");
        }
        Fourier terms = Fourier.of(Interpolation.bridge(values));
        if (call.flag("getrealimag", false)) {
            return new double[][] {
                Arrays.copyOf(terms.real(), terms.lags()), Arrays.copyOf(terms.imaginary(), terms.lags())
            };
        }
        return new double[][] {
            terms.amplitudes(),
            IntStream.range(0, terms.lags())
                    .mapToDouble(k -> Math.atan2(terms.imaginary()[k], terms.real()[k]))
                    .toArray()
        };
    }
}
