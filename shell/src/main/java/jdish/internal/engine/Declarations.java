package jdish.internal.engine;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The user's functions and classes, as they were typed. What one means depends on the types of the names in it, so it
 * goes stale when one of those changes, and is translated again before it is next used.
 */
final class Declarations {
    private final Map<String, Declaration> all = new LinkedHashMap<>();

    /**
     * One function or class.
     *
     * @param key as {@link Compiled#declared} gives it
     * @param trouble why it cannot run; empty if it can
     */
    record Declaration(
            String key, String text, Set<String> names, Compiled.Meaning meaning, String trouble, boolean stale) {
        String name() {
            return key.contains("(") ? key.substring(0, key.indexOf('(')) : key;
        }

        Declaration with(String nextTrouble, boolean nowStale) {
            return new Declaration(key, text, names, meaning, nextTrouble, nowStale);
        }
    }

    void put(Declaration declaration) {
        all.put(declaration.key, declaration);
    }

    void delete(String name) {
        all.keySet().removeIf(key -> key.startsWith(name + "("));
    }

    void changed(String name) {
        all.replaceAll((key, each) -> each.names.contains(name) ? each.with(each.trouble, true) : each);
    }

    void changedAll() {
        all.replaceAll((key, each) -> each.with(each.trouble, true));
    }

    Set<String> functions() {
        return all.values().stream()
                .filter(each -> each.key.contains("("))
                .map(Declaration::name)
                .collect(Collectors.toSet());
    }

    /** These names, and all that the functions and classes among them use, at any remove. */
    Set<String> reach(Set<String> names) {
        Set<String> reached = new LinkedHashSet<>(names);
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            among(reached).toList().forEach(each -> reached.addAll(each.names));
        }
        return reached;
    }

    private Stream<Declaration> among(Set<String> names) {
        return all.values().stream().filter(each -> names.contains(each.name()));
    }

    List<Declaration> stale(Set<String> names) {
        return among(names).filter(Declaration::stale).toList();
    }

    /** The variables that the functions and classes of these names use. */
    Stream<String> captures(Set<String> names) {
        return among(names).flatMap(each -> each.meaning.captures().stream());
    }

    Optional<String> trouble(Set<String> names) {
        return among(names)
                .filter(each -> !each.trouble.isEmpty())
                .findFirst()
                .map(each -> each.name() + " cannot run: " + each.trouble);
    }
}
