package jdish.internal.plot;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import jdish.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** The part of the window that shows the figure and answers the mouse. It is used on Swing's thread alone. */
@SuppressWarnings("serial") // never serialised
public final class PlotCanvas extends JPanel {
    private static final double PIXELS_PER_POINT = 1.5;
    private static final double WHEEL_FACTOR = 1.25;
    private static final int LEAST_DRAG = 3;
    private static final String PICKING = "Drag over ranges; Enter or a right click ends, and Escape gives up. ";

    private final Consumer<String> status;
    private final List<Map<Integer, Figure.Box>> zooms = new ArrayList<>(List.of(Map.of()));
    private final List<PlotWindow.Stretch> stretches = new ArrayList<>();
    private int place;
    private volatile Painter.Look look = Painter.Look.PLAIN;
    private Optional<Figure> figure = Optional.empty();
    private Optional<CompletableFuture<List<PlotWindow.Stretch>>> picking = Optional.empty();
    private List<Viewport> views = List.of();
    private @Nullable BufferedImage drawn;
    private @Nullable Drag drag;
    private boolean panning;

    /** The viewport is the one at the start, so that panning does not feed on itself. */
    private record Drag(int panel, Viewport view, Point2D from, Point2D to) {
        Rectangle2D box() {
            return new Line2D.Double(from, to).getBounds2D();
        }
    }

    PlotCanvas(Consumer<String> status) {
        this.status = status;
        setPreferredSize(new java.awt.Dimension(900, 600));
        setFocusable(true);
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        Map.<Integer, Runnable>of(
                        KeyEvent.VK_G,
                        () -> setLook(new Painter.Look(look.zooms(), !look.grid(), look.logarithmic())),
                        KeyEvent.VK_L,
                        () -> setLook(new Painter.Look(look.zooms(), look.grid(), !look.logarithmic())),
                        KeyEvent.VK_ENTER,
                        () -> stopPicking(true),
                        KeyEvent.VK_ESCAPE,
                        () -> stopPicking(false))
                .forEach((key, action) -> registerKeyboardAction(
                        event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_IN_FOCUSED_WINDOW));
    }

    public Painter.Look look() {
        return look;
    }

    /** Where each panel lay when it was last drawn, in pixels. */
    public List<Viewport> views() {
        AffineTransform toPixels = AffineTransform.getScaleInstance(PIXELS_PER_POINT, PIXELS_PER_POINT);
        return views.stream()
                .map(view -> new Viewport(
                        toPixels.createTransformedShape(view.area()).getBounds2D(), view.range(), view.logarithmic()))
                .toList();
    }

    Figure figure() {
        return figure.orElseThrow();
    }

    void show(Figure next, boolean isNew) {
        figure = Optional.of(next);
        if (isNew) {
            zooms.subList(1, zooms.size()).clear();
            place = 0;
        }
        travel(0);
    }

    void home() {
        remember(Map.of());
    }

    /** Goes back or forward among the ranges that have been shown. */
    void travel(int steps) {
        place = Math.max(0, Math.min(zooms.size() - 1, place + steps));
        setLook(new Painter.Look(zooms.get(place), look.grid(), look.logarithmic()));
    }

    void setPanning(boolean next) {
        panning = next;
        setCursor(Cursor.getPredefinedCursor(next ? Cursor.MOVE_CURSOR : Cursor.DEFAULT_CURSOR));
    }

    void pick(CompletableFuture<List<PlotWindow.Stretch>> result) {
        picking = Optional.of(result);
        status.accept(PICKING);
    }

    void stopPicking(boolean accepted) {
        picking.ifPresent(result -> {
            if (accepted) {
                result.complete(List.copyOf(stretches));
            } else {
                result.cancel(false);
            }
        });
        picking = Optional.empty();
        stretches.clear();
        status.accept(" ");
        repaint();
    }

    private void setLook(Painter.Look next) {
        look = next;
        drawn = null;
        repaint();
    }

    private void remember(Map<Integer, Figure.Box> next) {
        zooms.subList(place + 1, zooms.size()).clear();
        zooms.add(next);
        travel(1);
    }

    /**
     * The zooms with one panel's changed, or every panel's if they share their axes. A range too fine to draw is
     * ignored.
     */
    private Map<Integer, Figure.Box> zoomed(int panel, Figure.Box box) {
        Map<Integer, Figure.Box> next = new HashMap<>(look.zooms());
        DoubleBinaryOperator fineness = (a, b) -> Math.abs(b - a) / Math.max(Math.abs(a), Math.abs(b));
        if (fineness.applyAsDouble(box.left(), box.right()) > 1e-12
                && fineness.applyAsDouble(box.bottom(), box.top()) > 1e-9) {
            IntStream.range(0, views.size())
                    .filter(i -> i == panel || figure().ganged())
                    .forEach(i -> next.put(i, box));
        }
        return next;
    }

    @Override
    protected void paintComponent(Graphics plain) {
        Graphics2D graphics = (Graphics2D) plain.create();
        double density = graphics.getTransform().getScaleX();
        int width = Math.max(1, (int) (getWidth() * density));
        int height = Math.max(1, (int) (getHeight() * density));
        BufferedImage image = drawn;
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            Graphics2D own = image.createGraphics();
            own.scale(density * PIXELS_PER_POINT, density * PIXELS_PER_POINT);
            views = figure.map(known -> new Painter(
                                    known, new Surface(own, density * PIXELS_PER_POINT, false, false), look)
                            .paint(new Rectangle2D.Double(
                                    0, 0, getWidth() / PIXELS_PER_POINT, getHeight() / PIXELS_PER_POINT)))
                    .orElse(List.of());
            drawn = image;
        }
        graphics.drawImage(image, 0, 0, getWidth(), getHeight(), null);
        graphics.setColor(Pen.faded(Pen.PALETTE.get(4), 0.3));
        for (PlotWindow.Stretch stretch : stretches) {
            Viewport view = views().get(stretch.panel());
            graphics.fill(new Line2D.Double(
                            view.pageX(stretch.from()),
                            view.area().getMinY(),
                            view.pageX(stretch.to()),
                            view.area().getMaxY())
                    .getBounds2D()
                    .createIntersection(view.area()));
        }
        if (drag != null && (!panning || picking.isPresent())) {
            Rectangle2D box = drag.box();
            graphics.fill(
                    picking.isPresent()
                            ? new Rectangle2D.Double(
                                    box.getX(),
                                    drag.view.area().getY(),
                                    box.getWidth(),
                                    drag.view.area().getHeight())
                            : box);
        }
        graphics.dispose();
    }

    private final class Mouse extends MouseAdapter {
        private OptionalInt panelAt(MouseEvent event) {
            return IntStream.range(0, views.size())
                    .filter(i -> views().get(i).area().contains(event.getPoint()))
                    .findFirst();
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            status.accept((picking.isPresent() ? PICKING : " ")
                    + panelAt(event).stream()
                            .mapToObj(views()::get)
                            .map(view -> "x = "
                                    + Words.beside(
                                            view.dataX(event.getX()),
                                            Math.abs(view.range().right()
                                                            - view.range().left())
                                                    / 10)
                                    + "   y = " + Words.number(view.dataY(event.getY()), 5))
                            .findFirst()
                            .orElse(""));
        }

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocus();
            if (SwingUtilities.isRightMouseButton(event)) {
                stopPicking(true);
            } else {
                panelAt(event)
                        .ifPresent(panel ->
                                drag = new Drag(panel, views().get(panel), event.getPoint(), event.getPoint()));
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (drag == null) {
                return;
            }
            drag = new Drag(drag.panel, drag.view, drag.from, event.getPoint());
            if (panning && picking.isEmpty()) {
                Rectangle2D area = drag.view.area();
                Rectangle2D moved = new Rectangle2D.Double(
                        area.getX() + drag.from.getX() - event.getX(),
                        area.getY() + drag.from.getY() - event.getY(),
                        area.getWidth(),
                        area.getHeight());
                setLook(new Painter.Look(zoomed(drag.panel, drag.view.dataIn(moved)), look.grid(), look.logarithmic()));
            }
            repaint();
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            Drag done = drag;
            drag = null;
            if (done == null || done.from.distance(done.to) < LEAST_DRAG) {
                repaint();
            } else if (picking.isPresent()) {
                stretches.add(new PlotWindow.Stretch(
                        done.panel, done.view.dataX(done.from.getX()), done.view.dataX(done.to.getX())));
                repaint();
            } else {
                remember(panning ? look.zooms() : zoomed(done.panel, done.view.dataIn(done.box())));
            }
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            panelAt(event).ifPresent(panel -> {
                // The wheel may turn again before its last turn has been drawn.
                Viewport drawnView = views().get(panel);
                Viewport view = new Viewport(
                        drawnView.area(), look.zooms().getOrDefault(panel, drawnView.range()), drawnView.logarithmic());
                double factor = Math.pow(WHEEL_FACTOR, event.getPreciseWheelRotation());
                AffineTransform about = new AffineTransform(
                        factor, 0, 0, factor, event.getX() * (1 - factor), event.getY() * (1 - factor));
                remember(zoomed(
                        panel,
                        view.dataIn(about.createTransformedShape(view.area()).getBounds2D())));
            });
        }
    }
}
