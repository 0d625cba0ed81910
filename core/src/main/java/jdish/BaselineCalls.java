package jdish;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.handle.Argument;
import jdish.internal.handle.Call;
import jdish.internal.reduce.Baseline;
import jdish.internal.reduce.BaselineShape;
import jdish.internal.reduce.BaselineTable;
import jdish.internal.reduce.Fluxes;
import jdish.internal.reduce.Waves;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.LineSearch;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.options.Option;

/** Turns the options of the baseline commands into fits. */
final class BaselineCalls {
    private static final String COMMON = " mask insitu clipthresh clipniter plot getresidual blfile "
            + "bltable overwrite outlog csvformat showprogress minnrow";
    private static final String FINDER = " edge threshold chanAvgLimit";

    private BaselineCalls() {}

    private record Field(String name, Object value) implements Argument {}

    static Scantable sized(
            Verbs.Group self, String name, BaselineShape.Family family, int usualSize, Option... options) {
        String size = family == BaselineShape.Family.CSPLINE ? "npiece" : "order";
        Call call = accept(name, size + " criterion", options);
        Optional<Baseline.Criterion> criterion =
                call.text("criterion").map(word -> Words.parse(Baseline.Criterion.class, "criterion", word));
        return remove(
                self,
                name,
                call,
                Baseline.sized(family, call.integer(size, criterion.isPresent() ? 10 : usualSize), criterion));
    }

    static Scantable sinusoid(Verbs.Group self, String name, Option... options) {
        Call call = accept(name, "applyfft fftmethod fftthresh addwn rejwn", options);
        if (!call.text("fftmethod", "fft").equalsIgnoreCase("fft")) {
            throw Words.unknown("fftmethod", call.text("fftmethod", ""), List.of("fft"));
        }
        String threshold = call.is("fftthresh", String.class)
                ? call.text("fftthresh", "")
                : Words.number(call.number("fftthresh", 3), 9);
        return remove(
                self,
                name,
                call,
                new Waves(
                        call.flag("applyfft", true) ? threshold : "",
                        call.has("addwn") ? call.integers("addwn") : List.of(0),
                        call.integers("rejwn")));
    }

    private static Call accept(String name, String own, Option... options) {
        return Call.of(name).accept(own + COMMON + (name.startsWith("auto") ? FINDER : ""), options);
    }

    private static Scantable remove(Verbs.Group self, String name, Call call, Baseline.Shapes shapes) {
        Baseline baseline = baseline(call, shapes, name.startsWith("auto"), Verbs.rows(self));
        return Verbs.change(self, call, table -> {
            Table result = Fluxes.andFractions(table, all -> baseline.remove(all, call.flag("getresidual", true)));
            report(call, table, row -> Optional.of(baseline));
            return result;
        });
    }

    static Baseline baseline(Call call, Baseline.Shapes shapes, boolean findLines, Table table) {
        return new Baseline(
                shapes,
                masks(call, table),
                findLines
                        ? Optional.of(LineSearch.of(call.number("threshold", 3), call.integer("chanAvgLimit", 1)))
                        : Optional.empty(),
                new Baseline.Clipping(call.number("clipthresh", 3), call.integer("clipniter", 0)));
    }

    /** The mask less the edges: one number for both ends, a pair, or a pair for each IF. */
    static Function<Row, ChannelMask> masks(Call call, Table table) {
        ChannelMask mask = call.mask();
        List<Integer> edges = call.integers("edge");
        int[] ifs = table.distinct(IntField.IF);
        if (edges.isEmpty()) {
            return row -> mask;
        } else if (edges.size() > 2 && edges.size() != 2 * ifs.length) {
            throw new JdishException(
                    "edge is a number, a pair, or a pair for each of " + Words.count(ifs.length, "IF"));
        }
        return row -> {
            int at = edges.size() > 2 ? 2 * Arrays.binarySearch(ifs, row.get(IntField.IF)) : 0;
            return mask.withoutEdges(row.channels(), edges.get(at), edges.get(Math.min(edges.size() - 1, at + 1)));
        };
    }

    /** Writes the fitted baselines where the options ask, and then drops those options from the history. */
    static void report(Call call, Table table, Function<Row, Optional<Baseline>> recipe) {
        List<String> files = Stream.of("blfile", "bltable")
                .map(option -> call.text(option, ""))
                .filter(file -> !file.isEmpty())
                .distinct()
                .toList();
        if (!files.isEmpty() || call.flag("outlog", false)) {
            String text = BaselineTable.write(table, recipe);
            files.forEach(file -> UserFiles.writeText(file, call.flag("overwrite", false), text));
            if (call.flag("outlog", false)) {
                Messages.show(text.strip());
            }
        }
        call.without("blfile", "bltable", "overwrite", "outlog");
    }

    static Map<Integer, Baseline> perRow(List<? extends Map<String, ?>> recipes, Table table) {
        Map<Integer, Baseline> baselines = new HashMap<>();
        Map<String, String> renamed = Map.of("thresh", "threshold", "chan_avg_limit", "chanAvgLimit");
        for (Map<String, ?> recipe : recipes) {
            Call call = Call.of("blinfo")
                    .accept(
                            "row blfunc order npiece nwave masklist clipthresh clipniter use_linefinder" + FINDER,
                            recipe.entrySet().stream()
                                    .map(entry -> new Field(
                                            renamed.getOrDefault(entry.getKey(), entry.getKey()), entry.getValue()))
                                    .toArray(Argument[]::new));
            Row row = table.row(call.integer("row", -1));
            List<Integer> ends = call.integers("masklist");
            if (!ends.isEmpty()) {
                call.pin(
                        "mask",
                        Mask.parse(
                                row.channels(),
                                IntStream.range(0, (ends.size() + 1) / 2)
                                        .mapToObj(i -> ends.get(2 * i) + "~"
                                                + (2 * i + 1 < ends.size() ? ends.get(2 * i + 1) : ""))
                                        .collect(Collectors.joining(";"))));
            }
            BaselineShape.Family family = call.choice("blfunc", BaselineShape.Family.POLY);
            Baseline.Shapes shapes = family == BaselineShape.Family.SINUSOID
                    ? new Waves("", call.integers("nwave"), List.of())
                    : Baseline.sized(
                            family,
                            family == BaselineShape.Family.CSPLINE
                                    ? call.integer("npiece", 2)
                                    : call.integer("order", 0),
                            Optional.empty());
            baselines.put(row.index(), baseline(call, shapes, call.flag("use_linefinder", false), table));
        }
        return baselines;
    }
}
