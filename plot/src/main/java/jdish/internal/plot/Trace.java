package jdish.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A curve, with a gap wherever y is NaN.
 *
 * @param stepped drawn as a histogram
 */
public record Trace(String label, double[] x, double[] y, Pen pen, boolean stepped, Symbols symbols) {
    /** Error bars as one line with a gap after each. They reach dx and dy to either side of each point. */
    static Trace bars(double[] x, double[] y, double[] dx, double[] dy, Pen pen) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (int i = 0; i < x.length; i++) {
            xs.add(x[i] - dx[i]).add(x[i] + dx[i]).add(Double.NaN);
            ys.add(y[i] - dy[i]).add(y[i] + dy[i]).add(Double.NaN);
        }
        Pen solid = new Pen(pen.colour(), pen.width(), Pen.Dash.LINE);
        return new Trace("", xs.build().toArray(), ys.build().toArray(), solid, false, Symbols.LINE);
    }

    /** Whether it has markers, whose points need not be in order. */
    public boolean marked() {
        return symbols.marker().isPresent();
    }

    boolean joined() {
        return symbols.joined() && x.length > 1;
    }

    /** A line of one point would not show, so it gets a dot. */
    Optional<Marker> marker() {
        return symbols.marker().or(() -> x.length == 1 ? Optional.of(Marker.CIRCLE) : Optional.empty());
    }

    private boolean isOrdered() {
        double direction = x.length == 0 ? 0 : x[x.length - 1] - x[0];
        for (int i = 1; i < x.length; i++) {
            if (!((x[i] - x[i - 1]) * direction > 0)) {
                return false;
            }
        }
        return true;
    }

    DoubleStream xLimits() {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (double value : x) {
            if (Double.isFinite(value)) {
                all.accept(value);
            }
        }
        return all.getCount() == 0 ? DoubleStream.empty() : DoubleStream.of(all.getMin(), all.getMax());
    }

    void addHeights(double from, double to, DoubleSummaryStatistics heights) {
        for (int i = 0; i < x.length; i++) {
            if (x[i] >= from && x[i] <= to && Double.isFinite(y[i])) {
                heights.accept(y[i]);
            }
        }
    }

    /**
     * The x and y of the points to draw between two limits on so many columns of pixels. Where a column holds many, its
     * lowest and highest are kept, so that no narrow line or spike is lost.
     */
    public double[][] points(double from, double to, int columns) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        IntConsumer keep = i -> {
            double value = Double.isFinite(y[i]) ? y[i] : Double.NaN;
            boolean alone = !(i > 0 && Double.isFinite(y[i - 1])) && !(i + 1 < y.length && Double.isFinite(y[i + 1]));
            // A channel between two gaps would have no line to either side, so it too is drawn as a step.
            if ((stepped || alone) && !marked() && x.length > 1) {
                xs.add((x[i] + x[Math.max(0, i - 1)]) / 2).add((x[i] + x[Math.min(x.length - 1, i + 1)]) / 2);
                ys.add(value).add(value);
            } else {
                xs.add(x[i]);
                ys.add(value);
            }
        };
        if (marked() || !isOrdered()) {
            IntStream.range(0, x.length).forEach(keep);
        } else {
            thin(Math.min(from, to), Math.abs(to - from) / columns, columns, keep);
        }
        return new double[][] {xs.build().toArray(), ys.build().toArray()};
    }

    private void thin(double start, double columnWidth, int columns, IntConsumer keep) {
        IntToDoubleFunction column = i -> Math.max(-1, Math.min(columns, Math.floor((x[i] - start) / columnWidth)));
        int first = 0;
        while (first < x.length) {
            double own = column.applyAsDouble(first);
            int end = first;
            int lowest = first;
            int highest = first;
            for (; end < x.length && column.applyAsDouble(end) == own; end++) {
                lowest = y[end] < y[lowest] || !Double.isFinite(y[lowest]) ? end : lowest;
                highest = y[end] > y[highest] || !Double.isFinite(y[highest]) ? end : highest;
            }
            if (end - first <= 4) {
                IntStream.range(first, end).forEach(keep);
            } else if (own < 0 || own == columns) {
                // Outside the limits only the points that lead in and out matter.
                IntStream.of(first, end - 1).forEach(keep);
            } else {
                IntStream.of(Math.min(lowest, highest), Math.max(lowest, highest))
                        .forEach(keep);
            }
            first = end;
        }
    }
}
