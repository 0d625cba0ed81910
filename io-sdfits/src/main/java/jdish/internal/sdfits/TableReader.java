package jdish.internal.sdfits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.fits.BinaryTable;
import jdish.internal.fits.Wcs;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Times;
import jdish.internal.sky.Weathers;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Maps the items of one SDFITS table, as the convention and the ATNF dialect name them, on to our columns. */
final class TableReader {
    private static final int WIDEST_CARRIED_BYTES = 4096;

    private final Items items;
    private final Layout layout;

    TableReader(Items items) {
        this.items = items;
        layout = new Layout(items);
    }

    Items items() {
        return items;
    }

    Layout layout() {
        return layout;
    }

    /** An item's number in each row of our table. */
    ToDoubleFunction<Row> number(String... names) {
        Column column = layout.spread(items.numbers(names));
        return row -> column.number(row.index());
    }

    Function<Row, String> text(String... names) {
        Column column = layout.spread(items.texts(names));
        return row -> column.text(row.index());
    }

    /** An index that the file counts from a first number; 0 if there is none. */
    Table withIndex(Table table, IntField field, int first, String... names) {
        Column column = layout.spread(items.numbers(names));
        return table.withColumn(
                field, column.toInts(row -> Double.isNaN(column.number(row)) ? 0 : (int) column.number(row) - first));
    }

    Table withScaled(Table table, RealField field, DoubleUnaryOperator conversion, String... names) {
        Column column = layout.spread(items.numbers(names));
        return table.withColumn(
                field,
                new Column.Reals(IntStream.range(0, column.length())
                        .mapToDouble(column::number)
                        .map(conversion)
                        .toArray()));
    }

    private Table withText(Table table, TextField field, UnaryOperator<String> conversion, String... names) {
        Column column = layout.spread(items.texts(names));
        Map<String, String> known = new HashMap<>();
        return table.withColumn(
                field,
                new Column.Texts(IntStream.range(0, column.length())
                        .mapToObj(row -> known.computeIfAbsent(column.text(row), conversion))
                        .toArray(String[]::new)));
    }

    private Layout.Slot slot(Row row) {
        return layout.slots().get(row.index());
    }

    /** What all dialects have in common. */
    Table common() {
        Table table = Table.of(layout.slots());
        for (Map.Entry<TextField, String> item : Map.of(
                        TextField.SOURCE,
                        "OBJECT",
                        TextField.TELESCOPE,
                        "TELESCOP",
                        TextField.OBSERVER,
                        "OBSERVER",
                        TextField.PROJECT,
                        "PROJID",
                        TextField.OBSERVING_MODE,
                        "OBSMODE",
                        TextField.LINE_NAME,
                        "MOLECULE")
                .entrySet()) {
            table = withText(table, item.getKey(), text -> text, item.getValue());
        }
        for (Map.Entry<RealField, String> item : Map.of(
                        RealField.AZIMUTH_RAD,
                        "AZIMUTH",
                        RealField.ELEVATION_RAD,
                        "ELEVATIO",
                        RealField.PARALLACTIC_RAD,
                        "PARANGLE",
                        RealField.FEED_ROTATION_RAD,
                        "FOCUSROT",
                        RealField.WIND_AZIMUTH_RAD,
                        "WINDDIRE")
                .entrySet()) {
            table = withScaled(table, item.getKey(), Math::toRadians, item.getValue());
        }
        // livedata puts the unit of DATA on the column that gives its shape.
        String misplacedUnit = items.unit("TDIM" + layout.dataNumber());
        table = withText(
                table,
                TextField.FLUX_UNIT,
                unit -> Wcs.fluxUnit(unit.isEmpty() ? misplacedUnit : unit),
                "TUNIT" + layout.dataNumber(),
                "BUNIT");
        table = withScaled(table, RealField.INTERVAL_S, seconds -> seconds, "EXPOSURE", "OBSTIME");
        table = withScaled(table, RealField.REST_HZ, hertz -> hertz, "RESTFRQ", "RESTFREQ");
        table = withScaled(table, RealField.TEMPERATURE_K, Weathers::kelvin, "TAMBIENT");
        table = withScaled(table, RealField.WIND_MPS, speed -> speed, "WINDSPEE");
        table = withTsys(table);
        table = derive(table, this::withSites, "TELESCOP", "OBSGEO-.", "SITE.*");
        table = derive(
                withProducts(withTimes(table)),
                this::withAxes,
                "SPECSYS",
                "RESTFRE?Q",
                "C[A-Z]+" + layout.spectralAxis());
        boolean horizontal = Words.upper(
                        items.texts("CTYPE" + items.axis(Wcs::isLongitude)).text(0))
                .startsWith("AZ");
        return horizontal
                ? withDirections(table)
                : derive(
                        table,
                        this::withDirections,
                        "EQUINOX",
                        "EPOCH",
                        "C[A-Z]+[" + items.axis(Wcs::isLongitude) + items.axis(Wcs::isLatitude) + "]");
    }

    /** Works columns out from the items whose names match: once only, if those are the same in every row. */
    private Table derive(Table table, UnaryOperator<Table> change, String... names) {
        boolean uniform = items.table().columns().stream()
                .map(BinaryTable.Cells::name)
                .filter(Pattern.compile(String.join("|", names)).asMatchPredicate())
                .allMatch(name -> items.peek(name).orElseThrow().length() == 1);
        return uniform ? table.withUniform(change) : change.apply(table);
    }

    private Table withTsys(Table table) {
        if (!(layout.spread(items.numbers("TSYS")) instanceof Column.Vectors vectors)) {
            return withScaled(table, RealField.TSYS, kelvin -> kelvin, "TSYS");
        }
        return table.withReals(RealField.TSYS, row -> {
            double[] each = vectors.get(row.index());
            int pol = slot(row).pol();
            return each.length == 0
                    ? Double.NaN
                    : pol < each.length ? each[pol] : Math.sqrt(each[0] * each[each.length - 1]);
        });
    }

    private Table withSites(Table table) {
        Map<String, Column> place = Stream.of("OBSGEO-X", "OBSGEO-Y", "OBSGEO-Z", "SITELONG", "SITELAT", "SITEELEV")
                .collect(Collectors.toMap(name -> name, name -> layout.spread(items.numbers(name))));
        return table.withSites(row -> Wcs.site(
                name -> Objects.requireNonNull(place.get(name)).number(row.index()), row.get(TextField.TELESCOPE)));
    }

    /** TIME, in seconds of the day, is the middle of an integration. A DATE-OBS with a time of its own is its start. */
    private Table withTimes(Table table) {
        Function<Row, String> date = text("DATE-OBS");
        ToDoubleFunction<Row> seconds = number("TIME", "UT");
        Column duration = layout.spread(items.peek("DURATION")
                .filter(column -> !(column instanceof Column.Texts))
                .orElse(items.numbers("EXPOSURE")));
        Map<String, Double> dates = new HashMap<>();
        Function<String, Double> parse = text -> text.isEmpty() ? Double.NaN : Times.parseMjd(text);
        return table.withReals(RealField.TIME_MJD, row -> {
            String text = date.apply(row);
            double mjd = dates.computeIfAbsent(text, parse);
            double half = duration.number(row.index()) / 2;
            boolean dateAlone = text.length() <= 10;
            return mjd
                    + (dateAlone && Double.isFinite(seconds.applyAsDouble(row))
                                    ? seconds.applyAsDouble(row)
                                    : Double.isFinite(half) && !dateAlone ? half : 0)
                            / Times.SECONDS_PER_DAY;
        });
    }

    private Table withProducts(Table table) {
        int axis = layout.stokesAxis() == 0 && items.has("PLNUM") ? 4 : layout.stokesAxis();
        ToDoubleFunction<Row> value = number("CRVAL" + axis);
        ToDoubleFunction<Row> step = number("CDELT" + axis);
        ToDoubleFunction<Row> pixel = number("CRPIX" + axis);
        // ASAP writes XX and YY whatever the feeds.
        boolean circular = table.row(0).isFrom(Observatory.TIDBINBILLA);
        Table named = table.withTexts(TextField.PRODUCT, row -> {
            double first = value.applyAsDouble(row);
            double pixels = slot(row).pol() + 1 - (pixel.applyAsDouble(row) > 0 ? pixel.applyAsDouble(row) : 1);
            double stride = Math.abs(step.applyAsDouble(row)) > 0 ? step.applyAsDouble(row) : Math.signum(first);
            double plain = pixels == 0 ? first : first + pixels * stride;
            double code =
                    slot(row).cross() ? (first <= -5 ? -5 : -1) - slot(row).pol() : plain;
            return Product.ofFitsCode(Math.round(code) + (circular && first <= -5 ? 4 : 0))
                    .name();
        });
        boolean onePerRow = layout.wholeRows() == table.size();
        return named.withInts(
                IntField.POL,
                row -> onePerRow
                        ? Math.max(0, row.product().basis().products().indexOf(row.product()))
                        : slot(row).pol());
    }

    private Table withAxes(Table table) {
        int axis = layout.spectralAxis();
        if (axis == 0) {
            return table;
        }
        Function<Row, String> type = text("CTYPE" + axis);
        Function<Row, String> system = text("SPECSYS");
        String unit = items.texts("CUNIT" + axis).text(0).isEmpty()
                ? items.unit("CRVAL" + axis)
                : items.texts("CUNIT" + axis).text(0);
        ToDoubleFunction<Row> pixel = number("CRPIX" + axis);
        ToDoubleFunction<Row> value = number("CRVAL" + axis);
        ToDoubleFunction<Row> step = number("CDELT" + axis);
        items.markInterpreted("BANDWID");
        Map<String, String> frames = new HashMap<>();
        return table.withAxes(row -> Wcs.axis(
                        type.apply(row),
                        unit,
                        pixel.applyAsDouble(row),
                        value.applyAsDouble(row),
                        step.applyAsDouble(row),
                        row.get(RealField.REST_HZ)))
                .withTexts(
                        TextField.FRAME,
                        row -> frames.computeIfAbsent(
                                system.apply(row) + type.apply(row),
                                key -> Wcs.frame(system.apply(row), type.apply(row))
                                        .name()));
    }

    private Table withDirections(Table table) {
        Function<Row, String> type = text("CTYPE" + items.axis(Wcs::isLongitude));
        ToDoubleFunction<Row> longitude = number("CRVAL" + items.axis(Wcs::isLongitude));
        ToDoubleFunction<Row> latitude = number("CRVAL" + items.axis(Wcs::isLatitude));
        ToDoubleFunction<Row> equinox = number("EQUINOX", "EPOCH");
        items.markInterpreted("RADESYS");
        return table.withDirections(row -> Wcs.direction(
                type.apply(row),
                Direction.ofDegrees(longitude.applyAsDouble(row), latitude.applyAsDouble(row)),
                equinox.applyAsDouble(row),
                row));
    }

    /** The indices and weather of the ATNF dialect, which also serve for any file that is not Green Bank's. */
    Table general(Table common) {
        Table table = withIndex(common, IntField.SCAN, 0, "SCAN");
        table = withIndex(
                withIndex(withIndex(table, IntField.CYCLE, 1, "CYCLE"), IntField.BEAM, 1, "BEAM"),
                IntField.IF,
                1,
                "IF");
        table = items.has("REFBEAM") ? withIndex(table, IntField.REFERENCE_BEAM, 1, "REFBEAM") : table;
        table = items.has("CYCLE") ? table : rankTimes(table, List.of(IntField.SCAN));
        table = withScaled(
                withScaled(table, RealField.PRESSURE_PA, Weathers::pascals, "PRESSURE"),
                RealField.HUMIDITY,
                value -> value > 1 || items.unit("HUMIDITY").equals("%") ? value / 100 : value,
                "HUMIDITY");
        return table.withInts(
                        IntField.SOURCE_TYPE,
                        row -> (row.get(TextField.OBSERVING_MODE).equals("PSOFF") ? SourceType.OFF : SourceType.ON)
                                .code())
                .withReals(
                        RealField.TSYS,
                        row -> row.tsys() == 0 && !items.areOurs() ? Statistic.MEAN.of(row.usable()) : row.tsys());
    }

    /** Numbers the cycles of each group of rows by their times. */
    static Table rankTimes(Table table, List<Field> keys) {
        return rank(table, keys, Row::timeMjd, IntField.CYCLE);
    }

    /** Numbers the different values within each group of rows, in rising order. */
    static Table rank(Table table, List<Field> keys, ToDoubleFunction<Row> value, IntField field) {
        int[] ranks = new int[table.size()];
        for (List<Row> rows : table.groups(keys)) {
            double[] values =
                    rows.stream().mapToDouble(value).sorted().distinct().toArray();
            rows.forEach(row -> ranks[row.index()] = Arrays.binarySearch(values, value.applyAsDouble(row)));
        }
        return table.withInts(field, row -> ranks[row.index()]);
    }

    /** Adds the columns that nothing has interpreted, but for arrays the size of spectra. */
    Table withCarried(Table table) {
        List<BinaryTable.Cells> left = items.left().stream()
                .filter(cells -> !cells.name().matches("(TDIM|TUNIT)\\d+")
                        && cells.width() <= WIDEST_CARRIED_BYTES
                        && cells.mostNumbers() <= WIDEST_CARRIED_BYTES)
                .toList();
        List<Column> columns = Work.map(left.size(), i -> layout.spread(items.read(left.get(i))));
        Table result = table;
        for (int i = 0; i < left.size(); i++) {
            result = result.withColumn(
                    new CarriedField(left.get(i).name(), left.get(i).unit()), columns.get(i));
        }
        return result;
    }
}
