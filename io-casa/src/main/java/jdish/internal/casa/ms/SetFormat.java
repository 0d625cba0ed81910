package jdish.internal.casa.ms;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.casa.StoredSpectrum;
import jdish.internal.casa.Tables;
import jdish.internal.casa.asap.AsapFormat;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Format;

/** The autocorrelations in a MeasurementSet of version 2 (casacore note 229). */
public final class SetFormat implements Format {
    private enum DataColumn implements Words.Spelled {
        FLOAT_DATA,
        DATA,
        CORRECTED_DATA;

        @Override
        public List<String> spellings() {
            return this == CORRECTED_DATA ? List.of("corrected", name()) : List.of(Words.lower(name()));
        }
    }

    @Override
    public String name() {
        return "MeasurementSet";
    }

    /** It takes any table but ASAP's, so as to say what that table lacks. */
    @Override
    public boolean recognises(Path file, byte[] head) {
        return StoredTable.isTable(file) && !new AsapFormat().recognises(file, head);
    }

    @Override
    public Dataset read(Path file, String name) {
        return read(file, name, Choices.NONE);
    }

    @Override
    public Dataset read(Path file, String name, Choices choices) {
        StoredTable main = StoredTable.open(file);
        if (!main.has("DATA_DESC_ID") && main.keywords().find("MS_VERSION").isEmpty()) {
            throw new JdishException("this table is neither a MeasurementSet nor a scantable; casatable opens it");
        }
        double version = main.keywords().numbers("MS_VERSION").first();
        if (version < 2 || version >= 3) {
            throw new JdishException("it is a MeasurementSet of version " + version + ", and jdish reads version 2");
        }
        EarthRotation rotation = EarthRotation.of(choices, name);
        List<StoredRow> rows = main.require("ANTENNA1 ANTENNA2 DATA_DESC_ID TIME")
                .rows()
                .filter(row -> row.whole("ANTENNA1", 0) == row.whole("ANTENNA2", 0)
                        && row.whole("FEED1", 0) == row.whole("FEED2", 0))
                .toList();
        if (rows.isEmpty()) {
            throw new JdishException("the set has no autocorrelations among its " + Words.count(main.size(), "row")
                    + ", so no single-dish spectra; casatable opens it");
        }
        StoredSpectrum.Columns columns =
                new StoredSpectrum.Columns(dataColumn(main, choices.dataColumn(), name), "FLAG");
        return new Dataset(
                new SetReader(main, columns, rotation, name).read(Tables.complete(rows, columns, name)),
                Dataset.Origin.SAVED);
    }

    private static String dataColumn(StoredTable main, Optional<String> asked, String name) {
        List<DataColumn> present = Stream.of(DataColumn.values())
                .filter(column -> main.has(column.name()))
                .toList();
        if (present.isEmpty()) {
            throw new JdishException("the set has no FLOAT_DATA, DATA or CORRECTED_DATA");
        }
        DataColumn chosen = asked.map(word -> Words.parse(DataColumn.class, "datacolumn", word))
                .orElse(present.get(0));
        if (!present.contains(chosen)) {
            throw new JdishException("the set has no " + chosen + "; it has " + Words.list(present));
        } else if (asked.isEmpty() && chosen != DataColumn.CORRECTED_DATA && main.has("CORRECTED_DATA")) {
            Messages.warn(name + ": reading " + chosen + "; for the calibrated spectra in CORRECTED_DATA, "
                    + "give datacolumn='corrected'");
        }
        return chosen.name();
    }
}
