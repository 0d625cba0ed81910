package jdish.internal.greenbank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import jdish.internal.base.JdishException;
import jdish.internal.base.Spare;
import jdish.internal.reduce.Average;
import jdish.internal.reduce.Noise;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.Autocovariance;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Mixing;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Later;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * A spectrum worked out from raw rows, which has the other columns of the first of them.
 *
 * @param tsys NaN if the spectrum is blank
 * @param bandpass what it divides by as a reference, if that is not its own values
 */
record Calibrated(
        List<Row> inputs,
        Later tsys,
        double exposureS,
        double durationS,
        Noise noise,
        Supplier<float[]> values,
        Optional<Supplier<float[]>> bandpass) {
    Calibrated(
            List<Row> inputs, Later tsys, double exposureS, double durationS, Noise noise, Supplier<float[]> values) {
        this(inputs, tsys, exposureS, durationS, noise, values, Optional.empty());
    }

    /** The running mean of a reference, scaled up by the factor that its exposure is credited with. */
    private record RunningMean(int channels) implements Mixing {
        @Override
        public Autocovariance of(Autocovariance before) {
            double[] kernel = new double[channels / 2 * 2 + 1];
            Arrays.fill(kernel, 1.0 / kernel.length);
            return before.filtered(kernel).times(channels);
        }
    }

    Row row() {
        return inputs.get(0);
    }

    static Calibrated of(Power power, double tsys) {
        return new Calibrated(
                power.rows(),
                new Later(tsys),
                power.exposureS(),
                power.durationS(),
                Noise.of(power.row()),
                power::values,
                power.bandpass());
    }

    /** With the Tsys of its own diode, which is measured when its rows are read, so that they are read only once. */
    static Calibrated measured(Power power) {
        Later tsys = new Later(power::tsys);
        return new Calibrated(
                power.rows(),
                tsys,
                power.exposureS(),
                power.durationS(),
                Noise.of(power.row()),
                () -> power.valuesTelling(tsys),
                power.bandpass());
    }

    /** Ta = Tsys (S - R) / R with the reference's Tsys, after a running mean of the reference over so many channels. */
    Calibrated against(Calibrated reference, int smoothing) {
        double referenceS = reference.exposureS * smoothing;
        List<Row> both = new ArrayList<>(inputs);
        both.addAll(reference.inputs);
        Noise offNoise = smoothing > 1 ? reference.noise.mixed(new RunningMean(smoothing)) : reference.noise;
        Noise sum = noise.plus(1 / exposureS, offNoise, 1 / referenceS);
        return new Calibrated(
                both, reference.tsys, exposureS * referenceS / (exposureS + referenceS), durationS, sum, () -> {
                    float[] signal = values.get();
                    float[] off = smoothed(reference.values.get(), smoothing);
                    float[] gain = reference
                            .bandpass
                            .map(own -> smoothed(own.get(), smoothing))
                            .orElse(off);
                    divide(signal, off, gain, (float) reference.tsys.get());
                    Spare.giveBack(off);
                    return signal;
                });
    }

    private static float[] smoothed(float[] values, int smoothing) {
        return smoothing > 1 ? runningMean(values, smoothing / 2) : values;
    }

    private static void divide(float[] signal, float[] off, float[] gain, float kelvin) {
        for (int i = 0; i < signal.length; i++) {
            signal[i] = kelvin * ((signal[i] - off[i]) / gain[i]);
        }
    }

    /** Passes over blanks, and repeats the end channels outward. */
    private static float[] runningMean(float[] values, int half) {
        float[] smooth = new float[values.length];
        double sum = 0;
        int count = 0;
        for (int i = -2 * half; i < values.length; i++) {
            float entering = values[Math.max(0, Math.min(values.length - 1, i + half))];
            float leaving = i > 0 ? values[Math.max(0, i - half - 1)] : Float.NaN;
            sum += (Float.isFinite(entering) ? (double) entering : 0) - (Float.isFinite(leaving) ? leaving : 0);
            count += (Float.isFinite(entering) ? 1 : 0) - (Float.isFinite(leaving) ? 1 : 0);
            if (i >= 0) {
                smooth[i] = count == 0 ? Float.NaN : (float) (sum / count);
            }
        }
        return smooth;
    }

    /** The average by weights of exposure / Tsys^2, in which blank spectra do not count. */
    static Calibrated mean(Table raw, List<Calibrated> spectra, Weight weight) {
        Table table = table(raw, spectra);
        Row mean = new Average(weight, ChannelMask.ALL, Storage.MEMORY)
                .of(table, List.of(table.rows().toList()))
                .row(0);
        return new Calibrated(
                spectra.get(0).inputs,
                new Later(mean.tsys()),
                mean.get(RealField.INTERVAL_S),
                mean.carriedNumber("DURATION"),
                Noise.of(mean),
                mean::usable,
                spectra.get(0)
                        .bandpass
                        .map(any -> mean(
                                        raw,
                                        spectra.stream()
                                                .map(Calibrated::asBandpass)
                                                .toList(),
                                        weight)
                                .values));
    }

    private Calibrated asBandpass() {
        return new Calibrated(inputs, tsys, exposureS, durationS, noise, bandpass.orElse(values));
    }

    static Table table(Table raw, List<Calibrated> spectra) {
        if (spectra.stream().allMatch(spectrum -> Double.isNaN(spectrum.tsys.get()))) {
            throw new JdishException(
                    spectra.isEmpty()
                            ? "no integration is left to calibrate"
                            : "scan " + spectra.get(0).row().scan()
                                    + " has no usable Tsys: its data or its reference's "
                                    + "are blank or all zeros, or the diode adds no power");
        }
        return raw.pick(spectra.stream().map(Calibrated::row).toList())
                .withSpectra(row -> spectra.get(row.index()).source())
                .withColumn(
                        RealField.TSYS,
                        new Column.Deferred(
                                spectra.stream().map(Calibrated::tsys).toArray(Later[]::new)))
                .withReals(RealField.INTERVAL_S, row -> spectra.get(row.index()).exposureS)
                .withColumn(
                        CarriedField.named("DURATION"),
                        new Column.Reals(spectra.stream()
                                .mapToDouble(Calibrated::durationS)
                                .toArray()))
                .withTexts(
                        TextField.NOISE, row -> spectra.get(row.index()).noise.text())
                .with(IntField.DIODE, 0);
    }

    private SpectrumSource source() {
        int channels = row().channels();
        return SpectrumSource.computed(channels, inputs, () -> {
            float[] found = values.get();
            return Double.isNaN(tsys.get()) ? Spectrum.blank(channels) : new Spectrum(found);
        });
    }
}
