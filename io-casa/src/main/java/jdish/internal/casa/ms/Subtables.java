package jdish.internal.casa.ms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.casa.Air;
import jdish.internal.casa.Measures;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Site;

/** Looks up the identifiers of a MeasurementSet in its subtables, each only once. For one thread. */
final class Subtables {
    private final StoredTable main;
    private final String name;
    private final Map<String, Optional<StoredTable>> tables = new HashMap<>();
    private final Map<Integer, Window> windows = new HashMap<>();
    private final Map<Integer, Antenna> antennas = new HashMap<>();
    private final Map<Integer, Intent> intents = new HashMap<>();
    private final Map<Integer, Observation> observations = new HashMap<>();
    private final Map<List<Integer>, Target> targets = new HashMap<>();
    private final Map<Integer, List<StoredRow>> sources;
    private final Map<Integer, Series<StoredRow>> weather;
    private final Map<Integer, Track> tracks = new HashMap<>();

    record Observation(String telescope, String observer, String project) {}

    /** A field, as seen in one window. */
    record Target(
            String fieldName,
            String sourceName,
            double restHz,
            String line,
            Optional<StoredRow> field,
            Optional<StoredRow> source) {
        /** The field's direction, or else its source's. */
        Aim aim(double timeS) {
            // Beside an ephemeris, a field's direction is only an offset.
            if (field.isPresent() && field.get().whole("EPHEMERIS_ID", -1) >= 0) {
                return new Aim("of an ephemeris", new Direction(0, 0), timeS);
            }
            return field.map(row -> Aim.read(row, "PHASE_DIR", "TIME", timeS))
                    .filter(aim -> aim.angles().isKnown())
                    .or(() -> source.map(row -> Aim.read(row, "DIRECTION", "TIME", timeS)))
                    .orElse(Aim.UNKNOWN);
        }
    }

    Subtables(StoredTable main, String name) {
        this.main = main;
        this.name = name;
        sources = find("SOURCE").stream()
                .flatMap(StoredTable::rows)
                .collect(Collectors.groupingBy(row -> row.whole("SOURCE_ID", -1)));
        weather = find("WEATHER").map(Series::byAntenna).orElse(Map.of());
        find("POINTING")
                .map(Series::byAntenna)
                .ifPresent(all -> all.forEach((antenna, rows) -> tracks.put(antenna, new Track(rows))));
    }

    /** A subtable that the data can do without. */
    Optional<StoredTable> find(String keyword) {
        return tables.computeIfAbsent(keyword, key -> {
            Optional<StoredTable> found = main.findSubtable(key);
            if (found.isEmpty() && main.keywords().links().contains(key)) {
                Messages.warn(name + ": the subtable " + key + " is missing");
            }
            return found;
        });
    }

    /** Empty if the subtable is absent or empty, or the identifier is negative. */
    private Optional<StoredRow> findRow(String keyword, int id) {
        return find(keyword).filter(table -> id >= 0 && table.size() > 0).map(table -> table.row(id));
    }

    StoredRow row(String keyword, int id) {
        return tables.computeIfAbsent(keyword, main::findSubtable)
                .orElseThrow(() -> new JdishException("the subtable " + keyword + " is missing"))
                .row(id);
    }

    Window window(int id) {
        return windows.computeIfAbsent(id, key -> Window.read(row("SPECTRAL_WINDOW", id), name));
    }

    Antenna antenna(int id) {
        return antennas.computeIfAbsent(
                id,
                key -> findRow("ANTENNA", id)
                        .map(Antenna::read)
                        .orElseGet(() -> new Antenna(id, "", Site.UNKNOWN, Double.NaN)));
    }

    Intent intent(int id) {
        return intents.computeIfAbsent(
                id, key -> findRow("STATE", id).map(Intent::read).orElse(Intent.NONE));
    }

    Observation observation(int id) {
        return observations.computeIfAbsent(id, key -> {
            Function<String, String> text = column ->
                    findRow("OBSERVATION", id).map(row -> row.text(column)).orElse("");
            return new Observation(text.apply("TELESCOPE_NAME"), text.apply("OBSERVER"), text.apply("PROJECT"));
        });
    }

    Target target(int fieldId, int windowId) {
        return targets.computeIfAbsent(List.of(fieldId, windowId), key -> {
            Optional<StoredRow> field = findRow("FIELD", fieldId);
            String fieldName = field.map(row -> row.text("NAME")).orElse("");
            List<StoredRow> own =
                    field.map(row -> sources.get(row.whole("SOURCE_ID", -1))).orElse(List.of());
            Optional<StoredRow> source = own.stream().findFirst();
            Optional<StoredRow> tuned = inWindow(own, windowId).or(() -> inWindow(own, -1));
            return new Target(
                    fieldName,
                    source.map(row -> row.text("NAME"))
                            .filter(text -> !text.isEmpty())
                            .orElse(fieldName),
                    tuned.map(row -> Measures.number(row, "REST_FREQUENCY", "Hz"))
                            .orElse(Double.NaN),
                    tuned.map(row -> row.text("TRANSITION")).orElse(""),
                    field,
                    source);
        });
    }

    private static Optional<StoredRow> inWindow(List<StoredRow> rows, int windowId) {
        return rows.stream()
                .filter(row -> row.whole("SPECTRAL_WINDOW_ID", -1) == windowId)
                .findFirst();
    }

    boolean hasPointing() {
        return !tracks.isEmpty();
    }

    /** An antenna's own, or else the one that serves them all. */
    Optional<Track> track(int antennaId) {
        return Optional.ofNullable(tracks.getOrDefault(antennaId, tracks.get(-1)));
    }

    /** The record that is nearest in time. */
    Air air(int antennaId, double timeS) {
        Series<StoredRow> records = weather.getOrDefault(antennaId, weather.get(-1));
        if (records == null) {
            return Air.UNKNOWN;
        }
        StoredRow row = records.items().get(records.nearest(timeS));
        ToDoubleFunction<String> value = column -> row.flag(column + "_FLAG") ? Double.NaN : row.number(column);
        return Air.stored(
                value.applyAsDouble("TEMPERATURE"),
                value.applyAsDouble("PRESSURE"),
                value.applyAsDouble("REL_HUMIDITY") / 100,
                value.applyAsDouble("WIND_SPEED"),
                value.applyAsDouble("WIND_DIRECTION") * Measures.factor(row.table(), "WIND_DIRECTION", "rad"));
    }
}
