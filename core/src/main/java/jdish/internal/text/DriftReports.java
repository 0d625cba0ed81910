package jdish.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Diode;
import jdish.internal.continuum.DriftFile;
import jdish.internal.continuum.Feed;
import jdish.internal.continuum.Monitoring;
import jdish.internal.continuum.Receiver;
import jdish.internal.continuum.Reduction;
import jdish.internal.continuum.Sensitivity;
import jdish.internal.continuum.Sheet;
import jdish.internal.continuum.Track;
import jdish.internal.results.Spelling;
import jdish.internal.sky.Times;
import org.apache.commons.csv.CSVFormat;

/** Drift scans and their results as tables. */
public final class DriftReports {
    private DriftReports() {}

    private static String heading(String source, double mhz, double mjd) {
        return source + " at " + Words.number(mhz, 8) + " MHz, " + Times.format(mjd, 0) + " UTC";
    }

    public static String brief(DriftFile file) {
        return "drift scans of " + heading(file.source(), file.frequencyMhz(), file.mjd()) + "\n  "
                + Words.list(file.scans().keySet()) + "; "
                + Words.count(file.feed().beams().size(), "beam") + " of "
                + Words.number(file.feed().hpbwDeg(), 4) + " degrees; elevation "
                + Words.number(file.elevationDeg(), 3);
    }

    public static String full(DriftFile file) {
        TextTable tables = new TextTable("rlrl").add("Table", "Name", "Rows", "Scan");
        for (int i = 0; i < file.sheets().size(); i++) {
            Sheet sheet = file.sheets().get(i);
            tables.add(
                    i,
                    sheet.name(),
                    sheet.rows(),
                    Words.list(file.scans().keySet().stream()
                            .filter(track -> file.scan(track).equals(sheet))
                            .toList()));
        }
        TextTable diodes = new TextTable("lrrrr")
                .add(
                        "Diode '" + Words.spelling(file.choice()) + "'",
                        "Tcal (K)",
                        "Counts (Hz/K)",
                        "In the header",
                        "Tsys (K)");
        for (Channel channel : Channel.BOTH) {
            Diode diode = file.diode(channel);
            diodes.add(
                    channel,
                    diode.tcalK(),
                    diode.countsPerK(),
                    Words.number(diode.headerCountsPerK(), 6),
                    file.receiver(channel).tsysK());
        }
        return brief(file) + "\n\n" + tables + "\n\n" + diodes
                + (file.receiver(Channel.LCP).knowsZero() ? "" : "\n" + Receiver.NO_ZERO);
    }

    /** The peaks, and what follows from them. A calibrator has its sensitivity too. */
    public static String of(Reduction reduction, Optional<Sensitivity> sensitivity) {
        Reduction.Setting setting = reduction.setting();
        List<Map.Entry<Channel, Feed.Beam>> signals = Channel.BOTH.stream()
                .flatMap(channel -> setting.feed().beams().stream().map(beam -> Map.entry(channel, beam)))
                .toList();
        TextTable table = new TextTable("lrrrr");
        BiConsumer<String, BiFunction<Channel, Feed.Beam, Object>> line = (label, cell) -> table.add(Stream.concat(
                        Stream.of(label),
                        signals.stream().map(signal -> cell.apply(signal.getKey(), signal.getValue())))
                .toArray());
        line.accept("", (channel, beam) -> signals.size() > 2 ? channel + " " + beam : channel);
        for (Track track : setting.northWidths().keySet()) {
            line.accept(
                    "Peak, " + track + " (K)",
                    (channel, beam) ->
                            reduction.find(track, channel).isEmpty() ? "-" : reduction.peakK(track, channel, beam));
        }
        line.accept("Offset east (deg)", (channel, beam) -> reduction.eastDeg(Track.ON, channel, beam));
        if (setting.northWidths().size() > 1) {
            line.accept("Offset north (deg)", (channel, beam) -> reduction.northDeg(channel, beam));
            line.accept(
                    "Pointing correction",
                    (channel, beam) -> reduction.pointing(channel, beam).correction());
        }
        line.accept("Corrected Ta (K)", reduction::temperatureK);
        sensitivity.ifPresent(known -> {
            line.accept("PSS (Jy/K)", known::pssJyPerK);
            line.accept("Gain (K/Jy)", known::gainKPerJy);
            line.accept("SEFD (Jy)", known::sefdJy);
            line.accept("Aperture efficiency", known::efficiency);
        });
        return heading(setting.source(), setting.frequencyMhz(), setting.mjd()) + "\n" + setting.recipe() + "; diode '"
                + Words.spelling(setting.diode()) + "'"
                + (setting.sizeFactor() == 1 ? "" : Words.format("; x %.4f for size", setting.sizeFactor()))
                + (setting.airFactor() == 1 ? "" : Words.format("; x %.4f for the atmosphere", setting.airFactor()))
                + sensitivity
                        .map(known -> "; " + Words.number(known.fluxJy(), 5) + " Jy")
                        .orElse("") + "\n" + table;
    }

    public static String fluxes(Reduction target, Sensitivity by) {
        TextTable table = new TextTable("lrr").add("From", "PSS (Jy/K)", "Flux density (Jy)");
        Channel.BOTH.forEach(channel -> table.add(channel, by.pssJyPerK(channel), by.targetJy(target, channel)));
        return table.add("both", "", by.targetJy(target)).toString();
    }

    public static String of(Monitoring monitoring) {
        TextTable table = new TextTable("lrlrrrlrr")
                .add(
                        "Source",
                        "MHz",
                        "Time (UTC)",
                        "Flux density (Jy)",
                        "From LCP",
                        "From RCP",
                        "Calibrator",
                        "Days apart",
                        "Warnings");
        for (Monitoring.Point point : monitoring.points()) {
            Reduction.Setting calibrator = point.by().calibrator().setting();
            table.add(
                    point.source(),
                    Words.number(point.bandMhz(), 8),
                    Times.format(point.mjd(), 0),
                    point.fluxJy(),
                    point.by().targetJy(point.target(), Channel.LCP),
                    point.by().targetJy(point.target(), Channel.RCP),
                    calibrator.source(),
                    Words.format("%.2f", Math.abs(calibrator.mjd() - point.mjd())),
                    point.warnings().size());
        }
        return table.toString();
    }

    public static String calibrators(Monitoring monitoring) {
        TextTable table = new TextTable("lrlrrrr")
                .add("Calibrator", "MHz", "Time (UTC)", "Jy", "PSS LCP (Jy/K)", "PSS RCP (Jy/K)", "Warnings");
        for (Sensitivity each : monitoring.calibrators()) {
            Reduction.Setting setting = each.calibrator().setting();
            table.add(
                    setting.source(),
                    Words.number(setting.frequencyMhz(), 8),
                    Times.format(setting.mjd(), 0),
                    Words.number(each.fluxJy(), 5),
                    each.pssJyPerK(Channel.LCP),
                    each.pssJyPerK(Channel.RCP),
                    each.calibrator().warnings().size());
        }
        return table.toString();
    }

    public static String csv(Monitoring monitoring) {
        StringBuilder text = new StringBuilder(
                "source,frequency_mhz,mjd,utc,flux_jy,error_jy,lcp_flux_jy,lcp_error_jy,rcp_flux_jy,rcp_error_jy,"
                        + "calibrator,calibrator_jy,calibrator_mjd,diode,method,file,calibrator_file,warnings\n");
        for (Monitoring.Point point : monitoring.points()) {
            Reduction.Setting target = point.target().setting();
            Reduction.Setting calibrator = point.by().calibrator().setting();
            List<Object> cells = new ArrayList<>(List.of(
                    Spelling.inert(point.source()), target.frequencyMhz(), point.mjd(), Times.iso(point.mjd())));
            Stream.concat(
                            Stream.of(point.fluxJy()),
                            Channel.BOTH.stream().map(channel -> point.by().targetJy(point.target(), channel)))
                    .forEach(flux -> cells.addAll(List.of(flux.value(), flux.error())));
            cells.addAll(List.of(Spelling.inert(calibrator.source()), point.by().fluxJy(), calibrator.mjd()));
            Stream.of(
                            Words.spelling(target.diode()),
                            target.recipe().toString(),
                            target.file(),
                            calibrator.file(),
                            String.join("; ", point.warnings()))
                    .map(Spelling::inert)
                    .forEach(cells::add);
            text.append(CSVFormat.DEFAULT.format(cells.toArray())).append('\n');
        }
        return text.toString();
    }
}
