package org.switchbench.simulate.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.fesd.Tableau;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.element.RoundingScales;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.StageWeights;

/**
 * The largest residual of the paper's equations on a finished trajectory: stages, continuity, cross complementarity and
 * step equilibration. It reads only the trajectory and the model's functions, and so checks the solver. With
 * λᵖ = max(ψ, 0) and λⁿ = max(−ψ, 0), the equation ψ = λᵖ − λⁿ holds by construction. Each residual is relative to
 * the size of the terms in its equation over the run.
 */
@API(status = INTERNAL)
public final class FesdResidual {
    /** A defect below this share of its state is not worth weighing against the other terms of its equation. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final int SAMPLES = 64;

    private final VectorField field;
    private final KernelLayout layout;
    private final Tableau tableau;
    private final Trajectory trajectory;
    private final ComplementarityResidual complementarity;
    private final int n;
    private final int s;
    private final double[] a;
    private final double[] b;
    private final boolean piecewise;
    private final KernelPoint[] stages;
    private KernelPoint first;
    private KernelPoint last;
    private final double[][] rates;
    private final double[][] sums;
    private final double[] defects;
    private final double[] sizes;

    /** By state, the element of its largest defect. */
    private final int[] worst;

    private IntFunction<double[]> controls;
    private IntPredicate leftOut = element -> false;
    private double[] held;
    private @Nullable Mode loaded;
    private boolean algebraic;
    private double lastLength;
    private double uneven;
    private int measured = -1;

    public FesdResidual(VectorField field, Request request, Trajectory trajectory) {
        this.field = field;
        this.trajectory = trajectory;
        layout = field.layout;
        tableau = Tableau.of(request.settings().discretization().scheme(), trajectory.stages());
        n = trajectory.stateNames().size();
        s = tableau.stages();
        a = StageWeights.of(tableau).a;
        b = StageWeights.of(tableau).b;

        rates = new double[s][n];
        sums = new double[s][n];
        boolean cross = request.settings().discretization().fesd();
        piecewise = cross && field.hasBreakpoints();
        complementarity = new ComplementarityResidual(field, cross);
        field.ignoreBreakpoints();
        first = field.start(request);
        last = new KernelPoint(layout);
        last.set(first);
        stages = new KernelPoint[s];
        for (int i = 0; i < s; i++) {
            stages[i] = new KernelPoint(layout);
            stages[i].set(first);
        }
        defects = new double[n];
        sizes = new double[n];
        worst = new int[n];
        held = request.controls();
        controls = element -> request.controls();
    }

    /** Lets the controls change from element to element. One array serves for as long as they stay the same. */
    public FesdResidual withControls(IntFunction<double[]> ofElement) {
        controls = ofElement;
        return this;
    }

    /** Leaves out elements at which the paper's equations do not apply. */
    public FesdResidual without(IntPredicate elements) {
        leftOut = elements;
        return this;
    }

    /** {@code free} names the boundaries, beyond those where the mode changes, at which the step size may change. */
    public double evaluate(IntPredicate free) {
        int elements = trajectory.elements();
        for (int element = 0; element < elements; element++) {
            check(element, free);
        }
        return elements == 0 ? 0 : Math.max(uneven, scaled());
    }

    private void check(int element, IntPredicate free) {
        if (trajectory.isEvent(element)) {
            loaded = null;
            return;
        }
        Mode mode = trajectory.mode(element);
        double start = trajectory.numericalTime(element);
        double h = trajectory.numericalTime(element + 1) - start;
        if (load(element, mode) && !free.test(element)) {
            uneven = Math.max(uneven, Math.abs(h - lastLength) / (h + Math.abs(start)));
        }
        lastLength = h;
        if (!leftOut.test(element)) {
            checkStages(element, h);
            complementarity.check(element, mode, first, stages, last);
        }
    }

    /** Evaluates the model at an element's stage points and boundaries. Tells whether its mode is the last one's. */
    private boolean load(int element, Mode mode) {
        boolean same = mode == loaded
                || (loaded != null
                        && mode.sides().equals(loaded.sides())
                        && mode.contacts().equals(loaded.contacts()));
        double[] present = controls.apply(element);
        if (present != held) {
            same = false;
            held = present;
            for (KernelPoint point : stages) {
                System.arraycopy(held, 0, point.in, layout.controls, held.length);
            }
        }
        if (!same) {
            loaded = mode;
            algebraic = mode.sides().contains(Mode.Side.SLIDING) || layout.pairs > layout.switches;
        }
        double start = trajectory.time(element);
        double end = trajectory.time(element + 1);
        // A signal is seen from inside the element, since it may jump at a boundary.
        double inset = piecewise ? Math.min(4 * field.instant(end), (end - start) / 2) : 0;
        for (int i = 0; i < s; i++) {
            KernelPoint stage = stages[i];
            if (!same || algebraic) {
                loadAlgebraics(element, i, mode, stage.in);
            }
            trajectory.stageState(element, i, stage.in);
            field.place(stage, Math.min(end - inset, start + tableau.c(i) * (end - start)));
            field.kernels.flow.evaluate(stage.in, stage.out);
        }
        if (same && !piecewise && !algebraic) {
            KernelPoint kept = first;
            first = last;
            last = kept;
        } else {
            loadBoundary(first, stages[0], element, start + inset);
        }
        loadBoundary(last, stages[s - 1], element + 1, end - inset);
        return same;
    }

    private void loadAlgebraics(int element, int stage, Mode mode, double[] in) {
        in[layout.clock] = mode.contacts().contains(Mode.Contact.IMPACT) ? 0 : 1;
        for (int pair = 0; pair < layout.firstUnknown + layout.unknowns; pair++) {
            double z = trajectory.stageAlgebraic(element, stage, pair);
            in[layout.z + pair] = z;
            if (layout.isSwitch(pair)) {
                in[layout.held + pair] = z > 0 && z < 1 && mode.sides().get(pair) != Mode.Side.TIED ? 1 : 0;
            }
            if (layout.isSwitch(pair) && layout.hasFlags()) {
                in[layout.flags + pair] = mode.flag(pair, field.equations.surfaces[pair]);
            }
        }
    }

    private void loadBoundary(KernelPoint point, KernelPoint nearest, int boundary, double time) {
        System.arraycopy(nearest.in, layout.z, point.in, layout.z, layout.inputs - layout.z);
        trajectory.state(boundary, point.in);
        field.place(point, time);
        field.evaluateLevels(point);
    }

    /** X_i = x₀ + h Σ_j a_ij v_j and x₁ = x₀ + h Σ_j b_j v_j, with v_j = f(X_j, α_j). */
    private void checkStages(int element, double h) {
        for (int i = 0; i < s; i++) {
            System.arraycopy(stages[i].out, layout.flow, rates[i], 0, n);
        }
        StageWeights.combine(a, rates, sums);
        for (int k = 0; k < n; k++) {
            double origin = first.in[k];
            double defect = 0;
            double total = 0;
            for (int i = 0; i < s; i++) {
                defect += Math.abs(stages[i].in[k] - origin - h * sums[i][k]);
                total += b[i] * rates[i][k];
            }
            defect += Math.abs(last.in[k] - origin - h * total);
            double size = Math.abs(last.in[k]) + Math.abs(origin);
            sizes[k] = size > sizes[k] ? size : sizes[k];
            if (!(defect <= defects[k])) {
                defects[k] = defect;
                worst[k] = element;
            }
        }
    }

    private double scaled() {
        measured = -1;
        RoundingScales rounding = new RoundingScales(field);
        System.arraycopy(sizes, 0, rounding.span, 0, n);
        double largest = 0;
        // In order of their elements, so that each of those is measured once.
        long[] order = new long[n];
        int count = 0;
        for (int k = 0; k < n; k++) {
            if (!(defects[k] <= NEGLIGIBLE * sizes[k])) {
                order[count++] = (long) worst[k] * n + k;
            } else if (defects[k] != 0) {
                largest = Math.max(largest, defects[k] / sizes[k]);
            }
        }
        Arrays.sort(order, 0, count);
        for (int i = 0; i < count; i++) {
            int k = (int) (order[i] % n);
            // A scale is at least its state's size.
            if (!(defects[k] <= largest * sizes[k])) {
                measure(worst[k], rounding);
                // h is a difference of times, and as uncertain as they are.
                double timing = Math.abs(trajectory.numericalTime(worst[k]) * stages[0].out[layout.flow + k]);
                largest = Math.max(largest, defects[k] / (rounding.scale[k] + timing));
            }
        }
        return Math.max(largest, complementarity.scaled(element -> measure(element, rounding)));
    }

    /** By state, the most that rounding does to it in an element, from a sample of them. */
    public double[] stateNoise() {
        measured = -1;
        RoundingScales rounding = new RoundingScales(field);
        double[] noise = new double[n];
        for (int element = 0; element < trajectory.elements(); element += 1 + trajectory.elements() / SAMPLES) {
            measure(element, rounding);
            Arrays.setAll(noise, k -> Math.max(noise[k], Precision.EPSILON * rounding.scale[k]));
        }
        return noise;
    }

    private double[] measure(int element, RoundingScales rounding) {
        if (element == measured) {
            return rounding.size;
        }
        measured = element;
        loaded = null;
        load(element, trajectory.mode(element));
        rounding.measure(stages[s - 1], trajectory.numericalTime(element + 1) - trajectory.numericalTime(element), 2);
        return rounding.size;
    }
}
