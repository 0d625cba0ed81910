package jdish.internal.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Files as the user names them: relative to the working folder, read leniently, and never half written. */
public final class UserFiles {
    private static final int MOST_TEXT_BYTES = 256 << 20;
    private static volatile Path folder = Path.of("").toAbsolutePath();

    private static volatile Consumer<Path> watcher = path -> {};

    private UserFiles() {}

    /** From now on this is told of every file that is named. A batch learns from it what a result depends on. */
    public static void watch(Consumer<Path> next) {
        watcher = next;
    }

    /** Fills a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Path folder() {
        return folder;
    }

    public static void changeFolder(String name) {
        Path target = resolve(name);
        if (!Files.isDirectory(target)) {
            throw new JdishException(name + (Files.exists(target) ? ": not a folder" : ": no such folder"));
        }
        try {
            folder = target.toRealPath();
        } catch (IOException e) {
            throw JdishException.about(name, e);
        }
    }

    /** The absolute path of a name, in which a leading {@code ~} is the home folder. */
    public static Path resolve(String name) {
        try {
            boolean fromHome = name.equals("~") || name.startsWith("~/");
            Path path = fromHome ? Path.of(home() + name.substring(1)) : folder.resolve(name);
            watcher.accept(path.normalize());
            return path;
        } catch (InvalidPathException e) {
            throw new JdishException("'" + name + "' cannot be a file name here: " + e.getReason(), e);
        }
    }

    public static Path home() {
        String home = System.getenv("HOME");
        return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
    }

    /** Where temporary files go. */
    public static Path scratchFolder() {
        String folder = System.getenv("TMPDIR");
        return Path.of(folder == null || folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder);
    }

    /** The visible entries of a folder, by name. */
    public static List<Path> entries(Path directory) {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw JdishException.about(directory, e);
        }
    }

    /** A file's text, with every line end made a line feed. */
    public static String readText(String name) {
        return readVerbatim(name, doubt -> {}).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Text in UTF-8, UTF-16 with a byte-order mark, or else Latin-1, which is a guess and so a doubt. */
    public static String readVerbatim(String name, Consumer<String> doubt) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(resolve(name))) {
            bytes = in.readNBytes(in.available() > MOST_TEXT_BYTES ? 0 : MOST_TEXT_BYTES);
            if (in.read() >= 0) {
                throw new JdishException(
                        name + ": too large for a text file; the limit is " + (MOST_TEXT_BYTES >> 20) + " MiB");
            }
        } catch (IOException e) {
            throw JdishException.about(name, e);
        }
        String text = decode(bytes).orElseGet(() -> {
            doubt.accept(name + " is not in UTF-8, and is read as Latin-1; check any accented letters and symbols");
            return new String(bytes, StandardCharsets.ISO_8859_1);
        });
        if (text.indexOf(0) >= 0) {
            throw new JdishException(name + ": not a text file");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Optional<String> decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return Optional.of(new String(bytes, StandardCharsets.UTF_16));
        }
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    /** Removes a file, or a folder and all that is in it. It follows no symbolic link. */
    public static void remove(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> entries = Files.walk(tree)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            } catch (UncheckedIOException e) {
                throw new IOException(e);
            }
        }
    }

    public static Path writeText(String name, boolean overwrite, String text) {
        return write(name, overwrite, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Refuses a name that is taken. */
    public static void checkFree(String name, boolean overwrite) {
        Path target = resolve(name);
        if (Files.isDirectory(target)) {
            throw new JdishException(name.isEmpty() ? "the file name is empty" : name + ": is a folder");
        }
        if (!overwrite && Files.exists(target)) {
            throw new JdishException(name + ": already exists; give overwrite=True to replace it");
        }
    }

    /** Writes under a temporary name and then moves, so a failure leaves any older file whole. */
    public static Path write(String name, boolean overwrite, Content content) {
        checkFree(name, overwrite);
        Path target = resolve(name);
        try {
            Path real = Files.exists(target) ? target.toRealPath() : target;
            if (Files.exists(real) && !(Files.isRegularFile(real) && Files.isWritable(real))) {
                throw new JdishException(name + ": is read-only, or not an ordinary file");
            }
            replace(real, content);
            return target;
        } catch (IOException e) {
            throw JdishException.about(name, e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path part =
                target.resolveSibling(".jdish-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
        try {
            try (FileChannel file = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 20);
                content.writeTo(out);
                out.flush();
                file.force(false);
            }
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
