package jdish.internal.shorthand;

import static jdish.Fixtures.mutated;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.survives;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdish.internal.engine.Interpreter;
import org.junit.jupiter.api.Test;

class RewriterTest {
    private static final Scope SCOPE =
            new Scope(Map.of("q", "Scantable", "m", "Mask", "list", "List<Integer>", "n", "int"), Set.of("peak"));
    private static final List<String> TEXTS = List.of(
            "True",
            "order=2",
            "# [1,2] 'x'",
            "a and not b",
            "q.poly_baseline(1)",
            "\\\"",
            "// /* ",
            "None; print x",
            "(1, 2)",
            "{'a': 1}");

    private static String java(String source) {
        return Rewriter.rewrite(Statements.read(source, 0), SCOPE, Set.of("n"), new ArrayList<>())
                .text();
    }

    private static List<String> tokens(String java) {
        return Lexer.all(java).stream().map(Token::text).toList();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String expression(Random random, int depth) {
        if (depth == 0) {
            return pick(
                    random,
                    "n",
                    "1.5e-3",
                    "0x1F",
                    "'a'",
                    "'\\''",
                    "x.True",
                    "first_scan",
                    "null",
                    "\"" + TEXTS.get(random.nextInt(TEXTS.size())) + "\"",
                    "int.class",
                    "this.and");
        }
        String form = pick(
                random,
                "@ + @",
                "@ * -(@)",
                "(@)",
                "a[@]",
                "!(@)",
                "@ < @ ? @ : @",
                "(Map<A, B>) (@)",
                "new int[] {@, @}",
                "new HashMap<A, B>(@, @)",
                "new int[3][@]",
                "list.add(@, @)",
                "other.add(@, @)",
                "(a, b) -> @",
                "peak(x = @)",
                "q.polyBaseline(m, @, insitu(false))",
                "/* True, 'x' */ @",
                "@ // order=2 #\n + @",
                "List.<A, B>of(@)",
                "@ instanceof int[]",
                "q.createMask(List.of(@), List.of(@)).and(m)",
                "@ == @",
                "switch (@) { case 1, 2 -> @; default -> @; }");
        return Pattern.compile("@")
                .matcher(form)
                .replaceAll(hole -> Matcher.quoteReplacement(expression(random, depth - 1)
                        .replaceAll("^(/\\*.*?\\*/ )*'.*'$", form.contains("q.") ? "n" : "$0")));
    }

    private static String statement(Random random, int depth) {
        String form = depth == 0
                ? pick(
                        random,
                        "int[] v = {@, @};",
                        "List<List<A>>[] w = @;",
                        "x = @;",
                        "return @;",
                        "int and = @, or = 2;",
                        "n += @;",
                        "print(\"\" + @);",
                        "boolean True = @;")
                : pick(
                        random,
                        "if (@) $ else $",
                        "if (@) {\n$\n}\nelse {$}",
                        "for (int i = 0, j = 1; i < 3; i++, j--) $",
                        "for (var v : @)\n$",
                        "do {$} while (@);",
                        "try (var r = @) {$} catch (A | B e) {$} finally {$}",
                        "static <T> T get_scan(T a, int b) throws E {\n$ $\n}",
                        "class C extends D { int scale = @; void fit() {$} }",
                        "switch (@) { case 1: $ break; default: $ }");
        return Pattern.compile("[@$]")
                .matcher(form)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        hole.group().equals("@")
                                ? expression(random, random.nextInt(3))
                                : nested(statement(random, depth - 1))));
    }

    /** A method or a class cannot be the body of an if or a loop. */
    private static String nested(String statement) {
        return statement.startsWith("static") || statement.startsWith("class")
                ? "{class N {" + statement + "}}"
                : statement;
    }

    @Test
    void validJavaPassesThroughUnchanged() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String source = "{" + nested(statement(random, random.nextInt(3))) + "}";
            assertThat(tokens(java(source))).as(source).isEqualTo(tokens(source));
        }
    }

    @Test
    void stringsAreNeverAlteredAndRemarksNeverRead() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            String text = random.ints(4, 0, TEXTS.size()).mapToObj(TEXTS::get).collect(Collectors.joining(" "));
            assertThat(java("q.set_sourcename(\"" + text + "\" /* " + text + " */)"))
                    .isEqualTo("q.set_sourcename(\"" + text + "\" );");
        }
    }

    @Test
    void fuzzedShorthandNeverCrashes() {
        Random random = new Random(1);
        String sample = "for (var i : range(3)) { t = q * i - -q\n if (not m and m) print 'a', t[0] else "
                + "t.set_restfreqs([{'name': r'x', 'value': 1}], unit=None)\n" + " n += (1, 2)[::-1][0] ** 2;"
                + " a, b = f'{n!r:>{n}}' if n in [1] else {} }";
        for (int i = 0; i < 20_000; i++) {
            String text = mutated(sample, random);
            survives(text, () -> {
                Interpreter.isUnfinished(text, SCOPE);
                List<Node> nodes = Statements.read(text, 0);
                if (!nodes.isEmpty()) {
                    java(text);
                }
            });
        }
        refused(() -> java("(".repeat(100_000)), "nested");
    }
}
