package jdish.plot;

import static jdish.Fixtures.real;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.scantable;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.PlottingOptions.coords;
import static jdish.options.PlottingOptions.fmt;
import static jdish.options.PlottingOptions.label;
import static jdish.options.PlottingOptions.loc;
import static jdish.options.PlottingOptions.panelling;
import static jdish.options.PlottingOptions.stacking;
import static jdish.options.PlottingOptions.yend;
import static jdish.options.PlottingOptions.yerr;
import static jdish.options.PlottingOptions.ystart;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.scans;
import static jdish.plot.Plots.asapplotter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jdish.Sandbox;
import jdish.internal.handle.Inside;
import jdish.internal.plot.Figure;
import jdish.internal.plot.Legend;
import jdish.internal.plot.Painter;
import jdish.internal.plot.Surface;
import jdish.internal.plot.Trace;
import jdish.internal.plot.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LegendTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Plotter plotter = asapplotter(false);

    private Painter.Layout layout(Rectangle2D page, double pixelsPerPoint) {
        Surface surface = new Surface(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), pixelsPerPoint, false, false);
        return new Painter(Inside.of(plotter).figure(), surface, Painter.Look.PLAIN).layout(page);
    }

    private Painter.Layout layout() {
        return layout(Inside.of(plotter).figure().size(), 2);
    }

    private boolean isInside() {
        return layout().views().get(0).area().contains(layout().legends().get(0).box());
    }

    /** Tries every point, and the line between neighbours, against every legend: in a file, a window and on paper. */
    private void assertNothingIsCovered() {
        Figure figure = Inside.of(plotter).figure();
        for (Rectangle2D page : List.of(
                figure.size(), new Rectangle2D.Double(0, 0, 600, 400), new Rectangle2D.Double(0, 0, 770, 523))) {
            for (double pixelsPerPoint : new double[] {1, 600 / 72.0}) {
                Painter.Layout layout = layout(page, pixelsPerPoint);
                assertThat(layout.legends()).isNotEmpty().allMatch(legend -> page.contains(legend.box()));
                for (int i = 0; i < figure.panels().size(); i++) {
                    Viewport view = layout.views().get(i);
                    for (Legend legend : layout.legends()) {
                        Rectangle2D over = legend.box().createIntersection(view.area());
                        assertThat(figure.panels().get(i).traces().stream().filter(trace -> crosses(trace, view, over)))
                                .as("curves under a legend in panel %d of %s", i, page)
                                .isEmpty();
                    }
                }
            }
        }
    }

    private static boolean crosses(Trace trace, Viewport view, Rectangle2D box) {
        double[] x = Arrays.stream(trace.x()).map(view::pageX).toArray();
        double[] y = Arrays.stream(trace.y()).map(view::pageY).toArray();
        return !box.isEmpty()
                && IntStream.range(0, x.length)
                        .anyMatch(i -> box.contains(x[i], y[i])
                                || (i > 0
                                        && trace.symbols().joined()
                                        && Double.isFinite(y[i - 1] + y[i])
                                        && box.intersectsLine(x[i - 1], y[i - 1], x[i], y[i])));
    }

    @Test
    void parkesPolarimetryIsNotCovered() {
        plotter.plot(scantable(real("atnf/parkes-pol.rpf")));
        assertNothingIsCovered();
        plotter.setLayout(1, 3);
        assertNothingIsCovered();
        plotter.setMode(stacking("scan"), panelling("pol"));
        plotter.setLayout(2, 2);
        assertNothingIsCovered();
        plotter.setSelection(pols("I Plinear Pangle V"));
        plotter.setMode(stacking("pol"), panelling("scan"));
        assertNothingIsCovered();
    }

    @Test
    void noiseThatFillsThePanelsPutsLegendsBesideThem() {
        plotter.plot(simulate(scans(3), nchan(256)).autoQuotient());
        plotter.setRange(ystart(-0.1), yend(0.1));
        plotter.setLayout(2, 2);
        assertNothingIsCovered();
        assertThat(layout().legends()).hasSize(1);
        assertThat(isInside()).isFalse();
        plotter.setMode(stacking("time"));
        assertNothingIsCovered();
        assertThat(layout().legends()).hasSize(3);
    }

    @Test
    void randomCurvesAreNeverCovered() {
        Random random = new Random(16);
        List<Boolean> inside = new ArrayList<>();
        for (int trial = 0; trial < 40; trial++) {
            plotter.clear();
            for (int curve = 0; curve <= trial % 4; curve++) {
                int points = 2 + random.nextInt(30);
                plotter.errorbar(
                        random.doubles(points).toArray(),
                        random.doubles(points).toArray(),
                        yerr(0.05),
                        fmt(random.nextBoolean() ? "o" : "-"),
                        label("curve " + curve));
            }
            if (random.nextBoolean()) {
                plotter.axis(List.of(0.1, 0.9, 0.1, 0.9));
            }
            assertNothingIsCovered();
            inside.add(isInside());
        }
        assertThat(inside).contains(true, false);
    }

    @Test
    void oneSpikeOrSomeTextMovesIt() {
        plotter.plot(tabulate(100_000, i -> i == 50_000 ? 1 : 0), label("spectrum"));
        Rectangle2D corner = layout().legends().get(0).box();
        plotter.text(0.9, 0.95, "note", coords("relative"));
        assertThat(layout().legends().get(0).box().intersects(corner)).isFalse();
        plotter.clear();
        plotter.plot(tabulate(100_000, i -> i == 95_001 ? 1 : 0), label("spectrum"));
        assertNothingIsCovered();
        assertThat(isInside()).isTrue();
    }

    @Test
    void aChosenPlaceIsKeptWhateverItCovers() {
        plotter.plot(tabulate(1000, i -> i % 2), label("comb"));
        assertThat(isInside()).isFalse();
        plotter.legend(loc("lower left"));
        Rectangle2D area = layout().views().get(0).area();
        Rectangle2D box = layout().legends().get(0).box();
        assertThat(new double[] {box.getMinX() - area.getMinX(), area.getMaxY() - box.getMaxY()})
                .containsExactly(new double[] {6, 6}, within(1e-9));
        plotter.setLegend(mode(-1));
        assertThat(layout().legends()).isEmpty();
        refused(() -> plotter.legend(loc("top left")), "upper left");
    }
}
