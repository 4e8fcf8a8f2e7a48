package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.model.View.Point;
import org.switchbench.result.ControlSolution;

/** Evaluates a slice at points of its plane. An instance serves one thread. */
final class Sampler {
    /** Surfaces that hold the slice are balanced one at a time, and a few rounds settle all but contrived couplings. */
    private static final int MOST_SWEEPS = 50;

    /** A change of α that no arrow could show. */
    private static final double SETTLED = 1e-9;

    private final Plane plane;
    private final Equations equations;
    private final List<Integer> lying;
    private final @Nullable ControlSolution control;
    private final Kernel levelKernel;
    private final Kernel rateKernel;
    private final Kernel slopeKernel;
    private final @Nullable Unknowns unknowns;
    private final double[] guesses;
    private final double[] inputs;
    private final double[] rates;
    private final double[] slopes;
    private final double[] levels;

    /** {@code held} has the flags, and then the values from which the unknowns are sought. */
    Sampler(Plane plane, double[] point, double[] held, List<Integer> lying) {
        this.plane = plane;
        this.lying = lying;
        equations = plane.equations();
        control = plane.control();
        levelKernel = equations.levelKernel.copy();
        rateKernel = equations.rateKernel.copy();
        slopeKernel = equations.slopeKernel.copy();
        inputs = Arrays.copyOf(point, equations.inputs.size());
        double[] parameters = plane.system().parameterValues();
        System.arraycopy(parameters, 0, inputs, inputs.length - parameters.length, parameters.length);
        System.arraycopy(held, 0, inputs, equations.firstFlag, held.length);
        unknowns = Unknowns.of(plane);
        guesses = Arrays.copyOfRange(held, equations.firstUnknown - equations.firstFlag, held.length);
        rates = new double[point.length];
        rates[plane.time()] = 1;
        slopes = new double[equations.firstSlope[functions()]];
        levels = new double[equations.levels.size()];
    }

    int functions() {
        return equations.firstSlope.length - 1;
    }

    /** A copy of the kernels' inputs at a point. */
    double[] inputs(Point at, double[] alphas) {
        rates(at, alphas);
        return inputs.clone();
    }

    private void moveTo(Point at) {
        inputs[plane.x()] = at.x();
        inputs[plane.y()] = at.y();
        if (control != null) {
            double[] values = control.controls()[control.intervalAt(inputs[plane.time()])];
            System.arraycopy(values, 0, inputs, plane.time() + 1, values.length);
        }
    }

    /** The switching functions and the gaps. The array is reused by the next call. */
    double[] levels(Point at) {
        moveTo(at);
        if (equations.levelsReadUnknowns) {
            settleLevels();
        } else {
            levelKernel.evaluate(inputs, levels);
        }
        for (int j = 0; j < lying.size(); j++) {
            levels[lying.get(j)] = 0;
        }
        return levels;
    }

    /** The unknowns depend on the sides, and the sides on them, so the two take turns until they agree. */
    private void settleLevels() {
        System.arraycopy(guesses, 0, inputs, equations.firstUnknown, guesses.length);
        levelKernel.evaluate(inputs, levels);
        for (int sweep = 0; sweep <= 2 * functions(); sweep++) {
            for (int j = 0; j < functions(); j++) {
                inputs[equations.firstAlpha + j] = Double.isNaN(levels[j]) ? sweep % 2 : levels[j] >= 0 ? 1 : 0;
            }
            solveUnknowns();
            levelKernel.evaluate(inputs, levels);
            if (IntStream.range(0, functions())
                    .allMatch(j -> inputs[equations.firstAlpha + j] == 1 ? levels[j] >= 0 : levels[j] < 0)) {
                return;
            }
        }
    }

    /** Always from the same start, so that a point has the same values however it is reached. */
    private void solveUnknowns() {
        if (unknowns != null) {
            System.arraycopy(guesses, 0, inputs, equations.firstUnknown, guesses.length);
            unknowns.solve(inputs);
        }
    }

    private void evaluateRates() {
        solveUnknowns();
        rateKernel.evaluate(inputs, rates);
    }

    /** An expression of the system at a point. */
    double evaluate(Expr expression, Point at, double[] alphas) {
        rates(at, alphas);
        List<Expr> flags = plane.system().flags();
        Expr flagged = Graph.substitute(
                        List.of(expression),
                        flags,
                        Lists.tabulate(flags.size(), j -> Expr.constant(inputs[equations.firstFlag + j])))
                .get(0);
        return Evaluator.evaluate(flagged, symbol -> inputs[equations.inputs.indexOf(symbol)]);
    }

    /** A point on a surface counts as above it. */
    Cell cell(double[] values) {
        List<Integer> signs = new ArrayList<>(functions());
        Cell.Kind kind = Cell.Kind.OPEN;
        for (int j = 0; j < values.length; j++) {
            if (Double.isNaN(values[j])) {
                return new Cell(Collections.nCopies(functions(), 0), Cell.Kind.UNDEFINED);
            } else if (j < functions()) {
                signs.add(lying.contains(j) ? 0 : values[j] >= 0 ? 1 : -1);
            } else if (values[j] < 0) {
                kind = Cell.Kind.FORBIDDEN;
            }
        }
        return new Cell(List.copyOf(signs), kind);
    }

    Point velocity(Point at, double[] alphas) {
        rates(at, alphas);
        return new Point(rates[plane.x()], rates[plane.y()]);
    }

    /** The rate of every coordinate, t included. The array is reused by the next call. */
    double[] rates(Point at, double[] alphas) {
        moveTo(at);
        System.arraycopy(alphas, 0, inputs, equations.firstAlpha, alphas.length);
        boolean settled = lying.isEmpty() || balance();
        evaluateRates();
        if (!settled) {
            Arrays.fill(rates, 0, plane.time(), Double.NaN);
        }
        return rates;
    }

    /** Projected Gauss-Seidel on ψ̇_j = 0 with 0 ≤ α_j ≤ 1, over the surfaces that hold the slice. */
    private boolean balance() {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (int function : lying) {
                int place = equations.firstAlpha + function;
                double before = inputs[place];
                DoubleUnaryOperator rise = alpha -> {
                    inputs[place] = alpha;
                    evaluateRates();
                    return rise(function);
                };
                tie(function, false);
                double below = rise.applyAsDouble(0);
                double above = rise.applyAsDouble(1);
                inputs[place] =
                        below > 0 && above > 0 ? 1 : below < 0 && above < 0 ? 0 : Roots.share(rise, below, above);
                tie(function, below == 0 && above == 0);
                change = Math.max(change, Math.abs(inputs[place] - before));
            }
            if (change <= SETTLED || lying.size() == 1) {
                return true;
            }
        }
        return false;
    }

    private void tie(int function, boolean tied) {
        if (plane.system().surface(function).canTie()) {
            inputs[equations.firstFlag + function] = tied ? 1 : 0;
        }
    }

    /** ψ̇ = ∇ψ·f + ∂ψ/∂t along the rates that were evaluated last. */
    double rise(int function) {
        slopeKernel.evaluate(inputs, slopes);
        List<Integer> uses = equations.dependence.get(function);
        double sum = unknowns == null ? 0 : unknowns.rise(function, inputs, rates);
        for (int k = 0; k < uses.size(); k++) {
            sum += slopes[equations.firstSlope[function] + k] * rates[uses.get(k)];
        }
        return sum;
    }

    /** The sum of the sizes of the terms of the last {@link #rise}, which bounds its rounding error. */
    double riseTerms(int function) {
        List<Integer> uses = equations.dependence.get(function);
        double sum = 0;
        for (int k = 0; k < uses.size(); k++) {
            sum += Math.abs(slopes[equations.firstSlope[function] + k] * rates[uses.get(k)]);
        }
        return sum;
    }
}
