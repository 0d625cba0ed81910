package jdish.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Draws grids of values in colours that rise evenly in lightness. */
final class Pictures {
    /** Nine even steps along the viridis map of Smith and van der Walt. */
    private static final List<Color> STEPS = Stream.of(
                    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725)
            .map(Color::new)
            .toList();

    private static final Pen FRAME = new Pen(Color.BLACK, 0.6, Pen.Dash.LINE);

    private Pictures() {}

    /** White for NaN. */
    static Color colour(double fraction) {
        if (Double.isNaN(fraction)) {
            return Color.WHITE;
        }
        double place = Math.max(0, Math.min(1, fraction)) * (STEPS.size() - 1);
        int below = Math.min(STEPS.size() - 2, (int) place);
        ToIntFunction<ToIntFunction<Color>> mix =
                part -> (int) Math.round(part.applyAsInt(STEPS.get(below)) * (below + 1 - place)
                        + part.applyAsInt(STEPS.get(below + 1)) * (place - below));
        return new Color(
                mix.applyAsInt(Color::getRed), mix.applyAsInt(Color::getGreen), mix.applyAsInt(Color::getBlue));
    }

    /**
     * Sampled afresh for the panel, so that every format shows sharp cells. Where a pixel holds many it shows the
     * highest.
     */
    static void draw(Figure.Picture picture, Surface surface, Viewport view) {
        Rectangle2D area = view.area();
        double scale = Math.min(3, surface.pixelsPerPoint());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(area.getWidth() * scale),
                (int) Math.ceil(area.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        float[][] values = picture.values();
        Figure.Box box = picture.box();
        DoubleUnaryOperator column =
                x -> (view.dataX(area.getMinX() + x * area.getWidth() / image.getWidth()) - box.left())
                        / (box.right() - box.left())
                        * values[0].length;
        DoubleUnaryOperator row =
                y -> (view.dataY(area.getMinY() + y * area.getHeight() / image.getHeight()) - box.bottom())
                        / (box.top() - box.bottom())
                        * values.length;
        List<int[]> columns = IntStream.range(0, image.getWidth())
                .mapToObj(x -> cells(column, x, values[0].length))
                .toList();
        for (int y = 0; y < image.getHeight(); y++) {
            int[] rows = cells(row, y, values.length);
            for (int x = 0; x < image.getWidth(); x++) {
                double highest = Double.NaN;
                for (int j : rows) {
                    for (int i : columns.get(x)) {
                        highest = values[j][i] > highest || Double.isNaN(highest) ? values[j][i] : highest;
                    }
                }
                image.setRGB(
                        x,
                        y,
                        colour((highest - picture.low()) / (picture.high() - picture.low()))
                                .getRGB());
            }
        }
        place(image, surface, area);
    }

    /** The cells whose centres lie in a pixel; or the one that it lies in, if they are larger than it. */
    private static int[] cells(DoubleUnaryOperator cellAt, int pixel, int count) {
        double from = Math.min(cellAt.applyAsDouble(pixel), cellAt.applyAsDouble(pixel + 1));
        double to = Math.max(cellAt.applyAsDouble(pixel), cellAt.applyAsDouble(pixel + 1));
        long first = to - from < 1 ? (long) Math.floor((from + to) / 2) : Math.round(from);
        long end = to - from < 1 ? first + 1 : Math.round(to);
        return LongStream.range(Math.max(0, first), Math.min(count, end))
                .mapToInt(cell -> (int) cell)
                .toArray();
    }

    private static void place(BufferedImage image, Surface surface, Rectangle2D area) {
        AffineTransform before = surface.graphics().getTransform();
        surface.graphics().translate(area.getMinX(), area.getMinY());
        surface.graphics().scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
        surface.graphics().drawImage(image, 0, 0, null);
        surface.graphics().setTransform(before);
    }

    /** The colour bar, to the right of a panel. */
    static void drawKey(Figure.Picture picture, Surface surface, Rectangle2D panel, Font font) {
        double em = font.getSize2D();
        Rectangle2D bar = new Rectangle2D.Double(panel.getMaxX() + em, panel.getMinY(), 1.2 * em, panel.getHeight());
        BufferedImage image = new BufferedImage(1, 256, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 256)
                .forEach(y -> image.setRGB(0, y, colour(1 - y / 255.0).getRGB()));
        place(image, surface, bar);
        surface.draw(bar, FRAME);
        double step = Painter.step(picture.low(), picture.high(), 7);
        for (long tick = (long) Math.ceil(picture.low() / step); tick * step <= picture.high(); tick++) {
            double y =
                    bar.getMaxY() - (tick * step - picture.low()) / (picture.high() - picture.low()) * bar.getHeight();
            surface.draw(new Line2D.Double(bar.getMaxX() - 3, y, bar.getMaxX(), y), FRAME);
            new Label(Painter.format(picture.low(), picture.high(), step).format(tick * step), font)
                    .within(4.2 * em)
                    .draw(surface, bar.getMaxX() + 0.4 * em, y + 0.35 * em, 0, 0, Color.BLACK);
        }
        new Label(picture.label(), font)
                .within(bar.getHeight())
                .draw(surface, bar.getMaxX() + 6 * em, bar.getCenterY(), 0.5, 90, Color.BLACK);
    }
}
