package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.switchbench.model.View;
import org.switchbench.project.Samples;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbenches;

/** Finding one's way: the gallery, the one cursor, the layout and a lesson. */
class BrowsingTest extends WindowTest {
    @Test
    void oneClickInTheGalleryGivesARunningPicture() {
        await(() -> lookup("#sample-irma").tryQuery().isPresent());
        run(frame::layout);
        clickOn("#sample-irma");
        await(() -> workbench.cursor().time() > 0);

        assertThat(fx(workbench.cursor()::playing)).isTrue();
        assertThat(fx(workbench.solves()::run).result().switches()).hasSize(36);
        assertThat(fx(workbench.document()::file)).isNull();
        type(KeyCode.SPACE);
        assertThat(fx(workbench.cursor()::playing)).isFalse();
    }

    @Test
    void timelinePlotsAndKeysMoveOneCursor() {
        openInSource(Workbenches.CROSSING);
        clickOn("#scrubber");
        assertThat(fx(workbench.cursor()::time)).isEqualTo(1, within(0.01));
        push(KeyCode.SHORTCUT, KeyCode.OPEN_BRACKET);
        assertThat(fx(() -> lookup("#clock").queryLabeled().getText())).isEqualTo("t = 0.2500");

        clickOn("#plots");
        Node line = lookup(".cursor-line").query();
        Region plots = lookup("#plots").query();
        assertThat(fx(line::getTranslateX)).isEqualTo(plots.getWidth() / 2, within(1.5));
        double time = fx(workbench.cursor()::time);
        type(KeyCode.ADD);
        View.Range range = fx(workbench::plotChoice).range();
        assertThat(time).isBetween(range.min(), range.max());
        assertThat(range.max() - range.min()).isEqualTo(2 / 1.5, within(1e-9));
    }

    @Test
    void theLayoutIsRememberedForTheNextStart() throws Throwable {
        openInSource(Workbenches.CROSSING);
        double before = fx(() -> lookup("#plots").queryAs(Region.class).getWidth());
        drag(lookup(".sash")
                        .match(sash -> sash.getStyleClass().contains("upright"))
                        .queryAs(Node.class))
                .dropBy(-80, 0);
        settle();
        double dragged = fx(() -> lookup("#plots").queryAs(Region.class).getWidth());
        assertThat(dragged).isEqualTo(before + 80, within(2.0));
        clickOn((Node node) ->
                node.getAccessibleText() != null && node.getAccessibleText().startsWith("Collapse Structure"));
        settle();
        double collapsed = fx(() -> lookup("#plots").queryAs(Region.class).getWidth());
        assertThat(collapsed).isGreaterThan(dragged + 250);

        run(workbench.settings()::save);
        closeWindow();
        openWindow();
        open(Workbenches.CROSSING);
        assertThat(fx(() -> lookup("#plots").queryAs(Region.class).getWidth())).isEqualTo(collapsed);
    }

    @Test
    void aPresentedLessonHidesTheEditorsAndComputesEachStep() {
        run(() -> frame.opener().open("lesson-four-cases"));
        settle();
        type(KeyCode.PAGE_DOWN);
        run(() -> frame.opener().open("lesson-sensitivities"));
        settle();
        type(KeyCode.F5);
        settle();
        assertThat(fx(() -> lookup("#tab-source").query().isVisible())).isFalse();
        assertThat(sensitivity()).isEqualTo(1.0 / 3, within(1e-9));

        type(KeyCode.PAGE_DOWN);
        settle();
        assertThat(sensitivity()).isEqualTo(1, within(1e-9));
        assertThat(fx(() -> List.copyOf(workbench.solves().overlays()))).hasSize(1);
        assertThat(fx(workbench.document()::dirty)).isFalse();

        type(KeyCode.ESCAPE);
        assertThat(fx(workbench.appearance()::scale)).isEqualTo(1);
    }

    private double sensitivity() {
        return fx(workbench.solves()::run).result().sensitivity().values()[0][0];
    }

    @Test
    void everyButtonHasAName() {
        open(Samples.find("bouncing-ball").orElseThrow().text());
        Stream.of(PaneId.SOURCE, PaneId.SCENE, PaneId.SWITCHES).forEach(this::show);

        assertThat(fx(() -> lookup((Node node) -> node instanceof ButtonBase).queryAllAs(ButtonBase.class)))
                .hasSizeGreaterThan(20)
                .allMatch(button -> Stream.of(button.getText(), button.getAccessibleText())
                        .anyMatch(name -> name != null && !name.isBlank()));
    }
}
