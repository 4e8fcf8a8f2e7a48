package org.switchbench.ui.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Guards;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Theme;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Region;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Clearing;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.plane.edit.EventEdits;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Reset;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.forms.FormulaField;

/** Edits the selected region's field or the selected curve's formula, in the corner furthest from it. */
final class SelectionCard extends VBox {
    /** A name with more letters than this is cut short. */
    private static final int LONG_NAME = 16;

    private static final Insets MARGIN = new Insets(16, 20, 44, 64);

    private final PlaneState state;
    private final Node surface;
    private List<?> built = List.of();

    SelectionCard(PlaneState state, Node surface) {
        this.state = state;
        this.surface = surface;
        getStyleClass().add("plane-card");
        setId("plane-card");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Showing.whileShown(surface, this::update, state.selection, state.shown, state.tool);
        // A completion list takes these keys first, while it is open.
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                close();
            }
        });
        setVisible(false);
    }

    private void close() {
        state.selection.set(Selection.NONE);
        surface.requestFocus();
    }

    private void update() {
        Shown shown = state.shown.get();
        Selection selection = state.selection.get();
        List<?> now = shown == null || state.tool.get() == Tool.PAINT ? List.of() : identity(shown, selection);
        if (now.equals(built)) {
            return;
        }
        built = now;
        getChildren().clear();
        setVisible(!now.isEmpty());
        if (shown != null && !now.isEmpty()) {
            boolean region = selection.kind() == Selection.Kind.REGION;
            Point at = region ? buildRegion(shown, selection.index()) : buildCurve(shown, selection.index());
            Frame frame = shown.frame();
            Map<Pos, Point> corners = new EnumMap<>(Map.of(
                    Pos.TOP_LEFT,
                    frame.at(0.25, 0.85),
                    Pos.TOP_RIGHT,
                    frame.at(0.75, 0.85),
                    Pos.BOTTOM_LEFT,
                    frame.at(0.25, 0.15),
                    Pos.BOTTOM_RIGHT,
                    frame.at(0.75, 0.15)));
            Point start = shown.plane().project(shown.plane().system().initialState(), 0);
            List<Point> clear = new ArrayList<>(List.of(state.pressed, start));
            Reset.on(shown.slice(), shown.layout().portrait(), selection.indexOf(Selection.Kind.CURVE))
                    .ifPresent(reset -> clear.add(reset.tip()));
            // The click, the start and a reset's tip count double, since a click there must still reach the plane.
            ToDoubleFunction<Map.Entry<Pos, Point>> room = corner -> Math.min(
                    clear.stream()
                            .mapToDouble(point -> frame.distance(corner.getValue(), point))
                            .min()
                            .orElseThrow(),
                    2 * frame.distance(corner.getValue(), at));
            StackPane.setAlignment(
                    this,
                    Collections.max(
                                    corners.entrySet(),
                                    Comparator.comparing((Map.Entry<Pos, Point> corner) ->
                                                    !covers(corner.getKey(), shown.pixel(start)))
                                            .thenComparingDouble(room))
                            .getKey());
            StackPane.setMargin(this, MARGIN);
        }
    }

    private boolean covers(Pos corner, Point2D pixel) {
        applyCss();
        double width = prefWidth(-1);
        double height = prefHeight(width);
        Bounds pane = surface.getLayoutBounds();
        double left = corner.getHpos() == HPos.LEFT ? MARGIN.getLeft() : pane.getWidth() - MARGIN.getRight() - width;
        double top = corner.getVpos() == VPos.TOP ? MARGIN.getTop() : pane.getHeight() - MARGIN.getBottom() - height;
        return new BoundingBox(left, top, width, height)
                .intersects(pixel.getX() - Shown.REACH, pixel.getY() - Shown.REACH, 2 * Shown.REACH, 2 * Shown.REACH);
    }

    /** All that the card is built from. It is empty if there is nothing to edit. */
    private static List<?> identity(Shown shown, Selection selection) {
        SwitchedSystem system = shown.plane().system();
        int index = selection.index();
        if (selection.kind() == Selection.Kind.REGION
                && index < system.regions().size()) {
            Region region = system.model().regions().get(index);
            return List.of(
                    selection, region.name(), region.color(), region.where().text(), states(shown.plane()));
        }
        return selection.kind() == Selection.Kind.CURVE
                        && index < system.switches().size()
                        && (!shown.grips().names(index).isEmpty()
                                || !Guards.of(system, index).isEmpty())
                ? List.of(
                        selection,
                        shown.grips().names(index),
                        Lists.map(
                                Guards.of(system, index),
                                e -> List.of(e, system.events().get(e).name())),
                        states(shown.plane()))
                : List.of();
    }

    private static List<String> states(Plane plane) {
        return Stream.of(plane.xName(), plane.yName())
                .filter(name -> !name.equals("t"))
                .toList();
    }

    private Point buildRegion(Shown shown, int index) {
        SwitchedSystem system = shown.plane().system();
        FilippovSystem.Part part = system.regions().get(index);
        Circle swatch = new Circle(
                5, Color.web(Theme.hex(state.workbench.appearance().theme().region(index, part.color()))));
        head(List.of(
                swatch,
                title(part.name()),
                label(system.model().regions().get(index).where().text(), "muted")));
        List<Node> inputs = new ArrayList<>();
        for (String name : states(shown.plane())) {
            boolean added =
                    !system.commonRates().get(system.stateNames().indexOf(name)).isZero()
                            || system.groups().size() > 1;
            inputs.add(row(
                    name + (added ? "′ +=" : "′ ="),
                    KeyPath.of("regions", index, "dynamics", name),
                    "What " + part.name() + " adds to the derivative of " + name));
        }
        if (Hints.withoutField(shown).contains(part.name()) && surface.isFocused()) {
            inputs.get(0).requestFocus();
        }
        Clearing clearing = shown.layout().clearings().get(index);
        return clearing == null ? shown.frame().at(0, 0) : clearing.at();
    }

    private Point buildCurve(Shown shown, int function) {
        SwitchedSystem system = shown.plane().system();
        String name = system.switches().get(function).name();
        List<Integer> events = Guards.of(system, function);
        Button delete = Buttons.icon(
                Material2AL.DELETE,
                !events.isEmpty()
                        ? "Remove the event"
                        : shown.grips().names(function).size() > 1 ? "Delete the polygon" : "Delete the curve",
                state::deleteSelection);
        delete.setId("plane-delete");
        head(
                events.isEmpty()
                        ? List.of(title(name), label("switching function", "muted"))
                        : List.of(title(system.events().get(events.get(0)).name()), label("event", "muted")),
                delete);
        if (!shown.grips().names(function).isEmpty()) {
            row("ψ =", KeyPath.of("switches", name), "The formula of " + name);
        }
        if (!events.isEmpty()) {
            KeyPath event = KeyPath.of("events", events.get(0));
            row("when", event.child("when"), "The condition that fires it");
            states(shown.plane())
                    .forEach(axis -> ((TextInputControl)
                                    row(axis + "⁺ =", event.child("set").child(axis), "The new value of " + axis))
                            .setPromptText(axis));
        } else if (shown.grips().names(function).size() == 1) {
            getChildren().add(eventMaker(name));
        }
        return shown.handles().stream()
                .filter(grip -> grip.kind() == Grip.Kind.HANDLE && grip.index() == function)
                .map(Grip::at)
                .max(Comparator.comparingDouble(Point::x))
                .orElse(shown.frame().at(0, 0));
    }

    private Button eventMaker(String curve) {
        Button button = Buttons.describe(new Button("Make it an event"), "The state jumps when it reaches this curve");
        button.setId("plane-make-event");
        button.setOnAction(pressed -> state.withShown(shown -> {
            state.holdFrame(shown);
            state.document.edit(
                    "make " + curve + " an event",
                    text -> EventEdits.add(
                            state.project(text), curve, shown.layout().portrait(), shown.snap()));
            surface.requestFocus();
        }));
        return button;
    }

    private void head(List<Node> title, Node... actions) {
        HBox head = Nodes.styled(new HBox(), "card-row");
        head.getChildren().addAll(title);
        head.getChildren().add(Buttons.spacer());
        head.getChildren().addAll(actions);
        head.getChildren().add(Buttons.icon(Material2AL.CLOSE, "Close (Esc)", this::close));
        getChildren().add(head);
    }

    private Node row(String title, KeyPath key, String name) {
        FormulaField field = FormulaField.bound(state.workbench, key, name);
        field.input().setPromptText("0");
        HBox.setHgrow(field, Priority.ALWAYS);
        Label left = label(title, "row-title");
        left.setMinWidth(USE_PREF_SIZE);
        getChildren().add(Nodes.styled(new HBox(left, field), "field-row"));
        return field.input();
    }

    /** It gives way to nothing else in its row. */
    private static Label title(String text) {
        Label title = label(text, "heading");
        title.setMinWidth(text.length() <= LONG_NAME ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
        return title;
    }

    static Label label(String text, String style) {
        Label label = Nodes.styled(new Label(text), style);
        label.setMnemonicParsing(false);
        return label;
    }
}
