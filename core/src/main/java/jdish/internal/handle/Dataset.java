package jdish.internal.handle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jdish.internal.table.AxisState;
import jdish.internal.table.Table;

/** What a file holds: a table, and in our own files also how it was shown and how it was made. */
public record Dataset(
        Table table, Origin origin, Optional<AxisState> axes, Optional<History> history, List<Remark> remarks) {
    /** What reading may do to the data. */
    public enum Origin {
        /** Ons and offs are known by their names, and the cycles of a scan may be averaged. */
        NAMED,
        /** Scans keep the telescope's numbers, and cycles are kept for calibration. */
        NUMBERED,
        /** Already reduced, and to be left as it is. */
        SAVED
    }

    /** A step in the history that another program kept. It can be listed, but not run again. */
    public record Remark(Instant when, String text) {}

    public Dataset(Table table, Origin origin) {
        this(table, origin, Optional.empty(), Optional.empty(), List.of());
    }
}
