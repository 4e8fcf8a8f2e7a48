package org.switchbench.nlp;

/**
 * What the iteration solves: minimise f(w) subject to c(w) = 0 and bounds on w. The variables of {@link #blocks} come
 * first. Each one after them is a slack: it has a bound, and it enters one row, with the factor +1 or −1.
 */
abstract class StandardForm {
    final KktBlocks blocks;
    final Bounds bounds;
    final int size;
    final int rows;
    final int[] slackRow;
    final double[] slackSign;

    StandardForm(KktBlocks blocks, Bounds bounds, int[] slackRow, double[] slackSign) {
        this.blocks = blocks;
        this.bounds = bounds;
        this.slackRow = slackRow;
        this.slackSign = slackSign;
        size = blocks.variables + slackRow.length;
        rows = blocks.rows;
    }

    abstract double objective(double[] w);

    abstract void gradient(double[] w, double[] gradient);

    abstract void residuals(double[] w, double[] c);

    /** Puts the Jacobian into the blocks, and returns whether it is finite. */
    abstract boolean jacobian(double[] w);

    /** Puts the Lagrangian's Hessian into the blocks, or adds to the diagonal given what does not go there. */
    abstract void hessian(double[] w, double[] y, double[] diagonal);

    /** Tells of a new barrier parameter, and returns whether the objective has changed with it. */
    boolean follow(double mu) {
        return false;
    }
}
