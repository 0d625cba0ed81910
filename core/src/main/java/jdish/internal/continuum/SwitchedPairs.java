package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** HartRAO's frequency-switched bandpasses, each in a file of its own, paired in order of time. */
public final class SwitchedPairs {
    /** The carried column that says where a bandpass pointed: ON, HPN, HPS, HPE or HPW. */
    public static final String POSITION = "POSITION";

    /** A peak is looked for this many channels from the line. */
    private static final int REACH = 3;

    private SwitchedPairs() {}

    /** Two bandpasses, of which the second has each velocity so many channels later. */
    private record Pair(Row first, Row second, int shift) {
        static Pair of(Row one, Row other) {
            one.checkSameLength(other);
            double apart = other.axis().channel(one.axis().hertz(0));
            long shift = Math.round(Math.abs(apart));
            if (!(shift > 0 && shift < one.channels() - 1 && Math.abs(Math.abs(apart) - (double) shift) < 0.05)) {
                throw new JdishException("scans " + one.scan() + " and " + other.scan()
                        + " are not the two phases of a switched pair: they lie " + Words.number(Math.abs(apart), 6)
                        + " channels apart");
            }
            return apart > 0 ? new Pair(one, other, (int) shift) : new Pair(other, one, (int) shift);
        }

        /** The last of a file's 1025 rows is left out, as the observatory's LINES leaves it. */
        int channels() {
            return first.channels() - 1 - shift;
        }

        /**
         * One of the two against the other, on the first's velocities: Tsys (p / q - 1), with each over its own Tsys.
         */
        float[] quotient(Row own) {
            Row other = own.equals(first) ? second : first;
            float[] p = own.usable();
            float[] q = other.usable();
            int start = own.equals(first) ? 0 : shift;
            return Spectrum.toFloats(IntStream.range(start, start + channels())
                    .mapToDouble(i -> other.tsys() * p[i] / q[i] - own.tsys())
                    .toArray());
        }

        Spectrum folded() {
            return new Spectrum(quotient(first)).combine(new Spectrum(quotient(second)), (a, b) -> (a + b) / 2);
        }
    }

    public static boolean holds(Table table) {
        return table.row(0).isFrom(Observatory.HARTEBEESTHOEK)
                && !table.row(0).carriedText(POSITION).isEmpty();
    }

    private static List<Pair> pairs(Table table, String... positions) {
        List<Pair> pairs = new ArrayList<>();
        for (List<Row> group : table.groups(TextField.SOURCE, RealField.REST_HZ, IntField.POL)) {
            List<Row> rows = group.stream()
                    .filter(row -> List.of(positions).contains(row.carriedText(POSITION)))
                    .sorted(Comparator.comparingDouble(Row::timeMjd))
                    .toList();
            if (rows.size() % 2 != 0) {
                throw new JdishException("frequency switching needs files in pairs, and "
                        + rows.get(0).sourceName() + " has " + rows.size() + " at " + String.join(" and ", positions));
            }
            for (int i = 0; i < rows.size(); i += 2) {
                pairs.add(Pair.of(rows.get(i), rows.get(i + 1)));
            }
        }
        if (pairs.isEmpty()) {
            throw new JdishException("there is no pair of bandpasses at " + String.join(" and ", positions));
        }
        pairs.sort(Comparator.comparing(Pair::first, table.order(Keys.ROW)));
        return pairs;
    }

    /** A spectrum for each pair on the source. */
    public static Table calibrate(Table table, boolean fold) {
        List<Pair> pairs = pairs(table, "ON");
        Function<Row, Pair> of = row -> pairs.get(row.index());
        Table firsts = table.pick(pairs.stream().map(Pair::first).toList())
                .withSpectra(row -> new SpectrumSource.Held(
                        fold
                                ? of.apply(row).folded()
                                : new Spectrum(of.apply(row).quotient(of.apply(row).first))))
                .withColumn(CarriedField.named(POSITION), new Column.Texts(new String[] {""}));
        return !fold
                ? firsts
                : firsts.withReals(
                                RealField.TSYS,
                                row -> (row.tsys() + of.apply(row).second.tsys()) / 2)
                        .withReals(
                                RealField.TIME_MJD,
                                row -> (row.timeMjd() + of.apply(row).second.timeMjd()) / 2)
                        .withReals(
                                RealField.INTERVAL_S,
                                row -> row.get(RealField.INTERVAL_S)
                                        + of.apply(row).second.get(RealField.INTERVAL_S));
    }

    /**
     * The correction that a five-point set gives, as the observatory's LINES works it out from the sum of the
     * polarisations.
     *
     * @param lineMps the line's radio velocity; by default that of the highest peak on the source
     */
    public static Uncertain pointingCorrection(Table table, OptionalDouble lineMps) {
        if (table.groups(TextField.SOURCE, RealField.REST_HZ).size() > 1
                || pairs(table, "HPN", "HPS").size() > table.distinct(IntField.POL).length) {
            throw new JdishException("these data hold more than one five-point set; select one");
        }
        List<Pair> on = pairs(table, "ON");
        float[] centre = level(on.stream().map(pair -> pair.folded().values()).toList());
        Row first = on.get(0).first;
        double lineHz = lineMps.isPresent()
                ? Doppler.RADIO.hertz(lineMps.getAsDouble(), first.get(RealField.REST_HZ))
                : first.axis().hertz(Statistic.MAX_ABC.of(centre));
        Uncertain peak = peak(centre, first.axis().channel(lineHz));
        if (!peak.exceeds(0, 5)) {
            throw new JdishException(
                    "the line is too weak on the source, at " + peak + " K, to give a pointing correction");
        }
        Uncertain correction = along(table, "HPN", "HPS", lineHz, peak).times(along(table, "HPE", "HPW", lineHz, peak));
        PointingError.doubt(correction.value()).ifPresent(Messages::warn);
        return correction;
    }

    private static Uncertain along(Table table, String one, String other, double lineHz, Uncertain on) {
        List<Pair> pairs = pairs(table, one, other);
        double channel = pairs.get(0).first.axis().channel(lineHz);
        List<Uncertain> sides = Stream.<Function<Pair, Row>>of(Pair::first, Pair::second)
                .map(side -> peak(
                        level(pairs.stream()
                                .map(pair -> pair.quotient(side.apply(pair)))
                                .toList()),
                        channel))
                .sorted(Comparator.comparingDouble(Uncertain::value))
                .toList();
        Uncertain weaker = sides.get(0);
        Uncertain stronger = sides.get(1);
        if (!stronger.exceeds(0, 4)) {
            throw new JdishException(
                    "the line is not seen at " + one + " or " + other + ", so it gives no pointing correction");
        } else if (weaker.exceeds(0, 4) && weaker.value() >= 0.15 * on.value()) {
            return PointingError.of(new double[] {-0.5, 0.5}, sides).correction();
        }
        Messages.warn("bad pointing: the line is too weak at one of " + one + " and " + other
                + ", so only the other is used");
        return PointingError.of(new double[] {0, 0.5}, List.of(on, stronger)).correction();
    }

    /** The mean of some spectra, less a straight baseline through the medians of its two ends. */
    private static float[] level(List<float[]> spectra) {
        int n = spectra.get(0).length;
        float[] mean = Spectrum.toFloats(IntStream.range(0, n)
                .mapToDouble(i -> spectra.stream()
                        .mapToDouble(values -> values[i])
                        .average()
                        .orElseThrow())
                .toArray());
        double left = Statistic.median(Statistic.finite(Arrays.copyOfRange(mean, 0, n / 3)));
        double right = Statistic.median(Statistic.finite(Arrays.copyOfRange(mean, n - n / 3, n)));
        for (int i = 0; i < n; i++) {
            mean[i] -= (float) (left + (right - left) * (i - n / 6.0) / (2 * n / 3.0));
        }
        return mean;
    }

    private static Uncertain peak(float[] values, double channel) {
        if (!(channel >= REACH && channel < values.length - REACH - 1)) {
            throw new JdishException("the line lies outside the folded band");
        }
        int nearest = (int) Math.round(channel);
        return Uncertain.of(
                Statistic.MAX.of(Arrays.copyOfRange(values, nearest - REACH, nearest + REACH + 1)),
                Statistic.robustSigma(Statistic.finite(values)));
    }
}
