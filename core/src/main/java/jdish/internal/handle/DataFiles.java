package jdish.internal.handle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import jdish.internal.base.Inputs;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;

/** Finds the format of each file by its content, and reads it. */
public final class DataFiles {
    private static final int HEAD_BYTES = 2880;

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
        return Inputs.read(path, name, plain -> readPlain(plain, head(plain), name, choices));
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
}
