package jdish.internal.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Joins tables end to end. */
public final class Merge {
    /** Axes that differ by less than this part of the band are the same set-up, retuned to follow the Earth. */
    private static final double SAME_TUNING = 0.1;

    private Merge() {}

    /**
     * Numbers the scans on from 0, and gives a new IF number to a frequency set-up that its own does not match.
     *
     * @param toleranceHz how far apart two tunings may be and still count as one
     */
    public static Table of(List<Table> tables, OptionalDouble toleranceHz) {
        List<Table> parts = new ArrayList<>();
        NavigableMap<Integer, List<Row>> setUps = new TreeMap<>();
        int scans = 0;
        for (Table table : tables) {
            parts.add(renumberIfs(table, setUps, toleranceHz).renumber(IntField.SCAN, scans));
            scans += table.distinct(IntField.SCAN).length;
        }
        Table all = Table.concat(parts);
        for (TextField field : List.of(TextField.TELESCOPE, TextField.FLUX_UNIT, TextField.FRAME)) {
            if (tables.stream()
                            .map(table -> Set.copyOf(table.distinct(field)))
                            .distinct()
                            .count()
                    > 1) {
                throw new JdishException("cannot merge data that differ in " + field.columnName() + ": "
                        + Words.list(all.distinct(field)));
            }
        }
        return numberAntennas(all);
    }

    /** Each file numbers its antennas in its own way, so where numbers and names disagree the names decide. */
    private static Table numberAntennas(Table all) {
        List<String> names = all.distinct(TextField.ANTENNA_NAME);
        int pairs = all.groups(IntField.ANTENNA, TextField.ANTENNA_NAME).size();
        return names.contains("") || (pairs == names.size() && pairs == all.distinct(IntField.ANTENNA).length)
                ? all
                : all.withInts(IntField.ANTENNA, row -> names.indexOf(row.get(TextField.ANTENNA_NAME)));
    }

    private static Table renumberIfs(Table table, NavigableMap<Integer, List<Row>> setUps, OptionalDouble toleranceHz) {
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] own = table.distinct(IntField.IF);
        for (List<Row> rows : table.groups(IntField.IF)) {
            Row row = rows.get(0);
            int old = row.get(IntField.IF);
            IntPredicate suits = number -> !numbers.containsValue(number)
                    && setUps.containsKey(number)
                    && setUps.getOrDefault(number, List.of()).stream()
                            .anyMatch(other -> isSameSetUp(row, other, toleranceHz));
            int number = IntStream.concat(
                            IntStream.of(old), setUps.keySet().stream().mapToInt(key -> key))
                    .filter(suits)
                    .findFirst()
                    .orElseGet(
                            () -> setUps.containsKey(old) ? Math.max(setUps.lastKey(), own[own.length - 1]) + 1 : old);
            numbers.put(old, number);
            setUps.computeIfAbsent(number, key -> new ArrayList<>()).add(row);
            if (number != old) {
                Messages.note("IF " + old + " at " + Words.number(row.centreHz() / 1e6, 9) + " MHz is IF " + number
                        + " in the merged data");
            }
        }
        return table.withInts(IntField.IF, row -> numbers.getOrDefault(row.get(IntField.IF), 0));
    }

    private static boolean isSameSetUp(Row a, Row b, OptionalDouble toleranceHz) {
        double stepHz = a.axis().stepHz();
        double limitHz = toleranceHz.orElse(SAME_TUNING * Math.abs(stepHz) * a.channels());
        // Written so that rows with no axis at all match.
        return a.channels() == b.channels()
                && !(Math.abs(b.axis().stepHz() / stepHz - 1) > 1e-3)
                && !(Math.abs(a.centreHz() - b.centreHz()) > limitHz);
    }
}
