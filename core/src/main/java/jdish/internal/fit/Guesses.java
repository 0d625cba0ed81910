package jdish.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** First guesses, made by adding one component at a time and fitting all those so far. */
final class Guesses {
    private Guesses() {}

    /**
     * Parameters for the whole model. Components start from their given values where those are not NaN; if none is
     * given, lines come in order of their peaks.
     */
    static double[] of(Model model, Samples data, double[] given) {
        List<Component> parts = model.components();
        List<double[]> blocks = blocks(model, given);
        IntPredicate isGiven = k -> Arrays.stream(blocks.get(k)).noneMatch(Double::isNaN);
        // A polynomial is the first thing to take out of the data, and then the lines that the user has placed.
        List<Integer> order = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> parts.get(k) instanceof Polynomial ? 0 : isGiven.test(k) ? 1 : 2))
                .toList();
        Model partial = new Model(List.of());
        double[] parameters = new double[0];
        for (int k : order) {
            Model grown = partial.plus(parts.get(k));
            if (isGiven.test(k) && !(parts.get(k) instanceof Polynomial)) {
                parameters = join(parameters, blocks.get(k));
            } else {
                List<double[]> starts = starts(partial, parameters, parts.get(k), data);
                parameters = starts.stream()
                        .flatMap(start -> Solver.solve(grown, data, start, List.of()).stream())
                        .min(Comparator.comparing((Solver.Solution solution) -> !isPlausible(solution, data))
                                .thenComparingDouble(Solver.Solution::chiSquare))
                        .map(Solver.Solution::parameters)
                        .orElse(starts.get(0));
            }
            partial = grown;
        }
        List<double[]> found = blocks(partial, parameters);
        IntStream.range(0, order.size()).forEach(i -> blocks.set(order.get(i), found.get(i)));
        for (Component kind : List.of(Profile.GAUSS, Profile.LORENTZ)) {
            if (parts.contains(kind) && Arrays.stream(given).allMatch(Double::isNaN)) {
                blocks.subList(parts.indexOf(kind), parts.lastIndexOf(kind) + 1)
                        .sort(Comparator.comparingDouble(line -> -Math.abs(line[0])));
            }
        }
        return blocks.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static List<double[]> blocks(Model model, double[] parameters) {
        return IntStream.range(0, model.components().size())
                .mapToObj(k -> Arrays.copyOfRange(parameters, model.offset(k), model.offset(k + 1)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The new component goes where the residual is strongest, or shares an earlier line that may be a blend. */
    private static List<double[]> starts(Model partial, double[] parameters, Component next, Samples data) {
        List<double[]> starts = new ArrayList<>();
        next.guesses(data.minus(partial.evaluate(parameters, data.x())))
                .forEach(guess -> starts.add(join(parameters, guess)));
        for (int k = 0; k < partial.components().size(); k++) {
            if (isLine(next) && isLine(partial.components().get(k))) {
                int at = partial.offset(k);
                double peak = parameters[at];
                double centre = parameters[at + 1];
                double width = parameters[at + 2];
                double[] sideBySide = join(parameters, 0.7 * peak, centre + width / 4, 0.7 * width);
                System.arraycopy(new double[] {0.7 * peak, centre - width / 4, 0.7 * width}, 0, sideBySide, at, 3);
                double[] coreAndWings = join(parameters, 0.3 * peak, centre, 2 * width);
                System.arraycopy(new double[] {0.7 * peak, centre, 0.6 * width}, 0, coreAndWings, at, 3);
                starts.addAll(List.of(sideBySide, coreAndWings));
            }
        }
        return starts;
    }

    static boolean isLine(Component component) {
        return component == Profile.GAUSS || component == Profile.LORENTZ;
    }

    /** Rules out lines outside the data, spikes, and huge lines that cancel each other. */
    private static boolean isPlausible(Solver.Solution solution, Samples data) {
        double highest = Arrays.stream(data.y()).map(Math::abs).max().orElse(0);
        List<double[]> blocks = blocks(solution.model(), solution.parameters());
        return solution.covariance().isPresent()
                && IntStream.range(0, blocks.size())
                        .filter(k -> isLine(solution.model().components().get(k)))
                        .mapToObj(blocks::get)
                        .allMatch(line -> Math.abs(line[0]) < 1.5 * highest
                                && line[1] >= data.x()[0]
                                && line[1] <= data.x()[data.size() - 1]
                                && Math.abs(line[2]) > data.typicalStep()
                                && Math.abs(line[2]) < data.span());
    }

    private static double[] join(double[] first, double... second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
