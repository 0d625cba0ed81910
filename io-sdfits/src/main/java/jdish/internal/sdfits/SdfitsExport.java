package jdish.internal.sdfits;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import jdish.internal.base.UserFiles;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.fits.TableWriter;
import jdish.internal.handle.Export;
import jdish.internal.handle.Extras;
import jdish.internal.handle.History;
import jdish.internal.handle.Losses;
import jdish.internal.handle.SavedAxes;
import jdish.internal.reduce.Noise;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import jdish.internal.table.AxisState;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * Writes SDFITS with one spectrum to a row, and a table for each number of channels. Green Bank data keep their
 * dialect.
 */
public final class SdfitsExport implements Export {
    /** Our columns that SDFITS has no item for. */
    private static final List<IntField> EXTRAS = List.of(
            IntField.POL,
            IntField.ANTENNA,
            IntField.SOURCE_TYPE,
            IntField.PARALLACTIFIED,
            IntField.DIODE,
            IntField.REFERENCE_PHASE);

    private static final List<Field> PLACED = Keys.join(
            EXTRAS,
            Extras.placed(
                    IntField.SCAN,
                    IntField.CYCLE,
                    IntField.BEAM,
                    IntField.IF,
                    TextField.ANTENNA_NAME,
                    TextField.PROJECT,
                    TextField.OBSERVING_MODE,
                    TextField.FITS,
                    RealField.TEMPERATURE_K,
                    RealField.PRESSURE_PA,
                    RealField.HUMIDITY));
    private static final List<Field> ATNF_PLACED = List.of(
            IntField.REFERENCE_BEAM,
            RealField.PARALLACTIC_RAD,
            RealField.FEED_ROTATION_RAD,
            RealField.WIND_MPS,
            RealField.WIND_AZIMUTH_RAD);
    private static final List<Field> GREEN_BANK_PLACED = List.of(RealField.TRACKED_MPS, TextField.TRACKED_FRAME);

    @Override
    public String name() {
        return "SDFITS";
    }

    @Override
    public List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        Path written = UserFiles.write(name, overwrite, out -> {
            HeaderWriter.primary(8)
                    .add("TELESCOP", table.row(0).get(TextField.TELESCOPE))
                    .writeTo(out);
            writeTables(table, SdfitsFormat.TABLE, false, out);
        });
        Losses.ofTsysSpectra(table, name);
        Losses.ofFits(table, name);
        return List.of(written);
    }

    /** The rows of each length, in the order in which the lengths first come. */
    static Collection<List<Row>> byLength(Table table) {
        return table.rows()
                .collect(Collectors.groupingBy(Row::channels, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** If exact, the flags are those of the channels alone, and flagged channels always keep their values. */
    static void writeTables(Table table, String name, boolean exact, OutputStream out) throws IOException {
        int version = 0;
        for (List<Row> rows : byLength(table)) {
            Table part = table.pick(rows);
            TableWriter writer = exact ? writer(part, name, true) : plainWriter(part, name);
            writer.keywords().add("EXTVER", ++version);
            writer.writeTo(out);
        }
    }

    /** With nothing after the tables of spectra, they must hold what the dialect has no place for. */
    private static TableWriter plainWriter(Table table, String name) {
        boolean greenBank = isGreenBank(table);
        Table written = greenBank ? GreenBankDialect.withSpeedsAsDefined(table) : SavedAxes.withSpeedApplied(table);
        TableWriter writer = writer(written, name, false);
        for (Field field :
                Extras.needed(table, written, Keys.join(PLACED, greenBank ? GREEN_BANK_PLACED : ATNF_PLACED))) {
            writer.column(Extras.name(field), "", table.column(field));
        }
        return writer;
    }

    private static boolean isGreenBank(Table table) {
        return table.fields().contains(CarriedField.named("VELDEF"))
                && table.fields().contains(CarriedField.named("PROCSEQN"));
    }

    private static TableWriter writer(Table table, String name, boolean exact) {
        boolean greenBank = isGreenBank(table);
        int channels = table.row(0).channels();
        Columns columns = new Columns(table, new TableWriter(name, table.size()));

        columns.text("OBJECT", Row::sourceName)
                .real("BANDWID", "Hz", row -> Math.abs(row.axis().stepHz()) * channels);
        if (greenBank) {
            columns.text(
                            "DATE-OBS",
                            row -> date(
                                    row.timeMjd() - GreenBankDialect.durationS(row) / 2 / Times.SECONDS_PER_DAY, 26))
                    .real("DURATION", "s", GreenBankDialect::durationS);
        } else {
            columns.text("DATE-OBS", row -> date(Math.floor(row.timeMjd()), 10))
                    .real("TIME", "s", row -> (row.timeMjd() - Math.floor(row.timeMjd())) * Times.SECONDS_PER_DAY);
        }
        columns.real("EXPOSURE", "s", RealField.INTERVAL_S).real("TSYS", "", RealField.TSYS);
        // DATA is column 7, where GBTIDL expects it. That program knows flags only as NaN.
        List<String> units = table.distinct(TextField.FLUX_UNIT);
        columns.writer
                .add("DATA", channels + "E", units.size() == 1 ? units.get(0) : "", 4L * channels, (out, index) -> {
                    Spectrum spectrum = exact
                            ? table.row(index).spectrum()
                            : table.row(index).flaggedSpectrum();
                    out.asFloatBuffer().put(greenBank && !exact ? spectrum.blanked() : spectrum.values());
                    out.position(out.position() + 4 * channels);
                    for (int i = 0; i < channels; i++) {
                        out.put((byte) (spectrum.flags().get(i) ? 1 : 0));
                    }
                })
                .add(
                        greenBank ? "FLAGS" : "FLAGGED",
                        channels + "B",
                        "",
                        channels,
                        (out, index) -> {}); // filled with DATA, to read each row once
        columns.text("TDIM7", row -> "(" + channels + ",1,1,1)")
                .text(
                        "TUNIT7",
                        row -> greenBank && row.get(TextField.FLUX_UNIT).equals("K")
                                ? "Ta"
                                : row.get(TextField.FLUX_UNIT));
        describe(columns, greenBank);
        if (greenBank) {
            greenBank(columns);
        } else {
            atnf(columns);
        }
        EXTRAS.forEach(field -> columns.whole(field.columnName(), field, 0));
        columns.text("POLTYPE", row -> row.product().name());
        if (!table.distinct(TextField.ANTENNA_NAME).equals(List.of(""))) {
            columns.text(TextField.ANTENNA_NAME.columnName(), row -> row.get(TextField.ANTENNA_NAME));
        }
        resolution(columns);
        for (Field field : table.fields()) {
            if (field instanceof CarriedField carried && !columns.writer.has(carried.columnName())) {
                columns.writer.column(carried.columnName(), carried.unit(), table.column(carried));
            }
        }
        return columns.writer;
    }

    /** FREQRES is the bandwidth of a channel's noise, or what the telescope recorded if that is more. */
    private static void resolution(Columns columns) {
        List<String> noises = columns.table.distinct(TextField.NOISE);
        if (noises.stream().map(Noise::parse).anyMatch(Noise::isMixed)) {
            columns.real("FREQRES", "Hz", row -> {
                double recordedHz = row.carriedNumber("FREQRES");
                double ownHz = Math.abs(row.axis().stepHz()) * Noise.of(row).bandwidthChannels();
                return recordedHz > (Noise.of(row).isMixed() ? ownHz : 0) ? recordedHz : ownHz;
            });
        }
    }

    private static String date(double mjd, int length) {
        return Double.isFinite(mjd) ? Times.iso(mjd).substring(0, length) : "";
    }

    private static void describe(Columns columns, boolean greenBank) {
        columns.writer.keywords().add("NMATRIX", 1).add("CTYPE4", "STOKES");
        columns.text("CTYPE1", row -> greenBank && row.frame() == RestFrame.TOPO ? "FREQ-OBS" : "FREQ")
                .text("SPECSYS", row -> row.frame().fitsName())
                .real("CRVAL1", "Hz", RealField.REFERENCE_HZ)
                .real("CRPIX1", "", row -> row.axis().referenceChannel() + 1)
                .real("CDELT1", "Hz", RealField.STEP_HZ)
                .text("CTYPE2", row -> "RA")
                .angle("CRVAL2", RealField.RA_RAD)
                .text("CTYPE3", row -> "DEC")
                .angle("CRVAL3", RealField.DEC_RAD)
                .real("EQUINOX", "", row -> 2000)
                .text("RADESYS", row -> "FK5");
        columns.writer.wholes(
                "CRVAL4", "", index -> columns.table.row(index).product().fitsCode());
        columns.text("TELESCOP", row -> row.get(TextField.TELESCOPE))
                .text("OBSERVER", row -> row.get(TextField.OBSERVER))
                .text("PROJID", row -> row.get(TextField.PROJECT))
                .text("OBSMODE", row -> row.get(TextField.OBSERVING_MODE))
                .text("MOLECULE", row -> row.get(TextField.LINE_NAME))
                .real(greenBank ? "RESTFREQ" : "RESTFRQ", "Hz", RealField.REST_HZ)
                .angle("AZIMUTH", RealField.AZIMUTH_RAD)
                .angle("ELEVATIO", RealField.ELEVATION_RAD)
                .real("TAMBIENT", "K", RealField.TEMPERATURE_K)
                .real("HUMIDITY", "", RealField.HUMIDITY)
                .real("OBSGEO-X", "m", RealField.SITE_X_M)
                .real("OBSGEO-Y", "m", RealField.SITE_Y_M)
                .real("OBSGEO-Z", "m", RealField.SITE_Z_M);
    }

    private static void atnf(Columns columns) {
        columns.whole("SCAN", IntField.SCAN, 1)
                .whole("CYCLE", IntField.CYCLE, 1)
                .whole("BEAM", IntField.BEAM, 1)
                .whole("IF", IntField.IF, 1)
                .whole("REFBEAM", IntField.REFERENCE_BEAM, 1)
                .angle("PARANGLE", RealField.PARALLACTIC_RAD)
                .angle("FOCUSROT", RealField.FEED_ROTATION_RAD)
                .real("PRESSURE", "Pa", RealField.PRESSURE_PA)
                .real("WINDSPEE", "m/s", RealField.WIND_MPS)
                .angle("WINDDIRE", RealField.WIND_AZIMUTH_RAD);
    }

    private static void greenBank(Columns columns) {
        Site site = columns.table.row(0).site();
        double[] place = site.isKnown() ? site.geodetic() : new double[] {Double.NaN, Double.NaN, Double.NaN};
        columns.whole("SCAN", IntField.SCAN, 0)
                .whole("INT", IntField.CYCLE, 0)
                .whole("FDNUM", IntField.BEAM, 0)
                .whole("IFNUM", IntField.IF, 0)
                .whole("PLNUM", IntField.POL, 0)
                .text("CAL", row -> row.get(IntField.DIODE) == 0 ? "F" : "T")
                .text("SIG", row -> row.get(IntField.REFERENCE_PHASE) == 0 ? "T" : "F")
                .real("VFRAME", "m/s", RealField.TRACKED_MPS)
                .real("PRESSURE", "mmHg", row -> row.get(RealField.PRESSURE_PA) / GreenBankDialect.PASCALS_PER_MMHG)
                .real("SITELONG", "deg", row -> place[0])
                .real("SITELAT", "deg", row -> place[1])
                .real("SITEELEV", "m", row -> place[2]);
    }

    /** Reads back what {@link #writer} added to the convention. */
    static Table withExtras(Table table, TableReader reader) {
        Table result = table;
        for (IntField field : EXTRAS) {
            result = reader.withIndex(result, field, 0, field.columnName());
        }
        Function<Row, String> name = reader.text("POLTYPE");
        result = result.withTexts(TextField.ANTENNA_NAME, reader.text(TextField.ANTENNA_NAME.columnName()))
                .withTexts(
                        TextField.PRODUCT,
                        row -> Arrays.stream(Product.values())
                                .map(Product::name)
                                .filter(name.apply(row)::equals)
                                .findFirst()
                                .orElse(row.get(TextField.PRODUCT)));
        return Extras.restore(
                result, field -> reader.items().take(Extras.name(field)).map(reader.layout()::spread));
    }

    private record Columns(Table table, TableWriter writer) {
        Columns text(String name, Function<Row, String> value) {
            writer.texts(name, index -> value.apply(table.row(index)));
            return this;
        }

        Columns real(String name, String unit, ToDoubleFunction<Row> value) {
            writer.reals(name, unit, index -> value.applyAsDouble(table.row(index)));
            return this;
        }

        Columns real(String name, String unit, RealField field) {
            return real(name, unit, row -> row.get(field));
        }

        Columns angle(String name, RealField radians) {
            return real(name, "deg", row -> Math.toDegrees(row.get(radians)));
        }

        Columns whole(String name, IntField field, long first) {
            writer.wholes(name, "", index -> first + table.row(index).get(field));
            return this;
        }
    }
}
