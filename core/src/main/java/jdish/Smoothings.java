package jdish;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.reduce.Channels;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Smoothing;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.options.Option;

/**
 * Operations along the channels. Flagged channels never leak into good ones.
 *
 * @subject Smoothing and binning
 */
interface Smoothings extends Verbs.Group {
    /**
     * Smooths the spectra. Flagged channels stay flagged, and the kernel is renormalised around them and at the ends.
     *
     * @usage smooth([kernel='hanning'], [width=5], order=2, plot=False, insitu=rc)
     * @arg kernel 'hanning' (1/4, 1/2, 1/4), 'gaussian', 'boxcar', 'rmedian' (a running median) or 'poly' (a running
     *     polynomial)
     * @arg width in channels: the FWHM of a Gaussian, the full width of a boxcar, or the half-width of the other two
     * @arg order the order of the running polynomial
     * @example q.smooth('gaussian', 5)
     */
    default Scantable smooth(String kernel, double width, Option... options) {
        Call call = Call.of("smooth", kernel, width).accept("order plot insitu", options);
        return Verbs.mix(
                this,
                call,
                table -> Channels.smooth(
                        table, Words.parse(Smoothing.class, "kernel", kernel), width, call.integer("order", 2)));
    }

    /**
     * Averages the unflagged channels in blocks. The last block may be short.
     *
     * @usage bin([width=5], insitu=rc)
     * @arg width channels in a block
     * @example q.bin(4)
     */
    default Scantable bin(int width, Option... options) {
        return Verbs.mix(
                this, Call.of("bin", width).accept("insitu", options), table -> Channels.rebin(table, row -> width));
    }

    /**
     * Interpolates at channels 0, width, 2 x width and so on. It does not average, so the noise stays.
     *
     * @usage resample([width=5], method='cubic', insitu=rc)
     * @arg width the new step, in channels
     * @arg method 'nearest', 'linear', 'cubic' or 'spline'
     * @example q.resample(2.5, 'linear')
     */
    default Scantable resample(double width, Option... options) {
        Call call = Call.of("resample", width).accept("method insitu", options);
        return Verbs.mix(
                this, call, table -> Channels.resample(table, width, call.choice("method", Interpolation.CUBIC)));
    }

    /**
     * Averages into channels of a given width. A channel counts by how much of it lies in the new one.
     *
     * @usage regrid_channel([width=5], plot=False, insitu=rc)
     * @alias regrid
     * @arg width the new width in the present unit, at the centre of the band of each IF's first row
     * @example q.regrid_channel(0.5)
     */
    default Scantable regridChannel(double width, Option... options) {
        AxisState axes = Verbs.state(this).axes();
        return Verbs.mix(this, Call.of("regridChannel", width).accept("plot insitu", options), table -> {
            // Rows of one set-up must end with the same channels, though their Doppler factors differ.
            Map<List<String>, Double> widths = new HashMap<>();
            Function<Row, List<String>> setUp = row ->
                    List.of("" + row.get(IntField.IF), Words.number(row.axis().stepHz(), 3));
            return Channels.rebin(
                    table,
                    row -> widths.computeIfAbsent(
                            setUp.apply(row), key -> width / axes.abscissa(row).widthAt(row.channels() / 2.0)));
        });
    }

    /**
     * Keeps a range of channels, with both ends.
     *
     * @usage reshape(first, last, insitu=rc)
     * @arg first the first channel to keep
     * @arg last the last one; -10 drops the last ten channels
     * @example q.reshape(10, -10)
     */
    default Scantable reshape(int first, int last, Option... options) {
        return Verbs.change(
                this,
                Call.of("reshape", first, last).accept("insitu", options),
                table -> Channels.reshape(table, first, last));
    }

    /**
     * Removes ripples, by zeroing a range of lags in the Fourier transform. A period p is lag bandwidth / p.
     *
     * @usage lag_flag(start, end, unit='MHz', insitu=rc)
     * @arg start one end of the range of periods
     * @arg end the other end
     * @arg unit 'Hz', 'kHz', 'MHz' or 'GHz'; or empty, if the ends are lags
     * @example q.lag_flag(4, 5, 'MHz')
     */
    default Scantable lagFlag(double start, double end, Option... options) {
        Call call = Call.of("lagFlag", start, end).accept("unit insitu", options);
        String unit = call.text("unit", "MHz");
        DoubleFunction<ToDoubleFunction<Row>> lag = period -> row -> unit.isEmpty()
                ? period
                : row.channels() * Math.abs(row.axis().stepHz()) / (period * AxisUnit.hertzIn(unit));
        return Verbs.mix(this, call, table -> Channels.removeLags(table, lag.apply(start), lag.apply(end)));
    }
}
