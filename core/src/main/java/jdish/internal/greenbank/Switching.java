package jdish.internal.greenbank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Later;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * Green Bank's observing modes, calibrated integration by integration with GBTIDL's arithmetic.
 *
 * @param smoothing the channels over which each reference is averaged
 * @param givenTsys none, to use the diode; one for all feeds; or one for each feed, in rising order
 */
public record Switching(Session session, int smoothing, double[] givenTsys) {
    /** Ways to combine the two positions of the subreflector. */
    public enum SubBeamMethod {
        CYCLE,
        SCAN,
        SNODKA
    }

    public Switching {
        if (smoothing < 1 || smoothing > 1 << 20 || Arrays.stream(givenTsys).anyMatch(tsys -> !(tsys > 0))) {
            throw new JdishException("smoothref must be a number of channels, at least 1, and t_sys must be positive");
        }
    }

    /** Total powers, or the rows of one state of the diode, or of one phase of frequency switching. */
    public Table totalPower(Optional<Boolean> diodeOn, Optional<Boolean> signalPhase) {
        List<Power> powers = session.scans(row -> true, "").stream()
                .flatMap(scan -> session.powers(scan).stream())
                .filter(power -> signalPhase
                        .map(signal -> signal == power.isSignalPhase())
                        .orElse(true))
                .toList();
        ToDoubleFunction<Power> tsys = tsys(powers, false);
        return Calibrated.table(session.table(), Work.map(powers.size(), i -> {
            Power power = powers.get(i);
            if (diodeOn.orElse(false) && !power.hasDiode()) {
                throw new JdishException("scan " + power.row().scan() + " has no rows with the diode on");
            }
            return Calibrated.of(
                    diodeOn.map(on -> power.of(power.rows().get(on ? 1 : 0))).orElse(power), tsys.applyAsDouble(power));
        }));
    }

    /** Either scan of a pair may be named. */
    public Table positionSwitched() {
        List<Session.Pair> pairs = new ArrayList<>();
        session.scans(row -> List.of("onoff", "offon").contains(Session.procedure(row)), "position-switched").stream()
                .map(scan -> {
                    int partner = session.partner(scan);
                    return Session.procedure(session.first(scan)).equals("onoff")
                            ? Math.min(scan, partner)
                            : Math.max(scan, partner);
                })
                .distinct()
                .forEach(on -> pairs.addAll(session.pairs(session.powers(on), session.partner(on))));
        return table(calibrate(pairs));
    }

    public Table against(int referenceScan, boolean averageReference) {
        List<Power> signals = session.scans(row -> true, "").stream()
                .flatMap(scan -> session.powers(scan).stream())
                .toList();
        if (signals.stream().anyMatch(signal -> signal.row().scan() == referenceScan)) {
            throw new JdishException("scan " + referenceScan + " cannot be its own reference; give scan and ref");
        }
        if (!averageReference) {
            return table(calibrate(session.pairs(signals, referenceScan)));
        }
        List<Power> references = session.powers(referenceScan);
        ToDoubleFunction<Power> tsys = tsys(references, true);
        Map<List<String>, Calibrated> means = new HashMap<>();
        bySignal(references).forEach((key, powers) -> means.put(key, mean(powers, tsys)));
        return table(signals.stream()
                .map(signal -> Calibrated.of(signal, 1)
                        .against(
                                Optional.ofNullable(means.get(signalOf(signal)))
                                        .orElseThrow(() -> new JdishException(Power.describe(signal.row())
                                                + " has no match in scan " + referenceScan)),
                                smoothing))
                .toList());
    }

    /**
     * Each of the two feeds against itself in the other scan. The results count as one beam, that of the first feed,
     * and as one polarisation where each feed has only one, so that a time average combines them.
     */
    public Table nodding() {
        List<Session.Pair> pairs = new ArrayList<>();
        Map<Integer, Integer> beamOfScan = new HashMap<>();
        Map<Integer, Integer> polOfScan = new HashMap<>();
        for (int first : session.scans(row -> Session.procedure(row).equals("nod"), "a nod").stream()
                .map(scan -> Math.min(scan, session.partner(scan)))
                .distinct()
                .toList()) {
            List<Session.Pair> own = new ArrayList<>();
            for (int scan : List.of(first, first + 1)) {
                OptionalInt feed = feedOnSource(scan);
                if (feed.isPresent() && session.isWanted(IntField.BEAM, feed.getAsInt())) {
                    own.addAll(session.pairs(
                            session.powers(scan).stream()
                                    .filter(power -> power.row().get(IntField.BEAM) == feed.getAsInt())
                                    .toList(),
                            session.partner(scan)));
                } else if (feed.isEmpty() && session.isWanted(IntField.BEAM, -1)) {
                    throw new JdishException("the feed that is on the source in scan " + scan
                            + " is not in the data; is a bank's file missing? Give fdnum to use the other feed alone");
                }
            }
            if (own.isEmpty()) {
                throw new JdishException("that feed is not on the source in scan " + first + " or " + (first + 1));
            }
            Row lead = own.get(0).signal().row();
            boolean onePolEach = own.stream()
                            .map(pair -> Keys.of(pair.signal().row(), List.of(IntField.SCAN, IntField.POL)))
                            .distinct()
                            .count()
                    == own.stream()
                            .map(pair -> pair.signal().row().scan())
                            .distinct()
                            .count();
            for (int scan : List.of(first, first + 1)) {
                beamOfScan.put(scan, lead.get(IntField.BEAM));
                polOfScan.put(scan, onePolEach ? lead.get(IntField.POL) : -1);
            }
            pairs.addAll(own);
        }
        Table table = table(calibrate(pairs));
        ToIntFunction<Row> pol = row -> polOfScan.getOrDefault(row.scan(), -1) < 0
                ? row.get(IntField.POL)
                : polOfScan.getOrDefault(row.scan(), -1);
        boolean mixed = table.rows().anyMatch(row -> pol.applyAsInt(row) != row.get(IntField.POL));
        return (mixed ? table.with(TextField.PRODUCT, Product.MEAN.name()) : table)
                .withInts(IntField.POL, pol)
                .withInts(IntField.BEAM, row -> beamOfScan.getOrDefault(row.scan(), 0));
    }

    private OptionalInt feedOnSource(int scan) {
        return session.allRows(scan).stream()
                .filter(row -> Math.hypot(row.carriedNumber("FEEDXOFF"), row.carriedNumber("FEEDEOFF")) < 1e-6)
                .mapToInt(row -> row.get(IntField.BEAM))
                .findFirst();
    }

    public Table frequencySwitched(boolean fold) {
        List<Session.Pair> pairs = new ArrayList<>();
        for (int scan : session.scans(
                row -> session.allRows(row.scan()).stream().anyMatch(other -> other.get(IntField.REFERENCE_PHASE) != 0),
                "frequency-switched")) {
            List<Power> powers = session.powers(scan);
            Function<Power, List<String>> place =
                    power -> Keys.of(power.row(), List.of(IntField.CYCLE, IntField.BEAM, IntField.IF, IntField.POL));
            Map<List<String>, Power> references = powers.stream()
                    .filter(power -> !power.isSignalPhase())
                    .collect(Collectors.toMap(place, power -> power));
            pairs.addAll(session.match(
                    powers.stream().filter(Power::isSignalPhase).toList(),
                    signal -> Optional.ofNullable(references.get(place.apply(signal))),
                    "no whole reference phase (SIG = F)"));
        }
        List<Calibrated> forward = calibrate(pairs);
        if (!fold) {
            return table(forward);
        }
        List<Calibrated> backward = calibrate(pairs.stream()
                .map(pair -> new Session.Pair(/* signal= */ pair.reference(), /* reference= */ pair.signal()))
                .toList());
        return table(Work.map(pairs.size(), i -> Folding.fold(forward.get(i), backward.get(i))));
    }

    /**
     * The integrations at one position of the subreflector against those at the other.
     *
     * @param signalState the SUBREF_STATE that is on the source; by default -1, or +1 for a feed with a positive offset
     */
    public Table subBeam(SubBeamMethod method, OptionalInt signalState, Weight tsysWeight) {
        List<Calibrated> results = new ArrayList<>();
        for (int scan : session.scans(row -> Session.procedure(row).equals("subbeamnod"), "a sub-beam nod")) {
            List<Power> all = session.powers(scan);
            ToDoubleFunction<Power> tsys = tsys(all, true);
            for (List<Power> powers : bySignal(all).values()) {
                int on = signalState.orElse(powers.get(0).row().carriedNumber("FEEDXOFF") > 0 ? 1 : -1);
                List<List<Power>> signals = runs(powers, on, method == SubBeamMethod.CYCLE);
                List<List<Power>> references = runs(powers, -on, method == SubBeamMethod.CYCLE);
                if (signals.size() != references.size()) {
                    Messages.warn("scan " + scan + " ends in half a cycle of the subreflector, which is left out");
                }
                for (int k = 0; k < Math.min(signals.size(), references.size()); k++) {
                    results.add(
                            method == SubBeamMethod.SNODKA
                                    ? snodka(signals.get(k), references.get(k), wholeScanTsys(powers, tsys, tsysWeight))
                                    : mean(signals.get(k), tsys).against(mean(references.get(k), tsys), smoothing));
                }
            }
        }
        return table(results);
    }

    /** As in GBTIDL, a negative Tsys counts by its square. */
    private double wholeScanTsys(List<Power> powers, ToDoubleFunction<Power> tsys, Weight weight) {
        double squares = 0;
        double weights = 0;
        for (Power power : powers) {
            double kelvin = givenTsys.length == 0 ? power.rawTsys() : tsys.applyAsDouble(power);
            double own = weight == Weight.NONE ? 1 : power.exposureS() / (kelvin * kelvin);
            if (Double.isFinite(kelvin)) {
                squares += own * kelvin * kelvin;
                weights += own;
            }
        }
        return Math.sqrt(squares / weights);
    }

    /** GBTIDL's contributed Ka routine: rows weighted by exposure alone, and the signal's exposure. */
    private Calibrated snodka(List<Power> signals, List<Power> references, double tsys) {
        Function<List<Power>, Calibrated> mean = powers -> Calibrated.mean(
                session.table(),
                powers.stream()
                        .flatMap(power -> power.rows().stream().map(row -> Calibrated.of(power.of(row), tsys)))
                        .toList(),
                Weight.TINT);
        Calibrated signal = mean.apply(signals);
        Calibrated result = signal.against(mean.apply(references), smoothing);
        return new Calibrated(
                result.inputs(),
                new Later(tsys),
                signal.exposureS(),
                signal.durationS(),
                result.noise(),
                result.values());
    }

    /** The integrations in one state: each unbroken run of them, or all together. */
    private static List<List<Power>> runs(List<Power> powers, int state, boolean apart) {
        BitSet inState = new BitSet();
        IntStream.range(0, powers.size())
                .filter(i -> powers.get(i).row().carriedNumber("SUBREF_STATE") == state)
                .forEach(inState::set);
        if (inState.isEmpty()) {
            throw new JdishException(
                    "scan " + powers.get(0).row().scan() + " has no integration with SUBREF_STATE " + state);
        }
        return apart
                ? ChannelMask.runs(inState).stream()
                        .map(run -> powers.subList(run.first(), run.last() + 1))
                        .toList()
                : List.of(inState.stream().mapToObj(powers::get).toList());
    }

    private static List<String> signalOf(Power power) {
        return Keys.of(power.row(), Keys.SIGNAL);
    }

    private static Map<List<String>, List<Power>> bySignal(List<Power> powers) {
        return powers.stream()
                .collect(Collectors.groupingBy(Switching::signalOf, LinkedHashMap::new, Collectors.toList()));
    }

    private Calibrated mean(List<Power> powers, ToDoubleFunction<Power> tsys) {
        return Calibrated.mean(
                session.table(),
                powers.stream()
                        .map(power -> Calibrated.of(power, tsys.applyAsDouble(power)))
                        .toList(),
                Weight.TINTSYS);
    }

    private List<Calibrated> calibrate(List<Session.Pair> pairs) {
        ToDoubleFunction<Power> tsys =
                tsys(pairs.stream().map(Session.Pair::reference).toList(), true);
        Function<Power, Calibrated> reference =
                givenTsys.length == 0 ? Calibrated::measured : power -> Calibrated.of(power, tsys.applyAsDouble(power));
        return pairs.stream()
                .map(pair -> Calibrated.of(pair.signal(), 1).against(reference.apply(pair.reference()), smoothing))
                .toList();
    }

    private ToDoubleFunction<Power> tsys(List<Power> powers, boolean setsTheScale) {
        if (givenTsys.length == 0) {
            powers.stream()
                    .filter(power ->
                            setsTheScale && !power.hasDiode() && power.row().tsys() == 1)
                    .findFirst()
                    .ifPresent(power ->
                            Messages.warn("scan " + power.row().scan() + " has no noise diode, so its Tsys is taken as "
                                    + "1 and the result is not in kelvin; give t_sys"));
            return Power::tsys;
        }
        List<Integer> feeds = powers.stream()
                .map(power -> power.row().get(IntField.BEAM))
                .distinct()
                .sorted()
                .toList();
        if (givenTsys.length != 1 && givenTsys.length != feeds.size()) {
            throw new JdishException("t_sys has " + givenTsys.length + " values for the feeds " + Words.list(feeds));
        }
        return power ->
                givenTsys[givenTsys.length == 1 ? 0 : feeds.indexOf(power.row().get(IntField.BEAM))];
    }

    private Table table(List<Calibrated> spectra) {
        return Calibrated.table(session.table(), spectra).with(IntField.SOURCE_TYPE, SourceType.ON.code());
    }
}
