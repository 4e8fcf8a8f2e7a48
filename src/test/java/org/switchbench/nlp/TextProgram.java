package org.switchbench.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Relation;
import org.switchbench.expr.Scope;
import org.switchbench.linear.Vectors;

/** A small program written as formulas in x1, x2, …, with exact derivatives. Its bounds may be changed at any time. */
final class TextProgram implements Nlp {
    static final double INF = Double.POSITIVE_INFINITY;

    final double[] lower;
    final double[] upper;
    final double[] rowLower;
    final double[] rowUpper;

    private final Derivatives.Sparse first;
    private final Derivatives.Sparse second;
    private final Kernel objective;
    private final Kernel gradient;
    private final Kernel constraints;
    private final Kernel jacobian;
    private final Kernel hessian;

    /** Each relation becomes the row "difference ≤ 0" or "difference = 0". */
    TextProgram(int size, String cost, String... relations) {
        Map<String, Expr> names = new HashMap<>();
        List<Expr> x = Expr.symbols("x", size);
        for (int j = 0; j < size; j++) {
            names.put("x" + (j + 1), x.get(j));
        }
        List<Relation> rows = Arrays.stream(relations)
                .map(text -> Parser.relation(text, Scope.of(names)))
                .toList();
        Expr f = Parser.parse(cost, Scope.of(names));
        List<Expr> g = rows.stream().map(Relation::difference).toList();
        lower = new double[size];
        upper = new double[size];
        within(-INF, INF);
        rowLower = rows.stream().mapToDouble(row -> row.equality() ? 0 : -INF).toArray();
        rowUpper = new double[rows.size()];

        List<Expr> weights = Expr.symbols("weight", g.size() + 1);
        List<Expr> inputs = new ArrayList<>(x);
        inputs.addAll(weights);
        first = Derivatives.jacobian(g, x);
        second = Derivatives.hessian(
                Expr.dot(weights.subList(1, weights.size()), g)
                        .plus(weights.get(0).times(f)),
                x);
        objective = Kernel.compile(x, List.of(f));
        gradient = Kernel.compile(x, Derivatives.gradient(f, x));
        constraints = Kernel.compile(x, g);
        jacobian = Kernel.compile(x, first.values());
        hessian = Kernel.compile(inputs, second.values());
    }

    TextProgram within(double lowest, double highest) {
        Arrays.fill(lower, lowest);
        Arrays.fill(upper, highest);
        return this;
    }

    TextProgram above(double... bounds) {
        Vectors.copy(bounds, lower);
        return this;
    }

    TextProgram below(double... bounds) {
        Vectors.copy(bounds, upper);
        return this;
    }

    NlpSolution solve(NlpOptions options, double... guess) {
        return new InteriorPoint(this).solve(guess, options, Iteration.Listener.NONE);
    }

    /** Checks the Karush-Kuhn-Tucker conditions in the program's own units, apart from the solver. */
    void assertOptimal(NlpSolution solution) {
        double[] x = solution.x();
        double[] force = new double[x.length];
        double[] entries = new double[first.rows().length];
        double[] g = new double[rowLower.length];
        gradient(x, force);
        jacobian(x, entries);
        constraints(x, g);
        double tolerance = 1e-5 * Math.max(1, Vectors.largest(force));
        for (int k = 0; k < entries.length; k++) {
            force[first.columns()[k]] += entries[k] * solution.multipliers()[first.rows()[k]];
        }
        for (int j = 0; j < x.length; j++) {
            double up = solution.lowerMultipliers()[j];
            double down = solution.upperMultipliers()[j];
            assertThat(x[j]).isBetween(lower[j], upper[j]);
            assertThat(Math.min(up, down)).isNotNegative();
            assertThat(force[j] - up + down).isBetween(-tolerance, tolerance);
            assertThat(Math.min(up, x[j] - lower[j]) * up).isLessThan(tolerance);
            assertThat(Math.min(down, upper[j] - x[j]) * down).isLessThan(tolerance);
        }
        for (int i = 0; i < g.length; i++) {
            double y = solution.multipliers()[i];
            assertThat(g[i]).isBetween(rowLower[i] - 1e-5, rowUpper[i] + 1e-5);
            double gap = y > 0 ? rowUpper[i] - g[i] : g[i] - rowLower[i];
            assertThat(Math.min(Math.abs(y), gap) * Math.abs(y)).isLessThan(tolerance);
        }
    }

    @Override
    public int variableCount() {
        return lower.length;
    }

    @Override
    public int constraintCount() {
        return rowLower.length;
    }

    @Override
    public void bounds(double[] xLower, double[] xUpper, double[] gLower, double[] gUpper) {
        Vectors.copy(lower, xLower);
        Vectors.copy(upper, xUpper);
        Vectors.copy(rowLower, gLower);
        Vectors.copy(rowUpper, gUpper);
    }

    @Override
    public Sparsity jacobianSparsity() {
        return new Sparsity(first.rows(), first.columns());
    }

    @Override
    public Sparsity hessianSparsity() {
        return new Sparsity(second.rows(), second.columns());
    }

    @Override
    public double objective(double[] x) {
        double[] value = new double[1];
        objective.evaluate(x, value);
        return value[0];
    }

    @Override
    public void gradient(double[] x, double[] values) {
        gradient.evaluate(x, values);
    }

    @Override
    public void constraints(double[] x, double[] g) {
        constraints.evaluate(x, g);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        jacobian.evaluate(x, values);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        double[] inputs = Arrays.copyOf(x, x.length + 1 + multipliers.length);
        inputs[x.length] = objectiveWeight;
        System.arraycopy(multipliers, 0, inputs, x.length + 1, multipliers.length);
        hessian.evaluate(inputs, values);
    }
}
