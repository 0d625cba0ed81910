package jdish;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import jdish.internal.base.Inputs;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.continuum.Calibrator;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Diode;
import jdish.internal.continuum.DriftFile;
import jdish.internal.continuum.Extinction;
import jdish.internal.continuum.Feed;
import jdish.internal.continuum.Recipe;
import jdish.internal.continuum.Reduction;
import jdish.internal.continuum.Sensitivity;
import jdish.internal.continuum.SourceSize;
import jdish.internal.continuum.Uncertain;
import jdish.internal.handle.Call;
import jdish.internal.handle.DataFiles;
import jdish.internal.handle.SheetFiles;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** Turns the options of the continuum commands into reductions. */
final class DriftCalls {
    static final String FITTING = "method order top edge clip hpbw fnbw sourcesize disc atmosphere tau scale";

    private DriftCalls() {}

    static DriftFile read(String name, Call call) {
        Diode.Choice diode = call.choice("diode", Diode.Choice.SCAN);
        return Inputs.read(
                name, file -> DriftFile.of(name, SheetFiles.get().read(file)).with(diode));
    }

    static Recipe recipe(Call call) {
        Recipe.Method method = call.choice("method", Recipe.Method.GAUSSIAN);
        if (method != Recipe.Method.PARABOLA && (call.has("top") || call.has("edge"))) {
            throw new JdishException("top and edge belong to method='parabola'");
        } else if (call.has("sourcesize") && call.has("disc")) {
            throw new JdishException("give sourcesize or disc, not both");
        } else if (call.has("atmosphere") && call.has("tau")) {
            throw new JdishException("give atmosphere or tau, not both");
        }
        return new Recipe(
                method,
                call.integer("order", 1),
                call.number("top", 40),
                call.integer("edge", 100),
                call.number("clip", Double.POSITIVE_INFINITY));
    }

    static Calibrator.Scale scale(Call call) {
        return call.choice("scale", Calibrator.Scale.OTT);
    }

    static Reduction reduce(DriftFile file, Call call) {
        Feed own = file.feed();
        double hpbwDeg = call.number("hpbw", own.hpbwDeg());
        Feed feed =
                new Feed(hpbwDeg, call.number("fnbw", own.fnbwDeg() * hpbwDeg / own.hpbwDeg()), own.separationDeg());
        double air = call.has("tau")
                ? Extinction.factor(file, call.number("tau", 0))
                : call.flag("atmosphere", false) ? Extinction.factor(file) : 1;
        return Reduction.of(file, feed, recipe(call), sizeFactor(file, hpbwDeg, call), air);
    }

    private static double sizeFactor(DriftFile file, double hpbwDeg, Call call) {
        if (call.is("sourcesize", Boolean.class)) {
            return Calibrator.find(file.source())
                    .filter(known -> call.flag("sourcesize", false))
                    .map(known -> known.sizeFactor(hpbwDeg, file.frequencyMhz()))
                    .orElse(1.0);
        }
        double[] arcsec = call.has("sourcesize") ? call.numbers("sourcesize") : new double[] {0};
        if (arcsec.length != 1 && arcsec.length != 2) {
            throw new JdishException("sourcesize takes True, or one or two widths in arcsec");
        }
        return SourceSize.gaussian(arcsec[0], arcsec[arcsec.length - 1], hpbwDeg)
                * SourceSize.disc(call.number("disc", 0), hpbwDeg);
    }

    /** The files that are named, and those in the folders that are named and below them. */
    static List<String> files(List<String> names) {
        return names.stream().flatMap(name -> files(name, 0)).distinct().toList();
    }

    private static Stream<String> files(String name, int depth) {
        Path path = UserFiles.resolve(name);
        if (depth == 0 && !Files.exists(path)) {
            throw new JdishException(name + ": no such file or folder");
        } else if (!Files.isDirectory(path)) {
            return Stream.of(name)
                    .filter(file ->
                            depth == 0 || file.matches("(?is).*\\.(fits?|fts)(\\.gz)?") || DataFiles.isData(path));
        }
        return depth > 0 && Files.isSymbolicLink(path)
                ? Stream.empty()
                : UserFiles.entries(path).stream()
                        .flatMap(entry ->
                                files(Path.of(name).resolve(entry.getFileName()).toString(), depth + 1));
    }

    static Measured measured(Uncertain quantity, String unit) {
        return new Measured(quantity.value(), quantity.error(), unit);
    }

    /** Twice each polarisation's PSS. The history gets the numbers in place of the fit. */
    static ToDoubleFunction<Row> janskysPerKelvin(Table table, Call call) {
        if (call.is("pss", DriftFit.class)) {
            Sensitivity by =
                    call.get("pss", DriftFit.class, "a fit").orElseThrow().sensitivity();
            table.rows().forEach(row -> by.checkBand(row.centreHz() / 1e6));
            table.rows()
                    .flatMap(row -> by.diodeDoubt(Channel.of(row), row.carriedNumber("TCAL")).stream())
                    .distinct()
                    .forEach(Messages::warn);
            call.pin(
                    "pss",
                    Channel.BOTH.stream()
                            .map(channel -> by.pssJyPerK(channel, Feed.Beam.A).value())
                            .toList());
        }
        double[] pss = call.numbers("pss");
        if (pss.length != 2) {
            throw new JdishException("pss takes the fit of a calibrator, or two numbers: that of LCP and that of RCP");
        }
        return row -> 2 * pss[Channel.BOTH.indexOf(Channel.of(row))];
    }
}
