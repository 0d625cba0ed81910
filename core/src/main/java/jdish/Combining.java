package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.handle.Call;
import jdish.internal.handle.Handle;
import jdish.internal.reduce.Alignment;
import jdish.internal.reduce.Angles;
import jdish.internal.reduce.Averages;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.Interpolation;
import jdish.internal.table.AxisState;
import jdish.internal.table.Field;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** What the commands on one scantable and those on many have in common. */
final class Combining {
    private Combining() {}

    static Table averageTime(Table table, AxisState axes, Call call) {
        Averages.Apart apart =
                call.flag("scanav", false) ? Averages.Apart.SCAN : call.choice("avmode", Averages.Apart.NONE);
        List<Field> keys = apart == Averages.Apart.NONE ? List.of() : List.of(TextField.SOURCE);
        return Angles.asVectors(table, all -> {
            Table aligned = call.flag("align", false)
                    ? Alignment.align(all, axes.frame(), OptionalDouble.empty(), Interpolation.CUBIC, keys)
                    : all;
            return Averages.time(aligned, Verbs.average(call, Weight.TINT), apart, axes.frame());
        });
    }

    /** A new scantable from the selected rows of several, shown as the first is. */
    static Scantable of(Call call, List<Scantable> tables, BiFunction<List<Table>, AxisState, Table> operation) {
        if (tables.isEmpty()) {
            throw new JdishException("the list of scantables is empty");
        }
        AxisState axes = Verbs.state(tables.get(0)).axes();
        return new Scantable(Handle.create(
                call, operation.apply(tables.stream().map(Verbs::rows).toList(), axes), axes));
    }

    static List<Scantable> list(Scantable first, Scantable second, Scantable... more) {
        return Stream.concat(Stream.of(first, second), Arrays.stream(more)).toList();
    }
}
