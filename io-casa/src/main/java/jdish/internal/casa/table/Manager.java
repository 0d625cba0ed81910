package jdish.internal.casa.table;

import java.util.Arrays;
import java.util.Optional;

/** A storage manager: it finds the cells of some columns in its files. Safe on any thread. */
interface Manager {
    /** The header takes this much of a file of buckets. */
    int HEADER_BYTES = 512;

    /** How many rows it holds. */
    long rows();

    /**
     * Empty if the cell was never filled.
     *
     * @param column its place among this manager's own
     */
    Optional<Value> cell(int column, int row);

    /** The cell's shape, found without reading its items, but only if they are all in the file. */
    default Optional<int[]> shape(int column, int row) {
        return cell(column, row).map(Value::shape);
    }

    /** The place of the first of some rising numbers that is at least this one. */
    static int firstReaching(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 1;
    }
}
