package jdish.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;

/** A table of results as aligned text. */
public final class Layout {
    private static final int MOST_ECHOED = 40;
    private static final int ENDS_ECHOED = 10;
    private static final int GAP = 2;

    /** One column's lines, from its name down. */
    private record Strip(boolean isText, List<String> lines) {
        int width() {
            return lines.stream().mapToInt(String::length).max().orElse(0);
        }
    }

    private Layout() {}

    /** Every row, each on one line. */
    public static String full(Ledger table) {
        return text(table, table.size(), Integer.MAX_VALUE);
    }

    /** The rows that the prompt shows out of so many: all, or else the first and last few. */
    public static int[] echoed(int rows) {
        return rows <= MOST_ECHOED
                ? IntStream.range(0, rows).toArray()
                : IntStream.concat(IntStream.range(0, ENDS_ECHOED), IntStream.range(rows - ENDS_ECHOED, rows))
                        .toArray();
    }

    /** The {@link #echoed} rows of a table that has so many in all. Columns past the width continue below. */
    public static String text(Ledger shown, int rows, int width) {
        if (shown.columns().isEmpty()) {
            return "table with no columns";
        }
        boolean cut = shown.size() < rows;
        List<Strip> strips = shown.columns().stream()
                .map(column -> strip(column, shown, cut))
                .toList();
        StringJoiner blocks = new StringJoiner("\n\n");
        for (int from = 0, to = 1; from < strips.size(); from = to++) {
            int used = strips.get(from).width();
            while (to < strips.size() && used + GAP + strips.get(to).width() < width) {
                used += GAP + strips.get(to++).width();
            }
            blocks.add(block(strips.subList(from, to)));
        }
        return blocks
                + (cut || rows == 0 ? "\n(" + Words.count(rows, "row") + ")" : "")
                + (shown.axis().isEmpty() ? "" : "\naxis: " + shown.axis());
    }

    private static Strip strip(Series column, Ledger table, boolean cut) {
        DoubleFunction<String> digits =
                column.kind() == Cell.Kind.DECIMAL ? Digits.of(column, table) : Double::toString;
        List<String> cells = IntStream.range(0, column.size())
                .mapToObj(column::get)
                .map(cell -> cell instanceof Cell.Decimal number
                        ? digits.apply(number.value())
                        : cell instanceof Cell.Missing ? "--" : cell.text())
                .collect(Collectors.toCollection(ArrayList::new));
        if (cut) {
            cells.add(cells.size() / 2, "...");
        }
        cells.addAll(0, List.of(column.name(), column.heading().unit()));
        return new Strip(column.kind() == Cell.Kind.TEXT, cells);
    }

    private static String block(List<Strip> strips) {
        TextTable table = new TextTable(
                strips.stream().map(strip -> strip.isText ? "l" : "r").collect(Collectors.joining()));
        IntStream.range(0, strips.get(0).lines.size())
                .mapToObj(i -> strips.stream().map(strip -> strip.lines.get(i)).toList())
                .filter(line -> !line.stream().allMatch(String::isEmpty))
                .forEach(line -> table.add(line.toArray()));
        return table.toString();
    }
}
