package jdish.internal.casa.ms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import jdish.internal.casa.Measures;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;

/** Some things in order of time. There is at least one. */
record Series<T>(List<T> items, double[] timesS) {
    private record Dated<T>(T item, double timeS) {}

    static <T> Series<T> of(List<T> items, ToDoubleFunction<T> timeS) {
        List<Dated<T>> sorted = items.stream()
                .map(item -> new Dated<>(item, timeS.applyAsDouble(item)))
                .sorted(Comparator.comparingDouble(Dated::timeS))
                .toList();
        return new Series<>(
                sorted.stream().map(Dated::item).toList(),
                sorted.stream().mapToDouble(Dated::timeS).toArray());
    }

    /** The rows of a subtable, for each antenna. */
    static Map<Integer, Series<StoredRow>> byAntenna(StoredTable table) {
        Map<Integer, Series<StoredRow>> all = new HashMap<>();
        table.require("ANTENNA_ID TIME")
                .rows()
                .collect(Collectors.groupingBy(row -> row.whole("ANTENNA_ID", -1)))
                .forEach((antenna, rows) -> all.put(antenna, of(rows, row -> Measures.utcS(row, "TIME"))));
        return all;
    }

    /** The place of the last one that is not later than a time, or -1. */
    int latest(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        return found >= 0 ? found : -found - 2;
    }

    int nearest(double timeS) {
        int before = latest(timeS);
        boolean next =
                before < 0 || (before + 1 < timesS.length && timesS[before + 1] - timeS < timeS - timesS[before]);
        return next ? before + 1 : before;
    }
}
