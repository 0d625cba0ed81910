package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.Region;
import jdish.internal.map.Tally;
import jdish.internal.table.FluxUnit;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Statistics of the unmasked pixels in a region of an image, in its unit. */
public final class ImageStatistics {
    private final SummaryStatistics all;
    private final double median;
    private final List<Integer> maxpos;
    private final String unit;
    private final OptionalDouble flux;
    private final boolean overVelocity;

    ImageStatistics(Cube cube, Region region, int[] channels) {
        Tally tally = new Tally(cube, region, channels);
        all = tally.all();
        median = tally.median();
        maxpos = tally.highest();
        unit = cube.unit();
        overVelocity = channels.length > 1;
        CubeAxis axis = cube.axis();
        flux = cube.beam().stream()
                .filter(beam -> FluxUnit.parse(unit).isPerBeam() && (!overVelocity || axis.hasVelocities()))
                .mapToDouble(beam -> Arrays.stream(channels)
                                .mapToDouble(
                                        channel -> tally.sum(channel) * (overVelocity ? axis.widthKmps(channel) : 1))
                                .sum()
                        / beam.areaInPixels(cube.grid()))
                .findFirst();
    }

    public long npts() {
        return all.getN();
    }

    public double mean() {
        return all.getMean();
    }

    /** NaN for more than 16 million pixels. */
    public double median() {
        return median;
    }

    public double stddev() {
        return all.getStandardDeviation();
    }

    /** With the mean left in. */
    public double rms() {
        return all.getQuadraticMean();
    }

    public double min() {
        return all.getMin();
    }

    public double max() {
        return all.getMax();
    }

    /** The x, y and channel of the maximum. */
    public List<Integer> maxpos() {
        return maxpos;
    }

    public double sum() {
        return all.getSum();
    }

    /** The sum over the beam's area: in Jy, or over several channels in Jy km/s of the image's convention. */
    public double flux() {
        return flux.orElseThrow(() -> new JdishException(
                "a flux needs an image in Jy/beam that has a beam, and velocities if it has several channels"));
    }

    @Override
    public String toString() {
        TextTable table = new TextTable("lrl").add("npts", npts());
        BiConsumer<String, Double> line = (name, value) -> table.add(name, Words.number(value, 6), unit);
        line.accept("mean", mean());
        line.accept("median", median());
        line.accept("stddev", stddev());
        line.accept("rms", rms());
        line.accept("min", min());
        table.add("max", Words.number(max(), 6), (unit + " at " + maxpos).strip());
        line.accept("sum", sum());
        flux.ifPresent(value ->
                table.add("flux", Words.number(value, 6), unit.replace("/beam", "") + (overVelocity ? " km/s" : "")));
        return table.toString();
    }
}
