package jdish.internal.handle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.NamePattern;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.reduce.Angles;
import jdish.internal.reduce.Average;
import jdish.internal.reduce.Averages;
import jdish.internal.reduce.Merge;
import jdish.internal.reduce.Weight;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.signal.ChannelMask;
import jdish.internal.sky.Observatory;
import jdish.internal.table.AxisState;
import jdish.internal.table.IntField;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Makes one table from the data in files. */
public final class Reading {
    private static final String OFF_NAMES = ".*(_R|\\+R|-R|_e|_w)";
    /** Tidbinbilla marks its offs with a bare e or w. */
    private static final String TIDBINBILLA_OFF_NAMES = ".*(_R|\\+R|-R|e|w)";

    private Reading() {}

    /** Reads the files as the call's options and the rc keys say, and pins in the call what it decided. */
    public static State state(List<String> names, Call call) {
        if (names.isEmpty()) {
            throw new JdishException("the list of files is empty");
        }
        Optional<String> unit = call.text("unit").map(Reading::fluxUnit);
        Format.Choices choices = new Format.Choices(call.text("datacolumn"), call.number("dut1"), call.text("iers"));
        choices.iersFile()
                .ifPresent(file -> call.pin("iers", UserFiles.resolve(file).toString()));
        List<Dataset> files = names.stream()
                .flatMap(name -> DataFiles.read(name, choices).stream())
                .toList();
        Dataset first = files.get(0);
        if (files.size() == 1
                && first.history().isPresent()
                && Stream.of("unit", "parallactify", "frame").noneMatch(call::has)
                && !call.flag("average", false)) {
            return State.of(
                    first.table(), first.axes().orElseThrow(), first.history().orElseThrow());
        }
        String reference = call.text("reference", Settings.text(Setting.REFERENCE));
        boolean corrected = call.flag("parallactify", Setting.PARALLACTIFY);
        List<Table> tables = files.stream()
                .map(file -> file.origin() == Dataset.Origin.NAMED ? markOffs(file.table(), reference) : file.table())
                .map(table -> unit.map(label -> table.with(TextField.FLUX_UNIT, label))
                        .orElse(table))
                .map(table -> corrected ? table.with(IntField.PARALLACTIFIED, 1) : table)
                .toList();
        Table table = tables.size() == 1 || files.stream().allMatch(file -> file.origin() == Dataset.Origin.NUMBERED)
                ? Table.concat(tables)
                : Merge.of(tables, OptionalDouble.empty());
        if (table.tsysSpectra().isEmpty()
                && tables.stream().anyMatch(part -> part.tsysSpectra().isPresent())) {
            Messages.warn("the Tsys spectra of several files are not joined; calibrate each file, and then merge");
        }
        // Data that cannot be taken to another frame are shown in their own.
        AxisState shown = first.axes()
                .orElse(AxisState.channelsIn(
                        table.row(0).canChangeFrame()
                                ? Settings.frame()
                                : table.row(0).frame()));
        AxisState axes = shown.with(call.choice("frame", shown.frame()));
        boolean average = call.has("average")
                ? call.flag("average", false)
                : Settings.isOn(Setting.AUTO_AVERAGE)
                        && files.stream().allMatch(file -> file.origin() == Dataset.Origin.NAMED)
                        && !Averages.needsItsCycles(table);
        call.pin("average", average).pin("frame", axes.frame().name()).pin("reference", reference);
        Average plain = new Average(Weight.NONE, ChannelMask.ALL, Settings.storage());
        return State.of(
                average
                        ? Angles.asVectors(table, all -> Averages.time(all, plain, Averages.Apart.SCAN, axes.frame()))
                        : table,
                axes,
                withRemarks(call.toHistory(History.Kind.NEW), files));
    }

    /** Each remark becomes a comment of one line. A backslash is doubled, or Java would take it for an escape. */
    private static History withRemarks(History read, List<Dataset> files) {
        History history = read;
        for (Dataset.Remark remark :
                files.stream().flatMap(file -> file.remarks().stream()).toList()) {
            String text = remark.text().replace('`', '\'').replace("\\", "\\\\").replaceAll("\\R|\\p{Cntrl}", " ");
            history = new History(
                    remark.when(),
                    History.Kind.IN_PLACE,
                    "// " + History.placeholder(0) + ", before it was read: " + text,
                    List.of(history));
        }
        return history;
    }

    public static String fluxUnit(String word) {
        return Stream.of("K", "Jy")
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Words.unknown("unit", word, List.of("K", "Jy")));
    }

    /** An off keeps its name, and an on loses a final _S. Rows that the file itself marks as off stay so. */
    private static Table markOffs(Table table, String reference) {
        boolean tidbinbilla = table.row(0).isFrom(Observatory.TIDBINBILLA);
        Set<String> offs = table.distinct(TextField.SOURCE).stream()
                .filter(NamePattern.regex(
                        !reference.isEmpty() ? reference : tidbinbilla ? TIDBINBILLA_OFF_NAMES : OFF_NAMES))
                .collect(Collectors.toSet());
        Map<String, String> shortened = table.distinct(TextField.SOURCE).stream()
                .collect(Collectors.toMap(
                        name -> name, name -> offs.contains(name) ? name : name.replaceFirst("_S$", "")));
        return table.withColumn(TextField.RECORDED_NAME, table.column(TextField.SOURCE))
                .withInts(
                        IntField.SOURCE_TYPE,
                        row -> offs.contains(row.sourceName()) ? SourceType.OFF.code() : row.get(IntField.SOURCE_TYPE))
                .withTexts(TextField.SOURCE, row -> shortened.getOrDefault(row.sourceName(), ""));
    }
}
