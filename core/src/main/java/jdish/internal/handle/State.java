package jdish.internal.handle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.reduce.Polarisation;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.table.Abscissa;
import jdish.internal.table.AxisState;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** All that a scantable is at one moment. */
public record State(Table table, Selection selection, View view, AxisState axes, History history) {
    static State of(Table table, AxisState axes, History history) {
        return new State(table, Selection.ALL, View.whole(table), axes, history);
    }

    /** The selected rows. */
    public Table rows() {
        return view.rows();
    }

    public Abscissa abscissa(int row) {
        return axes.abscissa(rows().row(row));
    }

    /** The history of a table that holds only the selected rows. */
    public History historyOfCopy() {
        return Call.of("copy").on(this).toHistory(History.Kind.NEW);
    }

    State with(History next) {
        return new State(table, selection, view, axes, next);
    }

    State with(AxisState next) {
        return new State(table, selection, view, next, history);
    }

    State with(Selection next) {
        return new State(table, next, View.of(table, next), axes, history);
    }

    /** With a table of the same rows. The same ones stay selected, even if they no longer meet the conditions. */
    State withSameRows(Table next) {
        if (selection.equals(Selection.ALL)) {
            return of(next, axes, history);
        } else if (view.converted()) {
            return new State(next, selection, View.of(next, selection), axes, history);
        }
        return new State(next, selection, View.of(next, view.allOrigins()), axes, history);
    }

    /** With the selected rows replaced, one for one. */
    State withSelected(Table changed) {
        if (!view.converted()) {
            return withSameRows(table.replace(view.allOrigins(), changed));
        }
        // The rows to change exist only in the view, so their integrations are first converted for good.
        Product.Basis basis = Arrays.stream(Product.Basis.values())
                .filter(each -> each.products().containsAll(selection.products()))
                .findFirst()
                .orElseThrow(() -> new JdishException("these polarisations belong to different sets, so "
                        + "they cannot be changed in place; give insitu=False"));
        BitSet behind = new BitSet();
        Arrays.stream(view.allOrigins()).forEach(behind::set);
        Map<Boolean, List<Row>> touched = Polarisation.integrations(table).stream()
                .collect(Collectors.partitioningBy(
                        rows -> rows.stream().anyMatch(row -> behind.get(row.index())),
                        Collectors.flatMapping(List::stream, Collectors.toList())));
        Table before = table.pick(touched.getOrDefault(true, List.of()));
        Table after = Polarisation.convert(before, basis);
        if (after.size() != before.size()) {
            throw new JdishException("changing these polarisations in place would lose "
                    + Words.list(Polarisation.labels(before)) + "; give insitu=False, or use convert_pol");
        }
        Messages.warn("the selected scans now hold " + Words.list(Polarisation.labels(after)) + " in place of "
                + Words.list(Polarisation.labels(before)));
        int[] places = touched.getOrDefault(true, List.of()).stream()
                .mapToInt(Row::index)
                .toArray();
        return of(table.replace(places, after), axes, history).with(selection).withSelected(changed);
    }
}
