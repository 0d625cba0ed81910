package jdish.internal.handle;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.base.Work;

/** Finds the format of each file by its content, and reads it. */
public final class DataFiles {
    private static final int HEAD_BYTES = 2880;
    private static final long MOST_UNPACKED_BYTES = 64L << 30;
    /** Past this size, data that still shrink by more than the ratio below are not a real observation. */
    private static final long TRUSTED_BYTES = 256L << 20;

    private static final int HIGHEST_RATIO = 200;
    private static final List<Format> FORMATS = ServiceLoader.load(Format.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private DataFiles() {}

    /** The data in a file, or in each of a folder's files that holds any. */
    public static List<Dataset> read(String name, Format.Choices choices) {
        Path path = UserFiles.resolve(name);
        if (!Files.isDirectory(path) || isData(path)) {
            return List.of(readFile(path, name, choices)
                    .orElseThrow(() -> new JdishException(name + ": not in a format that jdish reads ("
                            + Words.list(
                                    FORMATS.stream().map(Format::name).sorted().toList()) + ")")));
        }
        List<Dataset> found = UserFiles.entries(path).stream()
                .filter(entry -> Files.isRegularFile(entry)
                        ? entry.toFile().length() > 0 || entry.toString().matches("(?i).*(fits|rpf)")
                        : isData(entry))
                .flatMap(entry ->
                        readFile(
                                entry,
                                Path.of(name).resolve(entry.getFileName()).toString(),
                                choices)
                                .stream())
                .toList();
        if (found.isEmpty()) {
            throw new JdishException(name + ": the folder "
                    + (UserFiles.entries(path).isEmpty() ? "is empty, so it " : "") + "holds no data files");
        }
        return found;
    }

    /** Whether a file starts as one in a format that we read does. */
    public static boolean isData(Path path) {
        try {
            byte[] head = Files.isRegularFile(path) && Files.size(path) > 0 ? head(path) : new byte[0];
            return FORMATS.stream().anyMatch(format -> format.recognises(path, head));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Optional<Dataset> readFile(Path path, String name, Format.Choices choices) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
                throw new JdishException("not an ordinary file");
            }
            byte[] head = head(path);
            return head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b
                    ? readPacked(path, name, choices)
                    : readPlain(path, head, name, choices);
        } catch (IOException e) {
            throw JdishException.about(name, e);
        } catch (JdishException e) {
            throw new JdishException(name + ": " + e.getMessage(), e);
        }
    }

    private static byte[] head(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (head.length == 0) {
                throw new JdishException("the file is empty");
            }
            return head;
        }
    }

    private static Optional<Dataset> readPlain(Path path, byte[] head, String name, Format.Choices choices)
            throws IOException {
        for (Format format : FORMATS) {
            if (format.recognises(path, head)) {
                Dataset data = format.read(path, name, choices);
                if (data.table().size() == 0) {
                    throw new JdishException("the file holds no complete spectrum");
                }
                return Optional.of(data);
            }
        }
        return Optional.empty();
    }

    /** The unpacked copy loses its name once it is mapped, and its space is freed with the last table that uses it. */
    private static Optional<Dataset> readPacked(Path path, String name, Format.Choices choices) throws IOException {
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
            return readPlain(copy, head(copy), name, choices);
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
