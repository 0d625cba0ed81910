package jdish.internal.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawerDefaultFonts;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.apache.xmlgraphics.java2d.ps.AbstractPSDocumentGraphics2D;
import org.apache.xmlgraphics.java2d.ps.EPSDocumentGraphics2D;
import org.apache.xmlgraphics.java2d.ps.PSDocumentGraphics2D;
import org.w3c.dom.Element;

/**
 * Writes a figure as a picture or as vectors.
 *
 * @param paper the sheet on which to centre it; if there is none the page is the figure's own size
 */
public record FigureFiles(Figure figure, Painter.Look look, double dpi, Optional<Paper> paper, boolean landscape) {
    private static final double POINTS_PER_INCH = 72;
    /** Vectors keep curves to 600 dots an inch. */
    private static final double VECTOR_PIXELS_PER_POINT = 600 / POINTS_PER_INCH;

    private static final double MARGIN_PT = 36;
    private static final double MOST_PIXELS = 2e8;
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

    /** Sheets, with their short and long sides in points. */
    public enum Paper {
        A3(842, 1191),
        A4(595, 842),
        A5(420, 595),
        LETTER(612, 792),
        LEGAL(612, 1008);

        private final int shortPt;
        private final int longPt;

        Paper(int shortPt, int longPt) {
            this.shortPt = shortPt;
            this.longPt = longPt;
        }
    }

    /** By the ending of a file's name. */
    public enum Kind {
        PNG,
        PS,
        EPS,
        SVG,
        PDF;

        public static Kind of(String name) {
            return Words.parse(Kind.class, "ending for a plot", name.substring(name.lastIndexOf('.') + 1));
        }
    }

    public static FigureFiles usual(Figure figure, Painter.Look look, String name) {
        Optional<Paper> paper = Kind.of(name) == Kind.PS
                ? Optional.of(Words.parse(Paper.class, "paper", Settings.text(Setting.PAPER)))
                : Optional.empty();
        return new FigureFiles(figure, look, 150, paper, true);
    }

    /** Plots are cheap to make again, so a file of the same name is replaced, as it is in ASAP. */
    public Path save(String name) {
        Kind kind = Kind.of(name);
        LIBRARY_LOG.setLevel(Level.OFF);
        return UserFiles.write(name, true, out -> {
            switch (kind) {
                case PNG -> ImageIO.write(image(), "png", out);
                case PS -> postScript(new PSDocumentGraphics2D(false), out);
                case EPS -> postScript(new EPSDocumentGraphics2D(false), out);
                case SVG -> svg(out);
                case PDF -> pdf(out);
            }
        });
    }

    private Rectangle2D page() {
        return paper.<Rectangle2D>map(sheet -> new Rectangle2D.Double(
                        0, 0, landscape ? sheet.longPt : sheet.shortPt, landscape ? sheet.shortPt : sheet.longPt))
                .orElse(figure.size());
    }

    private void paint(Surface surface) {
        Rectangle2D own = figure.size();
        if (paper.isPresent()) {
            double scale = Math.min(
                    (page().getWidth() - 2 * MARGIN_PT) / own.getWidth(),
                    (page().getHeight() - 2 * MARGIN_PT) / own.getHeight());
            surface.fill(page(), Color.WHITE);
            surface.graphics()
                    .translate(
                            (page().getWidth() - scale * own.getWidth()) / 2,
                            (page().getHeight() - scale * own.getHeight()) / 2);
            surface.graphics().scale(scale, scale);
        }
        new Painter(figure, surface, look).paint(own);
    }

    public BufferedImage image() {
        double scale = dpi / POINTS_PER_INCH;
        if (!(dpi >= 10 && page().getWidth() * page().getHeight() * scale * scale <= MOST_PIXELS)) {
            throw new JdishException("dpi must be at least 10, and give at most 200 million pixels; "
                    + Words.number(dpi, 6) + " does not");
        }
        BufferedImage image = new BufferedImage(
                (int) Math.round(page().getWidth() * scale),
                (int) Math.round(page().getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(image.getWidth() / page().getWidth(), image.getHeight() / page().getHeight());
        paint(new Surface(graphics, scale, false, false));
        graphics.dispose();
        return image;
    }

    private void postScript(AbstractPSDocumentGraphics2D graphics, OutputStream out) throws IOException {
        graphics.setGraphicContext(new GraphicContext());
        graphics.setupDocument(out, (int) page().getWidth(), (int) page().getHeight());
        graphics.setCustomTextHandler(new PostScriptText());
        graphics.setClip(page());
        paint(new Surface(graphics, VECTOR_PIXELS_PER_POINT, true, true));
        graphics.finish();
    }

    private void svg(OutputStream out) throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
            context.setComment(null);
            context.setPrecision(4);
            // Batik's own encoder is in a library that we do not otherwise need.
            context.setImageHandler(new ImageHandlerBase64Encoder() {
                @Override
                public void encodeImage(RenderedImage picture, OutputStream into) {
                    try {
                        ImageIO.write(picture, "png", into);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            paint(new Surface(graphics, VECTOR_PIXELS_PER_POINT, false, false));
            Element root = graphics.getRoot();
            root.setAttribute("width", (int) page().getWidth() + "pt");
            root.setAttribute("height", (int) page().getHeight() + "pt");
            root.setAttribute("viewBox", "0 0 " + (int) page().getWidth() + " " + (int) page().getHeight());
            graphics.stream(root, new OutputStreamWriter(out, StandardCharsets.UTF_8), false, false);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void pdf(OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDRectangle size = new PDRectangle((float) page().getWidth(), (float) page().getHeight());
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawerDefaultFonts());
            paint(new Surface(graphics, VECTOR_PIXELS_PER_POINT, false, true));
            graphics.dispose();
            PDPage page = new PDPage(size);
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }
}
