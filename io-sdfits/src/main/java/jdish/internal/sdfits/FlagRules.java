package jdish.internal.sdfits;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import jdish.internal.base.TextLine;
import jdish.internal.base.UserFiles;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;

/** The rules in the .flag file beside a Green Bank file. */
final class FlagRules {
    private static final List<IntField> INDICES =
            List.of(IntField.SCAN, IntField.CYCLE, IntField.POL, IntField.IF, IntField.BEAM);
    private static final int LAST = Integer.MAX_VALUE - 1;

    private final List<Rule> rules = new ArrayList<>();
    private final Map<Integer, List<Rule>> byScan = new HashMap<>();

    private record Rule(IntPredicate record, List<IntPredicate> indices, List<ChannelMask.Run> channels) {
        boolean covers(Row row) {
            return record.test(row.index())
                    && IntStream.range(0, INDICES.size())
                            .allMatch(i -> indices.get(i).test(row.get(INDICES.get(i))));
        }
    }

    /** No rules, if there is no such file. */
    static FlagRules beside(String dataFile) {
        String name = dataFile.replaceFirst("(?i)(\\.(sd)?fits)?(\\.gz)?$", ".flag");
        return new FlagRules(Files.isRegularFile(UserFiles.resolve(name)) ? TextLine.read(name) : List.of());
    }

    FlagRules(List<TextLine> lines) {
        boolean inHeader = false;
        for (TextLine line : lines) {
            String text = line.text().strip();
            if (text.startsWith("[")) {
                inHeader = !text.equalsIgnoreCase("[flags]");
            } else if (!inHeader) {
                rules.add(rule(line));
            }
        }
    }

    private static Rule rule(TextLine line) {
        List<String> fields =
                Arrays.stream(line.text().split("\\|", 9)).map(String::strip).toList();
        if (fields.size() < 9) {
            throw line.wrong("a flag rule has nine fields between | signs, and this has " + fields.size());
        }
        String[] firsts = fields.get(6).split(",", -1);
        String[] lasts = fields.get(7).split(",", -1);
        if (firsts.length != lasts.length) {
            throw line.wrong("BCHAN and ECHAN must list as many channels as each other");
        }
        List<ChannelMask.Run> runs = IntStream.range(0, firsts.length)
                .mapToObj(i -> new ChannelMask.Run(number(line, firsts[i], 0), number(line, lasts[i], LAST)))
                .toList();
        return new Rule(
                numbers(line, fields.get(0)),
                fields.subList(1, 6).stream().map(field -> numbers(line, field)).toList(),
                runs);
    }

    private static IntPredicate numbers(TextLine line, String field) {
        List<ChannelMask.Run> ranges = Arrays.stream(field.split(",", -1))
                .map(item -> item.split(":", 2))
                .map(ends -> new ChannelMask.Run(number(line, ends[0], 0), number(line, ends[ends.length - 1], LAST)))
                .toList();
        return value -> ranges.stream().anyMatch(range -> value >= range.first() && value <= range.last());
    }

    private static int number(TextLine line, String word, int any) {
        if (!word.strip().matches("\\*|\\d{1,9}")) {
            throw line.wrong("'" + word.strip() + "' is not a number or *");
        }
        return word.strip().equals("*") ? any : Integer.parseInt(word.strip());
    }

    boolean isEmpty() {
        return rules.isEmpty();
    }

    /** The channels that the rules flag in a row, whose index is its record number in the file. */
    BitSet channels(Row row) {
        BitSet flagged = new BitSet();
        byScan
                .computeIfAbsent(
                        row.scan(),
                        scan -> rules.stream()
                                .filter(rule -> rule.indices.get(0).test(scan))
                                .toList())
                .stream()
                .filter(rule -> rule.covers(row))
                .flatMap(rule -> rule.channels.stream())
                .forEach(run -> flagged.set(
                        Math.min(row.channels(), Math.min(run.first(), run.last())),
                        Math.min(row.channels(), Math.max(run.first(), run.last()) + 1)));
        return flagged;
    }
}
