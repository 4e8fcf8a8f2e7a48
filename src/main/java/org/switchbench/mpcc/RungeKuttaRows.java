package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.fesd.Tableau;

/** The Runge-Kutta equations of an element in terms of its stage states, each divided by its state's size. */
final class RungeKuttaRows {
    private final Tableau tableau;
    private final Piece stage;
    private final Piece end;

    RungeKuttaRows(Dynamics dynamics, Tableau tableau, List<Expr> rates) {
        this.tableau = tableau;
        List<Expr> states = dynamics.system().states();
        int n = states.size();
        List<Expr> points = Expr.symbols("X", n * (tableau.stages() + 1));
        List<Expr> weights = Expr.symbols("w", tableau.stages());
        List<Piece.Row> stageRows = new ArrayList<>();
        List<Piece.Row> endRows = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            Expr increment = Expr.ZERO;
            for (int j = 0; j < tableau.stages(); j++) {
                increment = increment.plus(
                        weights.get(j).times(points.get((j + 1) * n + i).minus(points.get(i))));
            }
            String label = "the equation of " + states.get(i).name();
            // Σ_j (A⁻¹)_ij (X_j − x₀) = h f(X_i)
            stageRows.add(
                    Piece.Row.equation(dynamics.perScale(increment.minus(Piece.LENGTH.times(rates.get(i))), i), label));
            // x₁ = x₀ + Σ_j (bᵀA⁻¹)_j (X_j − x₀)
            endRows.add(Piece.Row.equation(
                    dynamics.perScale(states.get(i).minus(points.get(i)).minus(increment), i), label));
        }
        stage = new Piece(stageRows, Expr.ZERO, points, weights);
        end = new Piece(endRows, Expr.ZERO, points, weights);
    }

    void place(Grid grid, Cell cell) {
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
