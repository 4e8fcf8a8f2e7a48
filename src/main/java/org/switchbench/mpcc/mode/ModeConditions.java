package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.program.Placement;

/**
 * What is left of complementarity once the sides are given: λ is ±ψ or zero, so the conditions become signs of ψ, and
 * cross complementarity becomes ψ = 0 wherever the side changes. The program is then smooth and regular.
 */
@API(status = INTERNAL)
public final class ModeConditions {
    /** A control keeps this share of ψ's size from its surface, more than the solver may pass a bound by. */
    private static final double CLEARANCE = 1e-10;

    private static final int FREE = 2;

    private final Grid grid;
    private final SurfaceContinuity continuity;
    private final Piece signs;
    private final int functions;

    private ModeConditions(Dynamics dynamics, Grid grid) {
        this.grid = grid;
        continuity = dynamics.continuity();
        functions = dynamics.functions();
        signs = Piece.of(Lists.map(
                dynamics.scaled().switches(),
                function -> Piece.Row.equation(function.psi(), "the side of " + function.name())));
    }

    /**
     * Places the conditions, and returns whether an exit from sliding was pinned.
     *
     * @param pinExits whether a sliding mode that ends by itself must end where its α reaches 0 or 1
     */
    public static boolean place(Dynamics dynamics, Grid grid, boolean pinExits) {
        ModeConditions conditions = new ModeConditions(dynamics, grid);
        List<Cell> cells = grid.cells();
        boolean pinned = false;
        for (int n = 0; n < cells.size() && dynamics.functions() > 0; n++) {
            Cell before = n > 0 ? cells.get(n - 1) : null;
            Cell after = n + 1 < cells.size() ? cells.get(n + 1) : null;
            conditions.placeStages(
                    before, cells.get(n), dynamics.discretization().fesd());
            if (dynamics.discretization().fesd()) {
                conditions.placeBoundaries(before, cells.get(n), after);
                pinned |= pinExits && after != null && conditions.pinExit(cells.get(n), after);
            }
        }
        return pinned;
    }

    private void placeStages(@Nullable Cell before, Cell cell, boolean fesd) {
        boolean opening = before == null || before.interval() != cell.interval();
        for (int i = 0; i < cell.stages().size(); i++) {
            List<Integer> sides = cell.guess().sides().get(i);
            Point stage = cell.stages().get(i);
            boolean inner = !fesd || stage.node() < 1;
            boolean once = opening && i == 0;
            require(stage, j -> (continuity.moves(j) ? inner : once) ? sides.get(j) : FREE);
        }
    }

    private void placeBoundaries(@Nullable Cell before, Cell cell, @Nullable Cell after) {
        List<Integer> mode = cell.guess().mode();
        require(cell.first(), j -> {
            boolean fresh = before == null ? !continuity.knownAtStart(j) : continuity.jumps(j, before, cell);
            return fresh && continuity.moves(j) ? mode.get(j) : FREE;
        });
        require(cell.last(), j -> {
            // On a surface, the start and the Gauss points already fix the polynomial; one more row would repeat them.
            if (!continuity.moves(j)
                    || (mode.get(j) == 0 && !cell.guess().tableau().endsAtStage())) {
                return FREE;
            }
            boolean switching = after != null
                    && !continuity.jumps(j, cell, after)
                    && !after.guess().mode().get(j).equals(mode.get(j));
            return switching ? 0 : mode.get(j);
        });
    }

    private void require(Point point, IntUnaryOperator side) {
        Placement placement = null;
        for (int j = 0; j < functions; j++) {
            if (placement == null && side.applyAsInt(j) != FREE) {
                placement = grid.place(signs, point);
            }
        }
        for (int j = 0; placement != null && j < functions; j++) {
            int wanted = side.applyAsInt(j);
            double clearance = continuity.controlled(j) && !continuity.moves(j) ? CLEARANCE : 0;
            placement.setBounds(
                    j,
                    wanted == 0 || wanted == 1 ? clearance : Double.NEGATIVE_INFINITY,
                    wanted == 0 || wanted == -1 ? -clearance : Double.POSITIVE_INFINITY);
        }
    }

    /**
     * The signs at the stage points place a tangential exit only to within a part of an element. Where nothing else
     * changes, the exit is where α reaches the bound of the side that follows.
     */
    private boolean pinExit(Cell cell, Cell after) {
        List<Integer> mode = cell.guess().mode();
        List<Integer> next = after.guess().mode();
        if (cell.span() != after.span() || mode.equals(next) || !mode.contains(0)) {
            return false;
        }
        int[] changed = IntStream.range(0, functions)
                .filter(j -> !mode.get(j).equals(next.get(j)))
                .toArray();
        int j = changed[0];
        if (changed.length > 1 || mode.get(j) != 0) {
            return false;
        }
        double bound = next.get(j) > 0 ? 1 : 0;
        Tableau tableau = cell.guess().tableau();
        if (tableau.endsAtStage()) {
            grid.program().setBounds(cell.last().algebraics()[j], bound, bound);
            return true;
        }
        List<Expr> alphas = Expr.symbols("stage α", tableau.stages());
        Expr atEnd = Expr.dot(
                IntStream.range(0, tableau.stages())
                        .mapToObj(i -> Expr.constant(tableau.lagrange(i, 1)))
                        .toList(),
                alphas);
        Piece exit = new Piece(
                List.of(new Piece.Row(atEnd, bound, bound, "the end of sliding")), Expr.ZERO, alphas, List.of());
        grid.place(
                exit,
                cell.last(),
                cell.stages().stream().mapToInt(stage -> stage.algebraics()[j]).toArray());
        return true;
    }
}
