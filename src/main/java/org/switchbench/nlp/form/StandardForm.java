package org.switchbench.nlp.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What the iteration solves: minimise f(w) subject to c(w) = 0 and bounds on w. The variables of {@link #blocks} come
 * first. Each one after them is a slack: it has a bound, and it enters one row, with the factor +1 or −1.
 */
@API(status = INTERNAL)
public abstract class StandardForm {
    public final KktBlocks blocks;
    public final FiniteBounds bounds;
    public final int size;
    public final int rows;
    public final int[] slackRow;
    public final double[] slackSign;

    public StandardForm(KktBlocks blocks, FiniteBounds bounds, int[] slackRow, double[] slackSign) {
        this.blocks = blocks;
        this.bounds = bounds;
        this.slackRow = slackRow;
        this.slackSign = slackSign;
        size = blocks.variables + slackRow.length;
        rows = blocks.rows;
    }

    public abstract double objective(double[] w);

    public abstract void gradient(double[] w, double[] gradient);

    public abstract void residuals(double[] w, double[] c);

    /** Puts the Jacobian into the blocks, and returns whether it is finite. */
    public abstract boolean jacobian(double[] w);

    /** Puts the Lagrangian's Hessian into the blocks, or adds to the diagonal given what does not go there. */
    public abstract void hessian(double[] w, double[] y, double[] diagonal);

    /** Tells of a new barrier parameter, and returns whether the objective has changed with it. */
    public boolean follow(double mu) {
        return false;
    }
}
