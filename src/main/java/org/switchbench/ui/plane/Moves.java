package org.switchbench.ui.plane;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Slice;
import org.switchbench.plane.edit.Aim;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Grips;
import org.switchbench.plane.edit.RegionEdits;
import org.switchbench.plane.edit.ViewEdits;

/** The gestures that move what is there: the view, a grip, or a region's field. */
record Moves(PlaneState state, Preview preview) {
    /** A drag pans; a click selects the region, or lets go of it. */
    Gesture pan(Shown shown, Gesture.Spot from) {
        Frame frame = state.frame(shown);
        Point start = shown.point(from.pixel());
        return new Gesture() {
            @Override
            public void drag(Spot to) {
                Point now = shown.point(to.pixel());
                state.pan(frame, start.x() - now.x(), start.y() - now.y());
            }

            @Override
            public void click(Spot at) {
                Selection clicked = shown.regionAt(at.at())
                        .map(region -> Selection.region(region.index()))
                        .orElse(Selection.NONE);
                boolean inside = shown.frame().contains(at.at());
                state.selection.set(inside && !clicked.equals(state.selection.get()) ? clicked : Selection.NONE);
            }
        };
    }

    /** The grip keeps its distance from the pointer, so it does not jump when it is taken hold of. */
    Gesture grip(Shown shown, Grip grip, Gesture.Spot from) {
        state.holdFrame(shown);
        return new Gesture() {
            @Override
            public void drag(Spot to) {
                Point at = new Point(
                        grip.at().x() + to.at().x() - from.at().x(),
                        grip.at().y() + to.at().y() - from.at().y());
                state.document.drag("move " + grip.name(), text -> grip.mover().move(text, at, shown.snap()));
                preview.follow(grip, to.pixel());
            }

            @Override
            public void click(Spot at) {
                switch (grip.kind()) {
                    case HANDLE -> state.selection.set(new Selection(Selection.Kind.CURVE, grip.index()));
                    case FURTHER_START -> state.selection.set(new Selection(Selection.Kind.START, grip.index()));
                    case INITIAL_POINT -> state.selection.set(Selection.NONE);
                    case ARROW, RESET -> {}
                }
            }
        };
    }

    /** A curve that has no handles can still be selected. */
    Gesture fixedCurve(Shown shown, int function, Gesture.Spot from) {
        Gesture pan = pan(shown, from);
        return new Gesture() {
            @Override
            public void drag(Spot to) {
                pan.drag(to);
            }

            @Override
            public void click(Spot at) {
                state.selection.set(new Selection(Selection.Kind.CURVE, function));
            }
        };
    }

    /** A model without regions is given one that covers everything. */
    Gesture arrow(Shown shown, Gesture.Spot from) {
        boolean bare = shown.layout().group() == null;
        UnaryOperator<String> prepare =
                text -> bare && state.project(text).model().regions().isEmpty()
                        ? RegionEdits.addGroup(text, state.project(text).system())
                        : text;
        Slice slice = bare
                ? shown.slice()
                        .in(state.project(prepare.apply(shown.project().text())).system())
                : shown.slice();
        Optional<FilippovSystem.Part> region = bare
                ? slice.cellAt(from.at()).region(slice.plane().system().groups().get(0))
                : shown.regionAt(from.at());
        if (region.isEmpty()) {
            state.complaint.set("There is no one region here to give a field to.");
            return Gesture.NONE;
        }
        state.holdFrame(shown);
        Aim aim = new Aim(slice, region.get(), from.at());
        return new Gesture() {
            @Override
            public void drag(Spot to) {
                Map<String, Double> rates = aim.rates(to.at(), shown.snap());
                state.document.drag(
                        "set the field of " + region.get().name(),
                        text -> rates.isEmpty() ? text : aim.at(prepare.apply(text), to.at(), shown.snap()));
                preview.arrow(
                        from.pixel(), to.pixel(), rates.isEmpty() ? "no field points this way" : Readings.rates(rates));
            }

            @Override
            public void click(Spot at) {
                state.selection.set(
                        bare ? Selection.NONE : Selection.region(region.get().index()));
            }
        };
    }

    /** A new trajectory, which follows the pointer until it is let go. */
    Gesture start(Shown shown, Gesture.Spot from) {
        if (shown.plane().result() != null && shown.plane().result().control() != null) {
            state.complaint.set("An optimum has one start. Press Simulate to add trajectories.");
            return Gesture.NONE;
        }
        state.holdFrame(shown);
        String before = state.document.text();
        Gesture gesture = new Gesture() {
            @Override
            public void drag(Spot to) {
                Point at = shown.snap().scaled(Grips.START_ROUNDING).point(to.at());
                if (shown.slice().cellAt(at).kind() == Cell.Kind.OPEN) {
                    state.document.drag("add a trajectory", text -> ViewEdits.addStart(before, shown.slice(), at));
                }
            }
        };
        gesture.drag(from);
        return gesture;
    }
}
