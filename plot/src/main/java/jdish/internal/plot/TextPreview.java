package jdish.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Collectors;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;

/** A figure's first panel in characters, for a terminal with no display. */
public final class TextPreview {
    /** The bit of each dot in a braille cell, by row and column. */
    private static final int[][] DOTS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private static final String SHADES = " .:-=+*#%@";
    private static final int MARGIN = 10;

    private TextPreview() {}

    public static String of(Figure figure, Messages.Window window) {
        Figure.Panel panel = figure.panels().get(0);
        Figure.Box range = panel.range();
        int columns = Math.max(20, Math.min(140, window.columns() - MARGIN - 2));
        int rows = Math.max(5, Math.min(18, window.rows() - 8));
        Viewport view = new Viewport(new Rectangle2D.Double(0, 0, 2 * columns - 1, 4 * rows - 1), range, false);
        int[][] cells = new int[rows][columns];
        panel.traces().forEach(trace -> draw(trace, view, cells));
        String legend = panel.traces().stream()
                .map(Trace::label)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(" "));
        StringBuilder text =
                new StringBuilder(" ".repeat(MARGIN + 1) + plain(panel.title() + "  " + legend + "  " + panel.yLabel())
                        + (figure.panels().size() > 1
                                ? "  (panel 1 of " + figure.panels().size() + ")"
                                : "") + "\n");
        for (int row = 0; row < rows; row++) {
            double y = view.dataY(4 * row + 1.5);
            String label = panel.sky()
                    .map(sky -> sky.coordinate(range.left(), y, false))
                    .orElse(Words.number(y, 4));
            text.append(Words.format("%" + (MARGIN - 1) + "s |", row % 4 == 0 || row == rows - 1 ? label : ""));
            for (int column = 0; column < columns; column++) {
                double x = view.dataX(2 * column + 0.5);
                int dots = cells[row][column];
                text.append(panel.picture()
                        .map(picture -> shade(picture, x, y))
                        .orElse(dots == 0 ? ' ' : window.unicode() ? (char) (0x2800 + dots) : '*'));
            }
            text.append('\n');
        }
        String left = xText(panel, range.left());
        String right = xText(panel, range.right());
        String middle = plain(panel.xLabel());
        int spare = Math.max(2, columns - left.length() - right.length() - middle.length());
        return text + " ".repeat(MARGIN) + "+" + "-".repeat(columns) + "\n" + " ".repeat(MARGIN + 1) + left
                + " ".repeat(spare / 2) + middle + " ".repeat(spare - spare / 2) + right;
    }

    private static String xText(Figure.Panel panel, double x) {
        return panel.sky()
                .map(sky -> sky.coordinate(x, panel.range().bottom(), true))
                .orElse(Words.number(x, 7));
    }

    private static String plain(String label) {
        return label.replaceAll("(?<!\\\\)[$]|[{}^\\\\]|\\p{Cntrl}", "").strip();
    }

    private static char shade(Figure.Picture picture, double x, double y) {
        Figure.Box box = picture.box();
        int row = (int) Math.floor((y - box.bottom()) / (box.top() - box.bottom()) * picture.values().length);
        int column = (int) Math.floor((x - box.left()) / (box.right() - box.left()) * picture.values()[0].length);
        boolean inside =
                row >= 0 && row < picture.values().length && column >= 0 && column < picture.values()[0].length;
        double fraction =
                inside ? (picture.values()[row][column] - picture.low()) / (picture.high() - picture.low()) : 0;
        return SHADES.charAt(Math.max(0, Math.min(SHADES.length() - 1, (int) (fraction * SHADES.length()))));
    }

    private static void draw(Trace trace, Viewport view, int[][] cells) {
        double[][] points = trace.points(view.range().left(), view.range().right(), 2 * cells[0].length);
        for (int i = 0; i < points[0].length; i++) {
            int from = i > 0 && trace.joined() && Double.isFinite(points[1][i - 1]) ? i - 1 : i;
            Line2D line = new Line2D.Double(
                    view.pageX(points[0][from]),
                    view.pageY(points[1][from]),
                    view.pageX(points[0][i]),
                    view.pageY(points[1][i]));
            int steps = (int) Math.min(2000, 1 + line.getP1().distance(line.getP2()));
            for (int step = 0; step <= steps && Double.isFinite(points[1][i]); step++) {
                int x = (int) Math.round(line.getX1() + (line.getX2() - line.getX1()) * step / steps);
                int y = (int) Math.round(line.getY1() + (line.getY2() - line.getY1()) * step / steps);
                if (x >= 0 && x / 2 < cells[0].length && y >= 0 && y / 4 < cells.length) {
                    cells[y / 4][x / 2] |= DOTS[y % 4][x % 2];
                }
            }
        }
    }
}
