package jdish.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.Messages;
import jdish.internal.handle.Display;

/** Draws the plots that core's own commands ask for, all in one window. */
public final class SketchDisplay implements Display {
    private static final Viewer VIEWER = new Viewer();

    @Override
    public void show(Sketch sketch, Optional<String> file) {
        Figure figure = figure(sketch);
        file.ifPresentOrElse(
                name -> Messages.note("wrote "
                        + FigureFiles.usual(figure, Painter.Look.PLAIN, name).save(name)),
                () -> VIEWER.show(figure, true));
    }

    static Figure figure(Sketch sketch) {
        Style style = new Style();
        List<Trace> traces = new ArrayList<>();
        for (Curve curve : sketch.curves()) {
            Pen pen = style.pen(traces.size());
            boolean isModel = curve.label().matches("fit|\\d+ .*");
            traces.add(new Trace(
                    curve.label(),
                    curve.x(),
                    curve.y(),
                    isModel
                            ? new Pen(pen.colour(), 1.3, curve.label().equals("fit") ? Pen.Dash.LINE : Pen.Dash.DASHED)
                            : pen,
                    false,
                    false));
        }
        Figure.Box range = Figure.Box.FREE.fitting(traces);
        // The note takes the top of the panel, so the data are moved down from it.
        double room = Math.min(0.5, 0.032 * (double) sketch.note().lines().count());
        Figure.Box roomy = new Figure.Box(
                range.left(),
                range.right(),
                range.bottom(),
                range.bottom() + (range.top() - range.bottom()) / (1 - room));
        return Figure.single(
                new Figure.Panel(
                        Label.literal(sketch.title()),
                        sketch.xLabel(),
                        sketch.yLabel(),
                        traces,
                        Optional.empty(),
                        sketch.note().isEmpty() ? List.of() : List.of(new Mark.Note(sketch.note(), style.font())),
                        roomy),
                style.lettering());
    }
}
