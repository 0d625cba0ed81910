package jdish.internal.handle;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;

/** One step in the making of a table, with the steps that its inputs came from. */
public final class History {
    private static final Pattern PLACEHOLDER = Pattern.compile("`(\\d+)`");

    private final Instant when;
    private final Kind kind;
    private final String java;
    private final List<History> inputs;

    /** The names are part of the JDISH file format. */
    public enum Kind {
        /** An expression whose value is a new table. */
        NEW,
        /** A statement that changes its first input. */
        IN_PLACE,
        /** A table whose making was not recorded. */
        UNKNOWN
    }

    /** A step as it is stored, with its inputs as the numbers of earlier steps. */
    public record Entry(Instant when, Kind kind, String java, List<Integer> inputs) {}

    History(Instant when, Kind kind, String java, List<History> inputs) {
        this.when = when;
        this.kind = kind;
        this.java = java;
        this.inputs = List.copyOf(inputs);
    }

    static String placeholder(int input) {
        return "`" + input + "`";
    }

    public Kind kind() {
        return kind;
    }

    /** The last of the entries, linked to those before it. */
    public static History of(List<Entry> entries) {
        List<History> steps = new ArrayList<>();
        for (Entry entry : entries) {
            long mentioned = PLACEHOLDER
                    .matcher(entry.java)
                    .results()
                    .filter(match -> Integer.parseInt(match.group(1)) < entry.inputs.size())
                    .count();
            if (mentioned != entry.inputs.size()
                    || mentioned * 2 != entry.java.chars().filter(c -> c == '`').count()
                    || (entry.kind == Kind.IN_PLACE && mentioned == 0)) {
                throw new JdishException("a step of the history does not match its inputs");
            }
            steps.add(new History(
                    entry.when,
                    entry.kind,
                    entry.java,
                    entry.inputs.stream().map(steps::get).toList()));
        }
        return steps.get(steps.size() - 1);
    }

    /** Every step, each after its inputs. Written without recursion, since a loop can make a history very long. */
    public List<Entry> entries() {
        IdentityHashMap<History, Integer> numbers = new IdentityHashMap<>();
        List<Entry> entries = new ArrayList<>();
        Deque<History> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            History step = waiting.element();
            Optional<History> unlisted = step.inputs.stream()
                    .filter(input -> !numbers.containsKey(input))
                    .findFirst();
            if (unlisted.isPresent()) {
                waiting.push(unlisted.get());
            } else {
                numbers.put(waiting.pop(), entries.size());
                entries.add(new Entry(
                        step.when,
                        step.kind,
                        step.java,
                        step.inputs.stream().map(numbers::get).toList()));
            }
        }
        return entries;
    }

    /** Each step as a line of Java. The last table is named {@code result}. */
    public List<String> statements() {
        List<Entry> entries = entries();
        int[] uses = new int[entries.size()];
        entries.forEach(entry -> entry.inputs.forEach(input -> uses[input]++));
        int[] variable = new int[entries.size()];
        int count = 0;
        for (int i = 0; i < variable.length; i++) {
            Entry entry = entries.get(i);
            variable[i] = entry.kind == Kind.IN_PLACE && uses[entry.inputs.get(0)] == 1
                    ? variable[entry.inputs.get(0)]
                    : ++count;
        }
        IntFunction<String> name =
                step -> variable[step] == variable[variable.length - 1] ? "result" : "t" + variable[step];
        return IntStream.range(0, entries.size())
                .mapToObj(i -> statement(entries.get(i), name.apply(i), name))
                .toList();
    }

    private static String statement(Entry entry, String own, IntFunction<String> name) {
        String java = PLACEHOLDER.matcher(entry.java).replaceAll(match -> {
            int input = Integer.parseInt(match.group(1));
            return input == 0 && entry.kind == Kind.IN_PLACE ? own : name.apply(entry.inputs.get(input));
        });
        if (entry.kind != Kind.IN_PLACE) {
            return entry.kind == Kind.NEW
                    ? "var " + own + " = " + java + ";"
                    : "// " + own + ": its earlier history was dropped";
        }
        String before = name.apply(entry.inputs.get(0));
        // A table that other steps also use is copied before it is changed.
        return (before.equals(own) ? "" : "var " + own + " = " + before + ".copy(whole(true)); ") + java + ";";
    }

    /** A script that rebuilds the table. */
    public String script() {
        if (entries().stream().anyMatch(entry -> entry.kind == Kind.UNKNOWN)) {
            throw new JdishException("part of the history was dropped, so no script can rebuild this scantable");
        }
        return "// Rebuilds a scantable, as 'result', from the files that it was read from.\n"
                + String.join("\n", statements()) + "\n";
    }
}
