package jdish.internal.handle;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.CarriedField;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Describes data from a MeasurementSet as CASA's listobs does: scans and intents, fields, windows and antennas. */
final class SetSummary {
    private static final CarriedField FIELD = CarriedField.named("FIELD_ID");

    private SetSummary() {}

    static boolean suits(Table table) {
        return table.fields().contains(FIELD);
    }

    static String of(State state, TextTable windows) {
        Table table = state.rows();
        StringJoiner parts = new StringJoiner("\n\n")
                .add(scans(table).toString())
                .add(fields(table, state.axes().directionFrame()).toString())
                .add(windows.toString())
                .add(antennas(table).toString());
        table.tsysSpectra().ifPresent(tsys -> parts.add(tsys(tsys).toString()));
        return parts.toString();
    }

    private static TextTable scans(Table table) {
        TextTable lines = new TextTable("rllrlrlrll")
                .add("Scan", "From (UTC)", "To", "Field", "Source", "Rows", "IFs", "Exposure (s)", "Type", "Intent");
        for (List<Row> rows : table.groups(IntField.SCAN, FIELD, IntField.SOURCE_TYPE, TextField.OBSERVING_MODE)) {
            Row first = rows.get(0);
            lines.add(
                    first.scan(),
                    Times.format(edges(rows, -0.5).getMin(), 1),
                    Times.format(edges(rows, 0.5).getMax(), 1).replaceFirst(".*/", ""),
                    first.carriedText(FIELD.columnName()),
                    first.sourceName(),
                    rows.size(),
                    Words.ranges(Summary.distinct(rows, IntField.IF)),
                    Words.number(
                            rows.stream()
                                    .mapToDouble(row -> row.get(RealField.INTERVAL_S))
                                    .average()
                                    .orElseThrow(),
                            4),
                    Summary.type(first),
                    first.get(TextField.OBSERVING_MODE));
        }
        return lines;
    }

    /** The times at a fraction of the exposure from the middle. */
    private static DoubleSummaryStatistics edges(List<Row> rows, double fraction) {
        return rows.stream()
                .mapToDouble(row -> row.timeMjd() + fraction * row.get(RealField.INTERVAL_S) / Times.SECONDS_PER_DAY)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static TextTable fields(Table table, DirectionFrame frame) {
        TextTable lines = new TextTable("rlrl").add("Field", "Name", "Rows", "First position (" + frame + ")");
        for (List<Row> rows : table.groups(FIELD, TextField.RECORDED_NAME)) {
            Row first = rows.stream()
                    .filter(row -> row.is(SourceType.ON))
                    .findFirst()
                    .orElse(rows.get(0));
            lines.add(
                    first.carriedText(FIELD.columnName()),
                    first.get(TextField.RECORDED_NAME),
                    rows.size(),
                    frame.format(first.direction()));
        }
        return lines;
    }

    private static TextTable antennas(Table table) {
        TextTable lines = new TextTable("rlrlrrrr")
                .add("Antenna", "Name", "Dish (m)", "Beams", "Rows", "Longitude", "Latitude", "Height (m)");
        for (List<Row> rows : table.groups(IntField.ANTENNA, TextField.ANTENNA_NAME)) {
            Row first = rows.get(0);
            double[] place = first.site().isKnown()
                    ? first.site().geodetic()
                    : new double[] {Double.NaN, Double.NaN, Double.NaN};
            lines.add(
                    first.get(IntField.ANTENNA),
                    first.get(TextField.ANTENNA_NAME),
                    Summary.known("%.1f", first.carriedNumber("DISH_DIAMETER")),
                    Words.ranges(Summary.distinct(rows, IntField.BEAM)),
                    rows.size(),
                    Summary.known("%.5f", place[0]),
                    Summary.known("%.5f", place[1]),
                    Summary.known("%.0f", place[2]));
        }
        return lines;
    }

    private static TextTable tsys(Table tsys) {
        TextTable lines = new TextTable("rrrlr").add("Tsys in IF", "Channels", "Centre (MHz)", "Antennas", "Spectra");
        for (List<Row> rows : tsys.groups(IntField.IF)) {
            lines.add(
                    rows.get(0).get(IntField.IF),
                    rows.get(0).channels(),
                    Summary.known("%.6f", rows.get(0).centreHz() / 1e6),
                    Words.ranges(Summary.distinct(rows, IntField.ANTENNA)),
                    rows.size());
        }
        return lines;
    }
}
