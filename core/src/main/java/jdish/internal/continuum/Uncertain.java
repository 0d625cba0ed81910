package jdish.internal.continuum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import jdish.internal.base.Words;

/**
 * A number with its error, carried through arithmetic to first order.
 *
 * @param shares what each independent measurement adds to the error, with its sign, so that shared errors cancel
 */
public record Uncertain(double value, Map<Origin, Double> shares) {
    /** One independent measurement. */
    public static final class Origin {}

    public static Uncertain exact(double value) {
        return new Uncertain(value, Map.of());
    }

    public static Uncertain of(double value, double error) {
        return new Uncertain(value, Map.of(new Origin(), error));
    }

    /** Any smooth formula of some inputs, differentiated numerically. */
    static Uncertain through(List<Uncertain> inputs, ToDoubleFunction<double[]> formula) {
        double[] values = inputs.stream().mapToDouble(Uncertain::value).toArray();
        Uncertain result = exact(formula.applyAsDouble(values));
        for (int i = 0; i < values.length; i++) {
            double step = 1e-2 * inputs.get(i).error();
            double[] moved = values.clone();
            moved[i] = values[i] + step;
            double above = formula.applyAsDouble(moved);
            moved[i] = values[i] - step;
            double slope = step > 0 ? (above - formula.applyAsDouble(moved)) / (2 * step) : 0;
            result = result.joined(result.value, 1, inputs.get(i), slope);
        }
        return result;
    }

    public static Uncertain mean(Stream<Uncertain> items) {
        List<Uncertain> all = items.toList();
        return all.stream().reduce(exact(0), Uncertain::plus).times(1.0 / all.size());
    }

    public double error() {
        return Math.sqrt(
                shares.values().stream().mapToDouble(share -> share * share).sum());
    }

    /** Whether it is above a limit by so many times its error. */
    boolean exceeds(double limit, double sigmas) {
        return value - sigmas * error() > limit;
    }

    public Uncertain plus(Uncertain other) {
        return joined(value + other.value, 1, other, 1);
    }

    public Uncertain minus(Uncertain other) {
        return joined(value - other.value, 1, other, -1);
    }

    public Uncertain times(double factor) {
        return times(exact(factor));
    }

    public Uncertain times(Uncertain other) {
        return joined(value * other.value, other.value, other, value);
    }

    public Uncertain over(Uncertain other) {
        return joined(value / other.value, 1 / other.value, other, -value / (other.value * other.value));
    }

    private Uncertain joined(double result, double ownSlope, Uncertain other, double otherSlope) {
        Map<Origin, Double> all = new LinkedHashMap<>();
        shares.forEach((origin, share) -> all.put(origin, ownSlope * share));
        other.shares.forEach((origin, share) -> all.merge(origin, otherSlope * share, Double::sum));
        return new Uncertain(result, all);
    }

    /** The value and its error, to two digits of the error. */
    @Override
    public String toString() {
        double error = error();
        if (!(error > 0 && Double.isFinite(error))) {
            return Words.number(value, 6);
        }
        int decimals = (int) Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(error))));
        return Words.format("%." + decimals + "f +- %." + decimals + "f", value, error);
    }
}
