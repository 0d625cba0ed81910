package jdish.internal.engine;

import static jdish.Fixtures.contents;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.Literals;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final List<String> errors = new ArrayList<>();
    private final Interpreter session = Interpreter.start(errors::add);

    /** What the lines print when typed at the prompt. */
    private List<String> type(String text) {
        sandbox.printed().clear();
        session.run(new Interpreter.Source("t", 1, text, true), true);
        return List.copyOf(sandbox.printed());
    }

    @AfterEach
    void noErrorIsLeftUnchecked() {
        assertThat(errors).isEmpty();
    }

    @Test
    void variablesAreDeclaredByUseAndOutliveTheirSources() {
        assertThat(type("""
                x = 1; y = x + 1
                x = 'now text, ' + x
                var z = y;
                del y
                print x, z
                total = 0
                total += 0.5
                total
                total = 3
                double kept = 1; kept = 2
                nothing = None
                nothing = 'a'
                print total, kept, nothing.length()
                """)).containsExactly("now text, 1 2", "0.5", "3 2.0 1");
    }

    @Test
    void aFailedAssignmentKeepsTheOldValue() {
        assertThat(type("x = 1\nx = scantable('absent')\nvar x = scantable('absent');\ny = scantable('absent')\nx\ny"))
                .containsExactly("1");
        assertThat(errors).hasSize(4).last().asString().contains("t:6: error: 'y' is not defined");
        errors.clear();
    }

    @Test
    void operatorsWorkOnOurObjectsAndStayJavaElsewhere() {
        assertThat(type("""
                q = simulate(mode='on', peak=0, noise=0, scans=1, cycles=1, npol=1)
                (2 * q - q / 4 + 1).stats('max')[0]
                (1 - -q).stats('max')[0]
                q += 1; q *= q;
                q[0][0]
                a = q.create_mask([0, 9]); b = q.create_mask([5, 14])
                print((a and not b).count(), (a or b).count(), (!a && b).count(), a[3])
                (selector(scans=1) + selector(scans=2)).get_scans()
                print 7 / 2, 'a' + 1, [1, 2][1], q.get_unit() == 'channel', q.get_fluxunit() != 'K K'
                's' + 1 + '.fits'
                """))
                .containsExactly("176.0", "101.0", "10201.0", "5 15 5 true", "[1, 2]", "3 a1 2 true false", "s1.fits");
    }

    @Test
    void blocksAndFunctionsTakeTheShorthand() {
        assertThat(type("""
                double top(Scantable t) {
                    m = t.create_mask([0, 9], invert=True)
                    return t.stats(stat='max', mask=m)[0]
                }
                tables = [simulate(mode='on', peak=0, noise=0)]
                for (var t : tables) {
                    doubled = t * 2
                    if (t.nrow() > 1) print top(doubled), t.get_tsys(0)
                    else print 'few'
                }
                tables.stream().map(t -> t.bin(width=4, insitu=False).nchan()).toList()
                """)).containsExactly("200.0 100.0", "[256]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s.poly_basline(1)                | no command 'poly_basline'; did you mean poly_baseline? (column 3)
            s.average_time(wieght='tsys')    | did you mean weight?
            s.average_time(weight='tsis')    | unknown weight 'tsis'; did you mean tsys?
            print s.get_tsys(0), [1], nope   | 'nope' is not defined. (column 27)
            s.smooth(order='x')              | wrong kind of value for order
            s.get_spectrum()                 | get_spectrum needs rowno
            s.bin(2, True, 3)                | too many arguments for bin
            s.nrow                           | needs parentheses
            x = s.set_unit('GHz')            | returns nothing
            scantabel('f')                   | did you mean scantable?
            for x in range(3):               | for (var x : items)
            def f(x):                        | functions are Java's
            s.summary(]                      | this ] has nothing to close (column 11)
            """)
    void errorsAreOneLineInTheUsersOwnSpelling(String line, String message) {
        assertThat(type("s = simulate(nchan=8)\n" + line + "\nprint(1)")).containsExactly("1");
        assertThat(errors)
                .singleElement()
                .asString()
                .startsWith("t:2: error: ")
                .contains(message)
                .doesNotContain("\n", "REPL", "java.");
        errors.clear();
    }

    @Test
    void aFailureInABlockGivesItsOwnLineAndItsTraceOnRequest() {
        type("s = simulate()\nfor (var i : range(2)) {\n  s.nrow()\n  s.get_spectrum(99)\n}");
        assertThat(errors).singleElement().asString().startsWith("t:4: error: there is no row 99");
        errors.clear();
        assertThat(type("trace()")).singleElement().asString().contains("at jdish.");
    }

    @Test
    void resultsPrintForPeople() {
        List<String> shown = type("""
                s = simulate()
                s
                s.scale(2)
                s.get_spectrum(0)
                s.nrow();
                1e9
                s.smooth(width=3)
                show_java()
                s.summary()""");
        assertThat(shown).hasSize(5);
        assertThat(shown.get(0)).startsWith("scantable of Orion_R, Orion").hasLineCount(3);
        assertThat(shown.get(1)).contains("...", "(1024 items)").hasSizeLessThan(250);
        assertThat(shown.subList(2, 4)).containsExactly("1000000000.0", "s.smooth(\"hanning\", 3);");
    }

    @Test
    void aScriptThatThrowsAwayACopyIsWarned() {
        session.run(new Interpreter.Source("t", 1, """
                s = simulate(nchan=8)
                s.scale(2)
                s.average_time()
                s.scale(2, insitu=False)
                rc('insitu', False)
                for (var t : [s]) { t.add(1) }
                s.add(1, True)
                kept = s.add(1)
                """, false), false);
        assertThat(sandbox.warnings())
                .extracting(text -> text.split(" ")[0])
                .containsExactly("average_time", "scale", "add");
    }

    @Test
    void scriptsFoldersAndTheSavedSession() throws IOException {
        Files.createDirectory(sandbox.file("my data"));
        sandbox.write(
                "my data/set.jsh",
                "\uFEFFs = simulate()\r\nint twice(int n) { return 2 * n }\r\n".getBytes(StandardCharsets.UTF_16LE));
        sandbox.write("my data/bad.jsh", "print(1)\nnope\nprint(2)");
        assertThat(type("cd my data\npwd\nexecfile('set.jsh')\ntwice(s.nscan())\nexecfile('bad.jsh')\n!touch "
                        + "made.rpf\nlist_files()\nsave_session('all.jsh')"))
                .containsExactly(sandbox.file("my data").toString(), "8", "1", "[made.rpf]");
        assertThat(errors).singleElement().asString().startsWith("bad.jsh:2: error:");
        errors.clear();
        assertThat(sandbox.file("my data/all.jsh"))
                .hasContent("cd my data\npwd\nexecfile('set.jsh')\ntwice(s.nscan())\n!touch made.rpf\nlist_files()");
        assertThat(type("list_scans()")).singleElement().asString().startsWith("s: scantable of");
    }

    @Test
    void historyRebuildsTheTableBitForBit() {
        String name = "a \"b\" \\u0022); System.exit(3); //`0`\n\u00e9";
        simulate(npol(4), nchan(256)).save("r\u00e4w `1` \"x\".fits", "SDFITS");
        type("name = " + Literals.of(name) + "\nfile = list_files('.', '')[0]\n" + """
                rc('scantable', freqframe='BARY')
                s = scantable(file, average=True)
                q = s.auto_quotient()
                q.set_sourcename(name)
                q.set_restfreqs('HCN(1-0)'); q.undo()
                q.set_unit('km/s')
                q.set_selection(selector(pols='I V', name='a*').set_tsys(0, 1e3).set_order('TIME'))
                smooth = q.smooth('gauss', 3, insitu=False)
                q.flag(q.create_mask([-60, -50]))
                q -= smooth * 0.1
                q.scale(q.get_abcissa(0))
                q.sub_baseline([{'row': 0, 'blfunc': 'poly', 'order': 1, 'masklist': [[0, 90]]}])
                f = fitter().set_scan(q, q.create_mask([-20, 40])).set_function(gauss=1)
                f.set_gauss_parameters(90, 10, 4, fwhmfixed=1).fit().store_fit()
                wanted = merge(f.commit(), f.set_function(poly=1).auto_fit(), average_time(q, smooth))
                wanted.history('again.jsh')
                rcdefaults(); rc('insitu', False)
                cd /
                """ + "execfile("
                + Literals.of(sandbox.file("again.jsh").toString()) + ")");
        assertThat(errors).isEmpty();
        Function<String, List<String>> held =
                variable -> contents((Scantable) session.valueOf(variable).orElseThrow());
        assertThat(held.apply("result")).isEqualTo(held.apply("wanted"));
    }
}
