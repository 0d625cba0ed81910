package jdish.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.function.IntUnaryOperator;

/**
 * What is being drawn on, and what it can do.
 *
 * @param pixelsPerPoint how finely curves must be kept
 * @param limited PostScript, which has no transparency
 * @param asciiFonts a format whose standard fonts we use, so that other letters must be drawn as outlines
 */
public record Surface(Graphics2D graphics, double pixelsPerPoint, boolean limited, boolean asciiFonts) {
    void setColour(Color colour) {
        IntUnaryOperator overWhite = part -> 255 - (255 - part) * colour.getAlpha() / 255;
        graphics.setColor(
                limited
                        ? new Color(
                                overWhite.applyAsInt(colour.getRed()),
                                overWhite.applyAsInt(colour.getGreen()),
                                overWhite.applyAsInt(colour.getBlue()))
                        : colour);
    }

    void draw(java.awt.Shape shape, Pen pen) {
        setColour(pen.colour());
        graphics.setStroke(pen.stroke());
        graphics.draw(shape);
    }

    void fill(java.awt.Shape shape, Color colour) {
        setColour(colour);
        graphics.fill(shape);
    }
}
