package jdish.internal.help;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import jdish.internal.base.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * Run by the build: turns the Javadoc of the public packages into the help index. docs/architecture.md lists the tags.
 */
public final class HelpBuilder {
    /** What arguments of these names mean, in every command that does not say otherwise. */
    private static final Map<String, String> USUAL = Map.ofEntries(
            Map.entry("rowno", "one of the selected rows, counting from 0"),
            Map.entry("row", "one of the selected rows, counting from 0"),
            Map.entry("scanno", "a scan number"),
            Map.entry("ifno", "an IF number"),
            Map.entry("pol", "'LCP' or 'RCP'"),
            Map.entry("pixel", "a channel, which may be fractional"),
            Map.entry("channel", "a channel, counting from 0"),
            Map.entry("x", "a column of pixels, from the left"),
            Map.entry("y", "a row of pixels, from the bottom"),
            Map.entry("frequency", "in Hz"),
            Map.entry("query", "the condition"),
            Map.entry("name", "the name"),
            Map.entry("unit", "the unit of the result"));

    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Factory> factories = new TreeMap<>();

    private record Comment(String text, List<Map.Entry<String, String>> tags) {
        static Comment of(@Nullable String raw) {
            List<String> parts = Arrays.stream(
                            Objects.requireNonNullElse(raw, "").split("\\n\\s*@", -1))
                    .map(part -> part.strip().replaceAll("\\s+", " "))
                    .toList();
            return new Comment(
                    parts.get(0).replace(" <p>", "\n\n").replaceAll("\\{@code ([^}]*)}", "$1"),
                    parts.stream()
                            .skip(1)
                            .map(part -> part.split(" ", 2))
                            .map(words -> Map.entry(words[0], words[words.length - 1]))
                            .toList());
        }

        List<String> all(String tag) {
            return tags.stream()
                    .filter(entry -> entry.getKey().equals(tag))
                    .map(Map.Entry::getValue)
                    .toList();
        }

        String one(String tag) {
            return String.join("", all(tag));
        }
    }

    private record Source(String pack, ClassTree type, Comment comment, Map<MethodTree, Comment> methods) {
        String name() {
            return type.getSimpleName().toString();
        }

        /** The interfaces in which its commands may be grouped. */
        List<String> groups() {
            return type.getImplementsClause().stream().map(Tree::toString).toList();
        }
    }

    private record Factory(String type, String name, String meaning, boolean isSwitch) {}

    private HelpBuilder() {}

    /** Takes the project's root, and the folder of classes to write into. */
    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[1], HelpIndex.class.getPackageName().split("\\.", -1))
                .resolve(HelpIndex.FILE);
        HelpIndex index = build(Path.of(args[0]));
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            index.write(out);
        }
        Path reference = Path.of(args[0], "docs", "commands.md");
        String text = Pages.reference(index);
        if (Files.isWritable(reference.getParent())
                && !(Files.exists(reference) && Files.readString(reference).equals(text))) {
            Files.writeString(reference, text);
        }
    }

    private static HelpIndex build(Path root) throws IOException {
        List<Path> files = Stream.of(
                        "core/src/main/java/jdish",
                        "core/src/main/java/jdish/options",
                        "io-casa/src/main/java/jdish/casa",
                        "plot/src/main/java/jdish/plot",
                        "shell/src/main/java/jdish/shell")
                .flatMap(folder -> UserFiles.entries(root.resolve(folder)).stream())
                .filter(file -> file.toString().endsWith(".java"))
                .toList();
        HelpBuilder builder = new HelpBuilder();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, manager, null, List.of("-proc:none"), null, manager.getJavaFileObjectsFromPaths(files));
            task.parse().forEach(unit -> builder.add(unit, Trees.instance(task)));
        }
        return builder.index();
    }

    private void add(CompilationUnitTree unit, Trees trees) {
        Function<Tree, Comment> comment = tree -> Comment.of(trees.getDocComment(TreePath.getPath(unit, tree)));
        for (Tree declared : unit.getTypeDecls()) {
            if (declared instanceof ClassTree type) {
                Map<MethodTree, Comment> methods = new LinkedHashMap<>();
                type.getMembers().stream()
                        .filter(MethodTree.class::isInstance)
                        .forEach(member -> methods.put((MethodTree) member, comment.apply(member)));
                Source source = new Source(String.valueOf(unit.getPackageName()), type, comment.apply(type), methods);
                sources.add(source);
                if (source.name().endsWith("Options")) {
                    methods.forEach((method, text) -> addFactory(source, method, text.text));
                }
            }
        }
    }

    private void addFactory(Source source, MethodTree method, String text) {
        if (method.getReturnType() != null) {
            String meaning = text.isEmpty()
                    ? ""
                    : (text.matches("[A-Z]{2}.*|Tsys.*|False.*")
                                    ? text.charAt(0)
                                    : Character.toLowerCase(text.charAt(0)))
                            + text.substring(1, text.length() - 1);
            factories.merge(
                    Command.plain(method.getName().toString()),
                    new Factory(
                            source.pack + "." + source.name(),
                            method.getName().toString(),
                            meaning,
                            method.getParameters().get(0).getType().toString().equals("boolean")),
                    (first, next) ->
                            new Factory(first.type, first.name, first.meaning, first.isSwitch && next.isSwitch));
        }
    }

    private HelpIndex index() {
        List<String> order = Stream.of(
                        "Jdish",
                        "Scantable",
                        "Selector",
                        "Fitter",
                        "LineFinder",
                        "LineCatalog",
                        "Continuum",
                        "DriftScans",
                        "DriftFit",
                        "LightCurve",
                        "Maps",
                        "Image",
                        "Plots",
                        "Plotter")
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        sources.stream()
                                .filter(source -> source.name().equals(name))
                                .flatMap(source -> source.groups().stream())))
                .toList();
        List<Command> commands = new ArrayList<>();
        Map<String, String> topics = new LinkedHashMap<>();
        sources.sort(Comparator.comparingInt(
                source -> order.contains(source.name()) ? order.indexOf(source.name()) : order.size()));
        for (Source source : sources) {
            Stream.of("owner", "subject")
                    .flatMap(tag -> source.comment.all(tag).stream())
                    .forEach(topic -> topics.putIfAbsent(topic, source.comment.text));
            source.methods.forEach((method, comment) -> {
                if (!comment.one("usage").isEmpty()) {
                    commands.add(command(
                            sources.stream()
                                    .filter(other -> other.groups().contains(source.name()))
                                    .findFirst()
                                    .orElse(source),
                            source,
                            method,
                            comment));
                }
            });
        }
        return new HelpIndex(
                commands,
                topics,
                factories.values().stream()
                        .collect(Collectors.toMap(Factory::name, Factory::type, (a, b) -> a, TreeMap::new)));
    }

    private Command command(Source holder, Source source, MethodTree method, Comment comment) {
        String usage = comment.one("usage");
        String owner = holder.comment.one("owner");
        List<String> names = Stream.concat(
                        Stream.of(
                                usage.substring(0, usage.indexOf('(')),
                                method.getName().toString()),
                        comment.all("alias").stream())
                .toList();
        List<Command.Parameter> parameters = Pattern.compile(", ")
                .splitAsStream(usage.substring(usage.indexOf('(') + 1, usage.length() - 1))
                .filter(text -> !text.isEmpty())
                .map(text -> parameter(text, comment, usage))
                .toList();
        List<Integer> arities = source.methods.keySet().stream()
                .filter(other -> other.getName().toString().equals(names.get(1))
                        && !other.getModifiers().toString().contains("private"))
                .map(HelpBuilder::arity)
                .toList();
        return new Command(
                owner.isEmpty() ? holder.pack + "." + holder.name() : holder.name(),
                owner,
                source.comment.one("subject"),
                names,
                usage,
                parameters,
                comment.text,
                comment.all("example"),
                method.getReturnType().toString(),
                arities);
    }

    private static int arity(MethodTree method) {
        int count = method.getParameters().size();
        String last = count == 0 ? "" : method.getParameters().get(count - 1).toString();
        return last.startsWith("Option...") ? count - 1 : last.contains("...") ? -count : count;
    }

    private Command.Parameter parameter(String text, Comment comment, String usage) {
        String[] parts = text.replaceAll("^[\\[*]+|]$", "").split("=", 2);
        Command.Passing passing = text.equals("...")
                ? Command.Passing.FREE
                : text.startsWith("**")
                        ? Command.Passing.KEYS
                        : text.startsWith("*")
                                ? Command.Passing.LIST
                                : text.startsWith("[")
                                        ? Command.Passing.OPTIONAL
                                        : parts.length == 2 ? Command.Passing.OPTION : Command.Passing.REQUIRED;
        Optional<Factory> factory = Optional.ofNullable(factories.get(Command.plain(parts[0])));
        if (passing == Command.Passing.OPTION && factory.isEmpty()) {
            throw new IllegalStateException("no option makes " + parts[0] + " for " + usage);
        }
        Optional<String> usual = Optional.ofNullable(USUAL.get(parts[0]));
        Optional<String> ofFactory = factory.map(Factory::meaning).filter(meaning -> !meaning.isEmpty());
        String meaning = comment.all("arg").stream()
                .filter(line -> line.startsWith(parts[0] + " "))
                .map(line -> line.substring(parts[0].length() + 1))
                .findFirst()
                .or(() -> passing == Command.Passing.OPTION ? ofFactory : usual.or(() -> ofFactory))
                .orElse("");
        String otherwise = parts.length == 2 ? parts[1] : "";
        return new Command.Parameter(
                parts[0],
                passing,
                otherwise,
                meaning,
                passing == Command.Passing.OPTION ? factory.orElseThrow().name : "",
                otherwise.equals("True")
                        || otherwise.equals("False")
                        || (passing == Command.Passing.OPTION && factory.orElseThrow().isSwitch));
    }
}
