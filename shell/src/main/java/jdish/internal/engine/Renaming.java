package jdish.internal.engine;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;

/**
 * JShell lists every class that it has made at each compilation, and so would grow slower with each line. So it is left
 * to think that it redefines one class for all statements, and one for each variable. Java cannot do that, so here each
 * version gets a name of its own.
 */
final class Renaming {
    private static final Pattern NAME = Pattern.compile("\\$JShell\\$(\\p{Alnum}+)");

    /** Six digits, so that a new name is as long as the old, and a class file stays whole. */
    private static final int FIRST = Integer.parseInt("r00000", Character.MAX_RADIX);

    private final Map<String, String> names = new HashMap<>();
    private int versions;

    /** A version that no class has had. */
    int next() {
        return versions++;
    }

    /** From now on, JShell's class of this name means that version of it. */
    void use(String className, int version) {
        String name = className.substring(className.indexOf('$'));
        names.put(name, name.replace("JShell", Integer.toString(FIRST + version, Character.MAX_RADIX)));
    }

    String apply(String text) {
        return NAME.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(names.getOrDefault(name.group(), name.group())));
    }

    ClassBytecodes apply(ClassBytecodes code) {
        return new ClassBytecodes(
                apply(code.name()),
                apply(new String(code.bytecodes(), StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1));
    }
}
