package jdish;

import static jdish.Fixtures.mutated;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.survives;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.linecatalog;
import static jdish.Utilities.listRcParameters;
import static jdish.options.FileOptions.filename;
import static jdish.options.ReducingOptions.bltable;
import static jdish.options.ReducingOptions.insitu;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Catalogues, rc files and gain tables, as people really save them. */
class TextFilesTest {
    private static final String LINES = "OH 1665.4018 0.0001 -6.1\n\"NH3 (1,1) \u00e9\" 23694.4955 0.0001 -4.2\n";
    private static final String JPL =
            "   12345.6789  0.0100-12.3456 3  100.0000 39 -180031404 6 1 6 0     5 2 3 0     \n";
    private static final String SPLATALOGUE =
            "Species,Chemical Name,Freq-MHz(rest frame),Freq Err,Meas Freq-MHz,Meas Freq "
                    + "Err,Resolved QNs,CDMS/JPL Intensity\nXv=0,\"An, X\",,,1000.5,0.1,1-0,-5\n";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Stream<byte[]> savedAs(String text) {
        return Stream.of(
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.ISO_8859_1),
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                ("\n# a remark\n" + text.replace("\n", "\n\n").stripTrailing()).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void everyFormOfACatalogueGivesItsLines() {
        List<SpectralLine> lines = List.of(
                new SpectralLine("OH", 1665.4018, 1e-4, -6.1),
                new SpectralLine("NH3 (1,1) \u00e9", 23694.4955, 1e-4, -4.2));
        Stream.of(LINES, LINES.replace("OH ", "OH\t").replace("1665.4018", "1.6654018D3"))
                .flatMap(TextFilesTest::savedAs)
                .forEach(bytes ->
                        assertThat(linecatalog(sandbox.write("a", bytes))).containsExactlyElementsOf(lines));
        savedAs(JPL)
                .forEach(bytes -> assertThat(linecatalog(sandbox.write("a", bytes)))
                        .containsExactly(new SpectralLine("18003 6 1 6 0-5 2 3 0", 12345.6789, 0.01, -12.3456)));
        savedAs(SPLATALOGUE)
                .forEach(bytes -> assertThat(linecatalog(sandbox.write("a", bytes)))
                        .containsExactly(new SpectralLine("Xv=0 1-0", 1000.5, 0.1, -5)));
        refused(() -> linecatalog(sandbox.write("titled", "My lines\n" + LINES)), "titled:1", "#");
    }

    @Test
    void selectionsAddUpAndAreSaved() {
        LineCatalog lines = linecatalog(sandbox.write("a", LINES + "\"say \"\"#\"\"\" 5 1 1\n"));
        refused(() -> lines.setFrequencyLimits(5, 1665.4018, "MHz"), "no line");
        lines.setStrengthLimits(-5, 2).save("b");
        assertThat(linecatalog("b")).extracting(SpectralLine::name).containsExactly("say \"#\"", "NH3 (1,1) \u00e9");
        assertThat(lines.reset().size()).isEqualTo(3);
        assertThat(linecatalog(sandbox.write("big.cat", JPL.repeat(200_000))).size())
                .isEqualTo(200_000);
    }

    @Test
    void everyFormOfAnRcFileGivesItsSettings() {
        savedAs("InSitu\t: no # caf\u00e9\nplotter.colours : red "
                        + "#00aa00\nscantable.freqframe: bary\nplotter.papersze : A3\n")
                .forEach(bytes -> {
                    Settings.reset();
                    Settings.load(sandbox.write("rc", bytes));
                    assertThat(Stream.of(Setting.INSITU, Setting.COLOURS, Setting.FRAME, Setting.PAPER)
                                    .map(Settings::text))
                            .containsExactly("False", "red #00aa00", "BARY", "A3");
                });
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void wrongRcLinesWarnWithTheirPlaceAndRunNothing() {
        Settings.load(sandbox.write("rc", "insito : False\ninsitu : maybe\nSystem.exit(1)\nverbose : F\n"));
        assertThat(sandbox.warnings())
                .extracting(text -> text.substring(0, 5))
                .containsExactly("rc:1:", "rc:2:", "rc:3:");
        assertThat(List.of(Settings.isOn(Setting.INSITU), Settings.isOn(Setting.VERBOSE)))
                .containsExactly(true, false);
        sandbox.warnings().clear();
        Settings.load(sandbox.write("listed", listRcParameters().toString()));
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void everyFormOfAGainTableGivesItsCurve() {
        savedAs("elevation\tFactor\nR R\n10 5.0D-1\n90 0.5\n")
                .forEach(bytes -> assertThat(spectra(new double[] {1})
                                .gainEl(filename(sandbox.write("g", bytes)))
                                .getSpectrum(0))
                        .containsExactly(2));
    }

    @Test
    void fuzzedFilesNeverCrash() throws IOException {
        Random random = new Random(1);
        Scantable data = spectra(tabulate(16, i -> i));
        data.csplineBaseline(bltable("b"), insitu(false));
        List<String> samples = List.of(
                LINES,
                JPL + JPL,
                SPLATALOGUE,
                listRcParameters().toString(),
                "ELEVATION FACTOR\nR R\n10 0.5\n90 0.7\n",
                Files.readString(sandbox.file("b")));
        for (int i = 0; i < 3000; i++) {
            String text = mutated(samples.get(i % samples.size()), random);
            Files.writeString(sandbox.file("f"), text);
            Stream.<Runnable>of(
                            () -> linecatalog("f"),
                            () -> Settings.load("f"),
                            () -> data.gainEl(filename("f"), insitu(false)),
                            () -> data.applyBlTable("f", insitu(false)))
                    .forEach(reader -> survives(text, reader));
            Settings.reset();
        }
    }
}
