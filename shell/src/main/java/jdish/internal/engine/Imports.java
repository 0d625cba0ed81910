package jdish.internal.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Token;

/**
 * Gives a session its imports and its ready-made variables just before they are first needed. Each import costs a
 * compilation, and slows every later one, so a short script is spared most of them.
 */
final class Imports {
    private static final List<String> PACKAGES = List.of(
            "jdish",
            "jdish.options",
            "jdish.casa",
            "jdish.plot",
            "java.util",
            "java.nio.file",
            "java.util.stream",
            "java.util.function",
            "java.io",
            "java.time");
    private static final Map<String, Optional<String>> NEEDS = new ConcurrentHashMap<>();

    private Imports() {}

    static void prepare(Engine engine, String code) {
        List<Token> tokens = Lexer.all(code);
        Set<String> imports = new LinkedHashSet<>();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isName() && (i == 0 || !tokens.get(i - 1).is("."))) {
                boolean isCall = tokens.get(i + 1).is("(");
                if (isCall || Character.isUpperCase(token.text().charAt(0))) {
                    NEEDS.computeIfAbsent(token.text(), Imports::needs).ifPresent(imports::add);
                }
            }
        }
        engine.ensureImports(imports);
    }

    /** Every import, for completion. */
    static List<String> packages() {
        return PACKAGES.stream().map(name -> name + ".*").toList();
    }

    private static Optional<String> needs(String name) {
        if (Character.isUpperCase(name.charAt(0))) {
            return PACKAGES.stream()
                    .filter(pack ->
                            ClassLoader.getSystemResource(pack.replace('.', '/') + "/" + name + ".class") != null)
                    .findFirst()
                    .map(pack -> pack + ".*");
        }
        return Optional.ofNullable(HelpIndex.get().factories().get(name))
                .or(() -> HelpIndex.get()
                        .of("")
                        .filter(command -> command.javaName().equals(name))
                        .findFirst()
                        .map(Command::type))
                .map(type -> "static " + type + ".*");
    }
}
