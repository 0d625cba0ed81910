package jdish.internal.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Row;
import org.apache.commons.math3.util.MathArrays;

/** Which samples of a map serve as its offs, when it has none of its own. The rules are those of CASA's sdcal. */
final class Edges {
    private static final int MOST_CELLS = 40_000_000;

    private Edges() {}

    static double medianStepS(List<Row> rows) {
        return Statistic.median(
                IntStream.range(1, rows.size()).mapToDouble(i -> stepS(rows, i)).toArray());
    }

    static double stepS(List<Row> rows, int i) {
        return (rows.get(i).timeMjd() - rows.get(i - 1).timeMjd()) * Times.SECONDS_PER_DAY;
    }

    /** Both ends of each line of a raster. A line ends with its scan, or at a pause of over five steps. */
    static BitSet ofLines(List<Row> rows, double fraction, OptionalInt count) {
        double pauseS = 5 * medianStepS(rows);
        BitSet offs = new BitSet();
        int first = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size()
                    || stepS(rows, end) > pauseS
                    || rows.get(end).scan() != rows.get(first).scan()) {
                int length = end - first;
                int each = count.orElse(Math.max(1, (int) (length * fraction + 1e-9)));
                if (length <= 2L * each) {
                    throw new JdishException("a line of the raster in " + rows.get(first) + " has "
                            + Words.count(length, "sample") + ", which is too few for " + each + " off at each end");
                }
                offs.set(first, first + each);
                offs.set(end - each, end);
                first = end;
            }
        }
        return offs;
    }

    /** The rim of the area, peeled off layer by layer until it holds the fraction of all the samples. */
    static BitSet ofArea(List<Row> rows, double fraction) {
        Coverage coverage = Coverage.of(rows, DirectionFrame.J2000, false);
        double[][] places = coverage.offsets(coverage.centre(), Projection.SFL);
        double cell = Statistic.median(IntStream.range(1, places.length)
                        .mapToDouble(i -> MathArrays.distance(places[i], places[i - 1]))
                        .toArray())
                / 2;
        double[] half = IntStream.range(0, 2)
                .mapToDouble(side -> Math.ceil(Arrays.stream(places)
                                        .mapToDouble(place -> Math.abs(place[side]))
                                        .max()
                                        .orElseThrow()
                                / cell)
                        + 1)
                .toArray();
        if (!((2 * half[0] + 1) * (2 * half[1] + 1) <= MOST_CELLS)) {
            throw new JdishException(
                    "calmode 'otf' needs one map, scanned without stopping; select one, or use 'otfraster'");
        }
        int width = 2 * (int) half[0] + 1;
        int[] cells = Arrays.stream(places)
                .mapToInt(place -> (int) Math.round(place[1] / cell + half[1]) * width
                        + (int) Math.round(place[0] / cell + half[0]))
                .toArray();
        int[] depths = depths(cells, width, 2 * (int) half[1] + 1);
        int deepest = Arrays.stream(cells)
                .map(place -> depths[place])
                .sorted()
                .toArray()[Math.max(1, (int) (fraction * cells.length)) - 1];
        BitSet offs = new BitSet();
        IntStream.range(0, cells.length).forEach(i -> offs.set(i, depths[cells[i]] <= deepest));
        if (offs.cardinality() == cells.length) {
            throw new JdishException("every sample lies on the map's rim, so calmode 'otf' leaves none on the source");
        }
        return offs;
    }

    /**
     * The layer that each cell is peeled with, once the gaps along rows and columns are filled. The border is empty.
     */
    private static int[] depths(int[] cells, int width, int height) {
        int[] depths = new int[width * height];
        Arrays.stream(cells).forEach(cell -> depths[cell] = MOST_CELLS);
        IntStream.range(0, height).forEach(y -> fill(depths, y * width, 1, width));
        IntStream.range(0, width).forEach(x -> fill(depths, x, width, height));
        // One pass each way gives the chessboard distance to the nearest empty cell.
        for (int sign : new int[] {1, -1}) {
            for (int k = 0; k < depths.length; k++) {
                int i = sign > 0 ? k : depths.length - 1 - k;
                if (depths[i] > 0) {
                    int behind = i - sign * width;
                    int least = Math.min(
                            Math.min(depths[i - sign], depths[behind]),
                            Math.min(depths[behind - 1], depths[behind + 1]));
                    depths[i] = Math.min(depths[i], least + 1);
                }
            }
        }
        return depths;
    }

    private static void fill(int[] cells, int first, int stride, int count) {
        IntSummaryStatistics filled = IntStream.range(0, count)
                .filter(k -> cells[first + k * stride] > 0)
                .summaryStatistics();
        IntStream.rangeClosed(filled.getMin(), filled.getMax()).forEach(k -> cells[first + k * stride] = MOST_CELLS);
    }
}
