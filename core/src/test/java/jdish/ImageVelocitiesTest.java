package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.refused;
import static jdish.Maps.sdimaging;
import static jdish.Maps.simulateMap;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.MappingOptions.box;
import static jdish.options.MappingOptions.outframe;
import static jdish.options.MappingOptions.veltype;
import static jdish.options.PlottingOptions.size;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import jdish.internal.table.Axis;
import jdish.internal.table.SpectrumSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImageVelocitiesTest {
    private static final double C_KMPS = 299_792.458;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Scantable ta = simulateMap(size(5), nchan(8)).sdcal();

    @Test
    void integralsTakeEachChannelsOwnWidth() {
        // A level of 1 from 100 to 92 GHz, at rest at 100 GHz, is a box from 0 to c (100/92 - 1) in optical velocity.
        Scantable level = changed(
                ta,
                table -> table.withAxes(row -> new Axis(-0.5, 100e9, -1e9))
                        .withSpectra(row -> SpectrumSource.of(new float[] {1, 1, 1, 1, 1, 1, 1, 1})));
        Image cube = sdimaging(level, restfreq("100GHz"), veltype("optical")).scale(1, unit("Jy/beam"));
        double widthKmps = C_KMPS * (100 / 92.0 - 1);
        assertThat(cube.moment(0).value(2, 2, 0)).isCloseTo(widthKmps, withinPercentage(1e-4));
        assertThat(cube.moment(1).value(2, 2, 0)).isCloseTo(widthKmps / 2, withinPercentage(0.1));
        assertThat(cube.stats(box(2, 2, 2, 2)).flux())
                .isCloseTo(cube.moment(0).stats(box(2, 2, 2, 2)).flux(), withinPercentage(1e-4));
    }

    @Test
    void momentsOfDifferentKindsDoNotMixInSilence() {
        Image cube = sdimaging(ta);
        Image optical = cube.withDoppler("optical");
        refused(() -> cube.moment(1).withDoppler("optical"), "take the moment again");
        cube.combine("sub", optical.moment(8));
        assertThat(sandbox.warnings()).isEmpty();
        cube.moment(1).combine("sub", optical.moment(1));
        cube.moment(1).combine("sub", sdimaging(ta, outframe("BARY")).moment(1));
        assertThat(sandbox.warnings()).hasSize(2);
        assertThat(sandbox.warnings().get(0)).contains("LSRK radio", "LSRK optical");
    }

    @Test
    void unitsCancelAndOnlyABrightnessHasAFlux() {
        Image kelvins = sdimaging(ta);
        Image janskys = kelvins.scale(40, unit("Jy/beam"));
        assertThat(kelvins.combine("div", kelvins).getFluxUnit()).isEmpty();
        assertThat(janskys.moment(0).combine("div", janskys.moment(8)).getFluxUnit())
                .isEqualTo("km/s");
        Image ratio = kelvins.combine("div", janskys);
        assertThat(ratio.moment(0).getFluxUnit()).isEqualTo("K km/s/(Jy/beam)");
        assertThat(ratio.combine("mul", janskys).combine("sub", kelvins).getFluxUnit())
                .isEqualTo("K");
        refused(() -> ratio.stats().flux(), "Jy/beam");
        refused(() -> janskys.combine("mul", janskys).stats().flux(), "Jy/beam");
    }
}
