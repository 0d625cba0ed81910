package jdish.internal.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import jdish.internal.select.Selection;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.Dimension;
import jdish.internal.table.Row;

/** What a plotter has been asked to plot, divided into panels. */
public interface Content {
    /** A panel before it is styled, with the rows that it shows. */
    record Part(
            String title,
            String xLabel,
            String yLabel,
            List<Series> series,
            Optional<Figure.Picture> picture,
            List<Row> rows) {}

    /** A curve before it is styled. Curves with the same slot look alike in every panel. */
    record Series(String label, int slot, double[] x, double[] y, boolean marked, UnaryOperator<Pen> restyle) {}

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
            List<Map.Entry<Selection, ChannelMask>> masks) {}

    /** Plain arrays, in one panel. */
    record Arrays(List<Series> series) implements Content {
        @Override
        public List<Supplier<Part>> parts(Arrangement arrangement) {
            return List.of(() -> new Part("", "", "", series, Optional.empty(), List.of()));
        }
    }
}
