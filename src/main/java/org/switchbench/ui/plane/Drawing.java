package org.switchbench.ui.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.switchbench.expr.Expr;
import org.switchbench.model.View.Point;
import org.switchbench.plane.edit.CurveEdits;
import org.switchbench.plane.edit.Form;
import org.switchbench.plane.edit.Sketch;

/** The gestures that draw a new switching function. */
final class Drawing {
    private final PlaneState state;
    private final Preview preview;
    private final List<Point> corners = new ArrayList<>();

    Drawing(PlaneState state, Preview preview) {
        this.state = state;
        this.preview = preview;
    }

    /** A curve that two points define. */
    Gesture between(Shown shown, Form form, Gesture.Spot from) {
        Function<Gesture.Spot, Optional<Sketch>> sketch = to -> {
            Point2D way = to.pixel().subtract(from.pixel());
            boolean turned = form == Form.THRESHOLD
                    ? Math.abs(way.getY()) > Math.abs(way.getX())
                    : form == Form.PARABOLA && to.shift();
            return Sketch.between(form, turned, from.at(), to.at(), shown.snap());
        };
        return new Gesture() {
            @Override
            public void drag(Spot to) {
                preview.sketch(shown, sketch.apply(to), List.of(), to.pixel());
            }

            @Override
            public void click(Spot at) {
                drop(from);
            }

            @Override
            public void drop(Spot at) {
                add(shown, sketch.apply(at), "Press, drag further and let go. " + state.tool.get().hint);
            }
        };
    }

    Gesture freehand(Shown shown, Gesture.Spot from) {
        List<Point> stroke = new ArrayList<>(List.of(from.at()));
        return new Gesture() {
            @Override
            public void drag(Spot to) {
                stroke.add(to.at());
                preview.sketch(shown, Sketch.fitted(stroke, shown.snap()), stroke, to.pixel());
            }

            @Override
            public void drop(Spot at) {
                add(
                        shown,
                        Sketch.fitted(stroke, shown.snap()),
                        "No simple curve is near that stroke. Draw it in several pieces.");
            }
        };
    }

    /** A press on the first or the last corner closes the polygon. */
    Gesture corner(Shown shown, Gesture.Spot at) {
        boolean repeated = !corners.isEmpty()
                && (shown.near(corners.get(0), at.at()) || shown.near(corners.get(corners.size() - 1), at.at()));
        if (repeated && corners.size() >= 3) {
            Optional<Sketch> polygon = Sketch.polygon(corners, shown.snap());
            corners.clear();
            add(
                    shown,
                    polygon,
                    "A polygon has 3 to " + Sketch.MOST_CORNERS
                            + " corners, and its sides must not cross or run straight on.");
        } else if (!repeated) {
            corners.add(shown.snap().point(at.at()));
        }
        return Gesture.NONE;
    }

    /** Shows the polygon so far, with a side to the pointer. False if none is being drawn. */
    boolean hover(Shown shown, Gesture.Spot at) {
        if (!corners.isEmpty()) {
            preview.sketch(
                    shown,
                    Optional.empty(),
                    Stream.concat(corners.stream(), Stream.of(at.at())).toList(),
                    at.pixel());
        }
        return !corners.isEmpty();
    }

    /** Takes back the last corner, or all. False if there was none. */
    boolean takeBack(boolean all) {
        boolean any = !corners.isEmpty();
        corners.subList(all || !any ? 0 : corners.size() - 1, corners.size()).clear();
        return any;
    }

    private void add(Shown shown, Optional<Sketch> drawn, String complaint) {
        if (drawn.isEmpty()) {
            state.complaint.set(complaint);
            return;
        }
        Sketch sketch = drawn.get();
        String before = state.document.text();
        state.holdFrame(shown);
        state.document.edit(
                "draw the " + sketch.form().keyword(),
                text -> CurveEdits.add(
                        state.project(text),
                        sketch,
                        shown.group(),
                        shown.layout().portrait()));
        if (state.document.text().equals(before)) {
            state.complaint.set("The model has that curve already.");
            return;
        }
        boolean fieldless = shown.plane().system().rates().stream().allMatch(Expr::isZero);
        state.tool.set(fieldless ? Tool.ARROW : Tool.SELECT);
        state.guided = fieldless;
    }
}
