package jdish.internal.batch;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.Words;
import jdish.internal.results.Spelling;

/** The state of every input of a batch. */
record Report(Folder folder, List<Line> lines) {
    /** An input is outdated if it, or the script, has changed since it was run. */
    enum Status {
        OK,
        FAILED,
        OUTDATED,
        PENDING
    }

    record Line(Folder.Item item, Status status, Outcome outcome) {}

    static Report of(Folder folder, List<Folder.Item> items) {
        String recipe = folder.recipe().digest();
        return new Report(
                folder,
                items.stream()
                        .map(item -> folder.outcome(item)
                                .map(outcome -> new Line(
                                        item,
                                        outcome.failed()
                                                ? Status.FAILED
                                                : outcome.holdsFor(recipe) && Files.isDirectory(folder.of(item))
                                                        ? Status.OK
                                                        : Status.OUTDATED,
                                        outcome))
                                .orElse(new Line(item, Status.PENDING, Outcome.failure(recipe, ""))))
                        .toList());
    }

    List<Folder.Item> unfinished() {
        return lines.stream()
                .filter(line -> line.status != Status.OK)
                .map(Line::item)
                .toList();
    }

    /** Only the rows that are ok have values. */
    void save() {
        List<String> names = lines.stream()
                .filter(line -> line.status == Status.OK)
                .flatMap(line -> line.outcome.results().keySet().stream())
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Results.OWN.stream(), names.stream().map(Spelling::inert))
                .toList());
        for (Line line : lines) {
            rows.add(Stream.concat(
                            Stream.of(
                                    line.item.input().toString(),
                                    line.item.name(),
                                    Words.spelling(line.status),
                                    Spelling.inert(line.outcome.error())),
                            names.stream()
                                    .map(name -> line.status == Status.OK
                                            ? line.outcome.results().getOrDefault(name, "")
                                            : ""))
                    .toList());
        }
        Records.write(folder.path().resolve(Folder.RESULTS), rows);
    }

    @Override
    public String toString() {
        Map<Status, Long> counts =
                lines.stream().collect(Collectors.groupingBy(Line::status, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + Words.spelling(count.getKey()))
                        .collect(Collectors.joining(", "))
                + "; see " + folder.path().resolve(Folder.RESULTS);
    }
}
