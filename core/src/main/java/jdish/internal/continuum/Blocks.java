package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.ChannelMask;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A scan averaged over short stretches, each a sixteenth of a beam, within which its noise is all but independent. */
record Blocks(Drift drift, List<ChannelMask.Run> runs) {
    private static final int PER_BEAM = 16;
    private static final int MOST = 400;
    private static final int FEWEST = 16;

    /** The scan must hold no masked sample. */
    static Blocks of(Drift drift, Feed feed) {
        DoubleSummaryStatistics x = Arrays.stream(drift.xDeg()).summaryStatistics();
        double wanted = Math.max(2 * FEWEST, Math.min(MOST, PER_BEAM * (x.getMax() - x.getMin()) / feed.hpbwDeg()));
        double length = Math.max(4, drift.size() / wanted);
        double gapDeg = 3 * (x.getMax() - x.getMin()) / wanted;
        List<ChannelMask.Run> runs = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= drift.size(); end++) {
            // No block spans a masked range.
            if (end == drift.size() || Math.abs(drift.xDeg()[end] - drift.xDeg()[end - 1]) > gapDeg) {
                int count = (int) ((end - first) / length);
                for (long k = 0; k < count; k++) {
                    runs.add(new ChannelMask.Run(
                            first + (int) (k * (end - first) / count),
                            first + (int) ((k + 1) * (end - first) / count) - 1));
                }
                first = end;
            }
        }
        if (runs.size() < FEWEST) {
            throw new JdishException("too little of the scan is usable: " + Words.count(drift.size(), "sample"));
        }
        return new Blocks(drift, runs);
    }

    double[] means(double[] samples) {
        return runs.stream()
                .mapToDouble(run ->
                        Arrays.stream(samples, run.first(), run.last() + 1).sum() / run.count())
                .toArray();
    }

    /** The scatter of each block about its own straight line. */
    double[] scatterK() {
        return runs.stream()
                .mapToDouble(run -> {
                    SimpleRegression line = new SimpleRegression();
                    IntStream.rangeClosed(run.first(), run.last()).forEach(i -> line.addData(i, drift.kelvin()[i]));
                    return Math.sqrt(line.getMeanSquareError());
                })
                .toArray();
    }
}
