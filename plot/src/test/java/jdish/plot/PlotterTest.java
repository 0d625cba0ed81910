package jdish.plot;

import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.fitter;
import static jdish.Jdish.linecatalog;
import static jdish.Jdish.selector;
import static jdish.Jdish.simulate;
import static jdish.Utilities.rc;
import static jdish.options.FileOptions.doppler;
import static jdish.options.FileOptions.filename;
import static jdish.options.FileOptions.key;
import static jdish.options.FittingOptions.components;
import static jdish.options.FittingOptions.fwhm;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.plotparms;
import static jdish.options.FittingOptions.residual;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.GreenBankOptions.tau;
import static jdish.options.PlottingOptions.alpha;
import static jdish.options.PlottingOptions.color;
import static jdish.options.PlottingOptions.dpi;
import static jdish.options.PlottingOptions.facecolor;
import static jdish.options.PlottingOptions.fontsize;
import static jdish.options.PlottingOptions.linewidth;
import static jdish.options.PlottingOptions.orientation;
import static jdish.options.PlottingOptions.panelling;
import static jdish.options.PlottingOptions.papertype;
import static jdish.options.PlottingOptions.selection;
import static jdish.options.PlottingOptions.stacking;
import static jdish.options.PlottingOptions.xend;
import static jdish.options.PlottingOptions.xmin;
import static jdish.options.PlottingOptions.xstart;
import static jdish.options.PlottingOptions.yend;
import static jdish.options.PlottingOptions.ymax;
import static jdish.options.PlottingOptions.ystart;
import static jdish.options.ReducingOptions.mask;
import static jdish.options.ReducingOptions.scanav;
import static jdish.options.SelectingOptions.name;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.scans;
import static jdish.plot.Plots.asapplotter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jdish.Mask;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.Messages;
import jdish.internal.handle.Inside;
import jdish.internal.plot.Figure;
import jdish.internal.plot.Label;
import jdish.internal.plot.Mark;
import jdish.internal.plot.Painter;
import jdish.internal.plot.Surface;
import jdish.internal.plot.TextPreview;
import jdish.internal.plot.Trace;
import jdish.internal.plot.Viewport;
import jdish.internal.table.Spectrum;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PlotterTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Plotter plotter = asapplotter();

    private static Scantable reduced(Option... options) {
        Scantable data = simulate(options).autoQuotient().averageTime(scanav(true));
        data.setUnit("km/s");
        return data;
    }

    private Figure figure() {
        return Inside.of(plotter).figure();
    }

    private record Drawn(BufferedImage image, Viewport view) {
        /** Whether there is ink within two pixels of a point of the data. */
        boolean inkAt(double x, double y) {
            return IntStream.range(0, 25)
                    .anyMatch(i -> image.getRGB((int) view.pageX(x) + i % 5 - 2, (int) view.pageY(y) + i / 5 - 2)
                            != Color.WHITE.getRGB());
        }
    }

    private Drawn draw() {
        BufferedImage image = new BufferedImage(900, 600, BufferedImage.TYPE_INT_RGB);
        return new Drawn(
                image,
                new Painter(figure(), new Surface(image.createGraphics(), 1, false, false), Painter.Look.PLAIN)
                        .paint(new Rectangle2D.Double(0, 0, 900, 600))
                        .get(0));
    }

    @Test
    void theDefaultsSayWhatIsPlotted() {
        Scantable data = reduced();
        data.add(100);
        plotter.plot(data);
        assertThat(figure().panels())
                .extracting(Figure.Panel::title)
                .containsExactly("Orion  2023-02-25, scan 1", "Orion  2023-02-25, scan 3");
        Figure.Panel panel = figure().panels().get(1);
        assertThat(List.of(panel.xLabel(), panel.yLabel()))
                .containsExactly("LSRK radio velocity (km/s)", "Temperature (K)");
        assertThat(panel.traces()).extracting(Trace::label).containsExactly("XX", "YY");
        assertThat(panel.traces().get(1).y()).isEqualTo(data.getSpectrum(3));
        assertThat(panel.range().bottom()).isBetween(98.0, data.stats("min")[3]);
        assertThat(panel.range().top()).isBetween(data.stats("max")[3], 106.0);
    }

    @Test
    void modesSelectionsAndPages() {
        Scantable data = reduced(npol(4), scans(30));
        plotter.plot(data);
        assertThat(List.of(plotter.npage(), figure().panels().size())).containsExactly(2, 25);
        plotter.setPage(2);
        assertThat(figure().panels()).hasSize(5);
        plotter.setSelection(pols("I V"), scans(1, 3, 5));
        plotter.setMode(stacking("s"), panelling("p"));
        plotter.setLayout(1, 2);
        assertThat(figure().panels())
                .extracting(panel ->
                        panel.title().replaceFirst(".*, ", "") + panel.traces().size())
                .containsExactly("I3", "V3");
        assertThat(List.of(figure().columns(), data.nrow())).containsExactly(2, 120);
        refused(() -> plotter.setSelection(scans(0)), "nothing matches");
        assertThat(figure().panels()).hasSize(2);
    }

    @Test
    void rowsThatAreNotShownAreOwnedUpTo() {
        plotter.plot(simulate(scans(1)));
        assertThat(figure().panels().get(0).title()).endsWith("(2 of 8 rows)");
    }

    @Test
    void rcKeysSetTheStyle() {
        rc(
                "plotter",
                key("colours", "hotpink #0a0"),
                key("linestyles", "dashed"),
                key("histogram", true),
                key("ganged", false),
                key("stacking", "scan"),
                key("panelling", "pol"));
        Plotter styled = asapplotter();
        styled.plot(reduced());
        Figure figure = Inside.of(styled).figure();
        assertThat(figure.ganged()).isFalse();
        assertThat(figure.panels().get(0).traces())
                .extracting(trace -> trace.label() + " "
                        + Integer.toHexString(trace.pen().colour().getRGB()) + " "
                        + trace.pen().dash() + " " + trace.stepped())
                .containsExactly("scan 1 ffff69b4 DASHED true", "scan 3 ff00aa00 DASHED true");
    }

    @Test
    void flagsAndMasksLeaveGaps() {
        Scantable data = spectra(tabulate(100, i -> 1));
        data.flag(Mask.parse(100, "20~29;31~39"));
        plotter.plot(data);
        refused(
                () -> plotter.setMask(
                        mask(Mask.parse(100, "0~79")), selection(selector().setName("O*"))),
                "nothing else");
        plotter.setMask(mask(Mask.parse(100, "0~79")));
        plotter.setRange(ystart(0), yend(2));
        Drawn drawn = draw();
        assertThat(IntStream.of(10, 25, 30, 35, 60, 90).mapToObj(x -> drawn.inkAt(x, 1)))
                .containsExactly(true, false, true, false, true, false);
    }

    @Test
    void oneChannelInAMillionStillShows() {
        plotter.plot(spectra(tabulate(1_000_000, i -> i == 300_001 ? 9 : i == 700_003 ? -4 : i % 2 * 0.1)));
        Drawn drawn = draw();
        assertThat(List.of(drawn.inkAt(300_001, 8.9), drawn.inkAt(700_003, -3.9), drawn.inkAt(500_000, 5)))
                .containsExactly(true, true, false);
        assertThat(figure().panels().get(0).traces().get(0).points(0, 1e6, 800)[0].length)
                .isLessThanOrEqualTo(1604);
    }

    @Test
    void annotationsLandWhereTheyAreTold() {
        plotter.plot(List.of(0, 10), List.of(0, 0.1));
        plotter.setRange(xstart(0), xend(10), ystart(0), yend(10));
        plotter.axhline(8, xmin(0.5), color("red"), linewidth(4));
        plotter.axvspan(1, 2, ymax(0.5), facecolor("blue"), alpha(1));
        plotter.arrow(4, 2, 2, 2);
        plotter.text(7, 5, "MM", fontsize(30));
        Drawn drawn = draw();
        assertThat(drawn.image.getRGB((int) drawn.view.pageX(7), (int) drawn.view.pageY(8)))
                .isEqualTo(Color.RED.getRGB());
        assertThat(drawn.image.getRGB((int) drawn.view.pageX(1.5), (int) drawn.view.pageY(4)))
                .isEqualTo(Color.BLUE.getRGB());
        assertThat(List.of(drawn.inkAt(4, 8), drawn.inkAt(1.5, 6), drawn.inkAt(5, 3), drawn.inkAt(7.05, 5.2)))
                .containsExactly(false, false, true, true);
        plotter.plot(reduced());
        assertThat(figure().panels().get(0).marks()).isEmpty();
    }

    @Test
    void linesAreMarkedAtTheirVelocityAndKeptApart() {
        plotter.plot(reduced(restfreq(1667.359e6), fwhm(20)));
        plotter.plotLines(linecatalog(), doppler(10));
        Mark.Lines lines = (Mark.Lines) figure().panels().get(0).marks().get(0);
        assertThat(lines.ticks()).extracting(Mark.Tick::name).containsExactly("OH1665", "OH1667");
        assertThat(lines.ticks().get(1).x()).isCloseTo(10, within(1e-6));
        assertThat(Mark.Lines.spread(new double[] {1, 50, 50, 51, 99}, 10, 5, 95))
                .containsExactly(new double[] {5, 40.33, 50.33, 60.33, 95}, within(0.01));
    }

    @Test
    void texMakesRealSuperscriptsButNotInASourcesName() {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
        assertThat(new Label("$^{12}$CO $\\tau_0$", font).runs())
                .containsExactly(
                        new Label.Run("12", 1),
                        new Label.Run("CO ", 0),
                        new Label.Run("\u03c4", 0),
                        new Label.Run("0", -1));
        assertThat(new Label(Label.literal("a$_b$"), font).runs()).containsExactly(new Label.Run("a$_b$", 0));
    }

    @Test
    void otherKindsOfPlot() {
        Scantable raw = simulate(tau(0.1), npol(1));
        plotter.waterfall(raw);
        assertThat(figure().panels().get(0).picture().orElseThrow().values()[5])
                .isEqualTo(Spectrum.toFloats(raw.getSpectrum(5)));
        plotter.plotTsys(raw);
        assertThat(figure().panels().get(0).traces().get(0).y()).isEqualTo(raw.getTsys());
        plotter.plotElevation(raw);
        assertThat(figure().panels().get(0).range().top()).isBetween(75.0, 76.0);
        assertThat(TextPreview.of(figure(), new Messages.Window(60, 20, false)).lines())
                .hasSize(15)
                .allMatch(line -> line.length() <= 72)
                .anyMatch(line -> line.contains("*"));
        fitter().setScan(reduced())
                .setFunction(gauss(1))
                .fit()
                .plot(residual(true), plotparms(true), components(-1, 0), filename("fit.svg"));
        assertThat(sandbox.file("fit.svg")).content().contains(">residual<", "0 gauss", "FWHM");
    }

    @Test
    void filesAreVectorsInWhichNamesStayText() throws Exception {
        String name = "<b>&(x) show \\";
        plotter.plot(reduced(name(name)));
        Stream.of("png", "ps", "eps", "svg", "pdf").forEach(ending -> plotter.save("p." + ending, dpi(72)));
        assertThat(ImageIO.read(sandbox.file("p.png").toFile()).getWidth()).isEqualTo(540);
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new org.xml.sax.InputSource(new StringReader(
                                Files.readString(sandbox.file("p.svg")).replaceFirst("(?s)<!DOCTYPE.*?>", ""))))
                        .getDocumentElement()
                        .getTextContent())
                .contains(name);
        assertThat(sandbox.file("p.svg")).content().doesNotContain("<image");
        assertThat(sandbox.file("p.eps")).content().contains("EPSF", "(<b>&\\(x\\) show \\\\  2023");
        assertThat(sandbox.file("p.ps")).content().contains("842 595");
        plotter.save("p.pdf", papertype("letter"), orientation("portrait"));
        try (org.apache.pdfbox.pdmodel.PDDocument pdf =
                org.apache.pdfbox.Loader.loadPDF(sandbox.file("p.pdf").toFile())) {
            assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf))
                    .contains(name);
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
        }
        refused(() -> plotter.save("p.png", dpi(1e6)), "dpi");
        refused(plotter::createMask, "no display");
    }
}
