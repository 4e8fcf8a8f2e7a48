package org.switchbench.ui.runs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.model.Analysis;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.ColorMenu;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Workbench;

/** One run in the list: whether it is drawn, its colour, its name, what is wrong with it, and a menu. */
final class RunRow extends HBox {
    private final Workbench workbench;
    private final RunActions actions;
    private final CheckBox visible = Buttons.describe(new CheckBox(), "Draw this run");
    private final ColorMenu color;
    private final TextField name =
            Buttons.describe(new TextField(), "The run's name. Left empty, it says how the run differs.");
    private final Label tag = Buttons.describe(new Label(), "");
    private final Button pin;
    private final MenuButton more = Buttons.describe(new MenuButton(null, new FontIcon(Material2MZ.MORE_VERT)), "More");
    private Listed row;

    RunRow(Workbench workbench, Listed first, int index) {
        this.workbench = workbench;
        actions = new RunActions(workbench);
        row = first;
        color = new ColorMenu(
                given -> workbench
                        .appearance()
                        .theme()
                        .color(
                                given,
                                workbench
                                        .appearance()
                                        .theme()
                                        .series(row.named().tag().hue())),
                given -> actions.recolor(row, given));
        pin = Buttons.icon(Material2MZ.PUSH_PIN, "Pin this run", workbench.solves()::pin);
        visible.setId("run-" + index + "-visible");
        name.setId("run-" + index + "-name");
        more.setId("run-" + index + "-menu");
        visible.setOnAction(event -> actions.setVisible(row, visible.isSelected()));
        name.setOnAction(event -> commit());
        name.focusedProperty().addListener((observable, was, focused) -> commit());
        name.getStyleClass().add("name-field");
        setHgrow(name, Priority.ALWAYS);
        tag.getStyleClass().add("tag");
        tag.setMinWidth(USE_PREF_SIZE);
        tag.visibleProperty().bind(tag.textProperty().isNotEmpty());
        more.getStyleClass().addAll(Styles.FLAT, "entry-menu");
        more.setOnShowing(event -> more.getItems().setAll(items()));
        getStyleClass().add("run-row");
        getChildren().addAll(visible, color, name, tag, pin, more);
        getChildren().forEach(part -> part.managedProperty().bind(part.visibleProperty()));
        name.setText(first.name());
    }

    private void commit() {
        String typed = name.getText().strip();
        if (!typed.equals(row.name())) {
            name.setText(row.name());
            actions.rename(row, typed);
        }
    }

    void show(Listed next) {
        if (!next.name().equals(row.name())) {
            name.setText(next.name());
        }
        row = next;
        boolean front = next.role() == Listed.Role.FRONT;
        boolean passing = next.role() == Listed.Role.PASSING;
        visible.setSelected(next.visible());
        visible.setDisable(front || passing);
        name.setEditable(!passing && !(front && workbench.solves().optimising()));
        color.setDisable(next.role() == Listed.Role.ASIDE
                || workbench.solves().overlays().isEmpty());
        color.showColor(
                workbench.author(next.named()).view().style().line(next.name()).color());
        pin.setVisible(front && workbench.solves().shelf().twin(next.run()).isEmpty());
        more.setDisable(passing);
        Result result = next.run().result();
        boolean solved = result.status() == Status.SOLVED;
        tag.setText(!solved ? Wording.status(result.status()).toLowerCase(Locale.ROOT) : next.stale() ? "stale" : "");
        tag.getTooltip()
                .setText(((solved ? "" : result.message() + " ")
                                + (next.stale() ? "The model has changed since this run." : ""))
                        .strip());
    }

    private List<MenuItem> items() {
        Listed chosen = row;
        boolean live = chosen.role() == Listed.Role.FRONT
                && (chosen.run().analysis() == Analysis.SIMULATION
                        || chosen.run().analysis() == Analysis.PLAYBACK);
        List<MenuItem> items = new ArrayList<>();
        items.add(item("Rename", true, () -> {
            name.requestFocus();
            name.selectAll();
        }));
        if (!chosen.stale()
                && chosen.role() != Listed.Role.FRONT
                && chosen.run().analysis() != Analysis.PLAYBACK) {
            items.add(item("Bring to the front", true, () -> workbench.solves().bringForward(chosen.run())));
        }
        items.add(item("Restore its values", chosen.stale(), () -> actions.restoreValues(chosen)));
        items.add(item("Restore its whole model", chosen.stale(), () -> actions.restoreModel(chosen)));
        items.add(new SeparatorMenuItem());
        items.add(item(live ? "Unpin" : "Delete…", !(live && pin.isVisible()), () -> actions.delete(chosen)));
        return items;
    }

    private static MenuItem item(String text, boolean enabled, Runnable action) {
        return new Command(text, action)
                .disabledWhen(new SimpleBooleanProperty(!enabled))
                .menuItem();
    }
}
