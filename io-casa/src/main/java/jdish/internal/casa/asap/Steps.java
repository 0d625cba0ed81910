package jdish.internal.casa.asap;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.casa.table.Type;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.History;
import jdish.internal.sky.Times;

/** ASAP's HISTORY: each item is a date, a command and its arguments, with ## between them. */
final class Steps {
    private static final String BAR = "##";
    private static final double MJD_OF_1970 = 40_587;

    private Steps() {}

    static List<Dataset.Remark> read(StoredTable main) {
        return main.findSubtable("HISTORY").stream()
                .flatMap(StoredTable::rows)
                .map(row -> remark(row.text("ITEM")))
                .toList();
    }

    /** An item with no date, such as the rule that merge draws, is kept as it is. */
    private static Dataset.Remark remark(String item) {
        List<String> parts = Arrays.stream(item.split(BAR, -1))
                .filter(part -> !part.isBlank())
                .toList();
        Optional<Instant> when = parts.size() < 2 ? Optional.empty() : date(parts.get(0));
        if (when.isEmpty()) {
            return new Dataset.Remark(Instant.EPOCH, item);
        }
        return new Dataset.Remark(
                when.get(),
                parts.get(1)
                        + (parts.size() == 2 ? "" : "(" + String.join(", ", parts.subList(2, parts.size())) + ")"));
    }

    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(
                    Instant.ofEpochSecond(Math.round((Times.parseMjd(text) - MJD_OF_1970) * Times.SECONDS_PER_DAY)));
        } catch (JdishException notADate) {
            return Optional.empty();
        }
    }

    static NewTable<Integer> write(Optional<History> history) {
        List<History.Entry> entries = history.map(History::entries).orElse(List.of());
        List<String> statements = history.map(History::statements).orElse(List.of());
        return new NewTable<Integer>(entries.size(), step -> step)
                .numbers("ID", Type.UINT, step -> step)
                .texts(
                        "ITEM",
                        step -> entries.get(step)
                                        .when()
                                        .toString()
                                        .replace('-', '/')
                                        .replace('T', ' ')
                                        .replace("Z", "")
                                + BAR
                                + statements
                                        .get(step)
                                        .replaceAll("#(?=#)", "# ")
                                        .replaceFirst(";$", "")
                                + BAR);
    }
}
