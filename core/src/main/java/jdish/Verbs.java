package jdish;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.UserFiles;
import jdish.internal.handle.Call;
import jdish.internal.handle.Display;
import jdish.internal.handle.Handle;
import jdish.internal.handle.Inside;
import jdish.internal.handle.State;
import jdish.internal.reduce.Angles;
import jdish.internal.reduce.Average;
import jdish.internal.reduce.Weight;
import jdish.internal.settings.Settings;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;

/** What the groups of a scantable's commands share. */
final class Verbs {
    private Verbs() {}

    /** One of the interfaces that only a scantable implements. */
    interface Group {}

    static Handle handle(Group self) {
        return Inside.of((Scantable) self);
    }

    static State state(Group self) {
        return handle(self).state();
    }

    static Table rows(Group self) {
        return handle(self).rows();
    }

    static Scantable derive(Group self, Call call, UnaryOperator<Table> operation) {
        return new Scantable(handle(self).derive(call, operation));
    }

    /** Changes the data, in place or in a copy. With the option plot, shows the first row before and after. */
    static Scantable change(Group self, Call call, UnaryOperator<Table> operation) {
        State before = state(self);
        boolean plot = call.flag("plot", false);
        Handle result = handle(self).change(call.without("plot"), operation);
        if (plot) {
            compare(before, result.state());
        }
        return wrap(self, result);
    }

    /** The same for a change that mixes neighbouring channels. */
    static Scantable mix(Group self, Call call, UnaryOperator<Table> operation) {
        return change(self, call, table -> Angles.asVectors(table, operation));
    }

    static Scantable wrap(Group self, Handle result) {
        return result == handle(self) ? (Scantable) self : new Scantable(result);
    }

    static void compare(State before, State after) {
        BiFunction<String, State, Display.Curve> curve = (label, state) -> new Display.Curve(
                label,
                state.abscissa(0).values(),
                new Spectrum(state.rows().row(0).usable()).toDoubles());
        Row row = after.rows().row(0);
        Display.get()
                .show(
                        new Display.Sketch(
                                row.sourceName() + ", " + row,
                                after.axes().label(),
                                Display.ordinate(row.unit()),
                                List.of(curve.apply("before", before), curve.apply("after", after)),
                                ""),
                        Optional.empty());
    }

    /** The rows named by the option row, which by default and at -1 means all. */
    static IntStream picked(Group self, Call call) {
        int row = call.integer("row", -1);
        return row == -1
                ? IntStream.range(0, rows(self).size())
                : IntStream.of(rows(self).row(row).index());
    }

    static double[] each(Group self, RealField field) {
        return rows(self).rows().mapToDouble(row -> row.get(field)).toArray();
    }

    static Average average(Call call, Weight otherwise) {
        return new Average(call.choice("weight", otherwise), call.mask(), Settings.storage());
    }

    /** The file's whole path, so that a script written from the history finds it from any folder. */
    static String absolute(String file) {
        return UserFiles.resolve(file).toString();
    }
}
