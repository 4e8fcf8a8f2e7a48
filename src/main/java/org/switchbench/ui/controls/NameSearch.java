package org.switchbench.ui.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.control.TextField;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;

/** A field that narrows a list of names which is too long to show whole. */
@API(status = INTERNAL)
public final class NameSearch extends TextField {
    /** A longer menu would leave the screen. */
    public static final int MOST = 16;

    public NameSearch(String id) {
        setId(id);
        setPromptText("Find");
        // The prompt is its only label, so it stays while the field has the keyboard.
        setStyle("-fx-prompt-text-fill: -color-fg-subtle");
        Buttons.describe(this, "Shows only the names that contain this text");
    }

    /** The items whose name contains the text, in any case. */
    public <T> List<T> matching(List<T> items, Function<T, String> name) {
        String part = getText().strip().toLowerCase(Locale.ROOT);
        return Lists.filter(
                items, item -> name.apply(item).toLowerCase(Locale.ROOT).contains(part));
    }

    /** The first {@link #MOST} of them. */
    public <T> List<T> first(List<T> items, Function<T, String> name) {
        return matching(items, name).stream().limit(MOST).toList();
    }
}
