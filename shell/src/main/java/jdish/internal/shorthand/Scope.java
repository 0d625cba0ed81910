package jdish.internal.shorthand;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;

/**
 * What is known of a session's names without the compiler.
 *
 * @param types the simple name of each variable's class
 * @param methods the functions that the user has declared, which come before our commands
 */
public record Scope(Map<String, String> types, Set<String> methods) {
    public static final Scope EMPTY = new Scope(Map.of(), Set.of());

    /** The simple name of the class of the value that ends at an index; empty text if that is not known. */
    public String typeAt(List<Node> nodes, int index) {
        Node node = Node.at(nodes, index);
        if (node.is("(") && Node.at(nodes, index - 1).token().isName()) {
            return command(nodes, index - 1).map(Command::returns).orElse("");
        }
        return node.token().isName() && !Node.at(nodes, index - 1).is(".") ? types.getOrDefault(node.text(), "") : "";
    }

    /** The command that the name at an index is known to call. */
    public Optional<Command> command(List<Node> nodes, int index) {
        String name = nodes.get(index).text();
        if (Node.at(nodes, index - 1).is(".")) {
            String type = typeAt(nodes, index - 2);
            return type.isEmpty() ? Optional.empty() : HelpIndex.get().find(type, name);
        }
        return methods.contains(name) || Node.at(nodes, index - 1).is("new")
                ? Optional.empty()
                : HelpIndex.get().find("", name);
    }
}
