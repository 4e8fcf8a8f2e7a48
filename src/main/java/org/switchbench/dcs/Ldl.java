package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Expr;

/** The factors of a symmetric positive definite matrix of expressions, M = L D Lᵀ. Zeros stay zeros. */
final class Ldl {
    private final Expr[][] lower;
    private final List<Expr> pivots = new ArrayList<>();

    Ldl(List<List<Expr>> matrix, Milestones milestones) {
        int n = matrix.size();
        lower = matrix.stream().map(row -> row.toArray(Expr[]::new)).toArray(Expr[][]::new);
        for (int k = 0; k < n; k++) {
            milestones.reached("factors of inertia", 1 - Math.pow(1 - (double) k / n, 3));
            pivots.add(lower[k][k]);
            for (int i = n - 1; i > k; i--) {
                Expr factor = lower[i][k].dividedBy(lower[k][k]);
                for (int j = k + 1; j <= i && !factor.isZero(); j++) {
                    lower[i][j] = lower[i][j].minus(factor.times(lower[j][k]));
                }
                lower[i][k] = factor;
            }
        }
    }

    Expr pivot(int index) {
        return pivots.get(index);
    }

    List<Expr> solve(List<Expr> right) {
        Expr[] x = right.toArray(Expr[]::new);
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] = x[i].minus(lower[i][k].times(x[k]));
            }
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = x[i].dividedBy(pivots.get(i));
            for (int k = i + 1; k < x.length; k++) {
                x[i] = x[i].minus(lower[k][i].times(x[k]));
            }
        }
        return List.of(x);
    }
}
