package jdish.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Fourier;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Statistic;
import jdish.internal.table.Spectrum;

/**
 * Chooses the wave numbers of a sinusoidal baseline.
 *
 * @param threshold which Fourier terms to take: so many sigma above their mean, as in "3" or "3sigma", or "top3";
 *     empty for none
 */
public record Waves(String threshold, List<Integer> added, List<Integer> rejected) implements Baseline.Shapes {
    private static final Pattern THRESHOLD = Pattern.compile("|top(\\d{1,4})|(\\d+(?:\\.\\d*)?)(?:sigma)?");
    private static final int MOST_WAVES = 200;

    @Override
    public boolean isFixed() {
        return threshold.isEmpty();
    }

    @Override
    public List<BaselineShape> candidates(float[] values, BitSet chosen) {
        Matcher rule = THRESHOLD.matcher(Words.lower(threshold));
        if (!rule.matches()) {
            throw new JdishException("fftthresh is a number of sigma, or text such as 'top3', not '" + threshold + "'");
        }
        NavigableSet<Integer> numbers = new TreeSet<>(added);
        if (!threshold.isEmpty()) {
            float[] masked = new ChannelMask(values.length, chosen).apply(values.clone());
            double level = Statistic.MEAN.of(masked);
            // Without its mean, so that a raw spectrum's level does not drown its ripples.
            double[] amplitudes = Fourier.of(Arrays.stream(Interpolation.bridge(masked))
                            .map(value -> value - level)
                            .toArray())
                    .amplitudes();
            float[] all = Spectrum.toFloats(amplitudes);
            double least = rule.group(2) == null
                    ? 0
                    : Statistic.MEAN.of(all) + Double.parseDouble(rule.group(2)) * Statistic.STDDEV.of(all);
            IntStream.range(1, (values.length - 1) / 2)
                    .filter(k -> amplitudes[k] > least)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -amplitudes[k]))
                    .limit(rule.group(1) == null ? MOST_WAVES : Math.min(MOST_WAVES, Integer.parseInt(rule.group(1))))
                    .forEach(numbers::add);
        }
        rejected.forEach(numbers::remove);
        if (numbers.isEmpty()) {
            numbers.add(0);
        }
        if (numbers.first() < 0 || numbers.last() > values.length / 2) {
            throw new JdishException("wave numbers must be 0 to " + values.length / 2);
        }
        return List.of(new BaselineShape(BaselineShape.Family.SINUSOID, List.copyOf(numbers)));
    }
}
