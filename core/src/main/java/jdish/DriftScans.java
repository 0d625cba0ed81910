package jdish;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.TextLine;
import jdish.internal.base.TextTable;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.continuum.Calibrator;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.DriftFile;
import jdish.internal.continuum.Reduction;
import jdish.internal.continuum.Sensitivity;
import jdish.internal.continuum.Sheet;
import jdish.internal.continuum.Track;
import jdish.internal.handle.Call;
import jdish.internal.handle.SheetFiles;
import jdish.internal.text.DriftReports;
import jdish.internal.text.DriftSketches;
import jdish.options.Option;

/**
 * One observation's drift scans: through the source, and often half a beam north and south of it too.
 *
 * <p>A table is given by its number in the summary, by its name, or as 'north', 'on' or 'south'.
 *
 * @owner driftscans
 * @subject Drift scans
 */
public final class DriftScans {
    private volatile DriftFile file;

    DriftScans(DriftFile file) {
        this.file = file;
    }

    /**
     * Lists the file's tables, and each polarisation's diode and Tsys.
     *
     * @usage summary()
     * @example d.summary()
     */
    public Listing summary() {
        return Listing.show(DriftReports.full(file));
    }

    private Sheet sheet(String table) {
        List<String> names = file.sheets().stream().map(Sheet::name).toList();
        List<Sheet> named = file.sheets().stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(table))
                .toList();
        if (named.size() > 1) {
            throw new JdishException(named.size() + " tables are named " + table + "; give the number from summary()");
        } else if (table.matches("\\d{1,6}") && Integer.parseInt(table) < names.size()) {
            return file.sheets().get(Integer.parseInt(table));
        }
        return named.stream()
                .findFirst()
                .or(() -> Words.find(Track.class, table).map(file::scan))
                .orElseThrow(() -> Words.unknown("table", table, names));
    }

    /**
     * Lists a table's keywords, and the names of its columns.
     *
     * @usage header([table=0])
     * @arg table which table
     * @example d.header('on')
     */
    public Listing header(String table) {
        Sheet sheet = sheet(table);
        TextTable lines = new TextTable("ll");
        sheet.header().forEach(lines::add);
        return Listing.show(lines
                + (sheet.columns().isEmpty()
                        ? ""
                        : "\nColumns: " + String.join(" ", sheet.columns().keySet())));
    }

    public Listing header(int table) {
        return header("" + table);
    }

    /**
     * A keyword's value as text; or the first cell of a column of that name.
     *
     * @usage get_keyword(name, [table=0])
     * @arg table which table
     * @example d.get_keyword('OBJECT')
     */
    public String getKeyword(String name, String table) {
        Sheet sheet = sheet(table);
        String key = Words.upper(name);
        return Optional.ofNullable(sheet.header().get(key))
                .or(() -> Optional.ofNullable(sheet.columns().get(key))
                        .filter(column -> sheet.rows() > 0)
                        .map(column -> column.get().text(0)))
                .orElseThrow(() -> Words.unknown(
                        "keyword of " + sheet.name(), name, sheet.header().keySet()));
    }

    public String getKeyword(String name, int table) {
        return getKeyword(name, "" + table);
    }

    /**
     * A keyword's value as a number.
     *
     * @usage get_number(name, [table=0])
     * @arg table which table
     * @example d.get_number('HPBW', 1)
     */
    public double getNumber(String name, String table) {
        String text = getKeyword(name, table);
        if (!TextLine.isNumber(text)) {
            throw new JdishException(name + " is '" + text + "', which is not a number");
        }
        return TextLine.toDouble(text);
    }

    public double getNumber(String name, int table) {
        return getNumber(name, "" + table);
    }

    /**
     * A column's numbers, as recorded.
     *
     * @usage get_column(name, [table='on'])
     * @arg table which table
     * @example xyplotter.plot(d.get_column('Count1', 2))
     */
    public double[] getColumn(String name, String table) {
        return sheet(table).column(name);
    }

    public double[] getColumn(String name, int table) {
        return getColumn(name, "" + table);
    }

    /**
     * The angle of each sample east of the source, in degrees on the sky.
     *
     * @usage get_offsets(scan)
     * @arg scan 'north', 'on' or 'south'
     * @example d.get_offsets('on')
     */
    public double[] getOffsets(String scan) {
        return file.drift(Track.named(scan), Channel.LCP).xDeg();
    }

    /**
     * The temperature of each sample in K, above the sky's when the diode was fired; NaN where it is flagged.
     *
     * @usage get_temperatures(scan, pol)
     * @arg scan 'north', 'on' or 'south'
     * @example d.get_temperatures('on', 'LCP')
     */
    public double[] getTemperatures(String scan, String pol) {
        return file.drift(Track.named(scan), Channel.named(pol)).kelvin();
    }

    /**
     * The counts for one kelvin: the diode's step over its temperature. It is negative for a dual beam.
     *
     * @usage counts_per_kelvin(pol)
     * @example d.counts_per_kelvin('LCP')
     */
    public Measured countsPerKelvin(String pol) {
        file.diode(Channel.named(pol)).doubt().ifPresent(Messages::warn);
        return DriftCalls.measured(file.diode(Channel.named(pol)).countsPerK(), "Hz/K");
    }

    /**
     * The system temperature, off the source. A dual beam's is the chart's.
     *
     * @usage tsys(pol)
     * @example d.tsys('RCP')
     */
    public Measured tsys(String pol) {
        return DriftCalls.measured(file.receiver(Channel.named(pol)).checkedTsysK(), "K");
    }

    /**
     * Leaves a range of samples out of later fits.
     *
     * @usage flag(start, end, scan=None, pol=None, unit='deg')
     * @arg start one end of the range
     * @arg end the other
     * @arg scan only 'north', 'on' or 'south'
     * @arg pol only 'LCP' or 'RCP'
     * @arg unit 'deg' east of the source, as plotted, or 's' from the start of the scan
     * @example d.flag(0.10, 0.12, scan='north', pol='LCP')
     */
    public DriftScans flag(double start, double end, Option... options) {
        Call call = Call.of("flag").accept("scan pol unit", options);
        DriftFile.Cut cut = new DriftFile.Cut(
                call.text("scan").map(Track::named),
                call.text("pol").map(Channel::named),
                Math.min(start, end),
                Math.max(start, end),
                call.choice("unit", DriftFile.Cut.Unit.DEG));
        file = file.plus(cut);
        return this;
    }

    /**
     * Takes back every flag.
     *
     * @usage unflag()
     * @example d.unflag()
     */
    public DriftScans unflag() {
        file = file.with(List.of());
        return this;
    }

    /**
     * Measures the peak in each scan, polarisation and beam, and warns of what looks wrong.
     *
     * <p>The Gaussian method finds the beam, fits a baseline beyond its first nulls, and then fits a Gaussian of the
     * feed's width. The parabola method fits a baseline to the two ends, and a parabola to the top of the beam.
     *
     * @usage fit(method='gaussian', order=1, top=40, edge=100, clip=None, hpbw=None, fnbw=None, sourcesize=False,
     *     disc=None, atmosphere=False, tau=None, scale='ott-1994', flux=None)
     * @arg method 'gaussian' or 'parabola'
     * @arg order of the baseline. Most scans barely pass the nulls, and cannot hold more than a straight line
     * @arg edge for a parabola, the samples at each end that give the baseline
     * @arg tau correct for this zenith opacity
     * @arg flux this source's total flux density in Jy, which makes it a calibrator whatever its name
     * @example cal = d.fit(method='parabola', top=40)
     */
    public DriftFit fit(Option... options) {
        Call call = Call.of("fit").accept(DriftCalls.FITTING + " flux", options);
        Reduction reduction = DriftCalls.reduce(file, call);
        List<String> warnings = new ArrayList<>(reduction.warnings());
        Calibrator.Scale scale = DriftCalls.scale(call);
        Optional<Calibrator> known = Calibrator.find(file.source());
        if (known.isEmpty() && call.is("sourcesize", Boolean.class) && call.flag("sourcesize", false)) {
            warnings.add("the size of " + file.source() + " is not known, so it is taken as a point");
        }
        Optional<Double> fluxJy = call.has("flux")
                ? Optional.of(call.number("flux", 0))
                : known.map(source -> source.fluxJy(scale, file.frequencyMhz(), warnings::add));
        DriftFit fit = new DriftFit(reduction, fluxJy.map(jy -> new Sensitivity(reduction, jy)), List.copyOf(warnings));
        warnings.forEach(warning -> Messages.warn(file.source() + ": " + warning));
        return fit;
    }

    /**
     * Plots each scan and polarisation.
     *
     * @usage plot(filename=None)
     * @arg filename save the plot in this file, and do not show it
     * @example d.plot()
     */
    public void plot(Option... options) {
        DriftSketches.show(file, Call.of("plot").accept("filename", options).text("filename"));
    }

    /**
     * Writes the tables as FITS that driftscans reads. Flags are not written.
     *
     * @usage save(name, overwrite=False)
     * @arg name the file
     * @example d.save('copy.fits')
     */
    public void save(String name, Option... options) {
        boolean overwrite = Call.of("save").accept("overwrite", options).flag("overwrite", false);
        Messages.note("wrote "
                + UserFiles.write(name, overwrite, out -> SheetFiles.get().write(file.sheets(), out)));
    }

    @Override
    public String toString() {
        return DriftReports.brief(file);
    }
}
