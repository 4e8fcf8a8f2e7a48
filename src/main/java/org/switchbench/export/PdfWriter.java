package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Text;

/** Figures as the pages of a vector PDF with its typeface embedded. Letters that the typeface lacks become outlines. */
@API(status = INTERNAL)
public final class PdfWriter {
    private static final float POINTS_PER_UNIT = 72f / 96;

    private PdfWriter() {}

    public static void write(List<Figure> pages, PageSize size, OutputStream out) throws IOException {
        float width = (float) size.figureWidth();
        float height = (float) size.figureHeight();
        try (PDDocument document = new PDDocument();
                InputStream fontFile = Text.fontFile();
                Embedding embedding = new Embedding(PDType0Font.load(document, fontFile))) {
            for (Figure figure : pages) {
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
                graphics.setFontTextDrawer(embedding);
                figure.draw(graphics, size.figureWidth(), size.figureHeight());
                graphics.dispose();
                PDPage page = new PDPage(new PDRectangle(width * POINTS_PER_UNIT, height * POINTS_PER_UNIT));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.transform(Matrix.getScaleInstance(POINTS_PER_UNIT, POINTS_PER_UNIT));
                    content.drawForm(graphics.getXFormObject());
                }
            }
            document.getDocumentInformation().setCreator("Switchbench");
            document.save(out);
        }
    }

    private static final class Embedding extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;

        Embedding(PDFont embedded) {
            this.embedded = embedded;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return font.isPlain() && font.getPSName().equals(embedded.getName()) ? embedded : null;
        }
    }
}
