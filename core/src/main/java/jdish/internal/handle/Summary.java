package jdish.internal.handle;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.reduce.Polarisation;
import jdish.internal.select.Selection;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.CarriedField;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Descriptions of a scantable for people. */
public final class Summary {
    private Summary() {}

    /** Three lines. */
    public static String brief(State state) {
        Table table = state.rows();
        String selected = state.selection().equals(Selection.ALL)
                ? ""
                : " (of " + state.table().size() + "; selected: " + state.selection() + ")";
        return "scantable of " + Words.list(table.distinct(TextField.SOURCE)) + " from "
                + Words.list(table.distinct(TextField.TELESCOPE)) + "\n  "
                + Words.count(table.size(), "row") + selected + ": "
                + Words.count(table.distinct(IntField.SCAN).length, "scan") + ", "
                + Words.count(table.distinct(IntField.BEAM).length, "beam") + ", "
                + Words.count(table.distinct(IntField.IF).length, "IF") + ", "
                + String.join(" ", Polarisation.labels(table)) + "\n  "
                + Words.list(table.rows().map(Row::channels).distinct().toList()) + " channels in "
                + Words.list(table.distinct(TextField.FLUX_UNIT).stream()
                        .map(unit -> unit.isEmpty() ? "no unit" : unit)
                        .toList())
                + " against " + state.axes().label();
    }

    /** A heading, a line for each scan, and a line for each frequency set-up. It reads no spectra. */
    public static String full(State state, boolean eachBeam) {
        Table table = state.rows();
        TextTable heading = new TextTable("ll");
        Map<String, String> items = new LinkedHashMap<>();
        items.put("Telescope", Words.list(table.distinct(TextField.TELESCOPE)));
        items.put("Project", Words.list(table.distinct(TextField.PROJECT)));
        items.put("Observer", Words.list(table.distinct(TextField.OBSERVER)));
        items.put(
                "Rows",
                table.size()
                        + (state.selection().equals(Selection.ALL)
                                ? ""
                                : " of " + state.table().size() + " (" + state.selection() + ")"));
        items.put("Polarisations", String.join(" ", Polarisation.labels(table)));
        items.put("Flux unit", Words.list(table.distinct(TextField.FLUX_UNIT)));
        items.put("Axis", state.axes().label());
        items.forEach((label, text) -> {
            if (!text.isEmpty()) {
                heading.add(label, text);
            }
        });
        if (SetSummary.suits(table)) {
            return heading + "\n\n" + SetSummary.of(state, setUps(table));
        }
        boolean greenBank = table.fields().contains(CarriedField.named("PROCSEQN"));
        return heading + "\n\n" + (greenBank ? procedures(table) : scans(state, eachBeam)) + "\n\n" + setUps(table);
    }

    private static TextTable scans(State state, boolean eachBeam) {
        DirectionFrame frame = state.axes().directionFrame();
        TextTable lines = new TextTable("rlllrllrrl")
                .add(
                        "Scan",
                        "Source",
                        "Type",
                        "Time (UTC)",
                        "Integration",
                        "Beams",
                        "IFs",
                        "Tsys",
                        "El",
                        "Position (" + frame + ")");
        for (List<Row> rows : state.rows()
                .groups(
                        eachBeam
                                ? List.of(IntField.SCAN, TextField.SOURCE, IntField.BEAM)
                                : List.of(IntField.SCAN, TextField.SOURCE))) {
            Row first = rows.get(0);
            double tsys = rows.stream()
                    .mapToDouble(Row::tsys)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
            lines.add(
                    first.scan(),
                    first.sourceName(),
                    type(first),
                    Times.format(first.timeMjd(), 0),
                    distinct(rows, IntField.CYCLE).length + " x " + Words.number(first.get(RealField.INTERVAL_S), 4)
                            + " s",
                    Words.ranges(distinct(rows, IntField.BEAM)),
                    Words.ranges(distinct(rows, IntField.IF)),
                    known("%.1f", tsys),
                    elevation(first),
                    frame.format(first.direction()));
        }
        return lines;
    }

    /** As Green Bank's observers know it from GBTIDL. */
    private static TextTable procedures(Table table) {
        TextTable lines = new TextTable("rlrlrrlllrrrl")
                .add(
                        "Scan",
                        "Source",
                        "km/s",
                        "Procedure",
                        "Seq",
                        "Rest GHz",
                        "IFs",
                        "Pols",
                        "Feeds",
                        "Ints",
                        "Az",
                        "El",
                        "Time (UTC)");
        for (List<Row> rows : table.groups(IntField.SCAN, CarriedField.named("TIMESTAMP"))) {
            Row first = rows.get(0);
            lines.add(
                    first.scan(),
                    first.sourceName(),
                    known("%.1f", first.carriedNumber("VELOCITY") / 1e3),
                    first.get(TextField.OBSERVING_MODE).split(":", 2)[0],
                    first.carriedText("PROCSEQN") + "/" + first.carriedText("PROCSIZE"),
                    known("%.6f", first.get(RealField.REST_HZ) / 1e9),
                    Words.ranges(distinct(rows, IntField.IF)),
                    Words.ranges(distinct(rows, IntField.POL)),
                    Words.ranges(distinct(rows, IntField.BEAM)),
                    distinct(rows, IntField.CYCLE).length,
                    known("%.1f", Math.toDegrees(first.get(RealField.AZIMUTH_RAD))),
                    elevation(first),
                    Times.format(first.timeMjd(), 0));
        }
        return lines;
    }

    private static TextTable setUps(Table table) {
        TextTable lines = new TextTable("rrrrrlrl")
                .add("IF", "Channels", "Centre (MHz)", "Band (MHz)", "Step (kHz)", "Frame", "Rest (MHz)", "");
        for (List<Row> rows : table.groups(IntField.IF, RealField.REST_HZ)) {
            Set<Integer> lengths = new HashSet<>();
            rows.stream()
                    .filter(row -> lengths.add(row.channels()))
                    .forEach(row -> lines.add(
                            row.get(IntField.IF),
                            row.channels(),
                            known("%.6f", row.centreHz() / 1e6),
                            Words.number(Math.abs(row.axis().stepHz()) * row.channels() / 1e6, 6),
                            Words.number(row.axis().stepHz() / 1e3, 6),
                            row.frame(),
                            row.get(RealField.REST_HZ) > 0
                                    ? Words.number(row.get(RealField.REST_HZ) / 1e6, 12)
                                    : "none",
                            row.get(TextField.LINE_NAME)));
        }
        return lines;
    }

    static String type(Row row) {
        SourceType type = SourceType.of(row.get(IntField.SOURCE_TYPE));
        return type == SourceType.ON || type == SourceType.OFF ? Words.lower(type.name()) : Words.spelling(type);
    }

    private static String elevation(Row row) {
        return known("%.1f", Math.toDegrees(row.get(RealField.ELEVATION_RAD)));
    }

    static String known(String pattern, double value) {
        return Double.isFinite(value) ? Words.format(pattern, value) : "-";
    }

    static int[] distinct(List<Row> rows, IntField field) {
        return rows.stream().mapToInt(row -> row.get(field)).distinct().sorted().toArray();
    }
}
