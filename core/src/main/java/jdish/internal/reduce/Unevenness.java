package jdish.internal.reduce;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.signal.Mixing;

/**
 * How many times the usual variance each channel has. An average is noisier where only some of its rows were usable.
 *
 * @param steps from each place along the channels onward, the factor; it is 1 before the first and from the last
 */
record Unevenness(NavigableMap<Float, Float> steps) {
    static final Unevenness NONE = new Unevenness(Collections.emptyNavigableMap());
    static final String MARK = "~";

    private static final int MOST_STEPS = 256;

    /** From a factor for each channel. If they change very often, neighbours share their mean. */
    static Unevenness of(double[] factors) {
        for (int block = 1; ; block *= 2) {
            int size = block;
            Unevenness found = between(
                    IntStream.rangeClosed(0, (factors.length + size - 1) / size).mapToDouble(k -> k * size - 0.5),
                    middle -> {
                        int first = (int) middle / size * size;
                        return Arrays.stream(factors, first, Math.min(factors.length, first + size))
                                .average()
                                .orElse(1);
                    });
            if (found.steps.size() <= MOST_STEPS) {
                return found;
            }
        }
    }

    /** Factors are rounded to a tenth, so that few flags among many rows leave no trace. */
    private static Unevenness between(DoubleStream places, DoubleUnaryOperator factor) {
        double[] edges = places.sorted().distinct().toArray();
        NavigableMap<Float, Float> steps = new TreeMap<>();
        float last = 1;
        for (int i = 0; i < edges.length; i++) {
            float next = i + 1 == edges.length
                    ? 1
                    : Math.round(10 * factor.applyAsDouble((edges[i] + edges[i + 1]) / 2)) / 10f;
            if (next != last) {
                steps.put((float) edges[i], next);
                last = next;
            }
        }
        return new Unevenness(steps);
    }

    double at(double channel) {
        Map.Entry<Float, Float> step = steps.floorEntry((float) channel);
        return step == null ? 1 : step.getValue();
    }

    private DoubleStream places() {
        return steps.keySet().stream().mapToDouble(Float::doubleValue);
    }

    Unevenness moved(Mixing mixing) {
        return between(
                places().map(place -> (place - mixing.first()) / mixing.width()),
                channel -> at(mixing.first() + channel * mixing.width()));
    }

    Unevenness combine(Unevenness other, DoubleBinaryOperator formula) {
        return between(
                DoubleStream.concat(places(), other.places()),
                channel -> formula.applyAsDouble(at(channel), other.at(channel)));
    }

    /** Nothing if it is even. */
    Stream<String> encode() {
        return steps.isEmpty()
                ? Stream.of()
                : Stream.of(steps.entrySet().stream()
                        .map(step -> step.getKey() + " " + step.getValue())
                        .collect(Collectors.joining(" ", MARK, "")));
    }

    static Unevenness decode(String text) {
        String[] words = text.substring(MARK.length()).split(" ", -1);
        NavigableMap<Float, Float> steps = new TreeMap<>();
        for (int i = 0; i < words.length; i += 2) {
            float factor = Float.parseFloat(words[i + 1]);
            if (!(factor > 0 && Float.isFinite(factor))) {
                throw new IllegalArgumentException(text);
            }
            steps.put(Float.parseFloat(words[i]), factor);
        }
        return new Unevenness(steps);
    }
}
