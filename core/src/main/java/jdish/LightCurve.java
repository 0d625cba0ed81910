package jdish;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.continuum.Calibrator;
import jdish.internal.continuum.Monitoring;
import jdish.internal.continuum.Sensitivity;
import jdish.internal.handle.Call;
import jdish.internal.text.DriftReports;
import jdish.internal.text.DriftSketches;
import jdish.options.Option;

/**
 * Flux densities against time, in order of source, frequency and time. It prints as a table.
 *
 * @owner lightcurve
 * @subject Light curves
 */
public final class LightCurve {
    private final Monitoring monitoring;

    LightCurve(Monitoring monitoring) {
        this.monitoring = monitoring;
    }

    /**
     * The points of one source or frequency, or those with no warnings.
     *
     * @usage select(name=None, frequency=None, clean=False)
     * @arg name the source
     * @arg frequency in MHz
     * @example curve.select(name='J1427-4206', clean=True).fluxes()
     */
    public LightCurve select(Option... options) {
        Call call = Call.of("select").accept("name frequency clean", options);
        List<Monitoring.Point> points = monitoring.points().stream()
                .filter(point -> Calibrator.plain(call.text("name", point.source()))
                                .equals(Calibrator.plain(point.source()))
                        && Sensitivity.isSameBand(call.number("frequency", point.bandMhz()), point.bandMhz())
                        && (!call.flag("clean", false) || point.warnings().isEmpty()))
                .toList();
        if (points.isEmpty()) {
            throw new JdishException("that leaves no point of "
                    + Words.list(monitoring.curves().stream()
                            .map(curve -> curve.get(0).source() + " at "
                                    + Words.number(curve.get(0).bandMhz(), 8) + " MHz")
                            .toList()));
        }
        return new LightCurve(new Monitoring(points, monitoring.calibrators(), monitoring.skipped()));
    }

    private double[] each(ToDoubleFunction<Monitoring.Point> value) {
        return monitoring.points().stream().mapToDouble(value).toArray();
    }

    /**
     * The source of each point.
     *
     * @usage sources()
     * @example curve.sources()
     */
    public List<String> sources() {
        return monitoring.points().stream().map(Monitoring.Point::source).toList();
    }

    /**
     * The frequency of each point, in MHz.
     *
     * @usage frequencies()
     * @example curve.frequencies()
     */
    public double[] frequencies() {
        return each(point -> point.target().setting().frequencyMhz());
    }

    /**
     * The time of each point, as a modified Julian date.
     *
     * @usage times()
     * @example curve.times()
     */
    public double[] times() {
        return each(Monitoring.Point::mjd);
    }

    /**
     * The total flux density of each point, in Jy.
     *
     * @usage fluxes()
     * @example curve.fluxes()
     */
    public double[] fluxes() {
        return each(point -> point.fluxJy().value());
    }

    /**
     * The error of each, in Jy. It includes the calibrator's, which neighbouring points may share.
     *
     * @usage errors()
     * @example curve.errors()
     */
    public double[] errors() {
        return each(point -> point.fluxJy().error());
    }

    /**
     * What looks wrong with the points, each after the name of its file.
     *
     * @usage warnings()
     * @example curve.warnings()
     */
    public List<String> warnings() {
        return monitoring.points().stream()
                .flatMap(point -> point.warnings().stream()
                        .map(warning -> point.target().setting().file() + ": " + warning))
                .toList();
    }

    /**
     * The files that gave nothing, each with the cause.
     *
     * @usage skipped()
     * @example curve.skipped()
     */
    public List<String> skipped() {
        return List.copyOf(monitoring.skipped());
    }

    /**
     * Lists the points, their warnings, and the PSS from each calibrator.
     *
     * @usage summary()
     * @example curve.summary()
     */
    public Listing summary() {
        return Listing.show(Stream.of(toString(), String.join("\n", warnings()), DriftReports.calibrators(monitoring))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n")));
    }

    /**
     * Writes the points as CSV, with each one's calibrator, method and warnings.
     *
     * @usage save(name, overwrite=False)
     * @arg name the file
     * @example curve.save('curve.csv')
     */
    public void save(String name, Option... options) {
        boolean overwrite = Call.of("save").accept("overwrite", options).flag("overwrite", false);
        Messages.note("wrote " + UserFiles.writeText(name, overwrite, DriftReports.csv(monitoring)));
    }

    /**
     * Plots the points with error bars: a panel for each source, and a colour for each frequency.
     *
     * @usage plot(filename=None)
     * @arg filename save the plot in this file, and do not show it
     * @example curve.plot('curve.png')
     */
    public void plot(Option... options) {
        DriftSketches.show(
                monitoring, Call.of("plot").accept("filename", options).text("filename"));
    }

    @Override
    public String toString() {
        return DriftReports.of(monitoring);
    }
}
