package jdish.internal.sdfits;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.fits.BinaryTable;
import jdish.internal.fits.FitsFile;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.fits.Keywords;
import jdish.internal.fits.TableWriter;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Export;
import jdish.internal.handle.History;
import jdish.internal.reduce.Noise;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Our own format: SDFITS, followed by tables that hold every column exactly, and the history. See docs/formats.md. */
public final class JdishFormat implements Export {
    private static final int VERSION = 3;
    private static final String HISTORY = "JDISH HISTORY";
    private static final int PIECE = 120;
    private static final Names DATA = new Names(SdfitsFormat.TABLE, "JDISH");
    private static final Names TSYS = new Names("JDISH TSYS", "JDISH TSYS");

    /** The FITS tables that hold one of our tables. */
    private record Names(String spectra, String fields, String constants, String rows) {
        Names(String spectra, String prefix) {
            this(spectra, prefix + " FIELDS", prefix + " CONSTANTS", prefix + " ROWS");
        }
    }

    @Override
    public String name() {
        return "JDISH";
    }

    @Override
    public List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        return List.of(UserFiles.write(name, overwrite, out -> {
            HeaderWriter.primary(8)
                    .add("JDISHVER", VERSION)
                    .add("JDUNIT", axes.unit().symbol())
                    .add("JDFRAME", axes.frame().name())
                    .add("JDDOPPLR", axes.doppler().name())
                    .add("JDDIRFRM", axes.directionFrame().name())
                    .writeTo(out);
            writeTable(table, DATA, out);
            if (table.tsysSpectra().isPresent()) {
                writeTable(table.tsysSpectra().get(), TSYS, out);
            }
            String text = escape(history.stream()
                    .flatMap(known -> known.entries().stream())
                    .map(JdishFormat::line)
                    .collect(Collectors.joining("\n")));
            new TableWriter(HISTORY, text.length() / PIECE + 1)
                    .texts("TEXT", i -> text.substring(i * PIECE, Math.min(text.length(), (i + 1) * PIECE)))
                    .writeTo(out);
        }));
    }

    private static void writeTable(Table table, Names names, OutputStream out) throws IOException {
        SdfitsExport.writeTables(table, names.spectra, true, out);
        List<Field> fields = table.fields();
        new TableWriter(names.fields, fields.size())
                .texts("NAME", i -> escape(fields.get(i).columnName()))
                .texts("UNIT", i -> fields.get(i) instanceof CarriedField carried ? escape(carried.unit()) : "")
                .wholes("CARRIED", "", i -> fields.get(i) instanceof CarriedField ? 1 : 0)
                .wholes("VECTOR", "", i -> table.column(fields.get(i)) instanceof Column.Vectors ? 1 : 0)
                .writeTo(out);
        int[] places = new int[table.size()];
        List<Row> stored =
                SdfitsExport.byLength(table).stream().flatMap(List::stream).toList();
        IntStream.range(0, places.length)
                .forEach(place -> places[stored.get(place).index()] = place);
        TableWriter constants = new TableWriter(names.constants, 1).wholes("ROWS", "", i -> table.size());
        TableWriter rows = new TableWriter(names.rows, table.size()).wholes("SPECTRUM", "", i -> places[i]);
        for (int i = 0; i < fields.size(); i++) {
            Column column = table.column(fields.get(i));
            TableWriter writer = column.length() == 1 ? constants : rows;
            if (column instanceof Column.Texts || column instanceof Column.Vectors) {
                writer.texts("F" + (i + 1), row -> escape(column.text(row)));
            } else {
                writer.column("F" + (i + 1), "", column);
            }
        }
        constants.writeTo(out);
        rows.writeTo(out);
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String unescape(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    private static String line(History.Entry entry) {
        return entry.when() + " " + entry.kind() + " "
                + entry.inputs().stream().map(String::valueOf).collect(Collectors.joining(",")) + " " + entry.java();
    }

    private static History.Entry entry(String line) {
        String[] parts = line.split(" ", 4);
        return new History.Entry(
                Instant.parse(parts[0]),
                History.Kind.valueOf(parts[1]),
                parts[3],
                Pattern.compile(",")
                        .splitAsStream(parts[2])
                        .filter(word -> !word.isEmpty())
                        .map(Integer::valueOf)
                        .toList());
    }

    /** Empty if the file is plain SDFITS, or if it has lost its extensions and must be read as that. */
    static Optional<Dataset> read(FitsFile fits, String name) {
        Keywords header = fits.primary();
        if (!header.has("JDISHVER")) {
            return Optional.empty();
        } else if (header.number("JDISHVER", 0) > VERSION) {
            throw new JdishException("it was saved by a later jdish, in format version " + header.text("JDISHVER", "")
                    + "; this one reads up to version " + VERSION);
        } else if (fits.cutOff() || fits.tables(HISTORY).isEmpty()) {
            Messages.warn(
                    name + ": the file is cut off, so its units, row flags, Tsys spectra, fits and history are lost");
            return Optional.empty();
        }
        try {
            AxisState axes = new AxisState(
                    Words.parse(AxisUnit.class, "unit", header.text("JDUNIT", "?")),
                    RestFrame.valueOf(header.text("JDFRAME", "")),
                    Doppler.valueOf(header.text("JDDOPPLR", "")),
                    DirectionFrame.valueOf(header.text("JDDIRFRM", "")));
            BinaryTable history = table(fits, HISTORY);
            Column pieces = history.get("TEXT").read();
            List<History.Entry> entries = unescape(IntStream.range(0, history.rows())
                            .mapToObj(pieces::text)
                            .collect(Collectors.joining()))
                    .lines()
                    .map(JdishFormat::entry)
                    .toList();
            return Optional.of(new Dataset(
                    readTable(fits, DATA)
                            .withTsysSpectra(
                                    fits.tables(TSYS.rows).isEmpty()
                                                    && fits.tables(TSYS.spectra).isEmpty()
                                            ? Optional.empty()
                                            : Optional.of(readTable(fits, TSYS))),
                    Dataset.Origin.SAVED,
                    Optional.of(axes),
                    entries.isEmpty() ? Optional.empty() : Optional.of(History.of(entries)),
                    List.of()));
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException | DateTimeException e) {
            throw new JdishException(
                    "its JDISH extensions are damaged" + (e instanceof JdishException ? ": " + e.getMessage() : ""), e);
        }
    }

    private static BinaryTable table(FitsFile fits, String name) {
        return new BinaryTable(
                fits,
                fits.tables(name).stream()
                        .findFirst()
                        .orElseThrow(() -> new JdishException("there is no table " + name)));
    }

    private static Table readTable(FitsFile fits, Names names) {
        List<Layout.Slot> spectra = fits.tables(names.spectra).stream()
                .flatMap(unit -> new Layout(new Items(new BinaryTable(fits, unit), fits.primary())).slots().stream())
                .toList();
        BinaryTable rows = table(fits, names.rows);
        BinaryTable constants = table(fits, names.constants);
        Column places = rows.get("SPECTRUM").read();
        Table table = Table.of(IntStream.range(0, rows.rows())
                .mapToObj(row -> spectra.get((int) places.number(row)))
                .toList());
        List<Column> about = Stream.of("NAME", "UNIT", "CARRIED", "VECTOR")
                .map(table(fits, names.fields)::get)
                .map(BinaryTable.Cells::read)
                .toList();
        int count = table(fits, names.fields).rows();
        for (int i = 0; i < count; i++) {
            String name = unescape(about.get(0).text(i));
            String key = "F" + (i + 1);
            Column column = decode(
                    constants.find(key).orElseGet(() -> rows.get(key)).read(),
                    about.get(3).number(i) != 0);
            Field field = about.get(2).number(i) != 0
                    ? new CarriedField(name, unescape(about.get(1).text(i)))
                    : Field.standard().stream()
                            .filter(known -> known.columnName().equals(name)
                                    && known.absent().getClass() == column.getClass())
                            .findFirst()
                            .orElseThrow(() -> new JdishException("the column " + name + " is not one of ours"));
            table = table.withColumn(field, column);
        }
        table.distinct(TextField.NOISE).forEach(Noise::parse);
        table.distinct(TextField.PRODUCT).forEach(Product::valueOf);
        Stream.concat(table.distinct(TextField.FRAME).stream(), table.distinct(TextField.TRACKED_FRAME).stream())
                .forEach(RestFrame::valueOf);
        return table;
    }

    private static Column decode(Column stored, boolean vectors) {
        if (!(stored instanceof Column.Texts texts)) {
            return stored;
        }
        Stream<String> plain = Arrays.stream(texts.values()).map(JdishFormat::unescape);
        return !vectors
                ? new Column.Texts(plain.toArray(String[]::new))
                : new Column.Vectors(plain.map(text -> Pattern.compile("[^\\[\\], ]+")
                                .matcher(text)
                                .results()
                                .mapToDouble(match -> Double.parseDouble(match.group()))
                                .toArray())
                        .toArray(double[][]::new));
    }
}
