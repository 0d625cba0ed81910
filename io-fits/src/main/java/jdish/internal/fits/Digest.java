package jdish.internal.fits;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jdish.internal.base.Work;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Column;

/**
 * The narrow columns of a table, copied out from between its spectra in one pass, which also finds the constant ones.
 * A pass down each column would visit every page of the file each time.
 */
public final class Digest {
    private static final int NARROW_BYTES = 256;
    private static final int ROWS_AT_ONCE = 1024;

    private final Map<BinaryTable.Cells, Integer> places = new HashMap<>();
    private final List<ChannelMask.Run> stretches;
    private final List<byte[]> blocks;
    private final byte[] differences;
    private final int width;

    /** Holds nothing if that would take much of the heap. */
    public Digest(BinaryTable table) {
        BitSet narrow = new BitSet();
        for (BinaryTable.Cells cells : table.columns()) {
            long copied = (narrow.cardinality() + cells.width()) * table.rows();
            if (!cells.isOnHeap()
                    && cells.width() <= NARROW_BYTES
                    && cells.offset() < 1 << 24
                    && copied < Runtime.getRuntime().maxMemory() / 4) {
                places.put(cells, narrow.cardinality());
                narrow.set((int) cells.offset(), (int) (cells.offset() + cells.width()));
            }
        }
        width = narrow.cardinality();
        stretches = ChannelMask.runs(narrow);
        blocks = Work.map((table.rows() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE, block -> copy(table, block * ROWS_AT_ONCE));
        differences = new byte[width];
        byte[] first = blocks.isEmpty() ? differences : Arrays.copyOf(blocks.get(0), width);
        byte[] row = new byte[width];
        for (byte[] block : blocks) {
            for (int at = 0; at < block.length; at += width) {
                System.arraycopy(block, at, row, 0, width);
                markDifferences(first, row);
            }
        }
    }

    private void markDifferences(byte[] first, byte[] row) {
        for (int i = 0; i < row.length; i++) {
            differences[i] = (byte) (differences[i] | (row[i] ^ first[i]));
        }
    }

    private byte[] copy(BinaryTable table, int firstRow) {
        int count = Math.min(ROWS_AT_ONCE, table.rows() - firstRow);
        ByteBuffer block = ByteBuffer.allocate(count * width);
        // The end of one row adjoins the start of the next, and one read serves for both.
        long start = 0;
        long end = 0;
        for (int row = firstRow; row < firstRow + count; row++) {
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

    /** The whole column. If it is constant it may have just one value. */
    public Column read(BinaryTable.Cells cells, int rows) {
        Integer place = places.get(cells);
        if (place == null) {
            return cells.read().compact();
        }
        int size = (int) cells.width();
        boolean constant = IntStream.range(place, place + size).allMatch(i -> differences[i] == 0);
        List<ByteBuffer> wrapped = blocks.stream().map(ByteBuffer::wrap).toList();
        return cells.read(
                        constant ? Math.min(1, rows) : rows,
                        row -> wrapped.get(row / ROWS_AT_ONCE).slice(row % ROWS_AT_ONCE * width + place, size))
                .compact();
    }
}
