package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Demand;
import org.switchbench.control.verify.Answer;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.Signals;
import org.switchbench.mpcc.Task;
import org.switchbench.nlp.NlpSolution;

/** An optimal control problem's costs, bounds and constraints on a grid. It serves one thread. */
@API(status = INTERNAL)
public final class Transcription implements Task {
    /** When constraints conflict, those along the way weigh this much more than those at the end. */
    private static final double PATH_PRIORITY = 100;

    private final ControlProblem problem;
    private final Scaling scaling;
    private final boolean elastic;
    private final Costs costs;

    /** Of the grid that was posed last. */
    private final BitSet constraintRows = new BitSet();

    /** An elastic transcription has no other cost than the breach of the constraints, the states' bounds included. */
    public Transcription(Scaling scaling, boolean elastic) {
        problem = scaling.problem();
        this.scaling = scaling;
        this.elastic = elastic;
        costs = scaling.costs();
    }

    /** Gives a switching function to whatever is nonsmooth in the costs and constraints and is not a convex kink. */
    public static ControlProblem admit(ControlProblem problem) {
        List<Expr> nonsmooth = new ArrayList<>();
        for (Expr cost : List.of(problem.runningCost(), problem.terminalCost())) {
            nonsmooth.addAll(new Epigraph(cost, true).leftovers());
        }
        for (Constraint constraint : Lists.map(problem.demands(), Demand::constraint)) {
            nonsmooth.addAll(new Epigraph(constraint.gap(), !constraint.equality()).leftovers());
        }
        return nonsmooth.isEmpty()
                ? problem
                : ControlProblem.of(problem.system().watching(nonsmooth));
    }

    @Override
    public boolean freeHorizon() {
        return problem.settings().horizon().free();
    }

    @Override
    public boolean readsTime() {
        List<Expr> alongTheWay = Lists.join(Constraint.gaps(problem.path()), List.of(problem.runningCost()));
        return !problem.settings().waypoints().isEmpty()
                || Graph.symbols(alongTheWay).contains(problem.system().time());
    }

    /** To call a problem infeasible takes the whole homotopy. */
    @Override
    public boolean takesEarlyOptimum() {
        return !elastic;
    }

    @Override
    public double cost(Path path) {
        if (!elastic) {
            return costs.total(path) / scaling.cost();
        }
        Answer broken = new PathCandidate(scaling, path).infeasibility(0);
        return broken == null ? 0 : broken.doubt();
    }

    @Override
    public void pose(Grid grid) {
        pose(grid, Grid.COST_PER_ELEMENT * grid.cells().size() / scaling.cost());
    }

    /** The same with the cost times a given factor. */
    public void pose(Grid grid, double costFactor) {
        constraintRows.clear();
        OptimalControl.Horizon horizon = problem.settings().horizon();
        if (horizon.free()) {
            grid.program().setBounds(grid.horizon(), horizon.min(), horizon.max());
        }
        double[] lower = problem.controlLower();
        double[] upper = problem.controlUpper();
        grid.cells().forEach(cell -> bound(grid, cell.first().controls(), lower, upper));
        double weight = Grid.COST_PER_ELEMENT * grid.cells().size();
        if (elastic) {
            placePath(grid, problem.stateBounds(), PATH_PRIORITY);
        } else {
            boundStates(grid);
            placeCosts(grid, costFactor);
        }
        int firstRow = grid.program().rowCount();
        placePath(grid, problem.path(), elastic ? PATH_PRIORITY : 0);
        List<Cell> cells = grid.cells();
        for (int n = 0; n < cells.size(); n++) {
            if (endsInterval(cells, n)
                    && (n + 1 == cells.size() || !problem.settings().waypoints().isEmpty())) {
                List<Constraint> due = Lists.join(
                        problem.waypointsAfter(cells.get(n).interval()),
                        n + 1 == cells.size() ? problem.terminal() : List.of());
                double[] sizes = scaling.constraintSizes(due);
                for (int c = 0; c < sizes.length; c++) {
                    Term.constraint(due.get(c), sizes[c], elastic ? weight : 0, scaling)
                            .place(grid, cells.get(n), cells.get(n).last().upright());
                }
            }
        }
        constraintRows.set(firstRow, grid.program().rowCount());
    }

    /** The user's constraint that costs most, or else the row that is furthest from holding, for a message. */
    public String hardest(Grid grid, NlpSolution solution) {
        int violated = solution.status().converged() ? -1 : solution.mostViolated();
        double[] multipliers = solution.multipliers();
        int row = violated >= 0 && constraintRows.get(violated)
                ? violated
                : constraintRows.stream()
                        .boxed()
                        .filter(own -> Math.abs(multipliers[own]) > 1)
                        .max(Comparator.comparingDouble(own -> Math.abs(multipliers[own])))
                        .orElse(violated);
        return row < 0 ? "" : grid.program().describe(row);
    }

    private static boolean endsInterval(List<Cell> cells, int n) {
        return n + 1 == cells.size()
                || cells.get(n + 1).interval() != cells.get(n).interval();
    }

    private static void bound(Grid grid, int[] variables, double[] lower, double[] upper) {
        for (int i = 0; i < variables.length; i++) {
            grid.program().setBounds(variables[i], lower[i], upper[i]);
        }
    }

    private void boundStates(Grid grid) {
        double[] lower = problem.stateLower();
        double[] upper = problem.stateUpper();
        grid.cells().forEach(cell -> points(cell).forEach(point -> bound(grid, point.states(), lower, upper)));
    }

    /** The stage points and the end. */
    private static List<Point> points(Cell cell) {
        return cell.guess().tableau().endsAtStage() ? cell.stages() : Lists.join(cell.stages(), List.of(cell.last()));
    }

    private void placeCosts(Grid grid, double factor) {
        if (!problem.terminalCost().isZero()) {
            placeAtEnd(grid, Term.cost(problem.terminalCost(), Expr.ONE, factor, scaling));
        }
        if (problem.runningCost().isZero()) {
            return;
        }
        if (problem.settings().quadrature() == OptimalControl.Quadrature.NODES
                || isConstantInInterval(problem.runningCost())) {
            double perInterval = factor / grid.guess().controls().length;
            atIntervalEnds(grid, Term.cost(problem.runningCost(), Piece.HORIZON, perInterval, scaling));
        } else {
            Term term = Term.cost(problem.runningCost(), Piece.WEIGHT, factor, scaling);
            grid.cells().forEach(cell -> cell.stages().forEach(stage -> term.place(grid, cell, stage)));
        }
    }

    private boolean isConstantInInterval(Expr expression) {
        return problem.system().controls().containsAll(Graph.symbols(List.of(expression)));
    }

    /** An inequality holds at every point. An equation would overdetermine a constant control there. */
    private void placePath(Grid grid, List<Constraint> constraints, double price) {
        double[] sizes = scaling.constraintSizes(constraints);
        for (int c = 0; c < sizes.length; c++) {
            Expr gap = constraints.get(c).gap();
            Term term = Term.constraint(constraints.get(c), sizes[c], price, scaling);
            if (constraints.get(c).equality() || isConstantInInterval(gap)) {
                atIntervalEnds(grid, term);
                continue;
            }
            boolean jumps = Graph.dependsOn(gap, problem.system().controls()) || Signals.jumps(List.of(gap));
            boolean switched = Graph.dependsOn(gap, problem.system().alphas());
            Cell before = null;
            for (Cell cell : grid.cells()) {
                if ((jumps && (before == null || cell.span() != before.span()))
                        || (switched
                                && before != null
                                && !cell.guess().mode().equals(before.guess().mode()))) {
                    term.place(grid, cell, cell.first());
                }
                before = cell;
                points(cell).forEach(point -> term.place(grid, cell, point));
            }
        }
    }

    private static void atIntervalEnds(Grid grid, Term term) {
        List<Cell> cells = grid.cells();
        for (int n = 0; n < cells.size(); n++) {
            if (endsInterval(cells, n)) {
                term.place(grid, cells.get(n), cells.get(n).last().upright());
            }
        }
    }

    private static void placeAtEnd(Grid grid, Term term) {
        Cell last = grid.cells().get(grid.cells().size() - 1);
        term.place(grid, last, last.last().upright());
    }
}
