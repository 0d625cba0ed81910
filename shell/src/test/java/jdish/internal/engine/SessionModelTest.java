package jdish.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import jdish.Dice;
import jdish.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Long random sessions, checked after every line against a plain map. -Djdish.seed gives other sessions. */
class SessionModelTest {
    private static final String[] NAMES = {"a", "b", "c", "d", "max", "pi"};
    private static final int SESSIONS = 2;
    private static final int LINES = Integer.getInteger("jdish.lines", 500);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Dice dice = new Dice();
    private final Map<String, Object> model = new HashMap<>();

    /** The variable that each function returns. */
    private final Map<String, String> functions = new HashMap<>();

    private final List<String> typed = new ArrayList<>();
    private Typist typist = new Typist(sandbox);

    private record Value(String text, String type, Object model) {}

    /** What the model holds for an object of the user's record. */
    private record Box(int number) {
        @Override
        public String toString() {
            return "Box" + number;
        }
    }

    @Test
    void aVariableKeepsItsValueUntilItIsChangedOrDeleted() {
        for (int session = 0; session < SESSIONS; session++) {
            typist = new Typist(sandbox);
            model.clear();
            functions.clear();
            declareBox();
            for (int line = 0; line < LINES; line++) {
                step(dice.oneOf(NAMES), dice.oneOf(NAMES));
                assertThat(held()).as(this::lastLines).isEqualTo(expected());
            }
        }
    }

    private void step(String name, String other) {
        Value value = value();
        switch (dice.below(16)) {
            case 0, 1, 2 -> give(name, name + " = " + value.text, value.model);
            case 3 -> give(name, dice.oneOf("var", value.type) + " " + name + " = " + value.text + ";", value.model);
            case 4, 5 -> derive(name, other);
            case 6 -> {
                type("del " + name, model.remove(name) != null);
            }
            case 7 ->
                type(
                        "import "
                                + dice.oneOf(
                                        "java.awt.*",
                                        "java.sql.*",
                                        "java.util.List",
                                        "java.math.BigInteger",
                                        "static java.lang.Math.*",
                                        "java.util.concurrent.*"),
                        true);
            case 8 -> define(dice.oneOf("f", "g"), other);
            case 9 -> call(name, dice.oneOf("f", "g"));
            case 10 -> declareBox();
            case 11 -> fail(name);
            case 12 -> swap(name, other);
            case 13 -> grow(name);
            case 14 -> {
                give(name, name + " = " + value.text, value.model);
                Value next = value();
                give(name, "for (var i : range(2)) { " + name + " = " + next.text + " }", next.model);
            }
            default ->
                type(dice.oneOf("w = [Path.of('.')]; del w", "Duration.ofSeconds(1);", "simulate(nchan=4);"), true);
        }
    }

    private Value value() {
        int n = dice.below(100);
        return dice.oneOf(
                new Value("" + n, "int", n),
                new Value(n + ".5", "double", n + 0.5),
                new Value("5000000000", "long", 5_000_000_000L),
                new Value("'t" + n + "'", "String", "t" + n),
                new Value("True", "boolean", true),
                new Value("[" + n + ", 1]", "java.util.List<Integer>", List.of(n, 1)),
                new Value("[]", "java.util.List<Object>", List.of()),
                new Value("{'k': " + n + "}", "Map<String, Integer>", Map.of("k", n)),
                new Value("new Box(" + n + ")", "Box", new Box(n)));
    }

    private void declareBox() {
        type(
                "record Box(int number) { static int v" + dice.below(3)
                        + "; public String toString() { return \"Box\" + number; } }",
                true);
    }

    private void give(String name, String line, Object value) {
        type(line, true);
        model.put(name, value);
    }

    /** A copy, since the model does not follow two names for one list. */
    private void derive(String name, String source) {
        Object old = model.get(source);
        if (old == null && !source.equals("pi")) {
            type(name + " = " + source, false);
        } else if (old instanceof Number number && !(old instanceof Long)) {
            give(name, name + " = " + source + " + 0.25", number.doubleValue() + 0.25);
        } else if (old instanceof List<?>) {
            give(name, name + " = " + source + "[:]", old);
        } else if (old != null) {
            give(name, name + " = " + source, old);
        }
    }

    private void define(String function, String variable) {
        type("String " + function + "() { return str(" + variable + " != None) }", true);
        functions.put(function, variable);
    }

    private void call(String name, String function) {
        String variable = functions.getOrDefault(function, "");
        if (model.containsKey(variable) || variable.equals("pi")) {
            give(name, name + " = " + function + "()", "True");
        } else {
            type(name + " = " + function + "()", false);
        }
    }

    private void fail(String name) {
        String value = dice.oneOf("nope", "[1][3]", "scantable('absent')", "1 +* 2", "'ab' / 2.5", "int('x')");
        type(dice.oneOf("", "var ", "Object ") + name + " = " + value + ";", false);
    }

    private void swap(String name, String other) {
        boolean works = model.containsKey(name) && model.containsKey(other);
        if (!name.equals(other) && (works || !Set.of(name, other).contains("pi"))) {
            type(name + ", " + other + " = " + other + ", " + name, works);
            if (works) {
                model.put(name, model.put(other, model.get(name)));
            }
        }
    }

    private void grow(String name) {
        if (model.get(name) instanceof List<?> old) {
            Value item = value();
            List<Object> longer = new ArrayList<>(old);
            longer.add(item.model);
            give(name, "del " + name + "; " + name + " = []", List.of());
            for (Object each : old) {
                type(name + ".append(" + text(each) + ")", true);
            }
            give(name, name + ".append(" + item.text + ")", longer);
        }
    }

    private static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(SessionModelTest::text).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return "{'k': " + map.get("k") + "}";
        }
        return value instanceof Box box
                ? "new Box(" + box.number + ")"
                : value instanceof String ? "'" + value + "'" : value.toString();
    }

    private void type(String line, boolean works) {
        typed.add(line);
        List<String> errors = typist.type(line).errors();
        assertThat(errors).as(this::lastLines).hasSize(works ? 0 : 1);
    }

    private String lastLines() {
        return String.join("\n", typed.subList(Math.max(0, typed.size() - 40), typed.size()));
    }

    private Map<String, String> held() {
        return typist.session().scope().types().keySet().stream()
                .filter(name -> !Set.of("args", "plotter", "xyplotter").contains(name))
                .collect(Collectors.toMap(
                        name -> name,
                        name -> shown(typist.session().valueOf(name).orElse("lost"))));
    }

    private Map<String, String> expected() {
        return model.keySet().stream().collect(Collectors.toMap(name -> name, name -> shown(model.get(name))));
    }

    /** A whole number may have been widened to a decimal of the same value. */
    private static String shown(Object value) {
        return value instanceof Number number ? "" + number.doubleValue() : value.toString();
    }
}
