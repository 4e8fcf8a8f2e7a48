package org.switchbench.ui.plane;

import java.util.List;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.result.Result;

/** The line that tells a newcomer the next step. */
final class Hints {
    private Hints() {}

    static String next(PlaneState state) {
        Shown shown = state.shown.get();
        Tool tool = state.tool.get();
        if (!state.complaint.get().isEmpty() || shown == null) {
            return state.complaint.get();
        }
        SwitchedSystem system = shown.plane().system();
        Selection selection = state.selection.get();
        if (tool == Tool.PAINT && selection.kind() == Selection.Kind.REGION) {
            return "Click cells to add them to this region. Esc lets go of it.";
        } else if (tool == Tool.ARROW && state.guided) {
            return withoutField(shown).size() == system.regions().size()
                    ? "Now give each side a field: drag an arrow in it, or click it to type one."
                    : withoutField(shown).stream()
                            .findFirst()
                            .map(name -> "Now drag an arrow in " + name
                                    + ". Fields that point at each other make the curve slide.")
                            .orElse("");
        } else if (tool == Tool.LINE && blank(shown)) {
            return "Drag across the plane to draw a line. The dynamics will switch there.";
        } else if (tool != Tool.SELECT) {
            return tool.hint;
        } else if (shown.reset() != null) {
            return "Drag the arrow's tip to where the state should jump. Delete removes the event.";
        } else if (selection.kind() == Selection.Kind.START || selection.kind() == Selection.Kind.CURVE) {
            return "Delete removes the selected "
                    + (selection.kind() == Selection.Kind.START ? "trajectory." : "curve.");
        } else if (blank(shown)) {
            return "Choose the line tool on the left, or press L, and draw a line across the plane.";
        }
        Result result = shown.plane().result();
        if (result != null && result.control() != null) {
            return "Drag the ringed point to move the start, or click a region or curve.";
        }
        List<String> bare = withoutField(shown);
        return bare.isEmpty()
                ? "Drag the ringed point, double-click for another, or click a region or curve."
                : bare.get(0) + " has no field yet. Click it to type one, or drag one with the arrow tool (A).";
    }

    /** Whether nothing switches and nothing moves, as in a new project. */
    static boolean blank(Shown shown) {
        SwitchedSystem system = shown.plane().system();
        return system.switches().isEmpty() && system.rates().stream().allMatch(Expr::isZero);
    }

    /** The names of the regions in view in which nothing moves because no field has been given. */
    static List<String> withoutField(Shown shown) {
        SwitchedSystem system = shown.plane().system();
        return system.groups().size() > 1 || !system.commonRates().stream().allMatch(Expr::isZero)
                ? List.of()
                : system.regions().stream()
                        .filter(region -> shown.layout().clearings().containsKey(region.index()))
                        .filter(region -> system.model()
                                .regions()
                                .get(region.index())
                                .dynamics()
                                .isEmpty())
                        .map(FilippovSystem.Part::name)
                        .toList();
    }
}
