package jdish.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.table.Abscissa;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.Spectrum;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * All that a fit is asked to do, apart from its data.
 *
 * @param start a first guess for each parameter, or NaN where one is to be made
 * @param fixed the parameters that are held at their first guess
 */
public record Problem(Functions functions, double[] start, BitSet fixed, List<Solver.Constraint> constraints) {
    private static final int MOST_PARAMETERS = 150;

    /**
     * How many of each component there are, in the order of their parameters.
     *
     * @param hyperfine the name or file of a hyperfine line, or empty
     * @param order the polynomial's order, or -1 for none
     */
    public record Functions(int gaussians, int lorentzians, int sinusoids, String hyperfine, int order) {
        public int parameters() {
            return 3 * (gaussians + lorentzians + sinusoids) + (hyperfine.isEmpty() ? 0 : 4) + order + 1;
        }

        public List<Profile> profiles() {
            return Stream.of(
                            Collections.nCopies(gaussians, Profile.GAUSS),
                            Collections.nCopies(lorentzians, Profile.LORENTZ),
                            Collections.nCopies(sinusoids, Profile.SINUSOID))
                    .flatMap(List::stream)
                    .toList();
        }
    }

    /** A fit's model, the parameters that it started from, and where it ended. */
    public record Outcome(double[] start, Solver.Solution solution, FitRecord record) {}

    public static Problem of(Functions functions) {
        IntSummaryStatistics counts = IntStream.of(
                        functions.gaussians, functions.lorentzians, functions.sinusoids, functions.order + 1)
                .summaryStatistics();
        if (counts.getMin() < 0
                || counts.getMax() > MOST_PARAMETERS
                || functions.parameters() == 0
                || functions.parameters() > MOST_PARAMETERS) {
            throw new JdishException(
                    "give functions with 1 to " + MOST_PARAMETERS + " parameters in all, as in set_function(gauss=1)");
        }
        return new Problem(functions, Spectrum.blank(functions.parameters()).toDoubles(), new BitSet(), List.of());
    }

    /** With first guesses for the parameters from an offset on. */
    public Problem with(int offset, double[] values, BitSet held) {
        double[] next = start.clone();
        System.arraycopy(values, 0, next, offset, values.length);
        BitSet nextFixed = (BitSet) fixed.clone();
        IntStream.range(0, values.length).forEach(i -> nextFixed.set(offset + i, held.get(i)));
        return new Problem(functions, next, nextFixed, constraints);
    }

    /** With every first guess forgotten, but for those of fixed parameters. */
    public Problem unguessed() {
        return with(
                0,
                IntStream.range(0, start.length)
                        .mapToDouble(i -> fixed.get(i) ? start[i] : Double.NaN)
                        .toArray(),
                fixed);
    }

    public Problem with(Solver.Constraint constraint) {
        return new Problem(
                functions,
                start,
                fixed,
                Stream.concat(constraints.stream(), Stream.of(constraint)).toList());
    }

    /** Fits the data, or says why that failed. The abscissa is absent if the data are plain arrays. */
    public Outcome solve(Samples data, Optional<Abscissa> abscissa, String fluxUnit) {
        if (data.size() < 2 || data.size() <= start.length - fixed.cardinality() - constraints.size()) {
            throw new JdishException("the fit failed: " + Words.count(data.size(), "usable point")
                    + " cannot determine " + Words.count(start.length, "parameter"));
        }
        Model model = model(
                abscissa.map(axis -> axis.state().unit()).orElse(AxisUnit.KMPS),
                abscissa.map(Abscissa::restHz).orElse(Double.NaN),
                data.x()[0],
                data.span());
        double[] first = Arrays.stream(start).anyMatch(Double::isNaN)
                ? Guesses.of(model, data, start)
                : new double[start.length];
        List<Solver.Constraint> all = new ArrayList<>(constraints);
        // A polynomial is linear, so it needs no first guess.
        for (int i = 0; i < start.length; i++) {
            first[i] = Double.isNaN(start[i]) || i >= start.length - 1 - functions.order ? first[i] : start[i];
        }
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(start.length);
        all.addAll(
                0,
                fixed.stream()
                        .mapToObj(i -> new Solver.Constraint(identity.getRow(i), start[i]))
                        .toList());
        Solver.Solution solution = Solver.solve(model, data, first, all)
                .orElseThrow(() -> new JdishException(
                        "the fit failed to converge; try other first guesses, a mask, or fewer components"));
        RealMatrix covariance = solution.covariance()
                .orElseThrow(() -> new JdishException("the fit failed: the data do not determine all its "
                        + "parameters; try other first guesses, or fewer components"));
        double[] values = solution.reported();
        fixed.stream().forEach(i -> values[i] = start[i]);
        FitRecord record = FitRecord.of(
                model,
                values,
                covariance,
                fixed,
                new FitRecord.Context(
                        solution.chiSquare(),
                        data.size(),
                        abscissa.map(axis -> axis.state().unit().symbol()).orElse(""),
                        fluxUnit,
                        abscissa.map(axis -> axis.state().label()).orElse("")));
        return new Outcome(first, solution, record);
    }

    /** The record that a fit would have, with NaN for every number. */
    public FitRecord blank(AxisState axes, String fluxUnit) {
        return FitRecord.of(
                model(axes.unit(), Double.NaN, 0, 0),
                Spectrum.blank(start.length).toDoubles(),
                MatrixUtils.createRealIdentityMatrix(start.length).scalarMultiply(Double.NaN),
                new BitSet(),
                new FitRecord.Context(Double.NaN, 0, axes.unit().symbol(), fluxUnit, axes.label()));
    }

    private Model model(AxisUnit unit, double restHz, double from, double span) {
        List<Component> components = new ArrayList<>(functions.profiles());
        if (!functions.hyperfine.isEmpty()) {
            if (!unit.isVelocity()) {
                throw new JdishException("a hyperfine fit needs a velocity axis; use set_unit('km/s')");
            }
            components.add(Hyperfine.named(functions.hyperfine, restHz, unit.inSi()));
        }
        if (functions.order >= 0) {
            components.add(new Polynomial(functions.order, from + span / 2, span > 0 ? span / 2 : 1));
        }
        return new Model(components);
    }
}
