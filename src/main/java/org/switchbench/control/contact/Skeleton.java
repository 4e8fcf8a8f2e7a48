package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.NlpSolution;

/** What every transcription of the problem has: interval boundaries, controls, and the user's costs and constraints. */
final class Skeleton {
    static final double FREE = Double.POSITIVE_INFINITY;
    private static final int[] NOTHING = {};

    final Program program = new Program();

    /** Variables that are fixed at these numbers. */
    final int zero = fixed(0);

    final int one = fixed(1);

    final int[] times;
    final int[][] controls;

    private final Setting setting;
    private final ControlProblem problem;
    private final List<Integer> demands = new ArrayList<>();
    private final double[] lower;
    private final double[] upper;

    Skeleton(Setting setting, double[] timeGuess, double[][] controlGuess) {
        this.setting = setting;
        problem = setting.problem;
        lower = problem.stateLower();
        upper = problem.stateUpper();
        int intervals = controlGuess.length;
        OptimalControl.Horizon horizon = setting.options.horizon();
        times = new int[intervals + 1];
        times[0] = zero;
        controls = new int[intervals][setting.equations.controls];
        for (int k = 1; k <= intervals; k++) {
            if (horizon.free()) {
                // Each boundary is tied to the one before it: one end time in every interval would fill the matrix.
                times[k] = program.variable(
                        k < intervals ? -FREE : horizon.min(),
                        k < intervals ? FREE : horizon.max(),
                        timeGuess[k],
                        setting.scales.time);
                if (k > 1) {
                    double unit = setting.scales.time;
                    linear("equal intervals", new int[] {times[k], times[k - 1]}, 1 / unit, -k / (k - 1.0) / unit)
                            .setBounds(0, 0, 0);
                }
            } else {
                times[k] = fixed(k == intervals ? horizon.guess() : horizon.guess() * k / intervals);
            }
            double[] guess = controlGuess[k - 1];
            Arrays.setAll(
                    controls[k - 1],
                    j -> program.variable(
                            problem.controlLower()[j],
                            problem.controlUpper()[j],
                            guess[j],
                            setting.scales.controls[j]));
        }
    }

    int fixed(double value) {
        return program.variable(value, value, value, 1);
    }

    int[] initialState() {
        return Arrays.stream(problem.initialState()).mapToInt(this::fixed).toArray();
    }

    int state(int index, double guess) {
        return program.variable(lower[index], upper[index], guess, setting.scales.states[index]);
    }

    int[] state(double[] guess) {
        int[] variables = new int[lower.length];
        Arrays.setAll(variables, i -> state(i, guess[i]));
        return variables;
    }

    /** The row Σ weights · variables ≥ 0. */
    Placement linear(String label, int[] variables, double... weights) {
        int count = variables.length;
        Block sum = setting.block(
                block -> block.nonNegative(Expr.dot(block.variables(count), block.constants(count)), ""), "sum", count);
        return program.place(sum, label, variables, weights);
    }

    static String during(int interval) {
        return "in interval " + (interval + 1);
    }

    /** A stage point's share of the running cost, and the inequalities on the states. */
    void addStage(Site site, int interval, double quadratureWeight) {
        addDemands(site, setting.block(block -> writePath(block, true), "stage"), during(interval), quadratureWeight);
    }

    /** The same for the right end of an interval, with the other path constraints. The site must span the interval. */
    void addNode(Site site, int interval, double quadratureWeight) {
        addDemands(site, setting.block(block -> writePath(block, false), "node"), during(interval), quadratureWeight);
        addConstraints(site, problem.waypointsAfter(interval), interval);
    }

    /** At the left end of an interval, the inequalities on states and controls together, which jump there. */
    void addOpening(Site site, int interval) {
        addConstraints(
                site,
                Lists.filter(
                        problem.path(),
                        constraint -> isOnStates(constraint)
                                && Graph.dependsOn(
                                        constraint.gap(), problem.system().controls())),
                interval);
    }

    private void addConstraints(Site site, List<Constraint> constraints, int interval) {
        if (!constraints.isEmpty()) {
            Block rows = setting.block(
                    block -> {
                        Point point = Site.declare(block, setting.equations).point();
                        constraints.forEach(constraint -> require(block, point, constraint));
                    },
                    constraints);
            addDemands(site, rows, during(interval));
        }
    }

    private boolean isOnStates(Constraint constraint) {
        return !constraint.equality()
                && Graph.dependsOn(
                        constraint.gap(),
                        Lists.join(
                                problem.system().states(),
                                List.of(problem.system().time())));
    }

    void addEnd(Site site) {
        addDemands(site, setting.block(this::writeEnd, "end"), "at the end");
    }

    private void addDemands(Site site, Block block, String label, double... constants) {
        Placement placement = site.place(program, block, label, NOTHING, constants);
        for (int row = 0; row < block.rowCount(); row++) {
            demands.add(placement.row(row));
        }
    }

    /** The user's constraint that costs most, or else the row that is furthest from holding, for a message. */
    String hardest(NlpSolution solution) {
        int violated = solution.status().converged() ? -1 : solution.mostViolated();
        int row = demands.contains(violated)
                ? violated
                : demands.stream()
                        .max(Comparator.comparingDouble(demand -> Math.abs(solution.multipliers()[demand])))
                        .filter(demand -> Math.abs(solution.multipliers()[demand]) > 1)
                        .orElse(violated);
        return row < 0 ? "" : program.describe(row);
    }

    private void writePath(Block.Builder block, boolean atStage) {
        Site.Symbols site = Site.declare(block, setting.equations);
        Expr running = setting.equations.at(site.point(), problem.runningCost());
        block.addCost(block.constant().times(site.h()).times(running).times(1 / setting.scales.cost));

        problem.path().stream()
                .filter(constraint -> atStage == isOnStates(constraint))
                .forEach(constraint -> require(block, site.point(), constraint));
    }

    private void writeEnd(Block.Builder block) {
        Point point = Site.declare(block, setting.equations).point();
        block.addCost(setting.equations.at(point, problem.terminalCost()).times(1 / setting.scales.cost));
        problem.terminal().forEach(constraint -> require(block, point, constraint));
    }

    private void require(Block.Builder block, Point point, Constraint constraint) {
        double size = setting.scales.variation(constraint.gap(), 0);
        block.constraint(
                setting.equations.at(point, constraint.gap()).times(size > 0 ? 1 / size : 1),
                constraint.equality() ? 0 : -FREE,
                0,
                "'" + constraint.text() + "'");
    }

    static double[] read(double[] values, int[] variables) {
        return Arrays.stream(variables)
                .mapToDouble(variable -> values[variable])
                .toArray();
    }

    Motion motion(double[] values, List<Piece> pieces) {
        return new Motion(
                read(values, times),
                Arrays.stream(controls).map(u -> read(values, u)).toArray(double[][]::new),
                pieces);
    }
}
