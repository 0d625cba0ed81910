package jdish.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.Messages;
import jdish.internal.handle.Display;

/** Draws the plots that core's own commands ask for, all in one window. */
public final class SketchDisplay implements Display {
    private static final Viewer VIEWER = new Viewer(Optional.empty());

    @Override
    public void show(List<Sketch> sketches, int columns, Optional<String> file) {
        Style style = new Style();
        Figure figure = new Figure(
                sketches.stream().map(sketch -> panel(sketch, style)).toList(),
                (sketches.size() + columns - 1) / columns,
                columns,
                false,
                style.lettering(),
                false,
                List.of());
        file.ifPresentOrElse(
                name -> Messages.note("wrote "
                        + FigureFiles.usual(figure, Painter.Look.PLAIN, name).save(name)),
                () -> VIEWER.show(figure, true));
    }

    private static Figure.Panel panel(Sketch sketch, Style style) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < sketch.curves().size(); i++) {
            Curve curve = sketch.curves().get(i);
            Pen pen = style.pen(i);
            curve.errors()
                    .ifPresent(errors ->
                            traces.add(Trace.bars(curve.x(), curve.y(), new double[errors.length], errors, pen)));
            traces.add(new Trace(
                    curve.label(),
                    curve.x(),
                    curve.y(),
                    curve.label().matches("fit|baseline|\\d+ .*")
                            ? new Pen(pen.colour(), 1.3, curve.label().equals("fit") ? Pen.Dash.LINE : Pen.Dash.DASHED)
                            : pen,
                    false,
                    curve.errors().isPresent() ? Symbols.DOTS : Symbols.LINE));
        }
        Figure.Box range = Figure.Box.FREE.fitting(traces);
        // The note takes the top of the panel, so the data are moved down from it.
        double room = Math.min(0.5, 0.032 * (double) sketch.note().lines().count());
        return new Figure.Panel(
                Label.literal(sketch.title()),
                sketch.xLabel(),
                sketch.yLabel(),
                traces,
                Optional.empty(),
                sketch.note().isEmpty() ? List.of() : List.of(new Mark.Note(sketch.note(), style.font())),
                new Figure.Box(
                        range.left(),
                        range.right(),
                        range.bottom(),
                        range.bottom() + (range.top() - range.bottom()) / (1 - room)));
    }
}
