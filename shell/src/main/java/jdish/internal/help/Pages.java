package jdish.internal.help;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/** The text of help, for the prompt and for the manual. */
public final class Pages {
    private static final int WIDTH = 78;
    private static final String WELCOME = """
            jdish reduces single-dish radio spectra. To start with:

              s = scantable('file.rpf')        or, with no data to hand, s = simulate()
              s.summary()
              q = s.auto_quotient()
              q.set_unit('km/s')
              plotter.plot(q)

            Tab completes commands, arguments, values and file names.

              commands()                       every command, by subject
              help scantable                   the commands of one kind of object
              help s.smooth   or   s.smooth?   one command
              help baseline                    search for a word
              ls, cd folder, pwd, !command     the system's shell
              show_java(), trace()             the Java of the last line; the last error in full
              Ctrl-C, Ctrl-R, Ctrl-D           stop a command; search what you have typed; quit

            Expressions are Python's: y = q.get_spectrum(0); mean(y[y > 1])
            Loops and functions are Java's: for (var i : range(4)) { print(i) }""";

    private Pages() {}

    /** Help on a command, a kind of object or a word. The function gives the class of a variable, or empty text. */
    public static String about(String topic, UnaryOperator<String> typeOf) {
        HelpIndex index = HelpIndex.get();
        if (topic.isEmpty()) {
            return WELCOME;
        }
        int dot = topic.indexOf('.');
        String name = topic.substring(topic.lastIndexOf('.') + 1);
        Optional<String> type = type(dot < 0 ? topic : topic.substring(0, dot), typeOf);
        if (dot < 0 && type.isPresent()) {
            String owner = index.of(type.get()).findFirst().orElseThrow().owner();
            return wrap(index.topics().getOrDefault(owner, ""), "", "") + "\n\n"
                    + index.find("", owner).map(maker -> page(maker) + "\n\n").orElse("")
                    + list(index.of(type.get()).toList());
        }
        List<Command> found = type.flatMap(known -> index.find(known, name))
                .map(List::of)
                .orElseGet(() -> Stream.concat(index.find("", name).stream(), index.methods(name).stream())
                        .toList());
        return found.isEmpty() ? search(name) : found.stream().map(Pages::page).collect(Collectors.joining("\n\n"));
    }

    private static Optional<String> type(String word, UnaryOperator<String> typeOf) {
        return HelpIndex.get().commands().stream()
                .filter(command -> !command.isGlobal()
                        && (command.type().equals(typeOf.apply(word))
                                || command.type().equalsIgnoreCase(word)
                                || Command.plain(word).replace("asap", "").equals(Command.plain(command.owner()))))
                .map(Command::type)
                .findFirst();
    }

    /** The commands whose help has all these words. */
    public static String search(String words) {
        List<Command> all = HelpIndex.get().commands();
        List<Command> found = all.stream()
                .filter(command -> Arrays.stream(Words.lower(words).split("\\s+", -1))
                        .allMatch(Words.lower(page(command).replaceAll("\\s+", " "))::contains))
                .toList();
        if (found.isEmpty()) {
            throw new JdishException("no help mentions '" + words + "'"
                    + Words.hint(words, all.stream().map(Command::name).toList()));
        }
        return list(found);
    }

    /** One line for each command, under its subject. */
    public static String list(List<Command> commands) {
        return bySubject(commands).entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().get(0).isGlobal()
                                ? ""
                                : " (" + entry.getValue().get(0).owner() + ")") + "\n"
                        + entry.getValue().stream()
                                .map(command -> wrap(
                                        command.purpose(), Words.format("  %-24s", command.name()), " ".repeat(26)))
                                .collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n"));
    }

    private static Map<String, List<Command>> bySubject(List<Command> commands) {
        return commands.stream()
                .collect(Collectors.groupingBy(Command::subject, LinkedHashMap::new, Collectors.toList()));
    }

    public static String signature(Command command) {
        return wrap((command.isGlobal() ? "" : command.owner() + ".") + command.usage(), "", "    ");
    }

    private static String page(Command command) {
        int column = command.parameters().stream()
                        .mapToInt(parameter -> parameter.name().length())
                        .max()
                        .orElse(0)
                + 2;
        String arguments = described(command)
                .map(parameter -> "\n"
                        + wrap(
                                parameter.meaning(),
                                "  " + parameter.name()
                                        + " ".repeat(column - parameter.name().length()),
                                " ".repeat(column + 2)))
                .collect(Collectors.joining());
        return signature(command) + "\n\n" + wrap(command.text(), "  ", "  ")
                + (arguments.isEmpty() ? "" : "\n" + arguments)
                + "\n\n  Example:"
                + command.examples().stream().map(line -> "\n    " + line).collect(Collectors.joining())
                + (command.name().equals(command.javaName()) ? "" : "\n  In Java: " + command.javaName());
    }

    private static Stream<Command.Parameter> described(Command command) {
        return command.parameters().stream().filter(parameter -> parameter.passing() != Command.Passing.FREE);
    }

    private static String wrap(String text, String first, String indent) {
        StringJoiner paragraphs = new StringJoiner("\n\n");
        for (String paragraph : text.split("\n\n", -1)) {
            StringBuilder lines = new StringBuilder(paragraphs.length() == 0 ? first : indent);
            int start = lines.length();
            for (String word : paragraph.split(" ", -1)) {
                boolean fits = lines.length() - lines.lastIndexOf("\n") + word.length() <= WIDTH;
                lines.append(lines.length() == start ? "" : fits ? " " : "\n" + indent)
                        .append(word);
            }
            paragraphs.add(lines);
        }
        return paragraphs.toString();
    }

    /** The command reference, in Markdown. An argument that several commands share is described at its first. */
    static String reference(HelpIndex index) {
        StringBuilder text = new StringBuilder("""
                # Commands

                The build writes this page from the Javadoc; `help` at the prompt shows the same text.
                Arguments go by position or by name. Those in [brackets] or with a default may be left out.
                `rc` means that the [rc file](prompt.md#settings) gives the default.

                """);
        Map<String, List<Command>> subjects = bySubject(index.commands());
        text.append(subjects.keySet().stream()
                        .map(subject -> "[" + subject + "](#"
                                + Words.lower(subject).replace(",", "").replace(' ', '-') + ")")
                        .collect(Collectors.joining(" |\n")))
                .append("\n");
        subjects.forEach((subject, commands) -> {
            text.append("\n## ")
                    .append(subject)
                    .append("\n\n")
                    .append(markdown(index.topics().getOrDefault(subject, "")))
                    .append("\n");
            Set<Command.Parameter> seen = new HashSet<>();
            for (Command command : commands) {
                text.append("\n### ")
                        .append(command.title())
                        .append("\n\n`")
                        .append(command.usage())
                        .append("`\n\n")
                        .append(markdown(command.text()))
                        .append("\n\n");
                String arguments = described(command)
                        .filter(seen::add)
                        .map(each -> "- `" + each.name() + "`: " + markdown(each.meaning()) + "\n")
                        .collect(Collectors.joining());
                text.append(arguments.isEmpty() ? "" : arguments + "\n")
                        .append("Example: `")
                        .append(String.join("; ", command.examples()))
                        .append("`\n");
            }
        });
        return text.toString();
    }

    private static String markdown(String text) {
        return text.replaceAll("[*$<]", "\\\\$0");
    }
}
