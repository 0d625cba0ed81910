package jdish.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Sandbox;
import jdish.internal.engine.Interpreter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static final Interpreter SESSION = Interpreter.start(System.err::println);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeAll
    static void declare() {
        SESSION.run(new Interpreter.Source("", 1, "scans = simulate(); text = 'some'", false), false);
    }

    private static List<Completion.Choice> at(String line) {
        return new Completion(SESSION).at(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x = sca                                   | scans scantable(
            scans.set_in                              | set_instrument(
            scans.auto_quotient().polyB               | polyBaseline(
            scans.get_absc                            | get_abcissa(
            scans.nr                                  | nrow()
            plotter.set_hi                            | set_histogram(
            help scantable.smo                        | smooth
            scans.average_time(mask=m, we             | weight=
            scans.average_time(scanav=                | True False
            scans.average_time(weight='ti             | tint' tintsys'
            scans.set_freqframe("ls                   | LSRK" LSRD"
            scans.set_doppler(                        | 'RADIO' 'OPTICAL' 'RELATIVISTIC'
            scans.smooth('g                           | gaussian'
            print(scans.get_scan('O                   | Orion_R' Orion'
            scans.set_selection(pols=['Pl             | Plinear'
            rc('scantable.sto                         | scantable.storage'
            scantable('da                             | data/
            scantable(['x', 'data/M                   | data/MOPS.rpf'
            cd d                                      | data/
            text.toUpp                                | toUpperCase(
            """)
    void completes(String line, String expected) throws IOException {
        Files.createDirectory(sandbox.file("data"));
        Stream.of("data/MOPS.rpf", "data/mopra.rpf", "dry").forEach(name -> sandbox.write(name, ""));
        assertThat(at(line)).extracting(Completion.Choice::text).containsExactly(expected.split(" "));
    }

    @Test
    void oursComeFirstWithDescriptionsAndObjectsOnlyWhenAsked() {
        assertThat(at("scans."))
                .hasSizeGreaterThan(100)
                .allMatch(choice -> choice.meaning().endsWith("."))
                .noneMatch(choice -> choice.text().startsWith("hashCode"));
        assertThat(at("scans.hashC")).extracting(Completion.Choice::text).containsExactly("hashCode()");
        assertThat(new Completion(SESSION).signature("x = scans.bin(")).contains("scantable.bin([width=5], insitu=rc)");
    }

    @Test
    void noHalfTypedLineCrashes() {
        String line = "for (var i : range(3)) { print(scans.copy().stats('max', "
                + "mask=scans.create_mask([1, 2]))[0], \"a\\\"\", r'b') } # x.";
        IntStream.rangeClosed(0, line.length())
                .mapToObj(length -> line.substring(0, length))
                .forEach(part -> assertThat(at(part))
                        .allMatch(choice -> Completion.matches(Completion.word(part), choice.text())));
    }
}
