package jdish.internal.casa.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;

/**
 * Puts a new table in its place. It is built under a temporary name and then moved, so a failure leaves any older table
 * whole. Removing the older one follows neither its keywords nor symbolic links, so nothing outside it is touched.
 */
public final class Saving {
    private Saving() {}

    /** The kind goes into table.info. */
    public static Path save(NewTable<?> table, String kind, String name, boolean overwrite) {
        Path given = UserFiles.resolve(name);
        try {
            Path target = Files.exists(given) ? given.toRealPath() : given;
            checkFree(target, name, overwrite);
            String hidden = ".jdish-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
            Path part = target.resolveSibling(hidden + ".part");
            try {
                table.writeTo(part, kind);
                checkFree(target, name, overwrite); // writing may have taken minutes
                swap(part, target, target.resolveSibling(hidden + ".old"));
            } finally {
                remove(part);
            }
            return given;
        } catch (IOException e) {
            throw JdishException.about(name, e);
        }
    }

    private static void checkFree(Path target, String name, boolean overwrite) throws IOException {
        if (name.isEmpty()) {
            throw new JdishException("the file name is empty");
        } else if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        } else if (Files.isDirectory(target) && !isSurelyTable(target)) {
            throw new JdishException(name + ": is a folder but not a table, so it is never replaced");
        } else if (!overwrite) {
            throw new JdishException(name + ": already exists; give overwrite=True to replace it");
        } else if (UserFiles.folder().startsWith(target)) {
            throw new JdishException(name + ": the working folder is inside it; leave it with cd first");
        } else if (!Files.isWritable(target) || !(Files.isDirectory(target) || Files.isRegularFile(target))) {
            throw new JdishException(name + ": is read-only, or not an ordinary file");
        }
    }

    /** Anybody's folder may have a file named table.dat, so its first bytes decide. */
    private static boolean isSurelyTable(Path folder) throws IOException {
        Path contents = folder.resolve(Contents.FILE);
        if (!Files.isRegularFile(contents)) {
            return false;
        }
        StoredFile file = StoredFile.open(contents, Contents.FILE);
        return file.size() >= Integer.BYTES && file.int32(0) == AipsReader.MAGIC;
    }

    private static void swap(Path part, Path target, Path old) throws IOException {
        if (!Files.exists(target)) {
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        if (Files.isDirectory(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
        }
        Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
            throw e;
        }
        remove(old);
    }

    private static void remove(Path tree) {
        try {
            UserFiles.remove(tree);
        } catch (IOException e) {
            Messages.warn("could not remove " + tree + ", which is no longer needed");
        }
    }
}
