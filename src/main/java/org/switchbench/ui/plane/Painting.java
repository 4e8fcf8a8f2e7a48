package org.switchbench.ui.plane;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.geometry.Point2D;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;
import org.switchbench.plane.edit.RegionEdits;

/** The gestures that move cells between regions. */
record Painting(PlaneState state) {
    /** Cells are looked up this many pixels apart along a stroke, so that a quick one skips none. */
    private static final double STEP = 3;

    /** A drag spreads the region that it starts in. A click paints with the region picked up, or picks one up. */
    Gesture paint(Shown shown, Gesture.Spot from) {
        Cell first = shown.slice().cellAt(from.at());
        Set<Cell> painted = new HashSet<>(Set.of(first));
        return new Gesture() {
            private Point2D last = from.pixel();

            @Override
            public void drag(Spot to) {
                state.selection.set(Selection.NONE);
                int steps = (int) Math.ceil(last.distance(to.pixel()) / STEP);
                for (int k = 1; k <= steps; k++) {
                    Point at = shown.point(last.interpolate(to.pixel(), (double) k / steps));
                    Cell cell = shown.slice().cellAt(at);
                    if (shown.frame().contains(at) && painted.add(cell)) {
                        join(shown, first, cell);
                    }
                }
                last = to.pixel();
            }

            @Override
            public void click(Spot at) {
                int picked = state.selection.get().indexOf(Selection.Kind.REGION);
                int clicked = index(shown, first);
                Optional<Cell> brush = shown.layout().portrait().cells().keySet().stream()
                        .filter(cell -> picked >= 0 && index(shown, cell) == picked)
                        .findFirst();
                if (brush.isPresent() && clicked != picked) {
                    join(shown, brush.get(), first);
                    pick(shown, brush.get());
                } else {
                    state.selection.set(clicked == picked || clicked < 0 ? Selection.NONE : Selection.region(clicked));
                }
            }
        };
    }

    private static int index(Shown shown, Cell cell) {
        return shown.layout().region(cell).map(FilippovSystem.Part::index).orElse(-1);
    }

    /** Selects a cell's region in the text as it is now, in which regions may have moved up. */
    private void pick(Shown shown, Cell cell) {
        state.selection.set(state.project(state.document.text()).system().groups().stream()
                .filter(group -> group.name().equals(shown.group()))
                .flatMap(group -> cell.region(group).stream())
                .map(region -> Selection.region(region.index()))
                .findFirst()
                .orElse(Selection.NONE));
    }

    private void join(Shown shown, Cell brush, Cell cell) {
        edit(
                shown,
                "join cells",
                (text, system) -> RegionEdits.paint(
                        text,
                        system,
                        shown.group(),
                        brush,
                        cell,
                        shown.layout().portrait().cells().keySet()));
    }

    Gesture split(Shown shown, Gesture.Spot at) {
        Cell cell = shown.slice().cellAt(at.at());
        String before = state.document.text();
        edit(
                shown,
                "split off a cell",
                (text, system) -> RegionEdits.split(
                        text,
                        system,
                        shown.group(),
                        cell,
                        shown.layout().portrait().cells().keySet()));
        if (state.document.text().equals(before)) {
            state.complaint.set("This cell is a region already. Draw a curve through it to divide it.");
        }
        return Gesture.NONE;
    }

    /** Cells are patterns of the picture's curves, and mean nothing to a text that has others. */
    private void edit(Shown shown, String label, BiFunction<String, SwitchedSystem, String> change) {
        state.document.drag(label, text -> {
            SwitchedSystem system = state.project(text).system();
            return system.positiveSides().equals(shown.plane().system().positiveSides())
                    ? change.apply(text, system)
                    : text;
        });
    }
}
