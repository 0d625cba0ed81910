package jdish;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import jdish.RowResults.Figure;
import jdish.internal.base.Words;
import jdish.internal.fit.FitRecord;
import jdish.internal.fit.Problem;
import jdish.internal.handle.State;
import jdish.internal.handle.Windows;
import jdish.internal.signal.ChannelMask;

/** Fits every selected row, each from the same first guesses, and makes a table of the parameters. */
final class FitRows {
    private FitRows() {}

    static ResultTable of(FitTarget target, Problem problem, Optional<Windows> windows) {
        Scantable data = FitRun.scantable(target);
        State state = Verbs.state(data);
        return RowResults.of(state, "fitted", unit -> figures(problem.blank(state.axes(), unit)), (row, doubt) -> {
            BitSet used = target.mask().on(row.channels());
            windows.ifPresent(given ->
                    used.and(given.on(state.axes().abscissa(row), doubt).chosen()));
            FitTarget own = new FitTarget.Rows(data, new ChannelMask(row.channels(), used));
            FitRecord fit = FitRun.of(own, problem, row.index()).record();
            fit.doubts().forEach(doubt);
            return figures(fit);
        });
    }

    /** A name that several components have ends in the number of each. */
    private static List<Figure> figures(FitRecord fit) {
        List<String> names = fit.parts().stream()
                .flatMap(part -> part.values().stream())
                .map(FitRecord.Value::name)
                .toList();
        List<Figure> figures = new ArrayList<>();
        for (int k = 0; k < fit.parts().size(); k++) {
            for (FitRecord.Value value : fit.parts().get(k).values()) {
                boolean shared = names.indexOf(value.name()) != names.lastIndexOf(value.name());
                figures.addAll(Figure.of(
                        Words.lower(value.name()).replace('*', '_') + (shared ? "_" + k : ""),
                        new Measured(value.value(), value.error(), fit.unitOf(value))));
            }
        }
        figures.add(new Figure("rms", fit.context().yUnit(), fit.rms()));
        return figures;
    }
}
