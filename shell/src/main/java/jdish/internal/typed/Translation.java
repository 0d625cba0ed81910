package jdish.internal.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Mistake;

/**
 * What a statement means in Java, or why that cannot be said yet.
 *
 * @param made the variables that it gives the session; one with no name is a value to show
 * @param retypes the session's variables that need other types before it can be translated
 * @param locals the names that it declared within braces by giving them a value
 * @param captures the session's variables that its functions, lambdas and classes use
 * @param mistakes why it cannot run
 * @param missing the names that nothing defines, which a function may use for now
 */
public record Translation(
        Code java,
        List<Made> made,
        Map<String, String> retypes,
        Set<String> locals,
        Set<String> captures,
        List<Mistake> warnings,
        List<Mistake> mistakes,
        List<Mistake> missing) {
    /** Ends the mistake of calling a function that the compiler does not have at present. */
    public static final String CANNOT_RUN = " cannot run as things are";

    /**
     * A variable that the Java declares.
     *
     * @param local its name in the Java; empty if it has no value yet
     * @param type empty for an anonymous class, which has no name to spell
     */
    public record Made(String name, String local, String type, boolean untyped) {}

    static Translation of(Code java, Set<String> locals, List<Mistake> warnings) {
        return new Translation(
                java,
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new HashSet<>(locals),
                new HashSet<>(),
                new ArrayList<>(warnings),
                new ArrayList<>(),
                new ArrayList<>());
    }

    Translation with(Code revised) {
        return new Translation(revised, made, retypes, locals, captures, warnings, mistakes, missing);
    }
}
