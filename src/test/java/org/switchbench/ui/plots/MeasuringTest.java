package org.switchbench.ui.plots;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Menu;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.WindowTest;
import org.switchbench.ui.state.Workbenches;

/** In the model, x rises from −1 at rate a to zero, and then at rate 1. */
class MeasuringTest extends WindowTest {
    private PlotsPane pane;

    @BeforeEach
    void openPlots() {
        openInSource(Workbenches.CROSSING + "[view]\nplots = [[\"x\"]]\n");
        pane = lookup("#plots").queryAs(PlotsPane.class);
    }

    private Point2D at(double time) {
        return fx(() -> pane.localToScreen(
                pane.drawn().pixel(time),
                pane.drawn().plots().get(0).viewport().area().getCenterY()));
    }

    private void setRate(double rate) {
        run(() -> workbench.document().edit("Set", text -> TomlEditor.set(text, KeyPath.of("parameters", "a"), rate)));
        settle();
    }

    private String text(String id) {
        return fx(() -> lookup(id).queryLabeled().getText());
    }

    @Test
    void aMeasureFromTheMenuFollowsTheModel() {
        clickOn(at(1), MouseButton.SECONDARY);
        run(() -> {
            PlotMenu menu = (PlotMenu) javafx.stage.Window.getWindows()
                    .filtered(PlotMenu.class::isInstance)
                    .get(0);
            ((Menu) menu.getItems().get(0))
                    .getItems()
                    .filtered(item -> item.getText().equals("Maximum"))
                    .get(0)
                    .fire();
            menu.hide();
        });
        settle();
        assertThat(text("#measures .value")).isEqualTo("1.75");
        setRate(2);
        assertThat(text("#measures .value")).isEqualTo("1.5");
    }

    @Test
    void hoveringAtASwitchStillGivesEveryRunsValue() {
        setRate(1);
        run(workbench.solves()::pin);
        setRate(2);
        moveTo(at(0.5));
        settle();
        assertThat(text("#plot-hint"))
                .contains("level: crossing at t = 0.5", "a = 2:  x = ")
                .containsPattern("a = 1:  x = −0\\.(49|5)");
    }

    @Test
    void twoCursorsGiveTheirDifferences() {
        run(() -> workbench.cursor().pauseAt(2));
        clickOn("#second-cursor");
        settle();
        drag(at(0.5)).dropTo(at(0.25));
        settle();
        assertThat(text("#cursor-differences").replace('\u00a0', ' ')).contains("Δt = −1.75", "Δx = −1.75");
        assertThat(fx(workbench.cursor()::time)).isEqualTo(2);
    }

    @Test
    void theWheelOverAnAxisWritesItsLimits() {
        View.Range before = fx(() -> pane.drawn().plots().get(0).viewport().y());
        moveTo(fx(() -> pane.localToScreen(30, pane.getHeight() / 2))).scroll(3, VerticalDirection.UP);
        settle();
        View.Range after = fx(() -> pane.drawn().plots().get(0).viewport().y());
        FigureStyle.Axis written = fx(() ->
                workbench.document().project().model().view().style().axes().get("x"));
        assertThat(after).isNotEqualTo(before).isEqualTo(new View.Range(written.min(), written.max()));
        assertThat(fx(() -> workbench.plotChoice().range())).isNull();
    }
}
