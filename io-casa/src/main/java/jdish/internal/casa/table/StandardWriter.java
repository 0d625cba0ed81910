package jdish.internal.casa.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import jdish.internal.base.Work;

/**
 * Writes rows as casacore's StandardStMan does, little-endian: the buckets of rows, then those of strings, then those
 * of the index. Arrays of free shape go straight to their own file, so only the strings are held in memory.
 */
final class StandardWriter {
    private static final int ROWS_PER_BUCKET = 64;
    private static final int LEAST_BUCKET_BYTES = 1024;
    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    private final List<Description> columns;
    private final int rows;
    private final int[] offsets;
    private final int bucketBytes;
    private final int rowBuckets;
    private final int heapRoom;
    private final AipsWriter heap = new AipsWriter(ByteOrder.BIG_ENDIAN);
    /** The buckets of strings whose last one runs on into the next. */
    private final BitSet continued = new BitSet();

    private long arrayBytes = ArrayFile.HEADER_BYTES;

    StandardWriter(List<Description> columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        offsets = new int[columns.size()];
        int used = 0;
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = used;
            used += ROWS_PER_BUCKET * cellBits(columns.get(i)) / 8;
        }
        bucketBytes = Math.max(LEAST_BUCKET_BYTES, used);
        rowBuckets = bucketsFor(rows, ROWS_PER_BUCKET);
        heapRoom = bucketBytes - StandardManager.HEAP_HEADER_BYTES;
    }

    private static int bucketsFor(int amount, int each) {
        return (amount + each - 1) / each;
    }

    private static int cellBits(Description column) {
        if (column.type() == Type.STRING) {
            return 8 * StandardManager.TEXT_CELL_BYTES;
        }
        return column.isIndirect() ? Long.SIZE : column.type().bits() * Value.count(column.shape());
    }

    /** What table.dat keeps for this manager. */
    byte[] notes() {
        AipsWriter out = new AipsWriter(ByteOrder.BIG_ENDIAN);
        return out.outermost(
                        "SSM",
                        2,
                        () -> out.text(StandardManager.KIND).block(offsets).block(new int[offsets.length]))
                .toBytes();
    }

    static FileChannel create(Path path) throws IOException {
        return FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** Asks for each row's cells once, in order. */
    void write(Path folder, IntFunction<List<Optional<Value>>> cells) throws IOException {
        try (FileChannel main = create(folder.resolve("table.f0"));
                FileChannel arrays = create(folder.resolve("table.f0i"))) {
            OutputStream out = buffered(main.position(Manager.HEADER_BYTES));
            OutputStream arraysOut = buffered(arrays.position(ArrayFile.HEADER_BYTES));
            for (int first = 0; first < rows; first += ROWS_PER_BUCKET) {
                ByteBuffer bucket = ByteBuffer.allocate(bucketBytes).order(ORDER);
                for (int row = first; row < Math.min(rows, first + ROWS_PER_BUCKET); row++) {
                    Work.checkInterrupt();
                    List<Optional<Value>> values = cells.apply(row);
                    for (int i = 0; i < offsets.length; i++) {
                        if (values.get(i).isPresent()) {
                            put(bucket, i, row - first, values.get(i).get(), arraysOut);
                        }
                    }
                }
                out.write(bucket.array());
            }
            byte[] header = finish(out);
            out.flush();
            arraysOut.flush();
            begin(main, header);
            begin(
                    arrays,
                    ByteBuffer.allocate(ArrayFile.HEADER_BYTES)
                            .order(ORDER)
                            .putLong(Integer.BYTES, arrayBytes)
                            .array());
        }
    }

    private static OutputStream buffered(FileChannel file) {
        return new BufferedOutputStream(Channels.newOutputStream(file), 1 << 18);
    }

    /** Writes the first bytes of a file, and sees all of it onto the disk. */
    static void begin(FileChannel file, byte[] bytes) throws IOException {
        Channels.newOutputStream(file.position(0)).write(bytes);
        file.force(false);
    }

    private void put(ByteBuffer bucket, int column, int within, Value value, OutputStream arrays) throws IOException {
        Description about = columns.get(column);
        int at = offsets[column] + within * cellBits(about) / 8;
        if (value instanceof Value.Texts texts) {
            putTexts(bucket.position(at), texts, about.isArray());
        } else if (value instanceof Numbers numbers && about.isIndirect()) {
            byte[] shape = new AipsWriter(ORDER).counted(value.shape()).toBytes();
            int length = shape.length + numbers.bytes().limit();
            int padding = -length & 7;
            arrays.write(shape);
            arrays.write(numbers.bytes().array());
            arrays.write(new byte[padding]);
            bucket.putLong(at, arrayBytes);
            arrayBytes += length + padding;
        } else if (value instanceof Numbers numbers && about.type() == Type.BOOL) {
            bucket.put(at, (byte) (bucket.get(at) | (numbers.whole(0) << (within % 8))));
        } else if (value instanceof Numbers numbers) {
            bucket.put(at, numbers.bytes().array());
        }
    }

    private void putTexts(ByteBuffer cell, Value.Texts texts, boolean array) {
        byte[] bytes = array
                ? new AipsWriter(ByteOrder.BIG_ENDIAN)
                        .counted(texts.shape())
                        .ints(1)
                        .items(texts)
                        .toBytes()
                : texts.items().get(0).getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= StandardManager.LONGEST_INLINE_TEXT) {
            cell.put(Arrays.copyOf(bytes, StandardManager.LONGEST_INLINE_TEXT));
        } else {
            int start = heap.size();
            cell.putInt(rowBuckets + start / heapRoom).putInt(start % heapRoom);
            continued.set(start / heapRoom, (heap.bytes(bytes).size() - 1) / heapRoom);
        }
        cell.putInt(bytes.length);
    }

    /** Writes the strings and the index, and returns the header that describes the file. */
    private byte[] finish(OutputStream out) throws IOException {
        byte[] strings = heap.toBytes();
        int heapBuckets = bucketsFor(strings.length, heapRoom);
        for (int i = 0; i < heapBuckets; i++) {
            int used = Math.min(heapRoom, strings.length - i * heapRoom);
            writeBucket(out, strings, i, 0, used, heapRoom - used, continued.get(i) ? rowBuckets + i + 1 : -1);
        }
        byte[] index = index();
        int firstIndex = rowBuckets + heapBuckets;
        int indexBuckets = bucketsFor(index.length, bucketBytes - StandardManager.INDEX_LINK_BYTES);
        for (int i = 0; i < indexBuckets; i++) {
            int next = i + 1 < indexBuckets ? firstIndex + i + 1 : -1;
            writeBucket(out, index, i, next, next);
        }
        AipsWriter header = new AipsWriter(ORDER);
        return header.outermost(
                        StandardManager.KIND,
                        3,
                        () -> header.flag(false)
                                .ints(bucketBytes, firstIndex + indexBuckets, 2) // and the size of a cache
                                .ints(0, -1) // no free buckets
                                .ints(indexBuckets, firstIndex, 0)
                                .ints(heapBuckets == 0 ? -1 : firstIndex - 1, index.length, 1))
                .toBytes();
    }

    /** Some big-endian numbers, and then one bucket's share of the bytes. */
    private void writeBucket(OutputStream out, byte[] bytes, int share, int... head) throws IOException {
        int room = bucketBytes - Integer.BYTES * head.length;
        out.write(new AipsWriter(ByteOrder.BIG_ENDIAN).ints(head).toBytes());
        out.write(Arrays.copyOfRange(bytes, share * room, (share + 1) * room));
    }

    private byte[] index() {
        AipsWriter out = new AipsWriter(ORDER);
        return out.outermost(
                        "SSMIndex",
                        1,
                        () -> out.ints(rowBuckets, ROWS_PER_BUCKET, columns.size())
                                .object("SimpleOrderedMap", 1, () -> out.ints(0, 0, 1)) // no free space
                                .block(IntStream.rangeClosed(1, rowBuckets)
                                        .map(bucket -> Math.min(rows, bucket * ROWS_PER_BUCKET) - 1)
                                        .toArray())
                                .block(IntStream.range(0, rowBuckets).toArray()))
                .toBytes();
    }
}
