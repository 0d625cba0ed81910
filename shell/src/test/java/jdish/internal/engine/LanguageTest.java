package jdish.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import jdish.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no generated expression reaches: statements, warnings and messages. A ~ in a line is a line break. */
class LanguageTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private Typist.Reply type(String lines) {
        return new Typist(sandbox).type(lines.replace(" ~ ", "\n"));
    }

    /** The values are those of the same lines in Python, or of the release for its casts. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            s = simulate() ~ q = s.auto_quotient() ~ del s ~ w = [1] ~ q.nrow()                    => 16
            a, b = 1, 'x' ~ a, b = b, a ~ lo, _ = [3, 4] ~ u = v = 2 ~ print a, b, lo, u + v        => x 1 3 4
            t = 0 ~ for (var p : [1.5, 2]) { t += p } ~ t                                           => 3.5
            top = 0 ~ for (var p : [1.5, 0.5]) if (p > top) top = p ~ top                           => 1.5
            t = 3 ~ for (var i : range(2)) { t = simulate(nchan=8); t.bin(width=2) } ~ t.nchan()    => 4
            double f(double[] v) { m = 0; l = []; for (var e : v) { m += e; \
            l.append(e) } return m + l[-1] + v[-1] } ~ f([1, 2]) => 7.0
            k = 2 ~ double g() { return k * h() } ~ double h() { return 2 } ~ k = 2.5 ~ g()         => 5.0
            double g() { m = 2; return m } ~ m = 'mine' ~ print g(), m                              => 2.0 mine
            int sum(int n) { return -n } ~ pi = 3 ~ print sum(2), pi                                => -2 3
            g = {} ~ for (var k : 'aba') { if (k not in g) g[k] = []; g[k].append(1.5) } ~ len(g['a']) => 2
            n = [[0, 0]] ~ n[0][1] += 0.5 ~ n[0][0]++ ~ print n                                     => [[1, 0.5]]
            r = [{'n': 0}] ~ for (var d : r) { d['n'] += 0.5 } ~ r[0]['n']                          => 0.5
            a = [1] ~ b = a ~ b.append('x') ~ a[1].upper()                                          => X
            l = [3, 1, 2] ~ l.sort(reverse=True) ~ l += [0] ~ l[:2] = [9] ~ del l[-1] ~ print l     => [9, 1]
            row = ['Orion', 4, simulate(nchan=8)] ~ print sqrt(row[1]), row[2].stats(stat='max').size => 2.0 32
            y = arange(4.0) ~ z = y ~ y[y > 1] *= 2 ~ y[:1] = 7 ~ y += 1 ~ \
            print z, y.std(ddof=4 - 4) > 0 => [8.0, 2.0, 5.0, 7.0] true
            y = arange(4.0) ~ m = 0 < y < 3 ~ m[0:1] = True ~ \
            print sum(m), sum(m != (y > 1)), y[m == False] => 3 3 [3.0]
            d = {'a': zeros(1)} ~ print d, 'is ' + d['a'] => {a=[0.0]} is [0.0]
            List<Double> f() { return 1, 2.5 } ~ a, b = f() ~ a + b                                 => 3.5
            print 1, ','.join(['a', 'b']), 'a b c'.split(maxsplit=1)[1], 'a  b'.split(' +')[1]      => 1 a,b b c b
            t = table('a', 'b') ~ t.add_row(1, 'x').add_row(2, 'y'); ~ t['c'] = t['a'] * 2 ~ \
            print 'c' in t, t[t['b'] == 'y']['c'], t[:1]['a'] => true [4.0] [1]
            rcParams['insitu'] = 0 ~ rcParams['insitu']                                             => false
            l = [] ~ l.add(simulate()); ~ for (var o : l) if (o instanceof Scantable t) print t.nrow() => 32
            l = [] ~ l.add([1, 2]); ~ ((List<Object>) l[0]).size()                                  => 2
            int f = -1 ~ print((f & 1 << 31) == (1 << 31 | 0), String.format("%c", '*'))            => true *
            int[] a = {1, 2}, b = {1, 3} ~ String.valueOf(a == b)                                   => false
            n = 7 ~ y = arange(8) ~ int half = n / 2 ~ \
            print y[n / 2 + 1], int(n / 2), half, len(range(n / 2)) => 4 3 3 3
            n = 4 // the count ~ m = n // 2 polarisations ~ m                                       => 4
            not (1 > 2)                                                                             => true
            """)
    void runsQuietly(String lines, String last) {
        Typist.Reply reply = type(lines);
        assertThat(reply.errors()).isEmpty();
        assertThat(reply.warnings().stream().filter(warning -> !warning.startsWith("this cannot run yet")))
                .isEmpty();
        assertThat(reply.printed()).last().asString().isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1 / 3                                                         => 1.0 / 3
            for (var n : range(9)) { x = (n + 1) / 2 }                    => float(n + 1) / 2
            db = 3 ~ 10 ** (db / 10)                                      => float(db) / 10
            y = zeros(8) ~ y[3 / 4 * len(y)]                              => 3.0 / 4
            n = 7 ~ String.valueOf(n / 2)                                 => float(n) / 2
            n = 7 ~ n // 2                                                => int(n / 2)
            n = 7 ~ n //= 2                                               => remark
            -7 % 3                                                        => mod(-7, 3)
            010                                                           => write 10
            10 ^ 3                                                        => 10 ** 3
            1 << 31                                                       => 2 ** n
            int n = 1 ~ n += 0.5                                          => declare it a double
            'a=b=c'.split('=', 2)                                         => maxsplit=2
            l = [1, 2] ~ l.remove(1)                                      => pop(i)
            simulate().get_spectrum(0)[0] = 1                             => only a copy
            m = 1 ~ void f() { m = 2 }                                    => var m
            z = 2 ~ DoubleUnaryOperator f = x -> x * z ~ z = 2.5          => make it again
            z = 2 ~ class A { int f() { return z } } ~ a = new A() ~ del z => make it again
            """)
    void warnsOnceWithWhatToType(String lines, String advice) {
        Typist.Reply reply = type(lines);
        assertThat(reply.errors()).isEmpty();
        assertThat(reply.warnings()).singleElement().asString().contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            final = 3                                        => reserved
            { long = 3 }                                     => reserved
            simulate().set_unit(km/s)                        => 'km/s'
            simulate().set_restfreqs(86.2 GHz)               => a unit is text
            import os                                        => glob
            from numpy import sqrt                           => already here
            np.sqrt(2)                                       => no prefix
            open('f')                                        => read_table
            %run x.py                                        => execfile
            who                                              => list_scans
            dir(1)                                           => help s
            [x for x in range(3)]                            => append
            for (var i in range(3)) { }                      => for (var x : items)
            for (var k, v : {'a': 1}.items()) { }            => one variable
            if (True) { } elif (False) { }                   => else if
            double f(x) { return x }                         => needs its type
            list f() { return [1] }                          => List<Double>
            void f(int a, int b) { } ~ f(1)                  => takes a whole number and a whole number
            void f(int a) { } ~ f(a=1)                       => by position
            print(7 // 2)                                    => int(n / 2)
            n = 100000 ~ n * n                               => too large
            int n = 2147483647 ~ for (;;) { n += 1 }         => too large
            zeros(3) + zeros(4)                              => 3 and 4
            [1, 2] / 2                                       => array(x)
            '5' - 1                                          => float(x)
            if (zeros(2) > 0) print 1                        => any(mask)
            n = 1 ~ if (n = 2) print 1                       => write ==
            {'a': 1}['b']                                    => it has 'a'
            double[] y = {1, 2} ~ i = 0 ~ y[i - 1]           => no item -1
            a, b = [1, 2, 3]                                 => 2 names
            if (True) { inner = 1 } ~ inner                  => within braces
            assert 1 == 2, 'no luck'                         => no luck
            round(simulate().measure([400, 600]).peak(), 2)  => x.value()
            k = 2 ~ double g() { return k * 2.5 } ~ k = 'x' ~ g() => g cannot run: * does not work between text
            k = 2 ~ double g() { return k } ~ del k ~ g()    => 'k' is not defined
            """)
    void isRefusedInPlainWords(String lines, String advice) {
        assertThat(type(lines).errors())
                .last()
                .asString()
                .contains(advice)
                .doesNotContainPattern("Exception|java\\.|jdish\\.|\\$|symbol|incompatible|operand|expected");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            q.poly_baseline(m, order=2)              => q.polyBaseline(mask(m), order(2));
            q.POLYBASELINE(None, 3, 0)               => q.polyBaseline(order(3), insitu(false));
            x = q.get_abcissa()  # a remark          => var x = q.getAbscissa(0);
            q.getscan(1)                             => q.getScanNo(1);
            selector().set_polarizations('I')        => selector().setPolarisations("I");
            q.smooth(width=3, insitu=False)          => q.smooth("hanning", 3, insitu(false));
            rc('scantable', storage='memory')        => rc("scantable", key("storage", "memory"));
            print r'a\\b', 'c\\n'                    => print("a\\\\b", "c\\012");
            1 > 0 and not True or False              => 1 > 0 && !(true) || false;
            """)
    void showsItsJava(String line, String java) {
        assertThat(type("q = simulate() ~ m = q.get_mask(0) ~ " + line + " ~ show_java()")
                        .printed())
                .last()
                .isEqualTo(java);
    }

    @Test
    void anErrorInAPastedBlockGivesItsLineAndSkipsTheRest() {
        List<String> errors = new ArrayList<>();
        Interpreter.start(errors::add).run(new Interpreter.Source("", 1, "print 1\nnope\nprint 3\n", true), false);
        assertThat(sandbox.printed()).containsExactly("1");
        assertThat(errors)
                .singleElement()
                .asString()
                .startsWith("line 2: error:")
                .contains("rest", "skipped");
    }

    @Test
    void ctrlCPassesThroughTheUsersCatch() throws InterruptedException {
        Typist typist = new Typist(sandbox);
        typist.type("caught = 0; started = new java.util.concurrent.CountDownLatch(1)");
        var started = (CountDownLatch) typist.session().valueOf("started").orElseThrow();
        Thread user = new Thread(() -> typist.type("while (True) { try { started.countDown(); Thread.sleep(60000) }"
                + " catch (Exception e) { caught += 1 } }"));
        user.start();
        started.await();
        typist.session().engine().cancel();
        user.join();
        assertThat(typist.type("caught").printed()).containsExactly("0");
    }
}
