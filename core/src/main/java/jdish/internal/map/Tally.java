package jdish.internal.map;

import java.util.List;
import java.util.stream.DoubleStream;
import jdish.internal.base.JdishException;
import jdish.internal.signal.Statistic;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Statistics of the unmasked pixels in a region. */
public final class Tally {
    /** Beyond this many values the median is not worked out. */
    private static final int MOST_FOR_MEDIAN = 1 << 24;

    private final SummaryStatistics all = new SummaryStatistics();
    private final DoubleStream.Builder kept = DoubleStream.builder();
    private final double[] sums;
    private List<Integer> highest = List.of();

    public Tally(Cube cube, Region region, int[] channels) {
        sums = new double[cube.axis().count()];
        for (int channel : channels) {
            region.visit(cube, channel, (x, y, value) -> {
                if (!(value <= all.getMax())) {
                    highest = List.of(x, y, channel);
                }
                all.addValue(value);
                sums[channel] += value;
                if (all.getN() <= MOST_FOR_MEDIAN) {
                    kept.add(value);
                }
            });
        }
        if (all.getN() == 0) {
            throw new JdishException("every pixel in the region is masked");
        }
    }

    public SummaryStatistics all() {
        return all;
    }

    public double sum(int channel) {
        return sums[channel];
    }

    /** The x, y and channel of the maximum. */
    public List<Integer> highest() {
        return highest;
    }

    /** To be asked for once. */
    public double median() {
        return all.getN() > MOST_FOR_MEDIAN
                ? Double.NaN
                : Statistic.median(kept.build().toArray());
    }
}
