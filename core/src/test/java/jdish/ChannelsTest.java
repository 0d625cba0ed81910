package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.spectra;
import static jdish.Fixtures.tabulate;
import static jdish.Fixtures.usable;
import static jdish.Jdish.maskAnd;
import static jdish.Jdish.maskOr;
import static jdish.Jdish.simulate;
import static jdish.options.FileOptions.filename;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.clipoutside;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.table.RealField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable impulse() {
        return spectra(tabulate(64, i -> i == 30 ? 1 : 0));
    }

    @Test
    void kernelsHaveTheirShapes() {
        assertThat(Arrays.copyOfRange(impulse().smooth("hanning", 5).getSpectrum(0), 28, 33))
                .containsExactly(0, 0.25, 0.5, 0.25, 0);
        assertThat(impulse().smooth("gauss", 6).getSpectrum(0))
                .containsExactly(tabulate(64, i -> gaussian(i, 1 / (1.064467 * 6), 30, 6)), within(1e-6));
        assertThat(impulse().smooth("rmedian", 1).stats("max")).containsExactly(0);
        // Savitzky and Golay's table for five points and a quadratic.
        assertThat(Arrays.copyOfRange(impulse().smooth("poly", 2).scale(35).getSpectrum(0), 28, 33))
                .containsExactly(new double[] {-3, 12, 17, 12, -3}, within(1e-5));
    }

    @Test
    void aLineKeepsItsVelocityThroughEveryChangeOfChannels() {
        Stream.<UnaryOperator<Scantable>>of(
                        data -> data.bin(3),
                        data -> data.resample(2.5),
                        data -> data.resample(0.7, method("spline")),
                        data -> data.regridChannel(0.4),
                        data -> data.reshape(100, -50),
                        data -> data.smooth("boxcar", 4))
                .forEach(change -> {
                    Scantable data = simulate(mode("on"), noise(0), npol(1), scans(1), cycles(1))
                            .add(-100);
                    data.setUnit("km/s");
                    LineMeasures line = change.apply(data).measure(List.of(-5, 25));
                    assertThat(line.centroid().value()).isCloseTo(10, within(1e-3));
                    assertThat(line.integral().value()).isCloseTo(1.064467 * 5 * 4, within(0.01));
                });
    }

    @Test
    void shiftingTheReferencePixelMovesTheAxisAndNotTheData() {
        Scantable data = impulse();
        Coordinate before = data.getCoordinate(0);
        data.shiftRefPix(2);
        assertThat(data.getCoordinate(0).toFrequency(32, "Hz")).isCloseTo(before.toFrequency(30, "Hz"), within(1e-3));
        assertThat(data.getSpectrum(0)[30]).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 100, 97})
    void aRippleIsFoundAndRemovedAtAnyLength(int channels) {
        Scantable data = spectra(tabulate(channels, i -> 3 + Math.cos(2 * Math.PI * 7 * i / channels + 0.5)));
        assertThat(data.fft(0)[0][7]).isCloseTo(channels / 2.0, within(1e-4));
        assertThat(data.fft(0)[1][7]).isCloseTo(0.5, within(1e-6));
        double periodHz = Math.abs(data.getCoordinate(0).getIncrement()) * channels / 7;
        assertThat(data.lagFlag(periodHz, periodHz, unit("Hz")).getSpectrum(0))
                .containsOnly(new double[] {3}, within(1e-6));
    }

    @Test
    void masksAndTheirText() {
        Scantable data = simulate(nchan(64), restfreq(86e9, 110e9));
        Mask mask = data.createMask(List.of(20, 10), List.of(30, 40));
        assertThat(data.getMaskList(mask)).containsExactly(List.of(10.0, 20.0), List.of(30.0, 40.0));
        assertThat(maskOr(mask, mask.not()).count()).isEqualTo(64);
        assertThat(maskAnd(mask, data.createMask(List.of(15, 35))).count()).isEqualTo(12);
        assertThat(data.parseSpwSelection("0:10~20;30~40,1"))
                .isEqualTo(Map.of(0, List.of(List.of(10, 20), List.of(30, 40)), 1, List.of(List.of(0, 63))));
        assertThat(data.parseSpwSelection("100~120GHz:<3").keySet()).containsExactly(1);
        data.flag("0:10~20;30~40");
        assertThat(List.of(data.getMask(0), data.getMask(2))).containsExactly(mask.not(), Mask.parse(64, "0~63"));
        refused(() -> data.flag("7:1~2"), "IFs are 0-1");
        refused(data::flag, "all the data");
    }

    @Test
    void clippedValuesComeBack() {
        Scantable data = spectra(new double[] {-5, 0, 1, 5});
        data.clip(5, -5);
        assertThat(data.stats("sum")).containsExactly(1);
        data.unflag();
        data.clip(5, -5, clipoutside(false));
        assertThat(usable(data, 0)).containsExactly(-5, Double.NaN, Double.NaN, 5);
    }

    @Test
    void gainTablesAreInterpolatedAndDividedBy() {
        Scantable data =
                changed(spectra(new double[] {1}), table -> table.with(RealField.ELEVATION_RAD, Math.toRadians(35)));
        String curve = sandbox.write(
                "gain.txt",
                "TIME ELEVATION FACTOR\nR R R\n"
                        + IntStream.of(10, 20, 40, 60)
                                .mapToObj(e -> "0 " + e + " " + e * e / 4000.0 + "\n")
                                .collect(Collectors.joining()));
        assertThat(data.gainEl(filename(curve), insitu(false)).getSpectrum(0)[0])
                .isCloseTo(1 / 0.325, within(1e-6));
        assertThat(data.gainEl(filename(curve), method("cubic")).getSpectrum(0)[0])
                .isCloseTo(4000.0 / (35 * 35), within(1e-6));
        refused(() -> data.gainEl(filename(sandbox.write("bad.txt", "ELEVATION FACTOR\n10 x\n"))), "bad.txt:2", "'x'");
    }
}
