package jdish.internal.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Scale factors that differ from IF to IF, or from antenna to antenna. */
public final class Factors {
    private Factors() {}

    /** What a factor may depend on, with the titles that its column may have. */
    public enum Key implements Words.Spelled {
        ANTENNA("antenna ant", IntField.ANTENNA),
        IF("if ifno spw spwid", IntField.IF),
        BEAM("beam feed", IntField.BEAM),
        POL("pol polarisation polarization", IntField.POL);

        private final String names;
        private final IntField field;

        Key(String names, IntField field) {
            this.names = names;
            this.field = field;
        }

        @Override
        public List<String> spellings() {
            return List.of(names.split(" "));
        }

        /** By number or name. A star is any, and so is Stokes I among polarisations. */
        private boolean matches(String word, Row row) {
            return word.equals("*")
                    || word.equals("" + row.get(field))
                    || (this == ANTENNA && word.equalsIgnoreCase(row.get(TextField.ANTENNA_NAME)))
                    || (this == POL
                            && (word.equals("I")
                                    || word.equalsIgnoreCase(row.product().label())));
        }
    }

    /**
     * One factor for each mixture of the keys' values that the table holds, in rising order with the first key slowest.
     */
    public static double[] listed(Table table, double[] factors, List<Key> keys) {
        List<List<Row>> groups =
                table.groups(keys.stream().map(key -> key.field).toList());
        if (factors.length != groups.size()) {
            throw new JdishException(
                    Words.count(factors.length, "factor") + " cannot serve " + groups.size() + ": one for each of "
                            + keys.stream()
                                    .map(key -> Words.spelling(key) + " " + Words.ranges(table.distinct(key.field)))
                                    .collect(Collectors.joining(" and ")));
        }
        double[] each = new double[table.size()];
        IntStream.range(0, factors.length).forEach(i -> groups.get(i).forEach(row -> each[row.index()] = factors[i]));
        return each;
    }

    /** From a text table whose first line names its columns. Each row of data must have one factor in it. */
    public static double[] tabulated(Table table, String file) {
        List<TextLine> lines = TextLine.read(file).stream()
                .filter(line -> !cells(line).isEmpty())
                .toList();
        List<String> titles = lines.isEmpty()
                ? List.of()
                : cells(lines.get(0)).stream().map(Words::lower).toList();
        if (!titles.contains("factor")) {
            throw new JdishException(
                    file + ": the first line must name the columns: FACTOR, and any of ANTENNA, IF, BEAM and POL");
        }
        List<Optional<Key>> keys =
                titles.stream().map(title -> Words.find(Key.class, title)).toList();
        IntStream.range(0, titles.size())
                .filter(i -> keys.get(i).isEmpty()
                        && !titles.get(i).equals("factor")
                        && !titles.get(i).isEmpty())
                .forEach(i -> Messages.warn(file + ": the column '" + titles.get(i) + "' is not used"));
        double[] each = new double[table.size()];
        for (List<Row> group :
                table.groups(Arrays.stream(Key.values()).map(key -> key.field).toList())) {
            Row row = group.get(0);
            Set<Double> found = new TreeSet<>();
            for (TextLine line : lines.subList(1, lines.size())) {
                List<String> cells = cells(line);
                if (cells.size() != titles.size()) {
                    throw line.wrong(
                            "expected " + Words.count(titles.size(), "column") + ", and found " + cells.size());
                }
                double factor = line.parse(cells.get(titles.indexOf("factor")));
                if (IntStream.range(0, cells.size())
                        .allMatch(i -> keys.get(i)
                                .map(key -> key.matches(cells.get(i), row))
                                .orElse(true))) {
                    found.add(factor);
                }
            }
            if (found.size() != 1) {
                throw new JdishException(file + ": "
                        + (found.isEmpty() ? "no factor is" : "the factors " + Words.list(found) + " are all")
                        + " for antenna " + (row.get(IntField.ANTENNA) + " " + row.get(TextField.ANTENNA_NAME)).strip()
                        + ", " + row.toString().replaceFirst("^scan \\S+ ", ""));
            }
            group.forEach(member -> each[member.index()] = found.iterator().next());
        }
        return each;
    }

    private static List<String> cells(TextLine line) {
        return new TextLine(
                        line.file(),
                        line.lineNumber(),
                        line.text().replace(line.text().contains(";") ? ';' : ',', ' '))
                .words();
    }
}
