package org.switchbench.ui.plane;

import java.util.List;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.switchbench.figure.Hotspot;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.forms.StyleCard;
import org.switchbench.ui.state.Workbench;

/** The state plane, on which the model is drawn, painted and dragged. */
public final class PlanePane extends BorderPane implements ToolSource {
    static final String STYLES = Objects.requireNonNull(PlanePane.class.getResource("/org/switchbench/ui/plane.css"))
            .toExternalForm();

    private static final PseudoClass COMPLAINT = PseudoClass.getPseudoClass("complaint");
    private static final String KEYS =
            "Arrows move the crosshair, Enter presses and lets go, N goes to the next handle.";

    /** A formula is incomplete for moments while it is typed, and the picture should not flicker with that. */
    private static final Duration DIMMING_DELAY = Duration.millis(400);

    private static final double DIMMED = 0.45;

    private final PlaneState state;
    private final FigureView surface;
    private final Label hint = Nodes.styled(new Label(), "plane-hint");
    private final ViewTools viewTools;

    public PlanePane(Workbench workbench) {
        state = new PlaneState(workbench);
        surface = new FigureView(workbench);
        surface.setId("plane");
        surface.setFocusTraversable(true);
        surface.setAccessibleText("The state plane. " + KEYS);
        Picture picture = new Picture(state, surface);
        Preview preview = new Preview(state, surface);
        Pointer pointer = new Pointer(state, preview, surface);
        Mouse.install(surface, state, pointer);
        StyleCard.install(
                workbench,
                surface,
                (x, y) -> Hotspot.at(picture.hotspots, x / surface.scale(), y / surface.scale())
                        .filter(spot -> !reachesGrip(x, y)));
        new Keyboard(surface, state, pointer, preview, picture::fit);
        viewTools = new ViewTools(state, picture::fit);

        StackPane layers = new StackPane(
                surface, new Handles(state), preview, new SliceCard(state), new SelectionCard(state, surface));
        layers.setMinSize(0, 0);
        // Only the picture is dimmed, since the mistake may be explained in a card.
        PauseTransition pause = new PauseTransition(DIMMING_DELAY);
        pause.setOnFinished(event -> {
            surface.setOpacity(DIMMED);
            guide();
        });
        state.document.brokenProperty().subscribe(broken -> {
            pause.stop();
            surface.setOpacity(1);
            guide();
            if (broken) {
                pause.playFromStart();
            }
        });
        hint.setId("plane-hint");
        hint.setMnemonicParsing(false);
        hint.setWrapText(false);
        hint.setMaxWidth(Double.MAX_VALUE);
        hint.setMinWidth(0);
        Tooltip whole = new Tooltip();
        whole.textProperty().bind(hint.textProperty());
        hint.setTooltip(whole);
        hint.visibleProperty().bind(workbench.appearance().presentingProperty().not());
        hint.managedProperty().bind(hint.visibleProperty());
        setCenter(new BorderPane(layers, null, null, hint, null));
        Node rail = new ToolRail(state, surface);
        rail.visibleProperty().bind(hint.visibleProperty());
        rail.managedProperty().bind(hint.visibleProperty());
        setLeft(rail);
        setMinSize(0, 0);
        getStyleClass().add("plane-pane");
        getStylesheets().add(STYLES);
        state.shown.addListener((observable, old, first) -> {
            if (old == null && first != null && Hints.blank(first)) {
                state.tool.set(Tool.LINE);
                surface.requestFocus();
            }
        });
        Showing.whileShown(
                this,
                this::guide,
                state.shown,
                state.tool,
                state.selection,
                state.complaint,
                surface.focusVisibleProperty(),
                state.document.draggingProperty());
    }

    @Override
    public List<Node> tools() {
        return List.of(viewTools.node());
    }

    /** A handle may lie on the frame, and a drawing may start outside it. */
    private boolean reachesGrip(double x, double y) {
        Shown shown = state.shown.get();
        return state.tool.get() != Tool.SELECT
                || (shown != null
                        && shown.gripAt(shown.point(new javafx.geometry.Point2D(x, y)))
                                .isPresent());
    }

    PlaneState state() {
        return state;
    }

    private void guide() {
        Shown shown = state.shown.get();
        boolean settled = shown != null
                && !state.document.dragging()
                && shown.project().text().equals(state.document.text());
        if (shown != null
                && settled
                && state.guided
                && state.selection.get().equals(Selection.NONE)
                && Hints.withoutField(shown).isEmpty()) {
            state.tool.set(Tool.SELECT);
        }
        if (surface.getOpacity() < 1) {
            hint.setText("Last good picture. Mend the mistake, or undo it, to go on drawing.");
            hint.pseudoClassStateChanged(COMPLAINT, true);
            return;
        }
        boolean complaining = !state.complaint.get().isEmpty();
        hint.setText(
                surface.isFocusVisible() && state.tool.get() == Tool.SELECT && !complaining ? KEYS : Hints.next(state));
        hint.pseudoClassStateChanged(COMPLAINT, complaining);
    }
}
