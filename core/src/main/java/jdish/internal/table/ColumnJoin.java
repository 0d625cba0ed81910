package jdish.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the pieces of a column end to end. Files may disagree on a column's type: the widest one wins. */
final class ColumnJoin {
    private ColumnJoin() {}

    /** A stretch of rows, with no column if its table lacks this one. */
    record Piece(@Nullable Column column, int rows) {}

    private record Cell(@Nullable Column column, int row) {
        String text() {
            return column == null ? "" : column.text(row);
        }

        double number() {
            return column == null ? Double.NaN : column.number(row);
        }

        long whole() {
            return column instanceof Column.Ints ints ? ints.get(row) : 0;
        }

        double[] vector() {
            if (column instanceof Column.Vectors vectors) {
                return vectors.get(row);
            }
            return column == null ? new double[0] : new double[] {number()};
        }
    }

    static Column join(List<Piece> pieces) {
        boolean constant = pieces.stream().allMatch(piece -> piece.column == null || piece.column.length() == 1);
        if (constant) {
            Column each = widen(pieces.stream()
                            .map(piece -> new Piece(piece.column, 1))
                            .toList())
                    .compact();
            if (each.length() == 1) {
                return each;
            }
        }
        return widen(pieces).compact();
    }

    private static Column widen(List<Piece> pieces) {
        Stream<Cell> cells = pieces.stream()
                .flatMap(piece -> IntStream.range(0, piece.rows).mapToObj(row -> new Cell(piece.column, row)));
        if (pieces.stream().anyMatch(piece -> piece.column instanceof Column.Texts)) {
            return new Column.Texts(cells.map(Cell::text).toArray(String[]::new));
        } else if (pieces.stream().anyMatch(piece -> piece.column instanceof Column.Vectors)) {
            return new Column.Vectors(cells.map(Cell::vector).toArray(double[][]::new));
        } else if (pieces.stream().allMatch(piece -> piece.column instanceof Column.Ints)) {
            return new Column.Ints(cells.mapToLong(Cell::whole).toArray());
        }
        return new Column.Reals(cells.mapToDouble(Cell::number).toArray());
    }
}
