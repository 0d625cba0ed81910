package jdish.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jdish.internal.shorthand.Discards;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Node;
import jdish.internal.shorthand.Rewriter;
import jdish.internal.shorthand.Scope;
import jdish.internal.shorthand.Token;
import jdish.internal.shorthand.Translation;

/** Runs one statement of shorthand: rewrites it, repairs what the compiler refuses, and declares variables. */
final class Evaluator {
    private static final int MOST_ROUNDS = 200;
    private static final String SPARE = "$next";

    private final Engine engine;
    private final Set<String> untyped = new HashSet<>();
    private String lastJava = "";

    /** A statement as Java, and what came of it. */
    record Attempt(Translation translation, Engine.Outcome outcome) {}

    Evaluator(Engine engine) {
        this.engine = engine;
    }

    Scope scope() {
        return new Scope(engine.variables(), engine.methods(), untyped);
    }

    String lastJava() {
        return lastJava;
    }

    /** Refuses what does not compile. The typed text is the last resort, in case it was Java all along. */
    Attempt run(List<Node> nodes, String typed, boolean echo) {
        Imports.prepare(engine, typed);
        Scope scope = scope();
        Node first = nodes.get(0);
        Attempt attempt;
        if (first.token().isName() && Node.at(nodes, 1).is("=")) {
            attempt = assign(first.text(), nodes.subList(2, nodes.size()), scope, first.token());
        } else if (Node.at(nodes, 1).is("+=", "-=", "*=", "/=")
                && Rewriter.isUntypedWhole(first, scope)
                && nodes.size() > 2) {
            attempt = assign(first.text(), Rewriter.spelledOut(nodes), scope, first.token());
        } else if (first.is("var")
                && Node.at(nodes, 2).is("=")
                && scope.types().containsKey(nodes.get(1).text())) {
            attempt = redeclare(nodes.get(1).text(), nodes, scope);
        } else {
            attempt = compile("", nodes, scope, echo);
        }
        if (attempt.outcome.accepted()) {
            if (Node.at(nodes, 2).is("=", ";")
                    && Node.at(nodes, 1).token().isName()
                    && first.token().isName()) {
                untyped.remove(nodes.get(1).text());
            }
            return attempt;
        }
        Engine.Outcome plain =
                attempt.translation.java().startsWith(typed) ? attempt.outcome : engine.evaluate(typed + "\n;");
        if (plain.accepted() && plain.problems().isEmpty()) {
            lastJava = typed;
            return new Attempt(attempt.translation, plain);
        }
        throw attempt.outcome.problems().stream()
                .findFirst()
                .map(problem -> Explanations.of(problem, attempt.translation, nodes, scope))
                .orElseGet(() -> new Mistake(first.token().start(), "this does not make sense here"));
    }

    private Attempt assign(String name, List<Node> value, Scope scope, Token place) {
        if (value.isEmpty() || value.get(0).is(";")) {
            throw new Mistake(place.start(), "there is no value to give to " + name);
        }
        String type = scope.types().get(name);
        String keyword =
                value.get(0).is("None", "null") && Node.at(value, 1).text().matches(";?") ? "Object " : "var ";
        Attempt attempt;
        if (type == null) {
            attempt = compile(keyword + name + " = ", value, scope, true);
        } else {
            // These types would take the value without complaint, and change what it is.
            boolean absorbs = untyped.contains(name)
                    && List.of("Object", "double", "long", "float").contains(type)
                    && keyword.equals("var ");
            if (!absorbs) {
                Attempt same = untyped.contains(name)
                        ? compile(name + " = ", value, scope, true)
                        : compile("", assignment(place, value), scope, true);
                if (same.outcome.accepted()
                        || same.outcome.problems().stream()
                                .noneMatch(problem -> problem.code().contains("prob.found.req"))) {
                    return same;
                }
            }
            attempt = move(compile(keyword + SPARE + " = ", value, scope, true), name);
        }
        if (attempt.outcome.accepted()) {
            untyped.add(name);
        }
        return attempt;
    }

    /**
     * The old variable lives until the new value has been made, so that the value may use it, and a failure keeps it.
     */
    private Attempt redeclare(String name, List<Node> nodes, Scope scope) {
        List<Node> spare = new ArrayList<>(nodes);
        spare.set(
                1,
                Node.leaf(new Token(Token.Kind.WORD, SPARE, nodes.get(1).token().start(), " ")));
        return move(compile("", spare, scope, true), name);
    }

    private static List<Node> assignment(Token name, List<Node> value) {
        Token equals = new Token(Token.Kind.SIGN, "=", name.start(), " ");
        return Stream.concat(Stream.of(Node.leaf(name), Node.leaf(equals)), value.stream())
                .toList();
    }

    private Attempt move(Attempt spare, String name) {
        if (spare.outcome.accepted() && spare.outcome.failure().isEmpty()) {
            engine.drop(name);
            engine.evaluate("var " + name + " = " + SPARE + ";");
            engine.drop(SPARE);
        }
        lastJava = lastJava.replace(SPARE, name);
        return spare;
    }

    private Attempt compile(String prefix, List<Node> nodes, Scope scope, boolean echo) {
        Map<Integer, String> repairs = new HashMap<>(echo ? Map.of() : Map.of(Discards.NO_ECHO, ""));
        for (int round = 0; ; round++) {
            Translation translation = Rewriter.translate(prefix, nodes, scope, repairs);
            Imports.prepare(engine, translation.java());
            Engine.Outcome outcome = engine.evaluate(translation.java());
            lastJava = translation.java();
            int known = repairs.size();
            Set<String> declared = new HashSet<>();
            for (Problem problem : outcome.problems()) {
                sites(problem, translation)
                        .filter(site -> site.repair() != Translation.Repair.DECLARATION || declared.add(site.note()))
                        .forEach(site -> repairs.putIfAbsent(site.key(), problem.message()));
            }
            if (repairs.size() == known || round == MOST_ROUNDS) {
                return new Attempt(translation, outcome);
            }
        }
    }

    /** The sites whose repair might answer a problem. */
    private static Stream<Translation.Site> sites(Problem problem, Translation translation) {
        Stream<Translation.Site> possible = translation.sites().stream()
                .filter(site -> site.repair() != Translation.Repair.NONE
                        && site.repair().answers(problem.code()));
        if (problem.isUnresolved()) {
            return possible.filter(site -> problem.message().equals("variable " + site.note())
                    || problem.message().startsWith("method " + site.note() + "("));
        }
        return possible
                .filter(site -> site.repair() == Translation.Repair.TEXT
                        ? isAbout(problem, site, translation.java())
                        : site.repair() == Translation.Repair.SEMICOLONS
                                || (site.from() <= problem.position() && problem.position() < site.to()))
                .min(Comparator.comparingInt(site -> site.to() - site.from()))
                .stream();
    }

    /**
     * Whether a problem could come of a character's having been taken for one, in the value or the call that it names.
     */
    private static boolean isAbout(Problem problem, Translation.Site character, String java) {
        return problem.message().contains("char")
                && character.from() >= problem.start()
                && java.substring(Math.min(problem.end(), character.from()), character.from())
                                .indexOf(';')
                        < 0;
    }
}
