package jdish.internal.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.continuum.Calibrator;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Drift;
import jdish.internal.continuum.DriftFile;
import jdish.internal.continuum.Monitoring;
import jdish.internal.continuum.Reduction;
import jdish.internal.handle.Display;
import org.apache.commons.math3.util.MathArrays;

/** Drift scans and their results as plots. */
public final class DriftSketches {
    private static final String OFFSET = "Offset east (degrees)";
    private static final int MOST_PANELS = 24;

    private DriftSketches() {}

    /** A panel for each scan and channel. */
    public static void show(DriftFile scans, Optional<String> file) {
        List<Display.Sketch> panels = scans.scans().keySet().stream()
                .flatMap(track -> Channel.BOTH.stream().map(channel -> scans.drift(track, channel)))
                .map(drift ->
                        panel(scans.source(), drift, List.of(new Display.Curve("", drift.xDeg(), drift.kelvin()))))
                .toList();
        Display.get().show(panels, 2, file);
    }

    /** The residual is drawn below the data, on the same scale. */
    public static void show(Reduction reduction, Optional<String> file) {
        List<Display.Sketch> panels = reduction.fits().stream()
                .sorted(Comparator.comparing(fit -> fit.drift().track()))
                .map(fit -> {
                    double[] x = fit.drift().xDeg();
                    double[] data = MathArrays.ebeSubtract(fit.drift().kelvin(), filled(x, fit.baselineK()[0]));
                    double[] baseline = MathArrays.ebeSubtract(fit.baselineK(), filled(x, fit.baselineK()[0]));
                    double below = Arrays.stream(data).min().orElse(0) - 4 * fit.rmsK();
                    return panel(
                            reduction.setting().source(),
                            fit.drift(),
                            List.of(
                                    new Display.Curve("data", x, data),
                                    new Display.Curve("fit", x, MathArrays.ebeAdd(baseline, fit.modelK())),
                                    new Display.Curve("baseline", x, baseline),
                                    new Display.Curve(
                                            "residual", x, MathArrays.ebeAdd(fit.residualK(), filled(x, below)))));
                })
                .toList();
        Display.get().show(panels, 2, file);
    }

    private static double[] filled(double[] like, double value) {
        return Arrays.stream(like).map(each -> value).toArray();
    }

    private static Display.Sketch panel(String source, Drift drift, List<Display.Curve> curves) {
        return new Display.Sketch(source + ", " + drift, OFFSET, "Temperature (K)", curves, "");
    }

    /** A panel for each source, with a colour for each band. */
    public static void show(Monitoring monitoring, Optional<String> file) {
        Map<String, List<List<Monitoring.Point>>> sources = monitoring.curves().stream()
                .collect(Collectors.groupingBy(
                        curve -> Calibrator.plain(curve.get(0).source()), LinkedHashMap::new, Collectors.toList()));
        if (sources.size() > MOST_PANELS) {
            throw new JdishException(sources.size() + " sources are too many for one plot; choose one with select");
        }
        List<Display.Sketch> panels = sources.values().stream()
                .map(curves -> new Display.Sketch(
                        curves.get(0).get(0).source(),
                        "MJD",
                        Display.ordinate("Jy"),
                        curves.stream().map(DriftSketches::curve).toList(),
                        ""))
                .toList();
        Display.get().show(panels, panels.size() <= 3 ? 1 : (int) Math.ceil(Math.sqrt(panels.size())), file);
    }

    private static Display.Curve curve(List<Monitoring.Point> points) {
        return new Display.Curve(
                Words.number(points.get(0).bandMhz(), 8) + " MHz",
                points.stream().mapToDouble(Monitoring.Point::mjd).toArray(),
                points.stream().mapToDouble(point -> point.fluxJy().value()).toArray(),
                Optional.of(points.stream()
                        .mapToDouble(point -> point.fluxJy().error())
                        .toArray()));
    }
}
