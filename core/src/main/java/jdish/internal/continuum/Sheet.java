package jdish.internal.continuum;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.table.Column;

/** One header of a HartRAO file, with its table if it has one. Names are in capitals; columns are read on demand. */
public record Sheet(String name, Map<String, String> header, Map<String, Supplier<Column>> columns, int rows) {
    public boolean has(String keyword) {
        return header.containsKey(keyword);
    }

    public String text(String keyword) {
        return header.getOrDefault(keyword, "");
    }

    /** NaN if it is missing or not a number. */
    public double number(String keyword) {
        return TextLine.isNumber(text(keyword)) ? TextLine.toDouble(text(keyword)) : Double.NaN;
    }

    public double positive(String keyword) {
        double value = number(keyword);
        if (!(value > 0 && Double.isFinite(value))) {
            throw new JdishException(keyword + " of " + name + " must be a positive number, and is "
                    + header.getOrDefault(keyword, "missing"));
        }
        return value;
    }

    public double[] column(String title) {
        Supplier<Column> found = columns.get(Words.upper(title));
        if (found == null) {
            throw Words.unknown("column of " + name, title, columns.keySet());
        }
        Column column = found.get();
        if (column instanceof Column.Texts) {
            throw new JdishException("the column " + title + " holds text: " + (rows == 0 ? "" : column.text(0)));
        }
        return IntStream.range(0, rows).mapToDouble(column::number).toArray();
    }

    /** The J2000 direction of the source that a primary header names; unknown if the header does not give its frame. */
    public Direction source() {
        Direction own = Direction.ofDegrees(number("LONGITUD"), number("LATITUDE"));
        String system = Words.upper(text("COORDSYS"));
        boolean equatorial = system.isEmpty() || system.startsWith("EQ");
        if (own.isKnown() && system.startsWith("GAL")) {
            return DirectionFrame.GALACTIC.toJ2000(own);
        } else if (own.isKnown() && equatorial && text("EQUINOX").contains("1950")) {
            return DirectionFrame.B1950.toJ2000(own);
        }
        return equatorial && text("EQUINOX").contains("2000") ? own : new Direction(Double.NaN, Double.NaN);
    }
}
