package jdish.internal.greenbank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Feeds;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Raw Green Bank rows by scan, narrowed to the IFs, polarisations, feeds and integrations that were asked for. */
public final class Session {
    /** A row's place within its scan, slowest first. */
    private static final List<IntField> PLACE =
            List.of(IntField.CYCLE, IntField.BEAM, IntField.IF, IntField.POL, IntField.REFERENCE_PHASE);

    /** The option that narrows each index. */
    public static final Map<IntField, String> OPTIONS = Map.of(
            IntField.SCAN,
            "scan",
            IntField.CYCLE,
            "intnum",
            IntField.BEAM,
            "fdnum",
            IntField.IF,
            "ifnum",
            IntField.POL,
            "plnum");

    private final Table table;
    private final Map<IntField, List<Integer>> wanted;
    private final Comparator<Row> byPlace;
    private final NavigableMap<Integer, List<Row>> scans = new TreeMap<>();
    private final Consumer<String> warnOfBlank = Messages.warnOnce();
    private final Consumer<String> warnOfGap = Messages.warnOnce();

    /** One integration on the source, and the one that it is referred to. */
    record Pair(Power signal, Power reference) {}

    /** An index with no entry in the map is not narrowed. */
    public Session(Table table, Map<IntField, List<Integer>> wanted) {
        this.table = table;
        this.wanted = wanted;
        byPlace = table.order(PLACE);
        table.groups(IntField.SCAN).forEach(rows -> scans.put(rows.get(0).scan(), rows));
    }

    Table table() {
        return table;
    }

    /** The scans that were asked for, or else all those of the procedure. */
    List<Integer> scans(Predicate<Row> isProcedure, String procedure) {
        List<Integer> asked = wanted.getOrDefault(IntField.SCAN, List.of());
        for (int scan : asked) {
            if (!isProcedure.test(first(scan))) {
                throw new JdishException(
                        "scan " + scan + " is " + first(scan).get(TextField.OBSERVING_MODE) + ", not " + procedure);
            }
        }
        List<Integer> found = asked.isEmpty()
                ? scans.keySet().stream()
                        .filter(scan -> isProcedure.test(
                                scans.getOrDefault(scan, List.of()).get(0)))
                        .toList()
                : asked;
        if (found.isEmpty()) {
            throw new JdishException("no scan is " + procedure + "; the modes are "
                    + Words.list(table.distinct(TextField.OBSERVING_MODE)));
        }
        return found.stream().distinct().toList();
    }

    boolean isWanted(IntField field, int value) {
        return wanted.getOrDefault(field, List.of(value)).contains(value);
    }

    /** Every row of a scan, whatever was asked for. */
    List<Row> allRows(int scan) {
        List<Row> rows = scans.get(scan);
        if (rows == null) {
            throw new JdishException(
                    "there is no scan " + scan + "; the scans are " + Words.ranges(table.distinct(IntField.SCAN)));
        }
        return rows;
    }

    Row first(int scan) {
        return allRows(scan).get(0);
    }

    /** The other scan of a two-scan procedure. */
    int partner(int scan) {
        double place = first(scan).carriedNumber("PROCSEQN");
        if (place != 1 && place != 2) {
            throw new JdishException("scan " + scan + " is not one of a pair; name its reference with getsigref");
        }
        int other = place == 1 ? scan + 1 : scan - 1;
        if (!scans.containsKey(other)) {
            throw new JdishException(
                    "scan " + scan + " needs its partner, scan " + other + ", which is not in the data");
        }
        if (first(other).carriedNumber("PROCSEQN") != 3 - place
                || !procedure(first(other)).equals(procedure(first(scan)))) {
            throw new JdishException(
                    "scan " + scan + " has no partner: scan " + other + " belongs to another procedure");
        }
        return other;
    }

    static String procedure(Row row) {
        return Words.lower(row.get(TextField.OBSERVING_MODE).split(":", 2)[0]);
    }

    /** The wanted integrations of a scan, in order. One that lacks a state of the diode is left out, with a warning. */
    List<Power> powers(int scan) {
        List<Row> rows = allRows(scan);
        List<String> starts = rows.stream()
                .map(row -> row.carriedText("TIMESTAMP"))
                .distinct()
                .toList();
        if (starts.size() > 1) {
            throw new JdishException("scan " + scan + " occurs more than once (" + Words.list(starts)
                    + "); choose with set_selection(query=...) on TIMESTAMP");
        }
        for (IntField field : PLACE) {
            rows = narrow(rows, field);
        }
        boolean diode = allRows(scan).stream().anyMatch(row -> row.get(IntField.DIODE) != 0);
        Map<Row, List<Row>> integrations = new TreeMap<>(table.order(
                PLACE.stream().filter(field -> field != IntField.POL).toList()));
        if (rows.stream().anyMatch(row -> row.product().isCross())) {
            allRows(scan)
                    .forEach(row -> integrations
                            .computeIfAbsent(row, first -> new ArrayList<>())
                            .add(row));
        }
        List<Power> powers = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (List<Row> states : Table.group(rows, byPlace)) {
            states.sort(Comparator.comparingInt(row -> row.get(IntField.DIODE)));
            Row last = states.get(states.size() - 1);
            if (states.size() > 2
                    || (states.size() == 2 && states.get(0).get(IntField.DIODE) == last.get(IntField.DIODE))) {
                throw new JdishException(Power.describe(last) + " occurs more than once; was a file read twice?");
            } else if (diode && states.size() == 1) {
                gaps.add(Power.describe(last) + " has no row with the diode "
                        + (last.get(IntField.DIODE) == 0 ? "on (CAL = T)" : "off (CAL = F)"));
            } else {
                states.get(0).checkSameLength(last);
                powers.add(new Power(
                        states, warnOfBlank, last.product().isCross() ? feeds(last, integrations) : List.of()));
            }
        }
        return reportGaps(powers, gaps);
    }

    /** The powers that a cross product correlates, whether or not they were asked for. */
    private List<Power> feeds(Row cross, Map<Row, List<Row>> integrations) {
        List<Row> rows = integrations.getOrDefault(cross, List.of());
        Feeds feeds = Feeds.among(cross, rows);
        return Stream.of(feeds.first(), feeds.second())
                .map(feed -> new Power(
                        rows.stream()
                                .filter(row -> row.product() == feed.product())
                                .sorted(Comparator.comparingInt(row -> row.get(IntField.DIODE)))
                                .toList(),
                        warnOfBlank))
                .toList();
    }

    private List<Row> narrow(List<Row> rows, IntField field) {
        List<Integer> values = wanted.getOrDefault(field, List.of());
        for (int value : values) {
            if (rows.stream().noneMatch(row -> row.get(field) == value)) {
                throw new JdishException("scan " + rows.get(0).scan() + " has no "
                        + (field == IntField.BEAM ? "feed with " : "") + OPTIONS.get(field) + " " + value + "; it has "
                        + Words.ranges(table.pick(rows).distinct(field)));
            }
        }
        return values.isEmpty()
                ? rows
                : rows.stream().filter(row -> values.contains(row.get(field))).toList();
    }

    /** Integration k of one scan with integration k of another. */
    List<Pair> pairs(List<Power> signals, int referenceScan) {
        Map<Row, Power> references = new TreeMap<>(byPlace);
        powers(referenceScan).forEach(power -> references.put(power.row(), power));
        return match(
                signals,
                signal -> Optional.ofNullable(references.get(signal.row())),
                "no match in scan " + referenceScan);
    }

    List<Pair> match(List<Power> signals, Function<Power, Optional<Power>> referenceOf, String lack) {
        List<Pair> pairs = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (Power signal : signals) {
            referenceOf
                    .apply(signal)
                    .ifPresentOrElse(
                            reference -> {
                                signal.row().checkSameLength(reference.row());
                                pairs.add(new Pair(signal, reference));
                            },
                            () -> gaps.add(Power.describe(signal.row()) + " has " + lack));
        }
        return reportGaps(pairs, gaps);
    }

    private <T> List<T> reportGaps(List<T> whole, List<String> gaps) {
        if (whole.isEmpty() && !gaps.isEmpty()) {
            throw new JdishException(gaps.get(0));
        } else if (!gaps.isEmpty()) {
            warnOfGap.accept(gaps.get(0) + ", so it is left out, with any like it");
        }
        return whole;
    }
}
