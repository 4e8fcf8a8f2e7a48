package org.switchbench.control.verify;

import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.Demand;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Replay;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Shot;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Trajectory;

/**
 * How far a simulation from the start is from a candidate.
 *
 * @param error the largest distance from a node, as a share of that state's range
 * @param costError as a share of the cost
 * @param breach of a constraint, as a share of its size
 * @param complaint the worst of the three, as a clause
 */
record Deviation(double error, double costError, double breach, double objective, String complaint) {
    /**
     * A jump that comes a little early or late is no error, so a node within these shares of an interval of one is also
     * compared that far beside it. A soft landing turns an error ε in the gap into one of √ε in its time.
     */
    private static final double[] BESIDE = {0.02, -0.02, 0.06, -0.06, 0.2, -0.2};

    /** Equations along the way are left out under feedback, which moves the controls that they fix. */
    static Deviation of(Candidate candidate, Sizes sizes, Shot played, boolean feedback) {
        if (!played.finished()) {
            double endless = Double.POSITIVE_INFINITY;
            return new Deviation(
                    endless,
                    endless,
                    endless,
                    Double.NaN,
                    "it fails (" + played.run().message().replaceFirst("\\.$", "") + ")");
        }
        ControlSolution claimed = candidate.solution();
        double[] ranges = Replay.ranges(claimed.nodes(), Verification.resolution(candidate));
        double[][] reached = played.solution().nodes();
        double[] times = claimed.times();
        double error = 0;
        int worst = 0;
        for (int k = 1; k < times.length; k++) {
            double distance = distance(claimed.nodes()[k], reached[k], ranges);
            for (int b = 0; b < BESIDE.length && distance > error; b++) {
                double time = times[k] + BESIDE[b] * times[1];
                if (jumpsNear(candidate.trajectory(), times[k], time)
                        || jumpsNear(played.trajectory(), times[k], time)) {
                    distance = Math.min(
                            distance,
                            distance(
                                    candidate.trajectory().stateAt(time),
                                    played.trajectory().stateAt(time),
                                    ranges));
                }
            }
            worst = distance > error ? k : worst;
            error = Math.max(error, distance);
        }
        double costError = sizes.costShare(played.cost() - claimed.objective(), claimed.objective());
        Gap gap = sizes.worst(
                Lists.filter(played.gaps(), one -> !feedback || one.demand().when() != Demand.When.INTERVAL_ENDS));
        double breach = gap == null ? 0 : sizes.share(gap);
        String complaint = gap != null && breach > Math.max(error, costError)
                ? gap.describe()
                : costError > error
                        ? "its cost differs by " + Figures.percent(costError)
                        : "it misses the state at t = " + Figures.number(times[worst]) + " by " + Figures.percent(error)
                                + " of its range";
        return new Deviation(error, costError, breach, played.cost(), complaint);
    }

    private static boolean jumpsNear(Trajectory trajectory, double time, double beside) {
        return trajectory.jumps().stream()
                .anyMatch(jump -> Math.abs(trajectory.time(jump.before()) - time) < Math.abs(beside - time));
    }

    static double distance(double[] a, double[] b, double[] ranges) {
        double largest = 0;
        for (int i = 0; i < a.length; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]) / ranges[i]);
        }
        return largest;
    }

    double worst() {
        return Math.max(error, Math.max(costError, breach));
    }
}
