package jdish;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Export;
import jdish.internal.handle.History;
import jdish.internal.handle.Inside;
import jdish.internal.handle.State;
import jdish.internal.handle.Summary;
import jdish.internal.select.Selection;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.table.TextField;
import jdish.options.FileOptions;
import jdish.options.Option;

/**
 * What a scantable says of itself, and how it is kept.
 *
 * @subject Listings, history and files
 */
interface Records extends Verbs.Group {
    /**
     * Lists the selected scans and their frequency set-ups. rc scantable.verbosesummary lists each beam.
     *
     * @usage summary(filename=None, overwrite=False)
     * @arg filename write it to this file, and do not print it
     * @example s.summary()
     */
    default Listing summary(Option... options) {
        return Listing.show(
                Summary.full(Verbs.state(this), Settings.isOn(Setting.VERBOSE_SUMMARY)),
                Call.of("summary").accept("filename overwrite", options));
    }

    /**
     * Lists the steps that made this scantable.
     *
     * @usage history(filename=None, nrows=-1, start=0, overwrite=False)
     * @arg filename write it to this file. A name that ends in .jsh gets a script that rebuilds the scantable, as the
     *     variable result, bit for bit from its raw files
     * @arg nrows how many steps to list; -1 is all
     * @arg start the first step to list
     * @example q.history('again.jsh')
     */
    default Listing history(Option... options) {
        Call call = Call.of("history").accept("filename nrows start overwrite", options);
        History history = Verbs.state(this).history();
        if (Words.lower(call.text("filename", "")).endsWith(".jsh")) {
            return Listing.show(history.script().strip(), call);
        }
        List<History.Entry> entries = history.entries();
        List<String> steps = history.statements();
        int count = call.integer("nrows", -1);
        return Listing.show(
                IntStream.range(Math.max(0, call.integer("start", 0)), steps.size())
                        .limit(count < 0 ? steps.size() : count)
                        .mapToObj(i -> entries.get(i).when() + "  "
                                + (steps.get(i).length() > 400 ? steps.get(i).substring(0, 400) + "..." : steps.get(i)))
                        .collect(Collectors.joining("\n")),
                call);
    }

    /**
     * Forgets the history, and what undo could take back.
     *
     * @usage drop_history()
     * @example q.drop_history()
     */
    default void dropHistory() {
        Verbs.handle(this).dropHistory();
    }

    /**
     * Takes back the last step that changed data, flags or metadata in place. Units, frames and selections stay.
     *
     * <p>Up to 100 steps are kept, within the memory that rc scantable.undo allows.
     *
     * @usage undo()
     * @example q.scale(2)
     * @example q.undo()
     */
    default void undo() {
        Verbs.handle(this).undo();
    }

    /**
     * Writes the selected rows to a file of exactly this name. Nothing is regridded.
     *
     * @usage save([name], format=rc, overwrite=False, stokes=False)
     * @arg name the file; by default scantable, a dot, and the format
     * @arg format 'JDISH', which is SDFITS with extensions and loses nothing; 'SDFITS', 'ASCII', 'CSV', 'ECSV', 'FITS',
     *     'CLASS', 'MS2' or 'ASAP'. By default rc scantable.save
     * @arg stokes convert to Stokes parameters first
     * @example q.save('orion.sdfits')
     */
    default void save(String name, Option... options) {
        Call call = Call.of("save").accept("format overwrite stokes", options);
        String format = call.text("format", Settings.text(Setting.SAVE));
        State state = Verbs.state(call.flag("stokes", false) ? ((Scantable) this).convertPol("stokes") : this);
        // The file holds only the selected rows, as a copy does.
        History history = state.selection().equals(Selection.ALL) ? state.history() : state.historyOfCopy();
        List<Path> written = Export.named(format)
                .write(
                        state.rows(),
                        state.axes(),
                        Optional.of(history).filter(kept -> Settings.isOn(Setting.HISTORY)),
                        name,
                        call.flag("overwrite", false));
        Messages.note("wrote " + Words.list(written));
    }

    default void save(String name, String format, Option... options) {
        save(name, Option.first(FileOptions.format(format), options));
    }

    default void save(Option... options) {
        save(
                "scantable."
                        + Words.lower(Call.of("save")
                                .accept("format overwrite stokes", options)
                                .text("format", Settings.text(Setting.SAVE))),
                options);
    }

    /**
     * The fit that store_fit last kept in a row.
     *
     * @usage get_fit([row=0], index=-1)
     * @arg index which of the row's fits, counting from 0; -1 is the last
     * @example f.store_fit()
     * @example q.get_fit(0)
     */
    default FitResult getFit(int row, Option... options) {
        List<String> fits =
                Verbs.rows(this).row(row).get(TextField.FITS).lines().toList();
        int index = Call.of("getFit").accept("index", options).integer("index", -1);
        if (index < -fits.size() || index >= fits.size()) {
            throw new JdishException(
                    "row " + row + " has " + Words.count(fits.size(), "stored fit") + "; store_fit keeps one");
        }
        return FitResult.parse(fits.get(Math.floorMod(index, fits.size())));
    }

    /**
     * Keeps a fit in a row, in place, as store_fit does.
     *
     * @usage add_fit(row, fit)
     * @arg fit what get_parameters or get_fit returned
     * @example q.add_fit(1, f.get_parameters())
     */
    default void addFit(int row, FitResult fit) {
        String line = Inside.of(fit).encode() + "\n";
        Verbs.handle(this)
                .changeInPlace(
                        Call.of("addFit", Verbs.rows(this).row(row).index(), fit),
                        table -> table.withTexts(
                                TextField.FITS, each -> each.get(TextField.FITS) + (each.index() == row ? line : "")));
    }
}
