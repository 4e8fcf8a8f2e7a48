package org.switchbench.ui.forms;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Ticks;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Parameter;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Workbench;

/**
 * The sliders that stay in a lesson or a presentation. They lay their values over the project, so they also move what a
 * step has set, and leave the text as it was.
 */
@API(status = INTERNAL)
public final class SliderBar extends HBox {
    private final Document document;
    private final FlowPane sliders = new FlowPane();
    private final MenuButton chooser = new MenuButton("Sliders");
    private final List<Consumer<Parameter>> followers = new ArrayList<>();
    private List<?> look = List.of();

    /** {@code buttons} stand at its right end. */
    public SliderBar(Workbench workbench, Node... buttons) {
        document = workbench.document();
        getStyleClass().add("slider-bar");
        sliders.getStyleClass().add("sliders");
        HBox.setHgrow(sliders, Priority.ALWAYS);
        chooser.setId("choose-sliders");
        chooser.setPopupSide(Side.TOP);
        chooser.setMinWidth(USE_PREF_SIZE);
        chooser.getStyleClass().add(Styles.FLAT);
        getChildren().addAll(sliders, Buttons.describe(chooser, "Choose the parameters that have a slider here"));
        getChildren().addAll(buttons);
        Showing.whileShown(this, this::refresh, document.projectProperty());
    }

    private void refresh() {
        Project project = document.project();
        if (project == null) {
            return;
        }
        List<String> all = Lists.map(project.model().parameters(), Parameter::name);
        List<Parameter> chosen = project.model().view().slidersOf(project.model());
        List<?> wanted =
                List.of(document.opened(), all, Lists.map(chosen, one -> List.of(one.name(), one.min(), one.max())));
        if (!wanted.equals(look)) {
            look = wanted;
            followers.clear();
            sliders.getChildren().setAll(Lists.map(chosen, this::row));
            chooser.getItems().setAll(Lists.map(all, name -> choice(name, Lists.map(chosen, Parameter::name))));
            chooser.setVisible(!all.isEmpty());
        }
        for (int i = 0; i < chosen.size(); i++) {
            followers.get(i).accept(chosen.get(i));
        }
    }

    private MenuItem choice(String name, List<String> chosen) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.setMnemonicParsing(false);
        item.setSelected(chosen.contains(name));
        List<String> toggled = chosen.contains(name)
                ? chosen.stream().filter(other -> !other.equals(name)).toList()
                : Lists.join(chosen, List.of(name));
        item.setOnAction(event -> document.edit(
                "choose the sliders", text -> TomlEditor.set(text, KeyPath.of("view", "sliders"), toggled)));
        return item;
    }

    private Node row(Parameter parameter) {
        Slider slider = new Slider();
        slider.setId("present-" + parameter.name());
        slider.setAccessibleText("Slider of " + parameter.name());
        ParameterSlider.span(slider, parameter, parameter.value().value());
        Label name = new Label(parameter.name());
        name.setMnemonicParsing(false);
        Label number = Editor.styled(new Label(), "number");
        BooleanProperty following = new SimpleBooleanProperty();
        followers.add(now -> {
            double value = now.value().value();
            number.setText((Ticks.format(value, 6) + " " + now.unit()).strip());
            if (!slider.isPressed()) {
                following.set(true);
                if (value < slider.getMin() || value > slider.getMax()) {
                    ParameterSlider.span(slider, now, value);
                }
                slider.setValue(value);
                following.set(false);
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> document.endGesture());
        slider.valueProperty().addListener((observable, old, value) -> {
            if (!following.get()) {
                document.tryOut(
                        "parameters." + parameter.name(),
                        ParameterSlider.round(value.doubleValue(), slider.getMin(), slider.getMax()),
                        slider.isPressed());
            }
        });
        return new HBox(name, slider, number);
    }
}
