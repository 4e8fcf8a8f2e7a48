package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;

/** A compiled Jacobian: entry k of {@link #values} belongs in row {@code rows[k]} and column {@code columns[k]}. */
@API(status = INTERNAL)
public final class SparseKernel {
    public final int[] rows;
    public final int[] columns;
    public final double[] values;
    private final Kernel kernel;

    SparseKernel(List<Expr> inputs, Derivatives.Sparse matrix) {
        this(matrix.rows(), matrix.columns(), Kernel.compile(inputs, matrix.values()));
    }

    private SparseKernel(int[] rows, int[] columns, Kernel kernel) {
        this.rows = rows;
        this.columns = columns;
        this.kernel = kernel;
        values = new double[rows.length];
    }

    /** An entry that is not finite, such as the slope of a root at zero, counts as zero. */
    public void evaluate(KernelPoint point) {
        kernel.evaluate(point.in, values);
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                values[k] = 0;
            }
        }
    }

    /** Evaluates into a dense matrix, by rows, whose other entries are left alone. */
    public void evaluate(KernelPoint point, double[] dense, int width) {
        evaluate(point);
        for (int k = 0; k < values.length; k++) {
            dense[rows[k] * width + columns[k]] = values[k];
        }
    }

    /** The product of this pattern, with these entries, and a vector. */
    public void multiply(double[] entries, double[] vector, double[] product) {
        Arrays.fill(product, 0);
        for (int k = 0; k < entries.length; k++) {
            product[rows[k]] += entries[k] * vector[columns[k]];
        }
    }

    SparseKernel copy() {
        return new SparseKernel(rows, columns, kernel.copy());
    }
}
