package jdish.internal.results;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;

/** The files that hold a table of results. */
public enum TableFormat {
    CSV,
    ECSV;

    public static TableFormat byEnding(String name) {
        return Words.find(TableFormat.class, name.substring(name.lastIndexOf('.') + 1))
                .orElseThrow(() -> new JdishException(
                        name + ": end the name with .csv or .ecsv, or give format='csv' or format='ecsv'"));
    }

    /** Reads either format, which is judged by content. */
    public static Ledger read(String name) {
        String text = UserFiles.readVerbatim(name, Messages::warn);
        if (EcsvHeader.begins(text)) {
            return Ecsv.read(name, text);
        } else if (text.lines().anyMatch(line -> line.strip().equals("# datatype:"))) {
            throw new JdishException(name + ":1: an ECSV file must begin with the line # %ECSV 1.0");
        }
        return Csv.read(name, text);
    }

    public Path write(Ledger table, String name, boolean overwrite) {
        if (table.columns().isEmpty()) {
            throw new JdishException("the table has no columns, so there is nothing to save");
        }
        return UserFiles.write(name, overwrite, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            if (this == ECSV) {
                Ecsv.write(text, table);
            } else {
                Csv.write(text, table);
            }
        });
    }
}
