package jdish;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Atmosphere;
import jdish.internal.calibrate.Corrections;
import jdish.internal.catalogue.CatalogueFiles;
import jdish.internal.catalogue.Line;
import jdish.internal.fit.Samples;
import jdish.internal.handle.Call;
import jdish.internal.handle.Display;
import jdish.internal.handle.Handle;
import jdish.internal.handle.Reading;
import jdish.internal.handle.State;
import jdish.internal.reduce.Arithmetic;
import jdish.internal.reduce.Merge;
import jdish.internal.select.Selection;
import jdish.internal.simulate.Observation;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.AxisState;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.options.Option;

/**
 * The commands that make objects, and those that take several scantables.
 *
 * @subject Making and joining
 */
public final class Jdish {
    private Jdish() {}

    /**
     * Reads a file, a folder, or a list of them. The format is known by the content, and may be gzipped.
     *
     * <p>Several files are merged, and their scans numbered on from 0; Green Bank scans keep their numbers.
     *
     * @usage scantable(filename, average=rc, unit=None, parallactify=rc, frame=rc, reference=rc,
     *     datacolumn=None, dut1=None, iers=None)
     * @arg filename RPFITS, SDFITS, one-spectrum FITS, a MeasurementSet, a scantable from ASAP, or a file from save
     * @arg average average the cycles of each scan, with equal weights. By default rc scantable.autoaverage, but never
     *     for maps, data with switching states, MeasurementSets, or files from save
     * @arg unit relabel the brightness as 'K' or 'Jy'
     * @arg parallactify the data are already corrected for the feed's angle; rc scantable.parallactify
     * @arg frame the rest frame to show; rc scantable.freqframe
     * @arg reference a regular expression for the names of offs; rc scantable.reference
     * @arg datacolumn a MeasurementSet's 'float_data', 'data' or 'corrected'; by default the first of them that it has
     * @arg dut1 UT1 - UTC in seconds, for a MeasurementSet whose pointing is in azimuth and elevation
     * @arg iers a file that gives UT1 - UTC and the pole's position by date: IERS's finals2000A or EOP C04
     * @example s = scantable('raw.sdfits', average=True)
     */
    public static Scantable scantable(List<String> filename, Option... options) {
        List<String> whole = filename.stream().map(Verbs::absolute).toList();
        State read = Reading.state(
                filename,
                Call.of("scantable", whole.size() == 1 ? whole.get(0) : whole)
                        .accept("average unit parallactify frame reference datacolumn dut1 iers", options));
        return new Scantable(Handle.restore(read.table(), read.axes(), read.history()));
    }

    public static Scantable scantable(String filename, Option... options) {
        return scantable(List.of(filename), options);
    }

    public static Scantable scantable(String[] filename, Option... options) {
        return scantable(List.of(filename), options);
    }

    public static Scantable scantable(Path filename, Option... options) {
        return scantable(filename.toString(), options);
    }

    /**
     * A simulated observation of one Gaussian line, for learning and for tests. The same arguments give the same data.
     *
     * <p>Each spectrum is bandpass x (Tsys + line), with the noise of the radiometer equation. Cycles last 10 s, the
     * band is 40 line widths across, and the source starts high in the west.
     *
     * @usage simulate(mode='ps', scans=2, cycles=4, nchan=1024, npol=2, peak=5, centre=10, fwhm=4, restfreq=86.243e9,
     *     tsys=100, tau=0, noise=1, fractions=None, spacing=60, telescope='ATMOPRA', name='Orion', seed=1)
     * @arg mode 'ps' for offs and ons; 'mx' for three beams; 'fs' for two switched IFs; 'on' for ons with a flat
     *     bandpass
     * @arg scans how many times the source is visited
     * @arg cycles integrations in each scan
     * @arg nchan channels in each IF
     * @arg npol 1, 2 or 4
     * @arg peak the line's peak in K, above the atmosphere
     * @arg centre its LSRK radio velocity, in km/s
     * @arg fwhm its width, in km/s
     * @arg restfreq its rest frequency in Hz, or one for each IF
     * @arg tsys the receiver's temperature in K
     * @arg tau the zenith opacity, which dims the line and adds 280 K x (1 - exp(-tau / sin el)) to Tsys
     * @arg noise the noise, as a multiple of the radiometer equation's
     * @arg fractions Q, U and V as fractions of I
     * @arg spacing seconds from the start of one scan to the next
     * @arg telescope as for set_instrument
     * @arg name the source's name
     * @arg seed for the noise
     * @example raw = simulate(peak=2, cycles=10)
     */
    public static Scantable simulate(Option... options) {
        Call call = Call.of("simulate")
                .accept(
                        "mode scans cycles nchan npol peak centre fwhm restfreq "
                                + "tsys tau noise fractions spacing telescope name seed",
                        options);
        BiFunction<String, List<Double>, List<Double>> list = (option, otherwise) ->
                call.has(option) ? Arrays.stream(call.numbers(option)).boxed().toList() : otherwise;
        Observation observation = new Observation(
                call.choice("mode", Observation.Mode.PS),
                call.choice("telescope", Observatory.MOPRA),
                call.integer("scans", 2),
                call.integer("cycles", 4),
                call.integer("nchan", 1024),
                call.integer("npol", 2),
                list.apply("restfreq", List.of(86.243e9)),
                new Observation.Source(
                        call.text("name", "Orion"),
                        call.number("peak", 5),
                        call.number("centre", 10) * 1e3,
                        call.number("fwhm", 4) * 1e3,
                        list.apply("fractions", List.of(0.0, 0.0, 0.0))),
                new Observation.Weather(call.number("tsys", 100), call.number("tau", 0), call.number("spacing", 60)),
                call.number("noise", 1),
                call.integer("seed", 1));
        return new Scantable(Handle.create(call, observation.table(), AxisState.channelsIn(RestFrame.LSRK)));
    }

    /**
     * A reader, which takes part of a file.
     *
     * @usage reader([filename])
     * @arg filename the file to open
     * @example r = reader('raw.sdfits')
     */
    public static DataReader reader(String filename) {
        return reader().open(filename);
    }

    public static DataReader reader() {
        return new DataReader();
    }

    /**
     * A selector, for set_selection.
     *
     * @usage selector(pols=None, ifs=None, beams=None, scans=None, cycles=None, name=None, query=None, types=None,
     *     rows=None, antennas=None)
     * @example sel = selector(scans=[1]) + selector(scans=[3])
     */
    public static Selector selector(Option... options) {
        return new Selector(Selection.ALL).set(options);
    }

    /**
     * A fitter.
     *
     * @usage fitter()
     * @example f = fitter().set_scan(q).set_function(gauss=1).fit()
     */
    public static Fitter fitter() {
        return new Fitter();
    }

    /**
     * A line finder.
     *
     * @usage linefinder()
     * @example finder = linefinder()
     */
    public static LineFinder linefinder() {
        return new LineFinder();
    }

    /**
     * A catalogue of lines from a file; with no file, the built-in list.
     *
     * @usage linecatalog([name])
     * @arg name four columns of name, MHz, error and strength; a JPL or CDMS .cat file; or an export from Splatalogue
     * @example lines = linecatalog('lines.txt')
     */
    public static LineCatalog linecatalog(String name) {
        return new LineCatalog(CatalogueFiles.read(name));
    }

    public static LineCatalog linecatalog() {
        return new LineCatalog(Line.builtIn());
    }

    /**
     * The average over time of several scantables, as their own average_time makes it.
     *
     * @usage average_time(*tables, mask=None, scanav=False, weight='tint', align=False, compel=False)
     * @arg tables scantables, singly or in a list
     * @arg mask the channels whose variance gives the weight var
     * @arg compel give each frequency set-up an IF number of its own first, as merge does
     * @example mean = average_time(q, q.copy(), weight='tintsys')
     */
    public static Scantable averageTime(List<Scantable> tables, Option... options) {
        Call call = Call.of("averageTime", List.copyOf(tables)).accept("mask scanav weight align compel", options);
        return Combining.of(
                call,
                tables,
                (parts, axes) -> Combining.averageTime(
                        parts.size() > 1 && (call.flag("scanav", false) || call.flag("compel", false))
                                ? Merge.of(parts, OptionalDouble.empty())
                                : Table.concat(parts),
                        axes,
                        call));
    }

    public static Scantable averageTime(Scantable table, Option... options) {
        return averageTime(List.of(table), options);
    }

    public static Scantable averageTime(Scantable first, Scantable second, Scantable... more) {
        return averageTime(Combining.list(first, second, more));
    }

    /**
     * Joins scantables of one telescope and flux unit. Scans are numbered on from 0; a new frequency set-up gets a new
     * IF.
     *
     * @usage merge(*tables, freq_tol=None)
     * @arg tables scantables, singly or in a list
     * @arg freq_tol how far apart, in Hz, two tunings may be and still share an IF; by default a tenth of the band
     * @example both = merge(s.get_scan(0), s.get_scan(3))
     */
    public static Scantable merge(List<Scantable> tables, Option... options) {
        Call call = Call.of("merge", List.copyOf(tables)).accept("freqTol", options);
        return Combining.of(call, tables, (parts, axes) -> Merge.of(parts, call.number("freqTol")));
    }

    public static Scantable merge(Scantable first, Scantable second, Scantable... more) {
        return merge(Combining.list(first, second, more));
    }

    /**
     * The quotient of on scans with off scans, paired in order: Toff x on / off - Toff.
     *
     * @usage quotient(source, reference, preserve=True)
     * @arg source the ons
     * @arg reference the offs
     * @example q = quotient(s.get_scan(1), s.get_scan(0))
     */
    public static Scantable quotient(Scantable source, Scantable reference, Option... options) {
        return source.quotient(reference, options);
    }

    /**
     * Arithmetic between two scantables, row for row, in a new one.
     *
     * @usage simple_math(left, right, [op='add'], tsys=False)
     * @arg left a scantable
     * @arg right another
     * @arg op 'add', 'sub', 'mul' or 'div'
     * @arg tsys do the same to Tsys
     * @example difference = simple_math(q, q.smooth(insitu=False), 'sub')
     */
    public static Scantable simpleMath(Scantable left, Scantable right, String op, Option... options) {
        Call call = Call.of("simpleMath", left, right, op).accept("tsys", options);
        Arithmetic operation = Words.parse(Arithmetic.class, "operation", op);
        return Combining.of(
                call,
                List.of(left, right),
                (parts, axes) -> operation.apply(parts.get(0), parts.get(1), call.flag("tsys", false)));
    }

    /**
     * The zenith opacity of each IF, from Tsys at several elevations: the slope of Tsys against 1 / sin el, over tsky.
     *
     * <p>The straight line holds only for a thin sky: it gives too little by about tau x airmass.
     *
     * @usage skydip(data, averagepol=True, tsky=300, plot=False)
     * @arg data a scantable
     * @arg averagepol False gives a value for each IF and polarisation, IF slowest
     * @arg tsky the temperature of the atmosphere, in K
     * @arg plot plot Tsys against airmass
     * @example skydip(simulate(mode='on', scans=8, spacing=1800, tau=0.02), tsky=280)
     */
    public static double[] skydip(Scantable data, Option... options) {
        Call call = Call.of("skydip").accept("averagepol tsky plot", options);
        Table table = Verbs.rows(data);
        double[] taus = Corrections.skydip(table, call.flag("averagepol", true), call.number("tsky", 300));
        if (call.flag("plot", false)) {
            Display.get()
                    .show(
                            new Display.Sketch(
                                    "Skydip",
                                    "Airmass",
                                    "Tsys (" + data.getFluxUnit() + ")",
                                    table.groups(IntField.IF, IntField.POL).stream()
                                            .map(rows -> Samples.of(
                                                    rows.stream()
                                                            .mapToDouble(row ->
                                                                    1 / Math.sin(row.get(RealField.ELEVATION_RAD)))
                                                            .toArray(),
                                                    rows.stream()
                                                            .mapToDouble(Row::tsys)
                                                            .toArray()))
                                            .map(points -> new Display.Curve("", points.x(), points.y()))
                                            .toList(),
                                    ""),
                            Optional.empty());
        }
        return taus;
    }

    /**
     * A model of the atmosphere's opacity.
     *
     * @usage opacity_model(temperature=288, pressure=101325, humidity=0.5, elevation=700)
     * @arg temperature of the air at the site, in K
     * @arg pressure reduced to sea level, in Pa
     * @arg humidity as a fraction of 1
     * @arg elevation the site's height in metres
     * @example air = opacity_model(temperature=280, humidity=0.3)
     */
    public static OpacityModel opacityModel(Option... options) {
        Call call = Call.of("opacityModel").accept("temperature pressure humidity elevation", options);
        return new OpacityModel(new Atmosphere(
                call.number("temperature", 288),
                call.number("pressure", 101_325),
                call.number("humidity", 0.5),
                call.number("elevation", 700)));
    }

    /**
     * The channels that are in both masks; also written a and b.
     *
     * @usage mask_and(a, b)
     * @arg a a mask
     * @arg b another
     * @example mask_and(free, q.get_mask(0))
     */
    public static Mask maskAnd(Mask a, Mask b) {
        return a.and(b);
    }

    /**
     * The channels that are in either mask; also written a or b.
     *
     * @usage mask_or(a, b)
     * @arg a a mask
     * @arg b another
     * @example mask_or(free, q.create_mask([70, 80]))
     */
    public static Mask maskOr(Mask a, Mask b) {
        return a.or(b);
    }

    /**
     * The channels that are not in a mask; also written not a.
     *
     * @usage mask_not(a)
     * @arg a a mask
     * @example mask_not(free)
     */
    public static Mask maskNot(Mask a) {
        return a.not();
    }
}
