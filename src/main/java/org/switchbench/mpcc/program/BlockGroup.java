package org.switchbench.mpcc.program;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;

/** All placements of one block, evaluated in turn so that its code stays in the processor's cache. */
final class BlockGroup {
    final Block block;
    private final Placement[] placements;
    private final double[][] parameters;
    private final double[] scales;
    private final Kernel values;
    private final Kernel jacobian;
    private final Kernel hessian;
    private final double[] in;
    private final double[] out;

    BlockGroup(Block block, List<Placement> placements, Map<Expr, double[]> known, double[] scales) {
        this.block = block;
        this.placements = placements.toArray(Placement[]::new);
        this.scales = scales;
        this.parameters = new double[block.parameters.size()][];
        for (int i = 0; i < parameters.length; i++) {
            double[] cell = known.get(block.parameters.get(i));
            if (cell == null) {
                throw new IllegalStateException("the parameter " + block.parameters.get(i) + " has no value");
            }
            parameters[i] = cell;
        }
        values = block.values.copy();
        jacobian = block.jacobian.copy();
        hessian = block.hessian.copy();
        in = new double[block.variableCount + block.constantCount + parameters.length + block.rowCount() + 1];
        out = new double[Math.max(block.rowCount() + 1, Math.max(block.jacobianRows.length, block.hessianRows.length))];
    }

    List<Placement> placements() {
        return Arrays.asList(placements);
    }

    /** Writes the rows and returns the cost. */
    double values(double[] x, double[] g) {
        loadParameters();
        int rows = block.rowCount();
        double cost = 0;
        for (Placement placement : placements) {
            load(placement, x);
            values.evaluate(in, out);
            System.arraycopy(out, 0, g, placement.firstRow, rows);
            cost += out[rows];
        }
        return cost;
    }

    /** Adds to the gradient, writes the Jacobian's entries from {@code next} on, and returns the place after them. */
    int firstDerivatives(double[] x, double[] gradient, double[] entries, int next) {
        loadParameters();
        int costRow = block.rowCount();
        int[] rows = block.jacobianRows;
        int[] columns = block.jacobianColumns;
        for (Placement placement : placements) {
            load(placement, x);
            jacobian.evaluate(in, out);
            for (int k = 0; k < rows.length; k++) {
                int variable = placement.variables[columns[k]];
                if (rows[k] == costRow) {
                    gradient[variable] += out[k] * scales[variable];
                } else {
                    entries[next++] = out[k] * scales[variable];
                }
            }
        }
        return next;
    }

    int secondDerivatives(double[] x, double costWeight, double[] multipliers, double[] entries, int next) {
        int firstMultiplier = loadParameters();
        in[firstMultiplier + block.rowCount()] = costWeight;
        int[] rows = block.hessianRows;
        int[] columns = block.hessianColumns;
        for (int p = 0; p < placements.length && rows.length > 0; p++) {
            Placement placement = placements[p];
            load(placement, x);
            System.arraycopy(multipliers, placement.firstRow, in, firstMultiplier, block.rowCount());
            hessian.evaluate(in, out);
            for (int k = 0; k < rows.length; k++) {
                int i = placement.variables[rows[k]];
                int j = placement.variables[columns[k]];
                // Two local variables that stand for one bring both triangles onto the diagonal.
                double copies = i == j && rows[k] != columns[k] ? 2 : 1;
                entries[next++] = copies * out[k] * scales[i] * scales[j];
            }
        }
        return next;
    }

    private int loadParameters() {
        int next = block.variableCount + block.constantCount;
        for (double[] parameter : parameters) {
            in[next++] = parameter[0];
        }
        return next;
    }

    private void load(Placement placement, double[] x) {
        int[] variables = placement.variables;
        for (int i = 0; i < variables.length; i++) {
            in[i] = x[variables[i]] * scales[variables[i]];
        }
        System.arraycopy(placement.constants, 0, in, variables.length, placement.constants.length);
    }
}
