package jdish.internal.table;

import java.util.List;
import java.util.stream.Stream;

/** The sets of columns by which rows are grouped and matched. */
public final class Keys {
    /** One signal through the telescope: rows that share these may be averaged in time. */
    public static final List<Field> SIGNAL = List.of(
            IntField.ANTENNA,
            IntField.BEAM,
            IntField.IF,
            IntField.POL,
            TextField.PRODUCT,
            IntField.REFERENCE_PHASE,
            IntField.DIODE);

    /** Everything that tells one row from another, slowest first. */
    public static final List<Field> ROW = join(List.of(IntField.SCAN, IntField.CYCLE, TextField.SOURCE), SIGNAL);

    /** The polarisation products that were recorded together. */
    public static final List<Field> INTEGRATION = without(ROW, IntField.POL, TextField.PRODUCT);

    private Keys() {}

    public static List<Field> join(List<? extends Field> first, List<? extends Field> second) {
        return Stream.<Field>concat(first.stream(), second.stream()).toList();
    }

    public static List<Field> without(List<Field> keys, Field... left) {
        return keys.stream().filter(key -> !List.of(left).contains(key)).toList();
    }

    /** A row's values in some columns, for matching it with the rows of another table. */
    public static List<String> of(Row row, List<Field> keys) {
        return keys.stream()
                .map(key -> row.table().column(key).text(row.index()))
                .toList();
    }
}
