package jdish.internal.shell;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.ResultTable;
import jdish.Scantable;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.engine.Interpreter;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.help.Pages;
import jdish.internal.settings.Setting;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Node;
import jdish.internal.shorthand.Scope;
import jdish.internal.shorthand.Token;
import jdish.internal.typed.Extensions;

/** What could come next on a line that is half typed. */
record Completion(Interpreter session) {
    private static final Pattern FILE_COMMAND = Pattern.compile("\\s*(?:(cd|ls)\\s+|!.*\\s)(\\S*)");
    private static final List<String> FILE_ARGUMENTS =
            List.of("filename", "path", "folder", "blfile", "bltable", "inbltable", "hyperfine");
    private static final List<String> LINE_COMMANDS = List.of("help", "print", "del", "cd", "ls", "pwd", "exit");

    /** The text that replaces the word, how it is listed, and a line about it. */
    record Choice(String text, String label, String meaning) {}

    /** The nodes typed so far at one depth of brackets, and the bracket that opened it. */
    private record Level(Token opener, List<Node> nodes) {}

    /** A call whose parentheses are still open, and the argument that the cursor is in. */
    private record OpenCall(Command command, List<Node> caller, List<Node> arguments) {
        List<Node> argument() {
            int comma = IntStream.range(0, arguments.size())
                    .filter(i -> arguments.get(i).is(","))
                    .max()
                    .orElse(-1);
            return arguments.subList(comma + 1, arguments.size());
        }

        Optional<Command.Parameter> parameter() {
            if (Node.at(argument(), 1).is("=")) {
                return command.parameter(argument().get(0).text());
            }
            return command.parameters().stream()
                    .skip(arguments.stream().filter(node -> node.is(",")).count())
                    .findFirst();
        }
    }

    /** The part of the line that a completion replaces. */
    static String word(String line) {
        Matcher file = FILE_COMMAND.matcher(line);
        if (file.matches()) {
            return file.group(2);
        }
        List<Token> tokens = Lexer.all(line);
        Token last = tokens.get(Math.max(0, tokens.size() - 2));
        return last.end() < line.length()
                ? ""
                : last.kind() == Token.Kind.OPEN
                        ? last.text().substring(last.text().startsWith("r") ? 2 : 1)
                        : last.kind() == Token.Kind.WORD ? last.text() : "";
    }

    static boolean matches(String word, String candidate) {
        return Words.lower(candidate).startsWith(Words.lower(word))
                || (word.matches("\\w*[a-zA-Z0-9]") && Command.plain(candidate).startsWith(Command.plain(word)));
    }

    /** The usage of the command whose parentheses have just been opened. */
    Optional<String> signature(String line) {
        return line.stripTrailing().endsWith("(")
                ? call(levels(Lexer.all(line))).map(call -> Pages.signature(call.command))
                : Optional.empty();
    }

    List<Choice> at(String line) {
        String word = word(line);
        Matcher file = FILE_COMMAND.matcher(line);
        String before = line.substring(0, line.length() - word.length());
        List<Token> tokens = Lexer.all(before);
        Token previous = tokens.get(Math.max(0, tokens.size() - 2));
        List<Level> levels = levels(
                tokens.stream().filter(token -> token.kind() != Token.Kind.OPEN).toList());
        Stream<Choice> choices;
        if (file.matches()) {
            choices = files(word, "", "cd".equals(file.group(1)));
        } else if (previous.kind() == Token.Kind.OPEN) {
            String quote = previous.text().substring(previous.text().length() - 1);
            List<String> keys = keys(levels);
            choices = keys.isEmpty()
                    ? inQuotes(call(levels), word, quote)
                    : keys.stream().map(key -> new Choice(key + quote, key, ""));
        } else if (previous.is(".")) {
            choices = members(levels.get(levels.size() - 1).nodes, before, word);
        } else {
            choices = names(call(levels), word, before);
        }
        List<Choice> all =
                choices.filter(choice -> matches(word, choice.text)).distinct().toList();
        // In a file's name, letter case is forgiven only if nothing matches as it was typed.
        List<Choice> exact =
                all.stream().filter(choice -> choice.text.startsWith(word)).toList();
        return exact.isEmpty() || !(file.matches() || previous.kind() == Token.Kind.OPEN) ? all : exact;
    }

    private static List<Level> levels(List<Token> tokens) {
        List<Level> levels = new ArrayList<>(List.of(new Level(tokens.get(tokens.size() - 1), new ArrayList<>())));
        for (Token token : tokens.subList(0, tokens.size() - 1)) {
            if (token.is("(", "[", "{")) {
                levels.add(new Level(token, new ArrayList<>()));
            } else if (token.is(")", "]", "}") && levels.size() > 1) {
                Level closed = levels.remove(levels.size() - 1);
                levels.get(levels.size() - 1).nodes.add(new Node(closed.opener, closed.nodes, Optional.of(token)));
            } else {
                levels.get(levels.size() - 1).nodes.add(Node.leaf(token));
            }
        }
        return levels;
    }

    private Optional<OpenCall> call(List<Level> levels) {
        int depth = levels.size() - 1;
        while (depth > 0 && levels.get(depth).opener.is("[")) {
            depth--;
        }
        List<Node> caller = depth == 0 ? List.of() : levels.get(depth - 1).nodes;
        if (caller.isEmpty() || !levels.get(depth).opener.is("(")) {
            return Optional.empty();
        }
        List<Node> arguments = levels.get(depth).nodes;
        return session.scope()
                .command(caller, caller.size() - 1)
                .map(command -> new OpenCall(command, caller, arguments));
    }

    /** The keys of a dictionary or the columns of a table, within its brackets or those of a command that takes one. */
    private List<String> keys(List<Level> levels) {
        List<Node> outer = levels.size() < 2 ? List.of() : levels.get(levels.size() - 2).nodes;
        Level inner = levels.get(levels.size() - 1);
        boolean isIndex = inner.opener.is("[");
        boolean isFirst = inner.nodes.isEmpty()
                && (isIndex
                        || Node.at(outer, outer.size() - 1)
                                .is("sort", "column", "texts", "get_unit", "set_unit", "drop_column", "get"));
        Object whole = session.valueOf(
                        Node.at(outer, outer.size() - (isIndex ? 1 : 3)).text())
                .filter(value -> isFirst)
                .orElse("");
        return whole instanceof ResultTable table
                ? table.colnames()
                : whole instanceof Map<?, ?> map
                        ? map.keySet().stream().map(String::valueOf).toList()
                        : List.of();
    }

    private Stream<Choice> inQuotes(Optional<OpenCall> call, String word, String quote) {
        List<String> values = call.map(this::values).orElse(List.of());
        boolean takesFile = call.flatMap(OpenCall::parameter)
                .map(parameter -> FILE_ARGUMENTS.contains(parameter.name())
                        || parameter.meaning().contains("file"))
                .orElse(true);
        Stream<Choice> files = takesFile || values.isEmpty() ? files(word, quote, false) : Stream.empty();
        return Stream.concat(values.stream().map(value -> new Choice(value + quote, value, "")), files);
    }

    /** The legal words for the argument at the cursor. */
    private List<String> values(OpenCall call) {
        String name = call.parameter().map(Command.Parameter::name).orElse("");
        if (call.command.name().equals("rc")) {
            return name.equals("group")
                    ? Arrays.stream(Setting.values()).map(Setting::key).toList()
                    : List.of();
        } else if (List.of("scanid", "match").contains(name)
                || (name.equals("name") && call.command.usage().matches("(set_selection|selector|set_name)\\(.*"))) {
            return tables(call)
                    .flatMap(table -> Arrays.stream(table.getSourceName()))
                    .distinct()
                    .toList();
        } else if (call.command.name().startsWith("get_column")
                || name.equals("query")
                || call.command.name().equals("set_order")) {
            return tables(call)
                    .flatMap(table -> Arrays.stream(table.getColumnNames()))
                    .distinct()
                    .toList();
        }
        List<String> own = call.parameter().map(Command.Parameter::choices).orElse(List.of());
        return !own.isEmpty() || name.isEmpty()
                ? own
                : HelpIndex.get().commands().stream()
                        .flatMap(command -> command.parameter(name).stream())
                        .filter(parameter -> List.of("frame", "doppler").contains(name))
                        .map(Command.Parameter::choices)
                        .filter(choices -> !choices.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    /** The scantable that the call is made on, if it is a plain variable; or else all of them. */
    private Stream<Scantable> tables(OpenCall call) {
        Map<String, String> types = session.scope().types();
        String receiver = Node.at(call.caller, call.caller.size() - 3).text();
        return ("Scantable".equals(types.get(receiver)) ? Stream.of(receiver) : types.keySet().stream())
                .flatMap(name -> session.valueOf(name).stream())
                .filter(Scantable.class::isInstance)
                .map(Scantable.class::cast);
    }

    private static Stream<Choice> files(String word, String quote, boolean onlyFolders) {
        String folder = word.substring(0, word.lastIndexOf('/') + 1);
        try {
            return UserFiles.entries(UserFiles.resolve(folder)).stream()
                    .filter(entry -> !onlyFolders || Files.isDirectory(entry))
                    .map(entry -> {
                        String name = entry.getFileName() + (Files.isDirectory(entry) ? "/" : "");
                        return new Choice(
                                folder
                                        + (quote.isEmpty() ? name : name.replace(quote, "\\" + quote))
                                        + (name.endsWith("/") ? "" : quote),
                                name,
                                "");
                    });
        } catch (JdishException noSuchFolder) {
            return Stream.empty();
        }
    }

    private Stream<Choice> members(List<Node> nodes, String before, String word) {
        String receiver = receiver(nodes, before);
        String known = session.scope().typeAt(nodes, nodes.size() - 2);
        List<Choice> ours = commands(
                HelpIndex.get().commands().stream()
                        .filter(command -> known.isEmpty() && command.owner().equals(receiver))
                        .map(Command::type)
                        .findFirst()
                        .orElse(known),
                word,
                before);
        if (!ours.isEmpty() || receiver.isEmpty()) {
            return ours.stream();
        }
        Optional<String> type = session.typeOf(receiver);
        ours = commands(type.orElse("").replaceFirst("^jdish\\.([a-z]+\\.)?", ""), word, before);
        if (!ours.isEmpty()) {
            return ours.stream();
        }
        Set<String> ofObject =
                Arrays.stream(Object.class.getMethods()).map(Method::getName).collect(Collectors.toSet());
        String java =
                type.map(name -> "(new Object() { " + name + " value; }).value").orElse(receiver);
        return Stream.concat(
                        type.stream().flatMap(Extensions::of).map(name -> name + "("),
                        session.completions(java + "." + word).stream())
                .filter(text -> !word.isEmpty() || !ofObject.contains(text.replaceFirst("\\(.*", "")))
                .map(text -> new Choice(text, text, ""));
    }

    /** The text of the value before the last dot. */
    private static String receiver(List<Node> nodes, String line) {
        int dot = nodes.size() - 1;
        int from = dot;
        while (from > 0
                && (nodes.get(from - 1).is(".", "(", "[")
                        || (nodes.get(from - 1).token().kind() != Token.Kind.SIGN
                                && !nodes.get(from - 1).token().isKeyword()
                                && nodes.get(from).token().kind() == Token.Kind.SIGN))) {
            from--;
        }
        return line.substring(
                nodes.get(from).token().start(), nodes.get(dot).token().start());
    }

    private static List<Choice> commands(String type, String word, String before) {
        return HelpIndex.get()
                .of(type)
                .filter(command -> !command.isGlobal())
                .sorted(Comparator.comparing(Command::name))
                .map(command -> choice(command, word, before))
                .filter(choice -> matches(word, choice.text))
                .toList();
    }

    /** In Java's spelling if that is how the word was begun, and else in ASAP's. */
    private static Choice choice(Command command, String word, String before) {
        String name = !word.equals(Words.lower(word))
                ? command.javaName()
                : command.names().stream()
                        .skip(2)
                        .filter(alias -> matches(word, alias) && !matches(word, command.name()))
                        .findFirst()
                        .orElse(command.name());
        String opening = before.stripLeading().startsWith("help")
                ? ""
                : command.parameters().isEmpty() ? "()" : "(";
        return new Choice(name + opening, name, command.purpose());
    }

    private Stream<Choice> names(Optional<OpenCall> call, String word, String before) {
        List<Choice> arguments = new ArrayList<>();
        call.filter(open -> open.argument().isEmpty()
                        || (open.argument().size() == 2
                                && open.argument().get(1).is("=")))
                .ifPresent(open -> {
                    boolean named = !open.argument().isEmpty();
                    if (named
                            && open.parameter()
                                    .filter(Command.Parameter::isSwitch)
                                    .isPresent()) {
                        Stream.of("True", "False").forEach(value -> arguments.add(new Choice(value, value, "")));
                    } else if (word.isEmpty()
                            && (named
                                    || open.parameter()
                                            .filter(parameter -> parameter.passing() != Command.Passing.OPTION)
                                            .isPresent())) {
                        values(open)
                                .forEach(value -> arguments.add(new Choice("'" + value + "'", "'" + value + "'", "")));
                    }
                    open.command.parameters().stream()
                            .filter(parameter -> !named
                                    && parameter.name().matches("\\w+")
                                    && (!word.isEmpty() || parameter.passing() == Command.Passing.OPTION))
                            .filter(parameter -> open.arguments.stream().noneMatch(node -> node.is(parameter.name())))
                            .forEach(parameter -> arguments.add(
                                    new Choice(parameter.name() + "=", parameter.name() + "=", parameter.meaning())));
                });
        Scope scope = session.scope();
        Stream<Choice> variables = scope.types().entrySet().stream()
                .map(variable -> new Choice(variable.getKey(), variable.getKey(), variable.getValue()));
        if (arguments.stream().anyMatch(choice -> matches(word, choice.text))) {
            return Stream.concat(arguments.stream(), word.isEmpty() ? Stream.empty() : variables);
        } else if (word.isEmpty() && call.isPresent()) {
            return Stream.empty();
        }
        Stream<Command> commands = before.stripLeading().startsWith("help")
                ? HelpIndex.get().commands().stream()
                : HelpIndex.get().of("");
        Stream<Choice> globals = commands.map(command -> before.isBlank() && LINE_COMMANDS.contains(command.name())
                ? new Choice(command.name(), command.name(), command.purpose())
                : choice(command, word, before));
        Stream<Choice> functions = scope.methods().stream().map(name -> new Choice(name + "(", name, "your function"));
        Stream<Choice> classes = word.isEmpty() || !Character.isUpperCase(word.charAt(0))
                ? Stream.empty()
                : session.completions(word).stream().map(text -> new Choice(text, text, ""));
        return Stream.of(variables, functions, globals, classes).flatMap(each -> each);
    }
}
