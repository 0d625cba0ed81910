package jdish.internal.hartrao;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import jdish.internal.continuum.Sheet;
import jdish.internal.fits.BinaryTable;
import jdish.internal.fits.FitsFile;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.fits.Keywords;
import jdish.internal.fits.TableWriter;
import jdish.internal.handle.SheetFiles;
import jdish.internal.table.Column;

/** A FITS file as plain headers and tables. */
public final class FitsSheets implements SheetFiles {
    /** The keywords that describe the file's own structure. */
    private static final Pattern STRUCTURE =
            Pattern.compile("SIMPLE|EXTEND|XTENSION|BITPIX|[PG]COUNT|TFIELDS|EXTNAME|ORIGIN|CHECKSUM|DATASUM|"
                    + "(NAXIS|T(TYPE|FORM|UNIT|DISP|SCAL|ZERO|NULL))\\d*");

    @Override
    public List<Sheet> read(Path file) throws IOException {
        return sheets(FitsFile.openWhole(file));
    }

    static List<Sheet> sheets(FitsFile fits) {
        List<Sheet> sheets = new ArrayList<>(List.of(new Sheet("PRIMARY", header(fits.primary()), Map.of(), 0)));
        for (FitsFile.Unit unit : fits.units()) {
            if (unit.isTable()) {
                BinaryTable table = new BinaryTable(fits, unit);
                Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
                Map<String, Column> read = new ConcurrentHashMap<>();
                table.columns()
                        .forEach(cells -> columns.put(
                                cells.name(), () -> read.computeIfAbsent(cells.name(), name -> cells.read())));
                sheets.add(new Sheet(unit.header().text("EXTNAME", ""), header(unit.header()), columns, table.rows()));
            }
        }
        return sheets;
    }

    private static Map<String, String> header(Keywords keywords) {
        Map<String, String> header = new LinkedHashMap<>();
        keywords.names().stream()
                .filter(key -> !STRUCTURE.matcher(key).matches())
                .forEach(key -> keywords.text(key).ifPresent(text -> header.put(key, text)));
        return header;
    }

    @Override
    public void write(List<Sheet> sheets, OutputStream out) throws IOException {
        fill(HeaderWriter.primary(8), sheets.get(0)).writeTo(out);
        for (Sheet sheet : sheets.subList(1, sheets.size())) {
            TableWriter table = new TableWriter(sheet.name(), sheet.rows());
            fill(table.keywords(), sheet);
            sheet.columns().forEach((name, column) -> table.column(name, "", column.get()));
            table.writeTo(out);
        }
    }

    private static HeaderWriter fill(HeaderWriter header, Sheet sheet) {
        sheet.header().forEach((key, text) -> {
            if (Double.isFinite(sheet.number(key)) && !key.matches("OBJECT|OBS.*|PRO.*|TCALDAT.")) {
                header.add(key, sheet.number(key));
            } else if (key.matches("[A-Z0-9_-]+")) {
                header.add(key, text);
            }
        });
        return header;
    }
}
