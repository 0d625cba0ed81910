package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.handle.Call;
import jdish.internal.handle.Handle;
import jdish.internal.handle.Reading;
import jdish.internal.handle.State;
import jdish.internal.handle.Summary;
import jdish.internal.select.Selection;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.options.Option;
import org.jspecify.annotations.Nullable;

/**
 * Reads part of a file, without averaging. Only the spectra that are asked for are loaded.
 *
 * @owner reader
 * @subject Reading part of a file
 */
public final class DataReader {
    private @Nullable State file;
    private String name = "";

    DataReader() {}

    /**
     * Attaches the reader to a file.
     *
     * @usage open(filename)
     * @arg filename the file or folder
     * @example r.open('raw.sdfits')
     */
    public DataReader open(String filename) {
        file = Reading.state(
                List.of(filename),
                Call.of("scantable", Verbs.absolute(filename)).pin("average", false));
        name = filename;
        return this;
    }

    /**
     * Detaches the reader. Scantables that it has read stay whole.
     *
     * @usage close()
     * @example r.close()
     */
    public void close() {
        file = null;
    }

    /**
     * A scantable of some of the integrations; by default all.
     *
     * @usage read(integrations=None, scans=None, beams=None, ifs=None, pols=None)
     * @arg integrations which cycles of the file, counted from 0 through all its scans
     * @example part = r.read(range(2, 6))
     */
    public Scantable read(Option... options) {
        Call call = Call.of("read").accept("integrations scans beams ifs pols", options);
        Scantable all = new Scantable(new Handle(file()));
        List<List<Row>> cycles = file().table().groups(IntField.SCAN, IntField.CYCLE);
        List<Integer> rows = call.integers("integrations").stream()
                .flatMap(number -> {
                    if (number < 0 || number >= cycles.size()) {
                        throw new JdishException(
                                name + " has integrations 0 to " + (cycles.size() - 1) + ", not " + number);
                    }
                    return cycles.get(number).stream().map(Row::index);
                })
                .toList();
        all.setSelection(
                new Selector(Selection.ALL.withRows(rows)),
                Arrays.stream(options)
                        .filter(option -> !option.name().equals("integrations"))
                        .toArray(Option[]::new));
        return all.copy();
    }

    /**
     * Lists the scans in the file.
     *
     * @usage summary()
     * @example r.summary()
     */
    public Listing summary() {
        return Listing.show(Summary.full(file(), Settings.isOn(Setting.VERBOSE_SUMMARY)));
    }

    private State file() {
        return Optional.ofNullable(file).orElseThrow(() -> new JdishException("the reader has no file; use open"));
    }

    @Override
    public String toString() {
        return file == null ? "reader with no file" : "reader of " + name;
    }
}
