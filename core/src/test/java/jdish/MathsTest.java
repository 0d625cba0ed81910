package jdish;

import static jdish.Maths.abs;
import static jdish.Maths.mod;
import static jdish.Maths.nan;
import static jdish.Maths.pow;
import static jdish.Maths.round;
import static jdish.Maths.sqrt;
import static jdish.Maths.toFloat;
import static jdish.Maths.toInt;
import static jdish.Reductions.max;
import static jdish.Reductions.mean;
import static jdish.Reductions.min;
import static jdish.Reductions.std;
import static jdish.Reductions.sum;
import static jdish.Sequences.arange;
import static jdish.Sequences.array;
import static jdish.Sequences.glob;
import static jdish.Sequences.list;
import static jdish.Sequences.reversed;
import static jdish.Sequences.sorted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdish.internal.base.UserFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MathsTest {
    /** Libraries differ in the last bits of such functions as the sine, and sums in their order. */
    private static final double LAST_BITS = 2e-15;

    private static final double SUMS = 1e-13;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Dice dice = new Dice();
    private final PythonJudge judge = new PythonJudge();

    /** Calls the overload whose parameters are all of one type. */
    private static Object call(String name, Class<?> type, Object... arguments) {
        Class<?>[] types = Arrays.stream(arguments).map(each -> type).toArray(Class<?>[]::new);
        try {
            return Stream.of(Maths.class, Trigonometry.class, Reductions.class, Sequences.class)
                    .flatMap(holder -> Arrays.stream(holder.getMethods()))
                    .filter(method -> method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), types))
                    .findFirst()
                    .orElseThrow()
                    .invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object arrayOrList(double[] values) {
        return dice.below(2) == 0 ? values : list(values);
    }

    @Test
    void functionsOfEachItemAreNumPys() throws Exception {
        for (int i = 0; i < 300; i++) {
            double[] x = Stream.generate(dice::real)
                    .limit(dice.below(8))
                    .mapToDouble(each -> each)
                    .toArray();
            double[] y = Arrays.stream(x).map(each -> dice.real()).toArray();
            double a = dice.real();
            double b = dice.real();
            for (String name : ("abs sqrt floor ceil isnan isfinite degrees radians "
                            + "~exp ~log ~log10 ~sin ~cos ~tan ~arcsin ~arccos ~arctan")
                    .split(" ")) {
                String plain = name.replace("~", "");
                double tolerance = name.equals(plain) ? 0 : LAST_BITS;
                judge.near(tolerance, () -> call(plain, Object.class, arrayOrList(x)), "np." + plain + "($)", x);
                judge.near(tolerance, () -> call(plain, Number.class, a), "np." + plain + "($)", a);
            }
            for (String name : List.of("pow", "mod", "arctan2", "hypot")) {
                String python = "np." + name.replace("pow", "power") + "($, $)";
                double tolerance = name.equals("mod") ? 0 : LAST_BITS;
                judge.near(tolerance, () -> call(name, Number.class, a, b), python, a, b);
                for (List<Object> two : List.<List<Object>>of(List.of(x, y), List.of(a, y), List.of(x, b))) {
                    judge.near(tolerance, () -> call(name, Object.class, two.toArray()), python, two.toArray());
                }
            }
            judge.same(() -> round(x), "np.round($)", x);
            judge.same(() -> round(x, 2), "[round(x, 2) for x in $]", x);
        }
        judge.assertAgreement();
    }

    @Test
    void reductionsAreNumPys() throws Exception {
        for (int i = 0; i < 400; i++) {
            double[] x = dice.reals();
            Object given = x.length % 4 == 2
                    ? new double[][] {Arrays.copyOf(x, x.length / 2), Arrays.copyOfRange(x, x.length / 2, x.length)}
                    : arrayOrList(x);
            for (String name : "sum nansum any all argmin argmax".split(" ")) {
                judge.near(SUMS, () -> call(name, Object.class, given), "np." + name + "($)", given);
            }
            // NumPy makes NaN of some of these when there are no values, and we refuse.
            String some = "($ or 1 / 0)";
            for (String name : "min max mean median std nanmin nanmax nanmean nanmedian nanstd".split(" ")) {
                judge.near(SUMS, () -> call(name, Object.class, given), "np." + name + "(" + some + ")", given);
            }
            // NumPy may choose a NaN when it ties with an infinity.
            if (Arrays.stream(x).anyMatch(Double::isFinite) || Arrays.stream(x).allMatch(Double::isNaN)) {
                judge.same(() -> Reductions.nanargmin(given), "np.nanargmin($)", given);
                judge.same(() -> Reductions.nanargmax(given), "np.nanargmax($)", given);
            }
            int ddof = dice.below(4);
            judge.near(SUMS, () -> std(x, ddof), "np.std(" + some + ", ddof=$)", x, ddof);
            judge.near(SUMS, () -> Reductions.nanstd(x, ddof), "np.nanstd(" + some + ", ddof=$)", x, ddof);
            judge.near(SUMS, () -> List.of(min(list(x)), max(list(x))), "[np.min($), np.max($)]", x, x);
        }
        judge.assertAgreement();
    }

    @Test
    void sequencesAreNumPys() throws Exception {
        for (int i = 0; i < 400; i++) {
            double[] x = dice.reals();
            judge.near(LAST_BITS, () -> sorted(x), "np.sort($)", x);
            judge.near(LAST_BITS, () -> sorted(x, true), "np.sort($)[::-1]", x);
            judge.same(() -> sorted(list(x)), "np.sort($, kind='stable')", x);
            judge.same(() -> Sequences.argsort(arrayOrList(x)), "np.argsort($, kind='stable')", x);
            judge.same(() -> reversed(x), "$[::-1]", x);
            judge.same(() -> Sequences.cumsum(arrayOrList(x)), "np.cumsum($)", x);
            judge.same(() -> Sequences.diff(arrayOrList(x)), "np.diff($)", x);
            judge.same(() -> Sequences.where(arrayOrList(x)), "np.where($)[0]", x);
            double start = (dice.below(200) - 100) / 10.0;
            double stop = (dice.below(200) - 100) / 10.0;
            double step = dice.oneOf(0.1, 0.3, -0.1, -0.7, 1.0, 0.0, 50.0);
            int count = dice.below(12) - 1;
            judge.same(() -> arange(start, stop, step), "np.arange($, $, $)", start, stop, step);
            judge.same(() -> Sequences.linspace(start, stop, count), "np.linspace($, $, $)", start, stop, count);
            judge.same(
                    () -> List.of(Sequences.zeros(count), Sequences.ones(count)),
                    "np.zeros($), np.ones($)",
                    count,
                    count);
            List<String> words = Stream.generate(() -> dice.text(3, "aB1\uffee\ud83d\udce1"))
                    .limit(dice.below(6))
                    .toList();
            judge.same(() -> sorted(words, true), "sorted($, reverse=True)", words);
            judge.same(() -> reversed(words.toArray(String[]::new)), "$[::-1]", words);
            judge.same(() -> max(words), "max($)", words);
            List<Number> mixed = Stream.<Number>generate(() -> dice.oneOf(1, 1.0, 2L, -0.5, 0x1p53, (1L << 53) + 1))
                    .limit(6)
                    .toList();
            judge.same(() -> sorted(mixed, true), "sorted($, reverse=True)", mixed);
            List<int[]> rows = Stream.generate(dice::wholes).limit(4).toList();
            judge.same(() -> sorted(rows), "sorted($)", rows);
        }
        judge.assertAgreement();
    }

    @Test
    void wholeNumbersAndConversionsArePythons() throws Exception {
        // An answer that does not fit in 64 bits is an error.
        String fitted = "np.int64(%s)";
        for (int i = 0; i < 3000; i++) {
            double x = dice.real();
            long a = dice.whole();
            long b = dice.whole();
            int digits = dice.below(12) - 4;
            int power = dice.below(dice.oneOf(5, 70));
            String text =
                    dice.oneOf(dice.text(5, "0123456789"), dice.text(6, "0129_.eE-+ df"), "-Inf", " nan\n", "infinity");
            judge.same(() -> round(x), fitted.formatted("round($)"), x);
            judge.same(() -> round(x, digits), "round($, $)", x, digits);
            judge.same(() -> toInt(x), fitted.formatted("int($)"), x);
            judge.same(() -> List.of(toInt(a), round(a), abs(a), toFloat(a)), "$, $, abs($), float($)", a, a, a, a);
            judge.same(() -> toInt(text), "int($)", text);
            judge.same(() -> toFloat(text), "float($)", text);
            judge.same(() -> mod(a, b), "$ % $", a, b);
            judge.same(() -> pow(a, power), fitted.formatted("$ ** $"), a, power);
            int[] n = dice.wholes();
            judge.same(() -> List.of(sum(n), sum(list(n))), "[sum($)] * 2", n);
            for (String name : "abs min max cumsum diff".split(" ")) {
                judge.same(() -> call(name, int[].class, n), "np." + name + "($)", n);
            }
            judge.same(() -> List.of(sorted(n), reversed(n)), "sorted($), $[::-1]", n, n);
            if (n.length > 2) {
                judge.same(() -> arange(n[0], n[1], n[2]), "np.arange(*$[:3])", n);
            }
        }
        judge.assertAgreement();
    }

    /** A boxed result shows which overload the compiler chose. */
    @Test
    void staticTypesKeepWholeNumbersWhole() {
        Integer two = 2;
        Long three = 3L;
        Double half = 0.5;
        Number some = 4;
        List<Object> objects = List.of(1, 2.5);
        Mask mask = Mask.of(List.of(true, false, true, true));
        assertThat(List.<Object>of(abs(-2), abs(two), max(two, 1), min(two, two, 5), max(List.of(1, 2)), mod(-1, 3)))
                .containsOnly(2);
        assertThat(List.<Object>of(abs(three), max(two, three), max(1, 3L), sum(List.of(1, 2)), sum(mask), round(2.6)))
                .containsOnly(3L);
        assertThat(List.<Object>of(pow(two, three), pow(2, 3), pow(2L, 3), mod(17L, 9), sum(new long[] {3, 5})))
                .containsOnly(8L);
        assertThat(List.<Object>of(
                        abs(half), min(two, half), min(1, 0.5), pow(half, 1), mod(half, two), round(half, two)))
                .containsOnly(0.5);
        assertThat(List.<Object>of(max(List.of(1, 2.5)), max(objects), sum(List.of(2, 0.5)), sqrt(some) + 0.5))
                .containsOnly(2.5);
        assertThat(List.of(max("a", "b"), max(List.of("b", "a")), min(new String[] {"c", "b"})))
                .containsOnly("b");
        assertThat(List.of(max(1, nan), min(nan, 1, 2), min(List.of(1.0, nan)))).containsOnly(nan);
        assertThat(mean(mask)).isEqualTo(0.75);
        assertThat(array(mask)).containsExactly(1, 0, 1, 1);
        assertThat(sqrt(new float[] {4, 9})).containsExactly(2, 3);
        assertThat(arange(three)).isEqualTo(new int[] {0, 1, 2});
        assertThat(arange(0, two, half)).hasSize(4);
        assertThat(sorted(Map.of("b", 1, "a", 2))).isEqualTo(list("ab"));
    }

    @Test
    void resultsAreNewAndListsGrow() {
        double[] x = {3, 1, 2};
        array(x)[0] = 0;
        sorted(x);
        Sequences.cumsum(x);
        Reductions.median(x);
        assertThat(x).containsExactly(3, 1, 2);
        List.of(sorted(List.of("a")), reversed(List.of("a")), list("a"), glob("*"))
                .forEach(each -> each.add("b"));
    }

    @Test
    void sumsLoseNoDigits() {
        double[] tenths = new double[1_000_000];
        Arrays.fill(tenths, 0.1);
        assertThat(sum(tenths)).isEqualTo(100_000);
        assertThat(std(new double[] {1e12 + 1, 1e12 + 3})).isEqualTo(1);
    }

    @Test
    void errorsNameTheCause() {
        int[] large = {Integer.MAX_VALUE, 1, Integer.MIN_VALUE};
        assertThatThrownBy(() -> mean(List.of())).hasMessageContaining("empty");
        assertThatThrownBy(() -> sum(List.of(1, "2"))).hasMessageContaining("one item is '2'");
        assertThatThrownBy(() -> sum(List.of(new double[2], new double[2]))).hasMessageContaining("one item is [");
        assertThatThrownBy(() -> sorted(List.of(1, "2"))).hasMessageContaining("cannot be put in order");
        assertThatThrownBy(() -> pow(new double[2], new double[3])).hasMessageContaining("2 and 3");
        assertThatThrownBy(() -> pow(10, -3)).hasMessageContaining("10.0");
        assertThatThrownBy(() -> toInt("3.7")).hasMessageContaining("int(float(x))");
        assertThatThrownBy(() -> std(new double[2][2], 0)).hasMessageContaining("axis");
        assertThatThrownBy(() -> Sequences.zeros(1L << 40)).hasMessageContaining("at most");
        Stream.<Runnable>of(
                        () -> abs(large),
                        () -> abs(Long.MIN_VALUE),
                        () -> Sequences.cumsum(large),
                        () -> Sequences.diff(large),
                        () -> sum(new long[] {Long.MAX_VALUE, 1}),
                        () -> arange(1L << 40, (1L << 40) + 2))
                .forEach(overflow -> assertThatThrownBy(overflow::run).hasMessageContaining("too large"));
    }

    @Test
    void globFindsWhatPythonFinds() throws Exception {
        for (String name : "a b.rpf ab.rpf .h ]x [a] {a,b} a-b ^ d/a d/.h d/e/b.rpf .d/a e1/a".split(" ")) {
            Files.createDirectories(sandbox.file(name).getParent());
            sandbox.write(name, "");
        }
        Files.createSymbolicLink(sandbox.file("broken"), Path.of("nowhere"));
        Files.createSymbolicLink(sandbox.file("link"), Path.of("d"));
        String[] parts = ("* * * ** ? ?? .* *.rpf a d e . [a-d] [!a]* [^a] []]* [[]* [d-a] [!d-a] [a-]* [ [!] [] {a,b} "
                        + "*[0-9] broken d/../a*")
                .split(" ");
        for (int i = 0; i < 2000; i++) {
            String pattern = dice.oneOf("", "", "./", UserFiles.folder() + "/")
                    + dice.oneOf("", "", "*/", dice.oneOf(parts) + "/")
                    + dice.oneOf(parts)
                    + dice.maybe(8, "/*");
            judge.same(() -> glob(pattern), "sorted(glob.glob($))", pattern);
        }
        judge.assertAgreement();
        assertThat(glob("")).isEmpty();
        assertThat(glob("~")).containsExactly(UserFiles.home().toString());
    }
}
