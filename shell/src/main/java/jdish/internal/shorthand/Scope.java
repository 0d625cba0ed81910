package jdish.internal.shorthand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;

/**
 * What the rewriter knows of the names that a statement may use.
 *
 * @param types the class of each variable; empty text if that is not known
 * @param methods the methods that the user has declared, which come before our commands
 * @param untyped the variables that were declared by the shorthand, with no type of the user's choosing
 */
public record Scope(Map<String, String> types, Set<String> methods, Set<String> untyped) {
    public static final Scope EMPTY = new Scope(Map.of(), Set.of(), Set.of());
    private static final String FOREIGN = "?";

    /** With the names that a statement declares within itself. */
    Scope within(List<Node> statement) {
        Scope inner = new Scope(new HashMap<>(types), new HashSet<>(methods), new HashSet<>(untyped));
        inner.collect(statement, true);
        return inner;
    }

    private void collect(List<Node> nodes, boolean outermost) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Node next = Node.at(nodes, i + 1);
            if (isDeclared(nodes, i) && next.is("(")) {
                methods.add(node.text());
            } else if (isDeclared(nodes, i) && nodes.get(i - 1).is("var") && next.is(":") && nodes.size() == i + 3) {
                declare(node.text(), itemType(nodes.get(i + 2)));
            } else if (isDeclared(nodes, i) && !outermost) {
                declare(
                        node.text(),
                        nodes.get(i - 1).token().isName() && !nodes.get(i - 1).is("var")
                                ? nodes.get(i - 1).text()
                                : "");
            } else if (next.is("->")) {
                Node.split(node.is("(") ? node.children() : List.of(node)).stream()
                        .filter(part -> part.size() == 1)
                        .forEach(part -> declare(part.get(0).text(), ""));
            }
            collect(node.children(), false);
        }
    }

    /** The class of the items of a list, which is a variable or is written out. */
    private String itemType(Node list) {
        Matcher generic = Pattern.compile("\\w+<(?:[a-z.]+\\.)?(\\w+)>").matcher(types.getOrDefault(list.text(), ""));
        List<String> items = Node.split(list.children()).stream()
                .map(item -> item.size() == 1 ? typeAt(item, 0) : "")
                .distinct()
                .toList();
        return generic.matches() ? generic.group(1) : list.is("[") && items.size() == 1 ? items.get(0) : "";
    }

    void declare(String name, String type) {
        types.put(name, type);
        untyped.remove(name);
    }

    /** Whether the node is a name that follows a type. */
    static boolean isDeclared(List<Node> nodes, int index) {
        Node before = Node.at(nodes, index - 1);
        Node after = Node.at(nodes, index + 1);
        boolean afterName = before.token().isName()
                && !before.is("print", "and", "or", "not")
                && !nodes.get(index).is("and", "or");
        boolean afterType = (before.is(">", ">>", "...")
                        && (after.is("=", ":") || Node.at(nodes, index + 2).is("{", "throws")))
                || (before.is("[") && before.children().isEmpty());
        return nodes.get(index).token().isName() && !nodes.get(index).token().startsLine() && (afterName || afterType);
    }

    /** The simple name of the class of the value that ends at an index; empty text if that is not known. */
    public String typeAt(List<Node> nodes, int index) {
        Node node = Node.at(nodes, index);
        if (node.is("(") && Node.at(nodes, index - 1).token().isName()) {
            return command(nodes, index - 1).map(Command::returns).orElse("");
        } else if (node.token().isName() && !Node.at(nodes, index - 1).is(".")) {
            return types.getOrDefault(
                    node.text(), Character.isUpperCase(node.text().charAt(0)) ? FOREIGN : "");
        }
        return node.token().kind() == Token.Kind.STRING || node.token().kind() == Token.Kind.QUOTED ? FOREIGN : "";
    }

    /** The command that the name at an index is known to call. */
    public Optional<Command> command(List<Node> nodes, int index) {
        String name = nodes.get(index).text();
        if (Node.at(nodes, index - 1).is(".")) {
            String type = typeAt(nodes, index - 2);
            return type.isEmpty() ? Optional.empty() : HelpIndex.get().find(type, name);
        }
        boolean own = methods.contains(name)
                || Node.at(nodes, index - 1).is("new", "@")
                || Node.at(nodes, index + 2).is("{");
        return own ? Optional.empty() : HelpIndex.get().find("", name);
    }
}
