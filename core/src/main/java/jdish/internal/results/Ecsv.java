package jdish.internal.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.results.Cell.Kind;
import jdish.internal.results.EcsvHeader.Declared;

/** Results as astropy's ECSV. Its header gives each column's kind, so text is written just as it is. */
final class Ecsv {
    /** Astropy may keep which values of a column are masked in another, whose name ends so. */
    private static final String MASK = ".mask";

    private Ecsv() {}

    static void write(Appendable out, Ledger table) throws IOException {
        List<Declared> columns = table.columns().stream()
                .map(column -> new Declared(column.heading(), typeOf(column.kind())))
                .toList();
        out.append(new EcsvHeader(columns, ',', table.axis()).text());
        Fields.write(out, table.names(), table, UnaryOperator.identity());
    }

    private static String typeOf(Kind kind) {
        return switch (kind) {
            case WHOLE -> "int64";
            case DECIMAL, NOTHING -> "float64";
            case TEXT -> "string";
            case TRUTH -> "bool";
        };
    }

    static Kind kindOf(String type) {
        return switch (type.replaceFirst("\\d+$", "")) {
            case "int", "uint" -> Kind.WHOLE;
            case "float" -> Kind.DECIMAL;
            case "string" -> Kind.TEXT;
            case "bool" -> Kind.TRUTH;
            default ->
                throw new JdishException(
                        "a column's datatype must be bool, string, or an int or float, not " + Literals.quote(type));
        };
    }

    static Ledger read(String file, String text) {
        EcsvHeader header = EcsvHeader.read(file, text);
        List<Fields> records = Fields.read(file, text, header.delimiter());
        if (records.isEmpty()) {
            throw new JdishException(file + ":" + text.lines().count() + ": the file ends within its header");
        }
        Fields titles = records.get(0);
        List<String> names =
                header.columns().stream().map(column -> column.heading().name()).toList();
        if (!titles.values().stream().map(String::strip).toList().equals(names)) {
            throw titles.wrong("this line should name the header's columns: " + Words.list(names));
        } else if (names.stream().distinct().count() < names.size()) {
            throw titles.wrong("two columns have the same name");
        }
        List<Fields> rows = records.subList(1, records.size());
        rows.forEach(row -> row.checkCount(names.size()));
        Ledger all = new Ledger(
                IntStream.range(0, names.size())
                        .mapToObj(i -> column(header.columns().get(i), rows, i))
                        .toList(),
                header.axis());
        return text.contains("__serialized_columns__") ? masked(all) : all;
    }

    private static Series column(Declared declared, List<Fields> rows, int index) {
        Series column = new Series(declared.heading(), kindOf(declared.type()));
        for (Fields row : rows) {
            String field = row.values().get(index);
            column.add(cell(column.kind(), field)
                    .orElseThrow(() -> row.wrong(Literals.quote(field) + " does not suit the column '" + column.name()
                            + "', whose datatype is " + declared.type())));
        }
        return column;
    }

    private static Optional<Cell> cell(Kind kind, String field) {
        String word = field.strip();
        return switch (field.isEmpty() ? Kind.NOTHING : kind) {
            case NOTHING, TEXT -> Optional.of(Cell.of(field));
            case WHOLE -> Spelling.whole(word);
            case DECIMAL -> Spelling.decimal(word);
            case TRUTH -> Spelling.truth(word.equals("1") ? "true" : word.equals("0") ? "false" : word);
        };
    }

    private static Ledger masked(Ledger all) {
        List<Series> masks = all.columns().stream()
                .flatMap(column -> maskOf(column, all).stream())
                .toList();
        return new Ledger(
                all.columns().stream()
                        .filter(column -> !masks.contains(column))
                        .map(column -> maskOf(column, all)
                                .map(mask -> blanked(column, mask))
                                .orElse(column))
                        .toList(),
                all.axis());
    }

    private static Optional<Series> maskOf(Series column, Ledger all) {
        return all.find(column.name() + MASK).filter(mask -> mask.kind() == Kind.TRUTH);
    }

    private static Series blanked(Series column, Series mask) {
        Series blanked = new Series(column.heading(), column.kind());
        IntStream.range(0, column.size())
                .mapToObj(row -> mask.get(row).number() == 1 ? new Cell.Missing() : column.get(row))
                .forEach(blanked::add);
        return blanked;
    }
}
