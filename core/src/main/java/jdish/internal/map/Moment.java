package jdish.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.signal.Statistic;
import jdish.internal.signal.Sums;
import jdish.internal.table.FluxUnit;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Storage;

/** Ways to reduce each pixel's spectrum to one number, under the numbers that CASA gives them. */
public enum Moment {
    MEAN(-1),
    INTEGRAL(0),
    VELOCITY(1),
    DISPERSION(2),
    MEDIAN(3),
    MEDIAN_VELOCITY(4),
    STDDEV(5),
    RMS(6),
    AVDEV(7),
    MAXIMUM(8),
    MAXIMUM_VELOCITY(9),
    MINIMUM(10),
    MINIMUM_VELOCITY(11);

    private final int number;

    Moment(int number) {
        this.number = number;
    }

    public static Moment numbered(int number) {
        return Arrays.stream(values())
                .filter(moment -> moment.number == number)
                .findFirst()
                .orElseThrow(() -> new JdishException("the moments are numbered -1 to 11, not " + number));
    }

    private boolean isVelocity() {
        return List.of(VELOCITY, DISPERSION, MEDIAN_VELOCITY, MAXIMUM_VELOCITY, MINIMUM_VELOCITY)
                .contains(this);
    }

    /** Over some channels, of the values that pass a test. A pixel with none is masked. */
    public Cube of(Cube cube, int[] channels, DoublePredicate wanted, Storage storage) {
        CubeAxis axis = cube.axis();
        boolean needsAxis = isVelocity() || this == INTEGRAL;
        double[] kmps = Arrays.stream(channels)
                .mapToDouble(channel -> needsAxis ? axis.kmps(channel) : 0)
                .toArray();
        double widthKmps = needsAxis ? axis.widthKmps(channels[0]) : 0;
        double[] shares = Arrays.stream(channels)
                .mapToDouble(channel -> needsAxis ? axis.widthKmps(channel) / widthKmps : 1)
                .toArray();
        Pixels values = Pixels.store(
                cube.grid(),
                1,
                storage,
                y -> channel -> Spectrum.toFloats(Arrays.stream(cube.spectra(y, channels))
                        .mapToDouble(spectrum -> {
                            for (int i = 0; i < spectrum.length; i++) {
                                spectrum[i] = wanted.test(spectrum[i]) ? spectrum[i] : Float.NaN;
                            }
                            double value =
                                    Sums.anyFinite(spectrum) ? of(spectrum, kmps, shares, widthKmps) : Double.NaN;
                            return Double.isFinite(value) ? value : Double.NaN;
                        })
                        .toArray()));
        String unit = isVelocity()
                ? "km/s"
                : this == INTEGRAL
                        ? FluxUnit.parse(cube.unit())
                                .times(FluxUnit.parse("km/s"))
                                .toString()
                        : cube.unit();
        return new Cube(
                cube.grid(),
                axis.spanning(channels[0], channels[channels.length - 1]),
                values,
                Optional.empty(),
                unit,
                cube.beam(),
                cube.subject());
    }

    /** Each channel is its share times widthKmps wide. */
    private double of(float[] values, double[] kmps, double[] shares, double widthKmps) {
        return switch (this) {
            case MEAN -> Statistic.MEAN.of(values);
            case INTEGRAL -> widthKmps * sum(values, i -> shares[i]);
            case VELOCITY -> weighted(values, shares, i -> kmps[i]);
            case DISPERSION -> {
                double mean = weighted(values, shares, i -> kmps[i]);
                // Noise can make the variance negative. CASA hides that with an absolute value; here it is masked.
                yield Math.sqrt(weighted(values, shares, i -> (kmps[i] - mean) * (kmps[i] - mean)));
            }
            case MEDIAN -> Statistic.median(Statistic.finite(values));
            case MEDIAN_VELOCITY -> halfway(values, kmps, shares);
            case STDDEV -> Statistic.STDDEV.of(values);
            case RMS -> Statistic.RMS.of(values);
            case AVDEV -> Statistic.AVDEV.of(values);
            case MAXIMUM -> Statistic.MAX.of(values);
            case MAXIMUM_VELOCITY -> kmps[(int) Statistic.MAX_ABC.of(values)];
            case MINIMUM -> Statistic.MIN.of(values);
            case MINIMUM_VELOCITY -> kmps[(int) Statistic.MIN_ABC.of(values)];
        };
    }

    private static double weighted(float[] values, double[] shares, IntToDoubleFunction quantity) {
        return sum(values, i -> shares[i] * quantity.applyAsDouble(i)) / sum(values, i -> shares[i]);
    }

    private static double sum(float[] values, IntToDoubleFunction factor) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            if (Float.isFinite(values[i])) {
                sum += values[i] * factor.applyAsDouble(i);
            }
        }
        return sum;
    }

    /** Where the running sum first reaches half of its greatest value. */
    private static double halfway(float[] values, double[] kmps, double[] shares) {
        double[] running = new double[values.length];
        Arrays.setAll(
                running, i -> (i == 0 ? 0 : running[i - 1]) + (Float.isFinite(values[i]) ? values[i] * shares[i] : 0));
        double half = Arrays.stream(running).max().orElseThrow() / 2;
        return IntStream.range(0, values.length)
                .filter(i -> half > 0 && running[i] >= half)
                .mapToDouble(i -> kmps[i])
                .findFirst()
                .orElse(Double.NaN);
    }
}
