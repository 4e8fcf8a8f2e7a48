package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FreeValues;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;
import org.switchbench.simulate.ControlLaw;

/**
 * All that the optimiser chooses.
 *
 * @param controls {@code [interval][control]}, on equal intervals
 * @param unknowns in the order of their list
 */
@API(status = INTERNAL)
public record Plan(double horizon, double[][] controls, double[] unknowns) {
    /** The file's own guess, or an earlier result's. Unknowns are matched by name, and kept within their bounds. */
    public static Plan of(ControlProblem problem, @Nullable Result earlier) {
        ControlSolution old = earlier == null ? null : earlier.control();
        Plan plan = stretched(
                problem, old == null ? problem.settings().horizon().guess() : old.times()[old.controls().length], old);
        FreeValues free = problem.unknowns();
        for (int j = 0; earlier != null && j < plan.unknowns.length; j++) {
            double value = earlier.unknowns().getOrDefault(free.names().get(j), plan.unknowns[j]);
            plan.unknowns[j] = Math.max(free.min()[j], Math.min(free.max()[j], value));
        }
        return plan;
    }

    /** Controls up to some end, on the nearest horizon that is allowed. They are matched by name, and new ones take the file's guess. */
    public static Plan stretched(ControlProblem problem, double end, @Nullable ControlSolution old) {
        OptimalControl settings = problem.settings();
        double horizon =
                Math.max(settings.horizon().min(), Math.min(settings.horizon().max(), end));
        double[][] controls = new double[settings.intervals()][];
        for (int k = 0; k < controls.length; k++) {
            double middle = (k + 0.5) / controls.length;
            double[] input = problem.guessControl(middle * horizon);
            for (int j = 0; old != null && j < input.length; j++) {
                int place = old.controlNames().indexOf(problem.controlNames().get(j));
                double value = place < 0 ? Double.NaN : old.controls()[old.intervalAt(middle * end)][place];
                input[j] = Double.isFinite(value) ? value : input[j];
            }
            controls[k] = problem.bounded(input);
        }
        return new Plan(horizon, controls, problem.unknowns().guess());
    }

    /** The time of a boundary of the intervals. */
    public double time(int boundary) {
        return boundary == controls.length ? horizon : horizon * boundary / controls.length;
    }

    public Plan with(double[][] others) {
        return new Plan(horizon, others, unknowns);
    }

    /** Sets each interval's controls whatever the state. */
    public ControlLaw openLoop() {
        double[] starts = new double[controls.length];
        Arrays.setAll(starts, this::time);
        return ControlLaw.of(starts, (interval, state) -> controls[interval]);
    }
}
