package jdish.plot;

import static jdish.Maps.sdimaging;
import static jdish.Maps.simulateMap;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.MappingOptions.cell;
import static jdish.options.MappingOptions.chans;
import static jdish.options.MappingOptions.gridfunction;
import static jdish.options.MappingOptions.imsize;
import static jdish.options.MappingOptions.phasecenter;
import static jdish.options.MappingOptions.step;
import static jdish.options.ReducingOptions.mode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import jdish.Image;
import jdish.Sandbox;
import jdish.internal.base.Messages;
import jdish.internal.handle.Inside;
import jdish.internal.plot.Figure;
import jdish.internal.plot.FigureFiles;
import jdish.internal.plot.Painter;
import jdish.internal.plot.Surface;
import jdish.internal.plot.TextPreview;
import jdish.internal.plot.Trace;
import jdish.internal.plot.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SkyPlotsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Plotter plotter = Plots.asapplotter();

    private Figure figure() {
        return Inside.of(plotter).figure();
    }

    @Test
    void eastIsOnTheLeftAndTheSkyKeepsItsShape() {
        // The source lies 100 arcsec east and 50 north of the centre.
        plotter.plot(sdimaging(
                simulateMap(nchan(1), phasecenter("100arcsec 50arcsec")).sdcal(),
                phasecenter("0deg 0deg"),
                cell(10),
                imsize(41, 21),
                gridfunction("SF")));
        BufferedImage image =
                FigureFiles.usual(figure(), Painter.Look.PLAIN, "a.png").image();
        Viewport view = new Painter(
                        figure(),
                        new Surface(
                                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), 1, false, false),
                        Painter.Look.PLAIN)
                .paint(figure().size())
                .get(0);
        assertThat(view.area().getWidth() / view.area().getHeight()).isCloseTo(41 / 21.0, within(1e-6));
        double scale = image.getWidth() / figure().size().getWidth();
        assertThat(image.getRGB((int) (scale * view.pageX(10)), (int) (scale * view.pageY(15))) & 0xffffff)
                .isEqualTo(0xfde725);
    }

    @Test
    void theTextPreviewGivesSkyCoordinates() {
        plotter.plot(sdimaging(
                simulateMap(nchan(1), phasecenter("0deg 0deg")).sdcal(),
                phasecenter("0deg 0deg"),
                cell(10),
                imsize(21, 21)));
        List<String> lines = TextPreview.of(figure(), new Messages.Window(80, 26, false))
                .lines()
                .toList();
        // The edges are 105 arcsec out, which is 7 s. The first of 18 rows has its middle 1.5/71 of the way down.
        assertThat(lines.get(1)).startsWith("+00:01:41 |");
        assertThat(lines.get(lines.size() - 1).strip()).startsWith("00:00:07.0").endsWith("23:59:53.0");
    }

    @Test
    void ticksAreRoundValuesAtTheirPlaces() throws IOException {
        plotter.plot(sdimaging(simulateMap(nchan(1), phasecenter("0deg 0deg")).sdcal()));
        plotter.save("sky.svg");
        assertThat(Files.readString(sandbox.file("sky.svg")))
                .contains(">00:00:10<", ">23:59:50<", ">-00:02<", ">+00:00<", "Right ascension (J2000)");
    }

    @Test
    void picturesGoIntoEveryFormat() {
        plotter.plot(sdimaging(simulateMap(nchan(1)).sdcal()));
        for (String name : List.of("a.svg", "a.pdf", "a.eps", "a.ps")) {
            plotter.save(name);
            assertThat(sandbox.file(name))
                    .content(StandardCharsets.ISO_8859_1)
                    .containsPattern("image/png|/Image|ImageType");
        }
    }

    @Test
    void plotsSayTheConvention() {
        Image optical = sdimaging(simulateMap().sdcal(), mode("velocity")).withDoppler("optical");
        plotter.plotImage(optical.moment(1));
        assertThat(figure().panels().get(0).picture().orElseThrow().toString())
                .contains("Velocity (km/s, LSRK optical)");
        plotter.plotImage(optical.moment(0));
        assertThat(figure().panels().get(0).picture().orElseThrow().toString()).contains("(K km/s, LSRK optical)");
        // A radio velocity v is the optical velocity v / (1 - v / c).
        plotter.channelMaps(optical, chans("40~49"), step(5));
        assertThat(figure().panels())
                .extracting(Figure.Panel::title)
                .containsExactly("1545.43 km/s optical", "1570.69 km/s optical");
    }

    @Test
    void channelMapsShareOneScale() {
        plotter.channelMaps(sdimaging(simulateMap().sdcal(), mode("velocity")), chans("40~59"), step(5));
        assertThat(figure().panels())
                .extracting(Figure.Panel::title)
                .containsExactly("1537.5 km/s radio", "1562.5 km/s radio", "1587.5 km/s radio", "1612.5 km/s radio");
        assertThat(figure().panels().stream()
                        .map(panel -> panel.picture().orElseThrow().high())
                        .distinct())
                .hasSize(1);
        plotter.plotPointing(simulateMap());
        assertThat(figure().panels().get(0).traces()).extracting(Trace::label).containsExactly("on", "off");
        assertThat(figure().panels().get(0).range().left())
                .isGreaterThan(figure().panels().get(0).range().right());
    }
}
