package jdish.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import jdish.Fixtures;
import jdish.internal.table.Spectrum;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The single-precision loops for long spectra, against exact sums and another least-squares program. */
class KernelsTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1e7, 1e-3", "1e7, 0", "0, 1", "1e-30, 1", "1e37, 0.1"})
    void aLongSumHasThePrecisionOfADouble(double level, double scatter) {
        float[] values = Spectrum.toFloats(Fixtures.tabulate(
                32_771, i -> level / 3 + (level == 0 ? Math.pow(10, i % 9) : level) * scatter * random.nextGaussian()));
        BigDecimal exact = BigDecimal.ZERO;
        double size = 0;
        for (int i = 7; i < 32_000; i++) {
            exact = exact.add(new BigDecimal(values[i]));
            size += Math.abs(values[i]);
        }
        assertThat(Sums.sum(values, 7, 32_000)).isCloseTo(exact.doubleValue(), within(1e-13 * size));
    }

    @Test
    void aLongSumSeesABlankOnlyWithinItsRange() {
        float[] values = new float[10_000];
        Arrays.fill(values, 1);
        values[100] = Float.NaN;
        assertThat(Sums.sum(values, 100, 10_000)).isNaN();
        assertThat(Sums.sum(values, 101, 10_000)).isEqualTo(9899);
    }

    /** The bound is four roundings of the largest value; the data themselves have had one. */
    @ParameterizedTest
    @CsvSource({
        "16384, 3, 1e7",
        "16384, 3, 1e-33",
        "16384, 3, 1e36",
        "50001, 0, 20",
        "50001, 7, 20",
        "4000, 12, 1",
        "4000, 20, 1"
    })
    void aLongBaselineIsThatOfLeastSquares(int channels, int order, double level) {
        BitSet chosen = new BitSet();
        chosen.set(3, channels * 2 / 5);
        chosen.set(channels * 9 / 20, channels - 2);
        chosen.clear(1024);
        float[] values = Spectrum.toFloats(Fixtures.tabulate(
                channels, i -> level * (1 + 0.3 * Math.sin(4.0 * i / channels) + 1e-3 * random.nextGaussian())));
        values[1024] = Float.NaN;
        double[][] terms = IntStream.range(0, channels)
                .mapToObj(i -> Fixtures.tabulate(order + 1, k -> Math.cos(k * Math.acos(2.0 * i / channels - 1))))
                .toArray(double[][]::new);
        OLSMultipleLinearRegression other = new OLSMultipleLinearRegression();
        other.setNoIntercept(true);
        other.newSampleData(
                chosen.stream().mapToDouble(i -> values[i]).toArray(),
                chosen.stream().mapToObj(i -> terms[i]).toArray(double[][]::new));
        double[] coefficients = other.estimateRegressionParameters();
        double[] expected =
                Fixtures.tabulate(channels, i -> values[i] - Sums.dot(coefficients, terms[i], 0, order + 1));

        LinearFit.of(Bases.polynomial(order, channels, chosen), chosen)
                .orElseThrow()
                .subtractFrom(values);

        assertThat(values[1024]).isNaN();
        assertThat(IntStream.range(0, channels)
                        .filter(i -> i != 1024)
                        .mapToDouble(i -> Math.abs(values[i] - expected[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(4 * 0x1p-24 * 1.3 * level);
    }
}
