package jdish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;
import jdish.internal.fit.FitRecord;
import jdish.internal.fit.Model;
import jdish.internal.fit.Problem;
import jdish.internal.fit.Samples;
import jdish.internal.fit.Solver;
import jdish.internal.handle.Call;
import jdish.internal.handle.Display;
import jdish.internal.handle.Handle;
import jdish.internal.handle.State;
import jdish.internal.reduce.Noise;
import jdish.internal.reduce.Uncertainty;
import jdish.internal.signal.Sums;
import jdish.internal.sky.Times;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Keys;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;

/**
 * One fit, with the data that it was made to.
 *
 * @param state the scantable at the time of the fit, if the data were one
 * @param y the data, with NaN in flagged channels
 */
record FitRun(
        FitTarget target,
        Problem problem,
        Optional<State> state,
        int row,
        double[] x,
        double[] y,
        Problem.Outcome outcome) {
    static FitRun of(FitTarget target, Problem problem, int row) {
        Optional<State> state =
                target instanceof FitTarget.Rows rows ? Optional.of(Verbs.state(rows.table())) : Optional.empty();
        Optional<Abscissa> abscissa = state.map(known -> known.abscissa(row));
        double[] x = target instanceof FitTarget.Plain plain
                ? plain.x()
                : abscissa.orElseThrow().values();
        double[] y = target instanceof FitTarget.Plain plain
                ? plain.y()
                : new Spectrum(state.orElseThrow().rows().row(row).usable()).toDoubles();
        BitSet used = target.mask().on(y.length);
        Optional<Uncertainty> uncertainty =
                state.map(known -> Uncertainty.of(Noise.of(known.rows().row(row)), Spectrum.toFloats(y)));
        Samples samples = Samples.of(
                x,
                IntStream.range(0, y.length)
                        .mapToDouble(i -> used.get(i) ? y[i] : Double.NaN)
                        .toArray(),
                uncertainty);
        return new FitRun(
                target,
                problem,
                state,
                row,
                x,
                y,
                problem.solve(
                        samples,
                        abscissa,
                        state.map(known -> known.rows().row(row).unit()).orElse("")));
    }

    FitRecord record() {
        return outcome.record();
    }

    FitRecord.Part part(int component) {
        if (component < 0 || component >= record().parts().size()) {
            throw new JdishException("there is no component " + component + " in a fit of "
                    + record().parts().size());
        }
        return record().parts().get(component);
    }

    double[] model() {
        return outcome.solution().model().evaluate(outcome.solution().parameters(), x);
    }

    double[] residual() {
        double[] model = model();
        return IntStream.range(0, y.length).mapToDouble(i -> y[i] - model[i]).toArray();
    }

    double[] estimate() {
        return new Solver.Solution(outcome.solution().model(), outcome.start(), Double.NaN, Optional.empty())
                .reported();
    }

    static Scantable scantable(FitTarget target) {
        if (target instanceof FitTarget.Rows rows) {
            return rows.table();
        }
        throw new JdishException("this needs a scantable, from set_scan, and the fitter has plain arrays");
    }

    private SpectrumSource subtracted(Row own) {
        // The recipe keeps the solution alone, and not this run's copies of the data.
        Solver.Solution solution = outcome.solution();
        Abscissa abscissa = state.orElseThrow().abscissa(row);
        return own.edited(spectrum ->
                Sums.subtract(spectrum.values(), solution.model().evaluate(solution.parameters(), abscissa.values())));
    }

    Scantable commit() {
        scantable(target);
        Call call = Call.of("commit").after(table -> Call.of("fit", row).on(recipe(table, target, problem)));
        return new Scantable(new Handle(state.orElseThrow())
                .derive(
                        call,
                        table -> table.withSpectra(each -> each.index() == row ? subtracted(each) : each.source())));
    }

    static Scantable subtractFromAll(FitTarget target, Problem problem, Call call) {
        return Verbs.change(scantable(target), call.after(table -> recipe(table, target, problem)), table -> {
            List<SpectrumSource> spectra = Work.map(table.size(), index -> {
                Row row = table.row(index);
                try {
                    return Sums.anyFinite(row.usable())
                            ? of(target, problem, index).subtracted(row)
                            : row.source();
                } catch (JdishException failure) {
                    throw new JdishException("row " + index + " (" + row + "): " + failure.getMessage(), failure);
                }
            });
            return table.withSpectra(row -> spectra.get(row.index()));
        });
    }

    /** The calls that set up a fitter like this one. */
    private static Call recipe(Object table, FitTarget target, Problem problem) {
        Problem.Functions kinds = problem.functions();
        Call scan = Call.of("setScan", table).on(Call.of("fitter"));
        Call function = Call.of("setFunction")
                .on(target.mask().isAll() ? scan : scan.pin("mask", new Mask(target.mask())))
                .pin("gauss", kinds.gaussians())
                .pin("lorentz", kinds.lorentzians())
                .pin("sinusoid", kinds.sinusoids())
                .pin("poly", kinds.order());
        Call call = Call.of("setParameters", problem.start())
                .on(kinds.hyperfine().isEmpty() ? function : function.pin("hyperfine", kinds.hyperfine()))
                .pin(
                        "fixed",
                        IntStream.range(0, problem.start().length)
                                .mapToObj(i -> problem.fixed().get(i) ? 1 : 0)
                                .toList());
        for (Solver.Constraint constraint : problem.constraints()) {
            call = Call.of(
                            "addConstraint",
                            Arrays.stream(constraint.factors()).boxed().toList(),
                            constraint.value())
                    .on(call);
        }
        return call;
    }

    /** Finds the fitted row again, in case the selection has changed. */
    void store() {
        Scantable table = scantable(target);
        State then = state.orElseThrow();
        Table now = Verbs.rows(table);
        Row fitted = then.rows().row(row);
        Row same = now.rows()
                .filter(each -> Keys.of(each, Keys.ROW).equals(Keys.of(fitted, Keys.ROW))
                        && Arrays.equals(each.usable(), fitted.usable()))
                .findFirst()
                .orElseThrow(
                        () -> new JdishException("the fitted row has changed or is no longer selected; fit it again"));
        table.addFit(same.index(), new FitResult(record()));
    }

    Display.Sketch sketch(List<Integer> components, boolean withResidual, boolean withParameters) {
        BitSet used = target.mask().on(y.length);
        int from = used.nextSetBit(0);
        BiFunction<String, double[], Display.Curve> curve = (label, values) -> new Display.Curve(
                label, Arrays.copyOfRange(x, from, used.length()), Arrays.copyOfRange(values, from, used.length()));
        List<Display.Curve> curves = new ArrayList<>(List.of(curve.apply("data", y)));
        Model model = outcome.solution().model();
        for (int k : components) {
            curves.add(
                    k == -1
                            ? curve.apply("fit", model())
                            : curve.apply(
                                    k + " " + part(k).kind(),
                                    new Model(List.of(model.components().get(k)))
                                            .evaluate(
                                                    Arrays.copyOfRange(
                                                            outcome.solution().parameters(),
                                                            model.offset(k),
                                                            model.offset(k + 1)),
                                                    x)));
        }
        if (withResidual) {
            curves.add(curve.apply("residual", residual()));
        }
        String title = state.map(known -> known.rows().row(row))
                .map(own -> own.sourceName() + "  " + Times.day(own.timeMjd()))
                .orElse("");
        String parameters = record().toString();
        return new Display.Sketch(
                title,
                record().context().axisLabel(),
                state.isEmpty() ? "" : Display.ordinate(record().context().yUnit()),
                curves,
                withParameters ? parameters.substring(0, parameters.lastIndexOf('\n')) : "");
    }
}
