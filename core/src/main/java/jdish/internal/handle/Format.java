package jdish.internal.handle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** A file format that we read. Modules offer theirs through {@link ServiceLoader}. */
public interface Format {
    String name();

    /** Whether the file, which starts with these bytes, is in this format, damaged or not. */
    boolean recognises(Path file, byte[] head);

    /**
     * Reads a file that it recognises. A refusal need not name the file.
     *
     * @param name the file as the user gave it, for warnings and for finding the files that go with it
     */
    Dataset read(Path file, String name) throws IOException;
}
