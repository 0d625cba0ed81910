package jdish.internal.casa.table;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads what casacore's StandardStMan wrote: buckets of rows, and a heap of strings (casacore note 260). */
final class StandardManager implements Manager {
    static final String KIND = "StandardStMan";
    static final int INDEX_LINK_BYTES = 8;
    static final int HEAP_HEADER_BYTES = 16;
    /** A string's cell holds its length after either the string itself or its place in the heap. */
    static final int TEXT_CELL_BYTES = 12;

    static final int LONGEST_INLINE_TEXT = 8;

    private final Folder folder;
    private final Contents.Binding binding;
    private final StoredFile file;
    private final int bucketBytes;
    private final long[] columnOffsets;
    private final long[] columnIndices;
    private final List<Index> indices;
    private final long rows;

    /** Which bucket has which rows, for columns that were added together. */
    private record Index(long[] lastRows, long[] buckets) {}

    StandardManager(Folder folder, Contents.Binding binding) {
        this.folder = folder;
        this.binding = binding;
        file = folder.file(binding.file());
        AipsReader notes = new AipsReader(binding.notes(), 0);
        notes.open("SSM", 2);
        notes.text();
        columnOffsets = notes.block(false);
        columnIndices = notes.block(false);

        AipsReader header = new AipsReader(file, 0);
        int version = header.open(KIND, 4);
        if (version > 2) {
            header.flag(); // the byte order again
        }
        bucketBytes = header.int32();
        file.check(bucketBytes > HEAP_HEADER_BYTES);
        header.repeat(5, header::int32); // counts of buckets, and the first free one
        int firstBucket = header.int32();
        int offset = version > 1 ? header.int32() : 0;
        header.int32(); // the last bucket of strings
        ByteBuffer joined = indexBytes(firstBucket, offset, header.int32());
        AipsReader in = new AipsReader(StoredFile.of(file.name(), joined).in(file.order()), 0);
        indices = in.repeat(header.count(), () -> index(in));
        rows = indices.stream()
                .mapToLong(index -> index.lastRows.length == 0 ? 0 : index.lastRows[index.lastRows.length - 1] + 1)
                .min()
                .orElse(0);
        int count = binding.columns().size();
        binding.notes().check(columnOffsets.length >= count && columnIndices.length >= count);
        for (int column = 0; column < count; column++) {
            binding.notes().check(columnIndices[column] < indices.size());
        }
    }

    private long start(long bucket) {
        file.check(bucket >= 0);
        return HEADER_BYTES + bucket * bucketBytes;
    }

    private ByteBuffer indexBytes(int firstBucket, int offset, int length) {
        if (offset > 0) {
            return file.piece(start(firstBucket) + offset, length);
        }
        ByteBuffer joined = allocate(length);
        for (int bucket = firstBucket; joined.hasRemaining(); bucket = link(start(bucket))) {
            joined.put(file.piece(
                    start(bucket) + INDEX_LINK_BYTES, Math.min(joined.remaining(), bucketBytes - INDEX_LINK_BYTES)));
        }
        return joined.flip();
    }

    private ByteBuffer allocate(int length) {
        return ByteBuffer.allocate(file.piece(0, length).limit());
    }

    /** The numbers that tie buckets together are big-endian in any table. */
    private int link(long offset) {
        return file.piece(offset, Integer.BYTES).slice().getInt();
    }

    private Index index(AipsReader in) {
        boolean wide = in.open("SSMIndex", 2) == 2;
        int used = in.count();
        int rowsPerBucket = in.int32();
        in.int32();
        in.skipObject(); // free space
        Index index = new Index(in.block(wide), in.block(false));
        file.check(index.lastRows.length == used && index.buckets.length == used);
        for (int i = 0; i < used; i++) {
            long held = index.lastRows[i] - (i == 0 ? -1 : index.lastRows[i - 1]);
            file.check(held > 0 && held <= rowsPerBucket);
        }
        return index;
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public Optional<Value> cell(int column, int row) {
        Description about = binding.columns().get(column);
        Index index = indices.get((int) columnIndices[column]);
        int entry = Manager.firstReaching(index.lastRows, row);
        long within = row - (entry == 0 ? 0 : index.lastRows[entry - 1] + 1);
        long first = start(index.buckets[entry]) + columnOffsets[column];
        if (about.type() == Type.STRING) {
            return texts(about, first, within);
        } else if (about.isIndirect()) {
            return ArrayFile.read(
                    folder.file(binding.file() + "i"), file.int64(first + within * Long.BYTES), about.type());
        }
        return Optional.of(file.numbers(about.type(), about.shape(), first, within * Value.count(about.shape())));
    }

    private Optional<Value> texts(Description about, long first, long within) {
        if (about.longestText() > 0 && !about.isArray()) {
            String padded = AipsReader.decode(file.piece(first + within * about.longestText(), about.longestText()));
            return Optional.of(Value.of(padded.split("\0", 2)[0]));
        }
        ByteBuffer cell = file.piece(first + within * TEXT_CELL_BYTES, TEXT_CELL_BYTES);
        int length = cell.getInt(LONGEST_INLINE_TEXT);
        file.check(length >= 0);
        if (!about.isArray()) {
            return Optional.of(
                    Value.of(AipsReader.decode(length <= LONGEST_INLINE_TEXT ? cell.limit(length) : heap(cell))));
        } else if (length == 0) {
            return about.shape().length == 0 ? Optional.empty() : Optional.of(blanks(about.shape()));
        }
        AipsReader in = new AipsReader(StoredFile.of(file.name(), heap(cell)), 0);
        boolean fixed = about.shape().length > 0;
        int[] shape = fixed ? about.shape() : in.axes();
        boolean filled = fixed || in.int32() != 0;
        return Optional.of(
                shape.length == 0 ? Value.of(List.of()) : filled ? in.items(Type.STRING, shape) : blanks(shape));
    }

    private static Value blanks(int[] shape) {
        return new Value.Texts(shape, Collections.nCopies(Value.count(shape), ""));
    }

    private ByteBuffer heap(ByteBuffer cell) {
        int bucket = cell.getInt();
        int offset = cell.getInt();
        ByteBuffer joined = allocate(cell.getInt());
        for (long hops = 0; joined.hasRemaining(); hops++) {
            int used = link(start(bucket) + Integer.BYTES);
            file.check(offset >= 0 && offset <= used && hops <= file.size() / bucketBytes);
            joined.put(file.piece(
                    start(bucket) + HEAP_HEADER_BYTES + offset, Math.min(joined.remaining(), used - offset)));
            bucket = link(start(bucket) + HEAP_HEADER_BYTES - Integer.BYTES);
            offset = 0;
        }
        return joined.flip();
    }
}
