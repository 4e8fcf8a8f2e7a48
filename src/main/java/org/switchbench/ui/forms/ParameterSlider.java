package org.switchbench.ui.forms;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import org.switchbench.expr.Notation;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Parameter;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Buttons;

/** A parameter's slider. A whole drag is one undo step, and the values that it writes are round. */
final class ParameterSlider {
    /** The slider stops at a hundred to a thousand round values. */
    private static final int DECADES_OF_STOPS = 2;

    private final Form form;
    private final Supplier<KeyPath> place;
    private final Slider slider = new Slider();
    private boolean showing;
    private boolean held;
    private String spanned = "";

    private ParameterSlider(Form form, Supplier<KeyPath> place, Editor number) {
        this.form = form;
        this.place = place;
        slider.getStyleClass().add(Styles.SMALL);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> held = true);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            held = false;
            form.document().endGesture();
        });
        slider.valueProperty().addListener((observable, old, value) -> {
            write(value.doubleValue());
            if (held) {
                number.refresh().run();
            }
        });
    }

    /** {@code number} shows the value. It follows every move of a drag, which the rest of the form does not. */
    static Editor of(Form form, Supplier<KeyPath> place, Editor number) {
        ParameterSlider made = new ParameterSlider(form, place, number);
        return new Editor(
                Buttons.describe(made.slider, "Drag, or use the arrow keys. Min and max set the range."),
                made::refresh);
    }

    /** The round number nearest to a value, within a range. */
    static String round(double value, double min, double max) {
        double stop = Math.pow(10, Math.floor(Math.log10(max - min)) - DECADES_OF_STOPS);
        double rounded = value <= min || value >= max ? value : Math.rint(value / stop) * stop;
        return Notation.number(Math.max(min, Math.min(max, rounded)), 12);
    }

    private void write(double value) {
        if (showing) {
            return;
        }
        KeyPath key = place.get().child("value");
        String label = "change " + Form.last(place.get());
        UnaryOperator<String> change =
                text -> TomlEditor.setFormula(text, key, round(value, slider.getMin(), slider.getMax()));
        if (held) {
            form.document().drag(label, change);
        } else {
            form.document().type(label, change);
        }
    }

    private void refresh() {
        KeyPath key = place.get();
        slider.setId(Values.id(key) + "-slider");
        slider.setAccessibleText("Slider of " + Form.last(key));
        Project project = form.document().project();
        Parameter known = project == null
                ? null
                : project.model().parameters().stream()
                        .filter(p -> p.name().equals(Form.last(key)))
                        .findFirst()
                        .orElse(null);
        slider.setDisable(known == null);
        if (known == null || held) {
            return;
        }
        // The text is ahead of the project, so a plain number is read from the text.
        double value = form.get(key.child("value")) instanceof Number number
                ? number.doubleValue()
                : known.value().value();
        showing = true;
        String span = key + " " + known.min() + " " + known.max();
        if (!span.equals(spanned) || value < slider.getMin() || value > slider.getMax()) {
            spanned = span;
            span(slider, known, value);
        }
        slider.setValue(value);
        showing = false;
    }

    /** An end that is not given lies as far from the value as zero does, and a value outside the range widens it. */
    static void span(Slider slider, Parameter parameter, double value) {
        double reach = value == 0 ? 1 : Math.abs(value);
        double min = Double.isFinite(parameter.min()) ? Math.min(parameter.min(), value) : value - reach;
        double max = Double.isFinite(parameter.max()) ? Math.max(parameter.max(), value) : value + reach;
        slider.setMin(min);
        slider.setMax(max > min ? max : min + reach);
        slider.setBlockIncrement((slider.getMax() - min) / 100);
    }
}
