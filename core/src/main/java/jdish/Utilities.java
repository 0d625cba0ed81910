package jdish;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import jdish.internal.handle.DataFiles;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.settings.SettingsMap;
import jdish.options.Option;

/**
 * Printing, lists, files and settings.
 *
 * @subject Utilities
 */
public final class Utilities {
    private static final int LONGEST_RANGE = 50_000_000;

    private Utilities() {}

    /**
     * Prints its arguments with spaces between them, and numbers in full. Also written print x.
     *
     * @usage print(...)
     * @example print('peak', q.stats('max')[0])
     */
    public static void print(Object... values) {
        Messages.print(Arrays.stream(values).map(Values::full).collect(Collectors.joining(" ")));
    }

    public static void print(Object value) {
        Messages.print(Values.full(value));
    }

    public static void print(String[] values) {
        print((Object) values);
    }

    public static void print(double[][] values) {
        print((Object) values);
    }

    public static void print(int[][] values) {
        print((Object) values);
    }

    /**
     * The number of items in a list, array, text, mask, catalogue or fit, or of rows in a scantable.
     *
     * @usage len(x)
     * @arg x what to count
     * @example len(s)
     */
    public static int len(Object x) {
        if (x instanceof Scantable table) {
            return table.nrow();
        } else if (x instanceof CharSequence text) {
            return text.length();
        } else if (x instanceof Map<?, ?> map) {
            return map.size();
        }
        return Values.items(x)
                .orElseThrow(() -> new JdishException(Values.brief(x) + " has no length"))
                .size();
    }

    /**
     * A list of whole numbers from start, which is 0 if left out, up to but not including stop.
     *
     * @usage range(...)
     * @example range(2, 5)
     */
    public static List<Integer> range(int start, int stop, int step) {
        long count = step == 0 ? Long.MAX_VALUE : -Math.floorDiv(start - (long) stop, step);
        if (count > LONGEST_RANGE) {
            throw new JdishException(
                    step == 0 ? "the step must not be 0" : "a range may hold at most " + LONGEST_RANGE + " numbers");
        }
        return IntStream.range(0, (int) Math.max(0, count))
                .mapToObj(i -> start + i * step)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static List<Integer> range(int start, int stop) {
        return range(start, stop, 1);
    }

    public static List<Integer> range(int stop) {
        return range(0, stop, 1);
    }

    /**
     * The different items of a list or array, in the order in which they first come.
     *
     * @usage unique(x)
     * @arg x the list
     * @example unique(s.get_sourcename())
     */
    public static <T> List<T> unique(List<T> x) {
        return x.stream().distinct().collect(Collectors.toCollection(ArrayList::new));
    }

    public static List<String> unique(String[] x) {
        return unique(List.of(x));
    }

    public static double[] unique(double[] x) {
        return Arrays.stream(x).distinct().toArray();
    }

    public static int[] unique(int[] x) {
        return Arrays.stream(x).distinct().toArray();
    }

    /**
     * The data files in a folder, by name.
     *
     * @usage list_files([path='.'], [suffix='rpf'])
     * @arg path the folder
     * @arg suffix the ending of the names, such as 'rpf' or 'fits'; with empty text, any file whose content jdish can
     *     read
     * @example list_files()
     */
    public static List<String> listFiles(String path, String suffix) {
        return UserFiles.entries(UserFiles.resolve(path)).stream()
                .filter(entry -> suffix.isEmpty()
                        ? DataFiles.isData(entry)
                        : Words.lower(entry.toString()).endsWith(Words.lower(suffix)))
                .map(entry ->
                        Path.of(path).resolve(entry.getFileName()).normalize().toString())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * Sets defaults: one key, or several keys of a group. list_rcparameters shows them all.
     *
     * @usage rc(group, [value], **keys)
     * @arg group a key, such as 'insitu' or 'scantable.storage'; or a group, 'scantable' or 'plotter'
     * @arg value the key's new value
     * @arg keys keys of the group, with their values
     * @example rc('scantable', storage='memory')
     * @example rc('insitu', True)
     */
    public static void rc(String group, Option... keys) {
        if (keys.length == 0) {
            Messages.show(Settings.text(Setting.named(group)));
        }
        Settings.set(Arrays.stream(keys)
                .collect(Collectors.toMap(
                        key -> (group.isEmpty() ? "" : group + ".") + key.name(),
                        key -> key.value().toString(),
                        (first, last) -> last)));
    }

    public static void rc(String group, String value) {
        Settings.set(Map.of(group, value));
    }

    public static void rc(String group, boolean value) {
        rc(group, Boolean.toString(value));
    }

    public static void rc(String group, int value) {
        rc(group, Integer.toString(value));
    }

    /**
     * The rc keys as a dictionary. Reading a key gives its present value, and writing one sets it as rc does.
     *
     * @usage rcParams()
     * @example rcParams['plotter.ganged'] = 0
     */
    public static Map<String, Object> rcParams() {
        return new SettingsMap();
    }

    /**
     * Turns rc verbose off if it is on, and on if it is off.
     *
     * @usage toggle_verbose()
     * @example toggle_verbose()
     */
    public static void toggleVerbose() {
        rc(Setting.VERBOSE.key(), !Settings.isOn(Setting.VERBOSE));
    }

    /**
     * Puts every rc key back to its built-in default.
     *
     * @usage rcdefaults()
     * @example rcdefaults()
     */
    public static void rcdefaults() {
        Settings.reset();
    }

    /**
     * Lists every rc key with its present value, as the text of a .jdishrc file.
     *
     * @usage list_rcparameters()
     * @example list_rcparameters()
     */
    public static Listing listRcParameters() {
        return Listing.show(Settings.listing());
    }
}
