package jdish.internal.fits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.handle.Extras;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * The {@link Extras} of one row as header cards: JDKEYn names a field, and JDVALn has its value as text. A long value
 * comes in pieces under one name. They are URL-encoded, since a card loses trailing blanks and all that is not ASCII.
 */
final class ExtraCards {
    private static final String KEY = "JDKEY";
    private static final String VALUE = "JDVAL";

    private static final int PIECE = 68;
    private static final int MOST_PIECES = 999;

    private ExtraCards() {}

    static void write(HeaderWriter header, Row row, List<Field> fields) {
        int n = 1;
        for (Field field : fields) {
            String text = URLEncoder.encode(row.table().column(field).text(row.index()), UTF_8);
            for (int at = 0; at == 0 || at < text.length(); at += PIECE, n++) {
                if (n > MOST_PIECES) {
                    throw new JdishException(field.columnName() + " is too long for a header; use SDFITS or JDISH");
                }
                header.add(KEY + n, field.columnName())
                        .add(VALUE + n, text.substring(at, Math.min(text.length(), at + PIECE)));
            }
        }
    }

    static Table restore(Table table, Keywords header) {
        Map<String, String> kept = new HashMap<>();
        for (int n = 1; header.has(KEY + n); n++) {
            kept.merge(header.text(KEY + n, ""), header.text(VALUE + n, ""), String::concat);
        }
        return Extras.restore(
                table,
                field -> Optional.ofNullable(kept.get(field.columnName())).map(text -> column(field, decoded(text))));
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new JdishException("its " + VALUE + " cards are damaged", e);
        }
    }

    private static Column column(Field field, String text) {
        return field instanceof TextField
                ? new Column.Texts(new String[] {text})
                : new Column.Reals(new double[] {TextLine.isNumber(text) ? TextLine.toDouble(text) : Double.NaN});
    }
}
