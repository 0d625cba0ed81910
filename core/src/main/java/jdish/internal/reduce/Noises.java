package jdish.internal.reduce;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Mixing;
import jdish.internal.table.Axis;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Keeps each row's {@link Noise} up to date. These change that column alone, and read no spectrum. */
public final class Noises {
    private Noises() {}

    public static Table with(Table table, Function<Row, Noise> noise) {
        Map<String, String> shared = new HashMap<>();
        return table.withTexts(
                TextField.NOISE, row -> shared.computeIfAbsent(noise.apply(row).text(), text -> text));
    }

    /** For an operation along the channels. */
    static Table mixed(Table table, Function<Row, Mixing> mixing) {
        return with(table, row -> Noise.of(row).mixed(mixing.apply(row)));
    }

    /** For each row's interpolation from its own axis to its target. */
    static Table aligned(Table table, Axis[] own, Axis[] targets, Interpolation method) {
        return mixed(table, row -> {
            Axis from = own[row.index()];
            Axis to = targets[row.index()];
            return Mixing.Sampled.between(
                    method, from.channel(to.hertz(0)), from.channel(to.hertz(row.channels() - 1)), row.channels());
        });
    }

    /** For a sum, difference or ratio of each row and its partner. The partners must be rows of one table. */
    public static Table combined(Table table, Function<Row, Row> partner) {
        if (table.size() == 0) {
            return table;
        }
        Row first = partner.apply(table.row(0));
        if (isUniform(table) && isUniform(first.table()) && Noise.of(first).equals(Noise.of(table.row(0)))) {
            return table;
        }
        return with(table, row -> {
            Row other = partner.apply(row);
            return Noise.of(row).equals(Noise.of(other))
                    ? Noise.of(row)
                    : Noise.of(row).plus(variance(row), Noise.of(other), variance(other));
        });
    }

    /** For a table of means, given the rows that counted in each. */
    static Table averaged(Table means, Function<Row, List<Row>> parts, Weight weight) {
        return with(means, mean -> {
            List<Row> rows = parts.apply(mean);
            Noise first = Noise.of(rows.get(0));
            if (isUniform(rows.get(0).table()) || rows.stream().map(Noise::of).allMatch(first::equals)) {
                return first;
            }
            Map<Noise, Double> variances = new HashMap<>();
            for (Row row : rows) {
                double factor = weight == Weight.VAR
                        ? Noise.of(row).bandwidthChannels() / variance(row)
                        : weight.of(row, new float[0], ChannelMask.ALL);
                variances.merge(Noise.of(row), factor * factor * variance(row), Double::sum);
            }
            return Noise.blend(variances);
        });
    }

    private static boolean isUniform(Table table) {
        return table.column(TextField.NOISE).length() == 1;
    }

    /** By the radiometer equation, but for the bandwidth. */
    private static double variance(Row row) {
        return row.tsys() * row.tsys() / row.get(RealField.INTERVAL_S);
    }
}
