package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;

/** The Runge-Kutta equations of an element in terms of its stage states. */
@API(status = INTERNAL)
public final class RungeKuttaRows {
    private final Tableau tableau;
    private final Piece stage;
    private final Piece end;

    /** Δ = h f, with each row divided by its state's size. */
    public static RungeKuttaRows explicit(Dynamics dynamics, Tableau tableau, List<Expr> rates) {
        return new RungeKuttaRows(
                dynamics,
                tableau,
                changes -> Lists.tabulate(
                        changes.size(),
                        i -> dynamics.perScale(changes.get(i).minus(Piece.LENGTH.times(rates.get(i))), i)));
    }

    /** {@code defects} gives each state's equation at a stage point, from the changes Δ_i = Σ_j (A⁻¹)_ij (X_j − x₀). */
    public RungeKuttaRows(Dynamics dynamics, Tableau tableau, UnaryOperator<List<Expr>> defects) {
        this.tableau = tableau;
        List<Expr> states = dynamics.system().states();
        int n = states.size();
        List<Expr> points = Expr.symbols("X", n * (tableau.stages() + 1));
        List<Expr> weights = Expr.symbols("w", tableau.stages());
        List<Expr> changes = Lists.tabulate(
                n,
                i -> Expr.dot(
                        weights,
                        Lists.tabulate(
                                weights.size(), j -> points.get((j + 1) * n + i).minus(points.get(i)))));
        stage = new Piece(rows(states, defects.apply(changes)), Expr.ZERO, points, weights);
        // x₁ = x₀ + Σ_j (bᵀA⁻¹)_j (X_j − x₀)
        end = new Piece(
                rows(
                        states,
                        Lists.tabulate(
                                n,
                                i -> dynamics.perScale(
                                        states.get(i).minus(points.get(i)).minus(changes.get(i)), i))),
                Expr.ZERO,
                points,
                weights);
    }

    /** An equation for each state whose defect is not zero by itself. */
    public static List<Piece.Row> rows(List<Expr> states, List<Expr> defects) {
        return Lists.filter(
                Lists.tabulate(
                        states.size(),
                        i -> Piece.Row.equation(
                                defects.get(i),
                                "the equation of " + states.get(i).name())),
                row -> !row.value().isZero());
    }

    public Piece stage() {
        return stage;
    }

    public void place(Grid grid, Cell cell) {
        int n = cell.first().states().length;
        int[] points = Arrays.copyOf(cell.first().states(), n * (tableau.stages() + 1));
        for (int j = 0; j < tableau.stages(); j++) {
            System.arraycopy(cell.stages().get(j).states(), 0, points, (j + 1) * n, n);
        }
        double[] weights = new double[tableau.stages()];
        for (int i = 0; i < tableau.stages(); i++) {
            for (int j = 0; j < weights.length; j++) {
                weights[j] = tableau.inverse(i, j);
            }
            grid.place(stage, cell.stages().get(i), points, weights);
        }
        if (!tableau.endsAtStage()) {
            Arrays.setAll(weights, tableau::endWeight);
            grid.place(end, cell.last(), points, weights);
        }
    }
}
