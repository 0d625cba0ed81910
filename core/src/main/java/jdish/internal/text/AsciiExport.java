package jdish.internal.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.Words;
import jdish.internal.handle.Export;
import jdish.internal.handle.FileSet;
import jdish.internal.handle.History;
import jdish.internal.handle.SavedAxes;
import jdish.internal.reduce.Polarisation;
import jdish.internal.sky.Times;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** ASAP's text layout: a file for each scan, cycle, beam and IF, with a value and a flag for each polarisation. */
public final class AsciiExport implements Export {
    private static final String RULE = "#".repeat(70) + "\n";

    @Override
    public String name() {
        return "ASCII";
    }

    @Override
    public List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        List<List<Row>> groups = table.groups(Keys.INTEGRATION).stream()
                .flatMap(rows -> shareColumns(rows, axes)
                        ? Stream.of(rows)
                        : rows.stream().map(List::of))
                .toList();
        return FileSet.write(
                groups,
                name,
                ".txt",
                overwrite,
                rows -> out -> out.write((header(rows, axes) + body(rows, axes)).getBytes(StandardCharsets.UTF_8)));
    }

    /** A file has one flux unit and one abscissa, which must do for each row to a hundredth of a channel. */
    private static boolean shareColumns(List<Row> rows, AxisState axes) {
        Row first = rows.get(0);
        rows.forEach(first::checkSameLength);
        Abscissa shared = axes.abscissa(first);
        return rows.stream()
                .allMatch(row -> row.get(TextField.FLUX_UNIT).equals(first.get(TextField.FLUX_UNIT))
                        && IntStream.of(0, row.channels() - 1)
                                .allMatch(channel -> Math.abs(axes.abscissa(row).at(channel) - shared.at(channel))
                                        <= shared.widthAt(channel) / 100));
    }

    /** The basis, and the products too unless their numbers in it say which they are. */
    private static String polarisations(List<Row> rows) {
        Product.Basis basis = Polarisation.basisOf(rows.stream().map(Row::product));
        return Words.spelling(basis)
                + (rows.stream().allMatch(row -> basis.products().indexOf(row.product()) == row.get(IntField.POL))
                        ? ""
                        : " ("
                                + Words.list(rows.stream()
                                        .map(row -> row.product().label())
                                        .toList()) + ")");
    }

    private static String header(List<Row> rows, AxisState axes) {
        Row row = rows.get(0);
        Row stated = SavedAxes.withSpeedApplied(row.table().pick(List.of(row))).row(0);
        Axis axis = stated.axis();
        BiFunction<String, Object, String> line = (label, value) ->
                Words.format("# %15s%-52s#", label + ": ", value.toString().replaceAll("\\R|\\p{Cntrl}", " ")) + "\n";
        return RULE
                + line.apply("Name", row.sourceName())
                + line.apply(
                        "Position",
                        axes.directionFrame() + " " + axes.directionFrame().format(row.direction()))
                + line.apply("Time", Times.format(row.timeMjd(), 0))
                + line.apply("Flux Unit", row.get(TextField.FLUX_UNIT))
                + line.apply("Pol Type", polarisations(rows))
                + line.apply("Abcissa", axes.label())
                + line.apply("Beam No", row.get(IntField.BEAM))
                + line.apply("IF No", row.get(IntField.IF))
                + line.apply(
                        "WCS",
                        stated.frame() + " " + Words.number(axis.referenceHz(), 15) + " "
                                + Words.number(axis.referenceChannel(), 12) + " " + Words.number(axis.stepHz(), 12))
                + line.apply(
                        "Rest Freq.",
                        row.get(RealField.REST_HZ) > 0 ? Words.number(row.get(RealField.REST_HZ), 15) + " Hz" : "none")
                + line.apply(
                        "Row_Flagged",
                        rows.stream()
                                .map(each -> "Pol" + each.get(IntField.POL) + (each.isFlagged() ? ":True" : ":False"))
                                .collect(Collectors.joining(" ")))
                + RULE;
    }

    private static String body(List<Row> rows, AxisState axes) {
        StringBuilder text = new StringBuilder(Words.format("%-16s", "#x"));
        IntStream.range(0, rows.size()).forEach(i -> text.append(Words.format("%-16s%-7s", "y" + i, "yf" + i)));
        Abscissa abscissa = axes.abscissa(rows.get(0));
        List<Spectrum> spectra = rows.stream().map(Row::flaggedSpectrum).toList();
        // ASAP's 8 digits, or more where those would not tell one channel from the next to 1 per cent.
        int digits = (int) Math.max(8, Math.min(14, 3 + Math.log10(Math.abs(abscissa.at(0)) / abscissa.widthAt(0))));
        for (int channel = 0; channel < abscissa.channels(); channel++) {
            text.append(Words.format("\n%-15s ", Words.number(abscissa.at(channel), digits)));
            for (Spectrum spectrum : spectra) {
                float value = spectrum.values()[channel];
                text.append(Words.format(
                        "%-15s %-7d",
                        Words.number(value, 8), spectrum.flags().get(channel) || !Float.isFinite(value) ? 128 : 0));
            }
        }
        return text.append('\n').toString();
    }
}
