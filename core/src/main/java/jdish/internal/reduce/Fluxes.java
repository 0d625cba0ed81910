package jdish.internal.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.table.Quantity;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** Keeps an operation, which works row for row, from the rows whose quantity it does not suit. */
public final class Fluxes {
    private Fluxes() {}

    /** For a change of scale, which leaves angles and fractions as they are. */
    public static Table only(Table table, UnaryOperator<Table> operation) {
        return where(table, row -> row.quantity() == Quantity.FLUX, operation);
    }

    /** For what suits any quantity but an angle. */
    public static Table andFractions(Table table, UnaryOperator<Table> operation) {
        return where(table, row -> row.quantity() != Quantity.ANGLE, operation);
    }

    /** For a number in the rows' own unit. It is meant for angles only if nothing else is selected. */
    public static Table orAnglesAlone(Table table, UnaryOperator<Table> operation) {
        return table.rows().allMatch(row -> row.quantity() == Quantity.ANGLE)
                ? operation.apply(table)
                : andFractions(table, operation);
    }

    /** The operation sees the whole table, since its arguments may count rows, IFs or polarisations. */
    private static Table where(Table table, Predicate<Row> suits, UnaryOperator<Table> operation) {
        int[] others = table.rows().filter(suits.negate()).mapToInt(Row::index).toArray();
        if (others.length == table.size()) {
            throw refusal(table.row(0));
        }
        Table changed = operation.apply(table);
        return others.length == 0
                ? changed
                : changed.replace(others, table.pick(others).withTsysSpectra(changed.tsysSpectra()));
    }

    /** Refuses a row of any of these quantities. */
    public static void refuse(Table table, Quantity... quantities) {
        List<Quantity> unsuited = Arrays.asList(quantities);
        table.rows()
                .filter(row -> unsuited.contains(row.quantity()))
                .findFirst()
                .ifPresent(row -> {
                    throw refusal(row);
                });
    }

    private static JdishException refusal(Row row) {
        return new JdishException("this makes no sense for " + row.quantity().plural() + ", which " + row + " holds"
                + (row.quantity() == Quantity.ANGLE
                        ? "; do it before convert_pol('linpol'), or select other polarisations"
                        : "; if they are temperatures, say so with set_fluxunit"));
    }
}
