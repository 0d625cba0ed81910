package jdish.internal.handle;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;

/** Writes a table as several files, named by what tells their rows apart. Source names never enter a file name. */
public final class FileSet {
    private static final List<IntField> PARTS = List.of(
            IntField.SCAN,
            IntField.CYCLE,
            IntField.ANTENNA,
            IntField.BEAM,
            IntField.IF,
            IntField.POL,
            IntField.REFERENCE_PHASE,
            IntField.DIODE);
    private static final int MOST_FILES = 100_000;

    private FileSet() {}

    /**
     * One group takes exactly the name. Several take its root, then _SCAN1_IF0 and so on, then its ending or the usual
     * one.
     */
    public static List<Path> write(
            List<List<Row>> groups,
            String name,
            String usualEnding,
            boolean overwrite,
            Function<List<Row>, UserFiles.Content> content) {
        if (groups.size() > MOST_FILES) {
            throw new JdishException(
                    "that would write " + groups.size() + " files; average first, or use another format");
        }
        List<IntField> varying = PARTS.stream()
                .filter(field -> groups.stream()
                                .mapToInt(rows -> rows.get(0).get(field))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        String root = name.replaceFirst("(?<=[^/])\\.[A-Za-z]+$", "");
        Map<String, Integer> seen = new HashMap<>();
        List<String> names = groups.size() == 1
                ? List.of(name)
                : groups.stream()
                        .map(rows -> varying.stream()
                                .map(field -> "_" + field.columnName().replaceFirst("NO$", "")
                                        + rows.get(0).get(field))
                                .collect(Collectors.joining()))
                        .map(parts -> parts + (seen.merge(parts, 1, Integer::sum) > 1 ? "_" + seen.get(parts) : ""))
                        .map(parts -> root + parts + (root.equals(name) ? usualEnding : name.substring(root.length())))
                        .toList();
        names.forEach(each -> UserFiles.checkFree(each, overwrite));
        return IntStream.range(0, names.size())
                .mapToObj(i -> UserFiles.write(names.get(i), overwrite, content.apply(groups.get(i))))
                .toList();
    }
}
