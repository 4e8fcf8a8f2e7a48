package org.switchbench.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.result.Mode;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Trajectory;

/**
 * J = ∂(√w q)/∂θ for each measurement of a quantity q(x, t, θ). It is exact, q_x ∂x/∂θ + q_θ, wherever the simulator's
 * sensitivities tell all. They do not for a sliding α, a contact force or an algebraic unknown, for a parameter that
 * places a signal's times, or after a run has stopped; there it comes from differences.
 */
final class Jacobian {
    /** Columns are known to these shares of their length: to the simulator's accuracy, or to that of a difference. */
    private static final double EXACT = 1e-7;

    private static final double DIFFERENCED = 1e-4;

    private Jacobian() {}

    static Linearisation of(FitProblem problem, Trial trial, List<Sensitivity> samples) {
        double[][] columns = exact(problem, trial, samples);
        double accuracy = EXACT;
        double[] sizes = problem.sizes(trial.values);
        for (int j = 0; j < columns.length; j++) {
            if (!Double.isFinite(Data.squares(columns[j]))) {
                columns[j] = differences(problem, trial, j, Math.sqrt(problem.tolerance()) * sizes[j]);
                accuracy = DIFFERENCED;
            }
            // An unknown whose doubling would be lost in the error of the derivatives has no effect.
            if (Data.squares(columns[j]) * sizes[j] * sizes[j] <= 1e-6 * accuracy * accuracy * trial.data.energy()) {
                Arrays.fill(columns[j], 0);
            }
        }
        return new Linearisation(columns, trial.residuals, accuracy);
    }

    /** By unknown; a column that is not to be had this way holds NaN. */
    private static double[][] exact(FitProblem problem, Trial trial, List<Sensitivity> samples) {
        List<Expr> unknowns = problem.free.symbols();
        double[][] columns = new double[unknowns.size()][trial.data.size];
        List<Expr> quantities = Lists.map(trial.data.parts, part -> problem.free.valued(part.quantity(trial.run)));
        if (samples.size() < trial.data.times.length || !followsTheState(quantities, trial.run, unknowns)) {
            Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
            return columns;
        }
        List<Expr> states = trial.run.system().states();
        int[] inputs = problem.free.names().stream()
                .mapToInt(samples.get(0).inputs()::indexOf)
                .toArray();
        int row = 0;
        for (int q = 0; q < quantities.size(); q++) {
            Observations part = trial.data.parts.get(q);
            Probe gradient = trial.run.probe(Derivatives.gradient(quantities.get(q), Lists.join(states, unknowns)));
            for (double time : part.times()) {
                double[] slopes = gradient.at(time);
                double factor = Math.sqrt(part.source().weight()) * trial.data.slope(trial.residuals[row]);
                double[][] moves =
                        samples.get(Arrays.binarySearch(trial.data.times, time)).values();
                for (int j = 0; j < inputs.length; j++) {
                    double slope = states.contains(unknowns.get(j)) ? 0 : slopes[states.size() + j];
                    for (int i = 0; i < states.size() && inputs[j] >= 0; i++) {
                        slope += slopes[i] * moves[i][inputs[j]];
                    }
                    columns[j][row] = inputs[j] < 0 ? Double.NaN : factor * slope;
                }
                row++;
            }
        }
        return columns;
    }

    /** Whether all that the quantities read is a state, an unknown, or constant between switches. */
    private static boolean followsTheState(List<Expr> quantities, Readout run, List<Expr> unknowns) {
        SwitchedSystem system = run.system();
        Trajectory trajectory = run.result().trajectory();
        Set<Expr> others = Graph.symbols(quantities);
        Lists.join(system.states(), unknowns, List.of(system.time()), system.flags())
                .forEach(others::remove);
        for (int j = 0; j < system.alphas().size(); j++) {
            int function = j;
            if (others.contains(system.alphas().get(j))
                    && IntStream.range(0, trajectory.elements())
                            .noneMatch(e -> trajectory.mode(e).sides().get(function) == Mode.Side.SLIDING)) {
                others.remove(system.alphas().get(j));
            }
        }
        return others.isEmpty() && run.result().notes().stream().noneMatch(note -> note.contains("no derivative"));
    }

    /**
     * Central differences. Where the two sides disagree, a jump has passed over the measurement on one of them, and
     * the smaller counts.
     */
    private static double[] differences(FitProblem problem, Trial trial, int j, double step) {
        double[] ahead = oneSided(trial, j, Math.min(problem.max[j], trial.values[j] + step));
        double[] behind = oneSided(trial, j, Math.max(problem.min[j], trial.values[j] - step));
        double[] column = new double[trial.data.size];
        Arrays.setAll(column, i -> {
            double small = Math.abs(ahead[i]) < Math.abs(behind[i]) || Double.isNaN(behind[i]) ? ahead[i] : behind[i];
            boolean agree = Math.abs(ahead[i] - behind[i]) <= Math.abs(small);
            return agree ? (ahead[i] + behind[i]) / 2 : Double.isNaN(small) ? 0 : small;
        });
        return column;
    }

    private static double[] oneSided(Trial trial, int j, double value) {
        Trial other = trial.moved(j, value);
        double[] slopes = new double[trial.data.size];
        Arrays.setAll(
                slopes,
                i -> other.failed()
                        ? Double.NaN
                        : (trial.residuals[i] - other.residuals[i]) / (value - trial.values[j]));
        return slopes;
    }
}
