package jdish.casa;

import java.nio.file.Files;
import java.nio.file.Path;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.casa.table.StoredTable;

/**
 * The command that opens CASA's tables.
 *
 * @subject Opening CASA's tables
 */
public final class Casa {
    private Casa() {}

    /**
     * Opens any casacore table, to look at its cells, keywords and subtables. For spectra, use scantable.
     *
     * @usage casatable(path)
     * @arg path the table's folder: a MeasurementSet, one of its subtables, or a scantable from ASAP
     * @example ms = casatable('raw.ms')
     */
    public static CasaTable casatable(String path) {
        Path folder = UserFiles.resolve(path);
        if (!StoredTable.isTable(folder)) {
            throw new JdishException(path
                    + (Files.exists(folder)
                            ? ": not a casacore table, which is a folder that holds table.dat"
                            : ": no such file or folder"));
        }
        return new CasaTable(path, CasaTable.about(path, () -> StoredTable.open(folder)));
    }

    public static CasaTable casatable(Path path) {
        return casatable(path.toString());
    }
}
