package jdish.internal.fits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import jdish.internal.base.JdishException;

/**
 * A file of any size, open for reading. It outlives its name, so saving over it is safe.
 *
 * <p>Small pieces come from a mapping. Spectra in a large file are read by system calls, which measure up to four times
 * faster than touching small mapped pages for the first time. If the file lies in huge pages, the mapping is the
 * faster.
 */
public final class MappedFile {
    /** Windows start this far apart and are twice as long, so any piece up to this size lies whole in one. */
    public static final int LONGEST_PIECE = (1 << 30) - 1;

    private static final long LARGE_BYTES = 64L << 20;
    private static final int HUGE_PAGE_BYTES = 2 << 20;
    private static final int SAMPLES = 18;
    private static final long QUICK_NANOS = 30_000;
    private static final int STAGE_BYTES = 1 << 16;
    private static final int LEAST_READ_BYTES = 1 << 13;
    private static final ThreadLocal<ByteBuffer> STAGE =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(STAGE_BYTES));
    private static final ThreadLocal<FloatDecoder> DECODER = ThreadLocal.withInitial(FloatDecoder::new);

    private final MappedByteBuffer[] windows;
    private final long size;
    private final Optional<SharedChannel> channel;

    public MappedFile(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            size = file.size();
            windows = new MappedByteBuffer[(int) (size / LONGEST_PIECE) + 1];
            for (int i = 0; i < windows.length; i++) {
                long start = (long) i * LONGEST_PIECE;
                windows[i] = file.map(FileChannel.MapMode.READ_ONLY, start, Math.min(size - start, 2L * LONGEST_PIECE));
            }
        }
        channel = size < LARGE_BYTES || isQuickToTouch() ? Optional.empty() : Optional.of(new SharedChannel(path));
    }

    /** Whether the kernel holds two thirds of the file in huge pages, as far as samples show. One cannot ask it. */
    private boolean isQuickToTouch() {
        int slow = 0;
        for (int i = 0; i < SAMPLES && slow <= SAMPLES / 3; i++) {
            long page = size / HUGE_PAGE_BYTES * (2 * i + 1) / (2 * SAMPLES);
            MappedByteBuffer sample = piece(page * HUGE_PAGE_BYTES, HUGE_PAGE_BYTES / 4);
            slow += sample.isLoaded() && nanosToTouch(sample) < QUICK_NANOS ? 0 : 1;
        }
        return slow <= SAMPLES / 3;
    }

    /** After a first touch, which maps all of a huge page but only the start of anything else. */
    private static long nanosToTouch(ByteBuffer sample) {
        byte[] touched = new byte[1];
        sample.get(0, touched);
        long start = System.nanoTime();
        for (int at = STAGE_BYTES; at < sample.limit(); at += STAGE_BYTES) {
            sample.get(at, touched);
        }
        return System.nanoTime() - start;
    }

    public long size() {
        return size;
    }

    /** So many bytes from an offset, big-endian. */
    public MappedByteBuffer piece(long offset, long length) {
        if (offset < 0 || length < 0 || length > LONGEST_PIECE || offset > size - length) {
            throw new JdishException("damaged: " + length + " bytes at byte " + offset + " do not lie within the file");
        }
        return windows[(int) (offset / LONGEST_PIECE)].slice((int) (offset % LONGEST_PIECE), (int) length);
    }

    /** As {@link #piece}, for bytes far from any others that will be read. It is good until this thread asks again. */
    ByteBuffer lonePiece(long offset, int length) {
        if (channel.isEmpty() || length > STAGE_BYTES) {
            return piece(offset, length);
        }
        ByteBuffer stage = STAGE.get().clear().limit(length).order(ByteOrder.BIG_ENDIAN);
        return channel.get().read(stage, offset) ? stage.flip() : piece(offset, length);
    }

    /** Big-endian floats. */
    void readFloats(long offset, float[] values) {
        int done = 0;
        while (done < values.length) {
            int length = (int) Math.min(STAGE_BYTES, 4L * (values.length - done));
            ByteBuffer bytes = length < LEAST_READ_BYTES
                    ? piece(offset + 4L * done, length)
                    : lonePiece(offset + 4L * done, length);
            DECODER.get().decode(bytes, values, done);
            done += length / 4;
        }
    }

    /** Latin-1 text, cut short at the end of the file. */
    public String text(long offset, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - offset))];
        piece(Math.min(offset, size), bytes.length).get(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
