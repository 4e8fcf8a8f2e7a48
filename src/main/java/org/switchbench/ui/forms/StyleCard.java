package org.switchbench.ui.forms;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import org.apiguardian.api.API;
import org.controlsfx.control.PopOver;
import org.switchbench.figure.Hotspot;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.ui.controls.PopOvers;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Workbench;

/** A few keys of the project as a form that pops up where a figure was clicked. Each change is an edit like any other. */
@API(status = INTERNAL)
public final class StyleCard {
    private StyleCard() {}

    /** Makes the parts of a figure that {@code finder} knows at a pixel open their cards on a click. */
    public static void install(Workbench workbench, Node figure, BiFunction<Double, Double, Optional<Hotspot>> finder) {
        boolean[] over = {false};
        figure.addEventFilter(MouseEvent.ANY, event -> {
            boolean moved = event.getEventType() == MouseEvent.MOUSE_MOVED;
            boolean left = event.getButton() == MouseButton.PRIMARY;
            if (moved || event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                boolean was = over[0];
                over[0] = finder.apply(event.getX(), event.getY()).isPresent();
                figure.setCursor(over[0] ? javafx.scene.Cursor.HAND : was ? null : figure.getCursor());
            }
            if (over[0] && left && event.getEventType() == MouseEvent.MOUSE_CLICKED) {
                finder.apply(event.getX(), event.getY())
                        .ifPresent(spot -> show(
                                workbench, figure, event.getScreenX(), event.getScreenY(), spot.title(), spot.keys()));
            }
            if (over[0] && (left || (moved && !event.isPrimaryButtonDown()))) {
                event.consume();
            }
        });
    }

    /** Opens at a point of the screen, towards the middle of the window. */
    public static void show(Workbench workbench, Node owner, double x, double y, String title, List<KeyPath> keys) {
        Form form = new Form(workbench);
        if (!form.readable()) {
            workbench.say("Mend the source first.");
            return;
        }
        List<Editor> rows = new ArrayList<>(List.of(Editor.label(() -> title, "heading")));
        for (KeyPath key : keys) {
            Field field = Objects.requireNonNull(Schema.at(key));
            rows.add(
                    field.type() == Field.Type.TABLE
                            ? Tables.fields(form, () -> key, field, "")
                            : Tables.labelled(form, () -> key, field));
        }
        Editor editor = Editor.column(rows).styled("model-pane").styled("style-card");
        Parent card = (Parent) editor.node();
        card.setId("style-card");
        card.getStylesheets().add(FormulaField.STYLES);
        editor.refresh().run();

        javafx.stage.Window window = owner.getScene().getWindow();
        boolean low = y > window.getY() + window.getHeight() / 2;
        boolean right = x > window.getX() + window.getWidth() * 0.7;
        PopOver popOver = PopOvers.of(
                card,
                low
                        ? right ? PopOver.ArrowLocation.BOTTOM_RIGHT : PopOver.ArrowLocation.BOTTOM_LEFT
                        : right ? PopOver.ArrowLocation.TOP_RIGHT : PopOver.ArrowLocation.TOP_LEFT);
        Runnable follow = () -> {
            if (form.readable()) {
                editor.refresh().run();
            }
        };
        Document document = workbench.document();
        Subscription following = Subscription.combine(
                document.textProperty().subscribe(text -> follow.run()),
                document.diagnosticsProperty().subscribe(found -> follow.run()),
                document.openedProperty().subscribe((old, now) -> popOver.hide()));
        popOver.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        card.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextField) {
                popOver.hide();
            }
        });
        popOver.show(owner, x + (right ? 0 : 30), y + (low ? -8 : 8));
        Optional.ofNullable(card.lookup(".text-input")).ifPresent(Node::requestFocus);
    }
}
