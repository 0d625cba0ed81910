package jdish.internal.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.Sums;
import jdish.internal.table.Axis;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;

/**
 * Finds the Tsys spectra that serve a signal, which may have been measured in another window.
 *
 * @param named for some IFs, the window that the user named
 */
public record TsysWindows(Map<Integer, Integer> named) {
    private static final Pattern ENTRY =
            Pattern.compile("[\\s,]*(\\d{1,6})\\s*:\\s*\\[?((?:[\\s,;]*\\d{1,6}+(?!\\s*:))+)\\s*]?");

    /** From text such as 9:17,11:19 or {9:[17,19]}, in which each Tsys window comes before the IFs that it serves. */
    public static TsysWindows parse(String text) {
        String bare = text.strip().replaceAll("^\\{|}$", "").strip();
        Map<Integer, Integer> named = new TreeMap<>();
        Matcher entry = ENTRY.matcher(bare);
        for (int at = 0; at < bare.length(); at = entry.end()) {
            if (bare.length() > 2000 || !entry.region(at, bare.length()).lookingAt()) {
                throw new JdishException(
                        "spwmap gives each Tsys window and then the IFs that it serves, as in '9:17,11:19', not '"
                                + text + "'");
            }
            for (String served : Words.split(entry.group(2).replace(';', ' '))) {
                if (named.put(Integer.parseInt(served), Integer.parseInt(entry.group(1))) != null) {
                    throw new JdishException("spwmap names IF " + served + " twice");
                }
            }
        }
        return new TsysWindows(named);
    }

    /**
     * The usable Tsys spectra of a row's signal, with NaN for values that are not positive. If no window is named they
     * are those of its own, or else of the only one that covers it. There are none if the table has none.
     */
    List<Row> of(Row science) {
        int own = science.get(IntField.IF);
        if (science.table().tsysSpectra().isEmpty()) {
            if (!named.isEmpty()) {
                throw new JdishException(
                        "these data have no Tsys spectra for spwmap to choose from; calibrate each file "
                                + "before merging");
            }
            return List.of();
        }
        Table all = science.table().tsysSpectra().orElseThrow();
        if (science.product().basis() == Product.Basis.STOKES && all.distinct(IntField.POL).length > 1) {
            throw new JdishException("the Tsys spectra are those of each feed, and these rows hold "
                    + science.product().label() + "; calibrate before combining the feeds");
        }
        int[] windows = all.distinct(IntField.IF);
        int[] covering = all.filter(row -> covers(row, science)).distinct(IntField.IF);
        if (!named.containsKey(own) && Arrays.binarySearch(windows, own) < 0 && covering.length != 1) {
            throw new JdishException("IF " + own + " has no Tsys of its own; give spwmap, as in '"
                    + (covering.length > 0 ? covering : windows)[0] + ":" + own + "'. The Tsys windows are "
                    + Words.ranges(windows));
        }
        int window = named.containsKey(own)
                ? named.getOrDefault(own, own)
                : Arrays.binarySearch(windows, own) >= 0 ? own : covering[0];
        List<Field> keys = List.of(IntField.ANTENNA, IntField.BEAM, IntField.POL);
        List<Row> rows = all.filter(row ->
                        row.get(IntField.IF) == window && Keys.of(row, keys).equals(Keys.of(science, keys)))
                .withSpectra(row -> SpectrumSource.of(positive(row.usable())))
                .rows()
                .filter(row -> Sums.anyFinite(row.usable()))
                .toList();
        if (rows.isEmpty()) {
            throw new JdishException(
                    "there is no Tsys in window " + window + " for antenna " + science.get(IntField.ANTENNA) + ", "
                            + science + "; the Tsys windows are " + Words.ranges(windows));
        } else if (window != own && !covers(rows.get(0), science)) {
            throw new JdishException(
                    "Tsys window " + window + " does not cover IF " + own + "; spwmap gives the Tsys window first");
        }
        return rows;
    }

    /**
     * A row's Tsys at each channel, in the shape of the nearest measurement in its own window; level if there is none.
     */
    public static double[] shapeOf(Row row) {
        List<Field> keys = List.of(IntField.ANTENNA, IntField.BEAM, IntField.IF, IntField.POL);
        double[] shape = row.table().tsysSpectra().stream()
                .flatMap(Table::rows)
                .filter(tsys -> Keys.of(tsys, keys).equals(Keys.of(row, keys)))
                .min(Comparator.comparingDouble(tsys -> Math.abs(tsys.timeMjd() - row.timeMjd())))
                .map(tsys -> onChannelsOf(row, tsys, positive(tsys.usable())))
                .filter(Sums::anyFinite)
                .map(values -> new Spectrum(values).toDoubles())
                .orElseGet(() ->
                        DoubleStream.generate(() -> 1).limit(row.channels()).toArray());
        double mean = Arrays.stream(shape).average().orElse(1);
        return Arrays.stream(shape).map(value -> row.tsys() * (value / mean)).toArray();
    }

    private static boolean covers(Row tsys, Row science) {
        double channel = tsys.axis().channel(science.centreHz());
        return channel >= -0.5 && channel <= tsys.channels() - 0.5;
    }

    private static float[] positive(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] > 0 ? values[i] : Float.NaN;
        }
        return values;
    }

    /** Tsys on a row's channels: linear through the unflagged ones of its window, and level beyond its ends. */
    static float[] onChannelsOf(Row science, Row window, float[] values) {
        if (!Sums.anyFinite(values)) {
            return Spectrum.blank(science.channels()).values();
        }
        Axis own = science.axis(window.frame());
        Axis measured = window.axis();
        int last = values.length - 1;
        return Interpolation.LINEAR.sample(
                Spectrum.toFloats(Interpolation.bridge(values)),
                science.channels(),
                i -> last == 0 ? 0 : Math.max(0, Math.min(last, measured.channel(own.hertz(i)))));
    }
}
