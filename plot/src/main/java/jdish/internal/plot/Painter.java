package jdish.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Lays out a figure's panels, and has JFreeChart draw the axes and curves of each. */
public record Painter(Figure figure, Surface surface, Look look) {
    /** What the window changes: the zoomed range of some panels, the grid, and the scale of y. */
    public record Look(Map<Integer, Figure.Box> zooms, boolean grid, boolean logarithmic) {
        public static final Look PLAIN = new Look(Map.of(), false, false);
    }

    /** Returns where each panel lies. */
    public List<Viewport> paint(Rectangle2D page) {
        Graphics2D graphics = surface.graphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        surface.fill(page, Color.WHITE);
        Figure.Lettering fonts = figure.lettering();
        double em = fonts.font().getSize2D();
        double numbers = em * 0.7
                + IntStream.range(0, figure.panels().size())
                        .mapToDouble(i -> figure.panels()
                                .get(i)
                                .sky()
                                .map(sky -> sky.labelWidth(range(i), fonts.font()))
                                .orElseGet(() -> widestNumber(
                                        range(i).bottom(), range(i).top(), step(range(i).bottom(), range(i).top(), 8))))
                        .max()
                        .orElse(0);
        double left = numbers + 1.7 * fonts.yFont().getSize2D();
        double below = 1.8 * em + 1.7 * fonts.xFont().getSize2D();
        double above = figure.panels().stream().anyMatch(panel -> !panel.title().isEmpty())
                ? 1.8 * fonts.titleFont().getSize2D()
                : em;
        double right =
                figure.panels().stream().anyMatch(panel -> panel.picture().isPresent()) ? 9 * em : 2.2 * em;
        double across = figure.ganged()
                ? 0.5 * em + widestNumber(range(0).left(), range(0).right(), step(range(0).left(), range(0).right(), 8))
                : left + em;
        double down = above + (figure.ganged() ? 0 : below);
        double width =
                Math.max(10, (page.getWidth() - left - right - across * (figure.columns() - 1)) / figure.columns());
        double height = Math.max(10, (page.getHeight() - above - below - down * (figure.rows() - 1)) / figure.rows());
        Optional<SkyAxes> sky = figure.panels().get(0).sky();
        if (sky.isPresent()) {
            // The sky keeps its shape, and the panels close up about the middle of the page.
            double aspect = sky.get().aspect(range(0));
            double spare = width * figure.columns() + across * (figure.columns() - 1);
            across = 0.8 * em;
            width = Math.min((spare - across * (figure.columns() - 1)) / figure.columns(), height * aspect);
            above += (height - width / aspect) * figure.rows() / 2;
            height = width / aspect;
            left += (spare - width * figure.columns() - across * (figure.columns() - 1)) / 2;
        }
        List<Viewport> views = new ArrayList<>();
        for (int i = 0; i < figure.panels().size(); i++) {
            int column = i % figure.columns();
            int row = i / figure.columns();
            Viewport view = new Viewport(
                    new Rectangle2D.Double(
                            left + column * (width + across), above + row * (height + down), width, height),
                    range(i),
                    isLogarithmic(i));
            paint(
                    i,
                    view,
                    !figure.ganged() || i + figure.columns() >= figure.panels().size(),
                    !figure.ganged() || column == 0,
                    numbers);
            views.add(view);
        }
        return views;
    }

    private boolean isLogarithmic(int panel) {
        return look.logarithmic
                && figure.panels().get(panel).picture().isEmpty()
                && look.zooms
                                .getOrDefault(panel, figure.panels().get(panel).range())
                                .top()
                        > 0;
    }

    private Figure.Box range(int panel) {
        Figure.Box box =
                look.zooms.getOrDefault(panel, figure.panels().get(panel).range());
        return isLogarithmic(panel) && box.bottom() <= 0
                ? new Figure.Box(box.left(), box.right(), box.top() / 1e4, box.top())
                : box;
    }

    private void paint(int index, Viewport view, boolean withX, boolean withY, double numbers) {
        Figure.Panel panel = figure.panels().get(index);
        Figure.Lettering fonts = figure.lettering();
        Rectangle2D area = view.area();
        Predicate<Mark> behind = mark -> mark instanceof Mark.Band band && band.from() != band.to();
        clipped(area, () -> {
            panel.picture().ifPresent(picture -> Pictures.draw(picture, surface, view));
            panel.marks().stream().filter(behind).forEach(mark -> mark.draw(surface, view));
        });
        panel.sky()
                .ifPresentOrElse(
                        sky -> sky.draw(surface, view, fonts.font(), withX, withY),
                        () -> plot(panel, view, withX, withY)
                                .draw(surface.graphics(), (Rectangle2D) area.clone(), null, null, null));
        clipped(area, () -> panel.marks().stream().filter(behind.negate()).forEach(mark -> mark.draw(surface, view)));
        panel.picture()
                .filter(picture -> !figure.ganged()
                        || index == Math.min(figure.columns(), figure.panels().size()) - 1)
                .ifPresent(picture -> Pictures.drawKey(picture, surface, area, fonts.font()));
        Function<Figure.Panel, List<String>> labels =
                each -> each.traces().stream().map(Trace::label).toList();
        if (index == 0
                || !labels.apply(panel).equals(labels.apply(figure.panels().get(0)))) {
            Legend.draw(panel, surface, view, fonts);
        }
        double em = fonts.font().getSize2D();
        new Label(panel.title(), fonts.titleFont())
                .within(area.getWidth())
                .draw(
                        surface,
                        area.getCenterX(),
                        area.getMinY() - 0.5 * fonts.titleFont().getSize2D(),
                        0.5,
                        0,
                        Color.BLACK);
        if (withX) {
            new Label(panel.xLabel(), fonts.xFont())
                    .within(area.getWidth())
                    .draw(
                            surface,
                            area.getCenterX(),
                            area.getMaxY() + 1.8 * em + 1.1 * fonts.xFont().getSize2D(),
                            0.5,
                            0,
                            Color.BLACK);
        }
        if (withY) {
            new Label(panel.yLabel(), fonts.yFont())
                    .within(area.getHeight())
                    .draw(
                            surface,
                            area.getMinX() - numbers - 0.5 * fonts.yFont().getSize2D(),
                            area.getCenterY(),
                            0.5,
                            90,
                            Color.BLACK);
        }
    }

    private void clipped(Rectangle2D area, Runnable drawing) {
        java.awt.Shape before = surface.graphics().getClip();
        surface.graphics().clip(area);
        drawing.run();
        surface.graphics().setClip(before);
    }

    private XYPlot plot(Figure.Panel panel, Viewport view, boolean withX, boolean withY) {
        Figure.Box range = view.range();
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        int columns = (int) Math.ceil(view.area().getWidth() * surface.pixelsPerPoint());
        // Dashes need one path, but a solid line is drawn much faster in pieces.
        renderer.setDrawSeriesLineAsPath(surface.pixelsPerPoint() > 4
                || panel.traces().stream().anyMatch(trace -> trace.pen().dash() != Pen.Dash.LINE));
        for (Trace trace : panel.traces()) {
            int series = data.getSeriesCount();
            double[][] points = trace.points(range.left(), range.right(), columns);
            Arrays.setAll(points[1], i -> view.logarithmic() && points[1][i] <= 0 ? Double.NaN : points[1][i]);
            data.addSeries(series, points);
            renderer.setSeriesPaint(series, trace.pen().colour());
            renderer.setSeriesStroke(series, trace.pen().stroke());
            renderer.setSeriesLinesVisible(series, !trace.marked() && trace.x().length > 1);
            renderer.setSeriesShapesVisible(series, trace.marked() || trace.x().length == 1);
            renderer.setSeriesShape(series, new Ellipse2D.Double(-1.8, -1.8, 3.6, 3.6));
        }
        double em = figure.lettering().font().getSize2D();
        double widest = widestNumber(range.left(), range.right(), step(range.left(), range.right(), 8));
        XYPlot plot = new XYPlot(
                data,
                axis(
                        range.left(),
                        range.right(),
                        Math.min(9, view.area().getWidth() / (widest + 1.5 * em)),
                        false,
                        withX),
                axis(
                        range.bottom(),
                        range.top(),
                        Math.min(8, view.area().getHeight() / (2.2 * em)),
                        view.logarithmic(),
                        withY),
                renderer);
        plot.setSeriesRenderingOrder(org.jfree.chart.plot.SeriesRenderingOrder.FORWARD);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        // The numbers are drawn outside the area, in the room that the layout has left for them.
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(new BasicStroke(0.7f));
        plot.setDomainGridlinesVisible(look.grid);
        plot.setRangeGridlinesVisible(look.grid);
        return plot;
    }

    private ValueAxis axis(double from, double to, double mostTicks, boolean logarithmic, boolean numbered) {
        ValueAxis axis;
        if (logarithmic) {
            LogAxis log = new LogAxis();
            log.setNumberFormatOverride(new DecimalFormat("0.#E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
            axis = log;
        } else {
            NumberAxis linear = new NumberAxis();
            double step = step(from, to, mostTicks);
            linear.setTickUnit(new NumberTickUnit(
                    step,
                    format(from, to, step),
                    Math.round(step / Math.pow(10, Math.floor(Math.log10(step) + 1e-9))) == 2 ? 4 : 5));
            axis = linear;
        }
        axis.setRange(Math.min(from, to), Math.max(from, to));
        axis.setInverted(from > to);
        axis.setTickLabelsVisible(numbered);
        axis.setTickLabelFont(figure.lettering().font());
        axis.setTickLabelPaint(Color.BLACK);
        axis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkStroke(new BasicStroke(0.6f));
        axis.setTickMarkInsideLength(4);
        axis.setTickMarkOutsideLength(0);
        axis.setMinorTickMarksVisible(true);
        axis.setMinorTickMarkInsideLength(2);
        axis.setMinorTickMarkOutsideLength(0);
        return axis;
    }

    /** The smallest step of 1, 2 or 5 times a power of ten that gives no more than so many ticks. */
    static double step(double from, double to, double mostTicks) {
        double least = Math.abs(to - from) / Math.max(2, mostTicks);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(1);
    }

    /** Enough digits to tell the ticks apart, with a power of ten only where that is shorter. */
    static DecimalFormat format(double from, double to, double step) {
        int last = (int) Math.floor(Math.log10(step) + 1e-9);
        int first = (int) Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
        String pattern = last >= 5 || first <= -4
                ? "0." + "#".repeat(Math.max(1, first - last)) + "E0"
                : last >= 0 ? "0" : "0." + "0".repeat(-last);
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setExponentSeparator("e");
        return new DecimalFormat(pattern, symbols);
    }

    private double widestNumber(double from, double to, double step) {
        DecimalFormat format = format(from, to, step);
        return DoubleStream.of(from, to)
                        .map(end ->
                                new Label(format.format(end), figure.lettering().font()).width())
                        .max()
                        .orElse(0)
                + (look.logarithmic ? 14 : 0);
    }
}
