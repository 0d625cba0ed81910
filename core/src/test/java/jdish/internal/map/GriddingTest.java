package jdish.internal.map;

import static jdish.Fixtures.mutated;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.survives;
import static jdish.Fixtures.tabulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import jdish.Sandbox;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GriddingTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void theSpheroidalKernelHasItsPublishedValues() {
        assertThat(DoubleStream.of(0, 0.25, 0.5, 0.75, 0.9, 1.01)
                        .map(u -> Kernel.spheroidal(6).at(6 * u, 0))
                        .toArray())
                .containsExactly(
                        new double[] {0.99999967, 0.73436579, 0.27079904, 0.03588961, 0.00359028, 0}, within(1e-6));
    }

    /** The expected values are from a separate two-dimensional convolution. */
    @Test
    void kernelsWidenABeamAsComputed() {
        OptionalDouble usual = OptionalDouble.empty();
        List<Kernel> kernels = List.of(
                Kernel.box(),
                Kernel.spheroidal(3),
                Kernel.gaussian(usual, usual),
                Kernel.gaussianJinc(usual, usual, usual),
                Kernel.spheroidal(6));
        double[] fwhm = {3, 3, 3, 3, 9};
        SkyGrid.Side side = SkyGrid.Side.centred(9, Angles.ARCSEC_RAD);
        SkyGrid grid = new SkyGrid(DirectionFrame.J2000, Projection.SIN, new Direction(0, 0), side, side);
        assertThat(tabulate(
                        5, k -> Beam.gridded(fwhm[k], 0, kernels.get(k), grid).majorArcsec() / fwhm[k]))
                .containsExactly(new double[] {1.026, 1.218, 1.143, 1.145, 1.099}, within(0.002));
        assertThat(tabulate(5, k -> kernels.get(k).smoothed(fwhm[k], 0)))
                .containsExactly(new double[] {0.950, 0.679, 0.766, 0.769, 0.829}, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"1000000000, MEMORY", "40000, MEMORY", "1, DISK"})
    void theSweepEqualsThePlainSumInAnySlabs(long mostBytes, Storage storage) {
        int channels = 7;
        Random random = new Random(2);
        List<double[]> spectra = Stream.generate(() -> random.doubles(channels)
                        .map(value -> value < 0.2 ? Double.NaN : value)
                        .toArray())
                .limit(3000)
                .toList();
        List<Gridder.Placed> samples = spectra.stream()
                .map(values -> new Gridder.Placed(
                        Math.pow(random.nextDouble(), 4) * 19.9 - 0.5,
                        Math.pow(random.nextDouble(), 4) * 29.9 - 0.5,
                        0.5 + random.nextDouble(),
                        (out, first) -> System.arraycopy(Spectrum.toFloats(values), first, out, 0, out.length)))
                .toList();
        Kernel kernel = Kernel.spheroidal(2.7);
        SkyGrid grid = new SkyGrid(
                DirectionFrame.J2000,
                Projection.SIN,
                new Direction(0, 0),
                SkyGrid.Side.centred(20, 1),
                SkyGrid.Side.centred(30, 1));
        Gridder.Result result = new Gridder(grid, kernel, channels, samples).run(storage, mostBytes);
        for (int place = 0; place < 20 * 30 * channels; place++) {
            int x = place % 20;
            int y = place / 20 % 30;
            int channel = place / 600;
            double sum = 0;
            double weight = 0;
            for (int i = 0; i < samples.size(); i++) {
                Gridder.Placed sample = samples.get(i);
                if (!Double.isNaN(spectra.get(i)[channel])) {
                    double share = sample.weight() * kernel.at(x - sample.x(), y - sample.y());
                    sum += share * spectra.get(i)[channel];
                    weight += share;
                }
            }
            assertThat(result.weights().strip(y, channel)[x])
                    .isCloseTo((float) weight, within((float) (1e-6 * weight + 1e-9)));
            assertThat(result.values().strip(y, channel)[x]).isCloseTo((float) (sum / weight), within(1e-5f));
        }
    }

    @ParameterizedTest
    @CsvSource({"10.25, 1", "10.25, 0.3", "60.5, -1", "12.3, 2.5", "90, -4"})
    void rechannellingKeepsALineInPlaceAndNoFlagLeaks(double first, double step) {
        Axis own = new Axis(0, 1e9, 1e3);
        CubeAxis axis =
                new CubeAxis(Optional.empty(), own.hertz(first), step * 1e3, 20, RestFrame.TOPO, 0, Doppler.RADIO);
        float[] ramp = Spectrum.toFloats(tabulate(100, i -> i));
        float[] out = new float[20];
        new Rechannel(axis).fill(ramp, own, 0, out);
        // A wide bin sees each channel as level, which moves it by at most an eighth of a channel over its width.
        assertThat(out).containsExactly(Spectrum.toFloats(tabulate(20, i -> first + i * step)), within((float)
                (Math.abs(step) > 1 ? 0.125 / Math.abs(step) : 1e-6)));
        int middle = (int) Math.round(first + 10 * step);
        int half = Math.abs(step) > 1 ? 2 : 1;
        Arrays.fill(ramp, middle - half, middle + half + 1, Float.NaN);
        new Rechannel(axis).fill(ramp, own, 0, out);
        assertThat(out[10]).isNaN();
        assertThat(out[0]).isNotNaN();
    }

    @Test
    void windowMapsAndPositionsAreReadInTheirUsualForms() {
        assertThat(TsysWindows.parse("{9:[17, 19], 11:[21]}").named()).isEqualTo(Map.of(17, 9, 19, 9, 21, 11));
        assertThat(TsysWindows.parse("9:17,11:19;21").named()).isEqualTo(Map.of(17, 9, 19, 11, 21, 11));
        refused(() -> TsysWindows.parse("9-17"), "spwmap");
        for (String text : List.of(
                "J2000 12h30m00s -0d30m00", "12:30:00 -00:30:00", "icrs 12:30 -00.30.00.0", "187.5deg, -30arcmin")) {
            assertThat(Angles.position(text, "it").own().separationRad(Direction.ofDegrees(187.5, -0.5)))
                    .as(text)
                    .isLessThan(1e-12);
        }
        refused(() -> Angles.position("12.5 15.5", "it"), "deg");
        refused(() -> Angles.position("12h61m 0deg", "it"), "60");
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String position = mutated("J2000 12h22m54.9 +15d49m15", random);
            String windows = mutated("{9:[17, 19], 11:[21]}", random);
            survives(position, () -> Angles.position(position, "it"));
            survives(windows, () -> TsysWindows.parse(windows));
        }
    }
}
