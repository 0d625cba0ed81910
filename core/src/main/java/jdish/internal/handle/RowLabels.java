package jdish.internal.handle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import jdish.internal.base.Echo;
import jdish.internal.results.Cell;
import jdish.internal.results.Heading;
import jdish.internal.results.Layout;
import jdish.internal.results.Ledger;
import jdish.internal.results.Series;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;

/** The columns that say which rows of a scantable some results belong to. They copy values, and keep no row. */
public final class RowLabels {
    private RowLabels() {}

    /** Scan, beam, IF, polarisation, source, time and position. */
    public static List<Series> of(List<Row> rows, DirectionFrame frame) {
        List<Direction> places =
                rows.stream().map(row -> frame.fromJ2000(row.direction())).toList();
        List<String> names =
                switch (frame) {
                    case J2000 -> List.of("ra", "dec");
                    case B1950 -> List.of("ra_b1950", "dec_b1950");
                    case GALACTIC -> List.of("glon", "glat");
                };
        List<Series> columns = identities(rows);
        columns.add(column("time", "", rows, row -> Times.isoSeconds(row.timeMjd())));
        columns.add(column("mjd", "d", rows, Row::timeMjd));
        columns.add(column(names.get(0), "deg", places, place -> degrees(place.longitudeRad())));
        columns.add(column(names.get(1), "deg", places, place -> Math.toDegrees(place.latitudeRad())));
        return columns;
    }

    private static double degrees(double longitudeRad) {
        return Math.toDegrees(longitudeRad) + (longitudeRad < 0 ? 360 : 0);
    }

    /** Has the prompt show this array, of a value for each row, with the rows' labels. */
    public static double[] attach(double[] values, String name, List<Row> rows, Function<Row, String> unit) {
        int count = values.length;
        List<Integer> shown = Arrays.stream(Layout.echoed(count)).boxed().toList();
        List<Row> ends = shown.stream().map(rows::get).toList();
        List<String> units = ends.stream().map(unit).distinct().toList();
        List<Series> columns = identities(ends);
        columns.add(0, column("row", "", ends, Row::index));
        columns.add(column(name, "", shown, i -> values[i]));
        if (units.size() > 1) {
            columns.add(column("unit", "", ends, unit::apply));
        }
        Ledger table = new Ledger(columns, "");
        if (units.size() == 1 && Heading.isUnit(units.get(0))) {
            table.setUnit(name, units.get(0));
        }
        return Echo.labelled(values, width -> Layout.text(table, count, width));
    }

    private static List<Series> identities(List<Row> rows) {
        return new ArrayList<>(List.of(
                column("scan", "", rows, Row::scan),
                column("beam", "", rows, row -> row.get(IntField.BEAM)),
                column("if", "", rows, row -> row.get(IntField.IF)),
                column("pol", "", rows, row -> row.product().label()),
                column("source", "", rows, Row::sourceName)));
    }

    private static <T> Series column(String name, String unit, List<T> items, Function<T, Object> value) {
        return Series.of(
                new Heading(name, unit), items.stream().map(value).map(Cell::of).toList());
    }
}
