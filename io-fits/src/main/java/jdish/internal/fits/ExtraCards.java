package jdish.internal.fits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.TextLine;
import jdish.internal.handle.Extras;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** The {@link Extras} of one row as header cards: JDKEYn names a field, and JDVALn has its value as text. */
final class ExtraCards {
    private static final String KEY = "JDKEY";
    private static final String VALUE = "JDVAL";

    private ExtraCards() {}

    static void write(HeaderWriter header, Row row, List<Field> fields) {
        for (int i = 0; i < fields.size(); i++) {
            header.add(KEY + (i + 1), fields.get(i).columnName())
                    .add(VALUE + (i + 1), row.table().column(fields.get(i)).text(row.index()));
        }
    }

    static Table restore(Table table, Keywords header) {
        Map<String, String> kept = new HashMap<>();
        for (int n = 1; header.has(KEY + n); n++) {
            kept.put(header.text(KEY + n, ""), header.text(VALUE + n, ""));
        }
        return Extras.restore(
                table,
                field -> Optional.ofNullable(kept.get(field.columnName())).map(text -> column(field, text)));
    }

    private static Column column(Field field, String text) {
        return field instanceof TextField
                ? new Column.Texts(new String[] {text})
                : new Column.Reals(new double[] {TextLine.isNumber(text) ? TextLine.toDouble(text) : Double.NaN});
    }
}
