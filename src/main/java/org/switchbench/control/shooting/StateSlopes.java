package org.switchbench.control.shooting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Plan;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Sensitivity;
import org.switchbench.simulate.Simulation;
import org.switchbench.simulate.sensitivity.SensitivitySeeds;

/**
 * The derivatives S = ∂x/∂z of a shot's states by its {@link Variables}, at fixed times. The simulator gives each
 * interval's own, through all switches and jumps, and they are chained: S(t) = A(t) S(t_k) + B(t) ∂u_k/∂z + P(t) ∂p/∂z +
 * d(t) ∂t_k/∂z, where d is the effect of a later start of the interval. A last row holds the integral of the running cost.
 */
final class StateSlopes {
    /** The step of a central difference, as a share of a size. */
    static final double STEP = 1e-6;

    private final Variables variables;
    private final Plan plan;
    private final int states;
    private final List<String> controlNames;
    private final List<String> unknownNames;
    private final double[] times;
    private final List<Sensitivity> samples;
    private final List<double[][]> nodes = new ArrayList<>();

    private StateSlopes(
            ControlProblem problem, Variables variables, Plan plan, double[] times, Simulation run, Sensitivity last) {
        this.variables = variables;
        this.plan = plan;
        this.times = times;
        states = problem.system().states().size();
        controlNames = problem.controlNames();
        unknownNames = Lists.map(
                problem.unknowns().names(),
                name -> problem.system().stateNames().contains(name) ? "" : name);
        samples = run.sensitivities();
        double[][] first = new double[states + 1][variables.count];
        for (int j = 0; j < unknownNames.size(); j++) {
            double[] above = problem.initialState(moved(variables, plan, j, 1));
            double[] below = problem.initialState(moved(variables, plan, j, -1));
            for (int i = 0; i < states; i++) {
                first[i][variables.unknown(j)] = (above[i] - below[i]) / (2 * STEP);
            }
        }
        nodes.add(first);
        for (Sensitivity step : Lists.join(run.steps(), List.of(last))) {
            nodes.add(chained(step, nodes.size() - 1));
        }
    }

    /** At the nodes and at some times, which must be in order. Null if the derivatives do not exist. */
    static @Nullable StateSlopes of(Shooter shooter, Variables variables, Plan plan, double[] times, double tolerance) {
        ControlProblem problem = shooter.problem;
        List<String> inputs = Lists.join(
                problem.system().stateNames(),
                problem.controlNames(),
                problem.unknowns().names());
        Simulation run =
                shooter.run(problem.request(plan, plan.openLoop(), tolerance).withSensitivities(inputs, times));
        Sensitivity last = run.result().sensitivity();
        return last == null
                        || run.sensitivities().size() < times.length
                        || run.steps().size() + 1 != variables.intervals
                ? null
                : new StateSlopes(problem, variables, plan, times, run, last);
    }

    /** The unknowns with one of them a step up or down. */
    static double[] moved(Variables variables, Plan plan, int unknown, int sign) {
        double[] values = plan.unknowns().clone();
        values[unknown] += sign * STEP * variables.sizes[variables.unknown(unknown)];
        return values;
    }

    /** As the motion arrives at a boundary of the intervals. */
    double[][] atNode(int boundary) {
        return nodes.get(boundary);
    }

    /** At one of the chosen times, which lies in this interval. */
    double[][] at(double time, int interval) {
        return chained(samples.get(Arrays.binarySearch(times, time)), interval);
    }

    private double[][] chained(Sensitivity step, int interval) {
        double[][] before = nodes.get(interval);
        double[][] after = new double[states + 1][variables.count];
        after[states] = before[states].clone();
        List<String> inputs = step.inputs();
        for (int i = 0; i < step.values().length; i++) {
            double[] map = step.values()[i];
            double[] row = after[i];
            for (int m = 0; m < states; m++) {
                Vectors.add(row, map[m], before[m]);
            }
            for (int j = 0; j < controlNames.size(); j++) {
                add(row, variables.control(interval, j), map[inputs.indexOf(controlNames.get(j))]);
            }
            for (int j = 0; j < unknownNames.size(); j++) {
                if (!unknownNames.get(j).isEmpty()) {
                    add(row, variables.unknown(j), map[inputs.indexOf(unknownNames.get(j))]);
                }
            }
            if (variables.horizon >= 0) {
                add(
                        row,
                        variables.horizon,
                        map[inputs.indexOf(SensitivitySeeds.DELAY)] * plan.time(interval) / plan.horizon());
            }
        }
        return after;
    }

    private void add(double[] row, int variable, double slope) {
        row[variable] += slope * variables.sizes[variable];
    }
}
