package org.switchbench.ui.plane;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Guards;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.plane.Framing;
import org.switchbench.model.View.Point;
import org.switchbench.model.View.Range;
import org.switchbench.plane.Frame;
import org.switchbench.plane.edit.CurveEdits;
import org.switchbench.plane.edit.EventEdits;
import org.switchbench.plane.edit.ViewEdits;
import org.switchbench.project.Project;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.PlaneChoice;
import org.switchbench.ui.state.Workbench;

/** What the parts of the Plane pane share, and what they can do to the view and to the document. */
final class PlaneState {
    /** A side of the frame stays this many times above the rounding of its ends, and within these sizes. */
    private static final double FINEST = 1e-9;

    private static final double SMALLEST = 1e-100;
    private static final double LARGEST = 1e100;

    final Workbench workbench;
    final Document document;
    final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.SELECT);
    final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    final ObjectProperty<@Nullable Shown> shown = new SimpleObjectProperty<>();

    /** The part of the plane that the user has chosen; null for the project's own. */
    final ObjectProperty<@Nullable Framing> framing = new SimpleObjectProperty<>();

    /** The shaded group's place among the groups. */
    final ObjectProperty<Integer> group = new SimpleObjectProperty<>(0);

    /** Why the last gesture did nothing. It takes the hint's place until the next one. */
    final StringProperty complaint = new SimpleStringProperty("");

    final BooleanProperty slicing = new SimpleBooleanProperty();

    /** Where the pointer was last pressed. */
    Point pressed = new Point(0, 0);

    /** Whether the arrow tool was handed to the user, to be put away when every region has a field. */
    boolean guided;

    PlaneState(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
        workbench
                .planeChoiceProperty()
                .bind(Bindings.createObjectBinding(() -> new PlaneChoice(framing.get(), group.get()), framing, group));
        tool.addListener((observable, old, now) -> {
            guided = false;
            complaint.set("");
            selection.set(Selection.NONE);
        });
        shown.addListener((observable, old, now) -> {
            // An undo or an edit elsewhere may have given the selected index to something else.
            if (old != null && now != null && count(now) != count(old) && tool.get() != Tool.PAINT) {
                selection.set(Selection.NONE);
            }
        });
        document.openedProperty().addListener((observable, old, now) -> {
            tool.set(Tool.SELECT);
            selection.set(Selection.NONE);
            complaint.set("");
            framing.set(null);
            shown.set(null);
            group.set(0);
            slicing.set(false);
        });
    }

    /** How many there are of what is selected. */
    private int count(Shown picture) {
        SwitchedSystem system = picture.plane().system();
        return switch (selection.get().kind()) {
            case NONE -> 0;
            case REGION -> system.regions().size();
            case CURVE -> system.model().switches().size();
            case START -> system.model().view().starts().size();
        };
    }

    /** The project of a text that is being edited, which the document's own may lag behind. */
    Project project(String text) {
        Project known = document.project();
        return known != null && known.text().equals(text) ? known : Project.read(text, document.folder());
    }

    void withShown(Consumer<Shown> action) {
        Optional.ofNullable(shown.get()).ifPresent(action);
    }

    /** The part that is chosen, which the picture may not have caught up with. */
    Frame frame(Shown picture) {
        Framing chosen = framing.get();
        return chosen == null
                ? picture.frame()
                : chosen.in(picture.layout().viewport().area());
    }

    /** Keeps the frame where it is, so that it does not follow the trajectory away from under the mouse. */
    void holdFrame(Shown picture) {
        if (framing.get() == null) {
            framing.set(picture.framing());
        }
    }

    void pan(Frame from, double dx, double dy) {
        look(
                new Range(from.x().min() + dx, from.x().max() + dx),
                new Range(from.y().min() + dy, from.y().max() + dy),
                true);
    }

    /** Multiplies the sides by factors, about the point at these shares of them. */
    void zoom(double across, double up, double xFactor, double yFactor) {
        withShown(picture -> {
            Frame from = frame(picture);
            Point about = from.at(across, up);
            look(scaled(from.x(), about.x(), xFactor), scaled(from.y(), about.y(), yFactor), xFactor == yFactor);
        });
    }

    void zoom(double factor) {
        zoom(0.5, 0.5, factor, factor);
    }

    private static Range scaled(Range range, double about, double factor) {
        return new Range(about + factor * (range.min() - about), about + factor * (range.max() - about));
    }

    private void look(Range x, Range y, boolean keepsShape) {
        boolean sound = Stream.of(x, y).allMatch(range -> {
            double side = range.max() - range.min();
            return side > Math.max(SMALLEST, FINEST * Math.abs(range.min())) && side < LARGEST;
        });
        withShown(picture -> {
            boolean round =
                    Objects.requireNonNullElse(framing.get(), picture.framing()).round();
            if (sound) {
                framing.set(new Framing(new Frame(x, y), keepsShape && round));
            }
        });
    }

    /** Deletes the selected curve or start. A guard loses its events first. */
    void deleteSelection() {
        Selection chosen = selection.get();
        withShown(picture -> {
            if (chosen.kind() == Selection.Kind.START) {
                selection.set(Selection.NONE);
                document.edit("remove a trajectory", text -> ViewEdits.removeStart(text, chosen.index()));
            } else if (chosen.kind() == Selection.Kind.CURVE
                    && chosen.index() < picture.plane().system().switches().size()) {
                List<String> names = picture.grips().names(chosen.index());
                if (!Guards.of(picture.plane().system(), chosen.index()).isEmpty()) {
                    selection.set(Selection.NONE);
                    document.edit(
                            "remove the event",
                            text -> EventEdits.remove(text, picture.plane().system(), chosen.index()));
                } else if (names.isEmpty()) {
                    complaint.set(
                            "This curve comes from a comparison, or a function such as sign, in a formula. Change it there.");
                } else {
                    selection.set(Selection.NONE);
                    document.edit(
                            "delete " + String.join(", ", names), text -> CurveEdits.delete(project(text), names));
                }
            }
        });
    }
}
