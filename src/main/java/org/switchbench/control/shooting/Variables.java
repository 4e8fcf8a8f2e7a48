package org.switchbench.control.shooting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Plan;
import org.switchbench.model.OptimalControl;

/** A plan as one vector, each entry divided by its size: the controls by interval, the unknowns, and a free horizon. */
@API(status = INTERNAL)
public final class Variables {
    public final int count;
    public final int controls;
    public final int intervals;
    public final double[] lower;
    public final double[] upper;
    final double[] sizes;

    /** The place of a free horizon, or −1. */
    public final int horizon;

    private final ControlProblem problem;

    /** The horizon and any unknown without both bounds take their sizes from this plan. */
    public Variables(ControlProblem problem, double[] controlSizes, Plan around) {
        this.problem = problem;
        OptimalControl.Horizon range = problem.settings().horizon();
        controls = controlSizes.length;
        intervals = around.controls().length;
        horizon = range.free() ? unknown(around.unknowns().length) : -1;
        count = unknown(around.unknowns().length) + (range.free() ? 1 : 0);
        lower = new double[count];
        upper = new double[count];
        sizes = new double[count];
        double[] least = problem.controlLower();
        double[] most = problem.controlUpper();
        for (int v = 0; v < unknown(0); v++) {
            set(v, least[v % controls], most[v % controls], controlSizes[v % controls]);
        }
        for (int j = 0; j < around.unknowns().length; j++) {
            double min = problem.unknowns().min()[j];
            double max = problem.unknowns().max()[j];
            double size = Double.isFinite(max - min)
                    ? (max - min) / 2
                    : Math.max(
                            Math.abs(around.unknowns()[j]),
                            Math.abs(problem.unknowns().guess()[j]));
            set(unknown(j), min, max, size > 0 ? size : 1);
        }
        if (range.free()) {
            // A simulation needs some time to pass.
            set(horizon, Math.max(range.min(), 1e-9 * range.max()), range.max(), around.horizon());
        }
    }

    private void set(int variable, double min, double max, double size) {
        sizes[variable] = size;
        lower[variable] = min / size;
        upper[variable] = max / size;
    }

    public int control(int interval, int control) {
        return interval * controls + control;
    }

    public int unknown(int index) {
        return intervals * controls + index;
    }

    public double[] of(Plan plan) {
        double[] point = new double[count];
        Arrays.setAll(
                point,
                v -> (v == horizon
                                ? plan.horizon()
                                : v < unknown(0)
                                        ? plan.controls()[v / controls][v % controls]
                                        : plan.unknowns()[v - unknown(0)])
                        / sizes[v]);
        return point;
    }

    /** The plan of a point, moved into its bounds. */
    public Plan plan(double[] point) {
        double[][] inputs = new double[intervals][controls];
        for (int k = 0; k < intervals; k++) {
            for (int j = 0; j < controls; j++) {
                inputs[k][j] = point[control(k, j)] * sizes[control(k, j)];
            }
            problem.bounded(inputs[k]);
        }
        double[] unknowns = problem.unknowns().min();
        double[] most = problem.unknowns().max();
        Arrays.setAll(unknowns, j -> Math.max(unknowns[j], Math.min(most[j], point[unknown(j)] * sizes[unknown(j)])));
        OptimalControl.Horizon range = problem.settings().horizon();
        double end = horizon < 0
                ? range.guess()
                : Math.max(
                        range.min(), Math.min(range.max(), Math.max(lower[horizon], point[horizon]) * sizes[horizon]));
        return new Plan(end, inputs, unknowns);
    }
}
