package org.switchbench.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.control.verify.Player;
import org.switchbench.model.Model;
import org.switchbench.project.Project;
import org.switchbench.result.Status;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The menus, the project's title and the most used commands, in one row. */
final class TopBar extends HBox {
    TopBar(Workbench workbench, Menus menus, Commands commands) {
        getStyleClass().add("top-bar");
        menus.setMinWidth(USE_PREF_SIZE);
        Document document = workbench.document();
        Label title = new Label();
        title.getStyleClass().add("project-title");
        title.textProperty()
                .bind(document.projectProperty().map(project -> project.model().title()));
        title.visibleProperty().bind(commands.away.not());
        Buttons.describe(title, "").setAccessibleText(null);
        title.getTooltip().setWrapText(true);
        title.getTooltip().setMaxWidth(480);
        title.getTooltip()
                .textProperty()
                .bind(document.projectProperty()
                        .map(Project::model)
                        .map(model -> model.description().isBlank()
                                ? model.title()
                                : model.description().strip()));
        Button simulate = commands.simulate.labelledButton(Material2MZ.PLAY_ARROW);
        simulate.setId("simulate");
        Button optimise =
                solver(commands.optimise, Material2MZ.TRACK_CHANGES, "optimise", document, Model::optimalControl);
        Button fit = solver(commands.fit, Material2MZ.SCATTER_PLOT, "fit", document, Model::fit);
        Button cycle = commands.findCycle.labelledButton(Material2MZ.SYNC);
        cycle.setId("find-cycle");
        ButtonBase stop = commands.stop.button(Material2MZ.STOP);
        stop.setId("cancel");
        HBox work = new HBox(
                commands.undo.button(Material2MZ.UNDO),
                commands.redo.button(Material2MZ.REDO),
                new Separator(Orientation.VERTICAL),
                simulate,
                cycle,
                optimise,
                fit,
                stop,
                commands.pin.button(Material2MZ.PUSH_PIN),
                new Separator(Orientation.VERTICAL),
                commands.present.button(Material2MZ.SLIDESHOW));
        work.visibleProperty().bind(commands.away.not());
        work.setMinWidth(USE_PREF_SIZE);
        setMinWidth(0);
        getChildren()
                .addAll(
                        menus,
                        Buttons.spacer(),
                        title,
                        origin(workbench, commands),
                        Buttons.spacer(),
                        work,
                        commands.gallery.button(Material2AL.APPS),
                        commands.dark.button(Material2MZ.NIGHTS_STAY));
    }

    /** A button that is there only while the project has its table. */
    private static Button solver(
            Command command, Ikon icon, String id, Document document, Function<Model, @Nullable Object> table) {
        Button button = command.labelledButton(icon);
        button.setId(id);
        button.getStyleClass().add(Styles.ACCENT);
        button.managedProperty().bind(button.visibleProperty());
        button.visibleProperty()
                .bind(document.projectProperty()
                        .map(project -> table.apply(project.model()) != null)
                        .orElse(false));
        return button;
    }

    /** Says what the pictures show wherever that could be mistaken. */
    private static Label origin(Workbench workbench, Commands commands) {
        Label tag = new Label();
        tag.setId("run-kind");
        tag.getStyleClass().addAll("tag", "calm");
        tag.setMinWidth(USE_PREF_SIZE);
        tag.textProperty()
                .bind(workbench.solves().runProperty().map(TopBar::kindOf).orElse(""));
        tag.visibleProperty().bind(tag.textProperty().isNotEmpty().and(commands.away.not()));
        tag.managedProperty().bind(tag.visibleProperty());
        return tag;
    }

    private static String kindOf(Run run) {
        Status status = run.result().status();
        return switch (run.kind()) {
            case SAVED -> "saved result";
            case ITERATE -> Player.plays(run.result()) ? "best so far" : "iterate";
            case PLAYBACK -> "playback";
            case ORBIT ->
                run.result().cycle() == null ? "no orbit" : run.result().cycle().stability() + " orbit";
            case OPTIMUM, FIT ->
                status == Status.SOLVED
                        ? run.analysis().keyword()
                        : Wording.status(status).toLowerCase(Locale.ROOT);
            case SIMULATION -> run.project().model().optimalControl() == null ? "" : "simulation, not optimised";
        };
    }
}
