package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.settings.Setting;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.options.Option;

/**
 * Choosing and copying rows.
 *
 * @subject Selecting and copying
 */
interface Selecting extends Verbs.Group {
    /**
     * Chooses the rows that commands act on. With no arguments it chooses them all again.
     *
     * <p>The conditions must all hold. A selection that matches nothing is refused.
     *
     * @usage set_selection([selection], pols=None, ifs=None, beams=None, scans=None, cycles=None, name=None,
     *     query=None, types=None, rows=None, antennas=None)
     * @arg selection a selector, to which the other arguments are added
     * @example s.set_selection(scans=[1], pols='XX')
     */
    default void setSelection(Selector selection, Option... options) {
        Selector whole = selection.plus(new Selector(Selection.ALL)).set(options);
        Verbs.handle(this).select(Call.of("setSelection", whole), whole.selection());
        View.warnOfFeedAngle(Verbs.state(this).table(), whole.selection());
    }

    default void setSelection(Option... options) {
        setSelection(new Selector(Selection.ALL), options);
    }

    /**
     * A copy of the present selection.
     *
     * @usage get_selection()
     * @example s.get_selection()
     */
    default Selector getSelection() {
        return new Selector(Verbs.state(this).selection());
    }

    /**
     * A selector for one of the selected rows.
     *
     * @usage get_row_selector(rowno)
     * @example s.set_selection(s.get_row_selector(2))
     */
    default Selector getRowSelector(int rowno) {
        View view = Verbs.state(this).view();
        Selection one = Selection.ALL.withRows(
                Arrays.stream(view.originsOf(IntStream.of(rowno))).boxed().toList());
        return new Selector(
                view.converted()
                        ? one.withProducts(List.of(view.rows().row(rowno).product()))
                        : one);
    }

    /**
     * A new scantable of the selected rows.
     *
     * @usage copy(whole=False)
     * @arg whole copy every row, and the selection too
     * @example t = s.copy()
     */
    default Scantable copy(Option... options) {
        Call call = Call.of("copy").accept("whole", options);
        return call.flag("whole", false)
                ? new Scantable(Verbs.handle(this).duplicate(call))
                : Verbs.derive(this, call, table -> table);
    }

    /**
     * A new scantable of some of the selected scans, which keep their numbers.
     *
     * @usage get_scan(scanid)
     * @arg scanid a number, a list of numbers, or a source name with wildcards
     * @example offs = s.get_scan('*_R')
     */
    default Scantable getScan(List<Integer> scanid) {
        return Verbs.derive(this, Call.of("getScan", List.copyOf(scanid)), table -> table.filter(inScans(scanid)));
    }

    default Scantable getScan(int... scanid) {
        return getScan(Numbers.wholes(scanid, "scanid"));
    }

    default Scantable getScan(String scanid) {
        return Verbs.derive(
                this,
                Call.of("getScan", scanid),
                table ->
                        View.of(table, Selection.ALL.withNames(List.of(scanid))).rows());
    }

    /**
     * A new scantable without some scans.
     *
     * @usage drop_scan(scanid)
     * @arg scanid a number or a list of numbers
     * @example t = s.drop_scan([0, 1])
     */
    default Scantable dropScan(List<Integer> scanid) {
        return Verbs.derive(
                this,
                Call.of("dropScan", List.copyOf(scanid)),
                table -> table.filter(inScans(scanid).negate()));
    }

    default Scantable dropScan(int... scanid) {
        return dropScan(Numbers.wholes(scanid, "scanid"));
    }

    private Predicate<Row> inScans(List<Integer> scans) {
        int[] present = Verbs.rows(this).distinct(IntField.SCAN);
        List<Integer> missing = scans.stream()
                .filter(scan -> Arrays.binarySearch(present, scan) < 0)
                .toList();
        if (!missing.isEmpty()) {
            String problem = "there is no scan " + Words.list(missing) + "; the scans are " + Words.ranges(present);
            if (missing.size() == scans.size()) {
                throw new JdishException(problem);
            }
            Messages.warn(problem);
        }
        Set<Integer> wanted = Set.copyOf(scans);
        return row -> wanted.contains(row.scan());
    }

    /**
     * Keeps one row, and drops all the others.
     *
     * @usage get_row([row=0], insitu=rc)
     * @example one = s.get_row(2, insitu=False)
     */
    default Scantable getRow(int row, Option... options) {
        Call call = Call.of("getRow", row).accept("insitu", options);
        Table one = Verbs.rows(this).pick(List.of(Verbs.rows(this).row(row)));
        return call.flag("insitu", Setting.INSITU)
                ? Verbs.wrap(this, Verbs.handle(this).replace(call, one))
                : Verbs.derive(this, call, table -> one);
    }
}
