package jdish.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.handle.Display;
import jdish.internal.handle.State;
import jdish.internal.map.Coverage;
import jdish.internal.map.Imaging;
import jdish.internal.map.Projection;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Dimension;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** The ways of plotting a scantable, as it was at one moment. */
public record TableContent(State state, Kind kind) implements Content {
    private static final int MOST_STACKED = 16;
    private static final int MOST_CELLS = 1500;

    /** What is plotted. */
    public enum Kind {
        SPECTRA,
        WATERFALL,
        TSYS,
        TOTAL_POWER,
        ELEVATION,
        AZIMUTH_AND_ELEVATION,
        POINTING
    }

    @Override
    public boolean hasEastLeft() {
        return kind == Kind.POINTING;
    }

    public View view(Arrangement arrangement) {
        return View.of(state.rows(), arrangement.selection());
    }

    @Override
    public List<Supplier<Part>> parts(Arrangement arrangement) {
        Table table = view(arrangement).rows();
        return switch (kind) {
            case SPECTRA -> spectra(table, arrangement);
            case WATERFALL ->
                table.groups(Keys.SIGNAL).stream()
                        .<Supplier<Part>>map(rows -> () -> waterfall(rows))
                        .toList();
            case TSYS ->
                List.of(() -> againstTime(
                        table,
                        Keys.SIGNAL,
                        "$T_{sys}$ (" + table.row(0).get(TextField.FLUX_UNIT).replaceFirst("(?i)counts|Ta\\*", "K")
                                + ")",
                        Row::tsys));
            case POINTING -> List.of(() -> pointing(table));
            case TOTAL_POWER ->
                List.of(() -> againstTime(
                        table,
                        Keys.SIGNAL,
                        Display.ordinate(Label.literal(table.row(0).get(TextField.FLUX_UNIT))),
                        row -> DoubleStream.of(Statistic.finite(row.usable()))
                                .average()
                                .orElse(Double.NaN)));
            case ELEVATION -> List.of(() -> elevation(table));
            case AZIMUTH_AND_ELEVATION -> List.of(() -> elevation(table), () -> azimuth(table));
        };
    }

    private Part elevation(Table table) {
        return againstTime(
                table,
                List.of(TextField.SOURCE),
                "Elevation (degrees)",
                row -> Math.toDegrees(row.get(RealField.ELEVATION_RAD)));
    }

    private Part azimuth(Table table) {
        return againstTime(table, List.of(TextField.SOURCE), "Azimuth (degrees)", row -> {
            double degrees = Math.toDegrees(row.get(RealField.AZIMUTH_RAD));
            return degrees < 0 ? degrees + 360 : degrees;
        });
    }

    private List<Supplier<Part>> spectra(Table table, Arrangement arrangement) {
        List<Field> stackKeys = arrangement.stacking().keys();
        List<List<Row>> panels =
                inOrder(table.rows().toList(), arrangement.panelling().keys());
        return panels.stream()
                .<Supplier<Part>>map(rows -> () -> {
                    List<List<Row>> stacks = inOrder(rows, stackKeys);
                    List<Row> shown = stacks.stream()
                            .limit(MOST_STACKED)
                            .map(stack -> stack.get(0))
                            .toList();
                    // Polarisations, beams and IFs keep their colours from panel to panel.
                    List<List<String>> slots = (arrangement.stacking() == Dimension.TIME
                                            || arrangement.stacking() == Dimension.SCAN
                                    ? shown.stream()
                                    : table.rows())
                            .map(row -> Keys.of(row, stackKeys))
                            .distinct()
                            .toList();
                    List<Series> series = shown.stream()
                            .map(row -> new Series(
                                    name(row, arrangement.stacking()),
                                    slots.indexOf(Keys.of(row, stackKeys)),
                                    state.axes().abscissa(row).values(),
                                    new Spectrum(masked(row, arrangement)).toDoubles(),
                                    Symbols.LINE))
                            .toList();
                    Row first = rows.get(0);
                    String which = panels.size() > 1 ? ", " + name(first, arrangement.panelling()) : "";
                    String unshown =
                            shown.size() < rows.size() ? " (" + shown.size() + " of " + rows.size() + " rows)" : "";
                    boolean angles = shown.stream().allMatch(row -> row.product() == Product.PANGLE);
                    return new Part(
                            title(shown) + which + unshown,
                            state.axes().label(),
                            Display.ordinate(
                                    Label.literal(angles ? shown.get(0).unit() : first.get(TextField.FLUX_UNIT))),
                            series,
                            Optional.empty(),
                            shown,
                            rows.size() - shown.size());
                })
                .toList();
    }

    private static List<List<Row>> inOrder(List<Row> rows, List<Field> keys) {
        return List.copyOf(rows.stream()
                .collect(Collectors.groupingBy(row -> Keys.of(row, keys), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static float[] masked(Row row, Arrangement arrangement) {
        float[] values = row.usable();
        arrangement.masks().stream()
                .filter(entry -> entry.getKey().products().isEmpty()
                        || entry.getKey().products().contains(row.product()))
                .filter(entry -> entry.getKey().numbers().entrySet().stream()
                        .allMatch(wanted -> wanted.getValue().contains(row.get(wanted.getKey()))))
                .forEach(entry -> entry.getValue().apply(values));
        return values;
    }

    private static Optional<Row> onSource(Stream<Row> rows) {
        return rows.filter(row -> row.is(SourceType.ON)).findFirst();
    }

    /** Names the first source that is on, and counts any others. */
    private static String title(List<Row> rows) {
        Row first = onSource(rows.stream()).orElse(rows.get(0));
        long others = rows.stream()
                        .filter(row -> row.is(SourceType.ON))
                        .map(Row::sourceName)
                        .distinct()
                        .count()
                - 1;
        return (Label.literal(first.sourceName()) + (others > 0 ? " and " + Words.count(others, "other source") : "")
                        + "  " + Times.day(first.timeMjd()))
                .strip();
    }

    private static String name(Row row, Dimension dimension) {
        return switch (dimension) {
            case POL -> row.product() == Product.UNKNOWN ? "" : row.product().label();
            case TIME -> Times.format(row.timeMjd(), 0).replaceFirst(".*/", "");
            default -> Selection.noun(dimension.field()) + " " + row.get(dimension.field());
        };
    }

    private static String signal(Row row) {
        Table table = row.table();
        return Stream.of(Dimension.BEAM, Dimension.IF)
                        .filter(dimension -> table.column(dimension.field()).length() > 1)
                        .map(dimension -> name(row, dimension) + " ")
                        .collect(Collectors.joining())
                + name(row, Dimension.POL)
                + (row.get(IntField.DIODE) == 0 ? "" : " diode on")
                + (row.get(IntField.REFERENCE_PHASE) == 0 ? "" : " reference");
    }

    /**
     * Rows are drawn channel for channel on the first one's axis. Where there are too many, a cell shows the highest
     * that it holds.
     */
    private Part waterfall(List<Row> unsorted) {
        List<Row> rows = unsorted.stream()
                .sorted(Comparator.comparingDouble(Row::timeMjd))
                .toList();
        Row first = rows.get(0);
        rows.forEach(first::checkSameLength);
        int height = Math.min(rows.size(), MOST_CELLS);
        int width = Math.min(first.channels(), 4 * MOST_CELLS);
        float[][] cells = Work.map(height, j -> {
                    float[] line = Spectrum.blank(width).values();
                    for (Row row : rows.subList(
                            (int) ((long) j * rows.size() / height), (int) ((j + 1L) * rows.size() / height))) {
                        float[] values = row.usable();
                        for (int i = 0; i < values.length; i++) {
                            int cell = (int) ((long) i * width / values.length);
                            line[cell] = values[i] > line[cell] || Float.isNaN(line[cell]) ? values[i] : line[cell];
                        }
                    }
                    return line;
                })
                .toArray(float[][]::new);
        double[] sorted = IntStream.iterate(0, j -> j < height, j -> j + 1 + height / 100)
                .mapToObj(j -> Statistic.finite(cells[j]))
                .flatMapToDouble(java.util.Arrays::stream)
                .sorted()
                .toArray();
        double low = sorted.length == 0 ? 0 : sorted[sorted.length / 1000];
        double high = sorted.length == 0 ? 1 : sorted[sorted.length - 1 - sorted.length / 1000];
        Abscissa axis = state.axes().abscissa(first);
        Figure.Box box = new Figure.Box(axis.at(-0.5), axis.at(first.channels() - 0.5), -0.5, rows.size() - 0.5);
        Figure.Picture picture = new Figure.Picture(
                cells,
                box,
                low,
                high > low ? high : low + Math.max(1, Math.abs(low)),
                Display.ordinate(Label.literal(first.unit())),
                Optional.empty());
        return new Part(
                title(rows) + ", " + signal(first),
                state.axes().label(),
                "Integration, in time order",
                List.of(),
                Optional.of(picture),
                rows);
    }

    /** The ons are joined in order of time, so that the pattern of the scan shows. */
    private Part pointing(Table table) {
        DirectionFrame frame = state.axes().directionFrame();
        Direction centre = Coverage.of(Imaging.onSource(table).rows().toList(), frame, false)
                .centre();
        List<Series> series = new ArrayList<>();
        for (List<Row> rows : table.groups(IntField.SOURCE_TYPE, IntField.ANTENNA, IntField.BEAM)) {
            Row first = rows.get(0);
            boolean off = first.is(SourceType.OFF);
            if (off || first.is(SourceType.ON)) {
                double[][] arcsec = Coverage.of(
                                rows.stream()
                                        .sorted(Comparator.comparingDouble(Row::timeMjd))
                                        .toList(),
                                frame,
                                false)
                        .offsets(centre, Projection.SFL);
                IntFunction<double[]> arcmin = side -> Stream.of(arcsec)
                        .mapToDouble(offset -> offset[side] / 60)
                        .toArray();
                String label = (off ? "off " : "on ")
                        + first.get(TextField.ANTENNA_NAME)
                        + (table.column(IntField.BEAM).length() > 1 ? " " + name(first, Dimension.BEAM) : "");
                series.add(new Series(
                        Label.literal(label.strip()),
                        series.size(),
                        arcmin.apply(0),
                        arcmin.apply(1),
                        off ? Symbols.DOTS : Symbols.LINE));
            }
        }
        return new Part(
                Label.literal(onSource(table.rows()).orElse(table.row(0)).sourceName()) + ", about " + frame + " "
                        + frame.format(frame.toJ2000(centre)),
                "Offset east (arcmin)",
                "Offset north (arcmin)",
                series,
                Optional.empty(),
                List.of());
    }

    private Part againstTime(Table table, List<Field> keys, String label, ToDoubleFunction<Row> value) {
        double dayMjd = Math.floor(table.rows()
                .mapToDouble(Row::timeMjd)
                .filter(Double::isFinite)
                .min()
                .orElseThrow(() -> new JdishException("these data have no times")));
        List<Series> series = new ArrayList<>();
        for (List<Row> rows : table.filter(
                        row -> !row.isFlagged() && !row.product().isCross())
                .groups(keys)) {
            series.add(new Series(
                    keys.equals(Keys.SIGNAL)
                            ? signal(rows.get(0))
                            : Label.literal(rows.get(0).sourceName()),
                    series.size(),
                    rows.stream()
                            .mapToDouble(row -> 24 * (row.timeMjd() - dayMjd))
                            .toArray(),
                    rows.stream().mapToDouble(value).toArray(),
                    Symbols.DOTS));
        }
        return new Part(title(table.rows().toList()), "UTC (hours)", label, series, Optional.empty(), List.of());
    }
}
