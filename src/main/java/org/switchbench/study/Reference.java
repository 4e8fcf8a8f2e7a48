package org.switchbench.study;

import java.util.Arrays;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Discretization;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** The most accurate final state that can be had, and how far it can be trusted. */
final class Reference {
    /** A few hundred roundings; tighter than that, error control chases noise. */
    private static final double TOLERANCE = 1e-13;

    /** The rounding that a few thousand steps gather. */
    private static final double LEAST_UNCERTAINTY = 1e-14;

    private static final int STAGES = 5;

    final Result result;

    /** The distance to a second solution by the other family of methods; NaN if there is none. */
    final double uncertainty;

    private final double[] scales;

    Reference(SwitchedSystem system, double horizon, Monitor monitor) {
        Result radau = solve(system, horizon, Scheme.RADAU_IIA, monitor);
        Trajectory path = radau.trajectory();
        scales = new double[path.stateNames().size()];
        for (int boundary = 0; boundary <= path.elements(); boundary++) {
            for (int i = 0; i < scales.length; i++) {
                scales[i] = Math.max(scales[i], Math.abs(path.state(boundary, i)));
            }
        }
        // A state that never leaves rounding has no size of its own, so it takes that of the largest.
        double largest = Arrays.stream(scales).max().orElse(0);
        Arrays.setAll(scales, i -> scales[i] > LEAST_UNCERTAINTY * largest ? scales[i] : largest);
        result = radau;
        double distance = solved() ? error(solve(system, horizon, Scheme.GAUSS_LEGENDRE, monitor)) : Double.NaN;
        uncertainty = Math.max(distance, LEAST_UNCERTAINTY);
    }

    private static Result solve(SwitchedSystem system, double horizon, Scheme scheme, Monitor monitor) {
        SimulationSettings settings = SimulationSettings.DEFAULT
                .withHorizon(horizon)
                .withErrorControl(TOLERANCE)
                .withDiscretization(Discretization.DEFAULT.withMethod(scheme, STAGES));
        return Simulator.of(system).run(Request.of(system).withSettings(settings), monitor);
    }

    boolean solved() {
        return result.status() == Status.SOLVED;
    }

    /** max_i |x_i(T) − x*_i(T)| / max_t |x*_i(t)|, or NaN for a run that did not get there. */
    double error(Result run) {
        if (run.status() != Status.SOLVED) {
            return Double.NaN;
        }
        double[] exact = result.trajectory().finalState();
        double[] found = run.trajectory().finalState();
        double error = 0;
        for (int i = 0; i < exact.length; i++) {
            error = Math.max(error, Math.abs(found[i] - exact[i]) / (scales[i] > 0 ? scales[i] : 1));
        }
        return error;
    }
}
