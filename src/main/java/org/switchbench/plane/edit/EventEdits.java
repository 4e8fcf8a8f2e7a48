package org.switchbench.plane.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.switchbench.dcs.Guards;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.model.KeyPath;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Slice;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;

/** Makes curves the guards of events, and takes such events away. */
@API(status = INTERNAL)
public final class EventEdits {
    private static final KeyPath EVENTS = KeyPath.of("events");

    /** The length of a new reset, as a share of the frame. */
    private static final double FIRST_JUMP = 0.25;

    private EventEdits() {}

    /**
     * Adds an event that fires as a named curve is crossed from the initial point's side, and throws the state back. If
     * the field is the same on both sides, their regions grow together.
     */
    public static String add(Project project, String curve, Portrait view, Snap snap) {
        Slice slice = view.slice();
        Plane plane = slice.plane();
        SwitchedSystem system = project.system();
        int function = CurveEdits.positiveSide(system, curve).functions().first();
        Expr psi = plane.system().psis().get(function);
        double sign = slice.evaluate(psi, plane.project(system.initialState(), 0)) > 0 ? -1 : 1;
        Map<String, Object> set = new LinkedHashMap<>();
        Frame frame = view.frame();
        view.stretches().stream()
                .filter(stretch -> stretch.function() == function)
                .flatMap(stretch -> stretch.points().stream())
                .min(Comparator.comparingDouble(at -> frame.distance(at, frame.at(0.5, 0.5))))
                .ifPresent(at -> {
                    // Down the gradient, with each side of the frame counted as 1.
                    double across = plane.x() == plane.time()
                            ? 0
                            : frame.width()
                                    * slice.evaluate(Derivatives.derivative(psi, Expr.symbol(plane.xName())), at);
                    double up = plane.y() == plane.time()
                            ? 0
                            : frame.height()
                                    * slice.evaluate(Derivatives.derivative(psi, Expr.symbol(plane.yName())), at);
                    double step = -sign * FIRST_JUMP / Math.hypot(across, up);
                    if (Double.isFinite(step)) {
                        set.put(
                                plane.xName(),
                                Reset.shifted(plane.xName(), step * across * frame.width(), 4 * snap.x()));
                        set.put(plane.yName(), Reset.shifted(plane.yName(), step * up * frame.height(), 4 * snap.y()));
                    }
                });
        set.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        Map<String, Object> event = new LinkedHashMap<>();
        event.put("name", curve);
        event.put("when", curve + (sign > 0 ? " > 0" : " < 0"));
        event.put("set", set);
        return TomlEditor.append(
                dividesNothing(system, function)
                        ? CurveEdits.merge(project, curve, SignSet.side(function, sign < 0))
                        : project.text(),
                EVENTS,
                event);
    }

    private static boolean dividesNothing(SwitchedSystem system, int function) {

        SignSet above = SignSet.side(function, true);
        return system.groups().stream()
                .allMatch(group -> group.regions().stream()
                        .allMatch(region -> group.regions().stream()
                                .allMatch(other -> region.field().equals(other.field())
                                        || CurveEdits.spread(
                                                                region.claimed().and(above),
                                                                function,
                                                                system.switches()
                                                                        .size())
                                                        .and(other.claimed().without(above))
                                                == SignSet.NONE)));
    }

    /** Removes every event that watches a switching function. */
    public static String remove(String text, SwitchedSystem system, int function) {
        List<Integer> events = Guards.of(system, function);
        String changed = text;
        for (int k = events.size() - 1; k >= 0; k--) {
            changed = TomlEditor.remove(changed, EVENTS.child(events.get(k)));
        }
        return changed;
    }
}
