package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Probe;
import org.switchbench.result.Trajectory;

/**
 * What a motion's states and constraints are measured against, so that their units do not matter. A constraint's size is
 * the farthest that its gap is from zero along the motion, and at least a tenth of what the states' and controls' own
 * sizes change it by.
 *
 * @param negligibleCost a cost below this is zero, and has no relative error
 */
@API(status = INTERNAL)
public record Sizes(double[] states, double[] controls, double[] demands, double negligibleCost) {
    /** A state that moves by less than this share of its usual size is taken to rest, and keeps that size. */
    public static final double RESTING = 1e-5;

    /** A state that moves little around a large value has at least this share of the value as its size. */
    private static final double OFFSET = 1e-2;

    /** Shares of the same size for the running and the terminal cost, whose weight may be huge. */
    private static final double NO_RUNNING_COST = 1e-3;

    private static final double NO_TERMINAL_COST = 1e-6;
    private static final double MOVE = 0.1;
    private static final int SAMPLES = 16;
    private static final int MOVED_SAMPLES = 2;

    /** Leaves the inspector on the motion. */
    public static Sizes of(ControlProblem problem, Inspector inspector, Candidate motion) {
        Trajectory trajectory = motion.trajectory();
        ControlSolution solution = motion.solution();
        double[] states = extents(
                Lists.tabulate(trajectory.elements() + 1, trajectory::state),
                motion.scales().states());
        double[] controls =
                extents(List.of(solution.controls()), motion.scales().controls());
        Probe probe = inspector
                .on(trajectory, solution, problem.parameters(motion.unknowns()))
                .probe();
        double[] outputs = new double[inspector.terminal() + 1];
        for (int s = 0; s <= SAMPLES; s++) {
            double[] values = probe.at(trajectory.endTime() * s / SAMPLES).clone();
            widen(outputs, values, new double[values.length]);
            // The probe's inputs are the states, the time, and then the controls.
            for (int i = 0; s > 0 && s % (SAMPLES / MOVED_SAMPLES) == 0 && i < states.length + controls.length; i++) {
                widen(
                        outputs,
                        i < states.length
                                ? probe.moved(i, MOVE * states[i])
                                : probe.moved(i + 1, MOVE * controls[i - states.length]),
                        values);
            }
        }
        double[] demands = new double[problem.demands().size()];
        Arrays.setAll(demands, d -> outputs[d] > 0 ? outputs[d] : 1);
        return new Sizes(
                states,
                controls,
                demands,
                NO_RUNNING_COST * trajectory.endTime() * outputs[inspector.running()]
                        + NO_TERMINAL_COST * outputs[inspector.terminal()]
                        + Double.MIN_NORMAL);
    }

    private static void widen(double[] sizes, double[] values, double[] from) {
        for (int d = 0; d < sizes.length; d++) {
            sizes[d] =
                    Double.isFinite(values[d] - from[d]) ? Math.max(sizes[d], Math.abs(values[d] - from[d])) : sizes[d];
        }
    }

    /** The size of each quantity among some points; one that rests keeps its usual size. */
    public static double[] extents(List<double[]> points, double[] usual) {
        double[] sizes = new double[usual.length];
        Arrays.setAll(sizes, i -> {
            double size = extent(points, i);
            return size > RESTING * usual[i] ? size : usual[i];
        });
        return sizes;
    }

    /** The size of the quantity that takes the values at one index of some points. */
    public static double extent(List<double[]> points, int index) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double[] point : points) {
            if (Double.isFinite(point[index])) {
                lowest = Math.min(lowest, point[index]);
                highest = Math.max(highest, point[index]);
            }
        }
        return lowest > highest ? 0 : Math.max(highest - lowest, OFFSET * Math.max(highest, -lowest));
    }

    /** A difference from a cost as a share of it. */
    public double costShare(double difference, double cost) {
        return Math.abs(difference) / Math.max(Math.abs(cost), negligibleCost);
    }

    /** A gap's breach as a share of its constraint's size. */
    public double share(Gap gap) {
        return gap.binds() ? gap.breach() / demands[gap.index()] : 0;
    }

    /** The gap with the largest share, or null if all hold. */
    public @Nullable Gap worst(List<Gap> gaps) {
        Gap worst = null;
        for (Gap gap : gaps) {
            worst = share(gap) > (worst == null ? 0 : share(worst)) ? gap : worst;
        }
        return worst;
    }

    public double worstShare(List<Gap> gaps) {
        Gap worst = worst(gaps);
        return worst == null ? 0 : share(worst);
    }
}
