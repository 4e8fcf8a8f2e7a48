package org.switchbench.nlp.sparse;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.linear.Vectors;

/** A sparse symmetric matrix: its diagonal, and the entries below it by rows. */
@API(status = INTERNAL)
public final class SymmetricMatrix {
    final RowPattern pattern;
    public final double[] diagonal;
    public final double[] below;

    public SymmetricMatrix(RowPattern pattern) {
        this.pattern = pattern;
        diagonal = new double[pattern.rowCount()];
        below = new double[pattern.size()];
    }

    public int size() {
        return diagonal.length;
    }

    /** residual = b − A x. */
    public void residual(double[] b, double[] x, double[] residual) {
        Vectors.copy(diagonal, residual);
        Vectors.multiply(residual, x);
        Vectors.addScaled(b, -1, residual, 0, residual);
        int[] row = pattern.row;
        int[] column = pattern.column;
        for (int k = 0; k < below.length; k++) {
            int i = row[k];
            int j = column[k];
            residual[i] -= below[k] * x[j];
            residual[j] -= below[k] * x[i];
        }
    }
}
