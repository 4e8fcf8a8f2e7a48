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
        int[] start = pattern.start;
        int[] column = pattern.column;
        for (int i = 0; i < diagonal.length; i++) {
            double xi = x[i];
            double sum = b[i] - diagonal[i] * xi;
            for (int k = start[i], end = start[i + 1]; k < end; k++) {
                int j = column[k];
                sum -= below[k] * x[j];
                residual[j] -= below[k] * xi;
            }
            residual[i] = sum;
        }
    }
}
