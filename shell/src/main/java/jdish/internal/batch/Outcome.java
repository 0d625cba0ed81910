package jdish.internal.batch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of one input.
 *
 * @param recipe the digest of what it was put through
 * @param error empty if all went well
 * @param stamps the state of the input, and of each other file that the script named
 */
record Outcome(String recipe, String error, Map<String, String> results, Map<Path, String> stamps) {
    private static final int DEEPEST = 4;

    static Outcome failure(String recipe, String error) {
        return new Outcome(recipe, error, Map.of(), Map.of());
    }

    static Optional<Outcome> of(List<List<String>> lines) {
        if (lines.isEmpty() || lines.stream().anyMatch(cells -> cells.size() != 3)) {
            return Optional.empty();
        }
        Outcome outcome =
                new Outcome(lines.get(0).get(1), lines.get(0).get(2), new LinkedHashMap<>(), new LinkedHashMap<>());
        for (List<String> cells : lines) {
            if (cells.get(0).equals("result")) {
                outcome.results.put(cells.get(1), cells.get(2));
            } else if (cells.get(0).equals("file")) {
                outcome.stamps.put(Path.of(cells.get(1)), cells.get(2));
            }
        }
        return Optional.of(outcome);
    }

    List<List<String>> lines() {
        List<List<String>> lines = new ArrayList<>(List.of(List.of("outcome", recipe, error)));
        results.forEach((name, value) -> lines.add(List.of("result", name, value)));
        stamps.forEach((file, stamp) -> lines.add(List.of("file", file.toString(), stamp)));
        return lines;
    }

    boolean failed() {
        return !error.isEmpty();
    }

    /** Whether running it again would give the same. */
    boolean holdsFor(String presentRecipe) {
        return recipe.equals(presentRecipe)
                && stamps.entrySet().stream()
                        .allMatch(file -> stamp(file.getKey()).equals(file.getValue()));
    }

    /** The sizes and times of a file, or of those in a folder. casacore rewrites a table's lock even to read it. */
    static String stamp(Path path) {
        try (Stream<Path> all = Files.walk(path, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            List<File> files = all.filter(file -> Files.isRegularFile(file) && !file.endsWith("table.lock"))
                    .map(Path::toFile)
                    .toList();
            return files.size() + " " + files.stream().mapToLong(File::length).sum() + " "
                    + files.stream().mapToLong(File::lastModified).sum();
        } catch (IOException | UncheckedIOException unreadable) {
            return "absent";
        }
    }
}
