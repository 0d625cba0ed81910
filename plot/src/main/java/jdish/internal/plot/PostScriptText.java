package jdish.internal.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.io.IOException;
import jdish.internal.base.Words;
import org.apache.xmlgraphics.java2d.TextHandler;
import org.apache.xmlgraphics.java2d.ps.PSGraphics2D;
import org.apache.xmlgraphics.ps.PSGenerator;

/** Writes text as PostScript strings in the standard fonts, where the library would draw outlines. */
final class PostScriptText implements TextHandler {
    @Override
    public void drawString(Graphics2D graphics, String text, float x, float y) throws IOException {
        PSGraphics2D target = (PSGraphics2D) graphics;
        target.preparePainting();
        PSGenerator out = target.getPSGenerator();
        out.saveGraphicsState();
        out.concatMatrix(target.getTransform());
        target.writeClip(target.getClip());
        target.establishColor(target.getColor());
        out.writeln(Words.format(
                "/%s findfont [%.2f 0 0 %.2f 0 0] makefont setfont %.2f %.2f moveto (%s) show",
                name(target.getFont()),
                target.getFont().getSize2D(),
                -target.getFont().getSize2D(),
                x,
                y,
                text.replaceAll("[\\\\()]", "\\\\$0")));
        out.restoreGraphicsState();
    }

    private static String name(Font font) {
        boolean serif = font.getName().equals(Font.SERIF);
        String face = (font.isBold() ? "Bold" : "") + (!font.isItalic() ? "" : serif ? "Italic" : "Oblique");
        return (serif ? "Times" : font.getName().equals(Font.MONOSPACED) ? "Courier" : "Helvetica")
                + (!face.isEmpty() ? "-" + face : serif ? "-Roman" : "");
    }
}
