package jdish.internal.batch;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Lists of texts as CSV files, which are never seen half written. */
final class Records {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator("\n").get();

    private Records() {}

    /** None if the file is absent. */
    static List<List<String>> read(Path file) {
        try (CSVParser parser = FORMAT.parse(new StringReader(Files.readString(file)))) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (NoSuchFileException absent) {
            return List.of();
        } catch (IOException e) {
            throw JdishException.about(file, e);
        } catch (UncheckedIOException e) {
            throw new JdishException(file + " is damaged; delete it", e);
        }
    }

    static void write(Path file, List<List<String>> records) {
        UserFiles.write(file.toString(), true, out -> {
            CSVPrinter printer = FORMAT.print(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            printer.printRecords(records);
            printer.flush();
        });
    }
}
