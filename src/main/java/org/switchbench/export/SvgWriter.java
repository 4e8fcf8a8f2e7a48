package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apiguardian.api.API;
import org.switchbench.figure.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as SVG paths and text that can be searched and edited. */
@API(status = INTERNAL)
public final class SvgWriter {
    /** Arial and Helvetica have the widths of Liberation Sans, so the layout holds with any of them. */
    private static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private SvgWriter() {}

    static void write(Figure figure, PageSize size, OutputStream out) throws IOException {
        Element root = draw(figure, size.figureWidth(), size.figureHeight(), "");
        root.setAttribute("width", number(size.width()) + size.unit().keyword());
        root.setAttribute("height", number(size.height()) + size.unit().keyword());
        print(root, new StreamResult(out), true);
    }

    /** An element for an HTML page, of a size in pixels. The names within it start with {@code id}. */
    public static String inline(Figure figure, double width, double height, String id) {
        Element root = draw(figure, width, height, id);
        root.setAttribute("width", number(width));
        root.setAttribute("height", number(height));
        StringWriter text = new StringWriter();
        try {
            print(root, new StreamResult(text), false);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }

    private static Element draw(Figure figure, double width, double height, String id) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(String prefix) {
                    return super.generateID(id + prefix);
                }
            });
            SVGGraphics2D graphics = new Outlining(context);
            figure.draw(graphics, width, height);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + number(width) + " " + number(height));
            root.setAttribute("font-family", FAMILIES);
            NodeList all = root.getElementsByTagName("*");
            for (int i = 0, count = all.getLength(); i < count; i++) {
                ((Element) all.item(i)).removeAttribute("font-family");
            }
            document.appendChild(root);
            document.setXmlStandalone(true);
            return root;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Java's own XML support is missing", e);
        }
    }

    private static void print(Element root, StreamResult out, boolean declared) throws IOException {
        try {
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, declared ? "no" : "yes");
            printer.transform(new DOMSource(root.getOwnerDocument()), out);
        } catch (TransformerException e) {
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
