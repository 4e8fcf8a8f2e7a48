package org.switchbench.linear;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Solves systems with the matrix λI − hJ, for a real J and a real or complex λ that is fixed. */
@API(status = INTERNAL)
public interface LinearSolver {
    /** A diagonal pivot of this share of Re λ is kept, since that choice does not depend on the units of the unknowns. It costs digits only where hJ is far from stable. */
    double SOUND_PIVOT = 0.1;

    /** Dense for a matrix that is small or well filled, and otherwise sparse. {@code last} is kept if it is of that kind. */
    static LinearSolver suiting(SparseMatrix jacobian, double re, double im, @Nullable LinearSolver last) {
        if (isSparse(jacobian.rows(), jacobian.entries())) {
            return last instanceof SparseLu ? last : new SparseLu(re, im);
        }
        return last instanceof ShiftedLu ? last : new ShiftedLu(re, im, jacobian.rows());
    }

    /** Whether a square matrix has over 16 rows and is less than a fifth full. */
    static boolean isSparse(int size, int entries) {
        return size > 16 && entries < 0.2 * size * size;
    }

    static LinearSolver sparse(double re, double im) {
        return new SparseLu(re, im);
    }

    /** False if the matrix is singular. Solutions are then not finite. */
    boolean factor(SparseMatrix jacobian, double h);

    /** Solves in place, for a real λ. */
    void solve(double[] x);

    /** Solves for x + iy in place. */
    void solve(double[] x, double[] y);
}
