package org.switchbench.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.switchbench.ui.controls.Logo;
import org.switchbench.ui.export.ExportMenu;
import org.switchbench.ui.state.Workbench;

/** The dialogs of the Help menu. */
final class Help {
    /** What no menu item stands for. */
    private static final List<List<String>> GESTURES = List.of(
            List.of("Play or pause", "Space"),
            List.of("Move the cursor (on the timeline)", "← → Home End"),
            List.of("Zoom the plots", "Wheel, or + −"),
            List.of("Zoom a plot's vertical axis", "Wheel over it"),
            List.of("Measure or label a plot", "Right-click"),
            List.of("Pan the plots", "Shift+drag, or ← →"),
            List.of("Show all of the plots", "Double-click, or 0"),
            List.of("The plane's tools", "V L H C E U P D A J S T"),
            List.of("Draw or move in the plane", "Arrow keys, Enter"),
            List.of("Next handle in the plane", "N"),
            List.of("Fit the plane", "F"),
            List.of("Previous or next step of a lesson", "Page Up, Page Down"),
            List.of("Leave the presentation", "Esc"));

    private final Workbench workbench;
    private final MenuBar menus;

    Help(Workbench workbench, MenuBar menus) {
        this.workbench = workbench;
        this.menus = menus;
    }

    /** The list is read from the menus, so it cannot fall behind them. */
    void shortcuts() {
        List<List<String>> rows = new ArrayList<>();
        menus.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .forEach(item ->
                        rows.add(List.of(nameOf(item), item.getAccelerator().getDisplayText())));
        rows.addAll(GESTURES);
        GridPane table = new GridPane();
        table.getStyleClass().add("shortcuts");
        int height = (rows.size() + 1) / 2;
        for (int i = 0; i < rows.size(); i++) {
            Label keys = new Label(rows.get(i).get(1));
            keys.getStyleClass().add("keys");
            Label name = new Label(rows.get(i).get(0));
            table.add(name, 2 * (i / height), i % height);
            table.add(keys, 2 * (i / height) + 1, i % height);
        }
        show("Keyboard shortcuts", table);
    }

    private static String nameOf(MenuItem item) {
        String name = item.getText().replaceFirst("[:…].*", "").replace("_", "");
        return item.getParentMenu() instanceof ExportMenu ? "Export " + name.toLowerCase(Locale.ROOT) : name;
    }

    void about() {
        String version = Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
        Label name = new Label(("Switchbench " + version).strip());
        name.getStyleClass().add(Styles.TITLE_3);
        Label text = new Label("A workbench for dynamical systems that switch.\n\n"
                + "It simulates and optimises them with Finite Elements with Switch Detection (FESD), "
                + "as published for set-valued step functions by Armin Nurkanović, Anton Pozharskiy, "
                + "Jonathan Frey and Moritz Diehl.\n\n"
                + "MIT licence. Running on Java " + Runtime.version().feature() + " and JavaFX "
                + System.getProperty("javafx.version") + ".");
        text.setWrapText(true);
        text.setPrefWidth(400);
        text.setMinSize(400, Region.USE_PREF_SIZE);
        show("About Switchbench", new HBox(20, Logo.view(64), new VBox(8, name, text)));
    }

    private void show(String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        dialog.getDialogPane().getStyleClass().add("help");
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        workbench.dialogs().adopt(dialog);
        dialog.show();
    }
}
