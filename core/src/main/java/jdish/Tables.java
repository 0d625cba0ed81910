package jdish;

import java.util.List;
import jdish.internal.results.Ledger;
import jdish.internal.results.TableFormat;

/**
 * Tables that hold what a script has found: built row by row, or by measure_rows and fit_rows.
 *
 * @subject Tables of results
 */
public final class Tables {
    private Tables() {}

    /**
     * An empty table with columns of these names, which may be given as a list. With no names, it takes those of the
     * first dictionary that is added.
     *
     * @usage table(...)
     * @example table('source', 'peak')
     */
    public static ResultTable table(String... names) {
        return table(List.of(names));
    }

    public static ResultTable table(List<String> names) {
        return new ResultTable(Ledger.named(names));
    }

    /**
     * Reads a table from a CSV or ECSV file.
     *
     * <p>In CSV the first line names the columns, with any unit as in 'peak (K)'. A column holds numbers if all its
     * values are numbers. An empty value is missing.
     *
     * @usage read_table(filename)
     * @arg filename the file
     * @example results.save('read.ecsv')
     * @example read_table('read.ecsv')
     */
    public static ResultTable readTable(String filename) {
        return new ResultTable(TableFormat.read(filename));
    }
}
