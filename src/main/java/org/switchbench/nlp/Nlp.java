package org.switchbench.nlp;

/**
 * The program: minimise f(x) subject to xLower ≤ x ≤ xUpper and gLower ≤ g(x) ≤ gUpper.
 *
 * <p>Sizes and sparsity are read once. Bounds and function values may change between solves. Every output array is
 * zero on entry, so an implementation may add into it. Inputs must be neither changed nor kept. A value that is not
 * finite makes the solver step back.
 *
 * <p>At a trial point the solver calls {@link #objective} and {@link #constraints}. At an accepted point it goes on to
 * {@link #gradient}, {@link #jacobian} and {@link #hessian}, but no method may rely on an earlier call.
 */
public interface Nlp {
    int variableCount();

    int constraintCount();

    /** Fills the bounds, which are infinite on entry. Equal bounds fix a variable or make an equation. */
    void bounds(double[] xLower, double[] xUpper, double[] gLower, double[] gUpper);

    /** Rows are constraints and columns are variables. */
    Sparsity jacobianSparsity();

    /** One triangle: an entry (i, j) stands for (j, i) too, so give each pair in one order, either one. */
    Sparsity hessianSparsity();

    double objective(double[] x);

    void gradient(double[] x, double[] gradient);

    void constraints(double[] x, double[] g);

    void jacobian(double[] x, double[] values);

    /** The entries of objectiveWeight ∇²f + Σ multipliers[i] ∇²gᵢ. */
    void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values);
}
