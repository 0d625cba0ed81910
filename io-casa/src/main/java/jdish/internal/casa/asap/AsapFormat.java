package jdish.internal.casa.asap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Format;

/** ASAP's own scantable, in versions 2 to 4. */
public final class AsapFormat implements Format {
    static final int VERSION = 4;

    @Override
    public String name() {
        return "ASAP";
    }

    /** Before version 3 the table has no type, so its subtables tell. */
    @Override
    public boolean recognises(Path file, byte[] head) {
        return StoredTable.isTable(file)
                && Stream.of("FREQUENCIES", "MOLECULES", "FOCUS")
                        .anyMatch(name -> Files.isDirectory(file.resolve(name)));
    }

    @Override
    public Dataset read(Path file, String name) {
        StoredTable main = StoredTable.open(file);
        double version = main.keywords().numbers("VERSION").first();
        if (!(version >= 2 && version <= VERSION)) {
            throw new JdishException(
                    "it is a scantable of " + (Double.isNaN(version) ? "no version" : "version " + (long) version)
                            + ", and jdish reads versions 2 to " + VERSION);
        }
        AsapReader reader = new AsapReader(main, name);
        return new Dataset(
                reader.table(), Dataset.Origin.SAVED, Optional.of(reader.axes()), Optional.empty(), Steps.read(main));
    }
}
