package jdish.internal.fits;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.Work;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Column;
import jdish.internal.table.ColumnJoin;

/**
 * The narrow columns of a table, read from between its spectra in one pass. A pass down each column would visit every
 * page of the file each time.
 */
public final class Digest {
    private static final int WIDEST_TEXT_BYTES = 256;
    private static final int WIDEST_NUMBERS_BYTES = 32;
    private static final int ROWS_AT_ONCE = 1024;

    private final BinaryTable table;
    private final List<BinaryTable.Cells> narrow;
    private final List<ChannelMask.Run> stretches;
    private final int width;
    /** For each block of rows, a piece of each narrow column. */
    private final List<List<ColumnJoin.Piece>> blocks;

    public Digest(BinaryTable table) {
        this.table = table;
        narrow = table.columns().stream()
                .filter(cells -> !cells.isOnHeap()
                        && cells.width() <= (cells.isText() ? WIDEST_TEXT_BYTES : WIDEST_NUMBERS_BYTES)
                        && cells.offset() < 1 << 24)
                .toList();
        BitSet wanted = new BitSet();
        narrow.forEach(cells -> wanted.set((int) cells.offset(), (int) (cells.offset() + cells.width())));
        width = wanted.cardinality();
        stretches = ChannelMask.runs(wanted);
        blocks = Work.map((table.rows() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE, block -> pieces(block * ROWS_AT_ONCE));
    }

    /** The whole column. If it is constant it has just one value. */
    public Column read(BinaryTable.Cells cells) {
        int index = narrow.indexOf(cells);
        return index < 0 || blocks.isEmpty()
                ? cells.read().compact()
                : ColumnJoin.join(blocks.stream().map(block -> block.get(index)).toList());
    }

    private List<ColumnJoin.Piece> pieces(int firstRow) {
        int rows = Math.min(ROWS_AT_ONCE, table.rows() - firstRow);
        byte[] block = copy(firstRow, rows);
        BitSet varying = varying(block);
        List<ColumnJoin.Piece> pieces = new ArrayList<>();
        int place = 0;
        for (BinaryTable.Cells cells : narrow) {
            int size = (int) cells.width();
            int count = varying.get(place, place + size).isEmpty() ? 1 : rows;
            pieces.add(new ColumnJoin.Piece(decode(cells, block, place, count), rows));
            place += size;
        }
        return pieces;
    }

    /** A cell usually repeats one of the last two, and is then not decoded again. */
    private Column decode(BinaryTable.Cells cells, byte[] block, int place, int rows) {
        int size = (int) cells.width();
        int[] starts = new int[rows];
        int[] picks = new int[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            int start = row * width + place;
            if (count > 0 && isSame(block, start, starts[count - 1], size)) {
                picks[row] = count - 1;
            } else if (count > 1 && isSame(block, start, starts[count - 2], size)) {
                picks[row] = count - 2;
            } else {
                picks[row] = count;
                starts[count++] = start;
            }
        }
        ByteBuffer all = ByteBuffer.wrap(block);
        return cells.read(count, i -> all.slice(starts[i], size)).pick(picks);
    }

    private static boolean isSame(byte[] block, int one, int other, int size) {
        return Arrays.equals(block, one, one + size, block, other, other + size);
    }

    /** The bytes of a row that are not the same all through the block. */
    private BitSet varying(byte[] block) {
        BitSet varying = new BitSet();
        byte[] differences = new byte[width];
        byte[] row = new byte[width];
        for (int at = width; at < block.length; at += width) {
            System.arraycopy(block, at, row, 0, width);
            markDifferences(differences, block, row);
        }
        IntStream.range(0, width).filter(i -> differences[i] != 0).forEach(varying::set);
        return varying;
    }

    private static void markDifferences(byte[] differences, byte[] first, byte[] row) {
        for (int i = 0; i < row.length; i++) {
            differences[i] = (byte) (differences[i] | (row[i] ^ first[i]));
        }
    }

    private byte[] copy(int firstRow, int rows) {
        ByteBuffer block = ByteBuffer.allocate(rows * width);
        // The end of one row adjoins the start of the next, and one read serves for both.
        long start = 0;
        long end = 0;
        for (int row = firstRow; row < firstRow + rows; row++) {
            for (ChannelMask.Run stretch : stretches) {
                long next = row * table.width() + stretch.first();
                if (next != end) {
                    block.put(table.stretch(start, (int) (end - start)));
                    start = next;
                }
                end = next + stretch.count();
            }
        }
        block.put(table.stretch(start, (int) (end - start)));
        return block.array();
    }
}
