package org.switchbench.simulate.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;

/** Decides whether a finished simulation may be called solved. An instance serves one thread. */
@API(status = INTERNAL)
public final class LastCheck {
    /** A residual above this is more than a projection on a fair grid leaves. */
    private static final double LARGE_RESIDUAL = 1e-3;

    /** The η of {@link InclusionCheck} on a grid, and at most with error control. */
    private static final double VISIBLE = 0.02;

    private final SwitchedSystem system;
    private final ModelSampler.Compiled model;

    public LastCheck(SwitchedSystem system) {
        this.system = system;
        model = ModelSampler.compile(system);
    }

    /**
     * With error control a fault makes the result unverified. A grid or time-stepping, which the user chose, gets a note.
     *
     * @param trajectory the result's, with a side for every switching function of this system
     * @param doubt a fault that the solver has found itself, as a clause
     * @param handedOver the elements that start with a jump to the limit of infinitely many switches
     */
    public Result judge(
            Result result, Trajectory trajectory, Request request, @Nullable String doubt, IntPredicate handedOver) {
        if (result.status() != Status.SOLVED) {
            return result;
        }
        SimulationSettings settings = request.settings();
        boolean controlled = isControlled(settings);
        // Half the digits that were asked for are far above any sound error, and far below any fault.
        double share = controlled ? Math.min(VISIBLE, Math.sqrt(settings.tolerance())) : VISIBLE;
        String fault = doubt != null
                ? doubt
                : new InclusionCheck(system, model, request, trajectory, result.control(), share).fault(handedOver);
        if (fault == null && !system.events().isEmpty()) {
            fault = new EventCheck(system, request, trajectory, share).fault();
        }
        if (fault == null
                && !(result.fesdResidual() <= (controlled ? Math.max(LARGE_RESIDUAL, share) : LARGE_RESIDUAL))) {
            fault = "the FESD equations hold only to " + Notation.number(result.fesdResidual(), 2);
        }
        if (fault == null) {
            return result;
        }
        String finding = "The trajectory does not satisfy the model: " + fault + ". ";
        return controlled
                ? result.withStatus(
                        Status.UNVERIFIED,
                        finding
                                + "Look there for a division by zero, a root or a jump in the formulas, or try a tighter tolerance.")
                : result.withNote(finding + "Take more steps, or steps = \"auto\""
                        + (settings.discretization().fesd() ? "." : " with fesd = true."));
    }

    public static boolean isControlled(SimulationSettings settings) {
        return settings.steps() == SimulationSettings.AUTO
                && settings.discretization().fesd();
    }
}
