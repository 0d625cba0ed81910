package jdish.internal.shell;

import static jdish.Fixtures.output;
import static jdish.Fixtures.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jdish.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @TempDir
    Path folder;

    private Launcher jdish() {
        return new Launcher(folder, Map.of());
    }

    private static String example(String name) {
        return Fixtures.ROOT.resolve("scripts/examples/" + name + ".jsh").toString();
    }

    private static double after(String word, String text) {
        return Double.parseDouble(Pattern.compile(word + " +(\\S+)")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void theContract() throws Exception {
        Files.writeString(folder.resolve("my s.jsh"), "print(args)\nnope()\nprint('on')\n");
        assertThat(jdish().run("my s.jsh", "a b", "--norc"))
                .isEqualTo(new Launcher.Result(
                        1, "[a b, --norc]\n", "my s.jsh:2: error: there is no command 'nope'. (column 1)\n"));
        assertThat(jdish().run("--keep-going", "my s.jsh").out()).isEqualTo("[]\non\n");
        assertThat(jdish().with("JDISH_JAVA_OPTS", "-Dx=y -XX:+UseSerialGC")
                        .run("-e", "System.getProperty('x'); exit(3)")
                        .status())
                .isEqualTo(3);
        assertThat(jdish().pipe("x = [1,\n2]\nx\n%Exit\nprint(3)\n")).isEqualTo(new Launcher.Result(0, "[1, 2]\n", ""));
        assertThat(jdish().run("--help").out()).contains("--keep-going");
        assertThat(jdish().run("--bad").status()).isEqualTo(2);
        assertThat(jdish().run("absent.jsh").err()).isEqualTo("jdish: error: absent.jsh: no such file or folder\n");
        assertThat(output(
                        Files.createSymbolicLink(folder.resolve("link"), Path.of(Launcher.SCRIPT))
                                .toString(),
                        "--version"))
                .containsPattern("jdish \\d");
    }

    @Test
    void aSecondRunOfAScriptNeedsNoCompilerAndSeesNewData() throws Exception {
        Files.writeString(folder.resolve("twice.jsh"), "text = Files.readString(Path.of(args[0]))\nprint(text)\n");
        Launcher logged = jdish().with("JDISH_JAVA_OPTS", "-Xlog:class+load:file=loaded");
        for (String word : List.of("first", "second")) {
            Files.writeString(folder.resolve(word), word);
            assertThat(logged.run("twice.jsh", word)).isEqualTo(new Launcher.Result(0, word + "\n", ""));
            assertThat(Files.readString(folder.resolve("loaded")).contains("com.sun.tools.javac"))
                    .isEqualTo(word.equals("first"));
        }
    }

    @Test
    void rcAndStartUpFiles() throws Exception {
        Path home = Files.createDirectories(folder.resolve("home/.jdish")).getParent();
        Launcher jdish = jdish().with("HOME", home.toString());
        Files.writeString(home.resolve(".jdish/startup.jsh"), "print('hello')");
        List<Path> weakestFirst = List.of(
                home.resolve(".asaprc"),
                home.resolve(".jdishrc"),
                folder.resolve(".asaprc"),
                folder.resolve(".jdishrc"));
        for (int i = 0; i < weakestFirst.size(); i++) {
            Files.writeString(weakestFirst.get(i), "scantable.undo : " + i + "\nbad : 1\n");
            Launcher.Result result = jdish.run("-e", "rc('scantable.undo')");
            assertThat(result.out()).isEqualTo("hello\n" + i + "\n");
            assertThat(result.err()).contains("warning:", weakestFirst.get(i).getFileName() + ":2:");
        }
        assertThat(jdish.run("--norc", "-e", "rc('scantable.undo')").out()).isEqualTo("256\n");
    }

    @Test
    void localeTimeZoneAndABrokenDisplayChangeNothing() throws Exception {
        String script = "s = simulate(); s.save('~/caf\u00e9 1', overwrite=True); s = scantable('caf\u00e9 "
                + "1'); s.summary(); s.set_unit('GHZ'); plotter.plot(s); plotter.save('p.png')";
        Files.writeString(folder.resolve("s.jsh"), script);
        Launcher.Result plain = jdish().run("s.jsh");
        assertThat(plain.status()).isZero();
        assertThat(jdish().with("LC_ALL", "C")
                        .with("TZ", "Asia/Kathmandu")
                        .with("DISPLAY", ":987")
                        .with("JDISH_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
                        .run("s.jsh"))
                .isEqualTo(plain);
    }

    @Test
    void theDemoFindsItsLine() throws Exception {
        Launcher.Result result = jdish().run(example("demo"));
        assertThat(result.err()).isEmpty();
        assertThat(Stream.of("peak", "centre", "FWHM")
                        .mapToDouble(word -> after(word, result.out()))
                        .toArray())
                .containsExactly(new double[] {5, 10, 4}, within(0.1));
        assertThat(result.out())
                .contains(folder.toRealPath().resolve("demo.png").toString());
        assertThat(ImageIO.read(folder.resolve("demo.png").toFile()).getWidth()).isGreaterThan(600);
    }

    @Test
    void theExamplesRecoverTheSimulatorsLines() throws Exception {
        // 5 K at Mopra's 22.1 Jy/K at 86 GHz; the largest channel is high by its noise.
        assertThat(after("IF 1 peaks at", jdish().run(example("mopra")).out()))
                .isCloseTo(5 * 22.06, withinPercentage(5));
        String stokes = jdish().run(example("parkes-polarimetry")).out();
        assertThat(after("Maser V", stokes) / after("Maser I", stokes)).isCloseTo(-0.6, within(0.01));
        assertThat(after("centre", jdish().run(example("tidbinbilla")).out())).isCloseTo(10, within(0.05));
        assertThat(jdish().run(Fixtures.ROOT.resolve("docs/figures.jsh").toString(), ".")
                        .err())
                .isEmpty();
    }

    @Test
    void theExamplesTakeRealFiles() throws Exception {
        for (List<String> call : List.of(
                List.of("mopra", "mopra_dualif.rpf", "110.201", "86.243"),
                List.of("mopra", "MOPS.rpf", "86.243"),
                List.of("parkes-polarimetry", "parkes-pol.rpf"),
                List.of("tidbinbilla", "hobart.rpf"))) {
            Launcher.Result result = jdish().run(Stream.concat(
                            Stream.of(example(call.get(0)), real("atnf/" + call.get(1))),
                            call.stream().skip(2))
                    .toArray(String[]::new));
            assertThat(result.status()).as(result.err()).isZero();
            assertThat(folder.resolve(call.get(0) + ".png")).isNotEmptyFile();
        }
    }

    @Test
    void theDriftExamples() throws Exception {
        // The simulated telescope's PSS is 5.42 Jy/K, and its Virgo A is a point, which is corrected by 2.4%.
        assertThat(after("PSS of LCP", jdish().run(example("drift-gaussian")).out()))
                .isCloseTo(5.42 / 1.024, withinPercentage(1.5));
        assertThat(after("both", jdish().run(example("drift-parabola")).out())).isCloseTo(9, withinPercentage(2));
        String hydra = real("hartrao/drift/hydra-a-2ghz.fits");
        assertThat(after(
                        "PSS of LCP",
                        jdish().run(example("drift-parabola"), hydra).out()))
                .isCloseTo(5.062, withinPercentage(0.5));
        jdish().run("-e", "simulate_drift().save('cal.fits')");
        String maser = jdish().run(Stream.concat(
                                Stream.of(example("drift-gaussian"), "cal.fits"),
                                Stream.of(1, 2, 3, 4, 5, 6).map(i -> real("hartrao/spectra/g25.7-" + i + ".fits")))
                        .toArray(String[]::new))
                .out();
        assertThat(after("Jy and", maser)).isCloseTo(95.517, within(0.05));
    }

    @Test
    void driftScansAndImagesMayBeGzipped() throws Exception {
        Launcher.Result result = jdish().pipe("""
d = simulate_drift(); d.save('d.fits'); i = sdimaging(simulate_map().sdcal()); i.save('i.fits');
!gzip d.fits i.fits
print(Arrays.equals(driftscans('d.fits.gz').get_temperatures('on', 'LCP'), d.get_temperatures('on', 'LCP')))
print(readimage('i.fits.gz').stats().max() == i.stats().max())
""");
        assertThat(result.out()).as(result.err()).endsWith("true\ntrue\n");
    }

    @Test
    void theMapExamples() throws Exception {
        assertThat(after("systemic velocity is", jdish().run(example("galaxy")).out()))
                .isCloseTo(1575, within(1.0));
        assertThat(after("quiet Sun read", jdish().run(example("sun")).out()))
                .isCloseTo(5000 / 0.862, withinPercentage(0.1));
        assertThat(Stream.of("galaxy-channels.png", "galaxy-moment1.png", "sun.png", "sun.fits")
                        .map(folder::resolve))
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
    }

    @Test
    void aCubeLargerThanTheHeapIsMadeInSlabs() throws Exception {
        String script = "c = sdimaging(simulate_map(size=9, nchan=4000, noise=0).sdcal(), cell=2, "
                + "gridfunction='SF', convsupport=12, imsize=90)\n"
                + "print(c.moment(0).value(45, 45))";
        Launcher.Result small = jdish().with("JDISH_JAVA_OPTS", "-Xmx128m").pipe(script);
        assertThat(small).isEqualTo(jdish().pipe(script));
        assertThat(small.status()).isZero();
    }

    @Test
    void dataLargerThanTheHeapAreReducedAndLeaveNoFiles() throws Exception {
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        Launcher small = jdish().with("JDISH_JAVA_OPTS", "-Xmx96m").with("TMPDIR", scratch.toString());
        Files.writeString(folder.resolve("s.jsh"), """
                simulate(mode='on', nchan=16384, scans=1, cycles=1000, peak=0, noise=0).save('big')
                s = scantable('big')
                for (var i : range(9)) { s.add(1) }
                s.set_freqframe('TOPO')
                print(s.average_time().stats('mean'))
                !kill -9 $PPID
                """);
        assertThat(small.run("s.jsh")).isEqualTo(new Launcher.Result(137, "[109.0, 109.0]\n", ""));
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void aMappedFileThatIsCutShortGivesAnError() throws Exception {
        Launcher.Result result = jdish().pipe("rc('scantable.storage', 'disk')\nsimulate().save('f')\ns = "
                + "scantable('f')\n!: > f\ns.stats('max')\nprint('alive')\n");
        assertThat(result.out()).isEqualTo("alive\n");
        assertThat(result.err()).contains("error:", "cut short").hasLineCount(1);
    }

    @Test
    void aKillInMidSaveLeavesTheOldFile() throws Exception {
        Files.writeString(folder.resolve("kept"), "old");
        Process saving = jdish().builder(List.of(
                        Launcher.SCRIPT, "-e", "simulate(nchan=65536, cycles=1000).save('kept', overwrite=True)"))
                .start();
        while (saving.isAlive()
                && Arrays.stream(folder.toFile().listFiles()).noneMatch(file -> file.length() > 1 << 20)) {
            Thread.sleep(20);
        }
        assertThat(saving.destroyForcibly().waitFor()).isEqualTo(137);
        assertThat(folder.resolve("kept")).hasContent("old");
    }
}
