package org.switchbench.ui.frame;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.state.PaneId;

/** A place for one or more panes, with a tab for each. A pane is built when it is first shown. */
final class Dock extends BorderPane {
    private final Function<PaneId, Node> builder;
    private final Map<PaneId, Node> built = new EnumMap<>(PaneId.class);
    private final Map<PaneId, ToggleButton> tabs = new EnumMap<>(PaneId.class);
    private final StackPane content = new StackPane();
    private final HBox tools = new HBox();
    private final BooleanProperty collapsed = new SimpleBooleanProperty();
    private final ObjectProperty<PaneId> selected;
    private final BooleanProperty filling = new SimpleBooleanProperty();
    private final Button fold;

    /**
     * @param side the edge of the window towards which the dock folds away
     * @param onWaiting hears that the pane in front is yet to be built
     */
    Dock(Side side, List<PaneId> panes, Function<PaneId, Node> builder, Runnable onWaiting) {
        this.builder = builder;
        selected = new SimpleObjectProperty<>(panes.get(0));
        getStyleClass().add("dock");
        HBox header = new HBox();
        header.getStyleClass().add("dock-header");
        header.setMinWidth(0);
        panes.forEach(pane -> header.getChildren().add(tab(pane)));
        String names = panes.stream()
                .filter(pane -> pane != PaneId.LESSON)
                .map(PaneId::title)
                .collect(Collectors.joining(", "));
        fold = Buttons.icon(chevron(side), "Collapse " + names, () -> collapsed.set(true));
        Button unfold = Buttons.icon(chevron(opposite(side)), "Expand " + names, () -> collapsed.set(false));
        fold.getStyleClass().add("fold");
        tools.getStyleClass().add("dock-tools");
        ToggleButton fill = Buttons.toggle(Material2AL.FULLSCREEN, "Fill the window", filling);
        fill.setId("fill-" + panes.get(0).name().toLowerCase(Locale.ROOT));
        fill.getStyleClass().add("fold");
        fold.disableProperty().bind(filling);
        header.getChildren().addAll(Buttons.spacer(), tools, fill, fold);
        content.setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setCenter(content);
        Node rail = rail(side, names, unfold);
        collapsed.subscribe(folded -> {
            boolean hadFocus = isFocusWithin();
            setTop(folded ? rail : header);
            content.setVisible(!folded);
            content.setManaged(!folded);
            if (hadFocus) {
                (folded ? unfold : fold).requestFocus();
            }
        });
        Showing.whileShown(
                content,
                () -> {
                    if (waiting()) {
                        bringForward(null);
                        onWaiting.run();
                    } else {
                        showSelected();
                    }
                },
                selected);
    }

    private ToggleButton tab(PaneId pane) {
        ToggleButton tab = new ToggleButton(pane.title());
        tab.setId("tab-" + pane.name().toLowerCase(Locale.ROOT));
        tab.getStyleClass().setAll("dock-tab");
        tab.setAccessibleRole(AccessibleRole.TAB_ITEM);
        tab.setMinWidth(USE_PREF_SIZE);
        tab.managedProperty().bind(tab.visibleProperty());
        tab.setOnAction(event -> {
            select(pane);
            tab.setSelected(true);
        });
        selected.subscribe(now -> tab.setSelected(now == pane));
        tab.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                filling.set(!filling.get());
            }
        });
        tabs.put(pane, tab);
        return tab;
    }

    /** What is left of a collapsed dock. */
    private Node rail(Side side, String names, Button unfold) {
        Label label = new Label(names.replace(", ", "  ·  "));
        label.setRotate(side.isVertical() ? -90 : 0);
        Pane rail = side.isVertical() ? new VBox(unfold, new Group(label)) : new HBox(label, Buttons.spacer(), unfold);
        rail.getStyleClass().addAll("rail", side.isVertical() ? "upright" : "flat");
        rail.setOnMouseClicked(event -> collapsed.set(false));
        return rail;
    }

    boolean waiting() {
        return Showing.of(content).get() && !built.containsKey(selected.get());
    }

    /** Builds the pane in front, if need be, and returns it. */
    Node showSelected() {
        Node front = pane(selected.get());
        bringForward(front);
        return front;
    }

    private void bringForward(@Nullable Node front) {
        built.values().forEach(pane -> {
            pane.setVisible(pane == front);
            pane.setManaged(pane == front);
        });
        tools.getChildren().setAll(front instanceof ToolSource source ? source.tools() : List.of());
    }

    private Node pane(PaneId id) {
        Node pane = built.get(id);
        if (pane == null) {
            pane = builder.apply(id);
            pane.setVisible(false);
            built.put(id, pane);
            content.getChildren().add(0, pane);
        }
        return pane;
    }

    /** Lays a node over whichever pane is in front. */
    void cover(Node veil) {
        veil.setMouseTransparent(true);
        content.getChildren().add(veil);
    }

    void focusTab() {
        Objects.requireNonNull(tabs.get(selected.get())).requestFocus();
    }

    boolean holds(PaneId pane) {
        return tabs.containsKey(pane);
    }

    void offer(PaneId pane, boolean offered) {
        Objects.requireNonNull(tabs.get(pane)).setVisible(offered);
    }

    void select(PaneId pane) {
        selected.set(pane);
    }

    ReadOnlyObjectProperty<PaneId> selectedProperty() {
        return selected;
    }

    /** Whether the dock is to have the whole window. */
    BooleanProperty fillingProperty() {
        return filling;
    }

    /** A presentation has no tools. */
    void showTools(boolean shown) {
        for (Node node : List.of(tools, fold)) {
            node.setVisible(shown);
            node.setManaged(shown);
        }
    }

    BooleanProperty collapsedProperty() {
        return collapsed;
    }

    private static Side opposite(Side side) {
        return switch (side) {
            case LEFT -> Side.RIGHT;
            case RIGHT -> Side.LEFT;
            case TOP -> Side.BOTTOM;
            case BOTTOM -> Side.TOP;
        };
    }

    private static Ikon chevron(Side towards) {
        return switch (towards) {
            case LEFT -> Material2AL.CHEVRON_LEFT;
            case RIGHT -> Material2AL.CHEVRON_RIGHT;
            case TOP -> Material2AL.EXPAND_LESS;
            case BOTTOM -> Material2AL.EXPAND_MORE;
        };
    }
}
