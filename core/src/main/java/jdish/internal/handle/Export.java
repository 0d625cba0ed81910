package jdish.internal.handle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.table.AxisState;
import jdish.internal.table.Table;

/** A file format that we write. Modules offer theirs through {@link ServiceLoader}. */
public interface Export {
    /** In capitals, as {@code save} takes it. */
    String name();

    /** Writes the files, under or from this name, and returns their paths. */
    List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite);

    static Export named(String word) {
        List<Export> all = ServiceLoader.load(Export.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        return all.stream()
                .filter(export -> export.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new JdishException("cannot write the format '" + word + "'. Choose from: "
                        + Words.list(all.stream().map(Export::name).sorted().toList())));
    }
}
