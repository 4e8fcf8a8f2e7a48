package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.linear.LinearSolver;
import org.switchbench.linear.Lu;
import org.switchbench.linear.SparseMatrix;

/**
 * Solves the algebraic equations g(w) = 0 at one point, by Newton's method. A step λΔ is taken only if the next
 * correction with the same Jacobian is shorter, |J⁻¹g(w + λΔ)| ≤ (1 − λ/4)|Δ| (Deuflhard), so that the exponential of a
 * diode cannot throw it off. An instance serves one thread.
 */
@API(status = INTERNAL)
public final class UnknownSolver {
    private static final int MOST_ITERATIONS = 200;
    private static final double SHORTEST = 1e-12;

    /** After a step of this share of the unknowns, what is left is rounding. */
    private static final double CONVERGED = 1e-9;

    private final int first;
    private final int count;
    private final Kernel residuals;
    private final Kernel jacobian;

    /** By equation, the unknowns that it holds. */
    private final int[][] pattern;

    private final double[] slopes;
    private final SparseMatrix matrix = new SparseMatrix();
    private final Lu dense = new Lu();
    private final @Nullable LinearSolver sparse;
    private final double[] step;
    private final double[] next;
    private final double[] origin;
    private final double[] sizes;

    /** The unknowns stand together among the inputs, which are those that {@link #solve} is given. */
    public UnknownSolver(List<Expr> inputs, List<Expr> unknowns, List<Expr> equations) {
        count = unknowns.size();
        first = count == 0 ? 0 : inputs.indexOf(unknowns.get(0));
        residuals = Kernel.compile(inputs, equations);
        List<Expr> indexed = Lists.indexed(unknowns);
        List<Expr> entries = new ArrayList<>();
        pattern = new int[count][];
        for (int i = 0; i < count; i++) {
            List<Expr> held = Lists.filter(List.copyOf(Graph.symbols(List.of(equations.get(i)))), indexed::contains);
            pattern[i] = held.stream().mapToInt(indexed::indexOf).toArray();
            entries.addAll(Derivatives.gradient(equations.get(i), held));
        }
        jacobian = Kernel.compile(inputs, entries);
        slopes = new double[entries.size()];
        sparse = LinearSolver.isSparse(count, slopes.length) ? LinearSolver.sparse(0, 0) : null;
        step = new double[count];
        next = new double[count];
        origin = new double[count];
        sizes = new double[count];
    }

    /** Moves the unknowns from their present values to a solution, or else as near to one as it gets. */
    public boolean solve(double[] in) {
        Arrays.fill(sizes, Double.MIN_NORMAL);
        for (int iteration = 0; iteration < MOST_ITERATIONS && count > 0; iteration++) {
            if (!factor(in)) {
                return false;
            }
            System.arraycopy(in, first, origin, 0, count);
            correct(in, step);
            Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(origin[i]) + Math.abs(step[i]) / MOST_ITERATIONS));
            if (length(step) <= CONVERGED) {
                move(in, 1);
                return true;
            }
            if (!descend(in)) {
                return false;
            }
        }
        return count == 0;
    }

    private boolean factor(double[] in) {
        jacobian.evaluate(in, slopes);
        matrix.clear(count);
        int entry = 0;
        for (int[] row : pattern) {
            for (int column : row) {
                matrix.add(column, slopes[entry++]);
            }
            matrix.endRow();
        }
        // J = 0 I − (−1) J
        return sparse == null ? dense.factor(matrix) : sparse.factor(matrix, -1);
    }

    /** J⁻¹g, with the J that was factored last. */
    private void correct(double[] in, double[] correction) {
        residuals.evaluate(in, correction);
        if (sparse == null) {
            dense.solve(correction);
        } else {
            sparse.solve(correction);
        }
    }

    private boolean descend(double[] in) {
        for (double share = 1; share > SHORTEST; share /= 2) {
            move(in, share);
            correct(in, next);
            if (length(next) <= (1 - share / 4) * length(step)) {
                return true;
            }
        }
        System.arraycopy(origin, 0, in, first, count);
        return false;
    }

    private void move(double[] in, double share) {
        for (int i = 0; i < count; i++) {
            in[first + i] = origin[i] - share * step[i];
        }
    }

    private double length(double[] change) {
        double longest = 0;
        for (int i = 0; i < count; i++) {
            longest = Math.max(longest, Math.abs(change[i]) / sizes[i]);
        }
        return longest;
    }
}
