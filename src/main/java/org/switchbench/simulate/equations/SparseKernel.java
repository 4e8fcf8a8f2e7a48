package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.expr.Dependents;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.linear.SparseMatrix;

/**
 * A compiled Jacobian: entry k of {@link #values} belongs in row {@code rows[k]} and column {@code columns[k]}. The entries
 * are in order of rows. Where their formulas would be far larger than the function's, as behind a full inertia matrix, one
 * directional derivative is compiled instead and evaluated for each column.
 */
@API(status = INTERNAL)
public final class SparseKernel {
    /** The formulas of the entries may take this many nodes, and this many for each node of the function. */
    private static final int AFFORDABLE = 50_000;

    private static final int GROWTH = 8;

    public final int[] rows;
    public final int[] columns;
    public final double[] values;

    /** Row i has the entries from {@code starts[i]} up to {@code starts[i + 1]}. */
    public final int[] starts;

    private final Code code;
    private final Kernel kernel;
    private final double[] results;
    private final double[] seeded;

    /**
     * @param sources by entry, the formula that gives it
     * @param sweeps by column its entries, if the formulas are a directional derivative; else empty
     */
    private record Code(List<Expr> formulas, int[] sources, int[][] sweeps) {}

    /** ∂outputs/∂variables, as a function of the inputs. */
    SparseKernel(List<Expr> inputs, List<Expr> outputs, List<Expr> variables) {
        Dependents graph = new Dependents(outputs);
        boolean swept = variables.stream().mapToLong(graph::effort).sum() > AFFORDABLE + (long) GROWTH * graph.size();
        List<Expr> seeds = Expr.symbols("seed", swept ? variables.size() : 0);
        Derivatives.Sparse matrix =
                swept ? directional(graph, outputs, variables, seeds) : Derivatives.jacobian(outputs, variables);
        int count = matrix.rows().length;
        starts = new int[outputs.size() + 1];
        for (int row : matrix.rows()) {
            starts[row + 1]++;
        }
        for (int row = 0; row < outputs.size(); row++) {
            starts[row + 1] += starts[row];
        }
        rows = new int[count];
        columns = new int[count];
        int[] sources = new int[count];
        int[] next = starts.clone();
        Map<Expr, Integer> distinct = new LinkedHashMap<>();
        List<IntStream.Builder> sweeps = Lists.tabulate(seeds.size(), column -> IntStream.builder());
        for (int k = 0; k < count; k++) {
            int entry = next[matrix.rows()[k]]++;
            rows[entry] = matrix.rows()[k];
            columns[entry] = matrix.columns()[k];
            sources[entry] = distinct.computeIfAbsent(matrix.values().get(k), formula -> distinct.size());
            if (swept) {
                sweeps.get(columns[entry]).add(entry);
            }
        }
        code = new Code(
                List.copyOf(distinct.keySet()),
                sources,
                sweeps.stream().map(sweep -> sweep.build().toArray()).toArray(int[][]::new));
        kernel = Kernel.compile(Lists.join(inputs, seeds), code.formulas);
        values = new double[count];
        results = new double[distinct.size()];
        seeded = new double[swept ? inputs.size() + seeds.size() : 0];
    }

    private SparseKernel(SparseKernel other) {
        rows = other.rows;
        columns = other.columns;
        starts = other.starts;
        code = other.code;
        kernel = other.kernel.copy();
        values = new double[rows.length];
        results = new double[other.results.length];
        seeded = new double[other.seeded.length];
    }

    /** The pattern, with each entry's formula the derivative of its row along the seeds. */
    private static Derivatives.Sparse directional(
            Dependents graph, List<Expr> outputs, List<Expr> variables, List<Expr> seeds) {
        List<Expr> slopes = Derivatives.seeded(outputs, variables, seeds);
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        List<Expr> values = new ArrayList<>();
        for (int column = 0; column < variables.size(); column++) {
            for (int row : graph.outputs(variables.get(column)).stream().toArray()) {
                rows.add(row);
                columns.add(column);
                values.add(slopes.get(row));
            }
        }
        return new Derivatives.Sparse(rows.build().toArray(), columns.build().toArray(), values);
    }

    /** The symbols on which the entries may depend whose row and column are below a limit. */
    Set<Expr> symbols(int limit) {
        BitSet used = new BitSet();
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] < limit && columns[k] < limit) {
                used.set(code.sources[k]);
            }
        }
        return Graph.symbols(used.stream().mapToObj(code.formulas::get).toList());
    }

    /** An entry that is not finite, such as the slope of a root at zero, counts as zero. */
    public void evaluate(KernelPoint point) {
        if (seeded.length == 0) {
            kernel.evaluate(point.in, results);
            for (int k = 0; k < values.length; k++) {
                take(k);
            }
            return;
        }
        int inputs = seeded.length - code.sweeps.length;
        System.arraycopy(point.in, 0, seeded, 0, inputs);
        for (int column = 0; column < code.sweeps.length; column++) {
            if (code.sweeps[column].length > 0) {
                seeded[inputs + column] = 1;
                kernel.evaluate(seeded, results);
                seeded[inputs + column] = 0;
            }
            for (int k : code.sweeps[column]) {
                take(k);
            }
        }
    }

    private void take(int entry) {
        double value = results[code.sources[entry]];
        values[entry] = Double.isFinite(value) ? value : 0;
    }

    /** Evaluates into a dense matrix, by rows, whose other entries are left alone. */
    public void evaluate(KernelPoint point, double[] dense, int width) {
        evaluate(point);
        for (int k = 0; k < values.length; k++) {
            dense[rows[k] * width + columns[k]] = values[k];
        }
    }

    /** One of the entries that were evaluated last. */
    public double get(int row, int column) {
        int entry = Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
        return entry < 0 ? 0 : values[entry];
    }

    /** Appends a row to a matrix, with each column at its place there, or left out if that is negative. */
    public void copyRow(int row, int[] places, SparseMatrix into) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            if (places[columns[k]] >= 0) {
                into.add(places[columns[k]], values[k]);
            }
        }
        into.endRow();
    }

    /** The product of this pattern, with these entries, and a vector. */
    public void multiply(double[] entries, double[] vector, double[] product) {
        Arrays.fill(product, 0);
        for (int k = 0; k < entries.length; k++) {
            product[rows[k]] += entries[k] * vector[columns[k]];
        }
    }

    /** The same function, with values of its own. */
    public SparseKernel copy() {
        return new SparseKernel(this);
    }
}
