package jdish.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** First guesses, made by adding one component at a time and fitting all those so far. */
final class Guesses {
    private Guesses() {}

    /** Parameters for the whole model, with its lines in order of their peaks. */
    static double[] of(Model model, Samples data) {
        // A polynomial comes last in the model, but is the first thing to take out of the data.
        List<Component> parts = new ArrayList<>(model.components());
        boolean baseline = parts.get(parts.size() - 1) instanceof Polynomial;
        Collections.rotate(parts, baseline ? 1 : 0);
        Model partial = new Model(List.of());
        double[] parameters = new double[0];
        for (Component next : parts) {
            List<double[]> starts = starts(partial, parameters, next, data);
            Model grown = partial.plus(next);
            parameters = starts.stream()
                    .flatMap(start -> Solver.solve(grown, data, start, List.of()).stream())
                    .min(Comparator.comparing((Solver.Solution solution) -> !isPlausible(solution, data))
                            .thenComparingDouble(Solver.Solution::chiSquare))
                    .map(Solver.Solution::parameters)
                    .orElse(starts.get(0));
            partial = grown;
        }
        List<double[]> blocks = blocks(partial, parameters);
        Collections.rotate(blocks, baseline ? -1 : 0);
        for (Component kind : List.of(Profile.GAUSS, Profile.LORENTZ)) {
            int first = model.components().indexOf(kind);
            if (first >= 0) {
                blocks.subList(first, model.components().lastIndexOf(kind) + 1)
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
