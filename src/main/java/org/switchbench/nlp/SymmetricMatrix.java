package org.switchbench.nlp;

/** A sparse symmetric matrix: its diagonal, and the entries below it by rows. */
final class SymmetricMatrix {
    final RowPattern pattern;
    final double[] diagonal;
    final double[] below;

    SymmetricMatrix(RowPattern pattern) {
        this.pattern = pattern;
        diagonal = new double[pattern.rowCount()];
        below = new double[pattern.size()];
    }

    int size() {
        return diagonal.length;
    }

    /** residual = b − A x. */
    void residual(double[] b, double[] x, double[] residual) {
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
