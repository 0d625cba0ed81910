package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.NamePattern;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.handle.Reading;
import jdish.internal.map.TsysWindows;
import jdish.internal.select.Query;
import jdish.internal.select.View;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Times;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import jdish.options.Option;

/**
 * The values in a scantable's rows. With a row a getter gives one value, and without it gives one for each row.
 *
 * @subject Rows and their metadata
 */
interface Metadata extends Verbs.Group {
    /**
     * The values of a row. Flagged channels keep their values; get_mask tells which they are.
     *
     * @usage get_spectrum(rowno)
     * @example q.get_spectrum(0)[512]
     */
    default double[] getSpectrum(int rowno) {
        return Verbs.rows(this).row(rowno).spectrum().toDoubles();
    }

    /**
     * Replaces the values of a row, in place. Its flags stay.
     *
     * @usage set_spectrum(spec, rowno)
     * @arg spec one value for each channel
     * @example q.set_spectrum(q.get_spectrum(1), 0)
     */
    default void setSpectrum(double[] spec, int rowno) {
        Row target = Verbs.rows(this).row(rowno);
        if (spec.length != target.channels()) {
            throw new JdishException("there are " + spec.length + " values for " + target.channels() + " channels");
        }
        SpectrumSource next = new SpectrumSource.Held(
                new Spectrum(Spectrum.toFloats(spec), target.spectrum().flags()));
        Verbs.handle(this)
                .changeInPlace(
                        Call.of("setSpectrum", spec, rowno),
                        table -> table.withSpectra(row -> row.index() == rowno ? next : row.source()));
    }

    default void setSpectrum(List<? extends Number> spec, int rowno) {
        setSpectrum(Numbers.reals(spec, "spec"), rowno);
    }

    /**
     * The system temperature, in the flux unit.
     *
     * @usage get_tsys([row])
     * @example s.get_tsys()
     */
    default double[] getTsys() {
        return Verbs.each(this, RealField.TSYS);
    }

    default double getTsys(int row) {
        return Verbs.rows(this).row(row).tsys();
    }

    /**
     * The system temperature of a row at each of its channels. If the data have Tsys spectra in the row's own IF, it is
     * the nearest in time, scaled to the row's Tsys. Otherwise all channels are alike.
     *
     * @usage get_tsysspectrum([row=0])
     * @example s.get_tsysspectrum(0)
     */
    default double[] getTsysSpectrum(int row) {
        return TsysWindows.shapeOf(Verbs.rows(this).row(row));
    }

    /**
     * Sets the system temperature, in place. The spectra are not rescaled. It takes the place of any Tsys spectra.
     *
     * @usage set_tsys(values, row=-1)
     * @arg values one value, or one for each selected row
     * @example s.set_tsys(120)
     */
    default void setTsys(List<? extends Number> values, Option... options) {
        Call call = Call.of("setTsys", List.copyOf(values)).accept("row", options);
        int[] picked = Verbs.picked(this, call).toArray();
        if (values.size() != 1
                && (values.size() != picked.length || Verbs.state(this).view().converted())) {
            throw new JdishException(
                    "there are " + values.size() + " values for " + Words.count(picked.length, "stored row"));
        }
        if (Verbs.rows(this).tsysSpectra().isPresent()
                && picked.length < Verbs.state(this).table().size()) {
            Messages.warn("the Tsys spectra are dropped for the other rows too, and each row keeps its one value");
        }
        Verbs.handle(this)
                .annotate(
                        call,
                        Arrays.stream(picked),
                        table -> table.withTsysSpectra(Optional.empty())
                                .withReals(
                                        RealField.TSYS,
                                        row -> values.get(row.index() % values.size())
                                                .doubleValue()));
    }

    default void setTsys(double values, Option... options) {
        setTsys(List.of(values), options);
    }

    /**
     * The integration time, in seconds.
     *
     * @usage get_inttime([row])
     * @example s.get_inttime(0)
     */
    default double[] getIntTime() {
        return Verbs.each(this, RealField.INTERVAL_S);
    }

    default double getIntTime(int row) {
        return Verbs.rows(this).row(row).get(RealField.INTERVAL_S);
    }

    /**
     * The UTC of the middle of the integration, as 2008/03/12/09:32:50.
     *
     * @usage get_time([row], asdatetime=False, prec=-1)
     * @arg asdatetime write it in ISO 8601, as LocalDateTime.parse reads it
     * @arg prec digits in the time of day, where 6 is whole seconds; by default enough to tell the rows apart
     * @example s.get_time(0)
     */
    default String[] getTime(Option... options) {
        return Verbs.rows(this).rows().map(timeFormat(options)).toArray(String[]::new);
    }

    default String getTime(int row, Option... options) {
        return timeFormat(options).apply(Verbs.rows(this).row(row));
    }

    private Function<Row, String> timeFormat(Option... options) {
        Call call = Call.of("getTime").accept("asdatetime prec", options);
        double shortest =
                Arrays.stream(getIntTime()).filter(seconds -> seconds > 0).min().orElse(10);
        int digits =
                call.integer("prec", -1) < 0 ? 7 - (int) Math.floor(Math.log10(shortest)) : call.integer("prec", -1);
        return row -> call.flag("asdatetime", false)
                ? Times.iso(row.timeMjd())
                : Times.format(row.timeMjd(), Math.max(0, Math.min(6, digits - 6)));
    }

    /**
     * The UTC of the middle of the integration, as a modified Julian date.
     *
     * @usage get_mjd([row])
     * @example s.get_mjd()
     */
    default double[] getMjd() {
        return Verbs.each(this, RealField.TIME_MJD);
    }

    default double getMjd(int row) {
        return Verbs.rows(this).row(row).timeMjd();
    }

    /**
     * The name of the source.
     *
     * @usage get_sourcename([row])
     * @example s.get_sourcename()
     */
    default String[] getSourceName() {
        return Verbs.rows(this).rows().map(Row::sourceName).toArray(String[]::new);
    }

    default String getSourceName(int row) {
        return Verbs.rows(this).row(row).sourceName();
    }

    /**
     * Renames the source of the selected rows, in place.
     *
     * @usage set_sourcename(name)
     * @example q.set_sourcename('Orion KL')
     */
    default void setSourceName(String name) {
        Verbs.handle(this)
                .annotate(
                        Call.of("setSourceName", name),
                        table -> table.with(TextField.SOURCE, name).with(TextField.RECORDED_NAME, name));
    }

    /**
     * Marks the sources whose names match as ons or offs, in place.
     *
     * @usage set_sourcetype(match, matchtype='pattern', sourcetype='reference')
     * @arg match the names to mark
     * @arg matchtype 'pattern' for shell-style wildcards, or 'regex'
     * @arg sourcetype 'reference' or 'off'; 'source' or 'on'
     * @example s.set_sourcetype('*_R', sourcetype='off')
     */
    default void setSourceType(String match, Option... options) {
        Call call = Call.of("setSourceType", match).accept("matchtype sourcetype", options);
        Predicate<Row> named =
                View.named(call.choice("matchtype", NamePattern.Kind.PATTERN).compile(match));
        int[] rows = Verbs.rows(this).rows().filter(named).mapToInt(Row::index).toArray();
        if (rows.length == 0) {
            throw new JdishException("no source matches '" + match + "'; the sources are "
                    + Words.list(Verbs.rows(this).distinct(TextField.SOURCE)));
        }
        Verbs.handle(this)
                .annotate(
                        call,
                        Arrays.stream(rows),
                        table -> table.with(
                                IntField.SOURCE_TYPE,
                                call.choice("sourcetype", SourceType.OFF).code()));
    }

    /**
     * The azimuth, in radians.
     *
     * @usage get_azimuth([row])
     * @example s.get_azimuth()
     */
    default double[] getAzimuth() {
        return Verbs.each(this, RealField.AZIMUTH_RAD);
    }

    default double getAzimuth(int row) {
        return Verbs.rows(this).row(row).get(RealField.AZIMUTH_RAD);
    }

    /**
     * The elevation, in radians.
     *
     * @usage get_elevation([row])
     * @example Math.toDegrees(s.get_elevation(0))
     */
    default double[] getElevation() {
        return Verbs.each(this, RealField.ELEVATION_RAD);
    }

    default double getElevation(int row) {
        return Verbs.rows(this).row(row).get(RealField.ELEVATION_RAD);
    }

    /**
     * The parallactic angle, in radians.
     *
     * @usage get_parangle([row])
     * @example s.get_parangle()
     */
    default double[] getParAngle() {
        return Verbs.each(this, RealField.PARALLACTIC_RAD);
    }

    default double getParAngle(int row) {
        return Verbs.rows(this).row(row).get(RealField.PARALLACTIC_RAD);
    }

    /**
     * The position on the sky as text, in the frame of set_dirframe.
     *
     * @usage get_direction([row])
     * @example s.get_direction(0)
     */
    default String[] getDirection() {
        return IntStream.range(0, Verbs.rows(this).size())
                .mapToObj(this::getDirection)
                .toArray(String[]::new);
    }

    default String getDirection(int row) {
        DirectionFrame frame = Verbs.state(this).axes().directionFrame();
        return frame + " " + frame.format(Verbs.rows(this).row(row).direction());
    }

    /**
     * The position on the sky as longitude and latitude in radians, in the frame of set_dirframe.
     *
     * @usage get_directionval([row])
     * @example s.get_directionval(0)
     */
    default double[][] getDirectionVal() {
        return IntStream.range(0, Verbs.rows(this).size())
                .mapToObj(this::getDirectionVal)
                .toArray(double[][]::new);
    }

    default double[] getDirectionVal(int row) {
        Direction own = Verbs.state(this)
                .axes()
                .directionFrame()
                .fromJ2000(Verbs.rows(this).row(row).direction());
        return new double[] {own.longitudeRad(), own.latitudeRad()};
    }

    /**
     * The weather, with NaN for what was not recorded.
     *
     * @usage get_weather([row])
     * @example s.get_weather(0)
     */
    default List<Weather> getWeather() {
        return IntStream.range(0, Verbs.rows(this).size())
                .mapToObj(this::getWeather)
                .toList();
    }

    default Weather getWeather(int row) {
        Row own = Verbs.rows(this).row(row);
        return new Weather(
                own.get(RealField.TEMPERATURE_K),
                own.get(RealField.PRESSURE_PA),
                own.get(RealField.HUMIDITY),
                own.get(RealField.WIND_MPS),
                own.get(RealField.WIND_AZIMUTH_RAD));
    }

    /**
     * The unit of brightness of the first selected row.
     *
     * @usage get_fluxunit()
     * @example s.get_fluxunit()
     */
    default String getFluxUnit() {
        return Verbs.rows(this).row(0).unit();
    }

    /**
     * Relabels the unit of brightness, in place. To convert the numbers, use convert_flux.
     *
     * @usage set_fluxunit(unit)
     * @arg unit 'K' or 'Jy'
     * @example s.set_fluxunit('K')
     */
    default void setFluxUnit(String unit) {
        Verbs.handle(this).annotate(Call.of("setFluxUnit", unit), table -> table.withFluxUnit(Reading.fluxUnit(unit)));
    }

    /**
     * The name of the telescope.
     *
     * @usage get_antennaname()
     * @example s.get_antennaname()
     */
    default String getAntennaName() {
        return Verbs.rows(this).row(0).get(TextField.TELESCOPE);
    }

    /**
     * Names the telescope, in place. That gives its diameter and gain curve, and its position if the data have none.
     *
     * @usage set_instrument(instr)
     * @arg instr 'ATPKSMB', 'ATPKSHOH', 'ATMOPRA', 'HOBART', 'CEDUNA', 'DSS-43', 'ATCA', 'SRT', 'GBT', 'EFFELSBERG',
     *     'HARTRAO' or 'ALMA'
     * @example s.set_instrument('ATMOPRA')
     */
    default void setInstrument(String instr) {
        Observatory telescope = Words.parse(Observatory.class, "telescope", instr);
        Verbs.handle(this)
                .annotate(
                        Call.of("setInstrument", instr),
                        table -> table.with(TextField.TELESCOPE, Words.spelling(telescope))
                                .withSites(row -> row.site().isKnown() ? row.site() : telescope.site()));
    }

    /**
     * The names of the columns, for set_query, set_order and get_column.
     *
     * @usage get_column_names()
     * @example s.get_column_names()
     */
    default String[] getColumnNames() {
        return Verbs.rows(this).fields().stream()
                .filter(field -> field != TextField.NOISE)
                .map(Field::columnName)
                .distinct()
                .toArray(String[]::new);
    }

    /**
     * The values of any column of numbers, including those carried from the file.
     *
     * @usage get_column(name)
     * @example s.get_column('TSYS')
     */
    default double[] getColumn(String name) {
        Table table = Verbs.rows(this);
        Column column = table.column(Query.column(table, name));
        if (column instanceof Column.Texts) {
            throw new JdishException(name + " holds text; use get_column_text");
        }
        return IntStream.range(0, table.size()).mapToDouble(column::number).toArray();
    }

    /**
     * The values of any column, as text.
     *
     * @usage get_column_text(name)
     * @example s.get_column_text('POLTYPE')
     */
    default String[] getColumnText(String name) {
        Table table = Verbs.rows(this);
        return IntStream.range(0, table.size())
                .mapToObj(table.column(Query.column(table, name))::text)
                .toArray(String[]::new);
    }
}
