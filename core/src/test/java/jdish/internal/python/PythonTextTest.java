package jdish.internal.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jdish.Dice;
import jdish.PythonJudge;
import jdish.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PythonTextTest {
    private static final String LETTERS = "abB 1-'\"\\\n\t\u0000\u00e9\u00b5\u00a0\u2028\ud83d\udce1";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Dice dice = new Dice();
    private final PythonJudge judge = new PythonJudge();

    private Object value() {
        return switch (dice.below(12)) {
            case 0, 1 -> dice.text(6, LETTERS);
            case 2, 3 -> dice.whole();
            case 4 -> dice.below(200);
            case 5 -> dice.oneOf(true, false, null, Arrays.asList(1.5, "a", null), Map.of("k", new int[] {1, 2}));
            default -> dice.real();
        };
    }

    private String number(int times, String before, int bound) {
        return dice.below(times) == 0 ? before + dice.below(bound) : "";
    }

    @Test
    void valuesPrintAsInPython() throws Exception {
        for (int i = 0; i < 10_000; i++) {
            Object value = value();
            judge.same(() -> Printing.str(value), "str($)", value);
            judge.same(() -> Printing.repr(value), "repr($)", value);
        }
        for (int power = -1074; power <= 1023; power++) {
            double two = Math.scalb(1.0, power);
            double[] near = {Math.nextDown(two), two, Math.nextUp(two)};
            judge.same(() -> Printing.str(near), "str($)", near);
        }
        for (int i = 0; i < 2000; i++) {
            float single = (float) dice.real();
            judge.same(() -> Printing.str(single), "str(float(str(np.float32($))))", (double) single);
        }
        judge.assertAgreement();
    }

    @Test
    void fieldsAreWrittenAsInPython() throws Exception {
        for (int i = 0; i < 40_000; i++) {
            Object value = value();
            String conversion = dice.maybe(12, "rsa");
            String spec = (dice.below(3) == 0 ? dice.maybe(2, "*0 <\u00e9") + dice.maybe(1, "<>^=") : "")
                    + dice.maybe(4, "+- ")
                    + dice.maybe(12, "z")
                    + dice.maybe(5, "#")
                    + dice.maybe(4, "0")
                    + number(2, "", 24)
                    + dice.maybe(4, ",_")
                    + number(value instanceof Double ? 2 : 5, ".", dice.oneOf(4, 25))
                    + (dice.below(5) == 0
                            ? ""
                            : dice.maybe(1, value instanceof Double ? "eEfFgGn%d" : "sdboxXcefgn%q"));
            String template = "{" + (conversion.isEmpty() ? "" : "!" + conversion) + ":" + spec + "}";
            judge.same(() -> Formats.field(value, conversion, spec), "$.format($)", template, value);
        }
        judge.assertAgreement();
    }

    @Test
    void percentFormatsAreFilledAsInPython() throws Exception {
        for (int i = 0; i < 30_000; i++) {
            List<Object> values = new ArrayList<>();
            Map<String, Object> named = new TreeMap<>();
            boolean isNamed = dice.below(8) == 0;
            StringBuilder text = new StringBuilder(dice.oneOf("", "$1 \\", "100%% "));
            for (int field = dice.oneOf(0, 1, 1, 1, 1, 2); field > 0; field--) {
                String width = isNamed || dice.below(8) > 0 ? number(2, "", 16) : "*";
                String precision = isNamed || dice.below(8) > 0 ? dice.oneOf(number(1, ".", 20), "", "", ".") : ".*";
                Stream.of(width, precision)
                        .filter(size -> size.endsWith("*"))
                        .forEach(star -> values.add(dice.below(20) - 8));
                values.add(value());
                named.put("n" + field, value());
                text.append(isNamed ? "%(n" + field + ")" : "%")
                        .append(dice.text(2, "-+ #0") + width + precision)
                        .append(dice.maybe(20, "l") + dice.maybe(1, "sradiufFeEgGxXocy") + dice.maybe(2, "K"));
            }
            if (values.size() > 1 && dice.below(20) == 0) {
                values.add(1);
            }
            String format = text.toString();
            Object given = isNamed ? named : values;
            judge.same(() -> Formats.percent(format, given), isNamed ? "$ % $" : "$ % tuple($)", format, given);
        }
        judge.assertAgreement();
    }

    @Test
    void templatesAreFilledAsInPython() throws Exception {
        Map<String, Object> named = Map.of("w", 7, "d", Map.of("k", 2.5), "n", Map.of(1, "one"));
        String[] pieces = ("{} {} {} {0} {1} {2[1]} {2[5]} {[0]} {w} {w:03d} {d[k]:.3f} {n[1]!r} {x} "
                        + "{!r:>9} {:{}} {0:{w}} {1:{w}.{w}} {{ }} {{}} { } $1 \\ a: {!x} {0[-1]}")
                .split(" ");
        for (int i = 0; i < 10_000; i++) {
            String template = dice.oneOf(pieces) + dice.oneOf(pieces) + dice.oneOf("", "", dice.oneOf(pieces));
            Object[] values = {value(), dice.below(12), List.of(dice.real(), "b")};
            judge.same(() -> Formats.format(template, named, values), "$.format(*$, **$)", template, values, named);
        }
        judge.assertAgreement();
    }

    /** Every public method, so that a new one cannot go untested. */
    @Test
    void methodsOfTextAreAsInPython() throws Exception {
        List<Method> methods = Arrays.stream(TextMethods.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        for (Method method : methods) {
            for (int i = 0; i < 600; i++) {
                String letters = dice.oneOf(
                        "ab",
                        "a ,",
                        "-+01\u00b2",
                        "aZ \n\r\t\u001c\u0085\u00a0",
                        "aB'\u00df\u01c6\u00e9\ufb01 1",
                        method.getReturnType() == int.class ? "a." : "a\ud83d\udce1");
                Object[] arguments = Arrays.stream(method.getParameterTypes())
                        .map(type -> argument(method, type, letters))
                        .toArray();
                arguments[0] = dice.text(9, letters);
                String places = String.join(
                        ", ",
                        Collections.nCopies(
                                arguments.length,
                                method.getName().endsWith("with")
                                        ? "(lambda x: tuple(x) if type(x) is list else x)($)"
                                        : "$"));
                judge.same(() -> call(method, arguments), "str." + method.getName() + "(" + places + ")", arguments);
            }
        }
        judge.assertAgreement();
    }

    private Object argument(Method method, Class<?> type, String letters) {
        if (type == long.class) {
            return dice.below(dice.oneOf(6, 18)) - 3L;
        } else if (type == Object.class && dice.below(3) > 0) {
            return dice.oneOf(List.of(), List.of(dice.text(2, letters), dice.text(2, letters)), List.of(1), 1);
        }
        return method.getName().matches(".?(split|strip)") && dice.below(3) == 0 ? null : dice.text(2, letters);
    }

    private static Object call(Method method, Object[] arguments) {
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void aListIsATupleUnlessOneFieldWantsItWhole() {
        assertThat(Formats.percent("%s", List.of(1, 2))).isEqualTo("[1, 2]");
        assertThat(Formats.percent("%s%%", List.of())).isEqualTo("[]%");
        assertThat(Formats.percent("%s", List.of(1))).isEqualTo("1");
        assertThat(Formats.percent("%.1f %.1f", new double[] {0.25, 0.35})).isEqualTo("0.2 0.3");
        assertThat(Formats.percent("%s", null)).isEqualTo("None");
        assertThat(Formats.format("{}", Map.of(), (Object[]) null)).isEqualTo("None");
    }

    @Test
    void aListThatHoldsItselfPrints() {
        List<Object> list = new ArrayList<>(List.of('a'));
        list.add(list);
        assertThat(Printing.str(list)).isEqualTo("['a', [...]]");
    }

    @Test
    void errorsSayWhatToType() {
        assertThatThrownBy(() -> Formats.field(2.5, "", "d"))
                .hasMessage("the format 'd' does not suit 2.5: it is not a whole number; use .0f, or write int(x)");
        assertThatThrownBy(() -> Formats.percent("%.2f", new double[] {1, 2})).hasMessageContaining("x[0]");
        assertThatThrownBy(() -> Formats.percent("%d %d", 1)).hasMessageContaining("takes 2 values but was given 1");
        assertThatThrownBy(() -> Formats.percent("%d%", 1)).hasMessageContaining("%% for a percent sign");
        assertThatThrownBy(() -> Formats.field(1, "", "99999999999")).hasMessageContaining("at most");
        assertThatThrownBy(() -> TextMethods.join(",", new int[] {1})).hasMessageContaining("str(x)");
    }
}
