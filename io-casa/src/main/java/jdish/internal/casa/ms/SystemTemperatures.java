package jdish.internal.casa.ms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.casa.Measures;
import jdish.internal.casa.StoredSpectrum;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.sky.Times;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** The measurements of Tsys in SYSCAL. For one thread. */
final class SystemTemperatures {
    private static final StoredSpectrum.Columns SPECTRUM = new StoredSpectrum.Columns("TSYS_SPECTRUM", "");
    private static final StoredSpectrum.Columns SCALAR = new StoredSpectrum.Columns("TSYS", "");

    private final Subtables subtables;
    private final Map<Signal, List<String>> feeds = new HashMap<>();
    private final List<Measurement> all = new ArrayList<>();
    private final Map<Receiver, Series<Measurement>> series = new HashMap<>();
    private final Map<Measurement, Double> meansK = new HashMap<>();

    /** An antenna, a feed and a window, by the set's own identifiers. */
    record Signal(int antenna, int feed, int window) {}

    private record Receiver(Signal signal, int pol) {}

    private record Measurement(
            Receiver receiver, double startS, double intervalS, boolean flagged, StoredSpectrum spectrum) {
        boolean isBlank() {
            return Arrays.stream(spectrum.read().toDoubles()).allMatch(Double::isNaN);
        }
    }

    /** A row for window -1 serves all the windows that the data use. */
    SystemTemperatures(Subtables subtables, Set<Integer> usedWindows, String name) {
        this.subtables = subtables;
        subtables.find("FEED").stream()
                .flatMap(StoredTable::rows)
                .forEach(row -> feeds.putIfAbsent(signal(row, windowOf(row)), row.texts("POLARIZATION_TYPE")));
        int windows = subtables.find("SPECTRAL_WINDOW").map(StoredTable::size).orElse(0);
        Consumer<String> warnOfWindow = Messages.warnOnce();
        subtables.find("SYSCAL").stream().flatMap(StoredTable::rows).forEach(row -> {
            int window = windowOf(row);
            if (window >= windows) {
                warnOfWindow.accept(name + ": SYSCAL has rows for spectral windows that are not in the set");
            } else {
                (window < 0 ? usedWindows : Set.of(window)).forEach(each -> add(row, signal(row, each)));
            }
        });
        all.stream()
                .collect(Collectors.groupingBy(Measurement::receiver))
                .forEach((receiver, own) -> series.put(receiver, Series.of(own, Measurement::startS)));
        // A receptor that has nothing but NaN only keeps the place of another.
        series.values().removeIf(own -> own.items().stream().allMatch(Measurement::isBlank));
        all.removeIf(each -> !series.containsKey(each.receiver));
        all.stream()
                .filter(each -> each.spectrum.channels() > 1
                        && each.spectrum.channels() != window(each).channels())
                .findFirst()
                .ifPresent(odd -> Messages.warn(name + ": spectral window " + odd.receiver.signal.window + " has "
                        + window(odd).channels() + " channels and its Tsys " + odd.spectrum.channels()
                        + "; they are taken to span the same band"));
    }

    private static int windowOf(StoredRow row) {
        return row.whole("SPECTRAL_WINDOW_ID", -1);
    }

    private static Signal signal(StoredRow row, int window) {
        return new Signal(row.whole("ANTENNA_ID", 0), row.whole("FEED_ID", 0), window);
    }

    private Window window(Measurement measurement) {
        return subtables.window(measurement.receiver.signal.window);
    }

    private void add(StoredRow row, Signal signal) {
        StoredSpectrum.Columns columns = Tables.shape(row, SPECTRUM.values()).length > 0 ? SPECTRUM : SCALAR;
        int[] shape = Tables.shape(row, columns.values());
        if (shape.length > 2) {
            throw new JdishException("the cells of SYSCAL's " + columns.values() + " have too many axes");
        }
        int receptors = shape.length == 0 ? 0 : shape[0];
        double intervalS = Measures.number(row, "INTERVAL", "s");
        double startS = Measures.utcS(row, "TIME") - (intervalS > 0 ? intervalS / 2 : 0);
        for (int i = 0; i < receptors; i++) {
            all.add(new Measurement(
                    new Receiver(signal, pol(signal, i, receptors)),
                    startS,
                    intervalS,
                    row.flag("TSYS_FLAG"),
                    new StoredSpectrum(
                            row, columns, shape.length > 1 ? shape[1] : 1, i, receptors, StoredSpectrum.Part.REAL)));
        }
    }

    /** FEED says which hand each receptor has. */
    private int pol(Signal signal, int receptor, int receptors) {
        List<String> hands =
                feeds.getOrDefault(signal, feeds.getOrDefault(new Signal(signal.antenna, signal.feed, -1), List.of()));
        return switch (hands.size() == receptors ? hands.get(receptor) : "") {
            case "X", "R" -> 0;
            case "Y", "L" -> 1;
            default -> receptor;
        };
    }

    /** The band's mean, from the latest measurement that has begun, or else the first. NaN if there is none. */
    double kelvin(Signal signal, Correlation correlation, double timeS) {
        if (correlation.product().isPower()) {
            return kelvin(new Receiver(signal, correlation.number()), timeS);
        }
        double first = kelvin(new Receiver(signal, 0), timeS);
        double second = kelvin(new Receiver(signal, 1), timeS);
        return correlation.product().isCross()
                ? Math.sqrt(first * second)
                : Tables.meanTsys(new double[] {first, second});
    }

    private double kelvin(Receiver receiver, double timeS) {
        Series<Measurement> own = series.get(receiver);
        if (own == null) {
            return Double.NaN;
        }
        return meansK.computeIfAbsent(
                own.items().get(Math.max(0, own.latest(timeS))),
                chosen -> chosen.flagged
                        ? Double.NaN
                        : Tables.meanTsys(chosen.spectrum.read().toDoubles()));
    }

    /** As {@link Table#tsysSpectra} has them. */
    Optional<Table> spectra() {
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Function<Row, Measurement> at = row -> all.get(row.index());
        Function<Row, Antenna> antenna = row -> subtables.antenna(at.apply(row).receiver.signal.antenna);
        return Optional.of(Table.of(all.stream().map(Measurement::spectrum).toList())
                .withInts(IntField.ANTENNA, row -> antenna.apply(row).number())
                .withTexts(TextField.ANTENNA_NAME, row -> antenna.apply(row).name())
                .withSites(row -> antenna.apply(row).site())
                .withInts(IntField.BEAM, row -> at.apply(row).receiver.signal.feed)
                .withInts(IntField.IF, row -> window(at.apply(row)).number())
                .withInts(IntField.POL, row -> at.apply(row).receiver.pol)
                .withInts(IntField.ROW_FLAG, row -> at.apply(row).flagged ? 1 : 0)
                .withAxes(row -> window(at.apply(row)).axisFor(row.channels()))
                .withTexts(TextField.FRAME, row -> window(at.apply(row)).frame().name())
                .with(TextField.FLUX_UNIT, "K")
                .withReals(RealField.TIME_MJD, row -> mjd(at.apply(row).startS))
                .withReals(RealField.INTERVAL_S, row -> at.apply(row).intervalS));
    }

    /** A row that holds for all time may start long before the calendar does. */
    private static double mjd(double startS) {
        return Math.max(0, Math.min(1e6, startS / Times.SECONDS_PER_DAY));
    }
}
