package org.switchbench.ui.plots;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.PopOvers;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.Workbench;

/** The buttons above the plots. */
final class PlotTools {
    private PlotTools() {}

    static List<Node> of(Workbench workbench, Cursors cursors) {
        ObjectProperty<PlotChoice> choice = workbench.plotChoiceProperty();
        Button whole = Buttons.icon(
                Material2MZ.ZOOM_OUT_MAP,
                "Show the whole time axis",
                () -> choice.set(choice.get().withRange(null)));
        whole.visibleProperty().bind(choice.map(now -> now.range() != null));
        ToggleButton numerical = Buttons.toggle(
                Material2AL.AC_UNIT,
                "Numerical time, in which impacts take a while",
                choice,
                PlotChoice::numericalTime,
                PlotChoice::withNumericalTime);
        numerical.setId("numerical-time");
        numerical.managedProperty().bind(numerical.visibleProperty());
        numerical
                .visibleProperty()
                .bind(workbench
                        .solves()
                        .runProperty()
                        .map(run -> run.project().model().hasContacts())
                        .orElse(false));
        ToggleButton elements = Buttons.toggle(
                Material2MZ.TIMELINE,
                "Finite elements and stage points",
                choice,
                PlotChoice::elements,
                PlotChoice::withElements);
        elements.setId("elements");
        ToggleButton second = Buttons.toggle(
                Material2MZ.STRAIGHTEN, "A second cursor, with the differences between the two", cursors.paired);
        second.setId("second-cursor");
        return List.of(whole, second, numerical, elements, chooser(workbench));
    }

    private static Button chooser(Workbench workbench) {
        Button button = Buttons.describe(new Button("Quantities…"), "Choose what is plotted");
        button.setId("quantities");
        button.getStyleClass().addAll(Styles.FLAT, "tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(workbench.solves().runProperty().isNull());
        button.setOnAction(
                event -> PopOvers.of(new QuantityChooser(new PlotStacks(workbench)), PopOver.ArrowLocation.BOTTOM_RIGHT)
                        .show(button, -2));
        return button;
    }
}
