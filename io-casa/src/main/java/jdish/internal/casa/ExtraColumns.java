package jdish.internal.casa;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;
import jdish.internal.handle.Extras;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** {@link Extras} as columns of a main table. A cell has a value for each of our rows that its row gives. */
public final class ExtraColumns {
    private ExtraColumns() {}

    /** Where one of our rows came from: it is this one of so many that a row of the main table gives. */
    public record Origin(StoredRow row, int place, int count) {}

    /** The values are those of the table that was given, whose rows are in the order of those being written. */
    public static <T> void write(NewTable<T> main, Table given, Field field, Function<T, List<Row>> rows) {
        Column column = given.column(field);
        if (field instanceof TextField) {
            main.arrays(
                    Extras.name(field),
                    Type.STRING,
                    1,
                    item -> Value.of(rows.apply(item).stream()
                            .map(row -> column.text(row.index()))
                            .toList()));
            return;
        }
        Type type = field instanceof IntField ? Type.INT : Type.DOUBLE;
        main.arrays(
                Extras.name(field),
                type,
                1,
                item -> Numbers.vector(
                        type,
                        rows.apply(item).stream()
                                .mapToDouble(row -> column.number(row.index()))
                                .toArray()));
        if (field instanceof CarriedField carried) {
            main.about("UNIT", Value.of(carried.unit()));
        }
    }

    /** A row keeps what it has unless its cell has a value for it, so other programs may add rows. */
    public static Table restore(Table table, StoredTable main, Function<Row, Origin> origin) {
        return Extras.restore(
                table,
                field -> Optional.of(field)
                        .filter(own -> main.has(Extras.name(own)))
                        .map(own -> read(table, own, origin)));
    }

    public static Column read(Table table, Field field, Function<Row, Origin> origin) {
        String name = Extras.name(field);
        Column otherwise = table.column(field);
        if (field instanceof TextField) {
            return new Column.Texts(table.rows()
                    .map(row -> {
                        Origin from = origin.apply(row);
                        List<String> cell = from.row.texts(name);
                        return cell.size() == from.count ? cell.get(from.place) : otherwise.text(row.index());
                    })
                    .toArray(String[]::new));
        }
        return Tables.reals(table, row -> {
            Origin from = origin.apply(row);
            Numbers cell = from.row.numbers(name);
            return cell.count() == from.count ? cell.get(from.place) : otherwise.number(row.index());
        });
    }
}
