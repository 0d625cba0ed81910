package jdish.internal.casa.asap;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.casa.Air;
import jdish.internal.casa.ExtraColumns;
import jdish.internal.casa.Measures;
import jdish.internal.casa.Numbering;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.Saving;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;
import jdish.internal.fit.FitRecord;
import jdish.internal.handle.Export;
import jdish.internal.handle.Extras;
import jdish.internal.handle.History;
import jdish.internal.handle.Losses;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Writes a scantable of ASAP's version 4. */
public final class AsapExport implements Export {
    private static final String FORMAT = "ASAP's scantable";
    /** What ASAP puts in FLAGTRA for a channel that the user has flagged. */
    private static final byte FLAGGED = (byte) 128;

    private static final List<Field> PLACED = Extras.placed(
            IntField.SCAN,
            IntField.CYCLE,
            IntField.BEAM,
            IntField.IF,
            IntField.POL,
            IntField.REFERENCE_BEAM,
            IntField.SOURCE_TYPE,
            IntField.DIODE,
            IntField.REFERENCE_PHASE,
            IntField.ROW_FLAG,
            IntField.PARALLACTIFIED,
            TextField.ANTENNA_NAME,
            TextField.RECORDED_NAME,
            TextField.PROJECT,
            TextField.OBSERVING_MODE,
            TextField.FITS,
            RealField.PARALLACTIC_RAD,
            RealField.FEED_ROTATION_RAD,
            RealField.TEMPERATURE_K,
            RealField.PRESSURE_PA,
            RealField.HUMIDITY,
            RealField.WIND_MPS,
            RealField.WIND_AZIMUTH_RAD);

    private record Line(double restHz, String name) {}

    private record Focus(float parallacticRad, float rotationRad) {}

    /** A row, with its spectrum read once. */
    private record Entry(Row row, Spectrum spectrum) {
        Value values() {
            return Numbers.ofFloats(Type.FLOAT, new int[] {row.channels()}, spectrum.values());
        }

        Value flags() {
            byte[] marks = new byte[row.channels()];
            Tables.unusable(spectrum).stream().forEach(channel -> marks[channel] = FLAGGED);
            return new Numbers(Type.UCHAR, new int[] {marks.length}, ByteBuffer.wrap(marks), 0);
        }
    }

    @Override
    public String name() {
        return "ASAP";
    }

    @Override
    public List<Path> write(Table given, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        // ASAP knows a polarisation by its number alone.
        Table table = Tables.withStorableAxes(given).withInts(IntField.POL, Tables::place);
        NewTable<Entry> main = new NewTable<>(
                table.size(), row -> new Entry(table.row(row), table.row(row).spectrum()));
        RestFrame frame = Tables.only(table, Row::frame, FORMAT, "rest frame");
        header(main, table, axes, frame);
        for (IntField index : AsapReader.INDICES) {
            if (table.distinct(index)[0] < 0) {
                throw new JdishException(FORMAT + " cannot hold a negative " + index.columnName());
            }
            main.numbers(index.columnName(), Type.UINT, entry -> entry.row.get(index));
        }
        frequencies(main, table, axes, frame);
        data(main);
        conditions(main, table, axes);
        main.doubles("SRCVELOCITY", entry -> orZero(entry.row.carriedNumber("SRCVELOCITY")));
        for (String pair : AsapReader.PAIRS) {
            main.arrays(
                    pair,
                    Type.DOUBLE,
                    -1,
                    entry -> vector(
                            Type.DOUBLE,
                            carried(entry.row, pair, pair.equals("SRCDIRECTION") ? angles(entry.row) : new double[2])));
        }
        Extras.needed(given, asRead(table), PLACED)
                .forEach(field -> ExtraColumns.write(main, given, field, entry -> List.of(entry.row)));
        Path written = Saving.save(main.subtable("HISTORY", Steps.write(history)), "Scantable", name, overwrite);
        warnOfLosses(table, name);
        return List.of(written);
    }

    /** The columns that ASAP's own places alter, as they come back from there. */
    private static Table asRead(Table table) {
        List<Product> products = basis(table).products();
        Table read = Tables.withStatesOfTypes(table.withInts(IntField.SOURCE_TYPE, Tables::typeCode))
                .withTexts(
                        TextField.PRODUCT,
                        row -> AsapReader.product(products, row).name());
        for (TextField once : List.of(TextField.OBSERVER, TextField.PROJECT, TextField.OBSERVING_MODE)) {
            read = read.with(once, table.row(0).get(once));
        }
        return read;
    }

    private static void warnOfLosses(Table table, String name) {
        Losses.ofTsysSpectra(table, name);
        if (table.rows()
                .anyMatch(row -> row.get(TextField.FITS).lines().count()
                        > Fits.latest(row).stream().count())) {
            Messages.warn(
                    name + " has only the last fit of each row, and no hyperfine one; the format JDISH keeps all");
        }
    }

    static String unit(AxisUnit unit) {
        return unit == AxisUnit.CHANNEL ? "" : unit.symbol();
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private static double[] angles(Row row) {
        return new double[] {row.get(RealField.RA_RAD), row.get(RealField.DEC_RAD)};
    }

    private static List<Double> carried(Row row, String name, double[] otherwise) {
        double[] values = row.table().column(CarriedField.named(name)) instanceof Column.Vectors vectors
                ? vectors.get(row.index())
                : DoubleStream.of(row.carriedNumber(name))
                        .filter(Double::isFinite)
                        .toArray();
        return DoubleStream.of(values.length == 0 ? otherwise : values).boxed().toList();
    }

    private static Value vector(Type type, List<Double> values) {
        return Numbers.of(type, new int[] {values.size()}, values::get);
    }

    private static void header(NewTable<Entry> main, Table table, AxisState axes, RestFrame frame) {
        Row first = table.row(0);
        Tables.only(
                table,
                row -> (row.get(IntField.ANTENNA) + " " + row.get(TextField.ANTENNA_NAME)).strip(),
                FORMAT,
                "antenna");
        String telescope = Tables.only(table, row -> row.get(TextField.TELESCOPE), FORMAT, "telescope");
        String antenna = first.get(TextField.ANTENNA_NAME);
        Site site = first.site().isKnown() ? first.site() : new Site(0, 0, 0);
        Axis axis = first.axis(frame);
        main.keyword("VERSION", Numbers.scalar(Type.UINT, AsapFormat.VERSION))
                .keyword("POLTYPE", Words.spelling(basis(table)))
                .keyword("DIRECTIONREF", axes.directionFrame().name())
                .keyword("OBSMODE", "")
                .keyword("nIF", Numbers.scalar(Type.INT, table.distinct(IntField.IF).length))
                .keyword("nBeam", Numbers.scalar(Type.INT, table.distinct(IntField.BEAM).length))
                .keyword("nPol", Numbers.scalar(Type.INT, table.distinct(IntField.POL).length))
                .keyword(
                        "nChan",
                        Numbers.scalar(
                                Type.INT,
                                table.rows().mapToInt(Row::channels).max().orElseThrow()))
                .keyword("Observer", first.get(TextField.OBSERVER))
                .keyword("Project", first.get(TextField.PROJECT))
                .keyword("Obstype", first.get(TextField.OBSERVING_MODE))
                .keyword("AntennaName", antenna.isEmpty() ? telescope : telescope + "//" + antenna)
                .keyword("AntennaPosition", Numbers.vector(Type.DOUBLE, site.xM(), site.yM(), site.zM()))
                .keyword("Equinox", Numbers.scalar(Type.FLOAT, 2000))
                .keyword("FreqRefFrame", frame.name())
                .keyword("FreqRefVal", Numbers.scalar(Type.DOUBLE, axis.referenceHz()))
                .keyword("Bandwidth", Numbers.scalar(Type.DOUBLE, Math.abs(axis.stepHz()) * first.channels()))
                .keyword("UTC", Numbers.scalar(Type.DOUBLE, first.timeMjd()))
                .keyword("FluxUnit", Tables.fluxUnit(table, FORMAT))
                .keyword("Epoch", "UTC");
    }

    /** I and V belong to two sets. */
    private static Product.Basis basis(Table table) {
        boolean polar = table.rows().anyMatch(row -> row.product().basis() == Product.Basis.LINPOL);
        return Tables.only(
                table,
                row -> polar && Product.Basis.LINPOL.products().contains(row.product())
                        ? Product.Basis.LINPOL
                        : row.product().basis(),
                FORMAT,
                "kind of polarisation");
    }

    /** Adds a column of identifiers, and the subtable that they point into, whose columns are then the caller's. */
    private static <K> NewTable<Numbering.Entry<K>> subtable(
            NewTable<Entry> main, Table table, String idColumn, String name, Function<Row, K> key) {
        Numbering<K> numbering = new Numbering<>(table.rows(), key);
        NewTable<Numbering.Entry<K>> subtable =
                NewTable.of(numbering.entries()).numbers("ID", Type.UINT, Numbering.Entry::number);
        main.numbers(idColumn, Type.UINT, entry -> numbering.of(entry.row)).subtable(name, subtable);
        return subtable;
    }

    private static void frequencies(NewTable<Entry> main, Table table, AxisState axes, RestFrame frame) {
        subtable(main, table, "FREQ_ID", "FREQUENCIES", row -> row.axis(frame))
                .doubles("REFPIX", axis -> axis.key().referenceChannel())
                .doubles("REFVAL", axis -> axis.key().referenceHz())
                .doubles("INCREMENT", axis -> axis.key().stepHz())
                .keyword("FRAME", Measures.storable(axes.frame()).name())
                .keyword(AsapReader.SHOWN_FRAME, axes.frame().name())
                .keyword("BASEFRAME", frame.name())
                .keyword("EQUINOX", "J2000")
                .keyword("UNIT", unit(axes.unit()))
                .keyword("DOPPLER", axes.doppler().name());
        NewTable<Numbering.Entry<Line>> lines = subtable(
                        main,
                        table,
                        "MOLECULE_ID",
                        "MOLECULES",
                        row -> new Line(orZero(row.get(RealField.REST_HZ)), row.get(TextField.LINE_NAME)))
                .arrays("RESTFREQUENCY", Type.DOUBLE, -1, line -> Numbers.vector(Type.DOUBLE, line.key().restHz));
        for (String label : List.of("NAME", "FORMATTEDNAME")) {
            lines.arrays(label, Type.STRING, -1, line -> Value.of(List.of(line.key().name)));
        }
    }

    private static void data(NewTable<Entry> main) {
        main.ints("REFBEAMNO", entry -> entry.row.get(IntField.REFERENCE_BEAM))
                .numbers("FLAGROW", Type.UINT, entry -> entry.row.isFlagged() ? 1 : 0)
                .doubles("TIME", entry -> entry.row.timeMjd())
                .in("d")
                .measure("epoch", "UTC")
                .doubles("INTERVAL", entry -> entry.row.get(RealField.INTERVAL_S))
                .texts("SRCNAME", entry -> entry.row.sourceName())
                .ints("SRCTYPE", entry -> Tables.typeCode(entry.row))
                .texts("FIELDNAME", entry -> entry.row.get(TextField.RECORDED_NAME))
                .arrays("SPECTRA", Type.FLOAT, -1, Entry::values)
                .arrays("FLAGTRA", Type.UCHAR, -1, Entry::flags)
                .arrays("TSYS", Type.FLOAT, -1, entry -> Numbers.vector(Type.FLOAT, entry.row.tsys()))
                .fixed("DIRECTION", 2, entry -> angles(entry.row))
                .in("rad", "rad")
                .measure("direction", "J2000")
                .floats("AZIMUTH", entry -> entry.row.get(RealField.AZIMUTH_RAD))
                .floats("ELEVATION", entry -> entry.row.get(RealField.ELEVATION_RAD))
                .floats("OPACITY", entry -> orZero(entry.row.carriedNumber("OPACITY")));
    }

    private static void conditions(NewTable<Entry> main, Table table, AxisState axes) {
        subtable(main, table, "TCAL_ID", "TCAL", row -> carried(row, "TCAL", new double[1]))
                .texts("TIME", diode -> Times.format(diode.row().timeMjd(), 0))
                .arrays("TCAL", Type.FLOAT, -1, diode -> vector(Type.FLOAT, diode.key()));
        List<FitRecord> fits = new ArrayList<>();
        int[] fitIds = new int[table.size()];
        table.rows().forEachOrdered(row -> {
            Optional<FitRecord> fit = Fits.latest(row);
            fitIds[row.index()] = fit.isPresent() ? fits.size() : -1;
            fit.ifPresent(fits::add);
        });
        main.ints("FIT_ID", entry -> fitIds[entry.row.index()]).subtable("FIT", Fits.write(fits, axes));
        boolean corrected =
                Tables.only(table, row -> row.get(IntField.PARALLACTIFIED) != 0, FORMAT, "state of parallactify");
        subtable(
                        main,
                        table,
                        "FOCUS_ID",
                        "FOCUS",
                        row -> new Focus((float) row.get(RealField.PARALLACTIC_RAD), (float)
                                orZero(row.get(RealField.FEED_ROTATION_RAD))))
                .floats("PARANGLE", focus -> focus.key().parallacticRad)
                .floats("ROTATION", focus -> focus.key().rotationRad)
                .blank("AXIS TAN", Type.FLOAT)
                .floats("HAND", focus -> 1)
                .blank("USERPHASE MOUNT XYPHASE XYPHASEOFFSET", Type.FLOAT)
                .keyword("PARALLACTIFY", Numbers.scalar(Type.BOOL, corrected ? 1 : 0));
        subtable(main, table, "WEATHER_ID", "WEATHER", Air::of)
                .floats("TEMPERATURE", air -> air.key().kelvin())
                .floats("PRESSURE", air -> air.key().pascals() / 100)
                .floats("HUMIDITY", air -> air.key().humidity() * 100)
                .floats("WINDSPEED", air -> air.key().windMps())
                .floats("WINDAZ", air -> air.key().windAzimuthRad());
    }
}
