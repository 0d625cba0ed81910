package jdish.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Token;

/**
 * Gives a session its imports just before they are first needed. Each costs a compilation, and slows every later one,
 * so a short script is spared most of them. Commands need none, since the Java names them in full.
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

    /** Those that the classes in some code may need. */
    static List<String> neededBy(String code) {
        List<Token> tokens = Lexer.all(code);
        return IntStream.range(0, tokens.size())
                .filter(i ->
                        tokens.get(i).isName() && (i == 0 || !tokens.get(i - 1).is(".")))
                .mapToObj(tokens::get)
                .filter(token -> Character.isUpperCase(token.text().charAt(0)) && !token.is("True", "False", "None"))
                .flatMap(token -> NEEDS.computeIfAbsent(token.text(), Imports::needs).stream())
                .toList();
    }

    /** Every import, for completion. */
    static List<String> packages() {
        return PACKAGES.stream().map(name -> name + ".*").toList();
    }

    private static Optional<String> needs(String name) {
        return PACKAGES.stream()
                .filter(pack -> ClassLoader.getSystemResource(pack.replace('.', '/') + "/" + name + ".class") != null)
                .findFirst()
                .map(pack -> pack + ".*");
    }
}
