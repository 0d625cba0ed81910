package jdish;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.handle.RowLabels;
import jdish.internal.handle.State;
import jdish.internal.results.Cell;
import jdish.internal.results.Heading;
import jdish.internal.results.Ledger;
import jdish.internal.results.Series;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;

/** Runs a measurement on every selected row, and makes a table of what it finds. */
final class RowResults {
    private RowResults() {}

    /** One number that a row gives, and the column that it goes in. */
    record Figure(Heading heading, double value) {
        Figure(String name, String unit, double value) {
            this(new Heading(name, unit), value);
        }

        static List<Figure> of(String name, Measured measured) {
            Heading heading = new Heading(name, measured.unit());
            return List.of(
                    new Figure(heading, measured.value()),
                    new Figure(heading.errorName(), measured.unit(), measured.error()));
        }
    }

    /** A failure has no figures, and its first remark says why. */
    private record Outcome(Optional<List<Figure>> figures, List<String> remarks) {}

    /**
     * The table, with NaN in the rows that failed.
     *
     * @param done what is done to a row, as in "could not be fitted"
     * @param blank the figures of a row that failed, for the rows' flux unit
     * @param measurement gives a row's figures or refuses, and is given somewhere to put its doubts
     */
    static ResultTable of(
            State state,
            String done,
            Function<String, List<Figure>> blank,
            BiFunction<Row, Consumer<String>, List<Figure>> measurement) {
        List<String> units = state.rows().distinct(TextField.FLUX_UNIT);
        if (units.size() > 1) {
            throw new JdishException("one table cannot hold both " + Words.list(units) + "; select one unit");
        }
        List<Figure> nothing = blank.apply(units.get(0));
        List<Row> rows = state.rows().rows().toList();
        List<Outcome> outcomes = Work.map(rows.size(), i -> attempt(rows.get(i), measurement));
        List<Series> columns = new ArrayList<>(RowLabels.of(rows, state.axes().directionFrame()));
        for (int k : IntStream.range(0, nothing.size()).toArray()) {
            columns.add(Series.of(
                    nothing.get(k).heading,
                    outcomes.stream()
                            .map(outcome ->
                                    Cell.of(outcome.figures.orElse(nothing).get(k).value))
                            .toList()));
        }
        warn(outcomes, false, "could not be " + done + ", and gave NaN");
        warn(outcomes, true, "should be checked");
        return new ResultTable(new Ledger(columns, state.axes().label()));
    }

    private static Outcome attempt(Row row, BiFunction<Row, Consumer<String>, List<Figure>> measurement) {
        List<String> remarks = new ArrayList<>();
        try {
            return new Outcome(Optional.of(measurement.apply(row, remarks::add)), remarks);
        } catch (JdishException failure) {
            remarks.add(String.valueOf(failure.getMessage()));
            return new Outcome(Optional.empty(), remarks);
        }
    }

    private static void warn(List<Outcome> outcomes, boolean succeeded, String verdict) {
        int[] rows = IntStream.range(0, outcomes.size())
                .filter(i -> outcomes.get(i).figures.isPresent() == succeeded
                        && !outcomes.get(i).remarks.isEmpty())
                .toArray();
        if (rows.length > 0) {
            Messages.warn((rows.length == 1 ? "row " : "rows ") + Words.ranges(rows) + " of " + outcomes.size() + " "
                    + verdict + (rows.length == 1 ? ": " : "; in row " + rows[0] + ", ")
                    + outcomes.get(rows[0]).remarks.get(0));
        }
    }
}
