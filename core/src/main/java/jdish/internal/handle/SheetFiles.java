package jdish.internal.handle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import jdish.internal.continuum.Sheet;

/** Files as plain headers and tables. The FITS module offers this through {@link ServiceLoader}. */
public interface SheetFiles {
    /** A refusal need not name the file. */
    List<Sheet> read(Path file) throws IOException;

    void write(List<Sheet> sheets, OutputStream out) throws IOException;

    static SheetFiles get() {
        return Services.one(SheetFiles.class, "drift scans need the jdish-io-fits library");
    }
}
