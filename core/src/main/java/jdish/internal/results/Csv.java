package jdish.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;

/** Results as CSV: units are in the titles, and a column's kind is judged from its values. */
final class Csv {
    private Csv() {}

    static void write(Appendable out, Ledger table) throws IOException {
        Fields.write(
                out,
                table.columns().stream().map(column -> column.heading().title()).toList(),
                table,
                Spelling::marked);
    }

    static Ledger read(String file, String text) {
        String first = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*+\"", "\"");
        // A title may well hold a comma where tabs or semicolons divide them, but hardly the reverse.
        char delimiter = Stream.of('\t', ';', ',')
                .filter(mark -> first.strip().indexOf(mark) >= 0)
                .findFirst()
                .orElse(',');
        List<Fields> records = Fields.read(file, text, delimiter).stream()
                .filter(record -> !record.blank())
                .toList();
        if (records.isEmpty()) {
            throw new JdishException(file + ": there is no table in it");
        }
        Fields titles = records.get(0);
        List<Fields> rows = records.subList(1, records.size());
        if (leavesUnnamed(titles.values(), rows)) {
            throw titles.wrong("this line should name the columns; put # before it if it is a remark");
        } else if (titles.values().size() == 1 && first.strip().matches("[^(]*[\\s|].*") && isSpaced(rows)) {
            throw titles.wrong("the columns must have commas between them, not spaces or bars");
        }
        rows.forEach(row -> row.checkCount(titles.values().size()));
        List<Series> columns = new ArrayList<>();
        for (int i : IntStream.range(0, titles.values().size()).toArray()) {
            if (!titles.values().get(i).isBlank()
                    || rows.stream().anyMatch(row -> !row.values().get(i).isEmpty())) {
                columns.add(column(heading(titles, i), rows, i));
            }
        }
        try {
            return new Ledger(columns, "");
        } catch (JdishException twice) {
            throw titles.wrong(String.valueOf(twice.getMessage()));
        }
    }

    /** As a caption above the titles does. The first column may have no name, as pandas' index has none. */
    private static boolean leavesUnnamed(List<String> titles, List<Fields> rows) {
        if (titles.size() == 1) {
            return !rows.isEmpty() && rows.get(0).values().size() > 1;
        }
        return rows.stream()
                .map(Fields::values)
                .anyMatch(row -> IntStream.range(1, Math.min(titles.size(), row.size()))
                        .anyMatch(i -> titles.get(i).isBlank() && !row.get(i).isEmpty()));
    }

    private static boolean isSpaced(List<Fields> rows) {
        return rows.stream()
                .map(row -> Words.split(row.values().get(0).replace('|', ' ')))
                .anyMatch(words -> words.size() > 1
                        && words.stream()
                                .anyMatch(word -> Spelling.decimal(word).isPresent()));
    }

    private static Heading heading(Fields titles, int index) {
        String title = titles.values().get(index).strip();
        if (Spelling.decimal(title).isPresent()) {
            throw titles.wrong("the first line must name the columns, but it has the number " + title);
        }
        try {
            return Heading.ofTitle(title.isEmpty() ? "col" + index : Spelling.unmarked(title));
        } catch (JdishException bad) {
            throw titles.wrong(String.valueOf(bad.getMessage()));
        }
    }

    /** Numbers or truth values if all its values are; otherwise text. */
    private static Series column(Heading heading, List<Fields> rows, int index) {
        List<Cell> guesses = rows.stream()
                .map(row -> Spelling.guess(row.values().get(index)))
                .toList();
        List<Cell.Kind> kinds = guesses.stream()
                .map(cell -> cell instanceof Cell.Whole ? Cell.Kind.DECIMAL : cell.kind())
                .filter(kind -> kind != Cell.Kind.NOTHING)
                .distinct()
                .toList();
        if (kinds.size() < 2 && !kinds.contains(Cell.Kind.TEXT)) {
            return Series.of(heading, guesses);
        }
        List<Fields> odd = IntStream.range(0, rows.size())
                .filter(i -> guesses.get(i) instanceof Cell.Text || guesses.get(i) instanceof Cell.Truth)
                .mapToObj(rows::get)
                .toList();
        if (odd.stream().allMatch(row -> Spelling.hasCommas(row.values().get(index)))) {
            throw odd.get(0)
                    .wrong(odd.get(0).values().get(index) + " in the column '" + heading.name()
                            + "' has a comma; write a number with a decimal point alone, or put ' before text");
        }
        // Labels such as 0537, and text that is marked as such, need no remark.
        Optional<Fields> stray = odd.stream()
                .filter(row -> !row.values().get(index).matches("(?s)'.*|[-+]?\\d+"))
                .findFirst();
        if (stray.isPresent() && kinds.contains(Cell.Kind.DECIMAL)) {
            Messages.warn(
                    stray.get().place() + Literals.quote(stray.get().values().get(index))
                            + " is not a number, so the whole column '" + heading.name() + "' is read as text");
        }
        return Series.of(
                heading,
                rows.stream()
                        .map(row -> Cell.of(Spelling.unmarked(row.values().get(index))))
                        .toList());
    }
}
