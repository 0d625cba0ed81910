package jdish.internal.casa.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads what casacore's IncrementalStMan wrote: a value only where it differs from the last (casacore note 260). */
final class IncrementalManager implements Manager {
    static final String KIND = "IncrementalStMan";

    private final Folder folder;
    private final Contents.Binding binding;
    private final StoredFile file;
    private final long bucketBytes;
    /** The first row of each bucket, and then the number of rows. */
    private final long[] firstRows;

    private final long[] buckets;

    IncrementalManager(Folder folder, Contents.Binding binding) {
        this.folder = folder;
        this.binding = binding;
        file = folder.file(binding.file());
        AipsReader header = new AipsReader(file, 0);
        if (header.open(KIND, 5) > 4) {
            header.flag(); // the byte order again
        }
        bucketBytes = header.size(false);
        AipsReader index = new AipsReader(file, HEADER_BYTES + header.size(false) * bucketBytes);
        boolean wide = index.open("ISMIndex", 2) == 2;
        int used = index.count();
        long[] rows = index.block(wide);
        buckets = index.block(false);
        file.check(rows.length > used && buckets.length >= used && rows[0] == 0);
        firstRows = Arrays.copyOf(rows, used + 1);
        for (int i = 0; i < used; i++) {
            file.check(firstRows[i] <= firstRows[i + 1]);
        }
    }

    @Override
    public long rows() {
        return firstRows[firstRows.length - 1];
    }

    @Override
    public Optional<Value> cell(int column, int row) {
        Description about = binding.columns().get(column);
        long offset = place(column, row);
        if (about.isIndirect()) {
            return ArrayFile.read(folder.file(binding.file() + "i"), file.int64(offset), about.type());
        } else if (about.type() != Type.STRING) {
            return Optional.of(file.numbers(about.type(), about.shape(), offset, 0));
        }
        // The cell's whole length comes first, and a lone string has no other.
        AipsReader in = new AipsReader(file, offset);
        long length = in.int32() - (long) Integer.BYTES;
        return Optional.of(
                Value.count(about.shape()) == 1
                        ? new Value.Texts(about.shape(), List.of(AipsReader.decode(in.bytes(length))))
                        : in.items(Type.STRING, about.shape()));
    }

    /** Each bucket ends with, for each column, the rows at which the value changes and the places of those values. */
    private long place(int column, int row) {
        int entry = Manager.firstReaching(firstRows, row + 1L) - 1;
        long start = HEADER_BYTES + buckets[entry] * bucketBytes;
        int word = file.int32(start);
        Type rowType = word >>> 24 == 0 ? Type.UINT : Type.INT64;
        long at = start + (word & 0xFFFFFF);
        for (int skipped = 0; skipped < column; skipped++) {
            at += Integer.BYTES + file.int32(at) * (rowType.bytes(1) + Integer.BYTES);
        }
        int count = file.int32(at);
        file.check(count > 0);
        Numbers changes = file.numbers(rowType, new int[] {count}, at + Integer.BYTES, 0);
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (changes.whole(middle) <= row - firstRows[entry]) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int offset = file.int32(at + rowType.bytes(count) + Integer.BYTES * (low + 1L));
        file.check(offset >= 0 && offset < bucketBytes);
        return start + Integer.BYTES + offset;
    }
}
