package jdish.internal.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.select.Selection;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Dimension;
import jdish.internal.table.Row;

/** What a plotter has been asked to plot, divided into panels. */
public interface Content {
    /** A panel before it is styled, with the rows that it shows and the number that it has no place for. */
    record Part(
            String title,
            String xLabel,
            String yLabel,
            List<Series> series,
            Optional<Figure.Picture> picture,
            List<Row> rows,
            int rowsLeftOut) {
        Part(
                String title,
                String xLabel,
                String yLabel,
                List<Series> series,
                Optional<Figure.Picture> picture,
                List<Row> rows) {
            this(title, xLabel, yLabel, series, picture, rows, 0);
        }
    }

    /** A curve before it is styled. Curves with the same slot look alike in every panel. */
    record Series(
            String label,
            int slot,
            double[] x,
            double[] y,
            Symbols symbols,
            UnaryOperator<Pen> restyle,
            List<Bars> bars) {
        Series(String label, int slot, double[] x, double[] y, Symbols symbols) {
            this(label, slot, x, y, symbols, UnaryOperator.identity(), List.of());
        }

        /** Whether any of its points lies in a box. */
        boolean reaches(Figure.Box box) {
            return IntStream.range(0, x.length).anyMatch(i -> Double.isFinite(y[i]) && box.holds(x[i], y[i]));
        }
    }

    /** An error bar for each point, which reaches so far to either side. */
    record Bars(double[] dx, double[] dy) {}

    /** The panels, each of which is worked out only if it is on the page. */
    List<Supplier<Part>> parts(Arrangement arrangement);

    /** Whether x runs from right to left, as the sky's east does. */
    default boolean hasEastLeft() {
        return false;
    }

    /**
     * How rows are chosen, and dealt out to colours and panels. A mask hides channels in the rows that its selection
     * picks.
     */
    record Arrangement(
            Dimension stacking,
            Dimension panelling,
            Selection selection,
            List<Map.Entry<Selection, ChannelMask>> masks) {
        public Arrangement with(Selection next) {
            return new Arrangement(stacking, panelling, next, masks);
        }

        /** With every row and channel shown. */
        Arrangement whole() {
            return new Arrangement(stacking, panelling, Selection.ALL, List.of());
        }
    }

    /** Plain arrays, in one panel. */
    record Arrays(List<Series> series) implements Content {
        @Override
        public List<Supplier<Part>> parts(Arrangement arrangement) {
            return List.of(() -> new Part("", "", "", series, Optional.empty(), List.of()));
        }
    }
}
