package org.switchbench.mpcc.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Expr;
import org.switchbench.nlp.Nlp;

/**
 * Variables and placed blocks. Everything here is in the model's units; only the solver's point is divided by the
 * variables' scales, so convert with {@link #toSolver} and {@link #fromSolver}. A program serves one thread.
 */
public final class Program {
    /** Bounds and guess change between solves. */
    static final class Variable {
        double lower;
        double upper;
        double guess;
        final double scale;

        Variable(double lower, double upper, double guess, double scale) {
            this.lower = lower;
            this.upper = upper;
            this.guess = guess;
            this.scale = scale;
        }
    }

    final List<Variable> variables = new ArrayList<>();
    final List<Placement> placements = new ArrayList<>();
    final Map<Expr, double[]> parameters = new HashMap<>();
    /** Counts the changes of parameters and constants. */
    long revision;

    private int rowCount;

    /** Adds a variable whose typical size is {@code scale}, and returns its index. */
    public int variable(double lower, double upper, double guess, double scale) {
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("a scale must be positive and finite, not " + scale);
        }
        variables.add(new Variable(lower, upper, guess, scale));
        return variables.size() - 1;
    }

    public void setBounds(int variable, double lower, double upper) {
        variables.get(variable).lower = lower;
        variables.get(variable).upper = upper;
    }

    /** Sets a parameter that all blocks share. Each must have a value before {@link #nlp}, and may change after. */
    public void set(Expr parameter, double value) {
        parameters.computeIfAbsent(parameter, key -> new double[1])[0] = value;
        revision++;
    }

    /** Adds the block's rows and cost, with its local variables standing for the given ones, which may repeat. */
    public Placement place(Block block, String label, int[] at, double... constants) {
        Placement placement = new Placement(this, block, at, constants, rowCount, label);
        placements.add(placement);
        rowCount += block.rowCount();
        return placement;
    }

    /** Index lists one after the other, for {@link #place}. */
    public static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }

    public int variableCount() {
        return variables.size();
    }

    public int rowCount() {
        return rowCount;
    }

    /** The row's label, then its placement's. */
    public String describe(int row) {
        for (Placement placement : placements) {
            if (row < placement.row(placement.block.rowCount())) {
                return (placement.block.rows.get(row - placement.firstRow).label() + " " + placement.label).strip();
            }
        }
        throw new IndexOutOfBoundsException(row);
    }

    /** The guesses as a point for the solver. */
    public double[] start() {
        double[] point = new double[variables.size()];
        Arrays.setAll(point, i -> variables.get(i).guess / variables.get(i).scale);
        return point;
    }

    public double[] toSolver(double[] values) {
        double[] point = new double[values.length];
        Arrays.setAll(point, i -> values[i] / variables.get(i).scale);
        return point;
    }

    public double[] fromSolver(double[] point) {
        double[] values = new double[point.length];
        Arrays.setAll(values, i -> point[i] * variables.get(i).scale);
        return values;
    }

    /** The program as it stands. Later changes of bounds, constants and parameters show in it; additions do not. */
    public Nlp nlp() {
        return new AssembledProgram(this);
    }
}
