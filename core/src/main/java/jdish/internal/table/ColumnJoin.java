package jdish.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the pieces of a column end to end. Files may disagree on a column's type: the widest one wins. */
public final class ColumnJoin {
    private ColumnJoin() {}

    /** A stretch of rows, with no column if its table lacks this one. */
    public record Piece(@Nullable Column column, int rows) {
        private String text(int row) {
            return column == null ? "" : column.text(row);
        }

        private double number(int row) {
            return column == null ? Double.NaN : column.number(row);
        }

        private long whole(int row) {
            return column instanceof Column.Ints ints ? ints.get(row) : 0;
        }

        private double[] vector(int row) {
            if (column instanceof Column.Vectors vectors) {
                return vectors.get(row);
            }
            return column == null ? new double[0] : new double[] {number(row)};
        }
    }

    /** Puts a row of a piece at its place in the whole. */
    private interface Copy {
        void cell(Piece piece, int row, int place);
    }

    public static Column join(List<Piece> pieces) {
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
        int rows = pieces.stream().mapToInt(Piece::rows).sum();
        if (pieces.stream().anyMatch(piece -> piece.column instanceof Column.Texts)) {
            String[] texts = new String[rows];
            fill(pieces, (piece, row, place) -> texts[place] = piece.text(row));
            return new Column.Texts(texts);
        } else if (pieces.stream().anyMatch(piece -> piece.column instanceof Column.Vectors)) {
            double[][] vectors = new double[rows][];
            fill(pieces, (piece, row, place) -> vectors[place] = piece.vector(row));
            return new Column.Vectors(vectors);
        } else if (pieces.stream().allMatch(piece -> piece.column instanceof Column.Ints)) {
            long[] wholes = new long[rows];
            fill(pieces, (piece, row, place) -> wholes[place] = piece.whole(row));
            return new Column.Ints(wholes);
        }
        double[] reals = new double[rows];
        fill(pieces, (piece, row, place) -> reals[place] = piece.number(row));
        return new Column.Reals(reals);
    }

    private static void fill(List<Piece> pieces, Copy copy) {
        int place = 0;
        for (Piece piece : pieces) {
            for (int row = 0; row < piece.rows; row++) {
                copy.cell(piece, row, place++);
            }
        }
    }
}
