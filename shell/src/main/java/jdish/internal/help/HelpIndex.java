package jdish.internal.help;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every command, as {@link HelpBuilder} found it when jdish was built.
 *
 * @param topics what each owner and subject is about
 * @param factories the full name of the class that makes each option
 */
public record HelpIndex(List<Command> commands, Map<String, String> topics, Map<String, String> factories) {
    static final String FILE = "help.index";

    private static final class Built {
        static final HelpIndex INDEX = load();
    }

    public static HelpIndex get() {
        return Built.INDEX;
    }

    /** The commands of the class with this simple name; with no name, the globals. */
    public Stream<Command> of(String type) {
        return commands.stream()
                .filter(command ->
                        type.isEmpty() ? command.isGlobal() : command.type().equals(type));
    }

    public boolean isOwner(String type) {
        return !type.isEmpty() && of(type).findAny().isPresent();
    }

    /** By the exact Java name, or else ASAP's exact spelling, or else any spelling. */
    public Optional<Command> find(String type, String name) {
        String plain = Command.plain(name);
        return of(type).filter(command -> command.javaName().equals(name))
                .findFirst()
                .or(() ->
                        of(type).filter(command -> command.name().equals(name)).findFirst())
                .or(() -> of(type).filter(command -> command.names().stream()
                                .anyMatch(each -> Command.plain(each).equals(plain)))
                        .findFirst());
    }

    /** The methods of this name in any class, the scantable's first. */
    public List<Command> methods(String name) {
        return commands.stream()
                .filter(command -> !command.isGlobal())
                .map(Command::type)
                .distinct()
                .flatMap(type -> find(type, name).stream())
                .toList();
    }

    void write(DataOutputStream out) throws IOException {
        for (Map<String, String> map : List.of(topics, factories)) {
            writeAll(
                    out,
                    map.entrySet().stream()
                            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                            .toList());
        }
        out.writeInt(commands.size());
        for (Command command : commands) {
            writeAll(
                    out,
                    List.of(
                            command.type(),
                            command.owner(),
                            command.subject(),
                            command.usage(),
                            command.text(),
                            command.returns()));
            writeAll(out, command.names());
            writeAll(out, command.examples());
            writeAll(out, command.arities().stream().map(String::valueOf).toList());
            writeAll(
                    out,
                    command.parameters().stream()
                            .flatMap(each -> Stream.of(
                                    each.name(),
                                    each.passing().name(),
                                    each.otherwise(),
                                    each.meaning(),
                                    each.factory(),
                                    "" + each.isSwitch()))
                            .toList());
        }
    }

    private static void writeAll(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static HelpIndex load() {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(Objects.requireNonNull(HelpIndex.class.getResourceAsStream(FILE), FILE)))) {
            Map<String, String> topics = pairs(readAll(in));
            Map<String, String> factories = pairs(readAll(in));
            List<Command> commands = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                List<String> head = readAll(in);
                List<String> names = readAll(in);
                List<String> examples = readAll(in);
                List<Integer> arities =
                        readAll(in).stream().map(Integer::valueOf).toList();
                List<Command.Parameter> parameters = new ArrayList<>();
                for (Iterator<String> field = readAll(in).iterator(); field.hasNext(); ) {
                    parameters.add(new Command.Parameter(
                            field.next(),
                            Command.Passing.valueOf(field.next()),
                            field.next(),
                            field.next(),
                            field.next(),
                            Boolean.parseBoolean(field.next())));
                }
                commands.add(new Command(
                        head.get(0),
                        head.get(1),
                        head.get(2),
                        names,
                        head.get(3),
                        parameters,
                        head.get(4),
                        examples,
                        head.get(5),
                        arities));
            }
            return new HelpIndex(commands, topics, factories);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> readAll(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    private static Map<String, String> pairs(List<String> texts) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i < texts.size(); i += 2) {
            map.put(texts.get(i), texts.get(i + 1));
        }
        return map;
    }
}
