package org.switchbench.export;

import java.awt.Graphics;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.switchbench.figure.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as SVG paths and text that can be searched and edited. */
final class SvgWriter {
    /** Arial and Helvetica have the widths of Liberation Sans, so the layout holds with any of them. */
    private static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private SvgWriter() {}

    static void write(Figure figure, PageSize size, OutputStream out) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            SVGGraphics2D graphics = new Outlining(context);
            figure.draw(graphics, size.figureWidth(), size.figureHeight());
            Element root = graphics.getRoot();
            root.setAttribute("width", number(size.width()) + size.unit().keyword());
            root.setAttribute("height", number(size.height()) + size.unit().keyword());
            root.setAttribute("viewBox", "0 0 " + number(size.figureWidth()) + " " + number(size.figureHeight()));
            root.setAttribute("font-family", FAMILIES);
            NodeList all = root.getElementsByTagName("*");
            for (int i = 0, count = all.getLength(); i < count; i++) {
                ((Element) all.item(i)).removeAttribute("font-family");
            }
            document.appendChild(root);
            document.setXmlStandalone(true);
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    /** The typesetter's fonts are installed nowhere and number their glyphs their own way, so those become outlines. */
    private static final class Outlining extends SVGGraphics2D {
        Outlining(SVGGeneratorContext context) {
            super(context, false);
        }

        private Outlining(Outlining original) {
            super(original);
        }

        @Override
        public Graphics create() {
            return new Outlining(this);
        }

        @Override
        public void drawString(String text, float x, float y) {
            if (getFont().getFontName(Locale.ROOT).startsWith("jlm")) {
                fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
            } else {
                super.drawString(text, x, y);
            }
        }
    }

    private static String number(double value) {
        return new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    }
}
