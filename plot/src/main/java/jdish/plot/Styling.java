package jdish.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.map.Cube;
import jdish.internal.plot.Board;
import jdish.internal.plot.ImageContent;
import jdish.internal.plot.Pen;
import jdish.internal.plot.Style;
import jdish.internal.signal.ChannelMask;

/** Turns matplotlib's style options into pens and fonts. */
final class Styling {
    static final String LINE = "color linewidth width linestyle alpha panel";

    private Styling() {}

    enum Orientation {
        LANDSCAPE,
        PORTRAIT
    }

    enum Edge {
        TOP,
        BOTTOM
    }

    enum Coordinates {
        DATA,
        RELATIVE
    }

    enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    enum Rotation {
        HORIZONTAL,
        VERTICAL
    }

    enum Slant {
        NORMAL,
        ITALIC,
        OBLIQUE
    }

    enum Thickness {
        NORMAL,
        BOLD
    }

    /** One of the interfaces that only a plotter implements. */
    interface Group {}

    static Board board(Group self) {
        return Inside.of((Plotter) self);
    }

    /** Shows a command's change, unless its refresh option says not to. */
    static void refresh(Group self, Call call) {
        if (call.flag("refresh", true)) {
            board(self).refresh();
        }
    }

    static Pen pen(Call call, Pen usual) {
        Color colour = call.text("edgecolor")
                .or(() -> call.text("color"))
                .map(Pen::colour)
                .orElse(usual.colour());
        return new Pen(
                Pen.faded(colour, call.number("alpha", 1)),
                call.number("linewidth", call.number("width", usual.width())),
                call.choice("linestyle", usual.dash()));
    }

    static Pen pen(Call call) {
        return pen(call, new Pen(Color.BLACK, 0.8, Pen.Dash.LINE));
    }

    static Color fill(Call call, Color usual, double usualAlpha) {
        return Pen.faded(
                call.text("facecolor")
                        .or(() -> call.text("color"))
                        .map(Pen::colour)
                        .orElse(usual),
                call.number("alpha", usualAlpha));
    }

    static Font font(Call call, Font usual) {
        boolean bold = call.choice("weight", usual.isBold() ? Thickness.BOLD : Thickness.NORMAL) == Thickness.BOLD;
        boolean italic = call.choice("style", usual.isItalic() ? Slant.ITALIC : Slant.NORMAL) != Slant.NORMAL;
        String family = call.text("family")
                .or(() -> call.text("fontname"))
                .map(Style::family)
                .orElse(usual.getName());
        return new Font(family, (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0), 1)
                .deriveFont(Style.checkedSize(call.number("size", call.number("fontsize", usual.getSize2D()))));
    }

    static void showImage(SkyPlots self, Cube cube, List<ChannelMask.Run> channels, Call call) {
        Inside.of((Plotter) self).plot(new ImageContent(cube, channels, new double[] {
            call.number("vmin", Double.NaN), call.number("vmax", Double.NaN)
        }));
        Inside.of((Plotter) self).refresh();
    }
}
