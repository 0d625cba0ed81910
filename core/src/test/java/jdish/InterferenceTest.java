package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.tabulate;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.peak;
import static jdish.options.FittingOptions.seed;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import jdish.internal.table.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InterferenceTest {
    private static final int ROWS = 60;
    private static final int N = 1024;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** In units of the noise: spikes of 10, a carrier of 3 for 12 integrations, and a burst of 2 over 100 channels. */
    private static double interference(int row, int channel) {
        if ((row * 131 + channel * 17) % 997 == 0) {
            return 10;
        }
        return channel % 200 == 50 && row >= 20 && row < 32
                ? 3
                : row % 20 == 5 && channel >= 700 && channel < 800 ? 2 : 0;
    }

    @Test
    void itIsFoundAndASteadyLineIsSpared() {
        long[] counts = new long[6];
        for (int seed = 1; seed <= 5; seed++) {
            Scantable clean = simulate(mode("on"), scans(1), cycles(ROWS), npol(1), peak(50), seed(seed));
            double sigma = 100 / Math.sqrt(clean.getCoordinate(0).getIncrement() * 10);
            Scantable data = changed(
                            clean,
                            table -> table.edit((row, spectrum) -> spectrum.combine(
                                    new Spectrum(Spectrum.toFloats(
                                            tabulate(N, i -> sigma * interference(row.index(), i)))),
                                    Double::sum)))
                    .autoFlag();
            for (int row = 0; row < ROWS; row++) {
                Mask good = data.getMask(row);
                for (int i = 0; i < N; i++) {
                    int kind = interference(row, i) > 0 ? 0 : Math.abs(i - N / 2) < 26 ? 4 : 2;
                    counts[kind]++;
                    counts[kind + 1] += good.get(i) ? 0 : 1;
                }
            }
        }
        System.out.printf(
                "auto_flag: found %.2f%%, false %.2f%%, false on the line %.2f%%%n",
                100.0 * counts[1] / counts[0], 100.0 * counts[3] / counts[2], 100.0 * counts[5] / counts[4]);
        assertThat(counts[1]).isGreaterThan(counts[0] * 95 / 100);
        assertThat(counts[3]).isLessThan(counts[2] / 100);
        assertThat(counts[5]).isLessThan(counts[4] / 100);
    }

    @Test
    void aBurstOverTheWholeBandTakesItsRow() {
        Scantable data = simulate(mode("on"), scans(1), cycles(30), npol(1));
        data.setSelection(cycles(12));
        data.add(1);
        data.setSelection();
        data.autoFlag();
        assertThat(IntStream.range(0, 30).filter(data::getFlagRow)).containsExactly(12);
        refused(() -> simulate(cycles(2)).autoFlag(), "average=False");
    }
}
