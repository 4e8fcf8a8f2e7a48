package org.switchbench.mpcc.relaxed;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.dcs.Dcs;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Task;
import org.switchbench.mpcc.mode.SurfaceContinuity;

/** The FESD program with free step sizes and its complementarity relaxed by σ. */
final class RelaxedProgram {
    /** The weight of (h/h₀ − 1)², which stands in for step equilibration until the switches are known. */
    private static final Expr EQUILIBRATION = Expr.symbol("equilibration#");

    /** That weight is high while σ is, since free step sizes then add nothing but negative curvature. */
    private static final double EVENNESS = 1000;

    private static final double LEAST_EVENNESS = 1e-3;

    /** Each λ starts σ above its value, and at most half of ψ's size. */
    private static final double MOST_CLEARANCE = 0.5;

    private static final Piece EVEN_STEPS = evenSteps();
    /** The weight of (T/T₀ − 1)² on a free horizon T. When taut, it is this many times the cost's variation. */
    private static final Expr TAUTNESS = Expr.symbol("tautness#");

    private static final double TAUT = 10;
    private static final Piece TETHER = tether();

    private final Grid grid;
    private final ComplementarityProducts products;

    RelaxedProgram(Dynamics dynamics, Task task, Path guess, boolean penalty, double sigma) {
        ComplementarityForm form = new ComplementarityForm(dynamics, guess, Math.min(MOST_CLEARANCE, sigma));
        grid = new Grid(dynamics, guess, form, task);
        products = new ComplementarityProducts(grid, form, penalty);
        relax(sigma);
        Piece equations = equations(form.dcs(), false);
        grid.cells().forEach(cell -> cell.stages().forEach(stage -> grid.place(equations, stage)));
        if (dynamics.discretization().fesd()) {
            addCrossComplementarity(dynamics, form);
            if (dynamics.discretization().equilibration()) {
                addEquilibration();
            }
        } else {
            grid.cells()
                    .forEach(cell -> cell.stages().forEach(stage -> products.add(List.of(stage), List.of(stage), 1)));
        }
        if (task.freeHorizon()) {
            grid.place(TETHER, grid.cells().get(0).last(), new int[0], 1 / guess.horizon());
            tether(false);
        }
        task.pose(grid);
    }

    private static Piece equations(Dcs dcs, boolean atBoundary) {
        return Piece.of(Lists.map(
                Lists.filter(dcs.equations(), equation -> equation.continuous() || !atBoundary),
                equation -> Piece.Row.equation(equation.residual(), "the switching logic")));
    }

    /** Every weight of an element is complementary to λ at its start, at all its stage points and at its end. */
    private void addCrossComplementarity(Dynamics dynamics, ComplementarityForm form) {
        Piece boundary = equations(form.dcs(), true);
        SurfaceContinuity continuity = dynamics.continuity();
        boolean sparse = dynamics.discretization().crossComplementarity() == Discretization.CrossComplementarity.SPARSE;
        Point shared = null;
        for (int n = 0; n < grid.cells().size(); n++) {
            Cell cell = grid.cells().get(n);
            if (shared == null || continuity.mayJump(grid.cells().get(n - 1), cell)) {
                shared = form.addBoundary(grid.program(), cell, true);
                grid.place(boundary, shared);
            }
            List<Point> points = new ArrayList<>(List.of(shared));
            points.addAll(cell.stages());
            if (!grid.guess().tableau().endsAtStage()) {
                points.add(form.addBoundary(grid.program(), cell, false));
                grid.place(boundary, points.get(points.size() - 1));
            }
            shared = points.get(points.size() - 1);
            if (sparse) {
                double share = 1.0 / (cell.stages().size() * points.size());
                cell.stages()
                        .forEach(stage -> points.forEach(point -> products.add(List.of(stage), List.of(point), share)));
            } else {
                products.add(cell.stages(), points, 1);
            }
        }
    }

    private static Piece tether() {
        Expr perGuess = Expr.symbol("1/horizon#");
        Expr change = Piece.HORIZON.times(perGuess).minus(1);
        return new Piece(List.of(), TAUTNESS.times(change.pow(2)), List.of(), List.of(perGuess));
    }

    /** Holds a free horizon near its guess, or lets go of it. */
    void tether(boolean taut) {
        grid.program()
                .set(
                        TAUTNESS,
                        taut ? TAUT * Grid.COST_PER_ELEMENT * grid.cells().size() : 0);
    }

    private static Piece evenSteps() {
        List<Expr> constants = Expr.symbols("even", 2);
        Expr excess = Piece.LENGTH.minus(constants.get(0).times(Piece.HORIZON)).times(constants.get(1));
        return new Piece(List.of(), EQUILIBRATION.times(excess.pow(2)), List.of(), constants);
    }

    private void addEquilibration() {
        for (Cell cell : grid.cells()) {
            Span span = grid.guess().spans().get(cell.span());
            double usual = span.length() / span.elements().size();
            grid.place(EVEN_STEPS, cell.last(), new int[0], usual / grid.guess().horizon(), 1 / usual);
        }
    }

    void relax(double sigma) {
        grid.program().set(ComplementarityProducts.SIGMA, sigma);
        grid.program().set(EQUILIBRATION, LEAST_EVENNESS + EVENNESS * sigma);
    }

    Grid grid() {
        return grid;
    }

    double largestProduct(double[] point) {
        return products.largest(point);
    }
}
