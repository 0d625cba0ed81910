package jdish.internal.shorthand;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;

/**
 * Finds statements that make a new scantable or image and throw it away, which an ASAP user may take for a change in
 * place.
 */
public final class Discards {
    /** Among the repairs, it says that the value of the outermost statement will not be shown. */
    public static final int NO_ECHO = -2;

    private Discards() {}

    static Optional<Mistake> find(List<Node> nodes, Scope scope) {
        int last = nodes.size() - 2;
        boolean isChain = last > 1
                && nodes.get(last + 1).is("(")
                && nodes.stream().allMatch(node -> node.token().isName() || node.is(".", "("))
                && IntStream.range(0, nodes.size()).noneMatch(i -> Scope.isDeclared(nodes, i));
        String type = isChain ? scope.typeAt(nodes, last + 1) : "";
        if (!List.of("Scantable", "Image").contains(type)) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(2, last)
                .filter(i -> nodes.get(i + 1).is("("))
                .boxed()
                .flatMap(i -> scope
                        .command(nodes, i)
                        .filter(command -> command.returns().equals(type) && copies(command, nodes.get(i + 1)))
                        .map(command -> new Mistake(
                                nodes.get(i).token().start(),
                                nodes.get(i).text() + " makes a new " + Words.lower(type)
                                        + " here, and it is thrown away; keep it, as in t = ..."))
                        .stream())
                .findFirst();
    }

    private static boolean copies(Command command, Node arguments) {
        int place =
                command.parameter("insitu").map(command.parameters()::indexOf).orElse(-1);
        List<List<Node>> given = Node.split(arguments.children());
        for (int i = 0; i < given.size(); i++) {
            List<Node> value = given.get(i);
            if (Node.at(value, 0).is("insitu") || (i == place && value.size() == 1)) {
                Node end = value.get(value.size() - 1);
                return (end.is("(") ? Node.at(end.children(), 0) : end).is("False", "false");
            }
        }
        return place < 0 || !Settings.isOn(Setting.INSITU);
    }
}
