package org.switchbench.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.export.Pictures.Options;
import org.switchbench.figure.Run;
import org.switchbench.figure.Runs;
import org.switchbench.figure.Theme;
import org.switchbench.result.Monitor;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PicturesTest {
    private static final List<String> LABELS = List.of("=1+1", "<b>&amp;", "\\input{x}", "θ ω Ж");
    private static final Run RUN = Runs.simulated("""
            [states]
            a = { initial = 1, label = '=1+1' }
            b = { initial = 2, label = '<b>&amp;' }
            c = { initial = 3, label = '\\input{x}' }
            d = { initial = 4, label = "θ ω\\u0001Ж" }
            [dynamics]
            a = "-a"
            """);

    @TempDir
    Path folder;

    private Path export(String name, String size) throws IOException {
        Path file = folder.resolve(name);
        Pictures.export(
                file, RUN, new Options(null, PageSize.parse(size), null, Theme.Style.PRINT, null, null), Monitor.NONE);
        return file;
    }

    @Test
    void svgIsVectorAndKeepsLabelsAsText() throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(export("a.svg", "120x80mm").toFile());

        NodeList texts = svg.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .containsAll(LABELS);
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("120mm");
    }

    @Test
    void pdfHasTheChosenSizeAndItsLabelsCanBeSearched() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(export("a.PDF", "6x4in").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(6 * 72, within(0.01f));
            assertThat(new PDFTextStripper().getText(pdf)).contains(LABELS);
        }
    }

    @Test
    void pngHasTheChosenResolution() throws IOException {
        BufferedImage image = ImageIO.read(export("a.png", "2,54 × 5.08 cm").toFile());

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "ar-EG", "tr-TR"})
    void theLocaleChangesNothing(String tag) throws IOException {
        String usual = Files.readString(export("a.svg", "5x3in"));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(export("b.SVG", "5x3IN")).content().isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.svg", "a.pdf"})
    void aFailedExportKeepsTheOldFile(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");

        assertThatIllegalStateException()
                .isThrownBy(() -> Pictures.write(
                        file,
                        (graphics, width, height) -> {
                            throw new IllegalStateException();
                        },
                        PageSize.parse("100x100")));

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @ParameterizedTest
    @CsvSource({
        "a.png, SCENE, 6x4in, 0, no [[scene]]",
        "a.gif, PLOTS, 400x300, 0, not animated",
        "a.png, PLOTS, 100x100in, 0, too many",
        "a.mp4, PLANE, 9000x200, 0, too many",
        "a.png, PLOTS, 1x4mm, 0, from 25.4",
        "a.png, PLOTS, large, 0, not a size",
        "a.png, PLANE, 6x4in, 11, runs from 0 to 10",
        "a.jpg, PLOTS, 6x4in, 0, end it with"
    })
    void whatCannotBeDrawnIsRefusedWithItsCause(String name, Kind kind, String size, double time, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pictures.export(
                        folder.resolve(name),
                        RUN,
                        new Options(kind, PageSize.parse(size), null, Theme.Style.PRINT, time, null),
                        Monitor.NONE))
                .withMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
