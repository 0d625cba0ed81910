package jdish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.catalogue.Line;
import jdish.internal.handle.Call;
import jdish.internal.reduce.Alignment;
import jdish.internal.settings.Settings;
import jdish.internal.signal.Interpolation;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;
import jdish.options.Option;

/**
 * The spectral axis. Its unit, frame and Doppler convention change only how the data are shown.
 *
 * @subject The spectral axis
 */
interface Axes extends Verbs.Group {
    /**
     * Sets the unit of the spectral axis, in which masks, fits and plots then work.
     *
     * @usage set_unit([unit='channel'])
     * @arg unit 'channel', 'km/s', 'm/s', 'Hz', 'kHz', 'MHz', 'GHz' or 'THz'
     * @example s.set_unit('km/s')
     */
    default void setUnit(String unit) {
        AxisUnit parsed = Words.parse(AxisUnit.class, "unit", unit);
        if (parsed.isVelocity() && Verbs.rows(this).rows().noneMatch(row -> row.get(RealField.REST_HZ) > 0)) {
            Messages.warn("these data have no rest frequency; velocities need one from set_restfreqs");
        }
        Verbs.handle(this).show(Call.of("setUnit", unit), axes -> axes.with(parsed));
    }

    /**
     * The unit of the spectral axis.
     *
     * @usage get_unit()
     * @example q.get_unit()
     */
    default String getUnit() {
        return Verbs.state(this).axes().unit().symbol();
    }

    /**
     * Sets the rest frame of frequencies and velocities. Each row is converted for its own time and direction.
     *
     * @usage set_freqframe([frame])
     * @arg frame 'TOPO', 'GEO', 'HEL', 'BARY', 'LSRK', 'LSRD', 'GALACTO', 'LGROUP' or 'CMB'; by default rc
     *     scantable.freqframe
     * @example s.set_freqframe('BARY')
     */
    default void setFreqFrame(String frame) {
        RestFrame parsed = Words.parse(RestFrame.class, "frame", frame);
        Verbs.handle(this).show(Call.of("setFreqFrame", frame), axes -> axes.with(parsed));
    }

    default void setFreqFrame() {
        setFreqFrame(Settings.frame().name());
    }

    /**
     * The rest frame of frequencies and velocities.
     *
     * @usage get_freqframe()
     * @example s.get_freqframe()
     */
    default String getFreqFrame() {
        return Verbs.state(this).axes().frame().name();
    }

    /**
     * Sets how frequencies become velocities.
     *
     * <p>Radio: v = c (1 - f/f0). Optical: v = c (f0/f - 1). Relativistic: v = c (f0^2 - f^2) / (f0^2 + f^2).
     *
     * @usage set_doppler([doppler='RADIO'])
     * @arg doppler 'RADIO', 'OPTICAL' or 'RELATIVISTIC'
     * @example q.set_doppler('OPTICAL')
     */
    default void setDoppler(String doppler) {
        Doppler parsed = Words.parse(Doppler.class, "Doppler convention", doppler);
        Verbs.handle(this).show(Call.of("setDoppler", doppler), axes -> axes.with(parsed));
    }

    /**
     * The Doppler convention.
     *
     * @usage get_doppler()
     * @example q.get_doppler()
     */
    default String getDoppler() {
        return Verbs.state(this).axes().doppler().name();
    }

    /**
     * Sets the frame in which positions on the sky are shown.
     *
     * @usage set_dirframe([frame='J2000'])
     * @arg frame 'J2000', 'B1950' or 'GALACTIC'
     * @example s.set_dirframe('GALACTIC')
     */
    default void setDirFrame(String frame) {
        DirectionFrame parsed =
                frame.isEmpty() ? DirectionFrame.J2000 : Words.parse(DirectionFrame.class, "frame", frame);
        Verbs.handle(this).show(Call.of("setDirFrame", frame), axes -> axes.with(parsed));
    }

    /**
     * Sets the rest frequencies of the selected rows, in place.
     *
     * @usage set_restfreqs(freqs, [unit='Hz'])
     * @arg freqs one for all the rows, or a list with one for each selected IF. Each is a number, a line from a
     *     catalogue, or a built-in line such as 'HI', 'OH1612', 'OH1665', 'OH1667', 'OH1720' or 'H2O'; linecatalog()
     *     lists them all
     * @arg unit the unit of plain numbers: 'Hz', 'kHz', 'MHz' or 'GHz'
     * @example s.set_restfreqs([86.243], 'GHz')
     */
    default void setRestFreqs(Iterable<?> freqs, String unit) {
        List<Map.Entry<String, Double>> lines = new ArrayList<>();
        freqs.forEach(item -> lines.add(restFrequency(item, AxisUnit.hertzIn(unit))));
        int[] ifs = Verbs.rows(this).distinct(IntField.IF);
        if (lines.size() != 1 && lines.size() != ifs.length) {
            throw new JdishException("there are " + lines.size() + " rest frequencies for "
                    + Words.count(ifs.length, "selected IF") + "; give one, or one for each");
        }
        Function<Row, Map.Entry<String, Double>> lineOf =
                row -> lines.get(Arrays.binarySearch(ifs, row.get(IntField.IF)) % lines.size());
        Verbs.rows(this)
                .rows()
                .filter(row -> lineOf.apply(row).getValue() < row.centreHz() / 2
                        || lineOf.apply(row).getValue() > row.centreHz() * 100)
                .findFirst()
                .ifPresent(row -> Messages.warn(
                        "a rest frequency of " + Words.number(lineOf.apply(row).getValue(), 9) + " Hz is far from the "
                                + Words.number(row.centreHz() / 1e6, 6) + " MHz of IF " + row.get(IntField.IF)
                                + "; is the unit right?"));
        List<?> exact = lines.stream()
                .map(line -> new TreeMap<>(Map.of("name", line.getKey(), "value", line.getValue())))
                .toList();
        Verbs.handle(this)
                .annotate(
                        Call.of("setRestFreqs", exact, "Hz"),
                        table -> table.withReals(
                                        RealField.REST_HZ,
                                        row -> lineOf.apply(row).getValue())
                                .withTexts(
                                        TextField.LINE_NAME,
                                        row -> lineOf.apply(row).getKey()));
    }

    default void setRestFreqs(double freqs, String unit) {
        setRestFreqs(List.of(freqs), unit);
    }

    default void setRestFreqs(double[] freqs, String unit) {
        setRestFreqs(Arrays.stream(freqs).boxed().toList(), unit);
    }

    default void setRestFreqs(String freqs, String unit) {
        setRestFreqs(List.of(freqs), unit);
    }

    default void setRestFreqs(SpectralLine freqs, String unit) {
        setRestFreqs(List.of(freqs), unit);
    }

    private static Map.Entry<String, Double> restFrequency(Object item, double unitHz) {
        if (item instanceof String name) {
            Line line = Line.named(name);
            return Map.entry(line.name(), line.frequencyMhz() * 1e6);
        } else if (item instanceof SpectralLine line) {
            return Map.entry(line.name(), line.frequencyMhz() * 1e6);
        }
        Map<?, ?> fields = item instanceof Map<?, ?> map ? map : Map.of("value", item);
        if (fields.get("value") instanceof Number value
                && value.doubleValue() > 0
                && Double.isFinite(value.doubleValue())) {
            return Map.entry(Objects.toString(fields.get("name"), ""), value.doubleValue() * unitHz);
        }
        throw new JdishException("a rest frequency must be a positive number or a line, not " + item);
    }

    /**
     * The different rest frequencies of the selected rows, in Hz.
     *
     * @usage get_restfreqs()
     * @example s.get_restfreqs()
     */
    default double[] getRestFreqs() {
        return Arrays.stream(Verbs.each(this, RealField.REST_HZ))
                .filter(hertz -> hertz > 0)
                .distinct()
                .toArray();
    }

    /**
     * The spectral axis of a row, in the present unit, frame and Doppler convention.
     *
     * @usage get_abcissa([rowno=0])
     * @example q.get_abcissa(0)
     */
    default double[] getAbscissa(int rowno) {
        return Verbs.state(this).abscissa(rowno).values();
    }

    /**
     * The abscissa and the value at one channel of a row.
     *
     * @usage chan2data([rowno=0], [chan=0])
     * @arg chan the channel
     * @example q.chan2data(0, 512)
     */
    default double[] chan2data(int rowno, int chan) {
        float[] values = Verbs.rows(this).row(rowno).spectrum().values();
        if (chan < 0 || chan >= values.length) {
            throw new JdishException("there is no channel " + chan + "; the channels are 0 to " + (values.length - 1));
        }
        return new double[] {Verbs.state(this).abscissa(rowno).at(chan), values[chan]};
    }

    /**
     * A row's axis, to convert between pixels, frequencies and velocities.
     *
     * @usage get_coordinate(rowno)
     * @example q.get_coordinate(0)
     */
    default Coordinate getCoordinate(int rowno) {
        return new Coordinate(Verbs.state(this).axes(), Verbs.rows(this).row(rowno));
    }

    /**
     * Moves the reference pixel of the selected rows, in place. The data stay in their channels.
     *
     * @usage shift_refpix(delta)
     * @arg delta channels to add to it
     * @example s.shift_refpix(1)
     */
    default void shiftRefPix(double delta) {
        Verbs.handle(this)
                .annotate(
                        Call.of("shiftRefPix", delta),
                        table -> table.withAxes(row -> row.axis().resampled(-delta, 1)));
    }

    /**
     * Interpolates the spectra of each source, beam and IF on to one axis in the present frame.
     *
     * <p>That is the axis of their first row at the reference time. Channels that come from outside the band are
     * flagged.
     *
     * @usage freq_align(reftime=None, method='cubic', insitu=rc)
     * @arg reftime UTC, as 2004/11/23/18:43:35; by default the time of the first row, or its own first time for a
     *     source or IF that begins over a day from that
     * @arg method 'nearest', 'linear', 'cubic' or 'spline'
     * @example q.freq_align()
     */
    default Scantable freqAlign(Option... options) {
        Call call = Call.of("freqAlign").accept("reftime method insitu", options);
        OptionalDouble when =
                call.text("reftime").stream().mapToDouble(Times::parseMjd).findFirst();
        return Verbs.mix(
                this,
                call,
                table -> Alignment.align(
                        table,
                        Verbs.state(this).axes().frame(),
                        when,
                        call.choice("method", Interpolation.CUBIC),
                        List.of(TextField.SOURCE)));
    }
}
