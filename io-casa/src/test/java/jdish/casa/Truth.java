package jdish.casa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import jdish.Fixtures;
import jdish.internal.sky.Direction;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** Compares a table with the rows that one of the Python scripts has written down. */
final class Truth {
    /**
     * casacore's models are not SOFA's. On 200 random directions, casacore and ERFA differ by up to 0.52 arcsec in
     * galactic positions, 0.46 in azimuth and elevation, and 0.32 in B1950.
     */
    static final double CASACORE_ARCSEC = 0.52;

    /** A format may keep these in single precision. */
    private static final List<String> SINGLE = List.of("TSYS", "ELEVATION", "PARANGLE", "PRESSURE");

    private Truth() {}

    static void assertHolds(Path file, Table table) throws IOException {
        assertHolds(file, table, CASACORE_ARCSEC);
    }

    static void assertHolds(Path file, Table table, double arcsec) throws IOException {
        List<String> lines = Files.readAllLines(file);
        assertThat(table.size()).as("rows in %s", file).isEqualTo(lines.size());
        table.rows().forEach(row -> {
            for (String item : lines.get(row.index()).split("\t")) {
                String[] pair = item.split("=", 2);
                compare(row, pair[0], pair[1], arcsec, file.getFileName() + ", row " + row.index() + ", " + pair[0]);
            }
        });
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static double arcsec(Direction ours, String theirs) {
        return Math.toDegrees(ours.separationRad(new Direction(numbers(theirs)[0], numbers(theirs)[1]))) * 3600;
    }

    private static void compare(Row row, String key, String text, double arcsec, String where) {
        switch (key) {
            case "values" -> assertThat(row.spectrum().toDoubles()).as(where).isEqualTo(numbers(text));
            case "flags" ->
                assertThat(Fixtures.tabulate(
                                row.channels(), i -> row.spectrum().flags().get(i) ? 1 : 0))
                        .as(where)
                        .isEqualTo(numbers(text));
            case "unusable" -> {
                float[] usable = row.usable();
                assertThat(Fixtures.tabulate(row.channels(), i -> Float.isFinite(usable[i]) ? 0 : 1))
                        .as(where)
                        .isEqualTo(numbers(text));
            }
            case "hertz" ->
                assertThat(Fixtures.tabulate(row.channels(), row.axis()::hertz))
                        .as(where)
                        .containsExactly(numbers(text), within(1e-4));
            case "j2000" -> {
                assertThat(arcsec(row.direction(), text)).as(where).isLessThan(arcsec);
            }
            case "horizon" ->
                assertThat(arcsec(
                                new Direction(row.get(RealField.AZIMUTH_RAD), row.get(RealField.ELEVATION_RAD)), text))
                        .as(where)
                        .isLessThan(CASACORE_ARCSEC);
            default -> compareColumn(row, key, text, where);
        }
    }

    private static void compareColumn(Row row, String key, String text, String where) {
        Field field = row.table().fields().stream()
                .filter(each -> each.columnName().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no column " + key));
        Column column = row.table().column(field);
        if (column instanceof Column.Texts) {
            assertThat(column.text(row.index())).as(where).isEqualTo(text);
        } else if (text.equals("NaN")) {
            assertThat(column.number(row.index())).as(where).isNaN();
        } else {
            double expected = Double.parseDouble(text);
            assertThat(column.number(row.index()))
                    .as(where)
                    .isCloseTo(expected, within(Math.abs(expected) * (SINGLE.contains(key) ? 1e-7 : 1e-15)));
        }
    }
}
