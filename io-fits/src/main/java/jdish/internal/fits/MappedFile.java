package jdish.internal.fits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import jdish.internal.base.JdishException;

/**
 * A file of any size, open for reading. It outlives its name, so saving over it is safe.
 *
 * <p>Small pieces come from a mapping. Spectra in a large file are read by system calls, which measure up to four times
 * faster than touching mapped pages for the first time.
 */
public final class MappedFile {
    /** Windows start this far apart and are twice as long, so any piece up to this size lies whole in one. */
    public static final int LONGEST_PIECE = (1 << 30) - 1;

    private static final long LARGE_BYTES = 64L << 20;
    private static final int STAGE_BYTES = 1 << 16;
    private static final int LEAST_READ_BYTES = 1 << 13;
    private static final ThreadLocal<ByteBuffer> STAGE =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(STAGE_BYTES));
    private static final ThreadLocal<FloatDecoder> DECODER = ThreadLocal.withInitial(FloatDecoder::new);
    private static final Cleaner CLEANER = Cleaner.create();

    private final ByteBuffer[] windows;
    private final long size;
    /** Unlike a FileChannel, this is not closed for good when Ctrl-C interrupts a thread that is reading it. */
    private final Optional<AsynchronousFileChannel> channel;

    public MappedFile(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            size = file.size();
            windows = new ByteBuffer[(int) (size / LONGEST_PIECE) + 1];
            for (int i = 0; i < windows.length; i++) {
                long start = (long) i * LONGEST_PIECE;
                windows[i] = file.map(FileChannel.MapMode.READ_ONLY, start, Math.min(size - start, 2L * LONGEST_PIECE));
            }
        }
        channel = size < LARGE_BYTES
                ? Optional.empty()
                : Optional.of(AsynchronousFileChannel.open(path, Set.of(StandardOpenOption.READ), new SameThread()));
        channel.ifPresent(open -> CLEANER.register(windows, () -> close(open)));
    }

    private static void close(AsynchronousFileChannel open) {
        try {
            open.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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

    /** As {@link #piece}, for bytes far from any others that will be read. It is good until this thread asks again. */
    ByteBuffer lonePiece(long offset, int length) {
        if (channel.isEmpty() || length > STAGE_BYTES) {
            return piece(offset, length);
        }
        ByteBuffer stage = STAGE.get().clear().limit(length).order(ByteOrder.BIG_ENDIAN);
        try {
            while (stage.hasRemaining()) {
                if (channel.get().read(stage, offset + stage.position()).get() < 0) {
                    throw new JdishException(
                            "a data file was cut short by another program after it was read; read it again");
                }
            }
        } catch (ExecutionException e) {
            throw new JdishException("a data file can no longer be read: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            throw new CancellationException("interrupted");
        }
        return stage.flip();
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

    /** Runs each task at once, on the thread that gives it. */
    private static final class SameThread extends AbstractExecutorService {
        @Override
        public void execute(Runnable task) {
            task.run();
        }

        @Override
        public void shutdown() {}

        @Override
        public List<Runnable> shutdownNow() {
            return List.of();
        }

        @Override
        public boolean isShutdown() {
            return false;
        }

        @Override
        public boolean isTerminated() {
            return false;
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) {
            return false;
        }
    }
}
