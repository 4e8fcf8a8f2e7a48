package org.switchbench.export.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.export.SvgWriter;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Formulas;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.scene.Timeline;
import org.switchbench.model.LessonStep;
import org.switchbench.model.SimulationSettings;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** The handout and the slides of x′ = a below zero and 1 above it, from −1: the switch is at 1/a. */
class HandoutTest {
    private static final String MARKUP = "</script><img src=x> & \"q\"";
    private static final String PLAIN = """
        title = '%1$s'
        [parameters]
        a = { value = 2, min = 1, max = 7, unit = '%1$s' }
        [states]
        x = -1
        [[regions]]
        name = '%1$s'
        where = "x < 0"
        dynamics = { x = "a" }
        [[regions]]
        where = "x > 0"
        dynamics = { x = "1" }
        [simulation]
        horizon = 2
        """.formatted(MARKUP);
    private static final String LESSON = PLAIN + """
        [[lesson]]
        title = "Faster"
        text = 'Here $a = 4$ costs \\$5. %s'
        set = ["parameters.a=4"]
        run = "sensitivity"
        sections = ["sign-matrix", "fields", "sizes"]
        """.formatted(MARKUP);

    @TempDir
    Path folder;

    private String handout(String text, List<Run> known) throws IOException {
        Path file = folder.resolve("a.html");
        Handout.write(file, Project.read(text, null), known, Theme.PRINT, Monitor.NONE);
        return Files.readString(file);
    }

    private static List<JsonNode> reels(String html) throws IOException {
        List<JsonNode> reels = new ArrayList<>();
        for (Matcher found = Pattern.compile("data-value=\"[^\"]*\">([^<]*)<").matcher(html); found.find(); ) {
            reels.add(new ObjectMapper()
                    .readTree(new GZIPInputStream(
                            new ByteArrayInputStream(Base64.getDecoder().decode(found.group(1))))));
        }
        return reels;
    }

    @Test
    void everyValueOfTheSliderHasItsOwnRunAndUsersTextStaysText() throws IOException {
        String html = handout(LESSON, List.of());
        List<JsonNode> reels = reels(html);

        assertThat(reels).hasSize(7);
        for (int a = 1; a <= 7; a++) {
            JsonNode reel = reels.get(a - 1);
            assertThat(reel.get("times").get(reel.at("/marks/0/frame").asInt()).asDouble())
                    .isEqualTo(1.0 / a, within(1e-9));
            assertThat(reel.at("/tracks/0/drawings/0").asText())
                    .startsWith("<svg")
                    .doesNotContain("<img", "</script");
        }
        assertThat(html)
                .contains(
                        "data-own=\"3\"",
                        "∂x(T) / ∂x(0) = 0.25",
                        "costs $5. &lt;/script&gt;&lt;img src=x&gt; &amp;",
                        "aria-label=\"a = 4\"")
                .doesNotContain("<img", "<code>", "<link", " src=\"", "href=");
    }

    @Test
    void aRunThatIsNotThePlainSimulationIsShownAsItIsAndGetsNoSlider() throws IOException {
        SwitchedSystem system = Project.read(PLAIN, null).system();
        Result shorter = Simulator.of(system)
                .run(Request.of(system).withSettings(SimulationSettings.DEFAULT.withHorizon(1)), Monitor.NONE);

        List<JsonNode> reels = reels(handout(PLAIN, List.of(new Run(system, shorter, ""))));

        assertThat(reels).hasSize(1);
        JsonNode times = reels.get(0).get("times");
        assertThat(times.get(times.size() - 1).asDouble()).isEqualTo(1);
    }

    @Test
    void slidesHaveATitleAndAPageForEachStep() throws IOException {
        Path file = folder.resolve("a.pdf");
        Slides.write(file, Project.read(LESSON, null), List.of(), Theme.PRINT, Monitor.NONE);

        try (PDDocument slides = Loader.loadPDF(file.toFile())) {
            assertThat(slides.getNumberOfPages()).isEqualTo(2);
            assertThat(new PDFTextStripper().getText(slides)).contains("Faster", "$5.", MARKUP, "0.25");
        }
        assertThatThrownBy(() -> Slides.check(Project.read(PLAIN, null).model()))
                .hasMessageContaining("no [[lesson]]");
    }

    @Test
    void aFilmNamesASwitchWithItsTimeOnceItHasHappened() {
        SwitchedSystem system = Project.read(PLAIN, null).system();
        Run run = new Run(system, Simulator.of(system).run(Request.of(system), Monitor.NONE), "");
        DoubleFunction<String> timeline = time -> SvgWriter.inline(
                new Timeline(run, Theme.PRINT, time).under((graphics, width, height) -> {}), 640, 100, "");

        assertThat(timeline.apply(0.4)).doesNotContain("crossing");
        assertThat(timeline.apply(0.6)).contains("crossing at 0.5<");
    }

    @Test
    void everySectionOfStructureCanBeNamed() {
        assertThat(Lists.map(List.of(LessonStep.Part.values()), Enum::name))
                .containsAll(Lists.map(List.of(Section.Topic.values()), Enum::name));
    }

    @Test
    void theRoomAfterARowIsNotPrinted() {
        assertThat(Formulas.typeset("\\begin{pmatrix} 1 \\\\[0.4em] 2 \\end{pmatrix}", 20)
                        .width())
                .isEqualTo(Formulas.typeset("\\begin{pmatrix} 1 \\\\ 2 \\end{pmatrix}", 20)
                        .width());
    }
}
