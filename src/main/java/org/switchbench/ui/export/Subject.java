package org.switchbench.ui.export;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.switchbench.export.Animation;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.plot.Plots;
import org.switchbench.figure.scene.Scene;
import org.switchbench.ui.state.PlaneChoice;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.SceneChoice;
import org.switchbench.ui.state.Workbench;

/** The rows that choose what is drawn. It starts from what the panes show when the dialog opens. */
final class Subject {
    private final Run run;
    private final List<Run> pinned;
    private final PlotChoice plots;
    private final PlaneChoice plane;
    private final ComboBox<Kind> kind;
    private final ComboBox<Theme.Style> style;
    private final CheckBox forces;
    private final CheckBox marks;
    private final CheckBox follow;

    Subject(Workbench workbench, Run run, Choices choices, List<Kind> kinds, Theme.Style usual) {
        this.run = run;
        pinned = workbench.solves().overlays().stream()
                .map(overlay -> overlay.drawable())
                .toList();
        plots = workbench.plotChoice();
        plane = workbench.planeChoiceProperty().get();
        SceneChoice scene = workbench.sceneChoice();
        List<Kind> possible = kinds.stream()
                .filter(one -> !staged(one) || !run.system().model().scene().isEmpty())
                .toList();
        kind = choices.row(
                "Figure",
                choices.choice("figure", "What to draw", possible, possible.get(0), one -> capitalised(one.keyword())));
        follow = choices.check("follow", "Camera follows", scene.follow());
        forces = choices.check("forces", "Contact forces", scene.forces());
        marks = choices.check("marks", "Switch marks", scene.marks());
        style = choices.row(
                "Style",
                choices.choice(
                        "style",
                        "Colours",
                        List.of(Theme.Style.PRINT, Theme.Style.LIGHT, Theme.Style.DARK),
                        usual,
                        one -> capitalised(one.keyword())));
        follow.visibleProperty()
                .bind(kind.valueProperty()
                        .map(one ->
                                one == Kind.SCENE && run.system().model().view().follow() != null));
        forces.visibleProperty()
                .bind(kind.valueProperty()
                        .map(one -> staged(one) && run.system().model().hasContacts()));
        marks.visibleProperty().bind(forces.visibleProperty());
    }

    private static boolean staged(Kind kind) {
        return kind == Kind.SCENE || kind == Kind.STROBE;
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    Kind kind() {
        return kind.getValue();
    }

    /** Whether the figure shows one instant. */
    boolean timed() {
        return staged(kind());
    }

    void onKind(Runnable action) {
        kind.valueProperty().addListener((observable, old, now) -> action.run());
    }

    private Theme theme() {
        return new Theme(style.getValue(), 1);
    }

    private Scene scene() {
        return Scene.of(run, theme())
                .strobe(kind() == Kind.STROBE)
                .follow(follow.isSelected())
                .forces(forces.isSelected())
                .marks(marks.isSelected());
    }

    private PlaneFigure plane() {
        PlaneFigure figure = PlaneFigure.of(run, theme()).pinned(pinned).group(plane.group());
        return plane.framing() == null ? figure : figure.framed(plane.framing());
    }

    Figure figure(double time) {
        return switch (kind()) {
            case PLOTS ->
                Plots.of(run, theme())
                        .stacks(plots.stacks())
                        .pinned(pinned)
                        .range(plots.range())
                        .elements(plots.elements())
                        .numericalTime(plots.numericalTime());
            case PLANE -> plane();
            case SCENE, STROBE -> scene().at(time);
        };
    }

    Animation animation() {
        return timed() ? Animation.of(scene()) : Animation.of(plane(), run, theme());
    }
}
