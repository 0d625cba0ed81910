package jdish.internal.sdfits;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.fits.BinaryTable;
import jdish.internal.fits.FitsFile;
import jdish.internal.greenbank.Spurs;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Format;
import jdish.internal.table.IntField;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;

/** SDFITS in the general convention and in the ATNF and Green Bank dialects, and our own format that is built on it. */
public final class SdfitsFormat implements Format {
    static final String TABLE = "SINGLE DISH";

    private record Flagged(SpectrumSource source, BitSet flags) implements SpectrumSource {
        @Override
        public int channels() {
            return source.channels();
        }

        @Override
        public Spectrum read() {
            Spectrum spectrum = source.read();
            spectrum.flags().or(flags);
            return spectrum;
        }
    }

    @Override
    public String name() {
        return "SDFITS";
    }

    /**
     * It also takes any FITS file that is too damaged for another format to know, so as to say what is wrong with it.
     */
    @Override
    public boolean recognises(Path file, byte[] head) {
        return FitsFile.starts(head)
                && !FitsFile.is(
                        file,
                        head,
                        fits -> fits.tables(TABLE).isEmpty()
                                && (fits.primary().number("NAXIS", 0) > 0
                                        || (fits.units().size() > 1 && !fits.cutOff())));
    }

    @Override
    public Dataset read(Path file, String name) throws IOException {
        FitsFile fits = FitsFile.open(file);
        if (fits.tables(TABLE).isEmpty()) {
            throw new JdishException("the file is cut off before any table of spectra");
        }
        Optional<Dataset> own = JdishFormat.read(fits, name);
        if (own.isPresent()) {
            return own.get();
        }
        boolean ours = Items.areOurs(fits.primary());
        boolean greenBank = false;
        long declared = 0;
        long whole = 0;
        List<Table> parts = new ArrayList<>();
        for (FitsFile.Unit unit : fits.tables(TABLE)) {
            Items items = new Items(new BinaryTable(fits, unit), fits.primary());
            declared += items.table().declaredRows();
            TableReader reader = items.table().rows() == 0 ? null : new TableReader(items);
            if (reader != null && reader.layout().wholeRows() > 0) {
                whole += reader.layout().wholeRows();
                greenBank = GreenBankDialect.isIn(items);
                Table table =
                        greenBank ? GreenBankDialect.read(reader, reader.common()) : reader.general(reader.common());
                parts.add(reader.withCarried(ours ? SdfitsExport.withExtras(table, reader) : table));
            }
        }
        reportLoss(name, whole, declared, fits.cutOff());
        Table table = Table.concat(parts);
        if (greenBank) {
            FlagRules rules = FlagRules.beside(name);
            // GBTIDL has blanked the spurs in the files that it saves.
            if (rules.isEmpty()
                    && !ours
                    && !fits.primary().has("GUIDEVER")
                    && table.size() > 0
                    && Spurs.areListed(table.row(0))) {
                Messages.warn(name + " has no .flag file to list its VEGAS spurs; flag_spurs() flags them");
            }
            return new Dataset(flagged(GreenBankDialect.numberIntegrations(table), rules), Dataset.Origin.NUMBERED);
        }
        int first = ours
                ? 1
                : Arrays.stream(table.distinct(IntField.SCAN)).findFirst().orElse(0);
        return new Dataset(
                table.withInts(IntField.SCAN, row -> row.scan() - first),
                ours ? Dataset.Origin.SAVED : Dataset.Origin.NAMED);
    }

    private static void reportLoss(String name, long whole, long declared, boolean cutOff) {
        if (whole == 0 && declared > 0) {
            throw new JdishException("the file is cut off before its first complete row");
        } else if (whole < declared) {
            Messages.warn(name + ": the file is cut off; " + (declared - whole) + " of its " + declared
                    + " rows are lost, with any tables after them");
        } else if (cutOff) {
            Messages.warn(name + ": the file is cut off after " + Words.count(whole, "complete row")
                    + "; any tables after them are lost");
        }
    }

    private static Table flagged(Table table, FlagRules rules) {
        if (rules.isEmpty()) {
            return table;
        }
        Map<BitSet, BitSet> shared = new HashMap<>();
        return table.withSpectra(row -> {
            BitSet flags = rules.channels(row);

            return flags.isEmpty()
                    ? row.source()
                    : new Flagged(row.source(), shared.computeIfAbsent(flags, same -> same));
        });
    }
}
