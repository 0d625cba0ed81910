package jdish.plot;

import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.selector;
import static jdish.Jdish.simulate;
import static jdish.Utilities.rc;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.GreenBankOptions.scan;
import static jdish.options.PlottingOptions.outfile;
import static jdish.options.PlottingOptions.panelling;
import static jdish.options.PlottingOptions.refresh;
import static jdish.options.PlottingOptions.size;
import static jdish.options.PlottingOptions.stacking;
import static jdish.options.PlottingOptions.xend;
import static jdish.options.PlottingOptions.xstart;
import static jdish.options.PlottingOptions.yend;
import static jdish.options.PlottingOptions.ystart;
import static jdish.options.ReducingOptions.mask;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.scanav;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.scans;
import static jdish.plot.Plots.asapplotter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jdish.Mask;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.Messages;
import jdish.internal.handle.Inside;
import jdish.internal.plot.Figure;
import jdish.internal.plot.Trace;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AsapHabitsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Plotter plotter = asapplotter();

    private static Scantable reduced(Option... options) {
        return simulate(Option.first(nchan(64), options)).autoQuotient().averageTime(scanav(true));
    }

    private List<Figure.Panel> panels() {
        return Inside.of(plotter).figure().panels();
    }

    private List<Trace> traces() {
        return panels().stream().flatMap(panel -> panel.traces().stream()).toList();
    }

    /** From now on there is a terminal, and the previews that are drawn on it go into the list. */
    private static List<String> previews() {
        List<String> printed = new ArrayList<>();
        rc("plotter.gui", false);
        Messages.redirect(new Messages.Sink() {
            @Override
            public void print(String text) {
                printed.add(text);
            }

            @Override
            public Optional<Messages.Window> window() {
                return Optional.of(new Messages.Window(80, 24, false));
            }
        });
        return printed;
    }

    @Test
    void anotherScantableDropsTheSelectionAndMasks() {
        Scantable first = reduced(npol(4));
        plotter.setSelection(pols("V"));
        plotter.plot(first);
        plotter.setMask(mask(Mask.parse(64, "0~9")));
        plotter.plot(first);
        assertThat(traces()).extracting(Trace::label).containsExactly("V", "V");
        Scantable second = spectra(tabulate(100, i -> i));
        plotter.plot(scan(second));
        assertThat(traces()).singleElement().extracting(Trace::y).isEqualTo(second.getSpectrum(0));
    }

    @Test
    void everyWayOfGivingAScantableDropsTheSelection() {
        for (Consumer<Scantable> way : List.<Consumer<Scantable>>of(
                plotter::plot, plotter::setData, plotter::waterfall, plotter::plotTsys, plotter::plotAzEl, data -> {
                    plotter.clear();
                    plotter.plot(data);
                })) {
            plotter.plot(reduced());
            plotter.setSelection(scans(1));
            Scantable other = reduced();
            way.accept(other);
            plotter.plot(other);
            assertThat(traces()).hasSize(4);
        }
    }

    @Test
    void aRangeIsKeptOnlyWhileItShowsSomething() {
        plotter.plot(reduced());
        plotter.setRange(xstart(10), xend(20), ystart(-9), yend(9));
        plotter.plot(reduced());
        assertThat(plotter.axis()).containsExactly(10, 20, -9, 9);
        assertThat(sandbox.warnings()).isEmpty();
        Scantable lifted = reduced();
        lifted.setSpectrum(tabulate(64, i -> 100), 0);
        plotter.plot(lifted);
        assertThat(sandbox.warnings()).singleElement().asString().contains("hides 1 of 4 curves");
        plotter.plot(reduced().add(100));
        assertThat(plotter.xlim()).containsExactly(0, 63);
        assertThat(sandbox.warnings()).hasSize(2).last().asString().contains("dropped");
    }

    @Test
    void aWaterfallDoesNotTakeTheSpectrasHeights() {
        Scantable raw = simulate(npol(1), nchan(16));
        plotter.plot(raw);
        plotter.setRange(xstart(2), xend(9), ystart(0), yend(2));
        plotter.waterfall(raw);
        assertThat(plotter.axis()).containsExactly(new double[] {2, 9, -0.5, raw.nrow() - 0.5}, within(1e-9));
    }

    @Test
    void pagesAndRowsThatAreNotShownAreOwnedUpToOnce() {
        plotter.plot(simulate(scans(1), nchan(8)));
        plotter.setTitle("Orion");
        plotter.setOrdinate("K");
        assertThat(sandbox.warnings()).singleElement().asString().contains("leaves out 12 rows");
        plotter.setTitle("");
        plotter.setLayout(1, 1);
        assertThat(sandbox.warnings()).hasSize(2).last().asString().contains("page 1 of 2");
    }

    @Test
    void annotationsDoNotOutliveTheirScantable() {
        plotter.plot(reduced());
        plotter.axhline(1);
        plotter.plot(new double[] {1, 2});
        assertThat(panels().get(0).marks()).isEmpty();
        plotter.axhline(1);
        plotter.plot(new double[] {2, 1});
        assertThat(panels().get(0).marks()).hasSize(1);
    }

    @Test
    void refreshFalseMakesTheChangeButHoldsBackTheDrawing() {
        List<String> previews = previews();
        Option later = refresh(false);
        plotter.setData(reduced(), later);
        plotter.setMode(stacking("s"), panelling("p"), later);
        plotter.setSelection(pols("XX"), later);
        plotter.setSelection(selector(pols("YY")), false);
        plotter.setMask(mask(Mask.parse(64, "0~40")), later);
        plotter.setRange(xstart(5), xend(30), later);
        plotter.setLayout(1, 1, later);
        plotter.setTitle("Title", later);
        plotter.setAbscissa("Across", later);
        plotter.setOrdinate("Up", later);
        plotter.setLegend(mode(2), later);
        plotter.setColors("red", later);
        plotter.setLineStyles("dashed", later);
        plotter.setHistogram(true, later);
        plotter.setFont(size(12), later);
        assertThat(previews).isEmpty();
        plotter.refresh();
        assertThat(previews).singleElement().asString().contains("Title  scan 1 scan 3  Up", "Across");
    }

    @Test
    void polarisationsStillFollowASelector() {
        plotter.plot(reduced());
        plotter.setSelection(selector(scans(1)), "YY");
        assertThat(traces()).extracting(Trace::label).containsExactly("YY");
        plotter.setSelection(selector(scans(1)), 0);
        assertThat(traces()).extracting(Trace::label).containsExactly("XX");
    }

    @Test
    void anInvisiblePlotterOnlySaves() {
        List<String> previews = previews();
        Plotter quiet = asapplotter(false);
        quiet.plot(reduced());
        quiet.save("quiet.svg");
        assertThat(previews).isEmpty();
        assertThat(sandbox.file("quiet.svg")).content().contains("Orion");
    }

    @Test
    void azimuthElevationAndTotalPowerAreThoseOfTheRows() {
        refused(plotter::plotAzEl, "no scantable");
        Scantable raw = simulate(npol(1), nchan(16));
        plotter.plotAzEl(raw, outfile("azel.svg"));
        assertThat(sandbox.file("azel.svg")).content().contains("Azimuth", "Elevation");
        List<double[]> radians = List.of(raw.getElevation(), raw.getAzimuth());
        for (int i = 0; i < 2; i++) {
            assertThat(panels().get(i).traces().stream()
                            .flatMapToDouble(trace -> Arrays.stream(trace.y()))
                            .sorted()
                            .toArray())
                    .containsExactly(
                            Arrays.stream(radians.get(i))
                                    .map(angle -> (Math.toDegrees(angle) + 360) % 360)
                                    .sorted()
                                    .toArray(),
                            within(1e-9));
        }
        plotter.plotTp();
        assertThat(traces().get(0).y()).containsExactly(raw.stats("mean"), within(1e-4));
    }
}
