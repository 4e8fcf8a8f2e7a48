package org.switchbench.ui.export;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import org.switchbench.export.Animation;
import org.switchbench.export.PageSize;
import org.switchbench.export.Pictures;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.scene.Scene;
import org.switchbench.model.Model;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.PlaneChoice;
import org.switchbench.ui.state.SceneChoice;
import org.switchbench.ui.state.Workbench;

/** The rows that choose which figure of a run is drawn. They start from what the panes show when the dialog opens. */
final class RunSubject implements Subject {
    private final Workbench workbench;
    private final Lineup first;
    private final ComboBox<Kind> kind;
    private final CheckBox forces;
    private final CheckBox marks;
    private final CheckBox follow;
    private final Slider time;

    RunSubject(Workbench workbench, Lineup runs, Choices choices, List<Kind> kinds) {
        this.workbench = workbench;
        this.first = runs;
        Run run = runs.front();
        Model model = run.system().model();
        SceneChoice scene = workbench.sceneChoice();
        List<Kind> possible = kinds.stream()
                .filter(one -> !staged(one) || !model.scene().isEmpty())
                .toList();
        kind = choices.row(
                "Figure",
                choices.remembered(choices.choice(
                        "figure",
                        "What to draw",
                        possible,
                        possible.get(0),
                        one -> Wording.capitalised(one.keyword()))));
        follow = choices.check("follow", "Camera follows", scene.follow());
        forces = choices.check("forces", "Contact forces", scene.forces());
        marks = choices.check("marks", "Switch marks", scene.marks());
        double cursor = workbench.cursor().time();
        time = choices.row(
                "Time",
                choices.slider(
                        "time",
                        "The instant that is shown",
                        run.startTime(),
                        run.endTime(),
                        cursor > run.startTime() ? cursor : run.endTime()));
        follow.visibleProperty()
                .bind(kind.valueProperty()
                        .map(one -> one == Kind.SCENE && model.view().follow() != null));
        forces.visibleProperty().bind(kind.valueProperty().map(one -> staged(one) && model.hasContacts()));
        marks.visibleProperty().bind(forces.visibleProperty());
        time.visibleProperty().bind(kind.valueProperty().map(one -> staged(one) && kinds.contains(Kind.PLOTS)));
    }

    private static boolean staged(Kind kind) {
        return kind == Kind.SCENE || kind == Kind.STROBE;
    }

    /** The runs under the view as it is now, unless the one in front has been replaced meanwhile. */
    private Lineup runs() {
        Lineup now = workbench.solves().shelf().lineup();
        return now != null && Lineup.same(now.front(), first.front()) ? now : first;
    }

    @Override
    public String name() {
        return kind.getValue().keyword();
    }

    @Override
    public Supplier<PageSize> usualSize() {
        Kind chosen = kind.getValue();
        Run run = runs().front();
        return () -> Pictures.defaultSize(chosen, run);
    }

    @Override
    public double duration() {
        return first.front().endTime() - first.front().startTime();
    }

    private Scene scene(Theme theme) {
        return Scene.of(runs().front(), theme)
                .strobe(kind.getValue() == Kind.STROBE)
                .follow(follow.isSelected())
                .forces(forces.isSelected())
                .marks(marks.isSelected());
    }

    private PlaneFigure plane(Theme theme) {
        PlaneChoice plane = workbench.planeChoiceProperty().get();
        Run run = runs().front();
        PlaneFigure figure = PlaneFigure.of(run, theme)
                .among(runs())
                .styled(workbench.author(run).view().style())
                .group(plane.group());
        return plane.framing() == null ? figure : figure.framed(plane.framing());
    }

    @Override
    public Figure figure(Theme theme) {
        return switch (kind.getValue()) {
            case PLOTS -> workbench.plots(runs(), theme);
            case PLANE -> plane(theme);
            case SCENE, STROBE -> scene(theme).at(time.getValue());
        };
    }

    @Override
    public Animation animation(Theme theme) {
        return staged(kind.getValue()) ? Animation.of(scene(theme)) : Animation.of(plane(theme), runs().front(), theme);
    }
}
