package jdish.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.reduce.Uncertainty;
import jdish.internal.signal.Fourier;
import jdish.internal.signal.Statistic;

/** The points to fit, in rising order of x, and what can be guessed from them. */
public record Samples(double[] x, double[] y, Scatter scatter) {
    /** Points with independent noise. Leaves out those that are not numbers. */
    public static Samples of(double[] x, double[] y) {
        return of(x, y, Optional.empty());
    }

    /** The same for the channels of a spectrum, whose noise may be known better. */
    public static Samples of(double[] x, double[] y, Optional<Uncertainty> uncertainty) {
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(i -> i)
                .toArray();
        return new Samples(
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray(),
                uncertainty.map(known -> Scatter.of(known, kept, x.length)).orElse(Scatter.INDEPENDENT));
    }

    public int size() {
        return x.length;
    }

    double span() {
        return x[x.length - 1] - x[0];
    }

    Samples minus(double[] model) {
        return new Samples(
                x,
                IntStream.range(0, y.length).mapToDouble(i -> y[i] - model[i]).toArray(),
                scatter);
    }

    /**
     * Peak, centre and width of the boxes that stand furthest from zero for their length: of any length, then narrow
     * ones.
     */
    List<double[]> strongestLines() {
        double[] running = new double[y.length + 1];
        for (int i = 0; i < y.length; i++) {
            running[i + 1] = running[i] + y[i];
        }
        return IntStream.of(y.length / 2, y.length / 32)
                .mapToObj(longest -> strongestBox(running, Math.max(2, longest)))
                .toList();
    }

    private double[] strongestBox(double[] running, int longest) {
        double best = -1;
        double[] line = new double[3];
        for (int width = 2; width <= longest; width += Math.max(1, width / 4)) {
            for (int first = 0; first + width <= y.length; first++) {
                double sum = running[first + width] - running[first];
                if (sum * sum / width > best) {
                    best = sum * sum / width;
                    double extent = (x[first + width - 1] - x[first]) * width / (width - 1);
                    // The box that best matches a Gaussian is 1.19 FWHM long, and its mean is 0.75 of the peak.
                    line = new double[] {sum / width / 0.75, (x[first] + x[first + width - 1]) / 2, extent / 1.19};
                }
            }
        }
        return line;
    }

    /** Amplitude, period and phase of the highest peak in the periodogram. */
    double[] strongestWave() {
        double step = span() / Math.max(1, Math.min(1 << 18, Math.round(span() / typicalStep())));
        double[] even = new double[8 * Integer.highestOneBit((int) Math.round(span() / step) + 1)];
        double mean = Arrays.stream(y).average().orElseThrow();
        for (int i = 0; i < x.length; i++) {
            even[(int) Math.round((x[i] - x[0]) / step)] += y[i] - mean;
        }
        Fourier terms = Fourier.of(even);
        double[] amplitudes = terms.amplitudes();
        int k = IntStream.range(1, amplitudes.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> amplitudes[i]))
                .orElseThrow();
        double period = even.length * step / k;
        return new double[] {
            2 * amplitudes[k] / x.length,
            period,
            x[0] - Math.atan2(terms.imaginary()[k], terms.real()[k]) * period / (2 * Math.PI)
        };
    }

    double typicalStep() {
        return Statistic.median(IntStream.range(1, x.length)
                .mapToDouble(i -> x[i] - x[i - 1])
                .filter(step -> step > 0)
                .toArray());
    }
}
