package jdish.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.signal.Autocovariance;
import jdish.internal.signal.Mixing;
import jdish.internal.signal.Sums;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;

/**
 * What has been done to a row's noise since it was recorded, when its channels are taken to have been independent. It
 * is the typed form of {@link TextField#NOISE}, whose text is part of the JDISH format. Rows with the same past share
 * one.
 */
public final class Noise {
    private static final Noise RAW = new Noise("", 1, 0, Autocovariance.WHITE, List.of(), Unevenness.NONE);

    private static final int MOST_REMEMBERED = 1024;
    private static final Map<Object, Noise> REMEMBERED = new ConcurrentHashMap<>();
    /** Shares of a blend are rounded to this many steps for each part, so that few blends differ. */
    private static final int SHARE_STEPS = 32;

    private final String text;
    /** The width of a channel, in recorded channels. */
    private final double width;
    /** How much more variance a channel beside a gap has than the others, as a fraction of theirs. */
    private final double gapExcess;
    /** As a multiple of the variance of a recorded channel. */
    private final Autocovariance covariance;
    /** The earliest first. */
    private final List<RemovedBaseline> baselines;

    private final Unevenness unevenness;

    private Noise(
            String text,
            double width,
            double gapExcess,
            Autocovariance covariance,
            List<RemovedBaseline> baselines,
            Unevenness unevenness) {
        this.unevenness = unevenness;
        this.text = text;
        this.width = width;
        this.gapExcess = gapExcess;
        this.covariance = covariance;
        this.baselines = baselines;
    }

    public static Noise of(Row row) {
        return parse(row.get(TextField.NOISE));
    }

    public static Noise parse(String text) {
        return text.isEmpty() ? RAW : remembered(text, () -> decode(text));
    }

    private static Noise remembered(Object key, Supplier<Noise> recipe) {
        Noise noise = REMEMBERED.get(key);
        if (noise == null) {
            if (REMEMBERED.size() > MOST_REMEMBERED) {
                REMEMBERED.clear();
            }
            noise = recipe.get();
            REMEMBERED.put(key, noise);
        }
        return noise;
    }

    private static Noise decode(String text) {
        try {
            String[] parts = text.split("\\|", -1);
            double[] numbers = Arrays.stream(parts[0].split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (!(numbers[0] > 0
                    && numbers[1] >= 0
                    && numbers[2] >= 0
                    && Arrays.stream(numbers).allMatch(Double::isFinite))) {
                throw new IllegalArgumentException(parts[0]);
            }
            boolean isUneven = parts[parts.length - 1].startsWith(Unevenness.MARK);
            return new Noise(
                    text,
                    numbers[0],
                    numbers[1],
                    new Autocovariance(Arrays.copyOfRange(numbers, 2, numbers.length)),
                    Arrays.stream(parts, 1, parts.length - (isUneven ? 1 : 0))
                            .map(RemovedBaseline::decode)
                            .toList(),
                    isUneven ? Unevenness.decode(parts[parts.length - 1]) : Unevenness.NONE);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new JdishException("the column " + TextField.NOISE.columnName() + " is damaged", e);
        }
    }

    /** By way of its text, so that it is the same when it has been saved. */
    private static Noise create(
            double width,
            double gapExcess,
            Autocovariance covariance,
            List<RemovedBaseline> baselines,
            Unevenness unevenness) {
        String numbers = DoubleStream.concat(DoubleStream.of(width, gapExcess), Arrays.stream(covariance.byLag()))
                .mapToObj(value -> Float.toString((float) value))
                .collect(Collectors.joining(" "));
        String text = Stream.of(
                        Stream.of(numbers), baselines.stream().map(RemovedBaseline::encode), unevenness.encode())
                .flatMap(part -> part)
                .collect(Collectors.joining("|"));
        return text.equals("1.0 0.0 1.0") ? RAW : parse(text);
    }

    public String text() {
        return text;
    }

    Autocovariance covariance() {
        return covariance;
    }

    double gapExcess() {
        return gapExcess;
    }

    List<RemovedBaseline> baselines() {
        return baselines;
    }

    Unevenness unevenness() {
        return unevenness;
    }

    /** With some channels noisier by a further factor. */
    Noise times(Unevenness further) {
        return further.steps().isEmpty()
                ? this
                : create(width, gapExcess, covariance, baselines, unevenness.combine(further, (a, b) -> a * b));
    }

    /** The bandwidth for the radiometer equation, in channels: 8/3 after Hanning, and 1 after binning. */
    public double bandwidthChannels() {
        return 1 / (width * covariance.variance());
    }

    /** Whether its channels are other than the recorded ones. */
    public boolean isMixed() {
        return width != 1 || !Arrays.equals(covariance.byLag(), RAW.covariance.byLag());
    }

    public Noise mixed(Mixing mixing) {
        return remembered(List.of(this, mixing), () -> {
            Autocovariance next = covariance.variance() > 0 ? mixing.of(covariance) : covariance;
            double step = Math.abs(mixing.width());
            // Skipping channels, or a median, adds to the noise of a long sum what no earlier baseline has seen.
            double seen = covariance.total() / (next.total() * step);
            return create(
                    width * step,
                    gapExcessAfter(mixing, next.variance()),
                    next,
                    baselines.stream()
                            .map(baseline -> baseline.moved(mixing).diluted(seen > 0 && seen < 1 ? seen : 1))
                            .toList(),
                    unevenness.moved(mixing));
        });
    }

    /** The excess that there is already is taken to reach as far from the gap as the noise is correlated. */
    private double gapExcessAfter(Mixing mixing, double variance) {
        List<double[]> ways = mixing.besideGap();
        if (ways.isEmpty() || !(variance > 0)) {
            return gapExcess;
        }
        double sum = 0;
        for (double[] weights : ways) {
            double[] spread = covariance.with(weights);
            sum += Sums.dot(spread, weights, 0, weights.length)
                    + gapExcess * spread[0] * spread[0] / covariance.variance();
        }
        return Math.max(0, sum / ways.size() / variance - 1);
    }

    Noise less(RemovedBaseline baseline) {
        List<RemovedBaseline> all = new ArrayList<>(baselines);
        if (all.isEmpty() || !all.get(all.size() - 1).equals(baseline)) {
            all.add(baseline);
        }
        return create(width, gapExcess, covariance, all, unevenness);
    }

    /** That of a sum of this and another, given the variance that the radiometer equation expects of each. */
    public Noise plus(double variance, Noise other, double otherVariance) {
        return equals(other) ? this : blend(Map.of(this, variance, other, otherVariance));
    }

    /**
     * That of a sum of independent spectra, given the variance that the radiometer equation expects of each kind. They
     * count alike if any of those is unknown.
     */
    static Noise blend(Map<Noise, Double> variances) {
        double sum =
                variances.values().stream().mapToDouble(value -> value).sorted().sum();
        boolean known = Double.isFinite(sum) && variances.values().stream().allMatch(value -> value > 0);
        SortedMap<Noise, Long> shares = new TreeMap<>(Comparator.comparing(Noise::text));
        variances.forEach((noise, variance) ->
                shares.put(noise, known ? Math.round(SHARE_STEPS * variances.size() * variance / sum) : 1));
        return remembered(shares, () -> blended(shares));
    }

    /** Where the parts lost different baselines, that of the largest part stands for them all. */
    private static Noise blended(SortedMap<Noise, Long> shares) {
        double sum = shares.values().stream().mapToDouble(share -> share).sum();
        Noise largest = Collections.max(
                        shares.entrySet(),
                        Comparator.comparing((Map.Entry<Noise, Long> part) ->
                                        !part.getKey().baselines.isEmpty())
                                .thenComparing(Map.Entry::getValue))
                .getKey();
        Autocovariance all = Autocovariance.WHITE.times(0);
        double flattened = 0;
        double excess = 0;
        Unevenness uneven = Unevenness.NONE;
        for (Map.Entry<Noise, Long> part : shares.entrySet()) {
            Noise noise = part.getKey();
            Autocovariance own = noise.covariance.times(part.getValue() / sum * noise.width / largest.width);
            all = all.plus(own);
            double share = all.variance() > 0 ? own.variance() / all.variance() : 0;
            uneven = uneven.combine(noise.unevenness, (before, next) -> before + share * (next - before));
            excess += noise.gapExcess * own.variance();
            flattened += noise.baselines.isEmpty() ? 0 : own.total();
        }
        double seen = flattened < all.total() ? Math.max(0, flattened / all.total()) : 1;
        return create(
                largest.width,
                excess > 0 ? excess / all.variance() : 0,
                all,
                largest.baselines.stream()
                        .map(baseline -> baseline.diluted(seen))
                        .toList(),
                uneven);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Noise noise && noise.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
