package jdish.internal.base;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads a data file that may be gzipped, and puts its name to whatever goes wrong. */
public final class Inputs {
    private static final long MOST_UNPACKED_BYTES = 64L << 30;

    /** Past this size, data that still shrink by more than the ratio below are not a real observation. */
    private static final long TRUSTED_BYTES = 256L << 20;

    private static final int HIGHEST_RATIO = 200;

    private Inputs() {}

    /** Reads something from a file or folder that is not packed. */
    public interface Reader<T> {
        T from(Path file) throws IOException;
    }

    public static <T> T read(String name, Reader<T> reader) {
        return read(UserFiles.resolve(name), name, reader);
    }

    public static <T> T read(Path path, String name, Reader<T> reader) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
                throw new JdishException("not an ordinary file");
            }
            return Files.isRegularFile(path) && isPacked(path) ? readPacked(path, name, reader) : reader.from(path);
        } catch (IOException e) {
            throw JdishException.about(name, e);
        } catch (JdishException e) {
            throw new JdishException(name + ": " + e.getMessage(), e);
        }
    }

    private static boolean isPacked(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 0x1f && in.read() == 0x8b;
        }
    }

    /** The unpacked copy loses its name once it is open, and its space is freed with the last table that uses it. */
    private static <T> T readPacked(Path path, String name, Reader<T> reader) throws IOException {
        Path copy = Files.createTempFile(UserFiles.scratchFolder(), "jdish", ".unpacked");
        try {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(path), 1 << 16);
                    OutputStream out = Files.newOutputStream(copy)) {
                unpack(
                        in,
                        out,
                        Math.min(MOST_UNPACKED_BYTES, Math.max(TRUSTED_BYTES, HIGHEST_RATIO * Files.size(path))));
            } catch (EOFException cutOff) {
                Messages.warn(name + ": the compressed file is cut off");
            }
            return reader.from(copy);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void unpack(InputStream in, OutputStream out, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Work.checkInterrupt();
            total += count;
            if (total > limit) {
                throw new JdishException("it unpacks to more than the limit of " + (limit >> 20)
                        + " MiB; unpack it with gunzip if it is real");
            }
            out.write(buffer, 0, count);
        }
    }
}
