package jdish.internal.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.handle.Export;
import jdish.internal.handle.History;
import jdish.internal.results.EcsvHeader;
import jdish.internal.results.EcsvHeader.Declared;
import jdish.internal.results.Spelling;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.apache.commons.csv.CSVFormat;

/**
 * A line for each channel of each row, with units in the titles. A flagged channel keeps its value, and has 1 in its
 * last column.
 */
public class CsvExport implements Export {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator("\n").get();

    /** The same lines under the header of astropy's ECSV 1.0, which gives their types and units. */
    public static final class Enhanced extends CsvExport {
        @Override
        public String name() {
            return "ECSV";
        }

        @Override
        String header(List<Declared> titles, AxisState axes) {
            return new EcsvHeader(titles, ',', axes.label()).text()
                    + titles.stream().map(title -> title.heading().name()).collect(Collectors.joining(",")) + "\n";
        }
    }

    @Override
    public String name() {
        return "CSV";
    }

    String header(List<Declared> titles, AxisState axes) {
        return FORMAT.format(
                        titles.stream().map(title -> title.heading().title()).toArray())
                + "\n";
    }

    @Override
    public List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        List<String> units = table.distinct(TextField.FLUX_UNIT);
        if (units.size() > 1) {
            throw new JdishException("one table cannot hold both " + Words.list(units) + "; select one unit");
        }
        AxisUnit unit = axes.unit();
        List<Declared> titles = new ArrayList<>(Stream.of("scan", "cycle", "beam", "if")
                .map(title -> new Declared(title, "", "int32"))
                .toList());
        titles.addAll(List.of(
                new Declared("pol", "", "string"),
                new Declared("source", "", "string"),
                new Declared("channel", "", "int32"),
                new Declared(
                        Words.lower(
                                unit.isVelocity()
                                        ? "velocity_" + axes.frame() + "_" + axes.doppler()
                                        : "frequency_"
                                                + (unit.isFrequency()
                                                        ? axes.frame()
                                                        : table.row(0).frame())),
                        unit == AxisUnit.CHANNEL ? "Hz" : unit.symbol(),
                        "float64"),
                new Declared("value", units.get(0), "float32"),
                new Declared("flagged", "", "int8")));
        return List.of(UserFiles.write(name, overwrite, out -> {
            out.write(header(titles, axes).getBytes(StandardCharsets.UTF_8));
            for (Row row : table.rows().toList()) {
                Work.checkInterrupt();
                out.write(lines(
                                row,
                                unit == AxisUnit.CHANNEL
                                        ? row.axis(table.row(0).frame())::hertz
                                        : axes.abscissa(row)::at)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }));
    }

    private static String lines(Row row, DoubleUnaryOperator abscissa) {
        String start = FORMAT.format(
                row.scan(),
                row.get(IntField.CYCLE),
                row.get(IntField.BEAM),
                row.get(IntField.IF),
                row.product().label(),
                Spelling.inert(row.sourceName().replaceAll("\\R", " ")));
        Spectrum spectrum = row.flaggedSpectrum();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < row.channels(); i++) {
            float value = spectrum.values()[i];
            text.append(start)
                    .append(',')
                    .append(i)
                    .append(',')
                    .append(abscissa.applyAsDouble(i))
                    .append(',')
                    .append(value)
                    .append(spectrum.flags().get(i) || !Float.isFinite(value) ? ",1\n" : ",0\n");
        }
        return text.toString();
    }
}
