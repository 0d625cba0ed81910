package jdish.internal.casa.table;

import java.util.Optional;

/** The file in which the standard and incremental managers keep arrays of free shape. */
final class ArrayFile {
    static final int HEADER_BYTES = 16;

    private ArrayFile() {}

    static Optional<Value> read(StoredFile file, long offset, Type type) {
        if (offset == 0) {
            return type == Type.RECORD ? Optional.of(Keywords.NONE) : Optional.empty();
        }
        // From version 1 each array starts with a count of the cells that share it.
        AipsReader in = new AipsReader(file, offset + (file.int32(0) == 0 ? 0 : Integer.BYTES));
        int[] stored = in.axes();
        int[] shape = stored.length == 0 ? new int[1] : stored;
        return Optional.of(
                switch (type) {
                    case STRING ->
                        new Value.Texts(shape, in.repeat(Value.count(shape), () -> text(file, in.size(false))));
                    case RECORD -> record(StoredFile.of(file.name(), in.bytes(Value.count(shape))));
                    default -> in.items(type, shape);
                });
    }

    private static String text(StoredFile file, long offset) {
        return offset == 0 ? "" : new AipsReader(file, offset).text();
    }

    private static Keywords record(StoredFile bytes) {
        return bytes.size() == 0 ? Keywords.NONE : new AipsReader(bytes, Integer.BYTES).keywords();
    }
}
