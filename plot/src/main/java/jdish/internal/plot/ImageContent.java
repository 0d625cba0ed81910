package jdish.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.handle.Display;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.Moment;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Statistic;
import jdish.internal.table.Storage;

/**
 * An image, or some channels of a cube on one scale of colour.
 *
 * @param channels the first and last channel that each panel averages
 * @param limits the values at the ends of the colour bar; NaN for the lowest and highest there are
 */
public record ImageContent(Cube cube, List<ChannelMask.Run> channels, double[] limits) implements Content {
    @Override
    public List<Supplier<Part>> parts(Arrangement arrangement) {
        List<float[][]> planes = channels.stream()
                .map(run -> Moment.MEAN
                        .of(
                                cube,
                                IntStream.rangeClosed(run.first(), run.last()).toArray(),
                                value -> true,
                                Storage.MEMORY)
                        .plane(0))
                .toList();
        DoubleSummaryStatistics range = planes.stream()
                .flatMap(java.util.Arrays::stream)
                .flatMapToDouble(strip -> DoubleStream.of(Statistic.finite(strip)))
                .summaryStatistics();
        if (range.getCount() == 0) {
            throw new JdishException("every pixel to be plotted is masked");
        }
        double low = Double.isNaN(limits[0]) ? range.getMin() : limits[0];
        double high = Double.isNaN(limits[1]) ? range.getMax() : limits[1];
        if (high < low) {
            throw new JdishException("the colours would run from " + Words.number(low, 6) + " down to "
                    + Words.number(high, 6) + "; give other vmin and vmax");
        }
        SkyAxes sky = new SkyAxes(cube.grid(), cube.beam());
        Figure.Box box = new Figure.Box(-0.5, cube.width() - 0.5, -0.5, cube.height() - 0.5);
        String unit = colourLabel();
        return IntStream.range(0, planes.size())
                .<Supplier<Part>>mapToObj(i -> () -> new Part(
                        title(channels.get(i)),
                        sky.xLabel(),
                        sky.yLabel(),
                        List.of(),
                        Optional.of(new Figure.Picture(
                                planes.get(i),
                                box,
                                low,
                                high > low ? high : low + Math.max(1, Math.abs(low)),
                                unit,
                                Optional.of(sky))),
                        List.of()))
                .toList();
    }

    private String colourLabel() {
        String unit = Label.literal(cube.unit())
                + (cube.holdsVelocities() && cube.axis().hasVelocities()
                        ? ", " + cube.axis().velocityKind()
                        : "");
        return cube.unit().equals("km/s") ? "Velocity (" + unit + ")" : Display.ordinate(unit);
    }

    private String title(ChannelMask.Run run) {
        CubeAxis axis = cube.axis();
        DoubleFunction<String> at =
                channel -> axis.isKnown() ? axis.describe(channel) : "channel " + Words.number(channel, 7);
        String source = Label.literal(cube.subject().source());
        if (channels.size() > 1) {
            return at.apply((run.first() + run.last()) / 2.0);
        }
        return axis.count() == 1
                ? source
                : (source + "  " + (run.count() == 1 ? at.apply(run.first()) : "mean of " + run.count() + " channels"))
                        .strip();
    }
}
