package jdish.casa;

import static jdish.casa.Casa.casatable;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.Fixtures;
import jdish.internal.base.Values;

/** Runs the scripts in src/test/python, through which casacore writes tables for us and judges ours. */
final class Casacore {
    private static final String PYTHON = "/usr/bin/python3";

    private Casacore() {}

    /** Runs a script in a folder, and returns the file that holds what it printed. */
    static Path run(Path folder, String script, String... arguments) throws IOException, InterruptedException {
        Fixtures.requireProgram(PYTHON, "-c", "import casacore.tables, casacore.measures");
        Path printed = Files.createTempFile(folder, ".printed", "");
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        PYTHON,
                                        "-B",
                                        Fixtures.ROOT
                                                .resolve("io-casa/src/test/python/" + script)
                                                .toString()),
                                Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(printed.toFile())
                .start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(errors).isZero();
        return printed;
    }

    /** Asserts that we read every cell and keyword of these tables as casacore does, and counts the cells. */
    static int assertSameCells(Path folder, List<String> tables) throws IOException, InterruptedException {
        Map<String, CasaTable> open = new HashMap<>();
        int cells = 0;
        try (BufferedReader lines = Files.newBufferedReader(run(folder, "dump.py", tables.toArray(String[]::new)))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] words = line.split("\t", -1);
                CasaTable table = open.computeIfAbsent(
                        words[0] + "/" + words[1], key -> open(folder.resolve(words[0]), words[1]));
                String ours = show(read(table, words[2], words[3], words[4]));
                if (!ours.equals(words[5])) {
                    assertThat(ours).as("%s", List.of(words).subList(0, 5)).isEqualTo(words[5]);
                }
                cells += words[2].equals("cell") ? 1 : 0;
            }
        }
        return cells;
    }

    private static CasaTable open(Path root, String subtables) {
        CasaTable table = casatable(root);
        for (String name : subtables.isEmpty() ? new String[0] : subtables.split("/")) {
            table = table.subtable(name);
        }
        return table;
    }

    private static Object read(CasaTable table, String what, String column, String key) {
        return switch (what) {
            case "rows" -> table.nrow();
            case "columns" -> table.colnames();
            case "keywords" -> column.isEmpty() ? table.keywords() : table.keywords(column);
            case "keyword" -> column.isEmpty() ? table.keyword(key) : table.keyword(key, column);
            default -> table.cell(column, Integer.parseInt(key));
        };
    }

    /** As dump.py shows it. */
    private static String show(Object value) {
        if (value instanceof String text) {
            return "'" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
        } else if (value instanceof Double number) {
            return number.isNaN() ? "NaN" : HexFormat.of().toHexDigits(Double.doubleToLongBits(number));
        }
        return value == null
                ? "null"
                : Values.items(value)
                        .map(items -> items.stream().map(Casacore::show).collect(Collectors.joining(",", "[", "]")))
                        .orElse(value.toString());
    }
}
