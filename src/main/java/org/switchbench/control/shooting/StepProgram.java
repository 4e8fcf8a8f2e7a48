package org.switchbench.control.shooting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.InteriorPoint;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.NlpOptions;
import org.switchbench.nlp.NlpSolution;
import org.switchbench.nlp.Sparsity;

/**
 * The quadratic program of one step d: minimise gᵀd + ½ dᵀHd + price Σ s_c, with each gap of a demand c within its slack,
 * value + rowᵀd ≤ s_c, and on both sides for an equation. The slacks give it a solution wherever it is set up.
 */
final class StepProgram implements Nlp {
    /** One side of a gap, divided by its size. */
    record Row(long key, int demand, int sign, double value, double[] slope) {}

    /**
     * @param multipliers one for each row
     * @param breaches by demand, what is left of it after the step, to first order
     */
    record Step(double[] change, double[] multipliers, double[] breaches, long work) {}

    private static final NlpOptions OPTIONS =
            NlpOptions.DEFAULT.withTolerance(1e-11, 1e-7).withMaxIterations(60);

    private final double[] gradient;
    private final double[][] hessian;
    private final List<Row> rows;
    private final double[] lower;
    private final double[] upper;
    private final double price;
    private final int count;

    /** The demands that have rows, in order. Each has one slack. */
    private final int[] slacks;

    private final Sparsity jacobian;

    StepProgram(double[] gradient, double[][] hessian, List<Row> rows, double[] lower, double[] upper, double price) {
        this.gradient = gradient;
        this.hessian = hessian;
        this.rows = rows;
        this.lower = lower;
        this.upper = upper;
        this.price = price;
        count = gradient.length;
        slacks = rows.stream().mapToInt(Row::demand).distinct().sorted().toArray();
        IntStream.Builder places = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        for (int r = 0; r < rows.size(); r++) {
            for (int v = 0; v <= count; v++) {
                if (v == count || rows.get(r).slope[v] != 0) {
                    places.add(r);
                    columns.add(v == count ? slack(rows.get(r)) : v);
                }
            }
        }
        jacobian = new Sparsity(places.build().toArray(), columns.build().toArray());
    }

    private int slack(Row row) {
        return count + Arrays.binarySearch(slacks, row.demand);
    }

    Step solve(int demands) {
        double[] start = new double[variableCount()];
        rows.forEach(row -> start[slack(row)] = Math.max(start[slack(row)], row.value));
        NlpSolution found = new InteriorPoint(this).solve(start, OPTIONS, iteration -> true);
        double[] change = Arrays.copyOf(found.x(), count);
        double[] breaches = new double[demands];
        rows.forEach(row ->
                breaches[row.demand] = Math.max(breaches[row.demand], row.value + Vectors.dot(row.slope, change)));
        long size = (long) count + rows.size();
        return new Step(
                change,
                found.multipliers(),
                breaches,
                (found.iterations() + 5L) * (200 + 10 * size + size * count * (count + 30L) / 100));
    }

    @Override
    public int variableCount() {
        return count + slacks.length;
    }

    @Override
    public int constraintCount() {
        return rows.size();
    }

    @Override
    public void bounds(double[] xLower, double[] xUpper, double[] gLower, double[] gUpper) {
        System.arraycopy(lower, 0, xLower, 0, count);
        System.arraycopy(upper, 0, xUpper, 0, count);
        Arrays.fill(xLower, count, variableCount(), 0);
        Arrays.setAll(gUpper, r -> -rows.get(r).value);
    }

    @Override
    public Sparsity jacobianSparsity() {
        return jacobian;
    }

    @Override
    public Sparsity hessianSparsity() {
        return new Sparsity(
                IntStream.range(0, count)
                        .flatMap(i -> IntStream.rangeClosed(0, i).map(j -> i))
                        .toArray(),
                IntStream.range(0, count)
                        .flatMap(i -> IntStream.rangeClosed(0, i))
                        .toArray());
    }

    @Override
    public double objective(double[] x) {
        return Vectors.dot(gradient, x)
                + Vectors.dot(Vectors.times(hessian, x), x) / 2
                + price * Arrays.stream(x, count, x.length).sum();
    }

    @Override
    public void gradient(double[] x, double[] values) {
        Arrays.setAll(values, v -> v < count ? gradient[v] + Vectors.dot(hessian[v], x) : price);
    }

    @Override
    public void constraints(double[] x, double[] g) {
        Arrays.setAll(g, r -> Vectors.dot(rows.get(r).slope, x) - x[slack(rows.get(r))]);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        Arrays.setAll(
                values,
                k -> jacobian.columns()[k] < count ? rows.get(jacobian.rows()[k]).slope[jacobian.columns()[k]] : -1);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        for (int i = 0, next = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                values[next++] = objectiveWeight * hessian[i][j];
            }
        }
    }
}
