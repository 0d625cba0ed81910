package jdish.internal.fits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import jdish.internal.base.JdishException;

/** A file of any size, mapped for reading. The mapping outlives the file's name, so saving over it is safe. */
public final class MappedFile {
    /** Windows start this far apart and are twice as long, so any piece up to this size lies whole in one. */
    public static final int LONGEST_PIECE = (1 << 30) - 1;

    private final ByteBuffer[] windows;
    private final long size;

    public MappedFile(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            size = file.size();
            windows = new ByteBuffer[(int) (size / LONGEST_PIECE) + 1];
            for (int i = 0; i < windows.length; i++) {
                long start = (long) i * LONGEST_PIECE;
                windows[i] = file.map(FileChannel.MapMode.READ_ONLY, start, Math.min(size - start, 2L * LONGEST_PIECE));
            }
        }
    }

    public long size() {
        return size;
    }

    /** So many bytes from an offset, big-endian. */
    public ByteBuffer piece(long offset, long length) {
        if (offset < 0 || length < 0 || length > LONGEST_PIECE || offset > size - length) {
            throw new JdishException("damaged: " + length + " bytes at byte " + offset + " do not lie within the file");
        }
        return windows[(int) (offset / LONGEST_PIECE)].slice((int) (offset % LONGEST_PIECE), (int) length);
    }

    /** Latin-1 text, cut short at the end of the file. */
    public String text(long offset, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - offset))];
        piece(Math.min(offset, size), bytes.length).get(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
