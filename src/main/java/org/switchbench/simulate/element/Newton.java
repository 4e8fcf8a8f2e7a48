package org.switchbench.simulate.element;

import org.switchbench.expr.Kernel;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.NewtonMatrix;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.StageWeights;

/**
 * The simplified Newton iteration for the stage equations of a fixed active set: A⁻¹Z = h f(y₀ + Z, z) and
 * r(y₀ + Z, z) + bias = 0 for each held rate r. It runs to rounding, and keeps its factors while they serve.
 */
final class Newton {

    /** A correction that has stopped shrinking is rounding if it is below this share of the state's size. */
    private static final double STAGNATED = 1e-11;

    /** A Jacobian that is far too large makes every correction small. The residual, above this share, gives it away. */
    private static final double RESIDUAL = 1e-7;

    /** Factors serve for a step that differs by this share; the iteration then contracts by about as much. */
    private static final double SAME_STEP = 1e-4;

    /** The accuracy of one solve with exact factors, which the transformation of the stages limits. */
    private static final double ONE_SOLVE = 1e-14;

    private static final double SLOW = 0.5;
    private static final int MOST_SETBACKS = 5;
    private static final int MOST_ITERATIONS = 60;
    /** The passes with which rounding is measured once some states may be nothing but noise. */
    static final int DEEPEST = 2;

    /** Added to each stage's held rates, by row of the basis. */
    final double[][] bias;

    int iterations;

    /** The passes with which rounding must be measured for this mode. */
    int depth = 1;

    private final NewtonMatrix matrix;
    private final VectorField field;
    private final KernelLayout layout;
    private final StageWeights method;
    private final RoundingScales rounding;
    private final Linearization linear;
    private final double[][] steps;
    private final double[][] rates;
    private double factoredStep = Double.NaN;
    private int iterationsWhenFresh;
    private int wasted;
    private double residual;

    Newton(VectorField field, StageWeights method, RoundingScales rounding, Linearization linear) {
        this.field = field;
        this.method = method;
        this.rounding = rounding;
        this.linear = linear;
        layout = field.layout;
        matrix = new NewtonMatrix(method.tableau, layout.states);
        rounding.carrier = matrix;
        steps = new double[method.count][layout.states];
        rates = new double[method.count][layout.pairs];
        bias = new double[method.count][layout.pairs];
    }

    double filterShift() {
        return matrix.filterShift();
    }

    void filter(double[] vector) {
        matrix.filter(vector);
    }

    /** Linearises anew at a point. False if the algebraic equations are singular there. */
    boolean refresh(KernelPoint point, ActiveSet mode) {
        if (linear.mode != mode) {
            depth = mode.basis.rank() == 0 ? 1 : DEEPEST;
        }
        factoredStep = Double.NaN;
        iterationsWhenFresh = MOST_ITERATIONS;
        wasted = 0;
        return linear.at(point, mode);
    }

    /** Iterates from the element's present increments. */
    boolean solve(FiniteElement element, ActiveSet mode) {
        boolean affine = mode.basis.rank() == 0 ? field.kernels.linearFlow : field.kernels.linear;
        KernelPoint middle = element.stages[(method.count - 1) / 2];
        element.placeStages();
        boolean stale =
                field.roots.hasNewSlopes(middle) || linear.mode != mode || (!affine && wasted > linear.renewalCost());
        if (stale && !refresh(middle, mode)) {
            return false;
        }
        KernelPoint last = element.stages[method.count - 1];
        field.roots.hasSettled(last);
        double previous = Double.NaN;
        int setbacks = 0;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            double mismatch = factor(element.h);
            double length = iterate(element, mode, affine);
            double contraction = iteration > 1 || !affine ? length / previous : mismatch + ONE_SOLVE;
            // One ratio can flatter the iteration, when the error of the guess lay where the linearisation is exact.
            double expected = affine ? contraction : Math.sqrt(contraction);
            boolean small = length <= Precision.CONVERGED
                    || (contraction < SLOW
                            ? expected * length <= Precision.CONVERGED / 2
                            : iteration > 1 && length <= STAGNATED);
            if (field.roots.hasSettled(last) && small && residual <= RESIDUAL) {
                iterationsWhenFresh = Math.min(iterationsWhenFresh, iteration);
                wasted += iteration - iterationsWhenFresh;
                return true;
            }
            if (contraction >= SLOW || small) {
                if (++setbacks > MOST_SETBACKS || !refresh(middle, mode)) {
                    return false;
                }
                depth = DEEPEST;
                rounding.measure(element.start, element.h, depth);
            }
            if (!(length < Double.POSITIVE_INFINITY)) {
                return false;
            }
            previous = length;
        }
        return false;
    }

    /** Returns by what share the step differs from the one that the factors are for. */
    private double factor(double h) {
        double mismatch = h == factoredStep ? 0 : Math.abs(h / factoredStep - 1);
        if (mismatch <= SAME_STEP) {
            return mismatch;
        }
        linear.factorInto(matrix, h);
        factoredStep = h;
        return 0;
    }

    /** One correction. Returns its length relative to the sizes of the unknowns. */
    private double iterate(FiniteElement element, ActiveSet mode, boolean affine) {
        iterations++;
        int rank = mode.basis.rank();
        Kernel kernel = rank == 0 ? field.kernels.flow : field.kernels.full;
        int n = layout.states;
        StageWeights.combine(method.inverse, element.increments, steps);
        for (int i = 0; i < method.count; i++) {
            KernelPoint stage = element.stages[i];
            kernel.evaluate(stage.in, stage.out);
            double[] step = steps[i];
            for (int k = 0; k < n; k++) {
                step[k] = element.h * stage.out[layout.flow + k] - step[k];
            }
            if (rank > 0) {
                eliminate(i, stage, mode.basis, element.h);
            }
        }
        residual = affine ? 0 : residual(element);
        matrix.solve(steps);
        double length = 0;
        for (int i = 0; i < method.count; i++) {
            length += apply(element, i);
        }
        for (int i = 0; rank > 0 && i < method.count; i++) {
            length += linear.correctAlgebraics(element.stages[i], mode.basis, rates[i], steps[i]);
        }
        return length / (method.count * (n + rank));
    }

    /** The last stage's residual, relative to the terms in it. */
    private double residual(FiniteElement element) {
        int last = method.count - 1;
        double largest = 0;
        for (int k = 0; k < layout.states; k++) {
            double terms = rounding.scale[k]
                    + element.h * rounding.size[layout.flow + k]
                    + Math.abs(element.increments[last][k]);
            largest = Math.max(largest, Math.abs(steps[last][k]) / terms);
        }
        return largest;
    }

    private double apply(FiniteElement element, int stage) {
        double[] step = steps[stage];
        double[] increment = element.increments[stage];
        double[] whole = element.increments[method.count - 1];
        double[] origin = element.start.in;
        double[] y = element.stages[stage].in;
        double[] scale = rounding.scale;
        double length = 0;
        for (int k = 0; k < step.length; k++) {
            double moved = increment[k] + step[k];
            increment[k] = moved;
            y[k] = origin[k] + moved;
            length += Math.abs(step[k]) / (scale[k] + Math.abs(moved) + Math.abs(whole[k]) + Math.abs(origin[k]));
        }
        return length;
    }

    /** (A⁻¹ − hJ) δZ = h f − A⁻¹Z − h D r. */
    private void eliminate(int i, KernelPoint stage, HeldBasis basis, double h) {
        for (int l = 0; l < basis.rank(); l++) {
            rates[i][l] = stage.out[layout.rate + basis.rows()[l]] + bias[i][l];
        }
        linear.subtractPush(h, rates[i], steps[i]);
    }
}
