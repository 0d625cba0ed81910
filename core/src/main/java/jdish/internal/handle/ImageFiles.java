package jdish.internal.handle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import jdish.internal.map.Cube;
import jdish.internal.table.Product;
import jdish.internal.table.Storage;

/** Images in files. The FITS module offers this through {@link ServiceLoader}. */
public interface ImageFiles {
    /**
     * Reads one polarisation. A refusal need not name the file.
     *
     * @param extension its name; by default the first that holds an image
     */
    Cube read(Path file, Optional<String> extension, Optional<Product> stokes, OptionalDouble restHz, Storage storage)
            throws IOException;

    void write(Cube cube, OutputStream out) throws IOException;

    static ImageFiles get() {
        return Services.one(ImageFiles.class, "images need the jdish-io-fits library");
    }
}
