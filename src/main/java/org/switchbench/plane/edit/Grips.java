package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Slice;
import org.switchbench.plane.Starts;

/** What can be dragged in a picture of a plane. Each grip moves from where it is now, however long the drag lasts. */
public final class Grips {
    /** A start is rounded less than a handle, so that its trajectory follows the mouse smoothly. */
    public static final double START_ROUNDING = 0.3;

    private final Slice slice;
    private final Plane plane;
    private final Portrait portrait;
    private final List<Drawn> drawn;

    /** The portrait is that of the slice, or of one that looks the same. */
    public Grips(Slice slice, Portrait portrait) {
        this.slice = slice;
        this.portrait = portrait;
        plane = slice.plane();
        drawn = new Matching(plane, portrait.frame()).all();
    }

    /** The initial point, the further starts, and the handles of curves. */
    public List<Grip> all() {
        List<Grip> grips = new ArrayList<>();
        grips.add(start(
                Grip.Kind.INITIAL_POINT,
                0,
                plane.project(plane.system().initialState(), 0),
                (text, to) -> ViewEdits.initial(text, plane, to)));
        List<double[]> starts = Starts.points(plane);
        for (int k = 0; k < starts.size(); k++) {
            int index = k;
            Point at = plane.project(starts.get(k), starts.get(k)[plane.time()]);
            grips.add(start(Grip.Kind.FURTHER_START, k, at, (text, to) -> ViewEdits.moveStart(text, plane, index, to)));
        }
        drawn.forEach(curve -> grips.addAll(handles(curve)));
        for (int function = 0; function < plane.system().switches().size(); function++) {
            int index = function;
            portrait.stretches().stream()
                    .filter(stretch -> stretch.function() == index)
                    .flatMap(stretch -> stretch.points().stream())
                    .min(Comparator.comparingDouble(
                            at -> portrait.frame().distance(at, portrait.frame().at(0.8, 0.6))))
                    .flatMap(at -> Knob.on(slice, index, at))
                    .ifPresent(grips::add);
        }
        return grips;
    }

    private Grip start(Grip.Kind kind, int index, Point at, BiFunction<String, Point, String> edit) {
        return new Grip(
                kind,
                index,
                at,
                kind == Grip.Kind.INITIAL_POINT ? "the initial point" : "a start",
                (text, to, snap) -> {
                    Point round = snap.scaled(START_ROUNDING).point(to);
                    return slice.cellAt(round).kind() == Cell.Kind.FORBIDDEN ? text : edit.apply(text, round);
                });
    }

    private List<Grip> handles(Drawn curve) {
        List<Point> handles = curve.sketch().handles();
        return IntStream.range(0, handles.size())
                .mapToObj(k ->
                        grip(curve, handles.get(k), (to, snap) -> curve.sketch().moved(k, to, snap)))
                .toList();
    }

    private Grip grip(Drawn curve, Point at, BiFunction<Point, Snap, Optional<Sketch>> change) {
        String name = curve.names().get(0);
        return new Grip(
                Grip.Kind.HANDLE,
                function(name),
                at,
                curve.names().size() > 1 ? "the polygon" : name,
                (text, to, snap) -> change.apply(to, snap)
                        .map(sketch -> new Drawn(curve.names(), sketch).write(text, plane.xName(), plane.yName()))
                        .orElse(text));
    }

    private int function(String name) {
        return Objects.requireNonNull(plane.system().positiveSides().get(name))
                .functions()
                .first();
    }

    private Optional<Drawn> drawn(int function) {
        return drawn.stream()
                .filter(curve -> curve.names().stream().anyMatch(name -> function(name) == function))
                .findFirst();
    }

    /** The names that go together with a switching function: its own, or all sides of its polygon. None if it has none. */
    public List<String> names(int function) {
        String name = plane.system().switches().get(function).name();
        boolean named = plane.system().model().switches().containsKey(name);
        return drawn(function).map(Drawn::names).orElse(named ? List.of(name) : List.of());
    }

    /** A whole curve, held at a point on it. */
    public Optional<Grip> onCurve(int function, Point at) {
        return drawn(function)
                .map(curve -> grip(curve, at, (to, snap) -> curve.sketch().shifted(at, to, snap)))
                .or(() -> Knob.on(slice, function, at));
    }
}
