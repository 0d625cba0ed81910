package jdish.internal.casa.asap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.casa.Air;
import jdish.internal.casa.ExtraColumns;
import jdish.internal.casa.Measures;
import jdish.internal.casa.StoredSpectrum;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.Keywords;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.casa.table.Value;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Makes a table from one of ASAP's scantables. */
final class AsapReader {
    /** These columns have the same name and meaning here as in ASAP. */
    static final List<IntField> INDICES =
            List.of(IntField.SCAN, IntField.CYCLE, IntField.BEAM, IntField.IF, IntField.POL);

    /** Arrays that ASAP itself only carries. */
    static final List<String> PAIRS = List.of("SRCPROPERMOTION", "SRCDIRECTION", "SCANRATE");

    /** A keyword of ours, which says HEL where ASAP's FRAME has to say BARY. */
    static final String SHOWN_FRAME = "JDISH_FRAME";

    private static final int LONGEST_CARRIED = 4;
    private static final StoredSpectrum.Columns SPECTRA = new StoredSpectrum.Columns("SPECTRA", "FLAGTRA");
    private static final StoredSpectrum.Columns TSYS = new StoredSpectrum.Columns("TSYS", "");

    private final StoredTable main;
    private final String name;
    private final Keywords header;
    private final Keywords frames;
    private final List<StoredRow> rows;

    AsapReader(StoredTable main, String name) {
        this.main = main.require("SCANNO CYCLENO BEAMNO IFNO POLNO FREQ_ID TIME SPECTRA FLAGTRA");
        this.name = name;
        header = main.keywords();
        frames = main.subtable("FREQUENCIES").keywords();
        rows = Tables.complete(main.rows().toList(), SPECTRA, name);
        if (rows.isEmpty()) {
            throw new JdishException("the scantable has no rows");
        }
    }

    private StoredRow at(Row row) {
        return rows.get(row.index());
    }

    /** The row of a subtable that each of ours points to, if there is one. */
    private Function<Row, Optional<StoredRow>> lookUp(String subtable, String idColumn) {
        Optional<StoredTable> table = main.findSubtable(subtable);
        if (table.isEmpty()) {
            Messages.warn(name + ": the subtable " + subtable + " is missing");
        }
        Map<Integer, StoredRow> byId = new HashMap<>();
        table.stream()
                .flatMap(own -> own.require("ID").rows())
                .forEach(row -> byId.putIfAbsent(row.whole("ID", 0), row));
        return row -> Optional.ofNullable(byId.get(at(row).whole(idColumn, -1)));
    }

    private static ToDoubleFunction<Row> number(Function<Row, Optional<StoredRow>> entry, String column) {
        return row -> entry.apply(row).map(own -> own.number(column)).orElse(Double.NaN);
    }

    private RestFrame storedFrame() {
        return Words.parse(
                RestFrame.class,
                "BASEFRAME",
                frames.find("BASEFRAME").isPresent() ? frames.text("BASEFRAME") : header.text("FreqRefFrame"));
    }

    /** How the scantable was last shown. */
    AxisState axes() {
        AxisState plain = AxisState.channelsIn(storedFrame())
                .with(Words.find(DirectionFrame.class, header.text("DIRECTIONREF"))
                        .orElse(DirectionFrame.J2000));
        boolean heliocentric =
                frames.text("FRAME").equals("BARY") && frames.text(SHOWN_FRAME).equals("HEL");
        return axes(plain, frames.text("UNIT"), heliocentric ? "HEL" : frames.text("FRAME"), frames.text("DOPPLER"));
    }

    static AxisState axes(AxisState otherwise, String unit, String frame, String doppler) {
        return otherwise
                .with(Words.find(AxisUnit.class, unit).orElse(otherwise.unit()))
                .with(Words.find(RestFrame.class, frame).orElse(otherwise.frame()))
                .with(Words.find(Doppler.class, doppler).orElse(otherwise.doppler()));
    }

    Table table() {
        Table table = Table.of(rows.stream().map(row -> spectrum(row, SPECTRA)).toList());
        for (IntField field : INDICES) {
            table = table.withInts(field, row -> at(row).whole(field.columnName(), 0));
        }
        table = fits(carried(weather(focus(frequencies(sky(labels(table)))))));
        table = ExtraColumns.restore(table, main, row -> new ExtraColumns.Origin(at(row), 0, 1));
        return table.withTsysSpectra(tsysSpectra(table));
    }

    private static StoredSpectrum spectrum(StoredRow row, StoredSpectrum.Columns columns) {
        int channels = Value.count(Tables.shape(row, columns.values()));
        return new StoredSpectrum(row, columns, channels, 0, 1, StoredSpectrum.Part.REAL);
    }

    static Product product(List<Product> basis, Row row) {
        int pol = row.get(IntField.POL);
        return pol >= 0 && pol < basis.size() ? basis.get(pol) : Product.UNKNOWN;
    }

    private Table labels(Table table) {
        List<Product> products = Words.parse(
                        Product.Basis.class,
                        "POLTYPE",
                        header.text("POLTYPE").isEmpty() ? "linear" : header.text("POLTYPE"))
                .products();
        // From a MeasurementSet the name is TELESCOPE//ANTENNA@STATION.
        String[] names = header.text("AntennaName").split("//", 2);
        String mode = header.text(header.text("Obstype").isEmpty() ? "OBSMODE" : "Obstype");
        // A row that nothing has marked has the type -1, and counts as an on.
        return Tables.withStatesOfTypes(
                        table.withInts(IntField.SOURCE_TYPE, row -> Math.max(0, at(row).whole("SRCTYPE", 0))))
                .withInts(IntField.REFERENCE_BEAM, row -> at(row).whole("REFBEAMNO", -1))
                .withInts(IntField.ROW_FLAG, row -> at(row).flag("FLAGROW") ? 1 : 0)
                .withTexts(TextField.PRODUCT, row -> product(products, row).name())
                .withTexts(TextField.SOURCE, row -> at(row).text("SRCNAME"))
                .withTexts(TextField.RECORDED_NAME, row -> at(row).text("FIELDNAME"))
                .withReals(RealField.INTERVAL_S, row -> at(row).number("INTERVAL"))
                .withReals(RealField.TSYS, row -> {
                    Numbers tsys = at(row).numbers("TSYS");
                    return tsys.count() == 1 ? tsys.first() : Tables.meanTsys(tsys.toDoubles());
                })
                .with(TextField.TELESCOPE, names[0])
                .with(TextField.ANTENNA_NAME, names.length < 2 ? "" : names[1].split("@", 2)[0])
                .with(TextField.OBSERVER, header.text("Observer"))
                .with(TextField.PROJECT, header.text("Project"))
                .with(TextField.OBSERVING_MODE, mode)
                .with(TextField.FLUX_UNIT, header.text("FluxUnit"));
    }

    private Table sky(Table table) {
        Numbers position = header.numbers("AntennaPosition");
        Site own = position.count() == 3 ? new Site(position.get(0), position.get(1), position.get(2)) : Site.UNKNOWN;
        Site site = own.isKnown()
                ? own
                : table.row(0).observatory().map(Observatory::site).orElse(Site.UNKNOWN);
        // TIME is in days, although the column's keywords may give casacore's default, seconds.
        return table.withReals(RealField.TIME_MJD, row -> Measures.plausibleMjd(at(row).number("TIME")))
                .withReals(RealField.AZIMUTH_RAD, row -> at(row).number("AZIMUTH"))
                .withReals(RealField.ELEVATION_RAD, row -> at(row).number("ELEVATION"))
                .withSites(row -> site)
                .withDirections(row -> {
                    Numbers angles = at(row).numbers("DIRECTION");
                    String frame = Measures.frame(at(row), "DIRECTION", "J2000");
                    return angles.count() != 2
                            ? new Direction(Double.NaN, Double.NaN)
                            : Measures.toJ2000(frame, new Direction(angles.get(0), angles.get(1)))
                                    .orElseThrow(() ->
                                            new JdishException("jdish does not read the direction frame " + frame));
                });
    }

    /** Version 4 has a list of lines where the others have one; the first counts, as in ASAP. */
    private Table frequencies(Table table) {
        Function<Row, Optional<StoredRow>> axis = lookUp("FREQUENCIES", "FREQ_ID");
        Function<Row, Optional<StoredRow>> line = lookUp("MOLECULES", "MOLECULE_ID");
        return table.withAxes(row -> axis.apply(row)
                        .map(own -> new Axis(own.number("REFPIX"), own.number("REFVAL"), own.number("INCREMENT")))
                        .orElseThrow(() -> new JdishException("FREQUENCIES has no ID " + at(row).whole("FREQ_ID", 0))))
                .with(TextField.FRAME, storedFrame().name())
                .withReals(RealField.REST_HZ, number(line, "RESTFREQUENCY"))
                .withTexts(
                        TextField.LINE_NAME,
                        row -> line.apply(row).map(own -> own.text("NAME")).orElse(""));
    }

    /** ASAP adds the mount's and the user's angles to the feed's rotation, and multiplies V by the feed's hand. */
    private Table focus(Table table) {
        Function<Row, Optional<StoredRow>> focus = lookUp("FOCUS", "FOCUS_ID");
        Predicate<Row> mirrored = row ->
                row.product() == Product.IMAGINARY_XY && number(focus, "HAND").applyAsDouble(row) < 0;
        if (table.rows().anyMatch(mirrored)) {
            Messages.warn(name + ": the feed's HAND is -1, so Imag(XY) is negated to keep the sign of Stokes V");
        }
        return table.withSpectra(row -> mirrored.test(row) ? row.edited(spectrum -> spectrum.scale(-1)) : row.source())
                .withReals(
                        RealField.PARALLACTIC_RAD,
                        main.has("PARANGLE") ? row -> at(row).number("PARANGLE") : number(focus, "PARANGLE"))
                .withReals(
                        RealField.FEED_ROTATION_RAD,
                        row -> Stream.of("ROTATION", "USERPHASE", "MOUNT")
                                .mapToDouble(column -> number(focus, column).applyAsDouble(row))
                                .filter(Double::isFinite)
                                .reduce(Double::sum)
                                .orElse(Double.NaN))
                .with(
                        IntField.PARALLACTIFIED,
                        main.findSubtable("FOCUS")
                                .filter(own ->
                                        own.keywords().numbers("PARALLACTIFY").first() > 0)
                                .map(own -> 1)
                                .orElse(0));
    }

    /** Humidity is a percentage from some telescopes, and a fraction from others. */
    private Table weather(Table table) {
        Function<Row, Optional<StoredRow>> weather = lookUp("WEATHER", "WEATHER_ID");
        double full = table.rows().mapToDouble(number(weather, "HUMIDITY")).anyMatch(value -> value > 1) ? 100 : 1;
        List<Air> air = table.rows()
                .map(row -> weather.apply(row)
                        .map(own -> Air.stored(
                                own.number("TEMPERATURE"),
                                own.number("PRESSURE"),
                                own.number("HUMIDITY") / full,
                                own.number("WINDSPEED"),
                                own.number("WINDAZ")))
                        .orElse(Air.UNKNOWN))
                .toList();
        return Air.into(table, row -> air.get(row.index()));
    }

    private Table carried(Table table) {
        Function<Row, Optional<StoredRow>> diode = lookUp("TCAL", "TCAL_ID");
        Table result = table.withColumn(
                        CarriedField.named("OPACITY"), Tables.reals(table, row -> at(row).number("OPACITY")))
                .withColumn(
                        new CarriedField("SRCVELOCITY", "m/s"),
                        Tables.reals(table, row -> at(row).number("SRCVELOCITY")))
                .withColumn(
                        new CarriedField("TCAL", "K"),
                        vectors(
                                table,
                                row -> diode.apply(row)
                                        .map(own -> own.numbers("TCAL"))
                                        .orElse(Numbers.NONE)));
        for (String pair : PAIRS) {
            result = result.withColumn(CarriedField.named(pair), vectors(table, row -> at(row).numbers(pair)));
        }
        return result;
    }

    /** A long array, such as a diode's spectrum, is carried as its mean. */
    private static Column vectors(Table table, Function<Row, Numbers> cell) {
        return new Column.Vectors(table.rows()
                .map(row -> cell.apply(row).toDoubles())
                .map(values -> values.length > LONGEST_CARRIED ? new double[] {Tables.meanTsys(values)} : values)
                .toArray(double[][]::new));
    }

    private Table fits(Table table) {
        Function<Row, Optional<StoredRow>> fit = lookUp("FIT", "FIT_ID");
        return table.withTexts(
                TextField.FITS,
                row -> fit.apply(row)
                        .map(own ->
                                Fits.read(own, axes(), header.text("FluxUnit")).encode() + "\n")
                        .orElse(""));
    }

    /** From the rows that have a Tsys for each channel. */
    private Optional<Table> tsysSpectra(Table table) {
        List<Row> spectral = table.rows()
                .filter(row -> row.channels() > 1 && spectrum(at(row), TSYS).channels() == row.channels())
                .toList();
        return Optional.of(spectral)
                .filter(own -> !own.isEmpty())
                .map(own -> table.pick(own)
                        .withSpectra(row -> spectrum(at(own.get(row.index())), TSYS))
                        .withReals(
                                RealField.TIME_MJD,
                                row -> row.timeMjd() - row.get(RealField.INTERVAL_S) / 2 / Times.SECONDS_PER_DAY));
    }
}
