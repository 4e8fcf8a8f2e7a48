package org.switchbench.ui.frame;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Logo;
import org.switchbench.ui.files.Opener;
import org.switchbench.ui.files.Storage;
import org.switchbench.ui.forms.SliderBar;
import org.switchbench.ui.gallery.Gallery;
import org.switchbench.ui.playback.TimeBar;
import org.switchbench.ui.source.SourcePane;
import org.switchbench.ui.state.Appearance;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbench;

/** The whole window: the gallery, or the panes with their timeline, between the menus and the status bar. */
public final class Frame extends BorderPane implements Workbench.Navigator {
    private static final double FONT_SIZE = 13;
    private static final Duration FILE_CHECK = Duration.seconds(1.5);

    private final Workbench workbench;
    private final Storage storage;
    private final Opener opener;
    private final Desk desk;
    private final StatusLine status;
    private final BooleanProperty browsing = new SimpleBooleanProperty(true);
    private final Set<Class<?>> reportedFaults = new HashSet<>();
    private final Timeline fileChecks = new Timeline();

    /** Puts the frame on a stage, which the caller then shows. */
    public Frame(Workbench workbench, Stage stage) {
        this.workbench = workbench;
        // Before any control is made: the first one would load JavaFX's own theme, only for it to be replaced.
        followAppearance();
        storage = new Storage(workbench);
        opener = new Opener(workbench, storage);
        desk = new Desk(workbench);
        status = new StatusLine(workbench);
        workbench.setNavigator(this);
        Commands commands = new Commands(workbench, storage, opener, browsing);
        Runnable quit = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        setTop(new TopBar(workbench, new Menus(workbench, commands, desk, storage, opener, quit), commands));
        setBottom(status);
        showPages(commands);
        Keys.install(this, workbench, commands, desk);
        followPresentation(stage);
        acceptDroppedFiles();
        getStyleClass().add("frame");
        Scene scene = new Scene(this);
        scene.getStylesheets()
                .add(Objects.requireNonNull(Frame.class.getResource("/org/switchbench/ui/window.css"))
                        .toExternalForm());
        attach(stage, scene);
    }

    /** JavaFX visits even hidden nodes on every pulse, so the gallery leaves the scene; the panes cost too much to restyle. */
    private void showPages(Commands commands) {
        Gallery gallery = new Gallery(workbench, opener, storage.recent());
        BorderPane work = new BorderPane(desk);
        work.setMinSize(0, 0);
        work.setBottom(
                new VBox(sliders(commands), new TimeBar(workbench, commands.previousSwitch, commands.nextSwitch)));

        work.visibleProperty().bind(browsing.not());
        work.managedProperty().bind(browsing.not());
        StackPane pages = new StackPane();
        setCenter(pages);
        browsing.subscribe(now -> {
            pages.getChildren().remove(gallery);
            if (now || work.getParent() == null) {
                pages.getChildren().add(now ? gallery : work);
            }
            requestFocus();
        });
        workbench.document().openedProperty().addListener((observable, old, now) -> browsing.set(false));
    }

    /** A presentation has no menus, so the two commands that it needs stand beside its sliders. */
    private Node sliders(Commands commands) {
        BooleanProperty presenting = workbench.appearance().presentingProperty();
        Document document = workbench.document();
        Button optimise = commands.optimise.labelledButton(Material2MZ.TRACK_CHANGES);
        Button leave = Buttons.icon(Material2AL.CLOSE, "End the presentation  (Esc)", () -> presenting.set(false));
        SliderBar bar = new SliderBar(workbench, optimise, leave);
        showWhile(optimise, presenting.and(optimise.disableProperty().not()));
        showWhile(leave, presenting);
        BooleanExpression adjustable = BooleanExpression.booleanExpression(document.projectProperty()
                .map(project -> !project.model().parameters().isEmpty())
                .orElse(false));
        showWhile(bar, presenting.or(desk.teaching().and(adjustable)));
        return bar;
    }

    private static void showWhile(Node node, BooleanExpression condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
    }

    /** The menus are only hidden, so their shortcuts still work. */
    private void followPresentation(Stage stage) {
        BooleanProperty presenting = workbench.appearance().presentingProperty();
        showWhile(getTop(), presenting.not());
        showWhile(status, presenting.not());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        presenting.addListener((observable, old, now) -> stage.setFullScreen(now));
        stage.fullScreenProperty().addListener((observable, old, now) -> presenting.set(now));
        browsing.addListener((observable, old, now) -> presenting.set(presenting.get() && !now));
    }

    private void followAppearance() {
        Appearance appearance = workbench.appearance();
        appearance
                .darkProperty()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
        appearance.presentingProperty().subscribe(now -> {
            setStyle("-fx-font-size: " + Math.round(FONT_SIZE * Math.sqrt(appearance.scale())) + "px");
            pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), now);
        });
    }

    private void attach(Stage stage, Scene scene) {
        Document document = workbench.document();
        stage.setScene(scene);
        stage.getIcons().setAll(Logo.IMAGE);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> document.opened() == 0
                                ? "Switchbench"
                                : (storage.unsaved().get() ? "• " : "") + document.name() + " – Switchbench",
                        document.openedProperty(),
                        storage.unsaved(),
                        document.originProperty()));
        // A question cannot be asked from within an animation.
        fileChecks
                .getKeyFrames()
                .add(new KeyFrame(FILE_CHECK, event -> Platform.runLater(storage::checkOutsideChanges)));
        fileChecks.setCycleCount(Animation.INDEFINITE);
        fileChecks.play();
        stage.setOnCloseRequest(event -> {
            if (storage.mayLeave()) {
                close();
            } else {
                event.consume();
            }
        });
    }

    private void acceptDroppedFiles() {
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> opener.open(file.toPath())));
        });
    }

    /** Answers a fault that nothing caught. It cannot have harmed the text. Each kind is reported once. */
    public void survive(Throwable failure) {
        if (reportedFaults.add(failure.getClass())) {
            String safety = storage.secure() ? "Your work is safe." : "Your work is still here.";
            String advice = safety + " Save it, and restart if the window misbehaves.";
            workbench
                    .dialogs()
                    .error("Something went wrong inside Switchbench", Failures.describe(failure) + "\n\n" + advice);
        }
    }

    /** Ends all activity and drops the recovery copy, without asking. */
    public void close() {
        fileChecks.stop();
        workbench.cursor().playingProperty().set(false);
        workbench.jobs().cancelAll();
        storage.close();
        setCenter(null);
    }

    public Storage storage() {
        return storage;
    }

    public Opener opener() {
        return opener;
    }

    @Override
    public void show(PaneId pane) {
        browsing.set(false);
        desk.show(pane);
    }

    @Override
    public void stage(@Nullable PaneId pane) {
        Workbench.Navigator.super.stage(pane);
    }

    @Override
    public void arrange(List<PaneId> panes) {
        desk.stage(panes);
    }

    @Override
    public void addStep() {
        desk.addStep();
    }

    @Override
    public void select(int start, int end) {
        ((SourcePane) desk.show(PaneId.SOURCE)).select(start, end);
    }

    @Override
    public void say(String message) {
        status.say(message);
    }
}
