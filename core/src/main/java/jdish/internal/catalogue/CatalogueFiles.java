package jdish.internal.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.sky.Doppler;
import jdish.internal.table.AxisUnit;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes line catalogues. A file is known by its content. */
public final class CatalogueFiles {
    /**
     * Frequency, error and intensity in 13, 8 and 8 columns, then the degrees of freedom, energy, degeneracy and tag.
     */
    private static final Pattern JPL =
            Pattern.compile("[ \\d.]{13}[ \\d.-]{8}[ \\d.-]{8}[ \\d]{2}[ \\d.-]{10}[ \\w]{3}[ \\d-]{7}[ \\d]{4}.*");

    private static final Pattern FREQUENCY_TITLE =
            Pattern.compile("(?i)(meas\\w*|ordered)?[ _]?freq\\w*[ (-]*([kMG]Hz).*");

    private CatalogueFiles() {}

    public static List<Line> read(String file) {
        List<TextLine> lines = TextLine.read(file);
        String first = lines.isEmpty() ? "" : lines.get(0).text();
        List<Line> found;
        if (JPL.matcher(first).matches()) {
            found = lines.stream().map(CatalogueFiles::jpl).toList();
        } else if (first.matches("(?i)\\W*species\\W.*freq.*")) {
            found = splatalogue(lines);
        } else {
            found = columns(lines);
        }
        if (found.isEmpty()) {
            throw new JdishException(file + ": holds no lines");
        }
        return found;
    }

    /** ASAP's form: name, MHz, error and strength. */
    static List<Line> columns(List<TextLine> lines) {
        return lines.stream()
                .map(line -> {
                    List<String> words = line.words();
                    if (words.size() != 4) {
                        throw line.wrong(
                                "expected a name (in double quotes if it has spaces), MHz, an error and a strength; "
                                        + "start any title with #");
                    }
                    return new Line(
                            words.get(0),
                            line.parse(words.get(1)),
                            optional(line, words.get(2)),
                            optional(line, words.get(3)));
                })
                .toList();
    }

    private static double optional(TextLine line, String word) {
        return word.isBlank() || word.equalsIgnoreCase("NaN") ? Double.NaN : line.parse(word);
    }

    /**
     * The file has no names, so a line is called by its species tag and quantum numbers, or by a name that follows
     * them.
     */
    private static Line jpl(TextLine line) {
        String text = line.text();
        if (text.length() < 55) {
            throw line.wrong("the line is too short for a JPL or CDMS catalogue");
        }
        double error = line.parse(text.substring(13, 21));
        // A negative error marks a line given in wavenumbers.
        double toMhz = error < 0 ? Doppler.LIGHT_MPS / 1e4 : 1;
        int end = Math.min(79, text.length());
        int middle = Math.min(67, end);
        String species = text.substring(end).isBlank() ? text.substring(44, 51).replace("-", "") : text.substring(end);
        String name = species + " " + text.substring(55, middle).strip() + "-"
                + text.substring(middle, end).strip();
        return new Line(
                name.strip(),
                line.parse(text.substring(0, 13)) * toMhz,
                Math.abs(error) * toMhz,
                line.parse(text.substring(21, 29)));
    }

    private static List<Line> splatalogue(List<TextLine> lines) {
        char separator =
                lines.get(0).text().replaceFirst("(?i)^\\W*species\"?", "").charAt(0);
        String text = lines.stream().map(TextLine::text).collect(Collectors.joining("\n"));
        List<Line> found = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setTrim(true)
                        .get())) {
            Iterator<CSVRecord> records = parser.iterator();
            List<String> titles = records.next().toList();
            List<Matcher> frequencies =
                    titles.stream().map(FREQUENCY_TITLE::matcher).toList();
            int[] frequencyColumns = IntStream.range(0, titles.size())
                    .filter(i -> frequencies.get(i).matches())
                    .toArray();
            int numbers = find(titles, "resolved");
            int strength = find(titles, "cdms/jpl");
            while (records.hasNext()) {
                CSVRecord record = records.next();
                TextLine line = lines.get((int) Math.min(lines.size(), record.getRecordNumber()) - 1);
                IntFunction<String> cell = i -> i >= 0 && i < record.size() ? record.get(i) : "";
                int column = Arrays.stream(frequencyColumns)
                        .filter(i -> !cell.apply(i).isEmpty())
                        .findFirst()
                        .orElseThrow(() -> line.wrong("there is no frequency"));
                double toMhz = AxisUnit.hertzIn(frequencies.get(column).group(2)) / 1e6;
                boolean hasError = column + 1 < titles.size()
                        && Words.lower(titles.get(column + 1)).contains("err");
                found.add(new Line(
                        (cell.apply(0) + " " + cell.apply(numbers)).strip(),
                        line.parse(cell.apply(column).split(",", 2)[0]) * toMhz,
                        hasError ? optional(line, cell.apply(column + 1)) * toMhz : Double.NaN,
                        optional(line, cell.apply(strength))));
            }
        } catch (IOException | UncheckedIOException e) {
            throw lines.get(Math.min(lines.size() - 1, found.size() + 1)).wrong("the quotes do not match");
        }
        return found;
    }

    private static int find(List<String> titles, String start) {
        return IntStream.range(0, titles.size())
                .filter(i -> Words.lower(titles.get(i)).startsWith(start))
                .findFirst()
                .orElse(-1);
    }

    /** In ASAP's four columns, with every digit. */
    public static String write(List<Line> lines) {
        return lines.stream()
                .map(line -> "\"" + line.name().replace("\"", "\"\"").replaceAll("\\R", " ") + "\" "
                        + line.frequencyMhz() + " " + line.errorMhz() + " " + line.strength() + "\n")
                .collect(Collectors.joining("", "# name, frequency (MHz), error (MHz), strength\n", ""));
    }
}
