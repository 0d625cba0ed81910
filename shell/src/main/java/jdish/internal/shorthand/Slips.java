package jdish.internal.shorthand;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses the common slips that tokens alone give away, each with what to type instead. */
public final class Slips {
    private static final String LOOP = "for (var x : items) { ... }";
    private static final String FUNCTION =
            "functions are Java's here: double peak(Scantable t) { return t.stats('max')[0] }";
    private static final String TRY = "errors are caught as in Java: try { ... } catch (Exception e) { ... }";
    private static final Map<String, String> JAVA_FORMS = Map.of(
            "def", FUNCTION,
            "for", "loops are Java's here, and have one variable: " + LOOP,
            "while", "loops are Java's here: while (n < 10) { ... }",
            "if", "conditions are Java's here: if (n > 0) { ... } else { ... }",
            "elif", "conditions are Java's here: if (n > 0) { ... } else if (n < 0) { ... }",
            "else", "conditions are Java's here: if (n > 0) { ... } else { ... }",
            "try", TRY,
            "except", TRY,
            "with", "there is no with here; Files.readAllLines(Path.of(name)) reads a text file",
            "class", "classes are Java's here: record Line(String name, double peak) {}");
    private static final Set<String> RESERVED = Set.of(
            "boolean",
            "byte",
            "char",
            "const",
            "double",
            "float",
            "goto",
            "int",
            "long",
            "native",
            "null",
            "package",
            "short",
            "strictfp",
            "super",
            "this",
            "transient",
            "void",
            "volatile",
            "true",
            "false",
            "_");
    private static final Set<String> MODULES = Set.of(
            "os",
            "sys",
            "math",
            "numpy",
            "scipy",
            "matplotlib",
            "pylab",
            "astropy",
            "pyfits",
            "glob",
            "time",
            "re",
            "asap",
            "datetime",
            "string",
            "shutil",
            "csv",
            "__future__");

    private Slips() {}

    /** As each node of a statement is read, so that Python's block is refused at its first line. */
    static void checkStart(List<Node> nodes, Token next) {
        Node first = nodes.get(0);
        if (nodes.size() == 1 && next.is("=", "+=", "-=")) {
            checkName(first.token());
        } else if (isPythonsBlock(nodes, next) && JAVA_FORMS.containsKey(first.text())) {
            throw new Mistake(first.token().start(), JAVA_FORMS.get(first.text()));
        } else if (first.is("from") && nodes.size() > 1 && next.is("import")) {
            throw new Mistake(first.token().start(), module(nodes.get(1).text()));
        } else if (nodes.size() == 1 && first.is("%") && next.kind() == Token.Kind.WORD) {
            throw new Mistake(first.token().start(), magic(next.text()));
        }
    }

    private static boolean isPythonsBlock(List<Node> nodes, Token next) {
        Node first = nodes.get(0);
        if (nodes.size() == 1) {
            return first.is("for", "if", "while")
                    ? !next.is("(") && next.kind() != Token.Kind.END
                    : first.is("else", "try", "except") && next.is(":");
        } else if (nodes.size() == 2 && Node.isHeader(nodes, 1)) {
            return next.is(":") || (first.is("for") && isPythons(nodes.get(1).children()));
        }
        return next.is(":") && first.is("def", "class", "elif", "except", "with") && Node.find(nodes, "?") < 0;
    }

    private static String magic(String word) {
        return switch (word) {
            case "run", "load" -> "to run a script here, write execfile('script.jsh')";
            case "cd", "ls", "pwd" -> "write " + word + " without the %";
            case "who", "whos" -> "list_scans() lists your scantables, and Tab all your variables";
            default -> "IPython's % commands are not here; type help for what is";
        };
    }

    /** Whether what follows a for has in for its colon, no var, or several names. */
    private static boolean isPythons(List<Node> header) {
        return Node.find(header, ";") < 0
                && (Node.find(header, ":") < 2
                        || IntStream.of(1, 2).anyMatch(i -> Node.at(header, i).is(",")));
    }

    /** A whole statement, at any depth. */
    static void check(List<Node> nodes) {
        for (int i = 1; i < nodes.size(); i++) {
            checkStart(nodes.subList(0, i), nodes.get(i).token());
        }
        int equals = Node.find(nodes, "=");
        Node first = nodes.get(0);
        if (first.is("import")) {
            if (MODULES.contains(Node.at(nodes, 1).text()) || Node.find(nodes, ".") < 0) {
                throw new Mistake(
                        first.token().start(), module(Node.at(nodes, 1).text()));
            }
            return;
        } else if ((first.is("elif") && Node.at(nodes, 2).is("{")) || first.is("else")) {
            throw new Mistake(
                    first.token().start(),
                    first.is("elif")
                            ? "write else if for elif"
                            : "at the prompt, else goes on the same line as the } before it");
        } else if (isUntypedFunction(nodes)) {
            throw new Mistake(
                    first.token().start(), "each argument needs its type, as in double peak(Scantable t, int row)");
        } else if (first.is("raise") && Node.at(nodes, 1).token().isName()) {
            throw new Mistake(first.token().start(), "errors are raised as in Java: throw new Exception('why')");
        } else if (equals > 0 && !(nodes.get(equals - 1).is("_") && equals > 1)) {
            checkName(nodes.get(equals - 1).token());
        }
        if (!first.is("for", "else", "if", "while", "do", "case", "default")
                && !Node.at(nodes, 1).is(":")) {
            checkValue(nodes);
        }
    }

    private static boolean isUntypedFunction(List<Node> nodes) {
        int last = nodes.size() - 1;
        return last > 2
                && nodes.get(last).is("{")
                && Node.isDeclared(nodes, last - 2)
                && nodes.get(last - 1).is("(")
                && Node.split(nodes.get(last - 1).children()).stream().anyMatch(parameter -> parameter.size() == 1);
    }

    private static void checkName(Token name) {
        if (name.isKeyword() || (name.kind() == Token.Kind.WORD && RESERVED.contains(name.text()))) {
            throw new Mistake(
                    name.start(),
                    "'" + name.text() + "' is a reserved word in Java; choose another name, such as " + name.text()
                            + "1");
        }
    }

    /** What is within one pair of brackets. */
    static void checkValue(List<Node> nodes) {
        IntStream.range(0, nodes.size()).forEach(i -> {
            int at = nodes.get(i).token().start();
            if (nodes.get(i).is("for") && i > 0 && !Node.at(nodes, i + 1).is("(")) {
                throw new Mistake(at, "there are no comprehensions here; start with found = [] and append in " + LOOP);
            } else if (nodes.get(i).is("lambda")
                    && Node.at(nodes, i + 1).token().isName()
                    && Node.at(nodes, i + 2).is(":", ",")) {
                throw new Mistake(at, FUNCTION);
            }
        });
    }

    static void checkNumber(Token number, Node next) {
        String text = number.text();
        boolean hasUnit = text.length() > 1
                && Character.isLetter(text.charAt(text.length() - 1))
                && text.matches("[\\d._]+(?:[eE][-+]?\\d+)?(?![lLfFdD]$)\\p{L}+")
                && !text.matches("(?i)0[xb].*");
        boolean isWord =
                next.token().isName() && !next.token().startsLine() && !next.is("and", "or", "not", "in", "is", "when");
        if (hasUnit || isWord) {
            throw new Mistake(
                    number.start(),
                    "a number cannot be followed by a unit or a name; a unit is text, as in set_restfreqs(86.2, 'GHz')"
                            + " or cell='20arcsec', and a product needs its *");
        }
    }

    /** What to do without one of Python's modules. */
    public static String module(String name) {
        return switch (name) {
            case "asap", "sd" -> "ASAP's commands are already here, and need no import and no prefix";
            case "numpy", "np", "math", "scipy" ->
                "sqrt, mean, linspace, pi and the like are already here, and need no import and no prefix";
            case "matplotlib", "pylab", "plt", "pl" ->
                "matplotlib is not here; use xyplotter, as in xyplotter.plot(x, y, 'ro')";
            case "os", "sys", "glob", "shutil" ->
                "Python's " + name + " is not here; use glob('*.rpf'), cd, ls, !command, exit() and args";
            default -> "Python's modules cannot be imported here; commands() lists what jdish has";
        };
    }
}
