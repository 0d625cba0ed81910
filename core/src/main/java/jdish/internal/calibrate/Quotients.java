package jdish.internal.calibrate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.reduce.Average;
import jdish.internal.reduce.Noises;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Sums;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** On against off, in the ways of the ATNF telescopes. */
public final class Quotients {
    private Quotients() {}

    /** How each on finds its off. */
    public enum Pairing {
        PAIRED,
        TIME
    }

    /** Toff S / R less Toff, which preserves the continuum, or else less Ton. The metadata are the on's. */
    private static Table divide(Table ons, UnaryOperator<Row> offOf, boolean preserve) {
        return calibrated(ons, offOf, on -> tsys(offOf.apply(on)), on -> {
            Row off = offOf.apply(on);
            double offTsys = tsys(off);
            double level = preserve || on.isFlagged() ? offTsys : tsys(on);
            return on.combined(off, (signal, reference) -> offTsys * signal / reference - level);
        });
    }

    /**
     * A cross product becomes sqrt(Tx Ty) (on - off) / sqrt(offXX offYY).
     *
     * @param scale the Tsys that sets the scale of a feed's row
     * @param power the quotient of a feed's row
     */
    private static Table calibrated(
            Table ons, UnaryOperator<Row> offOf, ToDoubleFunction<Row> scale, Function<Row, SpectrumSource> power) {
        Map<Integer, Feeds> feeds = Feeds.of(ons);
        return Feeds.summed(Noises.combined(ons, offOf).withSpectra(on -> {
            on.checkSameUnit(offOf.apply(on));
            if (!on.product().isCross()) {
                return power.apply(checkedPower(on));
            }
            Feeds own = Objects.requireNonNull(feeds.get(on.index()));
            double tsys = Math.sqrt(scale.applyAsDouble(own.first()) * scale.applyAsDouble(own.second()));
            Row off = offOf.apply(on);
            SpectrumSource change = on.combined(off, (signal, reference) -> signal - reference);
            Row first = offOf.apply(own.first());
            Row second = offOf.apply(own.second());
            SpectrumSource bandpass = first.combined(second, (x, y) -> Math.sqrt(x * y));
            return SpectrumSource.computed(on.channels(), List.of(on, off, first, second), () -> {
                Spectrum band = bandpass.read();
                band.flags().set(0, first.isFlagged() ? on.channels() : 0);
                return change.read().combine(band, (difference, gain) -> tsys * difference / gain);
            });
        }));
    }

    /** The off of Q, U or V is near zero, and the feeds that it was made from are gone. */
    private static Row checkedPower(Row on) {
        if (!on.product().isPower() && on.product() != Product.I) {
            throw new JdishException(
                    "there can be no quotient of " + on.product().label() + "; make it before convert_pol");
        }
        return on;
    }

    private static double tsys(Row row) {
        if (!(row.tsys() > 0) && Sums.anyFinite(row.usable())) {
            throw new JdishException(
                    row + " has a Tsys of " + Words.number(row.tsys(), 6) + "; give one with set_tsys");
        }
        return row.tsys();
    }

    public static Table automatic(Table table, Pairing pairing, boolean preserve, Storage storage) {
        Table ons = table.filter(row -> row.is(SourceType.ON));
        Table offs = table.filter(row -> row.is(SourceType.OFF));
        if (ons.size() == 0 || offs.size() == 0) {
            throw new JdishException("there is no " + (ons.size() == 0 ? "on" : "off") + " scan among "
                    + Words.list(table.distinct(TextField.SOURCE)) + "; mark the offs with set_sourcetype");
        }
        if (pairing == Pairing.PAIRED) {
            return paired(ons, offs, preserve, storage);
        }
        Map<List<String>, NavigableMap<Double, Row>> byTime = new HashMap<>();
        offs.rows()
                .filter(off -> !off.isFlagged())
                .forEach(off -> byTime.computeIfAbsent(Keys.of(off, Keys.SIGNAL), key -> new TreeMap<>())
                        .putIfAbsent(off.timeMjd(), off));
        return checked(
                        ons,
                        on -> {
                            NavigableMap<Double, Row> candidates =
                                    byTime.getOrDefault(Keys.of(on, Keys.SIGNAL), new TreeMap<>());
                            return Stream.of(candidates.floorEntry(on.timeMjd()), candidates.ceilingEntry(on.timeMjd()))
                                    .filter(Objects::nonNull)
                                    .map(Map.Entry::getValue)
                                    .min(Comparator.comparingDouble(off -> Math.abs(off.timeMjd() - on.timeMjd())));
                        },
                        preserve)
                .renumber(IntField.SCAN, 0);
    }

    /** The k-th on scan takes the k-th off scan, averaged over its cycles; if the offs run out they start again. */
    public static Table paired(Table ons, Table offs, boolean preserve, Storage storage) {
        List<Field> keys = Keys.join(List.of(IntField.SCAN), Keys.SIGNAL);
        Map<List<String>, Row> means =
                index(new Average(Weight.NONE, ChannelMask.ALL, storage).of(offs, offs.groups(keys)), keys);
        int[] onScans = ons.distinct(IntField.SCAN);
        int[] offScans = offs.distinct(IntField.SCAN);
        if (offScans.length > 1 && offScans.length != onScans.length) {
            Messages.warn("pairing " + Words.count(onScans.length, "on scan") + " with " + offScans.length
                    + " offs by their order; auto_quotient(mode='time') takes the nearest off");
        }
        Table wanted =
                ons.withInts(IntField.SCAN, on -> offScans[Arrays.binarySearch(onScans, on.scan()) % offScans.length]);
        return checked(ons, on -> Optional.ofNullable(means.get(Keys.of(wanted.row(on.index()), keys))), preserve);
    }

    /** Each beam, while it is the one on the source, against its own average over the rest of the time. */
    public static Table multibeam(Table table, Average average, boolean preserve) {
        Predicate<Row> onSource = row -> row.get(IntField.BEAM) == row.get(IntField.REFERENCE_BEAM);
        Table ons = table.filter(onSource);
        Table offs = table.filter(onSource.negate());
        if (ons.size() == 0 || offs.size() == 0) {
            throw new JdishException(
                    "these are not MX data: no beam is on the source in some scans and off it in others");
        }
        List<Field> keys = Keys.join(List.of(TextField.SOURCE), Keys.SIGNAL);
        Map<List<String>, Row> means = index(average.of(offs, offs.groups(keys)), keys);
        Table quotient = checked(ons, on -> Optional.ofNullable(means.get(Keys.of(on, keys))), preserve);
        // All go into scan 0, where a beam's visits to the source become its cycles.
        int[] cycles = new int[ons.size()];
        ons.groups(keys)
                .forEach(rows -> IntStream.range(0, rows.size())
                        .forEach(i -> cycles[rows.get(i).index()] = i));
        return quotient.with(IntField.SCAN, 0).withInts(IntField.CYCLE, row -> cycles[row.index()]);
    }

    /** Each of a cycle's two IFs against the other, with its own Tsys. Nothing is shifted or folded. */
    public static Table frequencySwitched(Table table) {
        Row[] others = new Row[table.size()];
        for (List<Row> pair : table.groups(Keys.without(Keys.ROW, IntField.IF))) {
            if (pair.size() != 2) {
                throw new JdishException("frequency switching needs two IFs in each cycle, and scan "
                        + pair.get(0).scan() + " has " + pair.size() + "; select the two");
            }
            others[pair.get(0).index()] = pair.get(1);
            others[pair.get(1).index()] = pair.get(0);
        }
        return calibrated(table, row -> others[row.index()], Quotients::tsys, row -> {
            double tsys = tsys(row);
            return row.combined(others[row.index()], (own, other) -> tsys * (own / other - 1));
        });
    }

    private static Map<List<String>, Row> index(Table table, List<Field> keys) {
        return table.rows().collect(Collectors.toMap(row -> Keys.of(row, keys), row -> row));
    }

    private static Table checked(Table ons, Function<Row, Optional<Row>> offOf, boolean preserve) {
        Consumer<String> warn = Messages.warnOnce();
        return divide(
                ons,
                on -> {
                    Row off = offOf.apply(on).orElseThrow(() -> new JdishException("there is no off for " + on));
                    if (Math.abs(off.centreHz() - on.centreHz())
                            > Math.abs(on.axis().stepHz()) * on.channels() / 10) {
                        warn.accept("scan " + on.scan() + " and its off, scan " + off.scan()
                                + ", are tuned to different frequencies");
                    }
                    return off;
                },
                preserve);
    }
}
