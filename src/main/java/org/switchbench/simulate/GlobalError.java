package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.expr.Notation;
import org.switchbench.model.Discretization;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.ErrorEstimate;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.verify.Divergence;
import org.switchbench.simulate.verify.LastCheck;

/**
 * Estimates how far a simulation is from the true solution, by solving again with a method of order 9 and a far tighter
 * tolerance. That passes through switches, sliding and chaos as the errors themselves do.
 */
@API(status = INTERNAL)
public final class GlobalError {
    /** An error is far above the tolerance at this many times it. The second run is tighter by as much. */
    private static final double FAR = 1000;

    /** A grid has no tolerance, so there the limit is an error that shows in a plot. */
    private static final double VISIBLE = 0.01;

    /** Runs that have differed by this much have parted, however near they happen to end. */
    private static final double PARTED = 0.1;

    private static final double TOLERANCE_FOR_GRIDS = 1e-11;

    /** The second run is given up after this many elements, or ten times those of the first. */
    private static final int ELEMENTS = 100_000;

    /** A state that stays within this many roundings of zero has too few digits to have an error. */
    private static final double ROUNDINGS = 1e6;

    private GlobalError() {}

    /** The result of a request with its estimate, and a note if part of it is not to be trusted. */
    public static Result estimate(Simulator simulator, Request request, Result result, Monitor monitor) {
        if (result.status() != Status.SOLVED || result.trajectory().elements() == 0) {
            return result;
        }
        SimulationSettings own = request.settings();
        boolean controlled = LastCheck.isControlled(own);
        SimulationSettings accurate = SimulationSettings.DEFAULT
                .withHorizon(own.horizon())
                .withErrorControl(
                        controlled
                                ? Math.max(Simulator.FINEST_TOLERANCE, Math.min(own.tolerance() / FAR, 1e-8))
                                : TOLERANCE_FOR_GRIDS)
                .withDiscretization(Discretization.DEFAULT.withMethod(Discretization.Scheme.RADAU_IIA, 5));
        Request second = request.withSettings(accurate).withSensitivity(false).withElementLimit((int) Math.min(
                Integer.MAX_VALUE - 1,
                Math.max(ELEMENTS, 10L * result.trajectory().elements())));
        Result reference;
        try {
            reference = simulator.run(second, monitor);
        } catch (OutOfMemoryError besideTheFirst) {
            return result;
        }
        if (reference.status() == Status.CANCELLED || reference.status() == Status.UNVERIFIED) {
            return result;
        }
        double[] noise = simulator.stateNoise(second, reference.trajectory());
        Arrays.setAll(noise, k -> ROUNDINGS * noise[k]);
        Divergence divergence = new Divergence(result.trajectory(), reference.trajectory(), noise);
        double limit = controlled ? Math.min(VISIBLE, FAR * own.tolerance()) : VISIBLE;
        ErrorEstimate estimate = new ErrorEstimate(
                reference.status() == Status.SOLVED ? divergence.atEnd() : Double.NaN, divergence.onset(limit));
        Result estimated = result.withEstimate(estimate);
        return Double.isFinite(estimate.trustedUntil())
                ? estimated.withNote(warning(estimate, limit, Double.isFinite(divergence.onset(PARTED)), own))
                : estimated;
    }

    private static String warning(ErrorEstimate estimate, double limit, boolean parted, SimulationSettings settings) {
        double error = estimate.finalError();
        return "From t = " + Notation.number(estimate.trustedUntil(), 4) + " on the result is not to be trusted to "
                + Notation.number(limit, 2)
                + (error > limit
                        ? ": its errors add up, to about " + Notation.number(error, 2)
                                + " of a state's size at the end. "
                        : ". ")
                + advice(parted ? Math.max(error, PARTED) : error, limit, settings);
    }

    private static String advice(double error, double limit, SimulationSettings settings) {
        if (!LastCheck.isControlled(settings)) {
            return "Take more steps, or set steps = \"auto\""
                    + (settings.discretization().fesd() ? "." : " and fesd = true.");
        }
        // The global error falls about as the tolerance does, unless the two runs have parted altogether.
        double share = error > limit && error < PARTED ? limit / error : 1 / FAR;
        double tolerance = Math.pow(10, Math.floor(Math.log10(settings.tolerance() * share)));
        String shorter = "a shorter horizon; if the motion is chaotic, no tolerance helps for long.";
        if (tolerance < 10 * Simulator.FINEST_TOLERANCE) {
            return "Take " + shorter;
        }
        return "Set tolerance = " + Notation.number(tolerance, 1)
                + (settings.discretization().stages() != Discretization.AUTO
                                && settings.discretization().stages() < 5
                        ? " and stages = 5"
                        : "")
                + (error < PARTED ? "." : ", or take " + shorter);
    }
}
