package org.switchbench.ui.playback;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.figure.Hotspot;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.plane.PlaneBuffer;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.scene.Grab;
import org.switchbench.figure.scene.Scene;
import org.switchbench.figure.scene.Shot;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.project.Project;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.forms.StyleCard;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.SceneChoice;
import org.switchbench.ui.state.Workbench;

/** The animation at the cursor. A model without a scene is animated in its state plane. */
public final class ScenePane extends StackPane implements ToolSource {
    private final Workbench workbench;
    private final FigureView view;
    private final List<Node> tools;
    private final Carrying carrying;
    private volatile PlaneBuffer backdrop = new PlaneBuffer();

    /** Makes the frame for a time, in the background. It is set up once for each run and choice. */
    private @Nullable DoubleFunction<FigureView.Painter<Optional<Shot>>> frames;

    /** The frame on screen, which lags behind a cursor that plays. */
    private Optional<Shot> shown = Optional.empty();

    public ScenePane(Workbench workbench) {
        this.workbench = workbench;
        view = new FigureView(workbench);
        view.setId("scene");
        view.setAccessibleText("The scene at the cursor");
        getChildren().add(view);
        workbench.document().openedProperty().addListener((observable, old, now) -> backdrop = new PlaneBuffer());
        // A shape that is pressed holds still, so that it is still there when the button comes up.
        view.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> shapeAt(event.getX(), event.getY())
                        .ifPresent(shape -> workbench.cursor().playingProperty().set(false)));
        Pushing pushing = Pushing.install(workbench, this, this::grab);
        carrying = new Carrying(
                workbench,
                view,
                (x, y) -> editable().filter(shot -> !pushing.holding()).flatMap(shot -> shot.carry(point(x, y))),
                this::draw);
        addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (pushing.dragged() || carrying.dragged()) {
                event.consume();
            }
        });
        StyleCard.install(workbench, view, this::shapeAt);
        tools = List.of(
                option(
                        Material2MZ.VIDEOCAM,
                        "Follow with the camera",
                        SceneChoice::follow,
                        SceneChoice::withFollow,
                        model -> model.view().follow() != null),
                option(Material2AL.BURST_MODE, "Strobe", SceneChoice::strobe, SceneChoice::withStrobe, model -> true),
                option(
                        Material2MZ.NORTH_EAST,
                        "Contact forces",
                        SceneChoice::forces,
                        SceneChoice::withForces,
                        Model::hasContacts),
                option(
                        Material2AL.FLAG,
                        "Switch marks and modes",
                        SceneChoice::marks,
                        SceneChoice::withMarks,
                        model -> true));
        Showing.whileShown(
                this,
                this::prepare,
                workbench.solves().runProperty(),
                workbench.appearance().themeProperty(),
                workbench.sceneChoiceProperty());
        Showing.whileShown(this, this::draw, workbench.cursor().timeProperty());
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    private Point2D point(double x, double y) {
        return new Point2D.Double(x / view.scale(), y / view.scale());
    }

    /** The frame on screen, unless it is of a stale run whose shapes are not those of the text. */
    private Optional<Shot> editable() {
        Run run = workbench.solves().run();
        Project project = workbench.document().project();
        return shown.filter(shot -> run != null
                && project != null
                && run.drawable().system().model().scene().size()
                        == project.model().scene().size());
    }

    private Optional<Hotspot> shapeAt(double x, double y) {
        return editable().stream()
                .flatMapToInt(shot -> shot.shapeAt(point(x, y)).stream())
                .mapToObj(shape -> new Hotspot(
                        new Rectangle2D.Double(x, y, 1, 1),
                        "Shape " + (shape + 1),
                        List.of(KeyPath.of("scene", shape))))
                .findFirst();
    }

    private Optional<Grab> grab(double x, double y) {
        Optional<Grab> grab = shown.flatMap(shot -> shot.grab(point(x, y)));
        grab.ifPresent(found -> workbench.cursor().pauseAt(found.time()));
        return grab;
    }

    private static Scene scene(Run run, Theme theme, SceneChoice choice) {
        return Scene.of(run.drawable(), theme)
                .follow(choice.follow())
                .strobe(choice.strobe())
                .forces(choice.forces())
                .marks(choice.marks());
    }

    /** A button that is there only for the models on which it has an effect. */
    private Node option(
            Ikon icon,
            String name,
            Predicate<SceneChoice> get,
            BiFunction<SceneChoice, Boolean, SceneChoice> with,
            Predicate<Model> applies) {
        ToggleButton button = Buttons.toggle(icon, name, workbench.sceneChoiceProperty(), get, with);
        button.managedProperty().bind(button.visibleProperty());
        button.visibleProperty()
                .bind(workbench
                        .solves()
                        .runProperty()
                        .map(run -> run.project().model())
                        .map(model -> !model.scene().isEmpty() && applies.test(model))
                        .orElse(false));
        return button;
    }

    private void prepare() {
        Run run = workbench.solves().run();
        Theme theme = workbench.appearance().theme();
        SceneChoice choice = workbench.sceneChoice();
        if (run == null) {
            frames = null;
        } else if (run.project().model().scene().isEmpty()) {
            frames = time -> (graphics, width, height) -> {
                PlaneFigure.of(run.drawable(), theme)
                        .buffered(backdrop)
                        .at(time)
                        .draw(graphics, width, height);
                return Optional.empty();
            };
        } else {
            frames = time -> {
                Viewport held = carrying.camera();
                return (graphics, width, height) ->
                        Optional.of(scene(run, theme, choice).draw(time, graphics, width, height, held));
            };
        }
        draw();
    }

    private void draw() {
        if (frames == null) {
            view.setFigure(null);
            shown = Optional.empty();
        } else {
            view.setPainter(frames.apply(workbench.cursor().time()), shot -> shown = shot);
        }
    }
}
