package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.linear.Lu;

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
    private final Lu lu = new Lu();
    private final double[] step;
    private final double[] next;
    private final double[] origin;
    private final double[] sizes;

    /** The unknowns stand together among the inputs, which are those that {@link #solve} is given. */
    public UnknownSolver(List<Expr> inputs, List<Expr> unknowns, List<Expr> equations) {
        count = unknowns.size();
        first = count == 0 ? 0 : inputs.indexOf(unknowns.get(0));
        residuals = Kernel.compile(inputs, equations);
        jacobian = Kernel.compile(
                inputs,
                equations.stream()
                        .flatMap(g -> Derivatives.gradient(g, unknowns).stream())
                        .toList());
        step = new double[count];
        next = new double[count];
        origin = new double[count];
        sizes = new double[count];
    }

    /** Moves the unknowns from their present values to a solution, or else as near to one as it gets. */
    public boolean solve(double[] in) {
        Arrays.fill(sizes, Double.MIN_NORMAL);
        for (int iteration = 0; iteration < MOST_ITERATIONS && count > 0; iteration++) {
            jacobian.evaluate(in, lu.reset(count));
            if (!lu.factor()) {
                return false;
            }
            System.arraycopy(in, first, origin, 0, count);
            residuals.evaluate(in, step);
            lu.solve(step);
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

    private boolean descend(double[] in) {
        for (double share = 1; share > SHORTEST; share /= 2) {
            move(in, share);
            residuals.evaluate(in, next);
            lu.solve(next);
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
