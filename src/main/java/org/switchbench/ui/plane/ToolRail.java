package org.switchbench.ui.plane;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.switchbench.ui.controls.Buttons;

/** The tools, down the pane's left edge, in as many columns as the height needs. */
final class ToolRail extends FlowPane {
    ToolRail(PlaneState state, Node surface) {
        super(Orientation.VERTICAL);
        getStyleClass().add("tool-rail");
        setMinHeight(0);
        for (Tool tool : Tool.values()) {
            ToggleButton button = Nodes.styled(
                    new ToggleButton(null, Nodes.icon(tool.icon)), Styles.BUTTON_ICON, Styles.FLAT, "tool");
            button.setId("tool-" + tool.name().toLowerCase(Locale.ROOT));
            Buttons.describe(button, tool.title + " (" + tool.key.getName() + ")");
            button.setOnAction(event -> {
                state.tool.set(button.isSelected() ? tool : Tool.SELECT);
                button.setSelected(state.tool.get() == tool);
                surface.requestFocus();
            });
            state.tool.subscribe(now -> button.setSelected(now == tool));
            if (tool == Tool.LINE || tool == Tool.ARROW) {
                setMargin(button, new Insets(5, 0, 0, 0));
            }
            getChildren().add(button);
        }
    }
}
