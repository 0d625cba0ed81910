package jdish.internal.casa.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jdish.internal.base.JdishException;

/** One file of a table, of any size. It outlives its name, so saving over the table is safe. */
public record StoredFile(String name, long size, List<ByteBuffer> windows, ByteOrder order) {
    /** Windows start this far apart and are twice as long, so any piece up to this size lies whole in one. */
    private static final int STRIDE = (1 << 30) - 1;

    /** A set has dozens of tiny files, and a process may hold only so many mappings. */
    private static final int MOST_COPIED_BYTES = 1 << 17;

    /** The refusal of bytes that lie past the end of a file. */
    public static final class CutOff extends JdishException {
        private static final long serialVersionUID = 1L;

        private CutOff(String name) {
            super(name + " is cut off or damaged");
        }
    }

    static StoredFile open(Path path, String name) throws IOException {
        if (Files.size(path) <= MOST_COPIED_BYTES) {
            return of(name, ByteBuffer.wrap(Files.readAllBytes(path)));
        }
        try (FileChannel file = FileChannel.open(path)) {
            long size = file.size();
            List<ByteBuffer> windows = new ArrayList<>();
            for (long start = 0; start <= size; start += STRIDE) {
                windows.add(file.map(FileChannel.MapMode.READ_ONLY, start, Math.min(size - start, 2L * STRIDE)));
            }
            return new StoredFile(name, size, windows, ByteOrder.BIG_ENDIAN);
        }
    }

    /** Bytes that came from a file, taken as big-endian. */
    static StoredFile of(String name, ByteBuffer bytes) {
        return new StoredFile(name, bytes.limit(), List.of(bytes), ByteOrder.BIG_ENDIAN);
    }

    StoredFile in(ByteOrder other) {
        return new StoredFile(name, size, windows, other);
    }

    ByteBuffer piece(long offset, long length) {
        if (offset < 0 || length < 0 || length > STRIDE) {
            throw damaged();
        } else if (offset > size - length) {
            throw new CutOff(name);
        }
        return windows.get((int) (offset / STRIDE))
                .slice((int) (offset % STRIDE), (int) length)
                .order(order);
    }

    int int32(long offset) {
        return piece(offset, Integer.BYTES).getInt();
    }

    long int64(long offset) {
        return piece(offset, Long.BYTES).getLong();
    }

    /** An array that comes after so many items of its type, from an offset. */
    Numbers numbers(Type type, int[] shape, long offset, long skipped) {
        long bit = skipped * type.bits();
        long length = (bit % 8 + (long) Value.count(shape) * type.bits() + 7) / 8;
        return new Numbers(type, shape, piece(offset + bit / 8, length), (int) (bit % 8));
    }

    void check(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    JdishException damaged() {
        return new JdishException(name + " is damaged");
    }
}
