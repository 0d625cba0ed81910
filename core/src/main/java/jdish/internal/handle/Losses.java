package jdish.internal.handle;

import jdish.internal.base.Messages;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Warns of what a saved file lacks, if the table had any. */
public final class Losses {
    private Losses() {}

    public static void ofTsysSpectra(Table table, String name) {
        if (table.tsysSpectra().stream().flatMap(Table::rows).anyMatch(row -> row.channels() > 1)) {
            Messages.warn(name + " has one Tsys in each row; the formats JDISH and MS2 keep Tsys spectra");
        }
    }

    public static void ofFits(Table table, String name) {
        if (table.rows().anyMatch(row -> !row.get(TextField.FITS).isEmpty())) {
            Messages.warn(name + " lacks the stored fits; the format JDISH keeps them");
        }
    }
}
