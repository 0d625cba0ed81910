package jdish.internal.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Abscissa;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** CASA's way of writing indices and channels as text, such as {@code 0:10~20;30~40,1}. */
public final class WindowText {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([A-Za-z/]*)";
    private static final Pattern RANGE = Pattern.compile("([<>]=?)?\\s*" + NUMBER + "(?:\\s*~\\s*" + NUMBER + ")?");

    private WindowText() {}

    private record Range(double from, double to, AxisUnit unit) {
        static Range parse(String text) {
            if (text.isBlank() || text.strip().equals("*")) {
                return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, AxisUnit.CHANNEL);
            }
            Matcher parts = RANGE.matcher(text.strip());
            if (!parts.matches()) {
                throw new JdishException("'" + text + "' is not a number or a range such as 10~20, <5 or 1.4~1.42GHz");
            }
            int last = parts.group(4) == null ? 2 : 4;
            AxisUnit unit = Words.parse(AxisUnit.class, "unit", parts.group(last + 1));
            AxisUnit firstUnit = parts.group(3).isEmpty() ? unit : Words.parse(AxisUnit.class, "unit", parts.group(3));
            if (firstUnit.isVelocity() != unit.isVelocity() || firstUnit.isFrequency() != unit.isFrequency()) {
                throw new JdishException("the two ends of '" + text + "' are in different kinds of unit");
            }
            double from = Double.parseDouble(parts.group(2)) * (firstUnit.inSi() / unit.inSi());
            double to = Double.parseDouble(parts.group(last));
            return switch (Objects.requireNonNullElse(parts.group(1), "")) {
                case "<" -> new Range(Double.NEGATIVE_INFINITY, Math.nextDown(from), unit);
                case "<=" -> new Range(Double.NEGATIVE_INFINITY, from, unit);
                case ">" -> new Range(Math.nextUp(from), Double.POSITIVE_INFINITY, unit);
                case ">=" -> new Range(from, Double.POSITIVE_INFINITY, unit);
                default -> new Range(Math.min(from, to), Math.max(from, to), unit);
            };
        }

        boolean holds(double value) {
            return value >= from && value <= to;
        }
    }

    /** Those of the indices that text such as {@code 0~3,7} names. */
    public static int[] indices(String text, int[] present) {
        List<Range> ranges =
                Arrays.stream(text.split("[,;]", -1)).map(Range::parse).toList();
        return Arrays.stream(present)
                .filter(index -> ranges.stream().anyMatch(range -> range.holds(index)))
                .toArray();
    }

    /**
     * The channels of one axis that the text names, each range of which must hold one.
     *
     * @param inSi a channel's frequency in Hz or velocity in m/s, whichever a unit measures
     */
    public static int[] among(String text, int count, ToDoubleBiFunction<Integer, AxisUnit> inSi) {
        BitSet chosen = new BitSet();
        for (String window : text.split("[,;]", -1)) {
            Range range = Range.parse(window);
            int[] inside = IntStream.range(0, count)
                    .filter(channel -> range.holds(
                            range.unit == AxisUnit.CHANNEL
                                    ? channel
                                    : inSi.applyAsDouble(channel, range.unit) / range.unit.inSi()))
                    .toArray();
            if (inside.length == 0) {
                throw new JdishException("'" + window + "' holds none of the " + Words.count(count, "channel"));
            }
            Arrays.stream(inside).forEach(chosen::set);
        }
        return chosen.stream().toArray();
    }

    /** The channels of each IF that the text names. Frequencies and velocities are those of the IF's first row. */
    public static SortedMap<Integer, ChannelMask> channels(String text, Table table, AxisState state) {
        SortedMap<Integer, ChannelMask> masks = new TreeMap<>();
        List<Row> firsts =
                table.groups(IntField.IF).stream().map(rows -> rows.get(0)).toList();
        for (String item : text.split(",", -1)) {
            String[] parts = item.split(":", 2);
            Range which = Range.parse(parts[0]);
            List<Row> named = firsts.stream()
                    .filter(row -> which.unit == AxisUnit.CHANNEL
                            ? which.holds(row.get(IntField.IF))
                            : overlaps(state.with(which.unit).abscissa(row), which))
                    .toList();
            if (named.isEmpty()) {
                throw new JdishException(
                        "'" + item + "' names no IF; the IFs are " + Words.ranges(table.distinct(IntField.IF)));
            }
            for (Row row : named) {
                BitSet chosen = masks.computeIfAbsent(
                                row.get(IntField.IF), key -> new ChannelMask(row.channels(), new BitSet()))
                        .chosen();
                for (String window : (parts.length == 1 ? "*" : parts[1]).split(";", -1)) {
                    Range range = Range.parse(window);
                    BitSet inside = state.with(range.unit).abscissa(row).between(range.from, range.to);
                    if (inside.isEmpty()) {
                        throw new JdishException("'" + window + "' holds no channel of IF " + row.get(IntField.IF));
                    }
                    chosen.or(inside);
                    MaskAxis.warnIfOthersDiffer(row, state.with(range.unit));
                }
            }
        }
        return masks;
    }

    private static boolean overlaps(Abscissa abscissa, Range range) {
        double one = abscissa.at(-0.5);
        double other = abscissa.at(abscissa.channels() - 0.5);
        return Math.min(one, other) <= range.to && Math.max(one, other) >= range.from;
    }
}
