package org.switchbench.ui.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.model.LessonStep;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Scrolling;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.results.SensitivityTable;
import org.switchbench.ui.state.Workbench;

/** One step of the lesson at a time. The lesson is under way for as long as this pane is in view. */
public final class LessonPane extends BorderPane implements ToolSource {
    private final Lesson lesson;
    private final Label title = new Label();
    private final ProseView prose;
    private final StepEditor editor;
    private final BooleanProperty editing = new SimpleBooleanProperty();
    private final List<Node> tools;

    public LessonPane(Workbench workbench) {
        lesson = new Lesson(workbench);
        prose = new ProseView(workbench);
        title.setId("lesson-title");
        title.getStyleClass().add("headline");
        title.setWrapText(true);
        title.setMinHeight(USE_PREF_SIZE);
        VBox page = new VBox(title, prose, new SensitivityTable(workbench));
        page.getStyleClass().add("lesson-page");
        ScrollPane scroll = new ScrollPane(page);
        Scrolling.live(scroll);
        setCenter(scroll);
        editor = new StepEditor(workbench.document(), lesson);
        editor.visibleProperty()
                .bind(editing.and(workbench.appearance().presentingProperty().not()));
        workbench.document().openedProperty().addListener((observable, old, now) -> editing.set(false));
        tools = List.of(
                Buttons.toggle(Material2AL.EDIT, "Edit the step's title and text", editing),
                Buttons.icon(Material2AL.ADD, "Add this view as a step", workbench::addStep));
        setBottom(new VBox(editor, steps()));
        Showing.of(this).subscribe(lesson::setActive);
        lesson.indexProperty().addListener((observable, old, now) -> scroll.setVvalue(0));
        Showing.whileShown(
                this,
                this::show,
                lesson.stepProperty(),
                workbench.appearance().themeProperty(),
                workbench.appearance().scaleProperty());
        EventHandler<KeyEvent> paging = this::page;
        sceneProperty().subscribe((old, now) -> {
            if (old != null) {
                old.removeEventFilter(KeyEvent.KEY_PRESSED, paging);
            }
            if (now != null) {
                now.addEventFilter(KeyEvent.KEY_PRESSED, paging);
            }
        });
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    /** Goes to the last step, and gives the keyboard to its title. */
    @API(status = INTERNAL)
    public void editLast() {
        lesson.go(lesson.stepsProperty().get().size());
        editing.set(true);
        editor.focusTitle();
    }

    private Node steps() {
        Button back = new Command("Back", () -> lesson.go(-1))
                .keys("Page Up")
                .disabledWhen(lesson.indexProperty().isEqualTo(0))
                .labelledButton(Material2AL.CHEVRON_LEFT);
        NumberBinding count =
                Bindings.createIntegerBinding(() -> lesson.stepsProperty().get().size(), lesson.stepsProperty());
        Button next = new Command("Next", () -> lesson.go(1))
                .keys("Page Down")
                .disabledWhen(lesson.indexProperty().add(1).greaterThanOrEqualTo(count))
                .labelledButton(Material2AL.CHEVRON_RIGHT);
        next.setId("lesson-next");
        next.getStyleClass().add(Styles.ACCENT);
        next.setContentDisplay(ContentDisplay.RIGHT);
        Label place = new Label();
        place.getStyleClass().add(Styles.TEXT_MUTED);
        place.textProperty().bind(Bindings.concat(lesson.indexProperty().add(1), " of ", count));
        HBox row = new HBox(back, Buttons.spacer(), place, Buttons.spacer(), next);
        row.getStyleClass().add("lesson-steps");
        return row;
    }

    /** These are the keys that a presenter's remote control sends. */
    private void page(KeyEvent event) {
        boolean forward = event.getCode() == KeyCode.PAGE_DOWN;
        if (Showing.of(this).get() && (forward || event.getCode() == KeyCode.PAGE_UP)) {
            lesson.go(forward ? 1 : -1);
            event.consume();
        }
    }

    private void show() {
        LessonStep step = lesson.stepProperty().get();
        title.setText(step == null ? "" : step.title());
        prose.show(step == null ? "" : step.text());
    }
}
