package org.switchbench.ui.plane;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.expr.Lists;
import org.switchbench.model.View;
import org.switchbench.model.View.Overlay;
import org.switchbench.plane.Plane;
import org.switchbench.plane.edit.RegionEdits;
import org.switchbench.plane.edit.ViewEdits;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.NameSearch;

/** The pane's header: the axes, the slice, the overlays and the frame. */
final class ViewTools {
    private final PlaneState state;
    private final MenuButton across = axis("plane-x", "Horizontal axis");
    private final MenuButton up = axis("plane-y", "Vertical axis");
    private final ToggleButton slice;
    private final Map<Overlay, ToggleButton> overlays = new EnumMap<>(Overlay.class);
    private final MenuButton more = Nodes.styled(
            new MenuButton(null, new FontIcon(Material2MZ.MORE_HORIZ)),
            Styles.BUTTON_ICON,
            Styles.FLAT,
            Tweaks.NO_ARROW,
            "tool");
    private final HBox bar = Nodes.styled(new HBox(), "plane-tools");
    private List<?> built = List.of();

    ViewTools(PlaneState state, Runnable fit) {
        this.state = state;
        slice = Buttons.toggle(Material2MZ.TUNE, "Slice: the values of the other states", state.slicing);
        slice.setId("plane-slice");
        overlay(
                Overlay.NULLCLINES,
                "Nullclines",
                "M1 13 C6 13 9 10 11 1 M1 4 L3.5 5.4 M6.5 7.1 L9 8.5 M12 10.2 L14.5 11.6");
        overlay(
                Overlay.EQUILIBRIA,
                "Equilibria and their stability",
                "M6 8 A2 2 0 0 1 10 8 A2 2 0 0 1 6 8 M1 5.5 L3.5 8 L1 10.5 M15 5.5 L12.5 8 L15 10.5 M5.5 3.5 L8 1 L10.5 3.5 M5.5 12.5 L8 15 L10.5 12.5");
        Button fitter = Buttons.icon(Material2MZ.ZOOM_OUT_MAP, "Fit the trajectories (F)", fit);
        fitter.setId("plane-fit");
        Buttons.describe(more, "Zoom, groups and more").setId("plane-more");
        bar.getChildren().addAll(up, Nodes.styled(new Label("against"), "against"), across, slice);
        bar.getChildren().addAll(overlays.values());
        bar.getChildren().addAll(fitter, more);
        bar.getStylesheets().add(PlanePane.STYLES);
        bar.disableProperty().bind(state.shown.isNull());
        state.shown.subscribe(shown -> state.withShown(this::update));
    }

    Node node() {
        return bar;
    }

    private static MenuButton axis(String id, String name) {
        MenuButton button = Nodes.styled(new MenuButton(), Styles.FLAT, Styles.SMALL, "axis-choice");
        button.setMnemonicParsing(false);
        button.setId(id);
        return Buttons.describe(button, name);
    }

    private void overlay(Overlay overlay, String name, String icon) {
        ToggleButton button =
                Nodes.styled(new ToggleButton(null, Nodes.icon(icon)), Styles.BUTTON_ICON, Styles.FLAT, "tool");
        button.setId("plane-" + overlay.keyword());
        button.setOnAction(event -> state.document.edit(
                (button.isSelected() ? "show " : "hide ") + overlay.keyword(),
                text -> ViewEdits.overlay(text, overlay, button.isSelected())));
        overlays.put(overlay, Buttons.describe(button, name));
    }

    private void update(Shown shown) {
        Plane plane = shown.plane();
        View view = shown.project().model().view();
        List<String> groups =
                plane.system().groups().stream().map(FilippovSystem::name).toList();
        List<?> now = List.of(
                plane.names(),
                plane.x(),
                plane.y(),
                plane.hidden(),
                view.show(),
                view.starts().isEmpty(),
                groups,
                shown.group());
        if (now.equals(built)) {
            return;
        }
        built = now;
        offer(
                across,
                plane,
                plane.xName(),
                name -> List.of(name, name.equals(plane.yName()) ? plane.xName() : plane.yName()));
        offer(
                up,
                plane,
                plane.yName(),
                name -> List.of(name.equals(plane.xName()) ? plane.yName() : plane.xName(), name));
        Nodes.show(slice, !plane.hidden().isEmpty());
        overlays.forEach((overlay, button) -> button.setSelected(view.show().contains(overlay)));
        MenuItem clear = item(
                "Remove the further trajectories",
                () -> state.document.edit("remove trajectories", ViewEdits::removeStarts));
        clear.setDisable(view.starts().isEmpty());
        more.getItems()
                .setAll(
                        item("Zoom in (+)", () -> state.zoom(1 / Keyboard.ZOOM)),
                        item("Zoom out (−)", () -> state.zoom(Keyboard.ZOOM)),
                        item("Back to the project's view (Home)", () -> state.framing.set(null)),
                        item(
                                "Make this the project's view",
                                () -> state.withShown(picture -> state.document.edit(
                                        "save the view", text -> ViewEdits.frame(text, picture.frame())))),
                        new SeparatorMenuItem(),
                        clear,
                        new SeparatorMenuItem());
        for (int g = 0; g < groups.size() && groups.size() > 1; g++) {
            int index = g;
            more.getItems()
                    .add(choice(
                            groups.get(g).isEmpty() ? "Show the unnamed group" : "Show group “" + groups.get(g) + "”",
                            groups.get(g).equals(shown.group()),
                            () -> showGroup(index)));
        }
        more.getItems().add(item("Add a group of regions", () -> {
            state.document.edit(
                    "add a group",
                    text -> RegionEdits.addGroup(text, state.project(text).system()));
            showGroup(groups.size());
        }));
    }

    private void showGroup(int index) {
        state.selection.set(Selection.NONE);
        state.group.set(index);
    }

    /** Choosing the other axis's name swaps the two. */
    private void offer(MenuButton button, Plane plane, String chosen, Function<String, List<String>> axes) {
        button.setText(chosen);
        Function<String, MenuItem> item = name -> choice(
                name,
                name.equals(chosen),
                () -> state.document.edit(
                        "change the axes",
                        text -> ViewEdits.axes(
                                text,
                                plane,
                                axes.apply(name).get(0),
                                axes.apply(name).get(1))));
        if (plane.names().size() <= NameSearch.MOST) {
            button.getItems().setAll(Lists.map(plane.names(), item));
            return;
        }
        NameSearch search = new NameSearch(button.getId() + "-find");
        search.setPromptText("Find among " + plane.names().size());
        button.getItems().setAll(List.of(new CustomMenuItem(search, false)));
        search.textProperty().subscribe(typed -> {
            button.getItems().remove(1, button.getItems().size());
            button.getItems().addAll(Lists.map(search.first(plane.names(), name -> name), item));
        });
    }

    private static MenuItem choice(String text, boolean chosen, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> {
            item.setSelected(chosen);
            if (!chosen) {
                action.run();
            }
        });
        return item;
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }
}
