package jdish.internal.results;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * The comment lines of astropy's ECSV 1.0, which give the columns' types and units in YAML.
 *
 * @param axis the frame and convention of the spectral axis, or empty
 */
public record EcsvHeader(List<Declared> columns, char delimiter, String axis) {
    /** Where a column's meta keeps our own spelling of a unit that had to be respelt. */
    private static final String OWN_UNIT = "jdish_unit";

    private static final Pattern PER_POWER = Pattern.compile(" / \\((\\w+)(/s)?\\)\\^(\\d+)");

    /** A column, with its type as NumPy names it. */
    public record Declared(Heading heading, String type) {
        public Declared(String name, String unit, String type) {
            this(new Heading(name, unit), type);
        }
    }

    /** A unit as astropy must have it. It would take Jy/beam km/s for Jy / (beam km s). */
    public static String standard(String unit) {
        String renamed = unit.replace("Ta*", "K").replace("Counts", "count").replaceAll("\\bchannel\\b", "chan");
        return PER_POWER
                .matcher(renamed)
                .replaceAll(match -> match.group(2) == null ? " $1-$3" : " $1-$3 s$3")
                .replaceAll("(?<=\\w)/(\\p{Alpha}+)(?= +\\p{Alpha})", " $1-1")
                .strip();
    }

    public String text() {
        return "# %ECSV 1.0\n# ---\n# delimiter: '" + delimiter + "'\n# datatype:\n"
                + columns.stream().map(EcsvHeader::line).collect(Collectors.joining())
                + (axis.isEmpty() ? "" : "# meta: {axis: " + quoted(axis) + "}\n");
    }

    private static String line(Declared column) {
        String unit = column.heading.unit();
        return "# - {name: " + quoted(column.heading.name())
                + (unit.isEmpty() ? "" : ", unit: " + quoted(standard(unit)))
                + ", datatype: " + column.type
                + (standard(unit).equals(unit) ? "" : ", meta: {" + OWN_UNIT + ": " + quoted(unit) + "}")
                + "}\n";
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''").replaceAll("\\R|\\p{Cntrl}", " ") + "'";
    }

    static boolean begins(String text) {
        return text.stripLeading().startsWith("# %ECSV");
    }

    /** The YAML is read as a tree of text, so no tag in it makes an object, and a name such as 'no' stays a name. */
    static EcsvHeader read(String file, String text) {
        String yaml = text.lines()
                .takeWhile(line -> line.isBlank() || line.startsWith("#"))
                .map(line -> line.startsWith("# %ECSV") || line.startsWith("##") ? "" : line.replaceFirst("^# ?", ""))
                .collect(Collectors.joining("\n"));
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Node root;
        try {
            root = new Yaml(options).compose(new StringReader(yaml));
        } catch (YAMLException e) {
            throw new JdishException(
                    e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
                            ? file + ":" + (marked.getProblemMark().getLine() + 1) + ": the header is damaged: "
                                    + marked.getProblem().replaceAll("\\s+", " ")
                            : file + ":1: the header is damaged",
                    e);
        }
        List<Node> columns = Optional.ofNullable(root)
                .flatMap(top -> child(top, "datatype"))
                .map(types -> types instanceof SequenceNode list ? list.getValue() : List.<Node>of())
                .filter(list -> !list.isEmpty())
                .orElseThrow(() -> new JdishException(file + ":1: the header has no list of columns, named datatype"));
        String delimiter = word(root, "delimiter").orElse(" ");
        if (!List.of(" ", ",").contains(delimiter)) {
            throw wrong(file, child(root, "delimiter").orElseThrow(), "the delimiter must be a space or a comma");
        }
        return new EcsvHeader(
                columns.stream().map(column -> declared(file, column)).toList(),
                delimiter.charAt(0),
                child(root, "meta").flatMap(meta -> word(meta, "axis")).orElse(""));
    }

    private static Declared declared(String file, Node column) {
        String unit = word(column, "unit").orElse("");
        try {
            String type = word(column, "datatype").orElse("");
            Ecsv.kindOf(type);
            return new Declared(
                    word(column, "name").orElse(""),
                    child(column, "meta")
                            .flatMap(meta -> word(meta, OWN_UNIT))
                            .filter(own -> Heading.sameUnit(standard(own), unit))
                            .orElse(unit),
                    type);
        } catch (JdishException bad) {
            throw wrong(file, column, String.valueOf(bad.getMessage()));
        }
    }

    private static JdishException wrong(String file, Node node, String cause) {
        return new JdishException(file + ":" + (node.getStartMark().getLine() + 1) + ": " + cause);
    }

    private static Optional<String> word(Node parent, String key) {
        return child(parent, key)
                .filter(node -> key.equals("name") || !node.getTag().equals(Tag.NULL))
                .flatMap(node -> node instanceof ScalarNode word ? Optional.of(word.getValue()) : Optional.empty());
    }

    /** An ordered mapping is a list of mappings. */
    private static Optional<Node> child(Node parent, String key) {
        return (parent instanceof SequenceNode list ? list.getValue().stream() : Stream.of(parent))
                .flatMap(node -> node instanceof MappingNode map ? map.getValue().stream() : Stream.empty())
                .filter(pair -> pair.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key))
                .map(NodeTuple::getValueNode)
                .findFirst();
    }
}
