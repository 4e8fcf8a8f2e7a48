package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Trajectory;

/** A motion with its controls, in the one form in which every finder hands it over. It is of the problem's own system. */
@API(status = INTERNAL)
public interface Candidate {
    Trajectory trajectory();

    /** Unchecked. A node is the state before any jump at its time. */
    ControlSolution solution();

    /** The sizes that it was solved with. A state that moves far less than its size is at rest. */
    Scales scales();

    /** The largest residual of the FESD equations. */
    double residual();

    default double[] unknowns() {
        return new double[0];
    }

    default Plan plan() {
        ControlSolution solution = solution();
        return new Plan(solution.times()[solution.controls().length], solution.controls(), unknowns());
    }
}
