package jdish.internal.reduce;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Spare;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.LineSearch;
import jdish.internal.signal.LinearFit;
import jdish.internal.signal.Sums;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;

/**
 * Fits baselines by unweighted least squares in channel number. Rows with the same usable channels share one
 * factorisation.
 */
public final class Baseline {
    private static final int MOST_CACHED = 16;

    private final Shapes shapes;
    private final Function<Row, ChannelMask> masks;
    private final Optional<LineSearch> search;
    private final Clipping clipping;
    private final Map<Design, Optional<LinearFit>> factorised = new ConcurrentHashMap<>();

    /** Chooses the functions for a spectrum, or the candidates among which a score is to choose. */
    public interface Shapes {
        List<BaselineShape> candidates(float[] values, BitSet chosen);

        /** Whether there is one candidate, whatever the values. */
        boolean isFixed();

        default Criterion criterion() {
            return Criterion.AICC;
        }
    }

    /** Up to so many times, channels this many sigma from the fit are dropped and the fit made again. */
    public record Clipping(double sigmas, int rounds) {
        public static final Clipping NONE = new Clipping(3, 0);

        public Clipping {
            if (!(sigmas > 0) || rounds < 0) {
                throw new JdishException("clipthresh must be positive, and clipniter 0 or more");
            }
        }
    }

    /** Scores of a least-squares model with Gaussian noise; lower is better (Burnham and Anderson 2002). */
    public enum Criterion {
        AIC,
        AICC,
        BIC,
        GCV;

        public double of(Fit fit, float[] values) {
            double n = fit.used.cardinality();
            double variance = Math.pow(fit.rms(values), 2);
            int k = fit.parameters + 1;
            return switch (this) {
                case AIC -> n * Math.log(variance) + 2 * k;
                case AICC -> n * Math.log(variance) + 2 * k * n / Math.max(0, n - k - 1);
                case BIC -> n * Math.log(variance) + k * Math.log(n);
                case GCV -> variance / Math.pow(1 - fit.parameters / n, 2);
            };
        }
    }

    /** One row's baseline at every channel, and the channels that it was fitted to. */
    public record Fit(BaselineShape shape, int parameters, BitSet used, double[] model) {
        public double rms(float[] values) {
            return Math.sqrt(used.stream()
                            .mapToDouble(i -> Math.pow(values[i] - model[i], 2))
                            .sum()
                    / used.cardinality());
        }
    }

    private record Design(BaselineShape shape, int channels, BitSet chosen) {}

    public Baseline(Shapes shapes, Function<Row, ChannelMask> masks, Optional<LineSearch> search, Clipping clipping) {
        this.shapes = shapes;
        this.masks = masks;
        this.search = search;
        this.clipping = clipping;
    }

    /** Shapes of one size, or of the size from 0 up to it that scores best. */
    public static Shapes sized(BaselineShape.Family family, int size, Optional<Criterion> choice) {
        BaselineShape.of(family, size, new BitSet());
        int least = choice.isEmpty() ? size : family == BaselineShape.Family.CSPLINE ? 1 : 0;
        return new Shapes() {
            @Override
            public List<BaselineShape> candidates(float[] values, BitSet chosen) {
                return IntStream.rangeClosed(least, size)
                        .mapToObj(each -> BaselineShape.of(family, each, chosen))
                        .toList();
            }

            @Override
            public boolean isFixed() {
                return least == size;
            }

            @Override
            public Criterion criterion() {
                return choice.orElse(Criterion.AICC);
            }
        };
    }

    /** Each row less its baseline, or the baseline itself. A row too flagged to fit becomes wholly flagged. */
    public Table remove(Table table, boolean residual) {
        table.rows().forEach(row -> masks.apply(row).check(row.channels()));
        Row first = table.row(0);
        BitSet offered = masks.apply(first).on(first.channels());
        if (bestFit(new float[first.channels()], offered).isEmpty()) {
            throw new JdishException(
                    Words.count(offered.cardinality(), "channel") + " in the mask cannot determine this baseline");
        }
        Consumer<String> warn = Messages.warnOnce();
        return (residual ? remembering(table) : table)
                .withSpectra(row -> row.isFlagged()
                        ? row.source()
                        : row.edited(spectrum -> {
                            if (removeFrom(row, spectrum, residual)) {
                                return;
                            }
                            if (Sums.anyFinite(spectrum.copy().blanked())) {
                                warn.accept(row + " has too few usable channels for a baseline, "
                                        + "so it is flagged, with any others like it");
                            }
                            spectrum.flags().set(0, row.channels());
                        }));
    }

    /** Notes this baseline in each row's noise. */
    private Table remembering(Table table) {
        Map<List<Object>, Noise> known = new HashMap<>();
        return Noises.with(
                table,
                row -> known.computeIfAbsent(
                        List.of(Noise.of(row), masks.apply(row), row.channels()),
                        key -> Noise.of(row).less(asRemoved(masks.apply(row).on(row.channels()), row.channels()))));
    }

    private RemovedBaseline asRemoved(BitSet offered, int channels) {
        return shapes.isFixed()
                ? RemovedBaseline.of(
                        shapes.candidates(new float[channels], offered).get(0),
                        search.isPresent() || clipping.rounds > 0,
                        channels,
                        offered)
                : RemovedBaseline.UNKNOWN;
    }

    /** False if there is no fit. */
    private boolean removeFrom(Row row, Spectrum spectrum, boolean residual) {
        float[] values = spectrum.values();
        float[] usable = spectrum.flags().isEmpty() ? values : spectrum.copy().blanked();
        BitSet chosen = choose(row, usable);
        List<BaselineShape> candidates = shapes.candidates(usable, chosen);
        if (residual && clipping.rounds == 0 && candidates.size() == 1) {
            Optional<LinearFit> linear = factorised(candidates.get(0), values.length, chosen);
            linear.ifPresent(found -> found.subtractFrom(values));
            return linear.isPresent();
        }
        Optional<Fit> fit = clipped(bestFit(candidates, usable, chosen), usable);
        fit.ifPresent(found -> {
            if (residual) {
                Sums.subtract(values, found.model);
            } else {
                System.arraycopy(Spectrum.toFloats(found.model), 0, values, 0, values.length);
            }
            Spare.giveBack(found.model);
        });
        return fit.isPresent();
    }

    /** The baseline of a row whose flagged channels are NaN in the values. */
    public Optional<Fit> fit(Row row, float[] values) {
        return clipped(bestFit(values, choose(row, values)), values);
    }

    private BitSet choose(Row row, float[] values) {
        ChannelMask mask = masks.apply(row);
        BitSet chosen = mask.on(values.length);
        chosen.and(ChannelMask.finite(values));
        search.ifPresent(finder -> chosen.andNot(finder.find(mask.apply(values.clone()))));
        return chosen;
    }

    private Optional<Fit> clipped(Optional<Fit> first, float[] values) {
        Optional<Fit> fit = first;
        for (int round = 0; round < clipping.rounds && fit.isPresent(); round++) {
            Fit last = fit.get();
            double limit = clipping.sigmas * last.rms(values);
            BitSet kept = new BitSet();
            last.used.stream()
                    .filter(i -> Math.abs(values[i] - last.model[i]) < limit)
                    .forEach(kept::set);
            if (kept.equals(last.used)) {
                break;
            }
            fit = solve(last.shape, values, kept).or(() -> Optional.of(last));
        }
        return fit;
    }

    private Optional<Fit> bestFit(float[] values, BitSet chosen) {
        return bestFit(shapes.candidates(values, chosen), values, chosen);
    }

    private Optional<Fit> bestFit(List<BaselineShape> candidates, float[] values, BitSet chosen) {
        return candidates.size() == 1
                ? solve(candidates.get(0), values, chosen)
                : candidates.stream()
                        .flatMap(shape -> solve(shape, values, chosen).stream())
                        .min(Comparator.comparingDouble(
                                fit -> shapes.criterion().of(fit, values)));
    }

    private Optional<Fit> solve(BaselineShape shape, float[] values, BitSet chosen) {
        return factorised(shape, values.length, chosen)
                .map(linear -> new Fit(shape, linear.parameters(), chosen, linear.model(values)));
    }

    private Optional<LinearFit> factorised(BaselineShape shape, int channels, BitSet chosen) {
        if (factorised.size() > MOST_CACHED) {
            factorised.clear();
        }
        return factorised.computeIfAbsent(
                new Design(shape, channels, chosen),
                design -> LinearFit.of(shape.forFitting(channels, chosen), chosen));
    }
}
