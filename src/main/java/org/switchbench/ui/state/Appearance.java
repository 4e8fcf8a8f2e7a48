package org.switchbench.ui.state;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.switchbench.figure.Theme;

/** Light or dark, and how large everything is drawn. */
public final class Appearance {
    private static final double PRESENTATION_SCALE = 1.5;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Theme> theme = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyDoubleWrapper scale = new ReadOnlyDoubleWrapper();

    Appearance(Settings settings) {
        settings.remember("dark", dark);
        theme.bind(Bindings.when(dark).then(Theme.DARK).otherwise(Theme.LIGHT));
        scale.bind(Bindings.when(presenting).then(PRESENTATION_SCALE).otherwise(1.0));
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public boolean dark() {
        return dark.get();
    }

    /** Presentation mode hides the editors and enlarges text and lines. */
    public BooleanProperty presentingProperty() {
        return presenting;
    }

    /** The palette, always at scale 1: the node that shows a figure enlarges it. */
    public ReadOnlyObjectProperty<Theme> themeProperty() {
        return theme.getReadOnlyProperty();
    }

    public Theme theme() {
        return theme.get();
    }

    public ReadOnlyDoubleProperty scaleProperty() {
        return scale.getReadOnlyProperty();
    }

    public double scale() {
        return scale.get();
    }
}
