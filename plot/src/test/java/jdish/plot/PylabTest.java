package jdish.plot;

import static jdish.Fixtures.refused;
import static jdish.options.PlottingOptions.color;
import static jdish.options.PlottingOptions.fmt;
import static jdish.options.PlottingOptions.fontsize;
import static jdish.options.PlottingOptions.label;
import static jdish.options.PlottingOptions.linestyle;
import static jdish.options.PlottingOptions.marker;
import static jdish.options.PlottingOptions.markersize;
import static jdish.options.PlottingOptions.size;
import static jdish.options.PlottingOptions.xerr;
import static jdish.options.PlottingOptions.xmax;
import static jdish.options.PlottingOptions.xmin;
import static jdish.options.PlottingOptions.yerr;
import static jdish.options.PlottingOptions.ymax;
import static jdish.plot.Plots.asapplotter;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jdish.Sandbox;
import jdish.internal.handle.Inside;
import jdish.internal.plot.FigureFiles;
import jdish.internal.plot.Marker;
import jdish.internal.plot.Painter;
import jdish.internal.plot.Symbols;
import jdish.internal.plot.Trace;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PylabTest {
    private static final double[] X = {1, 2, 3};
    private static final double[] Y = {10, 30, 20};

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Plotter plotter = asapplotter(false);

    private List<Trace> traces() {
        return Inside.of(plotter).figure().panels().get(0).traces();
    }

    /** Colour, marker, line and label. */
    private String drawn(Option... options) {
        plotter.clear();
        plotter.plot(X, Y, options);
        Trace trace = traces().get(0);
        return String.format(
                        "%06x %s %s %s",
                        trace.pen().colour().getRGB() & 0xffffff,
                        trace.symbols().marker().map(Marker::name).orElse("-"),
                        trace.symbols().joined() ? trace.pen().dash() : "-",
                        trace.label())
                .strip();
    }

    private BufferedImage image() {
        return FigureFiles.usual(Inside.of(plotter).figure(), Painter.Look.PLAIN, "a.png")
                .image();
    }

    private long pixels(Color colour) {
        BufferedImage image = image();
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == colour.getRGB())
                .count();
    }

    @Test
    void formatsTakeTheirPartsInAnyOrder() {
        assertThat(Stream.of("ro--", "r--o", "or--", "o--r", "--ro", "--or").map(text -> drawn(fmt(text))))
                .containsOnly("ff0000 CIRCLE DASHED");
        assertThat(Stream.of("ro", "k", "g.-", "g-.", ":", "b,", "C1s", "hotpink", "#0a0")
                        .map(text -> drawn(fmt(text))))
                .containsExactly(
                        "ff0000 CIRCLE -",
                        "000000 - LINE",
                        "008000 POINT LINE",
                        "008000 - DASHDOT",
                        "0072b2 - DOTTED",
                        "0000ff PIXEL -",
                        "d55e00 SQUARE -",
                        "ff69b4 - LINE",
                        "00aa00 - LINE");
    }

    @Test
    void everyMarkerIsDrawn() {
        for (String letter : ". , o v ^ < > 1 2 3 4 8 s p P * h H + x X D d | _".split(" ", -1)) {
            drawn(fmt("r" + letter), markersize(12));
            assertThat(pixels(Color.RED)).as(letter).isBetween(3L, 1600L);
        }
    }

    @Test
    void namedOptionsOutrankTheFormat() {
        assertThat(drawn(fmt("ro"), color("blue"), label("a"))).isEqualTo("0000ff CIRCLE - a");
        assertThat(drawn(fmt("ro"), linestyle(":"))).isEqualTo("ff0000 CIRCLE DOTTED");
        assertThat(drawn(marker("s"))).isEqualTo("0072b2 SQUARE LINE");
        assertThat(drawn(marker("s"), linestyle("None"))).isEqualTo("0072b2 SQUARE -");
        assertThat(drawn(marker(true))).isEqualTo("0072b2 CIRCLE -");
    }

    @Test
    void aWordInTheFormatsPlaceIsTheLabelAndASlipAlsoWarns() {
        for (String word : List.of("Tsys", "XX", "on", "off", "raw", "fit", "1", "scan 3", "on-off")) {
            assertThat(drawn(fmt(word))).isEqualTo("0072b2 - LINE " + word);
        }
        assertThat(sandbox.warnings()).isEmpty();
        for (String slip : List.of("rq", "rb", "z--", "r---", "ro+", "--q")) {
            assertThat(drawn(fmt(slip))).isEqualTo("0072b2 - LINE " + slip);
            assertThat(sandbox.warnings()).last().asString().contains(slip, "b g r c m y k w");
        }
        refused(() -> drawn(fmt("Tsys"), label("a")), "unknown style");
        refused(() -> drawn(marker("q")), "o v ^");
        refused(() -> drawn(color("rde")), "unknown colour");
        refused(() -> drawn(linestyle("none")), "needs a marker");
    }

    @Test
    void errorBarsReachTheirErrorsAndWidenTheRange() {
        plotter.errorbar(X, Y, yerr(1, 50, 3), xerr(0.5), fmt("ko"));
        plotter.scatter(X, Y, size(64));
        plotter.legend(List.of("measured", "model"));
        assertThat(traces()).extracting(Trace::label).containsExactly("", "", "measured", "model");
        assertThat(Arrays.stream(traces().get(0).x()).filter(Double::isFinite))
                .containsExactly(0.5, 1.5, 1.5, 2.5, 2.5, 3.5);
        assertThat(Arrays.stream(traces().get(1).y()).filter(Double::isFinite))
                .containsExactly(9.0, 11.0, -20.0, 80.0, 17.0, 23.0);
        assertThat(traces().get(3).symbols()).isEqualTo(new Symbols(Optional.of(Marker.CIRCLE), 8, false));
        assertThat(plotter.ylim()[1]).isGreaterThan(80);
        refused(() -> plotter.errorbar(X, Y, yerr(1, 2)), "each of the 3 points, and has 2");
        refused(() -> plotter.errorbar(X, Y, yerr(-1)), "negative");
        assertThat(traces()).hasSize(4);
    }

    @Test
    void limitsChangeOnlyWhatIsGiven() {
        plotter.xlim(List.of(5, 0));
        plotter.plot(X, Y);
        plotter.ylim(List.of(0, 40));
        assertThat(plotter.xlim(xmin(4))).containsExactly(4, 0);
        plotter.ylim(ymax(50));
        assertThat(plotter.axis()).containsExactly(4, 0, 0, 50);
        assertThat(plotter.axis(List.of(1, 2, 3, 4))).containsExactly(1, 2, 3, 4);
        assertThat(plotter.axis("auto")).startsWith(1, 3);
        refused(() -> plotter.xlim(List.of(1, 2, 3)), "2 limits");
        refused(() -> plotter.xlim(xmin(1), xmax(1)), "different");
        refused(() -> plotter.axis("equal"), "tight");
    }

    @Test
    void gridsAndCaptionsAreDrawnUntilCleared() {
        plotter.plot(Y, "k");
        long blank = pixels(Color.WHITE);
        plotter.grid();
        assertThat(pixels(Color.WHITE)).isLessThan(blank - 1000);
        plotter.figtext(0, 0, "MM", color("red"), fontsize(30));
        assertThat(pixels(Color.RED)).isGreaterThan(100);
        plotter.clear();
        plotter.plot(Y, "k");
        assertThat(pixels(Color.WHITE)).isEqualTo(blank);
    }
}
