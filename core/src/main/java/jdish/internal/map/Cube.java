package jdish.internal.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.signal.Bases;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Interpolation;
import jdish.internal.signal.LinearFit;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Site;
import jdish.internal.table.Axis;
import jdish.internal.table.FluxUnit;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * An image with one channel or many. It never changes.
 *
 * @param weights the sum of kernel times weight in each pixel, if that is known
 */
public record Cube(
        SkyGrid grid,
        CubeAxis axis,
        Pixels values,
        Optional<Pixels> weights,
        String unit,
        Optional<Beam> beam,
        Subject subject) {
    /**
     * What was observed.
     *
     * @param product as sdimaging's stokes names it; Stokes I is the mean of two feeds
     * @param kernel how it was gridded, if that is known
     */
    public record Subject(String source, String telescope, double mjd, Site site, Product product, String kernel) {}

    public int width() {
        return grid.x().count();
    }

    public int height() {
        return grid.y().count();
    }

    /** Other values on the same pixels. */
    public Cube with(CubeAxis nextAxis, Pixels next, String nextUnit) {
        return new Cube(grid, nextAxis, next, weights.filter(known -> nextAxis.equals(axis)), nextUnit, beam, subject);
    }

    /** The same values, with the channels' velocities in another convention. */
    public Cube with(Doppler doppler) {
        if (doppler != axis.doppler() && holdsVelocities()) {
            throw new JdishException("values in " + unit + " cannot be given another convention; give it to the cube, "
                    + "and take the moment again");
        }
        return new Cube(grid, axis.with(doppler), values, weights, unit, beam, subject);
    }

    /** Whether the values themselves depend on the convention, as those of moments 0, 1 and 2 do. */
    public boolean holdsVelocities() {
        return FluxUnit.parse(unit).hasVelocity();
    }

    public void check(int x, int y, int channel) {
        if (!grid.x().holds(x) || !grid.y().holds(y) || channel < 0 || channel >= axis.count()) {
            throw new JdishException(Words.format(
                    "there is no pixel %d, %d in channel %d: x is 0 to %d, y 0 to %d, and the channels 0 to %d",
                    x, y, channel, width() - 1, height() - 1, axis.count() - 1));
        }
    }

    /** One channel, with the lowest row first. */
    public float[][] plane(int channel) {
        check(0, 0, channel);
        return IntStream.range(0, height())
                .mapToObj(y -> values.strip(y, channel))
                .toArray(float[][]::new);
    }

    /** Some channels of each pixel in a row. */
    float[][] spectra(int y, int[] channels) {
        float[][] spectra = new float[width()][channels.length];
        for (int k = 0; k < channels.length; k++) {
            float[] strip = values.strip(y, channels[k]);
            for (int x = 0; x < strip.length; x++) {
                spectra[x][k] = strip[x];
            }
        }
        return spectra;
    }

    /** With a formula of each value. Its weights no longer apply. */
    public Cube map(DoubleUnaryOperator formula, String nextUnit, Storage storage) {
        return combine(
                (y, channel) -> new float[width()], (value, none) -> formula.applyAsDouble(value), nextUnit, storage);
    }

    /** With a formula of each value and another image's. One with a single channel serves every channel. */
    public Cube combine(Cube other, DoubleBinaryOperator formula, String nextUnit, Storage storage) {
        if (!grid.matches(other.grid)) {
            throw new JdishException("the images have different pixels: " + grid + "; and " + other.grid);
        } else if (other.axis.count() > 1
                && (axis.isKnown() ? !axis.matches(other.axis) : axis.count() != other.axis.count())) {
            throw new JdishException("the images have different channels: " + axis + "; and " + other.axis);
        }
        if (beam.isPresent()
                && other.beam.isPresent()
                && Math.abs(beam.get().areaInPixels(grid) / other.beam.get().areaInPixels(grid) - 1) > 0.05) {
            Messages.warn("the images have different beams, of " + beam.get() + " and " + other.beam.get());
        }
        if (axis.hasVelocities()
                && other.axis.hasVelocities()
                && (other.holdsVelocities() || other.axis.count() > 1)
                && !axis.velocityKind().equals(other.axis.velocityKind())) {
            Messages.warn("one image has " + axis.velocityKind() + " velocities and the other "
                    + other.axis.velocityKind() + "; nothing is converted, and the result is labelled as the first");
        }
        return combine(
                (y, channel) -> other.values.strip(y, other.axis.count() == 1 ? 0 : channel),
                formula,
                nextUnit,
                storage);
    }

    private Cube combine(Pixels right, DoubleBinaryOperator formula, String nextUnit, Storage storage) {
        Pixels next = Pixels.store(grid, axis.count(), storage, y -> channel -> {
            float[] strip = values.strip(y, channel);
            float[] other = right.strip(y, channel);
            for (int x = 0; x < strip.length; x++) {
                float value = (float) formula.applyAsDouble(strip[x], other[x]);
                strip[x] = Float.isFinite(value) ? value : Float.NaN;
            }
            return strip;
        });
        return new Cube(grid, axis, next, Optional.empty(), nextUnit, beam, subject);
    }

    /**
     * Each pixel's polynomial through some channels, or else what is left without it. Too few good channels mask a
     * pixel.
     */
    public Cube continuum(int order, int[] channels, boolean subtract, Storage storage) {
        if (order < 0 || order >= channels.length || order > 20) {
            throw new JdishException("order must be 0 to 20, and less than the "
                    + Words.count(channels.length, "channel") + " to fit; not " + order);
        }
        BitSet chosen = new BitSet();
        Arrays.stream(channels).forEach(chosen::set);
        double[][] functions = Bases.polynomial(order, axis.count(), chosen);
        int[] all = IntStream.range(0, axis.count()).toArray();
        Pixels next = Pixels.store(grid, axis.count(), storage, y -> {
            Map<BitSet, Optional<LinearFit>> fits = new HashMap<>();
            float[][] spectra = spectra(y, all);
            for (float[] spectrum : spectra) {
                BitSet good = ChannelMask.finite(spectrum);
                good.and(chosen);
                double[] model = fits.computeIfAbsent(good, key -> LinearFit.of(functions, key))
                        .map(fit -> fit.model(spectrum))
                        .orElseGet(() -> Spectrum.blank(all.length).toDoubles());
                for (int i = 0; i < spectrum.length; i++) {
                    spectrum[i] = (float) (subtract ? spectrum[i] - model[i] : model[i]);
                }
            }
            return channel -> Spectrum.toFloats(Arrays.stream(spectra)
                    .mapToDouble(spectrum -> spectrum[channel])
                    .toArray());
        });
        return with(axis, next, unit);
    }

    /** The mean spectrum of a region, as a table of one row. An axis that is uneven in frequency is interpolated. */
    public Table spectrum(Region region) {
        double[] mean =
                Work.map(
                                axis.count(),
                                channel ->
                                        region.values(this, channel).average().orElse(Double.NaN))
                        .stream()
                        .mapToDouble(value -> value)
                        .toArray();
        float[] values = Spectrum.toFloats(mean);
        Axis linear = axis.linear();
        if (!axis.isEvenInFrequency()) {
            Doppler doppler = axis.evenIn().orElseThrow();
            values = Interpolation.LINEAR.sample(
                    values,
                    values.length,
                    i -> (doppler.velocityMps(linear.hertz(i), axis.restHz()) - axis.first()) / axis.step());
        }
        return Table.of(List.of(SpectrumSource.of(values)))
                .withAxes(row -> linear)
                .withDirections(row -> grid.frame().toJ2000(grid.direction(region.middleX(), region.middleY())))
                .withSites(row -> subject.site)
                .with(TextField.FRAME, axis.frame().name())
                .with(RealField.REST_HZ, axis.restHz())
                .with(RealField.TIME_MJD, subject.mjd)
                .with(TextField.SOURCE, subject.source)
                .with(TextField.TELESCOPE, subject.telescope)
                .with(TextField.PRODUCT, (subject.product == Product.I ? Product.MEAN : subject.product).name())
                .with(TextField.FLUX_UNIT, unit.equalsIgnoreCase("Jy/beam") ? "Jy" : unit);
    }

    @Override
    public String toString() {
        return (axis.count() > 1 ? "cube" : "image") + (subject.source.isEmpty() ? "" : " of " + subject.source)
                + (unit.isEmpty() ? "" : " in " + unit)
                + (subject.product == Product.UNKNOWN ? "" : ", " + subject.product.label())
                + "\n  " + grid + "\n  " + axis
                + beam.map(known -> "; beam " + known).orElse("")
                + (subject.kernel.isEmpty() ? "" : "; kernel " + subject.kernel);
    }
}
