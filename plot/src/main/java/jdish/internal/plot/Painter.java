package jdish.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    /** What the window changes: the zoomed range of some panels, the grid (which it flips), and the scale of y. */
    public record Look(Map<Integer, Figure.Box> zooms, boolean grid, boolean logarithmic) {
        public static final Look PLAIN = new Look(Map.of(), false, false);
    }

    /** Where the panels and their legends lie. */
    public record Layout(List<Viewport> views, List<Legend> legends) {}

    /** Returns where each panel lies. */
    public List<Viewport> paint(Rectangle2D page) {
        Graphics2D graphics = surface.graphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        surface.fill(page, Color.WHITE);
        Layout layout = layout(page);
        double numbers = numbersWidth();
        for (int i = 0; i < figure.panels().size(); i++) {
            paint(
                    i,
                    layout.views.get(i),
                    !figure.ganged() || i + figure.columns() >= figure.panels().size(),
                    !figure.ganged() || i % figure.columns() == 0,
                    numbers);
        }
        layout.legends.forEach(legend -> legend.draw(surface));
        caption(surface, page);
        return layout.views;
    }

    private void caption(Surface on, Rectangle2D page) {
        figure.captions().forEach(mark -> mark.draw(on, new Viewport(page, Figure.Box.FREE, false)));
    }

    /** Legends go inside their panels if each finds a clear place. Otherwise the panels make room for them outside. */
    public Layout layout(Rectangle2D page) {
        List<Viewport> views = views(page, 0, 0);
        int place = figure.lettering().legendPlace();
        Map<Integer, Legend> legends = new TreeMap<>();
        for (int i = 0; i < views.size() && place >= 0; i++) {
            int index = i;
            if (i == 0 || !names(i).equals(names(0))) {
                Legend.of(
                                figure.panels().get(i),
                                views.get(i).area(),
                                figure.lettering().legendFont())
                        .ifPresent(legend -> legends.put(index, legend));
            }
        }
        List<Legend> inside = new ArrayList<>();
        legends.forEach((i, legend) -> {
            Viewport view = views.get(i);
            if (place > 0) {
                inside.add(legend.inside(view.area(), place));
            } else {
                legend.inside(view.area(), ink(figure.panels().get(i), view, page)::isClear)
                        .ifPresent(inside::add);
            }
        });
        return inside.size() == legends.size() ? new Layout(views, inside) : outside(page, legends);
    }

    /** A legend that serves every panel goes at the end of the first row, and others beside their own panels. */
    private Layout outside(Rectangle2D page, Map<Integer, Legend> legends) {
        double room = legends.values().stream().mapToDouble(Legend::room).max().orElseThrow();
        boolean shared = IntStream.range(0, figure.panels().size()).allMatch(i -> names(i).equals(names(0)));
        List<Viewport> views = views(page, shared ? 0 : room, room);
        List<Legend> placed = new ArrayList<>();
        legends.forEach((i, legend) ->
                placed.add(legend.beside(views.get(shared ? Math.min(figure.columns(), views.size()) - 1 : i)
                        .area())));
        return new Layout(views, placed);
    }

    private List<String> names(int panel) {
        return figure.panels().get(panel).traces().stream().map(Trace::label).toList();
    }

    private Ink ink(Figure.Panel panel, Viewport view, Rectangle2D page) {
        return new Ink(panel.traces(), view, columns(view), sheet -> {
            panel.marks().stream().filter(mark -> !(mark instanceof Mark.Band)).forEach(mark -> mark.draw(sheet, view));
            caption(sheet, page);
        });
    }

    /** Of pixels. */
    private int columns(Viewport view) {
        return (int) Math.ceil(view.area().getWidth() * surface.pixelsPerPoint());
    }

    /** The room that the numbers of the y axes take. */
    private double numbersWidth() {
        Font font = figure.lettering().font();
        return font.getSize2D() * 0.7
                + IntStream.range(0, figure.panels().size())
                        .mapToDouble(i -> figure.panels()
                                .get(i)
                                .sky()
                                .map(sky -> sky.labelWidth(range(i), font))
                                .orElseGet(() -> widestNumber(
                                        range(i).bottom(), range(i).top(), step(range(i).bottom(), range(i).top(), 8))))
                        .max()
                        .orElse(0);
    }

    /** The panels, with so much more room between their columns and after the last. */
    private List<Viewport> views(Rectangle2D page, double between, double after) {
        Figure.Lettering fonts = figure.lettering();
        double em = fonts.font().getSize2D();
        double left = numbersWidth() + 1.7 * fonts.yFont().getSize2D();
        double below = 1.8 * em + 1.7 * fonts.xFont().getSize2D();
        double above = figure.panels().stream().anyMatch(panel -> !panel.title().isEmpty())
                ? 1.8 * fonts.titleFont().getSize2D()
                : em;
        double right =
                figure.panels().stream().anyMatch(panel -> panel.picture().isPresent())
                        ? 9 * em
                        : Math.max(after, 2.2 * em);
        double across = between
                + (figure.ganged()
                        ? 0.5 * em
                                + widestNumber(
                                        range(0).left(), range(0).right(), step(range(0).left(), range(0).right(), 8))
                        : left + em);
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
            views.add(new Viewport(
                    new Rectangle2D.Double(
                            left + column * (width + across), above + row * (height + down), width, height),
                    range(i),
                    isLogarithmic(i)));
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
        renderer.setDrawOutlines(false);
        // Dashes need one path, but a solid line is drawn much faster in pieces.
        renderer.setDrawSeriesLineAsPath(surface.pixelsPerPoint() > 4
                || panel.traces().stream().anyMatch(trace -> trace.pen().dash() != Pen.Dash.LINE));
        for (Trace trace : panel.traces()) {
            int series = data.getSeriesCount();
            double[][] points = trace.points(range.left(), range.right(), columns(view));
            Arrays.setAll(points[1], i -> view.logarithmic() && points[1][i] <= 0 ? Double.NaN : points[1][i]);
            data.addSeries(series, points);
            renderer.setSeriesPaint(series, trace.pen().colour());
            renderer.setSeriesStroke(series, trace.pen().stroke());
            renderer.setSeriesLinesVisible(series, trace.joined());
            renderer.setSeriesShapesVisible(series, trace.marker().isPresent());
            trace.marker()
                    .ifPresent(marker -> renderer.setSeriesShape(
                            series, marker.at(0, 0, trace.symbols().size())));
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
        plot.setDomainGridlinesVisible(look.grid != figure.grid());
        plot.setRangeGridlinesVisible(look.grid != figure.grid());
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
