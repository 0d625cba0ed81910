package jdish.internal.select;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.NamePattern;
import jdish.internal.base.Words;
import jdish.internal.reduce.Polarisation;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * The rows of a table that a selection picks out.
 *
 * @param rows the picked rows, in the selection's order and polarisations
 * @param origins for each of them, the rows of the whole table that it is made from
 * @param converted whether any of them is a product that the whole table does not hold
 */
public record View(Table rows, IntFunction<int[]> origins, boolean converted) {
    public static View whole(Table table) {
        return new View(table, row -> new int[] {row}, false);
    }

    public static View of(Table table, int[] picked) {
        return new View(table.pick(picked), row -> new int[] {picked[row]}, false);
    }

    /** Refuses a selection that matches nothing, and says what there is. */
    public static View of(Table table, Selection selection) {
        if (selection.equals(Selection.ALL)) {
            return whole(table);
        }
        List<Row> rows = table.rows().toList();
        if (!selection.rows().isEmpty()) {
            rows = selection.rows().stream().map(table::row).toList();
        }
        for (Map.Entry<IntField, List<Integer>> wanted : selection.numbers().entrySet()) {
            Set<Integer> values = Set.copyOf(wanted.getValue());
            String noun = Selection.noun(wanted.getKey());
            rows = narrow(
                    rows,
                    row -> values.contains(row.get(wanted.getKey())),
                    selection,
                    left -> "the " + noun + "s are " + Words.ranges(left.distinct(wanted.getKey())));
        }
        if (!selection.antennas().isEmpty()) {
            List<String> known = table.distinct(TextField.ANTENNA_NAME);
            for (String name : selection.antennas()) {
                if (!known.contains(name)) {
                    throw known.equals(List.of(""))
                            ? new JdishException("these antennas have no names; give their numbers")
                            : Words.unknown("antenna", name, known);
                }
            }
            rows = narrow(
                    rows,
                    row -> selection.antennas().contains(row.get(TextField.ANTENNA_NAME)),
                    selection,
                    left -> "the antennas are " + Words.list(left.distinct(TextField.ANTENNA_NAME)));
        }
        for (String name : selection.names()) {
            rows = narrow(
                    rows,
                    named(NamePattern.glob(name)),
                    selection,
                    left -> "the sources are " + Words.list(left.distinct(TextField.SOURCE)));
        }
        if (!selection.tsys().equals(Selection.TsysRange.ANY)) {
            rows = narrow(
                    rows,
                    row -> row.tsys() >= selection.tsys().min()
                            && row.tsys() <= selection.tsys().max(),
                    selection,
                    View::tsysRange);
        }
        if (!selection.query().isEmpty()) {
            rows = narrow(
                    rows,
                    Query.parse(selection.query(), table),
                    selection,
                    left -> "the scans are " + Words.ranges(left.distinct(IntField.SCAN)));
        }
        int[] picked = rows.stream().mapToInt(Row::index).toArray();
        View view = selection.products().isEmpty() ? of(table, picked) : polarised(table, picked, selection.products());
        return view.sorted(selection.order());
    }

    /** For the commands that make a selection, and not for each time that it is applied. */
    public static void warnOfFeedAngle(Table table, Selection selection) {
        if (!selection.products().isEmpty()) {
            Polarisation.warnOfFeedAngle(table.pick(of(table, selection).allOrigins()), selection.products());
        }
    }

    /** Matches a source by its name, or by that name as it was recorded. */
    public static Predicate<Row> named(Predicate<String> pattern) {
        Map<String, Boolean> known = new HashMap<>();
        Predicate<String> matches = name -> known.computeIfAbsent(name, pattern::test);
        return row -> matches.test(row.sourceName())
                || (!row.get(TextField.RECORDED_NAME).isEmpty() && matches.test(row.get(TextField.RECORDED_NAME)));
    }

    private static List<Row> narrow(
            List<Row> rows, Predicate<Row> keep, Selection selection, Function<Table, String> present) {
        List<Row> kept = rows.stream().filter(keep).toList();
        if (kept.isEmpty()) {
            Table whole = rows.get(0).table();
            throw new JdishException("nothing matches the selection (" + selection + "): "
                    + (rows.size() < whole.size() ? "where the rest of it holds, " : "")
                    + present.apply(whole.pick(rows)));
        }
        return kept;
    }

    private static String tsysRange(Table table) {
        DoubleSummaryStatistics range = table.rows().mapToDouble(Row::tsys).summaryStatistics();
        return "Tsys runs from " + Words.number(range.getMin(), 5) + " to " + Words.number(range.getMax(), 5);
    }

    private static View polarised(Table table, int[] picked, List<Product> products) {
        Table part = table.pick(picked);
        List<Polarisation.Output> outputs = Polarisation.integrations(part).stream()
                .flatMap(rows -> products.stream().flatMap(product -> Polarisation.make(rows, product).stream()))
                .toList();
        for (Product product : products) {
            if (outputs.stream().noneMatch(output -> output.product() == product)) {
                throw new JdishException(product.label() + " cannot be formed from the polarisations here: "
                        + Words.list(Polarisation.labels(part)));
            }
        }
        return new View(
                Polarisation.assemble(part, outputs),
                row -> outputs.get(row).inputs().stream()
                        .mapToInt(input -> picked[input.index()])
                        .toArray(),
                outputs.stream().anyMatch(output -> output.inputs().get(0).product() != output.product()));
    }

    private View sorted(List<String> columns) {
        if (columns.isEmpty()) {
            return this;
        }
        int[] order = rows.rows()
                .sorted(rows.order(
                        columns.stream().map(name -> Query.column(rows, name)).toList()))
                .mapToInt(Row::index)
                .toArray();
        return new View(rows.pick(order), row -> origins.apply(order[row]), converted);
    }

    /** The rows of the whole table behind these rows of the view, each once. */
    public int[] originsOf(IntStream picked) {
        BitSet seen = new BitSet();
        IntStream.Builder found = IntStream.builder();
        picked.forEachOrdered(row -> {
            for (int origin : origins.apply(rows.row(row).index())) {
                if (!seen.get(origin)) {
                    seen.set(origin);
                    found.add(origin);
                }
            }
        });
        return found.build().toArray();
    }

    public int[] allOrigins() {
        return originsOf(IntStream.range(0, rows.size()));
    }
}
