package jdish.internal.sdfits;

import static jdish.Fixtures.real;
import static jdish.Jdish.scantable;
import static jdish.Maps.readimage;
import static jdish.Maps.sdimaging;
import static jdish.options.FileOptions.stokes;
import static jdish.options.MappingOptions.cell;
import static jdish.options.MappingOptions.convsupport;
import static jdish.options.MappingOptions.extension;
import static jdish.options.MappingOptions.gridfunction;
import static jdish.options.MappingOptions.imsize;
import static jdish.options.MappingOptions.phasecenter;
import static jdish.options.ReducingOptions.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import jdish.Image;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.signal.Statistic;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A map of the supernova remnant IC 443 from the Sardinia Radio Telescope, beside casacore's gridding of it. */
class RealMapTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void allFiveKernelsAgreeWithCasacoreInEveryPixel() {
        Scantable data = scantable(real("maps/3c157.sdfits"));
        for (String name : List.of("BOX", "SF3", "SF6", "GAUSS", "GJINC")) {
            Image expected = readimage(real("maps/3c157-casacore-grid.fits"), extension(name));
            Image weights = readimage(real("maps/3c157-casacore-grid.fits"), extension(name + "_WEIGHT"));
            for (int plane = 0; plane < 2; plane++) {
                Option[] common = {
                    imsize(96),
                    cell("1arcmin"),
                    phasecenter("J2000 94.25deg 22.566666666667deg"),
                    weight("none"),
                    stokes(plane == 0 ? "LL" : "RR"),
                    gridfunction(name.replaceAll("\\d", ""))
                };
                Image ours = sdimaging(
                        data, name.startsWith("SF") ? Option.first(convsupport(name.charAt(2) - '0'), common) : common);
                double[] theirs = flat(expected, plane);
                double[] weight = flat(weights, plane);
                double least = 0.1
                        * Statistic.median(
                                Arrays.stream(weight).filter(value -> value > 0).toArray());
                Arrays.setAll(theirs, i -> weight[i] > least ? theirs[i] : Double.NaN);
                double peak =
                        Arrays.stream(theirs).filter(Double::isFinite).max().orElseThrow();
                assertThat(flat(ours, 0)).as(name).containsExactly(theirs, within(0.01 * peak));
                // casacore rounds each distance down to a hundredth of a pixel, which adds about 1% to a narrow
                // kernel's sum.
                assertThat(flat(ours.weights(), 0))
                        .as(name)
                        .containsExactly(weight, within(0.02 * weights.stats().max()));
            }
        }
    }

    private static double[] flat(Image image, int channel) {
        return Arrays.stream(image.getPlane(channel))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
