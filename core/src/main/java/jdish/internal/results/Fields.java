package jdish.internal.results;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/**
 * One record of a CSV or ECSV file.
 *
 * @param line where it starts
 * @param blank whether it has only delimiters, and not even a pair of quotes
 */
record Fields(String file, int line, List<String> values, boolean blank) {
    private static final CSVFormat WRITTEN = CSVFormat.DEFAULT
            .builder()
            .setRecordSeparator("\n")
            .setQuoteMode(QuoteMode.NON_NUMERIC)
            .get();

    /** Every record but empty lines and # comments. A run of spaces is one delimiter. */
    static List<Fields> read(String file, String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .setQuoteMode(QuoteMode.ALL_NON_NULL) // which reads an empty field without quotes as null
                .get();
        List<String> lines = text.lines().toList();
        List<Fields> records = new ArrayList<>();
        int start = nextRecord(lines, 0);
        try (CSVParser parser = format.parse(new StringReader(text))) {
            for (Iterator<CSVRecord> next = parser.iterator(); next.hasNext(); ) {
                Work.checkInterrupt();
                Fields record = of(file, start + 1, next.next(), delimiter);
                if (!record.blank || record.values.size() > 1) {
                    records.add(record);
                }
                int end = (int) parser.getCurrentLineNumber();
                start = nextRecord(lines, end);
                IntStream.range(end, start)
                        .filter(i -> !records.isEmpty() && looksLikeRow(lines.get(i), delimiter, records.get(0)))
                        .forEach(i -> Messages.warn(file + ":" + (i + 1)
                                + ": skipped as a comment; if it is a row, put its first value in double quotes"));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new JdishException(
                    file + ":" + (start + 1) + ": a double quote is not closed, or has more text after it", e);
        }
        return records;
    }

    private static Fields of(String file, int line, CSVRecord record, char delimiter) {
        return new Fields(
                file,
                line,
                Arrays.stream(record.values())
                        .filter(value -> value != null || delimiter != ' ')
                        .map(value -> Objects.requireNonNullElse(value, ""))
                        .toList(),
                Arrays.stream(record.values()).allMatch(Objects::isNull));
    }

    private static int nextRecord(List<String> lines, int from) {
        int line = from;
        while (line < lines.size()
                && (lines.get(line).isEmpty() || lines.get(line).startsWith("#"))) {
            line++;
        }
        return line;
    }

    private static boolean looksLikeRow(String comment, char delimiter, Fields titles) {
        return !comment.isEmpty() && comment.chars().filter(c -> c == delimiter).count() + 1 >= titles.values.size();
    }

    /** The titles, then the rows. All text is quoted, and is first spelt as the format needs. */
    static void write(Appendable out, List<String> titles, Ledger table, UnaryOperator<String> spelling)
            throws IOException {
        CSVPrinter printer = WRITTEN.print(out);
        printer.printRecord(titles.stream().map(spelling));
        List<Series> columns = table.columns();
        for (int row = 0; row < table.size(); row++) {
            Work.checkInterrupt();
            for (int i = 0; i < columns.size(); i++) {
                printer.print(field(columns.get(i).get(row), i == 0, spelling));
            }
            printer.println();
        }
        printer.flush();
    }

    /** A missing first value is a pair of quotes, or a row with nothing in it would pass for a blank line. */
    private static @Nullable Object field(Cell cell, boolean first, UnaryOperator<String> spelling) {
        return switch (cell.kind()) {
            case WHOLE, DECIMAL -> cell.plain();
            case TEXT -> spelling.apply(cell.text());
            case TRUTH -> cell.text();
            case NOTHING -> first ? "" : null;
        };
    }

    void checkCount(int columns) {
        if (values.size() != columns) {
            throw wrong("this line has " + Words.count(values.size(), "value") + ", but the table has "
                    + Words.count(columns, "column"));
        }
    }

    String place() {
        return file + ":" + line + ": ";
    }

    JdishException wrong(String cause) {
        return new JdishException(place() + cause);
    }
}
