package org.switchbench.ui.export;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.PageSize;
import org.switchbench.export.PageSize.Unit;
import org.switchbench.expr.Notation;
import org.switchbench.ui.controls.Choices;

/** The rows that choose a size: a preset, width and height with their unit, and the resolution. */
final class SizeFields {
    private static final Preset CUSTOM = new Preset("Custom", null);

    private final Choices choices;
    private final ComboBox<Preset> preset;
    private final TextField width;
    private final TextField height;
    private final ComboBox<Unit> unit;
    private final TextField dpi;
    private final HBox resolution;
    private boolean filling;

    record Preset(String name, @Nullable PageSize size) {}

    SizeFields(Choices choices, List<Preset> presets, List<Unit> units) {
        this.choices = choices;
        preset = choices.row("Size", choices.choice("preset", "A common size", presets, presets.get(0), Preset::name));
        preset.getItems().add(CUSTOM);
        width = choices.field("width", "Width", "");
        height = choices.field("height", "Height", "");
        unit = choices.choice("unit", "Unit of the size", units, units.get(0), Unit::keyword);
        unit.setMinWidth(Region.USE_PREF_SIZE);
        unit.setDisable(units.size() == 1);
        choices.row("", line(width, new Label("×"), height, unit));
        dpi = choices.field("dpi", "Dots per inch. With a size in pixels, more gives larger text.", "");
        resolution = choices.row("Resolution", line(dpi, new Label("dpi")));
        choices.remembered(preset);
        choices.remembered(unit);
        Stream.of(width, height, dpi).forEach(choices::remembered);
        preset.valueProperty().addListener((observable, old, now) -> show(now.size));
        unit.valueProperty().addListener((observable, old, now) -> convert(old, now));
        for (TextField field : List.of(width, height)) {
            field.textProperty().addListener((observable, old, now) -> {
                if (!filling) {
                    preset.setValue(CUSTOM);
                }
            });
        }
        show(preset.getValue().size);
    }

    static HBox line(Region... parts) {
        HBox line = new HBox(6, parts);
        line.setAlignment(Pos.CENTER_LEFT);
        for (Region part : parts) {
            if (part instanceof Label) {
                part.setMinWidth(Region.USE_PREF_SIZE);
            } else {
                HBox.setHgrow(part, Priority.SOMETIMES);
            }
        }
        return line;
    }

    /** Gives the first preset, which suits the content, a new size; the fields follow if it is chosen. */
    void suit(PageSize size) {
        boolean chosen = preset.getValue() == preset.getItems().get(0);
        Preset suited = new Preset(preset.getItems().get(0).name, size);
        choices.together(() -> {
            preset.getItems().add(0, suited);
            preset.setValue(chosen ? suited : preset.getValue());
            preset.getItems().remove(1);
        });
    }

    private void show(@Nullable PageSize size) {
        if (size != null) {
            fill(size.width(), size.height(), size.unit(), size.dpi());
        }
    }

    private void fill(double across, double tall, Unit in, double dots) {
        choices.together(() -> {
            filling = true;
            unit.setValue(in);
            width.setText(Notation.number(in == Unit.PX ? Math.rint(across) : across, 5));
            height.setText(Notation.number(in == Unit.PX ? Math.rint(tall) : tall, 5));
            dpi.setText(Notation.number(dots, 5));
            filling = false;
        });
    }

    /** A change of unit keeps the size. Fields that hold no number stay as they are, and the dialog says so. */
    private void convert(Unit from, Unit to) {
        if (!filling && Stream.of(width, height, dpi).allMatch(Choices::holdsNumber)) {
            double dots = Choices.number(dpi, "resolution");
            double factor = dots > 0 ? to.perInch(dots) / from.perInch(dots) : 1;
            fill(factor * Choices.number(width, "width"), factor * Choices.number(height, "height"), to, dots);
        }
    }

    /** The size chosen in pixels, at the resolution that keeps text readable. */
    PageSize screen() {
        resolution.setVisible(false);
        return PageSize.of(Choices.number(width, "width"), Choices.number(height, "height"), Unit.PX);
    }

    /** The size chosen. A vector file has no resolution, unless its size is in pixels. */
    PageSize size(boolean vector) {
        boolean dotted = !vector || unit.getValue() == Unit.PX;
        resolution.setVisible(dotted);
        return new PageSize(
                Choices.number(width, "width"),
                Choices.number(height, "height"),
                unit.getValue(),
                dotted ? Choices.number(dpi, "resolution") : PageSize.PAGE.dpi());
    }
}
