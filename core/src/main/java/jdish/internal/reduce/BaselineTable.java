package jdish.internal.reduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Sums;
import jdish.internal.table.Field;
import jdish.internal.table.Keys;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Fitted baselines as CSV text, one row to a line, to read or to subtract again later. */
public final class BaselineTable {
    private static final List<Field> KEYS = Keys.without(Keys.ROW, TextField.SOURCE, TextField.PRODUCT);
    private static final List<String> RESULTS =
            List.of("nchan", "function", "shape", "coefficients", "rms", "channels");

    private BaselineTable() {}

    public static String write(Table table, Function<Row, Optional<Baseline>> recipe) {
        List<String> lines = Work.map(table.size(), index -> {
            Row row = table.row(index);
            float[] values = row.usable();
            return recipe.apply(row)
                    .flatMap(baseline -> baseline.fit(row, values))
                    .map(fit -> line(row, values, fit))
                    .orElse("");
        });
        return Stream.concat(KEYS.stream().map(Field::columnName), RESULTS.stream())
                        .collect(Collectors.joining(",", "", "\n"))
                + String.join("", lines);
    }

    private static String line(Row row, float[] values, Baseline.Fit fit) {
        return String.join(",", Keys.of(row, KEYS)) + ","
                + String.join(
                        ",",
                        "" + values.length,
                        Words.spelling(fit.shape().family()),
                        spaced(fit.shape().numbers().stream()),
                        spaced(Arrays.stream(fit.shape().coefficients(fit.model()))
                                .boxed()),
                        "" + fit.rms(values),
                        spaced(ChannelMask.runs(fit.used()).stream().map(run -> run.first() + "~" + run.last())))
                + "\n";
    }

    private static String spaced(Stream<?> items) {
        return items.map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Subtracts each stored baseline from the row with the same scan, cycle, beam, IF and polarisation. */
    public static Table apply(Table table, String file) {
        Map<List<String>, Stored> stored = read(file);
        Map<Noise, Noise> known = new HashMap<>();
        return Noises.with(
                        table,
                        row -> known.computeIfAbsent(Noise.of(row), noise -> noise.less(RemovedBaseline.UNKNOWN)))
                .withSpectra(row -> {
                    Stored own = stored.get(Keys.of(row, KEYS));
                    if (own == null && !Sums.anyFinite(row.usable())) {
                        return row.source();
                    }
                    if (own == null || own.channels != row.channels()) {
                        throw new JdishException(file + " has no baseline of " + row.channels() + " channels for " + row
                                + "; select the rows that it has");
                    }
                    return row.edited(spectrum ->
                            Sums.subtract(spectrum.values(), own.shape.evaluate(own.coefficients, own.channels)));
                });
    }

    private record Stored(int channels, BaselineShape shape, double[] coefficients) {}

    private static Map<List<String>, Stored> read(String file) {
        String text = UserFiles.readText(file);
        Map<List<String>, Stored> stored = new HashMap<>();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setIgnoreHeaderCase(true)
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text.strip(), format)) {
            for (CSVRecord line : parser) {
                BaselineShape shape = new BaselineShape(
                        Words.parse(BaselineShape.Family.class, "function", line.get("function")),
                        words(line.get("shape")).map(Integer::valueOf).toList());
                stored.put(
                        KEYS.stream().map(key -> line.get(key.columnName())).toList(),
                        new Stored(
                                Integer.parseInt(line.get("nchan")),
                                shape,
                                words(line.get("coefficients"))
                                        .mapToDouble(Double::parseDouble)
                                        .toArray()));
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new JdishException(
                    file + ": not a baseline table as bltable writes it, at line " + (stored.size() + 2), e);
        }
        return stored;
    }

    private static Stream<String> words(String text) {
        return Pattern.compile("\\s+").splitAsStream(text).filter(word -> !word.isEmpty());
    }
}
